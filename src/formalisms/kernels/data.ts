// Replaces the words of a sentence by their dictionary entries: the data that strings are compared with.
import { type XbarError, inputError } from '../../text/errors.js';
import { type Limits, limitError } from '../../text/limits.js';
import type { Line } from '../../text/source.js';
import { didYouMean, listed } from '../../text/wording.js';
import type { Alternative, Entry } from './entries.js';
import type { Grammar } from './grammar.js';
import { constantOf, keyOf } from './notation.js';
import { type Word, wordsOf } from './words.js';

/** An entry between two positions. Word n lies between n and n + 1, and the positions inside words come after all. */
export interface Datum extends Entry {
  readonly from: number;
  readonly to: number;
  readonly weight: number;
  /** The word, if no dictionary or lexicon lists it. */
  readonly guessed: string | undefined;
}

export interface Data {
  /** The periods that the monitor matches are words 0 and `words.length + 1`, and are not among these. */
  readonly words: readonly Word[];
  readonly entries: readonly Datum[];
}

interface Stretch {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly alternatives: readonly Alternative[];
  readonly isGuessed?: boolean;
}

const isCapitalised = (word: Word | undefined): boolean => /^\p{Lu}/u.test(word?.text ?? '');

function constantFor(word: string, { constants }: Grammar): Alternative[] {
  const className = constantOf(word);
  const entry: Entry = { className, marks: [], attributes: new Map([['text', keyOf(word)]]), requirements: [] };
  return constants.has(className) ? [{ entries: [entry], base: word, weight: 0 }] : [];
}

function unknownError(unknown: readonly [Word, ...Word[]], { dictionary }: Grammar): XbarError {
  const names = [...new Set(unknown.map(({ text }) => `"${text}"`))];
  const advice = 'Put new words in a .dict file, on lines such as "N[count] : book", and name it with --grammar.';
  const meant = /\p{L}/u.test(unknown[0].text) ? didYouMean(unknown[0].text, dictionary.words()) : undefined;
  const message = `${listed(names, 'and')} ${names.length > 1 ? 'are' : 'is'} not in the dictionary`;
  return inputError(message, `${meant ?? ''} ${advice}`.trim(), unknown[0].at);
}

/** Each word, and each run of words that is listed as one. */
function stretchesOf(words: readonly Word[], grammar: Grammar): Stretch[] {
  const { dictionary } = grammar;
  // Capitals say nothing in a sentence that has no other letters.
  const isShouted = !words.some(({ text }) => /\p{Ll}/u.test(text));
  const stretches = words.flatMap(({ text }, start): Stretch[] => {
    const isFirst = isShouted || !words.slice(0, start).some((word) => /[\p{L}\p{N}]/u.test(word.text));
    // After these a capital may begin a sentence, or a name.
    const isOpening = isFirst || /^[:.!?]$/.test(words[start - 1]?.text ?? '');
    const own = [...dictionary.lookUp(text, isOpening), ...constantFor(text, grammar)];
    const names = !isFirst || (!isShouted && isCapitalised(words[start + 1])) ? dictionary.namesFor(text) : [];
    const isGuessed = own.length === 0;
    const alternatives = isGuessed ? dictionary.guessesFor(text, isFirst) : [...own, ...names];
    const longer = words.slice(start + 1, start + dictionary.longest).map((_, index) => {
      const end = start + index + 2;
      const run = words.slice(start, end).map((word) => word.text);
      return { text: run.join(' '), start, end, alternatives: dictionary.lookUp(run.join(' '), isOpening) };
    });
    return [{ text, start, end: start + 1, alternatives, isGuessed }, ...longer];
  });
  return stretches.filter(({ alternatives }) => alternatives.length > 0);
}

export function dataOf(line: Line, grammar: Grammar, limits: Limits): Data {
  const { dictionary } = grammar;
  const knows = (word: string): boolean => dictionary.lookUp(word, true).length + constantFor(word, grammar).length > 0;
  const words = wordsOf(line, { knows, guesses: dictionary.guesses });
  if (words.length === 0) throw inputError('the sentence has no words', 'Give one, such as "John is a teacher".');
  if (words.length > limits.words) throw limitError('words', limits, 'this sentence');
  const inner = stretchesOf(words, grammar);
  const [unknown, ...others] = words.filter(
    (_, index) => !inner.some(({ start, end }) => start <= index && index < end),
  );
  if (unknown) throw unknownError([unknown, ...others], grammar);
  const period = (start: number): Stretch => ({
    text: '.',
    start,
    end: start + 1,
    alternatives: constantFor('.', grammar),
  });
  let inside = words.length + 2;
  const entries = [period(-1), ...inner, period(words.length)].flatMap(
    ({ text, start, end, alternatives, isGuessed }) =>
      alternatives.flatMap(({ entries: sequence, weight }) =>
        sequence.map((entry, index): Datum => {
          const isLast = index === sequence.length - 1;
          return {
            ...entry,
            marks: [...entry.marks, constantOf(text)],
            from: index === 0 ? start + 1 : inside,
            to: isLast ? end + 1 : ++inside,
            weight: isLast ? weight : 0,
            // The shape of a number leaves no doubt.
            guessed: isLast && isGuessed && !/^\d/.test(text) ? text : undefined,
          };
        }),
      ),
  );
  return { words, entries };
}
