// A judgement, for people.
import { drawTree } from '../../drawing/draw.js';
import { titleOf } from '../../rules/language/checking/check.js';
import { explanationLines } from '../../rules/runtime/explaining/explanation-text.js';
import { wordsText } from '../../rules/runtime/explaining/tree-words.js';
import type { StepResult } from '../../rules/runtime/results.js';
import { type Colours, type Style, coloursOf } from '../../text/style.js';
import { printable } from '../../text/terminal.js';
import type { Judgement } from './judge.js';
import { verdictOf } from './verdict-text.js';

const INDENT = '  ';

const commentLines = (comments: readonly string[], { dim }: Colours): string[] =>
  comments.map((comment) => `${dim('comment:')} ${printable(comment)}`);

function stepLines({ kind, name, succeeded, comments, explanation }: StepResult, colours: Colours): string[] {
  const { green, red } = colours;
  const lines = commentLines(comments, colours);
  if (!explanation) return lines;
  const details = [...lines, ...explanationLines(explanation, (heading, tree) => [`${heading}: ${wordsText(tree)}`])];
  return [`${titleOf(kind, name)}: ${succeeded ? green('yes') : red('no')}`, ...details.map((line) => INDENT + line)];
}

export function judgementText(judgement: Judgement, style: Style): string {
  const { sentence, grammatical, steps, tree, comments = [] } = judgement;
  const colours = coloursOf(style);
  const width = style.columns - INDENT.length;
  const lines = [
    verdictOf(judgement).replace(/^[^:(]*[^:( ]/, (word) => (grammatical ? colours.green : colours.red)(word)),
    ...commentLines(comments, colours),
    ...steps.filter(({ succeeded }) => grammatical || !succeeded).flatMap((step) => stepLines(step, colours)),
    ...(tree ? drawTree(tree, { width, features: 'none', hideEmpty: true }).trimEnd().split('\n') : []),
  ];
  return `${colours.bold(printable(sentence))}\n${lines.map((line) => `${INDENT}${line}`.trimEnd()).join('\n')}\n\n`;
}
