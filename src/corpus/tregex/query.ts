// A Tregex pattern, as a query.
import { type Condition, type LabelTest, type Query, type QueryName, type Relation, all } from '../query/form.js';
import type { Vocabulary } from '../query/matcher.js';
import type * as Tregex from './syntax.js';

export const tregexVocabulary: Vocabulary = { modules: [] };

/** `NP` for `NP-SBJ-1` or `NP=2`. Signs round a name, as in `-NONE-`, are part of it. */
export function basicCategory(label: string): string {
  if (!/[-=|#^~_[]/.test(label)) return label;
  return /^(?:([-=|#^~_[])(?:[^-=|#^~_[]+\1)?)?[^-=|#^~_[]*/.exec(label)?.[0] ?? label;
}

const testedPart = (basic: boolean, label: string): string => (basic ? basicCategory(label) : label);

/** Each relation with its converse, and roughly how many places each looks at. */
const pairs: readonly (readonly [Tregex.RelationName, number, Tregex.RelationName, number])[] = [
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
];

function relationOf({ name, position }: Tregex.Relation): Relation {
  const [one, reach, other, reachBack] = pairs.find((pair) => pair.includes(name)) as (typeof pairs)[number];
  const args = position === undefined ? [] : [position];
  return name === one
    ? { name, args, reach, converse: other, reachBack }
    : { name, args, reach: reachBack, converse: one, reachBack: reach };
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

  private labelTest(test: Tregex.LabelTest): LabelTest | undefined {
    const { negated, basic } = test;
    if (test.kind === 'any') return negated ? { key: 'none', passes: () => false } : undefined;
    const fits = (text: string): boolean => (test.kind === 'names' ? test.names.includes(text) : test.regex.test(text));
    const key = JSON.stringify([negated, basic, test.kind === 'names' ? test.names : test.source]);
    return { key, passes: (label) => fits(testedPart(basic, label)) !== negated };
  }

  private described(place: string, description: Tregex.NodeDescription): Condition[] {
    if (description.kind === 'sameNode') return [];
    if (description.kind === 'sameLabel') {
      const [variable, read] = [this.fresh(), (label: string): string => testedPart(description.basic, label)];
      return [`node ${description.as}`, place].map((each) => ({ kind: 'text', place: each, read, variable }));
    }
    const { test, groups } = description;
    const texts = groups.map(({ group, variable }): Condition => {
      const read = (label: string): string | null =>
        (test.kind === 'regex' ? test.regex.group(group, testedPart(test.basic, label)) : label) ?? null;
      return { kind: 'text', place, read, variable: this.shown('text', variable) };
    });
    return [{ kind: 'place', place, test: this.labelTest(test) }, ...texts];
  }

  private condition(from: string, condition: Tregex.Condition): Condition {
    if ('operand' in condition) return { kind: condition.kind, operand: this.condition(from, condition.operand) };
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
