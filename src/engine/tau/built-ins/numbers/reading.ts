// A number as atom_number/2 reads it: in any of Prolog's notations, with a sign, and with nothing round it.
import { spend } from '../../bindings.js';
import { type Num, exactInteger, float, integer } from '../../terms.js';
import { negated } from './integers.js';

const radixOf: Readonly<Record<string, number>> = { '0x': 16, '0o': 8, '0b': 2 };

function inRadix(radix: number, written: string): Num | undefined {
  const digits = [...written.replace(/_\s*| /g, '')].map((digit) => parseInt(digit, radix));
  if (radix < 2 || radix > 36 || digits.some(Number.isNaN)) return undefined;
  spend(digits.length ** 2 / 50);
  return exactInteger(digits.reduce((sum, digit) => sum * BigInt(radix) + BigInt(digit), 0n));
}

function unsigned(text: string): Num | undefined {
  if (/^\d+(?:(?:_\s*| )\d+)*$/.test(text)) return exactInteger(BigInt(text.replace(/\D/g, '')));
  if (/^\d+(\.\d+)?([eE][+-]?\d+)?$/.test(text)) return Number.isFinite(Number(text)) ? float(Number(text)) : undefined;
  if (/^1\.0Inf$|^1\.\d*[1-9]\d*NaN$/.test(text)) return float(text.endsWith('Inf') ? Infinity : NaN);
  const [, character] = /^0'(''|[^\\])$/u.exec(text) ?? [];
  if (character !== undefined) return integer(character.codePointAt(0) ?? 0);
  const [, prefix, digits] = /^(0[xob]|\d+')([\da-zA-Z]+(?:(?:_\s*| )[\da-zA-Z]+)*)$/.exec(text) ?? [];
  return prefix && digits ? inRadix(radixOf[prefix] ?? parseInt(prefix), digits) : undefined;
}

export function numberIn(text: string): Num | undefined {
  spend(text.length);
  const size = unsigned(text.replace(/^[+-]/, ''));
  if (!size || !text.startsWith('-')) return size;
  return size.isFloat ? float(-size.value) : negated(size);
}
