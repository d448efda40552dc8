// The head of a rewriting rule: a category, not an axiom, that is there once and under no other parent.
import { isRequired } from './methods/conditions.js';
import { type Element, type Grammar, type Rule, type Sequence, categoriesIn } from './grammar.js';

/** The most that one expansion can have, with a repeated part taken twice. */
function occurrences(name: string, sequence: Sequence): number {
  const within = (element: Element): number =>
    element.type === 'group'
      ? (element.repeated ? 2 : 1) * Math.max(...element.choices.map((choice) => occurrences(name, choice)))
      : Number(element.type === 'category' && element.name === name);
  return sequence.reduce((sum, element) => sum + within(element), 0);
}

/** The rules of a category count as one conflated rule. Braces are a head if every choice has one. */
export function headTest(grammar: Grammar): (element: Element, rule: Rule) => boolean {
  const parentsOf = new Map<string, Set<string>>();
  for (const { left, right } of grammar.rules)
    for (const { name } of categoriesIn(right))
      parentsOf.set(name, (parentsOf.get(name) ?? new Set<string>()).add(left));
  const isHead = (element: Element, rule: Rule): boolean => {
    if (element.type === 'governor' || !isRequired(element)) return false;
    if (element.type === 'group') return element.choices.every((choice) => choice.some((part) => isHead(part, rule)));
    const { name } = element;
    if (grammar.axioms.includes(name) || name === rule.left || occurrences(name, rule.right) > 1) return false;
    return [...(parentsOf.get(name) ?? [])].every((parent) => parent === rule.left);
  };
  return isHead;
}
