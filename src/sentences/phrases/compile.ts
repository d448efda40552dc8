// Phrase rules, to the clauses of the module phrase_rules. prolog/sentences/chart.pl says what they mean.
import type { Module } from '../../engine/modules.js';
import { type Clause, type Term, conjunction, integer, list, term, variable } from '../../engine/term.js';
import type { Grammar, Need, Rule } from './grammar.js';
import {
  type BranchingRule,
  type Mention,
  type TraceRule,
  daughtersOf,
  namedVariableOf,
  slotOf,
} from './phrase-rules.js';

const [GOAL, START, MIDDLE, END] = [variable('Goal'), variable('Start'), variable('Middle'), variable('End')];
const [FIRST, FIRST_GAPS, FIRST_FEATURES] = [variable('First'), variable('Gaps1'), variable('Features1')];
const [SECOND, SECOND_GAPS, SECOND_FEATURES] = [variable('Second'), variable('Gaps2'), variable('Features2')];
const [GAPS, FEATURES] = [variable('Gaps'), variable('Features')];
const [FILLER, FILLED, OTHER_GAPS] = [variable('Filler'), variable('Filled'), variable('OtherGaps')];
/** No item, no need, or the empty set of features. */
const NOTHING = integer(0);

const NIL = list([]);

const usersVariable = (name: string): Term => variable(`user ${name}`);

type Conditions = readonly [features: Term, mentions: readonly Mention[]];

/** The chart has applied the tests already. What is left is to give the variables values, and then to deny some. */
function variableGoals(conditions: readonly Conditions[]): Term[] {
  const goals = (wantsNegated: boolean): Term[] =>
    conditions.flatMap(([features, mentions]) =>
      mentions.flatMap((mention) => {
        const name = namedVariableOf(mention);
        if (name === undefined || mention.negated !== wantsNegated) return [];
        return term('feature_value', features, slotOf(mention.feature), usersVariable(name));
      }),
    );
  return [...goals(false), ...goals(true).map((goal) => term('\\+', goal))];
}

/** The goals that give the mother her features, and enter her in the chart. */
function motherGoals(
  { number, written }: Rule,
  inherited: Term,
  end: Term,
  gaps: Term,
  [first = NOTHING, second = NOTHING, filled = NOTHING]: readonly Term[] = [],
): Term[] {
  const { mentions } = written.mother;
  const values = list(mentions.flatMap((each) => namedVariableOf(each) ?? []).map(usersVariable));
  const found = (features: Term): Term =>
    term('found', GOAL, end, gaps, features, term('way', number, first, second, filled, values));
  if (mentions.length === 0) return [found(inherited)];
  return [term('mother_features', number, inherited, values, FEATURES), found(FEATURES)];
}

function gapGoals({ moves, across }: BranchingRule): Term[] {
  if (across) return [term('same_gaps', FIRST_GAPS, SECOND_GAPS, GAPS)];
  if (!moves) return [term('append', FIRST_GAPS, SECOND_GAPS, GAPS)];
  return [term('fill_gap', SECOND_GAPS, FILLER, FILLED, OTHER_GAPS), term('append', FIRST_GAPS, OTHER_GAPS, GAPS)];
}

function branchingClauses(rule: Rule, written: BranchingRule, firstNeed: Need): Clause[] {
  const { number, needs } = rule;
  const { moves, across } = written;
  const [first, second] = daughtersOf(written);
  const conditions = variableGoals([
    [FIRST_FEATURES, first?.mentions ?? []],
    [SECOND_FEATURES, second?.mentions ?? []],
  ]);
  const inherited = !written.head ? NOTHING : written.head === first ? FIRST_FEATURES : SECOND_FEATURES;
  const firstWaiter = term(`first_of_${number}`, GOAL);
  const begin = {
    head: term('begin', number, GOAL, START),
    body: term(
      'seek',
      firstNeed.number,
      START,
      term('under', GOAL, number, NIL, NIL, needs[1]?.number ?? 0),
      firstWaiter,
    ),
  };
  const head = term('resume', firstWaiter, FIRST, MIDDLE, FIRST_GAPS, FIRST_FEATURES);
  if (!needs[1]) {
    const mother = motherGoals(rule, inherited, MIDDLE, FIRST_GAPS, [FIRST]);
    return [begin, { head, body: conjunction([...conditions, ...mother]) }];
  }
  const moved = moves ? [FILLER] : [];
  const waiter = term(`second_of_${number}`, GOAL, FIRST, FIRST_GAPS, FIRST_FEATURES, ...moved);
  const setting = term('under', GOAL, number, across ? NIL : FIRST_GAPS, list(moved), NOTHING);
  const naming = moves ? [term('rule_filler', number, FIRST_FEATURES, FILLER)] : [];
  const mother = motherGoals(rule, inherited, END, GAPS, [FIRST, SECOND, moves ? FILLED : NOTHING]);
  return [
    begin,
    { head, body: conjunction([...naming, term('seek', needs[1].number, MIDDLE, setting, waiter)]) },
    {
      head: term('resume', waiter, SECOND, END, SECOND_GAPS, SECOND_FEATURES),
      body: conjunction([...conditions, ...gapGoals(written), ...mother]),
    },
  ];
}

function traceClause(rule: Rule, { conditions }: TraceRule): Clause {
  return {
    head: term('leave_trace', rule.number, GOAL, START, FILLER, FIRST_FEATURES, SECOND_FEATURES),
    body: conjunction([
      ...variableGoals([[FIRST_FEATURES, conditions]]),
      ...motherGoals(rule, SECOND_FEATURES, START, list([FILLER])),
    ]),
  };
}

function ruleClauses(rule: Rule): Clause[] {
  const { number, written, needs } = rule;
  if (written.kind === 'trace') return [traceClause(rule, written)];
  if (written.kind === 'branching' && needs[0]) return branchingClauses(rule, written, needs[0]);
  return [{ head: term('begin', number, GOAL, START), body: conjunction(motherGoals(rule, NOTHING, START, NIL)) }];
}

export function compilePhraseRules({ rules }: Grammar): Module {
  return {
    name: 'phrase_rules',
    exports: ['begin/3', 'resume/5', 'leave_trace/6'],
    imports: ['chart', 'chart_tables'],
    clauses: rules.flatMap(ruleClauses),
  };
}
