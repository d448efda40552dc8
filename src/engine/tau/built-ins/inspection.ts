// Comparing terms and taking them apart.
import { copyOf, spend, unify, unifyBoth } from '../bindings.js';
import { compareTerms } from '../order.js';
import type { Answer, Natives } from '../state.js';
import {
  type Value,
  type Var,
  freshVariable,
  integer,
  integerOf,
  isAtom,
  isNil,
  isPair,
  isTerm,
  isVariable,
  itemsOf,
  listOf,
  struct,
  typeError,
} from '../terms.js';

function variablesIn(value: Value, found = new Map<number, Var>()): Map<number, Var> {
  spend(1);
  if (isVariable(value)) found.set(value.id, value);
  else if (isTerm(value) && !value.ground) for (const each of value.args) variablesIn(each, found);
  return found;
}

// A list's functor is '.' in Tau and '[|]' in SWI-Prolog.
function functorOf(value: Value): Value {
  return isTerm(value) ? struct(isPair(value) ? '[|]' : value.id) : value;
}

function built(functor: Value, args: Value[]): Value {
  if (args.length === 0 && !isVariable(functor)) return functor;
  if (!isAtom(functor)) throw typeError('atom', functor);
  return struct(functor.id === '[|]' && args.length === 2 ? '.' : functor.id, ...args);
}

const argumentsOf = (value: Value): Value[] => (isTerm(value) ? value.args : []);

export const inspection: Natives = {
  '\\=/2': (left, right) => !unify(left, right),
  '==/2': (left, right) => compareTerms(left, right) === 0,
  '\\==/2': (left, right) => compareTerms(left, right) !== 0,
  '@</2': (left, right) => compareTerms(left, right) < 0,
  '@>/2': (left, right) => compareTerms(left, right) > 0,
  '@=</2': (left, right) => compareTerms(left, right) <= 0,
  '@>=/2': (left, right) => compareTerms(left, right) >= 0,
  'compare/3': (order, left, right) => unify(order, struct('<=>'.charAt(Math.sign(compareTerms(left, right)) + 1))),
  'atom/1': (value) => isAtom(value) && !isNil(value),
  'ground/1': (value) => value.ground,
  'copy_term/2': (value, copy) => unify(copy, copyOf(value)),
  'term_variables/2': (value, variables) => unify(variables, listOf([...variablesIn(value).values()])),
  'subsumes_term/2': (general, specific) => {
    const bindings = unify(copyOf(general), specific);
    return bindings !== null && compareTerms(specific.apply(bindings), specific) === 0;
  },
  'functor/3': (value, name, arity) => {
    if (!isVariable(value)) return unifyBoth(name, functorOf(value), arity, integer(argumentsOf(value).length));
    spend(Math.max(0, integerOf(arity)) * 1000);
    return unify(value, built(name, Array.from({ length: integerOf(arity) }, freshVariable)));
  },
  'arg/3': function* (index, value, wanted): Generator<Answer> {
    if (!isTerm(value) || isAtom(value)) throw typeError('compound', value);
    for (const [at, each] of value.args.entries()) yield unifyBoth(index, integer(at + 1), wanted, each);
  },
  '=../2': (value, parts) => {
    if (!isVariable(value)) return unify(parts, listOf([functorOf(value), ...argumentsOf(value)]));
    const [functor, ...args] = itemsOf(parts);
    if (!functor) throw typeError('non_empty_list', parts);
    return unify(value, built(functor, args));
  },
  'repeat/0': function* (): Generator<Answer> {
    for (;;) yield true;
  },
};
