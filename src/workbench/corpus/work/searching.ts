// The library's search over the open files. Only a window of its hits is ever spelt out.
import { type SearchReportOptions, plainView, prepareSearch } from '../../../corpus/library.js';
import { type Reader, type SearchedSentence, readAsBrackets } from '../../../corpus/readers.js';
import type { TreeMatches } from '../../../corpus/search.js';
import { columnsOf, fieldsNamed } from '../../../corpus/tables/fields.js';
import type { Report, ReportView } from '../../../corpus/tables/report.js';
import { readSentences } from '../../../formats/read.js';
import type { Diagnostic } from '../../../text/errors.js';
import type { Limits } from '../../../text/limits.js';
import { ChunkLines, type Source } from '../../../text/source.js';
import { type Listener, Meter } from './progress.js';
import { type Row, rowsOf } from './rows.js';

export type SearchLanguage = 'description' | 'tregex' | 'corpussearch';

export interface Search {
  readonly language: SearchLanguage;
  /** Without one, the sentences are listed, and read as that language would read them. */
  readonly query: Source | undefined;
  readonly trees: readonly Source[];
  /** CorpusSearch's `.def` files. */
  readonly definitions: readonly Source[];
  readonly limits: Limits;
  /** Keeps the hits that one row of a table of frequencies counts. */
  readonly only?: { readonly field: string; readonly value: string } | undefined;
}

type Setting = Pick<Search, 'language' | 'definitions' | 'limits'>;

/** The rows from `from` up to `to`. With `stops`, those after them are not even counted. */
export interface Window {
  readonly from: number;
  readonly to: number;
  readonly stops: boolean;
}

export interface Listed {
  /** Those that are new. */
  readonly rows: readonly Row[];
  readonly count: number;
  readonly treesHit: number;
  /** What the hits can be counted by. */
  readonly fields: readonly string[];
}

/** The first rows are sent as soon as there are enough to fill a screen. */
const FIRST_ROWS = 30;

function optionsOf({ language, definitions, limits }: Setting, meter: Meter): SearchReportOptions {
  const [tregex, corpussearch] = [language === 'tregex', language === 'corpussearch'];
  return { tregex, corpussearch, definitions, limits, keepGoing: true, onWarning: meter.note };
}

/** The query's own warnings are left to `checkQuery`. */
async function prepare(query: Source, search: Search, view?: ReportView): ReturnType<typeof prepareSearch> {
  const prepared = await prepareSearch(query, optionsOf(search, new Meter([])), view);
  const { only } = search;
  const { names } = prepared.find;
  const [field] = only ? fieldsNamed(only.field, names) : [];
  if (!field) return prepared;
  const narrowed = (matches: TreeMatches): TreeMatches => {
    const hits = matches.hits().filter((hit) => field.cellOf(hit) === only?.value);
    return { ...matches, count: hits.length, hits: () => hits };
  };
  const find = (sentence: SearchedSentence<unknown>): TreeMatches[] => prepared.find(sentence).map(narrowed);
  return { ...prepared, find: Object.assign(find, { names }) };
}

function* sentencesIn(search: Search, read: Reader<unknown>, meter: Meter): Generator<SearchedSentence<unknown>> {
  let before = 0;
  for (const { name, text } of search.trees) {
    const lines = new ChunkLines(name, [text]);
    for (const sentence of read(lines, { limits: search.limits, keepGoing: true, warn: meter.note })) {
      meter.done = before + (lines.text ? lines.offset : text.length);
      meter.trees += sentence.readings.length;
      yield sentence;
    }
    meter.done = before += text.length;
  }
}

/** Throws a mistake, and gives the warnings. */
export async function checkQuery(query: Source, setting: Setting): Promise<Diagnostic[]> {
  const meter = new Meter([]);
  await prepareSearch(query, optionsOf(setting, meter));
  return [...meter.take().problems];
}

export async function listRows(search: Search, { from, to, stops }: Window, listener: Listener<Listed>): Promise<void> {
  const meter = new Meter(search.trees);
  const prepared = search.query && (await prepare(search.query, search));
  const read = prepared?.read ?? (search.language === 'description' ? readSentences : readAsBrackets);
  const fields = prepared ? columnsOf(prepared.find.names).map(({ name }) => name) : [];
  const rows: Row[] = [];
  let [count, treesHit, sent] = [0, 0, 0];
  async function tell(): Promise<void> {
    sent += rows.length;
    await listener({ ...meter.take(), rows: rows.splice(0), count, treesHit, fields });
  }

  for (const sentence of sentencesIn(search, read, meter)) {
    const found = sentence.error ? [] : (prepared?.find(sentence) ?? sentence.readings.map(() => undefined));
    if (sentence.error) meter.note(sentence.error);
    for (const [index, matches] of found.entries()) {
      if (matches?.unsearched) meter.note(matches.unsearched.error);
      const [first, size] = [count, matches?.count ?? 1];
      count += size;
      treesHit += Math.sign(size);
      if (size > 0 && count > from && first < to)
        rows.push(...rowsOf(sentence, index, matches?.hits().slice(Math.max(0, from - first), to - first)));
    }
    if (stops && count >= to) break;
    if (meter.isDue || (sent === 0 && rows.length >= FIRST_ROWS)) await tell();
  }
  await tell();
}

/** What `xbar search` prints with that `--format` and `--by`. */
export async function tabulate(
  search: Search & { readonly query: Source },
  view: { readonly format: 'csv' | 'json'; readonly by: string | undefined },
  listener: Listener,
): Promise<Blob> {
  const meter = new Meter(search.trees);
  const prepared = await prepare(search.query, search, plainView(view));
  const report = prepared.report as Report;
  const parts: Blob[] = [];
  let text = report.start?.(search.trees.map(({ name }) => name)) ?? '';
  for (const sentence of sentencesIn(search, prepared.read, meter)) {
    const found = prepared.find(sentence);
    for (const { unsearched } of found) if (unsearched) meter.note(unsearched.error);
    text += report.add(report.pieceOf(found, sentence));
    if (!meter.isDue) continue;
    parts.push(new Blob([text]));
    text = '';
    await listener(meter.take());
  }
  text += report.end?.(meter.note) ?? '';
  await listener(meter.take());
  return new Blob([...parts, text]);
}
