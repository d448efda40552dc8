import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, readFileSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { loadRules } from '../../src/index.js';
import { rewriteFiles } from '../../src/node/index.js';
import { bin, folder, readsCorpora, shared, xbar } from '../support/command.js';

const rule = (from: string, to: string) =>
  `transformation fix.\nsd (node &n, terminal '${from}':sdVar w).\nscc comment found, transformations &w transform '${to}'.\n`;
const fix = (from = 'dog', to = 'hound') => loadRules([{ name: 'fix.rl', text: rule(from, to) }]);
const [dog, hound, cat] = ['dog', 'hound', 'cat'].map((word) => `(S (NP (NN ${word})))\n`) as [string, string, string];
const contents = (path: string) =>
  Object.fromEntries(
    (readdirSync(path, { recursive: true }) as string[])
      .filter((name) => statSync(join(path, name)).isFile())
      .map((name) => [name, readFileSync(join(path, name), 'latin1')]),
  );

test('in place, only the files that change are written, and they keep their modes and links', async () => {
  const path = folder({ 'a.mrg': dog, 'b.mrg': cat });
  symlinkSync('a.mrg', join(path, 'A-link.mrg'));
  chmodSync(join(path, 'a.mrg'), 0o640);
  const { ino } = statSync(join(path, 'b.mrg'));
  expect(await rewriteFiles(fix(), path, { inPlace: true })).toMatchObject({ trees: 2, changed: 1 });
  expect(contents(path)).toEqual({ 'A-link.mrg': hound, 'a.mrg': hound, 'b.mrg': cat });
  expect([statSync(join(path, 'a.mrg')).mode & 0o777, statSync(join(path, 'b.mrg')).ino]).toEqual([0o640, ino]);
  expect(lstatSync(join(path, 'A-link.mrg')).isSymbolicLink()).toBe(true);
});

test('out takes every file, and keeps apart those of one name', async () => {
  const path = folder({ 'c/x/a.mrg': dog, 'c/y/a.mrg': cat });
  await rewriteFiles(fix(), join(path, 'c'), { out: join(path, 'one') });
  await rewriteFiles(fix(), [join(path, 'c/x/a.mrg'), join(path, 'c/y')], { out: join(path, 'two') });
  for (const out of ['one', 'two']) expect(contents(join(path, out))).toEqual({ 'x/a.mrg': hound, 'y/a.mrg': cat });
  await expect(rewriteFiles(fix(), join(path, 'c'), { out: join(path, 'c') })).rejects.toThrow('which is an input');
});

test.each([
  ['utf-16le', '\ufeff', undefined],
  ['utf-16be', '', undefined],
  ['windows-1253', '', 'windows-1253'],
  ['utf-8', '\ufeff', 'windows-1253'],
])('a file in %s stays in it', async (saved, mark, encoding) => {
  const text = (word: string) => iconv.encode(`${mark}# Γάτες €\r\n${cat.repeat(5000)}(S (NN ${word}))\r\n`, saved);
  const path = folder({ 'a.mrg': text('dog') });
  await rewriteFiles(fix('dog', 'σκύλος'), path, { inPlace: true, encoding });
  expect(readFileSync(join(path, 'a.mrg')).equals(text('σκύλος'))).toBe(true);
});

test('a failure leaves every file as it was', async () => {
  const greek = iconv.encode('(S (NN γάτα) (NN dog))', 'windows-1253');
  const cases = [
    [{ 'z.mrg': '(S (NN dog)' }, {}, 'never closed'],
    [{ 'z.mrg': greek }, { encoding: 'windows-1253' }, 'cannot be written back in windows-1253'],
    [{ 'z.mrg': `(S ${'(NN dog)'.repeat(50)})` }, { limits: { treeSize: 30 } }, 'limit'],
  ] as const;
  for (const [files, options, message] of cases) {
    const path = folder({ 'a.mrg': dog, ...files });
    const before = contents(path);
    await expect(rewriteFiles(fix('dog', '犬'), path, { ...options, inPlace: true })).rejects.toThrow(
      'encoding' in options ? /cannot be written back/ : message,
    );
    expect(contents(path)).toEqual(before);
  }
  const path = folder({ 'c/a.mrg': dog, 'c/b.mrg': dog, 'out/a.mrg': cat, 'out/b.mrg/in-the-way': '' });
  await expect(rewriteFiles(fix(), join(path, 'c'), { out: join(path, 'out') })).rejects.toThrow('it is a folder');
  expect(contents(join(path, 'out'))).toEqual({ 'a.mrg': cat, 'b.mrg/in-the-way': '' });
});

test('a file that is edited meanwhile is not written over', async () => {
  const path = folder({ 'a.mrg': dog, 'b.mrg': dog });
  const onComment = ({ file }: { file: string }) => file.endsWith('b.mrg') && writeFileSync(join(path, 'a.mrg'), cat);
  await expect(rewriteFiles(fix(), path, { inPlace: true, onComment })).rejects.toThrow('was changed while xbar ran');
  expect(contents(path)).toEqual({ 'a.mrg': cat, 'b.mrg': dog });
});

test('the command writes trees to standard output, and the count to standard error', () => {
  const cwd = folder({ 'fix.rl': rule('dog', 'hound'), 'a.mrg': `${cat}# end` });
  expect(xbar(['rewrite', 'fix.rl', 'a.mrg', '-'], { cwd, input: dog })).toEqual({
    status: 0,
    stdout: `${cat}# end\n${hound}`,
    stderr: 'standard input:1: found\ntransformation fix: 1 change in 1 tree\n2 trees read, 1 tree changed.\n',
  });
});

test('killed in the middle, it leaves nothing changed and nothing behind', async () => {
  const cwd = folder({ 'fix.rl': rule('dog', 'hound'), 'c/a.mrg': dog, 'c/b.mrg': dog.repeat(50_000) });
  const before = contents(cwd);
  const child = spawn(process.execPath, [bin, 'rewrite', 'fix.rl', 'c', '--in-place'], { cwd });
  child.stderr.on('data', (data) => String(data).includes('b.mrg') && child.kill('SIGKILL'));
  expect(await once(child, 'exit')).toEqual([null, 'SIGKILL']);
  expect(contents(cwd)).toEqual(before);
});

test.runIf(readsCorpora)('real treebanks come back byte for byte, but for the word that changes', async () => {
  const [from, out] = [join(shared, 'treebanks/icepahc'), folder()];
  const { changed } = await rewriteFiles(fix('hann-hann', 'HANN-hann'), from, { out });
  expect(changed).toBeGreaterThan(50);
  const originals = contents(from);
  for (const [name, text] of Object.entries(contents(out)))
    expect(text === originals[name]?.replaceAll(' hann-hann)', ' HANN-hann)'), name).toBe(true);
});
