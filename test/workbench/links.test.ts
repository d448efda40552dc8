// Links, names and line ends, without a browser.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inStyleOf, withPlainLineEnds } from '../../src/text/line-ends.js';
import { fileNameFor } from '../../src/workbench/files/exporting.js';
import { linkIn, readLink } from '../../src/workbench/files/link.js';
import { baseFiles, filesFrom, linkTo } from '../../src/workbench/files/sharing.js';
import { packaged } from '../support/rules.js';

const seeded = { seed: 17, numRuns: 100 };
const sourcesOf = (files: Record<string, string>) => Object.entries(files).map(([name, text]) => ({ name, text }));
const gallery = { names: ['english'], site: undefined, filesOf: async (name: string) => sourcesOf(packaged(name)) };

async function opened(hash: string) {
  const link = readLink(hash);
  const { files, problems } = filesFrom(link, await baseFiles(link.base, gallery));
  return { files: Object.fromEntries(files.map(({ name, text }) => [name, text])), problems };
}

test('a link gives back its files, whatever follows it, and a damaged one is refused', async () => {
  const after = fc.constantFrom('', '.', ').', '”,', '>', '…', '-', '_', '__', ' and more', '?!', '\n');
  const property = fc.asyncProperty(fc.string({ unit: 'grapheme' }), after, async (text, trailer) => {
    const link = await linkTo([{ name: 'ά.rl', text }], undefined, gallery);
    expect([link, linkIn(`${link}.`)]).toEqual([expect.stringMatching(/^#link=1\.[\w-]*[a-z\d]$/i), link]);
    expect((await opened(`${link.slice(0, 20)}\r\n> ${link.slice(20)}${trailer}`)).files).toEqual({ 'ά.rl': text });
    expect(() => readLink(link.slice(0, -6))).toThrow('cut short');
  });
  await fc.assert(property, seeded);
});

test('links of formats 1 and 2 open, and a later one is named as such', async () => {
  expect((await opened('#link=1.i65WykvMTVWyUkrUyyxW0lEqSa0oAfJK9JRqYwE')).files).toEqual({ 'a.is': 't.' });
  const { files } = await opened(
    '#link=2.HcpBCoAgEEDRu_y1eACvIi6mmkrQCkciiO4etX7vZhBTArotJduKY85FjRBvNqkfic-Go-vVCXTPkxyH9HH9X3I0rfupEyEyiqlvhfS8',
  );
  expect([files['a.is'], files['case.rl'], files['ecp.rl']]).toEqual(['t.', undefined, packaged('english')['ecp.rl']]);
  expect(() => readLink('#link=3.abc')).toThrow('later xbar');
});

test.each(['english', undefined])('english with a word added fits in a link, given the base %s', async (base) => {
  const files: Record<string, string> = { ...packaged('english'), 'mine.rl': '% mine' };
  files['rarer-words.lx'] += 'wug';
  for (const name of ['CREDITS.md', 'case.rl']) delete files[name];
  const link = await linkTo(sourcesOf(files), base, gallery);
  expect(link.length).toBeLessThan(1000);
  expect(await opened(link)).toEqual({ files, problems: [] });
  const later = filesFrom(readLink(link), [{ name: 'rarer-words.lx', text: 'all new\n' }]);
  expect(later.problems).toEqual([expect.stringMatching(/^rarer-words.lx has changed[^]*\+wug/)]);
});

test('an edited text keeps the mark and the end of each line', () => {
  const line = fc.tuple(fc.constantFrom('\n', '\r\n', '\r'), fc.constantFrom('same', 'same', 'changed', 'gone'));
  const property = fc.property(fc.constantFrom('', '\ufeff'), fc.array(line), (mark, lines) => {
    const old = mark + lines.map(([end], index) => `${index}${end}`).join('');
    const edited = lines.map(([, fate], index) => ({ same: `${index}\n`, changed: `${index}x\n\n`, gone: '' })[fate]);
    const written = inStyleOf(old, edited.join(''));
    expect([withPlainLineEnds(written), inStyleOf(old, withPlainLineEnds(old))]).toEqual([edited.join(''), old]);
    for (const [index, [end, fate]] of lines.entries())
      if (fate === 'same') expect(written).toMatch(new RegExp(`(^${mark}|[\r\n])${index}${end}(?!\n)`));
  });
  fc.assert(property, seeded);
});

test.each([
  ["John doesn't sleep .", 'John-doesnt-sleep'],
  ['../ο σκύλος: "γαβ"?', 'ο-σκύλος-γαβ'],
  ['*T* ?', 'T'],
  ['buffalo '.repeat(20), Array(7).fill('buffalo').join('-')],
  ['犬'.repeat(99), '犬'.repeat(60)],
])('%s names a file', (sentence, name) => expect(fileNameFor(sentence)).toBe(name));
