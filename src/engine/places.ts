// Trees as Prolog sees them: each place is an integer, and a tree's places are consecutive, in the order of matching.
import { type Leaf, leavesOfTree } from '../formats/leaves.js';
import { TreeNumbers } from '../tree/equality.js';
import type { Head, Terminal, Tree, TreeNode } from '../tree/tree.js';
import type { Ranges } from './ranges.js';

/** What replaces the subtree at a place, or its node or terminal. */
export interface Edit {
  subtree?: Tree;
  node?: TreeNode;
  terminal?: Terminal;
}

export interface Extent {
  readonly size: number;
  readonly depth: number;
}

/** One tree's places. Arrays are indexed by a place less `root`. */
export class PlaceIndex {
  readonly trees: Tree[] = [];
  readonly parents: number[] = [];
  readonly lasts: number[] = [];
  readonly depths: number[] = [];
  /** The places that have some label, for each set of labels asked about. */
  readonly labelled = new Map<unknown, readonly number[]>();
  /** The places whose node, or a feature of it, has each name. */
  named: ReadonlyMap<unknown, readonly number[]> | undefined = undefined;
  ranges: Ranges | undefined = undefined;
  private parted: ReadonlyMap<Tree, Leaf> | undefined = undefined;

  constructor(
    readonly root: number,
    tree: Tree,
  ) {
    this.add(tree, -1);
  }

  /** The halves of a head's word, if in this tree it is a `word-lemma`. */
  halvesOf(tree: Tree): Leaf | undefined {
    if (tree.type !== 'head' || !tree.terminal.word.includes('-')) return undefined;
    if (!this.parted) {
      const heads = this.trees.filter((each) => each.type === 'head');
      const leaves = leavesOfTree(this.trees[0] as Tree).map((leaf, index) => [heads[index] as Head, leaf] as const);
      this.parted = new Map(leaves.filter(([head, { form }]) => form !== head.terminal.word));
    }
    return this.parted.get(tree);
  }

  private add(tree: Tree, parent: number): number {
    const index = this.trees.push(tree) - 1;
    this.parents.push(parent);
    this.lasts.push(0);
    this.depths.push(0);
    const place = this.root + index;
    const below = tree.type === 'phrase' ? Math.max(this.add(tree.left, place), this.add(tree.right, place)) : 0;
    this.lasts[index] = this.root + this.trees.length - 1;
    return (this.depths[index] = below + 1);
  }
}

interface Entry {
  readonly root: number;
  readonly tree: Tree;
  readonly extent: Extent;
  index?: PlaceIndex | undefined;
}

/** How many places may stay indexed. Past it the indexes are dropped, and made again as they are needed. */
const MAX_INDEXED = 2_000_000;

/** The trees of one sentence's run. A tree is indexed only when Prolog looks inside it. */
export class Places {
  readonly numbers = new TreeNumbers();
  /** Counts the places indexed and the nodes built, so that a limit on steps can cover that work too. */
  work = 0;
  private readonly entries: Entry[] = [];
  private readonly extents = new Map<Tree, Extent>();
  private readonly roots = new Map<Tree, number>();
  private next = 1;
  private indexed = 0;
  private recent: PlaceIndex | undefined;

  /** Numbers a tree that comes from outside. */
  open(tree: Tree): number {
    const known = this.roots.get(tree);
    if (known !== undefined) return known;
    const index = new PlaceIndex(this.next, tree);
    this.roots.set(tree, index.root);
    return this.add(tree, { size: index.trees.length, depth: index.depths[0] ?? 1 }, index);
  }

  /** Numbers a tree that a rule has built. */
  openBuilt(tree: Tree): number {
    return this.add(tree, this.measure(tree));
  }

  private add(tree: Tree, extent: Extent, index?: PlaceIndex): number {
    const root = this.next;
    this.entries.push({ root, tree, extent, index });
    this.next += extent.size;
    return root;
  }

  private measure(tree: Tree): Extent {
    if (tree.type !== 'phrase') return { size: 1, depth: 1 };
    let extent = this.extents.get(tree);
    if (!extent) {
      const [left, right] = [this.measure(tree.left), this.measure(tree.right)];
      extent = { size: 1 + left.size + right.size, depth: 1 + Math.max(left.depth, right.depth) };
      this.extents.set(tree, extent);
      this.work++;
    }
    return extent;
  }

  private entryOf(place: number): Entry {
    let [low, high] = [0, this.entries.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.entries[middle] as Entry).root <= place) low = middle;
      else high = middle - 1;
    }
    return this.entries[low] as Entry;
  }

  indexOf(place: number): PlaceIndex {
    const { recent } = this;
    if (recent && place >= recent.root && place < recent.root + recent.trees.length) return recent;
    const entry = this.entryOf(place);
    if (!entry.index) {
      this.work += entry.extent.size;
      if ((this.indexed += entry.extent.size) > MAX_INDEXED) this.dropIndexes();
      entry.index = new PlaceIndex(entry.root, entry.tree);
    }
    return (this.recent = entry.index);
  }

  private dropIndexes(): void {
    for (const entry of this.entries) entry.index = undefined;
    this.indexed = 0;
  }

  treeAt(place: number): Tree {
    const { recent } = this;
    const near = recent && place >= recent.root ? recent.trees[place - recent.root] : undefined;
    if (near) return near;
    const entry = this.entryOf(place);
    return entry.root === place ? entry.tree : (this.indexOf(place).trees[place - entry.root] as Tree);
  }

  /** Below zero for a root. */
  parentOf(place: number): number {
    const index = this.indexOf(place);
    return index.parents[place - index.root] as number;
  }

  /** The last place at or below this one. */
  lastBelow(place: number): number {
    const index = this.indexOf(place);
    return index.lasts[place - index.root] as number;
  }

  extentOf(root: number): Extent {
    return this.entryOf(root).extent;
  }

  /** The subtree at a place with some places edited. All that holds no edit is shared with the original. */
  edited(place: number, edits: ReadonlyMap<number, Edit>): Tree {
    const tree = this.treeAt(place);
    const last = this.lastBelow(place);
    if (![...edits.keys()].some((edited) => edited >= place && edited <= last)) return tree;
    const edit = edits.get(place);
    if (edit?.subtree) return edit.subtree;
    if (tree.type === 'head')
      return { ...tree, node: edit?.node ?? tree.node, terminal: edit?.terminal ?? tree.terminal };
    if (tree.type !== 'phrase') return tree;
    const [left, right] = [this.edited(place + 1, edits), this.edited(this.lastBelow(place + 1) + 1, edits)];
    return { ...tree, node: edit?.node ?? tree.node, left, right };
  }
}
