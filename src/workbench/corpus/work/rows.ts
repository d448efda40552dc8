// A sentence or a hit, as the page lists and draws it.
import type { Found } from '../../../corpus/query/matches.js';
import { type TreeView, constituentView, xbarView } from '../../../corpus/query/tree-views.js';
import type { SearchedSentence } from '../../../corpus/readers.js';
import { FlatTree } from '../../../formats/flat/tree.js';
import type { Leaf } from '../../../formats/leaves.js';
import type { Constituent } from '../../../formats/penn/constituent.js';
import type { Tree } from '../../../tree/tree.js';

export type Reading = Tree | Constituent;

export interface Row {
  readonly file: string;
  readonly line: number;
  readonly id: string | undefined;
  /** Counts from 1, in a sentence that has several. */
  readonly reading: number | undefined;
  /** Without a hit, all the words are in the middle. */
  readonly words: readonly [left: string, middle: string, right: string];
  readonly hit: (Found & { readonly label: string }) | undefined;
  /** The very `Reading` that was searched, so the places fit. As JSON it takes far less room. */
  readonly tree: string;
}

export const isBrackets = (tree: Reading): tree is Constituent => 'children' in tree;

const spoken = (leaves: readonly Leaf[]): string =>
  leaves.flatMap(({ kind, form }) => (kind === 'word' ? form : [])).join(' ');

/** Empty categories and codes are shown only where there is nothing else. */
const wordsOf = (leaves: readonly Leaf[]): string => spoken(leaves) || leaves.map(({ form }) => form).join(' ');

function wordsAround(view: TreeView, { start }: Found): Row['words'] {
  const { leaves } = view;
  const [from, to] = view.spanAt(start);
  return [spoken(leaves.slice(0, from)), wordsOf(leaves.slice(from, to)), spoken(leaves.slice(to))];
}

/** A row for each of the hits in one reading, or with none given, a row for the reading. */
export function rowsOf(sentence: SearchedSentence<unknown>, index: number, hits?: readonly Found[]): Row[] {
  const { at, readings, sources } = sentence;
  const read = readings[index] as Reading;
  const view = isBrackets(read) ? constituentView(FlatTree.of(read), sources?.[index]) : xbarView(read);
  const common = {
    file: at?.line.file ?? '',
    line: at?.line.number ?? 0,
    id: view.id,
    reading: readings.length > 1 ? index + 1 : undefined,
    tree: JSON.stringify(isBrackets(read) ? { label: read.label, children: read.children } : read),
  };
  if (!hits) return [{ ...common, words: ['', wordsOf(view.leaves), ''], hit: undefined }];
  return hits.map((hit) => ({
    ...common,
    words: wordsAround(view, hit),
    hit: { start: hit.start, bindings: hit.bindings, label: view.treebankLabelAt(hit.start) },
  }));
}
