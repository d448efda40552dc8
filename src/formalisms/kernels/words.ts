// Splits a sentence into words.
import type { Line, Span } from '../../text/source.js';
import { keyOf } from './notation.js';

export interface Word {
  readonly text: string;
  readonly at: Span;
}

export interface Vocabulary {
  /** Whether the word has an entry, or a string names it. */
  knows(word: string): boolean;
  /** Whether it is for running text, with its numbers, abbreviations, addresses and single quotation marks. */
  readonly guesses: boolean;
}

const letter = String.raw`[\p{L}\p{M}\p{N}]`;
const plain = String.raw`${letter}+(?:['-]${letter}+)*(?:(?<=s)')?|\S`;
const plainPattern = new RegExp(plain, 'giu');
// In turn: an address; 1,000.5 or 3:30; U.S.; example.com or AT&T; what may be an abbreviation; an ellipsis or a dash.
const widePattern = new RegExp(
  [
    String.raw`https?://[^\s()<>]*[\p{L}\p{N}/]`,
    String.raw`\d+(?:(?:[.:/–]|,(?=\d{3}(?!\d)))\d+)+${letter}*(?:-${letter}+)*`,
    String.raw`(?:\p{L}{1,2}\.){2,}(?!${letter})|(?:\p{Lu}\.)+\p{Lu}(?!${letter})`,
    String.raw`${letter}{2,}(?:\.\p{Ll}{2,3})+(?!${letter})|\p{Lu}+&\p{Lu}+`,
    String.raw`\p{L}+\.(?!\.)`,
    String.raw`\.{2,}|-{2,}`,
    plain,
  ].join('|'),
  'gu',
);
const clitic = /^(.+?)(n't|'s|'re|'ve|'ll|'d|'m|')$/i;

/** Quotation marks become spaces, and apostrophes stay. */
function unquoted(typed: string, { guesses }: Vocabulary): string {
  const text = typed.replace(/[’‘ʼ]/g, "'").replace(/["“”„«»\u200b-\u200d\ufeff]/g, ' ');
  if (!guesses) return text;
  return text
    .replace(/``|''/g, '  ')
    .replace(/(?<![\p{L}\p{M}\p{N}])'(?!s\b)(?=\S)(.+?)'(?![\p{L}\p{N}])/gu, ' $1 ')
    .replace(/(?<![\p{L}\p{M}\p{N}.])'(?!(?:s|re|ve|ll|d|m)\b)|(?<![sS])'(?![\p{L}\p{N}])/gu, ' ');
}

export function wordsOf(line: Line, vocabulary: Vocabulary): Word[] {
  const word = (text: string, start: number, length = text.length): Word => ({
    text,
    at: { line, start, end: start + length },
  });
  const split = (text: string, start: number): Word[] => {
    if (vocabulary.knows(text)) return [word(text, start)];
    if (/^\.{2,}$/.test(text)) return [word('…', start, text.length)];
    if (/^-{2,}$/.test(text)) return [word('—', start, text.length)];
    // An initial keeps its full stop, unless that also ends the sentence.
    const isInitial = /^(?!I)\p{Lu}\.$/u.test(text) && /\S/.test(line.text.slice(start + 2));
    if (/^\p{L}+\.$/u.test(text) && !isInitial)
      return [word(text.slice(0, -1), start), word('.', start + text.length - 1)];
    const [, stem, ending] = clitic.exec(text) ?? [];
    const isDecade = vocabulary.guesses && /^\d+0's$/.test(text);
    if (!stem || !ending || isDecade) return [word(text, start)];
    const second = { "n't": 'not', "'": "'s" }[keyOf(ending)] ?? keyOf(ending);
    if (!/^(?:not|'s)$/.test(second) && !vocabulary.knows(second)) return [word(text, start)];
    return [...split(stem, start), word(second, start + stem.length, ending.length)];
  };
  const words: Word[] = [];
  const pattern = vocabulary.guesses ? widePattern : plainPattern;
  for (const { 0: text, index } of unquoted(line.text, vocabulary).matchAll(pattern)) {
    const last = words.at(-1);
    // The pattern parts "U.S.'s" before the apostrophe and after it.
    if (text === 's' && last?.text === "'" && last.at.end === index) words.splice(-1, 1, word("'s", index - 1));
    else words.push(...split(text, index));
  }
  while (/^[.!?…]$/.test(words.at(-1)?.text ?? '')) words.pop();
  return words;
}
