// What the library takes and gives. Nothing here refers to the engine, whose types users must not need.
import type { Constituent } from '../../formats/penn/constituent.js';
import type { Diagnostic } from '../../text/errors.js';
import type { Source } from '../../text/source.js';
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
  /** One for each rule in which recursion makes an adjunct govern. */
  readonly warnings: readonly Diagnostic[];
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
  /** Rewrites recursion such as `VP -> VP PP` as repetition, so that the adjunct does not govern. */
  readonly repeatAdjuncts?: boolean | undefined;
  /** Gets each of the conversion's warnings. */
  readonly onWarning?: ((warning: Diagnostic) => void) | undefined;
}

export interface StringOptions extends LimitOptions {
  readonly maxLength: number;
  /** Words in place of the categories that have some. */
  readonly words?: boolean | undefined;
}

/** The strings of one length in two grammars. */
export interface Comparison {
  readonly length: number;
  /** How many both have. */
  readonly shared: number;
  readonly onlyFirst: readonly string[];
  readonly onlySecond: readonly string[];
}

export interface TreebankOptions extends LimitOptions {
  /** How often a rule or an axiom must occur to be kept. The default is 1. */
  readonly minCount?: number | undefined;
  /** Also lists the words of each category. */
  readonly words?: boolean | undefined;
  /** `false` leaves punctuation out. */
  readonly punctuation?: boolean | undefined;
  /** CoNLL-U: the column that gives the categories. The default is `upos`. */
  readonly tags?: 'upos' | 'xpos' | undefined;
  /** CoNLL-U: `lift`, the default, attaches a dependent higher if its arc crosses another; `skip` skips the sentence. */
  readonly nonProjective?: 'lift' | 'skip' | undefined;
  /** Brackets: keeps `NP-SBJ` apart from `NP`. */
  readonly functionTags?: boolean | undefined;
  /** Brackets: keeps traces and other empty categories, as the category `-NONE-`. */
  readonly traces?: boolean | undefined;
  /** Brackets: the head table that places the stars. */
  readonly heads?: Source | undefined;
  /** Makes a sentence that cannot be read a warning. */
  readonly keepGoing?: boolean | undefined;
  readonly onWarning?: ((warning: Diagnostic) => void) | undefined;
}

export interface Share {
  readonly kept: number;
  readonly total: number;
}

export interface TreebankGrammar {
  readonly grammar: Grammar;
  /** The grammar as a file, with the summary and each rule's count as comments. */
  readonly text: string;
  /** The figures below, as lines for people. */
  readonly summary: readonly string[];
  /** Different rules. */
  readonly rules: Share;
  /** Occurrences of rules. */
  readonly uses: Share;
  /** Sentences whose whole tree the grammar generates. */
  readonly sentences: Share;
  /** The categories that the threshold left without rules, or out of reach. The rules that need them are left out too. */
  readonly lostCategories: readonly string[];
  /** Sentences with crossing arcs. */
  readonly nonProjective: number;
}
