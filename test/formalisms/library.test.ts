import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import * as formalisms from '../../dist/formalisms/index.js';
import { folder, root, xbar } from '../support/command.js';

const { dg, junction, kernels, tg } = formalisms;

async function all<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const found: Item[] = [];
  for await (const item of items) found.push(item);
  return found;
}

const expectPlain = (value: unknown) => expect(JSON.parse(JSON.stringify(value))).toStrictEqual(value);

test('the exports are these', () => {
  const names = Object.entries(formalisms).map(
    ([name, members]) => `${name}: ${Object.keys(members).sort().join(' ')}`,
  );
  expect(names.sort()).toEqual([
    'dg: compare conflate convertTrees describe draw fromSpg fromTreebank load strings toSpg trees write',
    'junction: analyze check draw generate join load read rules split synthesize transfer translate vocabulary write',
    'kernels: decompose draw load write',
    'tg: analyze draw generate load parse rules write',
  ]);
});

describe('tg', () => {
  const grammar = tg.load('rosenbaum');
  const sentence = 'it appears that the dogs like the cats';

  test('derivations are plain data, come as they are found, and are drawn as by the command', async () => {
    const seen: unknown[] = [];
    const found = await tg.analyze(grammar, sentence, { onDerivation: (derivation) => seen.push(derivation) });
    expect(found.map(({ cycles }) => cycles)).toEqual([[['CHANGELEVELS'], ['C/INTRO2', 'EXTRAPOSITION']]]);
    expect(seen).toEqual(found);
    expectPlain(found);
    expect(tg.draw(found, { format: 'svg' })).toBe(
      xbar(['tg', 'analyze', 'rosenbaum', sentence, '--format', 'svg']).stdout,
    );
  });

  test('a bound that cuts the search short is a warning', async () => {
    const warnings: string[] = [];
    const options = { depth: 0, onWarning: ({ message }: { message: string }) => warnings.push(message) };
    expect(await tg.analyze(tg.load('relatives'), 'the cat that sleeps sleeps', options)).toEqual([]);
    expect(warnings).toEqual(['clauses embedded more than 0 deep were not tried']);
  });

  test('a base without S1 parses, and no more', async () => {
    const phrases = tg.load({ name: 'np.tg', text: 'GRAMMAR ((NP D N) (D THE) (N DOG))' }, { category: 'np' });
    const parses = await tg.parse(phrases, 'the dog the');
    expect(parses.map(({ tree, rest }) => [tg.write(tree), rest])).toEqual([['(NP (D THE) (N DOG))', ['THE']]]);
    expect(await tg.parse(phrases, 'the', { category: 'D' })).toHaveLength(1);
    expect(tg.draw(parses)).toContain('DOG');
    await expect(tg.generate(phrases)).rejects.toThrow('there is no base rule for S1 in np.tg');
  });
});

describe('kernels', () => {
  test('a reading is drawn with each kernel under the one that refers to it', async () => {
    const readings = await kernels.decompose(kernels.load('story-teller'), 'John is a good story teller');
    expectPlain(readings);
    expect(kernels.draw(readings[0]).match(/\d: /g)).toEqual(['3: ', '2: ', '1: ']);
    expect(kernels.draw(readings, { format: 'svg' })).toContain('x&lt;2&gt;');
    expect(kernels.write(readings).match(/^reading/gm)).toHaveLength(3);
  });

  test('an error has the place that the caller gave', async () => {
    await expect(
      kernels.decompose(kernels.load(), { name: 'a.txt', line: 7, text: 'John saw a ☃' }),
    ).rejects.toMatchObject({
      location: { file: 'a.txt', line: 7, column: 12 },
    });
  });
});

