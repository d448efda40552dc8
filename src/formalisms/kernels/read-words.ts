// Reads the statements of a dictionary: lines of words, paradigms, and single irregular forms.
import { type Aliases, type ClassSymbol, type Field, type Statement } from './notation.js';
import { fault, operandsOf, readSymbol, splitAt, withoutWeight } from './notation.js';
import { PLAIN_USE } from './read-string.js';

export type Attributes = ReadonlyMap<string, string>;

/** A subject and an object that go together. `use` sets apart those of a nominalization or a preposed object. */
export interface Requirement {
  readonly use: string;
  readonly subject: ClassSymbol;
  readonly object: readonly ClassSymbol[];
  readonly weight: number;
}

export interface ClassMark {
  readonly className: string;
  readonly marks: readonly string[];
  readonly attributes: Attributes;
}

export interface Lexeme extends ClassMark {
  readonly base: string;
  /** In the order of the paradigm, the base first. An empty one is regular, and `-` does not exist. */
  readonly spellings: readonly string[];
  readonly doubles: boolean;
  readonly source: string | undefined;
  readonly requirements: readonly Requirement[];
  /** It leaves its forms no entries but those that are marked so too. */
  readonly isOnly: boolean;
  readonly field: Field;
}

export interface Form {
  readonly name: string;
  /** A tensed verb is two class marks, t and V. */
  readonly classMarks: readonly ClassMark[];
  readonly endings: readonly (readonly [string, string])[];
}

export interface Paradigm {
  readonly symbol: ClassSymbol;
  readonly forms: readonly Form[];
}

export interface ExtraForm {
  readonly spelling: string;
  readonly base: Field;
  readonly classMarks: readonly ClassMark[];
}

/** As a class or a text: that of the word itself. */
export const SAME = '*';

const word = String.raw`[\p{L}\p{M}\p{N}'_.&-]`;
const wordPattern = new RegExp(String.raw`^(${word}+\+?(?:/${word}*)*)(?:<([^\s()<]+))?(?:\((.*)\))?,?$`, 'u');

function readAttributes(field: Field, text = ''): Attributes {
  const pairs = text.split(',').filter((pair) => pair.trim() !== '');
  return new Map(
    pairs.map((pair) => {
      const [, name, value] = /^\s*(\w+)\s*=\s*(.*?)\s*$/.exec(pair) ?? [];
      if (name && value) return [name, value];
      throw fault(field, `${pair.trim()} is not an attribute`, 'Write NAME=TEXT, with commas between attributes.');
    }),
  );
}

export function readClassMark(field: Field): ClassMark {
  const [, symbolText = '', attributes] = /^(.*?)(?:\((.*)\))?$/.exec(field.text) ?? [];
  const { classes, has, lacks } = readSymbol({ ...field, text: symbolText }, new Map());
  const [className] = classes;
  if (!className || classes.length > 1 || lacks.length > 0)
    throw fault(field, 'a word has one class, and only marks that it has', 'Write, for example, N[count human].');
  return { className, marks: has, attributes: readAttributes(field, attributes) };
}

export function readRequirement(all: readonly Field[], first: Field, aliases: Aliases): Requirement {
  const [fields, weight] = withoutWeight(all);
  const use = /^(\S+):$/.exec(fields[0]?.text ?? '')?.[1];
  const [subject, arrow, ...object] = fields.slice(use ? 1 : 0);
  if (!subject || arrow?.text !== '>')
    throw fault(subject ?? first, 'a requirement is a subject, > and an object', 'Write, for example: person > NP');
  const symbols = object.map((field) => readSymbol(field, aliases));
  return { use: use ?? PLAIN_USE, subject: readSymbol(subject, aliases), object: symbols, weight };
}

export function readWords(statement: Statement, aliases: Aliases): Lexeme[] {
  const operands = operandsOf(statement);
  const isOnly = statement.head[0].text === 'only' && operands[0]?.text !== ':';
  const first = (isOnly && operands.shift()) || statement.head[0];
  const [before = [], words = [], more] = splitAt(operands, ':');
  if (words.length === 0 || more) {
    const hint = 'Write a class, a colon with spaces round it, and words: N[count] : book pen';
    throw fault(first, 'this is not a line of words', hint);
  }
  const classMark = readClassMark(first);
  const pairs = splitAt(before, ';').filter((fields) => fields.length > 0);
  const requirements = pairs.map((fields) => readRequirement(fields, first, aliases));
  return words.map((field) => {
    const [, forms, source, own] = wordPattern.exec(field.text) ?? [];
    if (forms === undefined)
      throw fault(field, `${field.text} is not a word`, 'Write it as book, man/men, stop+ or teacher<teach.');
    const spellings = forms.replace('+', '').replaceAll('_', ' ').split('/');
    const attributes = new Map([...classMark.attributes, ...readAttributes(field, own)]);
    const base = spellings[0] ?? '';
    const doubles = forms.includes('+');
    return { ...classMark, attributes, base, spellings, doubles, source, requirements, isOnly, field };
  });
}

export function readParadigm({ head: [keyword, symbol], body }: Statement, aliases: Aliases): Paradigm {
  if (!symbol || body.length === 0)
    throw fault(
      keyword,
      'a paradigm needs a symbol and forms',
      'Write "inflect V", then an indented line for each form.',
    );
  const forms = body.map(([name, ...rest]): Form => {
    const [classMarks = [], rules = []] = splitAt(rest, ':');
    if (classMarks.length === 0)
      throw fault(name, 'this form has no class', 'Write, for example: plural N[plural] : >s');
    const endings = rules.map((rule) => {
      const [from, to] = rule.text.split('>');
      if (from !== undefined && to !== undefined) return [from, to] as const;
      throw fault(rule, `${rule.text} is not an ending`, 'Write OLD>NEW, as in y>ies or >s.');
    });
    endings.sort(([one], [other]) => other.length - one.length);
    return { name: name.text, classMarks: classMarks.map(readClassMark), endings };
  });
  return { symbol: readSymbol(symbol, aliases), forms };
}

export function readExtraForm(statement: Statement): ExtraForm {
  const [spelling, base, ...classMarks] = operandsOf(statement);
  if (!spelling || !base || classMarks.length === 0)
    throw fault(
      statement.head[0],
      'this form cannot be read',
      'Write the form, its base and its classes: form am be t V',
    );
  return { spelling: spelling.text, base, classMarks: classMarks.map(readClassMark) };
}
