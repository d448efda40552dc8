export type Level = 'bar' | 'bari' | 'barii';

/** `f`, `+f` or `-f`. */
export interface FlagFeature {
  readonly name: string;
  readonly sign?: '+' | '-';
}

/** `f=v` or `[f,g]=v`. */
export interface ValuedFeature {
  readonly name: string | readonly Feature[];
  readonly value: string;
}

export type Feature = FlagFeature | ValuedFeature;

/** The label of a head or a phrase. Its features are a set, kept in the order written. */
export interface TreeNode {
  readonly name: string;
  readonly level: Level;
  readonly features: readonly Feature[];
  /** Set by a parameter: a bari has its head on the right, or a barii its specifier. Equality ignores it. */
  readonly mirrored?: boolean | undefined;
}

export interface Terminal {
  readonly word: string;
  readonly anaphors: readonly string[];
}

export interface Empty {
  readonly type: 'empty';
}

export interface Trace {
  readonly type: 'trace';
  readonly anaphors: readonly string[];
}

export interface Head {
  readonly type: 'head';
  readonly node: TreeNode;
  readonly terminal: Terminal;
  readonly anaphors: readonly string[];
}

export interface Phrase {
  readonly type: 'phrase';
  readonly node: TreeNode;
  readonly left: Tree;
  readonly right: Tree;
  readonly anaphors: readonly string[];
}

/** An X-bar tree: plain immutable data, whose subtrees may be shared. */
export type Tree = Empty | Trace | Head | Phrase;

/** The readings of one sentence. */
export type Sentence = readonly Tree[];

export const levels: readonly Level[] = ['bar', 'bari', 'barii'];
export const none: readonly never[] = Object.freeze([]);
export const empty: Empty = Object.freeze({ type: 'empty' });

export function trace(anaphors: readonly string[] = none): Trace {
  return { type: 'trace', anaphors };
}

export function head(node: TreeNode, terminal: Terminal, anaphors: readonly string[] = none): Head {
  return { type: 'head', node, terminal, anaphors };
}

export function phrase(node: TreeNode, left: Tree, right: Tree, anaphors: readonly string[] = none): Phrase {
  return { type: 'phrase', node, left, right, anaphors };
}

export function anaphorsOf(tree: Tree): readonly string[] {
  return tree.type === 'empty' ? none : tree.anaphors;
}

/** The subtree at every place: top-down, left to right, `empty` and `t` included. */
export function placesOf(root: Tree): Tree[] {
  const places: Tree[] = [];
  const waiting = [root];
  for (let tree = waiting.pop(); tree; tree = waiting.pop()) {
    places.push(tree);
    if (tree.type === 'phrase') waiting.push(tree.right, tree.left);
  }
  return places;
}

export function wordsOf(tree: Tree): string[] {
  return placesOf(tree).flatMap((place) => (place.type === 'head' ? [place.terminal.word] : []));
}
