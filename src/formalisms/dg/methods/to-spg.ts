// Method 2: from a dependency grammar to a phrase structure grammar.
import { inputError } from '../../../text/errors.js';
import type { Limits } from '../../../text/limits.js';
import { listed } from '../../../text/wording.js';
import { type Policy, exponentOf, isUnnumbered, numbered } from './coefficients.js';
import { checkEnding } from './conditions.js';
import {
  type Conversion,
  type Grammar,
  type Rule,
  baseOf,
  categoriesIn,
  category,
  distinct,
  freshName,
  groupedBy,
  mapCategories,
  namesIn,
  oneOf,
  rulesByCategory,
  wordSetOf,
  wordsOf,
} from '../grammar.js';
import { labelOf, nameFor } from '../names.js';
import { isDummy } from '../reading/load.js';

/** A rule with the symbols of its governor, from exponent 0 up to the rule's own. */
interface Ladder {
  readonly rule: Rule;
  readonly rungs: readonly string[];
}

/**
 * Rules of one category and exponent share their top symbol. They must not share the symbols between that and the
 * word, or the outer dependents of one rule could combine with the inner ones of another.
 */
function laddersOf(grammar: Grammar): Ladder[] {
  const taken = new Set(namesIn(grammar));
  return [...rulesByCategory(grammar)].flatMap(([name, own]) => {
    const variant = (): string => freshName(taken, (attempt) => `${baseOf(name)}_${attempt}`);
    const byExponent = groupedBy(own, exponentOf);
    return [...byExponent].flatMap(([exponent, rules]) => {
      const shared = byExponent.size > 1 ? variant() : name;
      return rules.map((rule, index) => {
        const inner = index > 0 && exponent > 1 ? variant() : shared;
        const rung = (level: number): string => `${level === 0 || level === exponent ? shared : inner}^${level}`;
        return { rule, rungs: Array.from({ length: exponent + 1 }, (_, level) => rung(level)) };
      });
    });
  });
}

/** Steps 2 and 3. */
function intermediateRules({ rule, rungs }: Ladder, topsOf: (name: string) => string[]): Rule[] {
  const rules = rungs.slice(1).map((left, below): Rule => {
    const layer = rule.right.filter(({ type, coefficient }) => type === 'governor' || coefficient === below + 1);
    const right = mapCategories(layer, ({ name }) => oneOf(topsOf(name))).map((element) =>
      element.type === 'governor'
        ? { ...category(rungs[below] as string), starred: true }
        : { ...element, coefficient: undefined },
    );
    return { left, right };
  });
  return rules.reverse();
}

const unprimed = (name: string): string => name.replaceAll("'", '');

/** Step 4. A word category loses its subscript, unless that would give it another's words. */
function namesOfSymbols(grammar: Grammar, ladders: readonly Ladder[], start?: string): Conversion['symbols'] {
  const variants = groupedBy(namesIn(grammar), baseOf);
  const taken = new Set([...namesIn(grammar), ...variants.keys(), ...grammar.words.keys()]);
  const symbols = new Map<string, { phrase: string; governor: string }>();
  for (const { rule, rungs } of ladders) {
    const [governor, base] = [rule.left, baseOf(rule.left)];
    const isUniform = distinct((variants.get(base) ?? []).map((name) => wordSetOf(grammar, name))).length === 1;
    for (const symbol of rungs.toReversed().filter((rung) => !symbols.has(rung))) {
      const stem = symbol === start && !taken.has('S') ? 'S' : `${labelOf(base.replace(/^[^"]+/, unprimed))}P`;
      const terminal = isUniform ? base : governor;
      const phrase = symbol === rungs[0] ? terminal : freshName(taken, (n) => nameFor(n === 1 ? stem : `${stem}${n}`));
      symbols.set(symbol, { phrase, governor });
    }
  }
  return symbols;
}

export async function phraseGrammarOf(grammar: Grammar, policy: Policy, limits: Limits): Promise<Conversion> {
  const augmented = { ...grammar, rules: grammar.rules.map((rule) => numbered(rule, policy)) };
  await checkEnding(grammar, limits);
  const ladders = laddersOf(augmented);
  const laddersFor = groupedBy(ladders, ({ rule }) => rule.left);
  const topsOf = (name: string): string[] =>
    distinct(laddersFor.get(name)?.flatMap(({ rungs }) => rungs.slice(-1)) ?? []);
  const axioms = grammar.axioms.flatMap(topsOf);
  const rules = ladders.flatMap((ladder) => intermediateRules(ladder, topsOf));
  const symbols = namesOfSymbols(grammar, ladders, axioms[0]);
  const phraseOf = (symbol: string): string => symbols.get(symbol)?.phrase ?? symbol;
  const terminals = [...symbols].flatMap(([symbol, names]) => (symbol.endsWith('^0') ? [names] : []));
  const result: Grammar = {
    kind: 'spg',
    axioms: distinct(axioms.map(phraseOf)),
    rules: rules.map(({ left, right }) => ({
      left: phraseOf(left),
      right: mapCategories(right, (found) => ({ ...found, name: phraseOf(found.name) })),
    })),
    words: new Map(terminals.map(({ phrase, governor }) => [phrase, wordsOf(grammar, governor)])),
  };
  const clash = terminals.find(({ phrase }) => isDummy(phrase, result));
  if (clash) {
    const use = grammar.rules.flatMap(({ right }) => categoriesIn(right)).find(({ name }) => name === clash.governor);
    const at = laddersFor.get(clash.governor)?.[0]?.rule.at ?? use?.at ?? grammar.rules[0]?.at;
    throw inputError(`${clash.phrase} would stand for the axiom in a phrase structure grammar`, 'Rename it.', at);
  }
  const unions = [...(grammar.families ?? []), ...namesIn(grammar).map((name) => [name, [name]] as const)];
  return {
    augmented,
    result,
    symbols,
    intermediate: { kind: 'spg', axioms, rules, words: new Map() },
    substitutes: new Map(rules.map(({ left }) => [phraseOf(left), [left]])),
    chosen: augmented.rules.filter((_, index) => grammar.rules[index]?.right.some(isUnnumbered)),
    warnings: [],
    mismatches: unions.flatMap(([name, members]) => {
      const phrases = distinct(members.flatMap(topsOf).map(phraseOf));
      return phrases.length > 1 ? [`${name} of the DG is the union of ${listed(phrases, 'and')} of the SPG`] : [];
    }),
  };
}

export function withoutStars(grammar: Grammar): Grammar {
  const plain = (rule: Rule): Rule => ({ ...rule, right: mapCategories(rule.right, ({ name }) => category(name)) });
  return { ...grammar, rules: grammar.rules.map(plain) };
}
