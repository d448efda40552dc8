// Searches files of trees.
import { type Pattern, type SearchReportOptions, prepareSearch } from '../corpus/library.js';
import type { Match } from '../corpus/query/matches.js';
import { type Unsearched, hitsIn } from '../corpus/search.js';
import type { Report, ReportView } from '../corpus/tables/report.js';
import type { Failure } from '../text/failure.js';
import { none } from '../tree/tree.js';
import { displayName } from './files.js';
import { type ThreadOptions, type TreeWork, workOnFiles } from './threads/tree-work.js';
import { type FileOptions, ignore, treeFilesOf } from './tree-files.js';

export interface SearchSetup extends Omit<SearchReportOptions, 'onWarning'> {
  readonly pattern: Pattern;
  /** Has the hits written out, or only counted, on the thread that found them. */
  readonly view?: ReportView;
}

/** What was found in one sentence. */
interface SearchOutput {
  /** The hits as objects without a view, and otherwise a piece of its report. */
  readonly piece: unknown;
  readonly errors: readonly Failure[];
}

type FileSearch = SearchSetup & FileOptions & ThreadOptions;

/** A thread is given no `onWarning`, so that the pattern's warnings come once. */
export async function searchWork(
  setup: SearchSetup & Pick<FileOptions, 'onWarning'>,
): Promise<TreeWork<unknown, SearchOutput> & { readonly report: Report | undefined }> {
  const { context, find, read, report } = await prepareSearch(setup.pattern, setup, setup.view);
  return {
    context,
    read,
    report,
    *each(sentences) {
      for (const sentence of sentences) {
        const trees = find(sentence);
        const errors = setup.keepGoing ? trees.flatMap(({ unsearched }) => unsearched?.error ?? []) : none;
        yield { piece: report ? report.pieceOf(trees, sentence) : hitsIn(trees), errors };
      }
    },
  };
}

async function started(
  paths: readonly string[],
  options: FileSearch,
): Promise<{ report: Report | undefined; outputs: AsyncIterable<readonly SearchOutput[]> }> {
  const companions = options.corpussearch && (await import('./query-files.js')).companionsOf(paths, options);
  const setup = { ...options, ...companions, onWarning: undefined };
  const work = await searchWork(companions ? setup : options);
  return {
    report: work.report,
    outputs: workOnFiles(work, { kind: 'search', setup }, paths, { ...options, ...companions }),
  };
}

export async function* matchesInFiles(
  paths: readonly string[],
  options: FileSearch,
): AsyncIterable<Match | Unsearched> {
  for await (const run of (await started(paths, options)).outputs)
    for (const { piece } of run) yield* piece as (Match | Unsearched)[];
}

/** The text that some sentences add to a report, and what kept any from being searched. */
interface Addition {
  readonly sentences: number;
  readonly text: string;
  readonly errors: readonly Failure[];
}

export async function reportOnFiles(
  paths: readonly string[],
  options: FileSearch & { readonly view: ReportView },
): Promise<AsyncIterable<Addition>> {
  const { outputs, report } = await started(paths, options);
  const namesFiles = options.view.by !== undefined || options.patterns || options.corpussearch;
  async function* additions(report: Report): AsyncGenerator<Addition> {
    // The header waits for the first sentence, so that an unreadable file prints nothing.
    let header = report.start?.(namesFiles ? treeFilesOf(paths).map(displayName) : []) ?? '';
    for await (const run of outputs) {
      if (run.length === 0) continue;
      let text = header;
      try {
        for (const { piece } of run) text += report.add(piece);
      } finally {
        yield { text, errors: run.flatMap(({ errors }) => errors), sentences: run.length };
      }
      header = '';
    }
    yield { text: header + (report.end?.(options.onWarning ?? ignore) ?? ''), errors: [], sentences: 0 };
  }
  return additions(report as Report);
}
