// A tree as written, as Prolog sees it: each bracket and each word is an integer, top-down and left to right from 0.
import type { Constituent } from '../../formats/penn/constituent.js';

/** Each array is indexed by a place. Most places are never visited, so the rest is worked out on demand. */
export class ConstituentPlaces {
  readonly parts: (Constituent | string)[] = [];
  /** Below zero for the root. */
  readonly parents: number[] = [];
  /** The last place at or below it. */
  readonly lasts: number[] = [];
  private readonly children = new Map<number, number[]>();

  constructor(tree: Constituent) {
    this.add(tree, -1);
  }

  labelOf(place: number): string {
    const part = this.parts[place] as Constituent | string;
    return typeof part === 'string' ? part : part.label;
  }

  /** In order. */
  childrenOf(place: number): readonly number[] {
    let children = this.children.get(place);
    if (children) return children;
    this.children.set(place, (children = []));
    const last = this.lasts[place] ?? place;
    for (let child = place + 1; child <= last; child = (this.lasts[child] as number) + 1) children.push(child);
    return children;
  }

  private add(part: Constituent | string, parent: number): void {
    const place = this.parts.push(part) - 1;
    this.parents.push(parent);
    this.lasts.push(place);
    if (typeof part === 'string') return;
    for (let index = 0; index < part.children.length; index++)
      this.add(part.children[index] as Constituent | string, place);
    this.lasts[place] = this.parts.length - 1;
  }
}
