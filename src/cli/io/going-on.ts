// What run, search and judge share: threads, and going on past a sentence that fails.
import type { Command } from 'commander';
import { XbarError } from '../../text/errors.js';
import { type Failure, canGoOnAfter } from '../../text/failure.js';
import { positiveInteger } from './flags.js';
import { flush, report } from './output.js';
import { statusOf } from './status.js';

export interface CorpusFlags {
  readonly jobs: number;
  readonly keepGoing?: boolean;
}

export function withCorpusFlags(
  command: Command,
  keepGoing = 'report a limit or an error on one sentence, mark it, and go on',
): Command {
  return command
    .option('--jobs <n>', 'how many threads do the work; the output is the same', positiveInteger, 1)
    .option('--keep-going', keepGoing);
}

/** The first failure sets the status, as it would have if it had ended the run. */
export async function reportFailure(failure: Failure): Promise<void> {
  process.exitCode ??= statusOf(failure);
  await flush();
  report(failure);
}

/** Names the flag in an error that ends the run for want of it. */
export function namingKeepGoing(error: unknown, { keepGoing }: CorpusFlags): unknown {
  // To go on past a wrong encoding would lose the whole file.
  if (keepGoing || !canGoOnAfter(error) || error.hint?.includes('--encoding')) return error;
  const hint = `${error.hint ?? ''} --keep-going goes on with the other sentences.`.trim();
  return new XbarError(error.kind, error.message, hint, error.location);
}
