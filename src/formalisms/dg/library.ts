// The namespace dg of xbar/formalisms: Robinson's two methods. Every export is public.
import { readBrackets } from '../../formats/penn/read.js';
import { bracketsText } from '../../formats/penn/write.js';
import { type Kind as OptionKind, badArgument, checkOptions, isObject, isSource } from '../../text/arguments.js';
import { oneOf, trueOrFalse } from '../../text/arguments.js';
import { type Diagnostic, inputError } from '../../text/errors.js';
import { type Limits, limitError, limitsWith } from '../../text/limits.js';
import { packagedFiles } from '../../text/packaged.js';
import type { Source } from '../../text/source.js';
import { type Input, type LimitOptions, type PictureFormat, Handles, SEE_DOCS } from '../common.js';
import { aFunction, aWholeNumber, isBracketed, limitOptions } from '../common.js';
import { drawn, guarded, linesIn, notPackaged } from '../common.js';
import type { Conversion as Tables, Grammar as Rules } from './grammar.js';
import { policies, withoutCoefficients } from './methods/coefficients.js';
import { dependencyGrammarOf } from './methods/from-spg.js';
import { phraseGrammarOf, withoutStars } from './methods/to-spg.js';
import { picturesOf } from './pictures.js';
import { loadGrammar } from './reading/load.js';
import { itemsIn, unwrapped } from './reading/read-input.js';
import { conflatedLines, descriptionOf } from './report.js';
import { MAX_STRINGS, MAX_STRING_STEPS, comparisonsOf, stringsOf } from './strings.js';
import { countsIn } from './treebank/counts.js';
import { crossingPolicies, tagColumns } from './treebank/dependencies.js';
import { grammarFrom } from './treebank/threshold.js';
import { TreeFinder } from './trees.js';
import type { Conversion, Counterparts, Description, Grammar, Kind, Tree, TreePair } from './types.js';
import type {
  Comparison,
  ConvertOptions,
  LoadOptions,
  StringOptions,
  TreebankGrammar,
  TreebankOptions,
} from './types.js';
import { grammarLines, ruleLines, ruleText } from './write.js';

export type * from './types.js';

const loadOptions: Record<keyof LoadOptions, OptionKind> = { onWarning: aFunction };
const convertOptions: Record<keyof ConvertOptions, OptionKind> = {
  ...limitOptions,
  ...loadOptions,
  policy: oneOf(policies),
  repeatAdjuncts: trueOrFalse,
};
const stringOptions: Record<keyof StringOptions, OptionKind> = {
  ...limitOptions,
  maxLength: aWholeNumber(1),
  words: trueOrFalse,
};
const treebankOptions: Record<keyof TreebankOptions, OptionKind> = {
  ...limitOptions,
  ...loadOptions,
  minCount: aWholeNumber(1),
  words: trueOrFalse,
  punctuation: trueOrFalse,
  tags: oneOf(tagColumns),
  nonProjective: oneOf(crossingPolicies),
  functionTags: trueOrFalse,
  traces: trueOrFalse,
  heads: ['{ name, text }', isSource],
  keepGoing: trueOrFalse,
};

interface Loaded {
  readonly rules: Rules;
  /** The last conversion, with the options that it was made under. */
  last?: { readonly key: string; readonly finder: TreeFinder };
}

const grammars = new Handles<Grammar, Loaded>('dg');
const fileOf = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');

function sourceOf(file: string | Source): Source {
  if (isSource(file)) return file;
  if (typeof file !== 'string') throw badArgument('the grammar file', 'a name or { name, text }', file, SEE_DOCS);
  const packaged = new Map(packagedFiles('robinson').map((each) => [each.name.replace(/^.*\/|\..*$/g, ''), each]));
  const source = packaged.get(file.toLowerCase());
  if (source) return source;
  throw notPackaged(file, [...packaged.keys()]);
}

/** Reads a grammar of either kind. The paper's own are `spg1` to `spg4` and `dg1` to `dg4`. */
export function load(file: string | Source, options: LoadOptions = {}): Grammar {
  checkOptions(options, loadOptions);
  const warnings: Diagnostic[] = [];
  const rules = guarded(() =>
    loadGrammar(sourceOf(file), (warning) => {
      warnings.push(warning);
      options.onWarning?.(warning);
    }),
  );
  return grammars.add({ kind: rules.kind, warnings }, { rules });
}

async function finderOf(grammar: Grammar, options: ConvertOptions): Promise<TreeFinder> {
  const loaded = grammars.get(grammar);
  checkOptions(options, convertOptions);
  const [{ rules }, policy, limits] = [loaded, options.policy ?? 'flat', limitsWith(options.limits)];
  const { repeatAdjuncts = false, onWarning } = options;
  const key = JSON.stringify([policy, repeatAdjuncts, limits]);
  if (loaded.last?.key !== key) {
    const tables = await (rules.kind === 'spg'
      ? dependencyGrammarOf(rules, repeatAdjuncts, limits)
      : phraseGrammarOf(rules, policy, limits));
    loaded.last = { key, finder: new TreeFinder(tables, limits) };
  }
  const { finder } = loaded.last;
  for (const warning of finder.conversion.warnings) onWarning?.(warning);
  return finder;
}

