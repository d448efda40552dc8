// A description that is searched for, to the clauses of the module `query`. See prolog/corpus/searching.pl.
import type { CheckedRuleSet } from '../../language/checking/check.js';
import type { Rule } from '../../language/syntax.js';
import { conjunction, list, term } from '../../../engine/term.js';
import { commandsGoal } from '../commands.js';
import type { Program } from '../compile.js';
import { ClauseContext, Compilation } from '../context.js';
import { type Description, compileDescription } from './description.js';
import { planQuery } from '../planning/query.js';
import { type Search, goalOf, isPinned, namesOfVariables } from './search.js';

/** Keeps the first way for each start. */
function onceForEachStart({ searches, start }: Description): Search[] {
  const [outermost] = searches;
  return outermost?.kind === 'choose' && outermost.place === start
    ? [{ ...outermost, body: [{ kind: 'first', body: outermost.body }] }]
    : [{ kind: 'first', body: searches }];
}

/** `rule` is the one definition of `ruleSet`, and has no commands. With `all`, each way that it fits is a match. */
export function compileQuery(
  rule: Rule,
  ruleSet: CheckedRuleSet,
  all: boolean,
): { program: Program; variables: string[] } {
  const compilation = new Compilation(ruleSet, {});
  const context = new ClauseContext(compilation);
  const [root, variables] = [context.fresh('Root'), context.fresh('Matched')];
  const declarations = rule.declarations.map((declaration) => commandsGoal(declaration, rule.kind, context));
  const description = compileDescription(rule, root, context);
  const { entries, goal } = description.variables.entries(() => true);
  const searches = all ? description.searches : onceForEachStart(description);
  const needed = [description.start, ...description.variables.holders(() => true)].flatMap(namesOfVariables);
  const query = {
    merged: all ? [] : searches,
    counted: all ? searches : [],
    root,
    known: [],
    needed,
    names: description.variables.placeNames,
  };
  const body = conjunction([
    // Only a rule has local variables.
    term('set_register', 'rule', 'search'),
    term('set_locals', list([])),
    ...declarations,
    searches.some(isPinned) ? goalOf(searches) : planQuery({ ...query, demand: 'all' }, context).goal,
    goal,
    term('=', variables, entries),
  ]);
  const clauses = [{ head: term('query_match', root, description.start, variables), body }];
  const program = {
    ruleSet,
    titles: new Map(),
    explains: false,
    planLines: undefined,
    clauses,
    sites: compilation.sites,
    readsOtherSentences: false,
    keepsState: false,
    needsLibrary: false,
  };
  return { program, variables: description.variables.names };
}
