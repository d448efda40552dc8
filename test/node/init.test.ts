import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { judge } from '../../src/index.js';
import { initFolder, loadFolder } from '../../src/node/index.js';
import { folder, root, xbar } from '../support/command.js';

test('the grammar that it writes passes its test, and has no mistake', () => {
  const cwd = folder({});
  expect(xbar(['init', 'new/mine'], { cwd }).stdout).toContain('xbar test new/mine');
  for (const args of [['test'], ['check', '--strict'], ['fmt', '--check'], ['run']])
    expect(xbar([...args, 'new/mine'], { cwd }), args[0]).toMatchObject({ status: 0, stderr: '' });
});

test('a packaged grammar is copied whole, and works where it lands', async () => {
  const path = join(folder({}), 'mine');
  await initFolder(path, { like: 'greek' });
  expect(readdirSync(path)).toEqual(readdirSync(join(root, 'grammars/greek')));
  expect(await judge(loadFolder(path), 'Το μου έδωσε.')).toMatchObject({ violated: ['clitic_order'] });
});

test('it shares a folder with other files, but not with rule files', async () => {
  const cwd = folder({ 'a/notes.txt': 'mine', 'b/old.rl': 'mine', 'c/sentences.test': 'mine', d: 'mine' });
  await initFolder(join(cwd, 'a'));
  expect(readFileSync(join(cwd, 'a/notes.txt'), 'utf8')).toBe('mine');
  await expect(initFolder(join(cwd, 'b'))).rejects.toThrow('already has old.rl');
  await expect(initFolder(join(cwd, 'c'))).rejects.toThrow('already has sentences.test');
  await expect(initFolder(join(cwd, 'd'))).rejects.toThrow('is a file');
  await expect(initFolder(join(cwd, 'e'), { like: 'klingon' })).rejects.toThrow('klingon');
  expect([readdirSync(cwd), readdirSync(join(cwd, 'b'))]).toEqual([['a', 'b', 'c', 'd'], ['old.rl']]);
});
