// The evaluable functions of SWI-Prolog, with its types of result and its errors. There are no rationals.
import { compareNumbers, compareValues } from '../../order.js';
import { type Num, bigOf, exactInteger, float, integer, typeError } from '../../terms.js';
import { erf, logGamma, nextToward } from './floats.js';
import * as whole from './integers.js';

const checked = (value: number): Num => float(whole.checkFinite(value));
const floatOf = (number: Num): number => (number.big === undefined ? number : checked(number.value)).value;
const isNegative = ({ value }: Num): boolean => value < 0 || Object.is(value, -0);
const isNan = ({ value }: Num): boolean => Number.isNaN(value);

type Unary = (operand: Num) => Num;

const onFloat =
  (compute: (value: number) => number): Unary =>
  (operand) =>
    checked(compute(floatOf(operand)));
const onFloats =
  (compute: (left: number, right: number) => number): whole.Binary =>
  (left, right) =>
    checked(compute(floatOf(left), floatOf(right)));
const rounding =
  (compute: (value: number) => number): Unary =>
  (operand) => {
    if (!operand.isFloat || !Number.isFinite(operand.value)) return operand;
    const rounded = compute(operand.value) + 0;
    return Number.isSafeInteger(rounded) ? integer(rounded) : exactInteger(BigInt(rounded));
  };

const nearest = rounding((value) => Math.sign(value) * Math.round(Math.abs(value)));
const negated: Unary = (operand) => (operand.isFloat ? float(-operand.value) : whole.negated(operand));

function divide(left: Num, right: Num): Num {
  if (!left.isFloat && !right.isFloat && whole.remainder(left, right).value === 0) return whole.quotient(left, right);
  const result = floatOf(left) / floatOf(right);
  if (right.value === 0 && !Number.isNaN(result)) throw whole.evaluationError('zero_divisor');
  return !left.isFloat && Math.abs(right.value) === Infinity ? integer(0) : checked(result);
}

function power(base: Num, exponent: Num): Num {
  if (exponent.value === 0 || (base.value === 1 && !base.isFloat)) return integer(1);
  if (base.value === 0 && exponent.value < 0) throw whole.evaluationError('zero_divisor');
  if (base.value === 0 && !base.isFloat && exponent.value > 0) return base;
  if (!base.isFloat && !exponent.isFloat) {
    if (base.value === -1) return bigOf(exponent) % 2n === 0n ? integer(1) : base;
    if (exponent.value > 0) return whole.power(base, exponent);
    // SWI-Prolog takes the power first, and then its inverse.
    whole.spendOnBits(whole.bitsOf(base) * -exponent.value);
  }
  const [first, second] = [floatOf(base), floatOf(exponent)];
  // JavaScript has no value for 1 to an infinite power.
  return checked(first === 1 || (first === -1 && Math.abs(second) === Infinity) ? 1 : first ** second);
}

/** `prefersFloat` says whether a float is preferred to an equal integer, and a NaN to any number. */
const extreme =
  (sign: number, prefersFloat: boolean): whole.Binary =>
  (left, right) => {
    if (isNan(left) || isNan(right)) return isNan(left) === prefersFloat ? left : right;
    const order = (prefersFloat ? compareValues : compareNumbers)(left, right);
    const orderOfZeros = Number(isNegative(right)) - Number(isNegative(left));
    const isTie = order === 0 && (orderOfZeros === 0 || (left.isFloat !== right.isFloat && !prefersFloat));
    if (isTie) return left.isFloat === prefersFloat ? left : right;
    return (order || orderOfZeros) * sign > 0 ? left : right;
  };

function rational(operand: Num): Num {
  if (operand.isFloat) throw typeError('rational', operand);
  return operand;
}

const ofMath = ['sqrt', 'exp', 'log', 'log10', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const;
const hyperbolic = ['sinh', 'cosh', 'tanh', 'asinh', 'acosh', 'atanh'] as const;

const constants: Record<string, () => Num> = {
  pi: () => float(Math.PI),
  e: () => float(Math.E),
  inf: () => float(Infinity),
  nan: () => float(NaN),
  epsilon: () => float(Number.EPSILON),
  random_float: () => float(Math.random()),
  cputime: () => float(performance.now() / 1000),
};

const unary: Record<string, Unary> = {
  ...whole.unaryOnIntegers,
  ...Object.fromEntries([...ofMath, ...hyperbolic].map((name) => [name, onFloat((value) => Math[name](value))])),
  '+': (operand) => operand,
  eval: (operand) => operand,
  '-': negated,
  abs: (operand) => (isNegative(operand) ? negated(operand) : operand),
  sign: ({ value, isFloat }) => (isFloat ? float : integer)(Math.sign(value) + 0),
  float: (operand) => float(floatOf(operand)),
  integer: nearest,
  round: nearest,
  truncate: rounding(Math.trunc),
  floor: rounding(Math.floor),
  ceiling: rounding(Math.ceil),
  ceil: rounding(Math.ceil),
  float_integer_part: (operand) => (operand.isFloat ? checked(Math.trunc(operand.value)) : operand),
  float_fractional_part: ({ value, isFloat }) =>
    isFloat ? checked(Math.abs(value) === Infinity ? 0 * Math.sign(value) : value % 1) : integer(0),
  numerator: rational,
  denominator: (operand) => rational(operand) && integer(1),
  erf: onFloat(erf),
  erfc: onFloat((value) => 1 - erf(value)),
  lgamma: onFloat(logGamma),
};

const binary: Record<string, whole.Binary> = {
  ...whole.binaryOnIntegers,
  '+': (left, right) =>
    left.isFloat || right.isFloat ? checked(floatOf(left) + floatOf(right)) : whole.add(left, right),
  '-': (left, right) =>
    left.isFloat || right.isFloat ? checked(floatOf(left) - floatOf(right)) : whole.subtract(left, right),
  '*': (left, right) =>
    left.isFloat || right.isFloat ? checked(floatOf(left) * floatOf(right)) : whole.multiply(left, right),
  '/': divide,
  '**': power,
  '^': power,
  max: extreme(1, true),
  min: extreme(-1, true),
  maxr: extreme(1, false),
  minr: extreme(-1, false),
  cmpr: (left, right) => {
    if (isNan(left) || isNan(right)) throw whole.evaluationError('undefined');
    return integer(compareNumbers(left, right));
  },
  copysign: (size, sign) => (isNegative(size) === isNegative(sign) ? size : negated(size)),
  nexttoward: onFloats(nextToward),
  atan: onFloats(Math.atan2),
  atan2: onFloats(Math.atan2),
};

export type Evaluable = (...operands: Num[]) => Num;

/** By arity, and then by name. */
export const evaluables: readonly ReadonlyMap<string, Evaluable>[] = [
  constants,
  unary,
  binary,
  { powm: whole.powerModulo },
].map((functions) => new Map(Object.entries(functions)));
