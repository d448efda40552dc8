// Derivations and parses as pictures.
import type { Picture, PictureNode } from '../../drawing/picture.js';
import type { Derivation, Parse, Phrase } from './types.js';

function nodeOf(tree: Phrase | string, history?: readonly string[]): PictureNode {
  if (typeof tree === 'string') return { kind: 'word', text: tree };
  const children = tree.children.map((child) => nodeOf(child, tree.history));
  return { kind: 'category', text: tree.label, notes: history ?? [], children };
}

export function picturesOf(results: readonly (Derivation | Parse)[]): Picture[] {
  return results.flatMap((result, index) => {
    if ('tree' in result) return [{ root: nodeOf(result.tree), caption: `Parse ${index + 1}` }];
    return [
      { root: nodeOf(result.deep, result.cycles.at(-1)), caption: `Deep structure ${index + 1}` },
      { root: nodeOf(result.surface), caption: `Surface structure ${index + 1}: ${result.words.join(' ')}` },
    ];
  });
}
