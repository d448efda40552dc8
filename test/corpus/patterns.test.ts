import { expect, test } from 'vitest';
import { searchReport } from '../../src/index.js';
import { folder, xbar } from '../support/command.js';

const owls = '(S (NP (NNS owls)) (VP (VBP eat) (NP (NNS mice))))\n(S (NP (NNS bats)) (VP (VBP sleep)))\n';
const files = [
  { name: 'a.mrg', text: owls },
  { name: 'b.mrg', text: '(FRAG (UH oh))' },
];
const list = '\ufeff# Mine\r\nclauses: S < VP\r\n\r\nnoun phrases\tS << NP\r\nVP !< NP\r\ntrees: UH\r\n';
const counted = (options: object, text = list) =>
  searchReport({ name: 'my.txt', text }, files, { patterns: true, ...options });

test('each pattern has a column, and each file a row', async () => {
  expect(await counted({ format: 'csv' })).toBe(
    'file,trees,clauses,noun phrases,VP !< NP,trees_2\na.mrg,2,2,2,1,0\nb.mrg,1,0,0,0,1\n',
  );
  expect((await counted({ all: true })).split('\n').at(-2)).toMatch(/^total +3 +2 +3 +1 +1$/);
  expect(JSON.parse(await counted({ format: 'json', by: 'line' }))[1]).toMatchObject({ line: 2, 'VP !< NP': 1 });
});

test('the patterns may be descriptions', async () => {
  expect(await counted({ format: 'tsv' }, 'nouns: n bar\nv barii\n')).toBe(
    'file\ttrees\tnouns\tv barii\na.mrg\t2\t3\t2\nb.mrg\t1\t0\t0\n',
  );
});

test.each([
  ['S\nobjects: VP < (NP', 2, 18],
  ['n bar\n\nx: (node n bar, 3', 3, 18],
])('a mistake in %j has its place in the file', async (text, line, column) => {
  const location = { file: 'my.txt', line, column, text: text.split('\n').at(-1) };
  await expect(counted({}, text)).rejects.toMatchObject({ location });
});

test('the command counts them on threads too', () => {
  const cwd = folder({ 'my.txt': list, 'a.mrg': owls.repeat(500) });
  const args = ['search', '--patterns', 'my.txt', 'a.mrg', '--count', '--jobs', '2'];
  expect(xbar(args, { cwd })).toMatchObject({ status: 0, stdout: '1000\t1000\t500\t0\n' });
});
