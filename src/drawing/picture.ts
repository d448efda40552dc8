// What is drawn, apart from where and in which format. Any n-ary tree can be put in this form.

/** Branches pass through a `blank`, which has no text. */
export type NodeKind = 'category' | 'word' | 'trace' | 'empty' | 'blank';

/** Its texts are raw: each writer escapes them. */
export interface PictureNode {
  readonly kind: NodeKind;
  readonly text: string;
  readonly primes?: 0 | 1 | 2;
  /** Subscripts. */
  readonly indices?: readonly string[];
  readonly superscript?: string | undefined;
  /** Of a leaf that hangs from a triangle in place of a branch. */
  readonly hasRoof?: boolean;
  /** Lines of smaller text under the label. */
  readonly notes?: readonly string[];
  /** The number by which a front end knows this node. SVG gives it as `data-place`. */
  readonly place?: number;
  readonly marked?: boolean;
  /** Further CSS classes, for SVG. */
  readonly className?: string;
  readonly children?: readonly PictureNode[];
}

/** An end that has children stands for all the leaves under it. */
export interface Arrow {
  readonly from: PictureNode;
  readonly to: PictureNode;
  /** How many ends have an arrowhead. By default only `to` has. */
  readonly tips?: 0 | 1 | 2;
}

/** No node object may stand in two positions, because arrows find their ends by identity. */
export interface Picture {
  readonly root: PictureNode;
  readonly arrows?: readonly Arrow[];
  readonly caption?: string | undefined;
}

/** Pictures in some format, written one at a time. */
export interface Drawing {
  readonly body: Iterable<string>;
  /** What goes before the body, but is known only after it: a size, or the fonts that are needed. */
  readonly head?: () => string;
}
