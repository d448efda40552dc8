// The weight of each use of a word, from how often the treebanks and WordNet have it.
import type { Entry } from '../../sentences/lexicon/lexemes.js';
import { type Lexicon, featuresOf, withPlainApostrophes } from '../../sentences/lexicon/lexicon.js';
import { countOf, usesOf, wordsInPrint } from '../lexicon/sources.js';
import { wrapped } from '../lexicon/wrapping.js';
import type { GoldSentence } from './treebank.js';

/** A weight of this many is a factor of e. */
export const UNIT = 3;
const HEAVIEST = 14;
/** WordNet's proportions count as this many tokens. */
const PRIOR_TOKENS = 4;

/** The tags that each use may have in a treebank. */
const tagsOfUses: Readonly<Record<string, RegExp>> = {
  n: /^(?:NN|PRP$|WP$|EX|CD|DT|WDT)/,
  'v [form=base]': /^VB$/,
  'v [form=finite]': /^VB[DPZ]/,
  'v [form=participle]': /^VBN/,
  'v [form=ing]': /^VBG/,
  a: /^JJ/,
  adv: /^W?RB/,
  p: /^(?:IN|TO|WRB)/,
  prt: /^R[PB]/,
};

/** How much of a lemma's use falls to one form, roughly. */
const shares: Readonly<Record<string, number>> = { n: 0.6, a: 1, adv: 1, v: 0.25 };

function useOf(entry: Entry): string {
  const form = featuresOf(entry).find(({ name }) => name === 'form');
  return entry.lexeme.name === 'v' && form && 'value' in form ? `v [form=${form.value}]` : entry.lexeme.name;
}

/** A closed class that has no tag of its own fits any. */
export const fitsTag = (entry: Entry, tag: string): boolean => tagsOfUses[useOf(entry)]?.test(tag) ?? true;

function weightsOf(entries: readonly Entry[], tags: readonly string[]): [use: string, weight: number][] {
  const uses = new Map<string, { prior: number; count: number }>();
  for (const entry of entries.filter((each) => useOf(each) in tagsOfUses)) {
    const { name, lemma } = entry.lexeme;
    const known = usesOf(lemma).find(({ category }) => category === name);
    const all = usesOf(lemma).reduce((sum, each) => sum + countOf(each), 0);
    const prior = ((known ? countOf(known) : all / 2) + 1) * (shares[name] ?? 1);
    const count = tags.filter((tag) => fitsTag(entry, tag)).length;
    uses.set(useOf(entry), { prior: Math.max(prior, uses.get(useOf(entry))?.prior ?? 0), count });
  }
  const total = [...uses.values()].reduce((sum, { prior }) => sum + prior, 0);
  const scores = [...uses].map(([use, { prior, count }]) => [use, count + (PRIOR_TOKENS * prior) / total] as const);
  const others = entries.some((entry) => !(useOf(entry) in tagsOfUses))
    ? tags.filter((tag) => ![...uses.keys()].some((use) => tagsOfUses[use]?.test(tag))).length
    : 0;
  const best = Math.max(others, ...scores.map(([, score]) => score));
  return scores.map(([use, score]) => [use, Math.min(HEAVIEST, Math.round(UNIT * Math.log(best / score)))]);
}

/** The text of a `.lx` file. */
export function wordWeights(lexicon: Lexicon, sentences: readonly GoldSentence[]): string {
  const tagged = new Map<string, string[]>(wordsInPrint().map((word) => [word.toLowerCase(), []]));
  for (const { word, tag } of sentences.flatMap(({ words }) => words)) {
    const key = withPlainApostrophes(word.toLowerCase());
    if (!tag.startsWith('NNP')) tagged.set(key, [...(tagged.get(key) ?? []), tag]);
  }
  const blocks = new Map<string, string[]>();
  for (const [word, tags] of tagged) {
    const entries = lexicon.entriesFor(word, false).filter((entry) => entry.word === word);
    if (!/^[a-z]+$/.test(word) || (tags.length === 0 && new Set(entries.map(({ lexeme }) => lexeme.name)).size < 2))
      continue;
    for (const [use, weight] of weightsOf(entries, tags)) {
      const header = `weight ${use} ${weight}`;
      if (weight > 1 && !blocks.get(header)?.push(word)) blocks.set(header, [word]);
    }
  }
  const sorted = [...blocks].sort(([one], [other]) => one.localeCompare(other, 'en', { numeric: true }));
  return sorted.map(([header, words]) => `${header}\n${wrapped(words.sort())}\n`).join('\n');
}
