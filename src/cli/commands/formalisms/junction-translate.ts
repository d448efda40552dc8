// The subcommands of xbar junction that translate: whole, or one phase at a time.
import { isatty } from 'node:tty';
import { type Command, Option } from 'commander';
import { type Input, sentenceIn } from '../../../formalisms/common.js';
import * as junction from '../../../formalisms/junction/library.js';
import { XbarError, inputError, locationOf } from '../../../text/errors.js';
import type { Span } from '../../../text/source.js';
import { STANDARD_INPUT, readLines } from '../../../node/files.js';
import { limitsOf, repeatable, withLimits } from '../../io/flags.js';
import { Answers } from './junction-answers.js';
import { type GrammarFlags, grammarOf, languagesOf, withGrammar } from './junction-grammar.js';
import {
  STATEMENT_HELP,
  type StatementFlags,
  printStatements,
  statementsIn,
  withStatementFormat,
} from './junction-statements.js';
import { flush, printJsonArray, printLines, report } from '../../io/output.js';
import { noteFailure } from '../../io/status.js';

interface SentenceFlags extends GrammarFlags {
  readonly input?: string;
  readonly answers?: string;
  readonly first?: boolean;
  readonly all?: boolean;
}

interface OutputFlags extends GrammarFlags {
  readonly format: 'text' | 'json';
  readonly explain?: boolean;
}

/** A statement to put into words, and where it came from. */
interface Job {
  readonly statement: junction.Statement;
  readonly sentence?: string;
  readonly at?: Span;
  /** With --all: the answers that lead to this reading. */
  readonly answers?: readonly string[];
}

const LINE_WIDTH = 100;

