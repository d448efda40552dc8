import { type Command, Option } from 'commander';
import { readSource } from '../../node/files.js';
import { loadFolder } from '../../node/rule-files.js';
import { type Suite, suitesOf } from '../../node/test-files.js';
import { Rewritable } from '../../node/write-file.js';
import { type TestResult, type TestRun, testRules } from '../../sentences/judging/testing.js';
import type { Diagnostic } from '../../text/errors.js';
import { printable } from '../../text/terminal.js';
import { type InputFlags, limitsOf, withLimits, withRunFlags } from '../io/flags.js';
import { engineOption } from '../io/job.js';
import { clearProgress, colours, flush, print, report, showProgress } from '../io/output.js';
import { startOption } from '../io/sentence-input.js';
import { FOUND_DIFFERENCE, noteFailure } from '../io/status.js';

interface TestFlags extends InputFlags {
  readonly update?: boolean;
  readonly start?: string;
  readonly engine: 'tau' | 'swi';
  readonly ask?: 'yes' | 'no';
}

interface TestFile {
  readonly file: Rewritable;
  readonly run: TestRun;
}

function readSuite({ rules: paths, testFiles }: Suite, flags: TestFlags): TestFile[] {
  const { encoding, engine, update, start } = flags;
  const rules = loadFolder(paths, { encoding });
  rules.warnings.forEach(report);
  // Each file is told of the warnings about the lexicon.
  const told = new Set<Diagnostic>();
  const onWarning = (warning: Diagnostic): void => {
    if (told.size < told.add(warning).size) report(warning);
  };
  const heads = flags.heads === undefined ? undefined : readSource(flags.heads, encoding);
  const options = {
    limits: limitsOf(flags),
    engine,
    ask: flags.ask && flags.ask === 'yes',
    heads,
    update,
    start,
    onWarning,
  };
  return testFiles.map((path) => {
    const file = new Rewritable(path, encoding);
    return { file, run: testRules(rules, file, options) };
  });
}

function heading(label: string, { file, line, title }: TestResult): string {
  return `${printable(file)}:${line}: ${label} ${printable(title)}\n`;
}

function failureText(result: TestResult): string {
  const tints: Readonly<Record<string, typeof colours.red>> = { '-': colours.red, '+': colours.green };
  const texts = result.differences.map(({ line, subject, diff }) => {
    const rows = diff.map((row) => `  ${(tints[row.charAt(0)] ?? String)(row)}\n`);
    return `${heading(colours.red('failed:'), { ...result, line })}  ${subject} (- expected, + found):\n${rows.join('')}\n`;
  });
  return texts.join('');
}

async function test(paths: string[], flags: TestFlags): Promise<void> {
  // Every file is read first, so that a slip in the last does not wait for a long run.
  const files = suitesOf([...new Set(paths)], flags.update === true).flatMap((suite) => readSuite(suite, flags));
  let [passed, failed] = [0, 0];
  for (const { file, run } of files) {
    const stale: TestResult[] = [];
    for await (const result of run) {
      if (result.error) {
        await print(heading(colours.red('stopped:'), result));
        await flush();
        report(result.error);
        noteFailure(result.error);
      } else if (!flags.update) await print(failureText(result));
      else if (!result.passed) stale.push(result);
      if (result.passed || (flags.update && !result.error)) passed++;
      else failed++;
      showProgress(passed + failed, 'case');
    }
    if (stale.length > 0) await file.rewrite(run.updatedText(), report);
    for (const result of stale) await print(heading('updated:', result));
  }
  clearProgress();
  if (failed > 0) process.exitCode ??= FOUND_DIFFERENCE;
  await print(`${passed} passed, ${failed} failed\n`);
}

export function addTest(program: Command): void {
  const command = program
    .command('test')
    .description("run a rule set's own examples, from its .test files")
    .argument('<dir...>', 'folders of rule files, .test files, or a packaged grammar such as passive')
    .option('--update', 'rewrite the expectations that are missing or not met')
    .addOption(new Option('--ask <answer>', 'the answer to every ask step').choices(['yes', 'no']))
    .addOption(startOption())
    .addOption(engineOption('the Prolog to run on'));
  withLimits(withRunFlags(command), ['words', 'readings']).action(test);
}
