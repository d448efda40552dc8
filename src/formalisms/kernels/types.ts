// What the library takes and gives. Nothing here refers to the engine, whose types users must not need.
import type { Diagnostic } from '../../text/errors.js';
import type { LimitOptions } from '../common.js';

/** Strings and a dictionary, read and checked. */
export interface Grammar {
  readonly warnings: readonly Diagnostic[];
}

export interface Kernel {
  /** Counts from 1. Other kernels refer to it in sharp brackets. */
  readonly line: number;
  readonly kernel: string;
  readonly transformation: string;
  readonly carrier: string;
}

export interface Reference {
  readonly word: string;
  readonly antecedents: readonly string[];
}

/** A word that no dictionary or lexicon lists, and the class that a reading takes it to have. */
export interface Guess {
  readonly word: string;
  readonly class: string;
}

export interface Reading {
  readonly kernels: readonly Kernel[];
  readonly references: readonly Reference[];
  readonly guesses?: readonly Guess[];
  /** The less it weighs, the likelier it is. */
  readonly weight?: number;
}

export interface DecomposeOptions extends LimitOptions {
  /** Every reading, and not only the likely ones. */
  readonly all?: boolean | undefined;
  /** So many of the likeliest readings, however unlikely. */
  readonly top?: number | undefined;
  /** Is told how far a sentence without a reading got, and when likely readings are left out. */
  readonly onWarning?: ((warning: Diagnostic) => void) | undefined;
  readonly trace?: ((line: string) => void) | undefined;
}
