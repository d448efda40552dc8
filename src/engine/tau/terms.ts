// Building and taking apart Tau's terms.
import pl, { type Num, type Substitution, type Term, type Value, type Var } from 'tau-prolog';
import * as plain from '../term.js';

export type { Num, Term, Value, Var };

const { Term: TermClass, Num: NumClass, Var: VarClass } = pl.type;

export const isTerm = (value: Value): value is Term => value instanceof TermClass;
export const isNumber = (value: Value): value is Num => value instanceof NumClass;
export const isVariable = (value: Value): value is Var => value instanceof VarClass;
export const isAtom = (value: Value): value is Term & { readonly args: [] } => isTerm(value) && value.args.length === 0;
export const isInteger = (value: Value): value is Num & { readonly is_float: false } =>
  isNumber(value) && !value.is_float;
export const isPair = (value: Value): value is Term & { readonly id: '.' } =>
  isTerm(value) && value.id === '.' && value.args.length === 2;
export const isNil = (value: Value): boolean => isAtom(value) && value.id === '[]';

/** One of Tau's terms that keeps its indicator when it is rebuilt. Tau's own spell it out again, and hash it again. */
class Struct implements Term {
  readonly index: string;
  // Tau adds these to each goal that it selects. Having them from the start keeps all terms of one shape.
  context_module = '';
  definition_module = '';

  constructor(
    readonly id: string,
    readonly args: Value[],
    readonly indicator: string = `${id}/${args.length}`,
    readonly ground: boolean = args.every((each) => each.ground),
  ) {
    this.index = indicator;
  }

  apply(substitution: Substitution): Value {
    if (this.ground) return this;
    let { args } = this;
    let ground = true;
    for (let index = 0; index < args.length; index++) {
      const old = args[index] as Value;
      const value = old.ground ? old : isVariable(old) ? (substitution.lookup(old.id) ?? old) : old.apply(substitution);
      if (value !== old) (args = args === this.args ? args.slice() : args)[index] = value;
      ground &&= value.ground;
    }
    return args === this.args ? this : new Struct(this.id, args, this.indicator, ground);
  }
}

Object.setPrototypeOf(Struct.prototype, TermClass.prototype as object);

export const struct = (name: string, ...args: Value[]): Term => new Struct(name, args);
export const integer = (value: number): Num => new NumClass(value, false);
export const float = (value: number): Num => new NumClass(value, true);
export const NIL = struct('[]');

/** A variable of a stored clause has a negative id. Any other has a positive one, which grows with time. */
export const clauseVariable = (index: number): Var => new VarClass(-1 - index);

let newestId = 0;
export const freshVariable = (): Var => new VarClass(++newestId);
export const newestVariable = (): number => newestId;

export function argument(value: Value, index: number): Value {
  return (value as Term).args[index] as Value;
}

export function listOf(items: readonly Value[], tail: Value = NIL): Value {
  let list = tail;
  for (let index = items.length - 1; index >= 0; index--) list = new Struct('.', [items[index] as Value, list], './2');
  return list;
}

/** Appends the items of a list to `items`, and returns what ends it. */
export function collectItems(list: Value, items: Value[]): Value {
  let rest = list;
  for (; isPair(rest); rest = argument(rest, 1)) items.push(argument(rest, 0));
  return rest;
}

/** A Prolog exception on its way from a JavaScript predicate to a `catch/3`. */
export class Thrown extends Error {
  constructor(readonly ball: Value) {
    super('Prolog exception');
  }
}

export function prologError(kind: string, ...details: Value[]): Thrown {
  return new Thrown(struct('error', struct(kind, ...details), NIL));
}

export function typeError(expected: string, culprit: Value): Thrown {
  return isVariable(culprit)
    ? prologError('instantiation_error')
    : prologError('type_error', struct(expected), culprit);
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
  if (isNumber(value)) return plain.numberText(value.value, value.is_float);
  if (!isAtom(value)) throw typeError('atom', value);
  return value.id;
}

/** `variables` numbers the variables of one clause. */
export function toTau(term: plain.Term, variables: Map<string | symbol, Var> = new Map()): Value {
  switch (term.type) {
    case 'atom':
      return struct(term.name);
    case 'number':
      return new NumClass(term.value, term.float);
    case 'compound':
      return new Struct(
        term.name,
        term.args.map((each) => toTau(each, variables)),
      );
    case 'list':
      return listOf(
        term.items.map((each) => toTau(each, variables)),
        term.tail && toTau(term.tail, variables),
      );
    case 'variable': {
      const known = variables.get(term.name) ?? clauseVariable(variables.size);
      variables.set(term.name === '_' ? Symbol() : term.name, known);
      return known;
    }
  }
}

export function fromTau(value: Value): plain.Term {
  if (isVariable(value)) return plain.anonymous;
  if (isNumber(value)) return { type: 'number', value: value.value, float: value.is_float };
  if (!isPair(value) && !isNil(value)) return plain.term(value.id, ...value.args.map(fromTau));
  const items: Value[] = [];
  const end = collectItems(value, items);
  return plain.list(items.map(fromTau), isNil(end) ? undefined : fromTau(end));
}
