// Exceptions, repetition, and what prolog/engine/tau/coroutines.pl builds on.
import { onBacktracking, trailLength, undoTo, unify } from '../bindings.js';
import type { Answers, BuiltIns } from '../native.js';
import { NIL, type Term, Thrown, type Value, type Var, isVariable, listOf, prologError } from '../terms.js';
import { variablesIn } from './inspection.js';

/** The variables that unifying two terms would bind or join, or nothing if they do not unify. */
function decidingVariables(left: Value, right: Value): Var[] | undefined {
  const [variables, before] = [variablesIn(listOf([left, right])), trailLength()];
  if (!unify(left, right)) return undefined;
  const deciding = variables.flatMap((each) => (!each.value ? [] : isVariable(each.value) ? [each, each.value] : each));
  undoTo(before);
  return deciding;
}

export const control: BuiltIns = {
  'throw/1': (ball) => {
    throw isVariable(ball) ? prologError('instantiation_error') : new Thrown(ball);
  },
  'repeat/0': function* (): Answers {
    for (;;) yield true;
  },
  '$call/1': (goal) => goal as Term,
  '$suspend/2': (variable, goal) => {
    const cell = variable as Var;
    const { waiting } = cell;
    onBacktracking(() => (cell.waiting = waiting));
    cell.waiting = listOf([goal], waiting ?? NIL);
    return true;
  },
  '$deciding_variables/3': (left, right, variables) => {
    const deciding = decidingVariables(left, right);
    return deciding !== undefined && unify(variables, listOf(deciding));
  },
};
