// The planner is judged by the steps that it saves: each run here has far too few for the plain order.
import { expect, test } from 'vitest';
import { loadRules, readTrees, run, writeTrees } from '../../src/index.js';
import { heavyDescriptions, ordersOf, ruleFiles, sentencesWithMovement } from '../bench/heavy-descriptions.js';
import { folder, xbar } from '../support/command.js';

/** A right-branching tree of nouns, the last of which is plural. */
function nouns(count: number) {
  const head = (index: number) => `(node n bar${index === count ? ':features [+pl]' : ''}, terminal w${index})`;
  const from = (index: number) => (index > count ? 'empty' : `(node n barii, ${head(index)}, ${from(index + 1)})`);
  return `${from(1)}.`;
}

const noun = (name: string) => `aTree (node n bar, terminal &${name})`;
const three = `${noun('a')} and ${noun('b')} and ${noun('c')}`;

test.each([
  [
    'a fourth operand that cannot match',
    `${three} and aTree (node n bar:features [+sg], terminal &d). scc comment &a:&b:&c`,
    'no',
  ],
  ['a fourth that depends on the first', `${three} and aTree (node v bar, terminal &a). scc comment &a:&b:&c`, 'no'],
  [
    'a fourth that fails for each first',
    `${three} and aTree (node n bar, terminal &a:anaphor i). scc comment &b:&c`,
    'no',
  ],
  ['a principle that one match settles', three, 'yes'],
  ['a condition on one operand', `${three}. scc terminal &a equal terminal absent, comment &b:&c`, 'no'],
  [
    'operands that bind nothing',
    `aTree (node &k, anyTree, anyTree):nodeSubtree n barii:nodeSubtree n barii:nodeSubtree n barii. scc comment x`,
    'yes',
  ],
  ['a rejection', `${three}. scc principleIncorrect`, 'no'],
])('%s', (_, rule, verdict) => {
  const cwd = folder({ 'a.rl': `principle p. sd ${rule}.`, 'a.rg': 'principle p.', 'a.is': nouns(40) });
  const flags = ['run', '.', '--format', 'os', '--max-steps', '8000'];
  expect(xbar(flags, { cwd }).stdout).toContain(`% principle p: ${verdict}`);
  expect(xbar([...flags, '--no-plan'], { cwd }).status).toBe(3);
});

test('a deeply nested description compiles to a clause of modest size', () => {
  const nested = (depth: number) =>
    depth === 0 ? 'anyTree' : `aTree (node n barii, ${noun(`w${depth}`)}, ${nested(depth - 1)})`;
  const cwd = folder({
    'a.rl': `principle p. sd ${nested(14)}. scc comment &w1.`,
    'a.rg': 'principle p.',
    'a.is': nouns(14),
  });
  expect(xbar(['emit', '.'], { cwd }).stdout.length).toBeLessThan(2_000_000);
  expect(xbar(['run', '.', '--format', 'os'], { cwd }).stdout).toContain('% comment: w14\n% principle p: yes');
});

function rules(text: string, mode = '') {
  const title = /(principle|transformation) \w+/.exec(text)![0];
  return loadRules([
    { name: 'a.rl', text },
    { name: 'a.rg', text: `${mode} ${title}.` },
  ]);
}

/** The result of a one-step program on each tree, with the steps that it took. */
async function counted(ruleSet, trees: string) {
  const results = await run(ruleSet, readTrees(trees), { explainPlan: true });
  return results.map(({ steps: [step] }) => ({
    ...step!,
    steps: step!.plans!.reduce((sum, { steps }) => sum + steps, 0),
  }));
}

const verbThenNouns = `(node v barii, (node v bar, terminal saw), ${nouns(60).slice(0, -1)}).`;
const fourHeads = 'n bar &a and n bar &b and n bar &c and v bar &v';

test.each([
  `forbid ${fourHeads} where &a precedes &v`,
  `forbid ${fourHeads} where &b precedes &c and &a precedes &b and &c precedes &v`,
  `forEvery ${fourHeads} must not &c precedes &v`,
  `forEvery ${fourHeads} where &b before &v must member(x, [])`,
  `forEvery ${fourHeads} where &a inside &b, &c cCommands &v must fail`,
  `forbid v bar &v where some n bar &a, some n bar &b, some n bar &c, &b precedes &v`,
  `forEvery v bar &v must no n bar &a where (some n bar &b, some n bar &c, &c precedes &v)`,
  `forbid ${fourHeads} where wordOf(&c, Word), wordOf(&v, Word)`,
  `forbid (n bar &a or t &a) and n bar &b and n bar &c and v bar &v where &a precedes &v`,
  `sd ${fourHeads}. scc ifThen(&c precedes &v, principleIncorrect)`,
  `sd ${fourHeads}. scc &v precedes &c or comment &a:&b`,
  `sd v bar &v. scc comment x, not (some n bar &a, some n bar &b, some n bar &c, &c precedes &v, comment &a)`,
])('on a verb and then 60 nouns, this holds at once: %s', async (fields) => {
  const relations = `relation before(&x, &y). &x precedes &y.
    relation inside(&x, &y). &x childOf &y or (some anyTree &p parentOf &x, &p inside &y).`;
  const [result] = await counted(rules(`principle p. ${fields}. ${relations}`), verbThenNouns);
  expect(result).toMatchObject({ succeeded: true });
  expect(result!.steps).toBeLessThan(fields.includes('wordOf') ? 2000 : 500);
});

