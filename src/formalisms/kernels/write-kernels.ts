// Writes out the kernels of the strings that Prolog has matched, in the order in which the strings were finished.
import type { Data } from './data.js';
import { type GrammarString, type Hole, holes } from './read-string.js';
import type { Guess, Kernel as Written } from './types.js';

/** Later strings add to a kernel. */
type Kernel = { -readonly [Column in keyof Written]: Written[Column] };

/** A string that was matched to its end. Items are numbered: first the entries of the data, then finished strings. */
export interface Finished {
  readonly string: GrammarString;
  /** The item for each symbol, or -1 for an optional symbol that is absent. */
  readonly matched: readonly number[];
  /** Those items, and the interruptions that left no carrier, from left to right. */
  readonly children: readonly number[];
}

interface Shown {
  readonly className: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly lines: readonly number[];
  /** The kernel that a modifier adds to. */
  readonly home: Kernel | undefined;
  /** Every kernel that was written inside the item. */
  readonly within: readonly Kernel[];
}

/** Files cannot hold these characters. */
const signOf = (hole: Hole): string => String.fromCharCode(holes.indexOf(hole));
const HOLE = signOf('subject');
/** Stands on both sides of the number of an entry whose spelling depends on its case. */
const PRONOUN = String.fromCharCode(holes.length);
const END_OF_SUBJECT = String.fromCharCode(holes.length + 1);
const pronoun = new RegExp(String.raw`${PRONOUN}(\d+)${PRONOUN}`, 'g');
const cases = ['nominative', 'objective'] as const;
const namedHole = new RegExp(String.raw`\$(${holes.slice(1).join('|')})\b`, 'g');
const blanked = (text: string): string => holes.reduce((rest, hole) => rest.replaceAll(signOf(hole), '-'), text);
const reference = /\$(\d+)(?:\.(\w+))?(?:\|([^\s;]+))?/g;
const tidied = (text: string): string => text.replace(/ +/g, ' ').replace(/ ;/g, ';').replace(/;? *$/, '').trim();
const bracketed = (lines: readonly number[]): string => (lines.length > 0 ? `<${lines.join(',')}>` : '');

function textOf(item: Shown, attribute?: string): string {
  const { attributes, lines, className } = item;
  const text = attributes.get('text') ?? '';
  const noun = (text === '_' ? HOLE : text) + bracketed(lines);
  const article = attributes.get('article');
  if (attribute === undefined) return article ? `${noun} (${article})` : noun;
  if (attribute === 'noun') return noun;
  if (attribute === 'lines') return bracketed(lines);
  return attribute === 'class' ? className : (attributes.get(attribute) ?? '');
}

function expand(template: string, items: readonly (Shown | undefined)[], lastLine: number): string {
  const filled = template
    .replace(/(?<!\S)_(?![^\s;])/g, HOLE)
    .replace(namedHole, (_, hole: Hole) => signOf(hole))
    .replaceAll('$line', bracketed([lastLine]))
    .replace(reference, (_, place: string, attribute?: string, otherwise: string = '') => {
      const item = items[Number(place) - 1];
      return (item && textOf(item, attribute)) || otherwise;
    });
  return tidied(filled);
}

/** A subject or a gap may lie in any clause of the item. An agent or a tense belongs to the item's own verb. */
function fill(item: Shown | undefined, hole: Hole, text: string): void {
  const isAnywhere = hole === 'subject' || hole === 'gap';
  for (const each of item?.within ?? [])
    if (isAnywhere || each === item?.home) each.kernel = each.kernel.replaceAll(signOf(hole), () => text);
}

export class KernelWriter {
  private readonly written: Kernel[] = [];
  private readonly shown = new Map<number, Shown>();

  constructor(
    private readonly data: Data,
    private readonly finished: ReadonlyMap<number, Finished>,
  ) {}

  kernels(root: number): Kernel[] {
    this.item(root);
    return this.written.map(({ line, kernel, transformation, carrier }) => {
      const [subject = '', rest = ''] = kernel.split(END_OF_SUBJECT);
      return {
        line,
        kernel: tidied(this.spelt(subject, 'nominative') + this.spelt(rest, 'objective')),
        transformation: this.spelt(transformation),
        carrier: this.spelt(carrier),
      };
    });
  }

