// The tokens of Prolog text. Words, spaces and comments are those of the rule language.
import { Lexer, type Token, matchEnd, openQuote, wordPattern } from '../../text/lexer.js';
import type { Line, Span } from '../../text/source.js';

const symbolsPattern = /(?:(?!\/\*|[`|−])[-+*/\\^<>=~:.?@#&$¡¿§·\p{S}])+/uy;
const floatPattern = /\d+\.\d+(?:Inf|NaN|[eE][+-]?\d+)?/y;
/** These are numbers only where the word ends with them: `0b11` is one, and `0b11a` is a name. */
const wholeWordNumber = /0x[\da-fA-F]+|0o[0-7]+|0b[01]+|[1-9]\d{0,2}(?:_\d{3})+|\d+[eE][+-]?\d+/y;
const radixPattern = /([1-9]\d?)'([\da-zA-Z]+)/y;
const codeEscapePattern = /x([\da-fA-F]+)\\?|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([0-7]+)\\?/y;
const escapedCodes: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27, s: 32 };

function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

/** The meaning of what follows a backslash, and its length. An unknown escape leaves the backslash as text. */
function escapeAt(text: string, index: number, closers = ''): [string, number] {
  const character = text.charAt(index);
  const simple = escapedCodes[character];
  if (simple !== undefined) return [String.fromCharCode(simple), 1];
  if (character !== '' && `\\'"\`${closers}`.includes(character)) return [character, 1];
  const [whole = '', hex, short, long, octal] = matchAt(codeEscapePattern, text, index) ?? [];
  const code = octal ? parseInt(octal, 8) : parseInt(hex ?? short ?? long ?? '', 16);
  return code <= 0x10ffff ? [String.fromCodePoint(code), whole.length] : ['\\', 0];
}

/** The tokens of rule files, whose goals may hold `0'c`. Its token is the number that it stands for. */
export class CommandLexer extends Lexer {
  protected override word(text: string, start: number): Token {
    const from = start + 2;
    if (!text.startsWith("0'", start) || from >= text.length) return super.word(text, start);
    const first = String.fromCodePoint(text.codePointAt(from) ?? 0);
    const [meaning, more] = first === '\\' ? escapeAt(text, from + 1) : [first, Number(text.startsWith("''", from))];
    return this.token('number', String(meaning.codePointAt(0)), from + first.length + more);
  }
}

/** A run of signs is one token. The text of a number is decimal, however it was written. */
export class PrologLexer extends CommandLexer {
  /** The last quoted token that ran past the end of its line, and the lines that it took. */
  private long: { readonly at: Span; readonly lines: Line[] } | undefined;
  /** Lines to read again, the first last. */
  private returned: Line[] = [];

  /** The opening of a quote that spans lines, if there was one since `forgetLongQuote`. */
  get longQuote(): Span | undefined {
    return this.long?.at;
  }

  forgetLongQuote(): void {
    this.long = undefined;
  }

  /** Takes the long quote for one that was left open, and goes back to the line after it. */
  rereadLongQuote(): void {
    if (!this.long) return;
    this.returned = this.returned.concat(this.long.lines.reverse());
    this.line = this.long.at.line;
    this.offset = this.line.text.length;
    this.long = undefined;
  }

  protected override nextLine(): boolean {
    const again = this.returned.pop();
    if (again) [this.line, this.offset] = [again, 0];
    else if (!super.nextLine()) return false;
    this.long?.lines.push(this.line);
    if (this.line.number === 1 && this.line.text.startsWith('#!')) this.offset = this.line.text.length;
    return true;
  }

  protected override word(text: string, start: number): Token {
    if (text.charCodeAt(start) > 57) return super.word(text, start);
    const floatEnd = matchEnd(floatPattern, text, start);
    if (floatEnd > start) return this.token('number', text.slice(start, floatEnd), floatEnd);
    const end = matchEnd(wholeWordNumber, text, start);
    if (end > start && matchEnd(wordPattern, text, end) === end) {
      const written = text.slice(start, end).replaceAll('_', '');
      return this.token('number', /^\d+e/i.test(written) ? written : String(BigInt(written)), end);
    }
    const [whole = '', base, digits = ''] = matchAt(radixPattern, text, start) ?? [];
    const values = [...digits].map((digit) => parseInt(digit, Number(base)));
    if (!base || values.some(Number.isNaN)) return super.word(text, start);
    const value = values.reduce((sum, digit) => sum * BigInt(base) + BigInt(digit), 0n);
    return this.token('number', String(value), start + whole.length);
  }

  protected override rarerToken(text: string, start: number): Token | undefined {
    if (text.charAt(start) === '`') return this.quoted(text, start, '`');
    const end = matchEnd(symbolsPattern, text, start);
    if (end > start) return this.token('symbol', text.slice(start, end), end);
    return super.rarerToken(text, start);
  }

  /** A token that spans lines has the place of its first. */
  protected override quoted(firstText: string, start: number, closers: string): Token {
    const opening = { line: this.line, start, end: firstText.length };
    let name = '';
    let skipsLayout = false;
    for (let text = firstText, index = start + 1; ; text = this.line.text, index = 0) {
      let continued = false;
      for (; index < text.length; index++) {
        const character = text.charAt(index);
        if (skipsLayout && /\s/.test(character)) continue;
        skipsLayout = false;
        if (character === '\\') {
          if (index + 1 === text.length) continued = true;
          else if (text.charAt(index + 1) === 'c' && text.slice(index + 2).trim() === '') {
            skipsLayout = true;
            index++;
          } else {
            const [meaning, length] = escapeAt(text, index + 1, closers);
            name += meaning;
            index += length;
          }
        } else if (!closers.includes(character)) name += character;
        else if (text.charAt(index + 1) === character) name += text.charAt(index++);
        else {
          const token = this.token('quoted', name, index + 1);
          return token.line === opening.line ? token : { ...token, ...opening };
        }
      }
      if (!continued && !skipsLayout) {
        name += '\n';
        this.long ??= { at: opening, lines: [] };
      }
      this.offset = text.length;
      if (!this.nextLine()) throw openQuote(opening);
    }
  }
}
