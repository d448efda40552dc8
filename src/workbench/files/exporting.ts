// The drawings that are in view, as files and on paper.
import { drawPictures } from '../../drawing/draw.js';
import type { Picture, PictureNode } from '../../drawing/picture.js';
import type { Source } from '../../text/source.js';
import { notify } from '../dialogs.js';
import { byId, download, element, fill, svgElement } from '../dom.js';
import type { Shown } from '../page.js';

const PNG_SCALE = 3;
/** The longest side, and the most pixels, that browsers give a canvas. */
const MAX_SIDE = 16_000;
const MAX_PIXELS = 100e6;
const MAX_PRINTED_CHARACTERS = 100_000;

/** Four bytes each still fit in a file's name. */
const MAX_NAME_CHARACTERS = 60;

function wordsUnder(root: PictureNode): string[] {
  const words: string[] = [];
  const waiting = [root];
  for (let node; (node = waiting.pop()); waiting.push(...(node.children ?? []).toReversed()))
    if (node.kind === 'word') words.push(node.text);
  return words;
}

/** Pictures of the sentence that the first one has at its leaves. */
export const shownAs = (pictures: readonly Picture[]): Shown => ({
  pictures,
  sentence: pictures[0] && wordsUnder(pictures[0].root).join(' '),
});

/** Whole words joined by hyphens, which any file system and LaTeX's `\input` take. */
export function fileNameFor(sentence: string): string {
  const words = sentence.replace(/['’]/g, '').match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  const name = [...words.join('-')];
  const start = name.slice(0, MAX_NAME_CHARACTERS + 1).join('');
  return name.length > MAX_NAME_CHARACTERS ? start.replace(/-[^-]*$|.$/u, '') : start;
}

const svgOf = (pictures: readonly Picture[]): string => [...drawPictures(pictures, { format: 'svg' })].join('');

async function pngOf(svg: string): Promise<Blob> {
  const image = element('img', { src: URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' })) });
  await image.decode();
  URL.revokeObjectURL(image.src);
  const { naturalWidth: width, naturalHeight: height } = image;
  const scale = Math.min(PNG_SCALE, MAX_SIDE / Math.max(width, height), Math.sqrt(MAX_PIXELS / (width * height)));
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.fillStyle = 'white';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export async function exportPictures(
  { pictures, sentence = '' }: Shown,
  fallbackName: string,
  extension: 'svg' | 'png' | 'tex',
): Promise<void> {
  const file = `${fileNameFor(sentence) || fallbackName}.${extension}`;
  if (pictures.length === 0) notify('There is no tree in view to export.');
  else if (extension === 'svg') download(file, svgOf(pictures), 'image/svg+xml');
  else if (extension === 'png') download(file, await pngOf(svgOf(pictures)), 'image/png');
  else download(file, [...drawPictures(pictures, { format: 'forest', standalone: true })].join(''));
}

/** The editor holds only the lines in view, so the page that is printed is made apart. */
export function preparePrint(pictures: readonly Picture[], { name, text }: Source): void {
  const listing = text.length > MAX_PRINTED_CHARACTERS ? [] : [element('h2', {}, name), element('pre', {}, text)];
  fill(byId('print'), ...pictures.map((picture) => svgElement(svgOf([picture]))), ...listing);
}
