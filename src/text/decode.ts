// Bytes to lines. UTF-8 and UTF-16 are recognised; any other encoding must be named, because a guess could misread.
import { inputError } from './errors.js';
import { ChunkLines, type Line, type Lines } from './source.js';

const REPLACEMENT = '\ufffd';

/** Throws unless `label` names an encoding. */
export function checkEncoding(label: string): string {
  try {
    return new TextDecoder(label.replace(/^(?:cp|win(?:dows)?)-?(125\d)$/i, 'windows-$1')).encoding;
  } catch {
    throw inputError(`${label} is not a known encoding`, 'Try windows-1253 or iso-8859-7 for Greek, or windows-1252.');
  }
}

function utf16Of(start: Uint8Array): string | undefined {
  if (start[0] === 0xff && start[1] === 0xfe) return 'utf-16le';
  if (start[0] === 0xfe && start[1] === 0xff) return 'utf-16be';
  // Without a byte order mark, the zero half of each bracket and space gives UTF-16 away.
  const sample = start.subarray(0, 1024);
  const [even = 0, odd = 0] = [0, 1].map(
    (side) => sample.filter((byte, index) => byte === 0 && index % 2 === side).length,
  );
  if (Math.abs(even - odd) * 8 <= sample.length) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function encodingHint(bytes: Uint8Array): string {
  const high = bytes.filter((byte) => byte >= 0xb6);
  const inRuns = bytes.filter((byte, index) => byte >= 0xb6 && (bytes[index + 1] ?? 0) >= 0xb6);
  // Greek words are runs of high bytes, whereas accented Latin letters mostly stand alone.
  if (high.length === 0 || inRuns.length * 3 < high.length)
    return 'Save it as UTF-8, or give its encoding: --encoding windows-1252, or windows-1253 or iso-8859-7 for Greek.';
  // Of the letters, the two Greek encodings differ only in Ά.
  const startsWord = (code: number): boolean =>
    bytes.some((byte, index) => byte === code && (bytes[index - 1] ?? 0) < 0xb6 && (bytes[index + 1] ?? 0) > 0xb6);
  const [windows, iso] = [startsWord(0xa2), startsWord(0xb6)];
  return windows === iso
    ? 'It looks like Greek: give --encoding windows-1253, or --encoding iso-8859-7 for a file from Unix.'
    : `It looks like Greek: give --encoding ${windows ? 'windows-1253' : 'iso-8859-7'}.`;
}

/** Is given each piece of text exactly as it was, with its line ends and its byte order mark. */
export type TextWatcher = (text: string, encoding: string) => void;

/** Refuses the first line that holds what could not be decoded. */
class DecodedLines extends ChunkLines {
  constructor(
    file: string,
    texts: Iterable<string>,
    private readonly fault: { bytes?: Uint8Array },
    private readonly fallback: string | undefined,
  ) {
    super(file, texts);
  }

  override next(): IteratorResult<Line, undefined> {
    const next = super.next();
    const { fault, fallback } = this;
    const start = fault.bytes && next.value ? next.value.text.indexOf(REPLACEMENT) : -1;
    if (!fault.bytes || !next.value || start < 0) return next;
    this.return();
    const message = `this file is not ${fallback === undefined ? 'UTF-8' : `UTF-8 or ${fallback}`} text`;
    throw inputError(message, encodingHint(fault.bytes), { line: next.value, start, end: start + 1 });
  }

  override ahead(): ChunkLines | undefined {
    return this.fault.bytes ? undefined : this;
  }
}

/** `fallback` is the encoding of a file that is not Unicode, so that one folder may hold both kinds. */
export function decodeLines(file: string, chunks: Iterable<Uint8Array>, fallback?: string, watch?: TextWatcher): Lines {
  const fault: { bytes?: Uint8Array } = {};

  function* texts(): Generator<string> {
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    let onlyAscii = true;
    for (const chunk of chunks) {
      decoder ??= new TextDecoder(utf16Of(chunk) ?? 'utf-8', { fatal: true, ignoreBOM: true });
      let text: string;
      try {
        text = decoder.decode(chunk, { stream: true });
      } catch {
        const switches: boolean = fallback !== undefined && onlyAscii && decoder.encoding === 'utf-8';
        decoder = new TextDecoder(switches ? fallback : decoder.encoding);
        fault.bytes = chunk;
        text = decoder.decode(chunk, { stream: true });
      }
      onlyAscii &&= text.length === chunk.length;
      watch?.(text, decoder.encoding);
      yield text;
    }
    try {
      yield decoder?.decode() ?? '';
    } catch {
      fault.bytes = new Uint8Array();
      yield REPLACEMENT;
    }
  }

  return new DecodedLines(file, texts(), fault, fallback);
}
