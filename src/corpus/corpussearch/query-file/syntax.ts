// What a query file of CorpusSearch says, once it has been read.
import type { Diagnostic } from '../../../text/errors.js';
import type { Span } from '../../../text/source.js';
import type { LabelList } from './label-list.js';

export interface Term {
  readonly list: LabelList;
  readonly isNegated: boolean;
  /** With its `!` and `[1]`, and its definitions filled in. Terms that are spelt alike stand for one node. */
  readonly spelling: string;
  /** The numbers in its `{1}`, by which revision commands name its node. */
  readonly flags: readonly string[];
  readonly at: Span;
}

export type Comparison = '=' | '<' | '>';

/** What follows the name of each search function: `y` a term, `n` a number, `m` the labels on the way. */
export const functionShapes = {
  exists: '',
  isRoot: '',
  inID: '',
  iDominates: 'y',
  iDomsFirst: 'y',
  iDomsLast: 'y',
  iDomsOnly: 'y',
  dominates: 'y',
  dominatesT: 'y',
  precedes: 'y',
  iPrecedes: 'y',
  hasSister: 'y',
  hasLabel: 'y',
  cCommands: 'y',
  sameIndex: 'y',
  iDomsTotal: 'n',
  domsWords: 'n',
  iDomsNumber: 'ny',
  neighborhood: 'ny',
  column: 'ny',
  iDomsMod: 'my',
  iDomsViaTrace: 'my',
} as const;
export type FunctionName = keyof typeof functionShapes;

export interface Call {
  readonly kind: 'call';
  readonly name: FunctionName;
  readonly x: Term;
  /** The same as `x` where the function has one term. So is `through`. */
  readonly y: Term;
  readonly through: Term;
  readonly number: number;
  readonly comparison: Comparison;
}

export type Expression =
  | Call
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Expression[]; readonly at: Span }
  | { readonly kind: 'not'; readonly operand: Expression; readonly at: Span };

export interface CodingColumn {
  /** Counts from 1. */
  readonly number: number;
  /** `ELSE` has no condition. */
  readonly codes: readonly { readonly code: string; readonly condition: Expression | undefined }[];
}

/** `text` is the query on one line, with its definitions filled in. */
export type Job =
  | { readonly kind: 'search'; readonly query: Expression; readonly text: string }
  | { readonly kind: 'coding'; readonly columns: readonly CodingColumn[]; readonly text: string }
  | { readonly kind: 'print_only'; readonly list: LabelList };

export interface Scope {
  /** The boundary nodes. */
  readonly nodes: LabelList;
  readonly ignoredNodes: LabelList;
  readonly ignoredWords: LabelList;
}

export interface Printing {
  nodesOnly: boolean;
  removesNodes: boolean;
  showsIndices: boolean;
  showsUrText: boolean;
  showsComments: boolean;
  urTextOnly: boolean;
  addsIds: boolean;
  wantsComplement: boolean;
  copiesCorpus: boolean;
  margin: number;
  remark: readonly string[] | undefined;
}

/** Comments in the corpus besides the usual ones. Without a closer, one ends with its line. */
export interface CommentMarks {
  readonly opener: string;
  readonly closer?: string;
}

export interface QueryFile {
  readonly name: string;
  readonly job: Job;
  readonly scope: Scope;
  readonly printing: Readonly<Printing>;
  /** Each from the name of the command to the end of its line, without any comment there. */
  readonly revisions: readonly Span[];
  readonly corpusComments: readonly CommentMarks[];
  readonly corpusEncoding: string | undefined;
  readonly definitionsName: string | undefined;
  readonly preferencesName: string | undefined;
  readonly warnings: readonly Diagnostic[];
}

export function callsIn(expression: Expression): Call[] {
  if (expression.kind === 'call') return [expression];
  return expression.kind === 'not' ? callsIn(expression.operand) : expression.operands.flatMap(callsIn);
}

/** Two for each call, in order. A result has a node for each. */
export const termsIn = (expression: Expression): Term[] => callsIn(expression).flatMap(({ x, y }) => [x, y]);
