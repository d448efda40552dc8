// Searches files of trees.
import { matchText } from '../corpus/match-text.js';
import type { Match } from '../corpus/query/matches.js';
import {
  type SentenceSearch,
  type TreeMatches,
  type Unsearched,
  descriptionSearch,
  hitsIn,
  tregexSearch,
} from '../corpus/search.js';
import type { SearchOptions } from '../corpus/library.js';
import { readHeadTable } from '../formats/penn/heads.js';
import { readSentences, readWritten } from '../formats/read.js';
import type { Failure } from '../text/failure.js';
import { limitsWith } from '../text/limits.js';
import type { Style } from '../text/style.js';
import { type ThreadOptions, type TreeWork, workOnFiles } from './threads/tree-work.js';
import type { FileOptions } from './tree-files.js';

export interface SearchSetup extends Omit<SearchOptions, 'onWarning'> {
  readonly pattern: string;
  /** Has the hits written out, or only counted, on the thread that found them. */
  readonly view?: Style & { readonly format: 'text' | 'json' | 'count' };
}

/** What was found in one sentence. */
export interface SearchOutput {
  readonly count: number;
  /** Objects without a view, and otherwise their texts. */
  readonly hits: readonly (Match | Unsearched | string)[];
  readonly errors: readonly Failure[];
}

function outputOf(trees: readonly TreeMatches[], { view }: SearchSetup): SearchOutput {
  const hits = view?.format === 'count' ? [] : hitsIn(trees);
  return {
    count: trees.reduce((sum, { count }) => sum + count, 0),
    hits: view ? hits.map((hit) => (view.format === 'json' ? JSON.stringify(hit) : matchText(hit, view))) : hits,
    errors: trees.flatMap(({ unsearched }) => unsearched?.error ?? []),
  };
}

export async function searchWork(setup: SearchSetup): Promise<TreeWork<unknown, SearchOutput>> {
  const context = { limits: limitsWith(setup.limits), keepGoing: setup.keepGoing };
  const work = <Reading>(
    search: SentenceSearch<Reading>,
    read: TreeWork<Reading, SearchOutput>['read'],
  ): TreeWork<Reading, SearchOutput> => ({
    context,
    read,
    async *each(sentences) {
      for (const sentence of sentences) yield outputOf(await search(sentence), setup);
    },
  });
  if (setup.tregex) return work(tregexSearch(setup.pattern, context), readWritten);
  const heads = setup.heads && readHeadTable(setup.heads);
  return work(await descriptionSearch(setup.pattern, context), (lines, own) => readSentences(lines, own, heads));
}

export async function searchInFiles(
  paths: readonly string[],
  options: SearchSetup & FileOptions & ThreadOptions,
): Promise<AsyncIterable<SearchOutput>> {
  const setup = { ...options, onWarning: undefined };
  return workOnFiles(await searchWork(setup), { kind: 'search', setup }, paths, options);
}
