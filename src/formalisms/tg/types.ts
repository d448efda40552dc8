// What the library takes and gives. Nothing here refers to the engine, whose types users must not need.
import type { Diagnostic } from '../../text/errors.js';
import type { LimitOptions } from '../common.js';

/** A grammar, read and checked. */
export interface Grammar {
  readonly warnings: readonly Diagnostic[];
}

export interface Phrase {
  readonly label: string;
  readonly children: readonly (Phrase | string)[];
  /** On a COMP of a deep structure: the rules applied to its clause, ending with the binary one. */
  readonly history?: readonly string[];
}

export interface Derivation {
  readonly words: readonly string[];
  readonly deep: Phrase;
  /** The rules of each cycle, with a clause before the one that contains it. */
  readonly cycles: readonly (readonly string[])[];
  readonly surface: Phrase;
  /** The paper's form: ((tree) history), with an embedded clause's history inside its COMP. */
  readonly description: string;
}

export interface Parse {
  readonly tree: Phrase | string;
  /** The words after the prefix that was parsed. */
  readonly rest: readonly string[];
}

/** What is computed from a grammar, in the paper's notation. */
export interface Listing {
  readonly termtable: readonly string[];
  readonly auxrules: readonly string[];
  readonly inverses: readonly string[];
}

export interface LoadOptions {
  /** The category that the base must have a rule for, if not S1. Only `parse` can do without S1. */
  readonly category?: string | undefined;
}

export interface ParseOptions extends LoadOptions, LimitOptions {}

export interface RulesOptions {
  /** Levels of embedded clauses. */
  readonly depth?: number | undefined;
}

export interface SearchOptions extends RulesOptions, LimitOptions {
  /** Applications of a repeated rule in one cycle. */
  readonly maxRepeats?: number | undefined;
  /** Assume that no clause has more than one COMP. */
  readonly oneComp?: boolean | undefined;
  /** Gets each derivation as it is found. The search waits for a promise. */
  readonly onDerivation?: ((derivation: Derivation) => unknown) | undefined;
  /** Is told, after the search, of each bound that cut it short. */
  readonly onWarning?: ((warning: Diagnostic) => void) | undefined;
}

export interface GenerateOptions extends SearchOptions {
  /** Only sentences of up to so many words, and the shortest first unless they are a sample. */
  readonly maxLength?: number | undefined;
  /** So many different sentences, drawn at random. */
  readonly sample?: number | undefined;
  /** The same seed gives the same sample. */
  readonly seed?: number | undefined;
  /** With `maxLength`: how many words to allow for where rules may delete any number. */
  readonly maxDeleted?: number | undefined;
}

export interface AnalyzeOptions extends SearchOptions {
  readonly skipSingularyTest?: boolean | undefined;
  readonly skipBinaryTest?: boolean | undefined;
  /** Use the file's AUXRULES in place of computed ones. */
  readonly givenAuxrules?: boolean | undefined;
  readonly trace?: ((line: string) => void) | undefined;
}
