// One sentence of a `.is` file, read with the extent of each place, and the changes of text that make it another tree.
import type { ChangeSpec, Text } from '@codemirror/state';
import { type IsOptions, readIs } from '../../formats/read-is.js';
import { anaphorsText, nodeText, treeText } from '../../formats/write-is.js';
import { type Tree, placesOf } from '../../tree/tree.js';
import { parameterInComment } from '../../formats/parameters.js';
import type { ReadContext } from '../../formats/reading.js';
import type { ParameterList } from '../../tree/parameters.js';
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

/** Only the subtrees that differ are written anew. A comment inside one is kept, in front of it. */
export function changesTo(wanted: Tree, { tree: root, ranges, comments }: Reading, doc: Text): ChangeSpec[] {
  const whole = ranges[0] as Range;
  const isLongLine = whole.to <= doc.lineAt(whole.from).to && whole.to - whole.from > 2 * LINE_WIDTH;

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
