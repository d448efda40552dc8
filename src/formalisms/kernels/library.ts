// The namespace kernels of xbar/formalisms: Hiż and Joshi's decomposition. Every export is public.
import { type Kind, badArgument, checkOptions, isObject, trueOrFalse } from '../../text/arguments.js';
import { limitsWith } from '../../text/limits.js';
import { packagedFiles } from '../../text/packaged.js';
import { type GrammarFiles, type Input, type PictureFormat, Handles, SEE_DOCS } from '../common.js';
import {
  aFunction,
  aWholeNumber,
  drawn,
  guarded,
  isStrings,
  limitOptions,
  listOf,
  sentenceIn,
  sourcesOf,
} from '../common.js';
import { readingsOf } from './decompose.js';
import { type Grammar as Checked, hasMonitor, loadGrammar } from './grammar.js';
import type { DecomposeOptions, Grammar, Reading } from './types.js';
import { pictureOf, readingLines } from './write-readings.js';

export type * from './types.js';

const decomposeOptions: Record<keyof DecomposeOptions, Kind> = {
  ...limitOptions,
  all: trueOrFalse,
  top: aWholeNumber(1),
  onWarning: aFunction,
  trace: aFunction,
};

const grammars = new Handles<Grammar, Checked>('kernels');

/** Reads strings and dictionaries. Files that have no monitor string are additions to the default grammar. */
export function load(files: GrammarFiles = []): Grammar {
  const given = sourcesOf(files, 'strings');
  const base = given.some(hasMonitor) ? [] : packagedFiles('kernels');
  return grammars.add({ warnings: [] }, loadGrammar([...base, ...given]));
}

/** The readings of a statement, the likeliest first. */
export async function decompose(grammar: Grammar, sentence: Input, options: DecomposeOptions = {}): Promise<Reading[]> {
  const checked = grammars.get(grammar);
  checkOptions(options, decomposeOptions);
  return guarded(() => readingsOf(sentenceIn(sentence), checked, limitsWith(options.limits), options));
}

const isKernel = (row: unknown): boolean => isObject(row) && isStrings([row.kernel, row.transformation, row.carrier]);
const isReference = (row: unknown): boolean => isObject(row) && isStrings(row.antecedents);
const isGuess = (row: unknown): boolean => isObject(row) && isStrings([row.word, row.class]);
const all = (rows: unknown, accepts: (row: unknown) => boolean): boolean => Array.isArray(rows) && rows.every(accepts);
const isReading = (value: unknown): boolean =>
  isObject(value) &&
  all(value.kernels, isKernel) &&
  all(value.references, isReference) &&
  all(value.guesses ?? [], isGuess);

/** The table that the command prints. */
export function write(readings: Reading | readonly Reading[]): string {
  for (const reading of listOf(readings))
    if (!isReading(reading)) throw badArgument('what is written', 'a reading', reading, SEE_DOCS);
  return listOf(readings).flatMap(readingLines).join('\n');
}

/** Draws each reading as a tree, in which a kernel stands over those that it refers to. */
export function draw(readings: Reading | readonly Reading[], options: PictureFormat = {}): string {
  return drawn(readings, ['a reading', isReading], (each) => each.map(pictureOf), options);
}
