// The tokens of a Tregex pattern.
import { inputError } from '../../text/errors.js';
import { type Line, type Source, type Span, linesOf } from '../../text/source.js';
import { relationsBySymbol } from './syntax.js';

export interface TregexToken extends Span {
  readonly kind: 'relation' | 'regex' | 'name' | 'number' | 'symbol' | 'end';
  readonly text: string;
}

export const REGEX_HINT = 'Write a label with a sign in it, or a digit first, as a regular expression: /^PRP\\$$/.';

/**
 * Tregex lets a label run on over `|`, `;` and braces, and a regular expression over `\\/`. A pattern that cannot be
 * read so, such as `A <... {B; C}`, is read again with `short` tokens.
 */
export type TokenLength = 'long' | 'short';

const operators = [...Object.keys(relationsBySymbol), '<...'].sort((a, b) => b.length - a.length);
const symbol = /__|_ROOT_|[()[\]|@!#%&=?~{};]/y;

const patterns = {
  long: [
    ['regex', /\/(?:\\\/|[^/])*\//y],
    ['number', /\d+|-\d+(?![^\s()/@!#%&=?[\]><~.,$:])/y],
    ['name', /[^\s\d()/|@!#%&=?[\]><~_.,$:;{}][^\s()/@!#%&=?[\]><~.,$:]*/y],
    ['symbol', symbol],
  ],
  short: [
    ['regex', /\/(?:\\.|[^\\/])*\//y],
    ['number', /\d+|(?<=<<<\s*)-\d+/y],
    ['name', /[^\s\d()/|@!#%&=?[\]><~_.,$:;{}][^\s()/|@!#%&=?[\]><~.,$:;{}]*/y],
    ['symbol', symbol],
  ],
} as const;

function tokenAt(line: Line, start: number, length: TokenLength): TregexToken {
  const token = (kind: TregexToken['kind'], text: string): TregexToken => ({
    kind,
    text,
    line,
    start,
    end: start + text.length,
  });
  const operator = operators.find((each) => line.text.startsWith(each, start));
  if (operator !== undefined) return token('relation', operator);
  for (const [kind, pattern] of patterns[length]) {
    pattern.lastIndex = start;
    const found = pattern.exec(line.text);
    if (found) return token(kind, found[0]);
  }
  const sign = token('symbol', line.text.charAt(start));
  if (sign.text === '/') throw inputError('this regular expression is never closed', 'End it with /.', sign);
  throw inputError(`"${sign.text}" cannot stand here in a Tregex pattern`, REGEX_HINT, sign);
}

/** The last token is of the kind `end`. */
export function tregexTokens(source: Source, length: TokenLength): TregexToken[] {
  const tokens: TregexToken[] = [];
  const lines = [...linesOf(source)];
  for (const line of lines) {
    for (let offset = 0; offset < line.text.length;) {
      const token = /\s/.test(line.text.charAt(offset)) ? undefined : tokenAt(line, offset, length);
      if (token) tokens.push(token);
      offset = token?.end ?? offset + 1;
    }
  }
  const line = lines.at(-1) as Line;
  return [...tokens, { kind: 'end', text: '', line, start: line.text.length, end: line.text.length }];
}
