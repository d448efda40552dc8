// The `.pl` files, to the clauses of rule_set that run them and that prolog/rules/helpers reads.
import {
  type Callable,
  type Clause,
  TRUE,
  type Term,
  argumentsOf,
  atom,
  indicatorOf,
  isCallable,
  list,
  splitIndicator,
  subtermsOf,
  term,
} from '../../engine/term.js';
import type { CheckedRuleSet } from '../language/checking/check.js';
import { safeGoals, statefulGoals } from '../language/safe-goals.js';
import { commandsOf } from '../language/traverse.js';
import { ClauseContext, type Compilation } from './context.js';
import { safeGoal, usersPredicate, withClauseVariables } from './goals.js';

const fact = (name: string, ...args: (Term | string | number)[]): Clause => ({ head: term(name, ...args), body: TRUE });

/** The clauses of a tabled predicate go under another name, and its own goes to the table. */
const tabledPredicate = (goal: Callable): Callable => term(`tabled_${goal.name}`, ...argumentsOf(goal));

function generalGoal(indicator: string, context: ClauseContext): Callable {
  const [name, arity] = splitIndicator(indicator);
  return term(name, ...Array.from({ length: arity }, () => context.fresh('A')));
}

function staticClause({ head, body }: Clause, isTabled: boolean, compilation: Compilation): Clause {
  const context = new ClauseContext(compilation);
  const own = withClauseVariables(head, context) as Callable;
  return {
    head: isTabled ? tabledPredicate(own) : usersPredicate(own),
    body: safeGoal(withClauseVariables(body, context), context),
  };
}

function dynamicClause(indicator: string, isTabled: boolean, compilation: Compilation): Clause {
  const goal = generalGoal(indicator, new ClauseContext(compilation));
  return { head: isTabled ? tabledPredicate(goal) : usersPredicate(goal), body: term('call_dynamic', goal) };
}

function tableClauses(declared: Callable, compilation: Compilation): Clause[] {
  const context = new ClauseContext(compilation);
  const goal = generalGoal(indicatorOf(declared), context);
  const worker = { head: term('tabled_clause', goal), body: tabledPredicate(goal) };
  const isPlain = (mode: Term): boolean =>
    mode.type === 'variable' || (mode.type === 'atom' && ['index', '+'].includes(mode.name));
  const modes = argumentsOf(declared);
  if (modes.every(isPlain)) return [{ head: usersPredicate(goal), body: term('call_tabled', goal) }, worker];
  // The table is filled with the moded arguments unbound.
  const open = argumentsOf(goal).map((each, index) => (isPlain(modes[index] as Term) ? each : context.fresh('Best')));
  const moded = (terms: readonly Term[]): Term => list(terms.filter((_, index) => !isPlain(modes[index] as Term)));
  const call = term('call_moded', term(goal.name, ...open), withClauseVariables(moded(modes), context), moded(open));
  return [
    { head: usersPredicate(goal), body: term(',', call, term('=', moded(open), moded(argumentsOf(goal)))) },
    worker,
  ];
}

/** The clauses that run the predicates and the directives. */
export function helperClauses(compilation: Compilation): Clause[] {
  const { helpers, predicates } = compilation.ruleSet;
  const { clauses, dynamic, goals } = helpers;
  const tabled = new Map(helpers.tabled.map((each) => [indicatorOf(each), each]));
  for (const indicator of tabled.keys()) if (!predicates.has(indicator)) tabled.delete(indicator);
  compilation.needsLibrary ||= dynamic.size + tabled.size + goals.length > 0;
  compilation.keepsState ||= goals.length > 0;
  return [
    ...clauses
      .filter(({ head }) => !dynamic.has(indicatorOf(head)))
      .map((clause) => staticClause(clause, tabled.has(indicatorOf(clause.head)), compilation)),
    ...[...dynamic].map((indicator) => dynamicClause(indicator, tabled.has(indicator), compilation)),
    ...[...tabled.values()].flatMap((declared) => tableClauses(declared, compilation)),
    ...goals.flatMap((goal, index) => {
      const context = new ClauseContext(compilation);
      const place = goal.at ? `${goal.at.line.file.replace(/.*[\\/]/, '')}:${goal.at.line.number}` : 'the start';
      const body = safeGoal(withClauseVariables(goal, context), context);
      return [fact('helper_directive', index, place), { head: term('run_directive', index), body }];
    }),
  ];
}

/** The names in all the Prolog that users wrote. A goal that is built during a run is made of these. */
function namesIn({ helpers, definitions, relations }: CheckedRuleSet): Set<string> {
  const names = new Set<string>();
  const waiting = [
    ...helpers.clauses.flatMap(({ head, body }) => [head, body]),
    ...helpers.goals,
    ...[...definitions, ...relations]
      .flatMap(commandsOf)
      .flatMap((each) => (each.kind === 'prolog' ? [each.goal] : [])),
  ];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (isCallable(next)) names.add(next.name);
    for (const each of subtermsOf(next)) waiting.push(each);
  }
  return names;
}

const interpreted = [',/2', ';/2', '->/2', '*->/2'];

/** A row of the table through which a goal that was built during a run is called. */
function dispatchClause(indicator: string, compilation: Compilation): Clause {
  const context = new ClauseContext(compilation);
  const goal = generalGoal(indicator, context);
  const body = interpreted.includes(indicator)
    ? term('call_control', goal)
    : goal.name === '!'
      ? TRUE
      : safeGoal(goal, context);
  return { head: term('safe_call', goal), body };
}

/** What the library needs to know of the rule set. */
export function libraryClauses(compilation: Compilation): Clause[] {
  const { ruleSet } = compilation;
  const { clauses, dynamic, operators, privates, unknownFails } = ruleSet.helpers;
  const names = namesIn(ruleSet);
  // A rule set that never names a goal which keeps state can be run on several threads.
  const isOffered = (indicator: string): boolean =>
    !statefulGoals.has(indicator) || names.has(splitIndicator(indicator)[0]);
  const callable = [...new Set([...ruleSet.predicates, ...[...safeGoals.keys()].filter(isOffered)])];
  const readsClauses = ['clause', 'listing', 'predicate_property'].some((name) => names.has(name));
  const source = ({ head, body }: Clause): Clause => {
    const stored = term('source_clause', head, body.type === 'variable' ? term('call', body) : body);
    return { head: withClauseVariables(stored, new ClauseContext(compilation)) as Callable, body: TRUE };
  };
  return [
    { head: atom('before_sentence'), body: atom('prepare_sentence') },
    { head: atom('before_step'), body: atom('prepare_step') },
    ...(unknownFails ? [fact('helper_flag', 'unknown', 'fail')] : []),
    ...operators.map(({ priority, type, name }) => fact('helper_operator', priority, type, name)),
    ...privates.map(({ module, name, arity, linked }) => fact('private_predicate', module, name, arity, linked)),
    ...[...ruleSet.predicates].map((each) =>
      fact('helper_predicate', ...splitIndicator(each), dynamic.has(each) ? 'dynamic' : 'static'),
    ),
    ...clauses.filter(({ head }) => readsClauses || dynamic.has(indicatorOf(head))).map(source),
    ...callable.map((each) => fact('safe_predicate', ...splitIndicator(each))),
    ...callable.map((each) => dispatchClause(each, compilation)),
  ];
}
