// Numbers as format/2 writes them. JavaScript's toFixed rounds a tie upward, and gives up on a large number.
import { type Num, bigOf } from './terms.js';

/** A finite float's size as an exact fraction, whose denominator is a power of two. */
export function fractionOf(value: number): [numerator: bigint, denominator: bigint] {
  let [size, doublings] = [Math.abs(value), 0n];
  for (; !Number.isInteger(size); doublings++) size *= 2;
  return [BigInt(size), 1n << doublings];
}

/** The size of `value` times a power of ten, rounded half to even. */
function scaled(value: number, power: number): bigint {
  let [above, below] = fractionOf(value);
  if (power < 0) below *= 10n ** BigInt(-power);
  else above *= 10n ** BigInt(power);
  const [whole, twiceRest] = [above / below, (above % below) * 2n];
  return twiceRest > below || (twiceRest === below && whole % 2n === 1n) ? whole + 1n : whole;
}

function withPoint(size: bigint, decimals: number, separator = ''): string {
  const digits = String(size).padStart(decimals + 1, '0');
  const whole = digits.slice(0, digits.length - decimals);
  const first = whole.length % 3 || 3;
  const grouped = whole.slice(0, first) + whole.slice(first).replace(/.../g, `${separator}$&`);
  return decimals === 0 ? grouped : `${grouped}.${digits.slice(-decimals)}`;
}

/** The power of ten of the first digit, once it is rounded to so many more. */
function exponentOf(value: number, decimals: number): number {
  const exponent = Number(value.toExponential(100).split('e')[1]);
  return String(scaled(value, decimals - exponent)).length > decimals + 1 ? exponent + 1 : exponent;
}

function exponential(value: number, decimals: number): string {
  const exponent = exponentOf(value, decimals);
  const power = String(Math.abs(exponent)).padStart(2, '0');
  return `${withPoint(scaled(value, decimals - exponent), decimals)}e${exponent < 0 ? '-' : '+'}${power}`;
}

const fixed = (value: number, decimals: number): string => withPoint(scaled(value, decimals), decimals);

function general(value: number, precision: number): string {
  const exponent = exponentOf(value, precision - 1);
  const isPlain = exponent >= -4 && exponent < precision;
  const text = isPlain ? fixed(value, precision - 1 - exponent) : exponential(value, precision - 1);
  return text.includes('.') ? text.replace(/\.?0*(?=e|$)/, '') : text;
}

/** `e`, `f` and `g` take a finite float. `d`, `D`, `r` and `R` take an integer. */
export function formattedNumber(directive: string, digits: number, number: Num): string {
  const { value } = number;
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  if (directive === 'e') return sign + exponential(value, digits);
  if (directive === 'f') return sign + fixed(value, digits);
  if (directive === 'g') return sign + general(value, digits || 1);
  const exact = bigOf(number);
  if (directive === 'r') return exact.toString(digits);
  if (directive === 'R') return exact.toString(digits).toUpperCase();
  return sign + withPoint(sign ? -exact : exact, digits, directive === 'D' ? ',' : '');
}
