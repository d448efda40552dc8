// The head and specifier parameters, and the relations that do not mention left and right.
import { spawnSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  type Tree,
  checkRules,
  drawTree,
  emit,
  formatRules,
  loadRules,
  parse,
  readTrees,
  run,
  search,
  writeTrees,
} from '../../src/index.js';
import { empty, head, phrase, placesOf, trace, wordsOf } from '../../src/tree/tree.js';
import { folder, readsCorpora, shared, xbar } from '../support/command.js';
import { type Files, rulesIn } from '../support/rules.js';

const load = (files: Files) => loadRules(rulesIn(files));
const table = (text: string) => ({ heads: { name: 'heads.txt', text } });
const noun = (word: string) => `(node n barii, empty, (node n bari, (node n bar, terminal ${word}), empty))`;
const finalVerb = `(node v bari, ${noun('kitap')}, (node v bar, terminal oku))`;
const stated = `% parameter head final v.\n${finalVerb}.\n`;

const roles = `
principle roles.
sd (node &any, terminal &w) &h.
scc wordOf(&h, Head),
  forall((some anyTree &x complementOf &h, words(&x, W)), comment W:' complements ':Head),
  forall((some anyTree &x specifierOf &h, words(&x, W)), comment W:' specifies ':Head),
  forall((some anyTree &x adjunctOf &h, words(&x, W)), comment W:' adjoins to ':Head).
relation words(&x, Text).
  findall(W, (some (node &n, terminal W) in &x), Ws), atomic_list_concat(Ws, '_', Text).
`;

async function rolesIn(trees: readonly (readonly Tree[])[], parameters = '', engine: 'tau' | 'swi' = 'tau') {
  const results = await run(load({ 'a.rl': parameters + roles, 'a.rg': 'principle roles.' }), trees, { engine });
  return results.map(({ steps }) => [...steps[0]!.comments].sort());
}

describe('the shape', () => {
  test('is the old one without a parameter, and the message names the parameter', () => {
    expect(() => readTrees(`${finalVerb}.`)).toThrow(
      expect.objectContaining({ hint: expect.stringContaining('parameter head final v.') }),
    );
  });

  test('follows a comment, a head table or the rule set', () => {
    expect(writeTrees(readTrees(stated))).toBe(stated);
    expect(writeTrees(readTrees(`${finalVerb}.`, table('parameter head final v i')))).toBe(stated);
    const cwd = folder({
      'r/a.rl': 'parameter head final v.\nprinciple p. sd v bar.',
      'r/a.rg': 'principle p.',
      'r/a.is': `${finalVerb}.`,
    });
    const { stdout } = xbar(['run', 'r', '--format', 'os'], { cwd });
    expect(writeTrees(readTrees(stdout))).toBe(stated);
    expect(xbar(['check', 'r'], { cwd }).stdout).toMatch('No mistakes');
  });

  test('refuses the other order, in a file and in an object', async () => {
    const initial = `(node v bari, (node v bar, terminal read), ${noun('books')}).`;
    expect(() => readTrees(`% parameter head final.\n${initial}`)).toThrow('head-final bari');
    const rules = load({ 'a.rl': 'parameter head final. principle p. sd anyTree.', 'a.rg': 'principle p.' });
    await expect(run(rules, readTrees(initial))).rejects.toThrow('head-final bari');
  });

  test('holds across the threads that read one file', () => {
    const cwd = folder({ 'a.is': `% parameter head final v.\n${`${finalVerb}.\n`.repeat(300)}` });
    expect(xbar(['search', 'v bar', 'a.is', '--count', '--jobs', '2'], { cwd }).stdout).toBe('300\n');
  });

  test('two orders may share a file', () => {
    const trees = [
      ...readTrees(stated),
      ...readTrees('(node v bari, (node v bar, terminal read), t).'),
      ...readTrees(stated),
    ];
    expect(readTrees(writeTrees(trees))).toEqual(trees);
    expect(readTrees(writeTrees(trees, { format: 'json' }))).toEqual(trees);
    expect(drawTree(trees[0]![0]!)).toMatch(/N″ +V\n/);
  });
});

