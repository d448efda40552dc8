// Files as older programs and editors saved them.
import { describe, expect, test } from 'vitest';
import { folder, xbar } from '../support/command.js';

const files = {
  'fl.rl': `% Ο κανόνας\nprinciple όνομα.\nsd (node n bar, terminal &w).\nscc γνωστό(W), terminal &w equal terminal W, comment 'βρέθηκε ':W.\n`,
  'fl.gr': 'grammar όλα.\nprinciple όνομα.\n',
  'fl.rg': 'grammar όλα.\n',
  'fl.pl': "γνωστό('Άννα').\n",
  'fl.is': '% μία πρόταση\n(node n bar,\n  terminal Άννα).\n',
};
const os = "% sentence 1\n% comment: βρέθηκε Άννα\n% grammar 'όλα': yes\n[(node n bar, terminal 'Άννα')].\n";
const good = { status: 0, stdout: os, stderr: '' };

type Save = (text: string) => string | Buffer;

function savedAs(save: Save, rename = (name: string) => name) {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [rename(name), save(text)]));
}

function inEncoding(encoding: string): Save {
  const characters = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return (text) => Buffer.from([...text].map((character) => characters.indexOf(character)));
}

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const run = (saved: Record<string, string | Buffer>, ...args: string[]) =>
  xbar(['run', '.', '--format', 'os', ...args], { cwd: folder(saved) });

test.each<[string, Save]>([
  ['UTF-8 with a byte order mark', (text) => `\ufeff${text}`],
  ['UTF-16LE with a byte order mark', (text) => utf16(`\ufeff${text}`)],
  ['UTF-16BE with a byte order mark', (text) => utf16(`\ufeff${text}`).swap16()],
  ['UTF-16LE without one', utf16],
  ['UTF-16BE without one', (text) => utf16(text).swap16()],
  ['CRLF and Ctrl-Z', (text) => `${text.replaceAll('\n', '\r\n')}\x1a`],
  ['CR', (text) => text.replaceAll('\n', '\r')],
])('%s', (_, save) => expect(run(savedAs(save))).toEqual(good));

test('decomposed accents in one file match composed ones in another', () => {
  expect(run({ ...files, 'fl.is': files['fl.is'].normalize('NFD'), 'fl.gr': files['fl.gr'].normalize('NFD') })).toEqual(
    good,
  );
});

test("the thesis's names in upper case, where FL.OS is no input", () => {
  const saved = { ...savedAs(String, (name) => name.toUpperCase()), 'FL.OS': os };
  expect(run(saved)).toEqual(good);
  expect(xbar(['compare', '.', '--against', 'FL.OS'], { cwd: folder(saved) }).status).toBe(0);
});

test.each(['\r', '\r\n'])('lines that end in %j are counted', (end) => {
  expect(run({ ...files, 'fl.rg': `% one${end}${end}grammar none.${end}` }).stderr).toContain('fl.rg:3:9: error');
});

test('a heading above the trees is skipped, with a warning', () => {
  const { stdout, stderr } = run({ ...files, 'fl.is': `Προτάσεις, 2004\n\n${files['fl.is']}` });
  expect(stdout).toBe(os);
  expect(stderr).toContain('fl.is:1:1: warning: this line is taken for a heading');
});

describe.each(['windows-1253', 'iso-8859-7'])('Greek in %s', (encoding) => {
  const save = inEncoding(encoding);

  test('is refused with a message that suggests --encoding', () => {
    const { status, stderr } = run(savedAs(save));
    expect(status).toBe(2);
    expect(stderr).toMatch(/^fl\.gr:1:9: error: this file is not UTF-8 text\n[^]*looks like Greek/);
    expect(stderr).toContain(`--encoding ${encoding}`);
  });

  test('is told from the other by its capital alpha with an accent', () => {
    expect(run({ ...files, 'fl.is': save(files['fl.is']) }).stderr).toContain(`give --encoding ${encoding}.\n`);
  });

  test('is read with --encoding, even beside files in UTF-8', () => {
    expect(run(savedAs(save), '--encoding', encoding)).toEqual(good);
    expect(run({ ...files, 'fl.rl': save(files['fl.rl']) }, '--encoding', encoding)).toEqual(good);
  });

  test('is read by check, and as saved results', () => {
    const cwd = folder({ ...savedAs(save), 'fl.os': save(os) });
    expect(xbar(['check', '.', '--strict', '--encoding', encoding], { cwd }).status).toBe(0);
    expect(xbar(['compare', '.', '--against', 'fl.os', '--encoding', encoding], { cwd }).status).toBe(0);
  });
});

test('an unknown encoding is refused', () => {
  expect(run(files, '--encoding', 'greeek')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('windows-1253'),
  });
});
