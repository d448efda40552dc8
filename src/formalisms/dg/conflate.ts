// Writes several rules as one schema, where that changes nothing that they allow.
import {
  type Element,
  type Rule,
  type Sequence,
  choicesOf,
  isStarred,
  remembered,
  rulesByCategory,
} from './grammar.js';
import { elementText, sequenceText } from './write.js';

const holdAnchor = remembered((choices: readonly Sequence[]): boolean =>
  choices.some((choice) => choice.some(isAnchored)),
);

/** Whether an element is the governor, or is or holds a star. */
function isAnchored(element: Element): boolean {
  return element.type === 'governor' || isStarred(element) || (element.type === 'group' && holdAnchor(element.choices));
}

/** What a stretch may be, counting an omission as a choice. */
function readingsOf(stretch: Sequence): readonly Sequence[] {
  const [only] = stretch;
  return stretch.length === 1 && only?.type === 'group' && only.optional && !only.repeated
    ? [[], ...only.choices]
    : choicesOf(stretch);
}

/** The two sequences differ in one stretch, on one side of the star. */
function merged(first: Sequence, second: Sequence): Sequence {
  const [a, b] = [first.map(elementText), second.map(elementText)];
  const shorter = Math.min(a.length, b.length);
  let [before, after] = [0, 0];
  while (before < shorter && a[before] === b[before]) before++;
  while (before + after < shorter && a.at(-1 - after) === b.at(-1 - after)) after++;
  const stretches = [first, second].map((sequence) => sequence.slice(before, sequence.length - after));
  if (stretches.every(({ length }) => length === 0)) return first;
  const readings = [...new Map(stretches.flatMap(readingsOf).map((part) => [sequenceText(part), part])).values()];
  const choices = readings.filter(({ length }) => length > 0);
  if (choices.length === 0) return first;
  const group: Element = { type: 'group', optional: choices.length < readings.length, choices };
  return first.toSpliced(before, first.length - before - after, group);
}

/** A rule up to its last star, and from its first. Only rules that share one of the two can merge. */
function halvesOf({ right }: Rule): string[] {
  const anchored = right.map(isAnchored);
  const [first, last] = [anchored.indexOf(true), anchored.lastIndexOf(true)];
  return first < 0 ? [''] : [`<${sequenceText(right.slice(0, last + 1))}`, `>${sequenceText(right.slice(first))}`];
}

/** Each rule merges into the first that will take it. */
function conflatedOnce(rules: readonly Rule[]): Rule[] {
  const kept: Rule[] = [];
  const withHalf = new Map<string, Set<number>>();
  const holders = (half: string): Set<number> => withHalf.get(half) ?? withHalf.set(half, new Set()).get(half)!;
  for (const rule of rules) {
    const index = Math.min(kept.length, ...halvesOf(rule).flatMap((half) => [...holders(half)]));
    const earlier = kept[index];
    if (earlier) for (const half of halvesOf(earlier)) holders(half).delete(index);
    const result = earlier ? { ...earlier, right: merged(earlier.right, rule.right) } : rule;
    for (const half of halvesOf((kept[index] = result))) holders(half).add(index);
  }
  return kept;
}

/** The rules must have no coefficients. Those of a category come out together. */
export function conflated(rules: readonly Rule[]): Rule[] {
  const fewer = [...rulesByCategory({ rules }).values()].flatMap(conflatedOnce);
  return fewer.length < rules.length ? conflated(fewer) : fewer;
}
