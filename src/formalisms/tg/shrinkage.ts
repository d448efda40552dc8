// How much longer than a sentence its deep structure can be.
// Morphemes that rules delete or merge are given no weight, so that most rules cannot make a tree lighter.
import { sharedRules } from './auxiliary.js';
import { COMP, START, mostComps } from './base.js';
import type { Grammar } from './grammar.js';
import type { NetworkState } from './network.js';
import { Sizes, maximum } from './sizes.js';
import { equalTerms, isBoundary } from './transformation.js';
import { type Variant, textsOf } from './variants.js';

/** What one application of a rule takes from a tree, and adds. */
interface Exchange {
  /** The choices for each deleted morpheme. */
  readonly removed: readonly (readonly string[])[];
  readonly added: readonly string[];
  /** Equal phrases of which fewer are left. */
  readonly phrases: readonly { readonly choices: readonly string[]; readonly before: number; readonly after: number }[];
}

interface Shrinker {
  readonly name: string;
  /** The most applications in one cycle. */
  readonly times: number;
  readonly exchanges: readonly Exchange[];
}

export interface Shrinkage {
  readonly weightless: ReadonlySet<string>;
  /** The rules that can still make a tree lighter. */
  readonly culprits: readonly string[];
  /** What one cycle can lose, apart from repeated rules and phrases of any size. */
  readonly fixedLoss: number;
  /** The greatest weight that one cycle can bring down to this one. */
  readonly before: (weight: number) => number;
}

function exchangeOf({ source, terms }: Variant, { categories }: Grammar): Exchange {
  const pieces = terms.flatMap(({ change }) => change);
  const isInside = (term: number): boolean => source.index.slice(0, term).filter(isBoundary).length === 1;
  const losses = terms.flatMap(({ term, choices }) => {
    const equal = equalTerms(source, term);
    const [before, after] = [equal.length, pieces.filter((piece) => equal.includes(piece.term ?? -1)).length];
    // What a clause shares with its matrix is allowed for by its residue, in prolog/formalisms/tg/shortest.pl.
    const isShared = before === 2 && after > 0 && equal.filter(isInside).length === 1;
    if (equal[0] !== term || after >= before || isShared || isBoundary(source.index[term])) return [];
    return [{ choices: textsOf(choices), before, after }];
  });
  const phrases = losses.filter(({ choices }) => choices.some((each) => categories.has(each)));
  return {
    removed: losses
      .filter((loss) => !phrases.includes(loss))
      .flatMap(({ choices, before, after }) => Array.from({ length: before - after }, () => choices)),
    added: pieces.flatMap(({ term, name }) => (term === undefined ? [name.text] : [])),
    phrases,
  };
}

function shrinkersOf(grammar: Grammar): Shrinker[] {
  const comps = mostComps(grammar.base);
  // A spelt word has weight even if a morpheme of the same name has none, so it goes by no name.
  const spellings = grammar.spellings.map(({ morphemes, words }) => ({
    removed: morphemes.map((morpheme) => [morpheme]),
    added: words.map(() => ''),
    phrases: [],
  }));
  const rules = grammar.rules.map(({ name, binary, repeated, variants }) => ({
    name,
    times: binary ? comps : repeated ? Infinity : 1,
    exchanges: variants.map((variant) => exchangeOf(variant, grammar)),
  }));
  return [...rules.filter(({ times }) => times > 0), { name: 'SPELLING', times: Infinity, exchanges: spellings }];
}

function morphemesLost({ removed, added }: Exchange, weightless: ReadonlySet<string>): number {
  const weighs = (word: string): boolean => !weightless.has(word);
  return removed.filter((choices) => choices.some(weighs)).length - added.filter(weighs).length;
}

/** The morpheme that is lost most often goes first. One keeps its weight if a recursion would have none without it. */
function weightlessIn(exchanges: readonly Exchange[], grammar: Grammar): Set<string> {
  const [weightless, needed] = [new Set<string>(), new Set<string>()];
  for (;;) {
    const counts = new Map<string, number>();
    for (const { removed } of exchanges.filter((each) => morphemesLost(each, weightless) > 0))
      for (const word of removed.flat())
        if (!weightless.has(word) && !needed.has(word)) counts.set(word, (counts.get(word) ?? 0) + 1);
    const [word] = [...counts].sort((left, right) => right[1] - left[1])[0] ?? [];
    if (word === undefined) return weightless;
    const isNeeded = new Sizes(grammar, new Set([...weightless, word])).recursWithoutWeight();
    (isNeeded ? needed : weightless).add(word);
  }
}

/** Gives the greatest weight of a symbol at any stage of a derivation. */
function heaviestIn(grammar: Grammar, weightless: ReadonlySet<string>): (symbol: string) => number {
  const known = new Map<NetworkState, number>();
  const from = (state: NetworkState): number => {
    if (!known.has(state))
      known.set(state, Infinity).set(state, maximum([...state.next].map(([each, next]) => of(each) + from(next))));
    return known.get(state) as number;
  };
  const of = (symbol: string): number => {
    if (symbol === COMP || symbol === START) return Infinity;
    const network = sharedRules(grammar).categories.get(symbol);
    return network ? from(network.start) : Number(!weightless.has(symbol));
  };
  return of;
}

export function shrinkageOf(grammar: Grammar): Shrinkage {
  const shrinkers = shrinkersOf(grammar);
  const weightless = weightlessIn(
    shrinkers.flatMap(({ exchanges }) => exchanges),
    grammar,
  );
  const heaviest = heaviestIn(grammar, weightless);
  // A phrase of any size may be deleted, but then its equal is left, so the tree keeps a share of its weight.
  const effectOf = (exchange: Exchange): { loss: number; ratio: number } => {
    const morphemes = morphemesLost(exchange, weightless);
    const loss = exchange.phrases.reduce(
      (sum, { choices, before, after }) => sum + (before - after) * maximum(choices.map(heaviest)),
      morphemes,
    );
    if (loss < Infinity) return { loss, ratio: 1 };
    return { loss: morphemes, ratio: maximum(exchange.phrases.map(({ before, after }) => before / after)) };
  };
  const effects = shrinkers.flatMap(({ name, times, exchanges }) => {
    const each = exchanges.map(effectOf);
    const [loss, ratio] = [maximum(each.map((effect) => effect.loss)), maximum(each.map((effect) => effect.ratio))];
    if (loss === 0 && ratio <= 1) return [];
    return [{ name, loss: loss && loss * times, ratio: ratio > 1 ? ratio ** times : 1 }];
  });
  const loss = effects.reduce((sum, effect) => sum + effect.loss, 0);
  const ratio = effects.reduce((product, effect) => product * effect.ratio, 1);
  return {
    weightless,
    culprits: effects.map(({ name }) => name),
    fixedLoss: effects.reduce((sum, effect) => (effect.loss < Infinity ? sum + effect.loss : sum), 0),
    before: (weight) => Math.floor((weight + loss) * ratio),
  };
}
