// The base component. A rule with brackets and braces becomes a small network, and is never multiplied out.
import { inputError } from '../../text/errors.js';
import { type Expression, type Name, itemsOf, nameOf } from './expressions.js';

export const START = 'S1';
export const COMP = 'COMP';
export const BOUNDARY = 'SENTB';
export const STRETCH = 'X';

/** A daughter in a rule, with those that may come next. */
export interface Daughter {
  readonly name: Name;
  readonly next: Set<Daughter>;
  last: boolean;
}

export interface PhraseRule {
  readonly mother: Name;
  readonly first: readonly Daughter[];
  readonly daughters: readonly Daughter[];
}

interface Part {
  readonly first: readonly Daughter[];
  readonly last: readonly Daughter[];
  readonly optional: boolean;
}

function alternativesIn(items: readonly Expression[]): Expression[][] {
  const isBar = (item: Expression): boolean => item.type === 'name' && item.text === '|';
  if (!items.some(isBar)) return items.map((item) => [item]);
  const alternatives: Expression[][] = [[]];
  for (const item of items) {
    if (isBar(item)) alternatives.push([]);
    else alternatives.at(-1)?.push(item);
  }
  return alternatives;
}

function partOf(item: Expression, daughters: Daughter[]): Part {
  if (item.type === 'name') {
    const daughter: Daughter = { name: item, next: new Set(), last: false };
    daughters.push(daughter);
    return { first: [daughter], last: [daughter], optional: false };
  }
  if (item.items.length === 0) throw inputError('these brackets are empty', 'Fill them or remove them.', item.at);
  if (item.type === 'list') return { ...sequenceOf(item.items, daughters), optional: true };
  const parts = alternativesIn(item.items).map((alternative) => sequenceOf(alternative, daughters));
  return {
    first: parts.flatMap(({ first }) => first),
    last: parts.flatMap(({ last }) => last),
    optional: parts.some(({ optional }) => optional),
  };
}

function sequenceOf(items: readonly Expression[], daughters: Daughter[]): Part {
  let whole: Part = { first: [], last: [], optional: true };
  for (const item of items) {
    const part = partOf(item, daughters);
    for (const before of whole.last) for (const after of part.first) before.next.add(after);
    whole = {
      first: whole.optional ? [...whole.first, ...part.first] : whole.first,
      last: part.optional ? [...whole.last, ...part.last] : part.last,
      optional: whole.optional && part.optional,
    };
  }
  return whole;
}

/** A phrase is never empty, even if every daughter is in brackets. */
export function readPhraseRule(expression: Expression): PhraseRule {
  const wanted = 'a rule as (MOTHER DAUGHTER...)';
  const [head, ...items] = itemsOf(expression, wanted);
  if (!head || items.length === 0) throw inputError('this rule has no daughters', `Write ${wanted}.`, expression.at);
  const daughters: Daughter[] = [];
  const { first, last } = sequenceOf(items, daughters);
  for (const daughter of last) daughter.last = true;
  return { mother: nameOf(head, wanted), first, daughters };
}

/** Gives the rules that can expand a name: those of its category that have its features. Equal names share one list. */
export function expansionsIn(rules: readonly PhraseRule[]): (name: Pick<Name, 'text' | 'features'>) => PhraseRule[] {
  const byCategory = new Map<string, PhraseRule[]>(rules.map(({ mother }) => [mother.text, []]));
  for (const rule of rules) byCategory.get(rule.mother.text)?.push(rule);
  const known = new Map<string, PhraseRule[]>();
  return ({ text, features }) => {
    const key = [text, ...features].join(' ');
    const fits = ({ mother }: PhraseRule): boolean => features.every((each) => mother.features.includes(each));
    const found = known.get(key) ?? byCategory.get(text)?.filter(fits) ?? [];
    known.set(key, found);
    return found;
  };
}

