// The functions that programs on Node call. They check what they are given, which the command need not.
import {
  type Pattern,
  type SearchOptions,
  type SearchReportOptions,
  checkPattern,
  plainView,
  searchOptions,
  searchReportOptions,
} from '../corpus/library.js';
import type { Match } from '../corpus/query/matches.js';
import type { Unsearched } from '../corpus/search.js';
import { readOptions } from '../formats/library.js';
import { checkRulesArgument, runOptions } from '../rules/runtime/library.js';
import type { SentenceResult } from '../rules/runtime/results.js';
import type { RuleSet } from '../rules/runtime/rule-set.js';
import type { RunOptions } from '../rules/runtime/run.js';
import type { JudgeOptions, Judgement } from '../sentences/judging/judge.js';
import { judgeOptions, sentenceLine } from '../sentences/library.js';
import { type Kind, badArgument, checkOptions } from '../text/arguments.js';
import { checkEncoding } from '../text/decode.js';
import { explainOverflow, limitsWith } from '../text/limits.js';
import type { Line } from '../text/source.js';
import type { Sentence } from '../tree/tree.js';
import { judgeLines } from './judging.js';
import { runOnFiles } from './running.js';
import { matchesInFiles, reportOnFiles } from './searching.js';
import type { ThreadOptions } from './threads/tree-work.js';
import { type FileOptions, sentencesIn } from './tree-files.js';

/** Files and folders. `-` is standard input. */
type Paths = string | readonly string[];

export interface RunFilesOptions extends RunOptions, FileOptions, ThreadOptions {}
export interface SearchFilesOptions extends SearchOptions, FileOptions, ThreadOptions {}
export interface SearchFilesReportOptions extends SearchReportOptions, FileOptions, ThreadOptions {}
export interface JudgeEachOptions extends JudgeOptions, ThreadOptions {}

const encoding: Kind = ['a string', (value) => typeof value === 'string'];
const jobs: Kind = ['a whole number of 1 or more', (value) => Number.isSafeInteger(value) && (value as number) > 0];

export function checkedPaths(paths: Paths): readonly string[] {
  const all: readonly unknown[] = Array.isArray(paths) ? paths : [paths];
  if (all.every((path) => typeof path === 'string')) return all;
  throw badArgument('the files', 'a path, or an array of paths', paths, 'See docs/node.md.');
}

export function checked<Options extends FileOptions>(options: Options, kinds: Readonly<Record<string, Kind>>): Options {
  checkOptions(options, { ...readOptions, encoding, ...kinds });
  limitsWith(options.limits);
  return { ...options, encoding: options.encoding && checkEncoding(options.encoding) };
}

/** The sentences of files and folders of trees, each read when it is wanted. They can be gone through many times. */
export function streamTrees(paths: Paths, options: FileOptions = {}): Iterable<Sentence> {
  const [all, given] = [checkedPaths(paths), checked(options, {})];
  return {
    *[Symbol.iterator]() {
      try {
        for (const { readings } of sentencesIn(all, given)) yield readings;
      } catch (error) {
        throw explainOverflow(error);
      }
    },
  };
}

/** Runs the program of a rule set on files and folders of trees, and yields each sentence's results in order. */
export async function* runFiles(
  rules: RuleSet,
  paths: Paths,
  options: RunFilesOptions = {},
): AsyncIterable<SentenceResult> {
  checkRulesArgument(rules);
  for await (const { result } of runOnFiles(rules, checkedPaths(paths), checked(options, { ...runOptions, jobs })))
    yield result as SentenceResult;
}

/** Yields the matches of a description, or of a Tregex pattern, in files and folders of trees. */
export function searchFiles(
  pattern: Pattern,
  paths: Paths,
  options?: SearchFilesOptions & { readonly keepGoing?: false | undefined },
): AsyncIterable<Match>;
export function searchFiles(
  pattern: Pattern,
  paths: Paths,
  options: SearchFilesOptions,
): AsyncIterable<Match | Unsearched>;
export async function* searchFiles(
  pattern: Pattern,
  paths: Paths,
  options: SearchFilesOptions = {},
): AsyncIterable<Match | Unsearched> {
  checkPattern(pattern);
  const given = checked(options, { ...searchOptions, jobs });
  yield* matchesInFiles(checkedPaths(paths), { ...given, pattern });
}

/** Yields what `xbar search` prints, in pieces. */
export async function* searchFilesReport(
  pattern: Pattern,
  paths: Paths,
  options: SearchFilesReportOptions = {},
): AsyncIterable<string> {
  checkPattern(pattern);
  const given = checked(options, { ...searchReportOptions, jobs });
  for await (const { text, errors } of await reportOnFiles(checkedPaths(paths), {
    ...given,
    pattern,
    view: plainView(given),
  })) {
    for (const error of errors) options.onWarning?.(error);
    if (text !== '') yield text;
  }
}

/** Yields a judgement of each plain sentence, in order. One that a limit or an error stopped has an `error`. */
export async function* judgeEach(
  rules: RuleSet,
  sentences: Iterable<string>,
  options: JudgeEachOptions = {},
): AsyncIterable<Judgement> {
  checkRulesArgument(rules);
  const given: unknown = sentences;
  if (typeof given !== 'object' || given === null || !(Symbol.iterator in given))
    throw badArgument('the sentences', 'an array or another iterable', given, 'Give an array, even for one sentence.');
  checkOptions(options, { ...judgeOptions, jobs });
  function* lines(): Generator<Line> {
    let number = 0;
    for (const sentence of sentences) {
      if (typeof sentence !== 'string') throw badArgument(`sentence ${number + 1}`, 'a string', sentence);
      yield sentenceLine(sentence, ++number);
    }
  }
  for await (const { judgement } of judgeLines(rules, lines(), options)) yield judgement as Judgement;
}
