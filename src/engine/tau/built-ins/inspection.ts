// Comparing terms and taking them apart.
import { EFFORT_OF_CELL, copyOf, spend, trailLength, undoTo, unify, unifyBoth } from '../bindings.js';
import { compareTerms } from '../order.js';
import type { Answer, BuiltIns } from '../native.js';
import {
  MAX_CELLS,
  Term,
  type Value,
  Var,
  followed,
  integer,
  integerOf,
  isAtom,
  isNil,
  isInteger,
  isNumber,
  isTerm,
  isVariable,
  itemsOf,
  listOf,
  struct,
  typeError,
} from '../terms.js';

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

function functorOf(value: Value): Value {
  return isTerm(value) && value.args.length > 0 ? struct(value.id) : value;
}

function built(functor: Value, args: Value[]): Value {
  if (args.length === 0 && !isVariable(functor)) return functor;
  if (!isAtom(functor)) throw typeError('atom', functor);
  return new Term(functor.id, args);
}

function subsumes(general: Value, specific: Value): boolean {
  const [variables, before] = [variablesIn(specific), trailLength()];
  const holds =
    unify(general, specific) && new Set(variables.map(followed).filter(isVariable)).size === variables.length;
  undoTo(before);
  return holds;
}

const argumentsOf = (value: Value): readonly Value[] => (isTerm(value) ? value.args : []);

export const inspection: BuiltIns = {
  '==/2': (left, right) => compareTerms(left, right) === 0,
  '\\==/2': (left, right) => compareTerms(left, right) !== 0,
  '@</2': (left, right) => compareTerms(left, right) < 0,
  '@>/2': (left, right) => compareTerms(left, right) > 0,
  '@=</2': (left, right) => compareTerms(left, right) <= 0,
  '@>=/2': (left, right) => compareTerms(left, right) >= 0,
  'compare/3': (order, left, right) => unify(order, struct('<=>'.charAt(Math.sign(compareTerms(left, right)) + 1))),
  'var/1': isVariable,
  'nonvar/1': (value) => !isVariable(value),
  'number/1': isNumber,
  'integer/1': isInteger,
  'float/1': (value) => isNumber(value) && value.isFloat,
  'atomic/1': (value) => isNumber(value) || isAtom(value),
  'compound/1': (value) => isTerm(value) && value.args.length > 0,
  'callable/1': (value) => isTerm(value) && !isNil(value),
  'atom/1': (value) => isAtom(value) && !isNil(value),
  'ground/1': (value) => value.ground || variablesIn(value).length === 0,
  'copy_term/2': (value, copy) => unify(copy, copyOf(value)),
  'copy_term_nat/2': (value, copy) => unify(copy, copyOf(value, false)),
  'acyclic_term/1': isAcyclic,
  'compound_name_arguments/3': (value, name, args) =>
    isVariable(value)
      ? unify(value, built(name, itemsOf(args)))
      : unifyBoth(name, functorOf(value), args, listOf(argumentsOf(value))),
  'term_variables/2': (value, variables) => unify(variables, listOf(variablesIn(value))),
  'subsumes_term/2': subsumes,
  'functor/3': (value, name, arity) => {
    if (!isVariable(value)) return unifyBoth(name, functorOf(value), arity, integer(argumentsOf(value).length));
    spend(Math.max(0, integerOf(arity)) * EFFORT_OF_CELL);
    return unify(
      value,
      built(
        name,
        Array.from({ length: integerOf(arity) }, () => new Var()),
      ),
    );
  },
  'arg/3': (index, value, wanted) => {
    if (!isTerm(value) || value.args.length === 0) throw typeError('compound', value);
    const { args } = value;
    if (!isVariable(index)) {
      const found = args[integerOf(index) - 1];
      return found !== undefined && unify(wanted, found);
    }
    return (function* (): Generator<Answer> {
      for (const [at, each] of args.entries()) yield unifyBoth(index, integer(at + 1), wanted, each);
    })();
  },
  '=../2': (value, parts) => {
    if (!isVariable(value)) return unify(parts, listOf([functorOf(value), ...argumentsOf(value)]));
    const [functor, ...args] = itemsOf(parts);
    if (!functor) throw typeError('non_empty_list', parts);
    return unify(value, built(functor, args));
  },
};
