// What string files and dictionary files share: statements, their fields, and symbols.
import { type XbarError, inputError } from '../../text/errors.js';
import { type Source, type Span, linesOf } from '../../text/source.js';

export interface Field {
  readonly text: string;
  readonly at: Span;
}

/** The fields of one line. There is at least one. */
export type Row = readonly [Field, ...Field[]];

/** A line that starts at the margin, and the indented lines under it. */
export interface Statement {
  readonly head: Row;
  readonly body: Row[];
}

/** An item fits if it is of one of the classes, with every mark of `has` and none of `lacks`. */
export interface ClassSymbol {
  /** A constant word is a class of its own, written in quotes. */
  readonly classes: readonly string[];
  readonly has: readonly string[];
  readonly lacks: readonly string[];
  readonly at: Span;
}

export type Aliases = ReadonlyMap<string, ClassSymbol>;

const fieldPattern = /%.*|[{};]|(?:"[^"\s]*"|\[[^\]]*\]|\([^)]*\)|[^\s{};%])+/g;
const symbolPattern = /^((?:"[^"\s]+"|[\p{L}\p{N}_*]+)(?:\|(?:"[^"\s]+"|[\p{L}\p{N}_]+))*)(?:\[([^\]]*)\])?$/u;

export function fault(field: Field, message: string, hint: string): XbarError {
  return inputError(message, hint, field.at);
}

const straightened = (text: string): string => text.replace(/[’‘ʼ]/g, "'").replace(/[“”]/g, '"');

/** The spelling under which a word is looked up. */
export const keyOf = (word: string): string => straightened(word).toLowerCase();
export const constantOf = (word: string): string => `"${keyOf(word)}"`;
export const isConstant = (className: string): boolean => className.startsWith('"');

export function statementsOf(source: Source): Statement[] {
  const statements: Statement[] = [];
  let margin: number | undefined;
  for (const line of linesOf(source)) {
    const control = /(?!\s)\p{Cc}/u.exec(line.text);
    if (control) {
      const at = { line, start: control.index, end: control.index + 1 };
      throw inputError('this line has a control character', 'Delete it.', at);
    }
    const [first, ...rest] = [...straightened(line.text).matchAll(fieldPattern)]
      .filter(([text]) => !text.startsWith('%'))
      .map(({ 0: text, index }): Field => ({ text, at: { line, start: index, end: index + text.length } }));
    if (!first) continue;
    margin ??= first.at.start;
    if (first.at.start > margin) statements.at(-1)?.body.push([first, ...rest]);
    else statements.push({ head: [first, ...rest], body: [] });
  }
  return statements;
}

/** `det -bare` as the marks with and without a minus. */
export function readMarks(text = ''): Pick<ClassSymbol, 'has' | 'lacks'> {
  const marks = text.split(/[\s,]+/).filter(Boolean);
  return {
    has: marks.filter((mark) => !mark.startsWith('-')).map((mark) => mark.replace(/^\+/, '')),
    lacks: marks.filter((mark) => mark.startsWith('-')).map((mark) => mark.slice(1)),
  };
}

export function readSymbol(field: Field, aliases: Aliases): ClassSymbol {
  const [, names, marks] = symbolPattern.exec(field.text) ?? [];
  if (names === undefined)
    throw fault(field, `${field.text} is not a symbol`, 'Write a class, as in N, N|x or N[human -bare], or a "word".');
  const parts = names.split('|').map((name) => {
    return aliases.get(name) ?? { classes: [isConstant(name) ? keyOf(name) : name], has: [], lacks: [] };
  });
  const marked = [...parts, readMarks(marks)];
  return {
    classes: parts.flatMap(({ classes }) => classes),
    has: marked.flatMap(({ has }) => has),
    lacks: marked.flatMap(({ lacks }) => lacks),
    at: field.at,
  };
}

const MAX_WEIGHT = 100;

export function readWeight(field: Field): number {
  if (/^\+?\d+$/.test(field.text) && Number(field.text) <= MAX_WEIGHT) return Number(field.text);
  throw fault(field, `${field.text} is not a weight`, `Write a whole number from 0 to ${MAX_WEIGHT}.`);
}

/** The fields before a final weight such as `+3`, and that weight or 0. */
export function withoutWeight(fields: readonly Field[]): [readonly Field[], number] {
  const last = fields.at(-1);
  return last?.text.startsWith('+') ? [fields.slice(0, -1), readWeight(last)] : [fields, 0];
}

/** The runs of fields between separators. */
export function splitAt(fields: readonly Field[], separator: string): Field[][] {
  const runs: Field[][] = [[]];
  for (const field of fields) {
    if (field.text === separator) runs.push([]);
    else runs.at(-1)?.push(field);
  }
  return runs;
}

/** The fields of a statement after its keyword, however many lines they take. */
export const operandsOf = ({ head, body }: Statement): Field[] => [...head.slice(1), ...body.flat()];
