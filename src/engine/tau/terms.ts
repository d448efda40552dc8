// Terms while Prolog runs: building them and taking them apart. A variable is a cell that unification fills.
import * as plain from '../term.js';

export class Var {
  private static count = 0;
  /** Grows with time, which orders variables. */
  readonly id: number = ++Var.count;
  value: Value | undefined = undefined;
  /** A list of the goals to run when it is bound. */
  waiting: Value | undefined = undefined;
  readonly ground = false;
}

export class Num {
  readonly ground = true;

  constructor(
    readonly value: number,
    readonly isFloat: boolean,
    /** Only for an integer that `value` cannot hold exactly. */
    readonly big: bigint | undefined = undefined,
  ) {}
}

function allGround(args: readonly Value[]): boolean {
  for (const each of args) if (!each.ground) return false;
  return true;
}

/** An atom or a compound term. */
export class Term {
  constructor(
    readonly id: string,
    readonly args: readonly Value[],
    /** Whether it holds no variable, not even a bound one. Such a term is shared, and never walked to be copied. */
    readonly ground: boolean = allGround(args),
  ) {}
}

export type Value = Term | Num | Var;
export type Atom = Term & { readonly args: [] };

const NO_ARGUMENTS: readonly Value[] = [];
export const PAIR = '[|]';
/** As in SWI-Prolog, the empty list is not the atom `'[]'`. Its name ends in a code that is no character. */
export const NIL = new Term('[]\uffff', NO_ARGUMENTS);

export const isTerm = (value: Value): value is Term => value instanceof Term;
export const isNumber = (value: Value): value is Num => value instanceof Num;
export const isVariable = (value: Value): value is Var => value instanceof Var;
/** True of the empty list too. */
export const isAtom = (value: Value): value is Atom => isTerm(value) && value.args.length === 0;
export const isInteger = (value: Value): value is Num & { readonly isFloat: false } =>
  isNumber(value) && !value.isFloat;
export const isPair = (value: Value): value is Term & { readonly id: typeof PAIR } =>
  isTerm(value) && value.id === PAIR && value.args.length === 2;
export const isNil = (value: Value): boolean => value === NIL;

export const atom = (name: string): Term => new Term(name, NO_ARGUMENTS, true);
export const struct = (name: string, ...args: Value[]): Term => new Term(name, args);
export const integer = (value: number): Num => new Num(value, false);
export const float = (value: number): Num => new Num(value, true);

export function exactInteger(value: bigint): Num {
  const near = Number(value);
  return new Num(near, false, Number.isSafeInteger(near) ? undefined : value);
}

export const bigOf = (whole: Num): bigint => whole.big ?? BigInt(whole.value);

export const sameNumber = (left: Num, right: Num): boolean =>
  left.isFloat
    ? right.isFloat && Object.is(left.value, right.value)
    : !right.isFloat && left.value === right.value && left.big === right.big;

/** What a variable is bound to, or the variable at the end of its chain. */
export function followed(start: Value): Value {
  let value = start;
  while (value instanceof Var && value.value !== undefined) value = value.value;
  return value;
}

export function argument(value: Value, index: number): Value {
  return followed((value as Term).args[index] as Value);
}

export function listOf(items: readonly Value[], tail: Value = NIL): Value {
  let list = tail;
  for (let index = items.length - 1; index >= 0; index--) list = new Term(PAIR, [items[index] as Value, list]);
  return list;
}

/** No term may have more cells. Without this, a cyclic list would fill the memory before the steps ran out. */
export const MAX_CELLS = 4_000_000;

/** Appends the items of a list to `items`, and returns what ends it. */
export function collectItems(list: Value, items: Value[]): Value {
  let rest = list;
  for (; isPair(rest); rest = argument(rest, 1)) if (items.push(argument(rest, 0)) > MAX_CELLS) throw new RangeError();
  return rest;
}

/** A Prolog exception on its way from a JavaScript predicate to a `catch/3`. */
export class Thrown extends Error {
  constructor(readonly ball: Value) {
    super('Prolog exception');
  }
}

export function prologError(kind: string, ...details: Value[]): Thrown {
  return new Thrown(struct('error', struct(kind, ...details), new Var()));
}

export function typeError(expected: string, culprit: Value): Thrown {
  return isVariable(culprit) ? prologError('instantiation_error') : prologError('type_error', atom(expected), culprit);
}

export function itemsOf(list: Value): Value[] {
  const items: Value[] = [];
  const end = collectItems(list, items);
  if (!isNil(end)) throw typeError('list', isVariable(end) ? end : list);
  return items;
}

export function integerOf(value: Value): number {
  if (!isInteger(value)) throw typeError('integer', value);
  return value.value;
}

export function textOf(value: Value): string {
  if (isNumber(value)) return value.big?.toString() ?? plain.numberText(value.value, value.isFloat);
  if (!isAtom(value)) throw typeError('atom', value);
  return value === NIL ? '[]' : value.id;
}

/** `variables` holds those of one clause, by name. */
export function toTau(term: plain.Term, variables: Map<string, Var> = new Map()): Value {
  const all = (terms: readonly plain.Term[]): Value[] => terms.map((each) => toTau(each, variables));
  switch (term.type) {
    case 'atom':
      return atom(term.name);
    case 'number':
      return term.digits === undefined ? new Num(term.value, term.float) : exactInteger(BigInt(term.digits));
    case 'compound':
      return new Term(term.name === '.' && term.args.length === 2 ? PAIR : term.name, all(term.args));
    case 'list':
      return listOf(all(term.items), term.tail && toTau(term.tail, variables));
    case 'variable': {
      const known = variables.get(term.name) ?? new Var();
      if (term.name !== '_') variables.set(term.name, known);
      return known;
    }
  }
}

export function fromTau(start: Value): plain.Term {
  const value = followed(start);
  if (isVariable(value)) return plain.anonymous;
  if (isNumber(value))
    return value.big === undefined
      ? { type: 'number', value: value.value, float: value.isFloat }
      : plain.exactInteger(value.big);
  if (!isPair(value) && !isNil(value)) return plain.term(value.id, ...value.args.map(fromTau));
  const items: Value[] = [];
  const end = collectItems(value, items);
  return plain.list(items.map(fromTau), isNil(end) ? undefined : fromTau(end));
}
