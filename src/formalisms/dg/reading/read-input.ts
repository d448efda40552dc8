// What users give to be parsed: strings of words or categories, and bracketed trees.
import type { Constituent } from '../../../formats/penn/constituent.js';
import { inputError } from '../../../text/errors.js';
import type { Line } from '../../../text/source.js';
import { didYouMean } from '../../../text/wording.js';
import { type Conversion, baseOf, terminalsOf, wordsOf } from '../grammar.js';

export function itemsIn(line: Line, { augmented, result }: Conversion): string[] {
  const names = [augmented, result].flatMap(terminalsOf).flatMap((name) => [name, baseOf(name)]);
  const words = names.flatMap((name) => wordsOf(result, name)).map((word) => word.toLowerCase());
  return [...line.text.matchAll(/\S+/g)].map(({ 0: item, index: start }) => {
    if (names.includes(item) || words.includes(item.toLowerCase())) return item;
    const hint = didYouMean(item, [...words, ...names]) ?? `Assign it to a category, with a line such as N: ${item}`;
    const at = { line, start, end: start + item.length };
    throw inputError(`${item} is not a word or a terminal category of the grammar`, hint, at);
  });
}

/** Treebanks put a bracket round each tree. */
export function unwrapped(tree: Constituent, { symbols }: Conversion): Constituent {
  const [only] = tree.children;
  const isCategory = [...symbols.values()].some(({ phrase, governor }) => [phrase, governor].includes(tree.label));
  const isWrapper = /^(?:ROOT|TOP)?$/.test(tree.label) && !isCategory && tree.children.length === 1;
  return isWrapper && typeof only === 'object' ? only : tree;
}
