import { type Parameter, orientedNode, unmirrored } from './parameters.js';
import type { Level, Phrase, Tree, TreeNode } from './tree.js';

export type Side = 'left' | 'right';

/** What the shape of a phrase depends on. */
export type Mother = Pick<TreeNode, 'level' | 'mirrored'>;

export const otherSide = (side: Side): Side => (side === 'left' ? 'right' : 'left');

const allowed: Readonly<Record<'bari' | 'barii', Readonly<Record<Side, readonly Level[]>>>> = {
  barii: { left: ['barii', 'bar'], right: ['bari', 'barii'] },
  bari: { left: ['bari', 'bar'], right: ['barii'] },
};

/** The levels that may stand on one side of a phrase. `empty` and `t` fit anywhere. */
export function levelsUnder({ level, mirrored }: Mother, side: Side): readonly Level[] {
  return level === 'bar' ? [] : allowed[level][mirrored ? otherSide(side) : side];
}

/** The rule of shape for one side of a phrase, in words. */
export function shapeRule(parent: Mother, side: Side): string {
  if (parent.level === 'bar') return 'a bar node has a terminal under it, not two subtrees';
  const names = levelsUnder(parent, side).map((level) => (level === 'bar' ? 'a head' : `a ${level}`));
  const kind = !parent.mirrored ? '' : parent.level === 'bari' ? 'head-final ' : 'specifier-final ';
  return `the ${side} child of a ${kind}${parent.level} is ${names.join(', ')}, empty or t`;
}

export const terminalRule = 'only a bar node has a terminal under it';

export interface ShapeFault {
  /** The subtree that does not fit. */
  readonly tree: Tree;
  readonly rule: string;
}

/** What is wrong with the top of a tree, looking no deeper than its children's levels. */
export function shapeFaultAt(tree: Tree): ShapeFault | undefined {
  if (tree.type === 'head') return tree.node.level === 'bar' ? undefined : { tree, rule: terminalRule };
  if (tree.type !== 'phrase') return undefined;
  const { node } = tree;
  if (node.level === 'bar') return { tree, rule: shapeRule(node, 'left') };
  if (!fits(node, 'left', tree.left)) return { tree: tree.left, rule: shapeRule(node, 'left') };
  if (!fits(node, 'right', tree.right)) return { tree: tree.right, rule: shapeRule(node, 'right') };
  return undefined;
}

/** For an ill-shaped phrase: the parameter under which its daughters would fit, if there is one. */
export function parameterFitting(tree: Tree): Parameter | undefined {
  if (tree.type !== 'phrase' || tree.node.level === 'bar') return undefined;
  const { name, level, mirrored } = tree.node;
  const parameter: Parameter = { part: level === 'bari' ? 'head' : 'specifier', isFinal: !mirrored, names: [name] };
  const turned: Phrase = { ...tree, node: orientedNode(tree.node, [parameter]) };
  return shapeFaultAt(turned) || changedProjection(turned) !== undefined ? undefined : parameter;
}

export function fits(parent: Mother, side: Side, child: Tree): boolean {
  return child.type === 'empty' || child.type === 'trace' || levelsUnder(parent, side).includes(child.node.level);
}

/** The name that a phrase's projection has one level down, where that differs from the phrase's own. */
export function changedProjection(tree: Tree): string | undefined {
  if (tree.type !== 'phrase') return undefined;
  const { node, left, right } = unmirrored(tree);
  const below = node.level === 'bari' ? left : right;
  if (below.type === 'empty' || below.type === 'trace' || below.node.name === node.name) return undefined;
  // Under a barii, a barii on the right may be an adjunct to the projection on the left.
  if (below.node.level === 'barii' && (!('node' in left) || left.node.name === node.name)) return undefined;
  return below.node.name;
}
