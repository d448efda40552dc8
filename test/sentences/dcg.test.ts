import { describe, expect, test } from 'vitest';
import { judge, loadRules, parse, testRules, writeTrees } from '../../src/index.js';
import { folder, xbar } from '../support/command.js';

const rulesOf = (text: string, more: Record<string, string> = {}) =>
  loadRules(Object.entries({ 'g.pl': text, ...more }).map(([name, each]) => ({ name, text: each })));

const building = `
s(s(NP, VP)) --> np(N, NP), vp(N, VP).
np(N, np(D, Noun)) --> det(D), noun(N, Noun).
np(sg, np(name(W))) --> [W], { name(W) }.
vp(N, vp(v(W, N), NP)) --> [W], { verb(W, N) }, np(_, NP).
det(det(the)) --> [the].
noun(sg, n(owl)) --> [owl].
noun(pl, n(owls)) --> [owls].
verb(sees, sg).
verb(see, pl).
name('Ann').
name('New York').
name(7).
`;
const attaching = 'np --> [owls].\nnp --> np, pp.\npp --> [near], np.';
const attachments = [
  'np(np(owls), pp(near, np(np(owls), pp(near, np(owls)))))',
  'np(np(np(owls), pp(near, np(owls))), pp(near, np(owls)))',
];

describe.each(['tau', 'swi'] as const)('on %s', (engine) => {
  const trees = async (grammar: string, sentence: string, start?: string) =>
    (await parse(rulesOf(grammar), sentence, { engine, start })).map((tree) =>
      writeTrees([tree], { format: 'prolog' }).slice(0, -2),
    );

  test.each([
    [
      'its first argument',
      building,
      'The owls see ann.',
      "s(np(det(the), n(owls)), vp('v-{pl}'(see), np(name('Ann'))))",
    ],
    ['numbers and long words', building, 'new york sees 7', "s(np(name('New York')), vp('v-{sg}'(sees), np(name(7))))"],
    ['stems', 's(s(np(man), vp(run))) --> [men, ran].', 'men ran', 's(np(man), vp(run))'],
    ['lists', 's([s, [np, W], [vp, ran]]) --> [W, ran].', 'We ran', "s(np('We'), vp(ran))"],
    ['the derivation', 's --> np, [sleep], ([] ; np).\nnp --> [owls].', 'owls sleep', 's(np(owls), sleep)'],
    ['agreement', 's(N) --> np(N), [ran].\nnp(pl) --> [we].', 'we ran', "'s-{pl}'('np-{pl}'(we), ran)"],
    ['a logical form', 's(ran(X)) --> np(X), [ran].\nnp(we) --> [we].', 'we ran', 's(np(we), ran)'],
    ['one with operators', 's(X^p(X)) --> [a].', 'a', 's(a)'],
    [
      'control',
      's --> (a -> b ; a, a), \\+ a, !.\na --> [x].\nb --> c.\nb --> c, [].\nc --> [y].',
      'x y',
      's(a(x), b(c(y)))',
    ],
    ['pushback', 's --> peek, w.\npeek, [X] --> [X].\nw --> [a].', 'a', 's(peek([]), w(a))'],
    [
      'a rule over another list',
      's --> [W], { atom_chars(W, Cs), phrase(w, Cs), w(Cs, []) }.\nw --> [h, i].',
      'Hi',
      's(hi)',
    ],
    ['punctuation that it spells', "s --> [hi, ',', you, !].", 'Hi, you!', "s(hi, ',', you, '!')"],
    ['signs', 'e --> n, [+], n.\nn --> [N], { number(N) }.', '1+2', "e(n(1), '+', n(2))"],
    ['codes', 's --> np, w, "hunt".\nw --> " ".\nnp --> "owls".', 'Owls hunt.', 's(np(owls), hunt)'],
    ['letters', 's --> [a], s, [b].\ns --> [].', 'ab', 's(a, b)'],
    ['a cycle', ':- table s//0.\ns --> s.\ns --> [a].', 'a', 's(a)'],
    ['a dynamic rule', ':- dynamic n//0.\ns --> n.\n:- assertz(n([a|S], S)).', 'a', 's(n(a))'],
  ])('%s', async (_, grammar, sentence, tree) => expect(await trees(grammar, sentence)).toEqual([tree]));

  test("readings come in Prolog's order", async () => {
    expect(await trees('s --> b ; a.\na --> [x].\nb --> [x].', 'x')).toEqual(['s(b(x))', 's(a(x))']);
    expect(await trees(building, 'the owls sees Ann')).toEqual([]);
  });

  test('left recursion, with a table and without', async () => {
    const sentence = 'owls near owls near owls';
    expect((await trees(`:- table np//0.\n${attaching}`, sentence)).sort()).toEqual(attachments.toSorted());
    expect((await trees(attaching, sentence)).sort()).toEqual(attachments.toSorted());
    const { diagnostics } = await judge(rulesOf('s --> t, [a].\ns --> [a].\nt --> s.'), 'a a', { engine });
    expect(diagnostics).toMatchObject([
      { hint: expect.stringContaining(':- table s//0, t//0.'), location: { line: 1 } },
    ]);
  });

  test('a start', async () => {
    const plain = 's(S0, S) :- n(S0, S1), c(S1, ran, S).\nn([we|S], S).\nc([W|S], W, S).\ngo(s(W), W) :- s(W, []).';
    expect(await trees(building, 'the owl', 'np(_, T)')).toEqual(['np(det(the), n(owl))']);
    expect(await trees(building, 'the owl', 'np//2')).toEqual(["'np-{sg}'(det(the), 'noun-{sg}'(owl))"]);
    expect(await trees(building, 'the owl', 'np(pl, _)')).toEqual([]);
    expect(await trees(plain, 'we ran', 's')).toEqual(['s(n(we), ran)']);
    expect(await trees(plain, 'we ran', 'go(Tree, Words)')).toEqual(['s(we, ran)']);
  });

  test('what it writes becomes comments, and what it asserts does not reach the next sentence', async () => {
    const rules = rulesOf('s --> [a], { \\+ seen, assertz(seen), write(hello) }.');
    const expected = { grammatical: true, comments: ['hello'] };
    expect([await judge(rules, 'a', { engine }), await judge(rules, 'a', { engine })]).toMatchObject([
      expected,
      expected,
    ]);
  });
});

