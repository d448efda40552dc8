import { type XbarError, inputError } from '../../../text/errors.js';
import type { Span } from '../../../text/source.js';
import { didYouMean, listed } from '../../../text/wording.js';
import { commandKeywords, isOneOf } from '../keywords.js';
import { callsIn, coreGoals, safeGoals } from '../safe-goals.js';
import { type Clause, type Term, argumentsOf, indicatorOf, isCallable, splitIndicator } from '../../../engine/term.js';
import type { Unread } from '../parsing/unread.js';

const alternatives: readonly (readonly [RegExp, string])[] = [
  [/^(write\w*|print\w*|nl|format|tab)$/, 'Use comment to print.'],
  [/^(assert\w*|retract\w*|record\w*|n?b_[gs]etval|flag)$/, 'Use a grammar variable to remember something.'],
  [/^sumlist$/, 'Did you mean sum_list?'],
];

/** Says that a goal is refused, before a run or during it. */
export function refusedGoal(name: string, arity: number, defined: ReadonlySet<string>, at?: Span): XbarError {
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
    alternatives.find(([pattern]) => pattern.test(name))?.[1] ??
    (arities.length > 0 ? `Did you mean ${listed([...new Set(arities)], 'or')}?` : undefined) ??
    didYouMean(name, [...commandKeywords, ...known.map(([other]) => other).filter((other) => /^\w/.test(other))]) ??
    'Define it in a .pl file, or see the safe goals in docs/language.md.';
  return inputError(`${name}/${arity} is not a command, a safe Prolog goal or a predicate of a .pl file`, hint, at);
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

export function clauseErrors({ head, body }: Clause, defined: ReadonlySet<string>, unread: Unread): XbarError[] {
  if (!coreGoals.has(indicatorOf(head))) return goalErrors(body, defined, unread);
  const hint = head.name === ',' ? 'End each fact with a full stop, not a comma.' : 'Give yours another name.';
  return [inputError(`${indicatorOf(head)} is part of Prolog and cannot be defined`, hint, head.at)];
}
