// The labels without which some searches can find nothing in a tree. See tree_has/2.
import { type Term, list, operandsOf, subtermsOf, term, variablesOf } from '../../../engine/term.js';
import type { Search } from '../descriptions/search.js';
import { nameOf } from './parts.js';

/** Some place must have one of these labels. */
type Need = readonly Term[];

const isGround = (part: Term): boolean => variablesOf(part).length === 0;

/** Nodes of one name are in most trees, so a feature or a word tells more. */
const commonness = (need: Need): number => Number(need.some((label) => nameOf(label) === 'label'));

function needsOfGoal(goal: Term): Need[] {
  const [, ...wanted] = subtermsOf(goal);
  switch (nameOf(goal)) {
    case ',':
    case 'once':
      return subtermsOf(goal).flatMap(needsOfGoal);
    case 'place_label':
      return [[term('label', ...wanted)]];
    case 'place_feature':
      return [[term('feature', ...wanted)]];
    case 'place_spelt':
      return [[term('spelt', ...wanted)]];
    case 'place_word':
      return wanted.every(isGround) ? [[term('word', ...wanted)]] : [];
    case 'feature_member': {
      const [key] = operandsOf(wanted[0] as Term, '=') ?? [];
      return key?.type === 'atom' ? [[term('key', key)]] : [];
    }
    default:
      return [];
  }
}

function needsOfSearch(search: Search): Need[] {
  if (search.kind === 'test') return needsOfGoal(search.goal);
  if (search.kind !== 'or') return search.kind === 'not' ? [] : needsOf(search.body);
  const firsts = search.branches.map((branch) => needsOf(branch)[0]);
  return firsts.length > 0 && firsts.every((need) => need !== undefined) ? [firsts.flat()] : [];
}

function needsOf(searches: readonly Search[]): Need[] {
  return searches.flatMap(needsOfSearch).sort((one, other) => commonness(one) - commonness(other));
}

/** A list of labels for each need, with those that are likeliest to be lacking first. */
export function neededLabels(searches: readonly Search[]): Term[] {
  return [...new Map(needsOf(searches).map((need) => [JSON.stringify(need), list(need)])).values()];
}
