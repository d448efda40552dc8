// From a line of text to the entries that its words may be. Nothing here knows a language.
import type { Line, Span } from '../../text/source.js';
import type { Entry } from './lexemes.js';
import { type Lexicon, withPlainApostrophes } from './lexicon.js';
import { type Unit, cutsIn, lettersOf, morphemesOf } from './unspaced.js';

export interface Word extends Span {
  readonly text: string;
  /** The `i` of `John_i`. */
  readonly index: string | undefined;
  readonly isPunctuation: boolean;
  /** No space parts it from the one before, so the two may be one entry. */
  readonly isJoined?: boolean;
}

/** An entry that leads from one position to a later one. Position `n` lies before word `n`. */
export interface Edge {
  readonly entry: Entry;
  readonly end: number;
  readonly index: string | undefined;
  readonly weight: number;
}

export interface Lattice {
  readonly line: Line;
  readonly words: readonly Word[];
  /** By the position that they start at. */
  readonly edges: readonly (readonly Edge[])[];
  /** By position: the punctuation there that is no word. */
  readonly marks: readonly string[];
  /** From this position on there is only punctuation. */
  readonly end: number;
  readonly unknown: readonly Word[];
  /** The words whose entries come from their shapes. */
  readonly guessed: readonly Word[];
}

