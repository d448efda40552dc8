import { realpathSync } from 'node:fs';
import type { Command } from 'commander';
import { isOneOf } from '../../rules/language/keywords.js';
import { formatRules, laidOutExtensions } from '../../rules/language/layout/format.js';
import { XbarError, inputError } from '../../text/errors.js';
import { extensionOf } from '../../text/source.js';
import { printable } from '../../text/terminal.js';
import { listed } from '../../text/wording.js';
import { STANDARD_INPUT, kindOf, readSource } from '../../node/files.js';
import { withEncoding } from '../io/flags.js';
import { print, report } from '../io/output.js';
import { findRuleSet } from '../../node/rule-files.js';
import { BAD_INPUT, FOUND_DIFFERENCE } from '../io/status.js';
import { Rewritable } from '../../node/write-file.js';

interface FmtFlags {
  readonly check?: boolean;
  readonly encoding?: string;
}

function filesToLayOut(paths: readonly string[], { check }: FmtFlags): string[] {
  const files = paths.flatMap((path) => {
    if (kindOf(path) === 'file') return [path];
    const { rules } = findRuleSet([path]);
    if (check || kindOf(path)) return rules;
    throw inputError(
      `${path} is a packaged grammar, which fmt does not rewrite`,
      'Give --check, or lay out a copy of its folder.',
    );
  });
  const wanted = files.filter((path) => isOneOf(laidOutExtensions, extensionOf(path)));
  // A file that is named twice, perhaps through a link, is written once.
  const targets = wanted.map((path) => (kindOf(path) ? realpathSync(path) : path));
  if (wanted.length > 0) return wanted.filter((_, index) => targets.indexOf(targets[index] ?? '') === index);
  throw inputError(`there is nothing to lay out in ${listed(paths, 'or')}`, 'fmt lays out .rl, .gr and .rg files.');
}

async function formatStandardInput({ check, encoding }: FmtFlags): Promise<void> {
  const source = readSource(STANDARD_INPUT, encoding);
  const text = formatRules(source);
  if (!check) return print(text);
  if (text.replace(/\n$/, '') === source.text) return;
  process.exitCode = FOUND_DIFFERENCE;
  await print(`${source.name}\n`);
}

async function fmt(paths: string[], flags: FmtFlags): Promise<void> {
  if (paths.includes(STANDARD_INPUT)) {
    if (paths.length === 1) return formatStandardInput(flags);
    throw inputError('standard input cannot be laid out along with files', 'Give - alone.');
  }
  const changes: { readonly file: Rewritable; readonly text: string }[] = [];
  const errors: XbarError[] = [];
  for (const path of filesToLayOut(paths, flags)) {
    try {
      const file = new Rewritable(path, flags.encoding);
      const text = formatRules(file);
      if (file.differsFrom(text)) changes.push({ file, text });
    } catch (error) {
      if (!(error instanceof XbarError)) throw error;
      errors.push(error);
    }
  }
  if (errors.length > 0) {
    errors.forEach(report);
    process.exitCode = BAD_INPUT;
    return;
  }
  for (const { file, text } of changes) {
    if (flags.check) process.exitCode = FOUND_DIFFERENCE;
    else await file.rewrite(text, report);
    await print(`${printable(file.name)}\n`);
  }
}

export function addFmt(program: Command): void {
  const command = program
    .command('fmt')
    .description('lay out rule files, and list those that changed')
    .argument('<dir...>', 'folders of rule files, or the files themselves (- is standard input to standard output)')
    .option('--check', 'write nothing: list the files that would change, and exit with 1 if there are any');
  withEncoding(command).action(fmt);
}
