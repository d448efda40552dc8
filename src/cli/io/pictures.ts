// The one loop that prints pictures.
import { type FormatOptions, drawPictures } from '../../drawing/draw.js';
import type { Picture } from '../../drawing/picture.js';
import { print } from './output.js';

export async function printPictures(pictures: Iterable<Picture>, options: FormatOptions): Promise<void> {
  // A terminal that does not know its size reports 0 columns.
  const width = options.width ?? (process.stdout.columns || undefined);
  for (const piece of drawPictures(pictures, { ...options, width })) await print(piece);
}
