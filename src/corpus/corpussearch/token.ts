// A tree as CorpusSearch sees it: a "token" in a wrapper, with a root, an ID, and nodes that are ignored.
import { LabelCache, type Labels } from '../../formats/flat/labels.js';
import { FlatTree, NO_PLACE } from '../../formats/flat/tree.js';
import type { LabelTest } from '../query/form.js';
import type { LabelList } from './query-file/label-list.js';
import type { Scope } from './query-file/syntax.js';

/** A tree that has no unlabelled bracket round it gets one, which moves each place up by one. */
export function wrapped(tree: FlatTree): FlatTree {
  if (tree.label === '') return tree;
  const { table, labels, parents, lasts, size } = tree;
  const moved = (first: number, places: Int32Array): Int32Array =>
    Int32Array.from([first, ...places.map((place) => place + 1)]);
  return new FlatTree(
    table,
    Int32Array.from([table.numberOf('', false), ...labels]),
    moved(NO_PLACE, parents),
    moved(size, lasts),
  );
}

/** Whether a place is a tag over one word. */
export const isLeaf = ({ lasts }: FlatTree, place: number): boolean => lasts[place] === place + 1;

export function idPlaceOf(tree: FlatTree): number {
  let place = tree.size - 2;
  while (place > 0 && !(isLeaf(tree, place) && tree.textAt(place) === 'ID')) place--;
  return place > 0 ? place : NO_PLACE;
}

/** The first phrase in the wrapper, or else its first leaf if the last is the ID, or else its last leaf. */
function rootOf(tree: FlatTree): number {
  let last = 0;
  for (let place = tree.firstChild(0); place !== NO_PLACE; place = tree.nextSister((last = place)))
    if ((tree.lasts[place] as number) > place + 1 && tree.textAt(place) !== 'METADATA') return place;
  return tree.textAt(last) === 'ID' ? 1 : last;
}

/** What a test needs to know of a place besides its label. */
const enum Role {
  Wrapper = 1,
  Root = 2,
  OverIgnoredWord = 4,
  Limit = 8,
}

/** A noncharacter, which no label has. */
const SIGN = '\ufdd2';

/** Writes the role of a place into its label, so that a test of labels can see it, and the planner can count them. */
export class RoleMarker {
  private readonly ignored: LabelCache;
  private table: Labels | undefined;
  /** Serves each tree in turn, since a typed array is slow to make. */
  private labels = new Int32Array(0);
  private numbers = new Map<number, number>();

  constructor({ ignoredNodes }: Scope) {
    this.ignored = new LabelCache((text, isWord) => (isWord && ignoredNodes.has(text) ? 2 : 1));
  }

  /** What it gives holds until the next call. */
  marked(tree: FlatTree): FlatTree {
    const { table, size } = tree;
    if (table !== this.table) [this.table, this.numbers] = [table, new Map<number, number>()];
    if (this.labels.length < size) this.labels = new Int32Array(2 * size);
    const labels = this.labels.subarray(0, size);
    const known = this.ignored.tableFor(table);
    const root = rootOf(tree);
    labels.set(tree.labels);
    let rootRoles = Role.Root;
    for (let place = 2; place < size; place++) {
      const label = labels[place] as number;
      if ((known[label] || this.ignored.of(table, label)) === 1 || !isLeaf(tree, place - 1)) continue;
      if (place - 1 === root) rootRoles |= Role.OverIgnoredWord;
      labels[place - 1] = this.numberOf(tree, place - 1, Role.OverIgnoredWord);
    }
    labels[root] = this.numberOf(tree, root, rootRoles);
    labels[0] = this.numberOf(tree, 0, Role.Wrapper);
    return new FlatTree(table, labels, tree.parents, tree.lasts);
  }

  private numberOf(tree: FlatTree, place: number, roles: number): number {
    const key = (tree.labels[place] as number) * Role.Limit + roles;
    let number = this.numbers.get(key);
    if (number === undefined)
      this.numbers.set(key, (number = tree.table.numberOf(SIGN + roles + tree.textAt(place), tree.isWord(place))));
    return number;
  }
}

export const unmarked = (text: string): string => (text[0] === SIGN ? text.slice(2) : text);
const hasRole = (text: string, role: Role): boolean => text[0] === SIGN && (Number(text[1]) & role) !== 0;

export const labelTest = (key: string, passes: (label: string, isWord: boolean) => boolean): LabelTest => ({
  key,
  passes: (text, isWord) => passes(unmarked(text), isWord),
});
export const opposite = (test: LabelTest): LabelTest => ({
  key: `not(${test.key})`,
  passes: (text, isWord) => !test.passes(text, isWord),
});

export const isWrapper: LabelTest = { key: 'wrapper', passes: (text) => hasRole(text, Role.Wrapper) };
export const isRoot: LabelTest = { key: 'root', passes: (text) => hasRole(text, Role.Root) };

/** By its label alone. */
export const spelledIn = (list: LabelList): LabelTest => labelTest(`spelt ${list.text}`, (label) => list.has(label));

/** By its label, or as `$ROOT` or `$METAROOT`. */
export const namedIn = (list: LabelList): LabelTest => ({
  key: `named ${list.text}`,
  passes: (text) =>
    list.has(unmarked(text)) ||
    (list.hasRoot && hasRole(text, Role.Root)) ||
    (list.hasMetaroot && hasRole(text, Role.Wrapper)),
});

export const heededIn = ({ ignoredNodes }: Scope): LabelTest => ({
  key: 'heeded',
  passes: (text) => !hasRole(text, Role.OverIgnoredWord) && !ignoredNodes.has(unmarked(text)),
});

/** What a term of a query finds. */
export function foundBy(list: LabelList, scope: Scope): LabelTest {
  const [named, heeded] = [namedIn(list), heededIn(scope)];
  return {
    key: `found ${list.text}`,
    passes: (text, isWord) => named.passes(text, isWord) && heeded.passes(text, isWord),
  };
}

/** The digits of `NP-1`, `NP=1` and `*T*-1`. A label that is all digits is its own index. */
export const indexIn = (label: string): string | undefined => /(?:^|[-=])(\d+)$/.exec(label)?.[1];
