// Arithmetic as SWI-Prolog does it, where Tau differs: 4/2 is 2, and an integer too large to be exact is an error.
import { spend, unify } from '../bindings.js';
import type { Answer, BuiltIns } from '../native.js';
import {
  type Num,
  type Value,
  float,
  followed,
  integer,
  integerOf,
  isAtom,
  isNumber,
  isVariable,
  prologError,
  struct,
  typeError,
} from '../terms.js';

function checked(value: number, isFloat: boolean): Num {
  if (isFloat && !Number.isFinite(value))
    throw prologError('evaluation_error', struct(Number.isNaN(value) ? 'undefined' : 'float_overflow'));
  if (!isFloat && !Number.isSafeInteger(value)) throw prologError('evaluation_error', struct('int_overflow'));
  return isFloat ? float(value) : integer(value + 0);
}

function divisor(value: number): number {
  if (value === 0) throw prologError('evaluation_error', struct('zero_divisor'));
  return value;
}

type Evaluator = (...operands: Num[]) => Num;

const ofSameType =
  (compute: (...values: number[]) => number): Evaluator =>
  (...operands) =>
    checked(
      compute(...operands.map(({ value }) => value)),
      operands.some((operand) => operand.isFloat),
    );
const onIntegers =
  (compute: (...values: number[]) => number): Evaluator =>
  (...operands) =>
    checked(compute(...operands.map(integerOf)), false);
const onBits = (compute: (...values: bigint[]) => bigint): Evaluator =>
  onIntegers((...values) => Number(compute(...values.map(BigInt))));
const toFloat =
  (compute: (value: number) => number): Evaluator =>
  ({ value }) =>
    checked(compute(value), true);
const toInteger =
  (compute: (value: number) => number): Evaluator =>
  ({ value }) =>
    checked(compute(value), false);
const rounded = toInteger((value) => Math.sign(value) * Math.round(Math.abs(value)));

function power(base: Num, exponent: Num, integersOnly: boolean): Num {
  const fraction = !base.isFloat && !exponent.isFloat && exponent.value < 0 && Math.abs(base.value) !== 1;
  if (exponent.value < 0) divisor(base.value);
  if (fraction && integersOnly) throw typeError('float', base);
  return checked(base.value ** exponent.value, base.isFloat || exponent.isFloat || fraction);
}

function greatestDivisor(left: number, right: number): number {
  return right === 0 ? Math.abs(left) : greatestDivisor(right, left % right);
}

const evaluators = new Map<string, Evaluator>(
  Object.entries({
    'pi/0': () => float(Math.PI),
    'inf/0': () => float(Infinity),
    'e/0': () => float(Math.E),
    '+/1': (operand) => operand,
    '-/1': ofSameType((value) => -value),
    'abs/1': ofSameType(Math.abs),
    'sign/1': ofSameType(Math.sign),
    '+/2': ofSameType((left, right) => left + right),
    '-/2': ofSameType((left, right) => left - right),
    '*/2': ofSameType((left, right) => left * right),
    '//2': (left, right) =>
      checked(left.value / divisor(right.value), left.isFloat || right.isFloat || left.value % right.value !== 0),
    '///2': onIntegers((left, right) => Math.trunc(left / divisor(right))),
    'div/2': onIntegers((left, right) => Math.floor(left / divisor(right))),
    'rem/2': onIntegers((left, right) => left % divisor(right)),
    'mod/2': onIntegers((left, right) => ((left % divisor(right)) + right) % right),
    'gcd/2': onIntegers(greatestDivisor),
    'min/2': (left, right) =>
      right.value < left.value || (right.value === left.value && right.isFloat) ? right : left,
    'max/2': (left, right) =>
      right.value > left.value || (right.value === left.value && right.isFloat) ? right : left,
    '**/2': (base, exponent) => power(base, exponent, false),
    '^/2': (base, exponent) => power(base, exponent, true),
    '<</2': onIntegers((value, bits) => Math.floor(value * 2 ** bits)),
    '>>/2': onIntegers((value, bits) => Math.floor(value / 2 ** bits)),
    '/\\/2': onBits((left, right) => left & right),
    '\\//2': onBits((left, right) => left | right),
    'xor/2': onBits((left, right) => left ^ right),
    '\\/1': onBits((value) => ~value),
    'float/1': toFloat((value) => value),
    'sqrt/1': toFloat(Math.sqrt),
    'exp/1': toFloat(Math.exp),
    'log/1': toFloat(Math.log),
    'sin/1': toFloat(Math.sin),
    'cos/1': toFloat(Math.cos),
    'integer/1': rounded,
    'round/1': rounded,
    'truncate/1': toInteger(Math.trunc),
    'floor/1': toInteger(Math.floor),
    'ceiling/1': toInteger(Math.ceil),
  } satisfies Record<string, Evaluator>),
);

function evaluate(start: Value): Num {
  const expression = followed(start);
  if (isNumber(expression)) return expression;
  if (isVariable(expression)) throw prologError('instantiation_error');
  spend(5);
  const evaluator = evaluators.get(`${expression.id}/${expression.args.length}`);
  if (!evaluator) throw typeError('evaluable', struct('/', struct(expression.id), integer(expression.args.length)));
  return evaluator(...expression.args.map(evaluate));
}

export const arithmetic: BuiltIns = {
  'is/2': (result, expression) => unify(result, evaluate(expression)),
  '=:=/2': (left, right) => evaluate(left).value === evaluate(right).value,
  '=\\=/2': (left, right) => evaluate(left).value !== evaluate(right).value,
  '</2': (left, right) => evaluate(left).value < evaluate(right).value,
  '>/2': (left, right) => evaluate(left).value > evaluate(right).value,
  '=</2': (left, right) => evaluate(left).value <= evaluate(right).value,
  '>=/2': (left, right) => evaluate(left).value >= evaluate(right).value,
  'succ/2': (before, after) => {
    const known = isVariable(before) ? after : before;
    if (integerOf(known) < 0) throw typeError('not_less_than_zero', known);
    if (known === before) return unify(after, integer(integerOf(before) + 1));
    return integerOf(after) > 0 && unify(before, integer(integerOf(after) - 1));
  },
  'between/3': (low, high, value) => {
    const first = integerOf(low);
    const last = isAtom(high) && (high.id === 'inf' || high.id === 'infinite') ? Infinity : integerOf(high);
    if (!isVariable(value)) return integerOf(value) >= first && integerOf(value) <= last;
    return (function* (): Generator<Answer> {
      for (let next = first; next <= last; next++) yield unify(value, integer(next));
    })();
  },
};
