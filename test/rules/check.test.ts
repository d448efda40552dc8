import { describe, expect, test } from 'vitest';
import { checkRules } from '../../src/index.js';
import { folder, xbar } from '../support/command.js';
import { type Files, rulesIn, treesIn } from '../support/rules.js';

/** `a.rl:2 error: message Hint.` */
function findings(files: Files): string[] {
  return checkRules(rulesIn(files), treesIn(files)).map(
    ({ location, severity, message, hint }) => `${location?.file}:${location?.line} ${severity}: ${message}. ${hint}`,
  );
}

const places = (files: Files) => findings(files).map((finding) => finding.split(' ')[0]);
const rule = (kind: string, ...fields: string[]): Files => ({
  'a.rl': [`${kind} r.`, ...fields].join('\n'),
  'a.rg': `${kind} r.`,
});
const principle = (...fields: string[]) => rule('principle', ...fields);
const transformation = (...fields: string[]) => rule('transformation', ...fields);
const grammar = (body: string): Files => ({
  ...transformation('sd t:sdVar s.', 'scc transformations &s transform empty.'),
  'a.gr': `grammar g.\n${body}`,
  'a.rg': 'grammar g. transformation r.',
});
const trees = { 'a.is': '(node verb bar:features [+passive, +pl, person=3], terminal walker).' };

test.each<[string, string, Files]>([
  ['a.rl:2 error', 'Did you mean terminal?', principle('sd (node n bar, termnal a).')],
  ['a.rl:3 error', 'this quote is never closed', principle('sd t.', "scc comment 'a.")],
  ['a.rl:3 error', 'Did you mean &word?', principle('sd (node n bar, terminal &word).', 'scc comment &wrod.')],
  ['a.rl:3 error', 'declared twice', principle('sd (node n bar, terminal &w).', 'scc terminal w set a.')],
  [
    'a.rl:3 error',
    'a terminal variable is needed',
    principle('vars node x set n bar.', 'sd (node n bar, terminal &x).'),
  ],
  ['a.rl:3 error', 'no remembered place', transformation('sd subtree &s.', 'scc transformations &s transform t.')],
  ['a.rl:3 error', "write 'Mary'", principle('sd t.', 'scc comment Mary.')],
  ['a.rl:3 error', 'cannot touch files', principle('sd t.', 'scc see(a).')],
  ['a.rl:3 error', 'belongs in a grammar', principle('sd t.', 'scc setStructures.')],
  ['a.rl:3 error', 'cannot have transformations', principle('sd t:sdVar s.', 'scc transformations &s transform t.')],
  ['a.rl:3 error', 'defined twice', principle('sd t.', 'principle r. sd t.')],
  [
    'a.rl:3 error',
    "write terminal 'bar'",
    transformation('sd (node n bar, terminal a:sdVar w).', 'scc transformations &w transform terminal bar.'),
  ],
  ['a.gr:2 error', 'Did you mean transformation r?', grammar('principle r.')],
  ['a.pl:1 warning', 'main/0 is not', { ...principle('sd t.'), 'a.pl': ':- initialization(main).' }],
  ['a.rl:2 warning', 'the variable w is never used', principle('vars terminal w set a.', 'sd t.')],
  ['a.rl:3 warning', 'principle q is never used', principle('sd t.', 'principle q. sd t.')],
  [
    'a.rl:3 warning',
    'Did you mean &nouns?',
    principle('vars terminal nouns set a.', 'sd (node n bar, terminal &nuons).'),
  ],
  ['a.rl:3 warning', 'w is a plain name here', principle('vars terminal w set a.', 'sd (node n bar, terminal w).')],
  ['a.rl:3 warning', 'Node is a keyword', principle('sd t.', 'scc member(Node, [a]).')],
  ['a.rl:3 warning', 'no well-shaped tree can match', principle('sd (node v bari, t,', '(node n bar, terminal a)).')],
  ['a.rl:2 warning', 'empty has no anaphors', principle('sd empty:anaphor i.')],
  ['a.rl:2 warning', 'the ancestor of nothing', principle('sd t:nodeSubtree n bar.')],
  [
    'a.rl:2 warning',
    'this value is ill-shaped',
    principle('vars subtree s set (node n bari, terminal a).', 'sd subtree &s.'),
  ],
  [
    'a.rl:3 warning',
    'can only give ill-shaped trees',
    transformation('sd (node v bari, t, t:sdVar s).', 'scc transformations &s transform (node n bar, terminal a).'),
  ],
  ['a.rl:1 warning', 'so it never succeeds', transformation('sd t.')],
  ['a.gr:3 warning', 'without changing its working set', grammar('transformation r,\ngrammar g.')],
  ['a.gr:3 warning', 'does not see the results', grammar('transformation r,\ntransformation r.')],
  ['a.rl:2 warning', 'Did you mean verb?', { ...trees, ...principle('sd (node vreb bar, terminal &w).') }],
  ['a.rl:2 warning', 'Did you mean walker?', { ...trees, ...principle('sd (node &n, terminal Walker).') }],
  [
    'a.rl:2 warning',
    'Did you mean +passive?',
    { ...trees, ...principle('sd (node &n:features [+pasive], terminal &w).') },
  ],
])('%s: %s', (place, words, files) => {
  const found = findings(files);
  expect(found).toEqual([expect.stringContaining(words)]);
  expect(found[0]).toContain(place);
});

