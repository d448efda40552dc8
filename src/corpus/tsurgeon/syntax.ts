// A Tsurgeon script, once it is read.
import type { Regex } from '../../text/regex/regex.js';
import type { Span } from '../../text/source.js';
import type { Query } from '../query/form.js';

export interface Name {
  readonly name: string;
  readonly at: Span;
}

/** A tree that an operation spells out. */
export interface NewTree {
  readonly label: string;
  readonly name: string | undefined;
  readonly isFoot: boolean;
  /** Nothing for a word. */
  readonly children: readonly NewTree[] | undefined;
}

/** `number` counts from 1 at the first child, or from -1 at the last. */
export type Destination =
  | { readonly side: 'before' | 'after'; readonly node: Name }
  | { readonly side: 'under'; readonly node: Name; readonly number: number };

/** A part of a new label: text, a group of the expression, `={node}` or `%{variable}`. */
export type Piece = string | number | (Name & { readonly of: 'node' | 'text' });

export type Operation = { readonly at: Span } & (
  | { readonly kind: 'delete' | 'prune' | 'coindex'; readonly nodes: readonly Name[] }
  | { readonly kind: 'excise'; readonly top: Name; readonly bottom: Name }
  | { readonly kind: 'relabel'; readonly node: Name; readonly regex?: Regex; readonly pieces: readonly Piece[] }
  | { readonly kind: 'replace'; readonly node: Name; readonly by: readonly (Name | NewTree)[] }
  | { readonly kind: 'insert'; readonly what: Name | NewTree; readonly to: Destination }
  | { readonly kind: 'move' | 'moveprune'; readonly node: Name; readonly to: Destination }
  | { readonly kind: 'createSubtree'; readonly tree: NewTree; readonly first: Name; readonly last: Name }
  | { readonly kind: 'adjoin' | 'adjoinH' | 'adjoinF'; readonly tree: NewTree; readonly node: Name }
  | { readonly kind: 'if'; readonly name: string; readonly exists: boolean; readonly then: readonly Operation[] }
);

/** A pattern with its operations. */
export interface Step {
  readonly at: Span;
  readonly query: Query;
  /** The operations of each line. */
  readonly lines: readonly (readonly Operation[])[];
  /** Those that its new trees give. */
  readonly newNames: ReadonlySet<string>;
}
