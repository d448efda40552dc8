// The parts of Java's regular expressions that match one character: literals, escapes and classes.
import { inputError } from '../../text/errors.js';
import { sameInAnyCase } from '../../text/regex/cases.js';
import type { Span } from '../../text/source.js';
import { escapedClass, propertyClass } from './regex-properties.js';

const MAX_NESTING = 100;
const escapedCharacters: Readonly<Record<string, number>> = { t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 };

const literal = (code: number): string => `\\u{${code.toString(16)}}`;

/** An expression for one character. A flat one can join others between one pair of brackets. */
const isFlat = (set: string): boolean => /^\[[^^]/.test(set);
const complement = (set: string): string => (isFlat(set) ? `[^${set.slice(1)}` : `(?:(?!${set}).)`);

function union(sets: readonly string[]): string {
  if (sets.length === 1) return sets[0] as string;
  return sets.every(isFlat) ? `[${sets.map((set) => set.slice(1, -1)).join('')}]` : `(?:(?=${sets.join('|')}).)`;
}

export class ClassReader {
  protected offset = 0;
  /** JavaScript's own flag `i` covers a whole expression and all of Unicode, so the cases are written out. */
  protected flags: ReadonlySet<string> = new Set();
  private isQuoting = false;
  private depth = 0;
  private readonly text: string;

  constructor(private readonly at: Span) {
    this.text = at.line.text.slice(at.start, at.end);
  }

  private ahead(pattern: RegExp): RegExpExecArray | undefined {
    const sticky = new RegExp(pattern.source, 'suy');
    sticky.lastIndex = this.offset;
    return sticky.exec(this.text) ?? undefined;
  }

  /** Passes `\Q` and `\E`, and under the flag x spaces and a comment. */
  private skip(): void {
    const ignored = (): RegExp => (this.isQuoting ? /\\E/ : this.flags.has('x') ? /\\Q|[\t-\r ]+|#.*/ : /\\Q/);
    for (let found; (found = this.ahead(ignored())); this.offset += found[0].length)
      this.isQuoting = found[0] === '\\Q';
  }

  protected get isAtEnd(): boolean {
    this.skip();
    return this.offset >= this.text.length;
  }

  /** Nothing that is quoted is syntax. */
  protected sees(pattern: RegExp): RegExpExecArray | undefined {
    this.skip();
    return this.isQuoting ? undefined : this.ahead(pattern);
  }

  protected take(pattern: RegExp): RegExpExecArray | undefined {
    const found = this.sees(pattern);
    this.offset += found?.[0].length ?? 0;
    return found;
  }

  protected refuse(reason: string, hint: string, start: number, end = this.offset): never {
    const at = { line: this.at.line, start: this.at.start + start, end: this.at.start + end };
    throw inputError(`this regular expression is not valid: ${reason}`, hint, at);
  }

  protected nested<Result>(read: () => Result): Result {
    if (++this.depth > MAX_NESTING) this.refuse('it is nested too deeply', 'Simplify it.', this.offset - 1);
    const result = read();
    this.depth--;
    return result;
  }

  protected oneCharacter(): string {
    return this.take(/\[/) ? this.bracketed() : (this.namedClass() ?? this.range(this.character()));
  }

  /** After the opening bracket. A `^` negates all of it, and a `]` that comes first is a member. */
  private bracketed(): string {
    const start = this.offset - 1;
    const isNegated = this.take(/\^/);
    const sides: string[][] = [[]];
    while (!(sides.some((side) => side.length > 0) && this.take(/\]/))) {
      if (this.isAtEnd) this.refuse('this class is never closed', 'End it with ], or write \\[.', start, start + 1);
      if (this.take(/&&/)) sides.unshift([]);
      else sides[0]?.push(this.take(/\[/) ? this.nested(() => this.bracketed()) : (this.namedClass() ?? this.member()));
    }
    const set = sides
      .filter((side) => side.length > 0)
      .map(union)
      .reduce((one, other) => `(?:(?=${one})${other})`);
    return isNegated ? complement(set) : set;
  }

  private member(): string {
    const start = this.offset;
    const first = this.character();
    const isRange = this.take(/-(?=[^\][])/) && !this.isAtEnd;
    const last = isRange ? this.character() : first;
    if (last < first) this.refuse('this range runs backwards', 'Write \\- for a hyphen.', start);
    return this.range(first, last);
  }

  private range(first: number, last = first): string {
    const others = this.flags.has('i') ? sameInAnyCase(first, last, this.flags.has('u')) : [];
    return `[${literal(first)}${last > first ? `-${literal(last)}` : ''}${others.map(literal).join('')}]`;
  }

  private character(): number {
    let found;
    const start = this.offset;
    if ((found = this.take(/\\u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})/)))
      return String.fromCharCode(...found.slice(1).map((unit) => parseInt(unit, 16))).codePointAt(0) as number;
    if ((found = this.take(/\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|x\{0*((?:10|[\da-fA-F])?[\da-fA-F]{1,4})\})/)))
      return parseInt(found.slice(1).join(''), 16);
    if ((found = this.take(/\\0([0-3][0-7]{2}|[0-7]{1,2})/))) return parseInt(found[1] as string, 8);
    if ((found = this.take(/\\c(.)/))) return ((found[1] as string).codePointAt(0) as number) ^ 64;
    if ((found = this.take(/\\([a-zA-Z\d]|$)/))) {
      const hint = 'Write the character itself, or its code as in \\u00e9. A backslash is \\\\.';
      return escapedCharacters[found[1] as string] ?? this.refuse(`${found[0]} cannot stand here`, hint, start);
    }
    if (!this.isQuoting && this.text[this.offset] === '\\') this.offset++;
    const code = this.text.codePointAt(this.offset) as number;
    this.offset += code > 0xffff ? 2 : 1;
    return code;
  }

  private namedClass(): string | undefined {
    const start = this.offset;
    const [written, letter, property, name, short] = this.take(/\\(?:([dDwWsShHvV])|([pP])(?:\{([^}]*)\}|(.)))/) ?? [];
    if (written === undefined) return undefined;
    const members = letter
      ? escapedClass(letter.toLowerCase(), this.flags)
      : propertyClass(name ?? short ?? '', this.flags);
    const hint = 'Use a category such as \\p{Lu}, a script such as \\p{IsGreek}, or a range.';
    if (members === undefined) this.refuse(`xbar knows no class ${written}`, hint, start);
    return `[${/[A-Z]/.test(letter ?? property ?? '') ? '^' : ''}${members}]`;
  }
}
