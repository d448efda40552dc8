// A derivation shows what happened, and nothing else.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changesBetween } from '../../src/rules/runtime/explaining/changes.js';
import { wordsText } from '../../src/rules/runtime/explaining/tree-words.js';
import { framesOf } from '../../src/workbench/engine/frames.js';
import { stepsOf, treesIn } from '../support/rules.js';

const wall = '(node n barii, (node n bar, terminal stone), (node n bari, (node n bar, terminal wall), empty)).';
const rules = `transformation plural.
sd (node n bar, terminal &w:sdVar word).
scc (terminal &w equal terminal stone, transformations &word transform stones)
  or (terminal &w equal terminal wall, transformations &word transform walls).
transformation never. sd (node v bar, terminal &w:sdVar word). scc transformations &word transform x.
principle verb. sd (node v bar, terminal &w).
grammar all. ifThen(transformation plural, (setStructures, grammar all)).
grammar wasteful. transformation plural, everywhere transformation plural.
grammar asking. asktransformation plural, askgrammar all, principle verb.`;

const stepsFor = (program: string, engine?: 'swi') =>
  stepsOf({ 'a.rl': rules, 'a.rg': program, 'a.is': wall }, { explain: true, ask: false, engine });

async function shown(program: string) {
  return framesOf(await stepsFor(program)).map(({ titles, verdict, before, after, note }) =>
    [titles.at(-1), verdict, ...[before, after].map((tree) => tree && wordsText(tree)), note]
      .filter(Boolean)
      .join(' | '),
  );
}

test('everywhere is one frame, which ends in its result', async () => {
  expect(await shown('everywhere transformation plural.')).toEqual([
    'everywhere transformation plural | yes | stone wall | stones walls | 2 matches, in one tree.',
  ]);
});

test('repeatedly shows the rounds that it took', async () => {
  expect(await shown('repeatedly transformation plural.')).toEqual([
    'repeatedly transformation plural | yes | stone wall | stones wall | Round 1.',
    'repeatedly transformation plural | yes | stones wall | stones walls | Round 2.',
  ]);
});

test.each(['everywhere', 'repeatedly'])('%s without a match says yes, as its step does', async (mode) => {
  expect(await shown(`${mode} transformation never.`)).toEqual([
    `${mode} transformation never | yes | stone wall | The tree stays as it is.`,
  ]);
});

test('a declined ask is neither yes nor no, as a step and in a grammar', async () => {
  const steps = await stepsFor('askprinciple verb. askgrammar all. grammar asking.');
  expect(steps.map(({ declined }) => declined)).toEqual([true, true, undefined]);
  expect(framesOf(steps).map(({ titles, verdict }) => `${titles.join(' > ')}: ${verdict}`)).toEqual([
    'principle verb: declined',
    'grammar all: declined',
    'grammar asking > transformation plural: declined',
    'grammar asking > grammar all: declined',
    'grammar asking > principle verb: no',
    'grammar asking: no',
  ]);
});

test('alternatives and results that lead nowhere say so, and a grammar ends in what it gives', async () => {
  expect((await shown('grammar wasteful.'))[1]).toMatch(/stone walls \| Result 2 of 2.*does not go on from this/);
  expect((await shown('grammar all.')).at(-1)).toBe('grammar all | yes | stones walls | The tree that it gives.');
});

test('explaining changes no result', async () => {
  const files = {
    'a.rl': rules,
    'a.rg': 'everywhere transformation plural. repeatedly transformation plural.',
    'a.is': wall,
  };
  expect(await stepsOf(files, { explain: true })).toMatchObject(await stepsOf(files));
});

test('both engines tell what was kept and declined alike', async () => {
  const program = 'everywhere transformation plural. repeatedly transformation plural. grammar asking.';
  expect(await stepsFor(program, 'swi')).toEqual(await stepsFor(program));
});

const np = (word: string, suffix = '') => `(node n barii, (node n bar, terminal ${word}), empty)${suffix}`;
const vp = (subject: string, object: string, verb = 'node v bar, terminal see') =>
  `(node v barii, ${subject}, (node v bari, (${verb}), ${object}))`;
const treeOf = (text: string) => treesIn({ 'a.is': `${text}.` }).flat()[0]!;
const changes = (before: string, after: string) =>
  changesBetween(treeOf(before), treeOf(after)).map(
    ({ kind, places, onWord }) => `${kind} ${onWord ? 'word ' : ''}${places[0]}`,
  );

test('a change is found at its place', () => {
  const plain = vp('empty', np('owls'));
  expect(changes(plain, vp(np('owls', ':anaphor i'), 't:anaphor i'))).toEqual(['moved 1', 'changed 6']);
  expect(changes(plain, vp('empty', np('owls'), 'node v bar:features [+past], terminal see'))).toEqual(['changed 3']);
  expect(changes(plain, vp('empty', np('mice')))).toEqual(['changed word 5']);
  expect(changes(plain, vp('empty', 'empty'))).toEqual(['changed 4']);
  expect(changes(plain, `(node v barii, ${np('owls')}, ${vp('empty', 't')})`)).toEqual([
    'changed 0',
    'moved 1',
    'changed 8',
  ]);
  expect(changes(plain, vp(np('owls'), np('owls')))).toEqual(['changed 1', 'changed 2', 'changed word 2']);
});

test('two trees have changes just if they differ', () => {
  const { tree } = fc.letrec<{ tree: string }>((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('empty', 't', np('a'), np('b'), np('a', ':anaphor i')),
      fc.tuple(tie('tree'), tie('tree')).map(([left, right]) => vp(left, right)),
      tie('tree').map((left) => `(node v barii, ${left}, ${vp('empty', np('a'))})`),
    ),
  }));
  const property = fc.property(tree, tree, (one, other) => {
    expect(changes(vp(one, 't'), vp(other, 't')).length > 0).toBe(one !== other);
  });
  fc.assert(property, { seed: 17, numRuns: 300 });
});
