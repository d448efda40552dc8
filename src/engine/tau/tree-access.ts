// The module tree_access, on Tau: the one layer through which Prolog reaches trees. docs/architecture.md lists it.
import { firstAtOrAfter } from '../../tree/sorted-places.js';
import { type Feature, type Tree, anaphorsOf, placesOf } from '../../tree/tree.js';
import type { Edit, PlaceIndex, Places } from '../places.js';
import { type Range, Ranges } from '../ranges.js';
import { spend, unify, unifyBoth } from './bindings.js';
import { cached, hasFeature, hasLabelledPlace, isSpelt, labelTest, labelledPlaces, levelOf } from './labels.js';
import {
  anaphorsTerm,
  featureFrom,
  featureTerm,
  nodeFrom,
  nodeTerm,
  terminalFrom,
  terminalTerm,
  treeFrom,
} from './marshal.js';
import type { Answer, Answers, Natives } from './native.js';
import { regexNatives } from './regex.js';
import {
  type Num,
  type Term,
  type Value,
  argument,
  integer,
  isAtom,
  isNumber,
  isPair,
  isTerm,
  itemsOf,
  struct,
  textOf,
} from './terms.js';

/** Indexing a place or building a node costs about as much as this many visits to a subterm. */
const EFFORT_OF_PLACE = 3;

const numberOf = (place: Value): number => (place as Num).value;

function unifyName(value: Value, name: string): Answer {
  return isAtom(value) ? value.id === name : unify(value, struct(name));
}

const featureOf = cached(featureFrom);
const termOfFeature = cached(featureTerm);

/** Only the features with the key of `wanted`, if that is known, become terms. */
function featureMember(tree: Tree, wanted: Value, within: PlaceIndex): Answer | Answers {
  if (tree.type !== 'head' && tree.type !== 'phrase') return false;
  const key = isTerm(wanted) && wanted.id === '=' ? argument(wanted, 0) : undefined;
  const name = key && isAtom(key) ? key.id : undefined;
  const lemma = name === undefined || name === 'lemma' ? within.halvesOf(tree)?.lemma : undefined;
  const features = lemma === undefined ? tree.node.features : [...tree.node.features, { name: 'lemma', value: lemma }];
  spend(features.length);
  const likely = name === undefined ? features : features.filter((feature) => feature.name === name);
  return offer(wanted, likely.length, (index) => termOfFeature(likely[index] as Feature));
}

/** Offers `valueAt(0)` to `valueAt(count - 1)`, and leaves no choice point after the last. */
function offer(wanted: Value, count: number, valueAt: (index: number) => Value): Answer | Answers {
  if (count < 2) return count === 1 && unify(wanted, valueAt(0));
  let index = 0;
  return {
    next: () => {
      const value = unify(wanted, valueAt(index));
      return ++index === count ? { done: true, value } : { done: false, value };
    },
  };
}

/** Testing this many places is quicker than a look-up. */
const FEW_PLACES = 12;

/** Walks the shortest list that holds all the answers: the places with the label, or those that a bound looks up. */
function placeWithin(places: Places, labels: Value, boundList: Value, place: Value): Answer | Answers {
  const bounds = itemsOf(boundList);
  const index = places.indexOf(numberOf(argument(bounds[0] as Value, 0)));
  const all = (index.ranges ??= new Ranges(index, spend));
  const ranges: Range[] = [];
  let [first, last] = isNumber(place) ? [place.value, place.value] : [index.root, Infinity];
  for (const bound of bounds) {
    const range = all.of((bound as Term).id, numberOf(argument(bound, 0)));
    first = Math.max(first, range.first);
    last = Math.min(last, range.last);
    if (first > last) return false;
    if (range.admits) ranges.push(range);
  }
  const { passes } = labelTest(labels);
  const fits = (candidate: number): boolean =>
    ranges.every(({ admits }) => admits?.(candidate)) && passes(index.trees[candidate - index.root] as Tree, index);
  if (first === last) return fits(first) && unify(place, integer(first));

  let list = labelledPlaces(index, labels);
  let [from, to] = [firstAtOrAfter(list, first), firstAtOrAfter(list, last + 1)];
  for (const { lookUp } of ranges) {
    const found = to - from > FEW_PLACES ? lookUp?.() : undefined;
    if (found && found.length < to - from)
      [list, from, to] = [found, firstAtOrAfter(found, first), firstAtOrAfter(found, last + 1)];
  }
  const next = (): number | undefined => {
    for (; from < to; spend(1)) if (fits(list[from++] as number)) return list[from - 1];
    return undefined;
  };
  let due = next();
  if (due === undefined) return false;
  return {
    next: () => {
      const value = unify(place, integer(due as number));
      due = next();
      return due === undefined ? { done: true, value } : { done: false, value };
    },
  };
}

function editsFrom(list: Value, places: Places): Map<number, Edit> {
  const edits = new Map<number, Edit>();
  for (const item of itemsOf(list)) {
    const [place, type, value] = [numberOf(argument(item, 0)), textOf(argument(item, 1)), argument(item, 2)];
    const edit = edits.get(place) ?? {};
    if (type === 'subtree') edit.subtree = treeFrom(value, places);
    else if (type === 'node') edit.node = nodeFrom(value);
    else edit.terminal = terminalFrom(value);
    edits.set(place, edit);
  }
  return edits;
}

