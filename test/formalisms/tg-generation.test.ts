// Generation by length and at random, held to exhaustive generation and to analysis.
import { describe, expect, test } from 'vitest';
import { tg } from '../../dist/formalisms/index.js';

const SLOW = 120_000;
const load = (text: string): tg.Grammar => tg.load({ name: 'g.tg', text });
const sentenceOf = ({ words }: tg.Derivation): string => words.join(' ');
const keysOf = (found: tg.Derivation[]): string[] => found.map((each) => sentenceOf(each) + each.description).sort();

async function generated(grammar: tg.Grammar, options: tg.GenerateOptions) {
  const warnings: string[] = [];
  const found = await tg.generate(grammar, { ...options, onWarning: ({ message }) => warnings.push(message) });
  return { found, sentences: found.map(sentenceOf), warnings: warnings.join('\n') };
}

/** Its rules insert, delete and copy morphemes, and delete equal phrases. */
function randomGrammar(seed: number): { text: string; isRecursive: boolean; maxLength: number } {
  let state = seed * 7919;
  const below = (bound: number): number => (state = (state * 48271) % 2147483647) % bound;
  const pick = (...choices: string[]): string => choices[below(choices.length)] ?? '';
  const recursion = pick('', '', '(NP M NP)', '(VP VP M)', '(VP V VP)');
  const embeds = recursion === '' || below(3) === 0;
  const rules = ['R1', 'R2', 'R3'].map((name) => {
    const body = pick(
      '(X M X) (1 0 3) ()',
      '(X M (A B) X) (1 0 3 4) ()',
      '(X (A C) V X) (1 0 3 4) ()',
      '(X V M X) (1 2 K 4) ()',
      '(X N V X) (1 (2 M) (K 3) 4) ()',
      '(X N V N X) (1 2 3 0 5) ((2 4))',
      '(X V V X) (1 2 0 4) ((2 3))',
      '(NP X NP) (1 2 0) ((1 3))',
      '(NP VP) ((2 1) 2) ()',
      '{(X K X) (M X N)} {(1 0 3) (0 2 3)} ()',
    );
    const shrinks = body.includes('0');
    return `(${pick('OPT', 'OPT', 'OBLIG', shrinks ? 'REPEATED' : 'OPT')} ${body} ${name})`;
  });
  const binary = pick(
    '(X SENTB S1 SENTB X) (1 0 3 0 5) ()',
    '(X N SENTB N X SENTB X) (1 2 0 0 5 0 7) ((2 4))',
    '(X N SENTB NP X SENTB X) (1 2 0 (K 4) 5 0 7) ()',
    '(NP X SENTB NP VP SENTB X) (0 2 0 4 5 0 7) ((1 4))',
  );
  const spelling = pick('', '', '((A B) AB)', '((N M) 1+S) ((K B) (K K K))');
  const text = `GRAMMAR ((S1 NP VP) (NP N ${recursion === '' ? pick('', '(COMP)') : ''}) (VP V (N ${embeds ? '(COMP)' : ''})) ${recursion} (N {A ${pick('C', 'M A')}}) (V B))
    TRANSFORMATIONS (${rules.join('\n')} (BINARY ${binary} JOIN)) SPELLING (${spelling})`;
  return { text, isRecursive: recursion !== '', maxLength: 2 + below(recursion === '' ? 6 : 3) };
}

const seeds = Array.from({ length: Number(process.env.RUNS ?? 5) }, (_, index) => index + 1);

test.each(seeds)(
  'random grammar %i',
  async (seed) => {
    const { text, isRecursive, maxLength } = randomGrammar(seed);
    const grammar = load(text);
    const bounds = { depth: 1, limits: { results: 1e6, steps: 1e8 } };
    const all = await tg.generate(grammar, { ...bounds, maxRepeats: isRecursive ? 2 : 10 });
    const wanted = keysOf(all.filter(({ words }) => words.length <= maxLength));
    const { found, sentences, warnings } = await generated(grammar, { ...bounds, maxLength });
    const lengths = found.map(({ words }) => words.length);
    expect(lengths, text).toEqual([...lengths].sort((left, right) => left - right));
    expect(Math.max(...lengths), text).toBeLessThanOrEqual(maxLength);
    const keys = new Set(keysOf(found));
    expect(keys.size, text).toBe(found.length);
    if (!warnings.includes('lose more than'))
      expect(
        wanted.filter((key) => !keys.has(key)),
        text,
      ).toEqual([]);
    if (!isRecursive) {
      expect(wanted, text).toEqual(expect.arrayContaining([...keys]));
      expect(keysOf(await tg.generate(grammar, { ...bounds, maxLength, maxDeleted: 50 })), text).toEqual(wanted);
    }
    const sample = await generated(grammar, { ...bounds, maxLength, sample: 3, seed });
    expect(new Set(sample.sentences).size, text).toBeGreaterThanOrEqual(Math.min(3, new Set(sentences).size));
    if (!warnings.includes('lose more than'))
      expect([...keys], text).toEqual(expect.arrayContaining(keysOf(sample.found)));
  },
  SLOW,
);

const conjoining = `GRAMMAR ((S1 NP VP) (NP NP AND NP) (NP {JOHN MARY}) (VP {SLEEP | V NP}) (V SEE))
  TRANSFORMATIONS ((OPT (NP V NP) (3 (BE 2 BY) 1) () PASSIVE))`;

