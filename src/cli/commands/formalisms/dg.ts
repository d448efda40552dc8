import { basename, extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Command, Option } from 'commander';
import { type Policy, policies, withoutCoefficients } from '../../../formalisms/dg/methods/coefficients.js';
import { fromSpg } from '../../../formalisms/dg/methods/from-spg.js';
import type { Conversion, Grammar, Kind } from '../../../formalisms/dg/grammar.js';
import { loadGrammar } from '../../../formalisms/dg/reading/load.js';
import { conflatedLines, correspondenceLines, describe } from '../../../formalisms/dg/report.js';
import { type StringOptions, stringsOf } from '../../../formalisms/dg/strings.js';
import { toSpg, withoutStars } from '../../../formalisms/dg/methods/to-spg.js';
import { grammarLines, ruleLines, ruleText } from '../../../formalisms/dg/write.js';
import { XbarError, inputError } from '../../../text/errors.js';
import { defaultLimits, limitFlags } from '../../../text/limits.js';
import { listed } from '../../../text/wording.js';
import { type TreeFormat, counterparts, printTrees, treeFormats, treesOfText } from './dg-trees.js';
import { STANDARD_INPUT, filesIn, kindOf, missing, readLines, readSource } from '../../../node/files.js';
import { type InputFlags, limitsOf, positiveInteger, withEncoding, withLimits } from '../../io/flags.js';
import { printLines, report, tell } from '../../io/output.js';

interface DgFlags extends InputFlags {
  readonly policy?: Policy;
  readonly tables?: boolean;
  readonly augmented?: boolean;
}

interface TreeFlags extends DgFlags {
  readonly format: TreeFormat;
}

const MAX_STRINGS = 100_000;
const packagedFolder = fileURLToPath(new URL('../../grammars/robinson', import.meta.url));

function fileOf(path: string): string {
  if (path === STANDARD_INPUT || kindOf(path)) return path;
  const packaged = new Map(filesIn(packagedFolder).map((file) => [basename(file, extname(file)), file]));
  const [file, names] = [packaged.get(path.toLowerCase()), [...packaged.keys()]];
  if (file) return file;
  throw missing(path, `Give a grammar file, or one of the packaged grammars: ${listed(names, 'or')}.`, names);
}

const grammarIn = (path: string, { encoding }: DgFlags): Grammar =>
  loadGrammar(readSource(fileOf(path), encoding), report);

function converted(grammar: Grammar, flags: DgFlags): Promise<Conversion> {
  const limits = limitsOf(flags);
  return grammar.kind === 'spg' ? fromSpg(grammar, limits) : toSpg(grammar, flags.policy ?? 'flat', limits);
}

function tableLines({ augmented, chosen, substitutes, intermediate }: Conversion): string[] {
  const marks = augmented.kind === 'spg' ? 'Stars' : 'Coefficients';
  const tables: [string, string[]][] = [
    [`${marks} chosen by the policy`, chosen.map((rule) => ruleText(rule, augmented.kind))],
    ['Augmented rules', ruleLines(augmented)],
    ['Table of substitutes (TS)', [...substitutes].map(([name, symbols]) => `${name} : ${symbols.join(', ')}`)],
    ['Intermediate rule list (IRL)', ruleLines(intermediate)],
  ];
  return tables.flatMap(([title, rows]) => (rows.length > 0 ? [`% ${title}`, ...rows.map((row) => `%   ${row}`)] : []));
}

async function convertGrammar(kind: Kind, path: string, flags: DgFlags): Promise<void> {
  const grammar = grammarIn(path, flags);
  if (grammar.kind !== kind) {
    const [name, command] = kind === 'spg' ? ['dependency', 'to-spg'] : ['phrase structure', 'from-spg'];
    throw inputError(`this is already a ${name} grammar`, `xbar dg ${command} converts it.`, grammar.rules[0]?.at);
  }
  const conversion = await converted(grammar, flags);
  const { result } = conversion;
  if (flags.tables) await printLines(tableLines(conversion));
  await printLines(grammarLines(flags.augmented ? result : withoutStars(withoutCoefficients(result))));
}

async function strings(path: string, flags: DgFlags & StringOptions): Promise<void> {
  for await (const string of stringsOf(grammarIn(path, flags), flags, limitsOf(flags))) await printLines([string]);
}

