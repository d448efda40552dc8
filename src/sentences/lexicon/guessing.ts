// Entries for a word that the lexicon lacks, from the shapes in its `guess` blocks.
import { inputError } from '../../text/errors.js';
import type { Span } from '../../text/source.js';
import type { Feature } from '../../tree/tree.js';
import { type Inflection, analysesOf, uninflected } from './inflection.js';
import type { Entry } from './lexemes.js';

export interface Shape {
  /** The name of the node. */
  readonly name: string;
  readonly features: readonly Feature[];
  readonly inflection: Inflection;
  readonly fits: (lemma: string) => boolean;
  /** Shapes of different kinds do not compete. */
  readonly kind: 'capital' | 'number' | 'plain';
  /** How many characters it spells out. */
  readonly fixed: number;
}

const wildcards: Readonly<Record<string, string>> = {
  '*': String.raw`\p{L}[\p{L}\p{N}'-]*`,
  '9': String.raw`\d+(?:[.,:/]\d+)*`,
};

/** One or more letters of the script that `{Katakana}` names. */
function scriptRun(part: string, at: () => Span): string {
  const source = String.raw`(?:(?=\p{L})\p{scx=${part.slice(1, -1)}})+`;
  try {
    return new RegExp(source, 'u').source;
  } catch {
    throw inputError(`${part} names no script`, "Use Unicode's name, as in {Katakana}, {Han} or {Latin}.", at());
  }
}

/** `*` is any letters, `{Han}` those of a script, `9` a number, and a first `A` a capital. The rest stands for itself. */
export function shapeOf(written: string, at: () => Span): Pick<Shape, 'fits' | 'kind' | 'fixed'> {
  const capital = written.startsWith('A');
  const parts: string[] = written.slice(capital ? 1 : 0).match(/\{\w+\}|[^]/gu) ?? [];
  const isScript = (part: string): boolean => /^\{./.test(part);
  const source = parts
    .map((part) =>
      isScript(part) ? scriptRun(part, at) : (wildcards[part] ?? part.replace(/[\\^$.+?()[\]{}|/]/, '\\$&')),
    )
    .join('');
  const literals = written.slice(capital ? 1 : 0).split(/[*9]|\{\w+\}/);
  let pattern: RegExp | undefined;
  return {
    // A pattern with Unicode's classes is slow to compile, and most are never needed.
    fits: (lemma) =>
      literals.every((literal) => lemma.includes(literal)) &&
      (pattern ??= new RegExp(`^${capital ? String.raw`(?=\p{Lu})` : String.raw`(?!\p{Lu})`}${source}$`, 'u')).test(
        lemma,
      ),
    kind: capital ? 'capital' : parts.includes('9') ? 'number' : 'plain',
    fixed: parts.filter((part) => !(part in wildcards) && !isScript(part)).length,
  };
}

interface Guess extends Entry {
  /** How many of the word's characters speak for it. */
  readonly evidence: number;
}

function guessesBy(word: string, { name, features, inflection, fits, fixed }: Shape): Guess[] {
  return analysesOf(word, inflection)
    .filter(({ lemma }) => fits(lemma))
    .map(({ lemma, features: inflected, affixed }) => ({
      word,
      lexeme: { name, lemma, features, inflection },
      inflected,
      evidence: fixed + affixed,
    }));
}

/** The best guesses, and of those with one node and row only the first: `blicked` is from `blick` or from `blicke`. */
function likeliest(guesses: readonly Guess[]): Guess[] {
  const most = Math.max(...guesses.map(({ evidence }) => evidence));
  const best = guesses.filter(({ evidence }) => evidence === most);
  const isAlike = (one: Guess, other: Guess): boolean =>
    one.lexeme.features === other.lexeme.features && one.inflected === other.inflected;
  return best.filter((guess) => best.find((other) => isAlike(guess, other)) === guess);
}

type WordClass = Pick<Shape, 'name' | 'inflection'>;

const isSameClass = (one: WordClass, other: WordClass): boolean =>
  one.name === other.name && one.inflection === other.inflection;

/** `isLemma` says what the lexicon has. A wrong form of one of its words, such as `goed`, is not a new word. */
export function guessedEntries(
  typed: string,
  isFirst: boolean,
  shapes: readonly Shape[],
  isLemma: (name: string, lemma: string) => boolean,
): Entry[] {
  const by = (word: string, kind: Shape['kind']): Guess[] =>
    shapes.flatMap((shape) => (shape.kind === kind ? guessesBy(word, shape) : []));
  const plain = by(isFirst ? typed.toLowerCase() : typed, 'plain');
  const isWrongForm = plain.some(({ lexeme }) => isLemma(lexeme.name, lexeme.lemma));
  // A name may end in anything, so an ending speaks only against shapes of the same node and inflection.
  const capitals = by(typed, 'capital').filter((guess, _, all) =>
    likeliest(all.filter(({ lexeme }) => isSameClass(lexeme, guess.lexeme))).includes(guess),
  );
  const apart = [...capitals, ...likeliest(by(typed, 'number'))];
  // A capital at the start is weak evidence of a name, but it beats none.
  const rivals = isWrongForm ? [] : plain.filter(({ evidence }) => evidence > 0 || apart.length === 0);
  return [...apart, ...likeliest(rivals)];
}

/**
 * The names that a word with entries and a capital may also be, as in `the Grand Canyon`. Only a word of an open class
 * may be one: a class in which words are guessed.
 */
export function guessedNames(typed: string, entries: readonly Entry[], shapes: readonly Shape[]): Entry[] {
  const names = shapes.filter(
    ({ kind, fixed, inflection }) => kind === 'capital' && fixed === 0 && inflection === uninflected,
  );
  // A listed name or a pronoun has the class of a name already, and says more than a guess would.
  const isOpen = ({ lexeme }: Entry): boolean =>
    shapes.some((shape) => shape.kind === 'plain' && isSameClass(shape, lexeme)) &&
    !names.some((shape) => isSameClass(shape, lexeme));
  return entries.some(isOpen) ? names.flatMap((shape) => guessesBy(typed, shape)) : [];
}
