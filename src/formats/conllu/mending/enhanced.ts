// Empty nodes and DEPS, after a rule has moved, added or deleted words.
import { type Row, UNSPECIFIED, type Word, isRange, itemsOf, listOf } from '../sentence.js';

const headOf = (dep: string): string => dep.replace(/:.*/s, '');
const emptyNodesOf = ({ extras }: Word): Row[] => extras.filter((row) => !isRange(row));

export const isEnhanced = (words: readonly Word[]): boolean =>
  words.some((word) => word.deps !== UNSPECIFIED || emptyNodesOf(word).length > 0);

export function depsText(deps: readonly string[]): string {
  const key = (dep: string): string =>
    dep.replace(/^(\d+)(?:\.(\d+))?/, (_, word: string, node = '') => word.padStart(9) + String(node).padStart(9));
  return listOf([...new Set(deps)].sort((one, other) => (key(one) < key(other) ? -1 : 1)));
}

function mapRows(words: readonly Word[], change: <Line extends Row>(row: Line) => Line): Word[] {
  return words.map((word) => ({
    ...change(word),
    extras: word.extras.map((row) => (isRange(row) ? row : change(row))),
  }));
}

/** What names a word by its number follows it, or goes with it. `slots` are the numbers that the words had. */
export function renumbered(words: readonly Word[], slots: readonly (number | undefined)[]): Word[] {
  const newIds = new Map([['0', '0']]);
  const isOpening = ({ id }: Row): boolean => id.startsWith('0.');
  const opening = words.flatMap(({ extras }) => extras.filter(isOpening));
  for (const { id } of opening) newIds.set(id, id);
  const moved = words.map((word, index) => {
    newIds.set(String(slots[index]), word.id);
    let count = 0;
    const extras = word.extras.flatMap((row) => {
      if (isRange(row) || isOpening(row)) return isRange(row) ? row : [];
      const id = `${word.id}.${++count}`;
      newIds.set(row.id, id);
      return { ...row, id };
    });
    return { ...word, extras: index === 0 ? [...opening, ...extras] : extras };
  });
  return mapRows(moved, (row) => {
    const deps = itemsOf(row.deps).flatMap(
      (dep) => newIds.get(headOf(dep))?.concat(dep.slice(headOf(dep).length)) ?? [],
    );
    const misc = itemsOf(row.misc).flatMap((item) => {
      const copied = /^CopyOf=(\d+)$/.exec(item)?.[1];
      return copied === undefined ? item : newIds.has(copied) ? `CopyOf=${newIds.get(copied)}` : [];
    });
    return { ...row, deps: depsText(deps.filter((dep) => headOf(dep) !== row.id)), misc: listOf(misc) };
  });
}

/** A word that DEPS does not reach from the root gets its basic relation, and an empty node depends on the root. */
export function connected(words: readonly Word[]): Word[] {
  const rows = [...words, ...words.flatMap(emptyNodesOf)];
  const below = new Map<string, string[]>();
  for (const { id, deps } of rows)
    for (const head of itemsOf(deps).map(headOf)) below.set(head, [...(below.get(head) ?? []), id]);
  const reached = new Set<string>();
  const reach = (start: string): void => {
    const waiting = [start];
    for (const id of waiting) if (!reached.has(id) && reached.add(id)) waiting.push(...(below.get(id) ?? []));
  };
  reach('0');
  const root = words.find(({ head }) => head === '0')?.id ?? '0';
  const topDown: Row[] = words.filter(({ head }) => head === '0');
  for (const { id } of topDown) topDown.push(...words.filter(({ head }) => head === id));
  const added = new Map<string, string>();
  for (const { id, head, deprel } of [...topDown, ...words.flatMap(emptyNodesOf)]) {
    if (reached.has(id)) continue;
    added.set(id, head === UNSPECIFIED ? `${root}:dep` : `${head}:${deprel}`);
    reach(id);
  }
  return mapRows(words, (row) => {
    const dep = added.get(row.id);
    return dep === undefined ? row : { ...row, deps: depsText([...itemsOf(row.deps), dep]) };
  });
}
