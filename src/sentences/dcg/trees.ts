// What a DCG has found, as labelled brackets: the term that it built, or its derivation.
import { type Term, operandsOf, subtermsOf } from '../../engine/term.js';
import type { Constituent } from '../../formats/penn/constituent.js';
import { parseLabel } from '../../formats/penn/label.js';
import { type TreeTerm, constituentOf, joined, labelWith, unbound } from '../../formats/prolog/term.js';
import type { Feature } from '../../tree/tree.js';
import { textOf } from './grammar.js';
import type { Spelling } from './words.js';

const hasLetters = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);

/** Nothing if an operator joins structures, as in a logical form. */
function treeTermOf(term: Term, isSpelt: boolean): TreeTerm | undefined {
  if (term.type === 'variable') return unbound;
  const text = textOf(term);
  if (text !== undefined) return { type: 'name', text };
  const inner = subtermsOf(term);
  const isCode = (item: Term): boolean =>
    item.type === 'number' && Number.isInteger(item.value) && item.value >= 32 && item.value <= 0x10ffff;
  if (isSpelt && term.type === 'list' && inner.length > 0 && inner.every(isCode))
    return { type: 'name', text: inner.map((code) => String.fromCodePoint(Number(textOf(code)))).join('') };
  const parts = inner.flatMap((each) => treeTermOf(each, isSpelt) ?? []);
  if (parts.length < inner.length) return undefined;
  if (term.type !== 'compound' || term.name === '[|]') return { type: 'list', items: parts };
  const [first = unbound, second] = parts;
  if (parts.length === 1 && /^[-+]$/.test(term.name)) return joined(undefined, term.name, first);
  if (second && parts.length === 2 && !hasLetters(term.name)) return joined(first, term.name, second);
  return { type: 'compound', name: term.name, args: parts };
}

const leavesOf = (tree: Constituent | string): string[] =>
  typeof tree === 'string' ? [tree] : tree.children.flatMap(leavesOf);
const labelsOf = (tree: Constituent | string): string[] =>
  typeof tree === 'string' ? [] : [parseLabel(tree.label).category, ...tree.children.flatMap(labelsOf)];

/** A tree may hold the stem of a word. */
function isFormOf(leaf: string, word: string): boolean {
  const [stem, form] = [leaf.toLowerCase(), word.toLowerCase()];
  return stem === form || (stem.length >= 3 && form.startsWith(stem.slice(0, Math.max(3, stem.length - 1))));
}

/** The indices of the leaves that are the words, if all are there in their order. */
function spokenLeaves(leaves: readonly string[], words: readonly string[]): Set<number> | undefined {
  const spoken = new Set<number>();
  let next = 0;
  for (const word of words) {
    const index = leaves.findIndex((leaf, at) => at >= next && isFormOf(leaf, word));
    if (index < 0 && hasLetters(word)) return undefined;
    if (index >= 0) next = index + 1;
    spoken.add(index);
  }
  return spoken;
}

const silentWord = /^(?:t|e|trace|gap|pro|\*.*)$/i;

/** In `np(sg, n(owl))` and `n(owl, sg)`, the name that is no word of the sentence is a feature. */
function withFeatures(root: Constituent, spoken: ReadonlySet<number>): Constituent {
  let count = 0;
  const rebuilt = ({ label, children }: Constituent): Constituent => {
    const parts = children.map((child) =>
      typeof child === 'string'
        ? { child, isKept: spoken.has(count++) || silentWord.test(child) }
        : { child: rebuilt(child), isKept: true },
    );
    if (!parts.some(({ isKept }) => isKept)) return { label, children };
    const features = parts.flatMap(({ child, isKept }) => (isKept ? [] : [{ name: child as string }]));
    return {
      label: labelWith(label, features),
      children: parts.flatMap(({ child, isKept }) => (isKept ? [child] : [])),
    };
  };
  return rebuilt(root);
}

function wordsIn(texts: readonly string[], isSpelt: boolean): string[] {
  return isSpelt ? (texts.join('').match(/\S+/g) ?? []) : [...texts];
}

/**
 * A term is a tree if its leaves are the words of the sentence, or if most of its functors are categories.
 * Without `isCategory`, any term of the right form is one.
 */
export function builtTree(
  term: Term,
  { texts, isSpelt }: Spelling,
  isCategory?: (name: string) => boolean,
): Constituent | undefined {
  const treeTerm = treeTermOf(term, isSpelt);
  const tree = treeTerm && constituentOf(treeTerm);
  if (!tree) return undefined;
  const [leaves, words] = [leavesOf(tree), wordsIn(texts, isSpelt)];
  const spoken = spokenLeaves(leaves, words);
  if (spoken && words.some(hasLetters)) return withFeatures(tree, spoken);
  if (!isCategory) return tree;
  const labels = labelsOf(tree);
  const kinds = [...new Set(labels)];
  // The predicates of a logical form are the words themselves, and `man` or `do` is a tag in some treebank.
  const isWord = (label: string): boolean =>
    label.length > 1 && words.some((word) => word.toLowerCase().replace(/e?s$/, '') === label.replace(/e?s$/, ''));
  const share = kinds.filter((label) => isCategory(label) && !isWord(label)).length / kinds.length;
  const hasStructure =
    labels.length > 1 ||
    (term.type === 'compound' && leaves.some((leaf) => words.some((word) => isFormOf(leaf, word))));
  return hasStructure && (share > 0.5 || (share === 0.5 && isCategory(labels[0] ?? ''))) ? tree : undefined;
}

function featureOf(term: Term): Feature[] {
  const [name, value] = operandsOf(term, ':') ?? [];
  const part =
    name && value ? treeTermOf({ type: 'compound', name: '=', args: [name, value] }, false) : treeTermOf(term, false);
  return part?.type === 'feature' ? [part.feature] : part?.type === 'name' ? [{ name: part.text }] : [];
}

/** `span` is a `span/5` of prolog/sentences/dcg_readings.pl. Each word goes to the lowest phrase that took it. */
export function derivationTree(span: Term, { texts, isSpelt }: Spelling): Constituent {
  const position = (left: Term | undefined): number => texts.length - Number(left && textOf(left));
  let next = 0;
  const wordsUpTo = (end: number): string[] => wordsIn(texts.slice(next, (next = Math.max(next, end))), isSpelt);
  const bracket = (each: Term): Constituent => {
    const [name, features, , after, inner] = subtermsOf(each) as [Term, Term, Term, Term, Term];
    const parts = subtermsOf(inner).flatMap((child) => {
      const [before, phrase] = [wordsUpTo(position(subtermsOf(child)[2])), bracket(child)];
      // Among characters, a phrase without words is the space between two.
      return isSpelt && phrase.children.length === 0 ? before : [...before, phrase];
    });
    const children = [...parts, ...wordsUpTo(position(after))];
    const isNoWord = (feature: Feature): boolean => 'value' in feature || !texts.includes(feature.name);
    const own = isSpelt ? [] : subtermsOf(features).flatMap(featureOf).filter(isNoWord);
    return { label: labelWith((textOf(name) ?? '').replace(/^\w+:/, ''), own), children };
  };
  return bracket(span);
}
