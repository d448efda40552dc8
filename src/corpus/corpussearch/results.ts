// The results of queries on one token. Prolog finds them, and they are put in CorpusSearch's order here.
import type { Task } from '../../engine/faults.js';
import { type FlatTree, NO_PLACE } from '../../formats/flat/tree.js';
import type { Query } from '../query/form.js';
import { Matcher } from '../query/matcher.js';
import type { Found } from '../query/matches.js';
import { mentionsIn } from '../query/variables.js';
import { waysOf } from './logic.js';
import { type Expression, type Scope, termsIn } from './query-file/syntax.js';
import { RoleMarker } from './token.js';
import { corpusSearchVocabulary } from './vocabulary.js';
import { type Way, together } from './ways.js';

/** Places are those of the token: a tree that has been `wrapped`. */
export interface Result {
  /** `NO_PLACE` where `sameIndex` found two nodes that no boundary holds. */
  readonly boundary: number;
  /** A place, or `NO_PLACE`, for each of `termsIn(query)`. An OR repeats its nodes, so there may be more or fewer. */
  readonly nodes: readonly number[];
}

/** For each `{n}` of a query, the index in `Result.nodes` of its node. */
export function flagsIn(query: Expression): Map<string, number> {
  const flagged = termsIn(query).flatMap(({ flags }, index) => flags.map((flag) => [flag, index] as const));
  return new Map(flagged.filter(([flag], index) => flagged.findIndex(([other]) => other === flag) === index));
}

function queryOf({ conditions, boundary }: Way, shown: readonly string[]): Query {
  const condition = together(conditions);
  return {
    start: boundary.place ?? (mentionsIn(condition)[0] as string),
    condition,
    names: shown.map((variable) => ({ name: variable, kind: 'node', variable })),
    isUnordered: true,
  };
}

class TokenMatcher {
  private readonly marker: RoleMarker;
  private readonly matcher: Matcher;

  constructor(
    private readonly queries: readonly Query[],
    demand: 'each start' | 'all',
    scope: Scope,
  ) {
    this.marker = new RoleMarker(scope);
    this.matcher = new Matcher(queries, demand, corpusSearchVocabulary);
  }

  match(token: FlatTree, task: Task): ReturnType<Matcher['match']> {
    const { limits, at, culprit, advice } = task;
    const steps = limits.steps * Math.max(1, this.queries.length);
    return this.matcher.match(this.marker.marked(token), { limits, at, culprit, advice, steps });
  }
}

interface Ranked extends Result {
  readonly keys: readonly number[];
}

function byKeys({ keys }: Ranked, { keys: others }: Ranked): number {
  const index = keys.findIndex((key, position) => key !== others[position]);
  return index < 0 ? 0 : (keys[index] as number) - (others[index] ?? 0);
}

function reading({ nodes, order, boundary }: Way): { shown: string[]; read: (found: Found) => Ranked } {
  const placeIn = (key: Way['order'][number]): string | undefined =>
    typeof key === 'number' ? undefined : typeof key === 'string' ? key : key.descending;
  const shown = [...new Set([...nodes, ...order.map(placeIn)])].filter((place) => place !== undefined);
  const [nodeIndices, keyIndices] = [nodes, order.map(placeIn)].map((places) =>
    places.map((place) => shown.indexOf(place as string)),
  ) as [number[], number[]];
  const read = ({ start, bindings }: Found): Ranked => {
    const placeAt = (index: number): number => (index < 0 ? NO_PLACE : (bindings[index] as { place: number }).place);
    const keys = order.map((key, index) =>
      typeof key === 'number' ? key : placeAt(keyIndices[index] as number) * (typeof key === 'string' ? 1 : -1),
    );
    return { boundary: boundary.place ? start : NO_PLACE, nodes: nodeIndices.map(placeAt), keys };
  };
  return { shown, read };
}

/** Every result, in CorpusSearch's order. As there, the branches of an OR may give one twice. */
export function resultFinder(query: Expression, scope: Scope): (token: FlatTree, task: Task) => Result[] {
  const ways = waysOf(query, scope);
  const readers = ways.map(reading);
  const queries = ways.map((way, index) => queryOf(way, readers[index]?.shown ?? []));
  const matcher = new TokenMatcher(queries, 'all', scope);
  return (token, task) => {
    const each = matcher.match(token, task);
    const results: Ranked[] = [];
    for (const [index, { read }] of readers.entries())
      for (const found of each[index]?.found ?? []) results.push(read(found));
    return results.sort(byKeys);
  };
}

/** For each list of ways, the boundaries at which one of them holds, with repeats. */
export function boundaryFinder(
  lists: readonly (readonly Way[])[],
  scope: Scope,
): (token: FlatTree, task: Task) => number[][] {
  const queries = lists.flatMap((ways) => ways.map((way) => queryOf(way, [])));
  const matcher = new TokenMatcher(queries, 'each start', scope);
  return (token, task) => {
    const each = matcher.match(token, task);
    let index = 0;
    return lists.map((ways) => {
      const places: number[] = [];
      for (const { boundary } of ways)
        for (const { start } of each[index++]?.found ?? []) places.push(boundary.place ? start : NO_PLACE);
      return places;
    });
  };
}
