// Schemata, lexical rules, punctuation, weights and the second pass.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Tree, checkRules, judge, loadRules, parse } from '../../src/index.js';
import { featuresOf, grammar, outline, outlines, sources } from '../support/parsing.js';

const lexicon = `words n
  owls mice barns fish
words n [+wh]
  who
words v [frame=none]
  sleep fish
words v [frame=none, frame=np]
  hunt
words p
  near
words conj
  and
`;
const phrases = `start v barii.
n barii -> empty, n bari. n bari -> n bar, empty.
p barii -> empty, p bari. p bari -> p bar, n barii.
v barii -> n barii, v bari.
for F in none, np: v bar[has=F] -> word v[frame=F].
v bari -> v bar[has=none], empty.
v bari -> v bar[has=np], n barii.
`;
const attachments = (noun: number, verb: number) =>
  `${phrases}n bari -> n bari, p barii weight ${noun}.\nv bari -> v bari, p barii weight ${verb}.\n`;
const [LOW, HIGH] = ['[owls [hunt [mice [near barns]]]]', '[owls [[hunt mice] [near barns]]]'];

describe('rules', () => {
  test('a lexical rule changes a word, and adds no node', async () => {
    const words = grammar(
      lexicon,
      'start v bar[has=_]. for F in none, np: v bar[has=F, not frame=_] -> word v[frame=F].',
    );
    expect((await parse(words, 'hunt')).map(featuresOf)).toEqual(['has=none lemma=hunt', 'has=np lemma=hunt']);
    expect(await parse(grammar(lexicon, 'start a bar. a bar -> word v.'), 'sleep')).toMatchObject([
      { type: 'head', node: { name: 'a' }, terminal: { word: 'sleep' } },
    ]);
  });

  test('lexical rules do not feed one another', async () => {
    const rules = grammar(lexicon, 'start v bar[+b]. v bar[+a] -> word v. v bar[+b] -> word v[+a].');
    expect(await parse(rules, 'sleep')).toEqual([]);
  });

  test('a schema stands for a rule for each name', async () => {
    const rules = grammar(
      lexicon,
      `${attachments(0, 0)}conj barii -> empty, conj bari.
      for X in n, p: conj bari[joins=X] -> conj bar, X barii.
      for X in n, p: for L in barii: X L -> X L, conj barii[joins=X].`,
    );
    expect(await outlines(rules, 'owls and mice sleep')).toEqual(['[[owls [and mice]] sleep]']);
    expect(await outlines(rules, 'owls sleep near mice and near barns')).toHaveLength(1);
    expect(await outlines(rules, 'owls and near barns sleep')).toEqual([]);
  });

  test.each([
    ['parted', [0, 1, 1]],
    ["parted ';' ':'", [0, 0, 1]],
    ['joined', [1, 0, 0]],
    ['', [1, 1, 1]],
  ])('%s says what may stand between the daughters', async (option, counts) => {
    const rules = grammar(lexicon, `${phrases}v bari -> v bari, p barii ${option}.`);
    const sentences = ['Owls “sleep”. $ near mice.', 'Owls sleep, near mice.', 'Owls sleep; near mice.'];
    expect(await Promise.all(sentences.map(async (each) => (await parse(rules, each)).length))).toEqual(counts);
  });

  test('a start statement sees the mark after the sentence', async () => {
    const rules = grammar(lexicon, `${phrases}start n barii parted '!'.`);
    expect([await outlines(rules, 'Owls!'), await outlines(rules, 'Owls.')]).toEqual([['owls'], []]);
  });

  test('closed and keep bound the traces', async () => {
    const questions = `${phrases}start c barii. n barii[not +wh] -> trace wh.
      c barii -> n barii[+wh] moves wh, c bari. c bari -> empty, v barii. c bari -> empty, c barii.`;
    const count = async (more: string, sentence: string) =>
      (await parse(grammar(lexicon, questions + more), sentence)).filter(({ type }) => type === 'phrase').length;
    expect(await count('v bari -> v bari, p barii.', 'who owls sleep near')).toBe(1);
    expect(await count('v bari -> v bari, p barii closed.', 'who owls sleep near')).toBe(0);
    const both = 'v bari -> v bari, p barii.';
    expect(await count(both, 'who who owls hunt near')).toBeGreaterThan(0);
    expect(await count(`${both} keep 1 trace of wh.`, 'who who owls hunt near')).toBe(0);
    expect(await count(`${both} keep 1 trace of wh or fault.`, 'who who owls hunt near')).toBeGreaterThan(0);
  });
});

