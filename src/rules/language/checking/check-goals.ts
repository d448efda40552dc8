import { type XbarError, inputError } from '../../../text/errors.js';
import type { Span } from '../../../text/source.js';
import { didYouMean, listed } from '../../../text/wording.js';
import { commandKeywords, isOneOf } from '../keywords.js';
import { callsIn, safeGoals } from '../safe-goals.js';
import { type Term, argumentsOf, isCallable, splitIndicator } from '../../../engine/term.js';
import type { CheckedRuleSet } from './check.js';
import type { Unread } from '../parsing/unread.js';

const reachesOutside =
  /^(open|close|see|seen|seeing|tell|told|telling|read\w*|get\w{0,5}|peek_\w+|skip|shell|system|getenv|(re)?consult|ensure_loaded|use_module|exists_file|delete_file)$/;

function refusedGoal(name: string, arity: number, defined: ReadonlySet<string>, at?: Span): XbarError {
  const known = [...defined, ...safeGoals.keys()].map(splitIndicator);
  const arities = known.filter(([other]) => other === name).map(([, count]) => `${name}/${count}`);
  if (isOneOf(commandKeywords, name)) {
    return inputError(
      `${name} is a command, so Prolog cannot call it`,
      'Write it among the commands, outside call and .pl files.',
      at,
    );
  }
  const hint =
    (arities.length > 0 ? `Did you mean ${listed([...new Set(arities)], 'or')}?` : undefined) ??
    (reachesOutside.test(name) ? 'Rules cannot touch files, the keyboard or the process.' : undefined) ??
    didYouMean(name, [...commandKeywords, ...known.map(([other]) => other).filter((other) => /^\w/.test(other))]) ??
    'Define it in a .pl file, or see the safe goals in docs/prolog.md.';
  return inputError(`${name}/${arity} is not a command, a safe Prolog goal or a predicate of a .pl file`, hint, at);
}

/** A run has reached a refused goal. It is shown where a `.pl` file first calls it, or else at the command. */
export function reachedGoal(
  name: string,
  arity: number,
  { helpers, predicates }: CheckedRuleSet,
  at?: Span,
): XbarError {
  const written = helpers.clauses
    .flatMap(({ body }) => callsIn(body, predicates))
    .find(({ goal, added }) => isCallable(goal) && goal.name === name && argumentsOf(goal).length + added === arity);
  return refusedGoal(name, arity, predicates, written?.goal.at ?? at);
}

export function goalErrors(root: Term, defined: ReadonlySet<string>, unread: Unread): XbarError[] {
  return callsIn(root, defined).flatMap(({ goal, added }) => {
    if (goal.type === 'variable') return [];
    if (!isCallable(goal)) return [inputError('this is not a goal', 'Put a command or a Prolog goal here.', goal.at)];
    const arity = argumentsOf(goal).length + added;
    const indicator = `${goal.name}/${arity}`;
    if (defined.has(indicator) || safeGoals.has(indicator) || unread.predicates.has(goal.name)) return [];
    const [module, inner] = argumentsOf(goal);
    const qualified = indicator === ':/2' && module?.type === 'atom' && inner && isCallable(inner);
    if (qualified) return [refusedGoal(`${module.name}:${inner.name}`, argumentsOf(inner).length, defined, goal.at)];
    return [refusedGoal(goal.name, arity, defined, goal.at)];
  });
}
