// The comment blocks above a tree in CorpusSearch's output: its text, and its results.
import { type FlatTree, NO_PLACE } from '../../../formats/flat/tree.js';
import type { Result } from '../results.js';
import { isLeaf } from '../token.js';

const punctuation = new Set(',;:.?!');

const isSpoken = (label: string, word: string): boolean =>
  word[0] !== '*' &&
  (word !== '0' || label === 'NUM') &&
  !word.startsWith('RMV') &&
  label !== 'LB' &&
  label !== 'CODE' &&
  !label.startsWith('CODING') &&
  !label.startsWith('COMMENT');

/** The words of a token, with quotes and punctuation set close. */
export function urTextOf(token: FlatTree, margin: number): string {
  let [text, length, isInQuote, hasJustOpened] = ['\n/~*\n', 0, false, false];
  const isDeep = token.labels.includes(token.table.numberOf('ORTHO', false));
  for (let place = 1; place < token.size; place++) {
    const label = token.textAt(place);
    if (label === 'METADATA') place = token.lasts[place] as number;
    if (!isLeaf(token, place)) continue;
    const word = token.textAt(++place);
    if (label === 'ID') text += `\n(${word})`;
    if (isDeep ? label !== 'ORTHO' : label === 'ID' || !isSpoken(label, word)) continue;
    let isClose = word.length === 1 && punctuation.has(word);
    if (!isClose) {
      if (length + word.length + 1 > margin) [text, length] = [`${text}\n`, 0];
      const isQuote = word === '"' || word === "'";
      if (hasJustOpened) [isClose, hasJustOpened, isInQuote] = [true, false, true];
      else if (isQuote && isInQuote) [isClose, isInQuote] = [true, false];
      else [isClose, hasJustOpened] = [length === 0, isQuote];
    }
    text += isClose ? word : ` ${word}`;
    length += word.length + Number(!isClose);
  }
  return `${text}\n*~/\n`;
}

/** Of two results that are alike, the later is printed. */
export function resultsText(token: FlatTree, results: readonly Result[], margin: number): string {
  const keys = results.map(({ boundary, nodes }) => (results.length > 1 ? `${boundary} ${nodes.join()}` : ''));
  const lastOf = new Map(keys.map((key, index) => [key, index]));
  let text = '/*\n';
  for (const [index, { boundary, nodes }] of results.entries()) {
    if (lastOf.get(keys[index] as string) !== index) continue;
    const head = boundary === NO_PLACE ? '-3 NULL:  ' : `${boundary} ${token.textAt(boundary)}:  `;
    let [length, separator] = [head.length, ''];
    text += head;
    for (const place of new Set(nodes)) {
      if (place === NO_PLACE) continue;
      const item = `${separator}${place} ${token.textAt(place)}`;
      length += item.length;
      if (length > margin) [text, length] = [`${text}\n`, 0];
      [text, separator] = [text + item, ', '];
    }
    text += '\n';
  }
  return `${text}*/\n`;
}
