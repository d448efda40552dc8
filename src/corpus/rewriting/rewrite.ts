// A file of trees, with each tree as its rules leave it, and all else as it was.
import { type TreeFormat, detectFormat } from '../../formats/detect.js';
import type { LocatedSentence, ReadContext } from '../../formats/reading.js';
import { XbarError, warning } from '../../text/errors.js';
import { type Line, linesOf } from '../../text/source.js';
import { withOldLayout } from './layout/brackets.js';
import { syntaxes } from './layout/parts.js';
import { withOldRows } from './layout/rows.js';
import type { Original, Passage } from './original.js';
import type { Change, Report } from './report.js';

export interface Revision<Reading> {
  readonly sentence: LocatedSentence<Reading>;
  readonly readings: readonly Reading[];
  /** For each reading that is new, what made it so. */
  readonly changes: readonly (readonly Change[])[];
}

/** Rules in any language, ready to be applied. */
export interface Reviser<Reading> {
  readonly context: ReadContext;
  readonly report: Report;
  read(lines: Iterable<Line>, context: ReadContext): Iterable<LocatedSentence<Reading>>;
  /** One revision for each sentence of a file. */
  each(sentences: Iterable<LocatedSentence<Reading>>): AsyncIterable<Revision<Reading>> | Iterable<Revision<Reading>>;
  /** A sentence as xbar writes it, without a full stop. `olds` are the readings that it was made from. */
  written(readings: readonly Reading[], format: TreeFormat, olds?: readonly Reading[]): string;
  close?(): void;
}

type Refusal = readonly [reason: string, hint: string];

const invisible: Refusal = [
  'the change does not show in the notation of this file',
  'A label is kept in the features tag, cat and function, and in CoNLL-U upos and deprel: change those.',
];
const unwritable: Refusal = [
  'the result cannot be written in the notation of this file',
  'Change it by hand, or convert the file first: xbar convert FILE --to is.',
];

/** The sentence that a text reads as, written afresh. */
function reread<Reading>(text: string, format: TreeFormat, reviser: Reviser<Reading>): string | undefined {
  const whole = format === 'json' ? `[${text}]` : format === 'is' ? text.replace(/\.?$/, '.') : text;
  const context = {
    ...reviser.context,
    flat: false,
    warn: () => undefined,
    part: { format, isFirst: true, isLast: true },
  };
  try {
    const [only, another] = reviser.read(linesOf({ name: '', text: whole }), context);
    return only && !another ? reviser.written(only.readings, format) : undefined;
  } catch (error) {
    if (error instanceof XbarError) return undefined;
    throw error;
  }
}

function replace<Reading>(
  { sentence, readings }: Revision<Reading>,
  format: TreeFormat,
  original: Original,
  reviser: Reviser<Reading>,
): Refusal | undefined {
  if (!sentence.extent) return unwritable;
  const source = original.at(sentence.extent);
  if (readings.length === 0) return format === 'prolog' || sentence.format ? unwritable : void source.remove();
  const [before, after] = [sentence.readings, readings].map((trees) => {
    const text = reviser.written(trees, format, sentence.readings);
    return source.text.startsWith('{') ? text.slice(1, -1) : text;
  }) as [string, string];
  if (before === after) return invisible;
  if (after === '') return unwritable;
  const { lineEnd } = original;
  if (format === 'conllu') return void source.replace(withOldRows(source.text, before, after, lineEnd));

  const syntax = format === 'round' || format === 'square' ? syntaxes[format] : syntaxes.terms;
  const { text, extras } = withOldLayout(source.text, before, after, syntax, { lead: source.lead, lineEnd });
  const got = reread(text, sentence.format ?? format, reviser);
  const meant = got === after ? got : reread(after, format, reviser);
  if (meant === undefined) return unwritable;
  if (got === meant) return void source.replace(text);
  // Written afresh, a tree would lose its comments, and brackets would lose their dialect.
  if (extras.some((extra) => syntax.hasLabels || /^(?:%|\/\*)/.test(extra))) return unwritable;
  return void source.replace(after.replaceAll('\n', lineEnd) + (source.text.endsWith('.') ? '.' : ''));
}

/** Whoever gives the lines adds their exact text to `original`. */
export async function* rewriteLines<Reading>(
  name: string,
  source: Iterable<Line>,
  original: Original,
  reviser: Reviser<Reading>,
): AsyncGenerator<Passage> {
  const { format, lines } = detectFormat(source);
  const { report, context } = reviser;
  let isEmpty = true;
  for await (const revision of reviser.each(reviser.read(lines, context))) {
    const { sentence, changes } = revision;
    const passage = sentence.extent && original.release(sentence.extent.first.line.number);
    if (passage) yield passage;
    isEmpty = false;
    report.read(sentence.readings.length);
    const refusal =
      changes.length > 0 ? replace(revision, format === 'tex' ? 'square' : format, original, reviser) : undefined;
    for (const each of changes) {
      if (refusal) report.skipped(...refusal, sentence.at);
      else report.changed(each, sentence.at);
    }
  }
  if (isEmpty) report.warn(warning(`${name} is empty: it holds no trees`));
  const rest = original.release();
  if (rest) yield rest;
}
