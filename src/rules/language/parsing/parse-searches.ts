// The commands that search a tree, and relate its places: `some`, `no`, `every`, `nearest`, `is` and relations.
// Their words are not keywords, so a name, a variable or a predicate may still be spelt like one.
import { type Token, isName } from '../../../text/lexer.js';
import { isSymbol, isWord } from '../../../text/token-reader.js';
import { comparisons, isOneOf, keywordOf, ruleKinds } from '../keywords.js';
import { parseEither } from './parse-patterns.js';
import { ARGUMENT_PRIORITY, GOAL_PRIORITY, isInfixOperator, parseTerm } from './parse-terms.js';
import { placeRelationNamed } from '../relations.js';
import type { Command, Connective, Range, RelationCall } from '../syntax.js';
import type { Tokens } from './tokens.js';

export const quantifiers = ['some', 'no', 'every', 'nearest'] as const;

export function joined(connective: Connective, parts: readonly (Command | undefined)[], at: Token): Command {
  return { kind: 'control', connective, parts: parts.filter((part) => part !== undefined), at };
}

function parseRange(input: Tokens): Range {
  if (!isSymbol(input.peek(1), '&')) return { relation: 'anywhere', places: [] };
  if (input.takeWord('between')) {
    const upper = input.variable();
    input.expectKeyword(['and'], 'and, and the lower place');
    return { relation: 'between', places: [upper, input.variable()] };
  }
  const relation = input.token.kind === 'word' ? placeRelationNamed(input.token.text) : undefined;
  if (!relation) return { relation: 'anywhere', places: [] };
  input.take();
  return { relation, places: [input.variable()] };
}

/** A space may come before the arguments of a Prolog goal: `some (x)`. Reads nothing. */
function isWholeGoal(input: Tokens): boolean {
  const { index } = input;
  const whole = input.attempt(() => (parseTerm(input, GOAL_PRIORITY), input.endsCommand(0)));
  input.index = index;
  return whole === true;
}

/** `some(X)` may be a user's predicate, and `no equal &a` an anaphor, so a pattern must clearly follow. */
function startsPattern(input: Tokens): boolean {
  const next = input.peek(1);
  if (isSymbol(next, '(')) {
    const touches = next.line === input.token.line && next.start === input.token.end;
    return !touches && !isWholeGoal(input) && input.attempt(() => (input.take(), parseEither(input))) !== undefined;
  }
  if (isSymbol(next, '[')) return true;
  const keyword = keywordOf(next);
  if (keyword)
    return (
      isOneOf(['anyTree', 'empty', 'subtree'], keyword) ||
      (!isOneOf([...ruleKinds, ...comparisons, 'and', 'or'], keyword) &&
        keywordOf(input.peek(2))?.startsWith('bar') === true)
    );
  return isName(next) && !isInfixOperator(next, 1200);
}

function parseQuantified(input: Tokens, parseCondition: () => Command): Command | undefined {
  const { token: at, index } = input;
  const quantifier = quantifiers.find((word) => isWord(at, word));
  const starts = quantifier !== undefined && startsPattern(input);
  input.index = index;
  if (!starts) return undefined;
  input.take();
  const search: Command = { kind: 'search', pattern: parseEither(input), range: parseRange(input), at };
  const found = joined(',', [search, input.takeWord('where') ? parseCondition() : undefined], at);
  if (quantifier === 'some') return found;
  if (quantifier !== 'every') return joined(quantifier === 'no' ? 'not' : 'once', [found], at);
  input.expectWord(['must'], 'must, and what must hold of each');
  return joined('forall', [found, parseCondition()], at);
}

function hasPlaceArgument(input: Tokens): boolean {
  for (let ahead = 2, depth = 1; depth > 0; ahead++) {
    const token = input.peek(ahead);
    const startsArgument = depth === 1 && (ahead === 2 || isSymbol(input.peek(ahead - 1), ','));
    if (startsArgument && isSymbol(token, '&'))
      return isSymbol(input.peek(ahead + 2), ',') || isSymbol(input.peek(ahead + 2), ')');
    if (token.kind === 'end' || isSymbol(token, '.')) return false;
    if (token.kind === 'symbol') depth += '(['.includes(token.text) ? 1 : ')]'.includes(token.text) ? -1 : 0;
  }
  return false;
}

/** Reads `(&a, Term, …)`. */
export function parseArguments(input: Tokens): RelationCall['args'] {
  return input.bracketed(() => {
    const args = [];
    do args.push(isSymbol(input.token, '&') ? input.variable() : parseTerm(input, ARGUMENT_PRIORITY));
    while (input.takeSymbol(','));
    return args;
  }, 'and the places that it relates');
}

/** `parseCondition` reads commands up to a comma. Returns nothing, having read nothing, if no such command is here. */
export function parseSearchOrRelation(input: Tokens, parseCondition: () => Command): Command | undefined {
  const at = input.token;
  if (isSymbol(at, '&')) {
    const word = input.peek(2);
    if (isWord(word, 'is')) {
      const places = [input.variable()];
      input.take();
      return { kind: 'search', pattern: parseEither(input), range: { relation: 'samePlace', places }, at };
    }
    if (word.kind !== 'word' || keywordOf(word) || !isSymbol(input.peek(3), '&')) return undefined;
    const first = input.variable();
    return {
      kind: 'relation',
      name: { text: input.take().text, form: 'bare', at: word },
      args: [first, input.variable()],
      at,
    };
  }
  const isCall = at.kind === 'word' && !input.keyword && isSymbol(input.peek(1), '(');
  if (!isCall || !hasPlaceArgument(input)) return parseQuantified(input, parseCondition);
  return { kind: 'relation', name: { text: input.take().text, form: 'bare', at }, args: parseArguments(input), at };
}
