import { describe, expect, test } from 'vitest';
import * as library from '../src/index.js';
import { type Question, XbarError, checkRules, loadRules, readTrees, run, runEach, writeTrees } from '../src/index.js';
import { placesOf, wordsOf } from '../src/tree/tree.js';
import { type Files, rulesIn, stepsOf } from './support/rules.js';

const rulesOf = (files: Files) => loadRules(rulesIn(files));
const nouns = (...words: string[]) => readTrees(words.map((word) => `(node n bar, terminal ${word}).`).join(''));

test('the exports', () => {
  expect(Object.keys(library).sort()).toEqual([
    'XbarError',
    'checkRules',
    'compare',
    'drawSource',
    'drawTree',
    'emit',
    'formatDiagnostic',
    'formatRules',
    'judge',
    'loadRules',
    'packagedRules',
    'parse',
    'readTrees',
    'rewrite',
    'run',
    'runEach',
    'search',
    'searchReport',
    'testRules',
    'writeTrees',
  ]);
});

describe.each(['tau', 'swi'] as const)('on %s', (engine) => {
  test('two interleaved runs of one rule set share no state', async () => {
    const rules = rulesOf({
      'a.rl': `principle p. sd (node n bar, terminal &w).
scc ifThenElse(varExists(seen), &seen addValues &w, terminal seen set &w), new_anaphor(A), comment &seen:' ':A.`,
      'a.rg': 'addGrammarVariable seen. principle p.',
    });
    const start = (...words: string[]) => runEach(rules, nouns(...words), { engine })[Symbol.asyncIterator]();
    const [first, second] = [start('a', 'b'), start('x', 'y')];
    const comments = [];
    for (const each of [first, second, first, second]) comments.push(...(await each.next()).value.steps[0].comments);
    expect(comments).toEqual(['a a1', 'x a1', 'a or b a1', 'x or y a1']);
  });

  const asking = rulesOf({ 'a.rl': 'principle p. sd anyTree. scc comment ran.', 'a.rg': 'askprinciple p.' });

  test('ask may answer later, even after a run of its own', async () => {
    const questions: Question[] = [];
    const ask = async (question: Question) => {
      await run(asking, nouns('z'), { engine, ask: true });
      return questions.push(question) === 2;
    };
    const results = await run(asking, nouns('a', 'b'), { engine, ask });
    expect(results.map(({ steps }) => steps[0]!.comments)).toEqual([[], ['ran']]);
    expect(questions).toEqual([1, 2].map((sentence) => ({ kind: 'principle', name: 'p', sentence })));
  });

  test('an error of ask reaches the caller, and leaves the next run unharmed', async () => {
    const error = new Error('closed');
    await expect(run(asking, nouns('a'), { engine, ask: () => Promise.reject(error) })).rejects.toBe(error);
    expect(await run(asking, nouns('a'), { engine, ask: true })).toMatchObject([{ steps: [{ comments: ['ran'] }] }]);
  });
});

describe('a bad argument is an XbarError that says what is wrong', () => {
  const rules = rulesOf({ 'a.rl': 'principle p. sd t.', 'a.rg': 'principle p.' });
  const [[head]] = nouns('a') as [[library.Tree & { type: 'head' }]];
  const phrase = { type: 'phrase', node: { ...head.node, level: 'bari' }, left: head, right: head, anaphors: [] };
  const cyclic: Record<string, unknown> = { ...phrase };
  cyclic.left = cyclic;
  const bad = (value: unknown) => value as never;

  test.each<[string, () => unknown]>([
    ['the rule files must be an array', () => loadRules(bad('grammars/passive'))],
    ['rule file 1 must be { name, text }', () => loadRules(bad([{ name: 'a.rl', text: Buffer.from('') }]))],
    ['a.txt is not a rule file', () => loadRules([{ name: 'a.txt', text: '' }])],
    ['the rule files must be an array, not undefined', () => checkRules(bad(undefined))],
    ['not a buffer', () => readTrees(bad(Buffer.from('t.')))],
    ['the option heads must be { name, text }', () => readTrees('t.', bad({ heads: 'heads.txt' }))],
    ['Make one with loadRules', () => run(bad([]), [])],
    ['not "t.". Read the text first', () => run(rules, bad('t.'))],
    ['sentence 2 must be a tree or an array of trees', () => run(rules, bad([head, 't.']))],
    ['even for one tree', () => run(rules, bad(head))],
    ['readTrees(text)', () => checkRules([], bad('t.'))],
    ['sentence 1 is not a tree: its type must be', () => run(rules, bad([null]))],
    ['a node needs a name, a level', () => run(rules, bad([{ ...head, node: { name: 'n' } }]))],
    ['a terminal needs a word', () => writeTrees(bad([{ ...head, terminal: 'a' }]))],
    ['sentence 1 is ill-shaped', () => run(rules, bad([phrase]))],
    ['levels in a tree', () => run(rules, bad([cyclic]))],
    ['the option engine must be "tau" or "swi", not "SWI"', () => run(rules, [], bad({ engine: 'SWI' }))],
    ['the option ask must be true, false or a function, not "no"', () => run(rules, [], bad({ ask: 'no' }))],
    ['Did you mean explain?', () => run(rules, [], bad({ explian: true }))],
    ['the options must be an object, not "swi"', () => run(rules, [], bad('swi'))],
    ['maxSteps is not a limit', () => run(rules, [], bad({ limits: { maxSteps: 5 } }))],
    ['the limit steps is 0', () => run(rules, [], { limits: { steps: 0 } })],
  ])('%s', async (words, call) => {
    const error = (await Promise.resolve()
      .then(call)
      .catch((thrown: unknown) => thrown)) as XbarError;
    expect(error).toBeInstanceOf(XbarError);
    expect(`${error.message}. ${error.hint}`).toContain(words);
  });
});

