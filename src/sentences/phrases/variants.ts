// The plain rules that one with optional daughters, or with `case=nom|acc`, stands for.
import { inputError } from '../../text/errors.js';
import {
  type BranchingRule,
  type Label,
  type Mention,
  type PhraseRule,
  daughtersOf,
  namedVariableOf,
  namesakeOf,
} from './phrase-rules.js';

function spelledOut({ others = [], ...first }: Mention): Mention[] {
  return [first, ...others.map((value) => ({ negated: first.negated, feature: { name: first.feature.name, value } }))];
}

/** Each choice denies the earlier ones, so that a word with both values has one reading. */
function choicesIn(conditions: readonly Mention[]): Mention[][] {
  return conditions.reduce<Mention[][]>(
    (lists, condition) => {
      const all = spelledOut(condition);
      const choices = condition.negated
        ? [all]
        : all.map((chosen, index) => [chosen, ...all.slice(0, index).map((each) => ({ ...each, negated: true }))]);
      return lists.flatMap((list) => choices.map((choice) => [...list, ...choice]));
    },
    [[]],
  );
}

function formsOf(label: Label | undefined): (Label | undefined)[] {
  if (!label) return [undefined];
  const present = choicesIn(label.mentions).map((mentions) => ({ ...label, mentions }));
  return label.isOptional ? [...present, undefined] : present;
}

/** What would take its value from a daughter that is left out is not said. */
function withoutUnbound(rule: BranchingRule): BranchingRule {
  const conditions = daughtersOf(rule).flatMap(({ mentions }) => mentions);
  const bound = conditions.flatMap((each) => (each.negated ? [] : namedVariableOf(each)));
  const isBound = (mention: Mention): boolean => !namedVariableOf(mention) || bound.includes(namedVariableOf(mention));
  // The daughters are this variant's own, and its head is known by identity.
  for (const label of daughtersOf(rule)) Object.assign(label, { mentions: label.mentions.filter(isBound) });
  return { ...rule, mother: { ...rule.mother, mentions: rule.mother.mentions.filter(isBound) } };
}

function withDaughters(rule: BranchingRule, left: Label | undefined, right: Label | undefined): BranchingRule[] {
  const same = (label: Label | undefined): Label | undefined => label && (label === rule.left ? left : right);
  const variant = { ...rule, left, right, head: same(rule.head), projected: same(rule.projected) };
  if (!left === !rule.left && !right === !rule.right) return [variant];
  // A moved phrase needs a sister that holds its trace.
  if (rule.moves && (rule.isRightward ? right : left)) return [];
  const namesake = namesakeOf(rule.mother, left, right);
  const alone = { moves: undefined, isRightward: false, across: false, marks: undefined };
  return [withoutUnbound({ ...variant, ...alone, head: variant.head ?? namesake, projected: namesake })];
}

export function variantsOf(written: PhraseRule, most: number): PhraseRule[] {
  const conditions =
    written.kind === 'trace' ? written.conditions : daughtersOf(written).flatMap((each) => each.mentions);
  const count = conditions.reduce(
    (product, { negated, others = [] }) => product * (negated ? 1 : others.length + 1),
    1,
  );
  if (count > most)
    throw inputError('this stands for too many rules', 'List fewer values, or use a feature.', written.mother.at);
  const rule = { ...written, mother: { ...written.mother, mentions: written.mother.mentions.flatMap(spelledOut) } };
  if (rule.kind === 'silent') return [rule];
  if (rule.kind === 'trace') return choicesIn(rule.conditions).map((choice) => ({ ...rule, conditions: choice }));
  return formsOf(rule.left).flatMap((left) =>
    formsOf(rule.right).flatMap((right) => withDaughters(rule, left && { ...left }, right)),
  );
}
