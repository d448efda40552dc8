// Degree and structure sensitivity, and the ordering of rules by level.
import { integerOf } from '../../engine/natives.js';
import { type Term, atom, list, term } from '../../engine/term.js';
import type { Limits } from '../../text/limits.js';
import { listed } from '../../text/wording.js';
import { withoutCoefficients } from './methods/coefficients.js';
import { degreesOf } from './methods/conditions.js';
import { conflated } from './conflate.js';
import {
  type Grammar,
  type Sequence,
  baseOf,
  canBeEmpty,
  groupedBy,
  levelsOf,
  namesIn,
  remembered,
  rulesByCategory,
  terminalsOf,
  wordSetOf,
} from './grammar.js';
import { headTest } from './heads.js';
import { consult } from './prolog.js';
import { withoutStars } from './methods/to-spg.js';
import type { Description } from './types.js';
import { axiomLines, ruleLines, ruleText, wordLines } from './write.js';

/** Where no words are given, the variants of one category still share them. */
function sharedWords(grammar: Grammar): string[] {
  const groups = groupedBy(terminalsOf(grammar), (name) => wordSetOf(grammar, name) || `;${baseOf(name)}`);
  return [...groups.values()].flatMap((names) =>
    names.length > 1 ? [`${listed(names, 'and')} have the same words`] : [],
  );
}

function headlessRules(grammar: Grammar): string[] {
  const isHead = headTest(grammar);
  const headless = grammar.rules.filter((rule) => !rule.right.some((element) => isHead(element, rule)));
  return headless.map((rule) => `${ruleText(rule, 'spg')} has no head`);
}

const oneOfNames = (names: readonly string[]): Term => term('one_of', list(names.map((name) => atom(name))));

/** The choices that are single categories become one element, or a row of such choices would be tried in every way. */
const choiceTerm = remembered((choices: readonly Sequence[]): Term => {
  const nameIn = ([only, ...more]: Sequence): string[] =>
    only?.type === 'category' && more.length === 0 ? [only.name] : [];
  const names = choices.flatMap(nameIn);
  const others = choices.filter((choice) => nameIn(choice).length === 0).map(termOf);
  if (others.length === 0) return oneOfNames(names);
  return term('choice', list(names.length > 0 ? [list([oneOfNames(names)]), ...others] : others));
});

function termOf(sequence: Sequence): Term {
  return list(
    sequence.map((element) =>
      element.type === 'group'
        ? choiceTerm(element.choices)
        : oneOfNames([element.type === 'governor' ? '*' : element.name]),
    ),
  );
}

async function partialRules(grammar: Grammar, limits: Limits): Promise<string[]> {
  const facts = grammar.rules.map(({ left, right }, number) => term('dependents', left, number, termOf(right)));
  const texts = ruleLines(withoutCoefficients(grammar));
  const reasons: string[] = [];
  const ask = consult('sensitivity', facts, limits, 'comparing the rules');
  for (const [number, { left }] of grammar.rules.entries()) {
    await ask(term('find_larger', left, number), (larger) => {
      reasons.push(`${texts[number]} allows only some of the dependents of ${texts[integerOf(larger)]}`);
    });
  }
  return reasons;
}

async function degreeTable(grammar: Grammar, limits: Limits): Promise<NonNullable<Description['degrees']>> {
  const { degrees } = await degreesOf(grammar, limits);
  const names = groupedBy(namesIn(grammar).sort(), (name) => degrees.get(name) ?? Infinity);
  const rows = [...names].sort(([a], [b]) => a - b);
  return rows.map(([degree, categories]) => ({ degree: Number.isFinite(degree) ? degree : null, categories }));
}

export async function descriptionOf(grammar: Grammar, limits: Limits): Promise<Description> {
  const { kind, rules } = grammar;
  const faultyRules = kind === 'spg' ? headlessRules(withoutStars(grammar)) : await partialRules(grammar, limits);
  const sensitivity = [...sharedWords(grammar), ...faultyRules];
  if (kind === 'dg' || rules.some(({ right }) => canBeEmpty(right))) return { kind, sensitivity };
  return { kind, degrees: await degreeTable(grammar, limits), sensitivity };
}

/** The grammar with its rules conflated, in order of their distance from the axioms. */
export function conflatedLines(grammar: Grammar): string[] {
  const rulesOf = rulesByCategory({ rules: conflated(withoutCoefficients(grammar).rules) });
  const rewritten = [...levelsOf(grammar)].filter(([name]) => rulesOf.has(name));
  const levels = [...groupedBy(rewritten, ([, level]) => level)].flatMap(([level, members]) => [
    `% level ${level}`,
    ...members.flatMap(([name]) => {
      const rules = ruleLines({ ...grammar, rules: rulesOf.get(name) ?? [] });
      return rules.length > 1 ? [`% not conflated: the rules for ${name} differ across the star`, ...rules] : rules;
    }),
  ]);
  return [...axiomLines(grammar), ...levels, ...wordLines(grammar)];
}
