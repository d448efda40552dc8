// What the `.pl` files say, module by module, before their names are linked.
import type { Callable, Clause, Term } from '../../../engine/term.js';
import type { Diagnostic } from '../../../text/errors.js';
import type { OperatorDeclaration } from './helpers.js';

export interface Declared {
  readonly module: string;
  readonly head: Callable;
}

export interface Import {
  readonly into: string;
  readonly from: string;
  /** As `name/arity`. */
  readonly indicators: readonly string[];
}

export class Program {
  /** `module` is that of the head, and `caller` that of the body. */
  readonly clauses: (Clause & Declared & { readonly caller: string })[] = [];
  readonly nonterminals: Declared[] = [];
  readonly dynamic: Declared[] = [];
  /** What `discontiguous` and `multifile` name exists even without clauses. */
  readonly announced: Declared[] = [];
  /** As `name/arity`. */
  readonly multifile = new Set<string>();
  readonly tabled: Declared[] = [];
  readonly metaPredicates: Declared[] = [];
  readonly goals: { readonly module: string; readonly goal: Term }[] = [];
  /** For each module, its exports as `name/arity`. */
  readonly exports = new Map<string, string[]>();
  readonly imports: Import[] = [];
  readonly operators: OperatorDeclaration[] = [];
  readonly notes: Diagnostic[] = [];
  unknownFails = false;
}
