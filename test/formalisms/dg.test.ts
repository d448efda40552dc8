import { describe, expect, test } from 'vitest';
import { dg } from '../../dist/formalisms/index.js';
import { formatDiagnostic } from '../../dist/text/errors.js';
import { folder, xbar } from '../support/command.js';

/** A grammar is a packaged name, or else text for standard input. */
function run(command: string, grammar: string, ...rest: string[]): ReturnType<typeof xbar> {
  const isName = /^(spg|dg)\d$/.test(grammar);
  return xbar(['dg', command, isName ? grammar : '-', ...rest], { input: isName ? '' : grammar });
}

function lines(command: string, grammar: string, ...rest: string[]): string[] {
  const { status, stdout, stderr } = run(command, grammar, ...rest);
  expect(status, stderr).toBe(0);
  return stdout.split('\n').slice(0, -1);
}

/** Axioms and rules on one line, without words or comments. */
const rules = (command: string, grammar: string, ...rest: string[]): string =>
  lines(command, grammar, ...rest)
    .filter((line) => !/^%|:/.test(line))
    .join('; ');

async function converted(method: typeof dg.toSpg, text: string): Promise<string> {
  const conversion = await method(dg.load({ name: 'g', text }));
  return conversion.text.trimEnd().replaceAll('\n', '; ');
}

const renamed = (text: string, names: Record<string, string>): string =>
  text.replace(/\w+/g, (name) => names[name] ?? name);

const strings = (grammar: string, length: number, ...rest: string[]): string[] =>
  lines('strings', grammar, '--max-length', String(length), ...rest);

const spg3 =
  'axiom S; axiom Z; S -> W A; Z -> Y U; Y -> {W D | V | C} X; X -> W A; W -> U B; W -> B T; V -> G C T; U -> E G; T -> {S | Z} F';
const spg3Names = { AP: 'Z', AP2: 'Y', AP3: 'X', BP: 'W', CP: 'V', EP: 'U', FP: 'T' };

describe("the paper's pairs", () => {
  test('pair 1', () => {
    expect(rules('from-spg', 'spg1', '--augmented')).toBe('axiom V; V(2N * 1N); N(1D *); D(*)');
    expect(rules('to-spg', 'dg1', '--augmented')).toBe('axiom S; S -> NP VP*; VP -> V* NP; NP -> D N*');
    expect(lines('report', 'spg1').join('\n')).toMatch(/0: D, N, V\n +1: NP, VP\n +2: S\n.*free\n.*\n.*free\n.*subst/);
  });

  test('pair 2, with its tables', () => {
    expect(rules('from-spg', 'spg2')).toBe('axiom N_1; N_1(D * N_2); D(*); N_2(V D * [N]); V(*); N(D *)');
    expect(lines('from-spg', 'spg2', '--tables').map((line) => line.replace(/^% +/, ''))).toEqual(
      expect.arrayContaining([
        'NP_2 -> D N_2*',
        'S : N_1^2',
        'VP : N_2^2',
        'N_2^2 -> V^0 N_2^1* [N^1]',
        'N_2: boys, girls, books, flowers',
      ]),
    );
    expect(strings('dg2', 1_000_000)).toEqual(['D N V D N', 'D N V D N D N']);
    expect(rules('from-spg', 'S -> NP VP; VP -> V NP [NP]; NP -> D N')).toBe('axiom V; V(N * N [N]); N(D *); D(*)');
    expect(strings('N([V] D * [N]); V(*); D(*)', 4)).toContain('D N D N');
  });

  test('pair 3', () => {
    expect(renamed(rules('to-spg', 'dg3'), spg3Names)).toBe(spg3);
    expect(rules('from-spg', 'spg3', '--augmented')).toBe(
      'axiom A; axiom A_1; A(1B *); A_1(2{B D | C_1 | C} 1B * 3E); B(1E *); B(* 1F); D(*); C_1(1G * 1F); C(*); E(* 1G); F(1{A | A_1} *); G(*)',
    );
    expect(lines('report', 'dg3').map((line) => line.trim())).toEqual(
      expect.arrayContaining([
        'A(B *) allows only some of the dependents of A({B D | C} B * E)',
        'C(*) allows only some of the dependents of C(G * F)',
        'S -> BP A has no head',
        'correspondence: relational and systematic',
        'C of the DG is the union of CP and C of the SPG',
      ]),
    );
  });

  test('DG3 with its subscripts and exponents written out', () => {
    const augmented = `augmented DG3 (axiom A)
      1  A_1^1 (1B^1 *)
      2  A_2^3 (2{B^1 D^0 | C_1^1 | C_2^0} 1B^1 * 3E^1)
      B^1 (1E^1 *); B^1 (* 1F^1); C_1^1 (1G^0 * 1F^1); C_2^0 (*); D^0 (*)
      E^1 (* 1G^0)   F^1 (1{A_1^1 | A_2^3} *)   G^0 (*)`;
    expect(renamed(rules('to-spg', augmented), spg3Names)).toBe(spg3);
  });

  test('pair 4', () => {
    expect(renamed(rules('to-spg', 'dg4'), { S: 'Z', AP: 'Y', BP: 'X', CP: 'W', EP: 'V', FP: 'U' })).toBe(
      'axiom Z; Z -> Y [{X D | W} V]; Y -> X A; X -> B {V | U}; W -> C [G U]; V -> E G; U -> Z F',
    );
    expect(rules('from-spg', 'spg4', '--augmented')).toBe(
      'axiom A; A(1B * 2[{B D | C} E]); B(* 1{E | F}); D(*); C(* 1[G F]); E(* 1G); F(1A *); G(*)',
    );
    expect(lines('report', 'dg4').join(' ')).toMatch(/structure free.*structure free.*substantive/);
  });

  test.each(['3', '4'])('pair %s has 1, 2, 4, 9 and 21 strings of each length', (pair) => {
    const found = strings(`dg${pair}`, 16);
    expect(strings(`spg${pair}`, 16)).toEqual(found);
    const counts = [4, 7, 10, 13, 16].map((length) => found.filter((text) => text.split(' ').length === length).length);
    expect(counts).toEqual([1, 2, 4, 9, 21]);
  });
});

