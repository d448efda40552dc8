// How a language makes its paradigms: patterns over stems, and the rules that choose them by a word's ending.
import { inputError } from '../../../text/errors.js';
import { counted, listed } from '../../../text/wording.js';
import { type DataLine, definitionOf, lowered, textsOf, unknown, wholeLine } from './data-lines.js';
import { wordClasses } from './english.js';
import type { Token } from '../statements/read-statement.js';

/** Each form with the name of its cell, such as `past.1.sg`. The place of the first that fits is the displacement. */
export type Paradigm = readonly (readonly [cell: string, form: string])[];

/** Makes forms from the stems of a rule; an entry has none. `depth` counts the rules that have called one another. */
type Layer = (stems: readonly string[] | undefined, word: Word, depth: number) => Paradigm;

export interface Word {
  /** The word, and its irregular parts. */
  readonly parts: readonly string[];
  readonly features: readonly string[];
  readonly at: Token;
}

interface Rule {
  readonly classes: readonly string[];
  /** The word needs one feature of each list. */
  readonly conditions: readonly (readonly string[])[];
  /** One for each part. It captures the stem. */
  readonly endings: readonly RegExp[];
  readonly layers: readonly Layer[];
}

const MOST_CALLS = 8;

/** ~ is the first stem and ~2 the second, or the first if there is no second. */
const filled = (form: string, stems: readonly string[], whole = ''): string =>
  form.replace(/~(\d?)/g, (_, number: string) =>
    number === '0' ? whole : (stems[Number(number || 1) - 1] ?? stems[0] ?? ''),
  );

/** A later form takes the place of an earlier one in its cell. A new cell comes first. */
function overlaid(under: Paradigm, over: Paradigm): Paradigm {
  const forms = new Map(over);
  const added = over.filter(([cell]) => !under.some(([other]) => other === cell));
  return [...added, ...under.map(([cell, form]) => [cell, forms.get(cell) ?? form] as const)];
}

function expressionOf(source: string, flags: string, at: Token): RegExp {
  try {
    return new RegExp(source, flags);
  } catch {
    throw inputError(`${at.text} cannot be read`, 'Check its brackets.', at);
  }
}

/** `-er` is an ending, `-[ei]r` one with the letters that may end its stem, and `aller` a whole word. */
function endingOf(text: string, at: Token): RegExp {
  const [, open, last = '', ending = ''] = /^(-?)(\[[^\]]*\])?(.*)$/.exec(text) ?? [];
  return expressionOf(`^(${open ? '.*' : ''}${last})${ending.replace(/[^\p{L}_]/gu, '\\$&')}$`, '', at);
}

export class Inflection {
  /** The cells of the last "cells" line. */
  private cells: readonly string[] = ['*'];
  private readonly cellNames = new Set<string>();
  private readonly patterns = new Map<string, Paradigm>();
  private readonly respellings: [RegExp, string][] = [];
  /** By file, the latest first. */
  private readonly rules: Rule[][] = [];

  constructor(private readonly language: string) {}

  /** Those that choose a cell or a rule. */
  get features(): string[] {
    const conditions = this.rules.flat().flatMap((rule) => rule.conditions.flat());
    return [...[...this.cellNames].flatMap((cell) => cell.split('.')), ...conditions];
  }

  beginFile(): void {
    this.cells = ['*'];
    this.rules.unshift([]);
  }

  /** Takes a line if it is a declaration. A sememe may have the name of one, so its shape decides. */
  declare(data: DataLine): boolean {
    const name = data.first.text.toLowerCase();
    const [first, second] = data.left;
    if (name === 'cells' && !data.right) {
      if (!first) throw inputError('no cells are named', 'Write it as: cells sg pl', data.first);
      this.cells = lowered(data.left);
      for (const cell of this.cells) this.cellNames.add(cell);
    } else if (name === 'pattern' && first) {
      const [forms] = definitionOf(data, 'pattern s = ~ ~s');
      this.patterns.set(first.text.toLowerCase(), this.listed(forms, data));
    } else if (name === 'respell' && first && /[^\p{L}\p{N}_]/u.test(first.text)) {
      const [[replacement]] = definitionOf(data, String.raw`respell c\^e = que`);
      this.respellings.push([expressionOf(first.text, 'i', first), replacement?.text ?? '']);
    } else if (name === 'inflect' && second && wordClasses.has(first?.text.split('|')[0]?.toLowerCase() ?? ''))
      this.rules[0]?.push(this.rule(data));
    else return false;
    return true;
  }

