// Says how far the analysis of a sentence without a reading got.
import { type Diagnostic, warning } from '../../text/errors.js';
import { listed } from '../../text/wording.js';
import type { Data } from './data.js';
import { isConstant } from './notation.js';
import type { Word } from './words.js';

export interface Progress {
  /** Where some string looked for its next symbol. */
  readonly positions: readonly number[];
  /** The entries and carriers that begin the sentence. */
  readonly beginnings: readonly { readonly className: string; readonly end: number }[];
}

export function deadEnd({ positions, beginnings }: Progress, { words, entries }: Data): Diagnostic {
  const upTo = (end: number): string => {
    const [{ at: first }, { at: last }] = [words[0], words[end - 2]] as [Word, Word];
    return `"${first.line.text.slice(first.start, last.end)}"`;
  };
  const isBetweenWords = (position: number): boolean => position <= words.length + 1;
  const furthest = Math.max(1, ...positions.filter(isBetweenWords));
  const whole = beginnings.filter(({ className, end }) => isBetweenWords(end) && end > 1 && !isConstant(className));
  const longest = Math.max(...whole.map(({ end }) => end));
  const classes = new Set(whole.filter(({ end }) => end === longest).map(({ className }) => className));
  const guessed = new Set(entries.flatMap((entry) => (entry.guessed === undefined ? [] : `"${entry.guessed}"`)));
  const hint = [
    classes.size > 0 ? `The longest whole beginning is ${upTo(longest)}, as ${listed([...classes], 'or')}.` : '',
    guessed.size > 0 ? `The classes of ${listed([...guessed], 'and')} were guessed.` : '',
  ]
    .join(' ')
    .trim();
  const stop = words[furthest - 1];
  const message = !stop
    ? 'the words end before the sentence does'
    : furthest === 1
      ? `no string begins with "${stop.text}"`
      : `the analysis gets as far as ${upTo(furthest)}, and no string goes on with "${stop.text}"`;
  return warning(`no reading: ${message}`, hint || undefined, (stop ?? words.at(-1))?.at);
}
