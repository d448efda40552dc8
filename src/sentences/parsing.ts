// What the two parsers have in common: the chart parser of `.ph` files, and a DCG.
import type { EngineName } from '../engine/session.js';
import { type Diagnostic, warning } from '../text/errors.js';
import { type Limits, limitError } from '../text/limits.js';
import type { Line, Source, Span } from '../text/source.js';
import { TreeSet } from '../tree/equality.js';
import type { Tree } from '../tree/tree.js';
import { exampleOf } from './judging/lists.js';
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
export type ReadingVisitor = (reading: Tree, weight?: number) => boolean | Promise<boolean>;

/** A stretch of a sentence that has no reading. A word that begins no phrase has no `category`. */
export interface Piece {
  readonly words: string;
  readonly category?: string;
}

export interface Parsed {
  /** The words whose entries come from their shapes. */
  readonly guessed?: readonly Word[];
  /** If there is no reading: the largest phrases, from left to right. */
  readonly pieces?: readonly Piece[];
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
  /**
   * Visits the readings in order, making each only when it is wanted. Throws at a limit.
   * Those that need a `fault` rule come if there is no other, or with `seeksFaults` after the others.
   */
  eachReading(line: Line, limits: Limits, visit: ReadingVisitor, seeksFaults?: boolean): Promise<Parsed>;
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
  const seen = new TreeSet();
  const offer: ReadingVisitor = (reading, weight) => {
    if (!seen.add(reading)) return false;
    if (seen.size > limits.readings) throw limitError('readings', limits, 'this sentence', at);
    return visit(reading, weight);
  };
  return { offer, count: () => seen.size };
}

export function guessWarning(word: string, at: Span): Diagnostic {
  return warning(`the lexicon has no word "${word}", so it is guessed from its shape`, undefined, at);
}

export async function allReadings(parser: Parser, line: Line, limits: Limits): Promise<Parsed & { readings: Tree[] }> {
  const readings: Tree[] = [];
  const parsed = await parser.eachReading(exampleOf(line).words, limits, (reading) => {
    readings.push(reading);
    return false;
  });
  const guesses = (parsed.guessed ?? []).map((word) => guessWarning(word.text, word));
  return { ...parsed, diagnostics: [...guesses, ...parsed.diagnostics], readings };
}
