import { limitsWith } from '../../text/limits.js';
import { Passage } from '../square/passage.js';
import { lacksMarkup, readTyped } from '../square/read.js';
import { type Constituent, type Notation, bracketsOf } from './constituent.js';
import { withBracketWordsHidden } from './variants.js';

const troublesome = /[\s()[\]\\]/;
const wideSpaces = /^[^\S\t-\r ]+$/;

function escaped(token: string, notation: Notation): string {
  if (notation === 'square') return token.replace(/[[\]\\]/g, '\\$&');
  return token.replaceAll('(', '-LRB-').replaceAll(')', '-RRB-');
}

function labelToken({ label, children }: Constituent, notation: Notation): string {
  // The first word of an unlabelled bracket would read back as its label.
  if (label === '') return typeof children[0] === 'string' ? 'X' : '';
  return troublesome.test(label) ? escaped(label.replace(/\s/g, '_'), notation) : label;
}

function wordToken(word: string, alone: boolean, notation: Notation): string {
  if (!troublesome.test(word)) return word === '' ? '_' : word;
  if (alone && wideSpaces.test(word)) return word;
  // Only the spaces that the reader would split at or trim need to change.
  return escaped(word.replace(/[\t-\r ]|^\s|\s$/g, '_'), notation);
}

const asItIs = (token: string): string => token;
const quoted = (token: string): string => (token.trim() === '' ? token : `"${token.replace(/"|^-(?="|$)/g, '\\$&')}"`);
const quotedWord = (token: string): string =>
  /^[\p{L}\p{N}]+$/u.test(token) && !/[ᵢⱼₖ]/.test(token) ? token : quoted(token);

function textOf(tree: Constituent, notation: Notation, label = asItIs, word = asItIs): string {
  const [open, close] = bracketsOf[notation];
  let text = '';
  const waiting: (Constituent | string)[] = [tree];
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    if (typeof next === 'string') {
      text += next;
      continue;
    }
    text += open + label(labelToken(next, notation));
    waiting.push(close);
    const alone = next.children.length === 1;
    for (const child of next.children.toReversed()) {
      waiting.push(typeof child === 'string' ? word(wordToken(child, alone, notation)) : child, ' ');
    }
  }
  return text;
}

const noLimits = limitsWith({ treeSize: 10_000_000, treeDepth: 1_000_000 });

function readsBack(text: string, plain = text): boolean {
  const passage = new Passage([{ file: '', number: 1, text }], 0, text.length, () => undefined);
  try {
    return textOf(readTyped(passage, noLimits).readings[0], 'square') === plain;
  } catch {
    return false;
  }
}

/**
 * A tree on one line. Every label and word reads back as one token, whatever it holds: in square brackets they are
 * quoted if any would be taken for markup.
 */
export function bracketsText(tree: Constituent, notation: Notation = 'round'): string {
  const text = textOf(tree, notation);
  // `(-LRB- ())` would have a bracket for its word.
  if (notation === 'round') return withBracketWordsHidden(text) === text ? text : text.replaceAll('()', '( )');
  if (lacksMarkup(text) || readsBack(text)) return text;
  const withQuotedWords = textOf(tree, notation, asItIs, quotedWord);
  return readsBack(withQuotedWords, text) ? withQuotedWords : textOf(tree, notation, quoted, quotedWord);
}
