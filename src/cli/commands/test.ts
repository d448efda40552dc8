import { dirname } from 'node:path';
import { type Command, Option } from 'commander';
import type { Program } from '../../rules/compiler/compile.js';
import { readHeadTable } from '../../formats/penn/heads.js';
import { bestReadingBy } from '../../sentences/judging/examples.js';
import { type Difference, differencesOf } from '../../rules/runtime/examples/compare.js';
import type { Example } from '../../rules/runtime/examples/example.js';
import { readExamples } from '../../rules/runtime/examples/read.js';
import { type BestReading, type Outcome, programFor, runExample } from '../../rules/runtime/examples/run.js';
import { updatedText } from '../../rules/runtime/examples/update.js';
import { programOf } from '../../rules/runtime/rule-set.js';
import type { RunOptions } from '../../rules/runtime/run.js';
import { XbarError, inputError } from '../../text/errors.js';
import { type Line, extensionOf } from '../../text/source.js';
import { printable } from '../../text/terminal.js';
import { listed } from '../../text/wording.js';
import { STANDARD_INPUT, filesIn, kindOf, missing, readSource } from '../../node/files.js';
import { type InputFlags, limitsOf, withLimits, withRunFlags } from '../io/flags.js';
import { engineOption } from '../io/job.js';
import { clearProgress, colours, flush, print, report, showProgress } from '../io/output.js';
import { type RuleSetFiles, findRuleSet, loadRuleFiles } from '../../node/rule-files.js';
import { loadParserFiles } from '../io/sentence-input.js';
import { BAD_INPUT, FOUND_DIFFERENCE, LIMIT_REACHED } from '../io/status.js';
import { Rewritable } from '../../node/write-file.js';

interface TestFlags extends InputFlags {
  readonly update?: boolean;
  readonly engine: 'tau' | 'swi';
  readonly ask?: 'yes' | 'no';
}

interface Suite {
  readonly ruleFiles: RuleSetFiles;
  readonly testFiles: readonly string[];
}

interface TestFile {
  readonly file: Rewritable;
  readonly bestReading: BestReading | undefined;
  readonly cases: readonly { readonly example: Example; readonly program: Program }[];
}

const isTestFile = (path: string): boolean => extensionOf(path) === 'test' && kindOf(path) !== 'folder';
const noTestsHint = 'A case in a .test file is a line "# Title", a tree, and a line "==> yes" or "==> no".';

function suiteBeside(paths: readonly string[], { update }: TestFlags): Suite {
  const ruleFiles = findRuleSet(paths);
  if (update && !paths.every(kindOf)) {
    const message = `${listed(paths, 'and')} is a packaged grammar, which --update does not rewrite`;
    throw inputError(message, 'Work on a copy of its folder.');
  }
  const folders = new Set(ruleFiles.rules.map((path) => dirname(path)));
  const testFiles = [...folders].flatMap((folder) => filesIn(folder)).filter(isTestFile);
  if (testFiles.length === 0)
    throw inputError(`there are no .test files in ${listed([...folders], 'or')}`, noTestsHint);
  return { ruleFiles, testFiles };
}

/** Each folder is a rule set of its own. Test files that are named go with the rules that are named, or else their folder's. */
function suitesOf(paths: readonly string[], flags: TestFlags): Suite[] {
  if (paths.includes(STANDARD_INPUT))
    throw inputError('tests cannot come from standard input', 'Save them in a .test file.');
  const testFiles = paths.filter(isTestFile);
  const others = paths.filter((path) => !isTestFile(path));
  for (const path of testFiles) if (!kindOf(path)) throw missing(path);
  if (others.length === 0)
    return testFiles.map((path) => ({ ruleFiles: findRuleSet([dirname(path)]), testFiles: [path] }));
  if (testFiles.length > 0) return [{ ruleFiles: findRuleSet(others), testFiles }];
  const together = others.some((path) => kindOf(path) === 'file');
  return (together ? [others] : others.map((path) => [path])).map((group) => suiteBeside(group, flags));
}

