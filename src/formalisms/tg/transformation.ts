// Reads one transformation: (type index change equalities name conditions).
import { inputError } from '../../text/errors.js';
import type { Span } from '../../text/source.js';
import { counted, didYouMean } from '../../text/wording.js';
import { BOUNDARY, STRETCH } from './base.js';
import { type Expression, type Name, itemsOf, nameOf } from './expressions.js';

export interface IndexTerm {
  /** Empty for X. */
  readonly choices: readonly Name[];
  readonly optional: boolean;
  readonly at: Span;
}

/** A term of the index, counted from 0, or else a morpheme. */
export interface Piece {
  readonly term: number | undefined;
  readonly name: Name;
}

export interface Condition {
  readonly relation: 'dominates' | 'dominated_by';
  readonly negated: boolean;
  readonly term: number;
  readonly nodes: readonly (readonly Name[])[];
}

export interface Transformation {
  readonly name: string;
  readonly at: Span;
  readonly binary: boolean;
  readonly optional: boolean;
  readonly repeated: boolean;
  readonly index: readonly IndexTerm[];
  readonly change: readonly (readonly Piece[])[];
  readonly equalities: readonly (readonly [number, number])[];
  readonly conditions: readonly Condition[];
}

const types = ['OPT', 'OBLIG', 'REPEATED', 'BINARY', 'OPT REPEATED', 'OBLIG REPEATED'];

export const isStretch = (term: IndexTerm | undefined): boolean => term?.choices.length === 0;
export const isBoundary = (term: IndexTerm | undefined): boolean => term?.choices[0]?.text === BOUNDARY;

export function readIndexTerm(expression: Expression): IndexTerm {
  const { at } = expression;
  if (expression.type === 'name')
    return { choices: expression.text === STRETCH ? [] : [expression], optional: false, at };
  const wanted = 'a term as A, (A B) for one of them, or ((A B)) for one or none';
  const outer = itemsOf(expression, wanted);
  const inner = outer.length === 1 && outer[0]?.type === 'list' ? outer[0].items : undefined;
  const choices = (inner ?? outer).map((item) => nameOf(item, wanted));
  if (choices.length === 0) throw inputError('this term is empty', `Write ${wanted}.`, at);
  const special = choices.find(({ text }) => text === STRETCH || text === BOUNDARY);
  if (special) throw inputError(`${special.text} cannot be one of a choice`, 'Make it a term by itself.', special.at);
  return { choices, optional: inner !== undefined, at };
}

function termNumber(expression: Expression, index: readonly IndexTerm[]): number {
  const number = expression.type === 'name' && /^\d+$/.test(expression.text) ? Number(expression.text) : 0;
  if (number >= 1 && number <= index.length) return number - 1;
  throw inputError('this is not the number of a term', `Give a number from 1 to ${index.length}.`, expression.at);
}

function treeNumber(expression: Expression, index: readonly IndexTerm[]): number {
  const term = termNumber(expression, index);
  if (!isStretch(index[term]) && !isBoundary(index[term])) return term;
  throw inputError(`a condition cannot be about X or ${BOUNDARY}`, 'Give the number of another term.', expression.at);
}

function readPieces(expression: Expression, index: readonly IndexTerm[]): Piece[] {
  const wanted = 'a change as 0, a term number, a morpheme, or a list of numbers and morphemes';
  return (expression.type === 'name' ? [expression] : itemsOf(expression, wanted))
    .map((item) => nameOf(item, wanted))
    .filter(({ text }) => text !== '0')
    .map((name) => ({ name, term: /^\d+$/.test(name.text) ? termNumber(name, index) : undefined }));
}

function readCondition(expression: Expression, index: readonly IndexTerm[]): Condition {
  const wanted = 'a condition as (2 (DET N)), (2 DOMINATED-BY VP) or (NOT CONDITION)';
  const [first, second, third, extra] = itemsOf(expression, wanted);
  if (first?.type === 'name' && first.text === 'NOT' && second && !third) {
    const inner = readCondition(second, index);
    return { ...inner, negated: !inner.negated };
  }
  const above = second?.type === 'name' && second.text === 'DOMINATED-BY';
  const nodes = (above ? [third] : second?.type === 'list' ? second.items : [second]).map(
    (node) => node && readIndexTerm(node),
  );
  if (!first || (above ? extra : third) || nodes.length === 0 || nodes.some((node) => !node || node.optional))
    throw inputError('this is not a condition', `Write ${wanted}.`, expression.at);
  if (above && isStretch(nodes[0])) throw inputError('X is not a node', 'Name a category.', expression.at);
  return {
    relation: above ? 'dominated_by' : 'dominates',
    negated: false,
    term: treeNumber(first, index),
    nodes: nodes.map((node) => node?.choices ?? []),
  };
}

