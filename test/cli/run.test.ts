import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { bin, folder, xbar } from '../support/command.js';
import type { Files } from '../support/rules.js';

const noun = (word: string) => `(node n bar, terminal ${word})`;
const files = {
  'a.rl': `transformation rename. sd (node n bar, terminal owl:sdVar w).
scc comment 'found ':&w, transformations &w transform bird.`,
  'a.rg': 'transformation rename.',
  'a.is': `${noun('owl')}.\n${noun('bat')}.\n`,
};

const run = (changes: Files, args: string[] = [], input = '') =>
  xbar(['run', '.', ...args], { cwd: folder({ ...files, ...changes }), input });
const headings = (stdout: string) => [...stdout.matchAll(/^Sentence \d+: (.*)$/gm)].map(([, words]) => words);

function expectError(result: ReturnType<typeof xbar>, status: number, ...parts: string[]) {
  for (const part of parts) expect(result.stderr).toContain(part);
  expect(result.stderr).not.toMatch(/^\s+at |went wrong/m);
  expect(result.status).toBe(status);
}

describe('formats', () => {
  test('text has verdicts, comments, drawings and a summary', () => {
    const { status, stdout, stderr } = run({});
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toMatch(
      /^Sentence 1: owl\n {2}transformation rename: yes\n {4}comment: found owl\n {4}tree: bird\n +N/,
    );
    expect(stdout).toMatch(/Sentence 2: bat\n {2}transformation rename: no\n\n2 sentences\n.*: 1 yes, 1 no\n$/);
  });

  test.each(['tau', 'swi'])('os, on %s', (engine) => {
    expect(run({}, ['--format', 'os', '--engine', engine]).stdout).toBe(
      `% sentence 1\n% comment: found owl\n% transformation rename: yes\n[${noun('bird')}].\n` +
        '% sentence 2\n% transformation rename: no\n[].\n',
    );
  });

  test('os reads back as input', () => {
    const { stdout } = run({}, ['--input', '-'], run({}, ['--format', 'os']).stdout);
    expect(headings(stdout)).toEqual(['bird', '(no readings)']);
  });

  test('json is an array with an element for each sentence', () => {
    const head = (word: string) => ({
      type: 'head',
      node: { name: 'n', level: 'bar', features: [] },
      terminal: { word, anaphors: [] },
      anaphors: [],
    });
    const step = { kind: 'transformation', name: 'rename' };
    expect(JSON.parse(run({}, ['--format', 'json']).stdout)).toEqual([
      {
        id: 1,
        readings: [head('owl')],
        steps: [{ ...step, succeeded: true, comments: ['found owl'], trees: [head('bird')] }],
      },
      { id: 2, readings: [head('bat')], steps: [{ ...step, succeeded: false, comments: [], trees: [] }] },
    ]);
  });
});

test('--input takes files, folders and standard input, in the order given', () => {
  const trees = {
    'one.txt': '(NP (N eel))',
    'c/b.mrg': '(NP (N cat))',
    'c/d/e.is': `${noun('dog')}.`,
    'c/notes.md': '(',
  };
  const { stdout } = run(trees, ['--input', 'one.txt', '-', 'c'], '[NP [N fox]]');
  expect(headings(stdout)).toEqual(['eel', 'fox', 'cat', 'dog']);
});

describe('ask steps', () => {
  const asking = { 'a.rg': 'asktransformation rename.', 'a.is': `${noun('owl')}. ${noun('owl')}.` };
  const words = (stdout: string) => [...stdout.matchAll(/tree: (\w+)/g)].map(([, word]) => word);

  test.each(['tau', 'swi'])('are answered on standard input, on %s', (engine) => {
    expect(words(run(asking, ['--engine', engine], 'n\r\n\r\nYes.\r\n').stdout)).toEqual(['owl', 'bird']);
  });

  test('are all answered by --ask', () => {
    expect(words(run(asking, ['--ask', 'yes']).stdout)).toEqual(['bird', 'bird']);
    expect(words(run(asking, ['--ask', 'no']).stdout)).toEqual(['owl', 'owl']);
  });

  test('never take a later answer in place of one that is not understood', () => {
    expectError(run(asking, [], 'ja\nn\ny\n'), 2, '"ja" does not answer', 'transformation rename');
  });

  test('need --ask when the answers run out, or when standard input holds the trees', () => {
    expectError(run(asking, [], 'y\n'), 2, 'got no answer', '--ask yes');
    expectError(run(asking, ['--input', '-'], `${noun('owl')}.`), 2, '--ask yes');
  });
});

