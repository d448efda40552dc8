// Trees and places, named briefly for a message.
import { anaphorsText, nodeText, treeText } from '../../../formats/write-is.js';
import { printable } from '../../../text/terminal.js';
import { type Tree, placesOf, wordsOf } from '../../../tree/tree.js';

const MAX_WORDS = 7;

export function wordsText(tree: Tree): string {
  return printable(wordsOf(tree).join(' ')) || '(no words)';
}

/** `n barii "the dog"`. */
export function briefText(tree: Tree, withFeatures = false): string {
  if (tree.type === 'empty' || tree.type === 'trace') return tree.type === 'empty' ? 'empty' : 't';
  const words = wordsOf(tree);
  const shown = words.length > MAX_WORDS ? [...words.slice(0, 3), '…', ...words.slice(-3)] : words;
  const label = nodeText(withFeatures ? tree.node : { ...tree.node, features: [] });
  return words.length === 0 ? label : `${label} "${printable(shown.join(' '))}"`;
}

/** `place 4, n barii "the dog"`. */
export function placeText(root: Tree, place: number, withFeatures = false): string {
  const tree = placesOf(root)[place];
  return `${place === 0 ? 'the root' : `place ${place}`}${tree ? `, ${briefText(tree, withFeatures)}` : ''}`;
}

/** A place in the notation of `.is` files, without its children. */
export function topText(tree: Tree): string {
  return tree.type === 'phrase' ? `(node ${nodeText(tree.node)}, …)${anaphorsText(tree.anaphors)}` : treeText(tree);
}
