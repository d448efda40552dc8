import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Tree, XbarError, checkRules, parse, readTrees, writeTrees } from '../../src/index.js';
import { folder, xbar } from '../support/command.js';
import { featuresOf, grammar, outline, outlines, sources } from '../support/parsing.js';

const nouns = `% Nouns.
inflection noun
  [number=sg]
  [number=pl] >s y>ies ey>eys

words n [+count] noun
  owl fly monkey mouse/mice news/- cactus/cacti|cactuses barn_owl café % not these
add n [+bird]
  owl
`;
const lexicon = `${nouns}words n [+wh, number=sg]
  who
words n [number=sg]
  John
words v [number=pl]
  see sleep
words v [number=sg]
  sees sleeps
words p
  near
words conj
  and
`;
const nounPhrases = 'n barii -> empty, n bari.\nn bari -> n bar, empty.\n';
const clauses = `${nounPhrases}start v barii.
v barii -> n barii [number=N], v bari [number=N].
v bari -> v bar, n barii.
v bari -> v bar, empty.
`;
const modifiers = `${nounPhrases}n barii -> n barii, p barii. p barii -> empty, p bari. p bari -> p bar, n barii.\n`;

describe('the lexicon', () => {
  const words = grammar(nouns, 'start n bar.');

  test.each([
    ['owl', '+bird +count lemma=owl number=sg'],
    ['owls', '+bird +count lemma=owl number=pl'],
    ['flies', '+count lemma=fly number=pl'],
    ['monkeys', '+count lemma=monkey number=pl'],
    ['mice', '+count lemma=mouse number=pl'],
    ['cacti', '+count lemma=cactus number=pl'],
    ['cactuses', '+count lemma=cactus number=pl'],
    ['barn owls', '+count lemma=barn_owl number=pl'],
    ['“FLY!”', '+count lemma=fly number=sg'],
  ])('%s has %s', async (word, features) => {
    expect((await parse(words, word)).map(featuresOf)).toEqual([features]);
  });

  test.each(['mouses', 'newss', 'flys', 'barn', 'these'])('%s is no word', async (word) => {
    await expect(parse(words, word)).rejects.toThrow(`the lexicon has no word "${word}"`);
  });

  test('an apostrophe goes with the part that the lexicon lists', async () => {
    const rules = grammar(
      "words w\n  John 's l' eau",
      'start w bari. w bari -> w bar, x barii. x barii -> empty, x bari. x bari -> w bar, empty.',
    );
    expect(await outlines(rules, 'John’s')).toEqual(["[John 's]"]);
    expect(await outlines(rules, "l'eau")).toEqual(["[l' eau]"]);
  });
});

