// Rewrites the expectations that were not met, and no other line.
import { anaphorsText, nodeText, treeText } from '../../../formats/write-is.js';
import type { Line } from '../../../text/source.js';
import type { Tree } from '../../../tree/tree.js';
import type { StepResult } from '../results.js';
import { verdictText } from '../write-os.js';
import { allSucceeded, foundValues, mismatchesOf, verdictWord } from './compare.js';
import { type DetailKind, type Expectation, type Value, wholeLine } from './example.js';
import { type Outcome, resultsFor } from './run.js';

const WIDTH = 100;
const DETAIL_INDENT = '    ';

function treeLines(tree: Tree, lead: string, indent: string, tail = ''): string[] {
  const flat = lead + treeText(tree) + tail;
  if (tree.type !== 'phrase' || flat.length <= WIDTH) return [flat];
  const inner = `${indent}  `;
  return [
    `${lead}(node ${nodeText(tree.node)},`,
    ...treeLines(tree.left, inner, inner, ','),
    ...treeLines(tree.right, inner, inner, `)${anaphorsText(tree.anaphors)}${tail}`),
  ];
}

function detailLines(kind: DetailKind, value: Value, indent: string): string[] {
  const lead = `${indent}${kind}: `;
  return typeof value === 'string' ? [(lead + value).trimEnd()] : treeLines(value, lead, indent);
}

/** What is written under a sentence that expects nothing. A principle leaves the words as they were. */
function freshLines(result: StepResult): string[] {
  const kinds: readonly DetailKind[] = result.kind === 'principle' ? ['comment'] : ['comment', 'words'];
  const details = kinds.flatMap((kind) =>
    foundValues(kind, [result]).flatMap((value) => detailLines(kind, value, DETAIL_INDENT)),
  );
  return [`==> ${verdictText(result)}`, ...details];
}

/** What is written under a plain sentence that expects nothing: only the steps that it fails are named. */
function judgementLines(steps: readonly StepResult[], isParsed: boolean): string[] {
  const failed = steps.filter(({ succeeded }) => !succeeded);
  if (isParsed && failed.length > 0) return failed.map((step) => `==> ${verdictText(step)}`);
  return [`==> ${verdictWord(isParsed)}`];
}

/** No step rejects a sentence that has no reading, so the verdict takes the place of the step's name too. */
function withoutStep(expectation: Expectation): Expectation {
  const { step, at } = expectation;
  if (!step) return expectation;
  const start = at.line.text.search(/\s*\p{L}/u);
  return { ...expectation, step: undefined, succeeds: undefined, at: { ...at, start } };
}

class Update {
  /** The lines exactly as they were, each with its line end. */
  private readonly old: readonly string[];
  private readonly lineEnd: string;
  private readonly replacements = new Map<number, readonly string[]>();

  constructor(text: string) {
    this.old = text.split(/(?<=\n|\r(?!\n))/);
    this.lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  }

  get text(): string {
    const replaced = (index: number): string | undefined =>
      this.replacements
        .get(index + 1)
        ?.map((line) => line + this.lineEnd)
        .join('');
    return this.old.map((line, index) => replaced(index) ?? line).join('');
  }

  private exact({ number }: Line): string {
    return this.old[number - 1]?.replace(/[\r\n]+$/, '') ?? '';
  }

  append(line: Line, added: readonly string[]): void {
    this.replacements.set(line.number, [this.exact(line), ...added]);
  }

  verdict({ step, succeeds, at }: Expectation, succeeded: boolean): void {
    if (succeeds === succeeded) return;
    const before = at.line.text.slice(0, at.start);
    const gap = succeeds !== undefined ? '' : step && !before.endsWith(':') ? ': ' : ' ';
    this.replacements.set(at.line.number, [before + gap + verdictWord(succeeded) + at.line.text.slice(at.end)]);
  }

  details(expectation: Expectation, results: readonly StepResult[]): void {
    let saidNoTrees = false;
    for (const { kind, details, found } of mismatchesOf(expectation, results)) {
      const [first] = details[0].lines;
      const indent = first.text.slice(0, wholeLine(first).start);
      const lines = found.flatMap(
        ({ value, detail }) => detail?.lines.map((line) => this.exact(line)) ?? detailLines(kind, value, indent),
      );
      if (found.length === 0 && !saidNoTrees) {
        lines.push(`${indent}no ${kind === 'comment' ? 'comments' : 'trees'}`);
        saidNoTrees = kind !== 'comment';
      }
      for (const detail of details) for (const { number } of detail.lines) this.replacements.set(number, []);
      this.replacements.set(first.number, lines);
    }
  }
}

/** The text of a `.test` file, changed to expect these outcomes. A kind of detail that was not checked is not added. */
export function updatedText(text: string, outcomes: readonly Outcome[]): string {
  const update = new Update(text);
  for (const { results, unparsed } of outcomes) {
    for (const [input, steps] of results) {
      const isParsed = !unparsed.has(input);
      if (input.expectations.length === 0)
        update.append(input.lastLine, input.isPlain ? judgementLines(steps, isParsed) : steps.flatMap(freshLines));
      for (const expectation of input.expectations) {
        const found = isParsed ? resultsFor(expectation, input, steps) : [];
        update.verdict(isParsed ? expectation : withoutStep(expectation), isParsed && allSucceeded(found));
        update.details(expectation, found);
      }
    }
  }
  return update.text;
}
