// The SPELLING block: rules that turn the morphemes of a surface structure into words.
import { inputError } from '../../text/errors.js';
import { grouped } from '../../text/wording.js';
import { COMP, type PhraseRule, expansionsIn } from './base.js';
import { type Expression, type Name, itemsOf, nameOf } from './expressions.js';
import { isStretch, readIndexTerm } from './transformation.js';

export interface Spelling {
  readonly morphemes: readonly string[];
  readonly words: readonly string[];
}

interface Ranked extends Spelling {
  /** How many of the morphemes were named by their category. */
  readonly generality: number;
}

/** Where a morpheme is optional, its text is undefined. */
interface Filler {
  readonly text: string | undefined;
  readonly byCategory: boolean;
}

const MAX_CASES = 100_000;
const aRule = 'a spelling as ((TAKE PAST) TOOK), ((V ING) 1+ING) or ((A APPLE) (AN 2))';

/** Gives the morphemes that a name can stand for: itself, or the single words of its category. */
function fillersIn(base: readonly PhraseRule[]): (name: Name) => Filler[] {
  const expansions = expansionsIn(base);
  const categories = new Set([COMP, ...base.map(({ mother }) => mother.text)]);
  const wordsOf = (name: Name): string[] =>
    categories.has(name.text)
      ? expansions(name).flatMap(({ first }) => first.flatMap((only) => (only.last ? wordsOf(only.name) : [])))
      : [name.text];
  return (name) => {
    const byCategory = categories.has(name.text);
    if (!byCategory && name.features.length > 0)
      throw inputError('spelling does not see the features of a morpheme', 'Let a rule insert an affix.', name.at);
    const words = [...new Set(wordsOf(name))];
    if (words.length > 0) return words.map((text) => ({ text, byCategory }));
    throw inputError(`no single word is this ${name.text}`, 'Name a morpheme, or a category of words.', name.at);
  };
}

function readRule(expression: Expression, fillersOf: (name: Name) => Filler[]): { cases: Ranked[]; named: Name[] } {
  const [left, right, extra] = itemsOf(expression, aRule);
  if (!left || !right || extra) throw inputError('a spelling has two parts', `Write ${aRule}.`, expression.at);
  const listIn = (part: Expression): Expression[] => (part.type === 'name' ? [part] : itemsOf(part, aRule));
  const terms = listIn(left).map(readIndexTerm);
  const stretch = terms.find(isStretch);
  if (stretch) throw inputError('a spelling cannot have an X', 'It applies anywhere, so leave it out.', stretch.at);
  if (terms.every(({ optional }) => optional))
    throw inputError('this spelling needs no morpheme', 'Give one that is not optional.', left.at);
  const words = listIn(right).map((item) => {
    const { text, features, at } = nameOf(item, aRule);
    if (features.length > 0) throw inputError('a spelt word has no features', 'Remove them.', at);
    const pieces = /^[^+]+(\+[^+]+)+$/.test(text) ? text.split('+') : [text];
    return pieces.map((piece) => {
      if (!/^\d+$/.test(piece)) return piece;
      if (terms[Number(piece) - 1]?.optional === false) return Number(piece) - 1;
      const hint = 'Count the terms from 1. To drop a morpheme, spell it together with its neighbour.';
      throw inputError(`${piece} is not the number of a term that is always there`, hint, at);
    });
  });
  if (words.length === 0)
    throw inputError('this spelling has no word', 'To drop a morpheme, spell it with its neighbour.', right.at);
  const options = terms.map(({ choices, optional }): Filler[] => [
    ...choices.flatMap(fillersOf),
    ...(optional ? [{ text: undefined, byCategory: false }] : []),
  ]);
  if (options.reduce((product, { length }) => product * length, 1) > MAX_CASES)
    throw inputError(`this spelling has more than ${grouped(MAX_CASES)} cases`, 'Name fewer categories.', left.at);
  const rows = options.reduce<Filler[][]>(
    (starts, fillers) => starts.flatMap((start) => fillers.map((filler) => [...start, filler])),
    [[]],
  );
  const cases = rows.map((row) => ({
    morphemes: row.flatMap(({ text }) => text ?? []),
    words: words.map((pieces) => pieces.map((each) => (typeof each === 'number' ? row[each]?.text : each)).join('')),
    generality: row.filter(({ byCategory }) => byCategory).length,
  }));
  return { cases, named: terms.flatMap(({ choices }) => choices) };
}

/** Of the rules for the same morphemes, only the least general count. `named` has the symbols that they match. */
export function readSpellings(
  expressions: readonly Expression[],
  base: readonly PhraseRule[],
): { spellings: Spelling[]; named: Name[] } {
  const fillersOf = fillersIn(base);
  const rules = expressions.map((expression) => readRule(expression, fillersOf));
  const cases = rules.flatMap((rule) => rule.cases).sort((left, right) => left.generality - right.generality);
  const least = new Map<string, number>();
  const spellings = cases.filter(({ morphemes, generality }) => {
    const key = morphemes.join(' ');
    if (!least.has(key)) least.set(key, generality);
    return least.get(key) === generality;
  });
  spellings.sort((left, right) => right.morphemes.length - left.morphemes.length);
  return { spellings, named: rules.flatMap(({ named }) => named) };
}
