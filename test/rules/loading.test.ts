// How .pl files are loaded, and what check says of them.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkRules, loadRules } from '../../src/index.js';
import { folder, xbar } from '../support/command.js';
import { type Files, rulesIn, stepsOf } from '../support/rules.js';

const asking = (goal: string): Files => ({
  'a.rl': `principle p. sd anyTree. scc findall(X, (${goal}), All), comment All.`,
  'a.rg': 'principle p.',
  'a.is': 't.',
});

const answers = async (files: Files) => (await stepsOf({ ...asking('go(X)'), ...files }))[0]!.comments.at(-1);

const findings = (files: Files) =>
  checkRules(rulesIn(files)).map(
    ({ location, severity, message, hint }) => `${location?.line}:${location?.column} ${severity}: ${message}. ${hint}`,
  );

describe('one file', () => {
  test.each([
    ['operators', ':- op(700, xfx, [likes, hates]), op(200, xf, !).\nann likes bob.\ngo(X) :- X likes _.', '[ann]'],
    ['old declarations', ':- mode go(-).\n:- public go/1.\n:- style_check(-singleton).\ngo(a).', '[a]'],
    [
      'dynamic in its forms',
      ':- dynamic a/1, b//0.\n:- dynamic([c/0] as incremental).\ngo(x) :- \\+ a(_), \\+ b(_, _), \\+ c.',
      '[x]',
    ],
    ['an asserted predicate', 'seen(a).\ngo(X) :- retract(seen(a)), assertz(seen(b)), seen(X).', '[b]'],
    ['the order of directives', ':- initialization(assertz(go(last))).\n:- X = first, assertz(go(X)).', '[first,last]'],
    [
      'codes',
      'go("a").\n:- set_prolog_flag(double_quotes, codes).\ngo("a").\n:- set_prolog_flag(double_quotes, chars).\ngo("a").',
      '[a,[97],[a]]',
    ],
    ['unknown', ':- set_prolog_flag(unknown, fail).\ngo(a) :- nothing.\ngo(b).', '[b]'],
    [
      'if',
      ':- if(current_prolog_flag(dialect, yap)).\ngo(a b).\n:- if(true).\ngo(b).\n:- endif.\n:- elif(exists_source(library(lists))).\ngo(c).\n:- else.\ngo(d).\n:- endif.',
      '[c]',
    ],
    ['end_of_file', 'go(a).\nend_of_file.\ngo(b). And so on', '[a]'],
    ['table', ':- table go/1 as subsumptive.\ngo(X) :- go(X).\ngo(a).', '[a]'],
    ['table with a mode', ':- table cost(_, min).\ncost(a, 2).\ncost(a, 1).\ngo(X) :- cost(a, X).', '[1]'],
    ['a clause for the core', 'once(_) :- fail.\ngo(X) :- once(member(X, [a, b])).', '[a]'],
    ['a goal that is never reached', 'go(a).\nnever :- shell(ls), nothing.', '[a]'],
    ['qualifiers and the bar', 'user:go(X) :- lists:member(X, [a]) | X = b.', '[a,b]'],
    ['an alias', ':- use_module(library(lists), [member/2 as in]).\ngo(X) :- in(X, [a]).', '[a]'],
    [
      'rules with =>',
      'kind(f(_), K) => K = f.\nkind(X, K), var(X) => K = var.\ngo(K) :- kind(_, K) ; kind(f(1), K).',
      '[var,f]',
    ],
    ['a grammar', 's --> [a], (b | []), \\+ [z], {true}, !.\nb --> [b].\ngo(R) :- phrase(s, [a, b, c], R).', '[[c]]'],
    ['pushback', 'peek(X), [X] --> [X].\ngo(X-R) :- peek(X, [a, b], R).', '[a-[a,b]]'],
    ['call and a variable', 'w(X) --> [X].\ns(G, X) --> G, call(w, X).\ngo(X) :- s([a], X, [a, b], []).', '[b]'],
    ['a string in a grammar', 's --> "a1", "".\ngo(X) :- s(X, []).', '[[97,49]]'],
    ['a cut in braces', 's(1) --> {!}, [a].\ns(2) --> [b].\ngo(X) :- s(X, [b], []).', '[]'],
    [
      'a very long choice',
      `w --> ${Array.from({ length: 3000 }, (_, index) => `[w${index}]`).join(' | ')}.\ngo(yes) :- w([w2999], []).`,
      '[yes]',
    ],
  ])('%s', async (_, text, expected) => expect(await answers({ 'a.pl': text })).toBe(expected));
});