describe('one pass', () => {
  test('finds a mistake in each definition and file', () => {
    const files = {
      'a.rl': `principle a. sd (node n bar terminal x).
principle b. sd t. scc comment 'open.
principle c. sd t. scc comment &nothing.
principle d. sd t # t.
principle e. sd (node n barii, (node n bari, t, t), t).`,
      'a.gr': "grammar g. comment 'open.\ngrammar h. principle a, principle b, principle d,\nprinciple missing.",
      'a.rg': 'grammar g.\ngrammar h\nprinciple c.\nprinciple absent.',
      'a.pl': 'fact(a.\nother(X) :- shell(X).',
    };
    expect(places(files).join(' ')).toBe(
      'a.gr:1 a.gr:3 a.pl:1 a.pl:2 a.rg:3 a.rg:4 a.rl:1 a.rl:2 a.rl:3 a.rl:4 a.rl:5',
    );
  });

  test.each<[string, string, Files]>([
    ['a rule', 'a.rl:2', principle('sd (node n bar.')],
    ['a rule with a misspelt heading', 'a.rl:1', { ...principle(), 'a.rl': 'principel r. sd t.' }],
    ['a rule after an open comment', 'a.rl:2', principle('sd t /* and so on')],
    ['a grammar that lacks its full stop', 'a.gr:3', grammar('grammar h\ngrammar h. true.')],
    ['a clause', 'a.pl:1', { ...principle('sd t. scc known(a).'), 'a.pl': 'known(a)) .' }],
    [
      'a grammar variable',
      'a.gr:1',
      { ...principle('sd t. scc comment &v.'), 'a.gr': 'grammar g. terminal v set a,, true.' },
    ],
    [
      'a rule that declares a marked variable',
      'b.rl:1',
      {
        ...principle('sd t. scc comment &v.'),
        'a.rg': 'addGrammarVariable v. principle q. principle r.',
        'b.rl': 'principle q. sd (node n bar terminal &v).',
      },
    ],
  ])('a syntax error in %s is not reported again where it is used', (_, place, files) => {
    expect(places(files)).toEqual([place]);
  });
});

test.each<[string, Files]>([
  ['recursion with setStructures', grammar('transformation r, setStructures, grammar g.')],
  ['recursion over sentences', grammar('getNextStructure, grammar g.')],
  [
    'results that another grammar takes over',
    grammar('transformation r, grammar keep, grammar g.\ngrammar keep. setStructures.'),
  ],
  [
    'recursion that a grammar variable ends',
    grammar('anaphor left set i, grammar h.\ngrammar h. &left exists i, &left deleteValues i, grammar h.'),
  ],
  [
    'a rule called through a Prolog variable',
    { ...grammar('member(R, [r]), transformation R.'), 'a.rg': 'grammar g.' },
  ],
  ['a wildcard that is not used again', principle('sd (node &any, terminal &word).')],
  ['a variable that is only asked about', principle('sd anyTree or t:sdVar s. scc not varExists(s).')],
  [
    'a level that one value makes possible',
    principle('vars node x set n bar or n barii.', 'sd (node v bari, t, (node &x, t, t)).'),
  ],
  [
    'a change of level that another makes room for',
    transformation(
      'sd (node v barii:sdVar top, t, (node v bari:sdVar low, t, t)).',
      'scc transformations &top transform v bari also &low transform v barii.',
    ),
  ],
  [
    'other values of a feature',
    { ...trees, ...principle('sd (node &n:features [-passive, -pl, person=2], terminal &w).') },
  ],
  [
    'a word that a .pl file supplies',
    { ...trees, ...principle('sd (node &n, terminal walked).'), 'a.pl': 'past(walk, walked).' },
  ],
])('no false alarm at %s', (_, files) => expect(findings(files)).toEqual([]));

describe('the command', () => {
  const check = (files: Files, ...args: string[]) => xbar(['check', '.', ...args], { cwd: folder(files) });

  test('exits with 0 for no finding or for warnings, and with 1 for those under --strict', () => {
    expect(check(principle('sd t.'))).toEqual({ status: 0, stdout: 'No mistakes found in 2 files.\n', stderr: '' });
    const unused = principle('vars terminal w set a.', 'sd t.');
    expect(check(unused)).toMatchObject({ status: 0, stdout: '0 errors and 1 warning in 2 files.\n' });
    expect(check(unused, '--strict').status).toBe(1);
  });

  test('reports each bad sentence beside the errors in rules', () => {
    const { status, stderr } = check({ ...principle('sd (.'), 'a.is': '(node n bari, terminal a).\nt.\n(node n).' });
    expect(stderr.match(/^a\.\w+:\d+/gm)).toEqual(['a.is:1', 'a.is:3', 'a.rl:2']);
    expect(status).toBe(2);
  });

  test('finds a program that is missing, or holds only a comment', () => {
    expect(check({ 'a.rl': 'principle p. sd t.' }).stderr).toContain('warning: there is no .rg file');
    expect(check({ ...principle('sd t.'), 'a.rg': '% principle r.' }).stderr).toContain('error: a.rg is empty');
  });
});
