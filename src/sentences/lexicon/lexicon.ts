// The words of a rule set. An entry's features are put together only when its word is met, so that loading is quick.
import { sameFeature } from '../../tree/equality.js';
import type { Feature } from '../../tree/tree.js';
import { type Shape, guessedEntries } from './guessing.js';

/** One lemma of one `words` group. */
export interface Lexeme {
  /** The name of its node. */
  readonly name: string;
  readonly lemma: string;
  /** Its group's, and those that `add` gave it. */
  features: readonly Feature[];
}

export interface Entry {
  /** With a space between the words of a multiword entry. */
  readonly word: string;
  readonly lexeme: Lexeme;
  /** The features of its row in the inflection. */
  readonly inflected: readonly Feature[];
}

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
  /** The most words that one entry has. */
  longest = 1;
  private readonly byLowerCase = new Map<string, Entry[]>();
  private readonly partsOfEntries = new Set<string>();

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

  add(entry: Entry): void {
    const key = entry.word.toLowerCase();
    const others = this.byLowerCase.get(key);
    this.names.add(entry.lexeme.name);
    if (others) return void others.push(entry);
    this.byLowerCase.set(key, [entry]);
    if (!key.includes(' ')) return;
    const parts = key.split(' ');
    for (const part of parts) this.partsOfEntries.add(part);
    this.longest = Math.max(this.longest, parts.length);
  }

  /** Whether it is an entry or a word of one, in any case. */
  knows(word: string): boolean {
    const key = word.toLowerCase();
    return this.byLowerCase.has(key) || this.partsOfEntries.has(key);
  }

  /** The entries as typed, with those in lower case for a sentence's first word; failing that, those in any case. */
  entriesFor(typed: string, isFirst: boolean): readonly Entry[] {
    const lower = typed.toLowerCase();
    const all = this.byLowerCase.get(lower) ?? [];
    const takesLower = isFirst || !all.some(({ word }) => word === typed);
    const fitting = all.filter(({ word }) => word === typed || (takesLower && word === lower));
    return fitting.length > 0 ? fitting : all;
  }

  *words(): Generator<string> {
    for (const entries of this.byLowerCase.values()) for (const { word } of entries) yield word;
  }
}
