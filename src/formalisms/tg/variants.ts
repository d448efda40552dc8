// A transformation with each of its optional terms either present or absent, and the inverse of that.
import { inputError } from '../../text/errors.js';
import { type Name } from './expressions.js';
import {
  type Condition,
  type Piece,
  type Transformation,
  equalTerms,
  isBoundary,
  isStretch,
} from './transformation.js';

/** A term that matches one node. */
export interface NodeTerm {
  readonly term: number;
  /** Whether an X comes before it. */
  readonly open: boolean;
  readonly choices: readonly Name[];
  readonly change: readonly Piece[];
}

export interface Variant {
  /** The case of the transformation that it comes from. */
  readonly source: Transformation;
  readonly terms: readonly NodeTerm[];
  readonly openEnd: boolean;
  readonly conditions: readonly Condition[];
}

const MAX_OPTIONAL_TERMS = 10;

function variantOf(rule: Transformation, absent: ReadonlySet<number>): Variant[] {
  const { index, equalities } = rule;
  if (equalities.some(([left, right]) => absent.has(left) !== absent.has(right))) return [];
  if (rule.conditions.some(({ term, negated }) => absent.has(term) && !negated)) return [];
  const changes = rule.change.map((pieces) => pieces.filter(({ term }) => term === undefined || !absent.has(term)));
  const present = [...index.keys()].filter((term) => !absent.has(term));
  if (present.every((term) => isStretch(index[term]))) return [];
  const isNode = (term: number | undefined): term is number => term !== undefined && !isStretch(index[term]);
  // What replaces an absent term has no node to hang from, so it joins a neighbour.
  const placed = new Map<number, Piece[]>(present.map((term) => [term, []]));
  for (const [term, pieces] of changes.entries()) {
    const host = [present.filter((each) => each <= term).at(-1), present.find((each) => each > term)].find(isNode);
    if (isStretch(index[term]) || pieces.length === 0) continue;
    if (host === undefined) {
      const message = `when this term is absent, ${rule.name} has nowhere to attach what replaces it`;
      throw inputError(message, 'Put a term other than X beside it.', index[term]?.at);
    }
    placed.get(host)?.push(...pieces);
  }
  const terms = present.flatMap((term, place): NodeTerm[] => {
    const open = isStretch(index[present[place - 1] ?? -1]);
    return isNode(term) ? [{ term, open, choices: index[term]?.choices ?? [], change: placed.get(term) ?? [] }] : [];
  });
  const conditions = rule.conditions.filter(({ term }) => !absent.has(term));
  return [{ source: rule, terms, openEnd: !isNode(present.at(-1)), conditions }];
}

export function variantsOf(rule: Transformation): Variant[] {
  const optional = [...rule.index.keys()].filter((term) => rule.index[term]?.optional);
  if (optional.length > MAX_OPTIONAL_TERMS)
    throw inputError(`${rule.name} has more than ${MAX_OPTIONAL_TERMS} optional terms`, 'Use X for some.', rule.at);
  const subsets = optional.reduce<number[][]>((sets, term) => sets.flatMap((set) => [set, [...set, term]]), [[]]);
  return subsets.flatMap((absent) => variantOf(rule, new Set(absent)));
}

/** A term of an inverse index. One that repeats an earlier term has the same words. */
export interface InverseTerm {
  /** Empty for X. */
  readonly choices: readonly string[];
  readonly repeats?: number | undefined;
}

/** The number of a term of the inverse index, from 0, or the morphemes of which one is put back. */
export type Restored = number | readonly string[];

export interface Inverse {
  readonly index: readonly InverseTerm[];
  /** One part for a singulary rule. A binary rule has three: before, within and after the embedded clause. */
  readonly parts: readonly (readonly Restored[])[];
}

export const textsOf = (names: readonly Name[]): string[] => [...new Set(names.map(({ text }) => text))];

/** The inverse index is what the change leaves, and the inverse change spells the index out again. */
export function inverseOf({ source: rule, terms, openEnd }: Variant): Inverse {
  const index: InverseTerm[] = [];
  const found = new Map<number, number>();
  const leaderOf = (term: number): number => equalTerms(rule, term)[0] ?? term;
  const stretch = (): number => index.push({ choices: [] }) - 1;
  const stretches = terms.map(({ open, change }) => {
    const before = open ? [stretch()] : [];
    for (const { term, name } of change) {
      const repeats = term === undefined ? undefined : found.get(leaderOf(term));
      if (term !== undefined && repeats === undefined) found.set(leaderOf(term), index.length);
      index.push({ choices: term === undefined ? [name.text] : textsOf(rule.index[term]?.choices ?? []), repeats });
    }
    return before;
  });
  const parts: Restored[][] = [[]];
  for (const [place, { term, choices }] of terms.entries()) {
    parts.at(-1)?.push(...(stretches[place] ?? []));
    if (isBoundary(rule.index[term])) parts.push([]);
    else parts.at(-1)?.push(found.get(leaderOf(term)) ?? textsOf(choices));
  }
  if (openEnd) parts.at(-1)?.push(stretch());
  return { index, parts };
}
