// The statements of a grammar file: rules, axioms and word assignments.
import { inputError } from '../../../text/errors.js';
import { type Source, type Span, linesOf } from '../../../text/source.js';
import type { Kind, Rule, Sequence } from '../grammar.js';
import { NAME, QUOTED, labelOf, needsQuotes } from '../names.js';
import { ARROW, Cursor, type WrittenName, arrow, readName, readRules } from './read-rule.js';

export interface Assignment {
  readonly category: WrittenName;
  readonly words: readonly string[];
}

export interface Statements {
  kind?: Kind;
  heading?: Span;
  readonly axioms: WrittenName[];
  readonly rules: Rule[];
  readonly assignments: Assignment[];
}

const forms = 'A line is a rule such as S -> NP VP or V(N * N), axiom S, or words such as N: owls, cats.';
const sticky = (pattern: string): RegExp => new RegExp(pattern, 'iuy');
const RULE_START = String.raw`${NAME}(?:\^\d+)?\s*(?:${ARROW}|\()`;
const ruleNumber = sticky(String.raw`\d+[.)]?\s+(?=${RULE_START})`);
const axiomKeyword = sticky(String.raw`axioms?(?:\s*[:=]\s*|\s+)(?=[\p{L}"])`);
const titleBeforeAxioms = sticky(String.raw`[^()%#:*>→]*\((?=axioms?[\s:][^*]*?\))`);
const titleBeforeRule = sticky(String.raw`[^()%#:;*>→]+:\s*(?=${NAME}\s*(?:${ARROW}|\([^)]*\*))`);
const statementStart = sticky(String.raw`axioms?\b|(?!")${RULE_START}|${NAME}\s*:\s*\S`);
const quotedStatement = sticky(String.raw`axioms?\s+${QUOTED}|(?=")${NAME}\s*(?:${ARROW}|\(.*\*)`);
const quotedWord = sticky(String.raw`${QUOTED}(?![^\s,;|])`);

function readAxioms(cursor: Cursor, into: Statements): void {
  do into.axioms.push(readName(cursor, 'Write axiom S, or axioms S, Z.'));
  while (cursor.take(/[,|]|and\s/y) ?? cursor.isAt(/[\p{L}"]/uy));
}

function readWord(cursor: Cursor): string | undefined {
  const inQuotes = labelOf(cursor.sees(quotedWord) ?? '');
  if (!needsQuotes(inQuotes)) return cursor.take(/[^\s,;|%#][^\s,;|]*/y);
  cursor.take(quotedWord);
  return inQuotes;
}

function readWords(cursor: Cursor): string[] {
  const words: string[] = [];
  do {
    const word = readWord(cursor);
    if (word === undefined) throw cursor.unexpected('a word', 'Words are assigned like this: N: owls, cats, ","');
    words.push(word);
    cursor.take(/[,|]/y);
  } while (!cursor.isAt(/[;%#]|$/y));
  return words;
}

function readStatement(cursor: Cursor, into: Statements): void {
  cursor.take(ruleNumber);
  const { start } = cursor;
  if (cursor.take(axiomKeyword)) return readAxioms(cursor, into);
  const previous = into.rules.at(-1);
  if (previous && into.kind === 'spg' && cursor.take(/\|/y)) {
    const left = { name: previous.left, exponent: undefined, at: cursor.since(start) };
    return void into.rules.push(...readRules(cursor, 'spg', left, start));
  }
  const left = readName(cursor, forms);
  const kind = cursor.take(arrow) ? 'spg' : cursor.take(/\(/y) ? 'dg' : undefined;
  if (!kind) {
    if (!cursor.take(/:/y)) throw cursor.unexpected(`->, ( or : after ${left.name}`, forms);
    return void into.assignments.push({ category: left, words: readWords(cursor) });
  }
  if ((into.kind ??= kind) !== kind) {
    const hint = 'Keep each kind of grammar in a file of its own.';
    throw inputError('this file mixes rewriting rules and dependency rules', hint, cursor.since(start));
  }
  into.rules.push(...readRules(cursor, kind, left, start));
}

/** Passes over a title, and takes the axioms of one such as `DG2 (axiom N_1):`. */
function readTitle(cursor: Cursor, into: Statements): void {
  const { start } = cursor;
  if (cursor.take(titleBeforeAxioms)) {
    cursor.take(axiomKeyword);
    readAxioms(cursor, into);
    if (!cursor.take(/\):?/y)) throw cursor.unexpected(')', 'Write (axiom S), or (axioms S, Z).');
  } else if (!cursor.take(titleBeforeRule) && !cursor.isAt(statementStart) && !/[*>→=|[\]{}]/.test(cursor.rest)) {
    cursor.take(/.*/y);
    into.heading = cursor.since(start);
  }
}

export function readStatements(source: Source): Statements {
  const statements: Statements = { axioms: [], rules: [], assignments: [] };
  const braces = new Map<string, readonly Sequence[]>();
  for (const line of linesOf(source)) {
    const cursor = new Cursor(line, braces);
    const atEnd = (): boolean => {
      cursor.take(/[;,.\s]+/y);
      return cursor.isAt(/[%#]|\/\/|$/y);
    };
    const isFirst = !statements.heading && statements.rules.length === 0;
    if (isFirst && !atEnd() && !cursor.isAt(quotedStatement)) readTitle(cursor, statements);
    while (!atEnd()) readStatement(cursor, statements);
  }
  return statements;
}
