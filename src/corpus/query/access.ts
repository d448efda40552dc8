// The module place_access: the one layer through which Prolog reaches a tree as written. prolog/corpus/relations.pl lists it.
import {
  type Answer,
  type Natives,
  type Num,
  type Value,
  integer,
  isNumber,
  isVariable,
  spend,
  struct,
  unify,
} from '../../engine/natives.js';
import { type FlatTree, NO_PLACE } from '../../formats/flat/tree.js';
import type { Resources } from './resources.js';
import { Census, MOST_IN_CENSUS, PlaceSet } from './sets.js';

type Answers = Answer | Iterator<Answer, Answer>;

export const numberOf = (value: Value): number => (value as Num).value;

const smallIntegers = Array.from({ length: 1024 }, (_, value) => integer(value));

export function unifyPlace(value: Value, place: number): Answer {
  if (place === NO_PLACE) return false;
  return isNumber(value) ? value.value === place : unify(value, smallIntegers[place] ?? integer(place));
}

/** A generator would take twice as long. */
class Offer implements Iterator<Answer, Answer> {
  done = false;
  value = true;

  constructor(
    private readonly variable: Value,
    private readonly places: ArrayLike<number>,
    private index: number,
    private readonly end: number,
  ) {}

  next(): IteratorResult<Answer, Answer> {
    this.value = unifyPlace(this.variable, this.places[this.index++] as number);
    this.done = this.index === this.end;
    return this;
  }
}

/** Offers some places in turn, and leaves no choice point where there is no choice. */
export function offer(value: Value, places: ArrayLike<number>, from = 0, to = places.length): Answers {
  if (to - from > 1) return new Offer(value, places, from, to);
  return to > from && unifyPlace(value, places[from] as number);
}

/** Fewer sets are as quickly listed one by one, and then only when they are needed. */
const FEWEST_IN_CENSUS = 4;

export class PlaceAccess {
  tree!: FlatTree;
  private turn = 0;
  private readonly sets: PlaceSet[];
  private readonly censuses: Census[] = [];

  constructor(private readonly resources: Resources) {
    this.sets = resources.sets.map((spec) => new PlaceSet(spec));
    const weighed = [...new Set(resources.choices.flat().map(({ set }) => this.sets[set] as PlaceSet))];
    for (let first = 0; first + FEWEST_IN_CENSUS <= weighed.length; first += MOST_IN_CENSUS)
      this.censuses.push(new Census(weighed.slice(first, first + MOST_IN_CENSUS)));
  }

  open(tree: FlatTree): void {
    this.tree = tree;
    this.turn++;
    for (const census of this.censuses) census.take(tree, this.turn);
  }

  setAt(index: number): PlaceSet {
    return (this.sets[index] as PlaceSet).on(this.tree, this.turn);
  }

  set(value: Value): PlaceSet {
    return this.setAt(numberOf(value));
  }

  /** The one place that a relation leads to, if it is in the set. */
  only(place: number, set: Value, other: Value): Answer {
    return place !== NO_PLACE && this.set(set).has(place) && unifyPlace(other, place);
  }

  /** The members of a set from `first` on, where `next` gives the place after each. */
  along(first: number, next: (place: number) => number, set: Value, other: Value): Answers {
    const among = this.set(set);
    const places: number[] = [];
    let count = 0;
    for (let place = first; place !== NO_PLACE; place = next(place), count++) if (among.has(place)) places.push(place);
    spend(count);
    return isNumber(other) ? places.includes(other.value) : offer(other, places);
  }

  private between(first: number, last: number, set: Value, other: Value): Answers {
    const among = this.set(set);
    if (isNumber(other)) return other.value >= first && other.value <= last && among.has(other.value);
    return offer(other, among.members, among.indexFrom(first), among.indexFrom(last + 1));
  }

  /** 1 is the first, and -1 the last. */
  private childAt(parent: number, position: number): number {
    const { tree } = this;
    let child = position > 0 ? tree.firstChild(parent) : tree.lastChild(parent);
    for (let left = Math.abs(position) - 1; left > 0 && child !== NO_PLACE; left--)
      child = position > 0 ? tree.nextSister(child) : tree.previousSister(child);
    return child;
  }

  private cheapest(choice: number): number {
    const candidates = this.resources.choices[choice] ?? [];
    let best = NO_PLACE;
    let least = Infinity;
    for (let index = 0; index < candidates.length; index++) {
      const { set, weight = Infinity } = candidates[index] as (typeof candidates)[number];
      const { count } = this.setAt(set);
      if (count === 0) return NO_PLACE;
      if (count * weight < least) [best, least] = [index, count * weight];
    }
    return best;
  }

  private readonly parentOf = (place: number): number => this.tree.parents[place] as number;
  private readonly lastOf = (place: Value): number => this.tree.lasts[numberOf(place)] as number;
  private readonly nextOf = (place: number): number => this.tree.nextSister(place);
  private readonly previousOf = (place: number): number => this.tree.previousSister(place);

  readonly natives: Natives = {
    'in_set/2': (place, set) => this.set(set).has(numberOf(place)),
    'set_place/2': (set, place) => this.between(0, this.tree.size - 1, set, place),
    'set_between/4': (first, last, set, place) => this.between(numberOf(first), numberOf(last), set, place),
    'mark/2': (place, set) => (this.set(set).mark(numberOf(place)), true),
    'first_visit/2': (place, set) => this.set(set).mark(numberOf(place)),
    'starts_filling/1': (set) => !this.set(set).isFilled && (this.set(set).isFilled = true),
    'cheapest_start/2': (choice, index) => unifyPlace(index, this.cheapest(numberOf(choice))),
    'parent_of/2': (place, parent) => unifyPlace(parent, this.parentOf(numberOf(place))),
    'child_at/3': (parent, position, child) => unifyPlace(child, this.childAt(numberOf(parent), numberOf(position))),
    'last_below/2': (place, last) => unifyPlace(last, this.lastOf(place)),
    'is_word/1': (place) => this.tree.isWord(numberOf(place)),
    'place_text/3': (place, reader, text) => {
      const { tree, resources } = this;
      const found = resources.readers[numberOf(reader)]?.(tree.textAt(numberOf(place)), tree.isWord(numberOf(place)));
      return found === null ? isVariable(text) : found !== undefined && unify(text, struct(found));
    },
    'itself/3': (place, set, other) => this.only(numberOf(place), set, other),
    'parent/3': (place, set, other) => this.only(this.parentOf(numberOf(place)), set, other),
    'nth_child/4': (position, place, set, other) =>
      this.only(this.childAt(numberOf(place), numberOf(position)), set, other),
    'next_sister/3': (place, set, other) => this.only(this.nextOf(numberOf(place)), set, other),
    'previous_sister/3': (place, set, other) => this.only(this.previousOf(numberOf(place)), set, other),
    'child/3': (place, set, other) => this.along(this.tree.firstChild(numberOf(place)), this.nextOf, set, other),
    'ancestor/3': (place, set, other) => this.along(this.parentOf(numberOf(place)), this.parentOf, set, other),
    'descendant/3': (place, set, other) => this.between(numberOf(place) + 1, this.lastOf(place), set, other),
    'after/3': (place, set, other) => this.between(this.lastOf(place) + 1, this.tree.size - 1, set, other),
  };
}
