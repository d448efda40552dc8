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

/** Splits text that arrives in pieces into lines, at LF, CRLF or CR. */
export function* linesOfChunks(file: string, chunks: Iterable<string>): Generator<Line> {
  let number = 0;
  let unfinished = '';
  let afterReturn = false;
  for (const chunk of chunks) {
    if (chunk === '') continue;
    const text = afterReturn && chunk.startsWith('\n') ? chunk.slice(1) : chunk;
    const parts = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
    afterReturn = chunk.endsWith('\r');
    const last = parts.pop() ?? '';
    for (const part of parts) {
      yield { file, number: ++number, text: cleanLine(unfinished + part) };
      unfinished = '';
    }
    unfinished += last;
  }
  if (unfinished !== '' || number === 0) yield { file, number: number + 1, text: cleanLine(unfinished) };
}

export function linesOf(source: Source): Generator<Line> {
  return linesOfChunks(source.name, [source.text]);
}

/** In lower case, without the dot. */
export function extensionOf(fileName: string): string {
  return /\.([^./\\]+)$/.exec(fileName)?.[1]?.toLowerCase() ?? '';
}
