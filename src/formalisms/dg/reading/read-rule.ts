// The notation of one rule.
import { type XbarError, inputError } from '../../../text/errors.js';
import type { Line, Span } from '../../../text/source.js';
import { type Element, type Kind, type Rule, type Sequence, canBeEmpty, elementsIn } from '../grammar.js';
import { NAME, nameWritten } from '../names.js';

export const ARROW = String.raw`(?:[-–—=]+>|→|⟶|::=)`;
const namePattern = new RegExp(NAME, 'uy');
export const arrow = new RegExp(ARROW, 'y');
const plainBraces = /\{(?:[^[\]{}"*]|"[^"\\]+")+\}/y;
const ellipsis = /\.{3}|…/y;
const MAX_NESTING = 100;

export const examples: Readonly<Record<Kind, string>> = {
  spg: 'A rewriting rule looks like VP -> V* [NP] {PP | Adv}.',
  dg: 'A dependency rule looks like V(2N * 1[N]).',
};

export const repetition = 'Write [A]... for any number of A, and A [A]... for one or more.';

/** A position in a line. */
export class Cursor {
  private offset = 0;
  private lastEnd = 0;

  /** `braces` has the choices of the plain braces read so far, which a large dependency grammar repeats endlessly. */
  constructor(
    readonly line: Line,
    readonly braces: Map<string, readonly Sequence[]>,
  ) {}

  /** Where the next token begins. */
  get start(): number {
    while (/\s/.test(this.line.text.charAt(this.offset))) this.offset++;
    return this.offset;
  }

  get rest(): string {
    return this.line.text.slice(this.start);
  }

  /** The pattern must be sticky. */
  sees(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.start;
    return pattern.exec(this.line.text)?.[0];
  }

  isAt(pattern: RegExp): boolean {
    return this.sees(pattern) !== undefined;
  }

  take(pattern: RegExp): string | undefined {
    const found = this.sees(pattern);
    if (found !== undefined) this.lastEnd = this.offset += found.length;
    return found;
  }

  since(start: number): Span {
    return { line: this.line, start, end: this.lastEnd };
  }

  unexpected(wanted: string, hint: string): XbarError {
    const found = this.sees(namePattern) ?? this.sees(/[-=]+>|\S/uy) ?? '';
    const at = { line: this.line, start: this.start, end: this.start + found.length };
    return inputError(`expected ${wanted}, but ${found ? `found ${found}` : 'the line ends'}`, hint, at);
  }
}

export interface WrittenName {
  readonly name: string;
  readonly exponent: number | undefined;
  readonly at: Span;
}

export function readName(cursor: Cursor, hint: string): WrittenName {
  const { start } = cursor;
  const written = cursor.take(namePattern);
  if (written === undefined) {
    if (cursor.isAt(/\+/y)) throw cursor.unexpected('a category', repetition);
    const quoting = cursor.isAt(/[-,.:$`'"“”](?![->])/y)
      ? ' A category that is not a word needs straight quotes: ",".'
      : '';
    throw cursor.unexpected('a category', hint + quoting);
  }
  const name = nameWritten(written);
  const exponent = cursor.take(/\^\d+/y);
  return { name, exponent: exponent === undefined ? undefined : Number(exponent.slice(1)), at: cursor.since(start) };
}

/** In an intermediate rule list, V^2 and V^1 are different categories, and V^0 is V. */
export const phraseName = ({ name, exponent }: WrittenName): string => (exponent ? `${name}^${exponent}` : name);

function readElement(cursor: Cursor, kind: Kind, depth: number): Element {
  const { start } = cursor;
  if (kind === 'dg' && cursor.take(/[*∗]/y)) return { type: 'governor', at: cursor.since(start) };
  const digits = kind === 'dg' ? cursor.take(/\d+/y) : undefined;
  const coefficient = digits === undefined ? undefined : Number(digits);
  const takeStar = (): boolean => kind === 'spg' && cursor.take(/[*∗]/y) !== undefined;
  const plain = kind === 'dg' ? cursor.sees(plainBraces) : undefined;
  const known = plain && cursor.braces.get(plain);
  if (known && cursor.take(plainBraces))
    return { type: 'group', optional: false, choices: known, coefficient, at: cursor.since(start) };
  const open = cursor.take(/[[{]/y);
  if (!open) {
    const written = readName(cursor, examples[kind]);
    const named = kind === 'spg' ? { name: phraseName(written) } : written;
    return { type: 'category', ...named, coefficient, starred: takeStar(), at: cursor.since(start) };
  }
  if (depth === MAX_NESTING)
    throw inputError('these brackets are nested too deeply', 'Split the rule.', cursor.since(start));
  const optional = open === '[';
  const choices = readChoices(cursor, kind, depth + 1);
  if (!cursor.take(optional ? /\]/y : /\}/y))
    throw cursor.unexpected(optional ? ']' : '}', `Close the ${open} on the same line.`);
  if (plain) cursor.braces.set(plain, choices);
  const repeated = optional && cursor.take(ellipsis) !== undefined;
  if (repeated && choices.some(canBeEmpty))
    throw inputError('what is repeated here can be empty', 'Write [A | B]... for [[A] [B]]...', cursor.since(start));
  return { type: 'group', optional, repeated, choices, coefficient, starred: takeStar(), at: cursor.since(start) };
}

function readChoices(cursor: Cursor, kind: Kind, depth: number): Sequence[] {
  const choices: Sequence[] = [];
  do {
    const sequence: Element[] = [];
    if (!cursor.take(/ε(?=\s*(?:[|\]};%#]|$))/y)) {
      do sequence.push(readElement(cursor, kind, depth));
      while (!cursor.isAt(/[|\]});.…%#]|$/y) && !cursor.isAt(arrow));
    }
    if (cursor.isAt(ellipsis)) throw cursor.unexpected('[ ] round what is repeated', repetition);
    choices.push(sequence);
  } while (cursor.take(/\|/y));
  return choices;
}

function checkGovernor({ right, at }: Rule): void {
  const [first, second] = elementsIn(right).filter(({ type }) => type === 'governor');
  if (!first) throw inputError('this rule has no * for its governor', examples.dg, at);
  if (!right.includes(first))
    throw inputError("the governor's * is inside brackets", 'Write a rule for each place of the governor.', first.at);
  if (second) throw inputError('this rule has a second *', 'Keep the one where the governor stands.', second.at);
}

/** What follows the arrow or the opening parenthesis. Each top-level choice is a rule of its own. */
export function readRules(cursor: Cursor, kind: Kind, left: WrittenName, start: number): Rule[] {
  const choices = readChoices(cursor, kind, 0);
  if (kind === 'dg' && !cursor.take(/\)/y)) throw cursor.unexpected(')', examples.dg);
  if (kind === 'spg' && !cursor.isAt(/[;%#]|\.?\s*(?:[;%#]|$)/y))
    throw cursor.unexpected('the end of the rule', 'Put each rule on a line of its own, or ; between rules.');
  const at = cursor.since(start);
  if (kind === 'spg') return choices.map((right) => ({ left: phraseName(left), right, at }));
  const rules = choices.map((right) => ({ left: left.name, exponent: left.exponent, right, at }));
  rules.forEach(checkGovernor);
  return rules;
}
