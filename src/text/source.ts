/** A named text: a rule file or a file of trees. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

/** One line of a file, without its line end. Readers take lines, so that a corpus need not fit in memory. */
export interface Line {
  readonly file: string;
  /** Counts from 1. */
  readonly number: number;
  readonly text: string;
}

/** A stretch of one line, as offsets into its text. */
export interface Span {
  readonly line: Line;
  readonly start: number;
  readonly end: number;
}

// With nothing else in the pattern, text that is all Latin-1 is not even scanned.
const beyondLatin = /[\u0300-\uffff]/;
// Normalising would swap a CJK compatibility ideograph for another character, and so change a word.
const normalisable = /[^\uf900-\ufaff\u{2f800}-\u{2fa1f}]+/gu;

/** Composes accents, so that a word is one name however it was typed. */
export function composeAccents(text: string): string {
  return text.replace(normalisable, (run) => run.normalize('NFC'));
}

/** A line as readers get it. */
export function cleanLine(text: string): string {
  // Joined files have a byte order mark in the middle, and DOS editors ended a file with Ctrl-Z.
  return beyondLatin.test(text) || text.endsWith('\x1a') ? composeAccents(text.replace(/\ufeff|\cZ$/g, '')) : text;
}

/** Lines, whose text may be open to a reader that is quicker without them. */
export interface Lines extends IterableIterator<Line, undefined> {
  /** Nothing where each line has to be seen on its way. */
  ahead?(): ChunkLines | undefined;
}

/** Splits text that arrives in pieces into lines, at LF, CRLF or CR. */
export class ChunkLines implements Lines {
  /** The piece at hand, with LF for every line end, and where in it the next line starts. */
  text = '';
  offset = 0;
  /** How many lines have been given or passed. */
  count = 0;
  private needsCleaning = false;
  private isAfterReturn = false;
  private readonly chunks: Iterator<string>;

  constructor(
    readonly file: string,
    chunks: Iterable<string>,
  ) {
    this.chunks = chunks[Symbol.iterator]();
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<Line, undefined> {
    let unfinished = '';
    do {
      const { text, offset } = this;
      const end = text.indexOf('\n', offset);
      if (end >= 0) {
        this.offset = end + 1;
        const line = unfinished + text.slice(offset, end);
        return { done: false, value: this.line(this.needsCleaning || unfinished !== '' ? cleanLine(line) : line) };
      }
      unfinished += text.slice(offset);
    } while (this.takeChunk());
    return unfinished !== '' || this.count === 0
      ? { done: false, value: this.line(cleanLine(unfinished)) }
      : { done: true, value: undefined };
  }

  /** Closes the file that the pieces come from. */
  return(): IteratorResult<Line, undefined> {
    this.chunks.return?.();
    [this.text, this.offset] = ['', 0];
    return { done: true, value: undefined };
  }

  ahead(): ChunkLines | undefined {
    return this;
  }

  /** The line of the piece at hand that has this number and these ends. */
  lineAt(number: number, start: number, end: number): Line {
    const text = this.text.slice(start, end);
    return { file: this.file, number, text: this.needsCleaning ? cleanLine(text) : text };
  }

  private line(text: string): Line {
    return { file: this.file, number: ++this.count, text };
  }

  private takeChunk(): boolean {
    [this.text, this.offset] = ['', 0];
    const next = this.chunks.next();
    if (next.done || next.value === '') return !next.done;
    const chunk = this.isAfterReturn && next.value.startsWith('\n') ? next.value.slice(1) : next.value;
    this.isAfterReturn = chunk.endsWith('\r');
    this.text = chunk.includes('\r') ? chunk.replace(/\r\n?/g, '\n') : chunk;
    this.needsCleaning = beyondLatin.test(chunk) || chunk.includes('\x1a');
    return true;
  }
}

export function linesOf(source: Source): Lines {
  return new ChunkLines(source.name, [source.text]);
}

/** In lower case, without the dot. */
export function extensionOf(fileName: string): string {
  return /\.([^./\\]+)$/.exec(fileName)?.[1]?.toLowerCase() ?? '';
}
