import { type XbarError, inputError } from '../../text/errors.js';
import { type Limits, limitError, raiserOf } from '../../text/limits.js';
import type { Line, Span } from '../../text/source.js';
import { counted } from '../../text/wording.js';
import { type Constituent, type Notation, bracketsOf } from './constituent.js';
import { shownAgain, withBracketWordsHidden } from './variants.js';

/** A tree as written, and the place of its opening bracket. */
export interface Bracketed {
  readonly tree: Constituent;
  readonly at: Span;
}

interface OpenBracket {
  label: string;
  readonly children: (Constituent | string)[];
}

// Any space ends a label, but a word may hold a no-break space, as in `10 000`.
const tokens: Readonly<Record<Notation, { readonly label: RegExp; readonly word: RegExp }>> = {
  round: { label: /[^\s()]*/y, word: /[^\t-\r ()]*/y },
  square: { label: /(?:\\[[\]\\]|[^\s[\]])*/y, word: /(?:\\[[\]\\]|[^\t-\r [\]])*/y },
};
const wrapperLabel = /^(?:ROOT|TOP)?$/i;
const SPACE = 32;
const TAB = 9;

let lastLine = { text: '', brackets: '' };

/** The text of a line, in which every bracket that is not escaped counts. A line may hold very many trees. */
export function bracketsIn(text: string, notation: Notation): string {
  if (notation === 'square') return text;
  if (text !== lastLine.text) lastLine = { text, brackets: withBracketWordsHidden(text) };
  return lastLine.brackets;
}

const [OPEN, CLOSE, DOLLAR, SLASH] = [40, 41, 36, 47];

/** True of the first bracket that `bracketsIn` would hide, or of one before it. Few lines have any. */
function mayBeWord(text: string, offset: number): boolean {
  const before = offset > 0 ? text.charCodeAt(offset - 1) : 0;
  const after = offset + 1 < text.length ? text.charCodeAt(offset + 1) : 0;
  if (before === OPEN || before === DOLLAR || after === SLASH) return true;
  return text.charCodeAt(offset) === CLOSE ? before === SPACE : after === CLOSE || after === DOLLAR;
}

/** Gathers one tree from as many lines as it takes. */
export class TreeReader {
  private readonly root: OpenBracket = { label: '', children: [] };
  private readonly ancestors: OpenBracket[] = [];
  private current = this.root;
  private awaitsLabel = true;
  private size = 1;
  private hidesBrackets = false;
  /** Whether its words are wrapped in ORTHO. */
  isDeep = false;
  /** The first later line that begins as this tree did, and so may be the next tree. */
  private lookalike: Line | undefined;
  /** The newest bracket, if it began such a line. */
  private alignedBracket: OpenBracket | undefined;

  constructor(
    private readonly at: Span,
    private readonly limits: Limits,
    private readonly notation: Notation,
  ) {}

  get result(): Bracketed {
    return { tree: this.root, at: this.at };
  }

  /** Reads on from an offset. Returns the offset after the tree's last bracket, or nothing if the line ends first. */
  read(line: Line, from: number): number | undefined {
    let { text } = line;
    let isChecked = this.notation === 'square';
    this.hidesBrackets = false;
    const open = bracketsOf[this.notation][0].charCodeAt(0);
    const close = bracketsOf[this.notation][1].charCodeAt(0);
    let beginsLine = from === 0;
    for (let offset = from; offset < text.length;) {
      const code = text.charCodeAt(offset);
      if (code === SPACE || code === TAB) {
        offset++;
        continue;
      }
      if (!isChecked && (code === open || code === close) && mayBeWord(text, offset)) {
        text = bracketsIn(text, this.notation);
        [isChecked, this.hidesBrackets] = [true, text !== line.text];
        continue;
      }
      if (code === open) {
        this.openBracket(beginsLine && offset <= this.at.start ? line : undefined);
        offset++;
      } else if (code === close) {
        const parent = this.ancestors.pop();
        offset++;
        if (!parent) return offset;
        this.current = parent;
        this.awaitsLabel = false;
      } else {
        offset = this.readToken(text, offset);
      }
      beginsLine = false;
    }
    return undefined;
  }

  unclosed(advice = ''): XbarError {
    const close = bracketsOf[this.notation][1];
    const hint = this.lookalike
      ? `A ${close} is missing, probably before line ${this.lookalike.number}, where the next tree seems to begin.`
      : `The file ends with ${counted(this.ancestors.length + 1, 'bracket')} still open. Add the missing ${close}.`;
    return inputError('this tree is never closed', hint + advice, this.at);
  }

  private openBracket(alignedLine: Line | undefined): void {
    if (this.awaitsLabel) this.setLabel('');
    const bracket: OpenBracket = { label: '', children: [] };
    this.alignedBracket = alignedLine && this.root.children.length > 0 ? bracket : undefined;
    if (this.alignedBracket) this.lookalike ??= alignedLine;
    this.add(bracket);
    if (this.ancestors.push(this.current) >= this.limits.treeDepth) {
      throw limitError('treeDepth', this.limits, 'this tree', this.at, 'Look for missing closing brackets.');
    }
    this.current = bracket;
    this.awaitsLabel = true;
  }

  private setLabel(label: string): void {
    // A typographic prime.
    this.current.label = label.charCodeAt(label.length - 1) > 0x2000 ? label.replace(/(?<=^\p{L}+)[’′]$/u, "'") : label;
    this.isDeep ||= label === 'ORTHO';
    this.awaitsLabel = false;
    // Wrappers do not nest, so this is the next tree, even if a later extra bracket would balance the count.
    if (this.current === this.alignedBracket && label === this.root.label && wrapperLabel.test(label)) {
      throw this.unclosed();
    }
  }

  private readToken(text: string, start: number): number {
    const pattern = this.awaitsLabel ? tokens[this.notation].label : tokens[this.notation].word;
    pattern.lastIndex = start;
    pattern.test(text);
    const end = pattern.lastIndex;
    if (end === start) return start + 1;
    const written = text.slice(start, end);
    const token =
      this.notation === 'square'
        ? written.replace(/\\([[\]\\])/g, '$1')
        : this.hidesBrackets
          ? shownAgain(written, this.awaitsLabel)
          : written;
    if (this.awaitsLabel) {
      this.setLabel(token);
      return end;
    }
    const word = token.trim();
    if (word !== '') this.add(word);
    // Japanese treebanks tag the ideographic space as a word.
    else if (this.current.children.length === 0 && text[end] === bracketsOf[this.notation][1]) this.add(token);
    return end;
  }

  private add(child: Constituent | string): void {
    this.current.children.push(child);
    if (++this.size <= this.limits.treeSize) return;
    // A tree that lacks a bracket takes in all the trees after it, and meets the limit long before the file ends.
    throw this.lookalike
      ? this.unclosed(` If it really is one tree, ${raiserOf('treeSize')} raises the limit on its size.`)
      : limitError('treeSize', this.limits, 'this tree', this.at);
  }
}
