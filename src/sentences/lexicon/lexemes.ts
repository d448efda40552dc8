// Lexemes, by their forms. A large lexicon must load quickly, so a lexeme is only a number and its text until one of
// its forms is looked up, by undoing the endings.
import type { Span } from '../../text/source.js';
import type { Feature } from '../../tree/tree.js';
import { type Ending, type Inflection, eachRowForm, inflect, isPlain, lemmaOf, reachOf } from './inflection.js';
import { Spellings } from './spellings.js';

/** What the lemmas of one `words` block share. */
export interface Group {
  /** The name of their node. */
  readonly name: string;
  readonly features: readonly Feature[];
  readonly inflection: Inflection;
}

/** Its features are its group's, and those that `add` gave it. */
export interface Lexeme extends Group {
  readonly lemma: string;
}

export interface Entry {
  /** With a space between the words of a multiword entry. */
  readonly word: string;
  readonly lexeme: Lexeme;
  /** The features of its row in the inflection. */
  readonly inflected: readonly Feature[];
}

/** A lemma and its irregular forms, each one word of plain letters. */
const simpleItem = /^[A-Za-z-]+(?:\/[A-Za-z/|-]*)?$/;

/** Whether every lemma has a form in every row, whose ending can be undone in lower case. */
function isTotal(inflection: Inflection): boolean {
  const isSimple = ({ old, replacement }: Ending): boolean => /^[a-z]*>[a-z]+$/.test(`${old}>${replacement}`);
  return (
    isPlain(inflection) &&
    inflection.rows.every(
      ({ endings }) => endings.length === 0 || (endings.at(-1)?.old === '' && endings.every(isSimple)),
    )
  );
}

/** The forms that are kept, of lexemes whose chains have been followed. */
const MAX_KEPT = 200_000;

export class Lexemes {
  /** The most words that one entry has. */
  longest = 1;
  /** The words of multiword entries, in lower case. */
  readonly parts = new Set<string>();
  readonly spellings = new Spellings();
  /** By number: each as it is written, such as `mouse/mice`, and its group. */
  private readonly texts: string[] = [];
  private readonly groups: Group[] = [];
  private readonly added = new Map<number, readonly Feature[]>();
  /** Those whose forms are in error. They have none, but `add` may name them. */
  private readonly faulty = new Set<number>();
  /** Keys are in lower case. Each is under its lemma, and under its forms too unless undoing `endings` leads to it. */
  private readonly byKey = new Map<string, number | number[]>();
  private readonly endings: Ending[] = [];
  private readonly totality = new Map<Inflection, boolean>();
  /** A chain of suffixes has too many forms to list, so its lexemes are under the start that their forms share. */
  private readonly byStart = new Map<string, number[]>();
  private readonly reaches = new Map<Inflection, number>();
  private readonly chained = new Map<number, Map<string, Entry[]>>();
  private kept = 0;

  /** Throws if the forms are in error, and only then asks where the lexeme is written. */
  list(text: string, group: Group, at: () => Span): void {
    const { inflection } = group;
    const isSimple = this.spellings.isEmpty && simpleItem.test(text) && this.canUndo(inflection);
    const lemma = isSimple && !text.includes('/') ? text : this.lemmaOf(text, at);
    const number = this.texts.push(text) - 1;
    this.groups.push(group);
    this.file(lemma.toLowerCase(), number);
    if (isSimple && lemma === text) return;
    if (isSimple && text.split('/').length <= inflection.rows.length) {
      for (const form of text.toLowerCase().split(/[/|]+/)) this.file(form, number);
      return;
    }
    this.faulty.add(number);
    for (const variant of this.spellings.variantsOf(text)) {
      const start = /[/|_]/.test(variant) ? '' : this.sharedStart(variant, inflection).toLowerCase();
      if (start === '')
        inflect(variant, inflection, at, (form) => this.fileForm(this.spellings.respelt(form).toLowerCase(), number));
      else {
        eachRowForm(variant, inflection, at, () => undefined);
        if (!this.byStart.get(start)?.push(number)) this.byStart.set(start, [number]);
      }
    }
    this.faulty.delete(number);
  }

  /** Gives features to the lexemes with this node and lemma, and says whether there are any. */
  add(name: string, lemma: string, features: readonly Feature[]): boolean {
    const numbers = this.under(lemma.toLowerCase()).filter((number) => {
      const text = this.texts[number]!;
      return this.groups[number]!.name === name && (text === lemma || this.lemmaOf(text) === lemma);
    });
    for (const number of numbers) this.added.set(number, this.added.get(number)?.concat(features) ?? features);
    return numbers.length > 0;
  }

