// Runs a program on both engines, or against saved results, up to the first difference.
import type { LocatedSentence } from '../../../formats/reading.js';
import { checkOptions, isSource, trueOrFalse } from '../../../text/arguments.js';
import { type Diagnostic, type Location, XbarError, locationOf, warning } from '../../../text/errors.js';
import { limitsWith } from '../../../text/limits.js';
import { type Source, linesOf } from '../../../text/source.js';
import { printable } from '../../../text/terminal.js';
import type { Sentence, Tree } from '../../../tree/tree.js';
import type { Program } from '../../compiler/compile.js';
import { checkedSentences, readOptions } from '../../../formats/library.js';
import { checkRulesArgument, runOptions } from '../library.js';
import { type SavedStep, readSaved } from '../read-os.js';
import type { SentenceResult } from '../results.js';
import { type RuleSet, programOf } from '../rule-set.js';
import { type RunOptions, runProgram } from '../run.js';
import { type Difference, claimOf, compareWithSaved, stepDifference, stepsIn } from './differences.js';

export interface CompareOptions extends Pick<RunOptions, 'engine' | 'limits' | 'ask'> {
  /** An `.os` file, or bare lists of trees, in place of the second engine. */
  readonly against?: Source | undefined;
  /** Ignores the order of a step's trees and comments. */
  readonly anyOrder?: boolean | undefined;
  readonly onWarning?: ((warning: Diagnostic) => void) | undefined;
}

export interface Comparison {
  /** Two engines, or an engine and a file. */
  readonly names: readonly [string, string];
  /** How many sentences were compared. */
  readonly count: number;
  /** The first, if there is one. `location` is its place in the saved results. */
  readonly difference?: {
    readonly where: string;
    readonly sides: readonly [string, string];
    readonly location?: Location;
  };
}

/** Saved results, as they were read. */
export interface Saved {
  readonly name: string;
  readonly steps: readonly SavedStep[];
}

interface Settings extends Omit<CompareOptions, 'against'> {
  readonly saved?: Saved | undefined;
  readonly onProgress?: (count: number) => void;
}

type Runner = (engine: 'tau' | 'swi') => AsyncGenerator<SentenceResult>;

const engineNames = { tau: 'Tau-Prolog', swi: 'SWI-Prolog' } as const;

function comparison(names: Comparison['names'], count: number, found?: Difference): Comparison {
  if (!found) return { names, count };
  const { where, sides, at } = found;
  return { names, count, difference: { where, sides, ...(at && { location: locationOf(at) }) } };
}

/** The next sentence's results, or the error in a rule that ended the run. */
async function nextOf(results: AsyncGenerator<SentenceResult>): Promise<SentenceResult | XbarError | undefined> {
  try {
    const next = await results.next();
    return next.done ? undefined : next.value;
  } catch (error) {
    if (error instanceof XbarError && error.kind === 'input') return error;
    throw error;
  }
}

async function compareEngines(start: Runner, { anyOrder = false, onProgress }: Settings): Promise<Comparison> {
  const names = [engineNames.tau, engineNames.swi] as const;
  const [tau, swi] = [start('tau'), start('swi')];
  try {
    for (let count = 1; ; count++) {
      const [first, second] = [await nextOf(tau), await nextOf(swi)];
      if (!first || !second) return comparison(names, count - 1);
      if (first instanceof XbarError && second instanceof XbarError && first.message === second.message) throw first;
      if (first instanceof XbarError || second instanceof XbarError) {
        const side = (outcome: unknown): string =>
          outcome instanceof XbarError ? `error: ${printable(outcome.message)}` : 'no error';
        return comparison(names, count, { where: `sentence ${count}`, sides: [side(first), side(second)] });
      }
      const claims = second.steps.map(claimOf);
      const [difference] = stepsIn(first).flatMap((step) => stepDifference(step, claims[step.index], anyOrder) ?? []);
      if (difference) return comparison(names, count, difference);
      onProgress?.(count);
    }
  } finally {
    await Promise.all([tau.return(undefined), swi.return(undefined)]);
  }
}

async function compareSaved(start: Runner, { name, steps }: Saved, settings: Settings): Promise<Comparison> {
  const { engine = 'tau', anyOrder = false, onProgress, onWarning } = settings;
  const results: SentenceResult[] = [];
  for await (const result of start(engine)) {
    results.push(result);
    onProgress?.(results.length);
  }
  const { difference, reading } = compareWithSaved(results, steps, anyOrder);
  if (reading) onWarning?.(warning(`${name} has no verdict lines, so only trees are compared: ${reading}`));
  return comparison([engineNames[engine], name], results.length, difference);
}

export function compareRuns(
  program: Program,
  input: Iterable<LocatedSentence>,
  settings: Settings,
): Promise<Comparison> {
  const sentences = [...input];
  const { limits, ask, saved } = settings;
  const start: Runner = (engine) => runProgram(program, sentences, { engine, limits, ask });
  return saved ? compareSaved(start, saved, settings) : compareEngines(start, settings);
}

/** Runs a rule set on Tau-Prolog and on SWI-Prolog, or against saved results, and gives the first difference. */
export async function compare(
  rules: RuleSet,
  sentences: Iterable<Sentence | Tree>,
  options: CompareOptions = {},
): Promise<Comparison> {
  checkRulesArgument(rules);
  checkOptions(options, {
    engine: runOptions.engine,
    limits: runOptions.limits,
    ask: runOptions.ask,
    against: ['{ name, text }', isSource],
    anyOrder: trueOrFalse,
    onWarning: readOptions.onWarning,
  });
  const { against } = options;
  const limits = limitsWith(options.limits);
  const saved = against && {
    name: against.name,
    steps: [
      ...readSaved(linesOf(against), {
        limits,
        warn: () => undefined,
        parameters: programOf(rules).ruleSet.parameters,
      }),
    ],
  };
  return compareRuns(
    programOf(rules),
    checkedSentences(sentences, limits, false, programOf(rules).ruleSet.parameters),
    { ...options, saved },
  );
}
