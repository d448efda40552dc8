// Rebuilds the two generated files of grammars/english from WordNet and wink-lexicon: the words that the other files
// lack, and the classes of the nouns that they have.
// Usage: npm run lexicon. With --check it writes nothing, and fails if a file is not what it would write.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Entry } from '../sentences/lexicon/lexemes.js';
import { readLexicon } from '../sentences/lexicon/read-lexicon.js';
import type { Feature } from '../tree/tree.js';
import { adjectiveListing, adverbListing } from './lexicon/modifiers.js';
import { isKindOfPerson, meaningOf, nounListing } from './lexicon/nouns.js';
import {
  type Category,
  type Lemma,
  type Listing,
  countOf,
  isCurrent,
  isInPrint,
  isSlur,
  lemmas,
  shareOf,
  tagsOf,
  usesOf,
} from './lexicon/sources.js';
import { verbListing } from './lexicon/verbs.js';
import { wrapped } from './lexicon/wrapping.js';

const folder = fileURLToPath(new URL('../../grammars/english', import.meta.url));
const [WORDS, CLASSES] = ['rarer-words.lx', 'noun-classes.lx'];

const listers: Readonly<Record<Category, (lemma: Lemma) => Listing>> = {
  n: nounListing,
  v: verbListing,
  a: adjectiveListing,
  adv: adverbListing,
};

const others = readdirSync(folder)
  .filter((name) => name.endsWith('.lx') && name !== WORDS && name !== CLASSES)
  .map((name) => ({ name, text: readFileSync(join(folder, name), 'utf8') }));
const known = readLexicon(others, []);

/** The entries that the other files have for this very spelling. */
const listed = (text: string): Entry[] => known.entriesFor(text, false).filter(({ word }) => word === text);
const isClosedClass = ({ lexeme }: Entry): boolean =>
  !Object.hasOwn(listers, lexeme.name) ||
  lexeme.features.some(({ name }) => name === 'kind' || name === 'wh' || name === 'auxiliary');

/** Names are guessed, so only adjectives and the people that they describe are taken: `Danish`, `Texan`. */
function isWantedWithCapital(lemma: Lemma): boolean {
  const uses = usesOf(lemma.text);
  const isOfPeople = uses.some(({ category }) => category === 'a') && uses.some(isKindOfPerson);
  if (usesOf(lemma.text.toLowerCase()).length > 0 || listed(lemma.text).length > 0) return false;
  return lemma.category === 'a' ? isOfPeople || countOf(lemma) > 0 : isOfPeople;
}

/** A rare use of a common word would give wrong sentences a reading, and slow down all the others. */
function isLikelyUse(lemma: Lemma, categories: readonly string[]): boolean {
  const { text, category } = lemma;
  const [count, share] = [countOf(lemma), shareOf(lemma)];
  const isAlso = (other: Category): boolean => other !== category && categories.includes(other);
  // A noun that is also an adverb escapes every principle on nouns.
  if (category === 'adv') return !isAlso('n') && listed(text).length === 0 && share >= 0.5;
  if (isAlso('adv') && share < 0.5) return false;
  // These endings make both nouns and adjectives: `a lunatic`, `vegetarian food`.
  const isBoth = /(?:an|ist|ic|[ae]nt|ive|ary)$/.test(text) && share >= 0.25;
  if (isBoth && ((category === 'a' && isAlso('n')) || (isKindOfPerson(lemma) && isAlso('a')))) return true;
  // WordNet has nouns for `the dead` and adjectives for `a metal box`, which the phrase rules build.
  if (category === 'n' && isAlso('a')) return share >= 0.7 || (share >= 0.12 && tagsOf(`${text}s`).includes('NNS'));
  if (category === 'a' && isAlso('n')) return share >= 0.4 || tagsOf(text)[0] === 'JJ' || (count > 1 && share >= 0.15);
  // A verb's noun needs a determiner, so it does little harm unless the verb is very common.
  const isOfVerb = category === 'n' && usesOf(text).every((use) => countOf(use) < 40);
  return isInPrint(lemma) ? share >= 0.05 || isOfVerb : share >= 0.15;
}

function isWanted(lemma: Lemma): boolean {
  const { text, category } = lemma;
  if (isSlur(lemma)) return false;
  if (text !== text.toLowerCase()) return isWantedWithCapital(lemma);
  const entries = listed(text);
  const [count, share] = [countOf(lemma), shareOf(lemma)];
  if (entries.some((entry) => isClosedClass(entry) || entry.lexeme.name === category)) return false;
  const isName = entries.length === 0 && known.entriesFor(text, false).length > 0;
  if (isName) return count >= 3;
  if (!isCurrent(text) && entries.length === 0) return false;
  if (category === 'v') return entries.length === 0 || (count >= 2 && share >= 0.1);
  // The phrase rules use a participle as an adjective or a noun, where it can be one.
  const isInflected = entries.some(({ lexeme }) => lexeme.lemma !== text);
  if (isInflected && entries.some(({ lexeme }) => lexeme.name !== 'v')) return false;
  if (isInflected) return category === 'n' && !text.endsWith('s') && tagsOf(`${text}s`).includes('NNS');
  // A rare singular would give `physics` a plural reading.
  if (category === 'n' && listed(`${text}s`).some(({ lexeme }) => lexeme.lemma === `${text}s`) && count < 3)
    return false;
  return isLikelyUse(lemma, [...entries.map(({ lexeme }) => lexeme.name), ...usesOf(text).map((use) => use.category)]);
}

function written(feature: Feature): string {
  if (!('value' in feature)) return `${feature.sign ?? ''}${feature.name}`;
  return typeof feature.name === 'string' ? `${feature.name}=${feature.value}` : '';
}

/** What a listed noun lacks of its meaning. A pronoun or a name takes nothing from the noun that is spelt as it is. */
function classesFor(lemma: Lemma): string[] {
  const { text, category } = lemma;
  const features = known
    .entriesFor(text, false)
    .flatMap(({ lexeme }) => (lexeme.name === 'n' && lexeme.lemma === text ? lexeme.features : []))
    .map(written);
  const isCommon = features.length > 0 && !features.some((feature) => /^(?:kind=|\+proper)/.test(feature));
  return category === 'n' && isCommon ? meaningOf(lemma).filter((feature) => !features.includes(feature)) : [];
}

function write(name: string, title: string, entries: readonly (readonly [header: string, entry: string])[]): void {
  const groups = new Map<string, Set<string>>();
  for (const [header, entry] of entries) groups.set(header, (groups.get(header) ?? new Set<string>()).add(entry));
  const blocks = [...groups]
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([header, group]) => `${header}\n${wrapped([...group].sort())}\n`);
  const text = `% ${title} \`npm run lexicon\` writes this file: see CREDITS.md.\n\n${blocks.join('')}`;
  if (!process.argv.includes('--check')) writeFileSync(join(folder, name), text);
  else if (text !== readFileSync(join(folder, name), 'utf8'))
    throw new Error(`${name} is out of date: npm run lexicon`);
}

write(
  WORDS,
  'Less frequent words.',
  lemmas.filter(isWanted).map((lemma) => {
    const { features, inflection = '', entry } = listers[lemma.category](lemma);
    return [`words ${lemma.category} [${features.join(', ')}] ${inflection}`.trim(), entry];
  }),
);
write(
  CLASSES,
  'What the listed nouns name.',
  lemmas.flatMap((lemma) => classesFor(lemma).map((feature) => [`add n [${feature}]`, lemma.text])),
);
