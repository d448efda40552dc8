// The dictionary: every form of every word, with its class marks.
import { didYouMean } from '../../text/wording.js';
import { type Alternative, VERB, entriesOf } from './entries.js';
import { type Field, fault, keyOf } from './notation.js';
import type { OpenClasses } from './open-classes.js';
import type { ClassMark, ExtraForm, Form, Lexeme, Paradigm } from './read-words.js';

interface Listed extends Alternative {
  readonly isOnly: boolean;
  /** Its line gives no weight, so it comes before whatever a lexicon has for the word. */
  readonly hasPriority: boolean;
}

/** What the entries of a lexicon weigh besides, when a dictionary's entry has priority. */
const OUTRANKED = 6;

const outranked = (alternatives: readonly Alternative[]): Alternative[] =>
  alternatives.map((alternative) => ({ ...alternative, weight: alternative.weight + OUTRANKED }));

/** Lines that give one word further requirements add up to one lexeme. Any other line gives it a further entry. */
function merged(lexemes: readonly Lexeme[]): Lexeme[] {
  const byKey = new Map<string, Lexeme>();
  for (const lexeme of lexemes) {
    const { className, base, source, marks, requirements } = lexeme;
    const key = JSON.stringify([className, base, source, lexeme.isOnly, requirements.length > 0 || marks]);
    const earlier = byKey.get(key);
    byKey.set(
      key,
      earlier
        ? {
            ...(lexeme.spellings.length > 1 || lexeme.doubles ? lexeme : earlier),
            marks: [...new Set([...earlier.marks, ...marks])],
            attributes: new Map([...earlier.attributes, ...lexeme.attributes]),
            requirements: [...earlier.requirements, ...requirements],
          }
        : lexeme,
    );
  }
  return [...byKey.values()];
}

function spell({ base, spellings, doubles }: Lexeme, { endings }: Form, index: number): string {
  const [from, to] = endings.find(([ending]) => base.endsWith(ending)) ?? ['', ''];
  const doubled = doubles && from === '' && /^[aeiou]/.test(to) ? base.slice(-1) : '';
  return spellings[index] || base.slice(0, base.length - from.length) + doubled + to;
}

function listedAs(lexeme: Lexeme, spelling: string, classMarks: readonly ClassMark[]): Listed {
  const entries = entriesOf(lexeme, spelling, classMarks);
  const weight = /^\d{1,2}$/.exec(entries.at(-1)?.attributes.get('weight') ?? '')?.[0];
  return { entries, base: lexeme.base, weight: Number(weight ?? 0), isOnly: lexeme.isOnly, hasPriority: !weight };
}

function paradigmOf({ className, marks }: Lexeme, paradigms: readonly Paradigm[]): readonly Form[] {
  const found = paradigms.find(
    ({ symbol: { classes, has, lacks } }) =>
      classes.includes(className) &&
      has.every((mark) => marks.includes(mark)) &&
      !lacks.some((mark) => marks.includes(mark)),
  );
  return found?.forms ?? [{ name: 'base', classMarks: [{ className, marks: [], attributes: new Map() }], endings: [] }];
}

/** The words of the dictionary files, and behind them those of a lexicon if the grammar names one. */
export class Dictionary {
  /** The most words that one entry has. */
  longest: number;
  /** By the word in lower case. */
  private readonly listed = new Map<string, Listed[]>();
  private readonly verbs: ReadonlyMap<string, Lexeme>;
  /** The verbs that leave their spelling to the lexicon. */
  private readonly borrowed = new Map<string, Lexeme>();

  constructor(
    lines: readonly Lexeme[],
    paradigms: readonly Paradigm[],
    extraForms: readonly ExtraForm[],
    private readonly open: OpenClasses | undefined,
  ) {
    this.longest = open?.longest ?? 1;
    const lexemes = merged(lines);
    const verbs = lexemes.filter(({ className }) => className === VERB);
    this.verbs = new Map([...verbs, ...verbs.filter(({ isOnly }) => isOnly)].map((verb) => [verb.base, verb]));
    for (const lexeme of lexemes.map((each) => this.withSource(each))) {
      const { className, base, spellings, doubles, isOnly, field } = lexeme;
      const isPlainVerb = className === VERB && spellings.length === 1 && !doubles && !isOnly;
      if (isPlainVerb && open?.lexeme(base, field)?.className === VERB) this.borrowed.set(base, lexeme);
      else this.addForms(lexeme, paradigmOf(lexeme, paradigms));
    }
    for (const { spelling, base, classMarks } of extraForms) {
      const lexeme =
        this.verbNamed(base.text, base) ??
        lexemes.find((each) => each.base === base.text) ??
        open?.lexeme(base.text, base);
      if (!lexeme) throw fault(base, `${base.text} is not in the dictionary`, 'Add a line for it.');
      this.add(spelling, listedAs(lexeme, spelling, classMarks));
    }
  }

