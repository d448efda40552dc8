import type { Command } from 'commander';
import { displayName } from '../../node/files.js';
import { readEach } from '../../node/tree-files.js';
import { type Comparison, type Saved, compareRuns } from '../../rules/runtime/comparing/compare.js';
import { readSaved } from '../../rules/runtime/read-os.js';
import { printable } from '../../text/terminal.js';
import { counted } from '../../text/wording.js';
import { limitsOf } from '../io/flags.js';
import { type JobFlags, engineOption, loadJob, withJobFlags } from '../io/job.js';
import { colours, print, report, showProgress } from '../io/output.js';
import { FOUND_DIFFERENCE } from '../io/status.js';
import { fileOptionsOf, sentencesOf } from '../io/tree-input.js';
import type { ParameterList } from '../../tree/parameters.js';

interface CompareFlags extends JobFlags {
  readonly against?: string;
  readonly engine: 'tau' | 'swi';
  readonly anyOrder?: boolean;
}

function comparisonText({ names, count, difference }: Comparison): string {
  if (!difference) return `${names[0]} and ${printable(names[1])} agree on ${counted(count, 'sentence')}.\n`;
  const saved = difference.location;
  const labels = [names[0], saved ? `${saved.file}:${saved.line}` : names[1]].map((name) => `${printable(name)}:`);
  const width = Math.max(...labels.map(({ length }) => length));
  const sides = labels.map((label, index) => `  ${label.padEnd(width)} ${difference.sides[index]}\n`);
  return `${colours.red('They differ')} first at ${difference.where}:\n${sides.join('')}`;
}

function savedIn(path: string, flags: CompareFlags, parameters: ParameterList): Saved {
  const context = { limits: limitsOf(flags), warn: (): void => undefined, parameters };
  return {
    name: displayName(path),
    steps: [...readEach([path], fileOptionsOf(flags), (lines) => readSaved(lines, context))],
  };
}

async function compare(paths: string[], flags: CompareFlags): Promise<void> {
  const { program, input } = loadJob(paths, flags);
  const sentences = [...sentencesOf(input, flags, { parameters: program.ruleSet.parameters })];
  const comparison = await compareRuns(program, sentences, {
    engine: flags.engine,
    anyOrder: flags.anyOrder,
    limits: limitsOf(flags),
    ask: flags.ask && flags.ask === 'yes',
    saved: flags.against === undefined ? undefined : savedIn(flags.against, flags, program.ruleSet.parameters),
    onWarning: report,
    onProgress: (count) => showProgress(count, 'sentence'),
  });
  if (comparison.difference) process.exitCode = FOUND_DIFFERENCE;
  await print(comparisonText(comparison));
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
