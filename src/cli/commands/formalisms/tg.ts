import { type Command, InvalidArgumentError, Option } from 'commander';
import { START } from '../../../formalisms/tg/base.js';
import { bracketed } from '../../../formalisms/tg/derivation.js';
import { inCapitals } from '../../../formalisms/tg/expressions.js';
import { type Grammar, readGrammar } from '../../../formalisms/tg/grammar.js';
import { listingOf } from '../../../formalisms/tg/listing.js';
import { wordsOf } from '../../../formalisms/tg/sentence.js';
import { Session } from '../../../formalisms/tg/session.js';
import { inputError } from '../../../text/errors.js';
import { composeAccents, extensionOf } from '../../../text/source.js';
import { counted } from '../../../text/wording.js';
import { STANDARD_INPUT, filesIn, kindOf, readSource } from '../../../node/files.js';
import { type InputFlags, limitsOf, positiveInteger, withEncoding, withLimits } from '../../io/flags.js';
import { print, printJsonArray, printLines, report, tell } from '../../io/output.js';
import { resolved } from '../../../node/rule-files.js';
import { type TgFormat, printDerivations, tgFormats } from './tg-output.js';

interface TgFlags extends InputFlags {
  readonly format: TgFormat;
  readonly depth?: number;
  readonly maxRepeats?: number;
  readonly oneComp?: boolean;
  readonly trace?: boolean;
  readonly skipSingularyTest?: boolean;
  readonly skipBinaryTest?: boolean;
  readonly givenAuxrules?: boolean;
  readonly category?: string;
  readonly first?: boolean;
}

const DEFAULT_REPEATS = 10;

function loadGrammar(dir: string, { encoding, category }: TgFlags): Grammar {
  const path = resolved(dir, 'tg');
  const files = kindOf(path) === 'folder' ? filesIn(path).filter((file) => extensionOf(file) === 'tg') : [path];
  if (files.length === 0) throw inputError(`there is no .tg file in ${dir}`, 'Give a grammar file, or its folder.');
  const sources = files.map((file) => readSource(file, encoding));
  const grammar = readGrammar(sources, category);
  grammar.warnings.forEach(report);
  return grammar;
}

function sessionOf(grammar: Grammar, flags: TgFlags): Session {
  const { depth = 0, maxRepeats: repeats = DEFAULT_REPEATS, trace } = flags;
  return new Session(grammar, { ...flags, depth, repeats, limits: limitsOf(flags), trace: trace ? tell : undefined });
}

function typedWords(parts: readonly string[], grammar: Grammar, flags: TgFlags): string[] {
  const typed = parts.join(' ');
  const text = typed === STANDARD_INPUT ? readSource(typed, flags.encoding).text : composeAccents(typed);
  return wordsOf({ file: 'sentence', number: 1, text: text.replace(/\s/g, ' ') }, grammar, limitsOf(flags));
}

async function analyze(dir: string, sentence: string[], flags: TgFlags): Promise<void> {
  const grammar = loadGrammar(dir, flags);
  const words = typedWords(sentence, grammar, flags);
  const session = sessionOf(grammar, flags);
  const found = await printDerivations(flags.format, (onFound) => session.analyze(words, onFound));
  if (found.length === 0 && flags.format === 'text') await printLines(['no analysis']);
  else if (found.length === 0 && flags.format !== 'json') tell('no analysis');
  session.warnings.forEach(report);
}

async function generate(dir: string, flags: TgFlags): Promise<void> {
  const session = sessionOf(loadGrammar(dir, flags), flags);
  const found = await printDerivations(flags.format, (onFound) => session.generate(onFound));
  const sentences = new Set(found.map(({ words }) => words.join(' ')));
  const counts = `${counted(found.length, 'derivation')} of ${counted(sentences.size, 'sentence')}`;
  tell(`${counts}, with clauses embedded at most ${flags.depth} deep (--depth)`);
  session.warnings.forEach(report);
}

async function parse(dir: string, sentence: string[], flags: TgFlags): Promise<void> {
  const grammar = loadGrammar(dir, flags);
  const all = await sessionOf(grammar, flags).parse(typedWords(sentence, grammar, flags), flags.category ?? START);
  const parses = (flags.first ? all.slice(0, 1) : all).map(({ tree, rest }) => ({ tree: bracketed(tree), rest }));
  if (flags.format === 'json') return printJsonArray(parses);
  const lines = parses.map(({ tree, rest }) => `(${tree} ${rest.length > 0 ? `(${rest.join(' ')})` : 'NIL'})`);
  await printLines(lines.length > 0 ? lines : ['no parse']);
}

async function rules(dir: string, flags: TgFlags): Promise<void> {
  const listing = listingOf(loadGrammar(dir, flags), flags.depth);
  if (flags.format === 'json') return print(`${JSON.stringify(listing)}\n`);
  for (const [name, lines] of Object.entries(listing) as [string, string[]][])
    await printLines([`${name.toUpperCase()} (`, ...lines.map((line) => `  ${line}`), ')']);
}

function depthOf(text: string): number {
  if (/^\d{1,6}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number of 0 or more.');
}

export function addTg(program: Command): void {
  const tg = program
    .command('tg')
    .description("analyse and generate with a transformational grammar, by Petrick's method");
  const subcommand = (name: string, description: string, formats: readonly string[]): Command =>
    withEncoding(tg.command(name).description(description))
      .argument('<dir>', 'a .tg file, a folder of them, or a packaged grammar')
      .addOption(new Option('--format <format>', 'what to write').choices(formats).default('text'));
  const bounded = (command: Command, depth: number): Command =>
    command
      .option('--depth <n>', 'levels of embedded clauses', depthOf, depth)
      .option('--max-repeats <n>', 'applications of a repeated rule in one cycle', positiveInteger, DEFAULT_REPEATS)
      .option('--one-comp', 'assume that no clause has more than one COMP');

  const analyzing = bounded(subcommand('analyze', 'find every deep structure of a sentence', tgFormats), 5)
    .alias('analyse')
    .argument('<sentence...>', 'the words (- is standard input)')
    .option('--trace', 'show the search on standard error')
    .option('--skip-singulary-test', 'leave out PSTEST after a singulary inverse')
    .option('--skip-binary-test', 'leave out PSTEST after a binary inverse')
    .option('--given-auxrules', "use the file's AUXRULES, not computed ones; this can miss analyses");
  withLimits(analyzing, ['words', 'results', 'steps']).action(analyze);

  const generating = bounded(subcommand('generate', 'list every derivation', tgFormats), 1);
  withLimits(generating, ['results', 'steps']).action(generate);

  const parsing = subcommand('parse', 'parse each prefix of the words by the base alone', ['text', 'json'])
    .argument('<words...>', 'the words (- is standard input)')
    .option('--category <name>', 'what to look for', inCapitals, START)
    .option('--first', 'give only one parse, of the longest prefix');
  withLimits(parsing, ['words', 'steps']).action(parse);

  subcommand('rules', 'print the computed table of terminals, auxiliary rules and inverses', ['text', 'json'])
    .option('--depth <n>', 'levels of embedded clauses to cover (default: any number)', depthOf)
    .action(rules);
}
