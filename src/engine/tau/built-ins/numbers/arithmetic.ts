// The predicates of arithmetic. As in SWI-Prolog, operands are evaluated from the right, which decides among errors.
import { spend, unify } from '../../bindings.js';
import type { Answers, BuiltIn, BuiltIns } from '../../native.js';
import { compareNumbers, compareValues } from '../../order.js';
import {
  MAX_CELLS,
  Num,
  PAIR,
  Term,
  type Value,
  Var,
  argument,
  atom,
  followed,
  integer,
  isAtom,
  isNil,
  isPair,
  isVariable,
  prologError,
  struct,
  typeError,
} from '../../terms.js';
import { naturalNumber, wholeNumber } from '../arguments.js';
import { codeOfCharacter, isCode } from '../characters.js';
import { type Evaluable, evaluables } from './functions.js';
import { add, subtract } from './integers.js';

const EFFORT_OF_FUNCTION = 5;
/** Below this depth an expression is evaluated without JavaScript's stack. */
const MAX_RECURSION = 500;
const ONE = integer(1);

function functionOf(expression: Term): Evaluable {
  const { id, args } = expression;
  const found = evaluables[args.length]?.get(id);
  if (found) return found;
  throw typeError('evaluable', isNil(expression) ? expression : struct('/', atom(id), integer(args.length)));
}

/** `[0'a]` and `[a]` stand for the code of a character. */
function codeIn(list: Term): Num {
  const item = argument(list, 0);
  const code = isCode(item) ? item.value : codeOfCharacter(item);
  if (code === undefined) throw typeError('character', item);
  if (!isNil(argument(list, 1))) throw typeError('character', list);
  return integer(code);
}

function evaluateDeep(root: Term): Num {
  const waiting: (Value | { readonly ready: Term })[] = [root];
  const values: Num[] = [];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if ('ready' in next) {
      const operands = values.splice(values.length - next.ready.args.length).reverse();
      values.push(functionOf(next.ready)(...operands));
      continue;
    }
    const expression = followed(next);
    if (!(expression instanceof Term) || isPair(expression)) values.push(evaluate(expression, 0));
    else {
      spend(EFFORT_OF_FUNCTION);
      const { args } = expression;
      if (waiting.push({ ready: expression }, ...args) + values.length > MAX_CELLS) throw new RangeError();
    }
  }
  return values[0] as Num;
}

function evaluate(start: Value, depth: number): Num {
  const expression = followed(start);
  if (expression instanceof Num) return expression;
  if (expression instanceof Var) throw prologError('instantiation_error');
  if (depth > MAX_RECURSION) return evaluateDeep(expression);
  spend(EFFORT_OF_FUNCTION);
  const { id, args } = expression;
  if (args.length === 2) {
    if (id === PAIR) return codeIn(expression);
    const right = evaluate(args[1] as Value, depth + 1);
    const left = evaluate(args[0] as Value, depth + 1);
    return functionOf(expression)(left, right);
  }
  const operands = [...args].reverse().map((each) => evaluate(each, depth + 1));
  return functionOf(expression)(...operands.reverse());
}

const comparison =
  (holds: (order: number) => boolean): BuiltIn =>
  (left, right) =>
    holds(compareValues(evaluate(left, 0), evaluate(right, 0)));

function* counting(first: Num, last: Num | undefined, value: Value): Answers {
  let next = first;
  for (; !last || compareNumbers(next, last) < 0; next = add(next, ONE)) yield unify(value, next);
  return compareNumbers(next, last) === 0 && unify(value, next);
}

export const arithmetic: BuiltIns = {
  'is/2': (result, expression) => unify(result, evaluate(expression, 0)),
  '=:=/2': comparison((order) => order === 0),
  '=\\=/2': comparison((order) => order !== 0),
  '</2': comparison((order) => order < 0),
  '>/2': comparison((order) => order > 0),
  '=</2': comparison((order) => order <= 0),
  '>=/2': comparison((order) => order >= 0),
  'succ/2': (before, after) =>
    isVariable(before)
      ? naturalNumber(after).value > 0 && unify(before, subtract(after as Num, ONE))
      : unify(after, add(naturalNumber(before), ONE)),
  'plus/3': (left, right, sum) => {
    const [first, second, total] = [left, right, sum].map((each) => (isVariable(each) ? undefined : wholeNumber(each)));
    if (first && second) return unify(sum, add(first, second));
    if (total && first) return unify(right, subtract(total, first));
    if (total && second) return unify(left, subtract(total, second));
    throw prologError('instantiation_error');
  },
  'between/3': (low, high, value) => {
    const first = wholeNumber(low);
    const last = isAtom(high) && (high.id === 'inf' || high.id === 'infinite') ? undefined : wholeNumber(high);
    if (isVariable(value)) return counting(first, last, value);
    return compareNumbers(wholeNumber(value), first) >= 0 && (!last || compareNumbers(value as Num, last) <= 0);
  },
};
