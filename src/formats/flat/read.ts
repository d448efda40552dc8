// Reads the plain kind of Penn tree, in which each bracket holds one word or only brackets, straight into arrays.
// It gives up on all else, and on whatever the full reader would change or warn of.
import type { Limits } from '../../text/limits.js';
import { cleanLine } from '../../text/source.js';
import { isIdLike, isNoteLabel, isOrdinaryWord } from '../penn/guard.js';
import { mayStartVariant } from '../penn/variants.js';
import { LabelCache, Labels, MULTIPLIER, scratch } from './labels.js';
import { FlatTree, NO_PLACE } from './tree.js';

export const GOES_ON = -1;
export const GIVES_UP = -2;

const enum Sort {
  Plain = 1,
  /** A label that should not be found inside a tree. */
  Wrapper,
  /** A label or a word that does not show, by itself, that the tree has been read rightly. */
  Doubtful,
  /** Such a word, if it comes first, may begin a tree in another notation. */
  Foreign,
  Irregular,
}

const sorts = new LabelCache((text, isWord) => {
  if (/[\s\cZ\ufdd0\ufdd1]/.test(text) || cleanLine(text) !== text) return Sort.Irregular;
  if (isWord && /^\[./.test(text)) return Sort.Irregular;
  if (isWord) return mayStartVariant(text) ? Sort.Foreign : isOrdinaryWord(text) ? Sort.Plain : Sort.Doubtful;
  if (/^(?:ROOT|TOP)?$/i.test(text)) return Sort.Wrapper;
  if (/^(?:ORTHO$|<[TL]$|\/SS|\d+$)|[’′]$/.test(text)) return Sort.Irregular;
  return isNoteLabel(text) ? Sort.Doubtful : isIdLike(text) ? Sort.Irregular : Sort.Plain;
});

const enum Code {
  Tab = 9,
  LineFeed = 10,
  Space = 32,
  Open = 40,
  Close = 41,
}

/** Trees share arrays of this many places, since a typed array is slow to make. A larger tree is left to the full reader. */
const SLAB = 1 << 15;
const MOST_PLACES = 1 << 12;

/** What the open bracket holds so far. */
const enum Holds {
  Nothing,
  Label,
  Word,
  Brackets,
}

export class FlatReader {
  /** How many line ends the tree has so far, and the offset after the last. */
  lineEnds = 0;
  lineStart = 0;
  private table = Labels.forNextTree();
  private labels = new Int32Array(0);
  private parents = this.labels;
  private lasts = this.labels;
  /** Where the tree starts in the arrays. */
  private base = 0;
  private size = 0;
  private current = NO_PLACE;
  private holds = Holds.Nothing;
  private readonly mostPlaces: number;

  constructor(limits: Limits) {
    // No tree is deeper than it is large, so one test keeps to both limits.
    this.mostPlaces = Math.min(MOST_PLACES, limits.treeSize, limits.treeDepth);
  }

  start(): void {
    if (this.base + MOST_PLACES + 1 >= this.labels.length) {
      [this.labels, this.parents, this.lasts] = [new Int32Array(SLAB), new Int32Array(SLAB), new Int32Array(SLAB)];
      this.base = 0;
    }
    this.table = Labels.forNextTree();
    this.size = this.lineEnds = 0;
    this.current = NO_PLACE;
    this.holds = Holds.Brackets;
  }

  /** Returns the offset after the tree's last bracket, or else `GOES_ON` or `GIVES_UP`. */
  read(text: string, from: number): number {
    const { table, labels, parents, lasts, base, mostPlaces } = this;
    const { length } = text;
    const token = scratch;
    const multiplier = MULTIPLIER | 0;
    let { size, current, holds } = this;
    for (let offset = from; offset < length;) {
      let code: Code = text.charCodeAt(offset);
      while (code === Code.Space && offset + 1 < length) code = text.charCodeAt(++offset);
      if (code === Code.Space || code === Code.Tab) offset++;
      else if (code === Code.LineFeed) {
        this.lineEnds++;
        this.lineStart = ++offset;
      } else if (code === Code.Open) {
        if (holds === Holds.Word || size >= mostPlaces - 1) return GIVES_UP;
        if (holds === Holds.Nothing) labels[base + current] = table.numberOf('', false);
        parents[base + size] = current;
        current = size++;
        holds = Holds.Nothing;
        offset++;
      } else if (code === Code.Close) {
        if (holds !== Holds.Word && holds !== Holds.Brackets) return GIVES_UP;
        lasts[base + current] = size - 1;
        current = parents[base + current] as number;
        holds = Holds.Brackets;
        offset++;
        if (current === NO_PLACE) return ((this.size = size), offset);
      } else {
        const start = offset;
        let hash = 0;
        do hash = Math.imul(hash + (token[offset - start] = code), multiplier);
        while (
          ++offset < length &&
          ((code = text.charCodeAt(offset)), code > Code.Close || (code > Code.Space && code < Code.Open))
        );
        if (offset - start > token.length) return GIVES_UP;
        if (holds === Holds.Nothing) {
          // TIGER has the tag `$(`.
          if (code === Code.Open && text[offset - 1] === '$') return GIVES_UP;
          labels[base + current] = table.numberOfCodes(token, offset - start, hash, false);
          holds = Holds.Label;
        } else if (holds === Holds.Label) {
          labels[base + size] = table.numberOfCodes(token, offset - start, hash, true);
          parents[base + size] = current;
          lasts[base + size] = size++;
          holds = Holds.Word;
        } else return GIVES_UP;
      }
    }
    this.size = size;
    this.current = current;
    this.holds = holds;
    return GOES_ON;
  }

  /** The tree that has just closed, unless its labels or words need a closer look. */
  finish(): FlatTree | undefined {
    const { table, labels, base, size } = this;
    const known = sorts.tableFor(table);
    let isSettled = false;
    let hasWord = false;
    let last = Sort.Plain;
    for (let place = 0; place < size; place++) {
      const label = labels[base + place] as number;
      const sort: Sort = known[label] || sorts.of(table, label);
      if (sort === Sort.Irregular || (sort === Sort.Wrapper && place > 0)) return undefined;
      if (!isSettled && table.areWords[label]) {
        if (sort === Sort.Foreign && !hasWord) return undefined;
        hasWord = true;
        isSettled = sort === Sort.Plain && last !== Sort.Doubtful;
      }
      last = sort;
    }
    if (!isSettled) return undefined;
    const end = (this.base += size);
    return new FlatTree(
      table,
      labels.subarray(base, end),
      this.parents.subarray(base, end),
      this.lasts.subarray(base, end),
    );
  }
}