describe('dg', () => {
  test('a conversion leads back', async () => {
    const conversion = await dg.fromSpg(dg.load('spg1'));
    expectPlain(conversion);
    expect(conversion.augmentedText).toMatch(/^axiom V\nV\(2N \* 1N\)\n/);
    expect((await dg.toSpg(conversion.grammar)).text).toMatch(/^axiom S\nS -> NP VP\nVP -> V NP\nNP -> D N\n/);
    expect(await all(dg.strings(conversion.grammar, { maxLength: 9 }))).toEqual(['D N V D N']);
  });

  test('an infinite degree is null', async () => {
    const { degrees } = await dg.describe(dg.load({ name: 'g', text: 'X -> X X | A' }));
    expect(degrees).toEqual([
      { degree: 0, categories: ['A'] },
      { degree: null, categories: ['X'] },
    ]);
  });

  test('warnings are kept', () => {
    expect(dg.load({ name: 'g', text: 'A(* B)' }).warnings).toMatchObject([
      { message: 'B has no rule, so it governs nothing' },
    ]);
  });

  test('one grammar serves many inputs at once, and none leaves a trace', async () => {
    const grammar = dg.load({ name: 'g', text: 'S -> S A S | B' });
    const strings = ['B A B A B', 'B', 'A B', 'B A B A B A B', 'B A B'];
    await dg.trees(grammar, 'B');
    const found = await Promise.all(strings.map((string) => dg.trees(grammar, string)));
    expect(found.map(({ length }) => length)).toEqual([2, 1, 0, 5, 1]);
    const pairs = found.flat();
    const converted = await dg.convertTrees(grammar, pairs.map(({ spg }) => dg.write(spg)).join('\n'));
    expect(converted).toEqual(pairs.map((pair) => ({ kind: 'dg', trees: [pair.dg] })));
    expect(dg.draw(converted)).toContain('D-tree of tree 9');
    await expect(dg.trees(grammar, strings[3], { limits: { results: 4 } })).rejects.toMatchObject({ kind: 'limit' });
  });
});

describe('junction', () => {
  const grammar = junction.load();
  const ambiguous = 'I saw the man with the telescope';

  test('every reading is translated, or the one that the answers pick', async () => {
    const readings = await junction.translate(grammar, ambiguous, { to: 'ja' });
    expectPlain(readings);
    expect(readings.map(({ answers, translations }) => [...answers, ...translations.map(({ text }) => text)])).toEqual([
      ['with: man (word 4)', '私は望遠鏡を持った男性を見た。'],
      ['with: saw (word 2)', '私は望遠鏡で男性を見た。'],
    ]);
    const ask = ({ options }: formalisms.junction.Question) => options.findIndex(({ key }) => key === 'saw');
    expect(await junction.translate(grammar, ambiguous, { to: ['ja', 'Japanese'], ask })).toEqual([readings[1]]);
  });

  test('calls that overlap keep their own results', async () => {
    const found = await Promise.all(
      ['He sleeps', 'The girls sleep'].map((text) => junction.translate(grammar, text, { to: 'de' })),
    );
    expect(found.map(([reading]) => reading.translations[0].text)).toEqual(['Er schläft.', 'Die Mädchen schlafen.']);
  });

  test('a stored statement is taken back, and a changed one is checked again', async () => {
    const [{ statement }] = await junction.analyze(grammar, 'He sleeps');
    for (const stored of [structuredClone(statement), junction.write(statement, { format: 'brackets' })])
      expect((await junction.synthesize(grammar, stored, 'de')).text).toBe('Er schläft.');
    Object.assign(statement.highest, { label: 'PV' });
    await expect(junction.synthesize(grammar, statement, 'de')).rejects.toThrow('breaks the label mapping constraint');
  });

  test('a file is split into statements that keep their places', async () => {
    const text = '\ufeff# two\r\n(N N/1 * N =,\r\n\r\n {A E + PA = N/1 + SA =})\r\nN V + +\r\n';
    const verdicts = await Promise.all(junction.split({ name: 's.txt', text }).map((piece) => junction.check(piece)));
    expect(verdicts).toMatchObject([
      { wellFormed: true },
      { constraint: 'labelled string', location: { file: 's.txt', line: 5 } },
    ]);
  });

  test('statements are joined, generated and drawn', async () => {
    const onWhich = await junction.join('(S,N,N,P,1)', ['N:chair', await junction.read('P:on')]);
    const sat = await junction.join('(S,V,V,PP,1)', ['V:sit', { statement: onWhich, link: 1 }]);
    expect(junction.draw(sat).match(/↑/g)).toHaveLength(2);
    const made = await all(junction.generate({ count: 3, label: '2v', words: grammar }));
    expect(made.map(({ highest }) => highest.label)).toEqual(['PV', 'PV', 'PV']);
  });

  test('the packaged grammar is not added to itself', () => {
    expect(junction.vocabulary(junction.load('junction'))).toEqual(junction.vocabulary(grammar));
  });
});