describe.each(['tau', 'swi'] as const)('transformations on %s', (engine) => {
  const rules = `parameter head final. parameter head initial n.
    transformation final. sd (node v bari, anyTree &o, v bar &v) &b. scc transformations &b transform (node v bari, t, &v).
    transformation initial. sd (node v bari, anyTree &o, v bar &v) &b. scc transformations &b transform (node v bari, &v, &o).
    transformation rename. sd (node v bari:sdVar b, anyTree, anyTree). scc transformations &b transform n bari or p bari.`;

  test('keep what fits the parameters, and drop what does not', async () => {
    const program = 'transformation final. transformation initial. transformation rename.';
    const [result] = await run(load({ 'a.rl': rules, 'a.rg': program }), readTrees(stated), { engine, explain: true });
    expect(result?.steps.map(({ trees }) => writeTrees(trees))).toEqual([
      '% parameter head final v.\n(node v bari, t, (node v bar, terminal oku)).\n',
      '',
      stated.replace('final v', 'final p').replace('v bari', 'p bari'),
    ]);
    expect(JSON.stringify(result?.steps[1]?.explanation)).toMatch('head-final bari');
  });
});

test('check, fmt, parse and emit follow the parameters', async () => {
  const text =
    'parameter head final.\nparameter specifier initial.\n\nprinciple p.\nsd (node v bari, n barii, v bar).\n';
  const files = {
    'a.rl': text,
    'a.rg': 'principle p.',
    'a.lx': 'words n\n  kitap\nwords v\n  oku\n',
    'a.ph': 'start v bari.\nv bari -> n barii, v bar.\nn barii -> empty, n bari.\nn bari -> empty, n bar.',
  };
  const sources = Object.entries(files).map(([name, text]) => ({ name, text }));
  expect(checkRules(sources)).toEqual([]);
  expect(
    checkRules([{ name: 'a.rl', text: text.replace('n barii, v bar', 'v bar, n barii') }, sources[1]!]),
  ).toMatchObject([{ message: expect.stringContaining('head-final') }]);
  expect(formatRules({ name: 'a.rl', text: text.replaceAll('\n', ' ') })).toBe(text);
  const readings = await parse(loadRules(sources), 'kitap oku');
  expect(await rolesIn([readings])).toEqual([['kitap complements oku']]);

  const cwd = folder({ ...files, 'a.is': writeTrees(readings), 'emitted/a.pl': emit(loadRules(sources), readings) });
  const slipped = folder({ ...files, 'b.rl': 'principle (' });
  expect(readTrees(xbar(['parse', slipped, 'kitap oku']).stdout)).toEqual([readings]);
  const native = spawnSync('swipl', ['emitted/a.pl'], { cwd, encoding: 'utf8' });
  if (!native.error) expect(native.stdout).toBe(xbar(['run', '.', '--format', 'os'], { cwd }).stdout);
});

test.each([
  ['parameter head last.', 'initial or final'],
  ['parameter head final VP.', 'not the name of a category'],
  ['parameter heads final.', 'head or specifier'],
])('%s is refused', (text, message) => {
  expect(() => load({ 'a.rl': text })).toThrow(message);
});

