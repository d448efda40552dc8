// The planner is judged by the steps that it saves: each run here has far too few for the plain order.
import { expect, test } from 'vitest';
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
