// What a search prints. Any thread may make the piece for a sentence; one then joins the pieces in order.
import { JsonArray } from '../../formats/write.js';
import { type Diagnostic, inputError } from '../../text/errors.js';
import type { Style } from '../../text/style.js';
import { matchText } from '../match-text.js';
import type { PatternName } from '../query/matches.js';
import { type TreeMatches, hitsIn } from '../search.js';
import type { SearchedSentence } from '../readers.js';
import { rowText } from './cells.js';
import { columnsOf, fieldsNamed } from './fields.js';
import { subCorpusReport } from './sub-corpus.js';

export const reportFormats = ['text', 'json', 'csv', 'tsv', 'kwic', 'trees'] as const;
export type ReportFormat = (typeof reportFormats)[number];

export interface ReportView extends Style {
  readonly format: ReportFormat | 'count';
  readonly by?: string | undefined;
}

/** A `Piece` is plain data. */
export interface Report<Piece = unknown> {
  pieceOf(trees: readonly TreeMatches[], sentence: SearchedSentence<unknown>): Piece;
  /** `files` are all that will be searched. */
  start?(files: readonly string[]): string;
  add(piece: Piece): string;
  end?(warn: (warning: Diagnostic) => void): string;
}

const lineReport = (linesOf: (trees: readonly TreeMatches[]) => string[], header = ''): Report<string> => ({
  pieceOf: (trees) => linesOf(trees).join(''),
  start: () => header,
  add: (text) => text,
});

function countReport(): Report<number> {
  let total = 0;
  return {
    pieceOf: (trees) => trees.reduce((sum, { count }) => sum + count, 0),
    add: (count) => ((total += count), ''),
    end: () => `${total}\n`,
  };
}

function jsonReport(): Report<string[]> {
  const array = new JsonArray();
  return {
    pieceOf: (trees) => hitsIn(trees).map((hit) => JSON.stringify(hit)),
    add: (elements) => elements.map((element) => array.element(element)).join(''),
    end: () => array.end(),
  };
}

/** Those that measure text are loaded on demand, since that would slow the start of every search. */
export async function reportOf(view: ReportView, names: readonly PatternName[]): Promise<Report> {
  const { format, by } = view;
  if (by !== undefined) {
    if (format === 'kwic' || format === 'trees')
      throw inputError(
        `frequencies cannot be printed as ${format}`,
        'With --by, the formats are text, csv, tsv and json.',
      );
    return (await import('./frequencies.js')).frequencyReport(
      fieldsNamed(by, names),
      format === 'count' ? 'text' : format,
    );
  }
  switch (format) {
    case 'count':
      return countReport();
    case 'json':
      return jsonReport();
    case 'trees':
      return subCorpusReport();
    case 'text':
      return lineReport((trees) => hitsIn(trees).map((hit) => matchText(hit, view)));
    case 'kwic': {
      const { kwicLine } = await import('./kwic.js');
      return lineReport((trees) =>
        trees.flatMap((tree) =>
          tree.unsearched ? matchText(tree.unsearched, view) : tree.hits().map((hit) => kwicLine(hit, view)),
        ),
      );
    }
    default: {
      const columns = columnsOf(names);
      return lineReport(
        (trees) =>
          trees
            .flatMap((tree) => tree.hits())
            .map((hit) =>
              rowText(
                columns.map((column) => column.cellOf(hit)),
                format,
              ),
            ),
        rowText(
          columns.map(({ name }) => name),
          format,
        ),
      );
    }
  }
}
