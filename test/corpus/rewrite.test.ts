import { applyPatch } from 'diff';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  type Diagnostic,
  type RewriteOptions,
  loadRules,
  readTrees,
  rewrite,
  run,
  writeTrees,
} from '../../src/index.js';

const rules = `
transformation retag. sd (node &n:sdVar x, terminal dog). scc &x setFeatures [tag='NNS'], transformations &x transform &x.
transformation negate. sd (node &n:sdVar x, terminal not). scc &x setFeatures [tag='NEG'], transformations &x transform &x.
transformation plural. sd (node n bar[tag='NNS'], terminal dog:sdVar w). scc transformations &w transform dogs.
transformation respell. sd (node &n, terminal dog:sdVar w). scc transformations &w transform hound.
transformation either. sd (node &n, terminal dog:sdVar w). scc transformations &w transform cat or owl.
transformation copy. sd (node &n, terminal dog:sdVar w) and (node &m, terminal &v). scc transformations &w transform &v.
transformation drop. sd adv barii &x. scc transformations &x transform empty.
transformation rename. sd (node n bar:features &f:sdVar x, terminal dog). scc transformations &x transform v bar:features &f.
transformation front.
sd (node i barii[cat='S'], anyTree, aFirstTree p barii &pp) &s.
scc new_anaphor(A), transformations &pp transform t:anaphor A also &s transform (node i barii, &pp:anaphor A, edited &s).
transformation behead. sd (node i barii, anyTree, aFirstTree v barii &v) &s. scc transformations &s transform &v.
transformation erase. sd anyTree &s. scc transformations &s transform empty.
principle noisy. sd (node &n, terminal dog). scc comment woof.
grammar both. transformation retag, setStructures, transformation negate.
grammar all. transformation respell, setStructures, grammar all.
`;

const load = (program: string) =>
  loadRules([
    { name: 'fix.rl', text: rules },
    { name: 'fix.rg', text: program },
  ]);

async function rewritten(program: string, text: string, options: RewriteOptions = {}) {
  const warnings: Diagnostic[] = [];
  const result = await rewrite(load(program), text, { ...options, onWarning: (warning) => warnings.push(warning) });
  return { ...result, warnings: warnings.map(({ message, location }) => `${location?.line}: ${message}`) };
}

const dog = '(S (NP (DT the) (NN dog)) (VP (RB not) (VB go)))';
const twoDogs = '(S (NP (NN dog)) (VP (VB eat) (NP (NN dog))))';

describe.each(['tau', 'swi'] as const)('on %s', (engine) => {
  test('each step works on the result of the last, and every tree comes out once', async () => {
    const program = 'transformation retag. principle noisy. transformation negate. transformation plural.';
    const comments: unknown[] = [];
    const result = await rewritten(program, `(S (NP (NN cat)))\n${dog}\n`, {
      engine,
      onComment: (c) => comments.push(c),
    });
    expect(result.text).toBe('(S (NP (NN cat)))\n(S (NP (DT the) (NNS dogs)) (VP (NEG not) (VB go)))\n');
    expect(result).toMatchObject({ trees: 2, changed: 1, skipped: 0, warnings: [] });
    expect(result.rules.map(({ rule, trees }) => [rule, trees])).toEqual([
      ['transformation retag', 1],
      ['transformation negate', 1],
      ['transformation plural', 1],
    ]);
    expect(comments).toEqual([{ text: 'woof', file: 'text', line: 2 }]);
  });

  test.each([
    ['two matches', 'transformation retag. transformation respell.'],
    ['two values', 'everywhere transformation retag. everywhere transformation either.'],
    ['two matches that change one place', 'everywhere transformation retag. everywhere transformation copy.'],
  ])('a choice between %s changes nothing, and says so', async (_, program) => {
    const result = await rewritten(program, twoDogs, { engine });
    expect(result).toMatchObject({ text: twoDogs, diff: '', changed: 0, skipped: 1 });
    expect(result.warnings).toEqual([expect.stringMatching(/^1: transformation \w+ leaves a choice/)]);
    expect(result.rules.map(({ trees }) => trees)).toEqual([0, 0]);
  });

  test.each(['everywhere', 'repeatedly'])('%s counts its changes', async (mode) => {
    const result = await rewritten(`${mode} transformation respell.`, `${twoDogs}\n${dog}`, { engine });
    expect(result.text).toBe(`${twoDogs}\n${dog}`.replaceAll('dog', 'hound'));
    expect(result.rules).toEqual([{ rule: 'transformation respell', trees: 2, changes: 3, choices: 0, wordsLost: 0 }]);
  });
});

