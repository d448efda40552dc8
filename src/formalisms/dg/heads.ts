// The head of a rewriting rule: a category, not an axiom, that is there once and under no other parent.
import { isRequired } from './methods/conditions.js';
import { type Element, type Grammar, type Rule, type Sequence, categoriesIn, groupedBy } from './grammar.js';

/** The most that one expansion can have. */
function occurrences(name: string, sequence: Sequence): number {
  const within = (element: Element): number =>
    element.type === 'group'
      ? Math.max(...element.choices.map((choice) => occurrences(name, choice)))
      : Number(element.type === 'category' && element.name === name);
  return sequence.reduce((sum, element) => sum + within(element), 0);
}

/** The rules of a category count as one conflated rule. Braces are a head if every choice has one. */
export function headTest(grammar: Grammar): (element: Element, rule: Rule) => boolean {
  const uses = grammar.rules.flatMap((rule) => categoriesIn(rule.right).map(({ name }) => ({ name, rule })));
  const usesOf = groupedBy(uses, ({ name }) => name);
  const isHead = (element: Element, rule: Rule): boolean => {
    if (element.type === 'governor' || !isRequired(element)) return false;
    if (element.type === 'group') return element.choices.every((choice) => choice.some((part) => isHead(part, rule)));
    const { name } = element;
    if (grammar.axioms.includes(name) || name === rule.left || occurrences(name, rule.right) > 1) return false;
    return (usesOf.get(name) ?? []).every((use) => use.rule.left === rule.left);
  };
  return isHead;
}