describe('bad input', () => {
  test.each<[string, Files, string[], string]>([
    ['a missing file', {}, ['--input', 'b.is'], 'there is no file or folder b.is\n  Did you mean a.is?'],
    ['an empty .rl', { 'a.rl': '' }, [], 'The rule files are empty or missing'],
    ['an empty .gr', { 'a.gr': '', 'a.rg': 'grammar g.' }, [], 'Define it in a .gr file'],
    ['an empty .pl', { 'a.pl': '', 'b.rl': 'principle p. sd t. scc lexicon(a).' }, [], 'Define it in a .pl file'],
    ['an empty .rg', { 'a.rg': '% to do\n' }, [], 'the program has no steps'],
    ['an empty .is', { 'a.is': '' }, [], 'a.is is empty'],
    ['a truncated rule', { 'a.rl': files['a.rl'].slice(0, 37) }, [], 'a.rl:1:38: error: expected'],
    ['a truncated tree', { 'a.is': '(node n bar,' }, [], 'The file stops in the middle'],
    ['an unknown engine', {}, ['--engine', 'gnu'], 'tau, swi'],
    ['a limit of zero', {}, ['--max-steps', '0'], 'a whole number of 1 or more'],
  ])('%s', (_, changes, args, message) => expectError(run(changes, args), 2, message));

  test('a misspelt grammar, and a folder without rules', () => {
    expectError(xbar(['run', 'pasive']), 2, 'Did you mean passive?');
    expectError(xbar(['run', folder()]), 2, 'there are no rule files');
  });

  test('an empty .gr or .pl that nothing needs is harmless', () => {
    expect(run({ 'a.gr': '', 'a.pl': '' })).toEqual(run({}));
  });
});

describe.each(['tau', 'swi'])('limits on %s', (engine) => {
  const runaway = {
    'a.rl': `principle spin. sd anyTree. scc repeat, fail.
transformation many. sd anyTree:sdVar s. scc transformations &s transform t:anaphor a or t:anaphor b or t.
transformation grow. sd anyTree:sdVar s. scc transformations &s transform (node n barii, &s, empty).`,
    'a.gr': `grammar endless. comment again, grammar endless.
grammar growing. transformation grow, setStructures, grammar growing.`,
  };

  test.each([
    ['principle spin', '--max-steps', '5000', '5,000 steps'],
    ['grammar endless', '--max-recursion', '20', '20 levels of recursion'],
    ['transformation many', '--max-results', '2', '2 trees'],
    ['grammar growing', '--max-tree-size', '30', '30 places'],
    ['grammar growing', '--max-tree-depth', '30', '30 levels in a tree'],
  ])('%s stops at %s', (step, flag, value, limit) => {
    const result = run({ ...runaway, 'a.rg': `${step}.` }, ['--engine', engine, flag, value]);
    expectError(result, 3, 'on sentence 1 (a.is, line 1)', `${step} went past the limit of ${limit}`, flag);
  });

  test('an endless grammar stops without a flag, and shows its last comments', () => {
    const result = run({ ...runaway, 'a.rg': 'grammar endless.' }, ['--engine', engine]);
    expectError(result, 3, 'a.gr:1:9', 'grammar endless', 'setStructures', 'Its last comments: "again"');
  });
});

test('a reader that closes the pipe causes no error', async () => {
  const cwd = folder({ ...files, 'a.is': files['a.is'].repeat(5000) });
  const child = spawn(process.execPath, [bin, 'run', '.', '--format', 'os'], { cwd });
  let stderr = '';
  child.stderr.on('data', (data) => (stderr += data));
  child.stdout.once('data', () => child.stdout.destroy());
  const [status] = await once(child, 'close');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

test.each(['text', 'os'])('control characters are escaped in %s and in errors', (format) => {
  const word = "'a\x1b[2J\x07\x9b\u202eb'";
  const { stdout, stderr } = run(
    {
      'a.rl': `principle ${word}. sd (node &n, terminal &w:sdVar v). scc comment &w:${word}, terminal &w equal terminal ${word}.
principle other. sd (node n bar:features [${word}], terminal x).`,
      'a.rg': `principle ${word}. principle other.`,
      'a.is': `(node ${word} bar:features [${word}=${word}], terminal ${word}):anaphor ${word}.\n${word}.`,
    },
    ['--explain', '--format', format],
  );
  for (const text of [stdout, stderr]) {
    expect(text).toContain('a\\x1b\\[2J');
    expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  }
});

describe('progress', () => {
  const hasScript = /util-linux/.test(spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout ?? '');
  const progress = /\r\d+ sentences? in \d+ s/;

  /** Keeps the second of two ask steps waiting, so that the run is a long one. */
  async function slowRun(wrap: (line: string) => [string, string[]]): Promise<string> {
    const cwd = folder({ ...files, 'a.rg': 'asktransformation rename.', 'a.is': `${noun('owl')}. t.` });
    const env = { ...process.env, SHELL: '/bin/sh', NODE: process.execPath, XBAR: bin };
    const child = spawn(...wrap('"$NODE" "$XBAR" run . --format os'), { cwd, env });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
    child.stdin.write('y\n');
    // The first output proves that the run has begun, so the wait cannot be too short on a slow machine.
    while (!output.includes('% sentence 1')) await once(child.stdout, 'data');
    await sleep(1000);
    child.stdin.end('y\n');
    await once(child, 'close');
    expect(output).toContain('% sentence 2');
    return output;
  }

  test.skipIf(!hasScript)('shows on a terminal', async () => {
    const output = await slowRun((line) => ['script', ['-qec', line, '/dev/null']]);
    expect(output).toContain('Apply transformation rename to sentence 2? [y/n]');
    expect(output).toMatch(progress);
  });

  test('does not show in a pipe', async () => {
    expect(await slowRun((line) => ['sh', ['-c', line]])).not.toMatch(/\r|Apply/);
  });
});
