// The counts of several patterns: a column for each, and a row for each file or each sentence.
import { JsonArray } from '../../formats/write.js';
import { inputError } from '../../text/errors.js';
import { printable } from '../../text/terminal.js';
import { rowText } from './cells.js';
import { distinctlyNamed } from './fields.js';
import type { Report, ReportView } from './report.js';

interface Piece {
  readonly file: string;
  readonly line: number;
  /** The trees that were searched, and then the hits of each pattern. */
  readonly figures: readonly number[];
}

type Row = readonly (string | number)[];

function addTo(sums: number[], figures: readonly number[]): number[] {
  for (let index = 0; index < figures.length; index++) sums[index] = (sums[index] ?? 0) + (figures[index] as number);
  return sums;
}

export async function countsReport(
  names: readonly string[],
  { format, by = 'file' }: ReportView,
): Promise<Report<Piece>> {
  if (by !== 'file' && by !== 'line')
    throw inputError(`several patterns cannot be counted by ${by}`, 'With --patterns, give --by file or --by line.');
  if (format === 'kwic' || format === 'trees')
    throw inputError(
      `counts cannot be printed as ${format}`,
      'With --patterns, the formats are text, csv, tsv and json.',
    );
  const own = ['file', ...(by === 'line' ? ['line'] : []), 'trees'];
  const columns = distinctlyNamed(
    names.map((name) => ({ name, cellOf: () => '' })),
    own,
  ).map(({ name }) => name);
  const header = [...own, ...columns];
  const aligned = format === 'text' && by === 'file' ? (await import('./frequencies.js')).aligned : undefined;
  const [array, byFile] = [new JsonArray(), new Map<string, number[]>()];
  const zeros = (): number[] => new Array<number>(names.length + 1).fill(0);
  const lineOf = (row: Row): string => rowText(row.map(String), format === 'csv' ? format : 'tsv');
  const written = (row: Row): string =>
    format === 'json'
      ? array.element(JSON.stringify(Object.fromEntries(header.map((name, index) => [name, row[index]]))))
      : lineOf(row);

  return {
    pieceOf: (trees, { at }) => {
      const figures = zeros();
      for (const { count, counts = [count], unsearched } of trees) if (!unsearched) addTo(figures, [1, ...counts]);
      return { file: at?.line.file ?? '', line: at?.line.number ?? 0, figures };
    },
    start: (files) => {
      for (const file of files) byFile.set(file, zeros());
      return aligned || format === 'json' || format === 'count' ? '' : lineOf(header);
    },
    add: ({ file, line, figures }) => {
      if (figures[0] === 0) return '';
      if (by === 'line') return written([file, line, ...figures]);
      byFile.set(file, addTo(byFile.get(file) ?? zeros(), figures));
      return '';
    },
    end: () => {
      const rows = by === 'line' ? [] : Array.from(byFile, ([file, figures]) => [file, ...figures]);
      const totals = [...byFile.values()].reduce(addTo, zeros());
      if (format === 'count') return lineOf(totals.slice(1));
      if (!aligned) return rows.map(written).join('') + (format === 'json' ? array.end() : '');
      const table = [header, ...rows, ...(rows.length > 1 ? [['total', ...totals]] : [])];
      return aligned(
        table.map((row) => row.map((cell) => printable(String(cell)))),
        1,
      );
    },
  };
}
