// The list predicates that the modules lean on. In Prolog each would cost Tau a step or more for every item.
import { hasWoken, resolved, spend, trailLength, undoTo, unify } from '../bindings.js';
import { termKey } from '../order.js';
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
  isVariable,
  itemsOf,
  listOf,
  struct,
  typeError,
} from '../terms.js';
import { naturalNumber, newVariables, reserveCells, wholeNumber } from './arguments.js';
import { add, subtract } from './numbers/integers.js';

export function newList(items: readonly Value[], tail?: Value): Value {
  reserveCells(items.length);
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

/** The end of a cyclic list is a pair. */
function measured(list: Value): { count: number; end: Value } {
  let [count, end, mark] = [0, list, list];
  while (isPair(end)) {
    end = argument(end, 1);
    if (end === mark) break;
    if ((++count & (count - 1)) === 0) mark = end;
  }
  spend(count >> 2);
  return { count, end };
}

function lengthOf(list: Value, length: Value): Answer | Term {
  const wanted = isVariable(length) ? undefined : naturalNumber(length).value;
  const { count, end } = measured(list);
  if (isNil(end)) return unify(length, integer(count));
  if (!isVariable(end)) throw typeError('list', list);
  if (wanted === undefined) return end !== length && struct('lists:open_length', end, integer(count), length);
  return wanted >= count && unify(end, listOf(newVariables(wanted - count)));
}

/** A list whose end is unbound is left to prolog/engine/tau/lists.pl. */
const isOpen = (list: Value): boolean => !list.ground && isVariable(measured(list).end);

function distinct(items: readonly Value[]): readonly Value[] {
  return items.length < 2 ? items : [...new Map(items.map((item) => [termKey(item), item])).values()];
}

export const lists: BuiltIns = {
  'is_list/1': (list) => isNil(measured(list).end),
  'length/2': lengthOf,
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
  '$list_after/3': (skipped, list, wanted) => {
    let [left, rest] = [wholeNumber(skipped).value, list];
    for (; left > 0 && isPair(rest); left--, rest = argument(rest, 1)) spend(1);
    if (left <= 0) return left === 0 && unify(wanted, rest);
    return isVariable(rest) && unify(rest, listOf(newVariables(left), wanted));
  },
  'numlist/3': (low, high, list) => {
    const [first, last] = [wholeNumber(low), wholeNumber(high)];
    const count = subtract(last, first).value + 1;
    if (count < 1 || !(isVariable(list) || isPair(list))) return false;
    reserveCells(count);
    return unify(list, listOf(Array.from({ length: count }, (_, index) => add(first, integer(index)))));
  },
};
