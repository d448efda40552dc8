// The trees of a file of labelled brackets, and where to go on after one that cannot be read.
import { XbarError } from '../../text/errors.js';
import type { Limits } from '../../text/limits.js';
import type { ChunkLines, Line, Lines, Span } from '../../text/source.js';
import { FlatReader, GOES_ON } from '../flat/read.js';
import { type LocatedSentence, type ReadContext, type Warn, unreadable } from '../reading.js';
import { Passage } from '../square/passage.js';
import { lacksMarkup, readTyped } from '../square/read.js';
import { BetweenTrees } from './between-trees.js';
import { type Constituent, type Notation, bracketsOf } from './constituent.js';
import { type Bracketed, TreeReader, bracketsIn } from './read-tree.js';
import { inPennStyle } from './variants.js';

export type { Constituent, Notation };

type BracketContext = Pick<ReadContext, 'limits' | 'keepGoing' | 'part' | 'flat' | 'keepsDeep'>;

/** Reads a plain tree that has its lines to itself, without cutting them apart. If it gives up, nothing has been read. */
function treeAhead(lines: ChunkLines, reader: FlatReader): LocatedSentence<Constituent> | undefined {
  const { text } = lines;
  let { offset, count } = lines;
  for (; text[offset] === '\n'; offset++) count++;
  if (text[offset] !== '(') return undefined;
  reader.start();
  const end = reader.read(text, offset);
  const lineEnd = end < 0 ? -1 : text.indexOf('\n', end);
  const tree = lineEnd >= 0 && (lineEnd === end || text.slice(end, lineEnd).trim() === '') && reader.finish();
  if (!tree) return undefined;
  const first = lines.lineAt(count + 1, offset, text.indexOf('\n', offset));
  const lastStart = reader.lineEnds > 0 ? reader.lineStart : offset;
  const line = reader.lineEnds > 0 ? lines.lineAt(first.number + reader.lineEnds, lastStart, lineEnd) : first;
  const at = { line: first, start: 0, end: 1 };
  lines.offset = lineEnd + 1;
  lines.count = line.number;
  return {
    readings: [tree],
    at,
    extent: { first: at, last: { line, start: end - lastStart - 1, end: end - lastStart } },
  };
}

class BracketReader {
  private readonly between: BetweenTrees;
  /** Lines that are to be read again, the next one last. */
  private readonly returned: Line[] = [];
  private line: Line | undefined;
  private offset = 0;
  /** Where the last tree began. */
  private column = 0;
  private readonly flat: FlatReader | undefined;

  constructor(
    private readonly lines: Iterator<Line> & Pick<Lines, 'ahead'>,
    private readonly context: BracketContext,
    private readonly notation: Notation,
    private readonly warn: Warn,
  ) {
    this.between = new BetweenTrees(notation);
    this.flat = context.flat && notation === 'round' ? new FlatReader(context.limits) : undefined;
  }

  *sentences(): Generator<LocatedSentence<Constituent>> {
    let foundTree = this.context.part?.isFirst === false;
    for (this.nextLine(); this.line;) {
      const { line, offset } = this;
      const plain =
        this.flat && line.text[offset] === '(' && !this.between.isInComment && this.plainTree(line, this.flat);
      const stray = plain ? undefined : this.passToTree(line);
      if (plain) yield plain;
      else if (stray) yield unreadable(stray, { line, start: offset, end: offset }, this.context);
      else if (this.offset < line.text.length)
        yield (this.flat && this.offset > offset && this.plainTree(line, this.flat)) || this.tree(line);
      else {
        const ahead = this.flat && this.returned.length === 0 && !this.between.isInComment && this.lines.ahead?.();
        for (let sentence; ahead && (sentence = treeAhead(ahead, this.flat)); foundTree = true) {
          this.column = sentence.at?.start ?? 0;
          yield sentence;
        }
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

  /** If it gives up, nothing has been read. */
  private plainTree(first: Line, reader: FlatReader): LocatedSentence<Constituent> | undefined {
    const start = this.offset;
    const later: Line[] = [];
    let line: Line | undefined = first;
    reader.start();
    let end = reader.read(first.text, start);
    while (end === GOES_ON && (line = this.nextLine())) {
      later.push(line);
      end = reader.read(line.text, 0);
    }
    const tree = line && end >= 0 && !/^\s*[^\s(]/.test(line.text.slice(end, end + 80)) && reader.finish();
    if (line && tree) {
      const at = { line: first, start, end: start + 1 };
      [this.offset, this.column] = [end, start];
      return { readings: [tree], at, extent: { first: at, last: { line, start: end - 1, end } } };
    }
    for (const each of later.reverse()) this.returned.push(each);
    [this.line, this.offset] = [first, start];
    return undefined;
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
    if (this.notation === 'round')
      return { readings: [inPennStyle(tree, at, reader.isDeep && !this.context.keepsDeep, this.warn)] };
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
