// Recursive adjuncts: the warning, their rewriting as repetition, and the notation for it.
import { describe, expect, test } from 'vitest';
import { dg } from '../../dist/formalisms/index.js';
import { folder, xbar } from '../support/command.js';

const load = (text: string): dg.Grammar => dg.load({ name: 'g', text: text.replaceAll('; ', '\n') });
const inOneLine = (text: string): string => text.trimEnd().replaceAll('\n', '; ');
const repeatAdjuncts = true;
const clause = 'S -> NP VP; NP -> N; VP -> V | VP PP; PP -> P NP';

describe('an adjunct that governs', () => {
  test.each([
    [clause, 3, 'V(N * [P]...); N(*); P(* N)'],
    ['S -> NP VP; NP -> N; VP -> V; VP -> Adv VP', 4, 'V(N [Adv]... *); N(*); Adv(*)'],
    ['S -> NP V; NP -> N | NP PP; PP -> P NP', 2, 'V(N *); N(* [P]...); P(* N)'],
    ["S -> NP V; NP -> D N'; N' -> N | A N'", 3, 'V(N *); N(D [A]... *); D(*); A(*)'],
    ["S -> NP V; NP -> N | NP S'; S' -> C V_1", 2, 'V(N *); N(* [V_1]...); V_1(C *); C(*)'],
    ['S -> NP VP; NP -> N; VP -> V | VP And VP', 3, 'V_1(N * [And V]...); N(*); And(*); V(* [And V]...)'],
    ['S -> NP VP; NP -> N; VP -> V | W Adv; W -> VP', 3, 'V(N * [Adv]...); N(*); Adv(*)'],
    ["S -> NP VP; NP -> N; VP -> V'; V' -> V | VP Adv", 4, 'V(N * [Adv]...); N(*); Adv(*)'],
    ['S -> NP VP; NP -> N; VP -> {V | VP} Adv', 3, 'V(N * Adv [Adv]...); N(*); Adv(*)'],
    ['S -> NP VP; NP -> N | NP RC; RC -> Rel VP; VP -> V', 2, 'V_1(N *); N(* [Rel]...); Rel(* V); V(*)'],
    ['NP -> N | NP P N', 1, 'N_1(* [P N]...); P(*); N(*)'],
    ['VP -> W A; W -> V | VP', 1, 'V(* A [A]...); A(*)'],
    ["S -> NP VP | S S'; S' -> C* S", 1, 'VP(NP * [C]...); NP(*); C(* VP)'],
  ])('in %s is warned of, and becomes repetition', async (text, line, rules) => {
    const grammar = load(text);
    expect((await dg.fromSpg(grammar)).warnings).toMatchObject([
      { location: { line }, hint: expect.stringContaining('--repeat-adjuncts rewrites') },
    ]);
    const { text: repeated, warnings } = await dg.fromSpg(grammar, { repeatAdjuncts });
    expect([inOneLine(repeated), warnings]).toEqual([`axiom ${rules.split('(')[0]}; ${rules}`, []]);
  });

  test('is warned of in each rule, and all become one repetition on each side', async () => {
    const grammar = load('VP -> V; VP -> VP A; VP -> B VP; VP -> VP C');
    expect((await dg.fromSpg(grammar)).warnings.map(({ location }) => location?.line)).toEqual([2, 3, 4]);
    expect((await dg.fromSpg(grammar, { repeatAdjuncts })).text).toContain('V([B]... * [A | C]...)');
  });

  test.each([
    ["S -> NP V; NP -> N | NP S'", 'N(* [V]...)'],
    ['S -> NP V; NP -> N | NP NP', 'N(* [N]...)'],
    ["NP -> N'; N' -> N | NP N'", 'N([N]... *)'],
    ['VP -> V | VP* Adv', 'V(* [Adv]...)'],
    ['VP -> V | [A] VP [B]', 'V([A]... * [B]...)'],
  ])('the refusal of %s names the flag, which overcomes it', async (text, rule) => {
    await expect(dg.fromSpg(load(text))).rejects.toMatchObject({ hint: expect.stringContaining('--repeat-adjuncts') });
    expect((await dg.fromSpg(load(text), { repeatAdjuncts })).text).toContain(rule);
  });

  test.each([
    'VP -> V | V VP',
    'ADPP -> ADP | ADP ADPP',
    'VP -> V | VP Adv*',
    'S -> NP VP; NP -> N | S; VP -> V',
    'S -> NP VP | VP; NP -> N; VP -> Vi | Vt S',
    "S -> NP VP; NP -> N [PP]; PP -> P NP; VP -> V [S']",
  ])('is not found in %s', async (text) => {
    const [plain, flagged] = [await dg.fromSpg(load(text)), await dg.fromSpg(load(text), { repeatAdjuncts })];
    expect([plain.warnings, flagged.text]).toEqual([[], plain.text]);
  });

  test('stays, with a warning, where recursion adds to both sides at once', async () => {
    const { text, warnings } = await dg.fromSpg(load('VP -> V; VP -> L VP R; VP -> VP A'), { repeatAdjuncts });
    expect(text).toContain('V(* [A]...)');
    expect(warnings).toMatchObject([{ location: { line: 2 }, hint: expect.stringContaining('cannot rewrite') }]);
  });

  test('a governor changes, with a warning, if no star could be placed otherwise', async () => {
    const grammar = load('X -> A; X -> Y X* Y; Y -> X X | B');
    const conversion = await dg.fromSpg(grammar, { repeatAdjuncts });
    expect(conversion.warnings[0]).toMatchObject({ location: { line: 2 }, message: expect.stringContaining('has to') });
  });
});

