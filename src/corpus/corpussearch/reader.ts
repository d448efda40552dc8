// Reads a corpus with what CorpusSearch minds between its trees: the text blocks of an earlier output, and comments.
import type { Constituent } from '../../formats/penn/constituent.js';
import type { ChunkLines, Line, Lines } from '../../text/source.js';
import { type Reader, type SearchedSentence, readAsBrackets } from '../readers.js';
import { WithoutComments } from './comments.js';
import type { CommentMarks } from './query-file/syntax.js';

export interface TokenSentence extends SearchedSentence<Constituent> {
  /** The `/~*` block between this tree and the last. */
  readonly urText?: string | undefined;
  /** The one that ends a part of a file, and so belongs to the first tree of the next part. */
  readonly nextUrText?: string | undefined;
}

/** Sees every line but those of the trees that the quick reader passes over. */
class BlockWatcher implements Lines {
  private readonly blocks: { readonly line: number; readonly text: string }[] = [];
  private open: string | undefined;

  constructor(private readonly lines: Lines) {}

  [Symbol.iterator](): this {
    return this;
  }

  ahead(): ChunkLines | undefined {
    return this.lines.ahead?.();
  }

  next(): IteratorResult<Line, undefined> {
    const next = this.lines.next();
    if (!next.done && (this.open !== undefined || next.value.text.includes('/~*'))) this.take(next.value);
    return next;
  }

  /** The last block that ends by this line, unless it has been given. */
  before(line: number): string | undefined {
    let text;
    while (this.blocks[0] && this.blocks[0].line <= line) text = this.blocks.shift()?.text;
    return text;
  }

  private take({ text, number }: Line): void {
    const rest = this.open === undefined ? /^\s*\/~\*\S*(.*)/s.exec(text)?.[1] : text;
    if (rest === undefined) return;
    const end = rest.indexOf('*~/');
    const rows = (end < 0 ? rest : rest.slice(0, end + 3)).split('\t').map((row) => row.trim());
    this.open = (this.open ?? '/~*\n') + rows.map((row) => (row.length > 1 ? `${row}\n` : '')).join('');
    if (end < 0) return;
    this.blocks.push({ line: number, text: this.open });
    this.open = undefined;
  }
}

export const tokenReader = (comments: readonly CommentMarks[]): Reader<Constituent> =>
  function* (source, context): Generator<TokenSentence> {
    const watcher = new BlockWatcher(source[Symbol.iterator]() as Lines);
    let held: TokenSentence | undefined;
    for (const read of readAsBrackets(new WithoutComments(watcher, comments), { ...context, keepsDeep: true })) {
      const urText = watcher.before(read.at?.line.number ?? 0);
      const sentence = urText === undefined ? read : { ...read, urText };
      if (held) yield held;
      if (context.part?.isLast === false) held = sentence;
      else yield sentence;
    }
    if (held) yield { ...held, nextUrText: watcher.before(Infinity) };
  };