describe('projection', () => {
  const row = (...columns: string[]) =>
    columns.map((each, index) => `${index + 1} ${each} _ _`.replaceAll(' ', '\t')).join('\n');
  test.each([
    [
      'parameter head final',
      "[TP [NP Ali] [T' [VP [V' [NP kitap] [V oku]]] [T du]]]",
      ['Ali specifies du', 'kitap complements oku', 'kitap_oku complements du'],
    ],
    [
      'parameter head final',
      '(S (NP Ali) (VP (ADVP dün) (NP kitap) (V okudu)))',
      ['dün adjoins to okudu', 'kitap complements okudu'],
    ],
    ['parameter head final', "[VP [NP Ali] [V' [NP kitap] [V oku]]]", ['Ali specifies oku', 'kitap complements oku']],
    [
      'parameter head final v',
      '(VP (NP (D das) (N Buch)) (V lesen) (PP (P im) (NP Bett)))',
      ['Bett complements im', 'das specifies Buch', 'das_Buch complements lesen', 'im_Bett adjoins to lesen'],
    ],
    [
      'parameter specifier final t',
      "[TP [T' [T n] [VP [V amaky] [NP boky]]] [NP Rabe]]",
      ['Rabe specifies n', 'amaky_boky complements n', 'boky complements amaky'],
    ],
    [
      'parameter head final',
      '( (IP-MAT (PP (NP (N 猫)) (P が)) (NP-SBJ *が*) (PP (NP (N 魚)) (P を)) (NP-OB1 *を*) (VB 食べ) (PU 。)) (ID 1))',
      expect.arrayContaining(['猫 complements が', '魚_を_*を* complements 食べ']),
    ],
    [
      'parameter head final',
      row(
        '猫 _ NOUN _ _ 5 nsubj',
        'が _ ADP _ _ 1 case',
        '魚 _ NOUN _ _ 5 obj',
        'を _ ADP _ _ 3 case',
        '食べ _ VERB _ _ 0 root',
        'た _ AUX _ _ 5 aux',
      ),
      ['猫 complements が', '魚 complements を', '魚_を complements 食べ', '魚_を_食べ complements た'],
    ],
  ])('%s: %s', async (parameter, text, expected) => {
    const trees = readTrees(text, table(parameter));
    expect((await rolesIn(trees))[0]).toEqual(expected);
    const format = text.startsWith('1') ? 'conllu' : 'ptb';
    expect(writeTrees(readTrees(writeTrees(trees)), { format })).toBe(writeTrees(readTrees(text), { format }));
  });

  test.each(["[VP [NP Ali] [V' [NP kitap] [V oku]]]", '(S (NP (N Ali)) (VP (NP (N kitap)) (V oku)))'])(
    'in CoNLL-U, the complement in %s is the object',
    (text) => {
      const rows = writeTrees(readTrees(text, table('parameter head final')), { format: 'conllu' });
      expect(rows).toMatch(/Ali\t.*\tnsubj\t.*\n.*kitap\t.*\tobj\t/);
    },
  );

  test.runIf(readsCorpora).each([
    ['keyaki', 'parameter head final'],
    ['icepahc', 'parameter head final v p\nparameter specifier final n'],
    ['gum/dep', 'parameter head final'],
    ['gum/dep', 'parameter specifier final'],
    ['masc', 'parameter head final\nparameter specifier final'],
  ])('%s comes back unchanged under %j', (corpus, parameters) => {
    const path = join(shared, 'treebanks', corpus);
    const format = corpus === 'gum/dep' ? 'conllu' : 'ptb';
    for (const name of readdirSync(path)
      .filter((each) => /\.(psd|mrg|conllu)$/.test(each))
      .slice(0, 2)) {
      const text = readFileSync(join(path, name), 'utf8');
      const [plain, turned] = [readTrees(text), readTrees(writeTrees(readTrees(text, table(parameters))))];
      expect(writeTrees(turned, { format }) === writeTrees(plain, { format }), name).toBe(true);
    }
  });

  test.runIf(readsCorpora)(
    "each of Keyaki's objects that stands before its verb is that verb's complement",
    async () => {
      const path = join(shared, 'treebanks/keyaki');
      const files = readdirSync(path).filter((name) => name.endsWith('.psd'));
      const sources = files.map((name) => ({ name, text: readFileSync(join(path, name), 'utf8') }));
      const adjacent = await search('NP-OB1 $. VB', sources, { tregex: true });
      const complements = await search(
        "(node v bari, [function='OB1'], v bar)",
        sources,
        table('parameter head final'),
      );
      expect(adjacent.length).toBeGreaterThan(100);
      expect(complements.map(({ file, line }) => [file, line])).toEqual(adjacent.map(({ file, line }) => [file, line]));
    },
  );
});

