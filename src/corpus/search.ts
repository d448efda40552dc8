// Searches trees for a description or for queries, a tree at a time.
import { type Task, limitOf } from '../engine/faults.js';
import { FlatTree } from '../formats/flat/tree.js';
import type { Constituent } from '../formats/penn/constituent.js';
import type { SearchedSentence } from './readers.js';
import { type Failure, failureOf } from '../text/failure.js';
import type { Limits } from '../text/limits.js';
import type { Source, Span } from '../text/source.js';
import type { Tree } from '../tree/tree.js';
import type { Query } from './query/form.js';
import { Matcher, type Matches, type Vocabulary } from './query/matcher.js';
import { type Hit, type Match, type PatternName, matchOf } from './query/matches.js';
import { type TreeView, constituentView, xbarView } from './query/tree-views.js';

/** A tree that a limit or an error kept from being searched. */
export interface Unsearched extends Pick<Match, 'file' | 'line' | 'reading'> {
  readonly error: Failure;
}

/** The matches in one tree. They are spelt out only if they are wanted. */
export interface TreeMatches {
  readonly count: number;
  /** Where several patterns were sought, the count of each. */
  readonly counts?: readonly number[];
  readonly unsearched?: Unsearched;
  hits(): Hit[];
  /** Without empty categories, codes and the ID. */
  wordCount(): number;
}

/** Searches one sentence, and gives the matches in each of its readings. */
export interface SentenceSearch<Reading> {
  (sentence: SearchedSentence<Reading>): TreeMatches[];
  readonly names: readonly PatternName[];
}

export interface SearchContext {
  readonly limits: Limits;
  readonly keepGoing?: boolean | undefined;
  /** Finds every way in which the pattern fits, and not only the first at each place. */
  readonly all?: boolean | undefined;
  /** Only the number of matches is wanted. */
  readonly counting?: boolean | undefined;
  /** The matches will be printed in the default format. */
  readonly isText?: boolean | undefined;
}

export function treeMatches(
  { count, found }: Matches,
  viewOf: () => TreeView,
  at?: Span,
  reading?: number,
): TreeMatches {
  let made: TreeView | undefined;
  const view = (): TreeView => (made ??= viewOf());
  return {
    count,
    hits: () =>
      found.map(({ start, bindings }) => ({
        start,
        bindings,
        file: at?.line.file ?? '',
        line: at?.line.number ?? 0,
        reading,
        view: view(),
      })),
    wordCount: () => view().leaves.filter(({ kind }) => kind === 'word').length,
  };
}

export function searchTask(limits: Limits, at: Span | undefined): Task {
  return {
    limits,
    at,
    culprit: 'the search of this tree',
    advice: 'Narrow the pattern, or use fewer back-references.',
  };
}

function unsearched(error: Failure, at: Span | undefined, reading?: number): TreeMatches {
  const { file = '', line = 0 } = at ? { file: at.line.file, line: at.line.number } : (error.location ?? {});
  return { count: 0, unsearched: { file, line, reading, error }, hits: () => [], wordCount: () => 0 };
}

export function eachReading<Reading>(
  { keepGoing }: SearchContext,
  names: readonly PatternName[],
  search: (tree: Reading, at: Span | undefined, reading: number | undefined, source?: Tree) => TreeMatches,
): SentenceSearch<Reading> {
  const searchAll = ({ readings, at, error, sources }: SearchedSentence<Reading>): TreeMatches[] => {
    if (error) return [unsearched(error, at)];
    const trees: TreeMatches[] = [];
    for (const tree of readings) {
      const reading = readings.length > 1 ? trees.length + 1 : undefined;
      try {
        trees.push(search(tree, at, reading, sources?.[trees.length]));
      } catch (thrown) {
        if (!keepGoing) throw thrown;
        trees.push(unsearched(failureOf(thrown), at, reading));
      }
    }
    return trees;
  };
  return Object.assign(searchAll, { names });
}

/** The hits are those of the first query. */
export function querySearch(
  queries: readonly Query[],
  vocabulary: Vocabulary,
  context: SearchContext,
): SentenceSearch<Constituent> {
  const { all, counting, limits } = context;
  const matcher = new Matcher(queries, counting ? (all ? 'ways' : 'count') : all ? 'all' : 'each start', vocabulary);
  const steps = limits.steps * queries.length;
  return eachReading(context, queries[0]?.names ?? [], (tree, at, reading, source) => {
    const places = FlatTree.of(tree);
    const task = searchTask(limits, at);
    const each = matcher.match(places, queries.length > 1 ? { ...task, steps } : task);
    const first = treeMatches(each[0] as Matches, () => constituentView(places, source), at, reading);
    return queries.length > 1 ? Object.assign(first, { counts: each.map(({ count }) => count) }) : first;
  });
}

export async function descriptionSearch(pattern: Source, context: SearchContext): Promise<SentenceSearch<Tree>> {
  // Loaded here, so that a Tregex search does not wait for the compiler of the rule language.
  const [{ loadDescription }, { startDescriptionSearch }, { errorFor }] = await Promise.all([
    import('./descriptions/load.js'),
    import('./descriptions/searcher.js'),
    import('../rules/runtime/faults.js'),
  ]);
  const { limits } = context;
  const { program, names } = loadDescription(pattern, context.all ?? false);
  let search = startDescriptionSearch(program, limits);
  return eachReading(context, names, (tree, at, reading) => {
    const where = at ? `the tree at ${at.line.file}:${at.line.number}` : 'a tree';
    try {
      const found = search(tree, {
        ...searchTask(limits, at),
        explain: (uncaught) => (limitOf(uncaught) === 'steps' ? undefined : errorFor(uncaught, program, limits, where)),
      });
      return treeMatches({ count: found.length, found }, () => xbarView(tree), at, reading);
    } catch (error) {
      // What the stopped search left in its tables would reach the next tree.
      if (context.keepGoing) search = startDescriptionSearch(program, limits);
      throw error;
    }
  });
}

/** What is shown of these trees: their matches, and a mark for any that was not searched. */
export function hitsIn(trees: readonly TreeMatches[]): (Match | Unsearched)[] {
  return trees.flatMap((tree): (Match | Unsearched)[] =>
    tree.unsearched ? [tree.unsearched] : tree.hits().map(matchOf),
  );
}