test.each([
  [building, 'the olw sees Ann', {}, /no word "olw"/],
  [building, 'Ann', { start: 'nq' }, /no rule for nq/],
  [building, 'Ann', { start: 'np(A, B)' }, /which argument is the tree/],
  [building, 'Ann', { start: 'np(T, _)' }, /is no tree/],
  [building, 'Ann', { start: 'verb' }, /does not end in two lists/],
  [building, 'Ann sees Ann', { limits: { words: 2 } }, /2 words/],
  [attaching, 'owls near owls near owls', { limits: { readings: 1 } }, /1 readings/],
  ['s(N) --> s(f(N)), [a].', 'a', { limits: { steps: 20_000 } }, /20,000 steps/],
  ['s --> [a], t.', 'a', {}, /t\/2 is not/],
  ['s --> [a], { shell(ls) }.', 'a', {}, /shell\/1/],
  ['fact(a).', 'a', {}, /no phrase rules/],
])('refused: %#', (grammar, sentence, options, message) =>
  expect(parse(rulesOf(grammar), sentence, options)).rejects.toThrow(message),
);

test('a word is unknown only if the grammar cannot take it', async () => {
  for (const rule of ['[_]', '[W], { atom(W) }', '[W], { atom_concat(_, s, W) }'])
    expect(await judge(rulesOf(`s --> ${rule}, [ran].`), 'bats bats')).toMatchObject({ parsed: false, unknown: [] });
});

test('test files take sentences, with a program or without', async () => {
  const results = [];
  for await (const { passed } of testRules(rulesOf(building), '# A\nAnn sees Ann\n==> yes\n# B\nAnn see Ann\n==> yes'))
    results.push(passed);
  expect(results).toEqual([true, false]);
});

test('judge runs principles on the readings, on threads too', () => {
  const cwd = folder({
    'g.pl': `unused --> [].\n${building}`,
    'a.rl': "principle shy. forbid (node n bar, terminal 'Ann').",
    'a.rg': 'principle shy.',
  });
  const input = 'the owl sees the owls\nthe owl sees Ann\nowl the\n';
  const judged = (...flags: string[]) => xbar(['judge', '.', '--start', 's', ...flags], { cwd, input }).stdout;
  const text = judged();
  expect(text.match(/(?<=^ {2})(?:\w*grammatical|no reading).*/gm)).toEqual([
    'grammatical',
    'ungrammatical: principle shy, at "Ann"',
    'no reading',
  ]);
  expect(judged('--jobs', '2')).toBe(text);
});