  /** The forms of an entry: listed, or made by patterns. */
  paradigm(forms: readonly Token[], data: DataLine): Paradigm {
    if (!forms.every(({ text }) => text.includes(':'))) return this.listed(forms, data);
    const word = { parts: [], features: lowered(data.left), at: data.first };
    const layers = forms.map((form) => this.layer(form));
    return this.respelled(layers.map((layer) => layer(undefined, word, 0)).reduce(overlaid));
  }

  /** The forms of a word of a table. In a class that has no rules, a word has one form. */
  inflected(wordClass: string, word: Word): Paradigm {
    return this.respelled(this.byRule(wordClass, word, 0));
  }

  private listed(forms: readonly Token[], data: DataLine): Paradigm {
    const cells = forms.length === 1 ? ['*'] : this.cells;
    if (forms.length === cells.length) return textsOf(forms).map((form, index) => [cells[index] ?? '*', form]);
    throw inputError(
      `this line has ${forms.length} forms for ${counted(cells.length, 'cell')}`,
      'Give one form, a form for each cell of the last "cells" line, or STEM:PATTERN. Join the words of one form with _.',
      wholeLine(data),
    );
  }

  private rule(data: DataLine): Rule {
    const [forms] = definitionOf(data, 'inflect noun -z = ~z,~c:es');
    const [classes = '', ...conditions] = lowered(data.left.slice(0, -1));
    const endings = data.left.at(-1) as Token;
    return {
      classes: classes.split('|'),
      conditions: conditions.map((condition) => condition.split('|')),
      endings: endings.text.split('/').map((ending) => endingOf(ending, endings)),
      layers: forms.map((form) => this.layer(form)),
    };
  }

  /** STEMS:NAME, where the name is that of a pattern, of a word class, or of one cell. */
  private layer(token: Token): Layer {
    const [stemList = '', given = '*'] = token.text.split(':');
    const name = given.toLowerCase();
    const stemsFrom = (stems: readonly string[] | undefined, { parts }: Word): string[] =>
      stemList.split(',').map((stem) => (stems ? filled(stem, stems, parts[0]) : stem));
    const isCell = name === '*' || this.cellNames.has(name);
    const pattern = this.patterns.get(name) ?? (isCell ? ([[name, '~']] as const) : undefined);
    if (pattern)
      return (stems, word) => {
        const own = stemsFrom(stems, word);
        return pattern.map(([cell, form]) => [cell, filled(form, own)]);
      };
    if (!wordClasses.has(name)) throw unknown('pattern', token, this.patterns.keys(), given);
    return (stems, word, depth) => {
      if (depth > MOST_CALLS) throw inputError('this rule goes on calling itself', 'Name a pattern instead.', token);
      return this.byRule(name, { ...word, parts: stemsFrom(stems, word) }, depth + 1);
    };
  }

  private byRule(wordClass: string, word: Word, depth: number): Paradigm {
    const { parts, features, at } = word;
    const rules = this.rules.flat().filter(({ classes }) => classes.includes(wordClass));
    if (rules.length === 0 && parts.length === 1) return [['*', parts[0] ?? '']];
    const fitting = rules.filter(
      ({ endings }) => endings.length === parts.length && endings.every((end, index) => end.test(parts[index] ?? '')),
    );
    const unmet = ({ conditions }: Rule): readonly string[] | undefined =>
      conditions.find((choices) => !choices.some((feature) => features.includes(feature)));
    const rule = fitting.find((one) => !unmet(one));
    if (rule) {
      const stems = rule.endings.map((ending, index) => ending.exec(parts[index] ?? '')?.[1] ?? '');
      return rule.layers.map((layer) => layer(stems, word, depth)).reduce(overlaid);
    }
    const lacking = fitting.map(unmet).at(-1);
    const described = `the ${this.language} ${wordClass} ${parts.join('/')}`;
    if (lacking)
      throw inputError(`${described} needs ${listed(lacking, 'or')}`, 'Write it after the word, with a space.', at);
    throw inputError(
      `no rule inflects ${described}`,
      `Give it as a dictionary does, with the parts that the "inflect" lines of ${this.language}.lexicon take.`,
      at,
    );
  }

  /** ^ marks a seam, where the spelling may change. */
  private respelled(paradigm: Paradigm): Paradigm {
    const respell = (form: string): string =>
      this.respellings.reduce((text, [from, to]) => text.replace(from, to), form).replaceAll('^', '');
    const changes = (form: string): boolean => form.includes('^') && this.respellings.length > 0;
    return paradigm.map(([cell, form]) => [cell, changes(form) ? respell(form) : form]);
  }
}