function topTerm(place: number, places: Places): Value {
  const tree = places.treeAt(place);
  const anaphors = anaphorsTerm(anaphorsOf(tree));
  if (tree.type === 'empty') return struct('empty');
  if (tree.type === 'trace') return struct('trace', anaphors);
  if (tree.type === 'head') return struct('head', nodeTerm(tree.node), terminalTerm(tree.terminal), anaphors);
  return struct('phrase', nodeTerm(tree.node), integer(place + 1), integer(places.lastBelow(place + 1) + 1), anaphors);
}

export function treeAccessModule(current: () => Places): Natives {
  const at = (place: Value): Tree => current().treeAt(numberOf(place));
  const indexAt = (place: Value): PlaceIndex => current().indexOf(numberOf(place));
  return {
    ...regexNatives,
    'place_level/2': (place, level) => unifyName(level, levelOf(at(place))),
    'place_label/3': (place, name, level) => {
      const tree = at(place);
      return 'node' in tree && tree.node.name === textOf(name) && tree.node.level === textOf(level);
    },
    'place_feature/2': (place, feature) => hasFeature(at(place), featureOf(feature), indexAt(place)),
    'feature_member/2': (place, feature) => featureMember(at(place), feature, indexAt(place)),
    'place_spelt/2': (place, word) => isSpelt(at(place), textOf(word), indexAt(place)),
    'place_form/2': (place, form) => {
      const tree = at(place);
      return tree.type === 'head' && unifyName(form, indexAt(place).halvesOf(tree)?.form ?? tree.terminal.word);
    },
    'place_word/2': (place, word) => {
      const tree = at(place);
      return tree.type === 'head' && unifyName(word, tree.terminal.word);
    },
    'place_node/2': (place, node) => {
      const tree = at(place);
      return 'node' in tree && unify(node, nodeTerm(tree.node));
    },
    'place_terminal/2': (place, terminal) => {
      const tree = at(place);
      return tree.type === 'head' && unify(terminal, terminalTerm(tree.terminal));
    },
    'place_anaphors/2': (place, anaphors) => unify(anaphors, anaphorsTerm(anaphorsOf(at(place)))),
    'place_top/2': (place, top) => unify(top, topTerm(numberOf(place), current())),
    'place_children/3': (place, left, right) => {
      const first = numberOf(place) + 1;
      return (
        at(place).type === 'phrase' && unifyBoth(left, integer(first), right, integer(current().lastBelow(first) + 1))
      );
    },
    'place_parent/2': (place, parent) => {
      const above = current().parentOf(numberOf(place));
      return above > 0 && unify(parent, integer(above));
    },
    'place_last/2': (place, last) => unify(last, integer(current().lastBelow(numberOf(place)))),
    'place_below/3': (top, labels, place) => {
      const [first, last] = [numberOf(top), current().lastBelow(numberOf(top))];
      if (isAtom(labels) && labels.id === 'any')
        return offer(place, last - first + 1, (index) => integer(first + index));
      const labelled = labelledPlaces(current().indexOf(first), labels);
      const start = firstAtOrAfter(labelled, first);
      const count = firstAtOrAfter(labelled, last + 1) - start;
      return offer(place, count, (index) => integer(labelled[start + index] as number));
    },
    'place_above/3': (place, labels, ancestor) => {
      const places = current();
      const { passes } = labelTest(labels);
      const found: number[] = [];
      for (let above = places.parentOf(numberOf(place)); above > 0; above = places.parentOf(above)) {
        spend(1);
        if (passes(places.treeAt(above), places.indexOf(above))) found.push(above);
      }
      return offer(ancestor, found.length, (index) => integer(found[found.length - 1 - index] as number));
    },
    'place_within/3': (labels, bounds, place) => placeWithin(current(), labels, bounds, place),
    'place_count/3': (root, labels, count) =>
      unify(count, integer(labelledPlaces(current().indexOf(numberOf(root)), labels).length)),
    'tree_has/2': (root, needs) => {
      const index = current().indexOf(numberOf(root));
      for (let rest = needs; isPair(rest); rest = argument(rest, 1))
        if (!hasLabelledPlace(index, argument(rest, 0))) return false;
      return true;
    },
    'anaphors_below/2': (top, anaphors) => {
      const trees = placesOf(at(top));
      spend(trees.length * EFFORT_OF_PLACE);
      const found = trees.flatMap((tree) =>
        tree.type === 'head' ? [...tree.anaphors, ...tree.terminal.anaphors] : anaphorsOf(tree),
      );
      return unify(anaphors, anaphorsTerm(found));
    },
    'new_tree/3': (value, editList, root) => {
      const places = current();
      const edits = editsFrom(editList, places);
      const place = places.openBuilt(edits.size > 0 ? places.edited(numberOf(value), edits) : treeFrom(value, places));
      spend(places.work * EFFORT_OF_PLACE);
      places.work = 0;
      return unify(root, integer(place));
    },
    'tree_extent/3': (root, size, depth) => {
      const extent = current().extentOf(numberOf(root));
      return unifyBoth(size, integer(extent.size), depth, integer(extent.depth));
    },
    'tree_key/2': (place, key) => unify(key, integer(current().numbers.of(at(place)))),
  };
}
