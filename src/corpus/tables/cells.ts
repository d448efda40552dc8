// The rows of CSV and TSV tables.
import { printable } from '../../text/terminal.js';

export type TableFormat = 'csv' | 'tsv';

/** Apostrophes that are there already count too, so that a reader can take the added one off again. */
const likeFormula = /^'*[-=+@＝＋－＠]/;

/** A cell that a spreadsheet would take for a formula gets an apostrophe first. */
export function rowText(cells: readonly string[], format: TableFormat): string {
  const [separator, needsQuotes] = format === 'csv' ? [',', /[",]/] : ['\t', /"/];
  const texts = cells.map((cell) => {
    const text = printable(likeFormula.test(cell) ? `'${cell}` : cell);
    return needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  });
  return `${texts.join(separator)}\n`;
}
