// The text of a script's lines without their comments, and the way back from it to places in the file.
import { XbarError, locationOf } from '../../text/errors.js';
import type { Line, Span } from '../../text/source.js';

export const commentIn = ({ text }: Line): number => text.search(/(?<!\\)%/);

/** Lines run together as Tsurgeon does it, with nothing between them, and with `%` for each `\%`. */
export class Stretch {
  text = '';
  private readonly origins: { readonly line: Line; readonly offset: number }[] = [];

  constructor(private readonly lines: readonly Line[]) {
    for (const line of lines) {
      const comment = commentIn(line);
      for (let offset = 0; offset < (comment < 0 ? line.text.length : comment); offset++) {
        if (line.text.startsWith('\\%', offset)) continue;
        this.text += line.text.charAt(offset);
        this.origins.push({ line, offset });
      }
    }
  }

  /** The place in the file of some of the text, as far as it is on one line. */
  span(start: number, end: number): Span {
    const first = this.origins[start];
    const { line, offset } = first ?? this.origins.at(-1) ?? { line: this.lines[0] as Line, offset: -1 };
    if (!first) return { line, start: offset + 1, end: offset + 1 };
    const last = this.origins.slice(start, end).findLast((origin) => origin.line === line);
    return { line, start: offset, end: last ? last.offset + 1 : offset };
  }

  /** Gives the text to another reader as one line, and moves its errors to where they are in the file. */
  readBy<Result>(read: (line: Line) => Result): Result {
    const { text } = this;
    try {
      return read({ ...(this.lines[0] as Line), text });
    } catch (error) {
      if (!(error instanceof XbarError) || error.location?.file !== this.lines[0]?.file || !error.location) throw error;
      const { column, length } = error.location;
      const offsetOf = (characters: number): number => [...text].slice(0, characters).join('').length;
      const at = this.span(offsetOf(column - 1), offsetOf(column - 1 + length));
      const hint = error.hint?.replace(/(?<=\bat )column (\d+)/, (_, number: string) => {
        const { line, column } = locationOf(this.span(offsetOf(Number(number) - 1), text.length));
        return `line ${line}, column ${column}`;
      });
      throw new XbarError(error.kind, error.message, hint, locationOf(at));
    }
  }
}
