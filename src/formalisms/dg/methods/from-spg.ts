// Method 1: from a phrase structure grammar to a dependency grammar.
import { argument, integerOf, itemsOf, textOf } from '../../../engine/natives.js';
import { integer, list, term, type Term } from '../../../engine/term.js';
import { XbarError } from '../../../text/errors.js';
import type { Limits } from '../../../text/limits.js';
import { listed } from '../../../text/wording.js';
import { checkSize, sizeOf } from './size.js';
import { checkEnding, checkFiniteDegree, checkNonErasing } from './conditions.js';
import { conflated } from '../conflate.js';
import {
  type Category,
  type Conversion,
  type Element,
  GOVERNOR,
  type Grammar,
  type Rule,
  type Sequence,
  distinct,
  groupedBy,
  headOf,
  isStarred,
  levelsOf,
  mapCategories,
  namesIn,
  oneOf,
  rulesByCategory,
  wordsOf,
} from '../grammar.js';
import { FEWER_RULES, consult, tooMany } from '../prolog.js';
import { REPEAT_FLAG, adjunctWarnings, movedWarning } from './adjuncts.js';
import { type Unwound, unwound, withAdjuncts } from './repetition.js';
import { canBeStarred, checkGivenStars, checkOwnStars, starRules } from './stars.js';
import { type Subscripted, subscripted } from './subscripts.js';

interface Substitute {
  readonly terminal: string;
  readonly exponent: number;
}

