// What the commands fmt, test, emit, compare and convert do, through the library.
import { spawnSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  checkRules,
  compare,
  emit,
  formatRules,
  judge,
  loadRules,
  packagedRules,
  readTrees,
  run,
  testRules,
  writeTrees,
} from '../../src/index.js';
import { folder, root, xbar } from '../support/command.js';

const packaged = (path: string) => readFileSync(join(root, 'grammars', path), 'utf8');
const passive = readTrees(packaged('passive/passive.is'));
const filesOf = (files: Record<string, string>) => Object.entries(files).map(([name, text]) => ({ name, text }));
const owls = '(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))))';

async function all<Item>(items: AsyncIterable<Item>) {
  const taken: Item[] = [];
  for await (const item of items) taken.push(item);
  return taken;
}

describe('packaged grammars', () => {
  const names = readdirSync(join(root, 'grammars')).filter((name) =>
    readdirSync(join(root, 'grammars', name)).includes(`${name}.rg`),
  );

  test.each(names)('%s loads without a warning', (name) => expect(packagedRules(name).warnings).toEqual([]));

  test('one gives what the command gives', async () => {
    expect(await run(packagedRules('passive'), passive)).toEqual(
      JSON.parse(xbar(['run', 'passive', '--format', 'json']).stdout),
    );
  });

  test('one that imports another judges sentences', async () => {
    const [sentence = ''] = packaged('greek/greek.test').match(/^\p{Script=Greek}.*(?=\n==> yes)/mu) ?? [];
    expect(await judge(packagedRules('greek'), sentence)).toMatchObject({ parsed: true, grammatical: true });
  });

  test('a wrong name gets a suggestion', () => {
    expect(() => packagedRules('englsh')).toThrow(expect.objectContaining({ hint: 'Did you mean english?' }));
    expect(() => packagedRules('rosenbaum')).toThrow('there is no packaged grammar rosenbaum');
  });

  test.each(["import 'english'.", "import 'english/binding'. import english."])('%s works', async (text) => {
    const files = filesOf({ 'my.rl': text, 'my.rg': "principle 'A'." });
    expect(checkRules(files).filter(({ severity }) => severity === 'error')).toEqual([]);
    const { tree } = await judge(packagedRules('english'), 'John likes herself');
    const [{ steps }] = await run(loadRules(files), [tree!]);
    expect(steps).toMatchObject([{ name: 'A', succeeded: false }]);
  });

  test('a source in a folder of the same name comes first', () => {
    const files = filesOf({ 'my.rl': 'import english.', 'my.rg': "principle 'A'.", 'english/x.rl': '' });
    expect(() => loadRules(files)).toThrow(/principle 'A'/);
  });

  test('an import of nothing is an error', () => {
    expect(() => loadRules(filesOf({ 'my.rl': "import 'english/none'." }))).toThrow('there is no rule set or file');
  });
});

describe('writeTrees', () => {
  test.each(['is', 'ptb', 'square', 'conllu', 'json'] as const)('writes %s as convert does', (format) => {
    const { stdout } = xbar(['convert', '-', '--to', format], { input: owls });
    expect(writeTrees(readTrees(owls), { format })).toBe(stdout);
  });

  test('is still a callback for map', () => {
    expect(readTrees('t. empty.').map(writeTrees as never)).toEqual(['t.\n', 'empty.\n']);
  });

  test('refuses an unknown format', () => {
    expect(() => writeTrees([], { format: 'penn' as never })).toThrow(/"is", "ptb", .* not "penn"/);
  });
});

test('formatRules lays out a string, and names the place of a slip', () => {
  expect(formatRules('principle   p .')).toBe('principle p.\n');
  expect(() => formatRules({ name: 'a.rl', text: 'principle p. sd (' })).toThrow(
    expect.objectContaining({ location: expect.objectContaining({ file: 'a.rl', line: 1 }) }),
  );
});

describe('testRules', () => {
  const rules = loadRules(
    filesOf({
      'a.rl': 'principle p. sd t. principle bad. sd anyTree. scc X is 1 / 0, comment X.',
      'a.rg': 'principle p.',
    }),
  );

  test('gives each case its differences or its error, and updates only those that differ', async () => {
    const text = '# Right\nt.\n==> yes\n\n# Stops\nrun: principle bad.\nt.\n==> yes\n\n# Wrong\nempty.\n==> yes\n';
    const tests = testRules(rules, { name: 'a.test', text });
    expect(await all(tests)).toMatchObject([
      { title: 'Right', file: 'a.test', line: 1, passed: true, differences: [] },
      { title: 'Stops', passed: false, error: { message: expect.stringContaining('divides by zero') } },
      { passed: false, differences: [{ line: 12, subject: 'the verdict', diff: ['- yes', '+ no (principle p: no)'] }] },
    ]);
    expect(tests.updatedText()).toBe(text.replace(/yes\n$/, 'no\n'));
  });

  test('throws at once if the file has a slip', () => {
    expect(() => testRules(rules, '# A case\nt.\n==> principle q: yes')).toThrow('not a step of this case');
    expect(() => testRules(rules, '')).toThrow('holds no cases');
  });
});

describe('compare', () => {
  const rules = packagedRules('passive');

  test('runs both engines', async () => {
    expect(await compare(rules, passive)).toEqual({ names: ['Tau-Prolog', 'SWI-Prolog'], count: 3 });
  });

  test('finds the place of a difference in saved results', async () => {
    const text = xbar(['run', 'passive', '--format', 'os']).stdout;
    expect((await compare(rules, passive, { against: { name: 'a.os', text } })).difference).toBeUndefined();
    const against = { name: 'a.os', text: text.replace('terminal bones', 'terminal stones') };
    expect((await compare(rules, passive, { against })).difference).toMatchObject({
      sides: [expect.stringContaining('bones'), expect.stringContaining('stones')],
      location: { file: 'a.os' },
    });
  });
});

test.skipIf(spawnSync('swipl', ['--version']).error)('emit gives a program that prints what run does', () => {
  const cwd = folder({ 'all.pl': emit(packagedRules('passive'), passive) });
  const { stdout } = spawnSync('swipl', ['all.pl'], { cwd, encoding: 'utf8', input: '' });
  expect(stdout).toBe(xbar(['run', 'passive', '--format', 'os']).stdout);
});
