// A line of CoNLL-U as a row, under the columns in force.
import { inputError } from '../../text/errors.js';
import type { Line, Span } from '../../text/source.js';
import { counted } from '../../text/wording.js';
import { areStandard } from './columns.js';
import { type Column, type Row, columns, rowOf, standardColumn, standardColumns } from './sentence.js';

export const startsWithId = /^\s*\d+(?:[-.]\d+)?\s/;
export const isComment = (text: string): boolean => /^\s*#/.test(text);
export const whole = (line: Line): Span => ({ line, start: 0, end: line.text.length });

/** An editor, or a web page, may have turned the tabs into spaces. */
export function fieldsOf(text: string): string[] {
  const fields = text
    .trimStart()
    .replace(/[\t ]+$/, '')
    .split('\t');
  return fields.length === 1 ? text.trim().split(/ +/) : fields;
}

export class Layout {
  /** The place of each standard column, or -1. */
  private readonly places: readonly number[];
  /** The names, if they are not the standard ones. */
  readonly plus: readonly string[] | undefined;

  constructor(private readonly names: readonly string[] = standardColumns) {
    this.places = columns.map((column) => names.findIndex((name) => standardColumn(name) === column));
    this.plus = areStandard(names) ? undefined : names;
  }

  /** The line from its ID on, if it has one. */
  fromId(text: string): string {
    const [place = 0] = this.places;
    if (place <= 0) return text;
    const fields = fieldsOf(text);
    const isRow = !isComment(text) || (text.includes('\t') && fields.length === this.names.length);
    return isRow && fields.length > place ? `${fields[place]}\t` : text;
  }

  spanOf(line: Line, column: Column | number): Span {
    const place = typeof column === 'number' ? column : (this.places[columns.indexOf(column)] as number);
    let [start, end] = [0, 0];
    for (const field of fieldsOf(line.text).slice(0, place + 1)) {
      start = field === '' ? line.text.indexOf('\t\t', end) + 1 : line.text.indexOf(field, end);
      end = start + field.length;
    }
    return { line, start, end };
  }

  rowAt(line: Line): Row {
    const { names, places, plus } = this;
    const fields = fieldsOf(line.text);
    const hasId = startsWithId.test(this.fromId(line.text));
    if (fields.length !== names.length || !hasId) {
      const noId = places[0] === 0 ? "does not start with a word's number" : "has no word's number in the column ID";
      throw inputError(
        `this line ${hasId ? `has ${counted(fields.length, 'column')}, not ${names.length}` : noId}`,
        plus
          ? `A word has the columns ${plus.join(' ')} with tabs between them, and a comment starts with #.`
          : 'A word has ten columns with tabs between them, unless # global.columns names others. A comment starts with #.',
        whole(line),
      );
    }
    const blank = fields.indexOf('');
    if (blank >= 0)
      throw inputError(
        `the column ${names[blank]} is blank`,
        'Write _ where there is no value.',
        this.spanOf(line, blank),
      );
    const row = rowOf((_, index) => fields[places[index] as number]);
    if (!plus) return row;
    const more = plus.flatMap((name, place) =>
      places.includes(place) ? [] : [[name, fields[place] as string] as const],
    );
    return { ...row, more: new Map(more) };
  }
}

export const standardLayout = new Layout();
