import { expect, test } from 'vitest';
import { readTrees } from '../../src/index.js';
import { TreeSet } from '../../src/tree/equality.js';

const head = (features: string, word = 'a'): string => `(node n bar:features [${features}], terminal ${word})`;

test.each([
  ['the order of features', head('+f, k=v, g'), head('g, +f, k=v'), 1],
  ['the order of anaphors', `${head('f')}:anaphor i:anaphor j`, `${head('f')}:anaphor j:anaphor i`, 1],
  ['a sign', head('+f'), head('-f'), 2],
  ['which key has which value', head('k=v, l=w'), head('k=w, l=v'), 2],
  ['a side', '(node n bari, t, empty)', '(node n bari, empty, t)', 2],
  // The hash does not see these two.
  ["a word's anaphor", head('f', 'a:anaphor i'), head('f', 'a:anaphor j'), 2],
  ['a key that is a list', head('[f]=v'), head('[g]=v'), 2],
])('a set of two trees that differ in %s', (_, one, other, size) => {
  const set = new TreeSet();
  const added = readTrees(`${one}. ${other}. ${other}.`).map(([tree]) => set.add(tree!));
  expect(added).toEqual([true, size === 2, false]);
  expect(set.size).toBe(size);
});