test('a grammar variable that the commands change does not keep the conditions out of the search', async () => {
  const ruleSet = loadRules([
    { name: 'a.rl', text: `principle p. sd ${fourHeads}. scc &c precedes &v, &seen addValues &c.` },
    { name: 'a.gr', text: 'grammar g. ifThen(not varExists(seen), subtree seen set t), not principle p.' },
    { name: 'a.rg', text: 'grammar g.' },
  ]);
  const [result] = await run(ruleSet, readTrees(verbThenNouns), { limits: { steps: 1000 } });
  expect(result!.steps).toMatchObject([{ succeeded: true }]);
});

test.each([
  ['a row of nouns', `(node v barii, (node v bar, terminal saw), ${nouns(39).slice(0, -1)}).`],
  ['clauses', sentencesWithMovement(10, 40)],
])('a cycle of conditions on 40 words takes a few hundred steps: %s', async (_, trees) => {
  const cycle = `principle p. forbid n bar &a and n bar &b and v bar &c
    where &a precedes &b and &b precedes &c and &c cCommands &a and &b cCommands &c and &a cCommands &b.`;
  for (const { succeeded, steps } of await counted(rules(cycle), trees)) {
    expect(succeeded).toBe(true);
    expect(steps).toBeLessThan(400);
  }
});

test.each(heavyDescriptions.filter(({ treebank }) => !treebank))('$name costs the same in any order', async (heavy) => {
  const costs: number[] = [];
  for (const order of ordersOf(heavy).filter((_, index) => index % 13 === 0)) {
    const results = await counted(loadRules(ruleFiles(heavy, order)), sentencesWithMovement(3, 40));
    costs.push(results.reduce((sum, { steps }) => sum + steps, 0));
  }
  expect(Math.min(...costs)).toBeGreaterThan(100);
  expect(Math.max(...costs) / Math.min(...costs)).toBeLessThan(1.2);
});

test('repeatedly costs about what everywhere does, and each round uses up a name for every match', async () => {
  const index = `transformation index. sd (node n bar, terminal &w:noAnaphor:sdVar word).
    scc new_anaphor(A), transformations &word transform &w:anaphor A.`;
  const [everywhere] = await counted(rules(index, 'everywhere'), nouns(200));
  const [repeatedly] = await counted(rules(index, 'repeatedly'), nouns(200));
  expect(repeatedly!.steps).toBeLessThan(everywhere!.steps * 1.5);
  const names = writeTrees(repeatedly!.trees).match(/(?<=anaphor )a\d+/g)!;
  expect([names.length, ...names.slice(0, 3), names.at(-1)]).toEqual([200, 'a1', 'a201', 'a400', 'a20100']);
});

test("a user's goal runs once for each match, in order, whatever follows it", async () => {
  const text = `principle p. sd n bar &a and n bar &b. scc wordOf(&a, A), wordOf(&b, B), write(A-B), nl, &b precedes &a.`;
  const [result] = await counted(rules(text), nouns(2));
  expect(result!.comments).toEqual(['w1-w1', 'w1-w2', 'w2-w1', 'w2-w2']);
});

test.each(['tau', 'swi'])('--explain-plan shows the order of the search on %s', (engine) => {
  const text = `principle p. forbid ${fourHeads} where &a precedes &v.`;
  const cwd = folder({ 'a.rl': text, 'a.rg': 'principle p.', 'a.is': verbThenNouns });
  const { stdout } = xbar(['run', '.', '--explain-plan', '--engine', engine, '--format', 'os'], { cwd });
  expect(stdout).toMatch(/^% +1 +\d+ +find &v: v bar .*\n% +1 +\d+ +find &a: n bar, precedes &v /m);
  expect(readTrees(stdout)).toEqual(readTrees(verbThenNouns));
});

test('at the limit on steps, the error names the costliest line of the plan', async () => {
  const text = `principle p. forbid ${fourHeads} where &v precedes &a.`;
  const running = run(rules(text), readTrees(verbThenNouns), { explainPlan: true, limits: { steps: 5000 } });
  await expect(running).rejects.toMatchObject({ kind: 'limit', hint: expect.stringMatching(/costliest line.*find &/) });
});
