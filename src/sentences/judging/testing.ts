// Runs the cases of a `.test` file. They may hold plain sentences, so this lies above the parser.
import { readHeadTable } from '../../formats/penn/heads.js';
import type { Program } from '../../rules/compiler/compile.js';
import { differencesOf } from '../../rules/runtime/examples/compare.js';
import type { Example } from '../../rules/runtime/examples/example.js';
import { readExamples } from '../../rules/runtime/examples/read.js';
import { type BestReading, type Outcome, programFor, runExample } from '../../rules/runtime/examples/run.js';
import { updatedText } from '../../rules/runtime/examples/update.js';
import { type ReadOptions, readOptions } from '../../formats/library.js';
import { checkRulesArgument, runOptions } from '../../rules/runtime/library.js';
import { type RuleSet, programOf, parametersOf } from '../../rules/runtime/rule-set.js';
import type { RunOptions } from '../../rules/runtime/run.js';
import { checkOptions, sourceFrom, trueOrFalse } from '../../text/arguments.js';
import { type Diagnostic, XbarError, inputError } from '../../text/errors.js';
import { limitsWith } from '../../text/limits.js';
import type { Source } from '../../text/source.js';
import { canParse, parseOptions, parserOf } from '../library.js';
import type { ParseOptions } from '../parsing.js';
import { guessWarning, spanOf } from '../parsing.js';
import { Judge } from './judge.js';

export interface TestOptions extends ReadOptions, Pick<RunOptions, 'engine' | 'ask'>, Pick<ParseOptions, 'start'> {
  /** Lets expectations be missing, because `updatedText` is to fill them in. */
  readonly update?: boolean | undefined;
}

export interface TestResult {
  readonly title: string;
  readonly file: string;
  readonly line: number;
  readonly passed: boolean;
  /** Each row of a `diff` starts with `-` if it is only expected, `+` if it is only found, or else a space. */
  readonly differences: readonly {
    readonly line: number;
    readonly subject: string;
    readonly diff: readonly string[];
  }[];
  /** An error in a rule, or a limit. It ends this case only. */
  readonly error?: XbarError;
}

/** Each case runs when its result is asked for. */
export interface TestRun extends AsyncIterable<TestResult> {
  /** The file, with what was found in place of each expectation that has so far not been met. */
  updatedText(): string;
}

export const noTestsHint = 'A case in a .test file is a line "# Title", a tree, and a line "==> yes" or "==> no".';

class Cases implements TestRun {
  private readonly stale = new Map<Example, Outcome>();
  private judging: { readonly program: Program; readonly judge: Judge } | undefined;

  constructor(
    private readonly rules: RuleSet,
    private readonly source: Source,
    private readonly programs: ReadonlyMap<Example, Program>,
    private readonly options: RunOptions & ParseOptions,
    private readonly warn: (warning: Diagnostic) => void,
  ) {}

  async *[Symbol.asyncIterator](): AsyncGenerator<TestResult> {
    try {
      for (const [example, program] of this.programs) yield await this.resultOf(example, program);
    } finally {
      this.judging?.judge.close();
    }
  }

  updatedText(): string {
    return updatedText(this.source.text, [...this.stale.values()]);
  }

  private async resultOf(example: Example, program: Program): Promise<TestResult> {
    const heading = { title: example.title, file: example.line.file, line: example.line.number };
    try {
      const outcome = await runExample(example, program, this.options, this.bestReading);
      const differences = differencesOf(outcome).map(({ line, ...rest }) => ({ line: line.number, ...rest }));
      if (differences.length > 0) this.stale.set(example, outcome);
      return { ...heading, passed: differences.length === 0, differences };
    } catch (error) {
      if (!(error instanceof XbarError)) throw error;
      return { ...heading, passed: false, differences: [], error };
    }
  }

  /** An unknown word is an error, or a misspelt sentence would pass for an ungrammatical one. */
  private readonly bestReading: BestReading = async (sentence, program) => {
    if (this.judging?.program !== program) {
      this.judging?.judge.close();
      this.judging = { program, judge: new Judge(parserOf(this.rules, this.options), program, this.options) };
    }
    const { tree, diagnostics, guessed = [] } = await this.judging.judge.judge(sentence);
    const unknown = diagnostics.find((diagnostic) => diagnostic instanceof XbarError);
    if (unknown) throw unknown;
    for (const word of guessed) this.warn(guessWarning(word, spanOf(sentence)));
    return tree;
  };
}

/** Reads a `.test` file at once, and throws if it has a slip. Its cases run as their results are taken. */
export function testRules(rules: RuleSet, tests: Source | string, options: TestOptions = {}): TestRun {
  checkRulesArgument(rules);
  const source = sourceFrom(tests, 'the tests');
  checkOptions(options, { ...readOptions, ...parseOptions, ask: runOptions.ask, update: trueOrFalse });
  const { engine, ask, heads, start, onWarning = (): void => undefined, update = false } = options;
  const limits = limitsWith(options.limits);
  const parser = start !== undefined || canParse(rules) ? parserOf(rules, { start }) : undefined;
  const takesWords = parser !== undefined;
  parser?.warnings.forEach((each) => onWarning(each));
  const context = {
    limits,
    warn: onWarning,
    heads: heads && readHeadTable(heads),
    takesWords,
    allowsGaps: update,
    parameters: parametersOf(rules),
  };
  const examples = readExamples(source, context);
  if (examples.length === 0) throw inputError(`${source.name} holds no cases`, noTestsHint);
  const programs = new Map(
    examples.map((example) => [example, programFor(example, programOf(rules), parser?.decidesAlone)]),
  );
  return new Cases(rules, source, programs, { engine, ask, limits, heads, start }, onWarning);
}
