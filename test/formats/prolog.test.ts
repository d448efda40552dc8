import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { detectFormat } from '../../src/formats/detect.js';
import type { Constituent } from '../../src/formats/penn/constituent.js';
import { flatten } from '../../src/formats/penn/flatten.js';
import { defaultHeadTable } from '../../src/formats/penn/heads.js';
import { project } from '../../src/formats/penn/project.js';
import { skimmerFor } from '../../src/formats/skim.js';
import { loadRules, readTrees, testRules, writeTrees } from '../../src/index.js';
import { linesOf } from '../../src/text/source.js';
import { folder, root, xbar } from '../support/command.js';

const read = (text: string, name = 'trees.txt', onWarning?: (warning: { message: string }) => void) =>
  readTrees({ name, text }, { onWarning });
const asTerms = (text: string, name?: string) => writeTrees(read(text, name), { format: 'prolog' }).trim();

function skimmed(text: string) {
  const { format, lines } = detectFormat(linesOf({ name: 'trees.txt', text }));
  const skimmer = skimmerFor(format);
  return [...lines].reduce((count, line) => count + skimmer.take(line.text), 0);
}

const hasSwipl = spawnSync('swipl', ['--version']).status === 0;
function swipl(goal: string, input: string) {
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  const options = { input, env, cwd: root, encoding: 'utf8' } as const;
  const { stdout, stderr } = spawnSync('swipl', ['-q', '-g', `prompt(_, ''), ${goal}`, '-t', 'halt'], options);
  expect(stderr).toBe('');
  return stdout;
}
const eachTerm = (write: string) => `repeat, read(T), (T == end_of_file -> ! ; ${write}, fail)`;

const owls = 's(np(owls), vp(v(hunt)))';
const mice = 's(np(mice), vp(v(run)))';