describe('conversion', () => {
  test.each([
    ['S -> A S A | B', 'axiom A_1; axiom B; A_1(* {A_1 | B} A); B(*); A(*)'],
    ["S → NP VP; VP → V | V S'; NP → N", 'axiom V; V(N * [V]); N(*)'],
    ['S -> {A | B}* C', 'axiom A; axiom B; A(* C); B(* C); C(*)'],
    ['S -> A P; P -> B S* | C*', 'axiom A; A(* {A_1 | C}); A_1(B * {A_1 | C}); C(*); B(*)'],
    ['V^2 -> N^1 V^1*; V^1 -> V^0* N^1; N^1 -> D^0 N^0*', 'axiom V; V(N * N); N(D *); D(*)'],
  ])('from %s', async (given, expected) => expect(await converted(dg.fromSpg, given)).toBe(expected));

  test('a category has several substitutes', () => {
    expect(lines('from-spg', 'X -> A | Y; Y -> B | C', '--tables')).toEqual(
      expect.arrayContaining(['% Stars chosen by the policy', '%   X : A^1, B^2, C^2', '%   Y : B^1, C^1']),
    );
  });

  test('subscripts spread down the stars', () => {
    const spg = 'S -> Z X Y R P Q*; Z -> P* B; X -> R* C; Y -> R* D; R -> P* E; P -> A* F';
    expect(rules('from-spg', spg)).toBe(
      'axiom Q; Q(A_1 A_3 A_4 A_2 A *); A_1(* F B); A_3(* F E C); A_4(* F E D); A_2(* F E); A(* F); F(*); B(*); E(*); C(*); D(*)',
    );
  });

  test.each([
    ['A(2B 1C *)', 'axiom S; S -> B AP; AP -> C A'],
    ['A(2B * C)', 'axiom S; S -> B AP; AP -> A C'],
    ['A(3{B D [C]} * 1E 2[F])', 'axiom S; S -> {B D [C]} AP; AP -> AP2 [F]; AP2 -> A E'],
    ['A(2B * 1C); A(2D * 1E)', 'axiom S; S -> B AP; AP -> A C; S -> D AP2; AP2 -> A E'],
  ])('from %s', async (given, expected) => expect(await converted(dg.toSpg, given)).toBe(expected));

  test('variants with different words stay apart', () => {
    const spg = lines('to-spg', 'V(N_1 * N_2); N_1(*); N_2(*); N_1: she; N_2: her; V: saw').join('\n');
    expect(strings(spg, 3, '--words')).toEqual(['she saw her']);
  });
});

