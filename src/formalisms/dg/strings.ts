// The language of either kind of grammar, up to a length.
import { isAtom, isNil, itemsOf, textOf } from '../../engine/natives.js';
import { type Callable, term } from '../../engine/term.js';
import type { Limits } from '../../text/limits.js';
import { type Grammar, baseOf, rulesByCategory, wordsOf } from './grammar.js';
import { Network } from './network.js';
import { consult, tooMany } from './prolog.js';
import type { StringOptions } from './types.js';

/** The default limit on results, as a string is far smaller than a tree. */
export const MAX_STRINGS = 100_000;

/** Each string once, shortest first, then in alphabetical order. Subscripts are left off. */
export async function* stringsOf(grammar: Grammar, options: StringOptions, limits: Limits): AsyncGenerator<string> {
  const network = new Network();
  const rulesOf = rulesByCategory(grammar);
  const tokens: Callable[] = [];
  const tokenFor = (name: string): number =>
    network.choice(`token ${name}`, (node) => {
      const words = options.words ? wordsOf(grammar, name) : [];
      for (const text of words.length > 0 ? words : [baseOf(name)]) tokens.push(term('token', node, text));
      return [];
    });
  const nodeFor = (name: string): number => {
    const rules = rulesOf.get(name);
    if (!rules) return tokenFor(name);
    return network.choice(`category ${name}`, () =>
      rules.map(({ right }) =>
        network.sequence(right, (element) => (element.type === 'governor' ? tokenFor(name) : nodeFor(element.name))),
      ),
    );
  };
  const start = network.choice('start', () => grammar.axioms.map(nodeFor));
  const { facts, mayBeEmpty } = network.finish();
  const ask = consult('strings', [...facts, ...tokens], limits, 'listing the strings');
  if (mayBeEmpty.has(start)) yield '';
  let room = limits.results;
  // A pair is at most twice as long as its longer half, so a gap that wide shows that the language is finite.
  for (let length = 1, longestPart = 1; length <= Math.min(options.maxLength, 2 * longestPart); length++) {
    let found: string[] = [];
    await ask(term('list_strings', start, length, room), (answer) => {
      if (isAtom(answer) && !isNil(answer)) throw tooMany('strings', limits, 'Lower --max-length.');
      found = itemsOf(answer).map(textOf);
      longestPart = length;
    });
    room -= found.length;
    yield* found;
  }
}
