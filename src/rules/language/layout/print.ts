// Turns the plan of a layout into text, choosing the line breaks by width.
import stringWidth from 'string-width';
import { type Box, type Group, firstPiece, lastPiece } from './boxes.js';
import { type Piece, isPushedDown } from './pieces.js';
import type { Roles } from './roles.js';

const WIDTH = 100;
/** A bracket further in than this would squeeze its contents against the right edge. */
const FURTHEST_ALIGNMENT = 12;
const UNALIGNED_INDENT = 4;

class Printer {
  private text = '';
  private column = 0;
  /** Where the next piece starts, if it is to begin a line. */
  private nextMargin: number | undefined = 0;
  private readonly mayBreak = new Set<Piece>();
  /** The pieces that begin a line at any width. A blank line above one of them is kept. */
  private readonly mustBreak = new Set<Piece>();

  constructor(
    private readonly pieces: readonly Piece[],
    private readonly spaced: readonly boolean[],
    private readonly roles: Roles,
  ) {}

  file(plan: Group): string {
    this.findBreaks(plan);
    this.box(plan, 0);
    return this.text;
  }

  private findBreaks(box: Box): void {
    if (!('parts' in box)) {
      if (isPushedDown(box)) this.mustBreak.add(box);
      return;
    }
    for (const [index, part] of box.parts.entries()) {
      if (index > 0 && box.breaking !== 'never') {
        (box.breaking === 'always' ? this.mustBreak : this.mayBreak).add(firstPiece(part));
      }
      this.findBreaks(part);
    }
  }

  /** What separates a piece from the one before, when both are on one line. */
  private gap({ index, trailing, token }: Piece): string {
    if (trailing.length === 0) return this.spaced[index] ? ' ' : '';
    return ` ${trailing.join(' ')}${token.kind === 'symbol' && ',.)]'.includes(token.text) ? '' : ' '}`;
  }

  private columnOf(next: Piece): number {
    return this.nextMargin ?? this.column + stringWidth(this.gap(next));
  }

  /** Whether a box fits on the present line, with the commas and brackets that cling to its end. */
  private fits(box: Box): boolean {
    const [first, last] = [firstPiece(box), lastPiece(box)];
    let column = this.columnOf(first);
    for (let index = first.index, piece; column <= WIDTH && (piece = this.pieces[index]); index++) {
      if (piece !== first && this.mustBreak.has(piece)) return index > last.index;
      if (index > last.index && this.mayBreak.has(piece)) return true;
      column += stringWidth((piece === first ? '' : this.gap(piece)) + piece.written);
    }
    return column <= WIDTH;
  }

  private box(box: Box, outerMargin: number): void {
    if (!('parts' in box)) return this.piece(box);
    const start = box.aligned ? this.alignedMargin(firstPiece(box), outerMargin) : outerMargin;
    const allBreak = box.breaking === 'together' && !this.fits(box);
    let margin = start;
    let previousFitted = true;
    for (const [index, part] of box.parts.entries()) {
      const overflows = (): boolean => box.breaking === 'fill' && !(previousFitted && this.fits(part));
      if (index > 0 && (allBreak || this.mustBreak.has(firstPiece(part)) || overflows())) {
        this.nextMargin = margin = start + box.indent;
      }
      if (box.breaking === 'fill') previousFitted = this.fits(part);
      this.box(part, margin);
    }
  }

  private alignedMargin(first: Piece, margin: number): number {
    const column = this.columnOf(first);
    return column - margin <= FURTHEST_ALIGNMENT ? column : margin + UNALIGNED_INDENT;
  }

  private piece(piece: Piece): void {
    const lead = this.nextMargin === undefined ? this.gap(piece) : ' '.repeat(this.nextMargin);
    if (this.nextMargin !== undefined) this.endLine(piece, lead);
    this.nextMargin = undefined;
    this.text += lead + piece.written;
    this.column += stringWidth(lead + piece.written);
  }

  /** Writes all that comes between the line so far and the line that `next` begins. */
  private endLine(next: Piece, indentation: string): void {
    const { index, trailing, above, afterBlankLine } = next;
    if (index > 0) this.text += `${['', ...trailing].join(' ')}\n`;
    const setApart = afterBlankLine || above.some((comment) => comment.afterBlankLine);
    if (index > 0 && !setApart && this.roles.standsApart(next)) this.text += '\n';
    for (const comment of above) this.text += `${comment.afterBlankLine ? '\n' : ''}${indentation}${comment.text}\n`;
    if (afterBlankLine && this.mustBreak.has(next)) this.text += '\n';
    this.column = 0;
  }
}

export function printed(plan: Group, pieces: readonly Piece[], spaced: readonly boolean[], roles: Roles): string {
  return new Printer(pieces, spaced, roles).file(plan);
}