describe('weights', () => {
  const sentence = 'owls hunt mice near barns';

  test('the lightest reading comes first', async () => {
    expect(await outlines(grammar(lexicon, attachments(1, 2)), sentence)).toEqual([LOW, HIGH]);
    expect(await outlines(grammar(lexicon, attachments(2, 1)), sentence)).toEqual([HIGH, LOW]);
  });

  test('punctuation may change a weight', async () => {
    const rules = grammar(lexicon, attachments(1, 2).replace('weight 1', 'weight 1/5'));
    expect((await outlines(rules, 'owls hunt mice, near barns'))[0]).toBe(HIGH);
  });

  test('words have weights', async () => {
    const first = async (block: string) =>
      (await parse(grammar(lexicon + block, 'start n bar. start v bar.'), 'Fish'))[0];
    expect(await first('')).toMatchObject({ node: { name: 'n' } });
    expect(await first('weight n 2\n  fish')).toMatchObject({ node: { name: 'v' } });
    expect(await first('weight n [+wh] 2\n  fish')).toMatchObject({ node: { name: 'n' } });
  });

  test.each([
    ['keep 1 readings.', [LOW]],
    ['keep 9 readings within 2.', [LOW]],
    ['keep 9 readings within 3.', [LOW, HIGH]],
  ])('%s', async (statement, expected) => {
    expect(await outlines(grammar(lexicon, attachments(1, 4) + statement), sentence)).toEqual(expected);
  });

  test('a long sentence gets its best trees without the rest', async () => {
    const rules = grammar(lexicon, `${attachments(0, 1)}keep 3 readings.`);
    const readings = await outlines(rules, `owls sleep${' near barns'.repeat(40)}`);
    expect(readings).toHaveLength(3);
    expect(readings[0]).toMatch(/^\[owls \[sleep \[near /);
  });

  test('the readings of a random grammar with features are all found, in order of weight', async () => {
    type Reading = { text: string; sign: string; weight: number };
    const [name, sign] = [fc.constantFrom('x', 'y'), fc.constantFrom('', '+f', '-f')];
    const rule = fc.record({
      mother: name,
      other: name,
      isLeft: fc.boolean(),
      sets: sign,
      ofHead: sign,
      ofOther: sign,
    });
    const property = fc.asyncProperty(
      fc.uniqueArray(fc.tuple(rule, fc.nat(5)), {
        minLength: 3,
        maxLength: 8,
        selector: ([each]) => JSON.stringify(each),
      }),
      fc.array(fc.constantFrom('a', 'b'), { minLength: 2, maxLength: 4 }),
      async (rules, words) => {
        const enumerate = (top: string, wanted: string, from: number, to: number): Reading[] => {
          const found: Reading[] = [];
          if (to === from + 1) found.push({ text: words[from]!, sign: words[from] === 'a' ? '+f' : '-f', weight: 0 });
          for (const [number, [{ mother, other, isLeft, sets, ofHead, ofOther }, weight]] of rules.entries())
            for (let cut = from + 1; cut < to && mother === top; cut++)
              for (const left of enumerate(isLeft ? mother : other, isLeft ? ofHead : ofOther, from, cut))
                for (const right of enumerate(isLeft ? other : mother, isLeft ? ofOther : ofHead, cut, to)) {
                  const text = `(${number} ${left.text} ${right.text})`;
                  found.push({
                    text,
                    sign: sets || (isLeft ? left : right).sign,
                    weight: weight + left.weight + right.weight,
                  });
                }
          return found.filter((each) => wanted === '' || each.sign === wanted);
        };
        const ph = rules.map(([{ mother, other, isLeft, sets, ofHead, ofOther }, weight], number) => {
          const daughters = [`^${mother} barii[${ofHead}]`, `${other} barii[${ofOther}]`];
          const changes = [`rule=${number}`, sets].filter(Boolean).join();
          return `${mother} barii[${changes}] -> ${(isLeft ? daughters : daughters.reverse()).join()} weight ${weight}.`;
        });
        const lx = ['x', 'y'].map((each) => `words ${each} [+f]\n  a\nwords ${each} [-f]\n  b\n`).join('');
        const leaves = 'start x barii[+f]. for X in x, y: X barii -> X bar, empty.';
        const textOf = (tree: Tree): string =>
          tree.type === 'phrase' && tree.right.type === 'phrase'
            ? `(${/rule=(\d)/.exec(featuresOf(tree))![1]} ${textOf(tree.left)} ${textOf(tree.right)})`
            : outline(tree);
        const given = (await parse(grammar(lx, leaves + ph.join('\n')), words.join(' '))).map(textOf);
        const expected = new Map(enumerate('x', '+f', 0, words.length).map(({ text, weight }) => [text, weight]));
        expect(given.toSorted()).toEqual([...expected.keys()].sort());
        expect(given.map((text) => expected.get(text))).toEqual(
          [...expected.values()].sort((one, other) => one - other),
        );
        if (new Set(expected.values()).size > 1) ranked++;
      },
    );
    let ranked = 0;
    await fc.assert(property, { seed: 1, numRuns: 150 });
    expect(ranked).toBeGreaterThan(20);
  });
});

describe('the second pass', () => {
  const rules = loadRules([
    ...sources(lexicon, `${phrases}v bar[has=np] -> word v[not frame=np] fault.\nn bari -> n bar, n barii weight 9.`),
    {
      name: 'a.rl',
      text: 'principle frame. forbid v bar[has=np, not frame=np].\nprinciple short. forbid (node n bari, n bar, n barii).',
    },
    { name: 'a.rg', text: 'principle frame. principle short.' },
  ]);

  test('it names a fault, which can be switched off', async () => {
    expect(await judge(rules, 'owls sleep mice')).toMatchObject({ faults: [{ principle: 'frame', words: 'sleep' }] });
    expect(await judge(rules, 'owls sleep mice', { off: ['frame'] })).toMatchObject({ grammatical: true });
  });

  test('a faulty reading hides no other, however light it is', async () => {
    expect(await outlines(rules, 'owls fish fish')).toEqual(['[[owls fish] fish]']);
    expect(await judge(rules, 'owls fish fish', { off: ['short'] })).toMatchObject({ grammatical: true });
  });

  test('of readings that fail equally often, the lightest is blamed', async () => {
    expect((await judge(rules, 'owls fish fish')).violated).toEqual(['frame']);
  });
});

test.each([
  ['for x in n: x barii -> empty, x bari.', '1:5', 'x is not a variable'],
  ['for X in n, v: X barii -> empty, X bari weight 1, 2, 3.', '1:41', '3 weights for 2 rules'],
  ['n barii -> empty, n bari weight 1.5.', '1:33', 'a weight from 0 to 99'],
  ['n barii -> empty, n bari parted.', '1:26', 'parted needs two daughters'],
  ['keep 0 readings.', '1:6', 'how many to keep from 1'],
  ['keep 5 reading.', '1:8', 'readings, phrases or traces'],
  [
    `${[...'TUVWXY'].map((name) => `for ${name} in a, b, c, d: `).join('')}start X bar.`,
    '1:89',
    'more than 1000 rules',
  ],
])('%s is an error', (ph, place, message) => {
  const [{ location, hint, message: found } = {}] = checkRules(sources(lexicon, ph));
  expect([`${location?.line}:${location?.column}`, found]).toEqual([place, expect.stringContaining(message)]);
  expect(hint).toBeTruthy();
});

test('a principle may name a feature that only the lexicon has, but a slip is noticed', () => {
  const warnings = (feature: string) =>
    checkRules([
      ...sources('words n [+animate]\n  owls', 'start n bar.'),
      { name: 'a.rl', text: `principle p. forbid n bar[${feature}].` },
      { name: 'a.rg', text: 'principle p.' },
    ]).map(({ hint }) => hint);
  expect([warnings('+animate'), warnings('+anmate')]).toEqual([[], ['Did you mean +animate?']]);
});
