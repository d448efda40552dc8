// What a module that is written in JavaScript needs: the terms that its predicates get, and ways to answer.
export { spend, unify, unifyBoth } from './tau/bindings.js';
export { termKey } from './tau/order.js';
export type { Answer, Natives } from './tau/native.js';
export {
  NIL,
  type Num,
  type Term,
  type Value,
  argument,
  fromTau as termOf,
  integer,
  integerOf,
  isAtom,
  isNil,
  isNumber,
  isVariable,
  itemsOf,
  listOf,
  struct,
  textOf,
  toTau as valueOf,
} from './tau/terms.js';
export { treeAccessModule } from './tau/tree-access.js';
