import { type Command, Option } from 'commander';
import { START } from '../../../formalisms/tg/base.js';
import { defaultBounds } from '../../../formalisms/tg/bounds.js';
import { inCapitals } from '../../../formalisms/tg/expressions.js';
import * as tg from '../../../formalisms/tg/library.js';
import { type Diagnostic, inputError } from '../../../text/errors.js';
import { extensionOf } from '../../../text/source.js';
import { counted } from '../../../text/wording.js';
import { STANDARD_INPUT, filesIn, kindOf, readSource } from '../../../node/files.js';
import { type InputFlags, limitsOf, positiveInteger, wholeNumber, withEncoding, withLimits } from '../../io/flags.js';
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

function loadGrammar(dir: string, { encoding, category }: TgFlags): tg.Grammar {
  const path = resolved(dir, 'tg');
  const files = kindOf(path) === 'folder' ? filesIn(path).filter((file) => extensionOf(file) === 'tg') : [path];
  if (files.length === 0) throw inputError(`there is no .tg file in ${dir}`, 'Give a grammar file, or its folder.');
  const sources = files.map((file) => readSource(file, encoding));
  const grammar = tg.load(sources, { category });
  grammar.warnings.forEach(report);
  return grammar;
}

function typed(parts: readonly string[], { encoding }: TgFlags): string {
  const text = parts.join(' ');
  return text === STANDARD_INPUT ? readSource(text, encoding).text : text;
}

/** The warnings are held back until the results are out. */
function boundsOf(flags: TgFlags, warnings: Diagnostic[]): tg.GenerateOptions {
  const { depth, maxRepeats, oneComp } = flags;
  return { depth, maxRepeats, oneComp, limits: limitsOf(flags), onWarning: (warning) => warnings.push(warning) };
}

async function analyze(dir: string, sentence: string[], flags: TgFlags): Promise<void> {
  const { skipSingularyTest, skipBinaryTest, givenAuxrules } = flags;
  const warnings: Diagnostic[] = [];
  const trace = flags.trace ? tell : undefined;
  const options = { ...boundsOf(flags, warnings), skipSingularyTest, skipBinaryTest, givenAuxrules, trace };
  const found = await printDerivations(flags.format, (onDerivation) =>
    tg.analyze(loadGrammar(dir, flags), typed(sentence, flags), { ...options, onDerivation }),
  );
  if (found.length === 0 && flags.format === 'text') await printLines(['no analysis']);
  else if (found.length === 0 && flags.format !== 'json') tell('no analysis');
  warnings.forEach(report);
}

async function generate(dir: string, flags: TgFlags): Promise<void> {
  const warnings: Diagnostic[] = [];
  const found = await printDerivations(flags.format, (onDerivation) =>
    tg.generate(loadGrammar(dir, flags), { ...boundsOf(flags, warnings), onDerivation }),
  );
  const sentences = new Set(found.map(({ words }) => words.join(' ')));
  const counts = `${counted(found.length, 'derivation')} of ${counted(sentences.size, 'sentence')}`;
  tell(`${counts}, with clauses embedded at most ${flags.depth} deep (--depth)`);
  warnings.forEach(report);
}

async function parse(dir: string, sentence: string[], flags: TgFlags): Promise<void> {
  const all = await tg.parse(loadGrammar(dir, flags), typed(sentence, flags), { limits: limitsOf(flags) });
  const parses = (flags.first ? all.slice(0, 1) : all).map(({ tree, rest }) => ({ tree: tg.write(tree), rest }));
  if (flags.format === 'json') return printJsonArray(parses);
  const lines = parses.map(({ tree, rest }) => `(${tree} ${rest.length > 0 ? `(${rest.join(' ')})` : 'NIL'})`);
  await printLines(lines.length > 0 ? lines : ['no parse']);
}

async function rules(dir: string, flags: TgFlags): Promise<void> {
  const listing = tg.rules(loadGrammar(dir, flags), { depth: flags.depth });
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
    .argument('<sentence...>', 'the words (- is standard input)')
    .option('--trace', 'show the search on standard error')
    .option('--skip-singulary-test', 'leave out PSTEST after a singulary inverse')
    .option('--skip-binary-test', 'leave out PSTEST after a binary inverse')
    .option('--given-auxrules', "use the file's AUXRULES, not computed ones; this can miss analyses");
  withLimits(analyzing, ['words', 'results', 'steps']).action(analyze);

  const generating = bounded(subcommand('generate', 'list every derivation', tgFormats), defaultBounds.generation);
  withLimits(generating, ['results', 'steps']).action(generate);

  const parsing = subcommand('parse', 'parse each prefix of the words by the base alone', ['text', 'json'])
    .argument('<words...>', 'the words (- is standard input)')
    .option('--category <name>', 'what to look for', inCapitals, START)
    .option('--first', 'give only one parse, of the longest prefix');
  withLimits(parsing, ['words', 'steps']).action(parse);

  subcommand('rules', 'print the computed table of terminals, auxiliary rules and inverses', ['text', 'json'])
    .option('--depth <n>', 'levels of embedded clauses to cover (default: any number)', wholeNumber(0))
    .action(rules);
}