describe('phrase rules', () => {
  const rules = grammar(lexicon, clauses);

  test('a variable makes daughters agree', async () => {
    expect(await outlines(rules, 'Owls see John.')).toEqual(['[owls [see John]]']);
    expect(await outlines(rules, 'Owls sees John.')).toEqual([]);
  });

  test('conditions require and deny features', async () => {
    const picky = grammar(nouns, 'start n bar [number=pl, not +bird].');
    const found = await Promise.all(['mice', 'mouse', 'owls'].map((word) => outlines(picky, word)));
    expect(found).toEqual([['mice'], [], []]);
  });

  test('the mother takes the features of its head, changed by its own list', async () => {
    const mother = async (rule: string) =>
      (await parse(grammar(lexicon, `${nounPhrases}start v bari. ${rule}`), 'sees mice')).map(featuresOf);
    expect(await mother('v bari -> v bar, n barii.')).toEqual(['lemma=sees number=sg']);
    expect(await mother('v bari [not +count] -> v bar, ^n barii.')).toEqual(['lemma=mouse number=pl']);
    expect(await mother('v bari [number=N] -> v bar, n barii [number=N].')).toEqual(['lemma=sees number=pl']);
  });

  test.each([
    ['John_i sees mice_2', '[John:i [sees mice:2]]'],
    ['Johnᵢ sleeps.', '[John:i sleeps]'],
  ])('the indices of %s', async (sentence, expected) => {
    expect(await outlines(rules, sentence)).toEqual([expected]);
  });

  test('an index goes on the highest projection', async () => {
    expect(await parse(rules, 'John_i sleeps')).toMatchObject([
      { left: { node: { level: 'barii' }, anaphors: ['i'] } },
    ]);
  });

  test('only the cheapest readings are given, and none that costs more than 3', async () => {
    const costly = grammar(
      lexicon,
      `${clauses}v barii -> n barii, x bari cost 2. x bari -> v bar, empty. start p bari cost 2. p bari -> p bar, v barii.`,
    );
    expect(await parse(costly, 'owls sleep')).toMatchObject([{ right: { node: { name: 'v' } } }]);
    expect(await parse(costly, 'owls sleeps')).toMatchObject([{ right: { node: { name: 'x' } } }]);
    expect(await parse(costly, 'near owls sleep')).toHaveLength(1);
    expect(await parse(costly, 'near owls sleeps')).toEqual([]);
  });

  test('left recursion gives the Catalan numbers', async () => {
    const ambiguous = grammar(lexicon, `${modifiers}start n barii.`);
    const counts: number[] = [];
    for (let n = 1; n <= 6; n++) counts.push((await parse(ambiguous, `owls${' near owls'.repeat(n)}`)).length);
    expect(counts).toEqual([1, 2, 5, 14, 42, 132]);
  });

  test.each([
    'n barii -> n barii, empty.',
    'n barii -> x barii, n barii. x barii -> empty, empty. x barii -> x barii, x barii.',
  ])('the cycle %s ends', async (cycle) => {
    expect(await outlines(grammar(nouns, `${nounPhrases}start n barii. ${cycle}`), 'owls')).toEqual(['owls']);
  });
});

describe('movement', () => {
  const questions = `${modifiers}start c barii.
c barii -> n barii [+wh] moves wh, c bari. c bari -> c bar, v barii. c bar -> silent q.
v barii -> n barii, v bari. v bari -> v bar, n barii.
n barii -> trace wh.
`;
  const joined = (link: string) =>
    grammar(
      lexicon,
      `${questions}v barii -> v barii, conj barii ${link}. conj barii -> empty, conj bari. conj bari -> conj bar, v barii.`,
    );

  test('a moved phrase shares an index with exactly one trace, past a silent word', async () => {
    const rules = grammar(lexicon, questions);
    expect(await outlines(rules, 'Who owls see?')).toEqual(['[who:wh1 [q [owls [see t:wh1]]]]']);
    for (const sentence of ['who owls see mice', 'who see', 'mice owls see', 'who q owls see'])
      expect(await outlines(grammar(`${lexicon}words x\n  q`, questions), sentence)).toEqual([]);
  });

  test('a trace has the features of its filler', async () => {
    const rules = grammar(lexicon, questions.replace('n barii, v bari.', 'n barii [number=N], v bari [number=N].'));
    expect(await outlines(rules, 'who sees mice')).toEqual(['[who:wh1 [q [t:wh1 [sees mice]]]]']);
    expect(await outlines(rules, 'who see mice')).toEqual([]);
  });

  test('across wants a trace in both daughters', async () => {
    expect(await outlines(joined('across'), 'who owls see and mice see')).toContain(
      '[who:wh1 [q [[owls [see t:wh1]] [and [mice [see t:wh1]]]]]]',
    );
    expect(await outlines(joined('across'), 'who owls see and mice see John')).toEqual([]);
    expect(await outlines(joined(''), 'who owls see and mice see')).toEqual([]);
  });

  test('a barrier keeps traces out', async () => {
    const barred = grammar(lexicon, `${questions}barrier p barii to wh.`);
    expect(await parse(grammar(lexicon, questions), 'who owls see mice near')).toHaveLength(1);
    expect(await parse(barred, 'who owls see mice near')).toEqual([]);
    expect(await parse(barred, 'who owls near mice see')).toHaveLength(1);
  });
});

