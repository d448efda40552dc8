// What the library takes and gives. Nothing here refers to the engine, whose types users must not need.
import type { Constituent } from '../../formats/penn/constituent.js';
import type { Diagnostic } from '../../text/errors.js';
import type { LimitOptions } from '../common.js';

/** A phrase structure grammar or a dependency grammar. */
export type Kind = 'spg' | 'dg';

export interface Grammar {
  readonly kind: Kind;
  readonly warnings: readonly Diagnostic[];
}

export interface Conversion {
  /** The other grammar, with the stars or coefficients that lead back. */
  readonly grammar: Grammar;
  /** That grammar as a file, without those marks. */
  readonly text: string;
  /** The same, with them. */
  readonly augmentedText: string;
  readonly tables: {
    /** The rules whose stars or coefficients were left to the policy, as it completed them. */
    readonly chosen: readonly string[];
    /** The given rules, with all their stars or coefficients. */
    readonly augmented: readonly string[];
    readonly substitutes: readonly { readonly category: string; readonly symbols: readonly string[] }[];
    readonly intermediate: readonly string[];
  };
  /** Why the correspondence is only systematic. Empty if it is substantive. */
  readonly mismatches: readonly string[];
}

export interface Description {
  readonly kind: Kind;
  /** The categories of each degree, lowest first; `null` is infinite. Only an SPG that erases nothing has them. */
  readonly degrees?: readonly { readonly degree: number | null; readonly categories: readonly string[] }[];
  /** Why the grammar is structure sensitive. Empty if it is structure free. */
  readonly sensitivity: readonly string[];
}

export type Tree = Constituent;

/** In the D-tree, a governor's word stands among its dependents, or `*` if only the category is known. */
export type TreePair = Readonly<Record<Kind, Tree>>;

/** What one tree converts to. `kind` is the kind of these trees. */
export interface Counterparts {
  readonly kind: Kind;
  readonly trees: readonly Tree[];
}

export interface LoadOptions {
  /** Gets each warning as it is found, and so also those before an error. */
  readonly onWarning?: ((warning: Diagnostic) => void) | undefined;
}

export interface ConvertOptions extends LimitOptions {
  /** How to number a dependency rule that has no coefficients. The default is `flat`. */
  readonly policy?: 'flat' | 'binary' | undefined;
}

export interface StringOptions extends LimitOptions {
  readonly maxLength: number;
  /** Words in place of the categories that have some. */
  readonly words?: boolean | undefined;
}
