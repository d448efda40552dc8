// Whole corpora: conversion, threads and streaming.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { workloads, writeCorpus } from '../bench/corpus.js';
import { bin, folder, isWide, readsCorpora, shared, xbar } from '../support/command.js';

const convert = (input: string, to: string) => xbar(['convert', '-', '--to', to], { input });
const tokens = (text: string) => text.match(/[()]|[^\t-\r ()]+/g);

describe('convert', () => {
  const penn = '( (S (NP-SBJ-1 (NNS owls)) (VP (VBD were) (VP (VBN seen) (NP (-NONE- *-1))))) (ID a,1))\n';

  test.each(['is', 'json', 'square'])('Penn brackets come back through %s', (format) => {
    expect(convert(convert(penn + penn, format).stdout, 'ptb')).toEqual({ status: 0, stdout: penn + penn, stderr: '' });
  });

  test('square brackets are read', () => {
    expect(convert('[NP [D the] [N owl]]', 'ptb').stdout).toBe('(NP (D the) (N owl))\n');
  });

  test('JSON keeps readings apart, in any layout', () => {
    const text = "[].\n[t:anaphor i,\n empty].\n(node n bar:features [+f,[a,-b]=c], terminal '[\"],').\n";
    const sentences = JSON.parse(convert(text, 'json').stdout);
    expect(sentences.map((readings) => readings.length)).toEqual([0, 2, 1]);
    for (const indent of [0, 2]) expect(convert(JSON.stringify(sentences, null, indent), 'is').stdout).toBe(text);
  });

  test.each([
    ['[\n[{"type":"empty"}],\n[{"type":"leaf"}]\n]', 'a.json:3:1: error: this sentence is not a tree'],
    ['[\n[{"type":"empty",}]\n]', 'a.json:2:1: error: the sentence that starts here is not valid JSON'],
    ['[\n[{"type":"empty"}],\n[{"type":', 'a.json:3:1: error: this bracket is never closed'],
    ['{"type":"empty"}', 'a.json:1:1: error: this stands outside'],
  ])('bad JSON is refused at its place: %j', (text, message) => {
    const { status, stderr } = xbar(['convert', 'a.json'], { cwd: folder({ 'a.json': text }) });
    expect([status, stderr.slice(0, message.length)]).toEqual([2, message]);
  });

  test('a transformed tree is written as sensible brackets', () => {
    const input = '(S (NP (PRP She)) (VP (VBD picked) (PRT (RP up)) (NP (DT the) (NN letter))))';
    const { stdout } = xbar(['run', 'treebank', '--input', '-', '--format', 'os'], { input });
    expect(convert(stdout, 'ptb').stdout).toMatch(
      /\(VBD picked\) .*\(NP \(DT the\) \(NN letter\)\) \(PRT(-\d)? \(RP up\)\)/,
    );
  });

  test.each([
    ['(A '.repeat(1e6), '--max-tree-depth'],
    [`(A ${'(B c) '.repeat(1e6)})`, '--max-tree-size'],
    ['(node n barii, empty, '.repeat(1e5), '--max-tree-depth'],
    [`[${'t, '.repeat(1e5)}t].`, '--max-results'],
  ])('input past a limit is refused (%#)', (text, flag) => {
    const { status, stderr } = xbar(['convert', 'a.txt'], { cwd: folder({ 'a.txt': text }) });
    expect(status).toBe(3);
    expect(stderr).toContain(flag);
    expect(stderr.length).toBeLessThan(1000);
  });

  test.skipIf(!readsCorpora).each([
    ['gum/const', 1983],
    ['masc', 1920],
    ['icepahc', 474],
    ['keyaki', 210],
  ])('every token of %s comes back through .is', (corpus, count) => {
    const path = join(shared, 'treebanks', corpus);
    const files = readdirSync(path)
      .filter((name) => /\.(ptb|mrg|psd)$/.test(name))
      .sort();
    const back = convert(xbar(['convert', path, '--to', 'is']).stdout, 'ptb');
    expect([back.stderr, back.stdout.split('\n').length - 1]).toEqual(['', count]);
    expect(
      tokens(back.stdout)?.join(' ') ===
        tokens(files.map((name) => readFileSync(join(path, name), 'utf8')).join('\n'))?.join(' '),
    ).toBe(true);
  });
});