test('the readings of a random grammar are those of a brute-force enumeration', async () => {
  type Rule = readonly [mother: string, left: string, right: string];
  const name = fc.constantFrom('x', 'y', 'z');
  const bracketed = (tree: Tree): string =>
    tree.type !== 'phrase'
      ? outline(tree)
      : tree.right.type === 'phrase' && tree.left.type === 'phrase'
        ? `(${tree.node.name} ${bracketed(tree.left)} ${bracketed(tree.right)})`
        : `(${tree.node.name} ${outline(tree)})`;
  function enumerate(rules: readonly Rule[], leaves: readonly string[][], top: string, words: string[]): string[] {
    if (words.length === 1)
      return leaves.filter(([node, word]) => node === top && word === words[0]).map(([, word]) => `(${top} ${word})`);
    const found: string[] = [];
    for (const [, left, right] of rules.filter(([mother]) => mother === top))
      for (let cut = 1; cut < words.length; cut++)
        for (const one of enumerate(rules, leaves, left, words.slice(0, cut)))
          for (const other of enumerate(rules, leaves, right, words.slice(cut))) found.push(`(${top} ${one} ${other})`);
    return [...new Set(found)];
  }
  const word = fc.constantFrom('a', 'b');
  const leaves = fc.uniqueArray(fc.tuple(name, word), { minLength: 3, maxLength: 5, selector: String });
  // A phrase of two phrases has the name of one of them.
  const rule = fc
    .tuple(name, name, fc.boolean())
    .map(([mother, other, isLeft]): Rule => (isLeft ? [mother, mother, other] : [mother, other, mother]));
  let ambiguous = 0;
  const property = fc.asyncProperty(
    fc.array(rule, { minLength: 2, maxLength: 6 }),
    leaves,
    fc.array(word, { minLength: 1, maxLength: 4 }),
    async (rules, entries, words) => {
      const lx = `words unused\n  a b\n${entries.map(([node, each]) => `words ${node}\n  ${each}\n`).join('')}`;
      const ph = [
        'start x barii.',
        ...['x', 'y', 'z'].map((each) => `${each} barii -> empty, ${each} bari. ${each} bari -> ${each} bar, empty.`),
        ...rules.map(([mother, left, right]) => `${mother} barii -> ${left} barii, ${right} barii.`),
      ];
      const readings = await parse(grammar(lx, ph.join('\n')), words.join(' '));
      if (readings.length > 1) ambiguous++;
      expect(readings.map(bracketed).sort()).toEqual(enumerate(rules, entries, 'x', words).sort());
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 120 });
  expect(ambiguous).toBeGreaterThan(10);
});