function readSuite({ ruleFiles, testFiles }: Suite, flags: TestFlags, options: RunOptions): TestFile[] {
  const program = programOf(loadRuleFiles(ruleFiles, flags.encoding));
  const heads = flags.heads === undefined ? undefined : readHeadTable(readSource(flags.heads, flags.encoding));
  const takesWords = ruleFiles.parsing.length > 0;
  const bestReading = takesWords ? bestReadingBy(loadParserFiles(ruleFiles, flags.encoding), options) : undefined;
  const context = { limits: limitsOf(flags), warn: report, heads, takesWords, allowsGaps: flags.update === true };
  return testFiles.map((path) => {
    const file = new Rewritable(path, flags.encoding);
    const examples = readExamples(file, context);
    if (examples.length === 0) throw inputError(`${path} holds no cases`, noTestsHint);
    return {
      file,
      bestReading,
      cases: examples.map((example) => ({ example, program: programFor(example, program) })),
    };
  });
}

function heading({ file, number }: Line, label: string, { title }: Example): string {
  return `${printable(file)}:${number}: ${label} ${printable(title)}\n`;
}

function failureText(example: Example, { line, subject, diff }: Difference): string {
  const tints: Readonly<Record<string, typeof colours.red>> = { '-': colours.red, '+': colours.green };
  const rows = diff.map((row) => `  ${(tints[row.charAt(0)] ?? String)(row)}\n`);
  return `${heading(line, colours.red('failed:'), example)}  ${subject} (- expected, + found):\n${rows.join('')}\n`;
}

class TestRun {
  passed = 0;
  failed = 0;
  private readonly errors: XbarError[] = [];

  constructor(
    private readonly options: RunOptions,
    private readonly updates: boolean,
  ) {}

  get status(): number {
    if (this.errors.length > 0) return this.errors.every(({ kind }) => kind === 'limit') ? LIMIT_REACHED : BAD_INPUT;
    return this.failed > 0 ? FOUND_DIFFERENCE : 0;
  }

  async file({ file, bestReading, cases }: TestFile): Promise<void> {
    const stale: Outcome[] = [];
    for (const { example, program } of cases) {
      showProgress(this.passed + this.failed, 'case');
      const outcome = await this.outcomeOf(example, program, bestReading);
      const differences = outcome ? differencesOf(outcome) : [];
      if (outcome && (this.updates || differences.length === 0)) this.passed++;
      else this.failed++;
      if (!this.updates) await print(differences.map((difference) => failureText(example, difference)).join(''));
      else if (outcome && differences.length > 0) stale.push(outcome);
    }
    if (stale.length > 0) file.rewrite(updatedText(file.text, stale), report);
    for (const { example } of stale) await print(heading(example.line, 'updated:', example));
  }

  /** An error in a rule, or a limit, ends this case only. */
  private async outcomeOf(example: Example, program: Program, bestReading?: BestReading): Promise<Outcome | undefined> {
    try {
      return await runExample(example, program, this.options, bestReading);
    } catch (error) {
      if (!(error instanceof XbarError)) throw error;
      this.errors.push(error);
      await print(heading(example.line, colours.red('stopped:'), example));
      await flush();
      report(error);
      return undefined;
    }
  }
}

async function test(paths: string[], flags: TestFlags): Promise<void> {
  const options = { limits: limitsOf(flags), engine: flags.engine, ask: flags.ask && flags.ask === 'yes' };
  // Every file is read first, so that a slip in the last does not wait for a long run.
  const files = suitesOf([...new Set(paths)], flags).flatMap((suite) => readSuite(suite, flags, options));
  const run = new TestRun(options, flags.update === true);
  for (const file of files) await run.file(file);
  clearProgress();
  process.exitCode = run.status;
  await print(`${run.passed} passed, ${run.failed} failed\n`);
}

export function addTest(program: Command): void {
  const command = program
    .command('test')
    .description("run a rule set's own examples, from its .test files")
    .argument('<dir...>', 'folders of rule files, .test files, or a packaged grammar such as passive')
    .option('--update', 'rewrite the expectations that are missing or not met')
    .addOption(new Option('--ask <answer>', 'the answer to every ask step').choices(['yes', 'no']))
    .addOption(engineOption('the Prolog to run on'));
  withLimits(withRunFlags(command), ['words', 'readings']).action(test);
}
