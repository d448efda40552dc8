// The statements are Melby's (1973), or reconstructed from his prose.
import { expect, test } from 'vitest';
import { folder, xbar } from '../support/command.js';

const junction = (args: string[], input = '') => xbar(['junction', ...args], { input });
const linesOf = (text: string) => text.trimEnd().split('\n');
const spaced = (text: string) => text.replace(/\s+/g, ' ');

const chair = `(V:break E + PV = N:chair N/1 * N = + SV =,
   {V:sit V/2 * V = E + PV = N:he + SV =,  P:on N/1 + PP = V/2 + SP =})`;
const examples = [
  ...['E', 'U', 'N', 'V', 'A', 'P'].map((node) => `(${node}, {})`),
  '(V N + PV = N N & N = + SV =, {})',
  '(N N/1 * N =, {A E + PA = N/1 + SA =})',
  '(V N + PV = N N/1 * N = + SV =, {A E + PA = N/1 + SA =})',
  `(V:sell N:house N/1 * N = + PV = N:Jones + SV =,
   {P:on N:hill + PP = N/1 + SP =})`,
  chair,
  `(V:surprise N:me + PV =
     N:it V:catch N:fish N/2 * N = + PV = N:boy N/1 * N = + SV = * N = + SV =,
   {V:see N/1 + PV = N:we + SV =,  A:many E + PA = N/2 + SA =})`,
  '(V:come E + PV = N:he + SV = N/1 * SV =, {V:surprise N:me + PV = N/1 + SV =})',
  '(V:surprise N:me + PV = N:it V:come E + PV = N:he + SV = * N = + SV =, {})',
];

test("Melby's statements are well formed, and print as given in both notations", () => {
  const postfix = junction(['check', '-', '--format', 'postfix'], examples.join('\r\n'));
  expect(postfix.status).toBe(0);
  expect(linesOf(postfix.stdout)).toEqual(examples.map(spaced));
  const brackets = junction(['check', '-', '--format', 'brackets'], postfix.stdout);
  expect(junction(['check', '-', '--format', 'postfix'], brackets.stdout).stdout).toBe(postfix.stdout);
});

test.each(['V N + PV = N + SV =', '[[V + N]PV + N]SV', '(1V 1N + 2V ≐\n1N + 3V ≐, ∅)'])('Fig. 3 as %j', (text) => {
  expect(junction(['check', text]).stdout).toBe(
    'well formed: SV\n(V N + PV = N + SV =, {})\n([[V + N]PV + N]SV, {})\n',
  );
});

test('each ill-formed statement is given the constraint that it breaks', () => {
  const modifier = (link: number) => `A E + PA = N/${link} + SA =`;
  const cases = [
    ['(N V + + &, {V V * * + &})', 'labelled string'],
    ['(SA SV SP P, {})', 'labelled string'],
    ['PV', 'terminal'],
    ['E N + PV =', 'primary operand'],
    ['V N + PV = N + SV = N + SV =', 'adjunction limit'],
    ['V N + SV =', 'label mapping'],
    ['N N & V & N =', 'iteration'],
    [`(N N/1 * N/2 * N =, {${modifier(1)}, P N/2 + PP =})`, 'iteration'],
    ['N V & N =', 'conjunction'],
    ['N E * N =', 'independent subjunction'],
    ['(N PV/1 * N =, {PV/1 N + SV =})', 'dependent subjunction'],
    ['A E + PA = N + SA =', 'independent adjunction'],
    ['(V V/1 * V =, {V N + PV = V/1 + SV =})', 'dependent adjunction'],
    ['(N U/1 * N =, {V U/1 + PV =})', 'intersect node'],
    ['N N/1 & N =', 'intersect place'],
    ['N N/1 * N =', 'link'],
    ['(N N/1 * N =, {A N/1 * A =})', 'link'],
    ['(V N/1 + PV =, {N N/1 * N =})', 'rank'],
    ['(N, {V E + PV =})', 'connection'],
    ['(N N/1 * N = N/2 * N =, {V N/1 + PV = N/2 + SV =})', 'cycle'],
    ['(N N/1 * N =, {V N/2 + PV = N/1 + SV =, N N/2 * N =})', 'expansion'],
  ];
  const { status, stdout } = junction(['check', '-'], cases.map(([text]) => text).join('\n'));
  expect(status).toBe(1);
  expect([...stdout.matchAll(/breaks the (.*) constraint/g)].map(([, name]) => name)).toEqual(
    cases.map(([, name]) => name),
  );
});

test('the constraints as printed reject three rules that the paper uses', () => {
  const input = 'V E + PV =\nA E + PA =\nN V N + PV = N + SV = * N =';
  expect(junction(['check', '-'], input).status).toBe(0);
  expect(junction(['check', '-', '--constraints', 'printed'], input).stdout.match(/ill formed/g)).toHaveLength(3);
});

test('a symbol that is no node is bad input', () => {
  const { status, stderr } = junction(['check', 'V Q + PV =']);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^statement:1:3: error: Q is not a node\n {2}1 \| V Q \+ PV =\n/);
});