function readType(expression: Expression): string {
  const names = expression.type === 'name' ? [expression] : expression.items;
  const type = names.map((name) => nameOf(name, 'a type').text).join(' ');
  if (types.includes(type)) return type;
  const hint = didYouMean(type, types) ?? 'The types are OPT, OBLIG, REPEATED, (OPT REPEATED) and BINARY.';
  throw inputError(`there is no type of transformation called ${type}`, hint, expression.at);
}

const aTransformation = 'a transformation as (TYPE (INDEX) (CHANGE) (EQUALITIES) NAME), with () for no equalities';

function readCase(parts: readonly Expression[], whole: Span): Transformation {
  const [typeItem, indexItem, changeItem, equalityItem, nameItem, conditionItem, extra] = parts;
  if (!typeItem || !indexItem || !changeItem || !equalityItem || !nameItem || extra)
    throw inputError('a transformation has five parts, or six with conditions', `Write ${aTransformation}.`, whole);
  const type = readType(typeItem);
  const { text: name, at } = nameOf(nameItem, aTransformation);
  const index = itemsOf(indexItem, aTransformation).map(readIndexTerm);
  if (index.every(isStretch)) throw inputError(`the index of ${name} names no node`, 'Add one.', indexItem.at);
  const changes = itemsOf(changeItem, aTransformation);
  if (changes.length !== index.length) {
    const message = `the index of ${name} has ${counted(index.length, 'term')}, but its change has ${changes.length}`;
    throw inputError(message, 'Give one change for each term; 0 deletes.', changeItem.at);
  }
  const equalities = itemsOf(equalityItem, aTransformation).map((pair): [number, number] => {
    const [left, right, third] = itemsOf(pair, 'equalities as ((2 5) (3 7))');
    if (!left || !right || third) throw inputError('an equality has two numbers', 'Write it as (2 5).', pair.at);
    return [treeNumber(left, index), treeNumber(right, index)];
  });
  return {
    name,
    at,
    binary: type === 'BINARY',
    optional: type.startsWith('OPT'),
    repeated: type.endsWith('REPEATED'),
    index,
    change: changes.map((change) => readPieces(change, index)),
    equalities,
    conditions: (conditionItem ? itemsOf(conditionItem, aTransformation) : []).map((each) =>
      readCondition(each, index),
    ),
  };
}

/** One for each index in braces. A later list serves them all, or has braces with as many. */
export function readCases(expression: Expression): [Transformation, ...Transformation[]] {
  const parts = itemsOf(expression, aTransformation);
  const casesIn = (part: Expression | undefined): Expression[] | undefined =>
    part?.type === 'braces' ? part.items.filter((item) => item.type !== 'name' || item.text !== '|') : undefined;
  const count = casesIn(parts[1])?.length ?? 1;
  if (count === 0) throw inputError('these braces are empty', 'Put an index in them.', parts[1]?.at);
  const read = (number: number): Transformation => {
    const own = parts.map((part, place) => {
      const cases = place === 0 || place === 4 ? undefined : casesIn(part);
      if (!cases || cases.length === count) return cases?.[number] ?? part;
      const message = `the index has ${counted(count, 'case')}, but these braces have ${cases.length}`;
      throw inputError(message, 'Give a list for each case, or one list without braces.', part.at);
    });
    return readCase(own, expression.at);
  };
  return [read(0), ...Array.from({ length: count - 1 }, (_, number) => read(number + 1))];
}

/** The terms that must equal this one, itself among them. */
export function equalTerms({ equalities }: Transformation, term: number): number[] {
  const equal = new Set([term]);
  for (const known of equal) for (const pair of equalities) if (pair.includes(known)) pair.forEach((n) => equal.add(n));
  return [...equal].sort((left, right) => left - right);
}
