// Coding queries: each boundary phrase gets, in each column, the first code whose condition holds there.
import type { Task } from '../../engine/faults.js';
import type { FlatTree } from '../../formats/flat/tree.js';
import { boundaryAt } from './call-parts.js';
import { columnsIn } from './functions.js';
import { waysOf } from './logic.js';
import type { CodingColumn, Scope } from './query-file/syntax.js';
import { boundaryFinder } from './results.js';
import { isLeaf, namedIn } from './token.js';
import { type Way, is } from './ways.js';

const NO_CODE = '_';

/** For each coded place, in order, its columns. */
export type Codings = ReadonlyMap<number, readonly string[]>;

/** Whether the first child of a phrase holds codes. */
export const isCoded = (token: FlatTree, place: number): boolean =>
  token.lasts[place] !== place && isLeaf(token, place + 1) && token.textAt(place + 1).startsWith('CODING');

export function coder(columns: readonly CodingColumn[], scope: Scope): (token: FlatTree, task: Task) => Codings {
  const boundary = 'boundary';
  const everyBoundary: Way = {
    conditions: [is(boundary, namedIn(scope.nodes))],
    nodes: [],
    boundary: boundaryAt(boundary, scope),
    order: [],
  };
  const lists = [[everyBoundary]];
  const choices = columns.map(({ number, codes }) => ({
    index: number - 1,
    codes: codes.map(({ code, condition }) => ({
      code,
      list: condition ? lists.push(waysOf(condition, scope)) - 1 : 0,
    })),
  }));
  const find = boundaryFinder(lists, scope);
  return (token, task) => {
    const found = find(token, task);
    const codings = new Map<number, string[]>();
    for (const place of found[0] ?? []) {
      if ((token.lasts[place] as number) <= place + 1) continue;
      const own = isCoded(token, place) ? columnsIn(token.textAt(place + 2)) : [];
      // A result at the wrapper holds for the whole token.
      const holds = ({ list }: { list: number }): boolean =>
        (found[list] ?? []).some((each) => each === place || each === 0);
      for (const { index, codes } of choices) {
        while (own.length < index) own.push(NO_CODE);
        own[index] = codes.find(holds)?.code ?? NO_CODE;
      }
      codings.set(place, own);
    }
    return codings;
  };
}
