// Which places have a label. prolog/engine/swi/tree_access.pl lists the kinds of label.
import { sameFeature } from '../../tree/equality.js';
import type { Feature, Tree } from '../../tree/tree.js';
import type { PlaceIndex } from '../places.js';
import { spend } from './bindings.js';
import { featureFrom } from './marshal.js';
import { termKey } from './order.js';
import { type Term, type Value, argument, isAtom, itemsOf, textOf } from './terms.js';

/** Remembers what it made from each object. The terms of a stored clause are the same objects at every call. */
export function cached<Key extends object, Made>(make: (key: Key) => Made): (key: Key) => Made {
  const made = new WeakMap<Key, Made>();
  return (key) => {
    let known = made.get(key);
    if (known === undefined) made.set(key, (known = make(key)));
    return known;
  };
}

export const levelOf = (tree: Tree): string =>
  tree.type === 'head' || tree.type === 'phrase' ? tree.node.level : tree.type;

export const isSpelt = (tree: Tree, word: string, index: PlaceIndex): boolean =>
  tree.type === 'head' &&
  (tree.terminal.word === word || (tree.terminal.word.startsWith(word) && index.halvesOf(tree)?.form === word));

/** The lemma of `word-lemma` counts as a feature. */
export function hasFeature(tree: Tree, wanted: Feature, within: PlaceIndex): boolean {
  if (tree.type !== 'head' && tree.type !== 'phrase') return false;
  const { features } = tree.node;
  // Some of these arrays are frozen, which makes an iterator slow.
  for (let index = 0; index < features.length; index++) if (sameFeature(features[index]!, wanted)) return true;
  if (wanted.name !== 'lemma' || !('value' in wanted) || tree.type !== 'head') return false;
  return tree.terminal.word.endsWith(wanted.value) && within.halvesOf(tree)?.lemma === wanted.value;
}

interface LabelTest {
  /** The same for the same labels, wherever they are written, so that they share one index. */
  readonly key: string;
  readonly passes: (tree: Tree, index: PlaceIndex) => boolean;
  /** Where it is so: a place passes only if its node, or a feature of that, has one of these names. */
  readonly names: readonly string[] | undefined;
}

export const labelTest = cached((labels: Value): LabelTest => {
  if (isAtom(labels) && labels.id === 'any') return { key: 'any', passes: () => true, names: undefined };
  const ofKind = (kind: string): Value[] => itemsOf(labels).filter((label) => (label as Term).id === kind);
  const firsts = (terms: Value[]): Set<string> => new Set(terms.map((label) => textOf(argument(label, 0))));
  const named = (level: string): Set<string> =>
    firsts(ofKind('label').filter((label) => textOf(argument(label, 1)) === level));
  const [words, levels, keys] = [firsts(ofKind('word')), firsts(ofKind('level')), firsts(ofKind('key'))];
  const spellings = firsts(ofKind('spelt'));
  const [bar, bari, barii] = [named('bar'), named('bari'), named('barii')];
  const features = ofKind('feature').map((label) => featureFrom(argument(label, 0)));
  const passes = (tree: Tree, index: PlaceIndex): boolean => {
    if (levels.size > 0 && levels.has(levelOf(tree))) return true;
    if (tree.type !== 'head' && tree.type !== 'phrase') return false;
    const { name, level } = tree.node;
    const names = level === 'bar' ? bar : level === 'bari' ? bari : barii;
    if (names.size > 0 && names.has(name)) return true;
    if (words.size > 0 && tree.type === 'head' && words.has(tree.terminal.word)) return true;
    if (spellings.size > 0 && tree.type === 'head') {
      const { word } = tree.terminal;
      if (spellings.has(word)) return true;
      // To part a tree's words is slow, so it waits for a word that starts well.
      for (let end = word.indexOf('-'); end >= 0; end = word.indexOf('-', end + 1))
        if (spellings.has(word.slice(0, end)) && isSpelt(tree, word.slice(0, end), index)) return true;
    }
    for (const feature of features) if (hasFeature(tree, feature, index)) return true;
    if (keys.size > 0 && keys.has('lemma') && index.halvesOf(tree)) return true;
    return keys.size > 0 && tree.node.features.some((each) => keys.has(each.name as string) && 'value' in each);
  };
  const names = [...new Set([...bar, ...bari, ...barii, ...keys, ...features.map(({ name }) => name)])];
  const isNamed =
    words.size + spellings.size + levels.size === 0 &&
    !names.includes('lemma') &&
    names.every((name) => typeof name === 'string');
  return { key: termKey(labels), passes, names: isNamed ? names : undefined };
});

/** To group a tree's places by name takes about as long as this many scans of it. */
const FEW_SCANS = 3;

function placesByName({ root, trees }: PlaceIndex): Map<unknown, number[]> {
  const named = new Map<unknown, number[]>();
  const add = (name: unknown, place: number): void => {
    const places = named.get(name);
    if (!places) named.set(name, [place]);
    else if (places[places.length - 1] !== place) places.push(place);
  };
  trees.forEach((tree, offset) => {
    if (tree.type !== 'head' && tree.type !== 'phrase') return;
    add(tree.node.name, root + offset);
    for (const { name } of tree.node.features) add(name, root + offset);
  });
  return named;
}

/** A list, in order, that holds the places with these names. Without one, every place must be tried. */
function candidates(index: PlaceIndex, names: readonly string[]): readonly number[] | undefined {
  const named = (index.named ??= placesByName(index));
  let found: readonly number[] | undefined;
  for (const name of names) {
    const places = named.get(name);
    if (places && found) return undefined;
    found ??= places;
  }
  return found ?? [];
}

export function hasLabelledPlace(index: PlaceIndex, labels: Value): boolean {
  const { passes, names } = labelTest(labels);
  const { root, trees } = index;
  spend(trees.length);
  if (!names) return trees.some((tree) => passes(tree, index));
  const named = (index.named ??= placesByName(index));
  return names.some((name) => named.get(name)?.some((place) => passes(trees[place - root] as Tree, index)));
}

export function labelledPlaces(index: PlaceIndex, labels: Value): readonly number[] {
  const { key, passes, names } = labelTest(labels);
  const { root, trees, labelled } = index;
  const known = labelled.get(key);
  if (known) return known;
  const found: number[] = [];
  const likely = names && (index.named ?? labelled.size >= FEW_SCANS) ? candidates(index, names) : undefined;
  for (let offset = 0; offset < (likely ?? trees).length; offset++) {
    const place = likely ? (likely[offset] as number) : root + offset;
    if (passes(trees[place - root] as Tree, index)) found.push(place);
  }
  spend(trees.length);
  labelled.set(key, found);
  return found;
}
