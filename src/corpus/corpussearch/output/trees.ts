// Trees laid out as CorpusSearch prints them.
import { type FlatTree, NO_PLACE } from '../../../formats/flat/tree.js';
import { type Codings, isCoded } from '../coding.js';
import { LabelList } from '../query-file/label-list.js';
import { idPlaceOf, isLeaf } from '../token.js';

const indents: string[] = [];
const newLine = (indent: number): string =>
  (indents[indent] ??= `\n${'\t'.repeat(indent >> 3)}${' '.repeat(indent & 7)}`);

/** What `remove_nodes` removes: the labels that begin as those of the boundary do, up to their first hyphen. */
export const kindsOf = ({ patterns }: LabelList): LabelList =>
  new LabelList(
    patterns
      .map((pattern) =>
        pattern
          .replace(/(?<=^[^-]+)-.*/s, '')
          .replace(/\\$/, '')
          .replace(/\*?$/, '*'),
      )
      .join('|'),
  );

/** Traces, removed nodes and codes get a line each. */
const standsAlone = (word: string): boolean => word[0] === '*' || word.startsWith('RMV') || word.indexOf(':') > 0;

export interface Layout {
  readonly showsIndices: boolean;
  readonly removed?: LabelList | undefined;
  readonly codings?: Codings | undefined;
}

export class TreePrinter {
  private text = '';
  /** The next phrase starts a line. */
  private isAfterLeaf = false;
  /** How many places the new coding nodes have added so far. */
  private added = 0;

  constructor(
    private readonly token: FlatTree,
    private readonly layout: Layout,
  ) {}

  whole(): string {
    if (isLeaf(this.token, 0)) this.text += this.leaf(0);
    else this.phrase(0, 0);
    return `${this.text}\n`;
  }

  /** Each boundary as a token of its own, with the ID, the metadata and the codes of the phrase round it. */
  nodes(boundaries: readonly number[]): string {
    const { token } = this;
    if (boundaries.includes(0)) return this.whole();
    const idPlace = idPlaceOf(token);
    const id = idPlace === NO_PLACE ? '' : this.leaf(idPlace);
    const metadata = token.labels.findIndex((_, place) => token.textAt(place) === 'METADATA' && !token.isWord(place));
    for (const place of boundaries) {
      if (place === NO_PLACE || token.lasts[place] === place) continue;
      if (isLeaf(token, place)) {
        this.text += `\n( ${this.leaf(place)}${id} )\n`;
        continue;
      }
      this.isAfterLeaf = false;
      this.text += '( ';
      if (metadata >= 0) this.phrase(metadata, 2);
      let coded = token.parents[place] as number;
      while (coded !== NO_PLACE && !isCoded(token, coded)) coded = token.parents[coded] as number;
      if (coded !== NO_PLACE) this.text += (metadata >= 0 ? '\n  ' : '') + this.leaf(coded + 1);
      this.phrase(place, 2, this.layout.removed, true);
      this.text += `\n  ${id}) \n\n`;
    }
    return this.text;
  }

  private opening(place: number, label = this.token.textAt(place)): string {
    return this.layout.showsIndices ? `(${place + this.added} ${label} ` : `(${label} `;
  }

  private leaf(place: number): string {
    return `${this.opening(place)}${this.token.textAt(place + 1)})`;
  }

  private placeholder(top: number): string {
    const { token } = this;
    const words: string[] = [];
    for (let place = top + 1; place <= (token.lasts[top] as number) && words.length < 3; place++)
      if (token.lasts[place] === place) words.push(token.textAt(place));
    return `${this.opening(top)}${words[0]?.startsWith('RMV:') ? words[0] : `RMV:${words.join('_')}...`})`;
  }

  /** Whether the children from `first` on are leaves that share a line. */
  private fitOneLine(first: number, last: number): boolean {
    for (let child = first; child <= last; child += 2) {
      if (!isLeaf(this.token, child)) return false;
      this.isAfterLeaf = true;
      if (standsAlone(this.token.textAt(child + 1))) return false;
    }
    return true;
  }

  private phrase(place: number, indent: number, removed?: LabelList, isKept = false): void {
    const { token } = this;
    const last = token.lasts[place] as number;
    if (this.isAfterLeaf) this.text += newLine(indent);
    this.isAfterLeaf = !isKept && removed !== undefined && removed.has(token.textAt(place));
    if (this.isAfterLeaf) return void (this.text += this.placeholder(place));
    const opening = this.opening(place);
    const inner = indent + opening.length;
    this.text += opening;
    const codes = this.layout.codings?.get(place)?.join(':');
    const first = codes === undefined ? place + 1 : this.codingNode(place, codes);
    const isOneLine = !(codes !== undefined && standsAlone(codes)) && this.fitOneLine(first, last);
    if (codes !== undefined && isOneLine && first <= last) this.text += ' ';
    for (let child = first; child <= last; child = (token.lasts[child] as number) + 1) {
      const isWord = token.lasts[child] === child && token.isWord(child);
      if (!isWord && !isLeaf(token, child)) {
        this.phrase(child, inner, removed);
        continue;
      }
      if (!isOneLine && (child > first || codes !== undefined)) this.text += newLine(inner);
      if (isWord) this.text += token.textAt(child);
      else if (removed?.has(token.textAt(child))) this.text += this.placeholder(child);
      else this.text += isOneLine && child + 1 < last ? `${this.leaf(child)} ` : this.leaf(child);
    }
    this.text += ')';
  }

  /** Prints it in place of any that the phrase has, and gives the next child. */
  private codingNode(place: number, codes: string): number {
    const { token } = this;
    const hasOne = isCoded(token, place);
    this.text += `${this.opening(place + 1, hasOne ? token.textAt(place + 1) : `CODING-${token.textAt(place)}`)}${codes})`;
    this.isAfterLeaf = true;
    if (!hasOne) this.added += 2;
    return hasOne ? place + 3 : place + 1;
  }
}
