import { describe, expect, test } from 'vitest';
import { folder, xbar } from '../support/command.js';

const hunt = '(S (NP (N owls)) (VP (V hunt)))';
const huntMice = '(S (NP (N owls)) (VP (V hunt) (N mice)))';

const search = (input: string, ...args: string[]) => xbar(['search', ...args, '-'], { input });
const json = (input: string, ...args: string[]) => JSON.parse(search(input, '--format', 'json', ...args).stdout);

describe('the command', () => {
  test('searches folders, and names the file and the line of each tree', () => {
    const cwd = folder({ 'trees/a.mrg': `${hunt}\n\n${huntMice}`, 'trees/more/b.ptb': '[NP [N bats]]' });
    expect(xbar(['search', '--tregex', 'N', 'trees'], { cwd }).stdout.split('\n')).toEqual([
      'trees/a.mrg:1: N: [[owls]] hunt',
      'trees/a.mrg:3: N: [[owls]] hunt mice',
      'trees/a.mrg:3: N: owls hunt [[mice]]',
      'trees/more/b.ptb:1: N: [[bats]]',
      '',
    ]);
  });

  test.each([
    [[], ''],
    [['--count'], '0\n'],
    [['--format', 'json'], '[]\n'],
  ])('finding nothing with %j is no error', (flags, stdout) => {
    expect(search(hunt, '--tregex', ...flags, 'PP')).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('a short pattern may ask for any value of a feature', () => {
    const trees = '(S (NP (N-{case=nom} owls)) (VP (V hunt) (N mice)))';
    expect(search(trees, 'n bar[case=_]').stdout).toBe('standard input:1: n bar: [[owls]] hunt mice\n');
  });

  test('control characters in a tree do not reach the terminal', () => {
    const { stdout } = search('(N\x07 o\x1bwl)', '--tregex', '/^(N.)/#1%v=n');
    expect(stdout).toBe('standard input:1: N\\x7\\: [[o\\x1b\\wl]]  {n = N\\x7\\ "o\\x1b\\wl"; v = N\\x7\\}\n');
  });

  test.each([[['--tregex', '__ << __']], [['(node n bar, terminal &word)']]])(
    '%j stops at the limit on steps',
    (args) => {
      const { status, stderr } = search(huntMice, '--max-steps', '3', ...args);
      expect(status).toBe(3);
      expect(stderr).toMatch(/^standard input:1:1: .* limit of 3 steps[^]*--max-steps/);
    },
  );
});

describe('Tregex patterns', () => {
  test.each(['S ?[<1 NP <2 VP !<3 __]', 'S ?< PP', 'S ?< PP=p', 'S ?<< __=any'])('%s finds one S', (pattern) => {
    expect(search(hunt, '--tregex', '--count', pattern).stdout).toBe('1\n');
  });

  test('a node that a plain label gives can be named and referred to', () => {
    expect(json(huntMice, '--tregex', 'N=n > (NP < =n)')).toMatchObject([
      { label: 'N', words: ['owls'], span: [0, 1], place: 2, named: { n: { place: 2 } } },
    ]);
  });

  test('a variable group finds the trace with the same index', () => {
    const tree = '(S (WH-2 who) (NP *T*-1) (NP *T*-2))';
    expect(json(tree, '--tregex', '/^WH-(\\d)/#1%i .. /T\\*-(\\d)/#1%i=gap')).toMatchObject([
      { named: { gap: { words: ['*T*-2'] } }, variables: { i: '2' } },
    ]);
  });

  test('each reading of an X-bar sentence is searched as brackets', () => {
    const readings = '[(node n bar, terminal saw), (node v bar, terminal saw)].';
    expect(json(readings, '--tregex', 'V < saw')).toMatchObject([{ reading: 2, label: 'V' }]);
  });

  test('a chain of far-reaching relations takes steps in proportion to the tree', () => {
    const tree = `(S (JJR more) ${'(NP (N owls)) '.repeat(300)})`;
    const pattern = 'S << (NP=a .. (NP=b .. (NP=c .. JJR)))';
    expect(search(tree, '--tregex', '--count', '--max-steps', '10000', pattern).stdout).toBe('0\n');
  });
});

describe('descriptions', () => {
  test.each(['(node n barii, anyTree, anyTree)', '(node p barii, anyTree, anyTree)'])(
    'an optional %s finds one clause',
    (optional) => {
      const pattern = `(node i barii, ${optional} or anyTree, anyTree)`;
      expect(search(hunt, '--count', pattern).stdout).toBe('1\n');
    },
  );

  test('a named node can be required to stand in a subject', () => {
    const pattern = '(node n bar, terminal &w):sdVar noun:nodeNotSubtree v barii';
    expect(json(huntMice, pattern)).toMatchObject([{ named: { noun: { words: ['owls'] } }, variables: { w: 'owls' } }]);
  });

  test('a place that matches in many ways counts once', () => {
    const pattern = '(node i barii, anyTree, aTree (node &any, terminal &word))';
    expect(json(huntMice, pattern)).toMatchObject([{ place: 0, variables: { word: 'hunt' } }]);
  });

  test('a variable that only one operand declares is shown where it has a value', () => {
    const pattern = '(node v bari, anyTree, (node n barii, anyTree, anyTree):sdVar object or empty)';
    const matches = json(`${hunt}\n${huntMice}`, pattern);
    expect(matches.map(({ named }: { named: object }) => Object.keys(named))).toEqual([[], ['object']]);
  });

  test('declared variables may build on each other', () => {
    const fields = 'vars terminal prey set mice also subtree food set (node n bar, terminal &prey) sd subtree &food';
    expect(json(huntMice, fields)).toMatchObject([{ words: ['mice'], span: [2, 3] }]);
  });

  test.each([
    ['NP < PP', /add --tregex/],
    ['anyTree scc comment a', /1:9: .*end of the description[^]*xbar run/],
    ['vars terminal w set a anyTree', /sd and a description/],
    ['vars subtree s set nextStructure(1) sd &s', /one sentence at a time/],
    ['vars terminal w set &w sd (node n bar, terminal &w)', /pattern:1:/],
  ])('%s is refused', (pattern, message) => {
    expect(search(hunt, pattern)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });
});
