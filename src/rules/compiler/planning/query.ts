// The way into the planner: searches in, one Prolog goal out.
import type { Term } from '../../../engine/term.js';
import type { ClauseContext } from '../context.js';
import type { Search } from '../descriptions/search.js';
import { type Names, type Part, nameOf, partsOf } from './parts.js';
import { type Plan, PlanWriter } from './plan.js';
import { Planner, followsKeys } from './planner.js';
import { keyed, merging, plus, simplified, witnessed } from './simplify.js';

/**
 * What the caller does with the solutions:
 * `any` takes them in any order, and repeats do no harm; `all` takes every one, in order; `some` takes them in order,
 * and may stop early.
 */
export type Demand = 'any' | 'all' | 'some';

export interface Query {
  /** Its ways are one solution if they agree on what is needed, as those of a description do. */
  readonly merged: readonly Search[];
  /** These follow, and each of their ways is a solution, as among the commands. */
  readonly counted: readonly Search[];
  readonly root: Term;
  /** The variables that are bound beforehand. */
  readonly known: readonly string[];
  /** The variables that are used afterwards. */
  readonly needed: readonly string[];
  /** What users call the Prolog variables. */
  readonly names: ReadonlyMap<string, string>;
  readonly demand: Demand;
}

export interface PlannedQuery {
  readonly goal: Term;
  /** For each choice of `merged` that counts, the variable of its place, if it chooses one. */
  readonly choices: readonly (string | undefined)[];
  /** With the demand `all`, the variables that tell the ways of `counted` apart. */
  readonly countedKeys: readonly string[];
}

function split(query: Query): { merged: Part[]; counted: Part[] } {
  const root = nameOf(query.root);
  const first = partsOf(query.merged, root, query.known);
  const second = partsOf(query.counted, root, [...query.known, ...first.flatMap(({ gives }) => gives)]);
  const counted = simplified(second, new Set(query.needed));
  const merged = simplified(
    first,
    plus(
      query.needed,
      counted.flatMap(({ uses }) => uses),
    ),
  );
  const telling = plus(
    query.needed,
    counted.flatMap(({ counts, gives, uses }) => (counts ? [...gives, ...uses] : [])),
  );
  return { merged: merging([...merged, ...counted], telling).slice(0, merged.length), counted };
}

export function planQuery(query: Query, context: ClauseContext): PlannedQuery {
  const { merged, counted } = split(query);
  const planned = (parts: readonly Part[], wanted: Names, inOrder: boolean): Plan =>
    new Planner(query.names).plan(parts, {
      known: plus(query.known, [nameOf(query.root)]),
      wanted,
      inOrder,
      copies: 1,
    });
  const result = (plan: Plan, countedKeys: readonly string[] = []): PlannedQuery => ({
    goal: new PlanWriter(query.root, query.names, context).goal(plan),
    choices: merged.filter(({ counts }) => counts).map((part) => (part.kind === 'place' ? part.place : undefined)),
    countedKeys,
  });
  const needed = new Set(query.needed);
  if (query.demand === 'any') return result(planned(witnessed([...merged, ...counted]), needed, false));
  if (query.demand === 'some') return result(planned([...merged, ...counted], needed, true));

  const fresh = (stem: string): string => context.fresh(stem).name;
  const [first, second] = [keyed(merged, fresh), keyed(counted, fresh)];
  const keys = [...first.keys, ...second.keys];
  const row = plus(keys, needed);
  const body = planned([...first.parts, ...second.parts], row, false);
  return result(followsKeys(body, keys) ? body : [{ kind: 'sorted', row: [...row], body }], second.keys);
}
