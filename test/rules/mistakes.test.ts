// Typical mistakes, put one at a time into the passive grammar. Each must be pointed out at its own line.
import { expect, test } from 'vitest';
import { checkRules } from '../../src/index.js';
import { folder, xbar } from '../support/command.js';
import { packaged, rulesIn, treesIn } from '../support/rules.js';

const original = packaged('passive');

function seeded(extension: string, right: string, wrong: string) {
  const name = `passive.${extension}`;
  const [before, ...after] = original[name]!.split(right);
  expect(after.length).toBeGreaterThan(0);
  const files = { ...original, [name]: before + wrong + after.join(right) };
  return { files, place: `${name}:${before!.split('\n').length}:` };
}

test.each([
  ['a missing comma', 'rl', '(node i bar, terminal Be)', '(node i bar terminal Be)', 'expected ","'],
  ['a misspelt variable', 'rl', "'by-phrase: ':&noun", "'by-phrase: ':&nuon", 'Did you mean &noun?'],
  ['a misspelt rule', 'gr', 'transformation np_movement', 'transformation np_movment', 'transformation np_movement?'],
  ['a capitalised word without quotes', 'rl', 'terminal by)', 'terminal By)', "write 'By'"],
  ['a wrong level', 'rl', '(node p bar, terminal by)', '(node p bari, terminal by)', 'ill-shaped'],
  ['a misspelt feature', 'rl', 'barii:features [tense=past]', 'barii:features [tens=past]', 'Did you mean tense=past?'],
  ['a forgotten setStructures', 'gr', '(setStructures,\n     grammar pronounce)', 'grammar pronounce', 'working set'],
])('check finds %s', (_, extension, right, wrong, words) => {
  const { files, place } = seeded(extension, right, wrong);
  const found = checkRules(rulesIn(files), treesIn(files)).map(
    ({ location, message, hint }) => `${location?.file}:${location?.line}: ${message}. ${hint}`,
  );
  expect(found).toEqual([expect.stringContaining(words)]);
  expect(found[0]).toContain(place);
});

test.each([
  ['a wrong category', 'rl', 'empty:sdVar infl,\n      (node v barii', 'empty:sdVar infl, (node a barii', 'no match'],
  [
    'a comparison of anaphors, not words',
    'rl',
    '&verb addFeatures',
    '&active equal &form, &verb addFeatures',
    'this failed',
  ],
  [
    'a wrong pattern behind anyTree',
    'rl',
    'terminal &governor)',
    'terminal governor:sdVar governor)',
    'only anyTree matched',
  ],
])('--explain finds %s', (_, extension, right, wrong, words) => {
  const { files, place } = seeded(extension, right, wrong);
  expect(checkRules(rulesIn(files), treesIn(files))).toEqual([]);
  const [first] = xbar(['run', '.', '--explain'], { cwd: folder(files) }).stdout.split('Sentence 2');
  expect(first!.split('\n').find((line) => line.includes(place))).toContain(words);
});
