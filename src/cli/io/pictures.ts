// The one loop that prints pictures.
import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { type FormatOptions, drawingOf } from '../../drawing/draw.js';
import type { Picture } from '../../drawing/picture.js';
import { fileError } from '../../node/files.js';
import { print } from './output.js';

const MOST_HELD = 1 << 20;
const CHUNK = 1 << 16;

/** Holds text until it can be printed: a little in memory, and the rest in a temporary file. */
class Spool {
  private held = '';
  private file: number | undefined;

  add(text: string): void {
    this.held += text;
    if (this.held.length < (this.file === undefined ? MOST_HELD : CHUNK)) return;
    try {
      writeFileSync((this.file ??= Spool.opened()), this.held);
    } catch (error) {
      throw fileError(`a temporary file in ${tmpdir()}`, 'write', error);
    }
    this.held = '';
  }

  *texts(): Generator<string> {
    if (this.file !== undefined) {
      const [buffer, decoder] = [Buffer.alloc(CHUNK), new StringDecoder()];
      for (let position = 0, length; (length = readSync(this.file, buffer, 0, CHUNK, position)) > 0; position += length)
        yield decoder.write(buffer.subarray(0, length));
      closeSync(this.file);
    }
    yield this.held;
  }

  /** The file loses its name at once, so that nothing is left however the command ends. */
  private static opened(): number {
    const folder = mkdtempSync(join(tmpdir(), 'xbar-'));
    const file = openSync(join(folder, 'drawing'), 'w+');
    rmSync(folder, { recursive: true, force: true });
    return file;
  }
}

export async function printPictures(pictures: Iterable<Picture>, options: FormatOptions): Promise<void> {
  // A terminal that does not know its size reports 0 columns.
  const width = options.width ?? (process.stdout.columns || undefined);
  const drawing = drawingOf(pictures, { ...options, width });
  let pieces = drawing.body;
  if (drawing.head) {
    const spool = new Spool();
    for (const piece of pieces) spool.add(piece);
    await print(drawing.head());
    pieces = spool.texts();
  }
  for (const piece of pieces) await print(piece);
}
