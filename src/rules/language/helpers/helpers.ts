// What the `.pl` files of a rule set hold, once their directives are obeyed.
import type { Callable, Clause, Term } from '../../../engine/term.js';
import type { Diagnostic } from '../../../text/errors.js';

export interface OperatorDeclaration {
  readonly priority: number;
  readonly type: string;
  readonly name: string;
}

/** A predicate that a module keeps to itself, because another file defines one of the same name. */
export interface PrivatePredicate {
  readonly module: string;
  readonly name: string;
  readonly arity: number;
  /** Its name in the clauses. */
  readonly linked: string;
}

export interface Helpers {
  /** Grammar rules are translated. A goal keeps `Module:` only where it is not known before the run. */
  readonly clauses: readonly Clause[];
  /** The heads of the grammar rules as written, without the two lists, in the order of loading. */
  readonly nonterminals: readonly Callable[];
  /** As `name/arity`: the predicates that are declared dynamic, or that some goal asserts or retracts. */
  readonly dynamic: ReadonlySet<string>;
  /** Each argument is `_`, or else a mode such as `min` or `lattice(join/3)`. */
  readonly tabled: readonly Callable[];
  /** The directives that are goals, to be run in this order before the first sentence. */
  readonly goals: readonly Term[];
  /** In order. They apply to the terms that helpers write and read during a run. */
  readonly operators: readonly OperatorDeclaration[];
  readonly privates: readonly PrivatePredicate[];
  /** Whether the flag `unknown` is `fail`. */
  readonly unknownFails: boolean;
  /** What only `check` reports. */
  readonly notes: readonly Diagnostic[];
}

export const noHelpers: Helpers = {
  clauses: [],
  nonterminals: [],
  dynamic: new Set(),
  tabled: [],
  goals: [],
  operators: [],
  privates: [],
  unknownFails: false,
  notes: [],
};
