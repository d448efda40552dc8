// Syntax errors in Prolog text, each named after the slip that most often causes it.
import { type XbarError, inputError } from '../../text/errors.js';
import { type Token, described, isCapitalised, isName } from '../../text/lexer.js';
import { isSymbol, unexpected } from '../../text/token-reader.js';
import type { ClauseTokens } from './clause-tokens.js';
import type { Operators } from './operators.js';

const closers: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

export const closerOf = (opening: Token): string => closers[opening.text] ?? ')';

const isCloser = ({ kind, text }: Token): boolean => kind === 'symbol' && /^[)\]}]$/.test(text);
const isSigns = ({ kind, text }: Token): boolean => kind === 'symbol' && !/^[()[\]{},|!;.]$/.test(text);
const isBareAtom = (token: Token): boolean => isSigns(token) || (token.kind === 'word' && !isCapitalised(token));
const startsOperand = (token: Token): boolean =>
  isName(token) || (token.kind === 'symbol' && /^[([{]$/.test(token.text));
const touches = (left: Token, right: Token): boolean => left.line === right.line && left.end === right.start;

function undeclared(token: Token, type: 'xfx' | 'fy', otherwise = ''): XbarError {
  const declaration = `:- op(${type === 'xfx' ? 700 : 200}, ${type}, ${token.text}).`;
  return inputError(
    `${token.text} is not an operator`,
    `Declare it above its first use: ${declaration}${otherwise}`,
    token,
  );
}

/** A run of signs that was read as several operators, and led nowhere. */
function splitRunNear(input: ClauseTokens): Token | undefined {
  return [input.peek(), ...input.taken.slice(-1)]
    .map((token) => input.runs.get(token))
    .find((run) => run && !/^\.|\.$/.test(run.text));
}

function unclosed(opening: Token, before: string): XbarError {
  return inputError('this bracket is never closed', `Add the missing ${closerOf(opening)} before ${before}.`, opening);
}

/** Where a term should begin, and none does. */
export function missingTerm(input: ClauseTokens): XbarError {
  const found = input.peek();
  const previous = input.taken.at(-1);
  const run = splitRunNear(input);
  if (run) return undeclared(run, 'xfx');
  if (previous && isSymbol(previous, ',') && found.kind === 'end')
    return inputError('the last clause ends in a comma', 'End it with a full stop.', previous);
  if (previous && isSymbol(previous, ','))
    return inputError(`nothing stands between this comma and ${described(found)}`, 'Remove the comma.', previous);
  if (!previous && isSymbol(found, ','))
    return inputError('a clause cannot start with a comma', 'Remove the full stop before it, or the comma.', found);
  return unexpected(found, 'a Prolog term');
}

function clash(input: ClauseTokens): XbarError {
  const found = input.peek();
  const before = input.taken.findLast(({ line }) => line !== found.line);
  if (/^(:-|-->)$/.test(found.text) && before && (isSymbol(before, ',') || isSymbol(before, ';')))
    return inputError(
      `the clause runs on into the one at line ${found.line.number}`,
      `End it with a full stop, not a ${before.text === ',' ? 'comma' : 'semicolon'}.`,
      before,
    );
  const hint = /^(:-|-->)$/.test(found.text)
    ? 'End the clause before this one with a full stop.'
    : 'Put a comma between two goals, or brackets round the part that belongs together.';
  return inputError(`${found.text} cannot follow the operator before it without brackets`, hint, found);
}

/** Two terms stand side by side on one line. */
function sideBySide(input: ClauseTokens, previous: Token, operators: Operators): XbarError {
  const found = input.peek();
  const following = input.peekPastFaults(1);
  if (isSymbol(found, '(') && isCapitalised(previous))
    return inputError(
      `${previous.text} is a variable, so it cannot take arguments`,
      `Start a name with a small letter, or quote it. To call a variable, write call(${previous.text}, …).`,
      previous,
    );
  if (touches(previous, found) && isName(previous) && isName(found))
    return unexpected(found, 'a comma', "An apostrophe inside a name is written 'o\\'clock'.");
  const isCall = isSymbol(following, '(') && touches(found, following);
  if (isSigns(found)) return undeclared(found, 'xfx');
  // In `if wet and cold`, an even number of names in a row, the first is the operator.
  let names = 0;
  while (isName(input.peekPastFaults(names))) names++;
  if (isBareAtom(previous) && names > 1 && names % 2 === 1) return undeclared(previous, 'fy');
  if (isBareAtom(found) && !isCall && startsOperand(following))
    return undeclared(found, 'xfx', ' If a comma is missing, add it.');
  if (isSigns(previous) && !operators.has(previous.text)) return undeclared(previous, 'fy');
  const hint = isBareAtom(previous)
    ? `Add the comma, put a name of several words in quotes, or declare an operator: :- op(200, fy, ${previous.text}).`
    : 'Add the comma, or a full stop if the clause ends here.';
  return unexpected(found, 'a comma or an operator', hint);
}

/** Where a term is whole, and neither an operator nor its end follows. `opening` is the bracket that it is in. */
export function missingEnd(input: ClauseTokens, operators: Operators, opening?: Token): XbarError {
  const found = input.peek();
  const { taken } = input;
  const [first = found, previous = found] = [taken[0], taken.at(-1)];
  const run = splitRunNear(input);
  if (run) return undeclared(run, 'xfx');
  if (opening && isSymbol(found, '.')) {
    if (!input.closesAfterStop()) return unclosed(opening, `the full stop at line ${found.line.number}`);
    return inputError(
      'this full stop is inside brackets',
      "Write a comma, or quote a name that holds a full stop: 'a.b'.",
      found,
    );
  }
  if (isCloser(found) && !opening)
    return inputError(`this ${found.text} closes no bracket`, 'Remove it, or add the opening one.', found);
  if (opening && (isCloser(found) || isSymbol(found, ',') || isSymbol(found, '|'))) {
    const place = `line ${opening.line.number}, column ${opening.start + 1}`;
    return unexpected(found, `"${closerOf(opening)}" to close the bracket at ${place}`);
  }
  const startsLine = found.line !== previous.line;
  const isInfix = found.kind !== 'quoted' && operators.find('infix', found.text) !== undefined;
  if (found.kind === 'end' || (startsLine && found.start <= first.start && (!isInfix || found.text === ':-'))) {
    if (opening) return unclosed(opening, 'the end of the clause');
    return inputError('this clause has no full stop', 'End it with one. If it goes on, add a comma.', previous);
  }
  if (isInfix) return clash(input);
  if (!startsLine || isSigns(found)) return sideBySide(input, previous, operators);
  return inputError('a comma is missing after this', 'Add it, or a full stop if the clause ends here.', previous);
}