describe('mirroring', () => {
  const name = fc.constantFrom('n', 'v', 'p');
  const gap = fc.constantFrom<Tree>(empty, empty, trace(['i']));
  const node = (name: string, level: 'bar' | 'bari' | 'barii') => ({ name, level, features: [] });
  const word = (own: string) =>
    fc.constantFrom('a', 'b', 'c', 'd').map((text) => head(node(own, 'bar'), { word: text, anaphors: [] }));
  const bari = (own: string, depth: number): fc.Arbitrary<Tree> =>
    fc
      .tuple(fc.oneof(word(own), word(own), gap, ...(depth > 0 ? [bari(own, depth - 1)] : [])), any(depth - 1))
      .map(([left, right]) => phrase(node(own, 'bari'), left, right));
  const barii = (own: string, depth: number): fc.Arbitrary<Tree> => {
    const lower = depth > 0 ? [barii(own, depth - 1)] : [];
    const usual = fc.tuple(any(depth - 1), fc.oneof(bari(own, depth), ...lower));
    return fc
      .tuple(fc.oneof(usual, usual, ...lower.map((host) => fc.tuple(host, any(depth - 1)))), fc.constantFrom([], ['i']))
      .map(([[left, right], anaphors]) => phrase(node(own, 'barii'), left, right, anaphors));
  };
  const any = (depth: number): fc.Arbitrary<Tree> =>
    depth < 0
      ? gap
      : fc.oneof(
          gap,
          name.chain((own) => barii(own, depth)),
        );
  const mirrored = (tree: Tree, turns: (node: { name: string; level: string }) => boolean): Tree => {
    if (tree.type !== 'phrase') return tree;
    const [left, right] = [mirrored(tree.left, turns), mirrored(tree.right, turns)];
    return turns(tree.node) ? { ...tree, left: right, right: left } : { ...tree, left, right };
  };

  const relations = [
    'headOf',
    'complementOf',
    'specifierOf',
    'adjunctOf',
    'cCommands',
    'sisterOf',
    'dominates',
    'coindexed',
  ];
  const kinds = ['n barii', 'v barii', 'v bari', 'v bar', 'p bar', 't', 'anyTree'];
  const [relation, kind] = [fc.constantFrom(...relations), fc.constantFrom(...kinds)];
  const principle = fc.oneof(
    fc.tuple(kind, kind, relation).map(([a, b, r]) => `forEvery ${a} &x must some ${b} &y ${r} &x`),
    fc
      .tuple(kind, kind, relation, relation)
      .map(([a, b, r, s]) => `forbid ${a} &x and ${b} &y where &x ${r} &y, not &y ${s} &x`),
    fc
      .tuple(kind, relation, relation)
      .map(([a, r, s]) => `forEvery ${a} &x where some anyTree &y ${r} &x must no anyTree ${s} &y`),
  );
  const settings: [string, (node: { name: string; level: string }) => boolean][] = [
    ['parameter head final. parameter specifier final.', () => true],
    ['parameter head final.', ({ level }) => level === 'bari'],
    [
      'parameter head final v. parameter specifier final n, p.',
      ({ name, level }) => (name === 'v') === (level === 'bari'),
    ],
  ];

  test.each([
    ['tau', 40],
    ['swi', 2],
  ] as const)('changes no verdict of a principle that does not mention order, on %s', async (engine, numRuns) => {
    const verdicts = new Set<boolean>();
    const trees = fc.array(
      name.chain((own) => barii(own, 2)),
      { minLength: 8, maxLength: 8 },
    );
    const principles = fc.array(principle, { minLength: 6, maxLength: 6 });
    const property = fc.asyncProperty(
      principles,
      trees,
      fc.constantFrom(...settings),
      async (texts, roots, [parameters, turns]) => {
        const outcome = async (lead: string, input: Tree[]) => {
          const rules = load({
            'a.rl': lead + texts.map((text, index) => `\nprinciple p${index}. ${text}.`).join(''),
            'a.rg': texts.map((_, index) => `principle p${index}.`).join('\n'),
          });
          const steps = (await run(rules, input, { engine })).flatMap((result) => result.steps);
          for (const { succeeded } of steps) verdicts.add(succeeded);
          const blamed = ({ tree, place }: { tree: Tree; place: number }) =>
            wordsOf(placesOf(tree)[place]!).sort().join('');
          return steps.map(({ succeeded, faults = [] }) => [succeeded, ...faults.map(blamed).sort()]);
        };
        expect(
          await outcome(
            parameters,
            roots.map((tree) => mirrored(tree, turns)),
          ),
        ).toEqual(await outcome('', roots));
      },
    );
    await fc.assert(property, { seed: 16, numRuns });
    expect(verdicts.size).toBe(2);
  });
});
