// The search that JavaScript programs call.
import { readHeadTable } from '../formats/penn/heads.js';
import { asWritten, readSentences, readWritten } from '../formats/read.js';
import type { LocatedSentence } from '../formats/reading.js';
import { type ReadOptions, checkedSentences, readOptions } from '../rules/runtime/library.js';
import { type Kind, badArgument, checkOptions, isSource, trueOrFalse } from '../text/arguments.js';
import { explainOverflow, limitsWith } from '../text/limits.js';
import { type Source, linesOf } from '../text/source.js';
import type { Sentence, Tree } from '../tree/tree.js';
import type { Match } from './query/matches.js';
import { type SentenceSearch, type Unsearched, descriptionSearch, hitsIn, tregexSearch } from './search.js';

export interface SearchOptions extends ReadOptions {
  /** The pattern is Tregex's, and is matched against the trees as they are written. */
  readonly tregex?: boolean | undefined;
  /** After a limit or an error on one tree, puts an `Unsearched` among the matches and goes on with the next. */
  readonly keepGoing?: boolean | undefined;
}

export const searchOptions: Record<keyof SearchOptions, Kind> = {
  ...readOptions,
  tregex: trueOrFalse,
  keepGoing: trueOrFalse,
};

export function checkPattern(pattern: unknown): void {
  if (typeof pattern !== 'string') throw badArgument('the pattern', 'a string', pattern);
}

type Searched = string | Source | readonly Source[] | Iterable<Sentence | Tree>;

/** Nothing if these are tree objects. */
function sourcesIn(trees: Searched): readonly Source[] | undefined {
  if (typeof trees === 'string') return [{ name: 'text', text: trees }];
  if (isSource(trees)) return [trees];
  return Array.isArray(trees) && trees.every(isSource) ? trees : undefined;
}

/** Tree objects have no file, so a match names the sentence by its number. */
function* numbered(sentences: Iterable<LocatedSentence>): Generator<LocatedSentence> {
  let number = 0;
  for (const sentence of sentences)
    yield { ...sentence, at: { line: { file: 'sentence', number: ++number, text: '' }, start: 0, end: 0 } };
}

async function collect<Reading>(
  find: SentenceSearch<Reading>,
  inputs: readonly Iterable<LocatedSentence<Reading>>[],
): Promise<(Match | Unsearched)[]> {
  const hits: (Match | Unsearched)[] = [];
  try {
    for (const sentences of inputs)
      for (const sentence of sentences) for (const hit of hitsIn(await find(sentence))) hits.push(hit);
  } catch (error) {
    throw explainOverflow(error);
  }
  return hits;
}

/** The matches of a description, or of a Tregex pattern, in text, sources or tree objects. */
export function search(
  pattern: string,
  trees: Searched,
  options?: SearchOptions & { readonly keepGoing?: false | undefined },
): Promise<Match[]>;
export function search(pattern: string, trees: Searched, options: SearchOptions): Promise<(Match | Unsearched)[]>;
export async function search(
  pattern: string,
  trees: Searched,
  options: SearchOptions = {},
): Promise<(Match | Unsearched)[]> {
  checkPattern(pattern);
  checkOptions(options, searchOptions);
  const { keepGoing, onWarning: warn = (): void => undefined } = options;
  const context = { limits: limitsWith(options.limits), warn, keepGoing };
  const files = sourcesIn(trees)?.map((source) => linesOf(source));
  const objects = (): Iterable<LocatedSentence> =>
    numbered(checkedSentences(trees as Iterable<Sentence | Tree>, context.limits, keepGoing));
  if (options.tregex) {
    const inputs = files?.map((lines) => readWritten(lines, context)) ?? [asWritten(objects(), context)];
    return collect(tregexSearch(pattern, context), inputs);
  }
  const heads = options.heads && readHeadTable(options.heads);
  const inputs = files?.map((lines) => readSentences(lines, context, heads)) ?? [objects()];
  return collect(await descriptionSearch(pattern, context), inputs);
}
