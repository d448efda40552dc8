// Sets of the places of the tree at hand.
import { LabelCache } from '../../formats/flat/labels.js';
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
  private list = new Int32Array(0);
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
    return (this.verdicts[label] || this.cache.of(this.tree.table, label)) === Verdict.Passes;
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
