// Blanks out the comments that only CorpusSearch knows: those inside a tree, and those that a query file declares.
import { inputError } from '../../text/errors.js';
import type { ChunkLines, Line, Lines, Span } from '../../text/source.js';
import type { CommentMarks } from './query-file/syntax.js';

const usual: readonly CommentMarks[] = [{ opener: '/*', closer: '*/' }, { opener: '//' }];
const MOST_UNCOUNTED = 1000;

/** The quick reader gives up on a tree with a comment in it, so the lines of that tree come this way. */
export class WithoutComments implements Lines {
  private depth = 0;
  /** The lines whose brackets are not yet in `depth`. Most are never needed. */
  private readonly uncounted: string[] = [];
  private open: { readonly closer: string; readonly at: Span } | undefined;

  constructor(
    private readonly lines: Lines,
    private readonly declared: readonly CommentMarks[],
  ) {}

  [Symbol.iterator](): this {
    return this;
  }

  ahead(): ChunkLines | undefined {
    return this.open || this.declared.length > 0 ? undefined : this.lines.ahead?.();
  }

  next(): IteratorResult<Line, undefined> {
    const next = this.lines.next();
    const { open } = this;
    if (next.done && open) throw inputError('this comment is never closed', `End it with ${open.closer}.`, open.at);
    if (next.done) return next;
    const line = next.value;
    const { text } = line;
    if (!open && text.startsWith('( (')) [this.depth, this.uncounted.length] = [0, 0];
    const isPlain = !open && this.declared.length === 0 && !(text.includes('/') && /\/[/*]/.test(text));
    if (isPlain && this.uncounted.length < MOST_UNCOUNTED) return (this.uncounted.push(text), next);
    for (const earlier of this.uncounted.splice(0)) if (this.isInTree(earlier)) this.count(earlier);
    return { done: false, value: { ...line, text: this.blanked(line, this.isInTree(text)) } };
  }

  private isInTree(text: string): boolean {
    return this.depth > 0 || /^\s*\(/.test(text);
  }

  private count(text: string): void {
    for (let index = 0; index < text.length; index++)
      if (text[index] === '(') this.depth++;
      else if (text[index] === ')' && this.depth > 0) this.depth--;
  }

  private blanked(line: Line, isTree: boolean): string {
    let isToLineEnd = false;
    return line.text.replace(/[()]|[^\s()]+/g, (word, start: number) => {
      // `(SYM //)` is a leaf.
      const mayOpen = !this.open && !isToLineEnd && line.text[start + word.length] !== ')';
      const known = this.depth > 0 && line.text[start - 1] !== '(' ? [...usual, ...this.declared] : this.declared;
      const marks = mayOpen ? known.find(({ opener }) => word.startsWith(opener)) : undefined;
      if (marks?.closer) this.open = { closer: marks.closer, at: { line, start, end: start + marks.opener.length } };
      else if (marks) isToLineEnd = true;
      const isComment = isToLineEnd || this.open !== undefined;
      if (this.open && word.endsWith(this.open.closer)) this.open = undefined;
      if (!isComment && isTree) this.count(word);
      return isComment ? ' '.repeat(word.length) : word;
    });
  }
}
