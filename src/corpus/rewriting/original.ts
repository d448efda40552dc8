// A file's text exactly as it is, held until it is known what changes in it.
import type { Extent } from '../../formats/reading.js';
import { type Span, cleanLine } from '../../text/source.js';

/** Whole lines, with their ends. `after` is `before` where nothing changed. */
export interface Passage {
  readonly before: string;
  readonly after: string;
}

interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const lineEnds = /\r\n?|\n/g;

/** Readers get a line with its accents composed and no byte order mark, so their offsets may differ from the file's. */
function exactOffset(exact: string, { line }: Span, offset: number): number {
  if (exact.length === line.text.length) return offset;
  let [low, high] = [0, exact.length];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (cleanLine(exact.slice(0, middle)).length <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

export class Original {
  /** The line end that the file uses. */
  lineEnd = '\n';
  private text = '';
  private firstLine = 1;
  /** Where each line starts, as far as that has been needed. */
  private starts = [0];
  private replacements: Replacement[] = [];

  add(text: string): void {
    this.text += text;
  }

  /** The text of a sentence, what stands before it on its first line, and a way to replace it. */
  at({ first, last }: Extent): { text: string; lead: string; replace(text: string): void; remove(): void } {
    const [start, end] = [this.offsetOf(first, first.start), this.offsetOf(last, last.end)];
    return {
      text: this.text.slice(start, end),
      lead: this.text.slice(this.startOf(first.line.number), start),
      replace: (text) => void this.replacements.push({ start, end, text }),
      remove: () => {
        const [from, to] = [this.startOf(first.line.number), this.startOf(last.line.number + 1)];
        const isAlone = /^[\t ]*$/.test(this.text.slice(from, start)) && this.text.slice(end, to).trim() === '';
        this.replacements.push(isAlone ? { start: from, end: to, text: '' } : { start, end, text: '' });
      },
    };
  }

  /** Lets go of the lines above this one. Without a number, of all that is left. */
  release(line = Infinity): Passage | undefined {
    const end = this.startOf(line);
    if (end === 0 || (this.replacements.at(-1)?.end ?? 0) > end) return undefined;
    const before = this.text.slice(0, end);
    let [after, from] = ['', 0];
    for (const replacement of this.replacements) {
      after += before.slice(from, replacement.start) + replacement.text;
      from = replacement.end;
    }
    [this.text, this.firstLine, this.starts, this.replacements] = [this.text.slice(end), line, [0], []];
    return { before, after: after + before.slice(from) };
  }

  private startOf(line: number): number {
    const { starts, text } = this;
    while (starts.length <= line - this.firstLine) {
      lineEnds.lastIndex = starts.at(-1) as number;
      const found = lineEnds.exec(text);
      if (!found) return text.length;
      // A return at the very end may yet be followed by a line feed.
      if (found[0] !== '\r' || lineEnds.lastIndex < text.length) this.lineEnd = found[0];
      starts.push(lineEnds.lastIndex);
    }
    return starts[line - this.firstLine] as number;
  }

  private offsetOf(span: Span, offset: number): number {
    const [start, next] = [this.startOf(span.line.number), this.startOf(span.line.number + 1)];
    const end = next - (/\r?\n$|\r$/.exec(this.text.slice(Math.max(start, next - 2), next))?.[0].length ?? 0);
    return start + exactOffset(this.text.slice(start, end), span, offset);
  }
}

export function withEnds(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}
