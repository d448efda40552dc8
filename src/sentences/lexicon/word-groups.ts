// The `words` blocks of a lexicon, as places where a new word may be listed.
import type { Source } from '../../text/source.js';
import { blocksOf, contentsOf } from './blocks.js';

export interface WordGroup {
  readonly file: string;
  /** Such as `n [+count] noun`. */
  readonly header: string;
  readonly lemmas: readonly string[];
  /** The number of its last line. */
  readonly lastLine: number;
}

/** The largest first, since a new word most likely belongs to an open class. */
export function wordGroups(lexicons: readonly Source[]): WordGroup[] {
  return lexicons
    .flatMap((source) => blocksOf(source, []))
    .filter(({ kind }) => kind === 'words')
    .map(({ name: { line, start }, lines }) => ({
      file: line.file,
      header: contentsOf(line.text.slice(start)).trim(),
      lemmas: lines.flatMap(({ text }) => contentsOf(text).match(/(?<!\S)[^\s/|]+/g) ?? []),
      lastLine: (lines.at(-1) ?? line).number,
    }))
    .sort((one, other) => other.lemmas.length - one.lemmas.length);
}

/** The line that lists a lemma. Several words make one entry. */
export const entryLine = (lemma: string): string => `  ${lemma.trim().replace(/\s+/g, '_')}`;
