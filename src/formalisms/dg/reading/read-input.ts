// What users give to be parsed: strings of words or categories, and bracketed trees.
import type { Constituent } from '../../../formats/penn/constituent.js';
import { inputError } from '../../../text/errors.js';
import type { Line } from '../../../text/source.js';
import { didYouMean } from '../../../text/wording.js';
import { type Conversion, baseOf, distinct, terminalsOf, wordsOf } from '../grammar.js';
import { labelOf, wordText } from '../names.js';

export function itemsIn(line: Line, { augmented, result }: Conversion): string[] {
  const categories = [augmented, result].flatMap(terminalsOf).flatMap((name) => [name, baseOf(name)]);
  const names = categories.map(labelOf);
  const words = distinct(categories.map((name) => wordsOf(result, name)))
    .flat()
    .map((word) => word.toLowerCase());
  // A word with a space in it is typed in quotes, as in the grammar.
  return [...line.text.matchAll(/"([^"\s]+(?: [^"\s]+)+)"(?!\S)|\S+/g)].map(
    ({ 0: typed, 1: item = typed, index: start }) => {
      if (names.includes(item) || words.includes(item.toLowerCase())) return item;
      const hint =
        didYouMean(item, [...words, ...names]) ?? `Assign it to a category, with a line such as N: ${wordText(item)}`;
      const at = { line, start, end: start + typed.length };
      throw inputError(`${item} is not a word or a terminal category of the grammar`, hint, at);
    },
  );
}

/** Treebanks put a bracket round each tree. */
export function unwrapped(tree: Constituent, { symbols }: Conversion): Constituent {
  const [only] = tree.children;
  const isCategory = [...symbols.values()].some(({ phrase, governor }) => [phrase, governor].includes(tree.label));
  const isWrapper = /^(?:ROOT|TOP)?$/.test(tree.label) && !isCategory && tree.children.length === 1;
  return isWrapper && typeof only === 'object' ? only : tree;
}