function* sentencesIn(path: string, encoding?: string): Generator<Exclude<Input, string>> {
  for (const { file, number, text } of readLines(path, encoding))
    if (!/^\s*(#|$)/.test(text)) yield { name: file, text, line: number };
}

async function goOnAfter(error: XbarError): Promise<void> {
  await flush();
  report(error);
  noteFailure(error);
}

/** A sentence that is refused does not stop the others. One whose answers are wrong does. */
async function* analyses(
  words: readonly string[],
  flags: SentenceFlags,
  grammar: junction.Grammar,
): AsyncGenerator<Job> {
  if (words.length > 0 && flags.input) throw inputError('there is both a sentence and --input', 'Give one of them.');
  const text = words.join(' ');
  const path = text === '' || text === STANDARD_INPUT ? (flags.input ?? STANDARD_INPUT) : undefined;
  const inputIsTaken = path === STANDARD_INPUT && !isatty(0);
  if (inputIsTaken && flags.answers === STANDARD_INPUT)
    throw inputError('standard input cannot hold both sentences and answers', 'Put one of them in a file.');
  const answers = new Answers(flags.answers ?? (inputIsTaken ? undefined : STANDARD_INPUT), flags.encoding);
  const given = { name: 'sentence', text: sentenceIn(text).text };
  for (const sentence of path ? sentencesIn(path, flags.encoding) : [given]) {
    let asked = false;
    const ask = (question: junction.Question): Promise<number> | number => {
      asked = true;
      return flags.first ? 0 : answers.answer(question);
    };
    const options = { ask: flags.all ? undefined : ask, limits: limitsOf(flags) };
    const readings = await junction.analyze(grammar, sentence, options).catch(async (error: unknown) => {
      if (!path || asked || !(error instanceof XbarError)) throw error;
      await goOnAfter(error);
      return [];
    });
    const at = { line: sentenceIn(sentence), start: 0, end: sentence.text.length };
    for (const { statement, answers: chosen } of readings)
      yield { statement, at, sentence: sentence.text.trim(), ...(flags.all && { answers: chosen }) };
  }
}

async function* statements(words: readonly string[], flags: GrammarFlags): AsyncGenerator<Job> {
  for (const input of statementsIn(words.join(' '), flags))
    yield { statement: await junction.read(input, { limits: limitsOf(flags) }) };
}

const transferOptions = (flags: GrammarFlags): junction.TransferOptions => ({
  limits: limitsOf(flags),
  onWarning: report,
});

/** A translation, with its statement written out. */
type Rendering = Omit<junction.Translation, 'statement'> & { readonly statement: string };

interface Rendered {
  readonly translations: readonly Rendering[];
  readonly failures?: readonly junction.Failure[];
}

async function printTranslations(
  jobs: AsyncIterable<Job>,
  flags: OutputFlags,
  grammar: junction.Grammar,
): Promise<void> {
  const languages = languagesOf(grammar, flags);
  /** A language that cannot say it does not stop the others. */
  async function renderings({ statement }: Job, input?: Span): Promise<Rendered> {
    const translations: Rendering[] = [];
    const failures: junction.Failure[] = [];
    for (const language of languages) {
      try {
        const translation = await junction.synthesize(grammar, statement, language, transferOptions(flags));
        translations.push({ ...translation, statement: junction.write(translation.statement) });
      } catch (error) {
        if (!(error instanceof XbarError)) throw error;
        const { kind, message, hint, location = input && locationOf(input) } = error;
        const isNew = !failures.some((failure) => failure.message === message);
        if (isNew) await goOnAfter(new XbarError(kind, message, hint, location));
        failures.push({ language, message, hint });
      }
    }
    return { translations, ...(failures.length > 0 && { failures }) };
  }
  async function* records(): AsyncGenerator<object> {
    for await (const { at, ...job } of jobs)
      yield { ...job, statement: junction.write(job.statement), ...(await renderings(job, at)) };
  }
  if (flags.format === 'json') return printJsonArray(records());
  const labelled = languages.length > 1 || flags.explain === true;
  const width = Math.max(...languages.map((name) => name.length), 'analysis'.length) + 2;
  let separator: string[] = [];
  for await (const job of jobs) {
    const { translations } = await renderings(job, job.at);
    const rows = translations.flatMap(({ language, text, transfers, statement, lexemes }) => [
      labelled ? language.padEnd(width) + text : text,
      ...(flags.explain && transfers.length > 0 ? [`  transfer ${transfers.join(', ')}: ${statement}`] : []),
      ...(flags.explain ? [`  level III: ${lexemes.join(' | ').replaceAll('| + |', '+')}`] : []),
    ]);
    await printLines([
      ...separator,
      ...(job.answers?.length ? [`# ${job.answers.join('; ')}`] : []),
      ...(flags.explain ? ['analysis'.padEnd(width) + junction.write(job.statement)] : []),
      ...rows,
    ]);
    if (labelled) separator = [''];
  }
}

async function translate(words: readonly string[], flags: SentenceFlags & OutputFlags): Promise<void> {
  const grammar = grammarOf(flags);
  await printTranslations(analyses(words, flags, grammar), flags, grammar);
}

async function synthesize(words: readonly string[], flags: OutputFlags): Promise<void> {
  await printTranslations(statements(words, flags), flags, grammarOf(flags));
}

async function analyze(words: readonly string[], flags: SentenceFlags & StatementFlags): Promise<void> {
  async function* found(): AsyncGenerator<junction.Statement> {
    for await (const { statement } of analyses(words, flags, grammarOf(flags))) yield statement;
  }
  await printStatements(found(), flags);
}

async function transfer(words: readonly string[], flags: GrammarFlags & StatementFlags): Promise<void> {
  const grammar = grammarOf(flags);
  const languages = languagesOf(grammar, flags);
  async function* found(): AsyncGenerator<junction.Statement> {
    for await (const { statement } of statements(words, flags)) {
      for (const language of languages)
        yield (await junction.transfer(grammar, statement, language, transferOptions(flags))).statement;
    }
  }
  await printStatements(found(), flags);
}

async function vocabulary(flags: GrammarFlags): Promise<void> {
  const all = junction.vocabulary(grammarOf(flags));
  for (const wordClass of new Set(all.map((entry) => entry.wordClass))) {
    const entries = all.filter((entry) => entry.wordClass === wordClass);
    const words = [...new Set(entries.map(({ forms, gloss }) => forms.join('/') + (gloss && ` (${gloss})`)))];
    const lines = [`${wordClass}:`];
    for (const [index, word] of words.entries()) {
      const item = ` ${word}${index < words.length - 1 ? ',' : ''}`;
      const open = lines.pop() ?? '';
      lines.push(...(open.length + item.length > LINE_WIDTH ? [open, ` ${item}`] : [open + item]));
    }
    await printLines(lines);
  }
}

export function addTranslation(parent: Command): void {
  const subcommand = (name: string, description: string): Command =>
    withGrammar(parent.command(name).description(description));
  const TO = 'a language, by name or code: spanish (es), portuguese (pt), german (de), french (fr), japanese (ja)';
  const withSentences = (command: Command): Command =>
    command
      .argument('[sentence...]', 'in English; without one, standard input has one a line')
      .option('--input <file>', 'a file with a sentence a line')
      .option('--answers <file>', 'answers to the questions, one a line (default: standard input)')
      .addOption(new Option('--first', 'take the first answer to every question').conflicts('answers'))
      .addOption(new Option('--all', 'ask nothing, and give every reading').conflicts(['answers', 'first']));
  const withOutput = (command: Command): Command =>
    command
      .option('--to <language>', `${TO} (repeatable; default: all)`, repeatable)
      .addOption(
        new Option('--format <format>', 'how to print the translations').choices(['text', 'json']).default('text'),
      )
      .option('--explain', 'show the statement, the transfers and the lexemes');

  const translating = withOutput(
    withSentences(subcommand('translate', 'translate from English, asking about ambiguities')),
  );
  withLimits(translating, ['steps', 'words', 'readings']).action(translate);

  const analyzing = withSentences(subcommand('analyze', 'turn an English sentence into a statement').alias('analyse'));
  withLimits(withStatementFormat(analyzing), ['steps', 'words', 'readings']).action(analyze);

  const transferring = subcommand('transfer', 'adjust a statement for a language')
    .argument('<statement...>', STATEMENT_HELP)
    .requiredOption('--to <language>', TO, repeatable);
  withLimits(withStatementFormat(transferring), ['steps', 'treeDepth']).action(transfer);

  const synthesizing = subcommand('synthesize', 'transfer a statement and put it into words').alias('synthesise');
  withLimits(withOutput(synthesizing.argument('<statement...>', STATEMENT_HELP)), ['steps', 'treeDepth']).action(
    synthesize,
  );

  subcommand('vocabulary', 'list the English words that translate knows').action(vocabulary);
}
