// A principle or transformation, to the clauses that prolog/execute_rules.pl calls.
import { titleOf } from '../language/checking/check.js';
import type { Relation, Rule, Step } from '../language/syntax.js';
import { type Clause, FAIL, TRUE, type Term, atom, conjunction, ifThenElse, list, term } from '../../engine/term.js';
import { occurrencesIn } from '../language/traverse.js';
import { commandsGoal, firstSolutionGoal } from './commands.js';
import { ClauseContext, type Compilation } from './context.js';
import { deferredClause } from './deferred.js';
import { outlivesMatch } from './effects.js';
import { withClauseVariables } from './goals.js';
import { type Matching, matching } from './matching.js';
import { relationName } from './searches.js';

function commandsBody(rule: Rule, { rest: { commands }, found }: Matching, compilation: Compilation): Term {
  const context = new ClauseContext(compilation, rule);
  for (const [name, each] of found) context.declareFound(name, { ...each, place: undefined });
  const matched = new Map(occurrencesIn(rule.description).map(({ variable }) => [variable.name, variable.at]));
  const shared = [...matched].filter(([name]) => compilation.ruleSet.shareable.has(name));
  const compile = outlivesMatch(rule, compilation.ruleSet) ? commandsGoal : firstSolutionGoal;
  const body = conjunction([
    ...shared.map(([name, at]) => term('share_if_marked', name, context.site(at))),
    context.planMark(() => 'for each match', 0),
    commands ? compile(commands, rule.kind, context) : TRUE,
  ]);
  if (!compilation.explains) return body;
  return conjunction([term('explain', 'commands'), ifThenElse(body, atom('explain_results'), FAIL)]);
}

const onlyApplies = (step: Step, { kind, name }: Rule): boolean =>
  step.kind === 'call' && step.rule === kind && step.name.text === name.text && !step.ask && !step.mode;

export function ruleClauses(rule: Rule, compilation: Compilation): Clause[] {
  const title = atom(titleOf(rule.kind, rule.name.text));
  const context = new ClauseContext(compilation);
  const declarations = rule.declarations.map((declaration) => commandsGoal(declaration, rule.kind, context));
  const mark = new ClauseContext(compilation, rule).planMark(() => 'for each tree', 0);
  const matches = matching(rule, title, compilation);
  // Without a match only `forEvery` holds, and a declaration might go wrong or leave a mark.
  const canSkip = rule.universal && declarations.length === 0 && !compilation.planLines && matches.needs.length > 0;
  const needs = compilation.ruleSet.steps.flatMap((step, index) =>
    canSkip && onlyApplies(step, rule) ? { head: term('step_needs', index + 1, list(matches.needs)), body: TRUE } : [],
  );
  return [
    ...needs,
    { head: term('rule_manner', title, matches.manner), body: TRUE },
    {
      head: term('rule_variables', title),
      body: conjunction([
        mark,
        compilation.explains ? term('explain_tree', title) : TRUE,
        rule.universal ? term('set_register', 'verdict', 'holds') : TRUE,
        ...declarations,
      ]),
    },
    ...matches.clauses,
    deferredClause(term('rule_commands', title), matches.rest.commands, compilation, () =>
      commandsBody(rule, matches, compilation),
    ),
  ];
}

/** A relation is a predicate over places. It has locals of its own, and one without Prolog arguments holds at most once. */
export function relationClause(relation: Relation, compilation: Compilation): Clause {
  const { name, parameters, commands } = relation;
  const context = new ClauseContext(compilation, relation);
  const entries: Term[] = [];
  const args = parameters.map((parameter) => {
    if (!('kind' in parameter)) return withClauseVariables(parameter, context);
    const place = context.fresh(parameter.name);
    context.declareFound(parameter.name, { element: 'subtree', place, remembered: true });
    entries.push(term('variable', parameter.name, 'subtree', term('at', 'subtree', place), term('place', place)));
    return place;
  });
  const head = term(relationName(name.text), ...args);
  const holdsOnce = entries.length === args.length;
  return deferredClause(head, commands, compilation, () => {
    const body = conjunction([
      term('set_locals', list(entries)),
      commands ? (holdsOnce ? firstSolutionGoal : commandsGoal)(commands, 'principle', context, false) : TRUE,
    ]);
    if (holdsOnce) return term('\\+', term('\\+', body));
    const outer = context.fresh('Outer');
    return conjunction([term('locals', outer), body, term('set_locals', outer)]);
  });
}
