// What the three dialects have in common: brackets and texts, before it is known which are labels and which are words.
import { type Limits, limitError } from '../../text/limits.js';
import type { Passage } from './passage.js';
import { plainText } from './tex-text.js';

export interface Draft {
  /** The text has lines, and no markup but `_` and `^`. */
  text: string;
  readonly offset: number;
  /** `word` stood outside brackets, and `label` is sure to be one. What a `bracket` holds may be either. */
  kind: 'word' | 'label' | 'bracket';
  isQuoted?: boolean;
  hasRoof?: boolean;
  children: Draft[];
}

/** An arrow to or from a leaf that is counted, or a node that is named. */
export interface DraftArrow {
  readonly from: Draft | string;
  readonly to: Draft | string | number;
  readonly tips: 0 | 1 | 2;
  readonly offset: number;
  readonly isReversed?: boolean;
}

export abstract class DraftParser {
  readonly names = new Map<string, Draft>();
  readonly arrows: DraftArrow[] = [];
  private depth = 0;
  private size = 0;

  constructor(
    readonly passage: Passage,
    protected readonly text: string,
    public offset: number,
    private readonly limits: Limits,
  ) {}

  /** Reads from an opening bracket to just after its partner. */
  bracket(): Draft {
    const start = this.offset++;
    const passed =
      ++this.depth > this.limits.treeDepth ? 'treeDepth' : ++this.size > this.limits.treeSize && 'treeSize';
    if (passed) throw limitError(passed, this.limits, 'this tree', this.passage.spanAt(start));
    const draft = this.inside(start);
    if (this.text[this.offset++] !== ']')
      throw this.passage.error('this bracket is never closed', 'Add the missing ], or look for a missing }.', start);
    this.depth--;
    return draft;
  }

  protected abstract inside(start: number): Draft;

  protected take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.text) ?? undefined;
    this.offset += found?.[0].length ?? 0;
    return found;
  }

  /** Skips spaces, and says whether the bracket holds more. */
  protected hasMore(): boolean {
    this.take(/[\t-\r ]*/y);
    return this.offset < this.text.length && this.text[this.offset] !== ']';
  }

  protected fromTex(start: number, end: number): string {
    return plainText(this.text.slice(start, end), (command, offset) => {
      const hint = 'Its argument is taken as text, or else its name. If that is wrong, write out what it stands for.';
      this.passage.warn(`the TeX command ${command} is not known`, hint, start + offset, command.length);
    });
  }
}