  /** An item as the kernels show it, without its article. */
  noun(id: number): string {
    return this.spelt(textOf(this.item(id), 'noun'));
  }

  /** Of the words in the items that have been written. */
  guesses(): Guess[] {
    const guesses = this.data.entries.flatMap(({ guessed, className }, id) =>
      guessed !== undefined && this.shown.has(id) ? [{ word: guessed, class: className }] : [],
    );
    return [...new Map(guesses.map((guess) => [JSON.stringify(guess), guess])).values()];
  }

  private item(id: number): Shown {
    const finished = this.finished.get(id);
    const item = this.shown.get(id) ?? (finished ? this.finish(finished) : this.entry(id));
    this.shown.set(id, item);
    return item;
  }

  private entry(id: number): Shown {
    const entry = this.data.entries[id];
    const attributes = new Map(entry?.attributes);
    if (cases.some((each) => attributes.has(each))) attributes.set('text', `${PRONOUN}${id}${PRONOUN}`);
    return { className: entry?.className ?? '', attributes, lines: [], home: undefined, within: [] };
  }

  /** With blanks for the places that nothing filled, and each pronoun in this case, or else as it was typed. */
  private spelt(text: string, form: (typeof cases)[number] | 'text' = 'text'): string {
    return blanked(text).replace(pronoun, (_, id: string) => {
      const attributes = this.data.entries[Number(id)]?.attributes;
      return attributes?.get(form) ?? attributes?.get('text') ?? '';
    });
  }

  private write(kernel: string, transformation: string): Kernel {
    const written = { line: this.written.length + 1, kernel, transformation, carrier: '' };
    this.written.push(written);
    return written;
  }

  private finish({ string: { name, actions, carrier }, matched, children }: Finished): Shown {
    const inside = children.flatMap((id) => this.item(id).within);
    const items = matched.map((id) => (id < 0 ? undefined : this.item(id)));
    const [own, changed]: [Kernel[], Kernel[]] = [[], []];
    const settings = new Map<string, string>();
    let label = name.text;
    let whole: string | undefined;
    for (const action of actions) {
      const template = action.kind === 'kernel' ? action.template.replace(' ', ` ${END_OF_SUBJECT} `) : action.template;
      const text = expand(template, items, this.written.length);
      const target = 'place' in action ? items[action.place - 1] : undefined;
      if (action.kind === 'name') label = text;
      else if (action.kind === 'kernel') own.push(this.write(text, label));
      else if (action.kind === 'shown') whole = text;
      else if (action.kind === 'set') settings.set(action.attribute, text);
      else if (action.kind === 'fill') fill(target, action.hole, text);
      else if (target?.home) {
        if (text) target.home.kernel += `; ${text}`;
        target.home.transformation += `; ${label}`;
        changed.push(target.home);
      } else if (target) own.push(this.write(`${END_OF_SUBJECT}${textOf(target, 'noun')}; ${text}`, label));
    }
    const sources = (carrier?.sources ?? []).flatMap((place) => items[place - 1] ?? []);
    const [source] = sources;
    if (carrier?.relation === 'of') whole ??= sources.map((each) => textOf(each)).join(' ');
    const className = carrier?.className ?? source?.className ?? '';
    // A new class with a kernel of its own is a class-mark-like symbol, such as x or Ñ, and no longer the word.
    const renamed = carrier?.className !== undefined && own.length > 0;
    const attributes = new Map(source?.attributes);
    if (renamed || whole !== undefined) attributes.set('text', whole ?? className).delete('article');
    for (const [attribute, text] of settings) attributes.set(attribute, text);
    const earlier = renamed ? [] : (source?.lines ?? []);
    const touched = [...changed, ...own];
    const added = (renamed ? own.slice(-1) : touched).map(({ line }) => line);
    const lines = whole === undefined ? [...new Set([...earlier, ...added])] : [];
    const home = renamed ? own.at(-1) : source?.home;
    const shownAs = attributes.get('text') || className;
    for (const each of touched) {
      // Of several kernels that one string writes, an earlier one does not know the later.
      const isEarlier = own.includes(each) && each !== own.at(-1) && whole === undefined;
      const known = !isEarlier ? lines : renamed ? [each.line] : lines.filter((line) => line <= each.line);
      each.carrier = carrier ? shownAs + bracketed(known) : '';
    }
    return { className, attributes, lines, home, within: [...inside, ...own] };
  }
}
