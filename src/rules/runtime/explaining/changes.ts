// What a transformation did to a tree, found by comparing the tree with its result.
import { nodeText } from '../../../formats/write-is.js';
import { type Phrase, type Tree, anaphorsOf, empty, placesOf } from '../../../tree/tree.js';

export interface Change {
  readonly kind: 'moved' | 'changed';
  /** Its place in the result, and then the places above that, the nearest first. */
  readonly places: readonly number[];
  /** Whether it is a head's word that differs, and not its label. */
  readonly onWord: boolean;
}

const sides = ['left', 'right'] as const;
type Side = (typeof sides)[number];

const categoryOf = (tree: Tree): string => ('node' in tree ? `${tree.node.level} ${tree.node.name}` : tree.type);
const setText = (items: readonly string[]): string => JSON.stringify(items.toSorted());

function labelOf(tree: Tree): string {
  const features = 'node' in tree ? tree.node.features.map((one) => nodeText({ ...tree.node, features: [one] })) : [];
  return categoryOf(tree) + setText(features) + setText(anaphorsOf(tree));
}

const wordOf = (tree: Tree): string =>
  tree.type === 'head' ? setText(tree.terminal.anaphors) + tree.terminal.word : '';

interface Outline {
  /** The same for subtrees that differ only in features and anaphors, as one does that has moved. */
  readonly key: number;
  readonly size: number;
  readonly hasWords: boolean;
}

function outlinesOf(places: readonly Tree[]): (tree: Tree) => Outline {
  const [keys, outlines] = [new Map<string, number>(), new Map<Tree, Outline>()];
  const outlineOf = (tree: Tree): Outline => outlines.get(tree) as Outline;
  for (const tree of [empty, ...places.toReversed()]) {
    const parts = tree.type === 'phrase' ? sides.map((side) => outlineOf(tree[side])) : [];
    const text = JSON.stringify([
      categoryOf(tree),
      tree.type === 'head' && tree.terminal.word,
      ...parts.map(({ key }) => key),
    ]);
    if (!keys.has(text)) keys.set(text, keys.size);
    outlines.set(tree, {
      key: keys.get(text) as number,
      size: parts.reduce((sum, { size }) => sum + size, 1),
      hasWords: tree.type === 'head' || parts.some(({ hasWords }) => hasWords),
    });
  }
  return outlineOf;
}

/** The side on which a phrase has the one that it is adjoined to. */
const hostSide = (tree: Phrase): Side | undefined => sides.find((side) => categoryOf(tree[side]) === categoryOf(tree));

/** In the order of the result's places. */
export function changesBetween(before: Tree, after: Tree): Change[] {
  const [olds, news] = [placesOf(before), placesOf(after)];
  const outlineOf = outlinesOf([...olds, ...news]);
  const keyOf = (tree: Tree): number => outlineOf(tree).key;
  const sources = new Map(olds.map((tree) => [keyOf(tree), tree]));
  const gains = new Map<number, number>();
  for (const tree of news) gains.set(keyOf(tree), (gains.get(keyOf(tree)) ?? 0) + 1);
  for (const tree of olds) gains.set(keyOf(tree), (gains.get(keyOf(tree)) ?? 0) - 1);

  /** What is more frequent afterwards was built or copied. */
  const sourceOf = (tree: Tree): Tree | undefined =>
    outlineOf(tree).hasWords && (gains.get(keyOf(tree)) ?? 0) <= 0 ? sources.get(keyOf(tree)) : undefined;
  /** The side of `tree` on which `other` stands, if `tree` is `other` with one more adjunct. */
  function extraLayer(tree: Tree, other: Tree): Side | undefined {
    if (tree.type !== 'phrase' || categoryOf(tree) !== categoryOf(other)) return undefined;
    const whole = sides.find((side) => keyOf(tree[side]) === keyOf(other));
    return whole ?? (other.type === 'phrase' && hostSide(other) ? undefined : hostSide(tree));
  }

  const changes: Change[] = [];
  const path: number[] = [];
  function compare(given: Tree, tree: Tree, place: number): void {
    path.push(place);
    const note = (kind: Change['kind'], onWord = false): void =>
      void changes.push({ kind, places: path.toReversed(), onWord });
    const differs = keyOf(given) !== keyOf(tree);
    const [added, removed] = differs ? [extraLayer(tree, given), extraLayer(given, tree)] : [];
    const source = differs && !added && !removed ? sourceOf(tree) : undefined;
    const old = source ?? (removed && !added && given.type === 'phrase' ? given[removed] : given);
    if (source) note('moved');
    else if (added || removed || labelOf(old) !== labelOf(tree)) note('changed');
    if (tree.type === 'head' && wordOf(old) !== wordOf(tree)) note('changed', true);
    if (tree.type === 'phrase') {
      const oldChild = (side: Side): Tree =>
        added ? (side === added ? old : empty) : old.type === 'phrase' ? old[side] : empty;
      compare(oldChild('left'), tree.left, place + 1);
      compare(oldChild('right'), tree.right, place + 1 + outlineOf(tree.left).size);
    }
    path.pop();
  }
  compare(before, after, 0);
  return changes;
}
