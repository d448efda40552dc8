// Cuts files of trees between sentences, without reading the trees.
import { type TreeFormat, detectFormat } from '../../formats/detect.js';
import type { FilePart } from '../../formats/reading.js';
import { skimmerFor } from '../../formats/skim.js';
import type { Line } from '../../text/source.js';
import type { Stretch } from '../tree-files.js';
import type { Part } from './pool.js';

/** A stretch as one string, which crosses between threads quickly. */
export interface Piece extends Omit<Stretch, 'lines'> {
  readonly part: FilePart;
  readonly firstLine: number;
  readonly text: string;
  /** What was thrown where the line after these should have come. */
  readonly error?: unknown;
}

/** Whole files and perhaps the start of another, or else one later piece of a file. */
export interface Batch extends Part {
  readonly pieces: readonly Piece[];
}

const MOST_SENTENCES = 500;
/** A string of over 128 kB needs memory of its own from the system, which is slow. */
const MOST_CHARACTERS = 120_000;
/** A sentence this long probably lacks a bracket, and the rest of its file is not to pile up in memory. */
const MOST_UNBROKEN = 1 << 22;

/** The first batches are small, so that a few slow sentences are shared out too. */
export const batchSize = (earlier: number, jobs: number, most: number): number =>
  Math.min(most, 1 + earlier / (4 * jobs));

export function* linesOfPiece({ name, firstLine, text, error }: Piece): Generator<Line> {
  let number = firstLine;
  for (const line of text.split('\n')) yield { file: name, number: number++, text: line };
  if (error) throw error as Error;
}

export function* batchesOf(files: readonly Stretch[], jobs: number): Generator<Batch, void> {
  let pieces: Piece[] = [];
  let [earlier, count, length] = [0, 0, 0];
  const isFull = (): boolean =>
    count >= batchSize(earlier, jobs, MOST_SENTENCES) || (count > 0 && length >= MOST_CHARACTERS);
  const batch = (staysHere: boolean): Batch => {
    const full = { pieces, count, staysHere };
    [pieces, earlier, count, length] = [[], earlier + count, 0, 0];
    return full;
  };

  for (const { lines: source, ...file } of files) {
    let format: TreeFormat = 'is';
    let texts: string[] = [];
    let firstLine = 1;
    let hasSentence = false;
    let error: unknown;
    let header: string | undefined;
    const cut = (isLast: boolean): void => {
      const part = { format, isFirst: firstLine === 1, isLast, header };
      pieces.push({ ...file, part, firstLine, text: texts.join('\n'), error });
      [firstLine, texts] = [firstLine + texts.length, []];
    };
    try {
      const detected = detectFormat(source);
      const skimmer = skimmerFor((format = detected.format));
      for (const { text } of detected.lines) {
        const isBetween = hasSentence && isFull() && skimmer.breaksBefore(text);
        if (isBetween || (length > MOST_UNBROKEN && texts.length > 0)) {
          cut(false);
          header = skimmer.header;
          yield batch(!isBetween || length > MOST_UNBROKEN);
        }
        const added = skimmer.take(text);
        hasSentence ||= added > 0;
        count += added;
        length += text.length + 1;
        texts.push(text);
      }
    } catch (thrown) {
      error = thrown;
    } finally {
      source[Symbol.iterator]().return?.();
    }
    const wasCut = firstLine > 1;
    cut(true);
    if (wasCut || error || isFull() || file.isInLastFile) yield batch(Boolean(error) || length > MOST_UNBROKEN);
  }
}
