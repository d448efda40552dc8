// Searches trees for a description or a Tregex pattern, a tree at a time.
import { compileTregex } from './tregex/compile.js';
import { type Task, limitOf } from '../engine/faults.js';
import { ConstituentPlaces } from './query/constituent-places.js';
import { type Found, startDescriptionSearch, startTregexSearch } from './query/searcher.js';
import { detectFormat } from '../formats/detect.js';
import type { Constituent } from '../formats/penn/constituent.js';
import { flatten } from '../formats/penn/flatten.js';
import { readBrackets } from '../formats/penn/read.js';
import { readSentences } from '../formats/read.js';
import type { LocatedSentence, ReadContext } from '../formats/reading.js';
import { parseTregex } from './tregex/parse.js';
import type { Limits } from '../text/limits.js';
import type { Line, Source, Span } from '../text/source.js';
import { type Match, type TreeView, constituentView, matchOf, xbarView } from './query/matches.js';

export type { Match };

export interface WrittenSentence {
  readonly readings: readonly Constituent[];
  readonly at?: Span | undefined;
}

/** The matches in one tree, one for each place where any starts. They are spelt out only if they are wanted. */
export interface TreeMatches extends Iterable<Match> {
  readonly count: number;
}

/** Brackets as they are written, and X-bar trees as the brackets that they would be written as. */
export function* readWritten(source: Iterable<Line>, context: ReadContext): Generator<WrittenSentence> {
  const { format, lines } = detectFormat(source);
  if (format !== 'round' && format !== 'square')
    for (const { readings, at } of readSentences(lines, context)) yield { readings: readings.map(flatten), at };
  else for (const { tree, at } of readBrackets(lines, context.limits, format)) yield { readings: [tree], at };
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

export async function* searchTregex(
  pattern: string,
  sentences: Iterable<WrittenSentence>,
  limits: Limits,
): AsyncGenerator<TreeMatches> {
  const search = startTregexSearch(compileTregex(parseTregex(sourceOf(pattern))));
  for (const { readings, at } of sentences) {
    for (const [index, tree] of readings.entries()) {
      const places = new ConstituentPlaces(tree);
      const found = await search(places, searchTask(limits, at));
      yield treeMatches(found, () => constituentView(places), at, readings.length > 1 ? index + 1 : undefined);
    }
  }
}

export async function* searchDescription(
  pattern: string,
  sentences: Iterable<LocatedSentence>,
  limits: Limits,
): AsyncGenerator<TreeMatches> {
  // Loaded here, so that a Tregex search does not wait for the compiler of the rule language.
  const [{ loadDescription }, { errorFor }] = await Promise.all([
    import('./query/description.js'),
    import('../rules/runtime/faults.js'),
  ]);
  const program = loadDescription(sourceOf(pattern));
  const search = await startDescriptionSearch(program, limits);
  for (const { readings, at } of sentences) {
    for (const [index, tree] of readings.entries()) {
      const where = at ? `the tree at ${at.line.file}:${at.line.number}` : 'a tree';
      const found = await search(tree, {
        ...searchTask(limits, at),
        explain: (uncaught) => (limitOf(uncaught) === 'steps' ? undefined : errorFor(uncaught, program, limits, where)),
      });
      yield treeMatches(found, () => xbarView(tree), at, readings.length > 1 ? index + 1 : undefined);
    }
  }
}
