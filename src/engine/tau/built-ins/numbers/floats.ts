// Functions on floats that JavaScript lacks.

/** Where a series gives way to a continued fraction. */
const LARGE = 1.5;

export function erf(value: number): number {
  const size = Math.abs(value);
  if (size > LARGE) {
    let fraction = size;
    for (let index = 200; index > 0; index--) fraction = size + index / 2 / fraction;
    return Math.sign(value) * (1 - Math.exp(-size * size) / (Math.sqrt(Math.PI) * fraction));
  }
  let sum = 1;
  for (let index = 40; index > 0; index--) sum = 1 + (sum * 2 * value * value) / (2 * index + 1);
  return (2 / Math.sqrt(Math.PI)) * value * Math.exp(-value * value) * sum;
}

/** By Stirling's series, from an argument that is large enough for it. */
export function logGamma(value: number): number {
  if (value === 1 || value === 2) return 0;
  if (value <= 0 || value === Infinity) return Infinity;
  if (value < 15) return logGamma(value + 1) - Math.log(value);
  const series = [1 / 1188, -1 / 1680, 1 / 1260, -1 / 360, 1 / 12].reduce((sum, each) => sum / (value * value) + each);
  return (value - 0.5) * Math.log(value) - value + Math.log(2 * Math.PI) / 2 + series / value;
}

export function nextToward(from: number, to: number): number {
  if (!(from < to || from > to)) return Number.isNaN(from) ? from : to;
  if (from === 0) return Math.sign(to) * Number.MIN_VALUE;
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, from);
  view.setBigUint64(0, view.getBigUint64(0) + (from < to === from > 0 ? 1n : -1n));
  return view.getFloat64(0);
}
