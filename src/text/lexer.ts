// The tokens of rule files and `.is` files. Those of `.pl` files build on them.
import { type XbarError, inputError } from './errors.js';
import type { Line, Span } from './source.js';

export type TokenKind = 'word' | 'number' | 'quoted' | 'symbol' | 'regex' | 'end';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** For a quoted name, the text between the quotes with its escapes resolved. */
  readonly text: string;
}

/** A `%` comment, or the lines of a block comment. */
export type Comment = readonly Span[];

export const wordPattern = /(?:[\p{L}\p{N}\p{M}_]|\u200c|\u200d)+/uy;
const floatPattern = /\d+\.\d+(?:[eE][+-]?\d+)?/y;
const symbolPattern =
  /=\.\.|\\?=@=|-->|\*->|=:=|=\\=|\\==|@=<|@>=|:-|\?-|->|\\\+|\\=|==|=<|>=|@<|@>|\/\/|\*\*|<<|>>|\/\\|\\\/|[-+*/\\^<>=:.&;!|{}]/y;
const spacePattern = /[\s\u200b\u200e\u200f\u2060]/;
const hexEscapePattern = /x([0-9a-fA-F]{1,6})\\/y;

const closingQuotes: Readonly<Record<string, string>> = {
  "'": "'",
  '"': '"',
  '‘': '’',
  '’': '’',
  '‚': '‘’',
  '“': '”',
  '”': '”',
  '„': '“”',
  '«': '»',
};
const escapes: Readonly<Record<string, string>> = { n: '\n', t: '\t', '\\': '\\', "'": "'", '"': '"' };

function isAsciiWordCode(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57) || code === 95;
}

export function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** Reads tokens on demand, holding one line at a time. */
export class Lexer {
  private readonly lines: Iterator<Line>;
  protected line: Line = { file: '', number: 1, text: '' };
  protected offset = 0;
  private previous: Token | undefined;

  constructor(
    lines: Iterable<Line>,
    private readonly onComment?: (comment: Comment) => void,
  ) {
    this.lines = lines[Symbol.iterator]();
  }

  next(): Token {
    for (;;) {
      const { text } = this.line;
      const start = this.offset;
      if (start >= text.length) {
        if (this.nextLine()) continue;
        // The end of a file is reported just after its last token, where the missing part belongs.
        const { line, end } = this.previous ?? { line: this.line, end: 0 };
        return { kind: 'end', text: '', line, start: end, end };
      }
      const code = text.charCodeAt(start);
      if (code === 32) this.offset++;
      else if (isAsciiWordCode(code)) return this.word(text, start);
      else if (code === 40 || code === 41 || code === 44 || code === 91 || code === 93) {
        return this.token('symbol', text.charAt(start), start + 1);
      } else {
        const token = this.rarerToken(text, start);
        if (token) return token;
      }
    }
  }

  /** Goes on after `next` has thrown. Returns a token that nothing accepts, in place of the faulty text. */
  skipFault(): Token {
    const { text } = this.line;
    const character = String.fromCodePoint(text.codePointAt(this.offset) ?? 0);
    return this.token('symbol', '', character in closingQuotes ? text.length : this.offset + character.length);
  }

  protected nextLine(): boolean {
    const next = this.lines.next();
    if (next.done) return false;
    this.line = next.value;
    this.offset = 0;
    return true;
  }

  protected token(kind: TokenKind, text: string, end: number): Token {
    this.previous = { kind, text, line: this.line, start: this.offset, end };
    this.offset = end;
    return this.previous;
  }

  protected word(text: string, start: number): Token {
    let end = start;
    while (end < text.length && isAsciiWordCode(text.charCodeAt(end))) end++;
    if (end < text.length && text.charCodeAt(end) > 127) end = matchEnd(wordPattern, text, end);
    const word = text.slice(start, end);
    if (text.charCodeAt(start) > 57) return this.token('word', word, end);
    const floatEnd = matchEnd(floatPattern, text, start);
    if (floatEnd > start) return this.token('number', text.slice(start, floatEnd), floatEnd);
    return this.token(/^\d+$/.test(word) ? 'number' : 'word', word, end);
  }

