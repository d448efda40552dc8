// English entries, from a line of a .words file or a row of a table: a class, a sememe, its features and its forms.
import { inputError } from '../../../text/errors.js';
import type { Source, Span } from '../../../text/source.js';
import { listed } from '../../../text/wording.js';
import { type DataLine, dataLinesOf, definitionOf, lowered, textsOf, unknown, wholeLine } from './data-lines.js';
import { formsFrom, gerundOf, irregularParts } from './english-forms.js';
import type { Token } from '../statements/read-statement.js';
import { type Row, wholeRow } from './table.js';

export interface EnglishEntry {
  readonly wordClass: string;
  readonly sememe: string;
  readonly features: readonly string[];
  /** By the name of the form. A form may be several words. */
  readonly forms: ReadonlyMap<string, string>;
  /** Tells this sense from the others, in a question. */
  readonly gloss: string;
}

interface WordClass {
  readonly slots: readonly string[];
  /** The node that its sememes stand at, if they have one. */
  readonly node?: string;
  /** An entry needs one of these features. */
  readonly oneOf?: readonly string[];
}

const kinds = ['human', 'animal', 'thing'];
const frames =
  'intransitive transitive clause question to_verb ing_verb urging letting watching wishing linking equating causing begging';
const plain = ['word'];
const graded = ['word', 'comparative', 'superlative'];

export const wordClasses: ReadonlyMap<string, WordClass> = new Map([
  ['noun', { slots: ['singular', 'plural'], node: 'N', oneOf: kinds }],
  ['name', { slots: plain, node: 'N', oneOf: kinds }],
  [
    'pronoun',
    {
      slots: ['subject', 'object', 'possessive', 'independent', 'reflexive'],
      node: 'N',
      oneOf: ['first', 'third', 'other'],
    },
  ],
  ['verb', { slots: ['present', 'third', 'past', 'participle', 'gerund'], node: 'V', oneOf: frames.split(' ') }],
  ['copula', { slots: plain, node: 'V' }],
  ['modal', { slots: plain, node: 'V' }],
  ['auxiliary', { slots: plain }],
  ['adjective', { slots: graded, node: 'A' }],
  ['quantity', { slots: plain, node: 'A' }],
  ['adverb', { slots: graded, node: 'A' }],
  ['degree', { slots: plain, node: 'A' }],
  ['preposition', { slots: plain, node: 'P' }],
  ['subordinator', { slots: plain, node: 'P' }],
  ['determiner', { slots: ['singular', 'plural'] }],
  ['conjunction', { slots: plain }],
  ['correlative', { slots: plain }],
  ['relative', { slots: plain }],
  ['marker', { slots: plain }],
]);

const EXAMPLE = 'noun boy human = boy boys';
const isSememe = (text: string): boolean => /^[\p{L}\p{M}\p{N}_'-]+$/u.test(text);

function classNamed(token: Token): [string, WordClass] {
  const name = token.text.toLowerCase();
  const wordClass = wordClasses.get(name);
  if (wordClass) return [name, wordClass];
  throw unknown('word class', token, wordClasses.keys());
}

function checkFeatures(
  [name, { oneOf }]: [string, WordClass],
  features: readonly string[],
  hint: string,
  at: Span,
): void {
  if (oneOf && !features.some((feature) => oneOf.includes(feature)))
    throw inputError(`this ${name} needs one of the features ${listed(oneOf, 'or')}`, hint, at);
}

function slotted({ slots }: WordClass, forms: readonly string[]): Map<string, string> {
  return new Map(
    forms.flatMap((form, index): [string, string][] => (form === '-' ? [] : [[slots[index] ?? '', form]])),
  );
}

function entryOfLine(data: DataLine): EnglishEntry {
  const [wordClass, shape] = classNamed(data.first);
  const [given, gloss] = definitionOf(data, EXAMPLE);
  const [sememe, ...features] = lowered(data.left);
  if (!sememe || !isSememe(sememe))
    throw inputError(
      'a sememe, in letters, digits and _, must follow the class',
      `Write it as: ${EXAMPLE}`,
      data.left[0] ?? data.first,
    );
  const { slots } = shape;
  const order = `The forms are ${listed(slots, 'and')}. Join the words of one form with _, and write - for one that is lacking.`;
  if (given.length > slots.length || (wordClass === 'verb' && given.length < 3))
    throw inputError(
      `this ${wordClass} has too ${given.length > slots.length ? 'many' : 'few'} forms`,
      order,
      wholeLine(data),
    );
  checkFeatures([wordClass, shape], features, 'Put it before the =.', wholeLine(data));
  const forms = textsOf(given).map((form) => form.replaceAll('_', ' '));
  if (wordClass === 'verb') {
    const [present = '-', , past = '-'] = forms;
    forms[3] ??= /^\S+ed\b/.test(past) ? past : '-';
    forms[4] ??= present === '-' ? '-' : gerundOf(present, past);
  }
  return { wordClass, sememe, features, forms: slotted(shape, forms), gloss: textsOf(gloss).join(' ') };
}

/** `numbered` are the sememes of its "numbers" lines. */
export function readEnglish(source: Source): { entries: EnglishEntry[]; numbered: string[] } {
  const lines = [...dataLinesOf(source)];
  const isNumbers = ({ first }: DataLine): boolean => first.text.toLowerCase() === 'numbers';
  return {
    entries: lines.filter((data) => !isNumbers(data)).map(entryOfLine),
    numbered: lines.filter(isNumbers).flatMap(({ left }) => lowered(left)),
  };
}

const partsIn = ({ text }: Token): string[] => text.split('/').map((part) => part.trim().replace(/[\s_]+/g, ' '));

/** A row without a sense is named after its English word. */
export function senseOf(row: Row): string {
  const cell = row.cells.get('sense') ?? row.cells.get('english');
  const sense =
    (cell &&
      partsIn(cell)
        .find((part) => part !== '-')
        ?.toLowerCase()
        .replaceAll(' ', '_')) ??
    '';
  if (isSememe(sense)) return sense;
  const hint = 'Name it in the column sense, in letters, digits and _.';
  throw inputError('this row has no name for its sense', hint, cell ?? wholeRow(row));
}

export function entryOfRow(row: Row): EnglishEntry {
  const [english, classCell, featureCell] = ['english', 'class', 'features'].map((name) => row.cells.get(name));
  if (!english || !classCell)
    throw inputError(
      `the new sense ${senseOf(row)} has no ${english ? 'class' : 'English word'}`,
      'Fill in the columns class and english, or name a sense that there is.',
      wholeRow(row),
    );
  const [wordClass, shape] = classNamed(classCell);
  const features = featureCell?.text.toLowerCase().split(/[\s,;]+/) ?? [];
  checkFeatures([wordClass, shape], features, 'Put it in the column features.', featureCell ?? wholeRow(row));
  const parts = partsIn(english);
  const further = irregularParts[wordClass] ?? shape.slots.slice(1);
  if (parts.length > further.length + 1 || parts.some((part) => part === '' || /[,;()]/.test(part)))
    throw inputError(
      `these are not the parts of one English ${wordClass}`,
      `Write ${['word', ...further].join('/')}, as far as it is irregular. Give another word a row of its own.`,
      english,
    );
  const forms = slotted(shape, english.text === '-' ? [] : formsFrom(wordClass, parts, features));
  return { wordClass, sememe: senseOf(row), features, forms, gloss: row.cells.get('gloss')?.text ?? '' };
}
