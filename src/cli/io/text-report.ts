// The results of a run, for people.
import { drawTree } from '../../drawing/draw.js';
import { titleOf } from '../../rules/language/checking/check.js';
import { explanationLines } from '../../rules/runtime/explaining/explanation-text.js';
import type { SentenceResult, StepResult } from '../../rules/runtime/results.js';
import { wordsText } from '../../rules/runtime/explaining/tree-words.js';
import { printable } from '../../text/terminal.js';
import { counted, grouped } from '../../text/wording.js';
import type { Tree } from '../../tree/tree.js';
import { colours } from './output.js';

const { bold, dim, green, red } = colours;
const INDENT = '      ';

/** A wider tree is drawn as an outline. */
const width = (process.stdout.isTTY ? process.stdout.columns || 100 : 120) - INDENT.length;

export class TextReport {
  private sentences = 0;
  private readonly tally: { readonly title: string; succeeded: number }[] = [];

  sentence({ id, readings, steps }: SentenceResult): string {
    const [first] = readings;
    const count = readings.length > 1 ? dim(` (${counted(readings.length, 'reading')})`) : '';
    const shown = new Set<Tree>();
    const lines = [`${bold(`Sentence ${id}:`)} ${first ? wordsText(first) : '(no readings)'}${count}`];
    this.sentences++;
    for (const [index, step] of steps.entries()) {
      const tally = (this.tally[index] ??= { title: titleOf(step.kind, step.name), succeeded: 0 });
      if (step.succeeded) tally.succeeded++;
      lines.push(this.step(step, shown));
    }
    return `${lines.join('\n')}\n\n`;
  }

  summary(): string {
    if (this.sentences < 2) return '';
    const rows = this.tally.map(
      ({ title, succeeded }) => `  ${title}: ${grouped(succeeded)} yes, ${grouped(this.sentences - succeeded)} no\n`,
    );
    return `${bold(counted(this.sentences, 'sentence'))}\n${rows.join('')}`;
  }

  private step({ kind, name, succeeded, comments, trees, explanation }: StepResult, shown: Set<Tree>): string {
    const verdict = succeeded ? green('yes') : red('no');
    const note = !succeeded && trees.length > 0 ? dim(' (its last results follow)') : '';
    const drawn = (heading: string, tree: Tree): string[] => {
      if (shown.has(tree)) return [`${heading}: ${wordsText(tree)} ${dim('(as above)')}`];
      shown.add(tree);
      const drawing = drawTree(tree, { width }).trimEnd().split('\n');
      return [`${heading}: ${wordsText(tree)}`, ...drawing.map((line) => `  ${line}`)];
    };
    const details = [
      ...comments.map((comment) => `${dim('comment:')} ${printable(comment)}`),
      ...(explanation ? explanationLines(explanation, drawn) : []),
      ...trees.flatMap((tree, index) =>
        drawn(trees.length > 1 ? `tree ${index + 1} of ${trees.length}` : 'tree', tree),
      ),
    ];
    return [`  ${titleOf(kind, name)}: ${verdict}${note}`, ...details.map((line) => `    ${line}`)].join('\n');
  }
}
