// The standard order of terms, as SWI-Prolog has it. Tau puts every float before every integer.
import { spend } from './bindings.js';
import { type Num, type Value, argument, followed, isNumber, isTerm, isVariable } from './terms.js';

function compareText(left: string, right: string): number {
  if (left === right) return 0;
  let index = 0;
  while (index < left.length && left.charCodeAt(index) === right.charCodeAt(index)) index++;
  return (left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1);
}

/** By value, and exactly. */
export function compareNumbers(left: Num, right: Num): number {
  const [first, second] = [left.big ?? left.value, right.big ?? right.value];
  return first < second ? -1 : first > second ? 1 : 0;
}

function rank(value: Value): number {
  if (isTerm(value)) return value.args.length === 0 ? 2 : 3;
  return isNumber(value) ? 1 : 0;
}

export function compareTerms(first: Value, second: Value): number {
  for (let [left, right] = [followed(first), followed(second)]; left !== right;) {
    spend(1);
    if (isVariable(left) && isVariable(right)) return left.id - right.id;
    if (isNumber(left) && isNumber(right))
      return compareNumbers(left, right) || Number(right.isFloat) - Number(left.isFloat);
    if (!isTerm(left) || !isTerm(right)) return rank(left) - rank(right);
    const last = left.args.length - 1;
    let order = left.args.length - right.args.length || compareText(left.id, right.id);
    for (let index = 0; order === 0 && index < last; index++)
      order = compareTerms(argument(left, index), argument(right, index));
    if (order !== 0 || last < 0) return order;
    [left, right] = [argument(left, last), argument(right, last)];
  }
  return 0;
}

/** Equal for identical terms only. */
export function termKey(start: Value): string {
  const value = followed(start);
  spend(1);
  if (isNumber(value)) return `${value.big ?? value.value}${value.isFloat ? 'f' : 'i'}`;
  if (isVariable(value)) return `${value.id}v`;
  let key = `${value.id.length}:${value.id}${value.args.length}(`;
  for (const each of value.args) key += termKey(each);
  return key;
}