test('a grammar gives its result, even if it ends by failing', async () => {
  expect((await rewritten('grammar both.', dog)).text).toBe('(S (NP (DT the) (NNS dog)) (VP (NEG not) (VB go)))');
  expect((await rewritten('grammar all.', twoDogs)).text).toBe(twoDogs.replaceAll('dog', 'hound'));
});

test('without a program, the transformations apply everywhere in their order', async () => {
  const text = rules.split('\n').slice(0, 4).join('\n');
  const result = await rewrite(loadRules([{ name: 'fix.rl', text }]), twoDogs);
  expect(result.text).toBe(twoDogs.replaceAll('NN dog', 'NNS dogs'));
  await expect(rewritten('principle noisy.', dog)).rejects.toThrow('no transformation or grammar');
});

test('a rule that loses words says so, and one that corrects a word does not', async () => {
  const result = await rewritten('transformation respell.', dog);
  expect(result.text).toBe(dog.replace('dog', 'hound'));
  const lost = await rewritten('transformation drop.', '\n(S (VP (VB go) (ADVP (RB very) (RB fast))))');
  expect(lost.text).toBe('\n(S (VP (VB go)))');
  expect([result.warnings, lost.warnings]).toEqual([[], ['2: transformation drop loses words of this tree']]);
  expect(lost.rules[0]?.wordsLost).toBe(2);
});

test('a change that the notation cannot show is reported', async () => {
  const result = await rewritten('transformation rename.', dog);
  expect(result).toMatchObject({ text: dog, changed: 0, skipped: 1 });
  expect(result.warnings[0]).toMatch('does not show');
  const conllu = '1\tdog\t_\tNOUN\t_\t_\t0\troot\t_\t_\n\n';
  expect(await rewritten('transformation erase.', conllu)).toMatchObject({ text: conllu, skipped: 1 });
});

test('the ID outlasts the root', async () => {
  const { text } = await rewritten('transformation behead.', '( (S (NP (NN dog))\n     (VP (VB go))) (ID a,.1))');
  expect(text).toBe('( (VP (VB go)) (ID a,.1))');
});

