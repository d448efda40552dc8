// How far the CoNLL-U that xbar writes for GUM's brackets agrees with its gold. docs/dependencies.md gives the figures.
import console from 'node:console';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readTrees, writeTrees } from '../../dist/index.js';

const rowsOf = (text) => text.match(/^\d+\t.*/gm).map((line) => line.split('\t'));
const base = (relation) => relation.split(':')[0];

function tokensOf(gum, name) {
  const read = (folder, file) => readFileSync(join(gum, folder, file), 'utf8');
  const gold = rowsOf(read('dep', name.replace(/\w+$/, 'conllu')));
  const written = rowsOf(writeTrees(readTrees(read('const', name)), { format: 'conllu' }));
  if (written.length !== gold.length) console.warn(`${name} has other words in its two forms`);
  return gold.map((row, index) => {
    const own = written[index] ?? [];
    const head = own[6] === row[6];
    return {
      isWord: row[3] !== 'PUNCT',
      head,
      relation: head && base(own[7]) === base(row[7]),
      upos: own[3] === row[3],
    };
  });
}

export const headings = ['documents', 'tokens', 'head', 'head, no punctuation', 'head and relation', 'UPOS'];

/** The conversion was tuned on the first, third, fifth... of the documents in order of name. */
export function headAgreement(gum) {
  const documents = readdirSync(join(gum, 'const'))
    .sort()
    .map((name) => tokensOf(gum, name));
  const share = (tokens, key) => `${((100 * tokens.filter((token) => token[key]).length) / tokens.length).toFixed(1)}%`;
  const half = (parity) => documents.filter((_, index) => index % 2 === parity);
  return Object.entries({ odd: half(0), even: half(1), all: documents }).map(([name, some]) => {
    const tokens = some.flat();
    const words = tokens.filter(({ isWord }) => isWord);
    const shares = [share(tokens, 'head'), share(words, 'head'), share(tokens, 'relation'), share(tokens, 'upos')];
    return [`${name} (${some.length})`, String(tokens.length), ...shares];
  });
}