describe('by length', () => {
  test("gives all of the paper's grammar, and stops when the language ends", async () => {
    const grammar = tg.load('rosenbaum');
    const { found, warnings } = await generated(grammar, { maxLength: 1_000_000 });
    expect([keysOf(found), warnings]).toEqual([keysOf(await tg.generate(grammar)), '']);
  });

  test('agrees with analysis and with the Catalan numbers on a left-recursive base', async () => {
    const grammar = load(conjoining);
    const { found, sentences, warnings } = await generated(grammar, { maxLength: 8 });
    expect(warnings).toBe('');
    expect(sentences.filter((each) => each.endsWith('SLEEP'))).toHaveLength(2 + 4 + 2 * 8 + 5 * 16);
    for (const sentence of sentences.filter((_, index) => index % 16 === 0))
      expect(keysOf(await tg.analyze(grammar, sentence))).toEqual(
        keysOf(found.filter((each) => sentenceOf(each) === sentence)),
      );
    const parses = await tg.parse(grammar, 'john and mary and john and mary', { category: 'NP' });
    expect(parses.map(({ rest }) => rest.length)).toEqual([0, 0, 0, 0, 0, 2, 2, 4, 6]);
  });

  test('embeds as deeply as the length allows, and tells of a depth that is less', async () => {
    const grammar = load('GRAMMAR ((S1 A (COMP))) TRANSFORMATIONS ((BINARY (A SENTB S1 SENTB) (1 0 3 0) () JOIN))');
    expect(await generated(grammar, { maxLength: 9 })).toMatchObject({ found: { length: 9 }, warnings: '' });
    expect(await generated(grammar, { maxLength: 3, depth: 2 })).toMatchObject({ found: { length: 3 }, warnings: '' });
    expect((await generated(grammar, { maxLength: 4, depth: 2 })).warnings).toMatch(/embedded more than 2 deep/);
  });

  test('tells of its bound where a rule can delete any number of words', async () => {
    const grammar = load('GRAMMAR ((S1 A) (A {VERY A | OLD})) TRANSFORMATIONS ((REPEATED (VERY X) (0 2) () DROP))');
    const { found, warnings } = await generated(grammar, { maxLength: 1, maxDeleted: 7 });
    expect([found.length, warnings]).toEqual([8, 'derivations that lose more than 7 words to DROP were not tried']);
  });

  test('finds a short sentence that has lost a long phrase', async () => {
    const grammar = load(`GRAMMAR ((S1 NP SEE NP) (NP A B C D E F))
      TRANSFORMATIONS ((OBLIG (NP SEE NP) (1 2 0) ((1 3)) DROP))`);
    expect(await generated(grammar, { maxLength: 7 })).toMatchObject({ sentences: ['A B C D E F SEE'], warnings: '' });
  });

  test('is recommended for a recursive base, which a bound on nesting can still list', async () => {
    const grammar = load(conjoining);
    await expect(tg.generate(grammar)).rejects.toMatchObject({
      message: expect.stringContaining('the base is recursive'),
      hint: expect.stringMatching(/--max-length N.*--sample N/),
    });
    expect(await tg.generate(grammar, { maxRepeats: 1 })).toHaveLength(6 + 2 * 6 * 6);
  });
});

describe('a sample', () => {
  test('is repeatable and varied, on a base whose recursion would never end by chance', async () => {
    const grammar = load(conjoining.replace('(NP NP AND NP)', '(NP NP AND NP AND NP) (NP NP OR NP) (NP NP NOR NP)'));
    const draw = async (sample: number, seed: number) => (await generated(grammar, { sample, seed })).sentences;
    const sentences = await draw(30, 7);
    expect(new Set(sentences).size).toBe(30);
    expect(new Set(sentences.map((each) => each.split(' ').length)).size).toBeGreaterThan(8);
    expect(await draw(10, 7)).toEqual(sentences.slice(0, 10));
    expect(await draw(10, 8)).not.toEqual(sentences.slice(0, 10));
  });

  test("meets a binary rule's equality among a thousand nouns", async () => {
    const nouns = Array.from({ length: 1000 }, (_, index) => `N${index}`).join(' ');
    const grammar = load(`GRAMMAR ((S1 NP SEE NP) (NP N (COMP)) (N {${nouns}}))
      TRANSFORMATIONS ((BINARY (X N SENTB N X SENTB X) (1 2 0 THAT 5 0 7) ((2 4)) RELATIVE))`);
    const { sentences } = await generated(grammar, { sample: 20 });
    expect(sentences.filter((each) => each.includes('THAT')).length).toBeGreaterThan(5);
    expect(new Set(sentences.join(' ').split(' ')).size).toBeGreaterThan(40);
  });

  test('reaches long sentences where the short ones are few and very ambiguous', async () => {
    const { sentences } = await generated(load('GRAMMAR ((S1 NP B) (NP {NP AND NP | A}))'), { sample: 30 });
    expect(new Set(sentences).size).toBe(30);
  });

  test('has the whole of a language that is too small, and says so', async () => {
    const { sentences, warnings } = await generated(load(conjoining), { sample: 50, maxLength: 3 });
    expect([sentences.length, warnings]).toEqual([6, 'there are only 6 sentences of up to 3 words']);
  });
});

test.each([
  [{ seed: 1 }, 'a seed is only for a sample'],
  [{ maxDeleted: 1 }, 'only for generation by length'],
  [{ maxLength: 0 }, 'the option maxLength must be a whole number of 1 or more'],
  [{ sample: 10_001 }, 'the sample went past the limit'],
])('refuses %j', async (options, message) => {
  await expect(tg.generate(tg.load('rosenbaum'), options)).rejects.toThrow(message);
});
