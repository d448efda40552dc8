import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, xbar } from '../support/command.js';

const saying = (name: string, text: string) => `principle ${name}. sd anyTree. scc comment '${text}'.`;
const own = { 'sets/a/a.rg': 'principle p.', 'sets/a/a.is': '(node n bar, terminal owl).' };

/** Runs the rule set `a`, which stands beside the others in `sets`. */
function ran(files: Record<string, string>, { from = 'sets', path = 'a', command = ['run', '--format', 'os'] } = {}) {
  const inSets = Object.entries(files).map(([name, text]) => [`sets/${name}`, text]);
  const cwd = join(folder({ ...own, ...Object.fromEntries(inSets) }), from);
  const { status, stdout, stderr } = xbar([...command, path], { cwd });
  return { status, stderr, said: [...stdout.matchAll(/^% comment: (.*)$/gm)].map(([, text]) => text) };
}

const says = (...said: string[]) => ({ status: 0, stderr: '', said });
const refusal = (text: string) => ({ status: 2, stderr: expect.stringContaining(text), said: [] });

test('a sibling folder gives its rules, patterns and clauses, but not its program or trees', () => {
  const files = {
    'a/a.rl': 'import b. principle p. sd noun &x. scc wordOf(&x, W), bird(W), comment W.',
    'b/b.rl': `pattern noun. n bar. ${saying('q', 'q')}`,
    'b/b.pl': 'bird(owl).',
    'b/b.rg': 'principle q.',
    'b/b.is': 't.',
  };
  expect(ran(files)).toEqual(says('owl'));
  expect(ran(files, { from: 'sets/a', path: '.' })).toEqual(says('owl'));
  expect(ran(files, { command: ['check'] }).stderr).not.toContain('warning');
});

test('a packaged grammar is found by name, unless a sibling has that name', () => {
  const files = { 'a/a.rl': "import 'anaphora'.", 'a/a.rg': "principle 'C'." };
  expect(ran(files)).toEqual(says());
  expect(ran({ ...files, 'anaphora/x.rl': saying("'C'", 'sibling') })).toEqual(says('sibling'));
});

test('one file may be imported alone', () => {
  const files = { 'a/a.rl': "import 'b/one'.", 'b/one.rl': saying('p', 'one'), 'b/two.rl': 'not a rule' };
  expect(ran(files)).toEqual(says('one'));
  expect(ran({ ...files, 'a/a.rl': "import 'b/three'." })).toEqual(refusal('b/three'));
});

test('the files of a sibling with a packaged name import each other', () => {
  const files = {
    'a/a.rl': "import 'universal/binding'.",
    'universal/binding.rl': "import 'universal/notions'. principle p. sd nominal. scc comment sibling.",
    'universal/notions.rl': 'pattern nominal. n bar.',
  };
  expect(ran(files)).toEqual(says('sibling'));
});

test('imports form chains, in which the importer wins', () => {
  const files = { 'a/a.rl': 'import b.', 'b/b.rl': 'import c.', 'c/c.rl': saying('p', 'c') };
  expect(ran(files)).toEqual(says('c'));
  expect(ran({ ...files, 'b/p.rl': saying('p', 'b') })).toEqual(says('b'));
  expect(ran({ ...files, 'a/p.rl': saying('p', 'a') })).toEqual(says('a'));
});

test('in a cycle the set that is run keeps its own definition', () => {
  const files = { 'a/a.rl': `import b. ${saying('p', 'a')}`, 'b/b.rl': `import a. ${saying('p', 'b')}` };
  expect(ran(files)).toEqual(says('a'));
});

test('imported rules use the patterns and relations that replace theirs', () => {
  const files = {
    'a/a.rl': "import b. pattern target. n bar. relation tell(&x). comment 'own'.",
    'b/b.rl': "pattern target. v bar. relation tell(&x). comment 'b'. principle p. sd target &x. scc tell(&x).",
  };
  expect(ran(files)).toEqual(says('own'));
});

test('two imports may not define one name, unless the importer does too', () => {
  const files = { 'a/a.rl': 'import b. import c.', 'b/b.rl': saying('p', 'b'), 'c/c.rl': saying('p', 'c') };
  expect(ran(files)).toEqual(refusal('defined twice'));
  expect(ran({ ...files, 'a/p.rl': saying('p', 'a') })).toEqual(says('a'));
});

test.each(['..', '../outside', 'b/../../outside', 'b/deep/x', 'b/deep', 'outside', '/b', 'b\\\\deep'])(
  'import %s reaches nothing',
  (path) => {
    const rule = saying('p', 'reached');
    const files = { 'a/a.rl': `import '${path}'.`, '../outside/x.rl': rule, '../x.rl': rule, 'b/deep/x.rl': rule };
    expect(ran(files)).toEqual(refusal('a.rl:1:8'));
  },
);
