// A verb's frames and forms, from WordNet.
import { type Lemma, type Listing, irregular, synsets } from './sources.js';

/** Our frames, with the numbers of WordNet's that stand for each. A verb that takes a preposition needs no object. */
const frameNumbers: Readonly<Record<string, readonly number[]>> = {
  none: [1, 2, 4, 12, 13, 22, 23, 27],
  np: [8, 9, 10, 11],
  np_pp: [15, 16, 17, 19, 20, 21, 30, 31],
  np_np: [14],
  np_of: [18],
  cp: [26],
  wh: [29],
  control: [28],
  object_control: [24],
  ing: [33],
};

/** Rare senses would let in nearly every frame. */
const SENSES_WITH_FRAMES = 2;

function featuresOf({ text, senses }: Lemma): string[] {
  const numbers = senses.slice(0, SENSES_WITH_FRAMES).flatMap(({ offset }) => {
    const line = synsets.v.get(offset) ?? '';
    const own = line.split(' ').slice(4).indexOf(text) / 2 + 1;
    return [...line.matchAll(/\+ (\d\d) ([0-9a-f]{2})\b/g)]
      .filter(([, , word = '']) => [0, own].includes(parseInt(word, 16)))
      .map(([, frame]) => Number(frame));
  });
  const frames = Object.keys(frameNumbers).filter((name) => frameNumbers[name]?.some((each) => numbers.includes(each)));
  return (frames.length > 0 ? frames : ['np']).map((name) => `frame=${name}`);
}

function entryOf(text: string): string {
  const ending = (pattern: RegExp): string[] => (irregular.v.get(text) ?? []).filter((form) => pattern.test(form));
  const [past, participle] = [ending(/(?<!ing|s|[ew]n|ne)$/), ending(/(?:[ew]n|ne)$/)];
  const slots = [[text], ending(/s$/), [], past, participle.length > 0 ? participle : past, ending(/ing$/)];
  return slots
    .map((slot) => slot.join('|'))
    .join('/')
    .replace(/\/+$/, '');
}

export function verbListing(lemma: Lemma): Listing {
  return { features: featuresOf(lemma), inflection: 'verb', entry: entryOf(lemma.text) };
}
