// A tree as it was typed, with all that only a drawing needs.
import type { Constituent } from './penn/constituent.js';

/** A label or a word. */
export interface Piece {
  readonly text: string;
  readonly subscript?: string | undefined;
  readonly superscript?: string | undefined;
}

export interface SketchNode {
  readonly isWord: boolean;
  /** A label, or the words that stand together in one leaf. An unlabelled bracket has none. */
  readonly pieces: readonly Piece[];
  /** Features and further lines. */
  readonly notes: readonly string[];
  /** Of a leaf that stands under a triangle. */
  readonly hasRoof: boolean;
  readonly children: readonly SketchNode[];
}

export interface SketchArrow {
  readonly from: SketchNode;
  readonly to: SketchNode;
  /** How many of its ends have an arrowhead. One is at `to`. */
  readonly tips: 0 | 1 | 2;
}

export interface Sketch {
  readonly root: SketchNode;
  readonly arrows: readonly SketchArrow[];
}

/** Whether a word marks the place that something has left. */
export const isTraceWord = (word: string): boolean => /^(?:t|\*|\*(?:T|ICH|RNR|EXP)\*|<\p{L}.*>|_{2,})$/u.test(word);

function nodeOf({ label, children }: Constituent): SketchNode {
  const runs: (Constituent | Piece[])[] = [];
  for (const child of children) {
    const last = runs.at(-1);
    if (typeof child !== 'string') runs.push(child);
    else if (Array.isArray(last)) last.push({ text: child });
    else runs.push([{ text: child }]);
  }
  const below = runs.map((run) =>
    Array.isArray(run) ? { isWord: true, pieces: run, notes: [], hasRoof: run.length > 1, children: [] } : nodeOf(run),
  );
  return { isWord: false, pieces: label === '' ? [] : [{ text: label }], notes: [], hasRoof: false, children: below };
}

/** For brackets that have no markup. */
export function sketchOf(tree: Constituent): Sketch {
  return { root: nodeOf(tree), arrows: [] };
}