describe('Prolog terms', () => {
  test('project as brackets do, in either letter case', () => {
    const plain = (text: string) => writeTrees(read(text)).replace(/:features \[.*?\]/g, '');
    const brackets = plain('(S (NP (Det the) (N owl)) (VP (V ate) (NP (N mice))))');
    expect(plain('s(np(det(the), n(owl)), vp(v(ate), np(n(mice))))')).toBe(brackets);
    expect(plain('sentence(noun_phrase(determiner(the), noun(owl)), verbPhrase(tv(ate), np(noun(mice))))')).toBe(
      brackets,
    );
  });

  test.each([
    ['with full stops', `${owls}.\n${mice}.`],
    ['without', `${owls}\n${mice}`],
    ['on one line', `${owls}. ${mice}`],
    ['over lines', 's(\n  np(owls), % subject\n  vp(v(hunt))\n).\ns(np(mice),\nvp(v(run))).'],
    ['under a header', `Trees (first try\n=====\n/* (NP x)\n*/\n:- module(m,\n  [s/2]).\n${owls}.\nNext one\n${mice}.`],
    ['in quotes', `'s'("np"(‘owls’), vp(v('h\\x75\\nt'))).\n${mice}.`],
    ['with lists', 's([np([owls]), vp([v(hunt)], [])]).\ntree(s, [tree(np, [mice]), vp(v(run))]).'],
    ['with unbound variables', 's(np(_G123, owls), vp(v(hunt)|_)).'.replace('|', ',') + mice],
    [
      'from the top level',
      `?- s(T, [owls,hunt], R).\nT = ${owls},\nR = [] ;\nfalse.\n\n| ?- go(T).\nT = ${mice} ? \nyes\n?- `,
    ],
  ])('%s', (_, text) => {
    expect(asTerms(text)).toBe(`${owls}.\n${mice}.`);
    expect(skimmed(text)).toBe(2);
  });

  test.each([
    `[].\n[${owls}, ${mice}].`,
    `[].\n[\n  ${owls},\n  ${mice}\n]`,
    `?- s(T, [], []).\nfalse.\n?- s(T, W, []).\nT = ${owls} ;\nT = ${mice}.`,
    `?- s(T, [], []).\nno\n?- s(T, W, []).\n   T = ${owls}\n;  T = ${mice}\n;  false.`,
  ])('readings: %j', (text) => {
    expect(asTerms(text)).toBe(`[].\n[${owls},\n ${mice}].`);
    expect(skimmed(text)).toBe(2);
  });

  test('words, numbers and features', () => {
    expect(asTerms("np(num=pl, [+def], 'O''Neil', 42, -1.5, well-known, John, p(.), p(?), p(','))")).toBe(
      "'np-{num=pl,+def}'('O\\'Neil', 42, '-1.5', 'well-known', 'John', p('.'), p('?'), p(',')).",
    );
    expect(asTerms('np(owls)')).toBe('np(owls).');
    expect(asTerms('[s, [np, owls], [vp, [v, hunt]]].', 'trees.pl')).toBe(`${owls}.`);
    expect(asTerms(`${owls}.`, 'input.is')).toBe(`${owls}.`);
  });

  test('what is left out, or taken for a word, is warned of', () => {
    const messages: string[] = [];
    read(`Title\ns(np(_, A), vp(_)).`, 'a.pl', ({ message }) => messages.push(message));
    expect(messages.join()).toMatch(/headings.*unbound.*capital/);
  });

  test.each([
    ['s(np(owls), vp(v(hunt)).\ns(np(a)).', /never closed/],
    [`${owls}).`, /the end of the tree/],
    ['s(np(owls) vp(hunt)).', /a comma/],
    ['T = s(np(owls), vp(v(...), np(...))).', /left out a part/],
    ['s(np(owls)-vp(hunt)).', /operator -/],
    ["s(np(o'clock)).", /a comma/],
    ['s(s(N, V)) --> np(N), vp(V).', /rule of Prolog/],
    [`T = ${owls}, U = ${mice}.`, /more than one/],
    [`${owls}.\nParse: ${mice}.`, /not a tree/],
    [`:- dynamic s/2\n${owls}\n${mice}`, /no full stop/],
    [`${'s('.repeat(3000)}a${')'.repeat(3000)}.`, /levels/],
  ])('refused: %#', (text, message) => expect(() => read(text, 'trees.pl')).toThrow(message));

  test.each([
    ['trees(1)\n(NP (N owl))', 'a.mrg'],
    ['/* s(np(owl)) */\n(NP (N owl))', 'a.txt'],
    ['/~*\ns(np(owl))\n*~/\n(NP (N owl))', 'a.psd'],
    ['[NP(sg) [N owl]]', 'a.txt'],
    ['s(np(owl))\n(node n bar, terminal owl).', 'a.is'],
  ])('other notations stay what they are: %j', (text, name) => {
    expect(asTerms(text, name)).toMatch(/^('NP.*)?'N'\(owl\)\)?\.$/);
  });

  const text = fc.oneof(
    fc.constantFrom(...'[] {} . ... , | - -1 007 0 1.5 is _x X no false % /* \\ node t tree'.split(' ')),
    fc.string({ unit: fc.constantFrom(...'aZ1 \'"\\().,%é中\n\x1b') }),
  );
  const label = fc.oneof(fc.constantFrom('s', 'NP-SBJ-1', 'NOM', "V'", 'n', '-NONE-', 'T-{+past}', ''), text);
  const { bracket } = fc.letrec((tie) => ({
    bracket: fc.record({
      label,
      children: fc.array(fc.oneof({ maxDepth: 4 }, text, tie('bracket')), { maxLength: 3 }),
    }),
  }));
  const sentences = fc.array(fc.array(bracket, { maxLength: 2 }), { minLength: 1, maxLength: 3 });
  const projected = (all: unknown[][]) =>
    all.map((each) => each.map((one) => project(one as never, defaultHeadTable())));

  test('any brackets are written so that they read back', () => {
    const property = fc.property(sentences, (given) => {
      const written = writeTrees(projected(given), { format: 'prolog' });
      expect(read(written, 'a.pl')).toEqual(projected(given));
      expect(read(written, '-')).toEqual(projected(given));
      expect(skimmed(written)).toBe(given.length);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test.runIf(hasSwipl)('SWI-Prolog reads what is written', () => {
    const trees = projected(fc.sample(sentences, { seed: 2, numRuns: 100 }).flat());
    const names = (tree: Constituent | string): string[] =>
      typeof tree === 'string' ? [tree] : [tree.label, ...tree.children.flatMap(names)];
    const each = `sub_term(S, T), \\+ is_list(S), (compound(S) -> compound_name_arity(S, N, _) ; N = S)`;
    const write = `forall((${each}), (atom_codes(N, Codes), writeq(Codes), nl))`;
    const lines = swipl(eachTerm(write), writeTrees(trees, { format: 'prolog' }))
      .trim()
      .split('\n');
    expect(lines.map((line) => String.fromCodePoint(...JSON.parse(line)))).toEqual(
      trees.flat().flatMap((tree) => names(flatten(tree))),
    );
  });

  test('a .test file takes them', async () => {
    const rules = loadRules([{ name: 'a.rl', text: 'principle p. sd (node v bar, terminal hunt).' }]);
    const cases = `run: principle p.\n# One\n${owls}\n==> yes\ntree: ${owls}\n# Two\ns(np(mice),\n  vp(v(run))).\n==> no`;
    const passed = [];
    for await (const result of testRules(rules, cases)) passed.push(result.passed);
    expect(passed).toEqual([true, true]);
    expect(() => testRules(rules, `run: principle p.\n# One\n${owls}\nyes please\n==> yes`)).toThrow(/not a title/);
  });

  test('search reads them as written, on threads, and past a bad one', () => {
    const cwd = folder({ 'a.pl': `${owls}\n`.repeat(40) + 's(np(bats), vp(v(fly))\n' + `${mice}\n`.repeat(40) });
    const search = (...flags: string[]) =>
      xbar(['search', '--tregex', 's < np', 'a.pl', '--keep-going', ...flags], { cwd });
    const { stdout, stderr } = search();
    expect(stdout.match(/owls|mice/g)).toHaveLength(80);
    expect(stderr).toMatch(/a\.pl:41:1.*never closed/);
    expect(search('--jobs', '2').stdout).toBe(stdout);
  });
});

describe('.is trees as writeq prints them', () => {
  test('without the brackets of the root and the right subtree', () => {
    const tree = read('(node v bari, (node v bar, terminal saw), (node n barii, empty, empty)).');
    const bare = 'node v bari,(node v bar,terminal saw),node n barii,empty,empty';
    expect(read(`${bare}.`)).toEqual(tree);
    expect(read(`${bare}\n${bare}\n`, 'a.is')).toEqual([...tree, ...tree]);
    expect(skimmed(`${bare}\n${bare}.\n${bare}`)).toBe(3);
  });

  const name = fc.constantFrom(
    ..."a B it's é 1 mod is dynamic table bar node terminal anaphor t ? ! . ... , ; : - + = # $ € | {} -- ?! a-b".split(
      ' ',
    ),
  );
  const quoted = name.map((each) => (each === '1' ? each : `('${each.replace("'", "\\'")}')`));
  const anaphors = fc
    .uniqueArray(quoted, { maxLength: 2 })
    .map((all) => all.map((each) => `:anaphor ${each}`).join(''));
  const feature = fc.tuple(quoted, quoted, fc.nat(2)).map(([f, v, form]) => [`+ ${f}`, `- ${f}`, `${f}=${v}`][form]);
  const node = (level: string) =>
    fc.tuple(quoted, fc.option(feature)).map(([own, f]) => `node ${own} ${level}${f ? `:features [${f},x]` : ''}`);
  const place = (level: string, ...parts: fc.Arbitrary<string>[]) =>
    fc.tuple(anaphors, node(level), ...parts).map(([after, ...inside]) => `(${inside.join(', ')})${after}`);
  const head = place(
    'bar',
    fc.tuple(quoted, anaphors).map(([word, own]) => `terminal ${word}${own}`),
  );
  const leaf = fc.oneof(
    fc.constant('empty'),
    anaphors.map((each) => `t${each}`),
  );
  const barii = (depth: number): fc.Arbitrary<string> =>
    depth === 0 ? leaf : place('barii', fc.oneof(head, barii(depth - 1)), place('bari', head, barii(depth - 1)));

  test.runIf(hasSwipl).each(["writeq(T), write(' .'), nl", 'print(T), write(" ."), nl', 'portray_clause(T)'])(
    '%s',
    (write) => {
      const trees = fc.sample(fc.oneof(head, barii(2)), { seed: 3, numRuns: 150 });
      const text = [...trees, `[${trees.slice(0, 3).join()}]`].map((each) => `${each}.\n`).join('');
      const printed = swipl(`use_module(prolog/operators), ${eachTerm(write)}`, text);
      expect(read(printed)).toEqual(read(text));
      expect(skimmed(printed)).toBe(151);
    },
  );
});
