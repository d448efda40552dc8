// Phrase rules, to the clauses of the module phrase_rules. prolog/sentences/chart.pl says what they mean.
import type { Module } from '../../engine/modules.js';
import { type Clause, type Term, conjunction, integer, list, term, variable } from '../../engine/term.js';
import type { Grammar, Rule } from './grammar.js';
import { type Mention, type PhraseRule, daughtersOf, namedVariableOf, slotOf } from './phrase-rules.js';

const [FIRST, SECOND, FEATURES] = [variable('First'), variable('Second'), variable('Features')];
const NO_FEATURES = integer(0);

const usersVariable = (name: string): Term => variable(`user ${name}`);

/** A rule is only tried on daughters that have its constants. This gives the variables values, and then denies some. */
function variableGoals([first = [], second = []]: readonly (readonly Mention[])[]): Term[] {
  const goals = (features: Term, mentions: readonly Mention[], wantsNegated: boolean): Term[] =>
    mentions.flatMap((mention) => {
      const name = namedVariableOf(mention);
      if (name === undefined || mention.negated !== wantsNegated) return [];
      const goal = term('feature_value', features, slotOf(mention.feature), usersVariable(name));
      return wantsNegated ? term('\\+', goal) : goal;
    });
  return [false, true].flatMap((negated) => [...goals(FIRST, first, negated), ...goals(SECOND, second, negated)]);
}

function inheritedBy(rule: PhraseRule): Term {
  if (rule.kind !== 'branching') return rule.kind === 'trace' ? SECOND : NO_FEATURES;
  return !rule.head ? NO_FEATURES : rule.head === daughtersOf(rule)[0] ? FIRST : SECOND;
}

function clauseOf({ number, written }: Rule): Clause {
  const conditions =
    written.kind === 'trace' ? [written.conditions] : daughtersOf(written).map(({ mentions }) => mentions);
  const values = list(written.mother.mentions.flatMap((each) => namedVariableOf(each) ?? []).map(usersVariable));
  return {
    head: term('mother', number, FIRST, SECOND, FEATURES, values),
    body: conjunction([
      ...variableGoals(conditions),
      term('mother_features', number, inheritedBy(written), values, FEATURES),
    ]),
  };
}

export function compilePhraseRules({ rules }: Grammar): Module {
  return { name: 'phrase_rules', exports: ['mother/5'], imports: ['chart_tables'], clauses: rules.map(clauseOf) };
}
