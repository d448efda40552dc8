// Which neighbours on one line have a space between them.
import { XbarError } from '../../../text/errors.js';
import { Lexer, type Token } from '../../../text/lexer.js';
import { isSymbol } from '../../../text/token-reader.js';
import { isOneOf } from '../keywords.js';
import { ARGUMENT_PRIORITY, infixOperators, isInfixOperator, prefixOperators } from '../parsing/parse-terms.js';
import type { Piece } from './pieces.js';
import type { Roles } from './roles.js';

export const openers = ['(', '[', '{'] as const;
export const closers = [')', ']', '}'] as const;

export const symbolOf = ({ token }: Piece): string | undefined => (token.kind === 'symbol' ? token.text : undefined);

const touches = (left: Token, right: Token): boolean => left.line === right.line && left.end === right.start;

/** Whether two signs would read as something else if joined, as `:` and `-` would. */
function wouldFuse(left: Piece, right: Piece): boolean {
  if (left.token.kind !== 'symbol' || right.token.kind !== 'symbol') return false;
  try {
    return new Lexer([{ file: '', number: 1, text: left.written + right.written }]).next().text !== left.token.text;
  } catch (error) {
    if (error instanceof XbarError) return true;
    throw error;
  }
}

/** In a Prolog term `not (A, B)` is not `not(A, B)`, nor is `-(1)^2` the same as `- (1)^2`. */
function spaceMatters(pieces: readonly Piece[], opening: number, prefixPriority: number): boolean {
  for (let index = opening, depth = 0, piece; (piece = pieces[index]); index++) {
    const { token } = piece;
    if (depth === 0 && index > opening) return isInfixOperator(token, prefixPriority);
    const operator =
      token.kind === 'quoted' ? undefined : (infixOperators.get(token.text) ?? prefixOperators.get(token.text));
    if (depth === 1 && operator && operator.priority > ARGUMENT_PRIORITY) return true;
    if (isOneOf(openers, symbolOf(piece))) depth++;
    else if (isOneOf(closers, symbolOf(piece))) depth--;
  }
  return true;
}

function joinsInTerm(left: Piece, right: Piece, pieces: readonly Piece[], roles: Roles): boolean {
  const prefix = left.token.kind === 'quoted' ? undefined : prefixOperators.get(left.token.text);
  if (isSymbol(right.token, '(')) {
    return !prefix || touches(left.token, right.token) || !spaceMatters(pieces, right.index, prefix.priority);
  }
  // `-1` is a number, and `- 1` is an operator with its operand.
  if (isSymbol(left.token, '-') && right.token.kind === 'number') return touches(left.token, right.token);
  return isOneOf(['-', '+', '\\'], symbolOf(left)) && right.token.kind !== 'symbol' && roles.startsTerm(right);
}

function joins(left: Piece, right: Piece, pieces: readonly Piece[], roles: Roles): boolean {
  if (isOneOf([...openers, '&', ':'], symbolOf(left))) return true;
  if (isOneOf([...closers, ',', '.', ':'], symbolOf(right))) return true;
  if (roles.startsTests(right)) return true;
  if (roles.startsTerm(left)) return joinsInTerm(left, right, pieces, roles);
  if (isSymbol(right.token, '(')) return roles.takesArguments(left);
  const startsName = (index: number): boolean => {
    const piece = pieces[index];
    return piece !== undefined && (isSymbol(piece.token, '-') ? startsName(index + 1) : roles.isName(piece));
  };
  // The signs of features: `+pl` and `case=nom`.
  if (isSymbol(right.token, '=')) return startsName(right.index + 1);
  return isOneOf(['+', '-', '='], symbolOf(left)) && startsName(right.index);
}

/** For each piece, whether a space goes before it. */
export function spacesBefore(pieces: readonly Piece[], roles: Roles): boolean[] {
  return pieces.map((right) => {
    const left = pieces[right.index - 1];
    return left !== undefined && (!joins(left, right, pieces, roles) || wouldFuse(left, right));
  });
}
