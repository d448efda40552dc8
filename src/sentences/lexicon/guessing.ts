// Entries for a word that the lexicon lacks, from the shapes in its `guess` blocks.
import type { Feature } from '../../tree/tree.js';
import { type Inflection, lemmasOf } from './inflection.js';
import type { Entry } from './lexicon.js';

export interface Shape {
  /** The name of the node. */
  readonly name: string;
  readonly features: readonly Feature[];
  readonly inflection: Inflection;
  readonly pattern: RegExp;
  /** Whether it is of words with a capital, or of numbers. Such a shape does not compete with the others. */
  readonly standsApart: boolean;
  /** How many characters it spells out. */
  readonly fixed: number;
}

const wildcards: Readonly<Record<string, string>> = {
  '*': String.raw`\p{L}[\p{L}\p{N}'-]*`,
  '9': String.raw`\d+(?:[.,:/]\d+)*`,
};

/** `*` is any letters, `9` a number, and `A` at the start a capital. Anything else stands for itself. */
export function shapeOf(written: string): Pick<Shape, 'pattern' | 'standsApart' | 'fixed'> {
  const capital = written.startsWith('A');
  const parts = [...written.slice(capital ? 1 : 0)];
  const source = parts.map((part) => wildcards[part] ?? part.replace(/[\\^$.+?()[\]{}|/]/, '\\$&')).join('');
  return {
    pattern: new RegExp(`^${capital ? String.raw`(?=\p{Lu})` : String.raw`(?!\p{Lu})`}${source}$`, 'u'),
    standsApart: capital || parts.includes('9'),
    fixed: parts.filter((part) => !(part in wildcards)).length,
  };
}

interface Guess extends Entry {
  /** How many of the word's characters speak for it. */
  readonly evidence: number;
}

function guessesBy(word: string, { name, features, inflection, pattern, fixed }: Shape): Guess[] {
  return inflection.rows.flatMap((row) =>
    lemmasOf(word, row)
      .filter(({ lemma }) => pattern.test(lemma))
      .map(({ lemma, ending }) => ({
        word,
        lexeme: { name, lemma, features },
        inflected: row.features,
        evidence: fixed + ending.length,
      })),
  );
}

/** The best guesses, and of those with one node and row only the first: `blicked` is from `blick` or from `blicke`. */
function likeliest(guesses: readonly Guess[]): Guess[] {
  const most = Math.max(...guesses.map(({ evidence }) => evidence));
  const best = guesses.filter(({ evidence }) => evidence === most);
  const isAlike = (one: Guess, other: Guess): boolean =>
    one.lexeme.features === other.lexeme.features && one.inflected === other.inflected;
  return best.filter((guess) => best.find((other) => isAlike(guess, other)) === guess);
}

/** `isLemma` says what the lexicon has. A wrong form of one of its words, such as `goed`, is not a new word. */
export function guessedEntries(
  typed: string,
  isFirst: boolean,
  shapes: readonly Shape[],
  isLemma: (name: string, lemma: string) => boolean,
): Entry[] {
  const by = (word: string, standsApart: boolean): Guess[] =>
    shapes.flatMap((shape) => (shape.standsApart === standsApart ? guessesBy(word, shape) : []));
  const apart = by(typed, true);
  const plain = by(isFirst ? typed.toLowerCase() : typed, false);
  const isWrongForm = plain.some(({ lexeme }) => isLemma(lexeme.name, lexeme.lemma));
  // A capital at the start is weak evidence of a name, but it beats none.
  const rivals = isWrongForm ? [] : plain.filter(({ evidence }) => evidence > 0 || apart.length === 0);
  return [...likeliest(apart), ...likeliest(rivals)];
}
