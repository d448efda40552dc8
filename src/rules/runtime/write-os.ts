import { treeListText, treeText } from '../../formats/write-is.js';
import { titleOf } from '../language/checking/check.js';
import { printable } from '../../text/terminal.js';
import { type ShowTree, explanationLines } from './explaining/explanation-text.js';
import type { SentenceResult, StepResult } from './results.js';

const showTree: ShowTree = (heading, tree) => [`${heading}: ${treeText(tree)}`];

export function verdictText({ kind, name, succeeded }: StepResult): string {
  return `${titleOf(kind, name)}: ${succeeded ? 'yes' : 'no'}`;
}

/** A sentence's results in the `.os` form, which reads back as `.is`. */
export function osText({ id, steps }: SentenceResult): string {
  const lines = steps.flatMap((step) => [
    ...step.comments.map((comment) => `% comment: ${printable(comment)}`),
    ...(step.explanation ? explanationLines(step.explanation, showTree).map((line) => `%   ${line}`) : []),
    `% ${verdictText(step)}`,
    treeListText(step.trees),
  ]);
  return `${[`% sentence ${id}`, ...lines].join('\n')}\n`;
}
