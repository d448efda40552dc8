// The Prolog text that SWI-Prolog loads, the same under xbar and in an emitted program.
import { type Clause, argumentsOf, indicatorOf, splitIndicator } from '../term.js';
import { type Module, programModules } from '../modules.js';
import { atomText, clauseText, termText } from './clause-text.js';
import { regexFacts } from './regex-facts.js';

/** Paths in prolog/, each after those that it imports. */
export const swiModules = [
  'engine/swi/budget',
  'engine/swi/store',
  'engine/swi/notation',
  'engine/swi/database',
  'engine/swi/regex',
  'engine/swi/lemmas',
  'engine/swi/tree_access',
  'read_write_structures',
  ...programModules,
  'engine/swi/guard',
  'operators',
];

function indicatorsText(indicators: readonly string[]): string {
  return indicators
    .map(splitIndicator)
    .map(([name, arity]) => `${atomText(name)}/${arity}`)
    .join(',\n    ');
}

/** The clauses of one rule stand together, and so do those of one predicate of a `.pl` file. */
function paragraphOf({ head }: Clause): string {
  const [first] = argumentsOf(head);
  return first && /^(rule|grammar)_(?!named)/.test(head.name) ? termText(first) : indicatorOf(head);
}

/** The module rule_set. `facts` are the indicators of further facts that will follow this text. */
export function ruleSetText({ exports, imports, clauses: own }: Module, facts: readonly string[] = []): string {
  const clauses = [...own, ...regexFacts(own)];
  const defined = new Set(clauses.map(({ head }) => indicatorOf(head)));
  const absent = [...exports.filter((indicator) => !defined.has(indicator)), ...facts];
  const texts = clauses.map((clause, index) => {
    const previous = clauses[index - 1];
    return (previous && paragraphOf(previous) === paragraphOf(clause) ? '' : '\n') + clauseText(clause);
  });
  return [
    '% The rules, compiled. A number after a name, as in ref(w, terminal, 3), stands for a place in a rule file.\n',
    ':- module(rule_set, []).',
    ...['budget', 'regex', ...imports].map((name) => `:- use_module(${name}).`),
    ':- style_check(-discontiguous), style_check(-singleton), style_check(-no_effect).',
    ...(absent.length > 0 ? [`:- dynamic\n    ${indicatorsText(absent)}.`] : []),
    ...texts,
    '',
  ].join('\n');
}
