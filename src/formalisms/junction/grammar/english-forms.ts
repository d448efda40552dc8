// Regular English inflection, for the forms that a table leaves out.

/** In a verb of several words it is the first that changes, and otherwise the last. */
const atFirst = (phrase: string, change: (word: string) => string): string => phrase.replace(/^\S+/, change);

const withS = (word: string): string =>
  /(s|x|z|ch|sh)$/.test(word) ? `${word}es` : `${word.replace(/(?<=[^aeiou])y$/, 'ie')}s`;

/** For an ending that begins with a vowel. Only a word of one syllable is sure to double its consonant. */
function suffixed(word: string, ending: string): string {
  if (/^(qu|[^aeiou])*[aeiou][^aeiouwxy]$/.test(word)) return `${word}${word.at(-1)}${ending}`;
  if (ending === 'ing') return `${word.replace(/ie$/, 'y').replace(/(?<=.[^eoy])e$/, '')}ing`;
  return word.replace(/e$/, '').replace(/(?<=[^aeiou])y$/, (y) => (word.endsWith(y) ? 'i' : y)) + ending;
}

/** A past such as "admitted" shows that the consonant is doubled. */
export function gerundOf(present: string, past: string): string {
  const doubled = /^\S+(\S)\1(?=ed\b)/.exec(past)?.[0];
  return atFirst(present, (word) => (doubled?.startsWith(word) ? `${doubled}ing` : suffixed(word, 'ing')));
}

/** The parts that a cell may give for each class, after the word itself. */
export const irregularParts: Readonly<Record<string, readonly string[]>> = {
  noun: ['plural'],
  verb: ['past', 'participle', 'ing-form', 'third person'],
  adjective: ['comparative', 'superlative'],
  adverb: ['comparative', 'superlative'],
};

/** The forms in the order of the slots of the class, with - for one that is lacking. */
export function formsFrom(wordClass: string, parts: readonly string[], features: readonly string[]): string[] {
  const [word = '', second, third, fourth, fifth] = parts;
  switch (wordClass) {
    case 'noun':
      return [word, second ?? (features.includes('mass') && !features.includes('count') ? '-' : withS(word))];
    case 'verb': {
      const past = second ?? atFirst(word, (verb) => suffixed(verb, 'ed'));
      const singular = fifth ?? atFirst(word, (verb) => (/[^o]o$/.test(verb) ? `${verb}es` : withS(verb)));
      return [word, singular, past, third ?? past, fourth ?? gerundOf(word, past)];
    }
    case 'adjective': {
      const isShort = /^[^aeiou]*[aeiou]+[^aeiou ]*(e|y)?$/.test(word) && !word.endsWith('ed');
      if (features.includes('use:attributive') || features.includes('wh')) return [...parts];
      return second || !isShort ? [...parts] : [word, suffixed(word, 'er'), suffixed(word, 'est')];
    }
    case 'pronoun':
      return second ? [...parts] : [word, word];
    default:
      return [...parts];
  }
}
