// P-trees and D-trees as pictures.
import type { Picture, PictureNode } from '../../drawing/picture.js';
import type { Counterparts, Kind, Tree, TreePair } from './types.js';

export type Drawable = Tree | TreePair | Counterparts;

const treeNames: Readonly<Record<Kind, string>> = { spg: 'P-tree', dg: 'D-tree' };

function nodeOf(tree: Tree | string): PictureNode {
  if (typeof tree === 'string') return { kind: 'word', text: tree };
  return { kind: 'category', text: tree.label, children: tree.children.map(nodeOf) };
}

export function picturesOf(results: readonly Drawable[]): Picture[] {
  return results.flatMap((result, index): Picture[] => {
    if ('label' in result) return [{ root: nodeOf(result) }];
    if ('trees' in result)
      return result.trees.map((tree) => ({
        root: nodeOf(tree),
        caption: `${treeNames[result.kind]} of tree ${index + 1}`,
      }));
    return (['spg', 'dg'] as const).map((kind) => ({
      root: nodeOf(result[kind]),
      caption: `${treeNames[kind]} ${index + 1}`,
    }));
  });
}