describe('--jobs', () => {
  function setUp(rules: string, program: string, tail = '') {
    const cwd = folder({ 'a.rl': rules, 'a.rg': program, 'b.is': tail || 't.' });
    writeCorpus(join(cwd, 'a.is'), 150, 30);
    return (...flags: string[]) => xbar(['run', '.', ...flags], { cwd });
  }
  const failAt100 = 'principle p. sd anyTree. scc getInputTreeId(Id), comment Id, ifThen(Id =:= 100, GOAL).';

  test.each(['os', 'json', 'text'])('prints the same %s as one thread', (format) => {
    const run = setUp(
      `${workloads.selective}\n${workloads.rewriting}`,
      'principle selective. transformation rewriting.',
    );
    const alone = run('--format', format);
    expect(alone.stdout).toContain('a1');
    expect(run('--format', format, '--jobs', '3')).toEqual(alone);
  });

  test.each([
    ['an error in a rule', failAt100.replace('GOAL', '_ is 1 / 0'), '', 2],
    ['a limit', failAt100.replace('GOAL', '(repeat, fail)'), '', 3],
    ['bad input', failAt100.replace('GOAL', 'true'), '(node n bar terminal x).', 2],
  ])('stops at the same sentence after %s', (_, rules, tail, status) => {
    const run = setUp(rules, 'principle p.', tail);
    const alone = run('--format', 'os');
    expect([alone.status, alone.stdout.includes('% sentence 99\n')]).toEqual([status, true]);
    expect(run('--format', 'os', '--jobs', '2')).toEqual(alone);
  });

  test.each([
    ['subtree s set previousStructure, comment &s', 'other sentences'],
    [
      'ifThenElse(varExists(n), &n addValues x, (anaphor n set x, addGrammarVariable n)), comment &n',
      'grammar variables',
    ],
  ])('runs dependent sentences in order: %s', (commands, reason) => {
    const run = setUp(`principle p. sd anyTree. scc ${commands}.`, 'principle p.');
    const { stdout, stderr } = run('--format', 'os', '--jobs', '2');
    expect(stdout).toBe(run('--format', 'os').stdout);
    expect(stderr).toContain(reason);
  });
});

describe('streaming', () => {
  const rules = {
    'a.rl': 'principle p. sd subtree &s. scc subtree last set &s, addGrammarVariable last.',
    'a.rg': 'principle p.',
  };

  test.runIf(isWide)('a corpus larger than the heap runs, grammar variables and all', async () => {
    const cwd = folder(rules);
    writeCorpus(join(cwd, 'a.is'), 4000, 200);
    const child = spawn(process.execPath, ['--max-old-space-size=32', bin, 'run', '.', '--format', 'os'], { cwd });
    let last = '';
    child.stdout.on('data', (chunk) => (last = (last + chunk).slice(-20_000)));
    expect((await once(child, 'close'))[0]).toBe(0);
    expect(last).toContain('% sentence 4000\n');
  });

  test.each([[[]], [['--jobs', '2']]])('a closed pipe ends an endless input quietly %j', async (flags) => {
    const cwd = folder({ ...rules, 'a.rl': 'principle p. sd anyTree.' });
    const command = `yes t. | "${process.execPath}" "${bin}" run . --input - --format os ${flags.join(' ')} | head -n 1; exit \${PIPESTATUS[1]}`;
    const child = spawn('bash', ['-c', command], { cwd });
    let printed = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (printed += chunk));
    expect([(await once(child, 'close'))[0], printed]).toEqual([0, '% sentence 1\n']);
  });
});
