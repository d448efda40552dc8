// Searches trees for a description or a Tregex pattern, a tree at a time.
import { compileTregex } from './tregex/compile.js';
import { type Task, limitOf } from '../engine/faults.js';
import { ConstituentPlaces } from './query/constituent-places.js';
import { type Found, startDescriptionSearch, startTregexSearch } from './query/searcher.js';
import type { Constituent } from '../formats/penn/constituent.js';
import type { LocatedSentence } from '../formats/reading.js';
import { parseTregex } from './tregex/parse.js';
import { type Failure, failureOf } from '../text/failure.js';
import type { Limits } from '../text/limits.js';
import type { Source, Span } from '../text/source.js';
import type { Tree } from '../tree/tree.js';
import { type Match, type TreeView, constituentView, matchOf, xbarView } from './query/matches.js';

/** A tree that a limit or an error kept from being searched. */
export interface Unsearched extends Pick<Match, 'file' | 'line' | 'reading'> {
  readonly error: Failure;
}

/** The matches in one tree, one for each place where any starts. They are spelt out only if they are wanted. */
export interface TreeMatches extends Iterable<Match> {
  readonly count: number;
  readonly unsearched?: Unsearched;
}

/** Searches one sentence, and gives the matches in each of its readings. */
export type SentenceSearch<Reading> = (sentence: LocatedSentence<Reading>) => Promise<TreeMatches[]>;

export interface SearchContext {
  readonly limits: Limits;
  readonly keepGoing?: boolean | undefined;
}

/** Messages name the pattern as they would a file. */
const sourceOf = (text: string): Source => ({ name: 'pattern', text });

function treeMatches(found: readonly Found[], viewOf: () => TreeView, at?: Span, reading?: number): TreeMatches {
  return {
    count: found.length,
    *[Symbol.iterator]() {
      if (found.length === 0) return;
      const view = viewOf();
      for (const each of found) yield matchOf(each, view, at, reading);
    },
  };
}

function searchTask(limits: Limits, at: Span | undefined): Task {
  return {
    limits,
    at,
    culprit: 'the search of this tree',
    advice: 'Narrow the pattern, or use fewer back-references.',
  };
}

function unsearched(error: Failure, at: Span | undefined, reading?: number): TreeMatches {
  const { file = '', line = 0 } = at ? { file: at.line.file, line: at.line.number } : (error.location ?? {});
  return { count: 0, unsearched: { file, line, reading, error }, [Symbol.iterator]: () => [].values() };
}

function eachReading<Reading>(
  { keepGoing }: SearchContext,
  search: (tree: Reading, at: Span | undefined, reading: number | undefined) => Promise<TreeMatches>,
): SentenceSearch<Reading> {
  return async ({ readings, at, error }) => {
    if (error) return [unsearched(error, at)];
    const trees: TreeMatches[] = [];
    for (const tree of readings) {
      const reading = readings.length > 1 ? trees.length + 1 : undefined;
      try {
        trees.push(await search(tree, at, reading));
      } catch (thrown) {
        if (!keepGoing) throw thrown;
        trees.push(unsearched(failureOf(thrown), at, reading));
      }
    }
    return trees;
  };
}

export function tregexSearch(pattern: string, context: SearchContext): SentenceSearch<Constituent> {
  const search = startTregexSearch(compileTregex(parseTregex(sourceOf(pattern))));
  return eachReading(context, async (tree, at, reading) => {
    const places = new ConstituentPlaces(tree);
    const found = await search(places, searchTask(context.limits, at));
    return treeMatches(found, () => constituentView(places), at, reading);
  });
}

export async function descriptionSearch(pattern: string, context: SearchContext): Promise<SentenceSearch<Tree>> {
  // Loaded here, so that a Tregex search does not wait for the compiler of the rule language.
  const [{ loadDescription }, { errorFor }] = await Promise.all([
    import('./query/description.js'),
    import('../rules/runtime/faults.js'),
  ]);
  const { limits } = context;
  const program = loadDescription(sourceOf(pattern));
  let search = await startDescriptionSearch(program, limits);
  return eachReading(context, async (tree, at, reading) => {
    const where = at ? `the tree at ${at.line.file}:${at.line.number}` : 'a tree';
    try {
      const found = await search(tree, {
        ...searchTask(limits, at),
        explain: (uncaught) => (limitOf(uncaught) === 'steps' ? undefined : errorFor(uncaught, program, limits, where)),
      });
      return treeMatches(found, () => xbarView(tree), at, reading);
    } catch (error) {
      // What the stopped search left in its tables would reach the next tree.
      if (context.keepGoing) search = await startDescriptionSearch(program, limits);
      throw error;
    }
  });
}

/** What is shown of these trees: their matches, and a mark for any that was not searched. */
export function hitsIn(trees: readonly TreeMatches[]): (Match | Unsearched)[] {
  return trees.flatMap((tree): (Match | Unsearched)[] => (tree.unsearched ? [tree.unsearched] : [...tree]));
}
