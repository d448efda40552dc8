// What is computed from a grammar, in the paper's notation.
import { derivedRules, networksOf } from './auxiliary.js';
import { BOUNDARY, COMP, START, STRETCH } from './base.js';
import type { Grammar, Rule } from './grammar.js';
import type { Network, NetworkState } from './network.js';
import type { Listing } from './types.js';
import { type Restored, type Variant, inverseOf } from './variants.js';

const inBrackets = (items: readonly string[]): string => `(${items.join(' ')})`;
const choice = (symbols: readonly string[]): string =>
  symbols.length > 1 ? inBrackets(symbols) : (symbols[0] ?? STRETCH);

function inverseText(rule: Rule, variant: Variant, { categories }: Grammar): string {
  const { index, parts } = inverseOf(variant);
  const terms = index.map(({ choices }) => choice(choices));
  const morphemes = inBrackets(terms.filter((text) => text !== STRETCH && !categories.has(text) && text[0] !== '('));
  const textOf = (piece: Restored): string => (typeof piece === 'number' ? String(piece + 1) : choice(piece));
  const [before = [], within = [], after = []] = parts.map((part) => part.map(textOf));
  const type = rule.repeated ? 'REPEATED' : rule.optional ? 'OPT' : 'OBLIG';
  const middle = rule.binary
    ? ['BINARY', inBrackets(terms), inBrackets([...before, COMP, ...after]), inBrackets(within)]
    : [inBrackets(terms), inBrackets(before), type];
  return inBrackets([...middle, rule.name, morphemes]);
}

/** Endless sequences of daughters are written with extra nodes, such as VP.1, that no tree keeps. */
function rulesOf(category: string, network: Network): string[] {
  if (network.exact) return network.sequences().map((daughters) => inBrackets([category, ...daughters]));
  const states = [...network.states()];
  const nameOf = (state: NetworkState): string =>
    state === network.start ? category : `${category}.${states.indexOf(state)}`;
  return states.flatMap((state) =>
    [...state.next].flatMap(([symbol, next]) => [
      ...(next.final ? [inBrackets([nameOf(state), symbol])] : []),
      ...(next.next.size > 0 ? [inBrackets([nameOf(state), symbol, nameOf(next)])] : []),
    ]),
  );
}

export function listingOf(grammar: Grammar, depth?: number): Listing {
  const all = (networks: ReadonlyMap<string, Network>): string[] =>
    [...networks].flatMap(([category, network]) => rulesOf(category, network));
  const base = new Set(all(networksOf(grammar.base)));
  const isNew = (rule: string): boolean =>
    (!base.has(rule) || /\.\d+[ )]/.test(rule)) && !rule.includes(` ${BOUNDARY}`);
  const { categories, roots } = derivedRules(grammar, depth);
  for (const root of roots) categories.get(START)?.add(root);
  return {
    termtable: [...grammar.termTable].map(inBrackets),
    auxrules: all(categories).filter(isNew),
    inverses: [false, true].flatMap((binary) =>
      grammar.rules
        .filter((rule) => rule.binary === binary)
        .reverse()
        .flatMap((rule) => rule.variants.map((variant) => inverseText(rule, variant, grammar))),
    ),
  };
}
