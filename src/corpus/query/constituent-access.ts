// The module constituent_access: the one layer through which prolog/corpus/tregex.pl, which lists it, reaches a tree.
import { firstAtOrAfter } from '../../tree/sorted-places.js';
import type { PlaceSet } from '../tregex/compile.js';
import {
  type Answer,
  type Natives,
  type Num,
  type Value,
  integer,
  isNumber,
  spend,
  struct,
  textOf,
  unify,
} from '../../engine/natives.js';
import { basicCategory, labelClassifier, testedPart } from './constituent-labels.js';
import type { ConstituentPlaces } from './constituent-places.js';

const numberOf = (value: Value): number => (value as Num).value;

function unifyPlace(value: Value, place: number | undefined): Answer {
  if (place === undefined || place < 0) return false;
  return isNumber(value) ? value.value === place : unify(value, integer(place));
}

const includes = (sorted: readonly number[], place: number): boolean => sorted[firstAtOrAfter(sorted, place)] === place;

function* answers(value: Value, places: readonly number[], from: number, to: number): Generator<Answer> {
  for (let index = from; index < to; index++) yield unifyPlace(value, places[index]);
}

/** Offers the places from `first` to `last`, and leaves no choice point where there is no choice. */
function offer(value: Value, sorted: readonly number[], first = 0, last = Infinity): Answer | Iterator<Answer> {
  if (isNumber(value)) return value.value >= first && value.value <= last && includes(sorted, value.value);
  const [from, to] = [firstAtOrAfter(sorted, first), firstAtOrAfter(sorted, last + 1)];
  return to - from > 1 ? answers(value, sorted, from, to) : to > from && unifyPlace(value, sorted[from]);
}

export class ConstituentAccess {
  private tree!: ConstituentPlaces;
  /** The places of each set, in order. */
  private members: number[][] = [];
  private readonly setsOf: (label: string) => readonly number[];

  constructor(private readonly sets: readonly PlaceSet[]) {
    this.setsOf = labelClassifier(sets);
  }

  open(tree: ConstituentPlaces): void {
    const members = this.sets.map((): number[] => []);
    for (let place = 0; place < tree.parts.length; place++) {
      const sets = this.setsOf(tree.labelOf(place));
      for (let index = 0; index < sets.length; index++) members[sets[index] as number]?.push(place);
    }
    this.tree = tree;
    this.members = members;
  }

  private membersOf(set: Value): number[] {
    return this.members[numberOf(set)] as number[];
  }

  readonly natives: Natives = {
    'in_set/2': (place, set) => includes(this.membersOf(set), numberOf(place)),
    'set_occurs/1': (set) => this.membersOf(set).length > 0,
    'set_place/2': (set, place) => offer(place, this.membersOf(set)),
    'set_between/4': (first, last, set, place) => offer(place, this.membersOf(set), numberOf(first), numberOf(last)),
    'set_child/3': (parent, set, child) => {
      const children = this.tree.childrenOf(numberOf(parent));
      spend(children.length);
      const members = children.filter((each) => includes(this.membersOf(set), each));
      return offer(child, members);
    },
    'child_at/3': (parent, position, child) => {
      const count = numberOf(position);
      return unifyPlace(child, this.tree.childrenOf(numberOf(parent)).at(count > 0 ? count - 1 : count));
    },
    'parent_of/2': (place, parent) => unifyPlace(parent, this.tree.parents[numberOf(place)]),
    'sister_at/3': (place, offset, sister) => {
      const sisters = this.tree.childrenOf(this.tree.parents[numberOf(place)] as number);
      return unifyPlace(sister, sisters[firstAtOrAfter(sisters, numberOf(place)) + numberOf(offset)]);
    },
    'last_below/2': (place, last) => unifyPlace(last, this.tree.lasts[numberOf(place)]),
    'label_text/3': (place, part, text) => {
      const label = this.tree.labelOf(numberOf(place));
      return unify(text, struct(textOf(part) === 'basic' ? basicCategory(label) : label));
    },
    'group_text/4': (place, set, group, text) => {
      const test = this.sets[numberOf(set)];
      if (test?.kind !== 'regex') return false;
      const found = test.regex.group(numberOf(group), testedPart(test, this.tree.labelOf(numberOf(place))));
      return found !== undefined && unify(text, struct(found));
    },
    'mark/2': (place, set) => this.membersOf(set).push(numberOf(place)) > 0,
  };
}
