import { type Command, Option } from 'commander';
import type { Input } from '../../../formalisms/common.js';
import { START } from '../../../formalisms/tg/base.js';
import { DEFAULT_SEED, defaultBounds, generationDepth } from '../../../formalisms/tg/bounds.js';
import { inCapitals } from '../../../formalisms/tg/expressions.js';
import { readGrammar } from '../../../formalisms/tg/grammar.js';
import * as tg from '../../../formalisms/tg/library.js';
import { isComment } from '../../../sentences/judging/lists.js';
import { inputError } from '../../../text/errors.js';
import { type Line, type Source, extensionOf } from '../../../text/source.js';
import { counted } from '../../../text/wording.js';
import { STANDARD_INPUT, filesIn, isTyped, kindOf, readLines, readSource } from '../../../node/files.js';
import { type InputFlags, limitsOf, positiveInteger, wholeNumber, withEncoding, withLimits } from '../../io/flags.js';
import { print, printLines, report, tell } from '../../io/output.js';
import { resolved } from '../../../node/rule-files.js';
import type { Listeners, Search, TgFormat, Writer } from './tg-output.js';
import { analysisWriter, derivationWriter, parseWriter, printEach, printResults, tgFormats } from './tg-output.js';

interface TgFlags extends InputFlags {
  readonly format: TgFormat;
  readonly depth?: number | undefined;
  readonly maxRepeats?: number;
  readonly maxLength?: number;
  readonly maxDeleted?: number;
  readonly sample?: number;
  readonly seed?: number;
  readonly oneComp?: boolean;
  readonly trace?: boolean;
  readonly skipSingularyTest?: boolean;
  readonly skipBinaryTest?: boolean;
  readonly givenAuxrules?: boolean;
  readonly category?: string;
  readonly first?: boolean;
}

const WORDS_HELP = 'the words; with - or none, standard input has a sentence a line';

function sourcesIn(dir: string, { encoding }: TgFlags): Source[] {
  const path = resolved(dir, 'tg');
  const files = kindOf(path) === 'folder' ? filesIn(path).filter((file) => extensionOf(file) === 'tg') : [path];
  if (files.length === 0) throw inputError(`there is no .tg file in ${dir}`, 'Give a grammar file, or its folder.');
  return files.map((file) => readSource(file, encoding));
}

function loadGrammar(sources: readonly Source[], { category }: TgFlags): tg.Grammar {
  const grammar = tg.load(sources, { category });
  grammar.warnings.forEach(report);
  return grammar;
}

function boundsOf(flags: TgFlags, { onResult, onWarning }: Listeners<tg.Derivation>): tg.SearchOptions {
  const { depth, maxRepeats, oneComp } = flags;
  return { depth, maxRepeats, oneComp, limits: limitsOf(flags), onDerivation: onResult, onWarning };
}

/** A line that starts with # is a comment, unless the grammar's sentences can have that sign. */
function* sentenceLines(sources: readonly Source[], { encoding, category }: TgFlags): Generator<Line> {
  const { morphemes, spellings } = readGrammar(sources, category);
  const isSpelt = (sign: string): boolean => spellings.some((each) => each.morphemes.includes(sign));
  const hasSign = [...morphemes].some((morpheme) => morpheme.startsWith('#') && !isSpelt(morpheme));
  for (const line of readLines(STANDARD_INPUT, encoding))
    if (line.text.trim() !== '' && (hasSign || !isComment(line))) yield line;
}

/** The arguments are the words of one sentence. Without any, or with a dash, standard input has one a line. */
async function answer<Result extends tg.Derivation | tg.Parse>(
  sources: readonly Source[],
  words: readonly string[],
  flags: TgFlags,
  writer: Writer<Result>,
  searchOf: (sentence: Input) => Search<Result>,
): Promise<void> {
  if (words.length > 0 && words.join(' ') !== STANDARD_INPUT)
    return printResults(flags.format, writer, searchOf(words.join(' ')));
  const searchAt = ({ file, text, number }: Line): Search<Result> => searchOf({ name: file, text, line: number });
  const lines = sentenceLines(sources, flags);
  if (isTyped([STANDARD_INPUT])) return printEach(flags.format, writer, lines, searchAt);
  const [first, second] = [lines.next(), lines.next()];
  if (first.done)
    throw inputError('there is no sentence', 'Give one after the grammar, or one a line on standard input.');
  if (second.done) return printResults(flags.format, writer, searchAt(first.value));
  const all = function* (): Generator<Line> {
    yield* [first.value, second.value];
    yield* lines;
  };
  return printEach(flags.format, writer, all(), searchAt);
}

async function analyze(dir: string, words: string[], flags: TgFlags): Promise<void> {
  const sources = sourcesIn(dir, flags);
  const grammar = loadGrammar(sources, flags);
  const { skipSingularyTest, skipBinaryTest, givenAuxrules } = flags;
  const options = { skipSingularyTest, skipBinaryTest, givenAuxrules, trace: flags.trace ? tell : undefined };
  await answer(
    sources,
    words,
    flags,
    analysisWriter,
    (sentence) => (listeners) => tg.analyze(grammar, sentence, { ...boundsOf(flags, listeners), ...options }),
  );
}

