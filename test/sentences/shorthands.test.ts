// Optional daughters, alternative values, the arrow, and movement in both directions.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkRules, formatRules, parse, search } from '../../src/index.js';
import { featuresOf, grammar, outlines, sources } from '../support/parsing.js';

const lexicon = `words d [case=nom|acc]\n  die\nwords d [case=dat]\n  der\nwords d [case=gen]\n  des
words n\n  a b c\nwords v\n  v\nwords adv\n  now`;

describe('shorthands', () => {
  test('a daughter in brackets may be left out, with what the mother would take from it', async () => {
    const rules = grammar(
      lexicon,
      'start n barii. n barii[case=C] → (d bar[case=C]), n bari. n bari → n bar, (n barii).',
    );
    expect((await parse(rules, 'der a')).map(featuresOf)).toEqual(['case=dat lemma=a']);
    expect((await parse(rules, 'a')).map(featuresOf)).toEqual(['lemma=a']);
    expect(await outlines(rules, 'a der b c')).toEqual(['[a [der [b c]]]']);
    expect(await outlines(rules, 'der')).toEqual([]);
  });

  test.each([
    ['case=nom|acc', [1, 0, 0]],
    ['case=acc|dat', [1, 1, 0]],
    ['not case=acc|dat', [0, 0, 1]],
  ])('%s asks for one of the values, and counts a word with both once', async (condition, expected) => {
    const rules = grammar(lexicon, `start d bar[${condition}].`);
    const words = ['die', 'der', 'des'];
    expect(await Promise.all(words.map(async (word) => (await parse(rules, word)).length))).toEqual(expected);
    const any = grammar(lexicon, 'start d bar.');
    const found = words.map(async (word) => (await search(`d bar[${condition}]`, await parse(any, word))).length);
    expect(await Promise.all(found)).toEqual(expected);
  });

  test('a name with a capital gets a warning where it is a variable that links nothing', () => {
    const said = (rule: string) =>
      checkRules(sources(lexicon, `start n barii. n bari -> n bar, empty. ${rule}`)).map(({ message }) => message);
    expect(said('n barii -> d bar[lemma=Der], n bari.')).toEqual(['Der is a variable, so any value will do']);
    expect(said('n barii -> (d bar[case=Case]), n bari[case=Case].')).toEqual([]);
  });

  test('a mother takes all the values', async () => {
    const rules = grammar(lexicon, 'start d bari. d bari[case=a|b] -> d bar, empty.');
    expect((await parse(rules, 'der')).map(featuresOf)).toEqual(['case=a case=b lemma=der']);
  });

  test('a rule file with such values can be laid out', () => {
    const text = 'principle p.\nforbid d bar[case=nom|acc] | n bar.\n';
    expect(formatRules({ name: 'a.rl', text })).toBe(text.replace('=nom|', ' = nom | '));
  });

  test.each([
    ['n barii -> (d bar, n bari.', /\)/],
    ['n barii -> d bar[case=C|acc], n bari.', /variable cannot be joined/],
    ['n barii -> n barii moves a, n barii moves b.', /only one daughter can move/],
  ])('%s is refused', (rule, message) => {
    expect(checkRules(sources(lexicon, `start n barii. ${rule}`))[0]?.message).toMatch(message);
  });
});

describe('movement', () => {
  const base = `start v barii. n barii -> empty, n bari. n bari -> n bar, empty. n barii -> trace m.
v barii -> n barii, v bari. v bari -> v bar, n barii. v barii -> v barii, adv barii.
adv barii -> empty, adv bari. adv bari -> adv bar, empty.`;
  const rightward = `${base} v barii -> v barii, n barii[not trace=_] moves m.`;

  test('a phrase moves to the right, and shares an index with its trace', async () => {
    expect(await outlines(grammar(lexicon, rightward), 'a v now b')).toEqual(['[[[a [v t:m4]] now] b:m4]']);
  });

  test('its trace has its features, and a barrier stops it', async () => {
    const picky = rightward.replace('v bar, n barii', 'v bar, n barii[lemma=b]');
    expect(await outlines(grammar(lexicon, picky), 'a v now b')).toHaveLength(1);
    expect(await outlines(grammar(lexicon, picky), 'a v now c')).toEqual([]);
    expect(await outlines(grammar(lexicon, `${rightward} barrier v bari to m.`), 'a v now b')).toEqual([]);
  });

  test('a phrase that has moved may lose a part in turn', async () => {
    const nested = `${rightward} n bari -> n bar[lemma=b], n barii[lemma=c].`;
    expect(await outlines(grammar(lexicon, nested), 'a v now b now c')).toEqual([
      '[[[[[a [v t:m4]] now] [b t:m6]:m4] now] c:m6]',
    ]);
  });

  test('a grammar and its mirror image have as many readings of mirrored sentences', async () => {
    const rules: [string, string, string][] = [
      ['s barii', 's barii[not trace=_] moves m', 's barii[not trace=_]'],
      ['s barii', 's barii[not trace=_]', 's barii[trace=m]'],
      ['s barii[+x]', 's barii[+x]', 's barii[lemma=a, not trace=_] moves k'],
      ['s barii', 's barii[lemma=b]', 's barii[lemma=a]'],
      ['s barii[+x]', 's barii[lemma=c, not trace=_]', 's barii closed'],
      ['s barii[not +x]', 's barii[lemma=c, not trace=_]', 's barii[trace=k]'],
    ];
    const grammarOf = (chosen: typeof rules, mirrors: boolean) =>
      grammar(
        'words s\n  a b c',
        `start s barii. s barii -> empty, s bari. s bari -> s bar, empty. s barii -> trace m [not lemma=b]. s barii -> trace k.
${chosen.map(([mother, head, other]) => `${mother} -> ${mirrors ? `${other}, ^${head}` : `^${head}, ${other}`}.`).join('\n')}`,
      );
    let withTraces = 0;
    await fc.assert(
      fc.asyncProperty(
        fc.subarray(rules, { minLength: 4 }),
        fc.array(fc.constantFrom('a', 'b', 'c'), { minLength: 2, maxLength: 3 }),
        async (chosen, words) => {
          const readings = await outlines(grammarOf(chosen, false), words.join(' '));
          const mirrored = await outlines(grammarOf(chosen, true), words.toReversed().join(' '));
          withTraces += Number(readings.some((reading) => reading.includes('t:')));
          expect(mirrored).toHaveLength(readings.length);
        },
      ),
      { seed: 16, numRuns: 40 },
    );
    expect(withTraces).toBeGreaterThan(10);
  });
});
