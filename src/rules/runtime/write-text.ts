// The results of a run, for people.
import { drawTree } from '../../drawing/draw.js';
import { type Style, coloursOf } from '../../text/style.js';
import { printable } from '../../text/terminal.js';
import { counted, grouped } from '../../text/wording.js';
import type { Tree } from '../../tree/tree.js';
import { titleOf } from '../language/checking/check.js';
import { explanationLines } from './explaining/explanation-text.js';
import { planLines } from './explaining/plan-explanation.js';
import { wordsText } from './explaining/tree-words.js';
import type { SentenceResult, StepResult } from './results.js';

const INDENT = '      ';

function stepText(step: StepResult, shown: Set<Tree>, style: Style): string {
  const { kind, name, succeeded, comments, trees, explanation } = step;
  const { dim, green, red } = coloursOf(style);
  const verdict = succeeded ? green('yes') : red('no');
  const note = !succeeded && trees.length > 0 ? dim(' (its last results follow)') : '';
  const drawn = (heading: string, tree: Tree): string[] => {
    if (shown.has(tree)) return [`${heading}: ${wordsText(tree)} ${dim('(as above)')}`];
    shown.add(tree);
    const drawing = drawTree(tree, { width: style.columns - INDENT.length })
      .trimEnd()
      .split('\n');
    return [`${heading}: ${wordsText(tree)}`, ...drawing.map((line) => `  ${line}`)];
  };
  const details = [
    ...comments.map((comment) => `${dim('comment:')} ${printable(comment)}`),
    ...(explanation ? explanationLines(explanation, drawn) : []),
    ...planLines(step.plans ?? []),
    ...trees.flatMap((tree, index) => drawn(trees.length > 1 ? `tree ${index + 1} of ${trees.length}` : 'tree', tree)),
  ];
  return [`  ${titleOf(kind, name)}: ${verdict}${note}`, ...details.map((line) => `    ${line}`)].join('\n');
}

export function resultText({ id, readings, steps, error }: SentenceResult, style: Style): string {
  const { bold, dim, red } = coloursOf(style);
  const [first] = readings;
  const count = readings.length > 1 ? dim(` (${counted(readings.length, 'reading')})`) : '';
  const shown = new Set<Tree>();
  const lines = [
    `${bold(`Sentence ${id}:`)} ${first ? wordsText(first) : '(no readings)'}${count}`,
    ...steps.map((step) => stepText(step, shown, style)),
    ...(error ? [`  ${red('stopped')}: ${printable(error.message)}`] : []),
  ];
  return `${lines.join('\n')}\n\n`;
}

/** Counts the verdicts of each step, for the end of a run. */
export class Tally {
  private sentences = 0;
  private readonly rows: { readonly title: string; yes: number; no: number }[];

  constructor(titles: readonly string[]) {
    this.rows = titles.map((title) => ({ title, yes: 0, no: 0 }));
  }

  /** Takes the verdicts of the steps that one sentence finished. */
  add(verdicts: readonly boolean[]): void {
    this.sentences++;
    for (const [index, succeeded] of verdicts.entries()) this.rows[index]![succeeded ? 'yes' : 'no']++;
  }

  text(style: Style): string {
    if (this.sentences < 2) return '';
    const rows = this.rows.map(({ title, yes, no }) => {
      const stopped = this.sentences - yes - no;
      return `  ${title}: ${grouped(yes)} yes, ${grouped(no)} no${stopped > 0 ? `, ${grouped(stopped)} stopped` : ''}\n`;
    });
    return `${coloursOf(style).bold(counted(this.sentences, 'sentence'))}\n${rows.join('')}`;
  }
}
