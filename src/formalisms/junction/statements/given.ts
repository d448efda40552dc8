// The statements that users hand to the library, as text or as objects.
import { badArgument, isObject } from '../../../text/arguments.js';
import { type XbarError, inputError } from '../../../text/errors.js';
import type { Limits } from '../../../text/limits.js';
import { type Input, SEE_DOCS, isInput, isStrings, linesIn } from '../../common.js';
import { faultOf, faultText } from './constraints.js';
import { type Token, readLabelled, tokensOf } from './read-statement.js';
import type { Statement } from './statement.js';
import { pairOf } from './write-statement.js';

function isTree(tree: unknown): boolean {
  if (!isObject(tree) || !isStrings([tree.label, tree.sememe])) return false;
  const { operation, operands, features, link } = tree;
  if (!('operands' in tree)) return isStrings(features) && (link === undefined || Number.isSafeInteger(link));
  const isOperation = ['+', '*', '&'].includes(operation as string);
  return isOperation && Array.isArray(operands) && operands.length > 1 && operands.every(isTree);
}

export const isStatement = (value: unknown): value is Statement =>
  isObject(value) && isTree(value.highest) && Array.isArray(value.remainder) && value.remainder.every(isTree);

export const noStatement = (): XbarError =>
  inputError('there is no statement', "Give one in quotes, such as 'V N + PV = N + SV ='.");

/** An object goes through its text too, so that it is held to all that the reader demands. */
export function tokensIn(given: Statement | Input): Token[] {
  if (!isInput(given) && !isStatement(given))
    throw badArgument('the statement', 'a string, { name, text } or { highest, remainder }', given, SEE_DOCS);
  const tokens = linesIn(isInput(given) ? given : pairOf(given), 'statement').flatMap((line) => tokensOf(line));
  if (tokens.length === 0) throw noStatement();
  return tokens;
}

/** The statements known to be well formed, each with its text, which shows whether it has since been changed. */
const vouchedFor = new WeakMap<Statement, string>();

export function vouched(statement: Statement): Statement {
  vouchedFor.set(statement, pairOf(statement));
  return statement;
}

/** For a function that can do nothing with an ill-formed statement. */
export async function wellFormed(given: Statement | Input, limits: Limits): Promise<Statement> {
  if (isStatement(given) && vouchedFor.get(given) === pairOf(given)) return given;
  const tokens = tokensIn(given);
  const statement = readLabelled(tokens, limits);
  const fault = await faultOf(statement, limits);
  if (fault) throw inputError(faultText(fault), fault.demand, tokens[0]);
  return vouched(statement);
}
