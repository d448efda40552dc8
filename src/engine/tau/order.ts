// The standard order of terms, as SWI-Prolog has it. Tau puts every float before every integer.
import { spend } from './bindings.js';
import { MAX_CELLS, NIL, type Num, type Value, followed, isNumber, isTerm, isVariable } from './terms.js';

function compareText(left: string, right: string): number {
  if (left === right) return 0;
  let index = 0;
  while (index < left.length && left.charCodeAt(index) === right.charCodeAt(index)) index++;
  spend(index >> 3);
  return (left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1);
}

/** By value, and exactly. It is NaN if either of them is. */
export function compareNumbers(left: Num, right: Num): number {
  const first = left.big ?? left.value;
  const second = right.big ?? right.value;
  return first < second ? -1 : first > second ? 1 : first <= second ? 0 : NaN;
}

/** As arithmetic does it: beside a float, an integer is rounded to one. */
export function compareValues(left: Num, right: Num): number {
  return left.isFloat !== right.isFloat && left.value === right.value ? 0 : compareNumbers(left, right);
}

function orderOfNumbers(left: Num, right: Num): number {
  const order = compareNumbers(left, right);
  if (Number.isNaN(order)) return Number(Number.isNaN(right.value)) - Number(Number.isNaN(left.value));
  return (
    order ||
    Number(right.isFloat) - Number(left.isFloat) ||
    Number(Object.is(right.value, -0)) - Number(Object.is(left.value, -0))
  );
}

/** The empty list comes before every atom. */
function rank(value: Value): number {
  if (isTerm(value)) return value.args.length > 0 ? 4 : value === NIL ? 2 : 3;
  return isNumber(value) ? 1 : 0;
}

/** Of all but the arguments. */
function orderOfTops(left: Value, right: Value): number {
  if (isTerm(left) && isTerm(right) && left !== NIL && right !== NIL)
    return left.args.length - right.args.length || compareText(left.id, right.id);
  if (isNumber(left) && isNumber(right)) return orderOfNumbers(left, right);
  return isVariable(left) && isVariable(right) ? left.id - right.id : rank(left) - rank(right);
}

export function compareTerms(first: Value, second: Value): number {
  let waiting: Value[] | undefined;
  let left: Value | undefined = first;
  let right: Value | undefined = second;
  while (left && right) {
    left = followed(left);
    right = followed(right);
    spend(1);
    const order = left === right ? 0 : orderOfTops(left, right);
    if (order !== 0) return order;
    if (left !== right && isTerm(left) && isTerm(right) && left.args.length > 0) {
      for (let index = left.args.length - 1; index > 0; index--)
        if ((waiting ??= []).push(right.args[index] as Value, left.args[index] as Value) > MAX_CELLS)
          throw new RangeError();
      left = left.args[0];
      right = right.args[0];
    } else {
      left = waiting?.pop();
      right = waiting?.pop();
    }
  }
  return 0;
}

/** Equal for identical terms only. */
export function termKey(start: Value): string {
  let key = '';
  const waiting = [start];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const value = followed(next);
    spend(1);
    if (isVariable(value)) key += `${value.id}v`;
    else if (isNumber(value))
      key += `${Object.is(value.value, -0) ? '-0' : (value.big ?? value.value)}${value.isFloat ? 'f' : 'i'}`;
    else {
      key += `${value.id.length}:${value.id}${value.args.length}(`;
      for (let index = value.args.length - 1; index >= 0; index--) waiting.push(value.args[index] as Value);
    }
    if (key.length > MAX_CELLS * 8) throw new RangeError();
  }
  return key;
}
