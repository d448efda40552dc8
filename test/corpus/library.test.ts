import { expect, test } from 'vitest';
import { readTrees, search } from '../../src/index.js';

const text = '(S (NP-SBJ (N owls)) (VP (V eat) (NP (N mice))))\n\n(NP (N bats))';
const brief = (hits) => hits.map(({ file, line, words, error }) => `${file}:${line} ${error?.kind ?? words}`);

test.each([
  ['@NP', { tregex: true }],
  ['(node n bar, terminal &w)', {}],
])('%s is found in text, sources and tree objects', async (pattern, options) => {
  const found = async (trees) => brief(await search(pattern, trees, options));
  const source = { name: 'a.mrg', text };
  expect(await found(text)).toEqual(['text:1 owls', 'text:1 mice', 'text:3 bats']);
  expect(await found(source)).toEqual(['a.mrg:1 owls', 'a.mrg:1 mice', 'a.mrg:3 bats']);
  expect(await found([source, source])).toHaveLength(6);
  expect(await found(readTrees(text).values())).toEqual(['sentence:1 owls', 'sentence:1 mice', 'sentence:2 bats']);
  expect(await found([])).toEqual([]);
});

test.each([
  ['N', { tregex: true }],
  ['(node n bar, terminal &w)', {}],
])('keepGoing marks the trees in which %s cannot be sought', async (pattern, options) => {
  const trees = `(N a)\n(S ${'(N b) '.repeat(200)})\n(N c))\n(N d)`;
  const limited = { ...options, limits: { steps: 300 } };
  await expect(search(pattern, trees, limited)).rejects.toMatchObject({ kind: 'limit' });
  const hits = await search(pattern, trees, { ...limited, keepGoing: true });
  expect(brief(hits)).toEqual(['text:1 a', 'text:2 limit', 'text:3 input', 'text:4 d']);
});

test.each([
  [[/NP/, text], 'the pattern must be a string'],
  [['NP', 7, { tregex: true }], 'must be an array or another iterable'],
  [['NP', [{ type: 'leaf' }], { tregex: true }], 'sentence 1 is not a tree'],
  [['NP', text, { regex: true }], 'regex is not an option'],
])('bad arguments are named (%#)', (args, message) => expect(search(...args)).rejects.toThrow(message));