describe('several files', () => {
  test.each<[string, Files, string]>([
    [
      'a file is loaded once, where it is named',
      { 'a.pl': 'go(a).', 'b.pl': 'go(1).\n:- [a], ensure_loaded(a).\ngo(2).' },
      '[1,a,2]',
    ],
    [
      'files may load each other',
      { 'a.pl': ":- consult('B.PL').\ngo(a).", 'b.pl': ':- reconsult(a).\ngo(b).' },
      '[b,a]',
    ],
    ['operators come first', { 'a.pl': 'go(X) :- X of _ = a of b.', 'z.pl': ':- op(200, xfx, of).' }, '[a]'],
    [
      'a flag ends with its file',
      { 'a.pl': ':- [b].\ngo("a").', 'b.pl': ':- set_prolog_flag(double_quotes, codes).' },
      '[a]',
    ],
    [
      'but not with an included one',
      { 'a.pl': ':- include(b).\ngo("a").', 'b.pl': ':- set_prolog_flag(double_quotes, codes).' },
      '[[97]]',
    ],
    ['a branch that is not taken', { 'a.pl': ':- if(fail).\n:- [b].\n:- endif.\ngo(a).', 'b.pl': 'go(b).' }, '[a]'],
    [
      'an exported operator',
      { 'a.pl': ':- use_module(m).\ngo(X) :- X of b.', 'm.pl': ':- module(m, [op(200, xfx, of), of/2]).\na of b.' },
      '[a]',
    ],
    ['an unexported predicate', { 'a.pl': 'go(X) :- own(X).', 'm.pl': ':- module(m, []).\nown(m).' }, '[m]'],
    [
      'modules side by side add to their exports',
      { 'm.pl': ':- module(m, [go/1]).\ngo(m).', 'n.pl': ':- module(n, [go/1]).\ngo(n).' },
      '[m,n]',
    ],
    [
      'a predicate that clashes stays with its module',
      {
        'a.pl':
          ':- use_module(m).\n:- meta_predicate run(0).\nrun(G) :- G.\nown(a).\ngo(X) :- own(X) ; m:own(X) ; inner(X).',
        'm.pl': `:- module(m, [inner/1]).
own(m).
inner(X) :- own(X) ; maplist(own, [X]) ; G = own(X), G ; run(own(X)) ; setof(Y, _^own(Y), [X]) ; user:own(X).`,
      },
      '[a,m,m,m,m,m,m,a]',
    ],
    [
      'and so do its facts and nonterminals',
      {
        'a.pl': ':- dynamic fact/1.\nw --> [a].\ngo(X) :- inner(X) ; fact(X).',
        'm.pl':
          ':- module(m, [inner/1]).\n:- dynamic fact/1.\nw --> [m].\ninner(X) :- assertz(fact(f)), fact(X) ; phrase(w, [X]).',
      },
      '[f,m]',
    ],
  ])('%s', async (_, files, expected) => expect(await answers(files)).toBe(expected));

  test('a file that is named alone brings its siblings, and nothing from outside its folder', () => {
    const cwd = folder({ 'outside.pl': 'go(outside).' });
    mkdirSync(join(cwd, 'in/sub'), { recursive: true });
    symlinkSync(cwd, join(cwd, 'in/link'));
    const files = {
      ...asking('go(X)'),
      'a.pl': `:- [b, sub/c, '../outside', link/outside, '${join(cwd, 'outside.pl')}'].`,
      'b.pl': 'go(b).',
      'sub/c.pl': ":- ['../d', '../../outside'].\ngo(c).",
      'd.pl': 'go(d).',
      'unnamed.pl': 'go(unnamed).',
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, 'in', name), text);
    const { stdout, stderr } = xbar(['run', 'in/a.rl', 'in/a.rg', 'in/a.is', 'in/a.pl', '--format', 'os'], { cwd });
    expect([stdout.split('\n')[1], stderr]).toEqual(['% comment: [b,d,c]', '']);
  });
});

