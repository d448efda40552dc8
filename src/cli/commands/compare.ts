import type { Command } from 'commander';
import { type Difference, claimOf, compareWithSaved, stepDifference, stepsIn } from '../../rules/runtime/compare.js';
import { readSaved } from '../../rules/runtime/read-os.js';
import type { SentenceResult } from '../../rules/runtime/results.js';
import { runProgram } from '../../rules/runtime/run.js';
import { XbarError, locationOf } from '../../text/errors.js';
import { printable } from '../../text/terminal.js';
import { counted } from '../../text/wording.js';
import { displayName } from '../../node/files.js';
import { limitsOf } from '../io/flags.js';
import { type JobFlags, engineOption, loadJob, withJobFlags } from '../io/job.js';
import { colours, print, report, showProgress } from '../io/output.js';
import { FOUND_DIFFERENCE } from '../io/status.js';
import { readEach } from '../../node/tree-files.js';
import { fileOptionsOf, sentencesOf } from '../io/tree-input.js';

type EngineName = 'tau' | 'swi';
type Runner = (engine: EngineName) => AsyncGenerator<SentenceResult>;

interface CompareFlags extends JobFlags {
  readonly against?: string;
  readonly engine: EngineName;
  readonly anyOrder?: boolean;
}

const engineNames = { tau: 'Tau-Prolog', swi: 'SWI-Prolog' } as const;

async function conclude(
  names: readonly [string, string],
  count: number,
  difference: Difference | undefined,
): Promise<void> {
  if (!difference) return print(`${names[0]} and ${printable(names[1])} agree on ${counted(count, 'sentence')}.\n`);
  const saved = difference.at && locationOf(difference.at);
  const labels = [names[0], saved ? `${saved.file}:${saved.line}` : names[1]].map((name) => `${printable(name)}:`);
  const width = Math.max(...labels.map(({ length }) => length));
  const sides = labels.map((label, index) => `  ${label.padEnd(width)} ${difference.sides[index]}\n`);
  process.exitCode = FOUND_DIFFERENCE;
  await print(`${colours.red('They differ')} first at ${difference.where}:\n${sides.join('')}`);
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

async function compareEngines(start: Runner, anyOrder: boolean): Promise<void> {
  const names = [engineNames.tau, engineNames.swi] as const;
  const [tau, swi] = [start('tau'), start('swi')];
  for (let count = 0; ; count++) {
    const [first, second] = [await nextOf(tau), await nextOf(swi)];
    if (!first || !second) return conclude(names, count, undefined);
    if (first instanceof XbarError && second instanceof XbarError && first.message === second.message) throw first;
    if (first instanceof XbarError || second instanceof XbarError) {
      const side = (outcome: unknown): string =>
        outcome instanceof XbarError ? `error: ${printable(outcome.message)}` : 'no error';
      return conclude(names, count, { where: `sentence ${count + 1}`, sides: [side(first), side(second)] });
    }
    const claims = second.steps.map(claimOf);
    const [difference] = stepsIn(first).flatMap((step) => stepDifference(step, claims[step.index], anyOrder) ?? []);
    if (difference) return conclude(names, count, difference);
    showProgress(count + 1, 'sentence');
  }
}

async function compareSaved(start: Runner, path: string, flags: CompareFlags): Promise<void> {
  const context = { limits: limitsOf(flags), warn: (): void => undefined };
  const saved = [...readEach([path], fileOptionsOf(flags), (lines) => readSaved(lines, context))];
  const results: SentenceResult[] = [];
  for await (const result of start(flags.engine)) showProgress(results.push(result), 'sentence');
  const { difference, reading } = compareWithSaved(results, saved, flags.anyOrder === true);
  if (reading)
    report({
      severity: 'warning',
      message: `${displayName(path)} has no verdict lines, so only trees are compared: ${reading}`,
    });
  await conclude([engineNames[flags.engine], displayName(path)], results.length, difference);
}

async function compare(paths: string[], flags: CompareFlags): Promise<void> {
  const { program, input } = loadJob(paths, flags);
  const sentences = [...sentencesOf(input, flags)];
  const start: Runner = (engine) =>
    runProgram(program, sentences, { engine, limits: limitsOf(flags), ask: flags.ask && flags.ask === 'yes' });
  await (flags.against === undefined
    ? compareEngines(start, flags.anyOrder === true)
    : compareSaved(start, flags.against, flags));
}

export function addCompare(program: Command): void {
  const command = program
    .command('compare')
    .description('run on Tau-Prolog and SWI-Prolog, or against saved results, and show the first difference')
    .option('--against <file>', 'an .os file, or bare lists of trees, in place of the second engine')
    .addOption(engineOption('with --against, the Prolog to run on'))
    .option('--any-order', "ignore the order of a step's trees and comments");
  withJobFlags(command).action(compare);
}
