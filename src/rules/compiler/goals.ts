// Users' Prolog goals and clauses. Every goal is rebuilt from the list of safe ones; none passes through as written.
import { safeGoals, withoutCarets } from '../language/safe-goals.js';
import {
  type Callable,
  type Clause,
  type Term,
  TRUE,
  argumentsOf,
  conjunction,
  indicatorOf,
  isCallable,
  list,
  mapVariables,
  splitIndicator,
  term,
} from '../../engine/term.js';
import { ClauseContext, type Compilation } from './context.js';

/** A user's predicate gets a name of its own, so that it can never be one of ours or of the engine's. */
function usersPredicate(goal: Callable): Callable {
  return term(`user_${goal.name}`, ...argumentsOf(goal));
}

export function withClauseVariables(written: Term, context: ClauseContext): Term {
  return mapVariables(written, ({ name }) => context.prologVariable(name));
}

function indirectGoal(name: string, [closure = TRUE, ...rest]: readonly Term[], context: ClauseContext): Term {
  context.compilation.callsIndirectly = true;
  if (name === 'call') return term('call_closure', closure, list(rest));
  if (name === 'maplist') return term('closure_maplist', closure, list(rest));
  if (name === 'foldl') return term('closure_foldl', closure, ...rest);
  const parts = [...rest];
  if (name !== 'partition') parts.splice(name === 'include' ? 2 : 1, 0, context.fresh('Others'));
  return term('closure_filter', closure, ...parts);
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

/** `goal` has passed the checker, and has the variables of the clause. */
export function safeGoal(goal: Term, context: ClauseContext): Term {
  if (!isCallable(goal)) return indirectGoal('call', [goal], context);
  if (context.ruleSet.predicates.has(indicatorOf(goal))) return usersPredicate(goal);
  const modes = safeGoals.get(indicatorOf(goal));
  if (modes === undefined) return indirectGoal('call', [goal], context);
  const args = argumentsOf(goal);
  const direct = modes === '0' && args.every(isCallable);
  if (/\d/.test(modes) && !direct) return indirectGoal(goal.name, args, context);
  if (modes.includes('^')) return groupingGoal(goal.name, args, context);
  if (modes.includes('t')) return textGoal(goal.name, args, modes, context);
  const inner = args.map((argument, index) =>
    direct || modes[index] === 'g' ? safeGoal(argument, context) : argument,
  );
  return term(goal.name === 'not' ? '\\+' : goal.name, ...inner);
}

const harmless = /^(true|fail|false|!|repeat|=|\\=|==|\\==|member)$/;

/** A goal that stands as a command. An error inside it is reported at that command. */
export function commandGoal(written: Term, site: () => Term, context: ClauseContext): Term {
  const goal = safeGoal(withClauseVariables(written, context), context);
  if (isCallable(goal) && harmless.test(goal.name)) return goal;
  const fault = context.fresh('Fault');
  return term('catch', goal, term('error', fault, context.fresh('Context')), term('goal_error', site(), fault));
}

export function usersClause({ head, body }: Clause, compilation: Compilation): Clause {
  const context = new ClauseContext(compilation);
  const args = argumentsOf(head).map((argument) => withClauseVariables(argument, context));
  return {
    head: usersPredicate(term(head.name, ...args)),
    body: safeGoal(withClauseVariables(body, context), context),
  };
}

/** The clauses through which prolog/rules/prolog_goals.pl calls a goal that was built while a rule ran. */
export function indirectCallClauses(compilation: Compilation): Clause[] {
  const indicators = [...new Set([...compilation.ruleSet.predicates, ...safeGoals.keys()])].map(splitIndicator);
  const calls = indicators.map(([name, arity]): Clause => {
    const context = new ClauseContext(compilation);
    const goal = term(name, ...Array.from({ length: arity }, () => context.fresh('A')));
    return { head: term('safe_call', goal), body: name === '!' ? TRUE : safeGoal(goal, context) };
  });
  return [...indicators.map(([name, arity]) => ({ head: term('safe_predicate', name, arity), body: TRUE })), ...calls];
}