  lemmas(name: string): string[] {
    return this.texts.filter((_, number) => this.groups[number]!.name === name).map((text) => this.lemmaOf(text));
  }

  /** The entries of a word in any case, in the order of the files. */
  entries(word: string): Entry[] {
    const key = word.toLowerCase();
    const lemmas = this.endings
      .filter(({ replacement }) => key.endsWith(replacement))
      .map(({ old, replacement }) => key.slice(0, -replacement.length) + old);
    const numbers = new Set([key, ...lemmas].flatMap((each) => this.under(each)));
    for (let length = this.byStart.size > 0 ? key.length : 0; length > 0; length--)
      for (const number of this.byStart.get(key.slice(0, length)) ?? []) numbers.add(number);
    return [...numbers].sort((one, other) => one - other).flatMap((number) => this.entriesSpelt(key, number));
  }

  /** Of a lexeme with a chain of suffixes, only the lemma. */
  *words(): Generator<string> {
    for (const [number, text] of this.texts.entries())
      if (this.reachOf(this.groups[number]!.inflection) >= 0) yield this.lemmaOf(text);
      else for (const { word } of this.entriesOf(number)) yield word;
  }

  private entriesSpelt(key: string, number: number): readonly Entry[] {
    if (this.reachOf(this.groups[number]!.inflection) < 0)
      return this.entriesOf(number).filter(({ word }) => word.toLowerCase() === key);
    let forms = this.chained.get(number);
    if (!forms) {
      const entries = this.entriesOf(number);
      if ((this.kept += entries.length) > MAX_KEPT) {
        this.chained.clear();
        this.kept = entries.length;
      }
      this.chained.set(number, (forms = new Map<string, Entry[]>()));
      for (const entry of entries)
        if (!forms.get(entry.word.toLowerCase())?.push(entry)) forms.set(entry.word.toLowerCase(), [entry]);
    }
    return forms.get(key) ?? [];
  }

  /** Negative unless the inflection is a chain. */
  private reachOf(inflection: Inflection): number {
    let reach = this.reaches.get(inflection);
    if (reach !== undefined) return reach;
    const { rows, sounds } = inflection;
    this.reaches.set(inflection, (reach = rows.some(({ next }) => next) ? reachOf(rows, sounds) : -1));
    return reach;
  }

  private sharedStart(lemma: string, inflection: Inflection): string {
    const reach = this.reachOf(inflection);
    return reach < 0 ? '' : lemma.slice(0, Math.max(0, lemma.length - reach));
  }

  private entriesOf(number: number): Entry[] {
    if (this.faulty.has(number)) return [];
    const [text, group] = [this.texts[number]!, this.groups[number]!];
    const lexeme = {
      ...group,
      lemma: this.lemmaOf(text),
      features: group.features.concat(this.added.get(number) ?? []),
    };
    const entries: Entry[] = [];
    for (const variant of new Set(this.spellings.variantsOf(text)))
      inflect(variant, group.inflection, undefined, (form, inflected) =>
        entries.push({ word: this.spellings.respelt(form).replaceAll('_', ' '), lexeme, inflected }),
      );
    return entries;
  }

  private lemmaOf(text: string, at?: () => Span): string {
    return lemmaOf(this.spellings.firstOf(text), at);
  }

  private canUndo(inflection: Inflection): boolean {
    const known = this.totality.get(inflection);
    if (known !== undefined) return known;
    const total = isTotal(inflection);
    this.totality.set(inflection, total);
    if (total) this.endings.push(...inflection.rows.flatMap(({ endings }) => endings));
    return total;
  }

  private under(key: string): readonly number[] {
    const numbers = this.byKey.get(key) ?? [];
    return typeof numbers === 'number' ? [numbers] : numbers;
  }

  private file(key: string, number: number): void {
    const others = this.byKey.get(key);
    if (others === undefined) this.byKey.set(key, number);
    else if (typeof others !== 'number') {
      if (others.at(-1) !== number) others.push(number);
    } else if (others !== number) this.byKey.set(key, [others, number]);
  }

  private fileForm(form: string, number: number): void {
    if (!form.includes('_')) return this.file(form, number);
    const parts = form.split('_');
    this.file(parts.join(' '), number);
    for (const part of parts) this.parts.add(part);
    this.longest = Math.max(this.longest, parts.length);
  }
}