interface Starred extends Pick<Conversion, 'chosen' | 'warnings'> {
  readonly rules: readonly Rule[];
  /** Whether any recursion became repetition. */
  readonly isRewritten: boolean;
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

/** Puts a choice of names in place of each category. The copies of a rule share what comes of its elements. */
function substitution(namesFor: (name: string) => readonly string[]): (element: Element) => Element {
  const choices = new Map<string, Element>();
  const choiceFor = ({ name }: Category): Element =>
    (choices.has(name) ? choices : choices.set(name, oneOf(namesFor(name)))).get(name) as Element;
  const mapped = new Map<readonly Sequence[], readonly Sequence[]>();
  return (element) => mapCategories([element], choiceFor, mapped)[0] as Element;
}

/** Step 4: a rule for each substitute of the starred category. Its other categories are still to be replaced. */
function rulesBySubstitute(rule: Rule, substitutesOf: SubstitutesOf): Rule[] {
  return substitutesOf(headOf(rule).name).map((head) => ({
    left: symbolOf({ ...head, exponent: head.exponent + 1 }),
    right: rule.right.map((element) => (isStarred(element) ? oneOf([symbolOf(head)], { starred: true }) : element)),
  }));
}

/** Steps 5 to 7. Each dependent gets the coefficient that would undo the splicing. */
async function spliced(
  rules: readonly Rule[],
  tops: readonly Substitute[],
  governorOf: (terminal: string) => string,
  dependentFor: (element: Element) => Element,
  limits: Limits,
): Promise<Rule[]> {
  const elements: { element: Element; exponent: number }[] = [];
  const facts = rules.map((rule) => {
    const [place, exponent] = [rule.right.indexOf(headOf(rule)), Number(rule.left.split('^').at(-1))];
    const numbered = (side: Sequence): Term =>
      list(side.map((element) => integer(elements.push({ element: dependentFor(element), exponent }) - 1)));
    const [before, after] = [rule.right.slice(0, place), rule.right.slice(place + 1)];
    return term('intermediate', rule.left, numbered(before), headOf(rule).name, numbered(after));
  });
  const ask = consult('chains', facts, limits, 'splicing the rules');
  const result: Rule[] = [];
  let size = 0;
  for (const top of tops) {
    await ask(term('list_spliced', symbolOf(top)), (answer) => {
      const [before = [], after = []] = [0, 1].map((side) =>
        itemsOf(argument(answer, side)).flatMap((number) => elements[integerOf(number)] ?? []),
      );
      const exponents = distinct([...before, ...after].map(({ exponent }) => exponent)).sort((a, b) => a - b);
      const dependents = (side: typeof elements): Sequence =>
        side.map(({ element, exponent }) => ({ ...element, coefficient: exponents.indexOf(exponent) + 1 }));
      const right = [...dependents(before), GOVERNOR, ...dependents(after)];
      if (result.push({ left: governorOf(top.terminal), right }) > limits.results)
        throw tooMany('dependency rules', limits, FEWER_RULES);
      checkSize((size += sizeOf(right)), limits);
    });
  }
  return result;
}

/** The variants of a terminal category that govern the same phrase always occur together, so one can serve for all. */
function sharedGovernors({ roots, originals }: Subscripted, substitutesOf: SubstitutesOf): Map<string, string> {
  const shared = new Map<string, string>();
  for (const root of roots) {
    const terminals = substitutesOf(root).map(({ terminal }) => terminal);
    for (const [original = '', variants] of groupedBy(terminals, (terminal) => originals.get(terminal)))
      for (const variant of variants)
        shared.set(variant, variants.includes(original) ? original : (variants[0] as string));
  }
  return shared;
}

/** The governors that share a phrase with others, and match no single category under it either. */
function mismatchesOf(
  augmented: Grammar,
  roots: readonly string[],
  substitutesOf: SubstitutesOf,
  governorsOf: (name: string) => string[],
): string[] {
  const rulesOf = rulesByCategory(augmented);
  const isMatched = (name: string, terminal: string): boolean => {
    if (substitutesOf(name).length === 1) return true;
    const leading = (rulesOf.get(name) ?? []).filter((rule) =>
      substitutesOf(headOf(rule).name).some((substitute) => substitute.terminal === terminal),
    );
    return leading.every((rule) => rule.right.length === 1 && isMatched(headOf(rule).name, terminal));
  };
  return roots.flatMap((root) => {
    const governors = governorsOf(root);
    if (governors.length === 1 || substitutesOf(root).every(({ terminal }) => isMatched(root, terminal))) return [];
    return [`${root} of the SPG is the union of ${listed(governors, 'and')} of the DG`];
  });
}

/** Governors change only if the stars can be placed in no other way. */
async function rewritten(grammar: Grammar, limits: Limits): Promise<Unwound> {
  await checkEnding(grammar, limits);
  const faithful = unwound(grammar, false, limits);
  return (await canBeStarred(faithful.core, limits)) ? faithful : unwound(grammar, true, limits);
}

/** Step 1, before the subscripts. */
async function starred(grammar: Grammar, repeatsAdjuncts: boolean, limits: Limits): Promise<Starred> {
  const { core, adjuncts, moved } = repeatsAdjuncts
    ? await rewritten(grammar, limits)
    : { core: grammar, adjuncts: new Map(), moved: [] };
  const isRewritten = core !== grammar;
  checkOwnStars(core);
  await checkFiniteDegree(core, limits);
  const { rules, chosen } = await starRules(core, limits, isRewritten);
  if (!repeatsAdjuncts) await checkEnding(grammar, limits);
  return {
    rules: withAdjuncts(conflated(rules), { adjuncts }),
    chosen: withAdjuncts(chosen, { adjuncts }),
    warnings: [...moved.map(movedWarning), ...adjunctWarnings(core, chosen, repeatsAdjuncts)],
    isRewritten,
  };
}

/** A refusal names the flag if the flag would overcome it. */
async function withRemedy(error: unknown, grammar: Grammar, limits: Limits): Promise<unknown> {
  if (!(error instanceof XbarError) || error.kind !== 'input') return error;
  try {
    await starred(grammar, true, limits);
  } catch (other) {
    if (!(other instanceof XbarError)) throw other;
    if (other.kind === 'input') return error;
  }
  const hint = `${error.hint} Or give ${REPEAT_FLAG}, which rewrites the recursion as repetition.`;
  return new XbarError(error.kind, error.message, hint, error.location);
}

export async function dependencyGrammarOf(
  grammar: Grammar,
  repeatsAdjuncts: boolean,
  limits: Limits,
): Promise<Conversion> {
  checkNonErasing(grammar);
  checkGivenStars(grammar);
  const { isRewritten, chosen, warnings, ...stars } = await starred(grammar, repeatsAdjuncts, limits).catch(
    async (error: unknown) => {
      throw repeatsAdjuncts ? error : await withRemedy(error, grammar, limits);
    },
  );
  const variants = subscripted({ ...grammar, ...stars }, limits);
  const { rules, originals, roots } = variants;
  const substitutesOf = await followStars(rules, limits);
  const shared = isRewritten ? sharedGovernors(variants, substitutesOf) : undefined;
  const governorOf = (terminal: string): string => shared?.get(terminal) ?? terminal;
  const governorsOf = (name: string): string[] =>
    distinct(substitutesOf(name).map(({ terminal }) => governorOf(terminal)));
  const symbolsOf = (name: string): string[] => substitutesOf(name).map(symbolOf);
  const augmented: Grammar = { ...grammar, rules };
  const bySubstitute = rules.flatMap((rule) => rulesBySubstitute(rule, substitutesOf));
  const symbolsFor = substitution(symbolsOf);
  const intermediate: Grammar = {
    ...grammar,
    axioms: grammar.axioms.flatMap(symbolsOf),
    rules: bySubstitute.map(({ left, right }) => ({
      left,
      right: right.map((element) => (isStarred(element) ? element : symbolsFor(element))),
    })),
  };
  const dependencies: Grammar = {
    kind: 'dg',
    axioms: grammar.axioms.flatMap(governorsOf),
    rules: await spliced(bySubstitute, roots.flatMap(substitutesOf), governorOf, substitution(governorsOf), limits),
    words: new Map(),
  };
  const words = new Map(namesIn(dependencies).map((name) => [name, wordsOf(grammar, originals.get(name) ?? name)]));
  const symbols = [...originals].flatMap(([name, phrase]) =>
    substitutesOf(name).map((each) => [symbolOf(each), { phrase, governor: governorOf(each.terminal) }] as const),
  );
  const rulesOf = rulesByCategory(dependencies);
  const byLevel = [...levelsOf(dependencies).keys()].flatMap((name) => rulesOf.get(name) ?? []);
  return {
    augmented,
    intermediate,
    chosen,
    warnings,
    result: { ...dependencies, rules: byLevel, words },
    symbols: new Map(symbols),
    substitutes: new Map(rules.map(({ left }) => [left, symbolsOf(left)])),
    mismatches: mismatchesOf(augmented, roots, substitutesOf, governorsOf),
  };
}
