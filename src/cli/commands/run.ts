import { type Command, Option } from 'commander';
import { JsonArray } from '../../formats/write.js';
import { STANDARD_INPUT } from '../../node/files.js';
import { runFormats, runOnFiles } from '../../node/running.js';
import { stepTitles } from '../../rules/runtime/write-os.js';
import { Tally } from '../../rules/runtime/write-text.js';
import { Asker } from '../io/ask.js';
import { type CorpusFlags, namingKeepGoing, reportFailure, withCorpusFlags } from '../io/going-on.js';
import { type JobFlags, engineOption, loadJob, withJobFlags } from '../io/job.js';
import { print, showProgress, style } from '../io/output.js';
import { fileOptionsOf } from '../io/tree-input.js';

interface RunFlags extends JobFlags, CorpusFlags {
  readonly format: (typeof runFormats)[number];
  readonly engine: 'tau' | 'swi';
}

async function run(paths: string[], flags: RunFlags): Promise<void> {
  const { ruleSet, program, input } = loadJob(paths, flags);
  const { format, jobs, keepGoing, engine, explain, explainPlan, plan } = flags;
  const asker = new Asker();
  const ask = flags.ask ? flags.ask === 'yes' : input.includes(STANDARD_INPUT) ? undefined : asker.ask;
  const options = {
    ...fileOptionsOf(flags),
    jobs,
    keepGoing,
    engine,
    explain,
    explainPlan,
    plan,
    ask,
    view: { ...style, format },
  };
  const outputs = runOnFiles(ruleSet, input, options);
  const [tally, array] = [new Tally(stepTitles(program.ruleSet.steps)), new JsonArray()];
  let count = 0;
  try {
    for await (const { text, verdicts, error } of outputs) {
      tally.add(verdicts);
      await print(format === 'json' ? array.element(text) : text);
      if (error) await reportFailure(error);
      showProgress(++count, 'sentence');
    }
  } catch (error) {
    throw namingKeepGoing(error, flags);
  } finally {
    asker.close();
  }
  if (format !== 'os') await print(format === 'json' ? array.end() : tally.text(style));
}

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description("run a rule set's program on trees")
    .addOption(new Option('--format <format>', 'how to print the results').choices(runFormats).default('text'))
    .option('--explain', 'say why each step succeeded or failed')
    .option('--explain-plan', 'show the order in which each rule searched, and where its steps went')
    .addOption(engineOption('the Prolog to run on'));
  withJobFlags(withCorpusFlags(command)).action(run);
}
