// Sets of the places of the tree at hand.
import { LabelCache, type Labels } from '../../formats/flat/labels.js';
import type { FlatTree } from '../../formats/flat/tree.js';
import type { SetSpec } from './resources.js';

const enum Verdict {
  Fails = 1,
  Passes,
}

/** One class for both kinds of set, which keeps the calls of `has` quick. */
export class PlaceSet {
  /** For a marked set, whether its clause has run on this tree. */
  isFilled = false;
  private tree!: FlatTree;
  private readonly cache: LabelCache | undefined;
  /** By label, as far as is known. */
  private verdicts: Uint8Array = new Uint8Array(0);
  /** By place: the number of the last tree in which it was marked. */
  private stamps = new Int32Array(0);
  private stamp = 0;
  private markCount = 0;
  private list: Int32Array = new Int32Array(0);
  /** How much of `list` is in use. Below zero until it is wanted. */
  private listed = -1;

  constructor(spec: SetSpec) {
    if (spec !== 'marked')
      this.cache = new LabelCache((text, isWord) =>
        spec.every((test) => test.passes(text, isWord)) ? Verdict.Passes : Verdict.Fails,
      );
  }

  /** Forgets the last tree, unless this is the same turn. */
  on(tree: FlatTree, stamp: number): this {
    if (stamp === this.stamp) return this;
    this.tree = tree;
    this.stamp = stamp;
    this.listed = -1;
    this.markCount = 0;
    this.isFilled = false;
    if (this.cache) this.verdicts = this.cache.tableFor(tree.table);
    else if (this.stamps.length < tree.size) this.stamps = new Int32Array(2 * tree.size);
    return this;
  }

  has(place: number): boolean {
    if (!this.cache) return this.stamps[place] === this.stamp;
    const label = this.tree.labels[place] as number;
    const verdict: Verdict = this.verdicts[label] || this.cache.of(this.tree.table, label);
    return verdict === Verdict.Passes;
  }

  /** Says whether the place is new. */
  mark(place: number): boolean {
    if (this.stamps[place] === this.stamp) return false;
    this.stamps[place] = this.stamp;
    this.markCount++;
    this.listed = -1;
    return true;
  }

  get count(): number {
    if (!this.cache) return this.markCount;
    if (this.listed < 0) this.makeList();
    return this.listed;
  }

  /** In order. Only the first `count` are members. */
  get members(): Int32Array {
    if (this.listed < 0) this.makeList();
    return this.list;
  }

  /** The index of the first member that is not before a place. */
  indexFrom(place: number): number {
    const { members } = this;
    let low = 0;
    for (let high = this.listed; low < high;) {
      const middle = (low + high) >> 1;
      if ((members[middle] as number) < place) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  passes(table: Labels, label: number): boolean {
    return this.cache?.of(table, label) === Verdict.Passes;
  }

  /** For a `Census`, which lists the members in its stead. */
  takeList(list: Int32Array, count: number): void {
    this.list = list;
    this.listed = count;
  }

  private makeList(): void {
    const { size, labels } = this.tree;
    if (this.list.length < size) this.list = new Int32Array(2 * size);
    const { list, verdicts } = this;
    let count = 0;
    if (this.cache) {
      for (let place = 0; place < size; place++) {
        // Without a branch, which would often be mispredicted.
        list[count] = place;
        count +=
          (verdicts[labels[place] as number] || (this.has(place) ? Verdict.Passes : Verdict.Fails)) - Verdict.Fails;
      }
    } else for (let place = 0; count < this.markCount; place++) if (this.has(place)) list[count++] = place;
    this.listed = count;
  }
}

/** One more bit shows that a label's mask is known. */
export const MOST_IN_CENSUS = 30;
const KNOWN = 1 << MOST_IN_CENSUS;

/** Lists the members of many sets of labels in one pass over a tree, where each alone would take a pass. */
export class Census {
  private table: Labels | undefined;
  /** By label: a bit for each set that has it. */
  private masks = new Int32Array(0);
  private lists: Int32Array[] = [];
  private readonly counts = new Int32Array(MOST_IN_CENSUS);

  constructor(private readonly sets: readonly PlaceSet[]) {}

  take(tree: FlatTree, stamp: number): void {
    const { table, labels, size } = tree;
    const { sets, counts } = this;
    if (table !== this.table || this.masks.length < table.texts.length) {
      const old = this.masks;
      this.masks = new Int32Array(2 * table.texts.length);
      if (table === this.table) this.masks.set(old);
      this.table = table;
    }
    if ((this.lists[0]?.length ?? 0) < size) this.lists = sets.map(() => new Int32Array(2 * size));
    const { masks, lists } = this;
    counts.fill(0);
    for (let place = 0; place < size; place++) {
      const label = labels[place] as number;
      for (let bits = (masks[label] ||= this.maskOf(table, label)) ^ KNOWN; bits !== 0; bits &= bits - 1) {
        const set = 31 - Math.clz32(bits & -bits);
        lists[set]![counts[set]!++] = place;
      }
    }
    for (let set = 0; set < sets.length; set++) sets[set]!.on(tree, stamp).takeList(lists[set]!, counts[set]!);
  }

  private maskOf(table: Labels, label: number): number {
    return this.sets.reduce((mask, set, index) => (set.passes(table, label) ? mask | (1 << index) : mask), KNOWN);
  }
}
