// Where each tree of a treebank lies. The file is only skimmed, and a tree is read when it is wanted.
import type { Text } from '@codemirror/state';
import { detectFormat } from '../../formats/detect.js';
import { readSentences } from '../../formats/read.js';
import type { FilePart, LocatedSentence, ReadContext } from '../../formats/reading.js';
import { skimmerFor } from '../../formats/skim.js';
import { type Line, cleanLine } from '../../text/source.js';
import type { OpenFile } from '../files/workspace.js';
import { currentLimits } from '../limits.js';
import { type Range, linesIn, rangeOf } from '../rules/tokens.js';

/** Whole lines, which can be read without the rest. */
interface Stretch extends Range {
  readonly part: FilePart;
}

export interface TreebankEntry extends Range {
  readonly stretch: Stretch;
  /** Among the trees of a stretch that has several. */
  readonly rank?: number;
}

function* linesOfRange({ name, state }: OpenFile, { from, to }: Range): Generator<Line> {
  for (const line of linesIn(state.doc, from, to, name)) yield { ...line, text: cleanLine(line.text) };
}

function sentencesIn(file: OpenFile, stretch: Stretch, context: Partial<ReadContext>): Generator<LocatedSentence> {
  const own = { limits: currentLimits(), warn: (): void => undefined, part: stretch.part };
  return readSentences(linesOfRange(file, stretch), { ...own, ...context });
}

/** Trees that share a line are told apart by reading them. */
function entriesOf(file: OpenFile, stretch: Stretch, count: number): TreebankEntry[] {
  if (count === 1) return [{ from: stretch.from, to: stretch.to, stretch }];
  const starts = Array.from(sentencesIn(file, stretch, { keepGoing: true }), ({ at }) =>
    at ? rangeOf(file.state.doc, at).from : stretch.from,
  );
  return starts.map((from, rank) => ({ from, to: (starts[rank + 1] ?? stretch.to + 1) - 1, stretch, rank }));
}

function skimmed(file: OpenFile): TreebankEntry[] {
  const { doc } = file.state;
  const { format } = detectFormat(linesOfRange(file, { from: 0, to: doc.length }));
  const skimmer = skimmerFor(format);
  const cuts: { from: number; count: number; header: string | undefined }[] = [];
  let [offset, cut] = [0, { from: 0, count: 0, header: skimmer.header }];
  for (const text of doc.iterLines()) {
    if (cut.count > 0 && text.trim() !== '' && skimmer.breaksBefore(text)) {
      cuts.push(cut);
      cut = { from: offset, count: 0, header: skimmer.header };
    }
    cut.count += skimmer.take(text);
    offset += text.length + 1;
  }
  // What follows the last tree is read with it, so that a slip there is reported.
  if (cut.count > 0) cuts.push(cut);
  return cuts.flatMap(({ from, count, header }, index) => {
    const next = cuts[index + 1];
    const part = { format, header, isFirst: index === 0, isLast: !next };
    return entriesOf(file, { from, to: next ? next.from - 1 : doc.length, part }, count);
  });
}

const indexes = new WeakMap<Text, TreebankEntry[]>();

export function treebankIndex(file: OpenFile): readonly TreebankEntry[] {
  const index = indexes.get(file.state.doc) ?? skimmed(file);
  indexes.set(file.state.doc, index);
  return index;
}

export function treebankSentence(
  file: OpenFile,
  { stretch, rank }: TreebankEntry,
  parameters: ReadContext['parameters'],
): LocatedSentence | undefined {
  let passed = 0;
  if (rank === undefined) return [...sentencesIn(file, stretch, { parameters })][0];
  for (const sentence of sentencesIn(file, stretch, { parameters, keepGoing: true }))
    if (passed++ === rank) return sentence;
  return undefined;
}
