// Labels and words as small integers, so that a search tests each text once and reading makes few strings.

/** A corpus has few labels, but ever more words. Past this many, the next tree starts a new table. */
const MOST_LABELS = 100_000;
const MOST_CODES = 4_000_000;

/** Unknown to a file, so that none can be made whose words all have one hash. */
export const MULTIPLIER = (Math.random() * 2 ** 32) | 1;

/** The fields of a slot of the table, and their number. */
const enum Slot {
  Hash,
  Start,
  Kind,
  Number,
  Size,
}

/** Holds a token while it is looked up. */
export const scratch = new Uint16Array(1 << 10);

export class Labels {
  private static latest = new Labels();
  readonly texts: string[] = [];
  /** A word and a label that are spelt alike have two numbers. */
  readonly areWords: boolean[] = [];
  /** Open addressing. A slot's `Slot.Kind` tells the length and whether it is a word, and is zero if the slot is free. */
  private slots = new Int32Array(Slot.Size << 10);
  private shift = 32 - 10;
  /** All the texts again, since a string is slow to compare with a stretch of another. */
  private codes = new Uint16Array(1 << 10);
  private codeCount = 0;

  static forNextTree(): Labels {
    if (Labels.latest.texts.length > MOST_LABELS || Labels.latest.codeCount > MOST_CODES) Labels.latest = new Labels();
    return Labels.latest;
  }

  numberOf(text: string, isWord: boolean): number {
    const codes = text.length <= scratch.length ? scratch : new Uint16Array(text.length);
    let hash = 0;
    for (let index = 0; index < text.length; index++)
      hash = Math.imul(hash + (codes[index] = text.charCodeAt(index)), MULTIPLIER);
    return this.numberOfCodes(codes, text.length, hash, isWord);
  }

  /** The same for the first `length` of some UTF-16 codes, whose hash the caller has worked out on its way. */
  numberOfCodes(token: Uint16Array, length: number, hash: number, isWord: boolean): number {
    const { slots, codes } = this;
    const kind = 2 * length + (isWord ? 2 : 1);
    let slot = (hash >>> this.shift) * Slot.Size;
    for (; slots[slot + Slot.Kind] !== 0; slot = (slot + Slot.Size) & (slots.length - 1)) {
      if (slots[slot + Slot.Hash] !== hash || slots[slot + Slot.Kind] !== kind) continue;
      const start = slots[slot + Slot.Start] as number;
      let index = 0;
      while (index < length && codes[start + index] === token[index]) index++;
      if (index === length) return slots[slot + Slot.Number] as number;
    }
    slots[slot + Slot.Hash] = hash;
    slots[slot + Slot.Start] = this.codeCount;
    slots[slot + Slot.Kind] = kind;
    slots[slot + Slot.Number] = this.texts.length;
    return this.add(token, length, isWord);
  }

  private add(token: Uint16Array, length: number, isWord: boolean): number {
    if (this.codeCount + length > this.codes.length) {
      const old = this.codes;
      (this.codes = new Uint16Array(2 * (old.length + length))).set(old);
    }
    let text = '';
    // A plain array is spread many times faster than a typed one.
    for (let start = 0; start < length; start += 1000) {
      const some = new Array<number>(Math.min(1000, length - start));
      for (let index = 0; index < some.length; index++)
        some[index] = this.codes[this.codeCount++] = token[start + index] as number;
      text += String.fromCharCode(...some);
    }
    this.areWords.push(isWord);
    if (this.texts.push(text) * 2 * Slot.Size > this.slots.length) this.grow();
    return this.texts.length - 1;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 4));
    this.shift -= 2;
    for (let from = 0; from < old.length; from += Slot.Size) {
      if (old[from + Slot.Kind] === 0) continue;
      let slot = ((old[from + Slot.Hash] as number) >>> this.shift) * Slot.Size;
      while (slots[slot + Slot.Kind] !== 0) slot = (slot + Slot.Size) & (slots.length - 1);
      for (let field = 0; field < Number(Slot.Size); field++) slots[slot + field] = old[from + field] as number;
    }
  }
}

/** A small number above zero for each label, worked out when it is first asked for. */
export class LabelCache {
  private labels: Labels | undefined;
  private known = new Uint8Array(0);

  constructor(private readonly compute: (text: string, isWord: boolean) => number) {}

  /** Indexed by label. Zero stands for what `of` has not been asked yet. */
  tableFor(labels: Labels): Uint8Array {
    if (labels === this.labels && this.known.length >= labels.texts.length) return this.known;
    const known = new Uint8Array(2 * labels.texts.length);
    if (labels === this.labels) known.set(this.known);
    this.labels = labels;
    return (this.known = known);
  }

  of(labels: Labels, label: number): number {
    const known = this.tableFor(labels);
    return (known[label] ||= this.compute(labels.texts[label] as string, labels.areWords[label] as boolean));
  }
}
