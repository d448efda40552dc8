// The subcommands of xbar junction that translate: whole, or one phase at a time.
import { isatty } from 'node:tty';
import { type Command, Option } from 'commander';
import type { Reading } from '../../../formalisms/junction/analyze.js';
import { wordClasses } from '../../../formalisms/junction/grammar/english.js';
import { Dialogue } from '../../../formalisms/junction/questions.js';
import type { Statement } from '../../../formalisms/junction/statements/statement.js';
import { Translator } from '../../../formalisms/junction/translate.js';
import { pairOf } from '../../../formalisms/junction/statements/write-statement.js';
import { XbarError, inputError } from '../../../text/errors.js';
import { type Line, linesOf } from '../../../text/source.js';
import { STANDARD_INPUT, readLines } from '../../../node/files.js';
import { limitsOf, repeatable, withLimits } from '../../io/flags.js';
import { Answers } from './junction-answers.js';
import { type GrammarFlags, grammarOf, languagesOf, withGrammar } from './junction-grammar.js';
import {
  STATEMENT_HELP,
  type StatementFlags,
  printStatements,
  statementsIn,
  wellFormed,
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
  readonly statement: Statement;
  readonly sentence?: string;
  /** With --all: the answers that lead to this reading. */
  readonly answers?: readonly string[];
}

const LINE_WIDTH = 100;

function translatorOf(flags: GrammarFlags): Translator {
  const grammar = grammarOf(flags);
  return new Translator(grammar, languagesOf(grammar, flags), limitsOf(flags));
}

/** A sentence that is refused does not stop the others. One whose answers are wrong does. */
async function* analyses(words: readonly string[], flags: SentenceFlags, translator: Translator): AsyncGenerator<Job> {
  if (words.length > 0 && flags.input) throw inputError('there is both a sentence and --input', 'Give one of them.');
  const text = words.join(' ');
  const path = text === '' || text === STANDARD_INPUT ? (flags.input ?? STANDARD_INPUT) : undefined;
  const inputIsTaken = path === STANDARD_INPUT && !isatty(0);
  if (inputIsTaken && flags.answers === STANDARD_INPUT)
    throw inputError('standard input cannot hold both sentences and answers', 'Put one of them in a file.');
  const answers = new Answers(flags.answers ?? (inputIsTaken ? undefined : STANDARD_INPUT), flags.encoding);
  const lines: Iterable<Line> = path
    ? readLines(path, flags.encoding)
    : linesOf({ name: 'sentence', text: text.replace(/[\r\n]+/g, ' ') });
  for (const line of lines) {
    if (path && /^\s*(#|$)/.test(line.text)) continue;
    const analysis = await translator.analyzer.analyze(line).catch(async (error: unknown) => {
      if (!path || !(error instanceof XbarError)) throw error;
      await flush();
      report(error);
      noteFailure(error);
    });
    if (!analysis) continue;
    const dialogue = new Dialogue(analysis, translator.grammar.english);
    const job = ({ statement }: Reading): Job => ({ statement, sentence: line.text.trim() });
    if (flags.all) for (const [reading, given] of dialogue.outcomes()) yield { ...job(reading), answers: given };
    else yield job(await dialogue.settle(flags.first ? () => Promise.resolve(0) : answers.answer));
  }
}

async function* statements(words: readonly string[], flags: GrammarFlags, { prover }: Translator): AsyncGenerator<Job> {
  for (const tokens of statementsIn(words.join(' '), flags)) yield { statement: await wellFormed(tokens, prover) };
}

interface Rendering {
  readonly language: string;
  readonly text: string;
  readonly transfers: readonly string[];
  readonly statement: string;
  readonly lexemes: readonly string[];
}

async function renderings({ statement }: Job, translator: Translator): Promise<Rendering[]> {
  const found: Rendering[] = [];
  for (const language of translator.languages) {
    const { statement: transferred, transfers, warnings } = await translator.transfer(statement, language);
    warnings.forEach(report);
    const { text, lexemes } = await translator.synthesize(transferred, language);
    found.push({ language: language.name, text, transfers, statement: pairOf(transferred), lexemes });
  }
  return found;
}

async function printTranslations(jobs: AsyncIterable<Job>, flags: OutputFlags, translator: Translator): Promise<void> {
  async function* records(): AsyncGenerator<object> {
    for await (const job of jobs)
      yield { ...job, statement: pairOf(job.statement), translations: await renderings(job, translator) };
  }
  if (flags.format === 'json') return printJsonArray(records());
  const labelled = translator.languages.length > 1 || flags.explain === true;
  const width = Math.max(...translator.languages.map(({ name }) => name.length), 'analysis'.length) + 2;
  let separator: string[] = [];
  for await (const job of jobs) {
    const rows = (await renderings(job, translator)).flatMap(({ language, text, transfers, statement, lexemes }) => [
      labelled ? language.padEnd(width) + text : text,
      ...(flags.explain && transfers.length > 0 ? [`  transfer ${transfers.join(', ')}: ${statement}`] : []),
      ...(flags.explain ? [`  level III: ${lexemes.join(' | ').replaceAll('| + |', '+')}`] : []),
    ]);
    await printLines([
      ...separator,
      ...(job.answers?.length ? [`# ${job.answers.join('; ')}`] : []),
      ...(flags.explain ? ['analysis'.padEnd(width) + pairOf(job.statement)] : []),
      ...rows,
    ]);
    if (labelled) separator = [''];
  }
}

async function translate(words: readonly string[], flags: SentenceFlags & OutputFlags): Promise<void> {
  const translator = translatorOf(flags);
  await printTranslations(analyses(words, flags, translator), flags, translator);
}

async function synthesize(words: readonly string[], flags: OutputFlags): Promise<void> {
  const translator = translatorOf(flags);
  await printTranslations(statements(words, flags, translator), flags, translator);
}

async function analyze(words: readonly string[], flags: SentenceFlags & StatementFlags): Promise<void> {
  const translator = new Translator(grammarOf(flags), [], limitsOf(flags));
  async function* found(): AsyncGenerator<Statement> {
    for await (const { statement } of analyses(words, flags, translator)) yield statement;
  }
  await printStatements(found(), flags);
}

async function transfer(words: readonly string[], flags: GrammarFlags & StatementFlags): Promise<void> {
  const translator = translatorOf(flags);
  async function* found(): AsyncGenerator<Statement> {
    for await (const job of statements(words, flags, translator)) {
      for (const language of translator.languages) {
        const { statement, warnings } = await translator.transfer(job.statement, language);
        warnings.forEach(report);
        yield statement;
      }
    }
  }
  await printStatements(found(), flags);
}

async function vocabulary(flags: GrammarFlags): Promise<void> {
  const { english } = grammarOf(flags);
  for (const wordClass of wordClasses.keys()) {
    const entries = english.filter((entry) => entry.wordClass === wordClass);
    const words = entries.map(({ forms, gloss }) => [...new Set(forms.values())].join('/') + (gloss && ` (${gloss})`));
    const lines = [`${wordClass}:`];
    for (const [index, word] of words.entries()) {
      const item = ` ${word}${index < words.length - 1 ? ',' : ''}`;
      const open = lines.pop() ?? '';
      lines.push(...(open.length + item.length > LINE_WIDTH ? [open, ` ${item}`] : [open + item]));
    }
    await printLines(lines);
  }
}

export function addTranslation(junction: Command): void {
  const subcommand = (name: string, description: string): Command =>
    withGrammar(junction.command(name).description(description));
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
