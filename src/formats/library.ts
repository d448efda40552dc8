// Reading and writing trees, as JavaScript programs call it.
import { type Kind, badArgument, checkOptions, isObject, isSource, oneOf, sourceFrom } from '../text/arguments.js';
import type { Diagnostic } from '../text/errors.js';
import { type Limits, explainOverflow, limitsWith } from '../text/limits.js';
import { type Source, linesOf } from '../text/source.js';
import type { Sentence, Tree } from '../tree/tree.js';
import { checkedReadings } from '../tree/validate.js';
import { readHeadTable } from './penn/heads.js';
import { readSentences } from './read.js';
import { type LocatedSentence, unreadable } from './reading.js';
import { type WrittenFormat, writeSentences, writtenFormats } from './write.js';
import type { ParameterList } from '../tree/parameters.js';

export interface ReadOptions {
  readonly limits?: Partial<Limits> | undefined;
  /** A head table for labelled brackets, in place of the default one. */
  readonly heads?: Source | undefined;
  readonly onWarning?: ((warning: Diagnostic) => void) | undefined;
}

export const readOptions: Record<keyof ReadOptions, Kind> = {
  limits: ['an object', isObject],
  heads: ['{ name, text }', isSource],
  onWarning: ['a function', (value) => typeof value === 'function'],
};

/** Reads sentences in the `.is` notation, as labelled brackets or as CoNLL-U. */
export function readTrees(source: Source | string, options: ReadOptions = {}): Sentence[] {
  const lines = linesOf(sourceFrom(source, 'the trees'));
  checkOptions(options, readOptions);
  const context = { limits: limitsWith(options.limits), warn: options.onWarning ?? ((): void => undefined) };
  try {
    return Array.from(
      readSentences(lines, context, options.heads && readHeadTable(options.heads)),
      ({ readings }) => readings,
    );
  } catch (error) {
    throw explainOverflow(error);
  }
}

/** For functions that take no limits. These only stop an object that contains itself. */
const widestLimits = limitsWith({ results: 100_000_000, treeSize: 10_000_000, treeDepth: 1_000_000 });

export function checkedSentences(
  sentences: Iterable<Sentence | Tree>,
  limits = widestLimits,
  keepGoing = false,
  parameters: ParameterList = [],
): Iterable<LocatedSentence> {
  const given: unknown = sentences;
  if (typeof given !== 'object' || given === null || !(Symbol.iterator in given)) {
    const hint =
      typeof given === 'string' ? 'Read the text first: readTrees(text).' : 'Give an array, even for one tree.';
    throw badArgument('the sentences', 'an array or another iterable', given, hint);
  }
  function* each(): Generator<LocatedSentence> {
    let id = 0;
    for (const sentence of sentences) {
      const what = `sentence ${++id}`;
      if (typeof sentence === 'string')
        throw badArgument(what, 'a tree or an array of trees', sentence, 'Read the text first: readTrees(text).');
      let checked: LocatedSentence;
      try {
        checked = { readings: checkedReadings(sentence, limits, parameters, what) };
      } catch (error) {
        checked = unreadable(error, undefined, { keepGoing });
      }
      yield checked;
    }
  }
  return each();
}

export interface WriteOptions {
  /** `.is` notation by default. `ptb` is Penn brackets. */
  readonly format?: WrittenFormat | undefined;
}

/** Writes sentences as `xbar convert` does. */
export function writeTrees(sentences: Iterable<Sentence | Tree>, options?: WriteOptions): string;
/** Writes `.is` text. This signature lets `map(writeTrees)` type-check. */
export function writeTrees(sentences: Iterable<Sentence | Tree>): string;
export function writeTrees(sentences: Iterable<Sentence | Tree>, options: WriteOptions = {}): string {
  // As the callback of `map`, this is also given an index.
  const given = typeof options === 'number' ? {} : options;
  checkOptions(given, { format: oneOf(writtenFormats) });
  try {
    const all = Array.from(checkedSentences(sentences), ({ readings }) => readings);
    return [...writeSentences(all, given.format ?? 'is')].join('');
  } catch (error) {
    throw explainOverflow(error);
  }
}
