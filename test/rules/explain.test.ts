import { expect, test } from 'vitest';
import { ruleSetText } from '../../src/engine/swi/sources.js';
import { type RuleExplanation, loadRules, run, writeTrees } from '../../src/index.js';
import { ruleSetModule } from '../../src/rules/compiler/compile.js';
import { programOf } from '../../src/rules/runtime/rule-set.js';
import { folder, xbar } from '../support/command.js';
import { type Files, packaged, packagedNames, sourcesFor, stepsOf, treesIn } from '../support/rules.js';

// Places: 0 v bari, 1 saw, 2 n barii, 3 empty, 4 n bari, 5 owls, 6 empty.
const tree = `(node v bari, (node v bar, terminal saw),
  (node n barii, empty, (node n bari, (node n bar:features [+pl], terminal owls), empty))).`;

const rule = (kind: string, ...lines: string[]): Files => ({
  'a.rl': [`${kind} r.`, ...lines].join('\n'),
  'a.rg': `${kind} r.`,
  'a.is': tree,
});

/** The explanation of the first step, which must be the same on both engines. */
async function explained(files: Files) {
  const [step] = await stepsOf(files, { explain: true });
  expect((await stepsOf(files, { explain: true, engine: 'swi' }))[0]).toEqual(step);
  return step!.explanation!;
}

const onlyRule = async (files: Files) => (await explained(files))[0] as RuleExplanation;
const at = (line: number, column: number) => ({ location: { line, column } });

test('a success gives the places and the bindings', async () => {
  const { succeeded, matches, mismatch } = await onlyRule(rule('principle', 'sd (node &x, terminal &w).'));
  expect({ succeeded, mismatch }).toEqual({ succeeded: true, mismatch: undefined });
  expect(matches.map(({ place, outcome }) => [place, outcome])).toEqual([
    [1, 'succeeded'],
    [5, 'succeeded'],
  ]);
  expect(matches[1]!.bindings).toEqual([
    { name: 'x', type: 'node', place: 5, value: 'n bar:features [+pl]' },
    { name: 'w', type: 'terminal', place: 5, value: 'owls' },
  ]);
});

test('a derivation goes tree by tree', async () => {
  const entries = await explained({
    'a.rl': `transformation a. sd t:sdVar s. scc transformations &s transform t:anaphor i.
transformation b. sd t:sdVar s. scc transformations &s transform &s:anaphor j.`,
    'a.gr': 'grammar g. transformation a, setStructures, transformation b.',
    'a.rg': 'grammar g.',
    'a.is': 't.',
  });
  expect(entries.map(({ name, depth, succeeded }) => [name, depth, succeeded])).toEqual([
    ['g', 0, true],
    ['a', 1, true],
    ['b', 1, true],
  ]);
  const trees = (entries.slice(1) as RuleExplanation[]).flatMap(({ tree, matches }) => [tree, ...matches[0]!.results]);
  expect(writeTrees(trees)).toBe('t.\nt:anaphor i.\nt:anaphor i.\nt:anaphor i:anaphor j.\n');
});

test.each([
  ['here', '(node v bari, anyTree, (node n barii,\nt, anyTree))', 3],
  ['below', '(node v bari, anyTree,\naTree (node a bar, terminal big))', 2],
  ['above', '(node n bar, terminal owls):nodeSubtree\np barii', 5],
  ['absent', '(node v bari, anyTree,\nnot (node n bar, terminal owls))', 2],
])('a description that fails gives the part that got furthest: %s', async (expected, description, place) => {
  const { succeeded, mismatch } = await onlyRule(rule('principle', `sd ${description}.`));
  expect(succeeded).toBe(false);
  expect(mismatch).toMatchObject({ expected, place, location: { file: 'a.rl', line: 3 } });
});

test('where only anyTree matches, the other operand is explained', async () => {
  const forbidding = (feature: string) =>
    rule(
      'principle',
      'sd anyTree or (node n bar',
      `:features [${feature}], terminal &w).`,
      'scc ifThen(varExists(w), principleIncorrect).',
    );
  expect(await onlyRule(forbidding('-pl'))).toMatchObject({
    succeeded: true,
    mismatch: { place: 5, location: { line: 3 } },
  });
  expect(await onlyRule(forbidding('+pl'))).not.toHaveProperty('mismatch');
});

