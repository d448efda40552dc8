// Expected and found values, side by side as rows.
import { diffArrays } from 'diff';
import { printable } from '../../../text/terminal.js';
import { placeKey } from '../../../tree/equality.js';
import { placesOf } from '../../../tree/tree.js';
import { topText } from '../explaining/tree-words.js';
import type { Value } from './example.js';

const CONTEXT_ROWS = 4;
/** Past this many changes, finding the shortest diff is slow and reading it is no help. */
const MAX_EDITS = 1000;

interface Row {
  readonly text: string;
  /** Equal for rows that do not differ, even if their features print in another order. */
  readonly key: string;
}

function rowsOf(value: Value): Row[] {
  if (typeof value === 'string') return [{ text: printable(value), key: value }];
  const depths = [0];
  return placesOf(value).map((place) => {
    const depth = depths.pop() ?? 0;
    if (place.type === 'phrase') depths.push(depth + 1, depth + 1);
    return { text: '  '.repeat(depth) + topText(place), key: `${depth} ${placeKey(place)}` };
  });
}

export function diffOf(expected: readonly Value[], found: readonly Value[]): string[] {
  const [before, after] = [expected.flatMap(rowsOf), found.flatMap(rowsOf)];
  const marked = (mark: string, rows: readonly Row[]): string[] => rows.map(({ text }) => `${mark} ${text}`.trimEnd());
  const comparator = (left: Row, right: Row): boolean => left.key === right.key;
  const changes = diffArrays(before, after, { comparator, maxEditLength: MAX_EDITS });
  if (!changes) return [...marked('-', before), ...marked('+', after)];
  return changes.flatMap(({ added, removed, value }) => {
    const rows = marked(added ? '+' : removed ? '-' : ' ', value);
    if (added || removed || rows.length <= 2 * CONTEXT_ROWS + 1) return rows;
    return [...rows.slice(0, CONTEXT_ROWS), '  …', ...rows.slice(-CONTEXT_ROWS)];
  });
}
