// The sentence that a file's cursor is in.
import type { Text } from '@codemirror/state';
import { type Diagnostic, XbarError } from '../../text/errors.js';
import { explainOverflow } from '../../text/limits.js';
import type { ParameterList } from '../../tree/parameters.js';
import { type OpenFile, isTreeFile } from '../files/workspace.js';
import { currentLimits } from '../limits.js';
import type { Range } from '../rules/tokens.js';
import { sentenceAt, sentenceIndex } from './sentence-index.js';
import { type Reading, parametersAbove, readingsIn } from './tree-text.js';
import { treebankIndex, treebankSentence } from './treebank-index.js';

export interface Shown {
  readonly file: OpenFile;
  readonly doc: Text;
  readonly sentence: number;
  /** Those in force for it. */
  readonly parameters: ParameterList;
  /** A treebank's have no ranges: their places are not those of its text. */
  readonly readings: readonly Reading[];
  readonly error?: Diagnostic | undefined;
}

export const sentencesIn = (file: OpenFile): readonly Range[] =>
  isTreeFile(file) ? file.state.field(sentenceIndex) : treebankIndex(file);

export const sentenceAtCursor = (file: OpenFile): number =>
  sentenceAt(sentencesIn(file), file.state.doc, file.state.selection.main.head);

function contentsOf(file: OpenFile, sentence: number, parameters: ParameterList): Pick<Shown, 'readings' | 'error'> {
  if (isTreeFile(file)) {
    const range = sentencesIn(file)[sentence];
    return {
      readings: range ? readingsIn(file.state.doc, range, file.name, { limits: currentLimits(), parameters }) : [],
    };
  }
  const entry = treebankIndex(file)[sentence];
  const { readings = [], error } = (entry && treebankSentence(file, entry, parameters)) ?? {};
  return { readings: readings.map((tree) => ({ tree, ranges: [], comments: [] })), error };
}

/** `stated` are the rule set's parameters. */
export function readShown(file: OpenFile, sentence: number, stated: ParameterList): Shown {
  const { doc } = file.state;
  const own = isTreeFile(file) ? parametersAbove(doc, sentencesIn(file)[sentence]?.from ?? doc.length) : [];
  const parameters = [...stated, ...own];
  try {
    return { file, doc, sentence, parameters, ...contentsOf(file, sentence, parameters) };
  } catch (thrown) {
    const error = explainOverflow(thrown);
    if (!(error instanceof XbarError)) throw error;
    return { file, doc, sentence, parameters, readings: [], error };
  }
}
