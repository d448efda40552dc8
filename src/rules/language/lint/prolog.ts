// What Prolog would load without a word, and complain of only when a run gets there.
import { indicatorOf } from '../../../engine/term.js';
import { type Diagnostic, warning } from '../../../text/errors.js';
import { goalErrors } from '../checking/check-goals.js';
import type { CheckedRuleSet } from '../checking/check.js';
import type { Unread } from '../parsing/unread.js';
import { stringWarnings } from './strings.js';

/** One warning for each predicate, at its first call. */
function refusedGoals({ helpers, predicates }: CheckedRuleSet, unread: Unread): Diagnostic[] {
  const first = new Map<string, Diagnostic>();
  for (const goal of [...helpers.clauses.map(({ body }) => body), ...helpers.goals])
    for (const { message, hint, location } of goalErrors(goal, predicates, unread))
      if (!first.has(message)) first.set(message, { severity: 'warning', message, hint, location });
  return [...first.values()];
}

function expansions({ helpers }: CheckedRuleSet): Diagnostic[] {
  return ['term_expansion/2', 'term_expansion/4', 'goal_expansion/2'].flatMap((indicator) => {
    const clause = helpers.clauses.find(({ head }) => indicatorOf(head) === indicator);
    const hint = 'Write out the clauses that it would make, or assert them in a directive.';
    return clause ? [warning(`${indicator} is not applied to the clauses that follow`, hint, clause.head.at)] : [];
  });
}

export function prologWarnings(ruleSet: CheckedRuleSet, unread: Unread): Diagnostic[] {
  return [
    ...ruleSet.helpers.notes,
    ...refusedGoals(ruleSet, unread),
    ...expansions(ruleSet),
    ...stringWarnings(ruleSet),
  ];
}
