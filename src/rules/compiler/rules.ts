// A principle or transformation, to the four clauses that prolog/execute_rules.pl calls.
import { titleOf } from '../language/checking/check.js';
import type { Relation, Rule } from '../language/syntax.js';
import {
  type Clause,
  FAIL,
  TRUE,
  type Term,
  atom,
  conjunction,
  disjunction,
  ifThenElse,
  list,
  term,
} from '../../engine/term.js';
import { commandsOf, formulasOf, occurrencesIn, usesIn } from '../language/traverse.js';
import { withCheckpoints } from './checkpoints.js';
import { commandsGoal } from './commands.js';
import { withConditions } from './descriptions/conditions.js';
import { ClauseContext, type Compilation } from './context.js';
import { compileDescription } from './descriptions/description.js';
import { type Manner, isQuiet, mannerOf } from './effects.js';
import { Planner } from './descriptions/planner.js';
import { type Search, goalOf, isPinned, namesOfVariables } from './descriptions/search.js';
import { withClauseVariables } from './goals.js';
import { relationName } from './searches.js';

/** Whether two ways can give one match: they can unless every choice is of a place that tells matches apart. */
function canRepeat(searches: readonly Search[], telling: readonly Term[]): boolean {
  return searches.some(
    (search) =>
      search.kind === 'or' ||
      (search.kind === 'choose' && (!telling.includes(search.place) || canRepeat(search.body, telling))),
  );
}

interface Matching {
  readonly clause: Clause;
  readonly manner: Manner;
  /** The rule, without the conditions that its description has taken over. */
  readonly rest: Rule;
}

function matching(rule: Rule, title: Term, compilation: Compilation): Matching {
  const context = new ClauseContext(compilation);
  const [root, matched] = [context.fresh('Root'), context.fresh('Matched')];
  const description = compileDescription(rule, root, context);
  const { start, variables } = description;
  const plans = compilation.plans && !description.searches.some(isPinned);
  const { searches, rest } = plans ? withConditions(description, rule, context) : { ...description, rest: rule };
  const quiet = plans && isQuiet(rest, variables.certainNames, compilation.ruleSet);
  const manner = mannerOf(rest, quiet, compilation.ruleSet);
  const used = new Set(usesIn(commandsOf(rest).flatMap(formulasOf)).map(({ name }) => name));
  const isKept = (name: string): boolean => !quiet || used.has(name);
  const { entries, goal } = variables.entries(isKept);
  const planned = plans ? new Planner(searches, root).plan([start, entries, goal].flatMap(namesOfVariables)) : searches;

  const repeatsMatter = !quiet || rule.kind === 'transformation';
  const merges = !plans || (repeatsMatter && canRepeat(planned, [start, ...variables.rememberedPlaces(isKept)]));
  const body = conjunction([
    merges ? atom('start_matching') : TRUE,
    goalOf(compilation.explains ? withCheckpoints(planned, context) : planned),
    goal,
    term('=', matched, entries),
    merges ? term('new_match', start, matched) : TRUE,
  ]);
  const explained = disjunction([
    conjunction([body, term('explain_match', start, matched)]),
    conjunction([atom('explain_furthest_part'), FAIL]),
  ]);
  return {
    clause: { head: term('rule_match', title, root, matched), body: compilation.explains ? explained : body },
    manner,
    rest,
  };
}

function commandsBody(rule: Rule, compilation: Compilation): Term {
  const context = new ClauseContext(compilation);
  const matched = new Map(occurrencesIn(rule.description).map(({ variable }) => [variable.name, variable.at]));
  const shared = [...matched].filter(([name]) => compilation.ruleSet.shareable.has(name));
  const body = conjunction([
    ...shared.map(([name, at]) => term('share_if_marked', name, context.site(at))),
    rule.commands ? commandsGoal(rule.commands, rule.kind, context) : TRUE,
  ]);
  if (!compilation.explains) return body;
  return conjunction([term('explain', 'commands'), ifThenElse(body, atom('explain_results'), FAIL)]);
}

export function ruleClauses(rule: Rule, compilation: Compilation): Clause[] {
  const title = atom(titleOf(rule.kind, rule.name.text));
  const context = new ClauseContext(compilation);
  const declarations = rule.declarations.map((declaration) => commandsGoal(declaration, rule.kind, context));
  const { clause, manner, rest } = matching(rule, title, compilation);
  return [
    { head: term('rule_manner', title, manner), body: TRUE },
    {
      head: term('rule_variables', title),
      body: conjunction([
        compilation.explains ? term('explain_tree', title) : TRUE,
        rule.universal ? term('set_register', 'verdict', 'holds') : TRUE,
        ...declarations,
      ]),
    },
    clause,
    { head: term('rule_commands', title), body: commandsBody(rest, compilation) },
  ];
}

/** A relation is a predicate over places. It has locals of its own, and one without Prolog arguments holds at most once. */
export function relationClause({ name, parameters, commands }: Relation, compilation: Compilation): Clause {
  const context = new ClauseContext(compilation);
  const entries: Term[] = [];
  const args = parameters.map((parameter) => {
    if (!('kind' in parameter)) return withClauseVariables(parameter, context);
    const place = context.fresh(parameter.name);
    context.places.set(parameter.name, place);
    entries.push(term('variable', parameter.name, 'subtree', term('at', 'subtree', place), term('place', place)));
    return place;
  });
  const head = term(relationName(name.text), ...args);
  const body = conjunction([
    term('set_locals', list(entries)),
    commands ? commandsGoal(commands, 'principle', context, false) : TRUE,
  ]);
  if (entries.length === args.length) return { head, body: term('\\+', term('\\+', body)) };
  const outer = context.fresh('Outer');
  return { head, body: conjunction([term('locals', outer), body, term('set_locals', outer)]) };
}
