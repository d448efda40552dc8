// A target lexicon: the forms of each sememe, from the entries of .lexicon files and from a column of the tables.
import { inputError } from '../../../text/errors.js';
import type { Source } from '../../../text/source.js';
import { didYouMean } from '../../../text/wording.js';
import { type DataLine, dataLinesOf, definitionOf, textsOf } from './data-lines.js';
import { Inflection, type Paradigm } from './inflection.js';
import type { Token } from '../statements/read-statement.js';

export interface Lexeme {
  readonly features: readonly string[];
  readonly paradigm: Paradigm;
  /** Words that stand apart from the form: the `tail` of an idiom, a separable `prefix`, a governed `prep`. */
  readonly pieces: ReadonlyMap<string, readonly string[]>;
}

export const isNumber = (text: string): boolean => /^\d+$/.test(text);
export const wordsOf = (form: string): string[] => (form === '-' ? [''] : form.split('_'));

/** NAME:WORDS is a piece. It gives the features NAME and NAME:WORDS. */
function lexemeOf(marks: readonly string[], paradigm: Paradigm, tail: readonly string[]): Lexeme {
  const pieces = new Map([['tail', tail]]);
  const features = marks.flatMap((mark) => {
    const [name = '', words] = mark.split(':');
    if (words === undefined) return [mark.toLowerCase()];
    pieces.set(name.toLowerCase(), wordsOf(words));
    return [name.toLowerCase(), mark.toLowerCase()];
  });
  return { features, paradigm, pieces };
}

/** The files of one language. A later entry replaces an earlier one, and may use its patterns. */
export class Lexicon {
  readonly inflection: Inflection;
  /** The features that a cell may have: those that something looks at. */
  knownFeatures: ReadonlySet<string> = new Set();
  /** A cell is inflected when it is first needed. */
  private readonly entries = new Map<string, Lexeme | (() => Lexeme)>();

  constructor(private readonly language: string) {
    this.inflection = new Inflection(language);
  }

  get sememes(): Iterable<string> {
    return this.entries.keys();
  }

  has(sememe: string): boolean {
    return this.entries.has(sememe);
  }

  /** A number in digits stands for itself. */
  get(sememe: string): Lexeme | undefined {
    const entry = this.entries.get(sememe);
    if (typeof entry !== 'function') return entry ?? (isNumber(sememe) ? lexemeOf([], [['*', sememe]], []) : entry);
    const lexeme = entry();
    this.entries.set(sememe, lexeme);
    return lexeme;
  }

  read(source: Source): void {
    this.inflection.beginFile();
    for (const data of dataLinesOf(source))
      if (!this.inflection.declare(data)) this.entries.set(data.first.text.toLowerCase(), this.ofLine(data));
  }

  addCell(sememe: string, wordClass: string, cell: Token): void {
    this.entries.set(sememe, () => this.ofCell(wordClass, cell));
  }

  /** A language that does not tell a sense apart says it with the word for a more general one. */
  fallBack(sememe: string, general: string): void {
    const entry = this.entries.get(general);
    if (entry && !this.has(sememe)) this.entries.set(sememe, entry);
  }

  private ofLine(data: DataLine): Lexeme {
    const [forms, tail] = definitionOf(data, 'boy m = niño:s');
    return lexemeOf(textsOf(data.left), this.inflection.paradigm(forms, data), textsOf(tail));
  }

  /** PREFIX|WORD/PART/PART FEATURES (TAIL) */
  private ofCell(wordClass: string, cell: Token): Lexeme {
    const text = cell.text.replace(/[’ʼ]/g, "'").replace(/\s*([/|:])\s*/g, '$1');
    const [bracketed = '', tail = ''] = /\((.*)\)/.exec(text) ?? [];
    const [head = '', ...marks] = text.replace(bracketed, ' ').trim().split(/\s+/);
    if (!/^([^|]+\|)?[^|,;():]+$/.test(head))
      throw inputError('this cell does not begin with one word', 'Write it as: Haus/Häuser n', cell);
    const known = this.knownFeatures;
    const stranger = marks.map((mark) => mark.split(':')[0] ?? '').find((name) => !known.has(name.toLowerCase()));
    if (stranger !== undefined)
      throw inputError(
        `no ${this.language} rule knows the feature ${stranger}`,
        [didYouMean(stranger, known), 'If it is part of the word, join the words with _.'].join(' ').trim(),
        cell,
      );
    const [word = '', prefix] = head.split('|').reverse();
    const features = marks.map((mark) => mark.toLowerCase());
    const paradigm = this.inflection.inflected(wordClass, { parts: word.split('/'), features, at: cell });
    return lexemeOf(prefix ? [...marks, `prefix:${prefix}`] : marks, paradigm, tail.split(/\s+/).filter(Boolean));
  }
}