test('the rules follow from the schemas', () => {
  const repaired = junction(['rules']).stdout;
  expect(repaired).toContain(
    '98 independent (& 12, * 61, + 25); 118 dependent (* 68, + 50); 514 interjunction (P 314, S 200)',
  );
  expect(repaired).toMatch(/SV \* N \(PV \+ N\/L\) = SV +\(S,SV,N,PV,1\)/);
  expect(junction(['rules', '--constraints', 'printed']).stdout).toContain('207 rules of two operands; 559 full');
});

const join = (...args: string[]) => junction(['join', ...args]).stdout.trimEnd();

test('the mappings of Figs. 11 to 18', () => {
  expect(join('(&, N, N, 3)', 'N', 'N', 'N', 'N')).toBe('(N N & N & N & N =, {})');
  const modified = join('(S,N,N,PA,1)', '(N, {})', '(A E + PA =, {})');
  expect(modified).toBe(examples[7]);
  expect(join('(+,2V,1N,1)', '(V N + PV =, {})', modified)).toBe(examples[8]);
  expect(junction(['join', '(+,V,N,1)', 'V', 'A'])).toMatchObject({ status: 2, stdout: '' });
});

test('expansion builds "the chair on which he sat broke"', () => {
  const onWhich = join('(S,N,N,P,1)', 'N:chair', 'P:on');
  const sat = join('(S,V,V,PP,1)', 'V:sit', `1 of ${onWhich}`);
  const heSat = join('(+,PV,N,1)', `1 of ${join('(+,V,E,1)', `1 of ${sat}`, 'E')}`, 'N:he');
  expect(join('(+,PV,N,1)', 'V:break E + PV =', heSat)).toBe(spaced(chair));
});

test('a statement is stored as tables, and drawn with an arrow for each link', () => {
  expect(
    linesOf(junction(['check', '(N:dog.pl N/1 * N =, {A:big E + PA = N/1 + SA =})', '--format', 'table']).stdout),
  ).toEqual(['tree 1: N@1 N/1 * N =', 'tree 2: A@2 E + PA = N/1 + SA =', '@1 dog pl', '@2 big']);
  expect(junction(['check', chair, '--format', 'text']).stdout.match(/↑/g)).toHaveLength(2);
  expect(junction(['check', 'N N & N =', '--format', 'svg']).stdout).toContain('&amp;');
  expect(junction(['check', 'N N & N =', '--format', 'forest']).stdout).toContain('\\&');
});

test('a seed fixes the generated statements', () => {
  const generated = (seed: string) => junction(['generate', '--seed', seed, '--count', '3']).stdout;
  expect(generated('5')).toBe(generated('5'));
  expect(generated('5')).not.toBe(generated('6'));
});

const wideTransfers = `
transfer turn_round
  when [[V?verb + N?object]PV + N:dog?subject]SV
  replace [[V?verb + N?subject]PV + N?object]SV
  rename ?subject cat
  rename ?object cat
transfer paint
  when N:boy?noun
  rename ?noun girl
  replace ([N?noun * N/1]N, {[[A:red + E]PA + N/1]SA})
`;

test('1,000 generated statements are well formed, before and after transfer', { timeout: 180_000 }, () => {
  const grammar = ['--grammar', folder({ 'wide.transfers': wideTransfers })];
  const before = junction(['generate', '--seed', '8', '--count', '1000', '--depth', '2', '--words', ...grammar]).stdout;
  expect(new Set(linesOf(before)).size).toBeGreaterThan(950);
  const transferred = junction(['transfer', '-', '--to', 'es,ja', ...grammar], before);
  // The command would stop at a statement that was ill formed beforehand.
  expect(transferred.status).toBe(0);
  const known = new Set(linesOf(before));
  const changed = new Set(linesOf(transferred.stdout).filter((line) => !known.has(line)));
  expect(linesOf(transferred.stdout)).toHaveLength(2000);
  expect(changed.size).toBeGreaterThan(200);
  const checked = junction(['check', '-'], [...known, ...changed].join('\n'));
  expect(checked.status).toBe(0);
  expect(checked.stdout.match(/well formed: SV/g)).toHaveLength(known.size + changed.size);
});

test('Fig. 8a is a transfer for Japanese only', () => {
  expect(linesOf(junction(['transfer', examples[12] ?? '', '--to', 'ja,fr']).stdout)).toEqual([
    examples[13],
    examples[12],
  ]);
});

test('a command that would break a statement is not carried out', () => {
  const cwd = folder({ 'x.transfers': 'transfer drop\n  when [V?verb + N]PV\n  replace [V?verb + E]PV\n' });
  const statement = '(V N N/1 * N = + PV =, {A E + PA = N/1 + SA =})';
  const { stdout, stderr } = xbar(['junction', 'transfer', statement, '--to', 'de', '--grammar', '.'], { cwd });
  expect(stdout).toBe(`${statement}\n`);
  expect(stderr).toContain(
    'x.transfers:1:10: warning: the transfer drop was not applied: N/1 breaks the link constraint',
  );
});
