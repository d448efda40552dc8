import { describe, expect, test } from 'vitest';
import { loadRules, readTrees, run, search } from '../../src/index.js';
import { folder, xbar } from '../support/command.js';

const noun = (word: string) => `(node n bar, terminal ${word})`;
const isWord = (word: string) => `terminalElement &w equal terminalElement ${word}`;
const files = {
  'a.rl': `principle first. sd anyTree.
transformation risky. sd (node n bar, terminal &w):sdVar s.
scc ifThen(${isWord('spin')}, (repeat, fail)), ifThen(${isWord('boom')}, _ is 1 / 0), transformations &s transform t.`,
  'a.rg': 'principle first. transformation risky.',
  'a.is': `${noun('a')}.\n${noun('spin')}.\n(node n bar terminal x).\n${noun('boom')}.\n${noun('b')}.\n`,
};
const command = (...flags: string[]) => xbar(['run', '.', '--max-steps', '5000', ...flags], { cwd: folder(files) });

describe('xbar run', () => {
  test('names the flag, without it', () => {
    const { status, stdout, stderr } = command();
    expect([status, stdout.match(/^Sentence/gm)?.length]).toEqual([3, 1]);
    expect(stderr).toContain('--keep-going');
  });

  test('marks text, reports each failure, and ends with the status of the first', () => {
    const { status, stdout, stderr } = command('--keep-going');
    expect([status, stdout.match(/^ {2}stopped: /gm)?.length, stderr.match(/error: /g)?.length]).toEqual([3, 3, 3]);
    expect(stdout).toContain('transformation risky: 2 yes, 0 no, 3 stopped');
    expect(stderr).not.toContain('--keep-going');
    expect(command('--keep-going', '--jobs', '2')).toEqual({ status, stdout, stderr });
  });

  test('marks JSON', () => {
    const results = JSON.parse(command('--keep-going', '--format', 'json').stdout);
    expect(results.map(({ id, error }) => `${id} ${error?.kind ?? ''}`.trim())).toEqual([
      '1',
      '2 limit',
      '3 input',
      '4 input',
      '5',
    ]);
  });

  test('marks .os, which reads back with a list for every step', () => {
    const { stdout } = command('--keep-going', '--format', 'os');
    expect(stdout).toMatch(/% sentence 3\n% error: expected.*\n% principle first: stopped\n\[\]\./);
    expect(readTrees(stdout).map(({ length }) => length)).toEqual([1, 1, 1, 0, 0, 0, 1, 0, 1, 1]);
  });

  test('does not go on past an answer that is not understood', () => {
    const cwd = folder({ ...files, 'a.rg': 'askprinciple first.' });
    expect(xbar(['run', '.', '--keep-going'], { cwd, input: 'ja\ny\n' })).toMatchObject({ status: 2, stdout: '' });
  });
});

test('xbar search marks a tree in each format', () => {
  const find = (...flags: string[]) =>
    xbar(['search', '--tregex', 'N', '-', ...flags], { input: '(N a)\n(N b))\n(N c)' });
  expect(find().stderr).toContain('--keep-going');
  expect(find('--keep-going').stdout).toMatch(/:1: N.*\n.*:2: not searched: this \) closes nothing\n.*:3: N/);
  expect(JSON.parse(find('--keep-going', '--format', 'json').stdout)[1]).toMatchObject({
    line: 2,
    error: { kind: 'input' },
  });
  expect(find('--keep-going', '--count')).toMatchObject({ status: 2, stdout: '2\n' });
});

test('xbar judge takes the flag, and threads change nothing', () => {
  const input = 'John sleeps\n\ngoed\nhe sees the old dog\nJohn sleep\n';
  const judge = (...flags: string[]) => xbar(['judge', 'english', '--max-words', '4', ...flags], { input });
  const alone = judge();
  expect([alone.status, alone.stdout.match(/not judged|grammatical/g)?.length]).toEqual([2, 4]);
  expect(judge('--keep-going', '--jobs', '2')).toEqual(alone);
});

describe.each(['tau', 'swi'] as const)('after a failure on %s', (engine) => {
  const results = (text: string, program: string, trees: string) => {
    const rules = loadRules([
      { name: 'a.rl', text },
      { name: 'a.rg', text: program },
    ]);
    return run(rules, readTrees(trees), { engine, keepGoing: true });
  };

  test('no result of the stopped rule reaches the next sentence', async () => {
    const trees = `[${noun('a')}, ${noun('boom')}]. ${noun('b')}.`;
    const rule = files['a.rl'].replace('transform t', 'transform (node v bar, terminal &w)');
    const [stopped, next] = await results(rule, 'transformation risky.', trees);
    expect([stopped.error?.kind, next.steps[0].trees]).toEqual(['input', readTrees('(node v bar, terminal b).')[0]]);
  });

  test('grammar variables are as they were before that sentence', async () => {
    const rule = `principle p. sd (node n bar, terminal &w).
      scc ifThenElse(varExists(seen), &seen addValues &w, (terminal seen set &w, addGrammarVariable seen)),
      ifThen(${isWord('boom')}, _ is 1 / 0), comment &seen.`;
    const comments = async (words: string) =>
      (
        await results(
          rule,
          'principle p.',
          words.replace(/\w+/g, (word) => `${noun(word)}.`),
        )
      ).flatMap(({ steps }) => steps.map((step) => step.comments));
    const clean = await comments('a b');
    expect(clean[1].join()).toMatch(/a.*b/);
    expect(await comments('boom a boom b')).toEqual(clean);
  });
});

const row = (id: number, word: string, head: number) => `${id}\t${word}\t_\tNOUN\t_\t_\t${head}\tdep\t_\t_\n`;

test.each([
  [
    'is',
    `${noun('a')}.\nBAD\n${noun('z')}.`,
    [noun('b'), `${noun("'b")}.`, `${noun('Mr.')}.`, '#.', '(node n bari, t).'],
  ],
  ['mrg', '(N a)\nBAD\n(N z)', ['(S (N b)', '(N b))', 'S (N b)\n  (N c))', `(S\n ${'(N b) '.repeat(99)})`]],
  ['psd', '( (N a))\nBAD\n( (N z))', ['( (S\n  (N b))']],
  ['conllu', `${row(1, 'a', 0)}\nBAD\n${row(1, 'z', 0)}`, [row(1, 'b', 5), `1\tb\n${row(2, 'c', 1)}`, 'prose\n']],
  [
    'json',
    `[${JSON.stringify(readTrees('(N a)')[0])},\nBAD,\n${JSON.stringify(readTrees('(N z)')[0])}]`,
    ['[{"type":}]', '7'],
  ],
])('a bad tree in .%s costs only itself', async (extension, text, faults) => {
  for (const fault of faults) {
    const source = { name: `a.${extension}`, text: text.replace('BAD', fault) };
    const hits = await search('(node &n, terminal &w)', source, { keepGoing: true, limits: { treeSize: 50 } });
    expect(
      hits.map((hit) => ('error' in hit ? hit.error.severity : hit.words[0])),
      fault,
    ).toEqual(['a', 'error', 'z']);
  }
});

test('a tree object past a limit is marked', async () => {
  const rules = loadRules(
    Object.entries(files)
      .slice(0, 2)
      .map(([name, text]) => ({ name, text })),
  );
  const results = await run(rules, readTrees('(S (N a) (V b)) (N c)'), { keepGoing: true, limits: { treeSize: 3 } });
  expect(results.map(({ error }) => error?.kind)).toEqual(['limit', undefined]);
});
