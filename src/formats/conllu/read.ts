// Reads CoNLL-U, a sentence at a time.
import { type XbarError, inputError, warning } from '../../text/errors.js';
import { limitError } from '../../text/limits.js';
import type { Line } from '../../text/source.js';
import { counted } from '../../text/wording.js';
import { type LocatedSentence, type ReadContext, type Skimmer, unreadable } from '../reading.js';
import { checkColumns, columnsIn } from './columns.js';
import { Layout, fieldsOf, isComment, standardLayout, startsWithId, whole } from './layout.js';
import { type DependencySentence, type Row, UNSPECIFIED, type Word, columns } from './sentence.js';

const startsWithFirstId = /^\s*(?:1|1-\d+|0\.1)\s/;
const startsWithExtraId = /^\s*\d+[-.]/;
const isBlank = (text: string): boolean => !/\S/.test(text);

export function looksLikeConllu(text: string): boolean {
  if (columnsIn(text)) return true;
  if (!startsWithId.test(text)) return false;
  const fields = fieldsOf(text);
  return text.includes('\t')
    ? fields.length > 5
    : fields.length === columns.length && /^(?:\d+|_)$/.test(fields[6] ?? '');
}

/** The lines of one sentence, as they come. */
class Block {
  readonly comments: Line[] = [];
  readonly words: (Word & { readonly extras: Row[] })[] = [];
  private readonly lines: Line[] = [];
  /** They wait for the word that they stand before. */
  private early: Row[] = [];
  private readonly extras = new Map<string, Line>();
  private rows: [first: Line, last: Line] | undefined;

  private layout = standardLayout;

  add(line: Line, layout: Layout): void {
    this.layout = layout;
    const row = layout.rowAt(line);
    this.rows = [this.rows?.[0] ?? line, line];
    const { words, extras } = this;
    const [, first, sign, second] = /^(\d+)(?:([-.])(\d+))?$/.exec(row.id) ?? [];
    const expected = String(sign === '.' ? words.length : words.length + 1);
    if (first !== expected || extras.has(row.id) || (sign === '-' && Number(second) <= Number(first))) {
      const hint =
        words.length === 0
          ? 'A sentence starts at word 1, and has its comments above it.'
          : `Word ${words.length + 1} comes next, or else word 1 of a new sentence.`;
      throw inputError(`the number ${row.id} is out of order`, hint, layout.spanOf(line, 'id'));
    }
    if (sign === undefined) {
      words.push({ ...row, extras: this.early });
      this.lines.push(line);
      this.early = [];
      return;
    }
    extras.set(row.id, line);
    ((sign === '.' ? words.at(-1)?.extras : undefined) ?? this.early).push(row);
  }

  finished(): LocatedSentence<DependencySentence> {
    const { words, comments, lines } = this;
    const cutShort = 'See whether the sentence is cut short.';
    for (const [id, line] of this.extras) {
      if (Math.max(1, Number(/\d+$/.exec(id.replace(/\..*/, ''))?.[0])) > words.length)
        throw inputError(`the sentence ends before the words of ${id}`, cutShort, this.layout.spanOf(line, 'id'));
    }
    for (const [index, { head }] of words.entries()) {
      if (head === UNSPECIFIED)
        throw this.badHead(index, 'this word has no head', 'xbar needs a parsed file. Give the root the head 0.');
      if (!/^(?:0|[1-9]\d*)$/.test(head) || Number(head) > words.length)
        throw this.badHead(
          index,
          `the head ${head} is not one of this sentence's ${counted(words.length, 'word')}`,
          cutShort,
        );
    }
    this.refuseCycles();
    const [first, last] = this.rows as [Line, Line];
    return {
      readings: [{ comments: comments.map(({ text }) => text.trimStart()), words, columns: this.layout.plus }],
      at: whole(lines[0] as Line),
      extent: { first: whole(comments[0] ?? first), last: whole(last) },
    };
  }

