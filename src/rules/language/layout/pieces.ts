// A rule file as its tokens, each with the comments and blank lines before it.
import { RuleLexer } from '../parsing/rule-lexer.js';
import type { Comment, Token } from '../../../text/lexer.js';
import { type Source, type Span, linesOf } from '../../../text/source.js';

export interface OwnLineComment {
  readonly text: string;
  readonly afterBlankLine: boolean;
}

export interface Piece {
  readonly index: number;
  readonly token: Token;
  /** The token as it was typed, with its quotes. */
  readonly written: string;
  /** The comments that follow the previous token on its line. */
  readonly trailing: readonly string[];
  /** The comments on lines of their own, above this token. */
  readonly above: readonly OwnLineComment[];
  readonly afterBlankLine: boolean;
}

const writtenAt = ({ line, start, end }: Span): string => line.text.slice(start, end);

/** The last piece is the end of the file, which holds the closing comments. */
export function piecesOf(source: Source): Piece[] {
  const pieces: Piece[] = [];
  const comments: Comment[] = [];
  const lexer = new RuleLexer(linesOf(source), (comment) => comments.push(comment));
  let lastLine = 0;
  const blankBefore = (line: number): boolean => lastLine > 0 && line > lastLine + 1;
  for (;;) {
    const token = lexer.next();
    const trailing: string[] = [];
    const above: OwnLineComment[] = [];
    for (const comment of comments.splice(0)) {
      const text = comment.map((span) => writtenAt(span).trimEnd()).join('\n');
      const line = comment[0]?.line.number ?? lastLine;
      if (line === lastLine && above.length === 0) trailing.push(text);
      else above.push({ text, afterBlankLine: blankBefore(line) });
      lastLine = line + comment.length - 1;
    }
    const afterBlankLine = blankBefore(token.line.number);
    pieces.push({ index: pieces.length, token, written: writtenAt(token), trailing, above, afterBlankLine });
    if (token.kind === 'end') return pieces;
    lastLine = token.line.number;
  }
}

/** Whether a comment keeps this piece off the line of the one before. */
export function isPushedDown({ trailing, above }: Piece): boolean {
  return above.length > 0 || trailing.some((comment) => comment.startsWith('%') || comment.includes('\n'));
}
