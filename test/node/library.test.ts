// xbar/node as it is built, with real threads.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagedRules, readTrees, run, writeTrees } from '../../dist/index.js';
import * as node from '../../dist/node/index.js';
import { folder } from '../support/command.js';

const { judgeEach, loadFolder, runFiles, searchFiles, streamTrees } = node;
const owls = '(S (NP (N owls)) (VP (V hunt)))\n';
const rules = { 'a.rl': 'principle p. sd (node n bar, terminal &w). scc comment &w.', 'a.rg': 'principle p.' };

async function all<Item>(items: AsyncIterable<Item>) {
  const found: Item[] = [];
  for await (const item of items) found.push(item);
  return found;
}

test('the exports', () => {
  expect(Object.keys(node).sort()).toEqual([
    'initFolder',
    'judgeEach',
    'loadFolder',
    'rewriteFiles',
    'runFiles',
    'searchFiles',
    'searchFilesReport',
    'streamTrees',
  ]);
});

test('streamed sentences can be run and written, again and again', async () => {
  const cwd = folder({ ...rules, 'c/a.mrg': owls, 'c/d/b.mrg': Buffer.from('(N café)', 'latin1') });
  const sentences = streamTrees(join(cwd, 'c'), { encoding: 'cp1252' });
  expect(writeTrees(sentences, { format: 'ptb' })).toBe(`${owls}(N café)\n`);
  expect((await run(loadFolder(cwd), sentences)).map(({ steps }) => steps[0].comments)).toEqual([['owls'], ["'café'"]]);
});

test.runIf(process.platform === 'linux')('a caller that stops early leaves no file open', async () => {
  const cwd = folder({ ...rules, 'a.mrg': owls.repeat(9000) });
  const open = () => readdirSync('/proc/self/fd').length;
  const before = open();
  const [first] = streamTrees(cwd);
  for await (const { readings } of runFiles(loadFolder(cwd), cwd)) if (readings) break;
  for await (const match of searchFiles('N', cwd, { tregex: true })) if (match) break;
  expect([first, open()]).toEqual([readTrees(owls)[0], before]);
});

test('threads give the objects that one thread gives', async () => {
  const cwd = folder({ ...rules, 'a.mrg': `${owls.repeat(30)}(S (N a)))\n${owls.repeat(30)}` });
  const english = packagedRules('english');
  const everything = (jobs: number) =>
    Promise.all([
      all(runFiles(loadFolder(cwd), cwd, { jobs, keepGoing: true })),
      all(searchFiles('(node n bar, terminal &w)', cwd, { jobs, keepGoing: true })),
      all(
        judgeEach(english, ['John sleeps', 'John sleep', 'xyzzy', 'he sees the old dog'], {
          jobs,
          limits: { words: 4 },
        }),
      ),
    ]);
  const [results, matches, judgements] = await everything(1);
  expect([results.length, results[30].error.kind, matches[30].error.kind]).toEqual([61, 'input', 'input']);
  expect(judgements.map(({ grammatical, error }) => error?.kind ?? grammatical)).toEqual([true, false, false, 'limit']);
  expect(await everything(2)).toEqual([results, matches, judgements]);
});

test('bad arguments are named', async () => {
  const passive = packagedRules('passive');
  expect(() => streamTrees(7)).toThrow('the files must be a path');
  expect(() => streamTrees('.', { encoding: 'klingon' })).toThrow('not a known encoding');
  await expect(all(runFiles(passive, 'a.is', { jobs: 0 }))).rejects.toThrow('the option jobs must be');
  await expect(all(searchFiles('NP', 'no/such.mrg', { tregex: true }))).rejects.toThrow('there is no file');
  await expect(all(judgeEach(passive, 'Owls hunt'))).rejects.toThrow('must be an array');
});
