// The head and specifier parameters: which categories have their daughters the other way round.
import { type Level, type Phrase, type Tree, type TreeNode, placesOf } from './tree.js';

export const parameterParts = ['head', 'specifier'] as const;

/** `parameter head final v, i.` Without names it holds for every category. */
export interface Parameter {
  readonly part: (typeof parameterParts)[number];
  readonly isFinal: boolean;
  readonly names: readonly string[];
}

/** Where two speak of one category, the later holds. */
export type ParameterList = readonly Parameter[];

export const levelOfPart = { head: 'bari', specifier: 'barii' } as const;

/** Nothing if no parameter speaks of this node. */
export function mirrors(parameters: ParameterList, name: string, level: Level): boolean | undefined {
  return parameters.findLast(
    ({ part, names }) => levelOfPart[part] === level && (names.length === 0 || names.includes(name)),
  )?.isFinal;
}

export function orientedNode(node: TreeNode, parameters: ParameterList): TreeNode {
  const isMirrored = mirrors(parameters, node.name, node.level);
  if (isMirrored === undefined || isMirrored === (node.mirrored ?? false)) return node;
  const { name, level, features } = node;
  return isMirrored ? { name, level, features, mirrored: true } : { name, level, features };
}

/** Marks each node as the parameters say. No daughter moves, and what does not change is shared. */
export function oriented(root: Tree, parameters: ParameterList): Tree {
  if (parameters.length === 0) return root;
  const done = new Map<Tree, Tree>();
  const visit = (tree: Tree): Tree => {
    if (tree.type !== 'phrase') return tree;
    let result = done.get(tree);
    if (!result) {
      const [node, left, right] = [orientedNode(tree.node, parameters), visit(tree.left), visit(tree.right)];
      result = node === tree.node && left === tree.left && right === tree.right ? tree : { ...tree, node, left, right };
      done.set(tree, result);
    }
    return result;
  };
  return visit(root);
}

/** A phrase with its daughters in the order that they would have without a parameter. */
export function unmirrored(tree: Phrase): Phrase {
  if (!tree.node.mirrored) return tree;
  const { name, level, features } = tree.node;
  return { ...tree, node: { name, level, features }, left: tree.right, right: tree.left };
}

/** What would have to be added to `known`, for the nodes of these trees to be marked as they are. */
export function parametersShownBy(trees: readonly Tree[], known: ParameterList = []): Parameter[] {
  const found: { part: Parameter['part']; isFinal: boolean; names: string[] }[] = [];
  for (const tree of trees) {
    for (const place of placesOf(tree)) {
      if (place.type !== 'phrase' || (!place.node.mirrored && known.length === 0)) continue;
      const { name, level, mirrored: isFinal = false } = place.node;
      if (isFinal === (mirrors(known, name, level) ?? false)) continue;
      const part = level === 'bari' ? 'head' : 'specifier';
      const parameter = found.find((each) => each.part === part && each.isFinal === isFinal);
      if (!parameter) found.push({ part, isFinal, names: [name] });
      else if (!parameter.names.includes(name)) parameter.names.push(name);
    }
  }
  return found;
}
