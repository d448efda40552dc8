// Java's regular expressions, as JavaScript's with atomic groups. What they mean is what Java 17 gives them.
import { Regex } from '../../text/regex/regex.js';
import type { Span } from '../../text/source.js';
import { ClassReader } from './regex-classes.js';

const anchors: Readonly<Record<string, string>> = { A: '^', G: '^', z: '$', Z: '$' };
const LETTER = '\\p{L}\\p{Nd}';
// Unlike \w, Java's \b knows every script, and an accent belongs to its letter.
const WORD_END = `[${LETTER}_]|[${LETTER}]\\p{Mn}+`;
const BOUNDARY = `(?<=${WORD_END})(?![${LETTER}_\\p{Mn}])|(?<!${WORD_END})(?=[${LETTER}_])`;
const SIGN_HINT = 'Put \\ before a sign that stands for itself, as in /^\\*T\\*/.';

class Translator extends ClassReader {
  /** Groups that have been opened. Those without a name have an empty one. */
  private readonly groups: string[] = [];
  private readonly references: { group: number; start: number; end: number }[] = [];

  translate(): string {
    const source = this.alternatives();
    if (this.take(/\)/)) this.refuse('this bracket closes nothing', SIGN_HINT, this.offset - 1);
    const stray = this.references.find(({ group }) => group === 0 || group > this.groups.length);
    if (stray) this.refuse('there is no such group', 'Groups count from 1, by their brackets.', stray.start, stray.end);
    return source;
  }

  private alternatives(): string {
    let source = '';
    while (!this.isAtEnd && !this.sees(/\)/)) source += this.take(/\|/) ? '|' : this.repeated(this.atom());
    return source;
  }

  private repeated(atom: string | undefined): string {
    const start = this.offset;
    const [sign, least, most] = (atom !== undefined && this.take(/[*+?]|\{(\d+),?(\d*)\}/)) || [];
    if (sign === undefined) return atom ?? '';
    if (most && Number(most) < Number(least)) this.refuse('this count runs backwards', 'Put the least first.', start);
    const manner = this.take(/[?+]/)?.[0] ?? '';
    return manner === '+' ? `(?>(?:${atom})${sign})` : `(?:${atom})${sign}${manner}`;
  }

  /** Nothing for flags, which cannot be repeated. */
  private atom(): string | undefined {
    let found;
    const start = this.offset;
    if (this.sees(/\{\d+,?\d*\}/)) return '';
    if ((found = this.take(/[*+?{]/))) this.refuse(`${found[0]} has nothing to repeat`, SIGN_HINT, this.offset - 1);
    if (this.take(/\(/)) return this.nested(() => this.group(this.offset - 1));
    if ((found = this.take(/[$^]/))) return found[0];
    if (this.take(/\./))
      return this.flags.has('s') ? '.' : `[^\\n${this.flags.has('d') ? '' : '\\r\\x85\\u2028\\u2029'}]`;
    if ((found = this.take(/\\([AGzZ])/))) return anchors[found[1] as string];
    if ((found = this.take(/\\([bB])(?!\{g)/))) return `(?${found[1] === 'b' ? ':' : '!'}${BOUNDARY})`;
    if (this.take(/\\R/)) return '(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])';
    if (this.take(/\\X/)) return '(?>.\\p{M}*)';
    if ((found = this.take(/\\k<(\w+)>/))) return this.reference(this.groups.indexOf(found[1] as string) + 1, start);
    if (!(found = this.take(/\\([1-9])/))) return this.oneCharacter();
    let group = Number(found[1]);
    while ((found = this.sees(/\d/)) && 10 * group + Number(found[0]) <= this.groups.length)
      group = 10 * group + Number(this.take(/\d/)?.[0]);
    return this.reference(group, start);
  }

  private reference(group: number, start: number): string {
    this.references.push({ group, start, end: this.offset });
    const cases = !this.flags.has('i') ? '' : this.flags.has('u') ? 'iu' : 'i';
    return `(?${cases}:\\${group})`;
  }

  private group(start: number): string | undefined {
    const outerFlags = this.flags;
    const [, on, off = '', end] = this.take(/\?([idmsuxUc]*)(?:-([idmsuxUc]*))?([:)])/) ?? [];
    const withCase = (flags: string): string => flags.replace('U', 'Uu');
    if (on !== undefined)
      this.flags = new Set([...outerFlags, ...withCase(on)].filter((flag) => !withCase(off).includes(flag)));
    if (end === ')') return undefined;
    const kind = end ? '?:' : (this.take(/\?(?:<?[=!]|>)/)?.[0] ?? this.capturing(start));
    const source = this.alternatives();
    if (!this.take(/\)/)) this.refuse('this bracket is never closed', SIGN_HINT, start, start + 1);
    this.flags = outerFlags;
    return `(${kind}${source})`;
  }

  private capturing(start: number): string {
    const name = this.take(/\?<([a-zA-Z][a-zA-Z\d]*)>/)?.[1] ?? '';
    if (name === '' && this.take(/\?.?/))
      this.refuse('Java has no such group', 'Write (?:, (?<name>, or flags among i, u, U, x, s, m and d.', start);
    if (name !== '' && this.groups.includes(name)) this.refuse(`two groups are named ${name}`, 'Rename one.', start);
    this.groups.push(name);
    return name === '' ? '' : `?<${name}>`;
  }
}

/** `at` is the text between the slashes. */
export function javaRegex(at: Span): Regex {
  return new Regex(new Translator(at).translate(), false, at, 'extended');
}
