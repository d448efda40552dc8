import { basename, extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Command, Option } from 'commander';
import * as dg from '../../../formalisms/dg/library.js';
import { policies } from '../../../formalisms/dg/methods/coefficients.js';
import { MAX_STRINGS } from '../../../formalisms/dg/strings.js';
import { XbarError, inputError } from '../../../text/errors.js';
import { defaultLimits, limitFlags } from '../../../text/limits.js';
import { listed } from '../../../text/wording.js';
import { STANDARD_INPUT, filesIn, kindOf, missing, readSource } from '../../../node/files.js';
import { type InputFlags, limitsOf, positiveInteger, withEncoding, withLimits } from '../../io/flags.js';
import { printLines, report, tell } from '../../io/output.js';
import { correspondenceLines, descriptionLines, printGrammar, tableLines } from './dg-output.js';
import { type TreeFormat, printTrees, treeFormats } from './dg-output.js';

interface DgFlags extends InputFlags {
  readonly policy?: dg.ConvertOptions['policy'];
  readonly tables?: boolean;
  readonly augmented?: boolean;
}

interface TreeFlags extends DgFlags {
  readonly format: TreeFormat;
}

const packagedFolder = fileURLToPath(new URL('../../grammars/robinson', import.meta.url));

function fileOf(path: string): string {
  if (path === STANDARD_INPUT || kindOf(path)) return path;
  const packaged = new Map(filesIn(packagedFolder).map((file) => [basename(file, extname(file)), file]));
  const [file, names] = [packaged.get(path.toLowerCase()), [...packaged.keys()]];
  if (file) return file;
  throw missing(path, `Give a grammar file, or one of the packaged grammars: ${listed(names, 'or')}.`, names);
}

const grammarIn = (path: string, { encoding }: DgFlags): dg.Grammar =>
  dg.load(readSource(fileOf(path), encoding), { onWarning: report });

const optionsOf = (flags: DgFlags): dg.ConvertOptions => ({ policy: flags.policy, limits: limitsOf(flags) });

async function convertGrammar(method: typeof dg.toSpg, path: string, flags: DgFlags): Promise<void> {
  const conversion = await method(grammarIn(path, flags), optionsOf(flags));
  if (flags.tables) await printLines(tableLines(conversion));
  await printGrammar(flags.augmented ? conversion.augmentedText : conversion.text);
}

async function strings(path: string, flags: DgFlags & dg.StringOptions): Promise<void> {
  const options = { maxLength: flags.maxLength, words: flags.words, limits: limitsOf(flags) };
  for await (const string of dg.strings(grammarIn(path, flags), options)) await printLines([string]);
}

/** A grammar that cannot be converted can still be described. */
async function reportOn(path: string, flags: DgFlags): Promise<void> {
  const [grammar, limits] = [grammarIn(path, flags), limitsOf(flags)];
  await printLines(descriptionLines(await dg.describe(grammar, { limits }), 'given'));
  try {
    const conversion = await (grammar.kind === 'spg' ? dg.fromSpg : dg.toSpg)(grammar, optionsOf(flags));
    await printLines(descriptionLines(await dg.describe(conversion.grammar, { limits }), 'derived'));
    await printLines(correspondenceLines(conversion));
  } catch (error) {
    // A fault of the grammar has a place in it. An error in Prolog has none.
    if (!(error instanceof XbarError) || error.kind !== 'input' || !error.location) throw error;
    await printLines(['not converted', `  line ${error.location.line}: ${error.message}`]);
  }
}

async function trees(path: string, items: string[], flags: TreeFlags): Promise<void> {
  const found = await dg.trees(grammarIn(path, flags), items.join(' '), optionsOf(flags));
  if (found.length > 0) await printTrees(found, flags.format);
  else tell('no tree: the grammar does not generate this string');
}

async function convertTrees(path: string, treeFile: string, flags: TreeFlags): Promise<void> {
  if (path === STANDARD_INPUT && treeFile === STANDARD_INPUT)
    throw inputError('the grammar and the trees cannot both be standard input', 'Put one of them in a file.');
  const found = await dg.convertTrees(grammarIn(path, flags), readSource(treeFile, flags.encoding), optionsOf(flags));
  await printTrees(found, flags.format);
}

export function addDg(program: Command): void {
  const parent = program
    .command('dg')
    .description("convert between phrase structure and dependency grammars, by Robinson's methods")
    .addHelpText('after', '\nTo start: xbar dg from-spg spg1 --tables');
  const subcommand = (name: string, description: string): Command =>
    withEncoding(parent.command(name))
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
    .action((path: string, flags: DgFlags) => convertGrammar(dg.fromSpg, path, flags));
  withLimits(subcommand('to-spg', 'convert a dependency grammar to a phrase structure grammar'), ['steps'])
    .option('--tables', tables)
    .option('--augmented', 'print the stars that lead back')
    .addOption(policy())
    .action((path: string, flags: DgFlags) => convertGrammar(dg.toSpg, path, flags));
  limited(subcommand('strings', 'list the category strings of either kind of grammar'), 'strings', MAX_STRINGS)
    .requiredOption('--max-length <n>', 'the length of the longest strings', positiveInteger)
    .option('--words', 'print words in place of the categories that have some')
    .action(strings);
  limited(subcommand('report', 'report degree, structure sensitivity and the kind of correspondence'), 'rules')
    .addOption(policy())
    .action(reportOn);
  subcommand('conflate', 'merge rules into schemas, and order them by level from the axioms').action(
    (path: string, flags: DgFlags) => printGrammar(dg.conflate(grammarIn(path, flags))),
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
