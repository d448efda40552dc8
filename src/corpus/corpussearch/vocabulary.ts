// The module token_access: what prolog/corpus/corpussearch.pl needs of a tree besides `place_access`.
import { type Natives, struct, unify } from '../../engine/natives.js';
import { type FlatTree, NO_PLACE } from '../../formats/flat/tree.js';
import { type PlaceAccess, numberOf, unifyPlace } from '../query/access.js';
import type { Vocabulary } from '../query/matcher.js';
import type { PlaceSet } from '../query/sets.js';
import { indexIn, unmarked } from './token.js';

/** 1 is the first, and -1 the last. */
function childAmong(tree: FlatTree, parent: number, position: number, among: PlaceSet): number {
  let [last, count] = [NO_PLACE, 0];
  for (let child = tree.firstChild(parent); child !== NO_PLACE; child = tree.nextSister(child)) {
    if (!among.has(child)) continue;
    if (++count === position) return child;
    last = child;
  }
  return position < 0 ? last : NO_PLACE;
}

function childCount(tree: FlatTree, parent: number, among: PlaceSet): number {
  let count = 0;
  for (let child = tree.firstChild(parent); child !== NO_PLACE; child = tree.nextSister(child))
    if (among.has(child)) count++;
  return count;
}

function wordCount({ lasts, parents }: FlatTree, top: number, among: PlaceSet): number {
  let count = 0;
  for (let place = top + 1; place <= (lasts[top] as number); place++)
    if (lasts[place] === place && among.has(place) && among.has(parents[place] as number)) count++;
  return count;
}

function nearest({ parents }: FlatTree, place: number, among: PlaceSet): number {
  while (place !== NO_PLACE && !among.has(place)) place = parents[place] as number;
  return place;
}

/** The lowest place that is or is above each. */
function meeting({ parents, lasts }: FlatTree, one: number, other: number): number {
  while (one > other || (lasts[one] as number) < other) one = parents[one] as number;
  return one;
}

function tokenAccess(access: PlaceAccess): Natives {
  const labelAt = (place: number): string => unmarked(access.tree.textAt(place));
  return {
    'nearest/3': (among, place, found) => unifyPlace(found, nearest(access.tree, numberOf(place), access.set(among))),
    'boundary/4': (nodes, place, set, other) =>
      access.only(nearest(access.tree, numberOf(place), access.set(nodes)), set, other),
    'meeting/3': (one, other, top) => unifyPlace(top, meeting(access.tree, numberOf(one), numberOf(other))),
    'heeded_child/5': (position, heeded, place, set, child) =>
      access.only(childAmong(access.tree, numberOf(place), numberOf(position), access.set(heeded)), set, child),
    'child_count/3': (count, among, place) =>
      unifyPlace(count, childCount(access.tree, numberOf(place), access.set(among))),
    'word_count/3': (count, among, place) =>
      unifyPlace(count, wordCount(access.tree, numberOf(place), access.set(among))),
    'index_of/2': (place, index) => {
      const digits = indexIn(labelAt(numberOf(place)));
      return digits !== undefined && unify(index, struct(digits));
    },
    'category_of/2': (place, category) => unify(category, struct(labelAt(numberOf(place)).replace(/-.*/s, ''))),
  };
}

export const corpusSearchVocabulary: Vocabulary = {
  modules: ['corpus/corpussearch'],
  natives: (access) => ({ token_access: tokenAccess(access) }),
};
