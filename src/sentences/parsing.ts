// What the two parsers have in common: the chart parser of `.ph` files, and a DCG.
import type { EngineName } from '../engine/session.js';
import type { Diagnostic } from '../text/errors.js';
import { type Limits, limitError } from '../text/limits.js';
import type { Line, Source, Span } from '../text/source.js';
import { TreeNumbers } from '../tree/equality.js';
import type { Tree } from '../tree/tree.js';
import type { Word } from './lexicon/lattice.js';

export interface ParseOptions {
  readonly limits?: Partial<Limits> | undefined;
  /** Where a DCG starts, if not at its first rule: `np`, `s(_, Tree)` or `parse(Words, Tree)`. */
  readonly start?: string | undefined;
  /** The Prolog that runs a DCG. */
  readonly engine?: EngineName | undefined;
  /** A head table, by which the trees of a DCG are projected. */
  readonly heads?: Source | undefined;
}

/** Takes a reading, and says whether it has seen enough. */
export type ReadingVisitor = (reading: Tree) => boolean | Promise<boolean>;

export interface Parsed {
  readonly unknown: readonly Word[];
  /** An error for each unknown word, or a warning of how far the parse got. */
  readonly diagnostics: readonly Diagnostic[];
  /** What a DCG wrote. */
  readonly comments: readonly string[];
}

export interface Parser {
  readonly warnings: readonly Diagnostic[];
  /** Whether a sentence can be judged without a program. Phrase rules leave too much to the principles. */
  readonly decidesAlone: boolean;
  /** Visits the readings in order, making each only when it is wanted. Throws at a limit. */
  eachReading(line: Line, limits: Limits, visit: ReadingVisitor): Promise<Parsed>;
  /** The words of a tree, without the silent ones. */
  spokenWords(tree: Tree): string[];
  /** Frees its engine, until the next sentence. */
  close(): void;
}

export function spanOf(line: Line): Span {
  return { line, start: line.text.search(/\S|$/), end: line.text.trimEnd().length };
}

/** Two rules, or two entries, may build the same tree. This passes each on once, up to the limit. */
export function distinctReadings(
  limits: Limits,
  at: Span,
  visit: ReadingVisitor,
): { offer: ReadingVisitor; count: () => number } {
  const [numbers, seen] = [new TreeNumbers(), new Set<number>()];
  const offer: ReadingVisitor = (reading) => {
    if (seen.size === seen.add(numbers.of(reading)).size) return false;
    if (seen.size > limits.readings) throw limitError('readings', limits, 'this sentence', at);
    return visit(reading);
  };
  return { offer, count: () => seen.size };
}

export async function allReadings(parser: Parser, line: Line, limits: Limits): Promise<Parsed & { readings: Tree[] }> {
  const readings: Tree[] = [];
  const parsed = await parser.eachReading(line, limits, (reading) => {
    readings.push(reading);
    return false;
  });
  return { ...parsed, readings };
}
