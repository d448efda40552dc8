import { type XbarError, inputError } from '../../text/errors.js';
import type { Line, Span } from '../../text/source.js';
import { type Notation, bracketsOf } from './constituent.js';

const lineComment = /^(?:[#%]|\/\/|;[;\s]|\*x\*)/;
/** Markup such as the Chinese Treebank's `<S ID=1>`, and qtree's label after the last bracket. */
const markup = /<\/?[A-Za-z][^<>]*>|(?<=\])\.[A-Z]\S*/y;
/** What stands before a tree on its line: `1`, `(2a)`, `b.`, a score, or an ID. A star or a question mark may follow. */
export const treeNumber =
  /^\s*(?:(?:(?:\(\d+[a-z]?\)|\(?[a-z]\)|[a-z]\.|\d+[a-z]?\))\s*|[^\s()[\]]+\t\s*|(?![A-Z][A-Z\d-]*\s)(?:(?:[Ss]entence|[Tt]ree) )?(?=[^\s()[\]]*\d)[^\s()[\]]+\s+(?:(?::|=|\|\|\|)\s*)?){1,3})[*?#]{0,2}(?=[([])/;
const score = /^-?\d+\.\d+(?:e-?\d+)?\s*$/i;
const otherNotations = [
  [/^#BOS \d/, "NEGRA's export format"],
  [/^<(?:graph root=|terminals>)/, 'TIGER-XML'],
  [/^<alpino_ds\b/, "Alpino's XML"],
] as const;
const blockComments = [
  ['/*', '*/'],
  ['/~*', '*~/'],
] as const;
// "(c) 2024 ..." and "(12) Owls hunt." begin with a bracket, but no tree does that.
const bracketedMark = /^(?:\((?:[A-Z]|[a-z\d]+)\)|\[(?:[A-Z]|[a-z\d]+)\])\s+[^\s()[\]#%/]/;
const nestedBrackets = /\(\s*[^\s()]*\s*\(|\[\s*[^\s[\]]*\s*\[/;
const taggedWords = /[([][A-Z][^\s()[\]]*\s+[^\s()[\]]+[)\]]|\[[A-Z]+P\S*\s[^[\]]+\]/g;

function balances(text: string, notation: Notation): boolean {
  const [open, close] = bracketsOf[notation];
  let depth = 0;
  for (const character of text) {
    if (character === open) depth++;
    else if (character === close && --depth < 0) return false;
  }
  return depth === 0;
}

/** Prose may hold brackets, as long as they cannot be a tree or a piece of one. */
function isTitle(text: string, notation: Notation): boolean {
  if (!balances(text, notation) || nestedBrackets.test(text)) return false;
  const prose = text.replace(taggedWords, ' ');
  return prose === text || /\S\s+\S/.test(prose);
}

function refuseOtherNotations(at: Span): void {
  const name = otherNotations.find(([start]) => start.test(at.line.text.slice(at.start)))?.[1];
  if (name)
    throw inputError(`this file is in ${name}`, 'xbar does not read it. Convert it to Penn brackets first.', at);
}

/** Passes over what stands outside the trees of a file: titles and comments. Refuses anything else. */
export class BetweenTrees {
  private comment: { readonly at: Span; readonly closer: string } | undefined;
  private firstTitle: Span | undefined;

  constructor(private readonly notation: Notation) {}

  get isInComment(): boolean {
    return this.comment !== undefined;
  }

  /** The offset of the next tree's opening bracket, or the length of the line if no tree begins in the rest of it. */
  nextTree(line: Line, from: number): number {
    const { text } = line;
    const visible = /\S/g;
    for (let offset = from; ;) {
      if (this.comment) {
        const end = text.indexOf(this.comment.closer, offset);
        if (end < 0) return text.length;
        offset = end + this.comment.closer.length;
        this.comment = undefined;
      }
      visible.lastIndex = offset;
      const start = visible.exec(text)?.index;
      if (start === undefined) return text.length;
      markup.lastIndex = start;
      if (text[start] !== bracketsOf[this.notation][0]) refuseOtherNotations({ line, start, end: text.length });
      if (markup.test(text) && /^\s*(?:$|[([<])/.test(text.slice(markup.lastIndex, markup.lastIndex + 80))) {
        if (from === 0) this.firstTitle ??= { line, start, end: text.length };
        offset = markup.lastIndex;
        continue;
      }
      const block = blockComments.find(([opener]) => text.startsWith(opener, start));
      if (!block) return this.treeOrText({ line, start, end: text.length }, from === 0);
      offset = start + block[0].length;
      this.comment = { at: { line, start, end: offset }, closer: block[1] };
    }
  }

  finish(foundTree: boolean): void {
    if (this.comment) {
      throw inputError('this comment is never closed', `End it with ${this.comment.closer}.`, this.comment.at);
    }
    if (this.firstTitle && !foundTree) {
      const [open, close] = bracketsOf[this.notation];
      const example = `${open}NP ${open}D the${close} ${open}N owl${close}${close}`;
      throw inputError('there is text here, but no tree', `Write each tree in brackets: ${example}.`, this.firstTitle);
    }
  }

  private treeOrText(at: Span, beginsLine: boolean): number {
    const rest = at.line.text.slice(at.start);
    const opens = rest.startsWith(bracketsOf[this.notation][0]);
    const mayBeNumbered = beginsLine && (!opens || /^\(\w+\)/.test(rest)) && !lineComment.test(rest);
    if (mayBeNumbered && /^\(\d+[a-z]?\)\s*$/.test(rest)) return at.end;
    const number = mayBeNumbered ? (treeNumber.exec(rest)?.[0].length ?? 0) : 0;
    if (
      number > 0 &&
      rest[number] === bracketsOf[this.notation][0] &&
      !isTitle(`1 ${rest.slice(number)}`, this.notation)
    )
      return at.start + number;
    if (opens && !(beginsLine && bracketedMark.test(rest) && isTitle(rest, this.notation))) return at.start;
    if (lineComment.test(rest) || (!beginsLine && score.test(rest))) return at.end;
    if (!beginsLine || !isTitle(rest, this.notation)) throw this.strayText(at, rest);
    this.firstTitle ??= at;
    return at.end;
  }

  private strayText(at: Span, rest: string): XbarError {
    const [open, close] = bracketsOf[this.notation];
    if (rest.startsWith(close)) {
      const hint = `Remove it, or add the ${open} that is missing before it.`;
      return inputError(`this ${close} closes nothing`, hint, { ...at, end: at.start + 1 });
    }
    const hint = `If it belongs to a tree, look for a missing ${open} or an extra ${close} before it. If it is a comment, put # before it.`;
    return inputError('this text stands outside any tree', hint, at);
  }
}
