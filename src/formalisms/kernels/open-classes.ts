// The entries of words that come from a packaged lexicon, such as that of `english`, guessing included.
import { featureText } from '../../formats/write-is.js';
import type { Entry as LexiconEntry } from '../../sentences/lexicon/lexemes.js';
import { type Lexicon, featuresOf } from '../../sentences/lexicon/lexicon.js';
import { readLexicon } from '../../sentences/lexicon/read-lexicon.js';
import type { XbarError } from '../../text/errors.js';
import { packagedFiles, packagedNames } from '../../text/packaged.js';
import { extensionOf } from '../../text/source.js';
import { didYouMean, listed } from '../../text/wording.js';
import { type Alternative, VERB, entriesOf } from './entries.js';
import { type ClassSymbol, type Field, constantOf, fault } from './notation.js';
import type { Effect, LexiconRule } from './read-lexicon-rules.js';
import type { Lexeme, Requirement } from './read-words.js';

const UNKNOWN_NAME = 'Xx';

const lexicons = new Map<string, Lexicon>();

function lexiconNamed(name: Field): Lexicon {
  const names = packagedNames('lx');
  if (!names.includes(name.text))
    throw fault(name, `there is no packaged lexicon ${name.text}`, `Write ${listed(names, 'or')}.`);
  const errors: XbarError[] = [];
  const files = packagedFiles(name.text).filter((file) => extensionOf(file.name) === 'lx');
  const lexicon = lexicons.get(name.text) ?? readLexicon(files, errors);
  if (errors[0]) throw errors[0];
  lexicons.set(name.text, lexicon);
  return lexicon;
}

/** In a requirement, `"$prep"` stands for each value that the word has for that feature. */
function filled(requirement: Requirement, features: readonly string[]): Requirement[] {
  const fill = (symbol: ClassSymbol): ClassSymbol => ({
    ...symbol,
    classes: symbol.classes.flatMap((name) => {
      const [, feature] = /^"\$(\w+)"$/.exec(name) ?? [];
      if (feature === undefined) return name;
      const values = features.filter((each) => each.startsWith(`${feature}=`));
      return values.map((each) => constantOf(each.slice(feature.length + 1).replaceAll('_', ' ')));
    }),
  });
  const object = requirement.object.map(fill);
  return object.every(({ classes }) => classes.length > 0) ? [{ ...requirement, object }] : [];
}

export class OpenClasses {
  private readonly lexicon: Lexicon;

  constructor(
    name: Field,
    readonly rules: readonly LexiconRule[],
  ) {
    this.lexicon = lexiconNamed(name);
    const { names } = this.lexicon;
    for (const rule of rules) {
      const stray = rule.names.find((each) => !names.has(each));
      if (stray === undefined) continue;
      const hint = didYouMean(stray, names) ?? `It has ${listed([...names], 'and')}.`;
      throw fault(rule.field, `the lexicon ${name.text} has no words of the category ${stray}`, hint);
    }
  }

  /** The most words that one entry has. */
  get longest(): number {
    return this.lexicon.lexemes.longest;
  }

  words(): Iterable<string> {
    return this.lexicon.lexemes.words();
  }

  /** `isFirst` says that a capital may be only that of a sentence. */
  listed(typed: string, isFirst: boolean): Alternative[] {
    const extra = !isFirst && /^\p{Lu}/u.test(typed) ? ['+capital'] : [];
    const entries = this.lexicon.entriesFor(typed, true);
    return entries.flatMap((entry) =>
      entry.word === typed || extra.length === 0
        ? this.alternativesOf(entry, [])
        : this.alternativesOf({ ...entry, word: typed }, extra),
    );
  }

  /** What a listed word may be besides, by its capital. */
  names(typed: string): Alternative[] {
    return this.lexicon.namesFor(typed).flatMap((entry) => this.alternativesOf(entry, ['+guessed', '+listed']));
  }

  guessed(typed: string, isFirst: boolean): Alternative[] {
    // A capital inside a word, as in "eBay" or "pro-Beijing", counts as one at its start.
    const spelt = /^\p{Ll}.*\p{Lu}/u.test(typed) ? typed.charAt(0).toUpperCase() + typed.slice(1) : typed;
    const shaped = this.lexicon.guessesFor(spelt, isFirst && spelt === typed);
    // What has letters in no shape of the lexicon's, such as an initial or an address, can only be a name.
    const isName = shaped.length === 0 && /\p{L}.*[./]/u.test(typed);
    const entries = isName ? this.lexicon.guessesFor(UNKNOWN_NAME, false) : shaped;
    const respelt = isName || spelt !== typed ? { word: typed } : {};
    return entries.flatMap((entry) => this.alternativesOf({ ...entry, ...respelt }, ['+guessed']));
  }

  /** For a line of a dictionary that points to a word of the lexicon. A verb comes before any other. */
  lexeme(base: string, field: Field): Lexeme | undefined {
    const lexemes = this.lexicon
      .entriesFor(base, false)
      .filter(({ lexeme }) => lexeme.lemma === base)
      .flatMap((entry) => this.lexemesOf(entry, []).map(({ lexeme }) => ({ ...lexeme, field })));
    return lexemes.find(({ className }) => className === VERB) ?? lexemes[0];
  }

  private alternativesOf(entry: LexiconEntry, extra: readonly string[]): Alternative[] {
    return this.lexemesOf(entry, extra).map(({ lexeme, form, weight }) => ({
      entries: entriesOf(lexeme, entry.word, form.classMarks),
      base: lexeme.base,
      weight: weight + this.lexicon.weightOf(entry),
    }));
  }

  private lexemesOf(
    entry: LexiconEntry,
    extra: readonly string[],
  ): { lexeme: Omit<Lexeme, 'field'>; form: Effect & { kind: 'entry' }; weight: number }[] {
    const features = [...featuresOf(entry).map(featureText), ...extra].map((each) => each.replaceAll("'", ''));
    const effects = this.rules
      .filter(({ names, has, lacks }) => {
        const isThere = (feature: string): boolean => features.includes(feature);
        return (
          names.includes(entry.lexeme.name) && has.every((choices) => choices.some(isThere)) && !lacks.some(isThere)
        );
      })
      .map(({ effect }) => effect);
    const added = effects.filter((effect) => effect.kind === 'marks');
    const subject = effects.find((effect) => effect.kind === 'subject')?.symbol;
    const requirements = effects
      .flatMap((effect) => (effect.kind === 'requirement' ? filled(effect.requirement, features) : []))
      .map((requirement) => ({ ...requirement, subject: subject ?? requirement.subject }));
    const base = entry.lexeme.lemma.replaceAll('_', ' ');
    return effects
      .filter((effect) => effect.kind === 'entry')
      .map((form) => ({
        lexeme: {
          className: form.classMarks.at(-1)?.className ?? '',
          marks: added.flatMap((effect) => effect.added.marks),
          attributes: new Map(added.flatMap((effect) => [...effect.added.attributes])),
          base,
          spellings: [base],
          doubles: false,
          source: undefined,
          requirements,
          isOnly: false,
        },
        form,
        weight: added.reduce((sum, { weight }) => sum + weight, form.weight),
      }));
  }
}
