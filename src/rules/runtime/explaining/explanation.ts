// Why a step succeeded or failed, as data. A place is an index into a tree's places: top-down, left to right, from 0.
import type { RuleKind, ValueType } from '../../language/syntax.js';
import type { Location } from '../../../text/errors.js';
import type { Tree } from '../../../tree/tree.js';

/** A variable that the description declared. */
export interface Binding {
  readonly name: string;
  readonly type: ValueType;
  readonly place: number;
  /** As a comment prints it. */
  readonly value: string;
}

/** The command that got furthest, and the values that its variables had. */
export interface Stop {
  readonly location: Location;
  readonly values: readonly { readonly name: string; readonly value: string }[];
}

/** A value or a result that was dropped as ill-shaped. */
export interface Dropped {
  readonly location: Location;
  /** Where it was to go. A value that a variable was to hold has no place. */
  readonly place?: number;
  /** The rule of shape that it broke. */
  readonly rule: string;
  /** What stood there instead: a level, or `terminal`. */
  readonly found: string;
}

export interface MatchExplanation {
  /** Where the match starts. */
  readonly place: number;
  readonly bindings: readonly Binding[];
  readonly outcome: 'succeeded' | 'failed' | 'rejected';
  /** Unless it succeeded. */
  readonly stop?: Stop;
  /** Whether `stop` is a condition after `must` that did not hold. */
  readonly unmet?: boolean;
  readonly dropped: readonly Dropped[];
  readonly results: readonly Tree[];
}

/** The part of a description that got furthest, where there was no match, or only that of `anyTree or …`. */
export interface Mismatch {
  readonly location: Location;
  readonly place: number;
  /** The part had to match `here`, at or `below` the place or `above` it, or had to be `absent`. */
  readonly expected: 'here' | 'below' | 'above' | 'absent';
}

/** What `everywhere`, or one round of `repeatedly`, made of the results of the matches. */
export interface Kept {
  readonly mode: 'everywhere' | 'repeatedly';
  /** The one tree that it went on with, which may be the tree as it was. */
  readonly tree: Tree;
  /** The changes of the matches together were ill-shaped, so none was made. */
  readonly clash?: true;
}

/** One rule applied to one tree. */
export interface RuleExplanation {
  readonly kind: 'principle' | 'transformation';
  readonly name: string;
  /** How many grammars were running. */
  readonly depth: number;
  readonly tree: Tree;
  readonly succeeded: boolean;
  readonly matches: readonly MatchExplanation[];
  readonly mismatch?: Mismatch;
  readonly kept?: Kept;
}

/** An `ask` in a grammar that was answered with no. */
export interface Declined {
  readonly kind: RuleKind;
  readonly name: string;
  /** How many entries of the explanation had begun by then. */
  readonly after: number;
}

/** One call of a grammar. The entries that it made follow it, with a greater depth. */
export interface GrammarExplanation {
  readonly kind: 'grammar';
  readonly name: string;
  readonly depth: number;
  readonly succeeded: boolean;
  /** Unless it succeeded. */
  readonly stop?: Stop;
  readonly declined?: readonly Declined[];
}

/** In the order in which they began, so that the transformations give the derivation. */
export type Explanation = readonly (RuleExplanation | GrammarExplanation)[];

export type Happening = Explanation[number] | (Declined & { readonly depth: number });

/** The entries, with what was declined in its place among them. */
export function happeningsOf(explanation: Explanation): Happening[] {
  const declined = new Map<number, Happening[]>();
  // An inner grammar begins later than an outer one, and ends sooner.
  for (const entry of explanation.toReversed())
    for (const each of (entry.kind === 'grammar' && entry.declined) || [])
      declined.set(each.after, [...(declined.get(each.after) ?? []), { ...each, depth: entry.depth + 1 }]);
  return explanation.flatMap((entry, index) => [entry, ...(declined.get(index + 1) ?? [])]);
}
