// The languages that a search may be written in.
import { readHeadTable } from '../formats/penn/heads.js';
import { readSentences } from '../formats/read.js';
import { sourceFrom } from '../text/arguments.js';
import { inputError } from '../text/errors.js';
import type { Source } from '../text/source.js';
import type { SearchReportOptions } from './library.js';
import { type Reader, readAsBrackets } from './readers.js';
import { type SearchContext, type SentenceSearch, descriptionSearch, querySearch } from './search.js';
import type { Report, ReportView } from './tables/report.js';
import { readMacros } from './tregex/macros.js';
import { parseTregex } from './tregex/parse.js';
import { tregexQuery } from './tregex/query.js';
import { tregexVocabularyWith } from './tregex/vocabulary.js';

/** A pattern, ready to be sought. The reader gives the kind of tree that `find` takes. */
export interface Language {
  readonly find: SentenceSearch<unknown>;
  readonly read: Reader<unknown>;
  /** Whether that is brackets as they are written, and not X-bar trees. */
  readonly takesBrackets: boolean;
  /** For a view that is the language's own. */
  readonly reportOf?: (view: ReportView) => Promise<Report> | undefined;
}

export function inTregex(patterns: readonly Source[], options: SearchReportOptions, context: SearchContext): Language {
  const macros = options.macros === undefined ? [] : readMacros(sourceFrom(options.macros, 'the macros', 'macros'));
  const queries = patterns.map((pattern) => tregexQuery(parseTregex(pattern, { macros, warn: options.onWarning })));
  const vocabulary = tregexVocabularyWith(options.heads && readHeadTable(options.heads));
  const find = querySearch(queries, vocabulary, context) as SentenceSearch<unknown>;
  return { find, read: readAsBrackets, takesBrackets: true };
}

export async function asDescription(
  pattern: Source,
  options: SearchReportOptions,
  context: SearchContext,
): Promise<Language> {
  const heads = options.heads && readHeadTable(options.heads);
  const find = (await descriptionSearch(pattern, context)) as SentenceSearch<unknown>;
  return { find, read: (lines, own) => readSentences(lines, own, heads), takesBrackets: false };
}

export async function searchIn(
  pattern: Source,
  options: SearchReportOptions,
  context: SearchContext,
): Promise<Language> {
  if (options.corpussearch)
    return (await import('./corpussearch/language.js')).inCorpusSearch(pattern, options, context);
  if (options.complement) throw inputError('--complement is for CorpusSearch queries', 'Add --corpussearch.');
  if (options.patterns) return (await import('./pattern-list.js')).patternList(pattern, options, context);
  if (options.macros !== undefined && !options.tregex)
    throw inputError('macros are for Tregex patterns', 'Add --tregex, or leave out --macros.');
  return options.tregex ? inTregex([pattern], options, context) : asDescription(pattern, options, context);
}
