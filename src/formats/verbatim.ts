// The text of each sentence, as its file has it.
import type { Line } from '../text/source.js';
import type { Extent } from './reading.js';

/** Stands between a file and its reader, and holds the lines from the last sentence on. */
export class HeldLines implements Iterable<Line> {
  private held: Line[] = [];

  constructor(private readonly lines: Iterable<Line>) {}

  *[Symbol.iterator](): Generator<Line> {
    for (const line of this.lines) {
      this.held.push(line);
      yield line;
    }
  }

  /** Lets go of the lines above the extent, so sentences must be taken in order. */
  take({ first, last }: Extent): string {
    const top = this.held[0]?.number ?? 0;
    this.held.splice(0, first.line.number - top);
    const texts = this.held.slice(0, last.line.number - first.line.number + 1).map(({ text }) => text);
    texts.push((texts.pop() ?? '').slice(0, last.end));
    return texts.join('\n').slice(first.start);
  }
}
