// Cuts a stretch of text into the words that the lexicon has, where no space parts them.

/** A letter, or what stands between hyphens. No word starts or ends inside one. */
export interface Unit {
  readonly text: string;
  /** In the stretch. It takes in an index and a hyphen. */
  readonly end: number;
  readonly index: string | undefined;
}

const scripts = ['Han', 'Hiragana', 'Katakana', 'Thai', 'Lao', 'Khmer', 'Myanmar', 'Tibetan'];
const letter = `[${scripts.map((script) => String.raw`\p{scx=${script}}`).join('')}]`;
const subscripts = '[₀-₉ₐ-ₜᵢ-ᵪⱼ]';
const index = String.raw`(?:_([A-Za-z]\d*|\d+)|(${subscripts}+))?`;
const MAX_UNITS_IN_WORD = 40;

const patterns: { unspaced?: RegExp; hyphenated?: RegExp } = {};

function unitsBy(pattern: RegExp, text: string): Unit[] | undefined {
  const units = Array.from(text.matchAll(pattern), (found) => ({
    text: found[1] as string,
    end: found.index + found[0].length,
    index: found[2] ?? found[3]?.normalize('NFKC'),
  }));
  return units.length > 1 && units.at(-1)?.end === text.length ? units : undefined;
}

/** Nothing unless the text has a letter of a script that is written without spaces. */
export function lettersOf(text: string): Unit[] | undefined {
  if (!/[\u0e00-\uffff]/.test(text) || !new RegExp(letter, 'u').test(text)) return undefined;
  const unit = `(${letter}\\p{M}*|(?:(?!${letter}|${subscripts})[^-=_])+)${index}[-=]?`;
  return unitsBy((patterns.unspaced ??= new RegExp(unit, 'guy')), text);
}

/** The parts of `hon-o`, as a gloss writes them. */
export function morphemesOf(text: string): Unit[] | undefined {
  if (!/[-=]/.test(text)) return undefined;
  return unitsBy((patterns.hyphenated ??= new RegExp(`([^-=_]+?)${index}(?:[-=]|$)`, 'guy')), text);
}

export interface Cuts {
  /** After how many units each word ends, in the split with the fewest unknown units, and then the fewest words. */
  readonly best: readonly number[];
  /** The same for all the splits into known words together. Empty if there is none. */
  readonly all: readonly number[];
}

export function cutsIn(units: readonly Unit[], knows: (word: string) => boolean): Cuts {
  const size = units.length;
  const ends = units.map((_, start) => {
    const known: number[] = [];
    for (let end = start, word = ''; end < Math.min(size, start + MAX_UNITS_IN_WORD); end++)
      if (knows((word += (units[end] as Unit).text))) known.push(end + 1);
    return known;
  });
  // An unknown unit costs more than any number of words.
  const [costs, next] = [new Array<number>(size + 1).fill(0), new Array<number>(size).fill(0)];
  for (let start = size - 1; start >= 0; start--) {
    [costs[start], next[start]] = [costs[start + 1]! + size + 1, 0];
    for (const end of ends[start]!)
      if (costs[end]! + 1 <= costs[start]!) [costs[start], next[start]] = [costs[end]! + 1, end];
  }
  const best: number[] = [];
  for (let start = 0; start < size; best.push(start)) {
    if (next[start] !== 0) start = next[start]!;
    else while (next[start] === 0) start++;
  }
  const reached = new Set([0]);
  for (const [start, known] of ends.entries())
    if (reached.has(start)) for (const end of known) if (costs[end]! <= size) reached.add(end);
  return { best, all: [...reached].slice(1).sort((one, other) => one - other) };
}
