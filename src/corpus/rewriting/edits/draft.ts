// A tree as written, while it is edited: the one set of edits behind Tsurgeon's operations and CorpusSearch's revisions.
import type { Labels } from '../../../formats/flat/labels.js';
import { FlatTree, NO_PLACE } from '../../../formats/flat/tree.js';

/** A bracket or a word. It stays the same object wherever it moves, so a match can go on naming it. */
export interface DraftNode {
  text: string;
  children: readonly DraftNode[];
  /** Written without brackets, for as long as it has no children. A phrase that loses its own is still a phrase. */
  readonly isBare: boolean;
  /** The number that its text last had in the tree's table. */
  known: number;
}

/** A gap between the children of a node. */
export interface Position {
  readonly parent: DraftNode;
  readonly index: number;
}

export const word = (text: string): DraftNode => ({ text, children: [], isBare: true, known: 0 });

export function phrase(text: string, children: readonly DraftNode[]): DraftNode {
  return { text, children, isBare: false, known: 0 };
}

export const isWord = ({ isBare, children }: DraftNode): boolean => isBare && children.length === 0;

export const copyOf = (node: DraftNode): DraftNode => ({ ...node, children: node.children.map(copyOf) });

export function contains(top: DraftNode, node: DraftNode): boolean {
  return top === node || top.children.some((child) => contains(child, node));
}

/** The node and all below it, top-down and left to right. */
export function nodesIn(top: DraftNode, nodes: DraftNode[] = []): DraftNode[] {
  nodes.push(top);
  for (const child of top.children) nodesIn(child, nodes);
  return nodes;
}

export function insert({ parent, index }: Position, nodes: readonly DraftNode[]): void {
  parent.children = parent.children.toSpliced(index, 0, ...nodes);
}

/** Takes the sisters from one to the other, whichever comes first, out of their parent. */
export function takeSisters(parent: DraftNode, one: DraftNode, other: DraftNode): Position & { taken: DraftNode[] } {
  const ends = [parent.children.indexOf(one), parent.children.indexOf(other)];
  const index = Math.min(...ends);
  const taken = parent.children.slice(index, Math.max(...ends) + 1);
  parent.children = parent.children.toSpliced(index, taken.length);
  return { parent, index, taken };
}

function positionBelow(parent: DraftNode, node: DraftNode): Position | undefined {
  const { children } = parent;
  for (let index = 0; index < children.length; index++) {
    const found = children[index] === node ? { parent, index } : positionBelow(children[index] as DraftNode, node);
    if (found) return found;
  }
  return undefined;
}

export class Draft {
  /** Nothing once the whole tree is deleted. */
  root: DraftNode | undefined;
  /** The node at each place of the first tree, or of the last that `flat` gave. */
  places: DraftNode[] = [];
  private readonly table: Labels;

  constructor(tree: FlatTree) {
    this.table = tree.table;
    for (let place = 0; place < tree.size; place++) {
      const known = tree.labels[place] as number;
      const node = { text: tree.textAt(place), children: [], isBare: tree.isWord(place), known };
      this.places.push(node);
      if (place > 0) ((this.places[tree.parents[place] as number] as DraftNode).children as DraftNode[]).push(node);
    }
    this.root = this.places[0];
  }

  /** Nothing for the root, and for a node that is no longer in the tree. */
  positionOf(node: DraftNode): Position | undefined {
    return this.root && positionBelow(this.root, node);
  }

  /** Puts some nodes, or none, where one stands. Fails if it stands nowhere, or if there would be several roots. */
  replace(node: DraftNode, nodes: readonly DraftNode[]): boolean {
    if (node === this.root && nodes.length <= 1) return (([this.root] = nodes), true);
    const position = this.positionOf(node);
    if (position) position.parent.children = position.parent.children.toSpliced(position.index, 1, ...nodes);
    return position !== undefined;
  }

  /** Deletes a node, and each above it that is left without children. */
  prune(node: DraftNode): boolean {
    const parent = this.positionOf(node)?.parent;
    return this.replace(node, []) && (parent?.children.length !== 0 || this.prune(parent));
  }

  /** The tree as it now is, to be matched or written. */
  flat(): FlatTree | undefined {
    if (!this.root) return undefined;
    const { table } = this;
    const size = (this.places = nodesIn(this.root)).length;
    const all = new Int32Array(3 * size);
    const [labels, parents, lasts] = [all.subarray(0, size), all.subarray(size, 2 * size), all.subarray(2 * size)];
    let next = 0;
    const visit = (node: DraftNode, parent: number): void => {
      const place = next++;
      labels[place] = this.numberOf(node);
      parents[place] = parent;
      for (const child of node.children) visit(child, place);
      lasts[place] = next - 1;
    };
    visit(this.root, NO_PLACE);
    return new FlatTree(table, labels, parents, lasts);
  }

  /** A quicker `flat`, where only the texts of these nodes have changed since it gave `last`. */
  relabelled(last: FlatTree, nodes: readonly DraftNode[]): FlatTree {
    const labels = last.labels.slice();
    for (const node of nodes) {
      const label = this.numberOf(node);
      for (let place = -1; (place = this.places.indexOf(node, place + 1)) >= 0;) labels[place] = label;
    }
    return new FlatTree(this.table, labels, last.parents, last.lasts);
  }

  private numberOf(node: DraftNode): number {
    const { table } = this;
    const { text, known } = node;
    const isKnown = table.texts[known] === text && table.areWords[known] === isWord(node);
    return isKnown ? known : (node.known = table.numberOf(text, isWord(node)));
  }
}
