// What textbooks' trees have and treebanks' lack: little v, and phrases whose words are not analysed.
import type { Constituent } from './constituent.js';
import { parseLabel } from './label.js';

const determiner = /^(?:the|an?|this|that|these|those|every|each|some|no|which|what|my|your|his|her|its|our|their)$/i;
const linker = /^(?:of|in|on|at|to|for|from|with|by|about|near|under|than|that|which|who|whom|whose|and|or)$/i;

/** Whether the head table's choice among these untagged words can be trusted: `old maps`, `the owl`, but not `in the park`. */
export function showsItsHead(name: string, words: readonly string[]): boolean {
  if (name === 'd') return determiner.test(words[0] ?? '');
  return /^(?:n|a|adv|q|num|x)$/.test(name) && !words.slice(1).some((word) => linker.test(word));
}

/** The letters that a tree uses in both cases for different projections, as with vP over VP. */
export function littleLetters(tree: Constituent): Set<string> {
  const [small, capital] = [new Set<string>(), new Set<string>()];
  const categoryOf = (child: Constituent | string | undefined): string =>
    typeof child === 'object' ? parseLabel(child.label).category : '';
  const brackets = [tree];
  for (const bracket of brackets) {
    const [, letter, level] = /^([vnap])\*?(P|')?(?:$|[_^])/i.exec(categoryOf(bracket)) ?? [];
    if (letter && /[A-Z]/.test(letter)) capital.add(letter.toLowerCase());
    else if (letter && level && level !== 'p') small.add(letter);
    bracket.children.forEach((child, index) => {
      if (typeof child !== 'string') brackets.push(child);
      if (categoryOf(child) === 'v' && categoryOf(bracket.children[index + 1]) === 'VP' && categoryOf(bracket) !== 'VP')
        small.add('v');
    });
  }
  return new Set([...small].filter((letter) => capital.has(letter)));
}
