import type { LocatedSentence } from '../../formats/reading.js';

/** The input of a run, read no further ahead than the program asks. */
export class Sentences {
  private source: Iterator<LocatedSentence>;
  private readonly held = new Map<number, LocatedSentence>();
  private count = 0;

  constructor(sentences: Iterable<LocatedSentence>) {
    this.source = sentences[Symbol.iterator]();
  }

  /** Goes on with other sentences, the first of which has this id. */
  continueWith(sentences: Iterable<LocatedSentence>, firstId: number): void {
    this.source = sentences[Symbol.iterator]();
    this.count = firstId - 1;
    this.held.clear();
  }

  /** Lets the input go, and with it any open file. */
  close(): void {
    this.source.return?.();
  }

  get(id: number): LocatedSentence | undefined {
    while (this.count < id) {
      const next = this.source.next();
      if (next.done) break;
      this.held.set(++this.count, next.value);
    }
    return this.held.get(id);
  }

  put(id: number, sentence: LocatedSentence): void {
    this.held.set(id, sentence);
  }

  forget(id: number): void {
    this.held.delete(id);
  }
}
