// Runs a program on files of trees.
import { readHeadTable } from '../formats/penn/heads.js';
import { readSentences } from '../formats/read.js';
import type { Program } from '../rules/compiler/compile.js';
import { commandsOf } from '../rules/language/traverse.js';
import type { SentenceResult } from '../rules/runtime/results.js';
import { type RuleSet, programOf, sourcesOf } from '../rules/runtime/rule-set.js';
import { Run, type RunOptions, stepsOf } from '../rules/runtime/run.js';
import { Sentences } from '../rules/runtime/sentences.js';
import { osText } from '../rules/runtime/write-os.js';
import { resultText } from '../rules/runtime/write-text.js';
import { warning } from '../text/errors.js';
import type { Failure } from '../text/failure.js';
import { limitsWith } from '../text/limits.js';
import type { Style } from '../text/style.js';
import type { Tree } from '../tree/tree.js';
import { type ThreadOptions, type TreeWork, workOnFiles } from './threads/tree-work.js';
import type { FileOptions } from './tree-files.js';

export const runFormats = ['text', 'os', 'json'] as const;

export interface RunSetup extends RunOptions, Pick<FileOptions, 'heads'> {
  readonly plan?: boolean | undefined;
  /** Has each result written out, on the thread that found it. */
  readonly view?: Style & { readonly format: (typeof runFormats)[number] };
}

export interface RunOutput {
  /** Without a view. */
  readonly result?: SentenceResult;
  readonly text: string;
  readonly verdicts: readonly boolean[];
  readonly error: Failure | undefined;
}

function outputOf(result: SentenceResult, program: Program, { view }: RunSetup): RunOutput {
  const summary = { verdicts: result.steps.map(({ succeeded }) => succeeded), error: result.error };
  if (!view) return { ...summary, text: '', result };
  if (view.format === 'text') return { ...summary, text: resultText(result, view) };
  return { ...summary, text: view.format === 'os' ? osText(result, program.ruleSet) : JSON.stringify(result) };
}

export function runWork(rules: RuleSet, setup: RunSetup): TreeWork<Tree, RunOutput> {
  const program = programOf(rules, setup);
  const heads = setup.heads && readHeadTable(setup.heads);
  let run: Run | undefined;
  const close = (): void => {
    run?.close();
    run = undefined;
  };
  stepsOf(program);
  return {
    context: { limits: limitsWith(setup.limits), keepGoing: setup.keepGoing },
    read: (lines, context) => readSentences(lines, { ...context, parameters: program.ruleSet.parameters }, heads),
    async *each(sentences, firstId) {
      run ??= await Run.start(program, new Sentences([]), setup);
      try {
        for await (const result of run.each(sentences, firstId)) yield outputOf(result, program, setup);
      } catch (error) {
        // A worker is given more batches, which must not meet what a stopped step left behind.
        close();
        throw error;
      }
    },
    close,
  };
}

/** Why the sentences must be run one after another, if they must. */
function reasonForOrder(program: Program, { ask }: RunOptions): string | undefined {
  const { shareable, definitions, steps } = program.ruleSet;
  if (program.readsOtherSentences) return 'the program reads or changes other sentences';
  if (shareable.size > 0) return 'grammar variables last from one sentence to the next';
  if (program.keepsState) return 'the helpers have directives, or remember things from one sentence to the next';
  const asks = [...steps, ...definitions.flatMap(commandsOf)].some((command) => command.kind === 'call' && command.ask);
  return asks && typeof ask !== 'boolean' ? 'the program asks questions, and there is no --ask' : undefined;
}

export function runOnFiles(
  rules: RuleSet,
  paths: readonly string[],
  options: RunSetup & FileOptions & ThreadOptions,
): AsyncIterable<RunOutput> {
  const { jobs = 1, onWarning, ask, ...rest } = options;
  const reason = jobs > 1 ? reasonForOrder(programOf(rules, options), options) : undefined;
  if (reason) onWarning?.(warning(`the sentences are run in order, on one thread: ${reason}`));
  const setup = { ...rest, ask: typeof ask === 'boolean' ? ask : undefined };
  const order = { kind: 'run', sources: sourcesOf(rules), setup } as const;
  const runs = workOnFiles(runWork(rules, options), order, paths, { ...options, jobs: reason ? 1 : jobs });
  return (async function* () {
    for await (const outputs of runs) yield* outputs;
  })();
}
