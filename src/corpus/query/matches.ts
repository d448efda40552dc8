// The places that Prolog found, as labels and words.
import type { Element } from '../../rules/compiler/descriptions/description-variables.js';
import type { TreeView } from './tree-views.js';

export type Binding =
  | { readonly name: string; readonly element: Element; readonly place: number }
  | { readonly name: string; readonly text: string };

/** Places count from 0 at the root. */
export interface Found {
  readonly start: number;
  readonly bindings: readonly Binding[];
}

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
  /** The tree's ID node, or its `sent_id`. */
  readonly id?: string | undefined;
  /** Counts from 1, in a sentence that has several. */
  readonly reading?: number | undefined;
  readonly named: Readonly<Record<string, MatchedNode>>;
  /** The variables whose values are text: variable groups, words, features and anaphors. */
  readonly variables: Readonly<Record<string, string>>;
  readonly sentence: readonly string[];
}

/** A name that a pattern gives. A `word` is a terminal variable, and `text` any other that is not a node. */
export interface PatternName {
  readonly name: string;
  readonly kind: 'node' | 'word' | 'text';
}

/** A match that is not yet spelt out. */
export interface Hit extends Found, Pick<Match, 'file' | 'line' | 'reading'> {
  readonly view: TreeView;
}

function nodeAt(place: number, view: TreeView): MatchedNode {
  const span = view.spanAt(place);
  return { place, label: view.labelAt(place), words: view.sentence.slice(...span), span };
}

export function matchOf({ file, line, reading, start, bindings, view }: Hit): Match {
  const named: [string, MatchedNode][] = [];
  const variables: [string, string][] = [];
  for (const binding of bindings) {
    const text = 'text' in binding ? binding.text : view.textAt(binding.place, binding.element);
    if (text !== undefined) variables.push([binding.name, text]);
    else if ('place' in binding) named.push([binding.name, nodeAt(binding.place, view)]);
  }
  return {
    file,
    line,
    ...(view.id === undefined ? {} : { id: view.id }),
    reading,
    ...nodeAt(start, view),
    named: Object.fromEntries(named),
    variables: Object.fromEntries(variables),
    sentence: view.sentence,
  };
}