describe('what trips other tree tools', () => {
  const owls = '(S (NP (N owls)) (VP (V hunt)))';
  const apply = async (rule: string, tree = owls) =>
    (await stepsOf({ 'a.rl': rule, 'a.rg': rule.split('.')[0] + '.', 'a.mrg': tree }))[0]!;
  const repeat = (rule: string) =>
    stepsOf(
      {
        'a.rl': rule,
        'a.gr': 'grammar g. transformation r, setStructures, grammar g.',
        'a.rg': 'grammar g.',
        'a.mrg': owls,
      },
      { limits: { steps: 300_000 } },
    );
  const expectReadsBack = (trees: readonly library.Tree[]) => expect(readTrees(writeTrees([trees]))).toEqual([trees]);

  test('a bad tree does not spoil the next', () => {
    const alone = readTrees('(S (N owls))');
    expect(() => readTrees('(S (NP (')).toThrow(XbarError);
    expect(readTrees('(S (N owls))')).toEqual(alone);
  });

  test.each([
    [
      'relabels',
      "sd (node n barii:features [cat='NP']:sdVar x, anyTree, anyTree). scc &x addFeatures [function='SBJ'], transformations &x transform &x.",
    ],
    [
      'wraps',
      "sd (node n barii, anyTree, anyTree):sdVar x. scc transformations &x transform (node n barii:features [cat='NP'], empty, &x).",
    ],
  ])('a repeated rule that %s what it matches is stopped', async (_, fields) => {
    await expect(repeat(`transformation r. ${fields}`)).rejects.toMatchObject({
      kind: 'limit',
      message: expect.stringMatching(/on sentence 1, .*grammar g went past the limit of/),
    });
  });

  test.each(['n', 'p'])('an optional part (%s barii) gives one match', async (name) => {
    const optional = `(node ${name} barii, anyTree, anyTree) or anyTree`;
    const rule = `principle r. sd (node i barii, ${optional}, (node v barii, anyTree, anyTree) or anyTree). scc comment found.`;
    expect((await apply(rule)).comments).toEqual(['found']);
  });

  test('moving an only child leaves a phrase, and no new word', async () => {
    const { trees } = await apply(
      `transformation r.
sd (node i barii, anyTree:sdVar subject, aTree (node adv bar, terminal &w):sdVar adverb).
scc transformations &subject transform (node n barii, &adverb:anaphor i, &subject) also &adverb transform t:anaphor i.`,
      '(S (NP (N owls)) (VP (V hunt) (ADVP (ADV often))))',
    );
    expect(trees.map(wordsOf)).toEqual([['often', 'owls', 'hunt']]);
    expect(writeTrees(trees)).toMatch(/cat='ADVP'\],\s+empty,\s+\(node adv bari,\s+t:anaphor i,/);
    expectReadsBack(trees);
  });

  test('a named node can be asked about its parent', async () => {
    const rule = `principle r. sd (node n bar, terminal &w):sdVar noun
  :subtree (node n barii:features [cat='NP'], anyTree, position). scc comment &noun.`;
    expect((await apply(rule, '(S (NP (N owls)) (VP (V hunt) (N mice)))')).comments).toEqual([
      "(node n bar:features [tag='N'], terminal owls)",
    ]);
  });

  test('deleting the root gives empty', async () => {
    const { trees } = await apply(
      'transformation r. sd (node i barii, anyTree, anyTree):sdVar s. scc transformations &s transform empty.',
    );
    expect(trees).toEqual([{ type: 'empty' }]);
    expectReadsBack(trees);
  });

  test('when a phrase moves into itself, its own replacement wins', async () => {
    const { trees } = await apply(`transformation r.
sd (node v barii, anyTree, (node v bari, anyTree, empty:sdVar below)):sdVar vp.
scc transformations &vp transform t also &below transform &vp.`);
    expect(trees.map(wordsOf)).toEqual([['owls']]);
    expect(placesOf(trees[0]!).at(-1)).toEqual({ type: 'trace', anaphors: [] });
    expectReadsBack(trees);
  });
});
