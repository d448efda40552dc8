import { setFlagsFromString } from 'node:v8';
import { type Command, Option } from 'commander';
import { type JudgeOutput, judgeLines } from '../../node/judging.js';
import { loadFolder } from '../../node/rule-files.js';
import { Agreement } from '../../sentences/judging/lists.js';
import { parserOf } from '../../sentences/library.js';
import { withLimits } from '../io/flags.js';
import { type CorpusFlags, withCorpusFlags } from '../io/going-on.js';
import { engineOption } from '../io/job.js';
import { print, printLines, report, style, tell } from '../io/output.js';
import {
  type SentenceFlags,
  areTyped,
  linesToAnswer,
  parseOptionsOf,
  printAnswers,
  withSentences,
} from '../io/sentence-input.js';

interface JudgeFlags extends SentenceFlags, CorpusFlags {
  readonly format: 'text' | 'json' | 'csv';
  readonly off?: string[];
  readonly explain?: boolean;
  readonly ask?: 'yes' | 'no';
}

async function judge(path: string, sentences: string[], flags: JudgeFlags): Promise<void> {
  const { off, explain, encoding, format } = flags;
  const options = { ...parseOptionsOf(flags), off, explain, ask: flags.ask && flags.ask === 'yes' };
  const rules = loadFolder(path, { encoding });
  [...parserOf(rules, options).warnings, ...rules.warnings].forEach(report);
  // Some charts are kept, so V8 would make every chart among its old objects, and let the dead ones pile up there.
  setFlagsFromString('--no-allocation-site-pretenuring');
  setFlagsFromString('--heap-growing-percent=60');
  const jobs = areTyped(sentences) ? 1 : flags.jobs;
  const answers = judgeLines(rules, linesToAnswer(sentences, flags), { ...options, jobs, view: { ...style, format } });
  const agreement = new Agreement();
  async function* scored(): AsyncGenerator<JudgeOutput> {
    for await (const answer of answers) {
      if (answer.row) agreement.add(answer.row);
      yield answer;
    }
  }
  if (format === 'csv') await print((await import('../../node/judgement-table.js')).tableHeader());
  await printAnswers(scored(), sentences);
  if (format === 'text') await printLines(agreement.lines());
  else agreement.lines().forEach(tell);
}

export function addJudge(program: Command): void {
  const command = program
    .command('judge')
    .description('say whether plain sentences are grammatical, and which principles they break')
    .addOption(
      new Option('--format <format>', 'how to print the verdicts').choices(['text', 'json', 'csv']).default('text'),
    )
    .option('--off <principle...>', 'treat these principles as holding; give the sentences before this flag')
    .option('--explain', 'say why the steps failed on the best reading')
    .addOption(new Option('--ask <answer>', 'the answer to every ask step').choices(['yes', 'no']))
    .addOption(engineOption('the Prolog that runs the principles and a DCG'));
  withCorpusFlags(command, 'go on past a sentence that cannot be judged, as judge always does');
  withLimits(withSentences(command), ['recursion', 'results', 'treeSize', 'treeDepth']).action(judge);
}
