// Comparing terms and taking them apart.
import { copyOf, spend, trailLength, undoTo, unify, unifyBoth } from '../bindings.js';
import { compareTerms } from '../order.js';
import type { Answer, Answers, BuiltIns } from '../native.js';
import {
  MAX_CELLS,
  NIL,
  Term,
  type Value,
  type Var,
  argument,
  atom,
  followed,
  integer,
  isAtom,
  isNil,
  isInteger,
  isNumber,
  isPair,
  isTerm,
  isVariable,
  itemsOf,
  listOf,
  prologError,
  struct,
  typeError,
} from '../terms.js';
import { domainError, isAtomic, naturalNumber, newVariables, reserveCells, sizeOf, wholeNumber } from './arguments.js';

/** The unbound variables of a term, left to right. */
export function variablesIn(root: Value): Var[] {
  const found = new Set<Var>();
  const waiting = [root];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    spend(1);
    const value = followed(next);
    if (isVariable(value)) found.add(value);
    else if (!value.ground)
      for (let index = value.args.length - 1; index >= 0; index--) waiting.push(value.args[index] as Value);
    if (waiting.length > MAX_CELLS) throw new RangeError();
  }
  return [...found];
}

function isAcyclic(root: Value): boolean {
  const isOpen = new Map<Term, boolean>();
  const waiting: (Value | [Term])[] = [root];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    spend(1);
    if (Array.isArray(next)) {
      isOpen.set(next[0], false);
      continue;
    }
    const value = followed(next);
    if (value.ground || isVariable(value) || isOpen.get(value) === false) continue;
    if (isOpen.has(value)) return false;
    isOpen.set(value, true);
    waiting.push([value]);
    for (const each of value.args) waiting.push(each);
  }
  return true;
}

const isCompound = (value: Value): boolean => isTerm(value) && value.args.length > 0;
const argumentsOf = (value: Value): readonly Value[] => (isTerm(value) ? value.args : []);

function functorOf(value: Value): Value {
  if (!isTerm(value) || value.args.length === 0) return value;
  return value.id === NIL.id ? NIL : atom(value.id);
}

function compound(value: Value): Term {
  if (!isCompound(value)) throw typeError('compound', value);
  return value as Term;
}

function nameOfCompound(name: Value): Term {
  if (!isAtom(name)) throw typeError('atom', name);
  return name;
}

function atomic(value: Value): Value {
  if (!isAtomic(value)) throw typeError('atomic', value);
  return value;
}

/** There is no compound term without arguments. */
const built = (name: Term, args: Value[]): Value => (args.length === 0 ? name : new Term(name.id, args));

/** As SWI-Prolog does it: item by item, so that an end which is no list is an error only if it is reached. */
function unifyItems(list: Value, items: readonly Value[]): Answer {
  reserveCells(items.length / 4);
  let [rest, index] = [list, 0];
  for (; isPair(rest); rest = argument(rest, 1))
    if (index === items.length || !unify(argument(rest, 0), items[index++] as Value)) return false;
  if (!isVariable(rest) && !isNil(rest)) throw typeError('list', rest);
  return unify(rest, listOf(items.slice(index)));
}

function termOfParts(parts: Value): Value {
  if (!isPair(parts)) throw isNil(parts) ? domainError('non_empty_list', parts) : typeError('list', parts);
  if (isNil(argument(parts, 1))) return atomic(argument(parts, 0));
  return built(nameOfCompound(argument(parts, 0)), itemsOf(parts).slice(1));
}

function subsumes(general: Value, specific: Value): boolean {
  const [variables, before] = [variablesIn(specific), trailLength()];
  const holds =
    unify(general, specific) && new Set(variables.map(followed).filter(isVariable)).size === variables.length;
  undoTo(before);
  return holds;
}

function isVariant(left: Value, right: Value): boolean {
  if (left.ground || right.ground) return compareTerms(left, right) === 0;
  const [first, second] = [copyOf(left, false), copyOf(right, false)];
  const [variables, others, before] = [variablesIn(first), variablesIn(second), trailLength()];
  const holds = unify(listOf(variables), listOf(others)) && compareTerms(first, second) === 0;
  undoTo(before);
  return holds;
}