function reachedFrom(start: string, step: (symbol: string) => readonly string[]): Set<string> {
  const reached = new Set([start]);
  for (const symbol of reached) for (const next of step(symbol)) reached.add(next);
  return reached;
}

function checkSymbols({ mother, daughters }: PhraseRule): void {
  const builtIn = `The rule ${COMP} -> ${BOUNDARY} ${START} ${BOUNDARY} is built in, and is the only way to embed.`;
  if (mother.text === COMP || mother.text === BOUNDARY)
    throw inputError(`the base may not expand ${mother.text}`, `${builtIn} Remove this rule.`, mother.at);
  for (const name of [mother, ...daughters.map((daughter) => daughter.name)]) {
    if (name.text === STRETCH) throw inputError('X stands for any stretch of a tree', 'Choose another name.', name.at);
    if (name !== mother && (name.text === START || name.text === BOUNDARY))
      throw inputError(`${name.text} may not be a daughter in the base`, `${builtIn} Write ${COMP} here.`, name.at);
  }
}

export function checkBase(rules: readonly PhraseRule[]): void {
  rules.forEach(checkSymbols);
  const categories = new Set(rules.map(({ mother }) => mother.text));
  const reach = (pick: (rule: PhraseRule) => readonly Daughter[]): ((start: string) => Set<string>) => {
    const steps = new Map<string, string[]>([...categories].map((category) => [category, []]));
    for (const rule of rules) steps.get(rule.mother.text)?.push(...pick(rule).map(({ name }) => name.text));
    return (start) => reachedFrom(start, (symbol) => steps.get(symbol) ?? []);
  };
  const onlyDaughters = ({ first }: PhraseRule): Daughter[] => first.filter(({ last }) => last);
  const [below, aloneBelow] = [reach(({ daughters }) => daughters), reach(onlyDaughters)];
  const follows = (before: Daughter, after: Daughter): boolean => {
    const later = new Set(before.next);
    for (const daughter of later) for (const next of daughter.next) later.add(next);
    return later.has(after);
  };
  for (const rule of rules) {
    const { mother, daughters } = rule;
    const circular = onlyDaughters(rule).find(({ name }) => aloneBelow(name.text).has(mother.text));
    if (circular) {
      const message = `${mother.text} can consist of itself alone, so a sentence would have endless deep structures`;
      throw inputError(message, 'Give it a sister, or remove the rule.', circular.name.at);
    }
    for (const daughter of daughters) {
      const { text, features, at } = daughter.name;
      if (features.length > 0 && !categories.has(text))
        throw inputError(`${text} has no rule that could give it features`, 'Put them on the mother.', at);
      const embeds = (sister: Daughter): boolean =>
        (follows(daughter, sister) || follows(sister, daughter)) && below(sister.name.text).has(COMP);
      if (below(text).has(mother.text) && daughters.some(embeds)) {
        const message = `${mother.text} can repeat with a new ${COMP} each time, so a clause has no bound on its ${COMP}s`;
        throw inputError(message, `Give the inner phrase another name, or let it recur through ${COMP}.`, at);
      }
    }
  }
}

/** The most COMPs that one clause can have. `checkBase` has made sure that there is a most. */
export function mostComps(rules: readonly PhraseRule[]): number {
  const most = new Map([[COMP, 1]]);
  for (let grown = true; grown;) {
    grown = false;
    for (const { mother, daughters } of rules) {
      const onwards = new Map<Daughter, number>();
      for (const daughter of [...daughters].reverse()) {
        const later = Math.max(0, ...[...daughter.next].map((next) => onwards.get(next) ?? 0));
        onwards.set(daughter, later + (most.get(daughter.name.text) ?? 0));
      }
      const count = Math.max(...onwards.values());
      if (count <= (most.get(mother.text) ?? 0)) continue;
      most.set(mother.text, count);
      grown = true;
    }
  }
  return most.get(START) ?? 0;
}
