// xbar dg trees and xbar dg convert: the trees of a string, and the counterpart of a tree.
import { drawPictures } from '../../../drawing/draw.js';
import type { PictureNode } from '../../../drawing/picture.js';
import { type Conversion, type Kind, baseOf, terminalsOf, wordsOf } from '../../../formalisms/dg/grammar.js';
import { pairsOfTree, treesOfString } from '../../../formalisms/dg/trees.js';
import { type Constituent, readBrackets } from '../../../formats/penn/read.js';
import { bracketsText } from '../../../formats/penn/write.js';
import { inputError } from '../../../text/errors.js';
import { type Limits, limitError } from '../../../text/limits.js';
import { type Line, linesOf } from '../../../text/source.js';
import { didYouMean } from '../../../text/wording.js';
import { print, printLines } from '../../io/output.js';

export const treeFormats = ['text', 'brackets', 'svg', 'forest'] as const;
export type TreeFormat = (typeof treeFormats)[number];

export interface ShownTree {
  readonly tree: Constituent;
  readonly caption: string;
}

const treeNames: Readonly<Record<Kind, string>> = { spg: 'P-tree', dg: 'D-tree' };

function nodeOf(tree: Constituent | string): PictureNode {
  if (typeof tree === 'string') return { kind: 'word', text: tree };
  return { kind: 'category', text: tree.label, children: tree.children.map(nodeOf) };
}

export async function printTrees(trees: readonly ShownTree[], format: TreeFormat): Promise<void> {
  if (format === 'brackets') return printLines(trees.map(({ tree }) => bracketsText(tree)));
  const pictures = trees.map(({ tree, caption }) => ({ root: nodeOf(tree), caption }));
  for (const piece of drawPictures(pictures, { format, width: process.stdout.columns || undefined }))
    await print(piece);
}

function itemsIn(line: Line, { augmented, result }: Conversion): string[] {
  const names = [augmented, result].flatMap(terminalsOf).flatMap((name) => [name, baseOf(name)]);
  const words = names.flatMap((name) => wordsOf(result, name)).map((word) => word.toLowerCase());
  return [...line.text.matchAll(/\S+/g)].map(({ 0: item, index: start }) => {
    if (names.includes(item) || words.includes(item.toLowerCase())) return item;
    const hint = didYouMean(item, [...words, ...names]) ?? `Assign it to a category, with a line such as N: ${item}`;
    const at = { line, start, end: start + item.length };
    throw inputError(`${item} is not a word or a terminal category of the grammar`, hint, at);
  });
}

export async function treesOfText(conversion: Conversion, text: string, limits: Limits): Promise<ShownTree[]> {
  const lines = [...linesOf({ name: 'string', text })];
  const items = lines.flatMap((line) => itemsIn(line, conversion));
  if (items.length > limits.words) throw limitError('words', limits, 'this string');
  return (await treesOfString(conversion, items, limits)).flatMap((pair, index) =>
    (['spg', 'dg'] as const).map((kind) => ({ tree: pair[kind], caption: `${treeNames[kind]} ${index + 1}` })),
  );
}

/** Treebanks put a bracket round each tree. */
function unwrapped(tree: Constituent, { symbols }: Conversion): Constituent {
  const [only] = tree.children;
  const isCategory = [...symbols.values()].some(({ phrase, governor }) => [phrase, governor].includes(tree.label));
  const isWrapper = /^(?:ROOT|TOP)?$/.test(tree.label) && !isCategory && tree.children.length === 1;
  return isWrapper && typeof only === 'object' ? only : tree;
}

/** A tree is taken to be of the grammar's own kind if it can be, and otherwise of the other. */
export async function counterparts(
  conversion: Conversion,
  lines: Iterable<Line>,
  limits: Limits,
): Promise<ShownTree[]> {
  const [own, other] = [conversion.augmented.kind, conversion.result.kind];
  const shown: ShownTree[] = [];
  let number = 0;
  for (const { tree, at } of readBrackets(lines, limits)) {
    const converted = async (from: Kind, to: Kind): Promise<ShownTree[]> => {
      const trees = (await pairsOfTree(conversion, unwrapped(tree, conversion), from, limits)).map((pair) => pair[to]);
      const different = new Map(trees.map((found) => [bracketsText(found), found]));
      return [...different.values()].map((found) => ({ tree: found, caption: `${treeNames[to]} of tree ${number}` }));
    };
    number++;
    const forwards = await converted(own, other);
    const found = forwards.length > 0 ? forwards : await converted(other, own);
    if (found.length === 0) {
      const hint = 'Check its labels and words. xbar dg trees --format brackets prints the trees that a string has.';
      throw inputError('this is neither a P-tree nor a D-tree of the grammar', hint, at);
    }
    shown.push(...found);
  }
  return shown;
}
