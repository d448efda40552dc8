// One way in which a part of a query can hold, as conditions of the one query form.
import { type Argument, type Condition, type LabelTest, type Relation, all } from '../query/form.js';

export interface Boundary {
  /** Only `sameIndex` gives results that have none. */
  readonly place: string | undefined;
  /** A result whose boundary is the wrapper goes with any other. */
  readonly isWrapper: 'never' | 'always' | 'maybe';
}

/** A number, a place, or a place that counts backwards. */
export type SortKey = number | string | { readonly descending: string };

export interface Way {
  readonly conditions: readonly Condition[];
  /** What a result shows for each term, if anything. */
  readonly nodes: readonly (string | undefined)[];
  readonly boundary: Boundary;
  /** Puts the results in CorpusSearch's order. */
  readonly order: readonly SortKey[];
}

export const is = (place: string, test: LabelTest): Condition => ({ kind: 'place', place, test });
export const link = (from: string, relation: Relation, to: string): Condition => ({
  kind: 'related',
  relation,
  from,
  to,
});
export const holds = (name: string, args: readonly Argument[], ...places: string[]): Condition => ({
  kind: 'holds',
  name,
  args,
  places,
});

/** The planner takes a variable that a `not` mentions first for its own, so those come last. */
export const together = (conditions: readonly Condition[]): Condition =>
  all(conditions.toSorted((a, b) => Number(a.kind === 'not') - Number(b.kind === 'not')));
export const none = (...conditions: Condition[]): Condition => ({ kind: 'not', operand: together(conditions) });

export const given = (way: Way, ...conditions: Condition[]): Way => ({
  ...way,
  conditions: [...way.conditions, ...conditions],
});

export function renamed(way: Way, name: (place: string) => string): Way {
  const inner = (condition: Condition): Condition => {
    if ('operand' in condition) return { ...condition, operand: inner(condition.operand) };
    if ('operands' in condition) return { ...condition, operands: condition.operands.map(inner) };
    if (condition.kind === 'related') return { ...condition, from: name(condition.from), to: name(condition.to) };
    if (condition.kind === 'holds') return { ...condition, places: condition.places.map(name) };
    return { ...condition, place: name(condition.place) };
  };
  return {
    conditions: way.conditions.map(inner),
    nodes: way.nodes.map((place) => place && name(place)),
    boundary: { ...way.boundary, place: way.boundary.place && name(way.boundary.place) },
    order: way.order.map((key) =>
      typeof key === 'number' ? key : typeof key === 'string' ? name(key) : { descending: name(key.descending) },
    ),
  };
}

/** The same way, where the places `old` and `kept` are one. */
export const merged = (way: Way, old: string, kept: string): Way =>
  renamed(way, (place) => (place === old ? kept : place));
