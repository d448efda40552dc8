// The places that Prolog found, as labels and words.
import type { Element } from '../../rules/compiler/descriptions/description-variables.js';
import type { ConstituentPlaces } from './constituent-places.js';
import type { Found } from './searcher.js';
import { featuresText, nodeText } from '../../formats/write-is.js';
import type { Span } from '../../text/source.js';
import { type Tree, anaphorsOf, placesOf, wordsOf } from '../../tree/tree.js';

export interface MatchedNode {
  /** Counts from 0 at the root, top-down and left to right. */
  readonly place: number;
  readonly label: string;
  readonly words: readonly string[];
  /** How many words of the sentence stand before its start, and before its end. */
  readonly span: readonly [number, number];
}

export interface Match extends MatchedNode {
  readonly file: string;
  /** Where the tree begins. */
  readonly line: number;
  /** Counts from 1, in a sentence that has several. */
  readonly reading?: number | undefined;
  readonly named: Readonly<Record<string, MatchedNode>>;
  /** The variables whose values are text: variable groups, words, features and anaphors. */
  readonly variables: Readonly<Record<string, string>>;
  readonly sentence: readonly string[];
}

/** What a match needs to know of either kind of tree. */
export interface TreeView {
  readonly sentence: readonly string[];
  nodeAt(place: number): MatchedNode;
  /** Nothing if the element is a node or a subtree. */
  textAt(place: number, element: Element): string | undefined;
}

export function constituentView(places: ConstituentPlaces): TreeView {
  const { parts, lasts } = places;
  const words: string[] = [];
  const wordsBefore = parts.map((part) => (typeof part === 'string' ? words.push(part) - 1 : words.length));
  return {
    sentence: words,
    nodeAt: (place) => {
      const span = [wordsBefore[place] as number, wordsBefore[(lasts[place] as number) + 1] ?? words.length] as const;
      return { place, label: places.labelOf(place), words: words.slice(...span), span };
    },
    textAt: () => undefined,
  };
}

function labelOf(tree: Tree): string {
  return 'node' in tree ? nodeText({ ...tree.node, features: [] }) : tree.type === 'trace' ? 't' : 'empty';
}

function elementText(tree: Tree, element: Element): string | undefined {
  if (element === 'tree_anaphors') return anaphorsOf(tree).join(' ');
  if (element === 'features' && 'node' in tree) return featuresText(tree.node.features);
  if (tree.type !== 'head') return undefined;
  if (element === 'word_anaphors') return tree.terminal.anaphors.join(' ');
  return element === 'terminal' ? tree.terminal.word : undefined;
}

export function xbarView(root: Tree): TreeView {
  const trees = placesOf(root);
  let count = 0;
  const wordsBefore = trees.map(({ type }) => (type === 'head' ? count++ : count));
  return {
    sentence: wordsOf(root),
    nodeAt: (place) => {
      const [tree, first] = [trees[place] as Tree, wordsBefore[place] as number];
      const words = wordsOf(tree);
      return { place, label: labelOf(tree), words, span: [first, first + words.length] };
    },
    textAt: (place, element) => elementText(trees[place] as Tree, element),
  };
}

export function matchOf({ start, bindings }: Found, view: TreeView, at: Span | undefined, reading?: number): Match {
  const named: [string, MatchedNode][] = [];
  const variables: [string, string][] = [];
  for (const binding of bindings) {
    const text = 'text' in binding ? binding.text : view.textAt(binding.place, binding.element);
    if (text !== undefined) variables.push([binding.name, text]);
    else if ('place' in binding) named.push([binding.name, view.nodeAt(binding.place)]);
  }
  return {
    file: at?.line.file ?? '',
    line: at?.line.number ?? 0,
    reading,
    ...view.nodeAt(start),
    named: Object.fromEntries(named),
    variables: Object.fromEntries(variables),
    sentence: view.sentence,
  };
}