test.each(['spg1', 'spg2', 'spg3', 'spg4'])('the flag changes nothing in %s', async (name) => {
  const [plain, flagged] = [await dg.fromSpg(dg.load(name)), await dg.fromSpg(dg.load(name), { repeatAdjuncts })];
  expect([plain.warnings, flagged.augmentedText, flagged.tables]).toEqual([[], plain.augmentedText, plain.tables]);
});

test('P-trees keep their nesting, and every adjunct depends on the verb', async () => {
  const pTree = '(S (NP N) (VP (VP (VP V) (PP P (NP N))) (PP P (NP N))))';
  const dTree = '(V (N *) * (P * (N *)) (P * (N *)))';
  const pairs = await dg.trees(load(clause), 'N V P N P N', { repeatAdjuncts });
  expect(pairs.map((pair) => [dg.write(pair.spg), dg.write(pair.dg)])).toEqual([[pTree, dTree]]);
  const converted = await dg.convertTrees(load(clause), `${pTree}\n${dTree}`, { repeatAdjuncts });
  expect(converted.flatMap(({ trees }) => trees.map(dg.write))).toEqual([dTree, pTree]);
});

test('repetition goes through Method 2, and conflation keeps it', async () => {
  const grammar = load('V(2N * 1[P | A]…); V(N * B); N(*); P(*); A(*); B(*)');
  expect((await dg.toSpg(grammar)).text).toContain('VP -> V [P | A]...');
  expect(dg.conflate(grammar)).toContain('V(N * {[P | A]... | B})');
});

test.each([
  ['S -> A B...', 'expected [ ] round what is repeated'],
  ['S -> A B+', 'expected a category'],
  ['S -> A [[B]]...', 'what is repeated here can be empty'],
])('%s is refused', (text, message) => expect(() => load(text)).toThrow(message));

describe('the command', () => {
  const run = (args: string[], input = ''): ReturnType<typeof xbar> =>
    xbar(args, { cwd: folder({ 'g.spg': clause }), input });

  test('warns with the place of the rule, and takes the flag', () => {
    const warning = /^g\.spg:1:22: warning: recursion makes the adjunct PP govern VP[^]*--repeat-adjuncts/;
    expect(run(['dg', 'from-spg', 'g.spg'])).toMatchObject({ status: 0, stderr: expect.stringMatching(warning) });
    expect(run(['dg', 'from-spg', 'g.spg', '--repeat-adjuncts'])).toMatchObject({
      stdout: 'axiom V\nV(N * [P]...)\nN(*)\nP(* N)\n',
      stderr: '',
    });
  });

  test('reads a string a line, and goes on past a bad one', () => {
    const args = ['dg', 'trees', 'g.spg', '--repeat-adjuncts', '--format', 'brackets'];
    const trees = '(S (NP N) (VP V))\n(V (N *) *)\n';
    const { status, stdout, stderr } = run(args, 'N Q\n\nV\nN V\n');
    expect([status, stdout]).toEqual([2, `% N Q\n% V\n% N V\n${trees}`]);
    expect(stderr).toMatch(/input:1:3: error: Q is not[^]*input:3: no tree/);
    expect(run([...args, '-'], 'N V\n').stdout).toBe(trees);
  });

  test('compares strings, with status 1 for a difference', () => {
    const compared = (input: string): unknown => run(['dg', 'compare', 'g.spg', '-', '--max-length', '6'], input);
    expect(compared('V(N * [P]...); N(*); P(* N)')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('the same 3 strings, up to length 6'),
    });
    expect(compared('V(N * [P]); N(*); P(* N)')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('length 6: 0 strings in both\n  1 only in g.spg:\n    N V P N P N\n'),
    });
  });
});