const failing = rule(
  'principle',
  'sd (node n bar:features &f, terminal &w).',
  'scc &f exists +pl,',
  '  &f exists +def,',
  '  true.',
);

test('a command that fails is given with the values of its variables', async () => {
  const stop = { ...at(4, 3), values: [{ name: 'f', value: '[+pl]' }] };
  expect((await onlyRule(failing)).matches).toMatchObject([{ outcome: 'failed', stop }]);
});

test('a grammar that fails gives its command, and then the rule that it called', async () => {
  const entries = await explained({
    ...failing,
    'a.gr': 'grammar g. true,\nprinciple r,\ntrue.',
    'a.rg': 'grammar g.',
  });
  expect(entries).toMatchObject([
    { kind: 'grammar', succeeded: false, stop: at(2, 1) },
    { kind: 'principle', depth: 1, succeeded: false },
  ]);
});

test('a rejection names its match and its command', async () => {
  const files = rule('principle', 'sd (node &x, terminal &w).', 'scc ifThen(&x exists +pl,', 'principleIncorrect).');
  expect(await onlyRule(files)).toMatchObject({
    succeeded: false,
    matches: [{ outcome: 'succeeded' }, { place: 5, outcome: 'rejected', stop: at(4, 1) }],
  });
});

test('an ill-shaped result gives its place and the rule of shape', async () => {
  const files = rule(
    'transformation',
    'sd (node n barii, empty, anyTree):sdVar s.',
    'scc transformations &s transform (node n bar, terminal it).',
  );
  const dropped = [
    { place: 2, found: 'bar', rule: expect.stringMatching(/right.*bari.*barii/), location: { line: 3 } },
  ];
  expect(await onlyRule(files)).toMatchObject({ succeeded: false, matches: [{ results: [], dropped }] });
});

test('an ill-shaped value has no place', async () => {
  const files = rule('principle', 'sd (node v bari, subtree &s, anyTree).', 'scc &s set (node v bari, t, &s).');
  const [dropped] = (await onlyRule(files)).matches[0]!.dropped;
  expect(dropped).toMatchObject({ found: 'bar', location: { line: 3 } });
  expect(dropped).not.toHaveProperty('place');
});

test('the command prints it as text, as comments in os, and as data in json', async () => {
  const cwd = folder(failing);
  const printed = (format: string) => xbar(['run', '.', '--explain', '--format', format], { cwd }).stdout;
  expect(printed('text')).toContain(`
        match at place 5, n bar "owls": failed
          &f = [+pl] (place 5)
          &w = owls (place 5)
          a.rl:4:3: the commands got this far, and this failed
            4 |   &f exists +def,
`);
  expect(
    printed('os')
      .split('\n')
      .filter((line) => !line.startsWith('%')),
  ).toEqual(['[].', '']);
  expect(JSON.parse(printed('json'))[0].steps[0].explanation).toEqual(await explained(failing));
});

test.each(packagedNames)('both engines explain %s alike', async (name) => {
  const [rules, trees] = [loadRules(sourcesFor(name)), treesIn(packaged(name))];
  expect(await run(rules, trees, { explain: true, engine: 'swi' })).toEqual(await run(rules, trees, { explain: true }));
});

test('without explain there are no explaining goals, and no explanation', async () => {
  const explaining = /\b(explain\w*|reach_\w+)\b/;
  for (const name of packagedNames) {
    const rules = loadRules(sourcesFor(name));
    expect(ruleSetText(ruleSetModule(programOf(rules)))).not.toMatch(explaining);
    expect(ruleSetText(ruleSetModule(programOf(rules, { explain: true })))).toMatch(explaining);
  }
  expect((await stepsOf(failing))[0]).not.toHaveProperty('explanation');
});

test('a forEvery principle points at the condition that failed', async () => {
  const lines = ['forEvery n bar &x', 'where member(N, [1, 2])', 'must &x is [+pl],', 'N < 2,', 'true.'];
  const { succeeded, matches } = await onlyRule(rule('principle', ...lines));
  expect(succeeded).toBe(false);
  expect(matches).toMatchObject([{ outcome: 'rejected', unmet: true, stop: at(5, 1), bindings: [{ name: 'x' }] }]);
});

test('forbid rejects at its own word', async () => {
  const { matches } = await onlyRule(rule('principle', 'forbid n bar.'));
  expect(matches).toMatchObject([{ outcome: 'rejected', unmet: false, stop: at(2, 1), bindings: [] }]);
});
