import { type Command, Option } from 'commander';
import { JsonArray } from '../../formats/write.js';
import { commandsOf } from '../../rules/language/traverse.js';
import type { SentenceResult } from '../../rules/runtime/results.js';
import { runProgram } from '../../rules/runtime/run.js';
import { warning } from '../../text/errors.js';
import { Asker } from '../io/ask.js';
import { STANDARD_INPUT } from '../../node/files.js';
import { limitsOf, positiveInteger } from '../io/flags.js';
import { type Job, type JobFlags, engineOption, loadJob, withJobFlags } from '../io/job.js';
import { runOnWorkers } from '../../node/jobs.js';
import { print, report, showProgress } from '../io/output.js';
import { type RunFormat, rendered, runFormats } from '../../node/results.js';
import { TextReport } from '../io/text-report.js';
import { sentencesOf } from '../io/tree-input.js';

interface RunFlags extends JobFlags {
  readonly format: RunFormat;
  readonly engine: 'tau' | 'swi';
  readonly jobs: number;
}

async function printResults(results: AsyncIterable<SentenceResult | string>, format: RunFormat): Promise<void> {
  const [text, array] = [new TextReport(), new JsonArray()];
  let count = 0;
  for await (const result of results) {
    const piece = typeof result === 'string' ? result : rendered(result, format);
    await print(typeof piece !== 'string' ? text.sentence(piece) : format === 'json' ? array.element(piece) : piece);
    showProgress(++count, 'sentence');
  }
  await print(format === 'json' ? array.end() : text.summary());
}

/** Why the sentences must be run one after another, if they must. */
function reasonForOrder({ program }: Job, flags: RunFlags): string | undefined {
  const { shareable, definitions, steps } = program.ruleSet;
  if (program.readsOtherSentences) return 'the program reads or changes other sentences';
  if (shareable.size > 0) return 'grammar variables last from one sentence to the next';
  const asks = [...steps, ...definitions.flatMap(commandsOf)].some((command) => command.kind === 'call' && command.ask);
  return asks && !flags.ask ? 'the program asks questions, and there is no --ask' : undefined;
}

async function run(paths: string[], flags: RunFlags): Promise<void> {
  const job = loadJob(paths, flags);
  const { format, jobs, engine, explain, plan } = flags;
  const sentences = sentencesOf(job.input, flags);
  const options = { limits: limitsOf(flags), ask: flags.ask && flags.ask === 'yes', engine, explain, plan };
  const reason = jobs > 1 ? reasonForOrder(job, flags) : undefined;
  if (reason) report(warning(`the sentences are run in order, on one thread: ${reason}`));
  else if (jobs > 1)
    return printResults(runOnWorkers({ sources: job.sources, options, format }, sentences, jobs), format);
  const asker = new Asker();
  const ask = options.ask ?? (job.input.includes(STANDARD_INPUT) ? undefined : asker.ask);
  try {
    await printResults(runProgram(job.program, sentences, { ...options, ask }), format);
  } finally {
    asker.close();
  }
}

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description("run a rule set's program on trees")
    .addOption(new Option('--format <format>', 'how to print the results').choices(runFormats).default('text'))
    .option('--explain', 'say why each step succeeded or failed')
    .option('--jobs <n>', 'how many threads run sentences; the output is the same', positiveInteger, 1)
    .addOption(engineOption('the Prolog to run on'));
  withJobFlags(command).action(run);
}
