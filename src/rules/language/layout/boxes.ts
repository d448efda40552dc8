// The plan of a layout: nested runs of pieces, and how each run breaks into lines.
import type { Piece } from './pieces.js';

/**
 * - `always`: a part a line.
 * - `together`: one line if it fits, or else a part a line.
 * - `fill`: a part starts a new line only if it does not fit on the present one.
 * - `never`: only a comment breaks it.
 */
export type Breaking = 'always' | 'together' | 'fill' | 'never';

export interface Group {
  readonly parts: readonly Box[];
  readonly breaking: Breaking;
  /** How much further in than the first line the later ones start. */
  readonly indent: number;
  /** Whether its lines start under its first piece, as inside a bracket. */
  readonly aligned?: boolean;
}

export type Box = Piece | Group;

export function firstPiece(box: Box): Piece {
  return 'parts' in box ? firstPiece(box.parts[0] as Box) : box;
}

export function lastPiece(box: Box): Piece {
  return 'parts' in box ? lastPiece(box.parts.at(-1) as Box) : box;
}
