// Grammars as text that the reader takes back.
import { type Element, type Grammar, type Kind, type Rule, type Sequence, remembered } from './grammar.js';
import { wordText } from './names.js';

export function elementText(element: Element): string {
  if (element.type === 'governor') return '*';
  const [before, after] = [element.coefficient ?? '', element.starred ? '*' : ''];
  if (element.type === 'category') return `${before}${element.name}${after}`;
  const choices = element.choices.map(sequenceText).join(' | ');
  return `${before}${element.optional ? `[${choices}]${element.repeated ? '...' : ''}` : `{${choices}}`}${after}`;
}

/** The rules of a large grammar share most of their parts. */
export const sequenceText = remembered((sequence: Sequence): string => sequence.map(elementText).join(' ') || 'ε');

export function ruleText({ left, right }: Rule, kind: Kind): string {
  return kind === 'spg' ? `${left} -> ${sequenceText(right)}` : `${left}(${sequenceText(right)})`;
}

export const axiomLines = ({ axioms }: Grammar): string[] => axioms.map((axiom) => `axiom ${axiom}`);
export const ruleLines = ({ rules, kind }: Grammar): string[] => rules.map((rule) => ruleText(rule, kind));

export function wordLines({ words }: Grammar): string[] {
  return [...words].flatMap(([name, list]) => (list.length > 0 ? [`${name}: ${list.map(wordText).join(', ')}`] : []));
}

export function grammarLines(grammar: Grammar): string[] {
  return [...axiomLines(grammar), ...new Set(ruleLines(grammar)), ...wordLines(grammar)];
}
