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

export interface Reading {
  readonly kernels: readonly Kernel[];
  readonly references: readonly Reference[];
}

export interface DecomposeOptions extends LimitOptions {
  readonly trace?: ((line: string) => void) | undefined;
}
