import type { Diagnostic } from '../text/errors.js';
import { type Failure, failureOf } from '../text/failure.js';
import type { Limits } from '../text/limits.js';
import type { Span } from '../text/source.js';
import type { Tree } from '../tree/tree.js';
import type { TreeFormat } from './detect.js';
import type { Sketch } from './sketch.js';
import type { ParameterList } from '../tree/parameters.js';

/** Some lines of a file, from the start of a sentence. */
export interface FilePart {
  readonly format: TreeFormat;
  readonly isFirst: boolean;
  readonly isLast: boolean;
  /** The `header` of the skimmer that took the lines before these. */
  readonly header?: string | undefined;
}

/** What every reader of trees is given. */
export interface ReadContext {
  readonly limits: Limits;
  readonly warn: (warning: Diagnostic) => void;
  /** Takes the warnings that are given once for a file, in place of `warn`. */
  readonly warnOnce?: (warning: Diagnostic) => void;
  /** A sentence that cannot be read comes with its `error`, which is otherwise thrown. */
  readonly keepGoing?: boolean | undefined;
  /** As `keepGoing`, but this takes the error, and the sentence is left out. */
  readonly recover?: ((error: Diagnostic) => void) | undefined;
  /** Those of the rule set. They outrank a head table's, and a `.is` file's own outrank both. */
  readonly parameters?: ParameterList | undefined;
  /** Has plain trees in round brackets read as `FlatTree`s, which is quicker for a search. */
  readonly flat?: boolean | undefined;
  /** Leaves the deep format's `(N (ORTHO owls) (METADATA …))` as it is written. */
  readonly keepsDeep?: boolean | undefined;
  /** Given where the lines are not the whole file. */
  readonly part?: FilePart | undefined;
}

export type Warn = (warning: Diagnostic) => void;

/** Gives each message once for a file. */
export function onceEach({ warn, warnOnce = warn }: ReadContext): Warn {
  const given = new Set<string>();
  return (warning) => {
    if (given.size < given.add(warning.message).size) warnOnce(warning);
  };
}

export interface Extent {
  readonly first: Span;
  readonly last: Span;
}

/** What every reader of trees yields. */
export interface LocatedSentence<Reading = Tree> {
  readonly readings: readonly Reading[];
  /** Where the sentence starts, if it came from a file. */
  readonly at?: Span | undefined;
  /** Its text in that file, from the start of `first` to the end of `last`. In CoNLL-U that takes in its comments. */
  readonly extent?: Extent | undefined;
  /** The format of a `FilePart` that holds only its extent, where that could not be told from the text alone. */
  readonly format?: TreeFormat | undefined;
  /** How it was typed, if in square brackets. */
  readonly sketch?: Sketch | undefined;
  /** Why it has no readings, if it could not be read. */
  readonly error?: Failure | undefined;
}

/** Stands for a sentence that could not be read. Throws the error, unless the reader is to keep going. */
export function unreadable(
  error: unknown,
  at: Span | undefined,
  { keepGoing }: Pick<ReadContext, 'keepGoing'>,
): LocatedSentence<never> {
  if (!keepGoing) throw error;
  return { readings: [], at, error: failureOf(error) };
}

/** Finds where a file may be cut between sentences, far faster than a reader would. It may be wrong about bad input. */
export interface Skimmer {
  /** A line that it has taken, without which later ones cannot be read. */
  readonly header?: string | undefined;
  breaksBefore(text: string): boolean;
  /** Takes the next line, and says how many more sentences there are for it. */
  take(text: string): number;
}
