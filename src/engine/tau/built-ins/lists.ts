// The list predicates that the modules lean on. In Prolog each would cost Tau a step or more for every item.
import { spend, unify } from '../bindings.js';
import { compareTerms, termKey } from '../order.js';
import type { Answer, Natives } from '../state.js';
import {
  type Value,
  argument,
  collectItems,
  freshVariable,
  integer,
  isNil,
  isPair,
  isTerm,
  isVariable,
  itemsOf,
  listOf,
  struct,
  typeError,
} from '../terms.js';

/** A new list cell costs about as much as this many visits to a subterm. */
const EFFORT_OF_CELL = 2;

function newList(items: readonly Value[], tail?: Value): Value {
  spend(items.length * EFFORT_OF_CELL);
  return listOf(items, tail);
}

function memberchk(item: Value, list: Value): Answer {
  let rest = list;
  for (; isPair(rest); rest = argument(rest, 1)) {
    const bindings = unify(item, argument(rest, 0));
    if (bindings) return bindings;
  }
  return isVariable(rest) && unify(rest, listOf([item], freshVariable()));
}

function filtered(list: Value, others: Value, wanted: boolean): Value {
  const items = itemsOf(list);
  const keys = items.length > 8 && list.ground && others.ground ? new Set(itemsOf(others).map(termKey)) : undefined;
  return newList(
    items.filter((item) => (keys ? keys.has(termKey(item)) : Boolean(memberchk(item, others))) === wanted),
  );
}

function distinct(items: readonly Value[]): readonly Value[] {
  return items.length < 2 ? items : [...new Map(items.map((item) => [termKey(item), item])).values()];
}

function keyOf(pair: Value): Value {
  if (!isTerm(pair) || pair.indicator !== '-/2') throw typeError('pair', pair);
  return argument(pair, 0);
}

export const lists: Natives = {
  'is_list/1': (list) => isNil(collectItems(list, [])),
  'length/2': (list, length) => unify(length, integer(itemsOf(list).length)),
  'member/2': (item, list) => {
    if (isPair(list) && isNil(argument(list, 1))) return unify(item, argument(list, 0));
    return (function* (): Generator<Answer> {
      for (let rest = list; isPair(rest); rest = argument(rest, 1)) yield unify(item, argument(rest, 0));
    })();
  },
  'memberchk/2': memberchk,
  'append/3': (front, back, whole) => {
    const items: Value[] = [];
    return isNil(collectItems(front, items)) && unify(whole, newList(items, back));
  },
  'append/2': (parts, whole) => {
    const all = itemsOf(parts);
    const last = all.pop();
    return unify(whole, newList(all.flatMap(itemsOf), last));
  },
  'subset/2': (part, whole) => itemsOf(part).every((item) => memberchk(item, whole)),
  'subtract/3': (list, others, result) => unify(result, filtered(list, others, false)),
  'intersection/3': (list, others, result) => unify(result, filtered(list, others, true)),
  'list_to_set/2': (list, set) => unify(set, newList(distinct(itemsOf(list)))),
  'msort/2': (list, sorted) => unify(sorted, newList(itemsOf(list).sort(compareTerms))),
  'sort/2': (list, sorted) => unify(sorted, newList(distinct(itemsOf(list).sort(compareTerms)))),
  'keysort/2': (list, sorted) =>
    unify(sorted, newList(itemsOf(list).sort((left, right) => compareTerms(keyOf(left), keyOf(right))))),
};

const isOpen = (list: Value): boolean => !list.ground && isVariable(collectItems(list, []));

/** On a list whose end is unbound, these predicates hand over to prolog/engine/tau/lists.pl. */
export const openListGoal: Readonly<Record<string, (...args: Value[]) => Value | false>> = {
  'member/2': (item, list) => isOpen(list) && struct('lists:open_member', item, list),
  'append/3': (front, back, whole) => isOpen(front) && struct('lists:open_append', front, back, whole),
  'length/2': (list, length) => isOpen(list) && struct('lists:open_length', list, integer(0), length),
};