/** A grammar that cannot be converted can still be described. */
async function reportOn(path: string, flags: DgFlags): Promise<void> {
  const grammar = grammarIn(path, flags);
  await printLines(await describe(grammar, 'given', limitsOf(flags)));
  try {
    const conversion = await converted(grammar, flags);
    await printLines(await describe(conversion.result, 'derived', limitsOf(flags)));
    await printLines(correspondenceLines(conversion));
  } catch (error) {
    if (!(error instanceof XbarError) || error.kind !== 'input') throw error;
    await printLines(['not converted', `  line ${error.location?.line}: ${error.message}`]);
  }
}

async function trees(path: string, items: string[], flags: TreeFlags): Promise<void> {
  const found = await treesOfText(await converted(grammarIn(path, flags), flags), items.join(' '), limitsOf(flags));
  if (found.length > 0) await printTrees(found, flags.format);
  else tell('no tree: the grammar does not generate this string');
}

async function convertTrees(path: string, treeFile: string, flags: TreeFlags): Promise<void> {
  if (path === STANDARD_INPUT && treeFile === STANDARD_INPUT)
    throw inputError('the grammar and the trees cannot both be standard input', 'Put one of them in a file.');
  const conversion = await converted(grammarIn(path, flags), flags);
  await printTrees(await counterparts(conversion, readLines(treeFile, flags.encoding), limitsOf(flags)), flags.format);
}

export function addDg(program: Command): void {
  const dg = program
    .command('dg')
    .description("convert between phrase structure and dependency grammars, by Robinson's methods")
    .addHelpText('after', '\nTo start: xbar dg from-spg spg1 --tables');
  const subcommand = (name: string, description: string): Command =>
    withEncoding(dg.command(name))
      .description(description)
      .argument('<file>', 'a grammar file, - for standard input, or spg1 to spg4 or dg1 to dg4');
  const limited = (command: Command, results: string, most = defaultLimits.results): Command =>
    withLimits(command, ['steps'])
      .optionsGroup('Limits:')
      .option(`${limitFlags.results.flag} <n>`, results, positiveInteger, most)
      .optionsGroup('Options:');
  const policy = (): Option =>
    new Option('--policy <name>', 'how to number a dependency rule that has no coefficients')
      .choices(policies)
      .default('flat');
  const format = (initial: TreeFormat): Option =>
    new Option('--format <format>', 'how to show the trees').choices(treeFormats).default(initial);
  const tables = 'also print the augmented rules and the intermediate tables, as comments';

  limited(subcommand('from-spg', 'convert a phrase structure grammar to a dependency grammar'), 'rules')
    .option('--tables', tables)
    .option('--augmented', 'print the coefficients that lead back')
    .action((path: string, flags: DgFlags) => convertGrammar('spg', path, flags));
  withLimits(subcommand('to-spg', 'convert a dependency grammar to a phrase structure grammar'), ['steps'])
    .option('--tables', tables)
    .option('--augmented', 'print the stars that lead back')
    .addOption(policy())
    .action((path: string, flags: DgFlags) => convertGrammar('dg', path, flags));
  limited(subcommand('strings', 'list the category strings of either kind of grammar'), 'strings', MAX_STRINGS)
    .requiredOption('--max-length <n>', 'the length of the longest strings', positiveInteger)
    .option('--words', 'print words in place of the categories that have some')
    .action(strings);
  limited(subcommand('report', 'report degree, structure sensitivity and the kind of correspondence'), 'rules')
    .addOption(policy())
    .action(reportOn);
  subcommand('conflate', 'merge rules into schemas, and order them by level from the axioms').action(
    (path: string, flags: DgFlags) => printLines(conflatedLines(grammarIn(path, flags))),
  );
  limited(withLimits(subcommand('trees', 'draw the P-trees and D-trees of a string'), ['words']), 'rules or trees')
    .argument('<string...>', 'words or terminal categories')
    .addOption(format('text'))
    .addOption(policy())
    .action(trees);
  const convert = subcommand('convert', 'turn P-trees into D-trees, and D-trees into P-trees');
  limited(withLimits(convert, ['treeSize', 'treeDepth']), 'rules or trees')
    .argument('<trees>', 'a file of trees in round brackets (- is standard input)')
    .addOption(format('brackets'))
    .addOption(policy())
    .action(convertTrees);
}
