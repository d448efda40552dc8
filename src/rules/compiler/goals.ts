// Users' Prolog goals. Every goal is rebuilt from the list of safe ones; none passes through as written.
import { idleGoals, libraryGoals, safeGoals, statefulGoals, withoutCarets } from '../language/safe-goals.js';
import {
  type Callable,
  type Term,
  TRUE,
  argumentsOf,
  conjunction,
  conjunctsOf,
  ifThenElse,
  indicatorOf,
  isCallable,
  list,
  mapVariables,
  term,
} from '../../engine/term.js';
import type { ClauseContext } from './context.js';

/** A user's predicate gets a name of its own, so that it can never be one of ours or of the engine's. */
export function usersPredicate(goal: Callable): Callable {
  return term(`user_${goal.name}`, ...argumentsOf(goal));
}

export function withClauseVariables(written: Term, context: ClauseContext): Term {
  return mapVariables(written, ({ name }) => context.prologVariable(name));
}

function libraryGoal(context: ClauseContext, name: string, ...args: readonly Term[]): Term {
  context.compilation.needsLibrary = true;
  return term(name, ...args);
}

const laterGoal = (goal: Term, context: ClauseContext): Term => libraryGoal(context, 'call_goal', goal);

function closureGoal([closure = TRUE, ...more]: readonly Term[], context: ClauseContext): Term {
  if (isCallable(closure) && indicatorOf(closure) !== ':/2')
    return term('call', safeGoal(term(closure.name, ...argumentsOf(closure), ...more), context));
  return more.length === 0 ? laterGoal(closure, context) : libraryGoal(context, 'call_closure', closure, list(more));
}

/** A helper can catch only errors, and its own balls travel as errors. So it can neither stop nor forge a limit. */
function catchingGoal([goal = TRUE, catcher = TRUE, recovery = TRUE]: readonly Term[], context: ClauseContext): Term {
  const [fault, where] = [context.fresh('Fault'), context.fresh('Context')];
  const error = term('error', fault, where);
  const handler = ifThenElse(term('caught_ball', fault, catcher), safeGoal(recovery, context), term('throw', error));
  return term('catch', safeGoal(goal, context), error, handler);
}

/** The safe goals that are written out as others. */
function rewrittenGoal(goal: Callable, context: ClauseContext): Term | undefined {
  const args = argumentsOf(goal);
  const [first = TRUE, second = TRUE, third = TRUE, fourth = TRUE] = args;
  switch (goal.name) {
    case 'call':
    case 'time':
      return closureGoal(args, context);
    case '^':
      return closureGoal([second], context);
    case 'not':
    case 'tnot':
      return term('\\+', safeGoal(first, context));
    case 'bagof':
    case 'setof':
      return groupingGoal(goal.name, args, context);
    case 'catch':
      return catchingGoal(args, context);
    case 'on_exception':
      return catchingGoal([second, first, third], context);
    case 'atom_number':
      return term('named_number', first, second);
    case 'throw':
    case 'raise_exception':
      return term('throw_ball', first);
    case 'subsumes_chk':
      return term('subsumes_term', first, second);
    case 'simple':
      return term('\\+', term('compound', first));
    case 'freeze':
    case 'when':
      return term(goal.name, first, laterGoal(second, context));
    case '>>':
      return libraryGoal(context, 'call_lambda', first, second, list(args.slice(2)));
    case ':': {
      const plain = context.fresh('Goal');
      return conjunction([term('unqualified', goal, plain), laterGoal(plain, context)]);
    }
    case 'findall': {
      if (args.length === 3) return undefined;
      const found = context.fresh('Found');
      return conjunction([
        term('findall', first, safeGoal(second, context), found),
        term('append', found, fourth, third),
      ]);
    }
    default:
      return idleGoals.has(indicatorOf(goal)) ? TRUE : undefined;
  }
}

function groupingGoal(
  name: string,
  [template = TRUE, inner = TRUE, result = TRUE]: readonly Term[],
  context: ClauseContext,
): Term {
  const { bound, goal: written } = withoutCarets(inner);
  // A goal that is built while the rule runs may bring carets of its own.
  const goal = written.type === 'variable' ? context.fresh('Goal') : written;
  const alsoBound = goal === written ? [] : [context.fresh('Bound')];
  const [witness, pairs, bag] = [context.fresh('Witness'), context.fresh('Pairs'), context.fresh('Bag')];
  return conjunction([
    ...alsoBound.map((found) => term('without_carets', written, found, goal)),
    term('free_variables_of', goal, list([template, ...bound, ...alsoBound]), witness),
    term('findall', term('-', witness, template), safeGoal(goal, context), pairs),
    term('solution_group', pairs, witness, bag),
    term(name === 'setof' ? 'sort' : '=', bag, result),
  ]);
}

function textGoal(name: string, args: readonly Term[], modes: string, context: ClauseContext): Term {
  const texts = args.map((argument, index) =>
    modes[index] === 't' && argument.type !== 'atom' ? context.fresh('Text') : argument,
  );
  const converted = args.flatMap((argument, index) =>
    texts[index] === argument ? [] : [[argument, texts[index] ?? argument] as const],
  );
  return conjunction([
    ...converted.map(([argument, text]) => term('as_text', argument, text)),
    term(name, ...texts),
    ...converted.map(([argument, text]) => term('as_name', text, argument)),
  ]);
}

/** `goal` has the variables of the clause. One that is not known is looked for when it is reached, as in Prolog. */
export function safeGoal(goal: Term, context: ClauseContext): Term {
  if (!isCallable(goal)) return laterGoal(goal, context);
  const indicator = indicatorOf(goal);
  if (indicator === ',/2') return conjunction(conjunctsOf(goal).map((each) => safeGoal(each, context)));
  if (context.ruleSet.predicates.has(indicator)) return usersPredicate(goal);
  const modes = safeGoals.get(indicator);
  if (modes === undefined) return laterGoal(goal, context);
  const args = argumentsOf(goal);
  if (libraryGoals.has(indicator)) {
    context.compilation.needsLibrary = true;
    context.compilation.keepsState ||= statefulGoals.has(indicator);
    return textGoal(`safe_${goal.name}`, args, modes, context);
  }
  const inner = (): Term[] => args.map((each, index) => (modes[index] === 'g' ? safeGoal(each, context) : each));
  return rewrittenGoal(goal, context) ?? textGoal(goal.name, inner(), modes, context);
}

const harmless = /^(true|fail|false|!|repeat|=|\\=|==|\\==|member)$/;

/** A goal that stands as a command. An error inside it is reported at that command. */
export function commandGoal(written: Term, site: () => Term, context: ClauseContext): Term {
  const goal = safeGoal(withClauseVariables(written, context), context);
  if (isCallable(goal) && harmless.test(goal.name)) return goal;
  const fault = context.fresh('Fault');
  return term('catch', goal, term('error', fault, context.fresh('Context')), term('goal_error', site(), fault));
}
