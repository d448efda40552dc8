import type { Command } from 'commander';
import { emitProgram } from '../../rules/runtime/emit.js';
import { limitsOf } from '../io/flags.js';
import { type JobFlags, loadJob, withJobFlags } from '../io/job.js';
import { print } from '../io/output.js';
import { sentencesOf } from '../io/tree-input.js';

async function emit(paths: string[], flags: JobFlags): Promise<void> {
  const { program, input } = loadJob(paths, flags);
  for (const piece of emitProgram(
    program,
    sentencesOf(input, flags, { parameters: program.ruleSet.parameters }),
    limitsOf(flags),
    flags.ask && flags.ask === 'yes',
  ))
    await print(piece);
}

export function addEmit(program: Command): void {
  withJobFlags(program.command('emit').description('print one Prolog file that swipl runs without xbar')).action(emit);
}
