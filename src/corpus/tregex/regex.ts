// Java's regular expressions, as JavaScript's. What the two read differently is translated, or else refused.
import { inputError } from '../../text/errors.js';
import { Regex } from '../../text/regex/regex.js';
import type { Span } from '../../text/source.js';

/** Each is what stands between the brackets of a class. Java's cover ASCII only. */
const escapedClasses: Readonly<Record<string, string>> = {
  d: '\\d',
  D: '\\D',
  w: '\\w',
  W: '\\W',
  s: '\\t-\\r ',
  S: '\\0-\\x08\\x0e-\\x1f!-\\u{10ffff}',
};
const posixClasses = new Map([
  ['Lower', 'a-z'],
  ['Upper', 'A-Z'],
  ['Alpha', 'a-zA-Z'],
  ['Digit', '0-9'],
  ['Alnum', 'a-zA-Z0-9'],
  ['Punct', '!-\\/:-@\\[-`\\{-~'],
  ['Space', '\\t-\\r '],
  ['ASCII', '\\0-\\x7f'],
]);
const escapedCharacters: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };
const anchors: Readonly<Record<string, string>> = { A: '^', z: '$', Z: '$', b: '\\b', B: '\\B' };
const asciiLetters = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'];

const codeOf = (character: string): number => character.codePointAt(0) ?? 0;
const literal = (character: string): string => `\\u{${codeOf(character).toString(16)}}`;

function isValid(source: string): boolean {
  try {
    return Boolean(new RegExp(source, 'u'));
  } catch {
    return false;
  }
}

class Translator {
  private offset = 0;
  /** JavaScript's own flag `i` covers a whole expression and all of Unicode, so both cases are written out. */
  private flags = new Set<string>();
  private readonly outerFlags: Set<string>[] = [];
  private readonly text: string;

  constructor(private readonly at: Span) {
    this.text = at.line.text.slice(at.start, at.end);
  }

  translate(): string {
    let source = '';
    while (this.offset < this.text.length) source += this.part();
    return source;
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    const sticky = new RegExp(pattern.source, 'suy');
    sticky.lastIndex = this.offset;
    const found = sticky.exec(this.text) ?? undefined;
    if (found) this.offset = sticky.lastIndex;
    return found;
  }

  /** `written` is the text just taken. */
  private refuse(what: string, written: string, hint: string): never {
    const end = this.at.start + this.offset;
    throw inputError(`${what} ${written} is not supported`, hint, { ...this.at, start: end - written.length, end });
  }

