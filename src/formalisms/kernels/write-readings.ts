// Readings as tables and as pictures.
import type { Picture, PictureNode } from '../../drawing/picture.js';
import { listed } from '../../text/wording.js';
import type { Kernel, Reading } from './types.js';

export function readingLines({ kernels, references, guesses = [] }: Reading, index: number): string[] {
  const width = (column: 'kernel' | 'transformation'): number => Math.max(...kernels.map((row) => row[column].length));
  const rows = kernels.map(({ line, kernel, transformation, carrier }) => {
    const columns = [kernel.padEnd(width('kernel')), transformation.padEnd(width('transformation')), carrier];
    return `${String(line).padStart(3)}  ${columns.join(' | ')}`.trimEnd();
  });
  const notes = references.map(({ word, antecedents }) => `     ${word} may be ${listed(antecedents, 'and')}`);
  const guessed = guesses.map((guess) => `     ${guess.word} is guessed to be ${guess.class}`);
  return [...(index > 0 ? [''] : []), `reading ${index + 1}`, ...rows, ...notes, ...guessed];
}

const referredTo = ({ kernel }: Kernel): number[] =>
  [...kernel.matchAll(/<([\d,]+)>/g)].flatMap(([, lines = '']) => lines.split(',').map(Number));

/** Each kernel stands once, under the first that refers to it. */
export function pictureOf({ kernels }: Reading, index: number): Picture {
  const waiting = new Set(kernels);
  const nodeOf = (row: Kernel): PictureNode[] => {
    if (!waiting.delete(row)) return [];
    const referred = referredTo(row);
    const children = kernels.filter(({ line }) => referred.includes(line)).flatMap(nodeOf);
    return [{ kind: 'category', text: `${row.line}: ${row.kernel}`, notes: [row.transformation], children }];
  };
  const tops = kernels.toReversed().flatMap(nodeOf).reverse();
  const [only, another] = tops;
  const root: PictureNode = only && !another ? only : { kind: 'category', text: 'kernels', children: tops };
  return { root, caption: `Reading ${index + 1}` };
}
