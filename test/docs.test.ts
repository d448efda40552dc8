// Runs the examples of README.md and docs/*.md. Each page has a scratch folder, and its blocks run in order:
//
//   ```LANG file=PATH   is written to PATH
//   ```console          each `$ xbar`, `$ npx xbar`, `$ cp` or `$ echo` must print the lines after it; `…` is any lines
//   ```js               runs as a module, and must print its `// prints: TEXT` comments
import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { safeGoals } from '../src/rules/language/safe-goals.js';
import { bin, folder, readsCorpora, root, shared } from './support/command.js';

interface Block {
  readonly language: string;
  readonly file: string | undefined;
  readonly text: string;
  readonly line: number;
}

function blocksOf(page: string): Block[] {
  return [...page.matchAll(/^( *)(`{3,})(.*)\n([^]*?)^\1\2$/gm)].map((match) => {
    const [, indent = '', , info = '', body = ''] = match;
    return {
      language: info.split(' ')[0] ?? '',
      file: /\bfile=(\S+)/.exec(info)?.[1],
      text: body.replace(new RegExp(`^${indent}`, 'gm'), ''),
      line: page.slice(0, match.index).split('\n').length,
    };
  });
}

const linesOf = (text: string) => (text.trimEnd() === '' ? [] : text.trimEnd().split('\n'));

function matches(expected: string[], actual: string[]): boolean {
  const escaped = (line: string) => line.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const pattern = expected.map((line) => (line.trim() === '…' ? '(?:[^\\n]*\\n)*?' : `${escaped(line)}\\n`)).join('');
  return new RegExp(`^${pattern}$`).test(actual.map((line) => `${line}\n`).join(''));
}

function expectLines(expected: string[], output: string, where: string) {
  if (!matches(expected, linesOf(output))) expect.soft(linesOf(output).join('\n'), where).toBe(expected.join('\n'));
}

/** A shell runs the line, so that quotes, patterns and redirections work as they do for the reader. */
function runSession(text: string, cwd: string, where: string) {
  for (const exchange of text.split(/^\$ /m).slice(1)) {
    const [command = '', ...expected] = linesOf(exchange);
    if (!/^((npx )?xbar|cp|echo)( |$)/.test(command)) continue;
    const script = `exec 2>&1; xbar() { "$NODE" "$XBAR" "$@"; }; npx() { "$@"; }; ${command}`;
    const env = { ...process.env, NODE: process.execPath, XBAR: bin, NO_COLOR: '1' };
    const { stdout } = spawnSync('sh', ['-c', script], { cwd, env, input: '', encoding: 'utf8' });
    expectLines(expected, stdout, `${where}: ${command}`);
  }
}

function runModule(text: string, cwd: string, where: string) {
  const options = { cwd, input: text, encoding: 'utf8' as const, env: { ...process.env, NO_COLOR: '1' } };
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], options);
  expect.soft({ status, stderr }, where).toEqual({ status: 0, stderr: '' });
  const expected = [...text.matchAll(/\/\/ prints: ?(.*)$/gm)].map(([, line = '']) => line);
  expectLines(expected, stdout, where);
}

const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)].filter(
  (page) => page.endsWith('.md') && existsSync(join(root, page)),
);

test.for(pages)('the examples of %s run', (page, { skip }) => {
  const cwd = folder();
  if (page === 'docs/study.md') {
    skip(!readsCorpora);
    const corpus = join(shared, 'treebanks/icepahc');
    cpSync(corpus, join(cwd, 'icepahc'), { recursive: true, filter: (path) => !path.endsWith('.txt') });
    for (const name of readdirSync(join(cwd, 'icepahc'))) chmodSync(join(cwd, 'icepahc', name), 0o644);
  }
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(root, join(cwd, 'node_modules/xbar'));
  for (const { language, file, text, line } of blocksOf(readFileSync(join(root, page), 'utf8'))) {
    if (file) {
      mkdirSync(dirname(join(cwd, file)), { recursive: true });
      writeFileSync(join(cwd, file), text);
    } else if (language === 'console') runSession(text, cwd, `${page}:${line}`);
    else if (language === 'js') runModule(text, cwd, `${page}:${line}`);
  }
});

test('the page on Prolog lists every safe goal', () => {
  const page = readFileSync(join(root, 'docs/prolog.md'), 'utf8');
  const names = [...safeGoals.keys()].map((indicator) => indicator.replace(/\/\d+$/, ''));
  expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

test('an ellipsis stands for any lines, and nothing else is loose', () => {
  expect(matches(['a', '  …', 'd'], ['a', 'b', 'c', 'd'])).toBe(true);
  expect(matches(['a', '…'], ['a'])).toBe(true);
  expect(matches(['a', '…', 'd'], ['a', 'd', 'e'])).toBe(false);
  expect(matches(['a.'], ['ab'])).toBe(false);
  expect(matches([], ['a'])).toBe(false);
});
