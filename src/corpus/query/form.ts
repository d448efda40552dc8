// The one form of a query on trees as they are written. Tregex, Tsurgeon and CorpusSearch are read into it.

/** A test that a label or a word passes or fails by its text alone. */
export interface LabelTest {
  /** The same for tests that pass the same texts. */
  readonly key: string;
  passes(text: string, isWord: boolean): boolean;
}

/** Nothing fails the match. `null` is no text, which agrees only with a variable that has none yet. */
export type TextReader = (text: string, isWord: boolean) => string | null | undefined;

/** A test reaches Prolog as the number of the set of places that pass it. */
export type Argument = number | string | LabelTest;

/**
 * A predicate `name(Arguments..., +From, +Set, ?To)`, which offers each `To` in `Set` once. `converse` is another, for
 * the same pairs from the other end. `reach` and `reachBack` are roughly how many places each looks at.
 */
export interface Relation {
  readonly name: string;
  readonly args?: readonly Argument[];
  readonly reach: number;
  readonly converse?: string | undefined;
  readonly reachBack?: number | undefined;
  /** A slower predicate for the same pairs, which is called where their order can be seen. */
  readonly ordered?: string | undefined;
}

/** Variables are strings. One that a `not` mentions first is its own. A place that nothing relates may be anywhere. */
export type Condition =
  | { readonly kind: 'place'; readonly place: string; readonly test?: LabelTest | undefined }
  | { readonly kind: 'related'; readonly relation: Relation; readonly from: string; readonly to: string }
  /** The predicate `name(Arguments..., +Places...)`, which succeeds at most once. */
  | {
      readonly kind: 'holds';
      readonly name: string;
      readonly args?: readonly Argument[];
      readonly places: readonly string[];
    }
  /** Gives a variable a text, or compares it with the one that it has. */
  | { readonly kind: 'text'; readonly place: string; readonly read: TextReader; readonly variable: string }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Condition[] }
  /** `optional` has the ways of its operand, or else one way. `first` has the first of them, if any. */
  | { readonly kind: 'not' | 'optional' | 'first'; readonly operand: Condition };

export interface QueryName {
  /** As the user wrote it. */
  readonly name: string;
  readonly kind: 'node' | 'text';
  readonly variable: string;
}

/**
 * The ways of a match are ordered by its start, and then as the conditions are written. A condition on a variable that
 * the way taken through an `or` or an `optional` has left without a place fails.
 */
export interface Query {
  readonly start: string;
  readonly condition: Condition;
  /** The variables that a match shows. */
  readonly names: readonly QueryName[];
  /** The ways may come in any order, so the planner may choose the cheapest. */
  readonly isUnordered?: boolean;
}

/** `count` asks how many starts there are, and `ways` how many ways. `one` is the first way of all. */
export type Demand = 'count' | 'ways' | 'one' | 'each start' | 'all';

export const all = (operands: readonly Condition[]): Condition => ({ kind: 'and', operands });