// These calls break the types on purpose.
test.each<[() => unknown, string]>([
  [() => tg.load('rosenbaun'), 'there is no packaged grammar rosenbaun'],
  [() => tg.load(), 'a grammar file must be a name or { name, text }, not undefined'],
  [() => tg.analyze('rosenbaum', 'the dogs'), 'the grammar must be one that tg.load gave, not "rosenbaum"'],
  [() => tg.analyze(tg.load('rosenbaum'), ['the']), 'the sentence must be a string or'],
  [() => tg.generate(tg.load('rosenbaum'), { depth: -1 }), 'the option depth must be a whole number of 0 or more'],
  [() => tg.generate(tg.load('rosenbaum'), { dept: 1 }), 'dept is not an option'],
  [() => tg.draw({}), 'what is drawn must be a derivation or a parse'],
  [() => kernels.decompose(dg.load('dg1'), 'Mary sang'), 'the grammar must be one that kernels.load gave'],
  [() => kernels.decompose(kernels.load(), 'Mary sang', { limits: { step: 1 } }), 'step is not a limit'],
  [() => kernels.write([1]), 'what is written must be a reading, not 1'],
  [() => dg.load('S -> NP VP\nNP -> N'), 'there is no packaged grammar of that name'],
  [() => dg.strings(dg.load('dg1'), {}), 'the option maxLength must be'],
  [() => dg.toSpg(dg.load('dg1'), { policy: 'deep' }), 'the option policy must be "flat" or "binary"'],
  [() => dg.draw([], { format: 'png' }), 'the option format must be'],
  [() => junction.load({ name: 'cow.txt', text: '' }), 'there is no junction grammar in cow.txt'],
  [() => junction.check({ highest: {} }), 'the statement must be'],
  [() => junction.translate(junction.load(), 'He sleeps', { to: 'klingon' }), 'there is no language klingon'],
  [() => junction.analyze(junction.load(), 'I saw the bat', { ask: () => 2 }), 'a whole number from 0 to 1, not 2'],
])('%s is refused', async (call, message) => {
  await expect((async () => call())()).rejects.toMatchObject({
    name: 'XbarError',
    kind: 'input',
    message: expect.stringContaining(message),
  });
});

test('the documented example checks in a strict project that has no other types', () => {
  const example = /```js\n([^]*?)```/.exec(readFileSync(join(root, 'docs/formalisms.md'), 'utf8'))?.[1];
  const misuse = "// @ts-expect-error\nconst wrong: tg.Derivation[] = await dg.trees(dg.load('dg1'), 'D');";
  const project = folder({ 'use.mts': `${example}\n${misuse}\n` });
  const installed = join(project, 'node_modules/xbar');
  cpSync(join(root, 'package.json'), join(installed, 'package.json'));
  cpSync(join(root, 'dist'), join(installed, 'dist'), { recursive: true, filter: (path) => !path.endsWith('.js') });
  const options = { strict: true, noEmit: true, module: ts.ModuleKind.NodeNext, types: [], skipDefaultLibCheck: true };
  const program = ts.createProgram([join(project, 'use.mts')], options);
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
  expect(errors).toEqual([]);
  expect(program.getSourceFiles().filter(({ fileName }) => fileName.includes('/dist/engine/'))).toHaveLength(0);
});
