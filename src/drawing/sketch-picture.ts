// Brackets as a picture, just as they were written.
import { FlatTree } from '../formats/flat/tree.js';
import type { Constituent } from '../formats/penn/constituent.js';
import { parseLabel, splitIndices } from '../formats/penn/label.js';
import { type Piece, type Sketch, type SketchNode, isTraceWord, sketchOf } from '../formats/sketch.js';
import { type ChainPlace, linksOf } from './chains.js';
import type { Arrow, Picture, PictureNode } from './picture.js';
import type { PictureOptions } from './tree-picture.js';

const lowered = new Map([...'0123456789ijk'].map((sign, index) => [sign, '₀₁₂₃₄₅₆₇₈₉ᵢⱼₖ'[index]]));

/** For a word in the middle of a leaf, where a picture has no scripts. */
function inline({ text, subscript, superscript }: Piece): string {
  return text + (subscript ? (lowered.get(subscript) ?? `_${subscript}`) : '') + (superscript ? `^${superscript}` : '');
}

/** The leaf under a node that holds nothing else. */
function onlyLeaf(top: SketchNode): SketchNode | undefined {
  let node = top;
  while (node.children.length === 1) node = node.children[0] as SketchNode;
  return node.isWord ? node : undefined;
}

const isTrace = ({ text }: Piece): boolean => isTraceWord(splitIndices(text)[0]);

function chainPlaceOf(node: SketchNode): ChainPlace {
  const words = onlyLeaf(node)?.pieces ?? [];
  // In `saw t_i` the trace's index is the one that moves.
  const traces = node.isWord ? words.filter(isTrace) : [];
  const indices = (traces.length > 0 ? traces : node.pieces).flatMap(({ text, subscript }) => [
    ...(node.isWord ? splitIndices(text)[1] : parseLabel(text).indices),
    ...(subscript?.split(/\s*,\s*/) ?? []),
  ]);
  const isMoved = traces.length > 0 || (words.length > 0 && words.every(isTrace));
  return { indices, isTrace: isMoved, isEmpty: false, childCount: node.children.length };
}

function labelOf({ isWord, pieces, hasRoof }: SketchNode): PictureNode {
  const last = pieces.at(-1);
  if (!last) return { kind: 'blank', text: '' };
  const scripts = { indices: last.subscript ? [last.subscript] : [], superscript: last.superscript };
  if (isWord) {
    const text = [...pieces.slice(0, -1).map(inline), last.text].join(' ');
    return { kind: text === 't' ? 'trace' : 'word', text, hasRoof, ...scripts };
  }
  const [, text = last.text, primes = ''] = /^(.*[\p{L}\d*])('{1,2})$/u.exec(last.text) ?? [];
  return { kind: 'category', text, primes: primes.length as 0 | 1 | 2, ...scripts };
}

/** A trace that has no arrow of its own gets one to the node with its index. */
function arrowsOf({ arrows }: Sketch, nodes: readonly SketchNode[]): Sketch['arrows'] {
  const taken = new Set(arrows.flatMap(({ from, to }) => [onlyLeaf(from), onlyLeaf(to)]));
  const implied = linksOf(nodes.map(chainPlaceOf)).flatMap(({ trace, antecedent }) => {
    const [from, to] = [onlyLeaf(nodes[trace] as SketchNode) as SketchNode, nodes[antecedent] as SketchNode];
    return onlyLeaf(to) !== from && taken.size < taken.add(from).size ? [{ from, to, tips: 1 as const }] : [];
  });
  return [...arrows, ...implied];
}

/** Its places are its labels and leaves, top-down and left to right. */
export function pictureOfSketch(sketch: Sketch, options: PictureOptions = {}): Picture {
  const { root } = sketch;
  const [only] = root.children;
  const isWrapper = root.pieces.length === 0 && only && root.children.length === 1 && sketch.arrows.length === 0;
  const nodes: SketchNode[] = [];
  const waiting = [isWrapper ? only : root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    nodes.push(node);
    for (const child of node.children.toReversed()) waiting.push(child);
  }
  const marks = new Set(options.marked);
  const drawn = new Map<SketchNode, PictureNode>();
  const at = (node: SketchNode): PictureNode => drawn.get(node) as PictureNode;
  for (const [place, node] of [...nodes.entries()].reverse()) {
    const notes = options.features === 'none' ? node.notes.filter((note) => !note.startsWith('[')) : node.notes;
    drawn.set(node, { notes, place, marked: marks.has(place), children: node.children.map(at), ...labelOf(node) });
  }
  const arrows = options.hideArrows ? [] : arrowsOf(sketch, nodes);
  return {
    root: at(nodes[0] as SketchNode),
    arrows: arrows.map(({ from, to, tips }): Arrow => ({ from: at(from), to: at(to), tips })),
  };
}

/** For each place of a search in brackets, its place in their picture, where neighbouring words are one leaf and a bare wrapper is left out. */
export function drawnPlaces(tree: Constituent): number[] {
  const flat = FlatTree.of(tree);
  const isWrapper = tree.label === '' && sketchOf(tree).root.children.length === 1;
  let drawn = isWrapper ? -2 : -1;
  return Array.from(flat.parents, (parent, place) => {
    const joins = place > 0 && flat.isWord(place) && flat.isWord(place - 1) && flat.parents[place - 1] === parent;
    return Math.max(0, joins ? drawn : ++drawn);
  });
}
