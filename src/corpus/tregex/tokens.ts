// The tokens of a Tregex pattern. Operators that xbar lacks are refused here, by name.
import { inputError } from '../../text/errors.js';
import { type Line, type Source, type Span, linesOf } from '../../text/source.js';
import { relationsBySymbol } from './syntax.js';

export interface TregexToken extends Span {
  readonly kind: 'relation' | 'regex' | 'name' | 'number' | 'symbol' | 'end';
  readonly text: string;
}

export const REGEX_HINT = 'Write a label with a sign in it, or a digit first, as a regular expression: /^PRP\\$$/.';

const heads = "Name the head's label, as in NP < /^NN/, or search without --tregex: X-bar trees have heads.";
const chain = (step: string, any: string): string => `Use ${any}, or write out each length with ${step} and [ | ].`;

/** What each operator is called, and what to do without it. */
const unsupported = new Map<string, readonly [string, string]>([
  ['<#', ['immediate head', heads]],
  ['>#', ['immediate head', heads]],
  ['<<#', ['head', heads]],
  ['>>#', ['head', heads]],
  ['<+', ['unbroken chain', chain('<', '<<')]],
  ['>+', ['unbroken chain', chain('>', '>>')]],
  ['.+', ['unbroken chain', chain('.', '..')]],
  [',+', ['unbroken chain', chain(',', ',,')]],
  ['<...', ['list of children', 'Number the children: A <1 B <2 C !<3 __.']],
  ['<<<', ['leaf', 'A leaf is a node without children: A << (B !< __).']],
  ['<=', ['self or child', 'Write A [== B | < B].']],
  [':', ['segmenting', 'Relate the parts through the root: __ !> __ << A << B.']],
  [';', ['separator', 'Number the children: A <1 B <2 C !<3 __.']],
  ['_ROOT_', ['root', 'The root is a node without a parent: __ !> __.']],
]);

const operators = [...Object.keys(relationsBySymbol), ...unsupported.keys()].sort((a, b) => b.length - a.length);

const patterns = [
  ['regex', /\/(?:\\.|[^\\/])*\//y],
  ['number', /\d+/y],
  ['name', /[^\s\d()/|@!#%&=?[\]><~_.,$:;{}][^\s()/|@!#%&=?[\]><~.,$:;{}]*/y],
  ['symbol', /__|[()[\]|@!#%&=?~]/y],
] as const;

function tokenAt(line: Line, start: number): TregexToken {
  const token = (kind: TregexToken['kind'], text: string): TregexToken => ({
    kind,
    text,
    line,
    start,
    end: start + text.length,
  });
  const operator = operators.find((symbol) => line.text.startsWith(symbol, start));
  if (operator !== undefined) {
    const [name, hint] = unsupported.get(operator) ?? [];
    if (name === undefined) return token('relation', operator);
    throw inputError(`Tregex's ${name} operator ${operator} is not supported`, hint, token('relation', operator));
  }
  for (const [kind, pattern] of patterns) {
    pattern.lastIndex = start;
    const found = pattern.exec(line.text);
    if (found) return token(kind, found[0]);
  }
  const sign = token('symbol', line.text.charAt(start));
  if (sign.text === '/') throw inputError('this regular expression is never closed', 'End it with /.', sign);
  throw inputError(`"${sign.text}" cannot stand here in a Tregex pattern`, REGEX_HINT, sign);
}

/** The last token is of the kind `end`. */
export function tregexTokens(source: Source): TregexToken[] {
  const tokens: TregexToken[] = [];
  const lines = [...linesOf(source)];
  for (const line of lines) {
    for (let offset = 0; offset < line.text.length;) {
      const token = /\s/.test(line.text.charAt(offset)) ? undefined : tokenAt(line, offset);
      if (token) tokens.push(token);
      offset = token?.end ?? offset + 1;
    }
  }
  const line = lines.at(-1) as Line;
  return [...tokens, { kind: 'end', text: '', line, start: line.text.length, end: line.text.length }];
}
