// Sets what a case expects against what happened.
import { titleOf } from '../../language/checking/check.js';
import { type Line, composeAccents } from '../../../text/source.js';
import { printable } from '../../../text/terminal.js';
import { TreeNumbers } from '../../../tree/equality.js';
import { wordsOf } from '../../../tree/tree.js';
import type { StepResult } from '../results.js';
import { verdictText } from '../write-os.js';
import { diffOf } from './diff.js';
import { type Detail, type DetailKind, type Expectation, type Value, detailKinds, tidied } from './example.js';
import { type Outcome, resultsFor } from './run.js';

export interface Difference {
  readonly line: Line;
  /** What differs: "the words of transformation passive". */
  readonly subject: string;
  /** Each row starts with `-` if it is only expected, `+` if it is only found, or else a space. */
  readonly diff: readonly string[];
}

/** The details of one kind that were not met. */
export interface Mismatch {
  readonly kind: DetailKind;
  readonly details: readonly [Detail, ...Detail[]];
  /** What was found, each with the detail that expected it, if one did. */
  readonly found: readonly { readonly value: Value; readonly detail: Detail | undefined }[];
}

const subjects: Readonly<Record<DetailKind, string>> = { comment: 'comments', words: 'words', tree: 'trees' };

export const verdictWord = (succeeded: boolean): string => (succeeded ? 'yes' : 'no');
export const allSucceeded = (results: readonly StepResult[]): boolean => results.every(({ succeeded }) => succeeded);

/** The comments of all the steps, or the words or trees of the last. Text is as a `.test` file would hold it. */
export function foundValues(kind: DetailKind, results: readonly StepResult[]): readonly Value[] {
  const asLine = (text: string): string => composeAccents(printable(tidied(text)));
  if (kind === 'comment') return results.flatMap(({ comments }) => comments.map(asLine));
  const trees = results.at(-1)?.trees ?? [];
  return kind === 'tree' ? trees : trees.map((tree) => asLine(wordsOf(tree).join(' ')));
}

/** Comments must come in the order given. Words and trees may come in any. */
export function mismatchesOf(expectation: Expectation, results: readonly StepResult[]): Mismatch[] {
  const numbers = new TreeNumbers();
  const keyOf = (value: Value | undefined): string | number | undefined =>
    typeof value === 'object' ? numbers.of(value) : value;
  return detailKinds.flatMap((kind) => {
    const [first, ...rest] = expectation.details.filter((detail) => detail.kind === kind);
    if (!first) return [];
    const details = [first, ...rest] as const;
    const unmet = details.filter(({ value, isGap }) => value !== undefined || isGap);
    const found = foundValues(kind, results).map((value) => {
      const index = unmet.findIndex((detail) => keyOf(detail.value) === keyOf(value));
      return { value, detail: index < 0 ? undefined : unmet.splice(index, 1)[0] };
    });
    const met =
      unmet.length === 0 &&
      found.every(({ detail }, index) => (kind === 'comment' ? detail === details[index] : detail));
    return met ? [] : [{ kind, details, found }];
  });
}

function mismatchDiff({ kind, details, found }: Mismatch): string[] {
  // Where order does not count, what was expected and found is put first on both sides, so that it lines up.
  const pairs = kind === 'comment' ? [] : found.filter(({ detail }) => detail);
  const paired = new Set(pairs.map(({ detail }) => detail));
  const common = kind === 'tree' ? [] : pairs.map(({ value }) => value);
  const expected = details.filter((detail) => !paired.has(detail)).flatMap(({ value }) => value ?? []);
  const others = found.filter(({ detail }) => !paired.has(detail)).map(({ value }) => value);
  return diffOf([...common, ...expected], [...common, ...others]);
}

const ownerOf = (step: Expectation['step']): string => (step ? ` of ${titleOf(step.kind, step.name)}` : '');

function detailDifferences(expectation: Expectation, results: readonly StepResult[]): Difference[] {
  return mismatchesOf(expectation, results).map((mismatch) => ({
    line: mismatch.details[0].lines[0],
    subject: `the ${subjects[mismatch.kind]}${ownerOf(expectation.step)}`,
    diff: mismatchDiff(mismatch),
  }));
}

function expectationDifferences(expectation: Expectation, results: readonly StepResult[]): Difference[] {
  const { step, succeeds, at } = expectation;
  const owner = ownerOf(step);
  const differences = detailDifferences(expectation, results);
  const succeeded = allSucceeded(results);
  if (succeeds === succeeded) return differences;
  const culprits = step || succeeded ? [] : results.filter((result) => !result.succeeded).map(verdictText);
  const diff = [
    ...(succeeds === undefined ? [] : [`- ${verdictWord(succeeds)}`]),
    `+ ${verdictWord(succeeded)}${culprits.length > 0 ? ` (${culprits.join(', ')})` : ''}`,
  ];
  return [{ line: at.line, subject: `the verdict${owner}`, diff }, ...differences];
}

/** A sentence without a reading is rejected, but by no step in particular. */
function unparsedDifferences(expectation: Expectation): Difference[] {
  const { step, succeeds, at } = expectation;
  if (!step && succeeds === false) return detailDifferences(expectation, []);
  const expected = succeeds === undefined ? [] : [`- ${verdictWord(succeeds)}`];
  return [{ line: at.line, subject: `the verdict${ownerOf(step)}`, diff: [...expected, '+ no reading'] }];
}

/** Empty if the case passes. */
export function differencesOf({ results, unparsed }: Outcome): Difference[] {
  return [...results].flatMap(([input, steps]) => {
    if (input.expectations.length === 0)
      return [{ line: input.firstLine, subject: 'the verdicts', diff: steps.map((step) => `+ ${verdictText(step)}`) }];
    return input.expectations.flatMap((each) =>
      unparsed.has(input) ? unparsedDifferences(each) : expectationDifferences(each, resultsFor(each, input, steps)),
    );
  });
}
