// The words of a typed sentence.
import { inputError } from '../../text/errors.js';
import { type Limits, limitError } from '../../text/limits.js';
import type { Line } from '../../text/source.js';
import { didYouMean } from '../../text/wording.js';
import { inCapitals } from './expressions.js';
import type { Grammar } from './grammar.js';

/** Punctuation around a word is dropped, unless the grammar has it as a word or as part of one. */
export function wordsOf(line: Line, { words: known }: Grammar, limits: Limits): string[] {
  const asKnown = (word: string): string =>
    [word, word.replace(/[’ʼ]/g, "'"), word.replaceAll("'", '’')].find((each) => known.has(each)) ?? word;
  const whole = { line, start: 0, end: line.text.length };
  const words = [...line.text.matchAll(/[^\s(),]+/gu)].flatMap(({ 0: text, index }) => {
    const typed = asKnown(inCapitals(text));
    if (known.has(typed)) return [typed];
    const [, bare = '', marks = ''] = /^["“‘'¿¡]*(.*?)([.?!…;:"”’']*)$/su.exec(typed) ?? [];
    const word = asKnown(bare);
    if (word === '' || known.has(word)) return [word, ...marks].filter((each) => known.has(each));
    const hint = didYouMean(word, known) ?? 'Add it to the GRAMMAR block, as in (N WORD).';
    throw inputError(`the grammar has no word ${word}`, hint, { line, start: index, end: index + text.length });
  });
  if (words.length === 0) throw inputError('the sentence has no words', 'Give words of the grammar.', whole);
  if (words.length > limits.words) throw limitError('words', limits, 'the sentence', whole);
  return words;
}
