// The list predicates that the modules lean on. In Prolog each would cost Tau a step or more for every item.
import { hasWoken, resolved, spend, trailLength, undoTo, unify } from '../bindings.js';
import { compareTerms, termKey } from '../order.js';
import type { Answer, Answers, BuiltIn, BuiltIns } from '../native.js';
import {
  type Term,
  type Value,
  Var,
  argument,
  collectItems,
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

function memberchk(item: Value, list: Value): Answer | Term {
  const before = trailLength();
  let rest = list;
  for (; isPair(rest); rest = argument(rest, 1)) {
    spend(1);
    if (!unify(item, argument(rest, 0))) continue;
    if (!hasWoken()) return true;
    // A goal that was waiting may yet reject this item.
    undoTo(before);
    return struct('lists:first_member', item, rest);
  }
  if (isVariable(rest)) return unify(rest, listOf([item], new Var()));
  if (!isNil(rest)) throw typeError('list', rest);
  return false;
}

/** Each item is looked up in an index where no binding can result. Otherwise prolog/engine/tau/lists.pl does it. */
function onSets(
  name: string,
  answer: (items: Value[], has: (item: Value) => boolean, result: Value) => Answer,
): BuiltIn {
  return (...args) => {
    const [list, others] = args.slice(0, 2).map(resolved) as [Value, Value];
    const [items, all]: [Value[], Value[]] = [[], []];
    const isPlain =
      list.ground && others.ground && isNil(collectItems(list, items)) && isNil(collectItems(others, all));
    if (!isPlain) return struct(`lists:open_${name}`, ...args);
    const keys = items.length > 8 ? new Set(all.map(termKey)) : undefined;
    const has = (item: Value): boolean => keys?.has(termKey(item)) ?? memberchk(item, others) === true;
    return answer(items, has, args[2] as Value);
  };
}

/** A list whose end is unbound is left to prolog/engine/tau/lists.pl. */
const isOpen = (list: Value): boolean => !list.ground && isVariable(collectItems(list, []));

function distinct(items: readonly Value[]): readonly Value[] {
  return items.length < 2 ? items : [...new Map(items.map((item) => [termKey(item), item])).values()];
}

function keyOf(pair: Value): Value {
  if (!isTerm(pair) || pair.id !== '-' || pair.args.length !== 2) throw typeError('pair', pair);
  return argument(pair, 0);
}

export const lists: BuiltIns = {
  'is_list/1': (list) => isNil(collectItems(list, [])),
  'length/2': (list, length) =>
    isOpen(list) ? struct('lists:open_length', list, integer(0), length) : unify(length, integer(itemsOf(list).length)),
  'member/2': (item, list) => {
    if (isOpen(list)) return struct('lists:open_member', item, list);
    if (isPair(list) && isNil(argument(list, 1))) return unify(item, argument(list, 0));
    return (function* (): Answers {
      for (let rest = list; isPair(rest); rest = argument(rest, 1)) {
        if (isNil(argument(rest, 1))) return unify(item, argument(rest, 0));
        yield unify(item, argument(rest, 0));
      }
      return false;
    })();
  },
  'memberchk/2': memberchk,
  'append/3': (front, back, whole) => {
    const items: Value[] = [];
    const end = collectItems(front, items);
    if (isVariable(end)) return struct('lists:open_append', front, back, whole);
    return isNil(end) && unify(whole, newList(items, back));
  },
  'append/2': (parts, whole) => {
    const all = itemsOf(parts);
    const items: Value[] = [];
    if (all.every((part) => isNil(collectItems(part, items)))) return unify(whole, newList(items));
    return struct('lists:open_append', parts, whole);
  },
  'subset/2': onSets('subset', (items, has) => items.every(has)),
  'subtract/3': onSets('subtract', (items, has, result) => unify(result, newList(items.filter((item) => !has(item))))),
  'intersection/3': onSets('intersection', (items, has, result) => unify(result, newList(items.filter(has)))),
  'list_to_set/2': (list, set) => unify(set, newList(distinct(itemsOf(list)))),
  'msort/2': (list, sorted) => unify(sorted, newList(itemsOf(list).sort(compareTerms))),
  'sort/2': (list, sorted) => unify(sorted, newList(distinct(itemsOf(list).sort(compareTerms)))),
  'keysort/2': (list, sorted) =>
    unify(sorted, newList(itemsOf(list).sort((left, right) => compareTerms(keyOf(left), keyOf(right))))),
};
