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
const namedHole = new RegExp(String.raw`\$(${holes.slice(1).join('|')})\b`, 'g');
const blanked = (text: string): string => holes.reduce((rest, hole) => rest.replaceAll(signOf(hole), '-'), text);
const reference = /\$(\d+)(?:\.(\w+))?(?:\|([^\s;]+))?/g;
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
  return filled.replace(/ +/g, ' ').replace(/ ;/g, ';').replace(/;? *$/, '').trim();
}

/** A subject or a gap may lie in any clause of the item. An agent belongs to the item's own verb. */
function fill(item: Shown | undefined, hole: Hole, text: string): void {
  for (const each of item?.within ?? [])
    if (hole !== 'agent' || each === item?.home) each.kernel = each.kernel.replaceAll(signOf(hole), () => text);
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
    return this.written.map((each) => ({ ...each, kernel: blanked(each.kernel), carrier: blanked(each.carrier) }));
  }

  /** An item as the kernels show it, without its article. */
  noun(id: number): string {
    return blanked(textOf(this.item(id), 'noun'));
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
    const { className = '', attributes = new Map<string, string>() } = this.data.entries[id] ?? {};
    const item =
      this.shown.get(id) ??
      (finished ? this.finish(finished) : { className, attributes, lines: [], home: undefined, within: [] });
    this.shown.set(id, item);
    return item;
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
      const text = expand(action.template, items, this.written.length);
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
      } else if (target) own.push(this.write(`${textOf(target, 'noun')}; ${text}`, label));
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
