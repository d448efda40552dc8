// Method 1: from a phrase structure grammar to a dependency grammar.
import { argument, integerOf, itemsOf, textOf } from '../../../engine/natives.js';
import { integer, list, term, type Term } from '../../../engine/term.js';
import type { Limits } from '../../../text/limits.js';
import { listed } from '../../../text/wording.js';
import { checkEnding, checkFiniteDegree, checkNonErasing } from './conditions.js';
import { conflated } from '../conflate.js';
import {
  type Conversion,
  type Element,
  GOVERNOR,
  type Grammar,
  type Rule,
  type Sequence,
  distinct,
  headOf,
  levelsOf,
  mapCategories,
  namesIn,
  oneOf,
  rulesByCategory,
  wordsOf,
} from '../grammar.js';
import { consult, tooMany } from '../prolog.js';
import { checkGivenStars, starRules } from './stars.js';
import { subscripted } from './subscripts.js';

interface Substitute {
  readonly terminal: string;
  readonly exponent: number;
}

type SubstitutesOf = (name: string) => readonly Substitute[];

const symbolOf = ({ terminal, exponent }: Substitute): string => `${terminal}^${exponent}`;

/** Steps 2 and 3. */
async function followStars(rules: readonly Rule[], limits: Limits): Promise<SubstitutesOf> {
  const facts = [...rulesByCategory({ rules })].flatMap(([parent, own]) => [
    term('rewritten', parent),
    ...distinct(own.map((rule) => headOf(rule).name)).map((child) => term('starred', parent, child)),
  ]);
  const table = new Map<string, Substitute[]>();
  await consult(
    'chains',
    facts,
    limits,
    'following the stars',
  )(term('list_substitutes'), (answer) => {
    const parent = textOf(argument(answer, 0));
    const substitute = { terminal: textOf(argument(answer, 1)), exponent: integerOf(argument(answer, 2)) };
    if (!table.get(parent)?.push(substitute)) table.set(parent, [substitute]);
  });
  return (name) => table.get(name) ?? [{ terminal: name, exponent: 0 }];
}

/** Step 4: a rule for each substitute of the starred category. */
function intermediateRules(rule: Rule, substitutesOf: SubstitutesOf): Rule[] {
  return substitutesOf(headOf(rule).name).map((head) => ({
    left: symbolOf({ ...head, exponent: head.exponent + 1 }),
    right: mapCategories(rule.right, ({ name, starred }) =>
      oneOf((starred ? [head] : substitutesOf(name)).map(symbolOf), { starred }),
    ),
  }));
}

/** Steps 5 to 7. Each dependent gets the coefficient that would undo the splicing. */
async function spliced({ rules }: Grammar, tops: readonly string[], limits: Limits): Promise<Rule[]> {
  const withoutExponent = (symbol: string): string => symbol.replace(/\^\d+$/, '');
  const elements: { element: Element; rule: Rule }[] = [];
  const facts = rules.map((rule) => {
    const place = rule.right.indexOf(headOf(rule));
    const numbered = (side: Sequence): Term =>
      list(
        mapCategories(side, ({ name }) => oneOf([withoutExponent(name)])).map((element) =>
          integer(elements.push({ element, rule }) - 1),
        ),
      );
    const [before, after] = [rule.right.slice(0, place), rule.right.slice(place + 1)];
    return term('intermediate', rule.left, numbered(before), headOf(rule).name, numbered(after));
  });
  const ask = consult('chains', facts, limits, 'splicing the rules');
  const result: Rule[] = [];
  for (const top of tops) {
    await ask(term('list_spliced', top), (answer) => {
      const [before = [], after = []] = [0, 1].map((side) =>
        itemsOf(argument(answer, side)).flatMap((number) => elements[integerOf(number)] ?? []),
      );
      const exponentOf = ({ rule }: { rule: Rule }): number => Number(rule.left.split('^').at(-1));
      const exponents = distinct([...before, ...after].map(exponentOf)).sort((a, b) => a - b);
      const dependents = (side: typeof elements): Sequence =>
        side.map((part) => ({ ...part.element, coefficient: exponents.indexOf(exponentOf(part)) + 1 }));
      result.push({ left: withoutExponent(top), right: [...dependents(before), GOVERNOR, ...dependents(after)] });
      if (result.length > limits.results) throw tooMany('dependency rules', limits);
    });
  }
  return result;
}

/** The governors that share a phrase with others, and match no single category under it either. */
function mismatchesOf(augmented: Grammar, roots: readonly string[], substitutesOf: SubstitutesOf): string[] {
  const rulesOf = rulesByCategory(augmented);
  const isMatched = (name: string, terminal: string): boolean => {
    if (substitutesOf(name).length === 1) return true;
    const leading = (rulesOf.get(name) ?? []).filter((rule) =>
      substitutesOf(headOf(rule).name).some((substitute) => substitute.terminal === terminal),
    );
    return leading.every((rule) => rule.right.length === 1 && isMatched(headOf(rule).name, terminal));
  };
  return roots.flatMap((root) => {
    const governors = substitutesOf(root).map(({ terminal }) => terminal);
    if (governors.every((governor) => isMatched(root, governor))) return [];
    return [`${root} of the SPG is the union of ${listed(governors, 'and')} of the DG`];
  });
}

export async function dependencyGrammarOf(grammar: Grammar, limits: Limits): Promise<Conversion> {
  checkNonErasing(grammar);
  checkGivenStars(grammar);
  await checkFiniteDegree(grammar, limits);
  const { rules: starred, chosen } = await starRules(grammar, limits);
  await checkEnding(grammar, limits);
  const { rules, originals, roots } = subscripted({ ...grammar, rules: conflated(starred) }, limits);
  const substitutesOf = await followStars(rules, limits);
  const symbolsOf = (name: string): string[] => substitutesOf(name).map(symbolOf);
  const augmented: Grammar = { ...grammar, rules };
  const intermediate: Grammar = {
    ...grammar,
    axioms: grammar.axioms.flatMap(symbolsOf),
    rules: rules.flatMap((rule) => intermediateRules(rule, substitutesOf)),
  };
  const dependencies: Grammar = {
    kind: 'dg',
    axioms: grammar.axioms.flatMap((axiom) => substitutesOf(axiom).map(({ terminal }) => terminal)),
    rules: await spliced(intermediate, roots.flatMap(symbolsOf), limits),
    words: new Map(),
  };
  const words = new Map(namesIn(dependencies).map((name) => [name, wordsOf(grammar, originals.get(name) ?? name)]));
  const symbols = [...originals].flatMap(([name, phrase]) =>
    substitutesOf(name).map((substitute) => [symbolOf(substitute), { phrase, governor: substitute.terminal }] as const),
  );
  const rulesOf = rulesByCategory(dependencies);
  const byLevel = [...levelsOf(dependencies).keys()].flatMap((name) => rulesOf.get(name) ?? []);
  return {
    augmented,
    intermediate,
    chosen,
    result: { ...dependencies, rules: byLevel, words },
    symbols: new Map(symbols),
    substitutes: new Map(rules.map(({ left }) => [left, symbolsOf(left)])),
    mismatches: mismatchesOf(augmented, roots, substitutesOf),
  };
}
