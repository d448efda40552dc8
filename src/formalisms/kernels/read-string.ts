// Reads one `string` statement: its symbols with their i-lists, its checks, what it writes, and its carrier.
import { didYouMean, listed } from '../../text/wording.js';
import { type Aliases, type ClassSymbol, type Field, type Row, type Statement } from './notation.js';
import { fault, readMarks, readSymbol, readWeight } from './notation.js';

export interface Slot {
  /** The strings and lists that may interrupt just before the symbol. */
  readonly iList: readonly Field[];
  readonly symbol: ClassSymbol;
  readonly optional: boolean;
}

/** A symbol of the string, counted from 1; something not expressed, perhaps of a given class; or any object at all. */
export type Argument = number | 'blank' | { readonly blank: string } | 'any';

export type Check = { readonly negated: boolean } & (
  | { readonly kind: 'shares'; readonly places: readonly [number, number]; readonly marks: readonly string[] }
  | { readonly kind: 'weighs'; readonly place: number; readonly symbol: ClassSymbol; readonly weight: number }
  | {
      readonly kind: 'takes';
      readonly word: number;
      readonly use: string;
      readonly subject: Argument;
      readonly object: readonly Argument[];
    }
);

export interface Carrier {
  /** Absent if the carrier keeps the class of its source. */
  readonly className: string | undefined;
  /** `subject` also takes the marks that the source requires of its subject. `of` holds its sources as parts. */
  readonly relation: 'from' | 'subject' | 'of';
  readonly sources: readonly number[];
  readonly has: readonly string[];
  readonly lacks: readonly string[];
  /** Marks that it also has if the symbol at a place has them. */
  readonly kept: readonly { readonly place: number; readonly marks: readonly string[] }[];
}

/** The places that a later string fills. A template writes the first as `_`, and the others as in `$gap`. */
export const holes = ['subject', 'gap', 'agent', 'tense'] as const;
export type Hole = (typeof holes)[number];

export type Action =
  | { readonly kind: 'name' | 'kernel' | 'shown'; readonly template: string }
  | { readonly kind: 'add'; readonly place: number; readonly template: string }
  | { readonly kind: 'fill'; readonly hole: Hole; readonly place: number; readonly template: string }
  | { readonly kind: 'set'; readonly attribute: string; readonly template: string };

export interface GrammarString {
  readonly name: Field;
  readonly slots: readonly Slot[];
  readonly checks: readonly Check[];
  readonly actions: readonly Action[];
  readonly carrier: Carrier | undefined;
  /** How unlikely it is, whatever it matches. */
  readonly weight: number;
}

export const PLAIN_USE = 'plain';
const keywords = ['name', 'kernel', 'add', 'fill', 'set', 'shown', 'check', 'unless', 'weight', 'carrier', 'keep'];

function readSlots(fields: readonly Field[], aliases: Aliases): Slot[] {
  const slots: Slot[] = [];
  let iList: Field[] = [];
  let opening: Field | undefined;
  for (const field of fields) {
    if (field.text === '{' && !opening) opening = field;
    else if (field.text === '}' && opening) opening = undefined;
    else if (opening) iList.push(field);
    else {
      const symbol = readSymbol({ ...field, text: field.text.replace(/\?$/, '') }, aliases);
      const optional = field.text.endsWith('?');
      if (slots.length === 0 && (optional || iList.length > 0))
        throw fault(field, 'a string must begin with a plain symbol', 'Take away the i-list before it, or its "?".');
      slots.push({ iList, symbol, optional });
      iList = [];
    }
  }
  if (opening) throw fault(opening, 'this i-list is not closed', 'End it with }.');
  if (iList[0]) throw fault(iList[0], 'no symbol follows this i-list', 'Put an i-list between two symbols.');
  return slots;
}

function readPlace(field: Field, count: number): number {
  const place = Number(/^\$(\d+)$/.exec(field.text)?.[1]);
  if (place >= 1 && place <= count) return place;
  throw fault(field, `${field.text} is not a symbol of this string`, `Write one of $1 to $${count}.`);
}

function readTemplate(fields: readonly Field[], count: number): string {
  for (const field of fields) for (const [text] of field.text.matchAll(/\$\d+/g)) readPlace({ ...field, text }, count);
  const text = fields.map((field) => field.text).join(' ');
  return text.replaceAll(' ;', ';');
}

function readCheck([keyword, first, verb, second, ...rest]: Row, count: number): Check {
  const negated = keyword.text === 'unless';
  const argumentOf = (field: Field): Argument => {
    if (/^-\p{L}/u.test(field.text)) return { blank: field.text.slice(1) };
    return field.text === '-' ? 'blank' : field.text === '*' ? 'any' : readPlace(field, count);
  };
  if (first && second && verb?.text === 'shares' && rest.length > 0) {
    const places = [readPlace(first, count), readPlace(second, count)] as const;
    return { negated, kind: 'shares', places, marks: rest.map(({ text }) => text) };
  }
  const takes = /^takes(?:\.(\S+))?$/.exec(verb?.text ?? '');
  if (!first || !second || !takes || rest[0]?.text !== '>')
    throw fault(keyword, 'this check cannot be read', 'Write "$3 takes $1 > $4" or "$1 shares $2 MARK MARK".');
  const [word, subject, object] = [readPlace(first, count), argumentOf(second), rest.slice(1).map(argumentOf)];
  return { negated, kind: 'takes', word, use: takes[1] ?? PLAIN_USE, subject, object };
}

