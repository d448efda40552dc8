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

function tokenAccess(access: PlaceAccess): Natives {
  const labelAt = (place: number): string => unmarked(access.tree.textAt(place));
  return {
    'nearest/3': (among, place, found) => unifyPlace(found, nearest(access.tree, numberOf(place), access.set(among))),
    'child_among/4': (position, among, place, child) =>
      unifyPlace(child, childAmong(access.tree, numberOf(place), numberOf(position), access.set(among))),
    'child_count/3': (among, place, count) =>
      unifyPlace(count, childCount(access.tree, numberOf(place), access.set(among))),
    'word_count/3': (among, place, count) =>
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
