import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tg } from '../../dist/formalisms/index.js';
import { folder, root, xbar } from '../support/command.js';

const rosenbaum = readFileSync(join(root, 'grammars/rosenbaum/rosenbaum.tg'), 'utf8');
const file = (text: string): string => join(folder({ 'g.tg': text }), 'g.tg');
const json = (...args: string[]) =>
  JSON.parse(xbar(['tg', ...args, '--format', 'json']).stdout) as { sentence: string; cycles: string[][] }[];
const histories = async (grammar: tg.Grammar, sentence: string): Promise<string[]> =>
  (await tg.analyze(grammar, sentence)).map(({ cycles }) => cycles.map((rules) => rules.join(' ')).join('; '));
const raising = 'C/PLACEMENT EXTRAPOSITION PRO/REPLACE FOR/DELETION';

test.each([
  ['The dogs like the cats.', ['']],
  ['it appears that the dogs like the cats', ['CHANGELEVELS; C/INTRO2 EXTRAPOSITION']],
  ['the dogs appears to like the cats', [`CHANGELEVELS; C/INTRO1 ${raising}`]],
  [
    'it appears that the cats be ed like by the dogs',
    ['CHANGELEVELS; C/INTRO2 PASSIVE EXTRAPOSITION', 'PASSIVE CHANGELEVELS; C/INTRO2 EXTRAPOSITION'],
  ],
  [
    'the cats appears to be ed like by the dogs',
    [`CHANGELEVELS; C/INTRO1 PASSIVE ${raising}`, `PASSIVE CHANGELEVELS; C/INTRO1 ${raising}`],
  ],
  ['the dogs the cats like', []],
])('the histories of %s', async (sentence, expected) => {
  expect((await histories(tg.load('rosenbaum'), sentence)).sort()).toEqual(expected);
});

test('an obligatory passive leaves 106 sentences, and only the passive of the first cycle', () => {
  const path = file(rosenbaum.replace('(OPT (X NP (V1', '(OBLIG (X NP (V1'));
  expect(new Set(json('generate', path).map(({ sentence }) => sentence)).size).toBe(106);
  expect(json('analyze', path, 'the cats appears to be ed like by the dogs').map(({ cycles }) => cycles)).toEqual([
    [
      ['PASSIVE', 'CHANGELEVELS'],
      ['C/INTRO1', ...raising.split(' ')],
    ],
  ]);
});

test('the computed auxiliary rules include the 17 printed ones', () => {
  const printed = /^AUXRULES([^]*)^TRANS/m.exec(rosenbaum)?.[1]?.match(/\([^()]+\)/g) ?? [];
  expect(printed).toHaveLength(17);
  const { stdout } = xbar(['tg', 'rules', 'rosenbaum']);
  for (const rule of printed) expect(stdout).toContain(rule);
});

test('parse gives a prefix and the rest', () => {
  const { stdout } = xbar(['tg', 'parse', 'rosenbaum', 'the dogs like', '--category', 'np']);
  expect(stdout).toBe('((NP (DET THE) (N DOGS)) (LIKE))\n');
});

test('conditions limit where a rule applies', () => {
  const path = file(`grammar ((s1 np vp) (vp v np) (np {a | b}) (v c))
    transformations ((oblig (x np x) (1 (2 m) 3) () mark ((2 dominated-by vp) (not (2 (b))))))`);
  expect(json('generate', path).map(({ sentence }) => sentence)).toEqual(['A C A M', 'A C B', 'B C A M', 'B C B']);
});

test.each([
  [2, ['generate', 'G'], /g.tg:2:\d+: error: DROP deletes term 2, NP, and the deletion is not recoverable/],
  [2, ['analyze', 'rosenbaum', 'the dgos'], /no word DGOS[^]*Did you mean DOGS/],
  [3, ['generate', 'rosenbaum', '--max-steps', '50'], /--max-steps raises/],
  [0, ['analyze', 'relatives', 'the cat that sleeps sleeps', '--depth', '0'], /--depth raises/],
])('status %i for %j', (expected, args, message) => {
  const path = file('GRAMMAR ((S1 NP V) (NP A))\nTRANSFORMATIONS ((OPT (X NP X) (1 0 3) () DROP))');
  const { status, stderr } = xbar(['tg', ...args.map((arg) => (arg === 'G' ? path : arg))]);
  expect(stderr).toMatch(message);
  expect(status).toBe(expected);
});
