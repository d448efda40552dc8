// What run, emit and compare share: a rule set, and the sentences to run it on.
import { type Command, Option } from 'commander';
import type { Program } from '../../rules/compiler/compile.js';
import type { CompileOptions } from '../../rules/compiler/context.js';
import { type RuleSet, loadRules, programOf } from '../../rules/runtime/rule-set.js';
import { stepsOf } from '../../rules/runtime/run.js';
import { inputError } from '../../text/errors.js';
import { listed } from '../../text/wording.js';
import { type InputFlags, withRunFlags } from './flags.js';
import { report } from './output.js';
import { findRuleSet, readRuleFiles } from '../../node/rule-files.js';

export interface JobFlags extends InputFlags, CompileOptions {
  readonly input?: string[];
  readonly ask?: 'yes' | 'no';
}

export interface Job {
  readonly ruleSet: RuleSet;
  readonly program: Program;
  /** Files and folders of trees. */
  readonly input: readonly string[];
}

export function withJobFlags(command: Command): Command {
  command
    .argument('<dir...>', 'a folder of rule files, the files themselves, or a packaged grammar such as passive')
    .option('--input <file...>', "trees in any format, in place of the folder's .is (- is standard input)")
    .addOption(new Option('--ask <answer>', 'the answer to every ask step').choices(['yes', 'no']))
    .option('--no-plan', 'search descriptions in the plain order: slower, with the same results');
  return withRunFlags(command);
}

export function engineOption(description: string): Option {
  return new Option('--engine <name>', description).choices(['tau', 'swi']).default('tau');
}

export function loadJob(paths: readonly string[], flags: JobFlags): Job {
  const files = findRuleSet(paths);
  const ruleSet = loadRules(readRuleFiles(files, flags.encoding));
  ruleSet.warnings.forEach(report);
  const program = programOf(ruleSet, flags);
  stepsOf(program);
  const input = flags.input ?? files.trees;
  if (input.length > 0) return { ruleSet, program, input };
  throw inputError(
    `there are no trees to run on: ${listed(paths, 'and')} has no .is file`,
    'Add one, or give --input FILE.',
  );
}
