import type { RuleKind } from '../language/syntax.js';
import type { Failure } from '../../text/failure.js';
import type { Tree } from '../../tree/tree.js';
import type { Explanation } from './explaining/explanation.js';
import type { PlanExplanation } from './explaining/plan-explanation.js';

/** What one step of the program did with one sentence. */
export interface StepResult {
  readonly kind: RuleKind;
  readonly name: string;
  readonly succeeded: boolean;
  /** Only if an `ask` step was answered with no. It has then succeeded, by doing nothing. */
  readonly declined?: true;
  /** A line each, in order. */
  readonly comments: readonly string[];
  readonly trees: readonly Tree[];
  /** Only if a `forEvery` principle did not hold. `place` counts the tree's places from 0, in the order of matching. */
  readonly faults?: readonly { readonly principle: string; readonly tree: Tree; readonly place: number }[];
  /** Only if the run was asked to explain. */
  readonly explanation?: Explanation;
  /** Only if the run was asked to explain its plan. One for each rule and relation that ran. */
  readonly plans?: readonly PlanExplanation[];
}

export interface SentenceResult {
  /** Counts from 1. */
  readonly id: number;
  /** The readings that the program started with. */
  readonly readings: readonly Tree[];
  /** One for each step that calls a rule or grammar. */
  readonly steps: readonly StepResult[];
  /** Only with `keepGoing`: what stopped this sentence. `steps` then has those that were finished. */
  readonly error?: Failure;
}
