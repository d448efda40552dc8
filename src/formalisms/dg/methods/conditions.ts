// What the methods ask of a grammar: derivations that end, nothing erased, and finite degree.
import { argument, integerOf, isNumber, textOf } from '../../../engine/natives.js';
import { type Callable, list, integer, term } from '../../../engine/term.js';
import { inputError } from '../../../text/errors.js';
import type { Limits } from '../../../text/limits.js';
import {
  type Element,
  type Grammar,
  type Rule,
  type Sequence,
  canBeEmpty,
  categoriesIn,
  namesIn,
  rulesByCategory,
} from '../grammar.js';
import { consult } from '../prolog.js';
import { ruleText } from '../write.js';

export const isRequired = (element: Element): boolean =>
  element.type === 'category' || (element.type === 'group' && !element.optional);

/** Numbers the sequences of a grammar for Prolog. The number of a rule's right side is that of the rule. */
export class Schemas {
  readonly sequences: Sequence[];
  readonly facts: Callable[] = [];

  constructor(grammar: Grammar) {
    const rules = rulesByCategory(grammar);
    this.sequences = grammar.rules.map(({ right }) => right);
    for (const name of namesIn(grammar)) this.facts.push(term(rules.has(name) ? 'rewritten' : 'terminal', name));
    grammar.rules.forEach(({ left }, number) => this.facts.push(term('rule', left, number)));
  }

  /** A group's choices join the sequences. */
  termOf(element: Element): Callable {
    if (element.type !== 'group') return term('category', element.type === 'category' ? element.name : '*');
    return term('choice', list(element.choices.map((choice) => integer(this.sequences.push(choice) - 1))));
  }
}

interface Settled {
  /** The round in which each category passed the test. */
  readonly rounds: Map<string, number>;
  readonly failing: Rule[];
}

async function settle(grammar: Grammar, test: 'ends' | 'degree', limits: Limits): Promise<Settled> {
  const schemas = new Schemas(grammar);
  for (const [number, sequence] of schemas.sequences.entries()) {
    for (const element of sequence.filter(isRequired))
      schemas.facts.push(term('required', number, schemas.termOf(element)));
  }
  const settled: Settled = { rounds: new Map(), failing: [] };
  await consult(
    'degrees',
    schemas.facts,
    limits,
    'checking this grammar',
  )(term('settle', test), (answer) => {
    if (isNumber(answer)) settled.failing.push(grammar.rules[integerOf(answer)] as Rule);
    else settled.rounds.set(textOf(argument(answer, 0)), integerOf(argument(answer, 1)));
  });
  return settled;
}

/** Among rules that fail because of each other, one that lies on a loop and does not merely lead to it. */
export function ruleOnLoop(failing: readonly Rule[], next = (rule: Rule): Sequence => rule.right): Rule | undefined {
  const byCategory = rulesByCategory({ rules: failing });
  const seen = new Set<Rule>();
  let [rule] = failing;
  while (rule && !seen.has(rule)) {
    seen.add(rule);
    const below = categoriesIn(next(rule).filter(isRequired)).find(({ name }) => byCategory.has(name));
    rule = below ? byCategory.get(below.name)?.[0] : rule;
  }
  return rule;
}

/** The categories from which some derivation ends. */
export async function endingCategories(grammar: Grammar, limits: Limits): Promise<ReadonlySet<string>> {
  return new Set((await settle(grammar, 'ends', limits)).rounds.keys());
}

export async function checkEnding(grammar: Grammar, limits: Limits): Promise<void> {
  const rule = ruleOnLoop((await settle(grammar, 'ends', limits)).failing);
  if (!rule) return;
  const hint = `Make the recursion in ${ruleText(rule, grammar.kind)} optional, or give ${rule.left} a rule without it.`;
  throw inputError(`no derivation from ${rule.left} ever ends`, hint, rule.at);
}

export function checkNonErasing({ rules }: Grammar): void {
  const rule = rules.find(({ right }) => canBeEmpty(right));
  if (!rule) return;
  const hint = `Make one constituent obligatory, and write [${rule.left}] where it may be missing.`;
  throw inputError(`this rule can rewrite ${rule.left} as nothing`, hint, rule.at);
}

/** The degree of each category of an SPG whose degree is finite, and a rule to blame if there are others. */
export async function degreesOf(
  grammar: Grammar,
  limits: Limits,
): Promise<{ degrees: Map<string, number>; culprit: Rule | undefined }> {
  const { rounds, failing } = await settle(grammar, 'degree', limits);
  return { degrees: rounds, culprit: ruleOnLoop(failing) };
}

export async function checkFiniteDegree(grammar: Grammar, limits: Limits): Promise<void> {
  const { culprit } = await degreesOf(grammar, limits);
  if (!culprit) return;
  const hint = `${ruleText(culprit, 'spg')} can put every terminal category ever further from ${culprit.left}. Give it an obligatory constituent that does not lead back.`;
  throw inputError(`${culprit.left} has infinite degree, so no dependency grammar corresponds`, hint, culprit.at);
}
