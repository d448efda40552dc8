import { type Command, Option } from 'commander';
import { judgeLines } from '../../node/judging.js';
import { loadFolder } from '../../node/rule-files.js';
import { parserOf } from '../../sentences/library.js';
import { withLimits } from '../io/flags.js';
import { type CorpusFlags, withCorpusFlags } from '../io/going-on.js';
import { engineOption } from '../io/job.js';
import { report, style } from '../io/output.js';
import {
  type SentenceFlags,
  areTyped,
  linesToAnswer,
  parseOptionsOf,
  printAnswers,
  withSentences,
} from '../io/sentence-input.js';

interface JudgeFlags extends SentenceFlags, CorpusFlags {
  readonly format: 'text' | 'json';
  readonly off?: string[];
  readonly explain?: boolean;
  readonly ask?: 'yes' | 'no';
}

async function judge(path: string, sentences: string[], flags: JudgeFlags): Promise<void> {
  const { off, explain, encoding, format } = flags;
  const options = { ...parseOptionsOf(flags), off, explain, ask: flags.ask && flags.ask === 'yes' };
  const rules = loadFolder(path, { encoding });
  [...parserOf(rules, options).warnings, ...rules.warnings].forEach(report);
  const jobs = areTyped(sentences) ? 1 : flags.jobs;
  const answers = judgeLines(rules, linesToAnswer(sentences, flags), { ...options, jobs, view: { ...style, format } });
  await printAnswers(answers, sentences);
}

export function addJudge(program: Command): void {
  const command = program
    .command('judge')
    .description('say whether plain sentences are grammatical, and which principles they break')
    .addOption(new Option('--format <format>', 'how to print the verdicts').choices(['text', 'json']).default('text'))
    .option('--off <principle...>', 'treat these principles as holding; give the sentences before this flag')
    .option('--explain', 'say why the steps failed on the best reading')
    .addOption(new Option('--ask <answer>', 'the answer to every ask step').choices(['yes', 'no']))
    .addOption(engineOption('the Prolog that runs the principles and a DCG'));
  withCorpusFlags(command, 'go on past a sentence that cannot be judged, as judge always does');
  withLimits(withSentences(command), ['recursion', 'results', 'treeSize', 'treeDepth']).action(judge);
}
