// The cases of a `.test` file. Every part keeps its lines, so that `--update` can leave the rest alone.
import type { LocatedSentence } from '../../../formats/reading.js';
import type { RuleKind, Step } from '../../language/syntax.js';
import type { Line, Span } from '../../../text/source.js';
import type { Tree } from '../../../tree/tree.js';

export const detailKinds = ['comment', 'words', 'tree'] as const;
export type DetailKind = (typeof detailKinds)[number];

/** One comment, one string of words or one tree. */
export type Value = string | Tree;

/** A `comment:`, `words:` or `tree:` entry. It has no value if it says `no comments` or `no trees`. */
export interface Detail {
  readonly kind: DetailKind;
  readonly lines: readonly [Line, ...Line[]];
  readonly value?: Value;
  /** True of a bare `tree:`, which `--update` is to fill in. */
  readonly isGap?: boolean;
}

/** A `==>` line and the details under it. */
export interface Expectation {
  /** Without a step, it is about all the steps together. */
  readonly step: { readonly kind: RuleKind; readonly name: string; readonly at: Span } | undefined;
  /** Missing where `--update` is to fill it in. */
  readonly succeeds: boolean | undefined;
  /** Where the verdict stands, or would stand. */
  readonly at: Span;
  readonly details: Detail[];
}

export interface Input {
  readonly sentence: LocatedSentence;
  /** True where the line holds words and not a tree. It then has no readings until it is parsed. */
  readonly isPlain?: boolean;
  readonly firstLine: Line;
  readonly lastLine: Line;
  readonly expectations: Expectation[];
}

/** One run of the program, on one sentence or several. */
export interface Example {
  readonly title: string;
  readonly line: Line;
  /** If there are none, the rule set's own program runs. */
  readonly steps: readonly Step[];
  readonly inputs: readonly Input[];
}

export function wholeLine(line: Line): Span {
  return { line, start: line.text.search(/\S|$/), end: line.text.trimEnd().length };
}

/** Text as it is compared: a file cannot show the spaces at the end of a line, so no spacing counts. */
export function tidied(text: string): string {
  return text.trim().replace(/\s+/g, ' ');
}
