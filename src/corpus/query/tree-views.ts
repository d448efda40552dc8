// What a match needs to know of either kind of tree: its words, its ID, and the labels of its places.
import type { Element } from '../../rules/compiler/descriptions/description-variables.js';
import type { FlatTree } from '../../formats/flat/tree.js';
import { columnOf, commentsOf } from '../../formats/conllu/features.js';
import { type Leaf, leavesOfBrackets, leavesOfTree } from '../../formats/leaves.js';
import type { Constituent } from '../../formats/penn/constituent.js';
import { valueOf, valuesOf } from '../../formats/penn/features.js';
import { isIndex, labelText } from '../../formats/penn/label.js';
import { featuresText, nodeText } from '../../formats/write-is.js';
import { type Tree, anaphorsOf, none, placesOf, wordsOf } from '../../tree/tree.js';

export type WordSpan = readonly [number, number];

export interface TreeView {
  readonly id: string | undefined;
  /** The leaves as they are written, but for the ID. */
  readonly sentence: readonly string[];
  /** One for each of those. */
  readonly leaves: readonly Leaf[];
  spanAt(place: number): WordSpan;
  labelAt(place: number): string;
  /** The label that the place has in its treebank, where it has one. */
  treebankLabelAt(place: number): string;
  /** Nothing if the element is a node or a subtree. */
  textAt(place: number, element: Element): string | undefined;
}

function idOf(trees: readonly Tree[]): string | undefined {
  for (const tree of trees) {
    if (tree.type !== 'phrase' && tree.type !== 'head') continue;
    const id =
      valueOf(tree.node, 'sentenceId') ?? /^#\s*sent_id\s*=?\s*(\S.*)/m.exec(commentsOf(tree.node).join('\n'))?.[1];
    if (id !== undefined) return id.trim();
  }
  return undefined;
}

/** Brackets lose the lemmas of the X-bar tree that they were made from, and gain its traces. */
function withLeavesOf(source: Tree, written: readonly string[], leaves: readonly Leaf[]): Leaf[] {
  const [words, own] = [wordsOf(source), leavesOfTree(source)];
  let next = 0;
  return leaves.map((leaf, index) => {
    const [word, text] = [words[next], written[index] as string];
    const isNext = word !== undefined && (text === word || (word.startsWith('*') && text.startsWith(`${word}-`)));
    if (!isNext || leaf.kind === 'id') return leaf;
    const found = own[next++] as Leaf;
    return text === word ? found : leaf;
  });
}

export function constituentView(places: FlatTree, source: Tree | undefined): TreeView {
  const { parts, lasts } = places;
  const written = parts.filter((part) => typeof part === 'string');
  const plain = leavesOfBrackets(parts[0] as Constituent);
  const all = source ? withLeavesOf(source, written, plain) : plain;
  const isKept = (_: unknown, index: number): boolean => all[index]?.kind !== 'id';
  let [seen, count] = [0, 0];
  const wordsBefore = parts.map((part) => (typeof part === 'string' && isKept(part, seen++) ? count++ : count));
  const labelAt = (place: number): string => places.textAt(place);
  return {
    id: all.find(({ kind }) => kind === 'id')?.form ?? (source && idOf(placesOf(source))),
    sentence: written.filter(isKept),
    leaves: all.filter(isKept),
    spanAt: (place) => [wordsBefore[place] as number, wordsBefore[(lasts[place] as number) + 1] ?? count],
    labelAt,
    treebankLabelAt: labelAt,
    textAt: () => undefined,
  };
}

function labelOf(tree: Tree): string {
  return 'node' in tree ? nodeText({ ...tree.node, features: [] }) : tree.type === 'trace' ? 't' : 'empty';
}

function treebankLabel(tree: Tree): string {
  if (tree.type !== 'head' && tree.type !== 'phrase') return labelOf(tree);
  const { node, anaphors } = tree;
  const category = valueOf(node, tree.type === 'head' ? 'tag' : 'cat');
  if (!category) return columnOf(node, tree.type === 'head' ? 'upos' : 'deprel') ?? labelOf(tree);
  const [functions, gapping] = [valuesOf(node, 'function'), valueOf(node, 'gapping')];
  const label = { category, functions, features: none, gapping, indices: anaphors.filter(isIndex) };
  return valueOf(node, 'spelling') ?? labelText({ ...label, note: valueOf(node, 'note') });
}

function elementText(tree: Tree, element: Element): string | undefined {
  if (element === 'tree_anaphors') return anaphorsOf(tree).join(' ');
  if (element === 'features' && 'node' in tree) return featuresText(tree.node.features);
  if (tree.type !== 'head') return undefined;
  if (element === 'word_anaphors') return tree.terminal.anaphors.join(' ');
  return element === 'terminal' ? tree.terminal.word : undefined;
}

export function xbarView(root: Tree): TreeView {
  const trees = placesOf(root);
  let count = 0;
  const wordsBefore = trees.map(({ type }) => (type === 'head' ? count++ : count));
  let leaves: Leaf[] | undefined;
  return {
    id: idOf(trees),
    sentence: wordsOf(root),
    get leaves() {
      return (leaves ??= leavesOfTree(root));
    },
    spanAt: (place) => {
      const first = wordsBefore[place] as number;
      return [first, first + wordsOf(trees[place] as Tree).length];
    },
    labelAt: (place) => labelOf(trees[place] as Tree),
    treebankLabelAt: (place) => treebankLabel(trees[place] as Tree),
    textAt: (place, element) => elementText(trees[place] as Tree, element),
  };
}
