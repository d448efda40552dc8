// Phrase structure grammars (SPG) and dependency grammars (DG) as plain data.
import type { Diagnostic } from '../../text/errors.js';
import type { Span } from '../../text/source.js';
import type { Kind } from './types.js';

export type { Kind };

interface Written {
  readonly coefficient?: number | undefined;
  readonly at?: Span | undefined;
}

export interface Category extends Written {
  readonly type: 'category';
  readonly name: string;
  readonly starred?: boolean | undefined;
  /** Written as S', so never starred. */
  readonly dummy?: boolean | undefined;
  readonly exponent?: number | undefined;
}

/** `[a | b]` if optional, or else `{a | b}`. */
export interface Group extends Written {
  readonly type: 'group';
  readonly optional: boolean;
  readonly choices: readonly Sequence[];
  readonly starred?: boolean | undefined;
  /** `[a | b]...`, any number of times. Such a group is optional, and none of its choices can be empty. */
  readonly repeated?: boolean | undefined;
  /** Repeated in place of a recursive rule, whose nesting P-trees keep. */
  readonly adjoined?: boolean | undefined;
}

/** The `*` of a dependency rule. */
export interface Governor extends Written {
  readonly type: 'governor';
}

export type Element = Category | Group | Governor;
export type Sequence = readonly Element[];

export interface Rule {
  readonly left: string;
  readonly right: Sequence;
  readonly exponent?: number | undefined;
  readonly at?: Span | undefined;
}

export interface Grammar {
  readonly kind: Kind;
  readonly axioms: readonly string[];
  readonly rules: readonly Rule[];
  readonly words: ReadonlyMap<string, readonly string[]>;
  /** Names without a rule that stood for all their subscripted variants, as A does for A_1 and A_2. */
  readonly families?: ReadonlyMap<string, readonly string[]>;
}

/** What both methods give. The intermediate rules hold both analyses, so they also convert trees. */
export interface Conversion {
  readonly augmented: Grammar;
  readonly result: Grammar;
  /** The intermediate rule list. Every rule has one starred category. */
  readonly intermediate: Grammar;
  /** What each intermediate symbol is called in the SPG and in the DG. */
  readonly symbols: ReadonlyMap<string, { readonly phrase: string; readonly governor: string }>;
  /** The table of substitutes. */
  readonly substitutes: ReadonlyMap<string, readonly string[]>;
  /** The rules whose stars or coefficients were left to the policy, as it completed them. */
  readonly chosen: readonly Rule[];
  /** Why the correspondence is not substantive. Empty if it is. */
  readonly mismatches: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

export const GOVERNOR: Governor = { type: 'governor' };
export const category = (name: string): Category => ({ type: 'category', name });
export const distinct = <Item>(items: Iterable<Item>): Item[] => [...new Set(items)];

export function groupedBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** Works once for each object. */
export function remembered<Key extends object, Result>(work: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => (results.has(key) ? results : results.set(key, work(key))).get(key) as Result;
}

export const rulesByCategory = ({ rules }: Pick<Grammar, 'rules'>): Map<string, Rule[]> =>
  groupedBy(rules, ({ left }) => left);

/** A name without its subscript. */
export const baseOf = (name: string): string => name.replace(/(?:_\d+)+$/, '');

/** One category, or a choice among several. */
export function oneOf(names: readonly string[], marks: Partial<Category> = {}): Category | Group {
  const categories = distinct(names).map((name): Category => ({ ...marks, type: 'category', name }));
  if (categories.length === 1) return categories[0] as Category;
  const choices = categories.map((choice) => [{ ...choice, coefficient: undefined }]);
  return { type: 'group', optional: false, choices, coefficient: marks.coefficient, at: marks.at };
}

/** Every element, at any depth. */
export function elementsIn(sequence: Sequence): Element[] {
  const all: Element[] = [];
  const visit = (element: Element): void => {
    all.push(element);
    if (element.type === 'group') for (const choice of element.choices) choice.forEach(visit);
  };
  sequence.forEach(visit);
  return all;
}

export function categoriesIn(sequence: Sequence): Category[] {
  return elementsIn(sequence).filter((element) => element.type === 'category');
}

const namesInChoices = remembered((choices: readonly Sequence[]): string[] => distinct(choices.flatMap(namesUsedIn)));

function namesUsedIn(sequence: Sequence): string[] {
  return sequence.flatMap((element) =>
    element.type === 'group' ? namesInChoices(element.choices) : element.type === 'category' ? element.name : [],
  );
}

export function namesIn({ axioms, rules }: Pick<Grammar, 'axioms' | 'rules'>): string[] {
  const used = namesInChoices(rules.map(({ right }) => right));
  return distinct([...rules.map(({ left }) => left), ...used, ...axioms]);
}

/** The categories that take words. */
export function terminalsOf(grammar: Grammar): string[] {
  const rules = rulesByCategory(grammar);
  return namesIn(grammar).filter((name) => grammar.kind === 'dg' || !rules.has(name));
}

export const canBeEmpty = (sequence: Sequence): boolean =>
  sequence.every((element) => element.type === 'group' && (element.optional || element.choices.some(canBeEmpty)));

/** The choices of a sequence that is nothing but braces; or else the sequence itself. */
export function choicesOf(sequence: Sequence): readonly Sequence[] {
  const [only] = sequence;
  return sequence.length === 1 && only?.type === 'group' && !only.optional && !only.starred ? only.choices : [sequence];
}

/** Groups that shared their choices still do, in all the sequences that go through one `mapped`. */
export function mapCategories(
  sequence: Sequence,
  replace: (found: Category) => Element,
  mapped?: Map<readonly Sequence[], readonly Sequence[]>,
): Sequence {
  return sequence.map((element) => {
    if (element.type === 'governor') return element;
    if (element.type === 'category') return replace(element);
    const choices =
      mapped?.get(element.choices) ??
      element.choices.flatMap((choice) => choicesOf(mapCategories(choice, replace, mapped)));
    mapped?.set(element.choices, choices);
    return { ...element, choices };
  });
}

export const isStarred = (element: Element): boolean => element.type !== 'governor' && element.starred === true;

export const hasStar = (element: Element): boolean => elementsIn([element]).some(isStarred);

/** The starred category of a rule that has been starred. */
export const headOf = ({ right }: Rule): Category => right.find(isStarred) as Category;

/** A subscripted category with no words of its own has those of the plain one. */
export function wordsOf({ words }: Grammar, name: string): readonly string[] {
  return words.get(name) ?? words.get(baseOf(name)) ?? [];
}

export const wordSetOf = (grammar: Grammar, name: string): string => wordsOf(grammar, name).toSorted().join(' ');

/** How many rules lie between an axiom and each category that can be reached, nearest first. */
export function levelsOf(grammar: Grammar): Map<string, number> {
  const rules = rulesByCategory(grammar);
  const levels = new Map(grammar.axioms.map((axiom) => [axiom, 0]));
  for (const [parent, level] of levels) {
    for (const name of (rules.get(parent) ?? []).flatMap(({ right }) => namesUsedIn(right)))
      if (!levels.has(name)) levels.set(name, level + 1);
  }
  return levels;
}

/** Takes the first of `spell(1)`, `spell(2)`, … that is free. */
export function freshName(taken: Set<string>, spell: (attempt: number) => string): string {
  let attempt = 1;
  while (taken.has(spell(attempt))) attempt++;
  taken.add(spell(attempt));
  return spell(attempt);
}
