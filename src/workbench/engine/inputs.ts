// Reads what the page sends. A large file of trees mostly comes unchanged, so the last reading of each is kept.
import { readSentences } from '../../formats/read.js';
import type { LocatedSentence } from '../../formats/reading.js';
import { type Diagnostic, XbarError } from '../../text/errors.js';
import type { Limits } from '../../text/limits.js';
import { type Source, linesOf } from '../../text/source.js';
import { parameterText } from '../../formats/parameters.js';
import { parametersIn } from '../../rules/language/parsing/parse-imports.js';
import type { ParameterList } from '../../tree/parameters.js';

export interface Inputs {
  /** With all that they import. */
  readonly rules: readonly Source[];
  readonly trees: readonly Source[];
  readonly limits: Limits;
}

export interface TreeFile {
  readonly sentences: readonly LocatedSentence[];
  readonly diagnostics: readonly Diagnostic[];
}

const kept = new Map<string, TreeFile & { readonly text: string; readonly setting: string }>();

function readTreeFile(source: Source, limits: Limits, parameters: ParameterList): TreeFile {
  const setting = JSON.stringify([limits, parameters.map(parameterText)]);
  const known = kept.get(source.name);
  if (known?.text === source.text && known.setting === setting) return known;
  const sentences: LocatedSentence[] = [];
  const diagnostics: Diagnostic[] = [];
  const note = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  try {
    for (const sentence of readSentences(linesOf(source), { limits, warn: note, recover: note, parameters }))
      sentences.push(sentence);
  } catch (error) {
    if (!(error instanceof XbarError)) throw error;
    note(error);
  }
  kept.set(source.name, { sentences, diagnostics, text: source.text, setting });
  return { sentences, diagnostics };
}

export function treeFilesOf({ rules, trees, limits }: Inputs): TreeFile[] {
  const parameters = parametersIn(rules);
  return trees.map((source) => readTreeFile(source, limits, parameters));
}

/** Throws the first error. */
export function sentencesOf(inputs: Inputs): LocatedSentence[] {
  const files = treeFilesOf(inputs);
  const error = files.flatMap(({ diagnostics }) => diagnostics).find((each) => each instanceof XbarError);
  if (error) throw error;
  return files.flatMap(({ sentences }) => sentences);
}
