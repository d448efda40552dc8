// The sentences that a search reads, with what its outputs need beyond their trees.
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
  /** The last `# global.columns` line of CoNLL-U Plus, among the lines that were read. */
  readonly columns?: string | undefined;
}

export interface SearchedSentence<Reading> extends LocatedSentence<Reading> {
  /** The X-bar trees that the readings were written out from. */
  readonly sources?: readonly Tree[];
  readonly excerpt?: Excerpt;
}

export type Reader<Reading> = (lines: Iterable<Line>, context: ReadContext) => Iterable<SearchedSentence<Reading>>;

const columnsLine = /^#\s*global\.columns\s*=/;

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

export const readForTregex: Reader<Constituent> = (source, context) =>
  byFormat(source, context, (format, lines) =>
    ['conllu', 'is', 'json'].includes(format)
      ? asBrackets(readSentences(lines, context), context)
      : readWritten(lines, context),
  );

export function withExcerpts<Reading>(read: Reader<Reading>): Reader<Reading> {
  return (source, context) =>
    byFormat(source, context, function* (format, lines) {
      const headers: Line[] = [];
      function* watched(): Generator<Line> {
        for (const line of lines) {
          if (columnsLine.test(line.text)) headers.push(line);
          yield line;
        }
      }
      const held = new HeldLines(format === 'conllu' ? watched() : lines);
      for (const sentence of read(held, context)) {
        const { extent } = sentence;
        const columns = headers.findLast(({ number }) => number <= (extent?.last.line.number ?? Infinity))?.text;
        if (!extent) {
          yield { ...sentence, excerpt: { format, text: '', columns } };
          continue;
        }
        const before = extent.first.line.text.slice(0, extent.first.start);
        const rows = held.take(extent).split('\n');
        const text = (columns ? rows.filter((row) => !columnsLine.test(row)) : rows).join('\n');
        yield { ...sentence, excerpt: { format, text: (before.trim() === '' ? before : '') + text, columns } };
      }
    });
}
