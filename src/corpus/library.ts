// The search that JavaScript programs call.
import type { LocatedSentence } from '../formats/reading.js';
import { type ReadOptions, checkedSentences, readOptions } from '../formats/library.js';
import { type Kind, badArgument, checkOptions, isSource, oneOf, sourceFrom, trueOrFalse } from '../text/arguments.js';
import { explainOverflow, limitsWith } from '../text/limits.js';
import { type Source, linesOf } from '../text/source.js';
import type { Sentence, Tree } from '../tree/tree.js';
import type { QueryCompanions } from './corpussearch/query-file/commands.js';
import type { Match } from './query/matches.js';
import { type Language, searchIn } from './languages.js';
import { type SearchContext, type TreeMatches, type Unsearched, hitsIn } from './search.js';
import { type SearchedSentence, asBrackets, withExcerpts } from './readers.js';
import { type Report, type ReportFormat, type ReportView, reportFormats, reportOf } from './tables/report.js';

export interface SearchOptions extends ReadOptions, QueryCompanions {
  /** The pattern is the text of a query file of CorpusSearch. */
  readonly corpussearch?: boolean | undefined;
  /** The pattern is Tregex's, and is matched against the trees as they are written. */
  readonly tregex?: boolean | undefined;
  /** Tregex's macros: on each line a name, a tab, and what it stands for. */
  readonly macros?: string | Source | undefined;
  /** Gives a match for every way in which the pattern fits, and not one for each place. */
  readonly all?: boolean | undefined;
  /** After a limit or an error on one tree, puts an `Unsearched` among the matches and goes on with the next. */
  readonly keepGoing?: boolean | undefined;
}

export const searchOptions: Record<keyof SearchOptions, Kind> = {
  ...readOptions,
  corpussearch: trueOrFalse,
  definitions: ['an array of { name, text }', (value) => Array.isArray(value) && value.every(isSource)],
  preferences: ['{ name, text }', isSource],
  corpusPreferences: ['{ name, text }', isSource],
  tregex: trueOrFalse,
  macros: ['a string or { name, text }', (value) => typeof value === 'string' || isSource(value)],
  all: trueOrFalse,
  keepGoing: trueOrFalse,
};

export interface SearchReportOptions extends SearchOptions {
  readonly format?: ReportFormat | undefined;
  /** Counts the hits by this field, or by several with commas between them. */
  readonly by?: string | undefined;
  /** The pattern is a list with one on each line, and the report has a column of counts for each. */
  readonly patterns?: boolean | undefined;
  /** Reports the tokens in which a CorpusSearch query has no hit. */
  readonly complement?: boolean | undefined;
}

export const searchReportOptions: Record<keyof SearchReportOptions, Kind> = {
  ...searchOptions,
  format: oneOf(reportFormats),
  patterns: trueOrFalse,
  complement: trueOrFalse,
  by: ['a string', (value) => typeof value === 'string'],
};

export const plainView = ({ format = 'text', by }: SearchReportOptions): ReportView => ({
  format,
  by,
  hasColours: false,
  columns: 120,
});

interface PreparedSearch extends Language {
  readonly context: SearchContext;
  readonly report: Report | undefined;
}

/** Messages name a pattern that is a string as they would a file. */
export type Pattern = string | Source;

export async function prepareSearch(
  pattern: Pattern,
  options: SearchReportOptions,
  view?: ReportView,
): Promise<PreparedSearch> {
  const { keepGoing, all, patterns } = options;
  const context = {
    limits: limitsWith(options.limits),
    keepGoing,
    all,
    isText: view?.format === 'text' && view.by === undefined,
    counting: patterns || view?.format === 'count',
  };
  const language = await searchIn(sourceFrom(pattern, 'the pattern', 'pattern'), options, context);
  const { read, find } = language;
  return {
    ...language,
    context,
    read: view?.format === 'trees' ? withExcerpts(read) : read,
    report: view && (await (language.reportOf?.(view) ?? reportOf(view, find.names))),
  };
}

export function checkPattern(pattern: unknown): void {
  if (typeof pattern !== 'string' && !isSource(pattern)) throw badArgument('the pattern', 'a string', pattern);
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

function searchEach(
  { context: given, find, read, takesBrackets }: PreparedSearch,
  trees: Searched,
  { onWarning: warn = (): void => undefined }: SearchOptions,
  take: (found: TreeMatches[], sentence: SearchedSentence<unknown>) => void,
): void {
  const context = { ...given, warn };
  const objects = (): Iterable<LocatedSentence> =>
    numbered(checkedSentences(trees as Iterable<Sentence | Tree>, context.limits, context.keepGoing));
  const inputs = sourcesIn(trees)?.map((source) => read(linesOf(source), context)) ?? [
    takesBrackets ? asBrackets(objects(), context) : objects(),
  ];
  try {
    for (const sentences of inputs) for (const sentence of sentences) take(find(sentence), sentence);
  } catch (error) {
    throw explainOverflow(error);
  }
}

/** The matches of a description, or of a Tregex pattern, in text, sources or tree objects. */
export function search(
  pattern: Pattern,
  trees: Searched,
  options?: SearchOptions & { readonly keepGoing?: false | undefined },
): Promise<Match[]>;
export function search(pattern: Pattern, trees: Searched, options: SearchOptions): Promise<(Match | Unsearched)[]>;
export async function search(
  pattern: Pattern,
  trees: Searched,
  options: SearchOptions = {},
): Promise<(Match | Unsearched)[]> {
  checkPattern(pattern);
  checkOptions(options, searchOptions);
  const hits: (Match | Unsearched)[] = [];
  searchEach(await prepareSearch(pattern, options), trees, options, (found) => {
    for (const hit of hitsIn(found)) hits.push(hit);
  });
  return hits;
}

/** What `xbar search` prints. With `keepGoing`, `onWarning` also gets the error of each tree that was not searched. */
export async function searchReport(
  pattern: Pattern,
  trees: Searched,
  options: SearchReportOptions = {},
): Promise<string> {
  checkPattern(pattern);
  checkOptions(options, searchReportOptions);
  const { onWarning = (): void => undefined } = options;
  const prepared = await prepareSearch(pattern, options, plainView(options));
  const report = prepared.report as Report;
  let text = report.start?.(sourcesIn(trees)?.map(({ name }) => name) ?? []) ?? '';
  searchEach(prepared, trees, options, (found, sentence) => {
    for (const { unsearched } of found) if (unsearched) onWarning(unsearched.error);
    text += report.add(report.pieceOf(found, sentence));
  });
  return text + (report.end?.(onWarning) ?? '');
}
