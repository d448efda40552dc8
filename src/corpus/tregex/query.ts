// A Tregex pattern, as a query.
import { type Condition, type Query, type QueryName, type Relation, all } from '../query/form.js';
import { labelAsRead, queryTest } from './labels.js';
import type * as Tregex from './syntax.js';

export { tregexVocabulary } from './vocabulary.js';

/** Each relation with its converse, and roughly how many places each looks at. */
const pairs: readonly (readonly [string, number, string, number])[] = [
  ['itself', 1, 'itself', 1],
  ['child', 2, 'parent', 1],
  ['descendant', 20, 'ancestor', 6],
  ['nth_child', 1, 'nth_parent', 1],
  ['leftmost_descendant', 3, 'leftmost_ancestor', 2],
  ['rightmost_descendant', 4, 'rightmost_ancestor', 3],
  ['only_child', 1, 'unary_parent', 1],
  ['unary_descendant', 2, 'unary_ancestor', 2],
  ['sister', 3, 'sister', 3],
  ['next_sister', 1, 'previous_sister', 1],
  ['later_sister', 3, 'earlier_sister', 3],
  ['after', 30, 'before', 40],
  ['just_after', 3, 'just_before', 4],
  ['itself_or_child', 3, 'itself_or_parent', 2],
  ['anywhere', 50, 'anywhere', 50],
  ['leaf', 10, 'above_leaf', 6],
  ['nth_leaf', 4, 'above_nth_leaf', 20],
  ['head_child', 1, 'headed_parent', 1],
  ['head_descendant', 3, 'headed_ancestor', 2],
  ['chain_below', 4, 'chain_above', 2],
  ['chain_after', 8, 'chain_before', 10],
  ['chain_back', 8, 'chain_forth', 10],
];

/** Where Tregex meets places in another order than that of the quickest way to them. */
const inTregexOrder: Partial<Record<Tregex.RelationName, string>> = {
  after: 'after_from_outside',
  before: 'before_from_outside',
  later_sister: 'later_sister_from_right',
  chain_after: 'chain_after_from_last',
  chain_back: 'chain_back_from_last',
};

function relationOf({ name, position, via }: Tregex.Relation): Relation {
  const [one, reach, other, reachBack] = pairs.find((pair) => pair.includes(name)) as (typeof pairs)[number];
  const args = via ? [queryTest(via)] : position === undefined ? [] : [position];
  return name === one
    ? { name, args, reach, converse: other, reachBack, ordered: inTregexOrder[name] }
    : { name, args, reach: reachBack, converse: one, reachBack: reach, ordered: inTregexOrder[name] };
}

class Translator {
  readonly names = new Map<string, QueryName>();
  private count = 0;

  placeOf({ description, name }: Tregex.TregexNode): string {
    if (description.kind === 'sameNode') return `node ${description.as}`;
    return name === undefined ? this.fresh() : `node ${name}`;
  }

  conditionsOn(place: string, { description, name, conditions }: Tregex.TregexNode): Condition[] {
    const own = this.described(place, description);
    if (name !== undefined) this.shown('node', name);
    return [...own, ...conditions.map((condition) => this.condition(place, condition))];
  }

  private fresh(): string {
    return String(++this.count);
  }

  private shown(kind: QueryName['kind'], name: string): string {
    const variable = `${kind} ${name}`;
    this.names.set(variable, { name, kind, variable });
    return variable;
  }

  private described(place: string, description: Tregex.NodeDescription): Condition[] {
    if (description.kind === 'sameNode') return [];
    if (description.kind === 'root') {
      const isRoot: Condition = { kind: 'holds', name: 'is_root', places: [place] };
      return [
        description.negated ? { kind: 'not', operand: isRoot } : isRoot,
        ...this.described(place, description.label),
      ];
    }
    if (description.kind === 'sameLabel') {
      const variable = this.fresh();
      const read = (label: string, isWord: boolean): string => labelAsRead(label, isWord, description.basic);
      return [`node ${description.as}`, place].map((each) => ({ kind: 'text', place: each, read, variable }));
    }
    const { test, groups } = description;
    const texts = groups.map(({ group, variable }): Condition => {
      const read = (written: string, isWord: boolean): string | null => {
        const label = labelAsRead(written, isWord, test.basic);
        return test.kind === 'regex' ? (test.regex.group(group, label) ?? null) : label;
      };
      const text: Condition = { kind: 'text', place, read, variable: this.shown('text', variable) };
      // A group that may take no part agrees only with an unset variable, so the planner must keep its turn.
      return test.kind === 'regex' && test.regex.automaton.maySkip(group) ? { kind: 'first', operand: text } : text;
    });
    return [
      { kind: 'place', place, test: test.kind === 'any' && !test.negated ? undefined : queryTest(test) },
      ...texts,
    ];
  }

  private condition(from: string, condition: Tregex.Condition): Condition {
    if ('operand' in condition) {
      const operand = this.condition(from, condition.operand);
      // In Tregex one optional relation has a single way, though an optional group has them all.
      const isSingle = condition.kind === 'optional' && condition.operand.kind === 'related';
      return { kind: condition.kind, operand: isSingle ? { kind: 'first', operand } : operand };
    }
    if ('operands' in condition)
      return { kind: condition.kind, operands: condition.operands.map((each) => this.condition(from, each)) };
    const to = this.placeOf(condition.node);
    return all([
      { kind: 'related', relation: relationOf(condition.relation), from, to },
      ...this.conditionsOn(to, condition.node),
    ]);
  }
}

export function tregexQuery(pattern: Tregex.TregexNode): Query {
  const translator = new Translator();
  const start = translator.placeOf(pattern);
  const condition = all(translator.conditionsOn(start, pattern));
  return { start, condition, names: [...translator.names.values()] };
}
