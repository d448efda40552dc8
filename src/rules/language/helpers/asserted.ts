// As in older Prologs, a predicate that some goal asserts or retracts is dynamic without being declared.
import { type Term, argumentsOf, indicatorOf, isCallable, operandsOf, term } from '../../../engine/term.js';
import { callsIn, coreGoals } from '../safe-goals.js';
import { indicatedHead, itemsOf } from './forms.js';
import type { Helpers } from './helpers.js';

export function predicatesOf({ clauses, dynamic }: Helpers): Set<string> {
  return new Set([...clauses.map(({ head }) => indicatorOf(head)), ...dynamic]);
}

function changedBy(root: Term, defined: ReadonlySet<string>): Term[] {
  return callsIn(root, defined).flatMap(({ goal, added }): Term[] => {
    if (added > 0 || !isCallable(goal) || defined.has(indicatorOf(goal))) return [];
    const [first = goal, second = goal] = argumentsOf(goal);
    const indicator = indicatorOf(goal);
    if (/^(assert[az]?\/[12]|retract(all)?\/1)$/.test(indicator)) {
      const [head, body] = operandsOf(first, ':-') ?? [first];
      return [head, ...(body ? changedBy(body, defined) : [])];
    }
    const indicators =
      indicator === 'abolish/2'
        ? [term('/', first, second)]
        : /^(abolish|dynamic)\/1$/.test(indicator)
          ? itemsOf(first)
          : [];
    return indicators.flatMap((each) => indicatedHead(each) ?? []);
  });
}

/** `goals` are those among the rules' commands. */
export function withAsserted(helpers: Helpers, goals: readonly Term[]): Helpers {
  const defined = predicatesOf(helpers);
  const changed = [...helpers.clauses.map(({ body }) => body), ...helpers.goals, ...goals]
    .flatMap((goal) => changedBy(goal, defined))
    .filter(isCallable)
    .map(indicatorOf)
    .filter((indicator) => !coreGoals.has(indicator) && indicator !== ':/2');
  return { ...helpers, dynamic: new Set([...helpers.dynamic, ...changed]) };
}
