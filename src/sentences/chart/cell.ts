// The phrases that cover one stretch of a sentence.
import type { Edge } from '../lexicon/lattice.js';
import type { Grammar, Rule } from '../phrases/grammar.js';
import type { Gaps } from './gaps.js';
import type { Outlook, Prospects } from './outlook.js';
import type { Sign } from './signs.js';

/** All the phrases over the same words that look the same from outside. */
export interface Item {
  readonly sign: Sign;
  readonly gaps: Gaps;
  /** How many positions it covers. */
  readonly width: number;
  readonly cost: number;
  readonly faults: number;
  /** That of its lightest way. */
  weight: number;
  readonly ways: Way[];
  isSettled: boolean;
  /** The one before it in its group. */
  readonly earlier: Item | undefined;
}

/** One way to build an item: from a word, or by a rule. */
export interface Way {
  readonly rule: Rule | undefined;
  readonly word: Edge | undefined;
  readonly first: Item | undefined;
  readonly second: Item | undefined;
  /** Which of one daughter's gaps the other fills, if the rule moves it. */
  readonly filled: number;
  /** Of the variables in the mother's list. */
  readonly values: readonly string[];
  /** With the lightest way of each daughter. */
  readonly weight: number;
}

/** The items of one sign. */
export interface Group {
  readonly sign: Sign;
  readonly prospects: Prospects;
  /** The last that was proposed. */
  last: Item | undefined;
  /** Those that are settled. */
  items: Item[];
}

interface Due {
  readonly item: Item;
  readonly next: Due | undefined;
}

const unsettled: Item[] = [];

/** Items are settled from the lightest up, so that each has its last weight before a rule takes it. */
export class Cell {
  /** Those that have a settled item. */
  readonly groups: Group[] = [];
  /** The same, by the need that they meet, if it is wanted. */
  readonly byNeed = new Map<number, Group[]>();
  private readonly bySign = new Map<Sign, Group>();
  /** By weight. */
  private readonly agenda = new Map<number, Due | undefined>();
  private lightest = Infinity;
  private heaviest = 0;
  /** By category and number of faults: the least weight so far, and how many items are settled. */
  private readonly best: (number | undefined)[] = [];
  private readonly counts: (number | undefined)[] = [];

  constructor(
    private readonly grammar: Grammar,
    readonly width: number,
    readonly outlook: Outlook,
  ) {}

  /** Adds a way to build an item, unless it is too heavy to keep. */
  add(sign: Sign, gaps: Gaps, cost: number, faults: number, way: Way): void {
    const { weight } = way;
    const rank = 2 * sign.category.number + faults;
    const best = this.best[rank] ?? Infinity;
    if (weight > best + this.grammar.phraseBound.margin) return;
    let group = this.bySign.get(sign);
    if (!group) {
      const prospects = this.outlook.prospectsOf(sign);
      if (!prospects) return;
      this.bySign.set(sign, (group = { sign, prospects, last: undefined, items: unsettled }));
    }
    if (weight < best) this.best[rank] = weight;
    let item: Item | undefined;
    for (let other = group.last; other; other = other.earlier) {
      if (other.gaps !== gaps || other.faults !== faults) continue;
      // A cheapest reading has only cheapest parts.
      if (other.cost < cost) return;
      if (other.cost === cost) item = other;
    }
    if (item) {
      if (weight <= item.weight + this.grammar.readingBound.margin) item.ways.push(way);
      if (weight >= item.weight) return;
      item.weight = weight;
    } else {
      item = {
        sign,
        gaps,
        width: this.width,
        cost,
        faults,
        weight,
        ways: [way],
        isSettled: false,
        earlier: group.last,
      };
      group.last = item;
    }
    this.agenda.set(weight, { item, next: this.agenda.get(weight) });
    this.lightest = Math.min(this.lightest, weight);
    this.heaviest = Math.max(this.heaviest, weight);
  }

  /** The lightest item that is not settled yet, and is to be kept. */
  next(): Item | undefined {
    const { count, margin } = this.grammar.phraseBound;
    for (; this.lightest <= this.heaviest; this.lightest++) {
      for (let due; (due = this.agenda.get(this.lightest));) {
        const { item } = due;
        this.agenda.set(this.lightest, due.next);
        if (item.isSettled) continue;
        item.isSettled = true;
        // A word's uses are few enough, and only its neighbours tell them apart.
        if (this.width === 1) return item;
        const rank = 2 * item.sign.category.number + item.faults;
        this.counts[rank] = (this.counts[rank] ?? 0) + 1;
        if (item.weight <= (this.best[rank] as number) + margin && this.counts[rank] <= count) return item;
      }
    }
    return undefined;
  }

  /** Lets the rules find an item. */
  settle(item: Item): Group {
    const group = this.bySign.get(item.sign) as Group;
    if (group.items !== unsettled) {
      group.items.push(item);
      return group;
    }
    group.items = [item];
    this.groups.push(group);
    for (const need of group.prospects.meets) if (!this.byNeed.get(need)?.push(group)) this.byNeed.set(need, [group]);
    return group;
  }
}
