import { type Command, Option } from 'commander';
import { drawTree } from '../../drawing/draw.js';
import { titleOf } from '../../rules/language/checking/check.js';
import { Judge, type Judgement, emptyJudgement } from '../../sentences/judging/judge.js';
import { parserOf } from '../../sentences/library.js';
import { verdictOf } from '../../sentences/judging/verdict-text.js';
import { explanationLines } from '../../rules/runtime/explaining/explanation-text.js';
import type { StepResult } from '../../rules/runtime/results.js';
import { programOf } from '../../rules/runtime/rule-set.js';
import { wordsText } from '../../rules/runtime/explaining/tree-words.js';
import { XbarError } from '../../text/errors.js';
import { printable } from '../../text/terminal.js';
import { type InputFlags, limitsOf, withLimits } from '../io/flags.js';
import { engineOption } from '../io/job.js';
import { colours, print, report } from '../io/output.js';
import { loadFolder } from '../../node/rule-files.js';
import { answerEach, withSentences } from '../io/sentence-input.js';

interface JudgeFlags extends InputFlags {
  readonly format: 'text' | 'json';
  readonly off?: string[];
  readonly engine: 'tau' | 'swi';
  readonly explain?: boolean;
  readonly ask?: 'yes' | 'no';
}

const { bold, dim, green, red } = colours;
const INDENT = '  ';
/** A wider tree is drawn as an outline. */
const width = (process.stdout.isTTY ? process.stdout.columns || 100 : 120) - INDENT.length;

function stepLines({ kind, name, succeeded, comments, explanation }: StepResult): string[] {
  const lines = comments.map((comment) => `${dim('comment:')} ${printable(comment)}`);
  if (!explanation) return lines;
  const details = [...lines, ...explanationLines(explanation, (heading, tree) => [`${heading}: ${wordsText(tree)}`])];
  return [`${titleOf(kind, name)}: ${succeeded ? green('yes') : red('no')}`, ...details.map((line) => INDENT + line)];
}

function textOf(judgement: Judgement, stop: XbarError | undefined): string {
  const { sentence, grammatical, steps, tree } = judgement;
  const verdict = stop ? `not judged: ${printable(stop.message)}` : verdictOf(judgement);
  const lines = [
    verdict.replace(/^[^:]+/, (word) => (grammatical ? green : red)(word)),
    ...steps.filter(({ succeeded }) => grammatical || !succeeded).flatMap(stepLines),
    ...(tree ? drawTree(tree, { width, features: 'none', hideEmpty: true }).trimEnd().split('\n') : []),
  ];
  return `${bold(printable(sentence))}\n${lines.map((line) => `${INDENT}${line}`.trimEnd()).join('\n')}\n\n`;
}

function jsonOf(judgement: Judgement, stop: XbarError | undefined, { explain }: JudgeFlags): string {
  const { sentence, grammatical, violated, faults, parsed, unknown, tree, steps } = judgement;
  const fields = { sentence, grammatical, violated, faults, parsed, unknown, tree, steps: explain ? steps : undefined };
  const stopped = stop && { [stop.kind === 'limit' ? 'limit' : 'error']: stop.message };
  return `${JSON.stringify({ ...fields, ...stopped })}\n`;
}

async function judge(path: string, sentences: string[], flags: JudgeFlags): Promise<void> {
  const { off, engine, explain, encoding } = flags;
  const options = { off, engine, explain, limits: limitsOf(flags), ask: flags.ask && flags.ask === 'yes' };
  const rules = loadFolder(path, { encoding });
  [...parserOf(rules).warnings, ...rules.warnings].forEach(report);
  const session = new Judge(parserOf(rules), programOf(rules), options);
  const write = flags.format === 'json' ? jsonOf : textOf;
  try {
    await answerEach(sentences, flags, async (line) => {
      try {
        const judgement = await session.judge(line);
        await print(write(judgement, undefined, flags));
        return judgement.diagnostics;
      } catch (error) {
        if (!(error instanceof XbarError)) throw error;
        await print(write(emptyJudgement(line), error, flags));
        return [error];
      }
    });
  } finally {
    session.close();
  }
}

export function addJudge(program: Command): void {
  const command = program
    .command('judge')
    .description('say whether plain sentences are grammatical, and which principles they break')
    .addOption(new Option('--format <format>', 'how to print the verdicts').choices(['text', 'json']).default('text'))
    .option('--off <principle...>', 'treat these principles as holding; give the sentences before this flag')
    .option('--explain', 'say why the steps failed on the best reading')
    .addOption(new Option('--ask <answer>', 'the answer to every ask step').choices(['yes', 'no']))
    .addOption(engineOption('the Prolog that runs the principles'));
  withLimits(withSentences(command), ['recursion', 'results', 'treeSize', 'treeDepth']).action(judge);
}