describe('layout', () => {
  test.each([
    ['a header, comments and CRLF', '\ufeffMy trees\r\n\r\n# dog\r\n(S (NP\t(NN  DOG ))\r\n\t(VP (VB go)) )  % so\r\n'],
    ['returns alone', '(S (NP (NN cat)))\r(S\r (NP (NN DOG)))\r'],
    ['decomposed accents', '\ufeff(S (NN cafe\u0301)) (S (JJ nai\u0308ve) (NN DOG) (NN ole\u0301)) (S (NN e\u0301))'],
    ['trees that share lines', '(S (NN DOG)) (S (NN\nDOG))(S (NN DOG))\n(S (NN cat))'],
    ['qtree', '\\Tree [.S [.NP [.N DOG ] ] [.VP hunt ] ]'],
    ['forest', 'So:\n\\begin{forest} [S [NP$_i$ [N [DOG, name=a]]] [VP [hunt, roof]]] \\end{forest}\n'],
    ['markup', '[CP [DP_i [N DOG]] [T’ [DP t_i] [VP ^left now] [NP ^DOG]]]'],
    ["CorpusSearch's numbers", '(0 (1 IP-MAT (2 NP-SBJ (3 N DOG)) (5 VBP hunt)) (7 ID owl,1))'],
    ['square brackets', '[S [NP [D the]  [N DOG]]\n   [VP [V go]]]\n'],
    ['.is', "% Mine\n[(node n bar, terminal 'cat'), % or\n (NODE n bar : features [ +a ],\n  terminal DOG)].\nt.\n"],
    ['.is from writeq', 'node n bari,(node n bar,terminal DOG),empty\nnode n bar,terminal DOG\n'],
    ['Prolog terms', "% Mine\ns( np('the', DOG),  % here\n   vp(go) ).\n"],
    [
      'JSON',
      `[\n  ${JSON.stringify(readTrees('(node n bar, terminal dog).')[0]?.[0], null, 2).replace('dog', 'DOG')}\n]\n`,
    ],
    [
      'CoNLL-U',
      '\ufeff# sent_id = 1\r\n# text = ole\u0301 DOG\r\n1 ole\u0301 _ INTJ _ _ 2 discourse _ _ \r\n2\tDOG\t_\tNOUN\t_\t_\t0\troot\t_\t_\r\n\r\n\r\n'.replace(
        '= ole\u0301',
        '= ol\u00e9',
      ),
    ],
  ])('only the word changes, with %s', async (_, text) => {
    const result = await rewritten('everywhere transformation respell.', text.replaceAll('DOG', 'dog'));
    expect(result.text).toBe(text.replaceAll('DOG', 'hound'));
  });

  test('what moves keeps its lines, and lines up as the file does', async () => {
    const hanging = '( (S (NP (NN dog))\n     (VP (VB go)\n\t (PP (IN to)\n\t     (NP (NN bed))))))\n';
    expect((await rewritten('transformation front.', hanging)).text).toBe(
      '( (S (PP-1 (IN to)\n\t   (NP (NN bed)))\n     (S (NP (NN dog))\n\t(VP (VB go)\n\t    (PP (-NONE- *T*-1))))))\n',
    );
    const stepped = '(S\r\n  (NP (NN dog))\r\n  (VP\r\n    (VB go)\r\n    (PP (IN to) (NP (NN bed)))))';
    expect((await rewritten('transformation front.', stepped)).text.split('\r\n')).toEqual([
      '(S',
      '  (PP-1 (IN to) (NP (NN bed)))',
      '  (S',
      '    (NP (NN dog))',
      '    (VP',
      '      (VB go)',
      '      (PP (-NONE- *T*-1)))))',
    ]);
  });

  test('a deleted line goes, and its sisters stay where they are', async () => {
    const text = '(S (ADVP (RB so))\n   (NP (NN dog))\n   (ADVP (RB now))\n   (VP (VB go)))';
    expect((await rewritten('everywhere transformation drop.', text)).text).toBe('(S (NP (NN dog))\n   (VP (VB go)))');
  });

  const word = (tag: string, ...words: string[]) => fc.constantFrom(...words).map((each) => `( ${tag} ${each} )`);
  const phrase = (label: string, ...children: fc.Arbitrary<string>[]) =>
    fc.tuple(...children).map((parts) => `( ${label} ${parts.join(' ')} )`);
  const maybe = (part: fc.Arbitrary<string>) => fc.oneof(fc.constant(''), part);
  const noun = phrase('NP', maybe(word('DT', 'the', 'a')), word('NN', 'dog', 'cat', 'καφές'));
  const [place, adverb] = [phrase('PP', word('IN', 'in'), noun), phrase('ADVP', word('RB', 'not', 'so'))];
  const clause = phrase(
    'S',
    maybe(adverb),
    noun,
    phrase('VP', word('VB', 'go'), maybe(noun), maybe(place), maybe(adverb)),
  );
  const step = fc.constantFrom('retag', 'negate', 'respell', 'drop', 'front', 'behead');
  const gaps = fc.infiniteStream(fc.constantFrom(' ', ' ', ' ', '  ', '\t', '\n', '\n  ', '\r\n\t '));

  test('in any notation and layout, the trees are those of run, and the diff applies', async () => {
    const formats = fc.constantFrom('ptb', 'square', 'is', 'prolog', 'json', 'conllu');
    const trees = fc.array(clause, { minLength: 1, maxLength: 6 });
    const loaded = new Map<string, ReturnType<typeof load>>();
    const property = fc.asyncProperty(trees, formats, step, gaps, async (clauses, format, name, spaces) => {
      const clean = writeTrees(readTrees(clauses.join('\n')), { format });
      const spaced = format === 'conllu' ? clean : clean.replace(/(?<=[,)\]]) /g, () => ` ${spaces.next().value} `);
      const source = { name: format === 'prolog' ? 'trees.pl' : 'trees', text: spaced };
      const ruleSet = loaded.get(name) ?? load(`everywhere transformation ${name}.`);
      loaded.set(name, ruleSet);
      const result = await rewrite(ruleSet, source);
      const ran = (await run(ruleSet, readTrees(source))).map(({ steps }) => steps[0]!.trees);
      const written = (text: string) => writeTrees(readTrees({ ...source, text }), { format }).replace(/^#.*\n/gm, '');
      expect(written(result.text)).toBe(written(writeTrees(ran, { format })));
      expect(result.diff === '' ? spaced : applyPatch(spaced, result.diff, { autoConvertLineEndings: false })).toBe(
        result.text,
      );
    });
    await fc.assert(property, { seed: 14, numRuns: 250 });
  });
});
