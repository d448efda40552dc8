// Sorting, which is stable.
import { unify } from '../bindings.js';
import type { Answer, BuiltIns } from '../native.js';
import { compareTerms } from '../order.js';
import {
  type Value,
  argument,
  atom,
  collectItems,
  followed,
  isAtom,
  isInteger,
  isNil,
  isTerm,
  itemsOf,
  prologError,
  textOf,
  typeError,
} from '../terms.js';
import { domainError } from './arguments.js';
import { newList } from './lists.js';

interface Order {
  readonly keyOf: (item: Value) => Value;
  readonly direction: number;
  readonly keepsEqual: boolean;
}

const itself = (item: Value): Value => item;

function sorted(list: Value, { keyOf, direction, keepsEqual }: Order, result: Value): Answer {
  const items = itemsOf(list);
  items.forEach(keyOf);
  const compare = (left: Value, right: Value): number => direction * compareTerms(keyOf(left), keyOf(right));
  items.sort(compare);
  const isNew = (item: Value, index: number): boolean => index === 0 || compare(items[index - 1] as Value, item) !== 0;
  return unify(result, newList(keepsEqual ? items : items.filter(isNew)));
}

function keyOfPair(pair: Value): Value {
  if (!isTerm(pair) || pair.id !== '-' || pair.args.length !== 2) throw typeError('pair', pair);
  return argument(pair, 0);
}

function argumentAt(item: Value, index: Value): Value {
  if (!isTerm(item) || item.args.length === 0) throw typeError('compound', item);
  if (!isInteger(index)) throw typeError('dict', item);
  const found = item.args[index.value - 1];
  if (!found) throw prologError('existence_error', atom('argument'), index, item);
  return followed(found);
}

/** A key is 0 for the whole item, the number of an argument, or a list of such numbers. Some others only fail. */
function keyFunction(key: Value): Order['keyOf'] | undefined {
  if (isInteger(key) && key.value === 0) return itself;
  const path: Value[] = [];
  if (isInteger(key) || isAtom(key)) path.push(key);
  else if (!isNil(collectItems(key, path))) throw typeError('sort_key', key);
  for (const index of path) {
    if (isAtom(index)) continue;
    if (!isInteger(index) || Math.abs(index.value) >= 2 ** 55) return undefined;
    if (index.value < 1) throw domainError('not_less_than_one', index);
  }
  return (item) => path.reduce(argumentAt, item);
}

export const sorting: BuiltIns = {
  'sort/2': (list, result) => sorted(list, { keyOf: itself, direction: 1, keepsEqual: false }, result),
  'msort/2': (list, result) => sorted(list, { keyOf: itself, direction: 1, keepsEqual: true }, result),
  'keysort/2': (list, result) => sorted(list, { keyOf: keyOfPair, direction: 1, keepsEqual: true }, result),
  'sort/4': (key, order, list, result) => {
    const keyOf = keyFunction(key);
    if (!keyOf) return false;
    if (!isAtom(order)) throw typeError('atom', order);
    const name = textOf(order);
    if (isNil(order) || !/^@?(?:=?<|>=?)$/.test(name)) throw domainError('order', order);
    return sorted(list, { keyOf, direction: name.includes('<') ? 1 : -1, keepsEqual: name.includes('=') }, result);
  },
};
