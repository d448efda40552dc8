import { basename, extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Command, Option } from 'commander';
import * as dg from '../../../formalisms/dg/library.js';
import { REPEAT_FLAG } from '../../../formalisms/dg/methods/adjuncts.js';
import { policies } from '../../../formalisms/dg/methods/coefficients.js';
import { MAX_STRINGS, MAX_STRING_STEPS } from '../../../formalisms/dg/strings.js';
import { XbarError, inputError } from '../../../text/errors.js';
import { defaultLimits, limitFlags } from '../../../text/limits.js';
import { listed } from '../../../text/wording.js';
import { STANDARD_INPUT, displayName, filesIn, kindOf, missing, readSource } from '../../../node/files.js';
import { type InputFlags, limitsOf, positiveInteger, withEncoding, withLimits } from '../../io/flags.js';
import { printLines, report, tell } from '../../io/output.js';
import { FOUND_DIFFERENCE } from '../../io/status.js';
import { correspondenceLines, descriptionLines, printGrammar, tableLines } from './dg-output.js';
import { type TreeFormat, printComparisons, printTrees, reportWarnings, treeFormats } from './dg-output.js';
import { NO_TREE, printTreesOfInput } from './dg-strings.js';
import { addFromTreebank } from './dg-treebank.js';

interface DgFlags extends InputFlags {
  readonly policy?: dg.ConvertOptions['policy'];
  readonly repeatAdjuncts?: boolean;
  readonly tables?: boolean;
  readonly augmented?: boolean;
}

interface TreeFlags extends DgFlags {
  readonly format: TreeFormat;
}

type StringFlags = DgFlags & dg.StringOptions;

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

const optionsOf = (flags: DgFlags): dg.ConvertOptions => ({
  policy: flags.policy,
  repeatAdjuncts: flags.repeatAdjuncts,
  limits: limitsOf(flags),
});

function checkOneInput(paths: readonly string[], what: string): void {
  if (paths.every((path) => path === STANDARD_INPUT))
    throw inputError(`${what} cannot both be standard input`, 'Put one of them in a file.');
}

/** Converts a grammar before it is used, so that its faults and warnings come once. */
async function warnedOf(grammar: dg.Grammar, flags: DgFlags): Promise<dg.Grammar> {
  reportWarnings((await (grammar.kind === 'spg' ? dg.fromSpg : dg.toSpg)(grammar, optionsOf(flags))).warnings);
  return grammar;
}

async function convertGrammar(method: typeof dg.toSpg, path: string, flags: DgFlags): Promise<void> {
  const conversion = await method(grammarIn(path, flags), optionsOf(flags));
  reportWarnings(conversion.warnings);
  if (flags.tables) await printLines(tableLines(conversion));
  await printGrammar(flags.augmented ? conversion.augmentedText : conversion.text);
}

const stringOptionsOf = (flags: StringFlags): dg.StringOptions => ({
  maxLength: flags.maxLength,
  words: flags.words,
  limits: limitsOf(flags),
});

async function strings(path: string, flags: StringFlags): Promise<void> {
  for await (const string of dg.strings(grammarIn(path, flags), stringOptionsOf(flags))) await printLines([string]);
}

async function compare(first: string, second: string, flags: StringFlags): Promise<void> {
  checkOneInput([first, second], 'the two grammars');
  const comparisons = dg.compare(grammarIn(first, flags), grammarIn(second, flags), stringOptionsOf(flags));
  const areSame = await printComparisons(comparisons, [displayName(first), displayName(second)], flags.maxLength);
  if (!areSame) process.exitCode = FOUND_DIFFERENCE;
}

/** A grammar that cannot be converted can still be described. */
async function reportOn(path: string, flags: DgFlags): Promise<void> {
  const [grammar, limits] = [grammarIn(path, flags), limitsOf(flags)];
  await printLines(descriptionLines(await dg.describe(grammar, { limits }), 'given'));
  try {
    const conversion = await (grammar.kind === 'spg' ? dg.fromSpg : dg.toSpg)(grammar, optionsOf(flags));
    reportWarnings(conversion.warnings);
    await printLines(descriptionLines(await dg.describe(conversion.grammar, { limits }), 'derived'));
    await printLines(correspondenceLines(conversion));
  } catch (error) {
    // A fault of the grammar has a place in it. An error in Prolog has none.
    if (!(error instanceof XbarError) || error.kind !== 'input' || !error.location) throw error;
    await printLines(['not converted', `  line ${error.location.line}: ${error.message}`]);
    if (error.hint?.includes(REPEAT_FLAG)) await printLines([`  ${REPEAT_FLAG} converts it`]);
  }
}

