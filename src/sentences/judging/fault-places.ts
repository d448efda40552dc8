// Where in its tree a judgement found fault.
import { sameTree } from '../../tree/equality.js';
import { type Tree, placesOf, wordsOf } from '../../tree/tree.js';
import type { Judgement } from './judge.js';

export interface FaultPlace {
  readonly principle: string;
  readonly place: number;
}

/** A principle may have seen the tree after a transformation. Its place is then found by its words, if they stand once. */
function placeIn(reading: Tree, seen: Tree, place: number): number | undefined {
  if (sameTree(reading, seen)) return place;
  const wanted = wordsOf(placesOf(seen)[place] ?? seen).join(' ');
  const places = placesOf(reading);
  const fitting = places.flatMap((tree, index) => (wanted !== '' && wordsOf(tree).join(' ') === wanted ? index : []));
  const [first = 0] = fitting;
  const end = first + placesOf(places[first] as Tree).length;
  return fitting.every((index) => index < end) ? fitting[0] : undefined;
}

export function faultPlaces({ tree: reading, steps }: Judgement): FaultPlace[] {
  return steps
    .flatMap(({ succeeded, faults = [] }) => (succeeded ? [] : faults))
    .flatMap(({ principle, tree, place: seenAt }) => {
      const place = reading && placeIn(reading, tree, seenAt);
      return place === undefined ? [] : { principle, place };
    });
}