test.each([
  ['s(X) :-\n  n(X).\n  n(X),\n  n(X).\nn(_).', '2:7 error', 'Write a comma in its place'],
  ['s --> n.\n  [a].\nn --> [].', '1:8 error', 'Write a comma in its place'],
  ['s(X) :- true.\n  X = 1.', '1:13 warning', 'write a comma in place of the full stop'],
  ['a(x. y).', '1:4 error', 'inside brackets'],
  ['a(1),\na(2).', '1:1 error', 'End each fact with a full stop'],
  ['a :- true,\nb :- true.', '1:10 error', 'a full stop, not a comma'],
  ['a(1)\na(2).', '1:4 error', 'no full stop'],
  ['a :- true\n  true.', '1:6 error', 'a comma is missing'],
  ['a(x, y.\nb(z).', '1:2 error', 'never closed'],
  ['a(x)).', '1:5 error', 'closes no bracket'],
  ["a(don't).\nb(c).\nd('e').", '1:6 error', 'this quote is never closed'],
  ['a(x ===> y).', '1:5 error', 'op(700, xfx, ===>)'],
  ['john likes mary.', '1:6 error', 'op(700, xfx, likes)'],
  ['r(if a and b then c).', '1:3 error', 'op(200, fy, if)'],
  ['a :- Goal (x).', '1:6 error', 'call(Goal'],
  ['a([x,]).', '1:5 error', 'Remove the comma'],
  [':- op(1300, xfx, a).', '1:7 error', '0 to 1200'],
  [':- if(true).', '1:4 error', 'no endif'],
  ['a(x <- y).', '1:5 warning', '<- is not an operator'],
  ['np -> [b].', '1:1 warning', 'written with -->'],
  ['a(007).', '1:3 warning', 'not the number 7'],
  ['not(_).', '1:1 warning', 'left out'],
  ['a :- nothing, nothing.', '1:6 warning', 'nothing/0'],
  ['a :- open(f, read, _).', '1:6 warning', 'cannot touch files'],
  [':- use_module(library(clpq)).', '1:15 warning', 'library clpq'],
  [':- [lexicon].', '1:5 warning', 'no file lexicon'],
  ['term_expansion(a, b).', '1:1 warning', 'not applied'],
  ['p(S) :- atom_codes(dogs, Cs), append(S, "s", Cs).', '1:41 warning', 'double_quotes, codes'],
  ['v("aeiou").\np(C) :- v(V), member(C, V).', '1:3 warning', 'used as a list'],
  ['p :- s("ab", []).\ns --> "ab".', '1:8 warning', 'used as a list'],
  ['p(C) :- C >= "a".', '1:14 warning', 'used as a list'],
  ['p(N) :- L = "abc", length(L, N).', '1:13 warning', 'used as a list'],
  ['p(W) :- app(_, "ed", W).\napp([], L, L).\napp([H|T], L, [H|R]) :- app(T, L, R).', '1:16 warning', 'used as a list'],
])('check of %j: %s', (text, place, words) => {
  const found = findings({ 'a.pl': text });
  expect(found).toEqual([expect.stringContaining(words)]);
  expect(found[0]).toContain(place);
  if (place.endsWith('warning')) expect(loadRules(rulesIn({ 'a.pl': text })).warnings).toEqual([]);
});

test.each([
  'p :- format("~w", ["a"]), atom_length("abc", _), X = "a", write(X), q(X).\nq("b").',
  ':- set_prolog_flag(double_quotes, codes).\np(S) :- append(S, "s", "dogs").',
  'p(X) :- X=-1.\n  q(a).',
])('check finds nothing in %j', (text) => expect(findings({ 'a.pl': text })).toEqual([]));

describe('slips in rule files', () => {
  const principles = '\nprinciple a. sd t.\nprinciple b. sd t.';
  const errorsIn = (text: string) => findings({ 'a.rl': text + principles }).filter((each) => each.includes(' error'));

  test.each([
    ['transformation r. sd t:sdVar x.\nscc comment hi. transformations &x transform t.', ['2:15']],
    ['principle p. sd t. scc true. X = 1. comment X.', ['1:28', '1:35']],
    ['grammar g. principle a. grammar g.', ['1:23']],
    ['grammar g. principle a. principle b. principle a.', ['1:23', '1:36']],
    ['grammar g.\n  principle a.\n  grammar g.\ngrammar h. principle b.', ['2:14']],
    ['principle p. vars terminal w set a. terminal v set b. sd t.', ['1:35']],
    ['principle p. forEvery t must true. comment a.', ['1:34']],
  ])('a full stop for a comma in %j', (text, places) => {
    expect(errorsIn(text)).toEqual(places.map((place) => expect.stringMatching(`^${place} .*Write a comma`)));
  });

  test.each(['principle p. sd t. scc comment hi,', 'grammar g. principle a,\ngrammar h. principle b.'])(
    'a comma for a full stop in %j',
    (text) => expect(errorsIn(text)).toEqual([expect.stringMatching(/^1:\d+ .*with a full stop/)]),
  );

  test.each([
    ['t:(nodeSubtree v barii:sdVar top)', true],
    ['t:nodeSubtree v barii:sdVar top', true],
    ['t:(subtree (node v barii, position, anyTree):sdVar top)', true],
    ['t:nodeSubtree (v barii:sdVar top)', false],
    ['t:(nodeSubtree v barii):sdVar top', false],
    ['t:subtree (node v barii, position, anyTree):sdVar top', false],
  ])('a suffix that seems to be the ancestor’s in %s', (pattern, warns) => {
    const found = findings({ 'a.rl': `principle p. sd ${pattern}. scc comment &top.` });
    expect(found).toEqual(warns ? [expect.stringContaining('To name the ancestor')] : []);
  });
});

test("goals among commands take 0'c, long integers and =@=", async () => {
  const goal = "f(A) =@= f(B), f(A, A) \\=@= f(A, B), X is 0'a + 100000000000000000000";
  expect(await answers(asking(goal))).toBe('[100000000000000000097]');
});
