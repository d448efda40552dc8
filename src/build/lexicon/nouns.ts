// A noun's features and plural, from the classes and hypernyms of its main senses in WordNet.
import {
  type Lemma,
  type Listing,
  type Sense,
  countOf,
  irregular,
  offsets,
  shareOf,
  synsets,
  tagsOf,
  usesOf,
} from './sources.js';

/** WordNet's lexicographer files for nouns, which are numbered from 4. File 3 has the most general word of each. */
const FIRST_FILE = 4;
const classes = `act animal artifact attribute body cognition communication event feeling food group location motive
  object person phenomenon plant possession process quantity relation shape state substance time`.split(/\s+/);
const onlyCounted: readonly string[] = ['animal', 'artifact', 'body', 'location', 'object', 'person', 'shape'];

/** The senses whose hyponyms have each feature. */
const hypernyms: Readonly<Record<string, readonly string[]>> = {
  '+container': ['container%1:06:00::'],
  '+liquid': ['liquid%1:27:00::', 'liquid%1:27:04::', 'body_fluid%1:08:00::', 'oil%1:27:00::', 'soup%1:13:00::'],
  '+measure': ['unit_of_measurement%1:23:00::', 'time_unit%1:28:00::', 'containerful%1:23:00::'],
  '+surface': ['surface%1:06:00::', 'surface%1:15:00::', 'table%1:06:01::', 'floor_covering%1:06:00::'],
  '+tool': ['implement%1:06:00::', 'instrument%1:06:00::'],
  '+vehicle': ['vehicle%1:06:00::', 'public_transport%1:06:00::'],
};

/** A sense is a main one if it has this share of the word's tags. */
const MAIN_SHARE = 1 / 6;

function mainSenses(lemma: Lemma): Sense[] {
  const total = countOf(lemma);
  return lemma.senses.filter(({ count }, index) => index === 0 || (count >= 2 && count >= total * MAIN_SHARE));
}

function classOf({ field, offset }: Sense): string | undefined {
  return classes[field - FIRST_FILE] ?? (synsets.n.get(offset) ?? '').split(' ').find((word) => classes.includes(word));
}

function isKindOf(offset: string, ancestor: string | undefined): boolean {
  const parents = [...(synsets.n.get(offset) ?? '').matchAll(/ @ (\d{8})/g)];
  return offset === ancestor || parents.some(([, parent = '']) => isKindOf(parent, ancestor));
}

const isUnder = ({ offset }: Sense, keys: readonly string[]): boolean =>
  keys.some((key) => isKindOf(offset, offsets.get(key)));

/** What kind of thing it names, and whether its spelling is mostly a verb's. */
export function meaningOf(lemma: Lemma): string[] {
  const senses = mainSenses(lemma);
  const names = new Set(senses.flatMap((sense) => classOf(sense) ?? []));
  const kinds = Object.entries(hypernyms).filter(([, keys]) => senses.some((sense) => isUnder(sense, keys)));
  const isVerbal = usesOf(lemma.text).some((use) => use.category === 'v' && shareOf(use) >= 0.6);
  return [
    ...[...names].sort().map((name) => `class=${name}`),
    ...kinds.map(([feature]) => feature),
    ...(isVerbal ? ['+verbal'] : []),
  ];
}

function gendersOf(text: string): string[] {
  if (/(?:[^n]ess|woman|girl|maid|wife|mother|sister|daughter|lady)$/.test(text)) return ['gender=f'];
  return /(?:(?<!hu)(?<=....)man|boy|father|brother)$/.test(text) ? ['gender=m'] : ['gender=m', 'gender=f'];
}

/** Whether it is an agent noun that names people as well as things, as `printer` does. */
const isAlsoPerson = ({ text, senses }: Lemma): boolean =>
  /[eo]r$/.test(text) && senses.slice(0, 3).some((sense) => classOf(sense) === 'person');

function featuresOf(lemma: Lemma): string[] {
  const meaning = meaningOf(lemma);
  const is = (name: string): boolean => meaning.includes(`class=${name}`);
  const isPerson = is('person') || isAlsoPerson(lemma);
  const isThing = meaning.some((feature) => /^class=(?!person)/.test(feature)) || !isPerson;
  const isStuff = mainSenses(lemma).some((sense) => isUnder(sense, ['fabric%1:06:00::', 'drug%1:06:00::']));
  const isMass =
    isStuff ||
    /(?:ing|ry|ware|wear|work|age|ation)$/.test(lemma.text) ||
    meaning.some((feature) => feature.startsWith('class=') && !onlyCounted.includes(feature.slice('class='.length)));
  // As a bare noun, a word that is mostly a verb or an adjective would save too many wrong sentences.
  const isParticiple = tagsOf(lemma.text).includes('VBG');
  const mayBeBare =
    (shareOf(lemma) >= (countOf(lemma) > 0 ? 0.3 : 0.6) && !isParticiple) || is('food') || is('substance');
  return [
    '+count',
    ...(isMass && isThing && mayBeBare ? ['+mass'] : []),
    ...(isPerson ? ['+human'] : []),
    ...(isPerson || is('animal') ? ['+animate'] : []),
    ...(mainSenses(lemma).some((sense) => isUnder(sense, ['social_group%1:14:00::', 'people%1:14:00::']))
      ? ['+group']
      : []),
    ...(isPerson ? gendersOf(lemma.text) : []),
    ...(isThing ? ['gender=n'] : []),
    ...meaning,
  ];
}

function entryOf(text: string): string {
  if (/(?<!hu|sha|talis|otto|cai|Ger|Ro|Nor)man$/.test(text)) return `${text}/${text.slice(0, -3)}men`;
  if (/^[A-Z].*ese$/.test(text)) return `${text}/${text}`;
  const forms = irregular.n.get(text) ?? [];
  return forms.length > 0 ? `${text}/${forms.join('|')}|` : text;
}

export function nounListing(lemma: Lemma): Listing {
  return { features: featuresOf(lemma), inflection: 'noun', entry: entryOf(lemma.text) };
}

/** Whether a noun with a capital names a kind of person, as `Texan` does, and not an individual. */
export function isKindOfPerson({ category, senses }: Lemma): boolean {
  return (
    category === 'n' &&
    senses.slice(0, 2).some((sense) => classOf(sense) === 'person' && !synsets.n.get(sense.offset)?.includes(' @i '))
  );
}
