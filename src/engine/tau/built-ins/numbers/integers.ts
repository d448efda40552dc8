// Functions on integers of any size. Each tries JavaScript's own numbers first, and pays for a large result beforehand.
import { spend } from '../../bindings.js';
import { type Num, type Thrown, atom, bigOf, exactInteger, integer, prologError } from '../../terms.js';
import { domainError, naturalNumber, wholeNumber } from '../arguments.js';

const BITS_PER_EFFORT = 24;
/** Multiplying or dividing two large integers takes this much longer than adding them. */
const PRODUCT_FACTOR = 16;

/** Not less than its number of bits, nor more than twice that. */
export function bitsOf({ value, big }: Num): number {
  if (big === undefined || Number.isFinite(value)) return Math.log2(Math.abs(value) + 1);
  let bits = 2 ** 30;
  while (big >> BigInt(bits / 2) === (big < 0n ? -1n : 0n)) bits /= 2;
  return bits;
}

export const evaluationError = (kind: string): Thrown => prologError('evaluation_error', atom(kind));

export function checkFinite(value: number): number {
  if (!Number.isFinite(value)) throw evaluationError(Number.isNaN(value) ? 'undefined' : 'float_overflow');
  return value;
}

function operand(number: Num): Num {
  if (number.isFloat) checkFinite(number.value);
  return wholeNumber(number);
}

/** Beyond some millions of bits the time grows faster than the size. */
export const spendOnBits = (bits: number): void => spend((bits / BITS_PER_EFFORT) * (1 + bits / 4e6));

function exact(bits: number, compute: () => bigint): Num {
  spendOnBits(bits);
  return exactInteger(compute());
}

export type Binary = (left: Num, right: Num) => Num;

/** `quick` may give anything but a safe integer where it is not sure. */
function binary(
  quick: (left: number, right: number) => number,
  slow: (left: bigint, right: bigint) => bigint,
  factor: number,
): Binary {
  return (left, right) => {
    if (operand(left).big === operand(right).big && left.big === undefined) {
      const result = quick(left.value, right.value);
      if (Number.isSafeInteger(result)) return integer(result + 0);
    }
    const [first, second] = [bitsOf(left), bitsOf(right)];
    return exact(Math.max(first, second) + factor * Math.min(first, second), () => slow(bigOf(left), bigOf(right)));
  };
}

function dividing(quick: (left: number, right: number) => number, slow: (a: bigint, b: bigint) => bigint): Binary {
  const divide = binary(quick, slow, PRODUCT_FACTOR);
  return (left, right) => {
    if (right.value === 0 && operand(left) && operand(right)) throw evaluationError('zero_divisor');
    return divide(left, right);
  };
}

function bitwise(quick: (left: number, right: number) => number, slow: (a: bigint, b: bigint) => bigint): Binary {
  return binary((left, right) => ((left | 0) === left && (right | 0) === right ? quick(left, right) : NaN), slow, 0);
}

function modulo(left: number, right: number): number {
  const rest = left % right;
  return rest !== 0 && rest < 0 !== right < 0 ? rest + right : rest;
}

const bigModulo = (left: bigint, right: bigint): bigint => ((left % right) + right) % right;
const bigSize = (value: bigint): bigint => (value < 0n ? -value : value);

export const add = binary(
  (a, b) => a + b,
  (a, b) => a + b,
  0,
);
export const subtract = binary(
  (a, b) => a - b,
  (a, b) => a - b,
  0,
);
export const multiply = binary(
  (a, b) => a * b,
  (a, b) => a * b,
  PRODUCT_FACTOR,
);
export const quotient = dividing(
  (a, b) => (a - (a % b)) / b,
  (a, b) => a / b,
);
export const remainder = dividing(
  (a, b) => a % b,
  (a, b) => a % b,
);
const mod = dividing(modulo, bigModulo);

export const negated = (value: Num): Num => subtract(integer(0), value);
const magnitude = (value: Num): Num => (value.value < 0 ? negated(value) : value);

function greatestDivisor(left: Num, right: Num): Num {
  let [first, second] = [operand(left), operand(right)];
  while (second.value !== 0) {
    spend(second.big === undefined ? 1 : bitsOf(second) / BITS_PER_EFFORT);
    const small = first.big === undefined && second.big === undefined;
    [first, second] = [second, small ? remainder(first, second) : exactInteger(bigOf(first) % bigOf(second))];
  }
  return magnitude(first);
}

function shifted(value: Num, count: Num): Num {
  const bits = bitsOf(value) + count.value;
  if (value.value === 0 || bits < -1) return integer(value.value < 0 ? -1 : 0);
  if (value.big === undefined && bits < 53) return integer(Math.floor(value.value * 2 ** count.value));
  return exact(Math.max(0, bits), () => bigOf(value) << bigOf(count));
}

/** The exponent is not negative. */
export function power(base: Num, exponent: Num): Num {
  const bits = Math.min(bitsOf(base), Math.log2(Math.abs(base.value))) * exponent.value;
  return exact(bits * PRODUCT_FACTOR, () => bigOf(base) ** bigOf(exponent));
}

function positive(value: Num): Num {
  if (operand(value).value < 1) throw domainError('not_less_than_one', value);
  return value;
}

function binaryDigits(value: Num): string {
  spend(bitsOf(value));
  return bigSize(bigOf(value)).toString(2);
}

export function powerModulo(base: Num, exponent: Num, modulus: Num): Num {
  [base, exponent, modulus].forEach(operand);
  [base, exponent].forEach(naturalNumber);
  positive(modulus);
  let result = integer(1);
  if (exponent.value === 0) return result;
  for (const digit of binaryDigits(exponent)) {
    result = mod(multiply(result, result), modulus);
    if (digit === '1') result = mod(multiply(result, base), modulus);
  }
  return result;
}

function randomBelow(limit: Num): Num {
  const digits = binaryDigits(positive(limit)).padEnd(bitsOf(limit) + 32);
  return mod(exactInteger(BigInt(`0b${digits.replace(/./g, () => (Math.random() < 0.5 ? '0' : '1'))}`)), limit);
}

export const unaryOnIntegers: Readonly<Record<string, (value: Num) => Num>> = {
  '\\': (value) => subtract(integer(-1), value),
  msb: (value) => integer(binaryDigits(positive(value)).length - 1),
  lsb: (value) => {
    const digits = binaryDigits(positive(value));
    return integer(digits.length - 1 - digits.lastIndexOf('1'));
  },
  popcount: (value) => integer(binaryDigits(naturalNumber(operand(value))).replaceAll('0', '').length),
  random: randomBelow,
};

export const binaryOnIntegers: Readonly<Record<string, Binary>> = {
  '//': quotient,
  rem: remainder,
  mod,
  div: (left, right) => quotient(subtract(left, mod(left, right)), right),
  gcd: greatestDivisor,
  lcm: (left, right) => {
    const divisor = greatestDivisor(left, right);
    return divisor.value === 0 ? divisor : magnitude(multiply(quotient(left, divisor), right));
  },
  '<<': (value, count) => shifted(operand(value), operand(count)),
  '>>': (value, count) => shifted(operand(value), negated(count)),
  '/\\': bitwise(
    (a, b) => a & b,
    (a, b) => a & b,
  ),
  '\\/': bitwise(
    (a, b) => a | b,
    (a, b) => a | b,
  ),
  xor: bitwise(
    (a, b) => a ^ b,
    (a, b) => a ^ b,
  ),
  getbit: (value, index) => {
    [value, index].forEach(operand);
    naturalNumber(index);
    return mod(shifted(naturalNumber(value), negated(index)), integer(2));
  },
};
