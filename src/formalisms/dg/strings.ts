// The language of either kind of grammar, up to a length.
import { isAtom, isNil, itemsOf, textOf } from '../../engine/natives.js';
import { type Callable, term } from '../../engine/term.js';
import type { Limits } from '../../text/limits.js';
import { type Grammar, baseOf, rulesByCategory, wordsOf } from './grammar.js';
import { labelOf } from './names.js';
import { Network } from './network.js';
import { consult, tooMany } from './prolog.js';
import type { Comparison, StringOptions } from './types.js';

/** The default limit on results, as a string is far smaller than a tree. */
export const MAX_STRINGS = 100_000;
/** The default limit on steps for one length. It is enough for that many strings of a treebank's grammar. */
export const MAX_STRING_STEPS = 50_000_000;

/** The strings of each length in turn, from 0, in alphabetical order. Subscripts are left off. */
async function* stringsByLength(grammar: Grammar, options: StringOptions, limits: Limits): AsyncGenerator<string[]> {
  const network = new Network(false);
  const rulesOf = rulesByCategory(grammar);
  const tokens: Callable[] = [];
  const tokenFor = (name: string): number =>
    network.choice(`token ${name}`, (node) => {
      const words = options.words ? wordsOf(grammar, name) : [];
      for (const text of words.length > 0 ? words : [labelOf(baseOf(name))]) tokens.push(term('token', node, text));
      return [];
    });
  const nodeFor = (name: string): number => {
    const rules = rulesOf.get(name);
    if (!rules) return tokenFor(name);
    return network.choice(`category ${name}`, () =>
      network.alternatives(
        rules.map(({ right }) => right),
        (element) => (element.type === 'governor' ? tokenFor(name) : nodeFor(element.name)),
      ),
    );
  };
  const start = network.choice('start', () => grammar.axioms.map(nodeFor));
  const { facts, mayBeEmpty } = network.finish();
  const ask = consult('strings', [...facts, ...tokens], limits, 'listing the strings');
  yield mayBeEmpty.has(start) ? [''] : [];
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
    yield found;
  }
}

export async function* stringsOf(grammar: Grammar, options: StringOptions, limits: Limits): AsyncGenerator<string> {
  for await (const strings of stringsByLength(grammar, options, limits)) yield* strings;
}

/** One for each length at which either grammar has strings. */
export async function* comparisonsOf(
  grammars: readonly [Grammar, Grammar],
  options: StringOptions,
  limits: Limits,
): AsyncGenerator<Comparison> {
  const [firsts, seconds] = [
    stringsByLength(grammars[0], options, limits),
    stringsByLength(grammars[1], options, limits),
  ];
  for (let length = 0; ; length++) {
    const [one, other] = [await firsts.next(), await seconds.next()];
    if (one.done && other.done) return;
    const [first, second] = [new Set(one.done ? [] : one.value), new Set(other.done ? [] : other.value)];
    const onlyFirst = [...first].filter((string) => !second.has(string));
    const onlySecond = [...second].filter((string) => !first.has(string));
    if (first.size + second.size > 0) yield { length, shared: first.size - onlyFirst.length, onlyFirst, onlySecond };
  }
}
