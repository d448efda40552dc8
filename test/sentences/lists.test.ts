// Lists of examples, guessed words, and sentences without a reading.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkRules, drawTree, judge, loadRules, packagedRules, parse } from '../../src/index.js';
import { folder, xbar } from '../support/command.js';

const files = {
  'a.lx': `inflection noun
  [number=sg]
  [number=pl]  >s y>ies
words n noun
  owl mouse/mice
words v
  hunt sleep
words conj
  than`,
  'a.ph': `start v barii.
v barii -> n barii, v bari.
v bari -> v bar, n barii.
v bari -> v bar, empty.
n barii -> n bar, empty.`,
  'a.rl': 'principle theta. sd not aTree (node v bari, (node v bar, terminal sleep), n barii).',
  'a.rg': 'principle theta.',
};
const sourcesOf = (more = {}) => Object.entries({ ...files, ...more }).map(([name, text]) => ({ name, text }));
const rules = loadRules(sourcesOf());

describe('a list of examples', () => {
  test('no label or mark changes a verdict', async () => {
    const labels = fc.constantFrom('', '(1)', '(12a)', '1.', '3)', 'b.', '(2) a.', '[4]', '(ii)', "(1')", '2.3.');
    const marks = fc.constantFrom('', '*', '?', '??', '?*', '**');
    const space = fc.constantFrom(' ', '\t', '  ');
    const property = fc.asyncProperty(labels, marks, space, fc.boolean(), async (label, mark, gap, isGood) => {
      const judgement = await judge(rules, `${label}${gap}${mark}Owls ${isGood ? 'hunt' : 'sleep'} mice.`);
      expect([judgement.label ?? '', judgement.mark ?? '', judgement.grammatical]).toEqual([label, mark, isGood]);
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('a word keeps its column', async () => {
    const { diagnostics } = await judge(rules, '(1) *Owls zee');
    expect(diagnostics[0]?.location?.column).toBe(11);
  });

  const input =
    '# Objects\r\n(1) a. Owls hunt mice.\r\n  b. *Owls sleep mice.\r\n\r\n2. *Mice hunt.\r\n3. ?Owls sleep\r\n=owls, "zee"\r\n';

  test('judge says where the grammar and the author differ', () => {
    const { stdout } = xbar(['judge', folder(files)], { input });
    expect(stdout).not.toContain('Objects');
    expect(stdout.slice(stdout.indexOf('The grammar and'))).toBe(`The grammar and the author differ on:
  2. *Mice hunt.
    grammatical
  =owls, "zee"
    not judged: the lexicon lacks "zee"
They agree on 2 of 4 sentences (50%).
  accepted: 1 of 2 without a star
  rejected: 1 of 2 with one
  not counted: 1 with only a question mark
  Matthews correlation: 0.00
`);
  });

  test('a list without stars has no score', () => {
    expect(xbar(['judge', folder(files), '1. Owls hunt']).stdout).not.toContain('agree');
  });

  test('a table has a row for each sentence, and no formula', () => {
    const { stdout, stderr } = xbar(['judge', folder(files), '--format', 'csv', '--jobs', '2'], { input });
    expect(stdout.split('\n')).toEqual([
      'line,label,mark,sentence,verdict,violated,at,unknown,guessed',
      '2,1a,,Owls hunt mice.,grammatical,,,,',
      '3,b,*,Owls sleep mice.,ungrammatical,theta,,,',
      '5,2,*,Mice hunt.,grammatical,,,,',
      '6,3,?,Owls sleep,grammatical,,,,',
      `7,,,"'=owls, ""zee""",not judged,,,zee,`,
      '',
    ]);
    expect(stderr).toContain('They agree on 2 of 4');
  });
});

test('a regular form is found by undoing its ending, and no other form is', async () => {
  const lemmas = fc.uniqueArray(fc.stringMatching(/^[Zz][aisy]{1,3}$/), { minLength: 1, maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(lemmas, async (words) => {
      const more = loadRules(sourcesOf({ 'b.lx': `words n noun\n  ${words.join(' ')}` }));
      const forms = words.flatMap((word) => [word, word.endsWith('y') ? `${word.slice(0, -1)}ies` : `${word}s`]);
      const tried = words.flatMap((word) => [word, `${word}s`, `${word.slice(0, -1)}ies`]);
      const wrong = tried.filter((word) => !forms.some((form) => form.toLowerCase() === word.toLowerCase()));
      expect(new Set((await judge(more, tried.join(' '))).unknown)).toEqual(new Set(wrong));
    }),
    { seed: 13, numRuns: 20 },
  );
});

describe('guessing', () => {
  const guessing = loadRules(
    sourcesOf({
      'b.lx': 'guess n [+count] noun\n  *\nguess v\n  *ize\nguess n [+proper]\n  A*\nguess n [+number]\n  9',
    }),
  );
  const subjectOf = async (sentence: string) =>
    (await parse(guessing, sentence)).map(
      (tree) => JSON.stringify(tree).match(/"name":"n","level":"bar","features":(.*?\])/)?.[1],
    );

  test('a lexicon must opt in', async () => {
    expect(await judge(rules, 'Wugs hunt')).toMatchObject({ unknown: ['Wugs'], parsed: false });
    expect(await judge(guessing, 'Wugs hunt')).toMatchObject({ unknown: [], guessed: ['Wugs'], grammatical: true });
    expect(await judge(guessing, 'Owls hunt')).not.toHaveProperty('guessed');
  });

  test.each([
    ['wuggies hunt', /"pl".*"wuggy"/],
    ['wug hunt', /"sg".*"wug"/],
    ['1,000.5 hunt', /"number"/],
  ])('%s', async (sentence, features) => expect(await subjectOf(sentence)).toEqual([expect.stringMatching(features)]));

  test('the longest shape wins, and a capital inside a sentence makes a name', async () => {
    expect((await judge(guessing, 'owls wuggize Siobhan')).grammatical).toBe(true);
    expect((await judge(guessing, 'wuggize hunt')).parsed).toBe(false);
  });

  test('a first word is a name unless its ending says more', async () => {
    expect(await subjectOf('Siobhan hunt')).toEqual([expect.stringMatching(/"proper"/)]);
  });

  test('a known word with a capital may be a name, and is not reported as guessed', async () => {
    const names = async (sentence: string) =>
      (await parse(guessing, sentence)).filter((tree) => JSON.stringify(tree).includes('"proper"')).length;
    expect([await names('owls hunt Mice'), await names('owls hunt mice'), await names('Owls hunt')]).toEqual([1, 0, 0]);
    expect(await judge(guessing, 'owls hunt Mice')).not.toHaveProperty('guessed');
  });

  test('a word of a closed class is no name', async () => {
    const closed = loadRules(sourcesOf({ 'b.lx': 'words n\n  it\nguess n noun\n  *\nguess n [+proper]\n  A*' }));
    expect(JSON.stringify(await parse(closed, 'owls hunt It'))).toMatch(/^(?!.*"proper").*"it"/);
  });

  test('a wrong form of a known word is not a new word', async () => {
    expect((await judge(guessing, 'owls hunt mouses')).unknown).toEqual(['mouses']);
  });

  test('a shape without a wildcard is an error', () => {
    expect(checkRules(sourcesOf({ 'b.lx': 'guess n\n  ness' }))).toContainEqual(
      expect.objectContaining({ message: 'ness is not a shape', location: expect.objectContaining({ line: 2 }) }),
    );
  });
});

test('a sentence without a reading is given in its largest pieces', async () => {
  expect((await judge(rules, 'Owls hunt mice, than mice sleep owl owl.')).pieces).toEqual([
    { words: 'Owls hunt mice', category: 'v barii' },
    { words: 'than' },
    { words: 'mice sleep owl', category: 'v barii' },
    { words: 'owl', category: 'n barii' },
  ]);
});

test('a moved phrase gets its arrow', async () => {
  const { tree } = await judge(packagedRules('english'), 'I know who Mary likes.');
  expect(drawTree(tree!, { format: 'forest' }).match(/\\draw/g)).toHaveLength(1);
});
