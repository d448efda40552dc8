// The one loop that prints pictures.
import { StringDecoder } from 'node:string_decoder';
import { type FormatOptions, drawingOf } from '../../drawing/draw.js';
import type { Picture } from '../../drawing/picture.js';
import { Spool } from '../../node/spool.js';
import { print } from './output.js';

const MOST_HELD = 1 << 17;

/** A document's head is known last, so a long body waits on disk. */
function* headFirst(body: Iterable<string>, head: () => string): Generator<string> {
  const [spool, decoder] = [new Spool(), new StringDecoder()];
  let held = '';
  try {
    for (const piece of body) {
      if ((held += piece).length < MOST_HELD) continue;
      spool.add(Buffer.from(held));
      held = '';
    }
    yield head();
    for (const bytes of spool.between(0, spool.size)) yield decoder.write(bytes);
    yield held;
  } finally {
    spool.close();
  }
}

export async function printPictures(pictures: Iterable<Picture>, options: FormatOptions): Promise<void> {
  // A terminal that does not know its size reports 0 columns.
  const width = options.width ?? (process.stdout.columns || undefined);
  const { body, head } = drawingOf(pictures, { ...options, width });
  for (const piece of head ? headFirst(body, head) : body) await print(piece);
}