  private badHead(index: number, message: string, hint: string): XbarError {
    return inputError(message, hint, this.layout.spanOf(this.lines[index] as Line, 'head'));
  }

  private refuseCycles(): void {
    /** For each word, the word from which it was first reached. */
    const reachedFrom: number[] = [];
    for (const start of this.words.keys()) {
      let index = start;
      for (; index >= 0 && reachedFrom[index] === undefined; index = Number(this.words[index]?.head) - 1)
        reachedFrom[index] = start;
      if (reachedFrom[index] === start)
        throw this.badHead(
          index,
          `the heads go round in a circle from word ${index + 1}`,
          'Give one of those words another head, or 0.',
        );
    }
  }
}

/** A sentence ends where the next one starts, so a blank line too many or too few does no harm. */
export class ConlluSkimmer implements Skimmer {
  private hasRow = false;
  private hasWord = false;
  private isAfterBlank = false;

  layout = standardLayout;
  header: string | undefined;

  constructor(
    public isAtTop = true,
    header?: string,
  ) {
    if (header !== undefined) this.take(header);
  }

  isHeading(line: string): boolean {
    const text = this.layout.fromId(line);
    return this.isAtTop && !isBlank(text) && !isComment(text) && !startsWithId.test(text);
  }

  breaksBefore(line: string): boolean {
    const text = this.layout.fromId(line);
    if (!this.hasRow || isBlank(text)) return false;
    if (isComment(text) || (this.isAfterBlank && !startsWithId.test(text))) return true;
    return this.hasWord && startsWithFirstId.test(text);
  }

  take(line: string): number {
    if (this.breaksBefore(line)) this.hasRow = this.hasWord = false;
    const text = this.layout.fromId(line);
    const names = isComment(text) ? columnsIn(text) : undefined;
    if (names) [this.layout, this.header] = [new Layout(names), line];
    this.isAfterBlank = isBlank(text);
    if (this.isAfterBlank || isComment(text) || this.isHeading(line)) return 0;
    const count = this.hasRow ? 0 : 1;
    this.hasWord ||= !startsWithExtraId.test(text);
    this.hasRow = true;
    this.isAtTop = false;
    return count;
  }
}

export function* readConllu(
  lines: Iterable<Line>,
  context: ReadContext,
): Generator<LocatedSentence<DependencySentence>> {
  const { limits, warn } = context;
  const skimmer = new ConlluSkimmer(context.part?.isFirst, context.part?.header);
  let block = new Block();
  let first: Line | undefined;
  let failed: LocatedSentence<never> | undefined;
  const finished = (start: Line): LocatedSentence<DependencySentence> => {
    try {
      return failed ?? block.finished();
    } catch (error) {
      return unreadable(error, whole(start), context);
    }
  };
  for (const line of lines) {
    const { text } = line;
    if (skimmer.isHeading(text)) {
      warn(
        warning('this line is taken for a heading, and skipped', 'Start it with # to make it a comment.', whole(line)),
      );
      continue;
    }
    if (first && skimmer.breaksBefore(text)) {
      yield finished(first);
      [block, first, failed] = [new Block(), undefined, undefined];
    }
    if (skimmer.take(text) > 0) first = line;
    if (isComment(skimmer.layout.fromId(text))) {
      const names = columnsIn(text);
      if (names) checkColumns(names, line);
      block.comments.push(line);
    } else if (first && !failed && !isBlank(text)) {
      try {
        block.add(line, skimmer.layout);
        if (block.words.length > limits.treeSize) throw limitError('treeSize', limits, 'this sentence', whole(line));
      } catch (error) {
        failed = unreadable(error, whole(first), context);
      }
    }
  }
  const [stray] = block.comments;
  if (first) yield finished(first);
  else if (stray)
    warn(
      warning(
        'no sentence follows this comment, so it is left out',
        'See whether the file is cut short.',
        whole(stray),
      ),
    );
}
