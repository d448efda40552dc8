// From a line of text to the list that a DCG is given.
import { stringList } from '../../engine/syntax/literals.js';
import { type List, type Term, atom, list, numberNamed } from '../../engine/term.js';
import type { Line } from '../../text/source.js';
import { type Word, wordsOf } from '../lexicon/lattice.js';
import { withPlainApostrophes } from '../lexicon/lexicon.js';
import type { Vocabulary } from './grammar.js';

/** One way to give a sentence to a grammar. */
export interface Spelling {
  readonly items: List;
  readonly texts: readonly string[];
  /** Whether each item is one character. */
  readonly isSpelt: boolean;
}

/** These may be left out. A sign such as `+` or a bracket may not. */
const punctuation = /^[.,;:!?"'“”‘’«»…—–¿¡[\]]+$/;
const MOST_JOINED = 4;

const wordTerm = (text: string): Term => numberNamed(text) ?? atom(text);
const folded = (text: string): string => withPlainApostrophes(text).toLowerCase();
const spellingOf = (texts: readonly string[], isSpelt = false): Spelling => ({
  items: list(texts.map(wordTerm)),
  texts,
  isSpelt,
});

export class Speller {
  private readonly byFolded = new Map<string, string>();

  constructor(private readonly vocabulary: Vocabulary) {
    for (const name of [...vocabulary.terminals, ...vocabulary.names])
      if (name === folded(name) || !this.byFolded.has(folded(name))) this.byFolded.set(folded(name), name);
  }

  knows(text: string): boolean {
    return (
      this.byFolded.has(folded(text)) ||
      numberNamed(text) !== undefined ||
      (/^[\p{P}\p{S}]$/u.test(text) && !punctuation.test(text))
    );
  }

  words(line: Line): Word[] {
    const words = wordsOf(line, this).flatMap((word) =>
      this.atSigns({ ...word, text: withPlainApostrophes(line.text.slice(word.start, word.end)) }),
    );
    // A word of the grammar may hold spaces: 'New York'.
    for (let start = 0; start < words.length; start++)
      for (let end = Math.min(words.length, start + MOST_JOINED); end > start + 1; end--) {
        const parts = words.slice(start, end);
        const text = parts.map((part) => part.text).join(' ');
        if (!this.byFolded.has(folded(text)) || parts.every((part) => this.knows(part.text))) continue;
        words.splice(start, parts.length, { ...(parts[0] as Word), text, end: (parts.at(-1) as Word).end });
        break;
      }
    return words;
  }

  /** To be tried in turn, until one has a reading. */
  spellings(line: Line, words: readonly Word[]): Spelling[] {
    const { takesCodes, terminals, names } = this.vocabulary;
    const typed = line.text.trim();
    if (takesCodes) {
      const texts = new Set([typed, typed.replace(/\s*[.?!]+$/, '')].flatMap((text) => [text, text.toLowerCase()]));
      return [...texts].map((text) => ({ items: stringList(text, 'codes'), texts: [...text], isSpelt: true }));
    }
    const known = words.map(({ text }) => (names.has(text) ? text : (this.byFolded.get(folded(text)) ?? text)));
    const first = words.findIndex(({ isPunctuation }) => !isPunctuation);
    const lowered = known.map((text, index) =>
      !names.has(text) || (index === first && names.has(folded(text))) ? folded(text) : text,
    );
    // A mark that the rules do not spell out may be known only to the program's own reader of sentences.
    const unmarked = (texts: string[]): string[] =>
      texts.filter((text) => !punctuation.test(text) || terminals.has(text));
    const all = [known, lowered, unmarked(known), unmarked(lowered)].map((texts) => spellingOf(texts));
    if (this.takesCharacters && [...typed].length > words.length) all.push(spellingOf([...typed], true));
    return [...new Map(all.map((each) => [JSON.stringify(each.texts), each])).values()];
  }

  /** The words that no sentence of the grammar can hold. */
  unknown(words: readonly Word[]): Word[] {
    const { isClosed, takesCodes, takesNumbers } = this.vocabulary;
    const isKnown = (text: string): boolean =>
      this.byFolded.has(folded(text)) ||
      (takesNumbers && numberNamed(text) !== undefined) ||
      (this.takesCharacters && [...text].every((character) => this.byFolded.has(folded(character))));
    return isClosed && !takesCodes ? words.filter(({ text }) => !isKnown(text)) : [];
  }

  private get takesCharacters(): boolean {
    const { terminals } = this.vocabulary;
    return terminals.size > 0 && [...terminals].every((word) => [...word].length === 1);
  }

  /** Parts `1+2` and `john's`, where the grammar has the sign as a word. */
  private atSigns(word: Word): Word[] {
    if (this.knows(word.text)) return [word];
    const parts = [...word.text.matchAll(/\d+\.\d+|[\p{L}\p{N}\p{M}_]+|./gu)];
    const isSign = (text: string): boolean => /^[^\p{L}\p{N}\p{M}_]$/u.test(text);
    if (
      !parts.every(([text]) => !isSign(text) || this.byFolded.has(text)) ||
      !parts.every(([text]) => this.knows(text) || text.length === 1)
    )
      return [word];
    return parts.map(({ 0: text, index }) => {
      const start = word.start + index;
      return { ...word, text, start, end: start + text.length, isPunctuation: isSign(text) };
    });
  }
}
