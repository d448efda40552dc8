import { type XbarError, inputError, warning } from '../../text/errors.js';
import type { Line, Span } from '../../text/source.js';
import type { Warn } from '../reading.js';

/** Some lines as one text, whose offsets can be turned back into places. */
export class Passage {
  readonly text: string;

  /** It runs from `start` in the first line to `end` in the last. */
  constructor(
    private readonly lines: readonly Line[],
    private readonly start: number,
    end: number,
    private readonly onWarning: Warn,
  ) {
    const texts = lines.map(({ text }, index) => (index === lines.length - 1 ? text.slice(0, end) : text));
    this.text = texts.join('\n').slice(start);
  }

  spanAt(offset: number, length = 1): Span {
    let [start, index] = [offset + this.start, 0];
    for (; index < this.lines.length - 1 && start > (this.lines[index] as Line).text.length; index++)
      start -= (this.lines[index] as Line).text.length + 1;
    const line = this.lines[index] as Line;
    return { line, start, end: Math.min(start + length, line.text.length) };
  }

  error(message: string, hint: string, offset: number, length?: number): XbarError {
    return inputError(message, hint, this.spanAt(offset, length));
  }

  warn(message: string, hint: string, offset: number, length?: number): void {
    this.onWarning(warning(message, hint, this.spanAt(offset, length)));
  }
}
