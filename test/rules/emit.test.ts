import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folder, xbar } from '../support/command.js';
import { type Files, exercisedNames, packaged } from '../support/rules.js';

const hasSwipl = spawnSync('swipl', ['--version']).status === 0;

/** Emits into the rule set's own folder, as a user would. */
function emitted(files: Files, ...flags: string[]) {
  const cwd = folder(files);
  const { status, stdout, stderr } = xbar(['emit', '.', ...flags], { cwd });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  writeFileSync(join(cwd, 'out.pl'), stdout);
  return {
    cwd,
    ours: (...args: string[]) => xbar(['run', '.', '--format', 'os', ...flags, ...args], { cwd }),
    native(args: string[] = [], { locale = 'C.UTF-8', input = '' } = {}) {
      const env = { ...process.env, LANG: locale, LC_ALL: locale };
      const { status, stdout, stderr } = spawnSync('swipl', ['out.pl', ...args], {
        cwd,
        env,
        input,
        encoding: 'utf8',
        maxBuffer: 1 << 28,
      });
      return { status, stdout, stderr };
    },
  };
}

const names = [
  ...String.raw`, | . [] {} ( ) ! ; :- - + = * % /* $VAR _ X is mod dynamic table node terminal features anaphor`.split(
    ' ',
  ),
  ...String.raw`bar barii t empty none end_of_file 007 42 -1 1.0 1e10 0x1A σκύλος Άννα 図書館 😀 ~w " o\'clock \\ \n \t \x1b\ \x0\ `.split(
    ' ',
  ),
  'New York',
].map((name) => `'${name}'`);

const hostile: Files = {
  'a.rl': names
    .map(
      (name) => `transformation ${name}. sd (node ${name} bar:features [${name}=${name}], terminal ${name}:sdVar w).
scc same(${name}, X), comment &w:X, transformations &w transform X:anaphor ${name}.`,
    )
    .join('\n'),
  'a.gr': `grammar all. ${names.map((name) => `transformation ${name}`).join(' or ')}.`,
  'a.pl': names.map((name) => `same(${name}, ${name}).`).join('\n'),
  'a.rg': `grammar all. transformation ${names[0]}. transformation 'σκύλος'. transformation '\\n'.`,
  'a.is': names
    .map(
      (name) =>
        `(node ${name} bar:features [${name},+${name},-${name},${name}=${name},[${name}]=${name}], terminal ${name}):anaphor ${name}.`,
    )
    .join('\n'),
};

describe.skipIf(!hasSwipl)('on native SWI-Prolog', () => {
  test.each([...exercisedNames.map((name) => [name, packaged(name)] as const), ['hostile names', hostile] as const])(
    '%s: the same os in any locale, and on a file of sentences',
    (_, files) => {
      const { cwd, ours, native } = emitted(files);
      const expected = ours();
      expect(expected).toEqual({ status: 0, stdout: expect.stringContaining(': yes\n'), stderr: '' });
      expect(native()).toEqual(expected);
      expect(native([], { locale: 'C' })).toEqual(expected);
      const firstLists = expected.stdout.split(/(?<=\]\.\n)/).slice(0, 4);
      writeFileSync(join(cwd, 'other.is'), firstLists.join(''));
      expect(native(['other.is'], { locale: 'C' })).toEqual(ours('--input', 'other.is'));
    },
  );

  const simple = { 'a.rl': 'principle p. sd t. scc comment seen.', 'a.rg': 'askprinciple p.', 'a.is': 't.' };

  test('ask steps are answered by --ask, or on standard input', () => {
    expect(emitted(simple, '--ask', 'yes').native().stdout).toContain('seen');
    const { native } = emitted(simple);
    expect(native([], { input: 'y\n' }).stdout).toContain('seen');
    expect(native([], { input: 'n\n' }).stdout).toBe('% sentence 1\n% principle p: yes\n[t].\n');
    expect(native()).toMatchObject({ status: 2, stderr: expect.stringContaining('--ask yes') });
  });

  test('a file that is missing, ill-shaped, cut short or a folder exits with 2', () => {
    const bad = { 'ill.txt': 't.\n(node n bari, t, (node n bar, terminal a)).', 'cut.txt': 't.\n(node n', 'd/e': '' };
    const { native } = emitted({ ...simple, ...bad }, '--ask', 'yes');
    for (const [file, words] of [
      ['no.is', 'no.is'],
      ['ill.txt', 'ill.txt:2:'],
      ['cut.txt', 'cut.txt:2:'],
      ['d', 'error: '],
    ])
      expect(native([file!])).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(words!) });
  });

  test('an error in a rule exits with 2, and a limit with 3', () => {
    const dividing = { ...simple, 'a.rl': 'principle p. sd t.\nscc X is 1 / 0.' };
    expect(emitted(dividing, '--ask', 'yes').native()).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('a.rl:2:'),
    });
    const endless = { ...simple, 'a.gr': 'grammar g. grammar g.', 'a.rg': 'grammar g.' };
    expect(emitted(endless, '--max-recursion', '9').native()).toMatchObject({
      status: 3,
      stderr: expect.stringContaining('grammar g'),
    });
  });
});

test('an emitted file in the folder is not taken for part of the rule set', () => {
  expect(xbar(['check', '.'], { cwd: emitted(packaged('passive')).cwd }).stdout).toBe(
    'No mistakes found in 5 files.\n',
  );
});
