// Finds the first difference between two runs, as trees and not as text.
import { treeText } from '../../../formats/write-is.js';
import { titleOf } from '../../language/checking/check.js';
import type { Span } from '../../../text/source.js';
import { printable } from '../../../text/terminal.js';
import { counted } from '../../../text/wording.js';
import { TreeNumbers, placeKey } from '../../../tree/equality.js';
import { type Tree, placesOf } from '../../../tree/tree.js';
import type { SavedStep } from '../read-os.js';
import type { SentenceResult, StepResult } from '../results.js';
import { briefText, topText, wordsText } from '../explaining/tree-words.js';
import { verdictText } from '../write-os.js';

/** What one side says about a step. What it leaves out is not compared. */
export interface Claim {
  readonly trees: readonly Tree[];
  readonly verdict?: string | undefined;
  readonly comments?: readonly string[] | undefined;
  readonly at?: Span | undefined;
}

export interface Difference {
  /** Sentence, step and place. */
  readonly where: string;
  readonly sides: readonly [string, string];
  readonly at?: Span | undefined;
}

type Finding = readonly [what: string, first: string, second: string];

export function claimOf(step: StepResult): Claim {
  return {
    trees: step.trees,
    verdict: verdictText(step),
    comments: step.comments.map((line) => printable(line).trimEnd()),
  };
}

/** Up to their first difference two trees have the same shape, so their places can be compared by number. */
function placeFinding(first: Tree, second: Tree, label: string): Finding | undefined {
  const others = placesOf(second);
  const places = placesOf(first);
  const index = places.findIndex((place, at) => placeKey(place) !== placeKey(others[at] as Tree));
  const [own, other] = [places[index], others[index]];
  if (!own || !other) return undefined;
  const parent = places
    .slice(0, index)
    .findLast((place) => place.type === 'phrase' && (place.left === own || place.right === own));
  return [
    `${label}, place ${index}${parent ? `, under ${briefText(parent)}` : ' (the root)'}`,
    topText(own),
    topText(other),
  ];
}

function treesFinding(first: readonly Tree[], second: readonly Tree[], anyOrder: boolean): Finding | undefined {
  const numbers = new TreeNumbers();
  const without = (trees: readonly Tree[], others: readonly Tree[]): Tree[] => {
    const left = new Map<number, number>();
    for (const other of others) left.set(numbers.of(other), (left.get(numbers.of(other)) ?? 0) + 1);
    return trees.filter(
      (tree) => (left.set(numbers.of(tree), (left.get(numbers.of(tree)) ?? 0) - 1).get(numbers.of(tree)) ?? 0) < 0,
    );
  };
  const [[own], [other]] = [without(first, second), without(second, first)];
  const lone = own ?? other;
  if (lone && first.length !== second.length) {
    const longer = first.length > second.length ? first : second;
    const extra = (longer === first ? own : other) ?? lone;
    const side = (trees: readonly Tree[]): string =>
      counted(trees.length, 'tree') + (trees === longer ? `, among them ${treeText(extra)}` : '');
    return [`tree ${longer.indexOf(extra) + 1} is missing on one side`, side(first), side(second)];
  }
  if (own && other) return placeFinding(own, other, `tree ${first.indexOf(own) + 1}`);
  const moved = anyOrder
    ? -1
    : first.findIndex((tree, index) => numbers.of(tree) !== numbers.of(second[index] as Tree));
  const [mine, theirs] = [first[moved], second[moved]];
  return (
    mine &&
    theirs &&
    placeFinding(mine, theirs, `the same trees in another order (--any-order allows that): tree ${moved + 1}`)
  );
}

function commentsFinding(first: readonly string[], second: readonly string[], anyOrder: boolean): Finding | undefined {
  const [mine, theirs] = anyOrder ? [first.toSorted(), second.toSorted()] : [first, second];
  const index = (mine.length > theirs.length ? mine : theirs).findIndex((_, at) => mine[at] !== theirs[at]);
  return index < 0 ? undefined : [`comment ${index + 1}`, mine[index] ?? '(none)', theirs[index] ?? '(none)'];
}

export interface Located {
  readonly sentence: SentenceResult;
  readonly index: number;
}

function stepTitle({ sentence, index }: Located): string {
  const [step, reading] = [sentence.steps[index], sentence.readings[0]];
  return `sentence ${sentence.id}${reading ? ` ("${wordsText(reading)}")` : ''}, step ${index + 1}${step ? ` (${titleOf(step.kind, step.name)})` : ''}`;
}

/** Compares one step of a run with what the other side has for it. */
export function stepDifference(located: Located, other: Claim | undefined, anyOrder: boolean): Difference | undefined {
  const own = claimOf(located.sentence.steps[located.index] as StepResult);
  const finding: Finding | undefined = !other
    ? ['the result is missing on one side', counted(own.trees.length, 'tree'), 'no result for this step']
    : other.verdict !== undefined && other.verdict !== own.verdict
      ? ['the verdict', own.verdict ?? '', other.verdict]
      : (treesFinding(own.trees, other.trees, anyOrder) ??
        (other.comments && commentsFinding(own.comments ?? [], other.comments, anyOrder)));
  return finding && { where: `${stepTitle(located)}, ${finding[0]}`, sides: [finding[1], finding[2]], at: other?.at };
}

export function stepsIn(sentence: SentenceResult): Located[] {
  return sentence.steps.map((_, index) => ({ sentence, index }));
}

/** Bare lists do not say which steps they belong to, so their number decides. */
function stepsForBareLists(
  results: readonly SentenceResult[],
  count: number,
): { readonly steps: Located[]; readonly reading: string } {
  const every = results.flatMap(stepsIn);
  const readings = [
    { steps: every, reading: 'a list for each step' },
    {
      steps: results.flatMap((sentence) => stepsIn(sentence).slice(-1)),
      reading: "a list for each sentence's last step",
    },
    {
      steps: every.filter(({ sentence, index }) => sentence.steps[index]?.trees.length),
      reading: 'a list for each step that has trees',
    },
  ];
  return readings.find(({ steps }) => steps.length === count) ?? { steps: every, reading: 'a list for each step' };
}

export interface SavedComparison {
  readonly difference: Difference | undefined;
  /** How a file of bare lists was matched with the steps. */
  readonly reading?: string;
}

export function compareWithSaved(
  results: readonly SentenceResult[],
  saved: readonly SavedStep[],
  anyOrder: boolean,
): SavedComparison {
  const bare = saved.every(({ verdict }) => verdict === undefined)
    ? stepsForBareLists(results, saved.length)
    : undefined;
  const steps = bare?.steps ?? results.flatMap(stepsIn);
  let difference: Difference | undefined;
  for (const [index, located] of steps.entries()) {
    const other = saved[index];
    const inStep = other?.sentence === undefined || other.sentence === located.sentence.id || bare;
    const claim =
      other && inStep ? { ...other, comments: other.verdict === undefined ? undefined : other.comments } : undefined;
    if ((difference = stepDifference(located, claim, anyOrder))) break;
  }
  const extra = saved[steps.length];
  difference ??= extra && {
    where: 'a result after the last step of the last sentence',
    sides: ['nothing', counted(extra.trees.length, 'tree')],
    at: extra.at,
  };
  return { difference, ...(bare && { reading: bare.reading }) };
}
