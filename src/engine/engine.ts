import { type Callable, type Term, atoms, list, term } from './term.js';
import type { Limits } from '../text/limits.js';
import type { Sentence, Tree } from '../tree/tree.js';
import { type ParameterList, levelOfPart } from '../tree/parameters.js';

/** What the Prolog modules ask of the world outside: the job of read_write_structures. */
export interface Host {
  readings(id: number): Sentence | undefined;
  setReadings(id: number, readings: Sentence): void;
  comment(line: string): void;
  stepEnded(succeeded: boolean, trees: readonly Tree[]): void;
  /** An event of prolog/rules/explanations.pl. */
  event(event: Term, trees: readonly Tree[]): void;
  /** `title` names a rule or grammar: `principle case`. */
  confirm(title: string): boolean | Promise<boolean>;
}

/** A Prolog with modules loaded. Only `Session` uses one. */
export interface Prover {
  /** Proves a goal without variables, once. Throws `Uncaught`, at a limit too. */
  solve(module: string, goal: Callable, maxSteps: number): Promise<boolean>;
  close?(): void;
}

/** Enough for the queries that run no rule. */
export const HOUSEKEEPING_STEPS = 1e9;

/** A Prolog exception that nothing caught. */
export class Uncaught extends Error {
  constructor(
    readonly ball: Term,
    /** The titles of the rule and the innermost grammar that were running, where there was one. */
    readonly running: readonly string[] = [],
  ) {
    super('uncaught Prolog exception');
  }
}

/** The argument of `start_run/1`. */
export function limitsTerm(limits: Limits): Term {
  return list(Object.entries(limits).map(([name, value]: [string, number]) => term('-', name, value)));
}

/** As the register `parameters` has them. */
export function parametersTerm(parameters: ParameterList): Term {
  const terms = parameters.map(({ part, isFinal, names }) =>
    term('parameter', levelOfPart[part], atoms(names), isFinal ? 'final' : 'initial'),
  );
  return list(terms.reverse());
}
