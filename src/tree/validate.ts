// Trees that come from a caller or from JSON, and not from one of our readers.
import { inputError } from '../text/errors.js';
import { type Limits, limitError } from '../text/limits.js';
import type { Span } from '../text/source.js';
import { type ParameterList, oriented } from './parameters.js';
import { shapeFaultAt } from './shape.js';
import { type Sentence, type Tree, levels, placesOf } from './tree.js';

type Fields = Readonly<Record<string, unknown>>;

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;
const isText = (value: unknown): value is string => typeof value === 'string';
const isListOf = (value: unknown, test: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(test);

function isFeature(value: unknown): boolean {
  if (!isObject(value)) return false;
  if ('value' in value) return isText(value.value) && (isText(value.name) || isListOf(value.name, isFeature));
  return isText(value.name) && [undefined, '+', '-'].includes(value.sign as string | undefined);
}

/** What is wrong with the fields of one place. */
function malformation(place: unknown): string | undefined {
  if (!isObject(place) || !['empty', 'trace', 'head', 'phrase'].includes(place.type as string)) {
    return 'its type must be empty, trace, head or phrase';
  }
  const { type, anaphors, node, terminal } = place;
  if (type === 'empty') return undefined;
  if (!isListOf(anaphors, isText)) return `a ${type as string} needs anaphors, an array of strings`;
  if (type === 'trace') return undefined;
  const goodNode =
    isObject(node) &&
    isText(node.name) &&
    (levels as unknown[]).includes(node.level) &&
    isListOf(node.features, isFeature);
  if (!goodNode) return 'a node needs a name, a level (bar, bari or barii) and an array of features';
  const goodTerminal = isObject(terminal) && isText(terminal.word) && isListOf(terminal.anaphors, isText);
  return type === 'head' && !goodTerminal ? 'a terminal needs a word and an array of anaphors' : undefined;
}

/** Throws unless `value` is a well-shaped tree within the limits. `what` names it in the message. */
function checkedTree(value: unknown, limits: Limits, parameters: ParameterList, what: string, at?: Span): Tree {
  let size = 0;
  const waiting: [unknown, number][] = [[value, 1]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const fault = malformation(next[0]);
    if (fault) throw inputError(`${what} is not a tree: ${fault}`, 'See the tree objects in docs/library.md.', at);
    const [tree, depth] = next as [Tree, number];
    if (depth > limits.treeDepth) throw limitError('treeDepth', limits, what, at);
    if (++size > limits.treeSize) throw limitError('treeSize', limits, what, at);
    if (tree.type === 'phrase') waiting.push([tree.right, depth + 1], [tree.left, depth + 1]);
  }
  return wellShaped(value as Tree, parameters, what, at);
}

/** The tree as the parameters mark it. Throws if it is then ill-shaped. */
export function wellShaped(given: Tree, parameters: ParameterList, what: string, at?: Span): Tree {
  const root = oriented(given, parameters);
  for (const tree of placesOf(root)) {
    const fault = shapeFaultAt(tree);
    if (fault)
      throw inputError(`${what} is ill-shaped: ${fault.rule}`, 'Change a level, or add the one that is missing.', at);
  }
  return root;
}

/** The readings of a sentence that is given as an array of trees, or as one tree. */
export function checkedReadings(
  sentence: unknown,
  limits: Limits,
  parameters: ParameterList,
  what: string,
  at?: Span,
): Sentence {
  const readings: unknown[] = Array.isArray(sentence) ? sentence : [sentence];
  if (readings.length > limits.results) throw limitError('results', limits, what, at);
  const trees = Array.from(readings, (tree) => checkedTree(tree, limits, parameters, what, at));
  return trees.every((tree, index) => tree === readings[index]) ? (readings as Sentence) : trees;
}

/** For a tree that is known to be well-shaped. */
export function checkExtent(root: Tree, limits: Limits, at?: Span): void {
  let size = 0;
  const visit = (tree: Tree, depth: number): void => {
    if (depth > limits.treeDepth) throw limitError('treeDepth', limits, 'this tree, as an X-bar tree,', at);
    if (++size > limits.treeSize) throw limitError('treeSize', limits, 'this tree, as an X-bar tree,', at);
    if (tree.type !== 'phrase') return;
    visit(tree.left, depth + 1);
    visit(tree.right, depth + 1);
  };
  visit(root, 1);
}