const givenIndex = /(?<=.)(?:_(\p{L}\p{N}*|\p{N}+)|([₀-₉ₐ-ₜᵢ-ᵪⱼ]+))$/u;
const onlyPunctuation = /^[\p{P}\p{S}]+$/u;
/** Where an unknown stretch is cut, in order of preference. Apostrophes come last, as they may belong to a word. */
const outerMarks = [/(?!')[\p{P}\p{S}]$/u, /^(?!')[\p{P}\p{S}]/u];
const innerMarks = [/'$/, /^'/, /(?![-'._])\p{P}/u];
/** No word is longer, so a longer stretch is not taken apart. */
const MAX_STRETCH = 200;

type Vocabulary = Pick<Lexicon, 'knows'> & Partial<Pick<Lexicon, 'guessesFor'>>;

class Splitter {
  private readonly text: string;

  constructor(
    private readonly line: Line,
    private readonly lexicon: Vocabulary,
    /** Which split of text without spaces is wanted. */
    private readonly splits: 'best' | 'all',
  ) {
    this.text = withPlainApostrophes(line.text);
  }

  words(): Word[] {
    return [...this.text.matchAll(/\S+/g)].flatMap(({ 0: { length }, index }) => this.split(index, index + length));
  }

  private word(start: number, end: number): Word {
    const typed = this.text.slice(start, end);
    const suffix = givenIndex.exec(typed);
    const index = suffix?.[1] ?? suffix?.[2]?.normalize('NFKC');
    return { text: typed.slice(0, suffix?.index), index, isPunctuation: false, line: this.line, start, end };
  }

  private split(start: number, end: number): Word[] {
    if (start === end) return [];
    const whole = this.word(start, end);
    const typed = this.text.slice(start, end);
    const isKnown = this.lexicon.knows(whole.text);
    if (onlyPunctuation.test(typed)) {
      if (isKnown) return [{ ...whole, isPunctuation: true }];
      if ([...typed].length === 1 || typed.length > MAX_STRETCH) return [];
    } else if (isKnown || typed.length > MAX_STRETCH || (/^\d.*\d$/.test(typed) && this.canGuess(whole)))
      return [whole];
    return (
      this.atMark(outerMarks, start, end) ??
      this.atApostrophe(start, end) ??
      this.atMark(innerMarks, start, end) ??
      this.byLexicon(whole) ?? [whole]
    );
  }

  private byLexicon(whole: Word): Word[] | undefined {
    const typed = this.text.slice(whole.start, whole.end);
    const letters = lettersOf(typed);
    const units = letters ?? morphemesOf(typed);
    if (!units || (!letters && this.canGuess(whole))) return undefined;
    const isGuessed = (word: string): boolean =>
      !letters && units.some(({ text }) => text === word) && this.canGuess({ ...whole, text: word });
    const known = cutsIn(units, (word) => this.lexicon.knows(word));
    const { best, all } =
      letters || known.all.length > 0 ? known : cutsIn(units, (word) => this.lexicon.knows(word) || isGuessed(word));
    if (!letters && all.length === 0) return undefined;
    return (this.splits === 'all' && all.length > 0 ? all : this.widened(best, units, whole)).map(
      (cut, place, cuts) => {
        const from = cuts[place - 1] ?? 0;
        const parts = units.slice(from, cut);
        return {
          ...whole,
          text: parts.map(({ text }) => text).join(''),
          index: parts.findLast(({ index }) => index !== undefined)?.index,
          isJoined: place > 0,
          start: whole.start + (units[from - 1]?.end ?? 0),
          end: whole.start + (parts.at(-1)?.end ?? 0),
        };
      },
    );
  }

  /** A piece that is neither known nor guessed takes in a neighbour, if the two can be guessed: 中止 is not 中 and 止. */
  private widened(best: readonly number[], units: readonly Unit[], whole: Word): number[] {
    const cuts = [0, ...best];
    const textOf = (from: number, to: number): string =>
      units.slice(cuts[from], cuts[to]).reduce((text, unit) => text + unit.text, '');
    const isGuessed = (from: number, to: number): boolean =>
      from >= 0 && to < cuts.length && this.canGuess({ ...whole, text: textOf(from, to) });
    for (let end = 1; end < cuts.length; end++) {
      if (this.lexicon.knows(textOf(end - 1, end)) || isGuessed(end - 1, end)) continue;
      if (isGuessed(end - 1, end + 1)) cuts.splice(end, 1);
      else if (isGuessed(end - 2, end)) cuts.splice(--end, 1);
    }
    return cuts.slice(1);
  }

  private canGuess({ text }: Word): boolean {
    return (this.lexicon.guessesFor?.(text, true) ?? []).length > 0;
  }

  private atMark(marks: readonly RegExp[], start: number, end: number): Word[] | undefined {
    const found = marks.map((mark) => mark.exec(this.text.slice(start, end))).find((match) => match !== null);
    if (!found) return undefined;
    const [from, to] = [start + found.index, start + found.index + found[0].length];
    return [...this.split(start, from), ...this.split(from, to), ...this.split(to, end)];
  }

  /** The apostrophe goes with the second part, as in `John's`, or else with the first, as in `l'eau`. */
  private atApostrophe(start: number, end: number): Word[] | undefined {
    const cuts = [...this.text.slice(start, end).matchAll(/'/g)]
      .flatMap(({ index }) => [start + index, start + index + 1])
      .map((cut) => [this.word(start, cut), this.word(cut, end)] as [Word, Word]);
    const knows = ({ text }: Word): boolean => this.lexicon.knows(text);
    return (
      cuts.find((parts) => parts.every(knows) && parts[0].text !== "'") ??
      cuts.find(([first, second]) => second.text.startsWith("'") && knows(second) && this.canGuess(first))
    );
  }
}

export function wordsOf(line: Line, lexicon: Vocabulary): Word[] {
  return new Splitter(line, lexicon, 'best').words();
}

/** Quotation marks part nothing, nor do the signs of `$5` and `5%`, nor the full stop of an abbreviation. */
function marksIn(text: string, isLast: boolean): string {
  const marks = text.replace(/[^\p{P}]|['"%#*\p{Pi}\p{Pf}]/gu, '');
  return isLast ? marks : marks.replaceAll('.', '');
}

export function latticeOf(line: Line, lexicon: Lexicon): Lattice {
  const words = new Splitter(line, lexicon, 'all').words();
  const first = words.findIndex(({ isPunctuation }) => !isPunctuation);
  const edges: Edge[][] = [...words.map(() => []), []];
  const covered = new Set<Word>();
  const addEdges = (entries: readonly Entry[], start: number, end: number, index: string | undefined): void => {
    for (const entry of entries) edges[start]?.push({ entry, end, index, weight: lexicon.weightOf(entry) });
  };
  for (let start = words.length - 1; start >= 0; start--) {
    let last = start + 1;
    for (let spaces = lexicon.lexemes.longest - 1; last < words.length; last++)
      if (!words[last]?.isJoined && spaces-- === 0) break;
    for (let end = last; end > start; end--) {
      const parts = words.slice(start, end);
      const typed = parts.map(({ text, isJoined }, place) => (place === 0 || isJoined ? text : ` ${text}`)).join('');
      const entries = lexicon.entriesFor(typed, start === first);
      const index = parts.findLast((part) => part.index !== undefined)?.index;
      addEdges(entries, start, end, index);
      if (entries.length > 0) for (const part of parts) covered.add(part);
    }
  }
  const names = words.map(({ text }) => lexicon.namesFor(text));
  // The first word has its capital anyway, so it is a name only before one that may be.
  const next = words[first + 1];
  if (!next || (names[first + 1]?.length === 0 && (covered.has(next) || !/^\p{Lu}/u.test(next.text))))
    names[first] = [];
  words.forEach(({ index }, start) => addEdges(names[start] ?? [], start, start + 1, index));
  const [guessed, unknown]: [Word[], Word[]] = [[], []];
  for (const [start, word] of words.entries()) {
    if (word.isPunctuation || covered.has(word)) continue;
    const entries = lexicon.guessesFor(word.text, start === first);
    addEdges(entries, start, start + 1, word.index);
    (entries.length > 0 ? guessed : unknown).push(word);
  }
  // Punctuation is optional, so whatever may follow it may also start before it.
  for (let start = words.length - 1; start >= 0; start--)
    if (words[start]?.isPunctuation) edges[start]?.push(...(edges[start + 1] ?? []));
  return {
    line,
    words,
    edges,
    marks: edges.map((_, position) =>
      marksIn(line.text.slice(words[position - 1]?.end, words[position]?.start), position === words.length),
    ),
    end: words.findLastIndex(({ isPunctuation }) => !isPunctuation) + 1,
    unknown,
    guessed,
  };
}
