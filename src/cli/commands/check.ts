import type { Command } from 'commander';
import { checkAllRules } from '../../sentences/check.js';
import { inFileOrder } from '../../rules/runtime/check.js';
import { type Diagnostic, XbarError, warning } from '../../text/errors.js';
import { extensionOf } from '../../text/source.js';
import { counted } from '../../text/wording.js';
import type { Sentence } from '../../tree/tree.js';
import { type InputFlags, withTreeFlags } from '../io/flags.js';
import { print, report } from '../io/output.js';
import { findRuleSet, readRuleFiles } from '../../node/rule-files.js';
import { BAD_INPUT, FOUND_DIFFERENCE } from '../io/status.js';
import { treeFilesOf } from '../../node/tree-files.js';
import { sentencesOf } from '../io/tree-input.js';
import { parametersIn } from '../../rules/language/parsing/parse-imports.js';
import type { ParameterList } from '../../tree/parameters.js';

interface CheckFlags extends InputFlags {
  readonly input?: string[];
  readonly strict?: boolean;
}

/** An error ends the reading of one sentence, or at worst of one file. */
function* readableSentences(
  files: readonly string[],
  flags: CheckFlags,
  found: Diagnostic[],
  parameters: ParameterList,
): Generator<Sentence> {
  const note = (diagnostic: Diagnostic): void => void found.push(diagnostic);
  for (const file of files) {
    try {
      for (const { readings } of sentencesOf([file], flags, { warn: note, recover: note, parameters })) yield readings;
    } catch (error) {
      if (!(error instanceof XbarError)) throw error;
      if (error.location ?? !found.some(({ location }) => location?.file === file)) note(error);
    }
  }
}

async function check(paths: string[], flags: CheckFlags): Promise<void> {
  const { rules, parsing, trees } = findRuleSet(paths);
  const sources = readRuleFiles({ rules: [...rules, ...parsing], parsing, trees }, flags.encoding);
  const found: Diagnostic[] = [];
  const treeFiles = treeFilesOf(flags.input ?? trees, (diagnostic) => found.push(diagnostic));
  if (!rules.some((path) => extensionOf(path) === 'rg'))
    found.push(
      warning('there is no .rg file, so there is no program to run', 'Add one, with a step such as: principle NAME.'),
    );
  const inRules = checkAllRules(sources, readableSentences(treeFiles, flags, found, parametersIn(sources)));
  const all = inFileOrder([...inRules, ...found]);
  all.forEach(report);

  const errors = all.filter(({ severity }) => severity === 'error').length;
  const summary =
    all.length === 0
      ? 'No mistakes found'
      : `${counted(errors, 'error')} and ${counted(all.length - errors, 'warning')}`;
  await print(`${summary} in ${counted(rules.length + parsing.length + treeFiles.length, 'file')}.\n`);
  process.exitCode = errors > 0 ? BAD_INPUT : all.length > 0 && flags.strict ? FOUND_DIFFERENCE : 0;
}

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('find the errors and likely mistakes in a rule set, without running it')
    .argument('<dir...>', 'a folder of rule files, the files themselves, or a packaged grammar')
    .option('--input <file...>', "trees to check, in place of the folder's .is")
    .option('--strict', 'exit with status 1 if there are warnings');
  withTreeFlags(command).action(check);
}