describe('faulty files', () => {
  test.each([
    ['  owl', 'start n bar.', 'a.lx:1:3', 'before the first header'],
    ['words n nuon\n  owl\ninflection noun\n  []', 'start n bar.', 'a.lx:1:9', 'nuon is not defined'],
    ['words n\n  mouse/mice', 'start n bar.', 'a.lx:2:3', 'has no inflection'],
    ['words n\n  owl\nadd n [+bird]\n  owk', 'start n bar.', 'a.lx:4:3', 'no n has the lemma owk'],
    [nouns, 'start n bari.\nn bari [case=C] -> n bar, empty.', 'a.ph:2:14', 'the variable C'],
    [nouns, 'start n bar cost 4.', 'a.ph:1:18', 'a cost from 0 to 3'],
    [nouns, '% Nothing yet.', 'a.ph:1:1', 'no start statement'],
  ])('case %# is located', (lx, ph, place, message) => {
    const [{ location, hint, message: found } = {}] = checkRules(sources(lx, ph));
    expect(`${location?.file}:${location?.line}:${location?.column}`).toBe(place);
    expect(found).toContain(message);
    expect(hint).toBeTruthy();
  });

  test('damaged text gives a located error, and no other exception', async () => {
    const ph = `${clauses}c barii -> n barii [not +wh] moves wh, ^c bari cost 1. c bar -> silent q. n barii -> trace wh. barrier n barii to wh. for X in n, v: X bar[+a] -> word X weight 1, 2/3. keep 5 readings within 3. p bari -> p bar, n barii closed parted ',' fault.`;
    const scrap = fc.constantFrom('', ...'[]=,./|>^%\'"_+-\n\0 X9é', '->', ' not ', ' empty ', '/*', '\ud800');
    const edits = fc.array(fc.tuple(fc.nat(999), fc.nat(12), scrap), { minLength: 1, maxLength: 3 });
    let errors = 0;
    const property = fc.asyncProperty(fc.boolean(), edits, async (inLexicon, changes) => {
      let text = inLexicon ? lexicon : ph;
      for (const [place, length, added] of changes) {
        const at = Math.floor((place * text.length) / 1000);
        text = text.slice(0, at) + added + text.slice(at + length);
      }
      await parse(inLexicon ? grammar(text, ph) : grammar(lexicon, text), 'owls see mice').catch((error: unknown) => {
        errors++;
        expect(error).toBeInstanceOf(XbarError);
        expect((error as XbarError).location?.line).toBeGreaterThan(0);
      });
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
    expect(errors).toBeGreaterThan(100);
  });
});

test.each([
  [[{}, 'owl'], 'the rules must be a rule set'],
  [[undefined, ['owl']], 'the sentence must be a string, not an array'],
  [[undefined, 'owl', null], 'the options must be an object'],
  [[undefined, 'owl', { limit: {} }], 'limit is not an option'],
  [[undefined, 'owl', { limits: { words: 0 } }], 'the limit words is 0'],
])('parse refuses %j', async ([rules, ...rest], message) => {
  const call = parse as (...args: unknown[]) => Promise<unknown>;
  await expect(call(rules ?? grammar(nouns, 'start n bar.'), ...rest)).rejects.toThrow(message);
});

describe('xbar parse', () => {
  const files = { 'a.lx': lexicon, 'a.ph': clauses };

  test('its output reads back, and every unknown word is named', async () => {
    const { status, stdout, stderr } = xbar(['parse', folder(files), 'owls owls', 'owlz zee', 'John_i sees barn owls']);
    const expected = [[], [], await parse(grammar(lexicon, clauses), 'John_i sees barn owls')];
    expect(writeTrees(readTrees(stdout))).toBe(writeTrees(expected));
    expect(stderr).toMatch(/no reading[^]*sentence:2:1.*"owlz"[^]*sentence:2:6.*"zee"/);
    expect(status).toBe(2);
  });

  test.each(['--max-words', '--max-readings', '--max-steps'])('%s gives status 3', (flag) => {
    const path = folder({ ...files, 'a.ph': `${modifiers}start n barii.` });
    const { status, stderr } = xbar(['parse', path, 'owls near owls near owls', flag, '1']);
    expect(stderr).toContain(`${flag} raises the limit`);
    expect(status).toBe(3);
  });

  test.each<[string, (text: string) => string | Buffer]>([
    ['a BOM and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['decomposed accents and blank lines', (text) => `\n${text.normalize('NFD').replaceAll('\n', '\n \t\n\n')}`],
  ])('files and sentences may have %s', async (_, saved) => {
    const path = folder({ 'a.lx': saved(lexicon), 'a.ph': saved(`${clauses}start n bar [lemma=café].`) });
    const { status, stdout, stderr } = xbar(['parse', path], { input: saved('Café\nowls see cafés\n') });
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(readTrees(stdout).map((readings) => readings.map(outline))).toEqual([['café'], ['[owls [see cafés]]']]);
  });
});
