#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { XbarError } from '../text/errors.js';
import { explainOverflow } from '../text/limits.js';
import { guardOutput } from '../node/files.js';
import { STANDARD_OUTPUT, clearProgress, flush, outputFailed, print, report } from './io/output.js';
import { BAD_INPUT, OUR_FAULT, statusOf } from './io/status.js';

function statusAfter(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  if (error instanceof XbarError) {
    report(error);
    return statusOf(error);
  }
  if (process.env.XBAR_DEBUG) throw error;
  const message = `xbar itself went wrong: ${error instanceof Error ? error.message : String(error)}`;
  report({
    severity: 'error',
    message,
    hint: 'Please report this, with what the command prints when XBAR_DEBUG=1 is set.',
  });
  return OUR_FAULT;
}

guardOutput(STANDARD_OUTPUT);
process.stdout.on('error', outputFailed);
// If messages cannot be written, the status must still tell.
process.stderr.on('error', () => undefined);
// A file that reaches its limit is then a failed write, and does not kill the process.
process.on('SIGXFSZ', () => undefined);

const { version, description } = createRequire(import.meta.url)('../../package.json') as Record<
  'version' | 'description',
  string
>;
const program = new Command('xbar').description(description).version(version).exitOverride();
program
  .configureOutput({ writeOut: (text) => void print(text) })
  .showHelpAfterError('Add --help to see the commands and flags.')
  .addHelpText('after', '\nTo start: xbar run passive');

// Loading every command takes longer than a small job does, so one that is named is loaded alone.
const commands = new Map<string, () => Promise<(program: Command) => void>>([
  ['init', async () => (await import('./commands/init.js')).addInit],
  ['run', async () => (await import('./commands/run.js')).addRun],
  ['parse', async () => (await import('./commands/parse.js')).addParse],
  ['judge', async () => (await import('./commands/judge.js')).addJudge],
  ['check', async () => (await import('./commands/check.js')).addCheck],
  ['fmt', async () => (await import('./commands/fmt.js')).addFmt],
  ['test', async () => (await import('./commands/test.js')).addTest],
  ['search', async () => (await import('./commands/search.js')).addSearch],
  ['rewrite', async () => (await import('./commands/rewrite.js')).addRewrite],
  ['draw', async () => (await import('./commands/draw.js')).addDraw],
  ['convert', async () => (await import('./commands/convert.js')).addConvert],
  ['heads', async () => (await import('./commands/heads.js')).addHeads],
  ['workbench', async () => (await import('./commands/workbench.js')).addWorkbench],
  ['emit', async () => (await import('./commands/emit.js')).addEmit],
  ['compare', async () => (await import('./commands/compare.js')).addCompare],
  ['dg', async () => (await import('./commands/formalisms/dg.js')).addDg],
  ['kernels', async () => (await import('./commands/formalisms/kernels.js')).addKernels],
  ['tg', async () => (await import('./commands/formalisms/tg.js')).addTg],
  ['junction', async () => (await import('./commands/formalisms/junction.js')).addJunction],
]);
const named = commands.get(process.argv[2] ?? '');
for (const load of named ? [named] : commands.values()) (await load())(program);

try {
  await program.parseAsync();
  await flush();
  clearProgress();
} catch (error) {
  await flush();
  process.exitCode = statusAfter(explainOverflow(error));
}
