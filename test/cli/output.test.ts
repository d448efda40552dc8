// Output that can be trusted: nothing is cut short, read back in, passed over or left behind without a word.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bin, folder, xbar } from '../support/command.js';

const owls = '(S (NP (NNS owls)) (VP (VBP hunt)))\n';
const untidy = Array.from({ length: 200 }, (_, index) => `principle p${index}.   sd anyTree.`).join(' ');
const sh = (cwd: string, script: string) =>
  spawnSync('bash', ['-c', `xbar() { "$NODE" $FLAGS "$XBAR" "$@"; }; ${script}`], {
    cwd,
    env: { ...process.env, NODE: process.execPath, XBAR: bin },
    encoding: 'utf8',
  });

describe('output that does not fit', () => {
  test.each(['run treebank --format os', 'convert a.mrg', 'draw a.mrg', 'fmt - < a.rl', 'heads', '--help'])(
    'xbar %s says so',
    (command) => {
      const { status, stderr } = sh(
        folder({ 'a.mrg': owls.repeat(40), 'a.rl': untidy }),
        `ulimit -f 1; xbar ${command} > out`,
      );
      expect([status, stderr.split('\n')[0]]).toEqual([
        2,
        'error: cannot write the output: it is past the limit on the size of a file',
      ]);
    },
  );

  test.runIf(existsSync('/dev/full'))('a full disk is named', () => {
    expect(sh(folder(), 'xbar heads > /dev/full')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('the disk is full'),
    });
    expect(sh(folder(), 'xbar convert none 2> /dev/full').status).toBe(2);
  });

  test('a rewrite leaves the file as it was', () => {
    const cwd = folder({ 'a.rl': untidy });
    expect(sh(cwd, 'ulimit -f 1; xbar fmt a.rl').status).toBe(2);
    expect([readdirSync(cwd), readFileSync(join(cwd, 'a.rl'), 'utf8')]).toEqual([['a.rl'], untidy]);
  });
});

describe('output among the inputs', () => {
  const corpus = owls.repeat(6000);

  test('a new file in the folder is not read', () => {
    const cwd = folder({ 'c/a.mrg': corpus });
    expect(sh(cwd, 'ulimit -f 9000; xbar convert c --to ptb > c/all.mrg')).toMatchObject({ status: 0, stderr: '' });
    expect(readFileSync(join(cwd, 'c/all.mrg'), 'utf8') === corpus).toBe(true);
  });

  test.each([
    'xbar convert c --to ptb >> c/b.mrg',
    'xbar convert - --to ptb < c/b.mrg >> c/b.mrg',
    'ln c/b.mrg link; xbar search --tregex S c --jobs 2 --keep-going >> link',
    'xbar fmt - < c/b.mrg >> c/b.mrg',
  ])('%s is refused', (script) => {
    const cwd = folder({ 'c/a.mrg': corpus, 'c/b.mrg': corpus });
    const { status, stderr } = sh(cwd, `ulimit -f 9000; ${script}`);
    expect([status, readFileSync(join(cwd, 'c/b.mrg'), 'utf8') === corpus]).toEqual([2, true]);
    expect(stderr).toContain('is both an input and the output');
  });

  test('output that comes back through a pipe is refused', () => {
    const cwd = folder({ 'c/a.mrg': corpus, 'c/all.mrg': '' });
    const { status, stderr } = sh(cwd, 'ulimit -f 9000; set -o pipefail; xbar convert c --to ptb | cat > c/all.mrg');
    expect([status, stderr.split('\n')[0]]).toEqual([2, 'error: c/all.mrg grew while xbar ran']);
  });
});

describe('a folder', () => {
  const count = (files: Record<string, string>) =>
    xbar(['search', '--count', '--tregex', 'VBP', 'f'], { cwd: folder(files) });

  test('names the files that are skipped', () => {
    const { stdout, stderr } = count({ 'f/a.mrg': owls, 'f/b.txt': owls, 'f/wsj_0001': owls, 'f/README': 'Owls' });
    expect([stdout, stderr.split('\n')[0]]).toEqual([
      '1\n',
      'warning: f/b.txt and f/wsj_0001 are skipped, for want of a known extension',
    ]);
  });

  test('warns that it mixes notations', () => {
    const { stderr } = count({ 'f/a.ptb': owls, 'f/d/a.conllu': '1\thunt\t_\tVERB\tVBP\t_\t0\troot\t_\t_\n' });
    expect(stderr).toContain('f mixes notations: labelled brackets (f/a.ptb) and CoNLL-U (f/d/a.conllu)');
    expect(count({ 'f/a.ptb': owls, 'f/b.mrg': owls }).stderr).toBe('');
  });
});

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
  ['SIGHUP', 129],
])('%s in the middle of a rewrite stops the command, and leaves nothing behind', (signal, status) => {
  const cwd = folder({
    'r/a.rl': untidy,
    'r/b.rl': 'principle q.   sd t.',
    // The signal comes while the temporary file exists.
    'signal.cjs': `const fs = require('fs'), { fsyncSync } = fs;
      fs.fsyncSync = (descriptor) => { process.kill(process.pid, '${signal}'); fsyncSync(descriptor); };`,
  });
  expect(sh(cwd, 'FLAGS="-r ./signal.cjs"; xbar fmt r; echo $?').stdout).toBe(`${status}\n`);
  expect(readdirSync(join(cwd, 'r'))).toEqual(['a.rl', 'b.rl']);
  expect(xbar(['fmt', '--check', 'r'], { cwd }).stdout).toBe('r/b.rl\n');
});
