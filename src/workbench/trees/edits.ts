// What the tree editor can do to a tree. A path spells the way down from the root, in `l` and `r`, and so outlasts an edit.
import { type Side, fits, shapeFaultAt, shapeRule } from '../../tree/shape.js';
import {
  type Level,
  type Tree,
  type TreeNode,
  anaphorsOf,
  empty,
  head,
  none,
  phrase,
  placesOf,
  trace,
} from '../../tree/tree.js';
import { type ParameterList, mirrors, unmirrored } from '../../tree/parameters.js';

/** The new tree and the path to select in it, or else why it cannot be done. */
export type Edit = { readonly tree: Tree; readonly path: string } | string;

const NEW_WORD = 'word';
const NEW_NAME = 'n';

/** For each place. */
export function pathsOf(root: Tree): string[] {
  const waiting = [''];
  return placesOf(root).map((tree) => {
    const path = waiting.pop() as string;
    if (tree.type === 'phrase') waiting.push(`${path}r`, `${path}l`);
    return path;
  });
}

export function treeAt(root: Tree, path: string): Tree {
  return [...path].reduce(
    (tree, step) => (tree.type !== 'phrase' ? empty : step === 'l' ? tree.left : tree.right),
    root,
  );
}

export function replaced(root: Tree, path: string, subtree: Tree): Tree {
  if (path === '' || root.type !== 'phrase') return subtree;
  const side = path.startsWith('l') ? 'left' : 'right';
  return { ...root, [side]: replaced(root[side], path.slice(1), subtree) };
}

/** The rule of shape that each ill-shaped place breaks. */
export function shapeFaults(root: Tree): Map<string, string> {
  const paths = pathsOf(root);
  const faults = new Map<string, string>();
  for (const [place, tree] of placesOf(root).entries()) {
    const [path = '', fault] = [paths[place], shapeFaultAt(tree)];
    if (fault?.tree === tree) faults.set(path, fault.rule);
    else if (fault && tree.type === 'phrase')
      for (const side of ['left', 'right'] as const)
        if (!fits(tree.node, side, tree[side])) faults.set(path + side.charAt(0), shapeRule(tree.node, side));
  }
  return faults;
}

const nodeOf = (name: string, level: Level): TreeNode => ({ name, level, features: none });

function bare(name: string, level: Level): Tree {
  return level === 'bar'
    ? head(nodeOf(name, level), { word: NEW_WORD, anaphors: none })
    : phrase(nodeOf(name, level), empty, empty);
}

/** The step to the daughter that continues the projection, and then the other. */
const stepsIn = ({ level, mirrored = false }: TreeNode): readonly [string, string] =>
  (level === 'barii') !== mirrored ? ['r', 'l'] : ['l', 'r'];

/** Fills a position with what X-bar theory expects there: the next projection down, or a phrase of its own. */
export function filled(root: Tree, path: string): Edit {
  const parent = path === '' ? empty : treeAt(root, path.slice(0, -1));
  const { node, left } = parent.type === 'phrase' ? unmirrored(parent) : { node: undefined, left: empty };
  const projects = parent.type === 'phrase' && path.endsWith(stepsIn(parent.node)[0]);
  const isAdjunct = 'node' in left && left.node.name === node?.name && left.node.level === 'barii';
  const made =
    projects && !isAdjunct
      ? bare(parent.node.name, parent.node.level === 'barii' ? 'bari' : 'bar')
      : bare(NEW_NAME, 'barii');
  return { tree: replaced(root, path, made), path };
}

export function withChild(root: Tree, path: string): Edit {
  const tree = treeAt(root, path);
  if (tree.type === 'empty') return filled(root, path);
  if (tree.type !== 'phrase') return `A ${tree.type} has no children.`;
  const step = stepsIn(tree.node).find((each) => treeAt(tree, each).type === 'empty');
  return step ? filled(root, path + step) : 'A phrase has only two children. Add a sister to adjoin another.';
}

/** Takes the empty position on that side, or else adjoins to the tree. */
export function withSister(root: Tree, path: string, side: Side, parameters: ParameterList): Edit {
  const [own, other] = side === 'left' ? ['r', 'l'] : ['l', 'r'];
  const beside = path.slice(0, -1) + other;
  if (path.endsWith(own) && treeAt(root, beside).type === 'empty') return filled(root, beside);
  const tree = treeAt(root, path);
  if (!('node' in tree)) return 'Only a head or a phrase can be adjoined to.';
  const complementSide = mirrors(parameters, tree.node.name, 'bari') ? 'left' : 'right';
  const level = side !== complementSide || tree.node.level === 'barii' ? 'barii' : 'bari';
  const [node, sister] = [nodeOf(tree.node.name, level), bare(NEW_NAME, 'barii')];
  const adjoined = side === 'left' ? phrase(node, sister, tree) : phrase(node, tree, sister);
  return { tree: replaced(root, path, adjoined), path: path + other };
}

function freshIndex(root: Tree): string {
  const used = new Set(
    placesOf(root).flatMap((tree) => [...anaphorsOf(tree), ...(tree.type === 'head' ? tree.terminal.anaphors : [])]),
  );
  for (let number = 0; ; number++) {
    const index = 'ijk'.charAt(number) || `i${number}`;
    if (!used.has(index)) return index;
  }
}

/** The two places change their subtrees. With `leavesTrace`, the target must be empty, and a coindexed trace is left. */
export function moved(root: Tree, from: string, to: string, leavesTrace: boolean): Edit {
  const [mover, target] = [treeAt(root, from), treeAt(root, to)];
  if (mover.type === 'empty') return 'There is nothing there to move.';
  if (from.startsWith(to) || to.startsWith(from))
    return 'A subtree cannot move to a place that it contains, or that contains it.';
  if (!leavesTrace) return { tree: replaced(replaced(root, from, target), to, mover), path: to };
  if (target.type !== 'empty') return 'Movement that leaves a trace needs an empty position.';
  const anaphors = mover.anaphors.length > 0 ? mover.anaphors : [freshIndex(root)];
  return { tree: replaced(replaced(root, from, trace(anaphors)), to, { ...mover, anaphors }), path: to };
}

/** A head keeps its word and a phrase its children, even at a level where that is ill-shaped. */
export function atLevel(tree: Tree, level: Level | 't' | 'empty'): Tree {
  if (level === 'empty') return empty;
  if (level === 't') return trace(anaphorsOf(tree));
  const isBlank =
    tree.type === 'head'
      ? tree.terminal.word === NEW_WORD
      : placesOf(tree)
          .slice(1)
          .every(({ type }) => type === 'empty');
  const node = 'node' in tree ? { ...tree.node, level } : nodeOf(NEW_NAME, level);
  const base = isBlank || !('node' in tree) ? bare(node.name, level) : tree;
  return { ...base, node, anaphors: anaphorsOf(tree) } as Tree;
}
