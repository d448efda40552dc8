// The grammar chomsky, and the notation that it needs: cases in braces, and spelling.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tg } from '../../dist/formalisms/index.js';

const SLOW = 120_000;
const chomsky = tg.load('chomsky');
const load = (text: string): tg.Grammar => tg.load({ name: 'g.tg', text });
const sentencesOf = async (grammar: tg.Grammar): Promise<string[]> =>
  (await tg.generate(grammar)).map(({ words }) => words.join(' '));
const leavesOf = (tree: tg.Phrase | string): string =>
  typeof tree === 'string' ? tree : tree.children.map(leavesOf).join(' ');
const HOP = 'AFFIX-HOPPING';

test.each([
  ['the man has been reading the book', 'THE MAN PRES HAVE EN BE ING READ THE BOOK', `NUMBER ${HOP} ${HOP} ${HOP}`],
  ['Did the boy not hit the ball?', 'THE BOY PAST HIT THE BALL', 'NUMBER NEGATION QUESTION DO-SUPPORT'],
  [
    '“Wasn’t the ball hit by the man?”',
    'THE MAN PAST HIT THE BALL',
    `PASSIVE NUMBER NEGATION CONTRACTION QUESTION ${HOP} ${HOP}`,
  ],
  ['what did John eat', 'JOHN PAST EAT IT', 'NUMBER QUESTION WH-QUESTION DO-SUPPORT'],
  ['who ate an apple', 'HE PAST EAT A APPLE', `NUMBER QUESTION WH-QUESTION ${HOP}`],
  ['sincerity frightens John', 'SINCERITY PRES FRIGHTEN JOHN', `NUMBER ${HOP}`],
  ['they do arrive', 'THEY PRES ARRIVE', 'EMPHASIS DO-SUPPORT'],
])('%s', async (sentence, deep, history) => {
  const found = await tg.analyze(chomsky, sentence);
  expect(found.map((each) => [leavesOf(each.deep), each.cycles.flat().join(' ')])).toEqual([[deep, history]]);
});

test(
  'good sentences have an analysis, and starred ones have none',
  async () => {
    const lines = readFileSync(new URL('tg-chomsky.txt', import.meta.url), 'utf8').match(/^[^#\n].*/gm) ?? [];
    expect(lines).toHaveLength(100);
    for (const line of lines) {
      const found = await tg.analyze(chomsky, line.replace('*', '')).catch((error: Error) => {
        expect(error.message).toMatch(/has no word/);
        return [];
      });
      expect(found.length > 0, line).toBe(!line.startsWith('*'));
    }
  },
  SLOW,
);

test(
  'analysis finds each derivation of a sample',
  async () => {
    for (const drawn of await tg.generate(chomsky, { sample: Number(process.env.RUNS ?? 6) }))
      expect(await tg.analyze(chomsky, drawn.words.join(' '))).toContainEqual(drawn);
  },
  10 * SLOW,
);

test('a second file adds words, which are spelt by the general rules or its own', async () => {
  const text = 'GRAMMAR ((V[+OBJECT] {KICK FIND})) SPELLING (((FIND (PAST EN) ((S)) #) FOUND))';
  const grammar = tg.load(['chomsky', { name: 'more.tg', text }]);
  for (const sentence of ['John was kicked', 'John found it'])
    expect(await tg.analyze(grammar, sentence)).toHaveLength(1);
  await expect(tg.analyze(grammar, 'John finded it')).rejects.toThrow('no word FINDED');
});

test('a spelling is the longest, then the least general, and equal ones are variants', async () => {
  const grammar = load(`GRAMMAR ((S1 N (PL (GEN))) (N {CAT OX}))
    SPELLING (((N PL) 1+S) ((OX PL) OXEN) ((OX PL) OXES) ((N PL GEN) (OF 1+S)))`);
  expect(await sentencesOf(grammar)).toEqual(['CAT', 'CATS', 'OF CATS', 'OX', 'OXEN', 'OXES', 'OF OXS']);
  expect(await tg.analyze(grammar, 'of cats')).toHaveLength(1);
  for (const sentence of ['oxs', 'cat pl', 'cats gen'])
    expect(await tg.analyze(grammar, sentence).catch(() => [])).toEqual([]);
});

test('the cases of a rule share its name, and a change that has no braces', async () => {
  const grammar = load('GRAMMAR ((S1 {A B | C D | A D})) TRANSFORMATIONS ((OBLIG {(A B) | (C D)} (2 1) () SWAP))');
  expect(await sentencesOf(grammar)).toEqual(['B A', 'D C', 'A D']);
  expect(await tg.analyze(grammar, 'd c')).toMatchObject([{ cycles: [['SWAP']] }]);
});

test.each([
  ['TRANSFORMATIONS ((OPT {(A) (N)} {(1) (1) (1)} () R))', 'the index has 2 cases, but these braces have 3'],
  ['TRANSFORMATIONS ((OPT {} (1) () R))', 'these braces are empty'],
  ['SPELLING ((A B C))', 'a spelling has two parts'],
  ['SPELLING (((X A) B))', 'a spelling cannot have an X'],
  ['SPELLING ((A ()))', 'this spelling has no word'],
  ['SPELLING (((((A))) B))', 'this spelling needs no morpheme'],
  ['SPELLING (((A) 2+S))', '2 is not the number of a term'],
  ['SPELLING ((S1 B))', 'no single word is this S1'],
])('%s is refused', (block, message) => {
  expect(() => load(`GRAMMAR ((S1 N N) (N A)) ${block}`)).toThrow(message);
});
