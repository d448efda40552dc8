// One sentence of a `.is` file, read with the extent of each place, and the changes of text that make it another tree.
import type { ChangeSpec, Text } from '@codemirror/state';
import { type IsOptions, readIs } from '../../formats/read-is.js';
import { anaphorsText, nodeText, treeListText, treeText } from '../../formats/write-is.js';
import { type Tree, placesOf } from '../../tree/tree.js';
import { parameterComments, parameterInComment, startsParameterComment } from '../../formats/parameters.js';
import type { ReadContext } from '../../formats/reading.js';
import type { ParameterList } from '../../tree/parameters.js';
import { printable } from '../../text/terminal.js';
import type { Span } from '../../text/source.js';
import { type Range, linesIn, rangeOf } from '../rules/tokens.js';

const LINE_WIDTH = 76;
/** Deeper lines would be mostly spaces. */
const MAX_INDENT = 40;

export interface Reading {
  readonly tree: Tree;
  /** For each place. */
  readonly ranges: readonly Range[];
  readonly comments: readonly Range[];
}

/** Throws an `XbarError` at a syntax error, and takes any shape. */
export function readingsIn(
  doc: Text,
  { from, to }: Range,
  file: string,
  context: Pick<ReadContext, 'limits' | 'parameters'>,
): Reading[] {
  const extents: NonNullable<IsOptions['extents']> = [];
  const comments: Range[] = [];
  const across = (first: Span, last: Span): Range => ({ from: rangeOf(doc, first).from, to: rangeOf(doc, last).to });
  const onComment = (lines: readonly Span[]): number => comments.push(across(lines[0] as Span, lines.at(-1) as Span));
  const [sentence] = readIs(
    linesIn(doc, from, to, file),
    { ...context, warn: () => undefined },
    { anyShape: true, extents, onComment },
  );
  const ranges = extents.map(({ first, last }) => across(first, last));
  return (sentence?.readings ?? []).map((tree) => ({
    tree,
    ranges: ranges.splice(0, placesOf(tree).length),
    comments,
  }));
}

/** Those that the comments of a `.is` file state above a position. One that is half typed states none. */
export function parametersAbove(doc: Text, position: number): ParameterList {
  const comments = doc.sliceString(0, position).match(/^[ \t]*%\s*parameter\b.*/gim) ?? [];
  return comments.flatMap((text) => {
    try {
      return parameterInComment({ line: { file: '', number: 0, text }, start: 0, end: text.length }) ?? [];
    } catch {
      return [];
    }
  });
}

export function laidOut(tree: Tree, indent = 0): string {
  const line = treeText(tree);
  if (tree.type !== 'phrase' || indent + line.length <= LINE_WIDTH) return line;
  const inner = Math.min(indent + 2, MAX_INDENT);
  const children = [tree.left, tree.right].map((child) => `\n${' '.repeat(inner)}${laidOut(child, inner)}`);
  return `(node ${nodeText(tree.node)},${children.join(',')})${anaphorsText(tree.anaphors)}`;
}

/**
 * A tree that we laid out, or that is short, is laid out again. In any other, only the subtrees that differ are written
 * anew, and a comment inside one is kept in front of it.
 */
export function changesTo(wanted: Tree, { tree: root, ranges, comments }: Reading, doc: Text): ChangeSpec[] {
  const whole = ranges[0] as Range;
  const isLongLine = whole.to <= doc.lineAt(whole.from).to && whole.to - whole.from > 2 * LINE_WIDTH;
  const [written, column] = [doc.sliceString(whole.from, whole.to), whole.from - doc.lineAt(whole.from).from];
  const isShort = written === treeText(root) && written.length <= LINE_WIDTH;
  if (wanted !== root && (isShort || written === laidOut(root, column)))
    return [{ ...whole, insert: laidOut(wanted, column) }];

  function changesAt(place: number, old: Tree, tree: Tree): ChangeSpec[] {
    if (old === tree) return [];
    if (old.type === 'phrase' && tree.type === 'phrase' && old.node === tree.node && old.anaphors === tree.anaphors)
      return [
        ...changesAt(place + 1, old.left, tree.left),
        ...changesAt(place + 1 + placesOf(old.left).length, old.right, tree.right),
      ];
    const { from, to } = ranges[place] as Range;
    const indent = /^ */.exec(doc.lineAt(from).text)?.[0] ?? '';
    const kept = comments
      .filter((each) => from < each.from && each.to < to)
      .map((each) => `${doc.sliceString(each.from, each.to)}\n${indent}`);
    return [{ from, to, insert: kept.join('') + (isLongLine ? treeText(tree) : laidOut(tree, indent.length)) }];
  }

  return changesAt(0, root, wanted);
}

/** What puts a blank line between a text and what is added to it. */
export function gapAtEnd(doc: Text): string {
  const end = doc.sliceString(Math.max(0, doc.length - 2));
  return doc.length === 0 || end === '\n\n' ? '' : end.endsWith('\n') ? '\n' : '\n\n';
}

export interface NewSentence {
  readonly readings: readonly Tree[];
  /** What it was made from. */
  readonly comment?: string | undefined;
  /** A parser's readings are written as a list, a line for each. */
  readonly isList?: boolean;
}

/** One that would be taken for a parameter is quoted. */
function commentLine(text: string): string {
  const shown = printable(text.replaceAll('\t', '  '));
  return startsParameterComment.test(`% ${shown}`) ? `% "${shown}"\n` : `% ${shown}\n`;
}

export function addition(doc: Text, sentences: readonly NewSentence[], parameters: ParameterList): ChangeSpec {
  const known = [...parameters];
  const texts = sentences.map(({ readings, comment, isList }) => {
    const [only] = readings;
    const trees = only && readings.length === 1 && !isList ? `${laidOut(only)}.` : treeListText(readings);
    return `${parameterComments(readings, known)}${comment?.split('\n').map(commentLine).join('') ?? ''}${trees}\n`;
  });
  return { from: doc.length, insert: gapAtEnd(doc) + texts.join('\n') };
}

/** A sentence that has its lines to itself goes with them, with the comments straight above it, and with a blank line. */
export function removal(doc: Text, { from, to }: Range): Range {
  let [first, last] = [doc.lineAt(from), doc.lineAt(to)];
  if (/\S/.test(doc.sliceString(first.from, from)) || !/^\s*(?:%|$)/.test(doc.sliceString(to, last.to)))
    return { from, to };
  const isOwnComment = (text: string): boolean => /^\s*%/.test(text) && !startsParameterComment.test(text);
  while (first.number > 1 && isOwnComment(doc.line(first.number - 1).text)) first = doc.line(first.number - 1);
  if (last.number < doc.lines && doc.line(last.number + 1).text.trim() === '') last = doc.line(last.number + 1);
  return { from: first.from, to: Math.min(last.to + 1, doc.length) };
}