function conversionOf(conversion: Tables): Conversion {
  const { augmented, chosen, substitutes, intermediate, result, mismatches, warnings } = conversion;
  let intermediateLines: string[] | undefined;
  return {
    grammar: grammars.add({ kind: result.kind, warnings: [] }, { rules: result }),
    text: fileOf(grammarLines((result.kind === 'spg' ? withoutStars : withoutCoefficients)(result))),
    augmentedText: fileOf(grammarLines(result)),
    tables: {
      chosen: chosen.map((rule) => ruleText(rule, augmented.kind)),
      augmented: ruleLines(augmented),
      substitutes: [...substitutes].map(([category, symbols]) => ({ category, symbols: [...symbols] })),
      // For a treebank's grammar this is far longer than the result, and seldom wanted.
      get intermediate() {
        return (intermediateLines ??= ruleLines(intermediate));
      },
    },
    mismatches: [...mismatches],
    warnings: [...warnings],
  };
}

async function converted(from: Kind, grammar: Grammar, options: ConvertOptions): Promise<Conversion> {
  const { kind, rules } = grammars.get(grammar).rules;
  if (kind === from) return conversionOf((await finderOf(grammar, options)).conversion);
  const [name, command] = from === 'spg' ? ['dependency', 'to-spg'] : ['phrase structure', 'from-spg'];
  throw inputError(`this is already a ${name} grammar`, `xbar dg ${command} converts it.`, rules[0]?.at);
}

/** Method 1: the dependency grammar of a phrase structure grammar. */
export function fromSpg(grammar: Grammar, options: ConvertOptions = {}): Promise<Conversion> {
  return guarded(() => converted('spg', grammar, options));
}

/** Method 2: the phrase structure grammar of a dependency grammar. */
export function toSpg(grammar: Grammar, options: ConvertOptions = {}): Promise<Conversion> {
  return guarded(() => converted('dg', grammar, options));
}

/** Reads a dependency grammar off CoNLL-U, or a phrase structure grammar off brackets. Files are taken one by one. */
export function fromTreebank(
  files: Source | Iterable<Source>,
  options: TreebankOptions = {},
): Promise<TreebankGrammar> {
  return guarded(async () => {
    checkOptions(options, treebankOptions);
    const limits = limitsWith(options.limits);
    const readOff = await grammarFrom(countsIn(files, options, limits), options, limits);
    return { grammar: load({ name: 'the grammar of the treebank', text: readOff.text }), ...readOff };
  });
}

function stringLimits(options: StringOptions): Limits {
  checkOptions(options, stringOptions);
  if (options.maxLength === undefined)
    throw badArgument('the option maxLength', stringOptions.maxLength[0], undefined, SEE_DOCS);
  const results = options.limits?.results ?? MAX_STRINGS;
  return limitsWith({ ...options.limits, results, steps: options.limits?.steps ?? MAX_STRING_STEPS });
}

/** Each string once, shortest first, then in alphabetical order. */
export function strings(grammar: Grammar, options: StringOptions): AsyncIterable<string> {
  return stringsOf(grammars.get(grammar).rules, options, stringLimits(options));
}

/** Compares the strings of two grammars of either kind, a length at a time. */
export function compare(first: Grammar, second: Grammar, options: StringOptions): AsyncIterable<Comparison> {
  return comparisonsOf([grammars.get(first).rules, grammars.get(second).rules], options, stringLimits(options));
}

/** Degree and structure sensitivity. */
export async function describe(grammar: Grammar, options: LimitOptions = {}): Promise<Description> {
  const { rules } = grammars.get(grammar);
  checkOptions(options, limitOptions);
  return guarded(() => descriptionOf(rules, limitsWith(options.limits)));
}

/** The grammar as a file, with its rules merged into schemas and ordered by level from the axioms. */
export function conflate(grammar: Grammar): string {
  return guarded(() => fileOf(conflatedLines(grammars.get(grammar).rules)));
}

/** The P-trees and D-trees of a string of words or terminal categories. */
export function trees(grammar: Grammar, string: Input, options: ConvertOptions = {}): Promise<TreePair[]> {
  return guarded(async () => {
    const lines = linesIn(string, 'string');
    const finder = await finderOf(grammar, options);
    const items = lines.flatMap((line) => itemsIn(line, finder.conversion));
    if (items.length > finder.limits.words) throw limitError('words', finder.limits, 'this string');
    return finder.pairsOfString(items);
  });
}

/** Turns each P-tree of a text in round brackets into its D-trees, and each D-tree into its P-trees. */
export function convertTrees(grammar: Grammar, text: Input, options: ConvertOptions = {}): Promise<Counterparts[]> {
  return guarded(async () => {
    const lines = linesIn(text, 'trees');
    const finder = await finderOf(grammar, options);
    const all: Counterparts[] = [];
    for (const { tree, at } of readBrackets(lines, finder.limits)) {
      const found = await finder.counterparts(unwrapped(tree, finder.conversion));
      const hint = 'Check its labels and words. xbar dg trees --format brackets prints the trees that a string has.';
      if (!found) throw inputError('this is neither a P-tree nor a D-tree of the grammar', hint, at);
      all.push(found);
    }
    return all;
  });
}

/** A tree in round brackets, on one line. */
export function write(tree: Tree): string {
  if (guarded(() => isBracketed(tree))) return bracketsText(tree);
  throw badArgument('the tree', '{ label, children }', tree, "Give a pair's spg or dg.");
}

function isDrawable(value: unknown): boolean {
  if (!isObject(value) || 'label' in value) return isBracketed(value);
  const { kind, trees: given, spg, dg } = value;
  if (!('trees' in value)) return [spg, dg].every(isBracketed);
  return (kind === 'spg' || kind === 'dg') && Array.isArray(given) && given.every(isBracketed);
}

/** Draws what `trees` and `convertTrees` give, or single trees. */
export function draw(
  results: Tree | TreePair | Counterparts | readonly (Tree | TreePair | Counterparts)[],
  options: PictureFormat = {},
): string {
  return drawn(results, ['a tree, a pair of trees or counterparts', isDrawable], picturesOf, options);
}
