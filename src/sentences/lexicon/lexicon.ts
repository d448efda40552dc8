// The words of a rule set. An entry's features are put together only when its word is met, so that loading is quick.
import type { Diagnostic } from '../../text/errors.js';
import { sameFeature } from '../../tree/equality.js';
import type { Feature } from '../../tree/tree.js';
import { type Shape, guessedEntries, guessedNames } from './guessing.js';
import { type Entry, Lexemes } from './lexemes.js';

export function featuresOf({ lexeme, inflected }: Entry): Feature[] {
  return [...lexeme.features, ...inflected, { name: 'lemma', value: lexeme.lemma }];
}

export function withPlainApostrophes(text: string): string {
  return text.replace(/[’‘ʼ′]/g, "'");
}

/** What a `weight` block says of a word. */
export interface Weight {
  readonly name: string;
  readonly features: readonly Feature[];
  readonly weight: number;
}

export class Lexicon {
  /** The names of its nodes. */
  readonly names = new Set<string>();
  /** The lists of its headers and rows. */
  readonly features: (readonly Feature[])[] = [];
  readonly warnings: Diagnostic[] = [];
  readonly lexemes = new Lexemes();
  private readonly shapes: Shape[] = [];

  /** By word, in lower case. Those of `*` are for every word. */
  private readonly weights = new Map<string, Weight[]>();

  addWeight(word: string, weight: Weight): void {
    const key = word.toLowerCase();
    if (!this.weights.get(key)?.push(weight)) this.weights.set(key, [weight]);
  }

  weightOf(entry: Entry): number {
    const has = (wanted: Feature): boolean => featuresOf(entry).some((feature) => sameFeature(feature, wanted));
    return [...(this.weights.get(entry.word.toLowerCase()) ?? []), ...(this.weights.get('*') ?? [])]
      .filter(({ name, features }) => name === entry.lexeme.name && features.every(has))
      .reduce((sum, { weight }) => sum + weight, 0);
  }

  addShape(shape: Shape): void {
    this.shapes.push(shape);
    this.names.add(shape.name);
  }

  /** What a word that has no entry may be. Nothing, unless the lexicon has `guess` blocks. */
  guessesFor(typed: string, isFirst: boolean): Entry[] {
    const isLemma = (name: string, lemma: string): boolean =>
      this.entriesFor(lemma, false).some(({ lexeme }) => lexeme.name === name && lexeme.lemma === lemma);
    return guessedEntries(typed, isFirst, this.shapes, isLemma);
  }

  /** What a word that has entries may be besides, by its capital. */
  namesFor(typed: string): Entry[] {
    return guessedNames(typed, this.entriesFor(typed, false), this.shapes);
  }

  /** Whether it is an entry or a word of one, in any case. */
  knows(word: string): boolean {
    return (
      this.lexemes.parts.has(this.lexemes.spellings.respelt(word).toLowerCase()) ||
      this.entriesFor(word, false).length > 0
    );
  }

  /** The entries as typed, with those in lower case for a sentence's first word; failing that, those in any case. */
  entriesFor(typed: string, isFirst: boolean): readonly Entry[] {
    const { spellings } = this.lexemes;
    if (!spellings.isEmpty)
      return this.lexemes.entries(spellings.respelt(typed)).map((entry) => ({ ...entry, word: typed }));
    const lower = typed.toLowerCase();
    const all = this.lexemes.entries(typed);
    const takesLower = isFirst || !all.some(({ word }) => word === typed);
    const fitting = all.filter(({ word }) => word === typed || (takesLower && word === lower));
    // Turkish pairs I with ı, and İ with i.
    if (all.length === 0 && /[Iİ]/.test(typed)) return this.entriesFor(typed.toLocaleLowerCase('tr'), isFirst);
    return fitting.length > 0 ? fitting : all;
  }
}
