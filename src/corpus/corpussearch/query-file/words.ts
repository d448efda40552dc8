// CorpusSearch reads its query, definition and preference files as words between white space.
import { inputError } from '../../../text/errors.js';
import { type Source, type Span, linesOf } from '../../../text/source.js';

export interface Word extends Span {
  readonly text: string;
}

export const partOf = (word: Word, from: number, to = word.text.length): Word => ({
  line: word.line,
  start: word.start + from,
  end: word.start + to,
  text: word.text.slice(from, to),
});

/** A comment opens at the start of a word and closes at the end of one. Comments nest. */
export function wordsOf(source: Source): Word[] {
  const words: Word[] = [];
  const open: Word[] = [];
  for (const line of linesOf(source)) {
    for (const { 0: text, index } of line.text.matchAll(/[^\s\0- ]+/g)) {
      const word = { line, start: index, end: index + text.length, text };
      if (text.startsWith('//')) {
        if (open.length === 0 || !/\*\/(?:\s|$)/.test(line.text.slice(index))) break;
      } else if (text.startsWith('/*') && !text.endsWith('*/')) open.push(word);
      else if (text.startsWith('/*')) continue;
      else if (open.length === 0) words.push(word);
      else if (text.endsWith('*/')) open.pop();
    }
  }
  if (open[0])
    throw inputError('this comment is never closed', 'End it with */, and a space after that.', partOf(open[0], 0, 2));
  return words;
}
