// Says how far the analysis of a sentence without a reading got.
import { type Diagnostic, warning } from '../../text/errors.js';
import { listed } from '../../text/wording.js';
import type { Data } from './data.js';
import { isConstant } from './notation.js';
import type { GrammarString } from './read-string.js';
import type { Word } from './words.js';

/** Positions are those of the data. */
export interface Progress {
  /** Where some string looked for its next symbol. */
  readonly positions: readonly number[];
  /** The entries and carriers that begin the sentence. */
  readonly beginnings: readonly { readonly className: string; readonly end: number }[];
  /** The checks that stopped a string which could have been the whole sentence. */
  readonly refusals: readonly {
    readonly string: GrammarString;
    readonly check: string;
    /** Where its first symbol ends. */ readonly firstEnd: number;
    readonly position: number;
  }[];
}

const faults: Readonly<Record<string, string>> = {
  shares: 'its words do not agree',
  takes: 'a word does not take that subject and object',
};

function upTo(end: number, { words }: Data): string {
  const [{ at: first }, { at: last }] = [words[0], words[end - 2]] as [Word, Word];
  return `"${first.line.text.slice(first.start, last.end)}"`;
}

function beginningNote({ beginnings }: Progress, data: Data): string | undefined {
  const whole = beginnings.filter(({ className, end }) => end <= data.words.length + 1 && !isConstant(className));
  const longest = Math.max(...whole.map(({ end }) => end));
  const classes = [...new Set(whole.filter(({ end }) => end === longest).map(({ className }) => className))];
  return classes[0] && `The longest whole beginning is ${upTo(longest, data)}, as ${listed(classes, 'or')}.`;
}

/** Of a check that failed in the word before `end`. */
function refusalNote({ refusals }: Progress, end: number, data: Data): string | undefined {
  const afterWord = (position: number): number =>
    position > data.words.length + 2
      ? afterWord(data.entries.find(({ from }) => from === position)?.to ?? 0)
      : position;
  const refusal = refusals
    .filter(({ position, firstEnd }) => afterWord(position) === end && firstEnd < end && end <= data.words.length + 1)
    .toSorted((one, other) => one.firstEnd - other.firstEnd)[0];
  const fault = faults[refusal?.check ?? ''] ?? 'it fails a check';
  return (
    refusal &&
    `The string ${refusal.string.name.text} fits ${upTo(end, data)}, with ${upTo(refusal.firstEnd, data)} first, but ${fault}.`
  );
}

export function deadEnd(progress: Progress, data: Data): Diagnostic {
  const { words, entries } = data;
  const furthest = Math.max(1, ...progress.positions.filter((position) => position <= words.length + 1));
  const stop = words[furthest - 1];
  const message = !stop
    ? 'the analysis gets to the last word, but no sentence ends there'
    : furthest === 1
      ? `no string begins with "${stop.text}"`
      : `the analysis gets as far as ${upTo(furthest, data)}, and no string goes on with "${stop.text}"`;
  const guessed = [...new Set(entries.flatMap((entry) => (entry.guessed === undefined ? [] : `"${entry.guessed}"`)))];
  const notes = [
    refusalNote(progress, furthest + 1, data) ?? refusalNote(progress, furthest, data) ?? beginningNote(progress, data),
    guessed[0] && `The class of ${listed(guessed, 'and')} was guessed.`,
  ];
  return warning(`no reading: ${message}`, notes.filter(Boolean).join(' ') || undefined, (stop ?? words.at(-1))?.at);
}
