// The sentences that a search reads, with what its outputs need beyond their trees.
import { columnsIn } from '../formats/conllu/columns.js';
import { type TreeFormat, detectFormat } from '../formats/detect.js';
import type { Constituent } from '../formats/penn/constituent.js';
import { asWritten, readSentences, readWritten } from '../formats/read.js';
import { type LocatedSentence, type ReadContext, unreadable } from '../formats/reading.js';
import { HeldLines } from '../formats/verbatim.js';
import type { Line } from '../text/source.js';
import type { Tree } from '../tree/tree.js';

/** A sentence as its file has it. */
export interface Excerpt {
  readonly format: TreeFormat;
  readonly text: string;
  /** The `# global.columns` line that is in force. */
  readonly columns?: string | undefined;
}

export interface SearchedSentence<Reading> extends LocatedSentence<Reading> {
  /** The X-bar trees that the readings were written out from. */
  readonly sources?: readonly Tree[];
  readonly excerpt?: Excerpt;
}

export type Reader<Reading> = (lines: Iterable<Line>, context: ReadContext) => Iterable<SearchedSentence<Reading>>;

function* byFormat<Reading>(
  source: Iterable<Line>,
  context: ReadContext,
  read: (format: TreeFormat, lines: Iterable<Line>) => Iterable<SearchedSentence<Reading>>,
): Generator<SearchedSentence<Reading>> {
  let detected;
  try {
    detected = context.part ? { format: context.part.format, lines: source } : detectFormat(source);
  } catch (error) {
    yield unreadable(error, undefined, context);
    return;
  }
  yield* read(detected.format, detected.lines);
}

export function* asBrackets(
  sentences: Iterable<LocatedSentence>,
  context: ReadContext,
): Generator<SearchedSentence<Constituent>> {
  for (const sentence of sentences)
    for (const written of asWritten([sentence], context)) yield { ...written, sources: sentence.readings };
}

export const readAsBrackets: Reader<Constituent> = (source, context) =>
  byFormat(source, context, (format, lines) =>
    ['conllu', 'is', 'json'].includes(format)
      ? asBrackets(readSentences(lines, context), context)
      : readWritten(lines, { ...context, flat: true }),
  );

export function withExcerpts<Reading>(read: Reader<Reading>): Reader<Reading> {
  return (source, context) =>
    byFormat(source, context, function* (format, lines) {
      const headers: Line[] = [];
      function* watched(): Generator<Line> {
        for (const line of lines) {
          if (columnsIn(line.text)) headers.push(line);
          yield line;
        }
      }
      const held = new HeldLines(format === 'conllu' ? watched() : lines);
      for (const sentence of read(held, context)) {
        const { extent } = sentence;
        if (!extent) {
          yield sentence;
          continue;
        }
        const columns =
          headers.findLast(({ number }) => number <= extent.last.line.number)?.text ?? context.part?.header;
        const before = extent.first.line.text.slice(0, extent.first.start);
        const rows = held.take(extent).split('\n');
        const text = (columns ? rows.filter((row) => !columnsIn(row)) : rows).join('\n');
        yield { ...sentence, excerpt: { format, text: (before.trim() === '' ? before : '') + text, columns } };
      }
    });
}