async function trees(path: string, items: string[], flags: TreeFlags): Promise<void> {
  const isPiped = items.length === 0 || items.join() === STANDARD_INPUT;
  if (isPiped) checkOneInput([path], 'the grammar and the strings');
  const grammar = await warnedOf(grammarIn(path, flags), flags);
  if (isPiped) return printTreesOfInput(grammar, optionsOf(flags), flags);
  const found = await dg.trees(grammar, items.join(' '), optionsOf(flags));
  if (found.length > 0) await printTrees(found, flags.format);
  else tell(NO_TREE);
}

async function convertTrees(path: string, treeFile: string, flags: TreeFlags): Promise<void> {
  checkOneInput([path, treeFile], 'the grammar and the trees');
  const grammar = await warnedOf(grammarIn(path, flags), flags);
  const found = await dg.convertTrees(grammar, readSource(treeFile, flags.encoding), optionsOf(flags));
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
  const limited = (command: Command, results: string): Command =>
    withLimits(command, ['steps'])
      .optionsGroup('Limits:')
      .option(`${limitFlags.results.flag} <n>`, results, positiveInteger, defaultLimits.results)
      .optionsGroup('Options:');
  const policy = (): Option =>
    new Option('--policy <name>', 'how to number a dependency rule that has no coefficients')
      .choices(policies)
      .default('flat');
  const format = (initial: TreeFormat): Option =>
    new Option('--format <format>', 'how to show the trees').choices(treeFormats).default(initial);
  const repeat = (): Option =>
    new Option(REPEAT_FLAG, 'rewrite recursion such as VP -> VP PP as repetition, so that the adjunct does not govern');
  const listing = (command: Command): Command =>
    command
      .requiredOption('--max-length <n>', 'the length of the longest strings', positiveInteger)
      .option('--words', 'take words in place of the categories that have some')
      .optionsGroup('Limits:')
      .option(`${limitFlags.steps.flag} <n>`, 'Prolog steps for one length', positiveInteger, MAX_STRING_STEPS)
      .option(`${limitFlags.results.flag} <n>`, 'strings', positiveInteger, MAX_STRINGS);
  const tables = 'also print the augmented rules and the intermediate tables, as comments';

  limited(subcommand('from-spg', 'convert a phrase structure grammar to a dependency grammar'), 'rules')
    .option('--tables', tables)
    .option('--augmented', 'print the coefficients that lead back')
    .addOption(repeat())
    .action((path: string, flags: DgFlags) => convertGrammar(dg.fromSpg, path, flags));
  withLimits(subcommand('to-spg', 'convert a dependency grammar to a phrase structure grammar'), ['steps'])
    .option('--tables', tables)
    .option('--augmented', 'print the stars that lead back')
    .addOption(policy())
    .action((path: string, flags: DgFlags) => convertGrammar(dg.toSpg, path, flags));
  addFromTreebank(parent);
  listing(subcommand('strings', 'list the category strings of either kind of grammar')).action(strings);
  listing(subcommand('compare', 'check that two grammars of either kind have the same strings, up to a length'))
    .argument('<other>', 'the second grammar')
    .action(compare);
  limited(subcommand('report', 'report degree, structure sensitivity and the kind of correspondence'), 'rules')
    .addOption(policy())
    .addOption(repeat())
    .action(reportOn);
  subcommand('conflate', 'merge rules into schemas, and order them by level from the axioms').action(
    (path: string, flags: DgFlags) => printGrammar(dg.conflate(grammarIn(path, flags))),
  );
  limited(withLimits(subcommand('trees', 'draw the P-trees and D-trees of a string'), ['words']), 'rules or trees')
    .argument('[string...]', 'words or terminal categories; without any, standard input has a string a line')
    .addOption(format('text'))
    .addOption(policy())
    .addOption(repeat())
    .action(trees);
  const convert = subcommand('convert', 'turn P-trees into D-trees, and D-trees into P-trees');
  limited(withLimits(convert, ['treeSize', 'treeDepth']), 'rules or trees')
    .argument('<trees>', 'a file of trees in round brackets (- is standard input)')
    .addOption(format('brackets'))
    .addOption(policy())
    .addOption(repeat())
    .action(convertTrees);
}