function isDecided(left: Value, right: Value): boolean {
  const before = trailLength();
  const bindsNothing = !unify(left, right) || trailLength() === before;
  undoTo(before);
  return bindsNothing;
}

function* eachArgument(args: readonly Value[], index: Value, wanted: Value): Answers {
  for (const [at, each] of args.entries()) yield unifyBoth(index, integer(at + 1), wanted, each);
}

function numberVariables(value: Value, start: Value, end: Value): Answer {
  const first = wholeNumber(start);
  if (first.big !== undefined) throw prologError('representation_error', atom('long'));
  const variables = variablesIn(value);
  if (variables.some(({ waiting }) => waiting)) throw typeError('free_of_attvar', value);
  reserveCells(variables.length);
  const names = variables.map((_, index) => struct('$VAR', integer(first.value + index)));
  const next = first.value + names.length;
  // SWI-Prolog takes an end of -1 for failure.
  return next !== -1 && unifyBoth(listOf(variables), listOf(names), end, integer(next));
}

const orders = ['<', '=', '>'].map(atom);

export const inspection: BuiltIns = {
  '==/2': (left, right) => compareTerms(left, right) === 0,
  '\\==/2': (left, right) => compareTerms(left, right) !== 0,
  '@</2': (left, right) => compareTerms(left, right) < 0,
  '@>/2': (left, right) => compareTerms(left, right) > 0,
  '@=</2': (left, right) => compareTerms(left, right) <= 0,
  '@>=/2': (left, right) => compareTerms(left, right) >= 0,
  'compare/3': (order, left, right) => {
    if (!isVariable(order) && !orders.some(({ id }) => id === nameOfCompound(order).id))
      throw domainError('order', order);
    return unify(order, orders[Math.sign(compareTerms(left, right)) + 1] as Value);
  },
  '=@=/2': isVariant,
  '\\=@=/2': (left, right) => !isVariant(left, right),
  '?=/2': isDecided,
  'subsumes_term/2': subsumes,
  'unify_with_occurs_check/2': (left, right) => unify(left, right) && isAcyclic(left),
  'var/1': isVariable,
  'nonvar/1': (value) => !isVariable(value),
  'number/1': isNumber,
  'integer/1': isInteger,
  'rational/1': isInteger,
  'float/1': (value) => isNumber(value) && value.isFloat,
  'atomic/1': isAtomic,
  'compound/1': isCompound,
  'callable/1': (value) => isTerm(value) && !isNil(value),
  'atom/1': (value) => isAtom(value) && !isNil(value),
  'ground/1': (value) => value.ground || variablesIn(value).length === 0,
  'acyclic_term/1': isAcyclic,
  'cyclic_term/1': (value) => !isAcyclic(value),
  'copy_term/2': (value, copy) => unify(copy, copyOf(value)),
  'copy_term_nat/2': (value, copy) => unify(copy, copyOf(value, false)),
  'term_variables/2': (value, variables) => unify(variables, listOf(variablesIn(value))),
  'numbervars/3': numberVariables,
  'functor/3': (value, name, arity) => {
    if (!isVariable(value)) return unifyBoth(name, functorOf(value), arity, integer(argumentsOf(value).length));
    atomic(name);
    return unify(value, sizeOf(arity) === 0 ? name : built(nameOfCompound(name), newVariables(sizeOf(arity))));
  },
  'compound_name_arity/3': (value, name, arity) =>
    isVariable(value)
      ? unify(value, built(nameOfCompound(name), newVariables(sizeOf(arity))))
      : unifyBoth(name, functorOf(compound(value)), arity, integer(argumentsOf(value).length)),
  'arg/3': (index, value, wanted) => {
    const { args } = compound(value);
    if (isVariable(index)) return eachArgument(args, index, wanted);
    const found = args[naturalNumber(index).value - 1];
    return found !== undefined && unify(wanted, found);
  },
  '=../2': (value, parts) =>
    isVariable(value) ? unify(value, termOfParts(parts)) : unifyItems(parts, [functorOf(value), ...argumentsOf(value)]),
  'compound_name_arguments/3': (value, name, args) =>
    isVariable(value)
      ? unify(value, built(nameOfCompound(name), itemsOf(args)))
      : unify(name, functorOf(compound(value))) && unifyItems(args, argumentsOf(value)),
};