  get guesses(): boolean {
    return this.open !== undefined;
  }

  classes(): string[] {
    const own = [...this.listed.values()].flat().flatMap(({ entries }) => entries);
    const open = (this.open?.rules ?? []).flatMap(({ effect }) => (effect.kind === 'entry' ? effect.classMarks : []));
    return [...own, ...open].map(({ className }) => className);
  }

  *words(): Generator<string> {
    yield* this.listed.keys();
    yield* this.open?.words() ?? [];
  }

  /** `isFirst` says that a capital may be only that of a sentence. */
  lookUp(typed: string, isFirst: boolean): Alternative[] {
    const own = this.listed.get(keyOf(typed)) ?? [];
    if (own.some(({ isOnly }) => isOnly)) return own.filter(({ isOnly }) => isOnly);
    const open = this.open?.listed(typed, isFirst) ?? [];
    const listed = [...own, ...open.flatMap((alternative) => this.borrowing(alternative))];
    // "US" is not "us", and "Social" is likelier to be part of a name than "social".
    const isSpelt = ({ base }: Alternative): boolean => base === typed;
    if (!isFirst && typed !== typed.toLowerCase() && open.length > 0 && !listed.some(isSpelt))
      return [...open, ...outranked(listed)];
    return [...listed, ...(listed.some(({ hasPriority }) => hasPriority) ? outranked(open) : open)];
  }

  /** What a listed word may be besides, by its capital. */
  namesFor(typed: string): Alternative[] {
    const own = this.listed.get(keyOf(typed)) ?? [];
    const isSettled = own.some(({ isOnly, base }) => isOnly || base === typed);
    return isSettled ? [] : (this.open?.names(typed) ?? []);
  }

  guessesFor(typed: string, isFirst: boolean): Alternative[] {
    return this.open?.guessed(typed, isFirst) ?? [];
  }

  /** A form of a lexicon's verb, with what a dictionary says of that verb. */
  private borrowing({ entries, base }: Alternative): Listed[] {
    const [verb, word] = [this.borrowed.get(base), entries.at(-1)];
    if (!verb || !word?.className.endsWith(VERB)) return [];
    const classMarks = [...entries.slice(0, -1), word];
    return [listedAs(verb, word.attributes.get('word') ?? base, classMarks)];
  }

  private add(spelling: string, alternative: Listed): void {
    this.listed.set(keyOf(spelling), [...(this.listed.get(keyOf(spelling)) ?? []), alternative]);
    this.longest = Math.max(this.longest, spelling.split(' ').length);
  }

  private addForms(lexeme: Lexeme, forms: readonly Form[]): void {
    if (lexeme.spellings.length > forms.length) {
      const hint = `Its forms are ${forms.map(({ name }) => name).join('/')}. Check its class and marks.`;
      throw fault(lexeme.field, `${lexeme.base} has too many forms`, hint);
    }
    const spelt = forms.map((form, index) => ({ form, spelling: spell(lexeme, form, index) }));
    const named = spelt.map(({ form, spelling }) => [form.name, spelling] as const);
    const inflected = { ...lexeme, attributes: new Map([...named, ...lexeme.attributes]) };
    for (const { form, spelling } of spelt)
      if (spelling !== '-') this.add(spelling, listedAs(inflected, spelling, form.classMarks));
  }

  /** With the requirements of both the dictionary and the lexicon. */
  private verbNamed(base: string, field: Field): Lexeme | undefined {
    const own = this.verbs.get(base);
    const open = own?.isOnly ? undefined : this.open?.lexeme(base, field);
    if (open?.className !== VERB) return own;
    return own ? { ...own, requirements: [...own.requirements, ...open.requirements] } : open;
  }

  /** A word whose class is named after V, such as erV, takes the requirements of the verb that it points to. */
  private withSource(lexeme: Lexeme): Lexeme {
    const { className, source, base, field, requirements } = lexeme;
    if (className === VERB && requirements.length === 0)
      throw fault(field, `the verb ${base} has no subject and object`, `Write, for example: V person > NP : ${base}`);
    if (className === VERB || !className.endsWith(VERB)) return lexeme;
    if (!source) throw fault(field, `${base} does not point to its verb`, `Write ${base}<VERB.`);
    const verb = this.verbNamed(source, field);
    if (verb) return { ...lexeme, requirements: [...requirements, ...verb.requirements] };
    const known = [...this.verbs.keys(), ...(this.open?.words() ?? [])];
    const hint = didYouMean(source, known) ?? `Add a line such as: V person > NP : ${source}`;
    throw fault(field, `${base} points to ${source}, which is not a verb of the dictionary`, hint);
  }
}
