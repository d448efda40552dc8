import { treeListText, treeText } from '../../formats/write-is.js';
import { titleOf } from '../language/checking/check.js';
import type { RuleSetSyntax, Step } from '../language/syntax.js';
import { printable } from '../../text/terminal.js';
import { type ShowTree, explanationLines } from './explaining/explanation-text.js';
import { planLines } from './explaining/plan-explanation.js';
import type { SentenceResult, StepResult } from './results.js';
import { parameterComment, parameterComments } from '../../formats/parameters.js';

const showTree: ShowTree = (heading, tree) => [`${heading}: ${treeText(tree)}`];

export function verdictText({ kind, name, succeeded }: StepResult): string {
  return `${titleOf(kind, name)}: ${succeeded ? 'yes' : 'no'}`;
}

/** The titles of the steps that give results. */
export function stepTitles(program: readonly Step[]): string[] {
  return program.flatMap((step) => (step.kind === 'call' ? titleOf(step.rule, step.name.text) : []));
}

/** A sentence's results in the `.os` form, which reads back as `.is`. */
export function osText(
  result: SentenceResult,
  { steps: program, parameters }: Pick<RuleSetSyntax, 'steps' | 'parameters'> = { steps: [], parameters: [] },
): string {
  const { id, steps, error } = result;
  const lines = steps.flatMap((step) => [
    ...step.comments.map((comment) => `% comment: ${printable(comment)}`),
    ...(step.explanation ? explanationLines(step.explanation, showTree).map((line) => `%   ${line}`) : []),
    ...planLines(step.plans ?? []).map((line) => `%   ${line}`),
    `% ${verdictText(step)}`,
    treeListText(step.trees),
  ]);
  // A step that was not finished still gets its list, so that the later lists keep their numbers.
  if (error)
    lines.push(
      `% error: ${printable(error.message)}`,
      ...stepTitles(program)
        .slice(steps.length)
        .map((title) => `% ${title}: stopped\n[].`),
    );
  const others = parameterComments([...new Set(steps.flatMap(({ trees }) => trees))], [...parameters]);
  return `${parameters.map(parameterComment).join('')}${others}${[`% sentence ${id}`, ...lines].join('\n')}\n`;
}