function summaryOf(found: readonly tg.Derivation[], flags: TgFlags): string {
  const { depth, maxLength, sample, seed = DEFAULT_SEED } = flags;
  const sentences = counted(new Set(found.map(({ words }) => words.join(' '))).size, 'sentence');
  const all = `${counted(found.length, 'derivation')} of ${sentences}`;
  const counts = sample === undefined ? all : `a sample of ${sentences} (--seed ${seed})`;
  const length = maxLength === undefined ? '' : ` of up to ${counted(maxLength, 'word')}`;
  if (length !== '' && depth === undefined && sample === undefined) return counts + length;
  return `${counts}${length}, with clauses embedded at most ${generationDepth(flags)} deep (--depth)`;
}

async function generate(dir: string, given: TgFlags, command: Command): Promise<void> {
  // The library has other defaults for a length and for a sample.
  const flags = command.getOptionValueSource('depth') === 'default' ? { ...given, depth: undefined } : given;
  const grammar = loadGrammar(sourcesIn(dir, flags), flags);
  const { maxLength, sample, seed, maxDeleted } = flags;
  await printResults(
    flags.format,
    derivationWriter,
    (listeners) => tg.generate(grammar, { ...boundsOf(flags, listeners), maxLength, sample, seed, maxDeleted }),
    (found) => summaryOf(found, flags),
  );
}

async function parse(dir: string, words: string[], flags: TgFlags): Promise<void> {
  const sources = sourcesIn(dir, flags);
  const grammar = loadGrammar(sources, flags);
  await answer(sources, words, flags, parseWriter, (sentence) => async ({ onResult }) => {
    const parses = await tg.parse(grammar, sentence, { limits: limitsOf(flags) });
    for (const each of flags.first ? parses.slice(0, 1) : parses) await onResult(each);
  });
}

async function rules(dir: string, flags: TgFlags): Promise<void> {
  const listing = tg.rules(loadGrammar(sourcesIn(dir, flags), flags), { depth: flags.depth });
  if (flags.format === 'json') return print(`${JSON.stringify(listing)}\n`);
  for (const [name, lines] of Object.entries(listing) as [string, string[]][])
    await printLines([`${name.toUpperCase()} (`, ...lines.map((line) => `  ${line}`), ')']);
}

export function addTg(program: Command): void {
  const parent = program
    .command('tg')
    .description("analyse and generate with a transformational grammar, by Petrick's method");
  const subcommand = (name: string, description: string, formats: readonly string[]): Command =>
    withEncoding(parent.command(name).description(description))
      .argument('<dir>', 'a .tg file, a folder of them, or a packaged grammar')
      .addOption(new Option('--format <format>', 'what to write').choices(formats).default('text'));
  const bounded = (command: Command, depth: number): Command =>
    command
      .option('--depth <n>', 'levels of embedded clauses', wholeNumber(0), depth)
      .option(
        '--max-repeats <n>',
        'applications of a repeated rule in one cycle',
        positiveInteger,
        defaultBounds.repeats,
      )
      .option('--one-comp', 'assume that no clause has more than one COMP');

  const analyzing = bounded(
    subcommand('analyze', 'find every deep structure of a sentence', tgFormats),
    defaultBounds.analysis,
  )
    .alias('analyse')
    .argument('[sentence...]', WORDS_HELP)
    .option('--trace', 'show the search on standard error')
    .option('--skip-singulary-test', 'leave out PSTEST after a singulary inverse')
    .option('--skip-binary-test', 'leave out PSTEST after a binary inverse')
    .option('--given-auxrules', "use the file's AUXRULES, not computed ones; this can miss analyses");
  withLimits(analyzing, ['words', 'results', 'steps']).action(analyze);

  const generating = bounded(
    subcommand('generate', 'list every derivation, the shortest ones, or a sample', tgFormats),
    defaultBounds.generation,
  )
    .option(
      '--max-length <n>',
      'only sentences of up to so many words, the shortest first; also the default --depth',
      positiveInteger,
    )
    .option(
      '--sample <n>',
      `so many different sentences, drawn at random; --depth is then ${defaultBounds.sample} by default`,
      positiveInteger,
    )
    .option('--seed <n>', `the same seed gives the same sample (default: ${DEFAULT_SEED})`, wholeNumber(0))
    .option(
      '--max-deleted <n>',
      `with --max-length, the deleted words to allow for (default: at least ${defaultBounds.deleted})`,
      wholeNumber(0),
    );
  withLimits(generating, ['results', 'steps']).action(generate);

  const parsing = subcommand('parse', 'parse each prefix of the words by the base alone', ['text', 'json'])
    .argument('[words...]', WORDS_HELP)
    .option('--category <name>', 'what to look for', inCapitals, START)
    .option('--first', 'give only one parse, of the longest prefix');
  withLimits(parsing, ['words', 'steps']).action(parse);

  subcommand('rules', 'print the computed table of terminals, auxiliary rules and inverses', ['text', 'json'])
    .option('--depth <n>', 'levels of embedded clauses to cover (default: any number)', wholeNumber(0))
    .action(rules);
}
