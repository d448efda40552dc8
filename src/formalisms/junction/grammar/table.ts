// A table of words (.csv or .tsv), as a spreadsheet saves it: a row for a sense, and a column for a language.
import { inputError } from '../../../text/errors.js';
import { type Line, type Source, type Span, extensionOf, linesOf } from '../../../text/source.js';
import type { Token } from '../statements/read-statement.js';

export interface Row {
  readonly line: Line;
  /** Those that are not empty, by the heading of their column in lower case. */
  readonly cells: ReadonlyMap<string, Token>;
}

export interface Table {
  readonly headings: readonly Token[];
  readonly rows: readonly Row[];
}

export const tableExtensions = ['csv', 'tsv'];
export const fixedColumns = ['sense', 'class', 'english', 'features', 'gloss', 'notes'];
const HEADER = 'Begin it with a row such as: sense,class,english,features,gloss,spanish';

export const wholeRow = ({ line }: Row): Span => ({ line, start: 0, end: line.text.length });
export const isTable = ({ name }: Pick<Source, 'name'>): boolean => tableExtensions.includes(extensionOf(name));

/** A cell in quotes may hold the separator, a doubled quote or a line end. */
function cellsOf(first: Line, separator: string, rest?: Iterator<Line, undefined>): Token[] {
  const cell = new RegExp(` *"((?:[^"]|"")*)(?:(") *(?=${separator}|$)|$)|[^${separator}]*`, 'y');
  const cells: Token[] = [];
  for (let line = first, start = 0; start <= line.text.length;) {
    cell.lastIndex = start;
    const [whole = '', quoted, closed] = cell.exec(line.text) ?? [];
    const end = start + whole.length;
    if (quoted !== undefined && !closed && rest) {
      const { value: next } = rest.next();
      if (!next)
        throw inputError('this quote is never closed', 'End the cell with ".', { line: first, start, end: start + 1 });
      line = { ...line, text: `${line.text} ${next.text}` };
    } else {
      cells.push({ text: (quoted?.replaceAll('""', '"') ?? whole).trim(), line, start, end });
      start = end + 1;
    }
  }
  return cells;
}

/** Reads up to the header, which may have a title above it. */
function headerIn(lines: Iterator<Line, undefined>): { headings: Token[]; separator: string } | undefined {
  for (let line = lines.next().value; line; line = lines.next().value) {
    for (const separator of [',', ';', '\t']) {
      const headings = cellsOf(line, separator).map((cell) => ({ ...cell, text: cell.text.toLowerCase() }));
      const has = (name: string): boolean => headings.some(({ text }) => text === name);
      if (has('sense') || (has('class') && has('english'))) return { headings, separator };
    }
  }
  return undefined;
}

export const hasHeader = (source: Source): boolean => headerIn(linesOf(source)) !== undefined;

export function readTable(source: Source): Table {
  const lines = linesOf(source);
  const header = headerIn(lines);
  if (!header) throw inputError(`${source.name} has no header with the columns class and english`, HEADER);
  const { headings, separator } = header;
  const twin = headings.find(({ text }, index) => text && headings.findIndex((one) => one.text === text) < index);
  if (twin) throw inputError(`two columns are headed ${twin.text}`, 'Remove or rename one.', twin);
  const rows: Row[] = [];
  for (const line of lines) {
    if (line.text.trimStart().startsWith('#')) continue;
    const cells = new Map<string, Token>();
    for (const [index, cell] of cellsOf(line, separator, lines).entries()) {
      const heading = headings[index]?.text;
      if (cell.text === '') continue;
      if (!heading)
        throw inputError(
          'this cell has no heading',
          'Head its column, or quote a cell that holds the separator.',
          cell,
        );
      cells.set(heading, cell);
    }
    const isHeaderAgain = [...cells].every(([heading, { text }]) => text.toLowerCase() === heading);
    if (!isHeaderAgain && ![...cells.values()][0]?.text.startsWith('#')) rows.push({ line, cells });
  }
  return { headings: headings.filter(({ text }) => text), rows };
}