  private part(): string {
    let found;
    if ((found = this.take(/(?:[*+?]|\{\d+,?\d*\})\+/)))
      this.refuse('the possessive quantifier', found[0], 'Leave out its last +.');
    if ((found = this.take(/\(\?>/))) this.refuse('the atomic group', found[0], 'Write (?: instead.');
    if ((found = this.take(/\(\?([a-zA-Z]*)(?:-([a-zA-Z]*))?([:)])/))) return this.withFlags(found);
    if ((found = this.take(/\((?:\?<?[=!]|\?<[a-zA-Z][a-zA-Z\d]*>)?/))) {
      this.outerFlags.push(this.flags);
      return found[0];
    }
    if (this.take(/\)/)) {
      this.flags = this.outerFlags.pop() ?? this.flags;
      return ')';
    }
    if ((found = this.take(/\{\d+,?\d*\}|[*+?^$.|{]/))) return found[0];
    if ((found = this.take(/\[(\^?)/))) return `[${found[1]}${this.classMembers()}`;
    if ((found = this.take(/\\Q(.*?)(?:\\E|$)/))) return [...(found[1] ?? '')].map(this.cases).join('');
    if ((found = this.take(/\\([AzZbB])/))) return anchors[found[1] ?? ''] ?? '';
    if ((found = this.take(/\\[1-9]/))) return this.backReference(found[0]);
    const members = this.namedClass();
    return members === undefined ? this.cases(this.character()) : `[${members}]`;
  }

  private withFlags([written, on = '', off = '', end]: RegExpExecArray): string {
    if (/[^ius]/.test(on + off)) this.refuse('the flag in', written, 'The flags are i, u and s.');
    if (end === ':') this.outerFlags.push(this.flags);
    this.flags = new Set([...this.flags, ...on].filter((flag) => !off.includes(flag)));
    return end === ':' ? '(?:' : '';
  }

  private backReference(written: string): string {
    if (this.flags.has('i')) this.refuse('under (?i), the back-reference', written, 'Leave out (?i).');
    // A group that took no part matches nothing in Java, and the empty text in JavaScript.
    if (/\||\)(?:[?*]|\{0)/.test(this.text))
      this.refuse('beside | or an optional group, the back-reference', written, 'Write an expression for each case.');
    return `(?:${written})`;
  }

  private otherCases(character: string): string[] {
    if (!this.flags.has('i') || (codeOf(character) > 127 && !this.flags.has('u'))) return [];
    return [character.toLowerCase(), character.toUpperCase()].filter((other) => [...other].length === 1);
  }

  private readonly cases = (character: string): string =>
    `[${[character, ...this.otherCases(character)].map(literal).join('')}]`;

  private character(): string {
    let found;
    if ((found = this.take(/\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|x\{((?:10|[\da-fA-F])?[\da-fA-F]{1,4})\})/)))
      return String.fromCodePoint(parseInt(found[1] ?? found[2] ?? found[3] ?? '', 16));
    if ((found = this.take(/\\([a-zA-Z\d])/)))
      return escapedCharacters[found[1] ?? ''] ?? this.refuse('the escape', found[0], 'Write out the characters.');
    return this.take(/\\?(.)/)?.[1] ?? '';
  }

  private namedClass(): string | undefined {
    const escaped = this.take(/\\([dDwWsS])/);
    if (escaped) return escapedClasses[escaped[1] ?? ''];
    const found = this.take(/\\([pP])(?:\{([^}]*)\}|([A-Z]))/);
    if (!found) return undefined;
    const [written, letter, name = found[3] ?? ''] = found;
    if (this.flags.has('i') && /^(?:Is)?(?:Lower|Upper|L[lut]$)/.test(name))
      this.refuse('under (?i), the class', written, 'Write \\p{L} for any letter.');
    const bare = name.replace(/^Is/, '');
    const property = /^[A-Z][a-z]?$/.test(bare) ? bare : bare === name ? name : `Script=${bare}`;
    const unicode = /^\w\w?$|=/.test(property) && isValid(`\\p{${property}}`) ? `\\${letter}{${property}}` : undefined;
    return (
      (letter === 'p' ? posixClasses.get(name) : undefined) ??
      unicode ??
      this.refuse('the class', written, 'Use a category such as \\p{Lu}, a script such as \\p{IsGreek}, or a range.')
    );
  }

  /** Up to the closing bracket. In Java a bracket that comes first is a member. */
  private classMembers(): string {
    let members = '';
    while (this.offset < this.text.length) {
      if (members !== '' && this.take(/\]/)) return `${members}]`;
      const nested = this.take(/\[|&&/);
      if (nested) this.refuse('inside a class,', nested[0], 'Write one flat class, and \\[ for a square bracket.');
      members += this.namedClass() ?? this.range();
    }
    return members;
  }

  private range(): string {
    const start = this.offset;
    const first = this.character();
    if (!this.take(/-(?=[^\][])/)) return [first, ...this.otherCases(first)].map(literal).join('');
    const last = this.character();
    if (this.flags.has('i') && this.flags.has('u') && codeOf(last) > 127)
      this.refuse('under (?iu), the range', this.text.slice(start, this.offset), 'Write a range for each case.');
    const letters = asciiLetters.filter((letter) => codeOf(letter) >= codeOf(first) && codeOf(letter) <= codeOf(last));
    return `${literal(first)}-${literal(last)}${letters.flatMap((letter) => this.otherCases(letter)).join('')}`;
  }
}

/** `at` is the text between the slashes. */
export function javaRegex(at: Span): Regex {
  return new Regex(new Translator(at).translate(), false, at);
}