  /** Returns nothing after skipping a space or a comment. */
  protected rarerToken(text: string, start: number): Token | undefined {
    const character = text.charAt(start);
    if (character === '%' || text.startsWith('/*', start)) return void this.skipComment();
    const closers = closingQuotes[character];
    if (closers !== undefined) return this.quoted(text, start, closers);
    const symbolEnd = matchEnd(symbolPattern, text, start);
    if (symbolEnd > start) return this.token('symbol', text.slice(start, symbolEnd), symbolEnd);
    if (spacePattern.test(character)) return void this.offset++;
    if (matchEnd(wordPattern, text, start) > start) return this.word(text, start);
    // Word processors turn a hyphen into a minus sign or a dash.
    if (character === '−' || character === '–') return this.token('symbol', '-', start + 1);
    if (character === '→' || character === '⟶') return this.token('symbol', '->', start + 1);
    const whole = String.fromCodePoint(text.codePointAt(start) ?? 0);
    const hint = `Put a name that holds it in quotes: '${whole}'. A comment starts with %.`;
    throw inputError(`unexpected character ${whole}`, hint, { line: this.line, start, end: start + whole.length });
  }

  private skipComment(): void {
    const opening = { line: this.line, start: this.offset, end: this.offset + 2 };
    const toLineEnd = this.line.text.charAt(this.offset) === '%';
    const parts: Span[] = [];
    for (let from = opening.end; ; from = 0) {
      const { text } = this.line;
      const close = toLineEnd ? -1 : text.indexOf('*/', from);
      const end = close < 0 ? text.length : close + 2;
      if (this.onComment) parts.push({ line: this.line, start: this.offset, end });
      this.offset = end;
      if (toLineEnd || close >= 0) break;
      if (!this.nextLine()) throw inputError('this comment is never closed', 'End it with */.', opening);
    }
    this.onComment?.(parts);
  }

  protected quoted(text: string, start: number, closers: string): Token {
    let name = '';
    let copied = start + 1;
    for (let index = copied; index < text.length; index++) {
      const character = text.charAt(index);
      if (character !== '\\' && !closers.includes(character)) continue;
      name += text.slice(copied, index);
      const following = text.charAt(index + 1);
      if (character === '\\') {
        const [meaning, length] = escapeAt(text, index + 1, closers);
        name += meaning;
        index += length;
      } else if (following === character) {
        name += character;
        index++;
      } else return this.token('quoted', name, index + 1);
      copied = index + 1;
    }
    throw openQuote({ line: this.line, start, end: text.length });
  }
}

export function openQuote(at: Span): XbarError {
  const opener = at.line.text.charAt(at.start);
  const closer = closingQuotes[opener]?.at(-1) ?? opener;
  const hint = `Close it with ${closer} on the same line. An apostrophe inside a name is written 'o\\'clock'.`;
  return inputError('this quote is never closed', hint, at);
}

/** The meaning of what follows a backslash, and its length. An unknown escape leaves the backslash as text. */
function escapeAt(text: string, index: number, closers: string): [string, number] {
  const character = text.charAt(index);
  const simple = escapes[character] ?? (character !== '' && closers.includes(character) ? character : undefined);
  if (simple !== undefined) return [simple, 1];
  hexEscapePattern.lastIndex = index;
  const hex = hexEscapePattern.exec(text);
  const code = parseInt(hex?.[1] ?? '', 16);
  return hex && code <= 0x10ffff ? [String.fromCodePoint(code), hex[0].length] : ['\\', 0];
}

export function isName(token: Token): boolean {
  return token.kind === 'word' || token.kind === 'quoted' || token.kind === 'number';
}

export function isCapitalised(token: Token): boolean {
  return token.kind === 'word' && /^[\p{Lu}\p{Lt}_]/u.test(token.text);
}

/** A token as a message shows it. */
export function described(token: Token): string {
  if (token.kind === 'end') return 'the end of the file';
  if (token.kind === 'symbol') return token.text === '.' ? 'a full stop' : `"${token.text}"`;
  const written = token.line.text.slice(token.start, token.end);
  return written.length > 40 ? `${written.slice(0, 40)}…` : written;
}