/** `weight 2 $3[right]` counts only if that symbol has matched something with these marks. */
function readWeighing([keyword, amount, condition, more]: Row, slots: readonly Slot[]): Check | number {
  const [, name, marks] = /^(\$\d+)(?:\[(.*)\])?$/.exec(condition?.text ?? '') ?? [];
  if (!amount || more || (condition && !name))
    throw fault(keyword, 'this weight cannot be read', 'Write "weight 2" or "weight 2 $1[MARKS]".');
  const weight = readWeight(amount);
  if (!condition || !name) return weight;
  const place = readPlace({ ...condition, text: name }, slots.length);
  const symbol = { ...(slots[place - 1] as Slot).symbol, ...readMarks(marks) };
  return { negated: false, kind: 'weighs', place, symbol, weight };
}

function readKept([keyword, symbol, ...marks]: Row, count: number): Carrier['kept'][number] {
  if (!symbol || marks.length === 0) throw fault(keyword, 'this line keeps no marks', 'Write "keep $2 MARK MARK".');
  return { place: readPlace(symbol, count), marks: marks.map(({ text }) => text) };
}

function readCarrier([keyword, what, relation, ...sources]: Row, count: number): Omit<Carrier, 'kept'> | undefined {
  if (what?.text === 'none' && !relation) return undefined;
  const [, name, marks] = /^(\$\d+|[\p{L}\p{N}_]+)(?:\[(.*)\])?$/u.exec(what?.text ?? '') ?? [];
  if (what && name?.startsWith('$') && !relation) {
    const place = readPlace({ ...what, text: name }, count);
    return { className: undefined, relation: 'from', sources: [place], ...readMarks(marks) };
  }
  const kind = (['from', 'subject', 'of'] as const).find((word) => word === relation?.text);
  if (!name || name.startsWith('$') || !kind || (kind === 'of' ? sources.length === 0 : sources.length !== 1))
    throw fault(
      keyword,
      'this carrier cannot be read',
      'Write $2[MARKS], S from $1, x subject $2, Ω of $1 $2, or none.',
    );
  const places = sources.map((source) => readPlace(source, count));
  return { className: name, relation: kind, sources: places, ...readMarks(marks) };
}

function readAction([keyword, ...fields]: Row, count: number): Action {
  const named = holes.find((hole) => keyword.text === `fill.${hole}`);
  const kind = named ? 'fill' : keyword.text;
  const [first, ...rest] = fields;
  if (!keywords.includes(kind)) {
    const hint = didYouMean(kind, keywords) ?? `Begin the line with ${listed(keywords, 'or')}.`;
    throw fault(keyword, `a string has no part called ${kind}`, hint);
  }
  if (!first) throw fault(keyword, `nothing follows ${kind}`, 'Finish the line, or delete it.');
  if (kind === 'name' || kind === 'kernel' || kind === 'shown') return { kind, template: readTemplate(fields, count) };
  const template = readTemplate(rest, count);
  if (kind === 'add') return { kind, place: readPlace(first, count), template };
  if (kind === 'fill') return { kind, hole: named ?? 'subject', place: readPlace(first, count), template };
  return { kind: 'set', attribute: first.text, template };
}

export function readString({ head: [keyword, name, ...symbols], body }: Statement, aliases: Aliases): GrammarString {
  const slots = readSlots(symbols, aliases);
  if (!name || slots.length === 0)
    throw fault(keyword, 'a string needs a name and symbols', 'Write, for example: string adjective A N');
  const isCheck = ([{ text }]: Row): boolean => text === 'check' || text === 'unless';
  const isCarrier = ([{ text }]: Row): boolean => text === 'carrier';
  const isWeight = ([{ text }]: Row): boolean => text === 'weight';
  const isKeep = ([{ text }]: Row): boolean => text === 'keep';
  const weights = body.filter(isWeight).map((row) => readWeighing(row, slots));
  const weight = weights.filter((each) => typeof each === 'number').reduce((sum, each) => sum + each, 0);
  const checks = [
    ...body.filter(isCheck).map((row) => readCheck(row, slots.length)),
    ...weights.filter((each) => typeof each !== 'number'),
  ];
  const actions = body
    .filter((row) => !isCheck(row) && !isCarrier(row) && !isWeight(row) && !isKeep(row))
    .map((row) => readAction(row, slots.length));
  const [row, second] = body.filter(isCarrier);
  if (!row || second) {
    const hint = 'Give it one indented line such as "carrier $2" or "carrier none".';
    throw fault(second?.[0] ?? name, `the string ${name.text} needs exactly one carrier`, hint);
  }
  const carrier = readCarrier(row, slots.length);
  if (carrier && slots[(carrier.sources[0] ?? 1) - 1]?.optional)
    throw fault(row[0], 'this carrier is made from a symbol that may be absent', 'Name a symbol that has no "?".');
  const kept = body.filter(isKeep).map((each) => readKept(each, slots.length));
  return { name, slots, checks, actions, carrier: carrier && { ...carrier, kept }, weight };
}
