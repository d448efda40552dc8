// The brackets of jsSyntaxTree, phpSyntaxTree, Syntax Tree Generator and RSyntaxTree, and those that xbar writes.
import { type Draft, DraftParser } from './draft.js';
import { shielded } from './literal.js';
import { nextOutsideBraces } from './tex-text.js';

// IcePaHC writes a quotation mark and its lemma as `"-"`.
export const quotedText = String.raw`"(?!-")(?:\\.|\[[^[\]"\n]*\]|[^"[\]\\\n])+"(?=[\s[\]_^]|->)`;
const quoted = new RegExp(`${quotedText}|“[^“”[\\]\\n]+ [^“”[\\]\\n]+”(?=[\\s[\\]_^])`, 'y');
export const holdsTex = /(?<![\\\w)])\\[a-zA-Z]{2}|(?<!\\)\\(?:text|math)[a-z]|\$[_^'\\]\S*\$|\$\w'*(?:_\S+)?\$/;

// A backslash before a space or a line end continues the text on a new line. A word may hold a no-break space.
const labelToken = /(?:[_^]\{[^{}\n]*\}|\\\s+|\\.|[^\s[\]])*/y;
const wordToken = /(?:_\{[^{}\n]*\}|\\\s+|\\.|[^\t-\r [\]])*/y;
const counted = /(?:->|<-|<>)\d+$/;
const pathEnd = /\+-?([<>]?)(\d+)$/;
const decoration = /^(?:#{1,3}(?=[^#])|%(?=[@A-Z])|@#?\w+:(?=.))+/;
const pennEmpty = /^\*(?:[A-Z?]+|pro|con|exp|arb)\*/;

/** Wrappers and Penn's own tags show a treebank, in which `file_1`, `*bang*` and `+1` are only words. */
export const fromTreebank = /^\[(?:ROOT|TOP)?\s*\[|\[(?:-NONE-|ID|NN[SP]*|VB[DZPGN]|CD|SYM|\w+-(?:SBJ|MAT)\S*)\s/;

export class PlainParser extends DraftParser {
  private readonly bare = this.text.replace(new RegExp(quotedText, 'g'), 'q');
  private readonly isTex = holdsTex.test(this.bare);
  readonly isTreebank = fromTreebank.test(this.bare);
  /** The ends of RSyntaxTree's paths that wait for their partners. */
  private readonly ends = new Map<string, { draft: Draft; hasTip: boolean }>();

  protected inside(offset: number): Draft {
    this.take(/\s*/y);
    const draft = this.token('bracket', offset);
    if (draft.isQuoted && !draft.text.includes(' ')) draft.kind = 'label';
    while (this.hasMore()) {
      if (this.text[this.offset] === '[') draft.children.push(this.withIndexAfter(this.bracket()));
      else this.addWord(draft, this.token('word', this.offset));
    }
    for (const each of [draft, ...draft.children.filter(({ kind }) => kind === 'word')]) this.takePaths(each);
    return draft;
  }

  /** In running text, a phrase's index follows its closing bracket: `[DP who]_i`. */
  private withIndexAfter(bracket: Draft): Draft {
    const index = this.take(/(?:\$?_\{?(\w+)\}?\$?|([ᵢⱼₖ₀-₉]+|[i-k]))(?=[\s[\]])/y);
    if (index) bracket.text += `_{${(index[1] ?? index[2] ?? '').normalize('NFKC')}}`;
    return bracket;
  }

  private addWord(parent: Draft, word: Draft): void {
    const isAlone = parent.children.length === 0 && this.text[this.offset] === ']';
    // Japanese treebanks tag the ideographic space as a word.
    if (word.text.trim() !== '' || !isAlone) word.text = word.text.trim();
    const last = parent.children.at(-1);
    if (word.text === '^' && !word.isQuoted && !last && !isAlone) parent.hasRoof = true;
    else if (isAlone || !this.takeArrow(word, last ?? parent)) this.takeArrow(word, word);
    if (word.text !== '' && !(word.text === '^' && parent.hasRoof)) parent.children.push(word);
  }

  /** Takes `->1` or `<1>` from the end of a word. It may be the whole word only if it belongs to another. */
  private takeArrow(word: Draft, from: Draft): boolean {
    const name = /<(\w+)>$/.exec(word.text);
    const isNamed = name && new RegExp(`\\[[^\\s[\\]]+_${name[1]}\\^?[\\s[\\]]`).test(this.text);
    const mark = isNamed || (name && name.index > 0 && !this.isTreebank) ? name : counted.exec(word.text);
    if (!mark || (mark.index === 0) === (from === word)) {
      // `[NP <1>]` is a trace with no text.
      if (!isNamed || from !== word) return false;
      word.text = `t${word.text}`;
      return this.takeArrow(word, word);
    }
    if (this.isTreebank && mark.index > 0 && !word.text.startsWith('t')) return false;
    const { offset } = word;
    const to = mark === name ? `_${name[1]}` : Number(mark[0].slice(2));
    this.arrows.push({ from, to, tips: mark[0].startsWith('<>') ? 2 : 1, offset, isReversed: mark[0][1] === '-' });
    word.text = word.text.slice(0, mark.index);
    return true;
  }

  private takePaths(draft: Draft): void {
    for (let end; (end = pathEnd.exec(draft.text)) && end.index > 0;) {
      const [hasTip, id = ''] = [end[1] !== '', end[2]];
      const partner = this.ends.get(id);
      const uses = this.text.match(new RegExp(`\\S\\+-?[<>]?${id}(?=[\\s[\\]+])`, 'g')) ?? [];
      if (uses.length !== 2 || (this.isTreebank && !/[<>]/.test(uses.join('')))) {
        if (hasTip) this.passage.warn('this arrow has no other end', `Put +${id} after one other node.`, draft.offset);
        if (!hasTip) break;
      } else if (partner) {
        const [from, to] = hasTip ? [partner.draft, draft] : [draft, partner.draft];
        this.arrows.push({ from, to, tips: (Number(hasTip) + Number(partner.hasTip)) as 0, offset: draft.offset });
      } else this.ends.set(id, { draft, hasTip });
      draft.text = draft.text.slice(0, end.index);
    }
    if (!draft.isQuoted && !this.isTreebank) draft.text = withoutStyles(draft.text);
  }

  private token(kind: Draft['kind'], offset: number): Draft {
    const draft: Draft = { text: '', offset, kind, children: [] };
    if (kind === 'word' && this.take(/\^(?=[\p{L}\p{N}"*#@<∅…\\.])/uy)) draft.hasRoof = true;
    const inQuotes = this.take(quoted)?.[0];
    const start = this.offset;
    if (this.isTex && !inQuotes) this.offset = nextOutsideBraces(this.text, start, /[\s[\]]/);
    else this.take(kind === 'word' ? wordToken : labelToken);
    // Any other space ends a label.
    if (this.offset === start && !inQuotes && kind === 'word') this.offset++;
    const written = this.text.slice(start, this.offset);
    draft.text =
      this.isTex && /[\\${]/.test(written) && !/-\{/.test(written)
        ? this.fromTex(start, this.offset)
        : unescaped(written);
    if (inQuotes) draft.text = shielded(inQuotes.slice(1, -1).replace(/\\(["[\]\\-])/g, '$1')) + draft.text;
    // There a label is set as a subscript to its bracket: `[_{TP} …]`.
    if (kind !== 'word' && !inQuotes)
      draft.text = draft.text.replace(/^_(?:\{(\p{L}[^{}]*)\}|(?=[A-Zv]\w*'*$))/u, '$1');
    if (kind !== 'word' && /[\w']\^$|\w\^_\w+$|^\^[A-Z]/.test(draft.text))
      [draft.text, draft.hasRoof] = [draft.text.replace('^', ''), true];
    if (kind !== 'word' && /^\^\p{L}/u.test(draft.text)) [draft.text, draft.hasRoof] = [draft.text.slice(1), true];
    const name = kind !== 'word' && /_\w+$/.exec(draft.text)?.[0];
    if (name) this.names.set(name, draft);
    return Object.assign(draft, { isQuoted: inQuotes !== undefined });
  }
}

function unescaped(token: string): string {
  return token.replace(/\\(?:(\s+|n)|([[\]\\_^+*<>#|~={}%@()−-]))/g, (_, end?: string, sign = '') =>
    end ? '\n' : shielded(sign as string),
  );
}

/** RSyntaxTree's italics, boxes, colours and spaces. */
function withoutStyles(text: string): string {
  if (pennEmpty.test(text)) return text;
  return text
    .replace(decoration, '')
    .replace(/(?<=.)<\d*>|<>(?=.)|^<>$/g, ' ')
    .replace(/(\*{1,3})([^*]+)\1/g, '$2')
    .replace(/(?<![\p{L}\p{N}])~([^~]+)~/gu, '<$1>')
    .replace(/\|([^|]+)\|(?![\p{L}\p{N}])/gu, '$1');
}
