import { expect, test } from 'vitest';
import { defaultHeadTable, defaultHeadTableText, readHeadTable } from '../../src/formats/penn/heads.js';
import { project } from '../../src/formats/penn/project.js';

test('the printed default table reads back as the default table', () => {
  expect(readHeadTable({ name: 'saved.txt', text: defaultHeadTableText() })).toEqual(defaultHeadTable());
});

test.each([
  ['first', 'eins'],
  ['last', 'zwei'],
])('a table of your own gives the names, and picks the %s word', (direction, word) => {
  const text = `word noun NO* \\#  # nouns\nphrase noun GROUP\n  head ${direction} @noun`;
  const children = [
    { label: 'NOUN', children: ['eins'] },
    { label: '#', children: ['zwei'] },
  ];
  expect(project({ label: 'GROUP', children }, readHeadTable({ name: 'own.txt', text }))).toMatchObject({
    node: { name: 'noun', level: 'barii' },
    right: { node: { level: 'bari' }, left: { node: { name: 'noun' }, terminal: { word } } },
  });
});

test.each([
  ['word n NN\nphrsae n NP', 'cannot begin with phrsae', 'Did you mean phrase?', 2, 1],
  ['word n', 'incomplete', 'word n NN', 1, 6],
  ['phrase NP n', 'NP is not a node name', 'lower-case', 1, 8],
  ['word n NN\n head last NN', 'belongs to no phrase', 'phrase n NP', 2, 2],
  ['phrase n NP\n head right NN', 'expected first or last', 'head last', 2, 7],
  ['word noun NN\nphrase n NP\n head last @nuon', 'no word line', '@noun', 3, 12],
  ['phrase n NP\nphrase d NP', 'line 1 already describes NP', 'Remove', 2, 10],
  ['word n NN, NNS', 'comma', 'spaces', 1, 8],
  ['phrase n NP-1', 'has an index', 'Leave it out', 1, 10],
])('refuses %j', (text, message, hint, line, column) => {
  expect(() => readHeadTable({ name: 'own.txt', text })).toThrow(
    expect.objectContaining({
      message: expect.stringContaining(message),
      hint: expect.stringContaining(hint),
      location: expect.objectContaining({ file: 'own.txt', line, column }),
    }),
  );
});

test('refuses an empty table', () => {
  expect(() => readHeadTable({ name: 'own.txt', text: '# nothing' })).toThrow('own.txt has no word or phrase line');
});
