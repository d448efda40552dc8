// The phrases that cover one stretch of a sentence.
import { none } from '../../tree/tree.js';
import type { Edge } from '../lexicon/lattice.js';
import type { Grammar, Rule } from '../phrases/grammar.js';
import type { Gaps } from './gaps.js';
import type { Attempt, Attempts, Sign } from './signs.js';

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
  ways: Way[];
  isSettled: boolean;
}

/** One way to build an item: from a word, or by a rule. */
export interface Way {
  readonly rule: Rule | undefined;
  readonly word: Edge | undefined;
  readonly first: Item | undefined;
  readonly second: Item | undefined;
  /** Which of the second daughter's gaps the first fills, if the rule moves it. */
  readonly filled: number;
  /** Of the variables in the mother's list. */
  readonly values: readonly string[];
  /** With the lightest way of each daughter. */
  readonly weight: number;
}

/** The items of one sign. */
export interface Group {
  readonly sign: Sign;
  readonly proposed: Item[];
  readonly items: Item[];
  /** Once it has an item: those of its sign's attempts and needs that are of use here. */
  first: readonly Attempt[];
  alone: readonly Attempt[];
  meets: readonly number[];
}

/** What may start where a cell does. */
export interface Outlook {
  /** By rule. */
  readonly licences: Int32Array;
  /** By need: 1 if a rule waits for it. */
  readonly needs: Uint8Array;
}

function addTo<Member>(lists: Map<number, Member[]>, key: number, member: Member): void {
  if (!lists.get(key)?.push(member)) lists.set(key, [member]);
}

function licensed({ attempts, rules }: Attempts, licences: Int32Array): Attempt[] {
  const chosen: Attempt[] = [];
  for (let index = 0; index < rules.length; index++) if (licences[rules[index]!] !== 0) chosen.push(attempts[index]!);
  return chosen;
}

/** Items are settled from the lightest up, so that each has its last weight before a rule takes it. */
export class Cell {
  /** Those that have a settled item. */
  readonly groups: Group[] = [];
  /** The same, by the need that they meet, if it is wanted. */
  readonly byNeed = new Map<number, Group[]>();
  /** The rules that may start here and that a group begins, by what they need next. */
  readonly waiting = new Map<number, (readonly [Attempt, Group])[]>();
  private readonly bySign = new Map<Sign, Group>();
  /** By weight. */
  private readonly agenda: (Item[] | undefined)[] = [];
  private lightest = Infinity;
  /** By number of faults and category: the least weight so far, and how many items are settled. */
  private readonly best: (number | undefined)[] = [];
  private readonly counts: (number | undefined)[] = [];

  constructor(
    private readonly grammar: Grammar,
    readonly width: number,
    readonly outlook: Outlook,
  ) {}

  /** The item that a way of this weight would join. Nothing if it would be too heavy to keep. */
  itemFor(sign: Sign, gaps: Gaps, cost: number, faults: number, weight: number): Item | undefined {
    const rank = 2 * sign.category.number + faults;
    const best = this.best[rank] ?? Infinity;
    if (weight > best + this.grammar.phraseBound.margin) return undefined;
    if (weight < best) this.best[rank] = weight;
    let group = this.bySign.get(sign);
    if (!group)
      this.bySign.set(sign, (group = { sign, proposed: [], items: [], first: none, alone: none, meets: none }));
    let item: Item | undefined;
    for (const other of group.proposed) {
      if (other.gaps !== gaps || other.faults !== faults) continue;
      // A cheapest reading has only cheapest parts.
      if (other.cost < cost) return undefined;
      if (other.cost === cost) item = other;
    }
    if (!item) {
      item = { sign, gaps, width: this.width, cost, faults, weight: Infinity, ways: [], isSettled: false };
      group.proposed.push(item);
    }
    if (weight >= item.weight) return weight > item.weight + this.grammar.readingBound.margin ? undefined : item;
    item.weight = weight;
    (this.agenda[weight] ??= []).push(item);
    this.lightest = Math.min(this.lightest, weight);
    return item;
  }

  /** The lightest item that is not settled yet, and is to be kept. */
  next(): Item | undefined {
    const { count, margin } = this.grammar.phraseBound;
    for (; this.lightest < this.agenda.length; this.lightest++) {
      for (let item; (item = this.agenda[this.lightest]?.pop());) {
        if (item.isSettled) continue;
        item.isSettled = true;
        // A word's uses are few enough, and only its neighbours tell them apart.
        if (this.width === 1) return item;
        const rank = 2 * item.sign.category.number + item.faults;
        if (
          item.weight <= (this.best[rank] as number) + margin &&
          (this.counts[rank] = (this.counts[rank] ?? 0) + 1) <= count
        )
          return item;
      }
    }
    return undefined;
  }

  /** Lets the rules find an item. */
  settle(item: Item): Group {
    const { sign } = item;
    const group = this.bySign.get(sign) as Group;
    if (group.items.push(item) > 1) return group;
    const { licences, needs } = this.outlook;
    this.groups.push(group);
    group.first = licensed(sign.first, licences);
    group.alone = licensed(sign.alone, licences);
    group.meets = sign.meets.filter((need) => needs[need] === 1);
    for (const need of group.meets) addTo(this.byNeed, need, group);
    for (const attempt of group.first) addTo(this.waiting, attempt.need, [attempt, group]);
    return group;
  }

  /** Frees what was proposed and not kept. */
  close(): void {
    this.bySign.clear();
    this.agenda.length = 0;
    for (const { proposed } of this.groups) proposed.length = 0;
  }
}
