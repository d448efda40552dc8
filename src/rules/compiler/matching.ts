// A rule's description, and the conditions that can join it, to the clauses that find its matches.
import type { Rule } from '../language/syntax.js';
import {
  type Clause,
  FAIL,
  TRUE,
  type Term,
  atom,
  conjunction,
  disjunction,
  list,
  subtermsOf,
  term,
  variable,
} from '../../engine/term.js';
import { commandsOf } from '../language/traverse.js';
import { withCheckpoints } from './checkpoints.js';
import { ClauseContext, type Compilation } from './context.js';
import { deferredClause } from './deferred.js';
import { type Found, entryOf } from './descriptions/description-variables.js';
import { type Description, compileDescription } from './descriptions/description.js';
import { type Search, goalOf, innerSearches, isPinned, namesOfVariables } from './descriptions/search.js';
import { type Manner, freshNamesOf, isQuiet, isRepeated, mannerOf, namesMentioned } from './effects.js';
import { type Leading, leadingConditions } from './planning/leading.js';
import { neededLabels } from './planning/needs.js';
import { nameOf } from './planning/parts.js';
import { type Demand, type Query, planQuery } from './planning/query.js';

export interface Matching {
  readonly clauses: readonly Clause[];
  readonly manner: Manner;
  /** The rule, without the conditions that its description has taken over. */
  readonly rest: Rule;
  /** The variables that every match hands to the commands. */
  readonly found: ReadonlyMap<string, Found>;
  /** A tree has no match unless it has a label from each of these lists. */
  readonly needs: readonly Term[];
}

/** Searches in the order written. */
function plainMatching(
  rule: Rule,
  title: Term,
  root: Term,
  description: Description,
  context: ClauseContext,
): Matching {
  const { explains, plans, ruleSet } = context.compilation;
  const { searches, start, variables } = description;
  const { entries, goal } = variables.entries(() => true);
  const matched = context.fresh('Matched');
  const body = conjunction([
    context.planMark(() => 'search the description as it is written', 0, rule.description.at),
    atom('start_matching'),
    goalOf(explains ? withCheckpoints(searches, context) : searches),
    goal,
    term('=', matched, entries),
    term('new_match', start, matched),
  ]);
  const explained = disjunction([
    conjunction([body, term('explain_match', start, matched)]),
    conjunction([atom('explain_furthest_part'), FAIL]),
  ]);
  const rounds =
    plans && isRepeated(rule, ruleSet) ? [{ head: term('rule_rounds', title, 'sparing'), body: TRUE }] : [];
  return {
    clauses: [{ head: term('rule_match', title, root, matched), body: explains ? explained : body }, ...rounds],
    manner: mannerOf(rule, false, ruleSet),
    rest: rule,
    found: variables.found,
    needs: [],
  };
}

const outwardGoals = new Set([
  'place_above',
  'place_between',
  'related_place',
  'places_related',
  'role_place',
  'has_role',
]);

/** Whether some searches can see anything outside the subtree that they start from. */
function looksOutwards(searches: readonly Search[], root: Term): boolean {
  return searches.some(
    (search) =>
      ('goal' in search &&
        (outwardGoals.has(nameOf(search.goal)) || namesOfVariables(search.goal).includes(nameOf(root)))) ||
      looksOutwards(innerSearches(search), root),
  );
}

class PlannedMatching {
  private readonly leading: Leading;
  private readonly rest: Rule;
  private readonly quiet: boolean;
  private readonly isKept: (name: string) => boolean;
  private readonly declared: ReadonlyMap<string, Found>;

  constructor(
    private readonly rule: Rule,
    private readonly title: Term,
    private readonly root: Term,
    private readonly description: Description,
    private readonly context: ClauseContext,
  ) {
    this.leading = leadingConditions(description, rule, root, context);
    this.rest = { ...rule, commands: this.leading.commands };
    this.quiet = isQuiet(this.rest, description.variables.found.keys(), context.ruleSet, this.leading.condition);
    const used = new Set(namesMentioned(commandsOf(this.rest)));
    this.isKept = (name) => !this.quiet || used.has(name);
    const asksByName = commandsOf(this.rest).some(({ kind }) => kind === 'variableCommand');
    this.declared = new Map([...this.leading.declared].filter(([name]) => asksByName || used.has(name)));
  }

