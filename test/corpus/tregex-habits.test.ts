// What a Tregex user relies on beyond the meaning of each relation: the order of ways, heads, macros and counts.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { search, searchReport } from '../../src/index.js';
import { folder, readsCorpora, shared, xbar } from '../support/command.js';

/** For each way, the labels of its named nodes. */
async function ways(pattern: string, tree: string, options: object = {}) {
  const matches = await search(pattern, tree, { tregex: true, all: true, ...options });
  return matches
    .map(({ named }) =>
      Object.values(named)
        .map(({ label }) => label)
        .join(''),
    )
    .join(' ');
}

const letters = '(R (A (B b) (C c)) (D d) (E (F f) (G g) (H h)) (I (J j) (K k)))';
const orders: [string, string][] = [
  ['G .. /[A-Z]/=x', 'I J K H'],
  ['G ,, /[A-Z]/=x', 'D A B C F'],
  ['A $.. __=x', 'I E D'],
  ['I $,, __=x', 'A D E'],
  ['A .+(D|E) /[A-Z]/=x', 'F J I E D'],
  ['E ,+(D) /[A-Z]/=x', 'B A D'],
  ['R <+(A|I) /[A-Z]/=x', 'A B C D E I J K'],
  ['A <= __=x', 'A B C'],
  ['B : J|C=x', 'C J'],
  ['E ?< __=x', 'F'],
  ['E ?[< F|G=x < H=y]', 'FH GH'],
  ['A < __=x < __=y : (D|I ,, =x)', 'BB BB BC BC CB CB CC CC'],
  ['/^[B-K](z)?/#1%v=x > /^(A)/#1%v', 'B C'],
  ['/^([A-K])/#1%v=x < /^b(z)?/#1%v', ''],
  ['I <... {__=x; K=y}', 'JK'],
  ['I < K=x | A < B=y', 'B K'],
];

test.each(orders)('the ways of %s are %s', async (pattern, expected) => {
  expect(await ways(pattern, letters)).toBe(expected);
});

test('without all, a match has the first of those ways', async () => {
  expect(await ways('G .. /[A-Z]/=x ,, /[A-Z]/=y $.. __=z', letters, { all: false })).toBe('IDH');
});

test('words are matched with their escapes undone, and shown as written', async () => {
  const [match, ...others] = await search('/^\\($/#0%sign', '(PRN (-LRB- -LRB-) (NN owl))', { tregex: true });
  expect([match?.label, match?.variables, others]).toEqual(['-LRB-', { sign: '(' }, []]);
});

describe('heads', () => {
  test.each([
    ['(NP (DT a) (NN b) (NNS c) (PP d))', 'NNS'],
    ['(NP-SBJ (NP-1 a) (, b) (NP-2 c))', 'NP-1'],
    ['(NP (NN-1 a) (CC b) (NN-2 c))', 'NN-1'],
    ['(NP (NN-1 a) (, b) (CC c) (NN-2 d))', 'NN-2'],
    ['(NP (DT a) (CC b) (PRP c))', 'PRP'],
    ['(VP (VB a) (VBD b) (TO c))', 'TO'],
    ['(PP (IN-1 a) (IN-2 b) (NP c))', 'IN-2'],
    ['(S (FRAG a) (X b))', 'FRAG'],
    ['(NML (JJ a) (NN b))', 'NN'],
    ['(IP-MAT (NP-SBJ (PRO a)) (VBDI b) (ADVP (ADV c)))', 'VBDI'],
  ])('%s is headed by %s', async (tree, head) => {
    expect(await ways('_ROOT_ <# __=x', tree)).toBe(head);
    expect(await ways('__=x ># _ROOT_', tree)).toBe(head);
  });

  test("a table takes the place of Collins's rules", async () => {
    const heads = { name: 'heads.txt', text: 'phrase d NP\n  head first DT' };
    const tree = '(NP (DT a) (NN b))';
    expect([await ways('NP <<# __=x', tree), await ways('NP <<# __=x', tree, { heads })]).toEqual(['NN b', 'DT a']);
  });
});

describe('macros', () => {
  const macros = { name: 'm.txt', text: '\ufeff# Mine\r\n\r\n@SECOND\\((\\w)\\)\t$1 \\$. @ANY\r\n@ANY\t__\r\n' };

  test('are replaced in their order, with their groups', async () => {
    expect(await ways('@SECOND(F)=x', letters, { macros })).toBe('G');
  });

  test('serve a list of patterns, on threads too', () => {
    const cwd = folder({ 'm.txt': macros.text, 'list.txt': 'any: E < @ANY\n@SECOND(A)', 'a.mrg': letters });
    const args = ['search', '--patterns', 'list.txt', 'a.mrg', '--macros', 'm.txt', '--count', '--all', '--jobs', '2'];
    expect(xbar(args, { cwd })).toMatchObject({ status: 0, stdout: '3\t1\n' });
  });

  test.each([
    ['@ANY < @ANY B', macros.text, { file: 'pattern', column: 13, text: '@ANY < @ANY B' }],
    ['A < @BAD', '@BAD\t/a(/', { file: 'pattern', column: 5, length: 4 }],
    ['A', '\n@N NN', { file: 'macros', line: 2, column: 3 }],
    ['A', '@N(\tNN', { file: 'macros', line: 1, column: 3 }],
    ['A', '@N\tN$1', { file: 'macros', line: 1, column: 5 }],
    ['A < B', `B\t${'B'.repeat(400)}\n`.repeat(3), { file: 'pattern', column: 5 }],
  ])('a mistake in %j or its macros is shown where it was written', async (pattern, text, location) => {
    await expect(searchReport(pattern, letters, { tregex: true, macros: text })).rejects.toMatchObject({ location });
  });
});

const peers = join(shared, 'peers');

test.skipIf(!readsCorpora || !existsSync(peers)).each(['gum/const', 'masc'])(
  'ways and places in %s are as many as Tregex counts',
  { timeout: 300_000 },
  (corpus) => {
    const read = (name: string) => readFileSync(join(peers, name), 'utf8');
    const rarer = JSON.parse(read('tregex-patterns.json')) as Record<string, unknown>[];
    const rows = [
      ...read('tregex-counts.tsv')
        .split('\n')
        .map((row) => row.split('\t')),
      ...rarer.map((row) => ['gum/const', row.pattern, row.matches, row.distinct_nodes]),
    ].filter(([name]) => name === corpus);
    expect(rows.length).toBeGreaterThan(18);
    const column = (index: number, between: string) => `${rows.map((row) => row[index]).join(between)}\n`;
    const cwd = folder({ 'list.txt': column(1, '\n') });
    const args = ['search', '--tregex', '--patterns', 'list.txt', join(shared, 'treebanks', corpus), '--count'];
    expect(xbar([...args, '--all'], { cwd }).stdout).toBe(column(2, '\t'));
    expect(xbar(args, { cwd }).stdout).toBe(column(3, '\t'));
  },
);

test('a bar that runs on from a label means and, as in Tregex, and gets a warning', async () => {
  const warnings: [string, number | undefined][] = [];
  const onWarning = ({ hint, location }) => warnings.push([hint, location?.column]);
  const count = async (pattern: string) =>
    (await search(pattern, '(NP (DT a) (NN owl))', { tregex: true, onWarning })).length;
  expect([await count('NP [<DT |<JJ]'), warnings]).toEqual([1, []]);
  expect([await count('NP [<DT|<JJ]'), warnings]).toEqual([0, [['For "or", put a space before the |.', 8]]]);
});
