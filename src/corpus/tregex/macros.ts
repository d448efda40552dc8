// Tregex's macros, which are replaced in the text of a pattern before it is read.
import { XbarError, inputError, locationOf } from '../../text/errors.js';
import type { Regex } from '../../text/regex/regex.js';
import { type Line, type Source, linesOf } from '../../text/source.js';
import { counted } from '../../text/wording.js';
import { javaRegex } from './regex.js';

export interface Macro {
  readonly name: Regex;
  /** As in Java, `$1` is a group of the name, and `\` makes the next sign plain. */
  readonly replacement: string;
}

/** A line with its macros replaced. Each unit of its text comes from a stretch of the line as it was written. */
interface Expansion {
  readonly text: string;
  readonly origins: readonly (readonly [start: number, end: number])[];
}

const MAX_LENGTH = 100_000;
const special = /\\(.)|\$(\d)/g;

function macroOn(line: Line): Macro {
  const { text } = line;
  const [start, end] = [text.search(/\S/), text.indexOf('\t', text.search(/\S/))];
  if (end < 0) {
    const gap = /(?<=\S) +/.exec(text)?.index ?? text.length;
    const hint = 'Write the name, a tab (spaces will not do), and what it stands for.';
    throw inputError('this macro has no tab after its name', hint, { line, start: gap, end: gap + 1 });
  }
  const name = javaRegex({ line, start, end: text.slice(0, end).trimEnd().length });
  const replacement = text.slice(end + 1);
  const { groupCount } = name.automaton;
  for (const { 2: group, index } of replacement.matchAll(special)) {
    const at = { line, start: end + 1 + index, end: end + 3 + index };
    if (Number(group) > groupCount)
      throw inputError(`the macro's name has ${counted(groupCount, 'group')}`, 'Write \\$ for a dollar sign.', at);
  }
  return { name, replacement };
}

export function readMacros(source: Source): Macro[] {
  return [...linesOf(source)].filter(({ text }) => !/^\s*(?:#|$)/.test(text)).map(macroOn);
}

function replaced({ text, origins }: Expansion, { name, replacement }: Macro, line: Line): Expansion {
  const pieces: Expansion[] = [];
  let [done, length] = [0, text.length];
  for (const { start, end, groups } of name.matchesIn(text)) {
    const put = replacement.replace(special, (_, sign?: string, group?: string) => sign ?? groups[Number(group)] ?? '');
    const origin = [origins[start]?.[0] ?? line.text.length, origins[end - 1]?.[1] ?? 0] as const;
    if ((length += put.length - (end - start)) > MAX_LENGTH) {
      const at = { line, start: origin[0], end: origin[1] };
      throw inputError(`macros make this line over ${MAX_LENGTH} characters long`, 'Nest fewer macros.', at);
    }
    pieces.push(
      { text: text.slice(done, start), origins: origins.slice(done, start) },
      { text: put, origins: Array.from({ length: put.length }, () => origin) },
    );
    done = end;
  }
  pieces.push({ text: text.slice(done), origins: origins.slice(done) });
  return { text: pieces.map((piece) => piece.text).join(''), origins: pieces.flatMap((piece) => piece.origins) };
}

function expanded(line: Line, macros: readonly Macro[]): Expansion {
  const { text } = line;
  const written: Expansion = { text, origins: Array.from({ length: text.length }, (_, at) => [at, at + 1]) };
  return text === '' ? written : macros.reduce((expansion, macro) => replaced(expansion, macro, line), written);
}

/** Reads a pattern after its macros are replaced, in their order. A fault is shown in the pattern as it was written. */
export function withMacros<Result>(source: Source, macros: readonly Macro[], read: (source: Source) => Result): Result {
  if (macros.length === 0) return read(source);
  const lines = [...linesOf(source)];
  const expansions = lines.map((line) => expanded(line, macros));
  try {
    return read({ name: source.name, text: expansions.map(({ text }) => text).join('\n') });
  } catch (error) {
    if (!(error instanceof XbarError) || !error.location) throw error;
    const { line: number, column, length } = error.location;
    const [line, { text, origins }] = [lines[number - 1] as Line, expansions[number - 1] as Expansion];
    if (text === line.text) throw error;
    const offsetOf = (characters: number): number => [...text].slice(0, characters).join('').length;
    const start = origins[offsetOf(column - 1)]?.[0] ?? line.text.length;
    const end = origins[offsetOf(column - 1 + length) - 1]?.[1] ?? start;
    const shown = text.trim().length > 200 ? `${text.trim().slice(0, 200)}…` : text.trim();
    const hint = `${error.hint} With its macros replaced, the line is: ${shown}`;
    throw new XbarError(error.kind, error.message, hint, locationOf({ line, start, end }));
  }
}
