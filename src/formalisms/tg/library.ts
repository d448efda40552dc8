// The namespace tg of xbar/formalisms: Petrick's analyser. Every export is public.
import { type Kind, badArgument, checkOptions, isObject, trueOrFalse } from '../../text/arguments.js';
import { inputError } from '../../text/errors.js';
import { type Limits, limitsWith } from '../../text/limits.js';
import type { Source } from '../../text/source.js';
import { type GrammarFiles, type Input, type PictureFormat, Handles, SEE_DOCS } from '../common.js';
import { aFunction, aString, aWholeNumber, isBracketed, isStrings, limitOptions } from '../common.js';
import { drawn, guarded, sentenceIn, sourcesOf } from '../common.js';
import { START } from './base.js';
import { bracketed } from './derivation.js';
import { DEFAULT_SEED, defaultBounds, generationDepth } from './bounds.js';
import { Deriver, type OnFound } from './deriver.js';
import { inCapitals } from './expressions.js';
import { Generation } from './generation.js';
import { type Grammar as Checked, readGrammar } from './grammar.js';
import { listingOf } from './listing.js';
import { picturesOf } from './pictures.js';
import { wordsOf } from './sentence.js';
import type {
  AnalyzeOptions,
  GenerateOptions,
  LoadOptions,
  ParseOptions,
  RulesOptions,
  SearchOptions,
} from './types.js';
import type { Derivation, Grammar, Listing, Parse, Phrase } from './types.js';

export type * from './types.js';

const loadOptions: Record<keyof LoadOptions, Kind> = { category: aString };
const rulesOptions: Record<keyof RulesOptions, Kind> = { depth: aWholeNumber(0) };

const searchOptions: Record<keyof SearchOptions, Kind> = {
  ...rulesOptions,
  ...limitOptions,
  maxRepeats: aWholeNumber(1),
  oneComp: trueOrFalse,
  onDerivation: aFunction,
  onWarning: aFunction,
};

const generateOptions: Record<keyof GenerateOptions, Kind> = {
  ...searchOptions,
  maxLength: aWholeNumber(1),
  sample: aWholeNumber(1),
  seed: aWholeNumber(0),
  maxDeleted: aWholeNumber(0),
};

const analyzeOptions: Record<keyof AnalyzeOptions, Kind> = {
  ...searchOptions,
  skipSingularyTest: trueOrFalse,
  skipBinaryTest: trueOrFalse,
  givenAuxrules: trueOrFalse,
  trace: aFunction,
};

const grammars = new Handles<Grammar, { checked: Checked; sources: Source[]; start: string }>('tg');

/** Reads the `.tg` files of one grammar. */
export function load(files: GrammarFiles, options: LoadOptions = {}): Grammar {
  checkOptions(options, loadOptions);
  const [sources, start] = [sourcesOf(files, 'tg'), inCapitals(options.category ?? START)];
  if (sources.length === 0) throw inputError('there is no grammar file', SEE_DOCS);
  const checked = guarded(() => readGrammar(sources, start));
  return grammars.add({ warnings: checked.warnings }, { checked, sources, start });
}

/** Reading is what checks that the base has a rule for the category. */
function startingAt(grammar: Grammar, category: string): Checked {
  const { checked, sources, start } = grammars.get(grammar);
  return category === start ? checked : readGrammar(sources, category);
}

const wordsIn = (sentence: Input, grammar: Checked, limits: Limits): string[] =>
  wordsOf(sentenceIn(sentence, /\s/g), grammar, limits);

async function derivations(
  grammar: Checked,
  options: AnalyzeOptions & { readonly depth: number },
  search: (deriver: Deriver, onFound: OnFound) => Promise<void>,
): Promise<Derivation[]> {
  const repeats = options.maxRepeats ?? defaultBounds.repeats;
  const deriver = new Deriver(grammar, { ...options, repeats, limits: limitsWith(options.limits) });
  const found: Derivation[] = [];
  await search(deriver, async (derivation) => {
    found.push(derivation);
    await options.onDerivation?.(derivation);
  });
  for (const warning of deriver.warnings) options.onWarning?.(warning);
  return found;
}

/** Every derivation of a sentence. */
export async function analyze(grammar: Grammar, sentence: Input, options: AnalyzeOptions = {}): Promise<Derivation[]> {
  const checked = startingAt(grammar, START);
  checkOptions(options, analyzeOptions);
  const words = wordsIn(sentence, checked, limitsWith(options.limits));
  const bounded = { ...options, depth: options.depth ?? defaultBounds.analysis };
  return guarded(() => derivations(checked, bounded, (deriver, onFound) => deriver.analyze(words, onFound)));
}

/** Every derivation within the bounds, or a sample. */
export async function generate(grammar: Grammar, options: GenerateOptions = {}): Promise<Derivation[]> {
  const checked = startingAt(grammar, START);
  checkOptions(options, generateOptions);
  const { maxLength, sample, seed, maxDeleted } = options;
  const isExhaustive = maxLength === undefined && sample === undefined;
  if (seed !== undefined && sample === undefined)
    throw inputError('a seed is only for a sample', 'Give --sample N too, or leave the seed out.');
  if (maxDeleted !== undefined && isExhaustive)
    throw inputError('a bound on deleted words is only for generation by length', 'Give --max-length N too.');
  const search = (deriver: Deriver, onFound: OnFound): Promise<void> => {
    if (isExhaustive) return deriver.generate(onFound);
    const length = maxLength ?? deriver.settings.limits.words;
    const generation = new Generation(deriver, length, maxDeleted);
    if (sample === undefined) return generation.shortestFirst(onFound);
    return generation.sample(sample, seed ?? DEFAULT_SEED, onFound);
  };
  return guarded(() => derivations(checked, { ...options, depth: generationDepth(options) }, search));
}

/** The parses of each prefix of the words by the base alone, longest first. */
export async function parse(grammar: Grammar, words: Input, options: ParseOptions = {}): Promise<Parse[]> {
  const { start } = grammars.get(grammar);
  checkOptions(options, { ...loadOptions, ...limitOptions });
  const [category, limits] = [inCapitals(options.category ?? start), limitsWith(options.limits)];
  const checked = startingAt(grammar, category);
  const deriver = new Deriver(checked, { depth: 0, repeats: defaultBounds.repeats, limits });
  return guarded(() => deriver.parse(wordsIn(words, checked, limits), category));
}

/** The computed table of terminals, auxiliary rules and inverses. */
export function rules(grammar: Grammar, options: RulesOptions = {}): Listing {
  const checked = startingAt(grammar, START);
  checkOptions(options, rulesOptions);
  return guarded(() => listingOf(checked, options.depth));
}

const isTree = (value: unknown): boolean => typeof value === 'string' || isBracketed(value);

/** A tree in round brackets, on one line. */
export function write(tree: Phrase | string): string {
  return guarded(() => {
    if (!isTree(tree))
      throw badArgument('the tree', '{ label, children }', tree, "Give a derivation's deep or surface.");
    return bracketed(tree);
  });
}

function isResult(value: unknown): boolean {
  if (!isObject(value)) return false;
  if ('tree' in value) return isTree(value.tree);
  const { words, deep, cycles, surface } = value;
  return isStrings(words) && [deep, surface].every(isBracketed) && Array.isArray(cycles) && cycles.every(isStrings);
}

/** Draws the deep and the surface structure of each derivation, or the tree of each parse. */
export function draw(
  results: Derivation | Parse | readonly (Derivation | Parse)[],
  options: PictureFormat = {},
): string {
  return drawn(results, ['a derivation or a parse', isResult], picturesOf, options);
}
