// Checks on the arguments of built-in predicates, with SWI-Prolog's errors.
import { EFFORT_OF_CELL, spend } from '../bindings.js';
import {
  type Num,
  type Thrown,
  type Value,
  Var,
  atom,
  isAtom,
  isInteger,
  isNumber,
  isVariable,
  prologError,
  typeError,
} from '../terms.js';

export const domainError = (domain: string, culprit: Value): Thrown =>
  prologError('domain_error', atom(domain), culprit);

export const isAtomic = (value: Value): boolean => isNumber(value) || isAtom(value);

export function wholeNumber(value: Value): Num {
  if (!isInteger(value)) throw typeError('integer', value);
  return value;
}

export function naturalNumber(value: Value): Num {
  if (wholeNumber(value).value < 0) throw domainError('not_less_than_zero', value);
  return value as Num;
}

/** A length or an arity, which SWI-Prolog holds in a machine word. */
export function sizeOf(value: Value): number {
  const size = wholeNumber(value).value;
  if (Math.abs(size) >= 2 ** 56) throw typeError('integer', value);
  if (size >= 2 ** 32) throw prologError('representation_error', atom('size_t'));
  return naturalNumber(value).value;
}

export const optionalSize = (value: Value): number | undefined => (isVariable(value) ? undefined : sizeOf(value));

/** Pays for the cells of a term before it is built. */
export function reserveCells(count: number): void {
  spend(count * EFFORT_OF_CELL);
}

export function newVariables(count: number): Var[] {
  reserveCells(count);
  return Array.from({ length: count }, () => new Var());
}
