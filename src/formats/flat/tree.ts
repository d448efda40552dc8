// A tree as written, in arrays. Each bracket and each word is a place, counted top-down and left to right from 0.
import type { Constituent } from '../penn/constituent.js';
import { Labels } from './labels.js';

export const NO_PLACE = -1;

export class FlatTree implements Constituent {
  private built: (Constituent | string)[] | undefined;

  constructor(
    readonly table: Labels,
    /** The number in `table` of each place's label or word. */
    readonly labels: Int32Array,
    readonly parents: Int32Array,
    /** The last place at or below each. */
    readonly lasts: Int32Array,
  ) {}

  static of(tree: Constituent): FlatTree {
    if (tree instanceof FlatTree) return tree;
    const table = Labels.forNextTree();
    const [parts, parents] = [[] as (Constituent | string)[], [] as number[]];
    const waiting: [Constituent | string, number][] = [[tree, NO_PLACE]];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [part, parent] = next;
      const place = parts.push(part) - 1;
      parents.push(parent);
      if (typeof part !== 'string') for (const child of part.children.toReversed()) waiting.push([child, place]);
    }
    const lasts = Int32Array.from(parts.keys());
    for (let place = parts.length - 1; place > 0; place--) {
      const parent = parents[place] as number;
      lasts[parent] = Math.max(lasts[parent] as number, lasts[place] as number);
    }
    const labels = Int32Array.from(parts, (part) =>
      typeof part === 'string' ? table.numberOf(part, true) : table.numberOf(part.label, false),
    );
    const flat = new FlatTree(table, labels, Int32Array.from(parents), lasts);
    flat.built = parts;
    return flat;
  }

  get size(): number {
    return this.labels.length;
  }

  get label(): string {
    return this.textAt(0);
  }

  get children(): Constituent['children'] {
    return (this.parts[0] as Constituent).children;
  }

  /** The bracket or the word at each place. Most searches never need them. */
  get parts(): readonly (Constituent | string)[] {
    if (this.built) return this.built;
    const parts: ({ label: string; children: (Constituent | string)[] } | string)[] = [];
    for (let place = 0; place < this.size; place++) {
      const text = this.textAt(place);
      const part = this.isWord(place) ? text : { label: text, children: [] };
      const parent = place > 0 ? parts[this.parents[place] as number] : undefined;
      parts.push(part);
      if (typeof parent === 'object') parent.children.push(part);
    }
    return (this.built = parts);
  }

  textAt(place: number): string {
    return this.table.texts[this.labels[place] as number] as string;
  }

  isWord(place: number): boolean {
    return this.table.areWords[this.labels[place] as number] as boolean;
  }

  firstChild(place: number): number {
    return this.lasts[place] === place ? NO_PLACE : place + 1;
  }

  lastChild(place: number): number {
    let child = this.lasts[place] as number;
    if (child === place) return NO_PLACE;
    while (this.parents[child] !== place) child = this.parents[child] as number;
    return child;
  }

  nextSister(place: number): number {
    const next = (this.lasts[place] as number) + 1;
    return next < this.size && this.parents[next] === this.parents[place] ? next : NO_PLACE;
  }

  previousSister(place: number): number {
    const parent = this.parents[place] as number;
    let sister = place - 1;
    if (sister === parent) return NO_PLACE;
    while (this.parents[sister] !== parent) sister = this.parents[sister] as number;
    return sister;
  }
}
