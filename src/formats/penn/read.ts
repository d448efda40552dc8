// The trees of a file of labelled brackets, and where to go on after one that cannot be read.
import { XbarError } from '../../text/errors.js';
import type { Limits } from '../../text/limits.js';
import type { Line, Span } from '../../text/source.js';
import { type LocatedSentence, type ReadContext, type Warn, unreadable } from '../reading.js';
import { Passage } from '../square/passage.js';
import { lacksMarkup, readTyped } from '../square/read.js';
import { BetweenTrees } from './between-trees.js';
import { type Constituent, type Notation, bracketsOf } from './constituent.js';
import { type Bracketed, TreeReader, bracketsIn } from './read-tree.js';
import { inPennStyle } from './variants.js';

export type { Constituent, Notation };

type BracketContext = Pick<ReadContext, 'limits' | 'keepGoing' | 'part'>;

class BracketReader {
  private readonly between: BetweenTrees;
  /** Lines that are to be read again, the next one last. */
  private readonly returned: Line[] = [];
  private line: Line | undefined;
  private offset = 0;
  /** Where the last tree began. */
  private column = 0;

  constructor(
    private readonly lines: Iterator<Line>,
    private readonly context: BracketContext,
    private readonly notation: Notation,
    private readonly warn: Warn,
  ) {
    this.between = new BetweenTrees(notation);
  }

  *sentences(): Generator<LocatedSentence<Constituent>> {
    let foundTree = this.context.part?.isFirst === false;
    for (this.nextLine(); this.line;) {
      const { line, offset } = this;
      const stray = this.passToTree(line);
      if (stray) yield unreadable(stray, { line, start: offset, end: offset }, this.context);
      else if (this.offset < line.text.length) yield this.tree(line);
      else {
        this.nextLine();
        continue;
      }
      foundTree = true;
    }
    this.between.finish(foundTree);
  }

  private nextLine(): Line | undefined {
    this.offset = 0;
    return (this.line = this.returned.pop() ?? (this.lines.next().value as Line | undefined));
  }

  /** Moves to the next tree of the line, or to its end. If stray text comes first, moves past that and returns the error. */
  private passToTree(line: Line): XbarError | undefined {
    try {
      if (this.offset < line.text.length) this.offset = this.between.nextTree(line, this.offset);
      return undefined;
    } catch (error) {
      if (!this.context.keepGoing || !(error instanceof XbarError)) throw error;
      const closers = /^\s*(?:[)\]]\s*)+/.exec(line.text.slice(this.offset));
      if (closers) this.offset += closers[0].length;
      else while (this.nextLine() && !this.mayBeginTree(this.line as Line));
      return error;
    }
  }

  private mayBeginTree({ text }: Line): boolean {
    const start = text.search(/\S/);
    return start <= this.column && text[start] === bracketsOf[this.notation][0];
  }

  private tree(first: Line): LocatedSentence<Constituent> {
    const at = { line: first, start: this.offset, end: ++this.offset };
    const reader = new TreeReader(at, this.context.limits, this.notation);
    const later: Line[] = [];
    this.column = at.start;
    try {
      for (let line = first; ; later.push(line)) {
        const end = reader.read(line, this.offset);
        if (end !== undefined) {
          const { readings, sketch } = this.interpreted(reader, later, end);
          this.offset = end;
          // Stray text just after a tree shows that the tree closed too early.
          const stray = this.context.keepGoing && this.passToTree(line);
          const extent = { first: at, last: { line, start: end - 1, end } };
          return stray ? unreadable(stray, at, this.context) : { readings, sketch, at, extent };
        }
        if (!this.nextLine()) throw reader.unclosed();
        line = this.line as Line;
      }
    } catch (error) {
      const sentence = unreadable(error, at, this.context);
      for (const line of later.reverse()) this.returned.push(line);
      [this.line, this.offset] = [first, at.start];
      this.passTree();
      return sentence;
    }
  }

  private interpreted(
    reader: TreeReader,
    later: readonly Line[],
    end: number,
  ): Pick<LocatedSentence<Constituent>, 'readings' | 'sketch'> {
    const { tree, at } = reader.result;
    if (this.notation === 'round') return { readings: [inPennStyle(tree, at, reader.isDeep, this.warn)] };
    const passage = new Passage([at.line, ...later], at.start, end, this.warn);
    return lacksMarkup(passage.text) ? { readings: [tree] } : readTyped(passage, this.context.limits);
  }

  /** Moves past the bracket that opens here, or to the first line that begins as it did. */
  private passTree(): void {
    const [open, close] = bracketsOf[this.notation];
    let depth = 0;
    do {
      const text = bracketsIn((this.line as Line).text, this.notation);
      while (this.offset < text.length) {
        const character = text[this.offset++];
        if (character === open) depth++;
        else if (character === '\\' && this.notation === 'square') this.offset++;
        else if (character === close && --depth === 0) return;
      }
    } while (this.nextLine() && !this.mayBeginTree(this.line as Line));
  }
}

/** Yields each tree of a file of labelled brackets as soon as it closes, as a sentence with that one reading. */
export function readBracketedSentences(
  lines: Iterable<Line>,
  context: BracketContext,
  notation: Notation,
  warn: Warn = () => undefined,
): Generator<LocatedSentence<Constituent>> {
  return new BracketReader(lines[Symbol.iterator](), context, notation, warn).sentences();
}

export function* readBrackets(
  lines: Iterable<Line>,
  limits: Limits,
  notation: Notation = 'round',
): Generator<Bracketed> {
  for (const { readings, at } of readBracketedSentences(lines, { limits }, notation))
    yield { tree: readings[0] as Constituent, at: at as Span };
}
