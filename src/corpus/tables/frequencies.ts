// How often each value of some fields is hit. It holds the distinct values, and no hits.
import stringWidth from 'string-width';
import { JsonArray } from '../../formats/write.js';
import { warning } from '../../text/errors.js';
import { printable } from '../../text/terminal.js';
import { type TableFormat, rowText } from './cells.js';
import { type Field, distinctlyNamed } from './fields.js';
import type { Report } from './report.js';

interface Piece {
  readonly file: string;
  readonly words: number;
  /** The values of each hit, as JSON. */
  readonly keys: readonly string[];
}

interface Row {
  readonly values: readonly string[];
  readonly hits: number;
  readonly words: number;
}

type Format = TableFormat | 'text' | 'json';

const figureNames = ['hits', 'total_words', 'per_1000_words'];
const NO_VALUE = '(none)';
/** One long value is not to push all the other rows apart. */
const MOST_ALIGNED = 60;

/** Four significant digits at least, so that a rare word of a large corpus has no rate of 0. */
function rateOf({ hits, words }: Row): number | null {
  if (words === 0) return hits === 0 ? 0 : null;
  const rate = (1000 * hits) / words;
  return Number(rate < 10 ? rate.toPrecision(4) : rate.toFixed(3));
}

export function aligned(rows: readonly (readonly string[])[], textColumns: number): string {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((most, row) => Math.max(most, Math.min(MOST_ALIGNED, stringWidth(row[column] ?? ''))), 0),
  );
  const padded = (cell: string, column: number): string => {
    const spaces = ' '.repeat(Math.max(0, (widths[column] ?? 0) - stringWidth(cell)));
    return column < textColumns ? cell + spaces : spaces + cell;
  };
  return rows.map((row) => `${row.map(padded).join('  ')}\n`).join('');
}

function tableText(names: readonly string[], rows: readonly Row[], format: Format): string {
  const header = [...names, ...figureNames];
  const cellsOf = (row: Row): (string | number | null)[] => [...row.values, row.hits, row.words, rateOf(row)];
  if (format === 'json') {
    const array = new JsonArray();
    const objects = rows.map((row) =>
      Object.fromEntries(cellsOf(row).map((cell, index) => [header[index] as string, cell])),
    );
    return objects.map((object) => array.element(JSON.stringify(object))).join('') + array.end();
  }
  if (format !== 'text')
    return [header, ...rows.map(cellsOf)]
      .map((row) =>
        rowText(
          row.map((cell) => String(cell ?? '')),
          format,
        ),
      )
      .join('');
  const shown = rows.map((row) => [
    ...row.values.map((value) => printable(value) || NO_VALUE),
    ...[row.hits, row.words, rateOf(row)?.toFixed(3) ?? NO_VALUE].map(String),
  ]);
  return aligned([header.map(printable), ...shown], names.length);
}

/** With `file` among the fields, a rate is for the words of that file, and otherwise for all that were searched. */
export function frequencyReport(fields: readonly Field[], format: Format): Report<Piece> {
  const names = distinctlyNamed(fields, figureNames).map(({ name }) => name);
  const fileColumn = names.indexOf('file');
  const [counts, wordsIn] = [new Map<string, number>(), new Map<string, number>()];

  function rows(): Row[] {
    const total = [...wordsIn.values()].reduce((sum, words) => sum + words, 0);
    const found = [...counts]
      .sort(([oneKey, one], [otherKey, other]) => other - one || (oneKey < otherKey ? -1 : 1))
      .map(([key, hits]) => ({ values: JSON.parse(key) as string[], hits, words: total }));
    if (fileColumn < 0) return found;
    const byFile = new Map(Array.from(wordsIn.keys(), (file): [string, Row[]] => [file, []]));
    for (const row of found) byFile.get(row.values[fileColumn] as string)?.push(row);
    return [...byFile].flatMap(([file, own]) => {
      const blank = { values: names.map((name) => (name === 'file' ? file : '')), hits: 0 };
      return (own.length > 0 ? own : [blank]).map((row) => ({ ...row, words: wordsIn.get(file) ?? 0 }));
    });
  }

  return {
    pieceOf: (trees, { at }) => ({
      file: at?.line.file ?? '',
      words: trees.reduce((sum, tree) => sum + tree.wordCount(), 0),
      keys: trees.flatMap((tree) => tree.hits()).map((hit) => JSON.stringify(fields.map((field) => field.cellOf(hit)))),
    }),
    start: (files) => {
      for (const file of files) wordsIn.set(file, 0);
      return '';
    },
    add: ({ file, words, keys }) => {
      if (words + keys.length > 0) wordsIn.set(file, (wordsIn.get(file) ?? 0) + words);
      for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
      return '';
    },
    end: (warn) => {
      const all = rows();
      for (const [column, name] of names.entries())
        if (/(?:^|_)lemma$/.test(name) && counts.size > 0 && all.every(({ values }) => values[column] === ''))
          warn(
            warning(
              `no hit has a ${name}`,
              `Lemmas come from CoNLL-U and from word-lemma. Try --by ${name.replace(/lemma$/, 'words')}.`,
            ),
          );
      return tableText(names, all, format);
    },
  };
}