test.each([
  ['from-spg', 'S -> X B\nX -> X X | A', ':2:1: error: X has infinite degree'],
  ['from-spg', 'S -> NP VP S* | B', ':1:12: error: S is starred in its own rule'],
  ['from-spg', 'S -> A P*\nP -> B S* | C', ':1:1: error: the stars from S loop'],
  ['from-spg', 'S -> A* B*', ':1:9: error: this rule for S has two stars'],
  ['from-spg', 'S -> A [B*]', ':1:8: error: an optional constituent is starred'],
  ['from-spg', "S -> A | B S'*", ':1:12: error: the dummy symbol'],
  ['from-spg', "S -> NP V\nNP -> NP S' | N", ':2:1: error: nothing in this rule for NP can be starred'],
  ['from-spg', 'S -> [A]', ':1:1: error: this rule can rewrite S as nothing'],
  ['from-spg', 'S -> A {B', ':1:10: error: expected }'],
  ['from-spg', 'axiom SS\nS -> A', ':1:7: error: the axiom SS has no rule'],
  ['from-spg', 'A(*)', ':1:1: error: this is already a dependency grammar'],
  ['to-spg', 'A(2B * 2C)', ':1:1: error: this rule for A skips the coefficient 1'],
  ['to-spg', 'A(1B 2C *)', ':1:3: error: the coefficients of this rule for A decrease'],
  ['to-spg', 'C(1A 2B * 1D)', ':1:3: error: the coefficients of this rule for C decrease'],
  ['to-spg', 'A^2(1B *)', ':1:1: error: A has the exponent 2'],
  ['to-spg', 'A(* B)\nB(* B)', ':2:1: error: no derivation from B ever ends'],
  ['to-spg', 'A(B C)', ':1:1: error: this rule has no *'],
  ['to-spg', "A(* S')", ":1:5: error: S' would stand for the axiom"],
])('%s refuses %j', async (command, grammar, message) => {
  const error = await converted(command === 'to-spg' ? dg.toSpg : dg.fromSpg, grammar).catch((thrown) => thrown);
  expect([error.kind, formatDiagnostic(error)]).toEqual(['input', expect.stringContaining(message)]);
});

test.each([
  ['from-spg', 'S -> A {B', ':1:10: error: expected }'],
  ['to-spg', 'A(2B * 2C)', ':1:1: error: this rule for A skips the coefficient 1'],
])('the command %s prints nothing for %j', (command, grammar, message) => {
  expect(run(command, grammar)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('strings ends on left recursion, unit cycles and ambiguity, and has a limit', () => {
  expect(strings('S -> S S | T | A; T -> S', 40)).toHaveLength(40);
  const { status, stderr } = run('strings', 'S -> S S | A | B', '--max-length', '40', '--max-results', '100');
  expect([status, stderr]).toEqual([3, expect.stringContaining('--max-results raises the limit')]);
});

test.each([
  ['S -> A S A | B', 'S -> A S A has no head'],
  ['S -> X VP; VP -> V Y; X -> D N; Y -> D N', 'Y -> D N has no head'],
  ['X -> X X | A', 'degree: infinite'],
])('the report on %s', (grammar, line) => expect(lines('report', grammar).join('\n')).toContain(line));

test('conflation merges only what it may, and orders rules by level', () => {
  expect(lines('conflate', 'axiom A; C(*); B(* C); A(*); A(B *); A(* B); A(B * B)').join('; ')).toBe(
    'axiom A; % level 0; A([B] * [B]); % level 1; B(* C); % level 2; C(*)',
  );
  for (const pair of ['A(*); A(B * C)', 'A(B *); A(C * D)', 'A(* B); A(B *)'])
    expect(rules('conflate', pair)).toContain(pair);
});

test('a file as Windows saves it reads like a clean one', () => {
  const text = '\ufeffMy grammar\r\n\r\nAXIOM\tS\r\nS -> Ne\u0301 V* % a comment\r\nNé: café\r\n';
  const cwd = folder({ 'g.txt': Buffer.from(text, 'utf16le') });
  expect(xbar(['dg', 'from-spg', 'g.txt'], { cwd }).stdout).toBe('axiom V\nV(Né *)\nNé(*)\nNé: café\n');
});

describe('trees', () => {
  const pTree = '(S (NP (D the) (N boys)) (VP (V like) (NP (D some) (N girls))))';
  const convert = (grammar: string, input: string): ReturnType<typeof xbar> =>
    xbar(['dg', 'convert', grammar, '-'], { input });

  test('go from one kind to the other and back', () => {
    const dTree = '(N_1 (D the) boys (N_2 (V like) (D some) girls))';
    expect(convert('spg2', `(ROOT ${pTree})\n${dTree}`).stdout).toBe(`${dTree}\n${pTree}\n`);
    expect(convert('dg1', '(V (N (D the) boys) like (N (D some) girls))').stdout).toBe(`${pTree}\n`);
    expect(convert('spg1', '(S (NP D N))')).toMatchObject({ status: 2, stderr: expect.stringContaining(':1:1:') });
  });

  test('of a string are all found, up to a limit', () => {
    expect(lines('trees', 'S -> S A S | B', 'B A B A B', '--format', 'brackets').sort()).toEqual([
      '(A (A (B *) * (B *)) * (B *))',
      '(A (B *) * (A (B *) * (B *)))',
      '(S (S (S B) A (S B)) A (S B))',
      '(S (S B) A (S (S B) A (S B)))',
    ]);
    expect(run('trees', 'S -> S A S | B', `B${' A B'.repeat(20)}`).stderr).toContain('--max-results');
    expect(run('trees', 'spg1', 'the boyz')).toMatchObject({ status: 2, stderr: expect.stringContaining('boys?') });
  });

  test('are drawn with words as text', () => {
    expect(lines('trees', 'S -> A; A: <b>', '<b>', '--format', 'svg').join('')).toContain('&lt;b&gt;');
  });
});