  matching(): Matching {
    const { rule, title, root, description, context, quiet, leading } = this;
    const manner = mannerOf(this.rest, quiet, context.ruleSet);
    const repeated = isRepeated(rule, context.ruleSet);
    const stopsEarly = quiet && (manner === 'rejecting' || repeated);
    const demand = quiet && rule.kind === 'principle' ? 'any' : stopsEarly ? 'some' : 'all';
    const matched = context.fresh('Matched');
    const clause = deferredClause(term('rule_match', title, root, matched), undefined, context.compilation, () => {
      const ways = [this.goal({ merged: description.searches, counted: leading.searches, demand }, matched)];
      if (leading.silent && rule.kind === 'principle') {
        const mark = context.planMark(() => 'then one match on which the commands do nothing', 0);
        const witness = this.goal({ merged: description.searches, counted: leading.silent, demand: 'any' }, matched);
        ways.push(conjunction([mark, term('once', witness)]));
      }
      return disjunction(ways);
    });
    const found = [...description.variables.found].filter(([name]) => this.isKept(name));
    return {
      clauses: [clause, ...(repeated ? this.rounds(demand) : [])],
      manner,
      rest: this.rest,
      found: new Map([...found, ...this.declared]),
      needs: neededLabels([...description.searches, ...(leading.silent ? [] : leading.searches)]),
    };
  }

  private goal(
    query: Pick<Query, 'merged' | 'counted' | 'demand'>,
    matched: Term,
    known: readonly string[] = [],
  ): Term {
    const { root, context, isKept } = this;
    const { start, variables } = this.description;
    const own = variables.entries(isKept);
    const added = [...this.declared].map(([name, found]) => entryOf(name, found));
    const entries = own.entries.type === 'list' ? list([...added, ...own.entries.items]) : list(added, own.entries);
    const names = new Map([...variables.placeNames, ...this.leading.names]);
    const mentioned = [...(query.demand === 'any' ? [] : [start]), ...variables.holders(isKept), ...added];
    const needed = mentioned.flatMap(namesOfVariables);
    const { goal, choices, countedKeys } = planQuery({ ...query, root, known, needed, names }, context);

    // Two ways can give one match, unless every choice is of a place that tells matches apart.
    const telling = [start, ...variables.rememberedPlaces(isKept)].map(nameOf);
    const merges = query.demand !== 'any' && choices.some((place) => !place || !telling.includes(place));
    return conjunction([
      merges ? atom('start_matching') : TRUE,
      goal,
      own.goal,
      term('=', matched, added.length > 0 ? entries : own.entries),
      merges ? term('new_match', list([start, ...countedKeys.map(variable)]), matched) : TRUE,
    ]);
  }

  /** How little a round of `repeatedly` may do. See prolog/rules/derivations.pl. */
  private rounds(demand: Demand): Clause[] {
    const { title, root, context, leading } = this;
    const { searches, start, variables } = this.description;
    const fact = (rounds: Term | string): Clause => ({ head: term('rule_rounds', title, rounds), body: TRUE });
    const names = freshNamesOf(this.rest, variables.found.keys(), context.ruleSet, leading.condition);
    if (names === undefined) return [fact('sparing')];
    const [outermost, another] = searches;
    const isLocal =
      outermost?.kind === 'choose' &&
      outermost.place === start &&
      !another &&
      !leading.silent &&
      !looksOutwards([...outermost.body, ...leading.searches], root);
    if (!isLocal) return [fact(term('stopping', names, 'tree'))];
    const [bounds, matched, [, labels = TRUE]] = [
      context.fresh('Bounds'),
      context.fresh('Matched'),
      subtermsOf(outermost.goal),
    ];
    const body = conjunction([
      context.planMark(() => 'find the next start that a change may have affected', 0, this.rule.description.at),
      term('place_within', labels, bounds, start),
      this.goal({ merged: outermost.body, counted: leading.searches, demand }, matched, [nameOf(start)]),
    ]);
    return [
      fact(term('stopping', names, 'subtree')),
      { head: term('rule_match_within', title, root, bounds, start, matched), body },
    ];
  }
}

export function matching(rule: Rule, title: Term, compilation: Compilation): Matching {
  const context = new ClauseContext(compilation, rule);
  const root = context.fresh('Root');
  const description = compileDescription(rule, root, context);
  return compilation.plans && !description.searches.some(isPinned)
    ? new PlannedMatching(rule, title, root, description, context).matching()
    : plainMatching(rule, title, root, description, context);
}
