// The columns of a file. CoNLL-U Plus names them in a comment, and may add some, leave some out and order them anew.
import { inputError } from '../../text/errors.js';
import type { Line } from '../../text/source.js';
import { listed } from '../../text/wording.js';
import { type Column, standardColumn, standardColumns } from './sentence.js';

const header = /^\s*#\s*global\.columns\s*=(.*)/is;
const needed: readonly Column[] = ['id', 'form', 'head'];

/** The names in a line, if it is `# global.columns`. */
export function columnsIn(text: string): string[] | undefined {
  const names = header.exec(text)?.[1];
  return names === undefined ? undefined : (names.match(/\S+/g) ?? []);
}

export const headerOf = (names: readonly string[]): string => `# global.columns = ${names.join(' ')}`;

export const areStandard = (names: readonly string[]): boolean =>
  names.join(' ').toUpperCase() === standardColumns.join(' ');

export function checkColumns(names: readonly string[], line: Line): void {
  const at = { line, start: 0, end: line.text.length };
  const keys = names.map((name) => standardColumn(name) ?? name);
  const twice = names.find((_, index) => keys.indexOf(keys[index] as string) < index);
  if (twice !== undefined) throw inputError(`two columns are called ${twice}`, 'Give each a name of its own.', at);
  const missing = needed.filter((column) => !keys.includes(column)).map((column) => column.toUpperCase());
  if (missing.length > 0)
    throw inputError(
      `this file has no column ${listed(missing, 'or')}`,
      'xbar needs a parsed file, with at least the columns ID, FORM and HEAD.',
      at,
    );
}
