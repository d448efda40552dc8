// Both methods on random grammars, against an enumerator that shares nothing with the product.
import { expect, test } from 'vitest';
import { dg } from '../../dist/formalisms/index.js';
import { XbarError } from '../../dist/text/errors.js';

const RUNS = Number(process.env.RUNS ?? 100);
const LENGTH = 6;
const limits = { results: 100_000 };

/** Gives whole numbers below a bound. */
type Dice = (bound: number) => number;

function diceFrom(seed: number): Dice {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

function elementOf(dice: Dice, pick: () => string, depth = 0): string {
  const part = (): string => times(1 + dice(2), () => elementOf(dice, pick, depth + 1)).join(' ');
  const kind = dice(6 + 12 * depth);
  return kind === 0 ? `[${part()}]` : kind === 1 ? `{${part()} | ${part()}}` : pick();
}

function randomSpg(dice: Dice): string {
  const phrases = ['S', 'P', 'Q', 'R'].slice(0, 2 + dice(3));
  const rules = phrases.flatMap((left, level) =>
    times(1 + dice(2), () => {
      const lower = [...phrases.slice(level + 1), ...phrases.slice(level + 1), 'A', 'B', 'C'];
      const from = (names: string[]): string => names[dice(names.length)] as string;
      const pick = (): string => from(dice(5) === 0 ? [...phrases, "S'"] : lower);
      const star = dice(2) === 0 ? '*' : '';
      const head = (): string => from(dice(15) === 0 ? phrases : lower) + star;
      const right = times(dice(3), () => elementOf(dice, pick));
      right.splice(dice(right.length + 1), 0, dice(6) === 0 ? `{${head()} | ${pick()} ${head()}}` : head());
      return `${left} -> ${right.join(' ')}`;
    }),
  );
  return ['axiom S', ...(dice(4) === 0 ? ['axiom P'] : []), ...rules].join('\n');
}

/** Mostly recursion, direct and indirect, on either side or both, with and without stars. */
function recursiveSpg(dice: Dice): string {
  const phrases = ['S', 'P', 'Q', 'R'].slice(0, 1 + dice(4));
  const from = (names: string[]): string => names[dice(names.length)] as string;
  const pick = (): string => from(dice(3) === 0 ? phrases : ['A', 'B', 'C']);
  const side = (): string[] => times(dice(5) >> 1, () => (dice(9) === 0 ? `[${pick()}]...` : elementOf(dice, pick)));
  const rules = phrases.flatMap((left) => [
    `${left} -> ${from(['A', 'B', 'C'])}`,
    ...times(1 + dice(2), () => {
      const host = dice(2) === 0 ? left : from(phrases);
      const head = (dice(6) === 0 ? `{${host} | ${pick()}}` : host) + (dice(3) === 0 ? '*' : '');
      const [before, after] = [dice(2) === 0 ? side() : [], dice(2) === 0 ? side() : []];
      return `${left} -> ${[...before, head, ...after].join(' ')}`;
    }),
  ]);
  return ['axiom S', ...rules].join('\n');
}

function randomDg(dice: Dice): string {
  const names = ['A', 'B', 'C', 'D'].slice(0, 2 + dice(3));
  const rules = names.flatMap((left, level) =>
    times(1 + dice(3), (index) => {
      const allowed = index === 0 && dice(8) > 0 ? names.slice(level + 1) : names;
      const numbering = dice(3);
      const side = (): string[] => {
        let coefficient = 1;
        return times(allowed.length === 0 ? 0 : dice(3), (place) => {
          if (place > 0) coefficient += dice(3) === 0 ? 0 : 1;
          const shown = numbering === 0 || (numbering === 1 && dice(2) === 0) ? coefficient : '';
          return `${shown}${elementOf(dice, () => allowed[dice(allowed.length)] as string)}`;
        });
      };
      return `${left}(${[...side().reverse(), '*', ...side()].join(' ')})`;
    }),
  );
  return ['axiom A', ...(dice(4) === 0 ? ['axiom B'] : []), ...rules].join('\n');
}

/** Grows a set of strings for each category from the text of the rules, until none changes. Words are one letter. */
function languageOf(text: string): string[] {
  const lines = text.split('\n').filter((line) => !line.startsWith('%'));
  const axioms = lines.flatMap((line) => /^axiom (.*)/.exec(line)?.[1] ?? []);
  const rules = lines.flatMap((line) => {
    const [, left = '', arrow, right = ''] = /^([^\s(]+)( -> |\()(.*)/.exec(line) ?? [];
    const tokens = (arrow === '(' ? right : right.replaceAll('*', '')).match(/[A-Z][\w']*|\.{3}|[*[\]{}|]/g) ?? [];
    return arrow ? [{ left, tokens }] : [];
  });
  const sets = new Map(rules.map(({ left }) => [left, new Set<string>()]));
  const setOf = (name: string): string[] =>
    name === "S'" ? axioms.flatMap(setOf) : [...(sets.get(name) ?? [name.charAt(0)])];
  function evaluate(tokens: string[], governor: string): string[] {
    let strings = [''];
    for (let token = tokens.shift(); token && token !== ']' && token !== '}'; token = tokens.shift()) {
      if (token === '|') return [...strings, ...evaluate(tokens, governor)];
      const inner = token === '[' || token === '{' ? evaluate(tokens, governor) : undefined;
      const next = token === '*' ? [governor] : [...(inner ?? setOf(token)), ...(token === '[' ? [''] : [])];
      const fitting = times(LENGTH + 1, (used) => next.filter(({ length }) => used + length <= LENGTH));
      const rounds = tokens[0] === '...' && tokens.shift() ? LENGTH : 1;
      for (let round = 0; round < rounds; round++)
        strings = [...new Set(strings.flatMap((front) => (fitting[front.length] ?? []).map((back) => front + back)))];
    }
    return strings;
  }
  const total = (): number => [...sets.values()].reduce((sum, { size }) => sum + size, 0);
  for (let before = -1; before < total();) {
    before = total();
    for (const { left, tokens } of rules)
      for (const string of evaluate([...tokens], left.charAt(0))) sets.get(left)?.add(string);
  }
  return [...new Set(axioms.flatMap(setOf))].sort();
}

const load = (text: string): dg.Grammar => dg.load({ name: 'random', text });
const optionsOf = (run: number): dg.ConvertOptions => ({ policy: run % 2 === 0 ? 'flat' : 'binary', limits });

const convert = (grammar: dg.Grammar, run: number): Promise<dg.Conversion> =>
  (grammar.kind === 'spg' ? dg.fromSpg : dg.toSpg)(grammar, optionsOf(run));

async function listed(grammar: dg.Grammar): Promise<string[]> {
  const strings: string[] = [];
  for await (const string of dg.strings(grammar, { maxLength: LENGTH })) strings.push(string.replaceAll(' ', ''));
  return strings.sort();
}

function spansOf(tree: dg.Tree | string, from: number, spans: Set<string>): number {
  const to = typeof tree === 'string' ? from + 1 : tree.children.reduce((at, child) => spansOf(child, at, spans), from);
  spans.add(`${from}-${to}`);
  return to;
}

async function checkTrees(
  grammar: dg.Grammar,
  options: dg.ConvertOptions,
  string: string,
  text: string,
): Promise<void> {
  const [pair] = await dg.trees(grammar, [...string].join(' '), options);
  if (!pair) expect.fail(`${string} has no tree in\n${text}`);
  const [phrases, subtrees] = [new Set<string>(), new Set<string>()];
  expect([spansOf(pair.spg, 0, phrases), spansOf(pair.dg, 0, subtrees)]).toEqual([string.length, string.length]);
  expect([...phrases], text).toEqual(expect.arrayContaining([...subtrees]));
  for (const [from, to] of [
    ['spg', 'dg'],
    ['dg', 'spg'],
  ] as const) {
    const converted = await dg.convertTrees(grammar, dg.write(pair[from]), options);
    expect(converted, text).toEqual([{ kind: to, trees: expect.arrayContaining([pair[to]]) }]);
  }
}

test.each([
  ['Method 1', randomSpg],
  ['Method 2', randomDg],
])(
  '%s keeps the language of random grammars',
  async (_, generate) => {
    const dice = diceFrom(1967);
    let [converted, rich] = [0, 0];
    for (let run = 0; run < RUNS; run++) {
      const text = generate(dice);
      const [grammar, expected] = [load(text), languageOf(text)];
      expect(await listed(grammar), text).toEqual(expected);
      expect(languageOf(dg.conflate(grammar)), text).toEqual(expected);
      const conversion = await convert(grammar, run).catch((error: unknown) => {
        if (!(error instanceof XbarError) || error.kind !== 'input' || !error.location) throw error;
      });
      if (!conversion) continue;
      converted++;
      if (expected.length >= 5) rich++;
      const printed = run % 3 === 0 ? conversion.augmentedText : conversion.text;
      expect(languageOf(printed), text).toEqual(expected);
      expect(languageOf((await convert(load(printed), run)).augmentedText), text).toEqual(expected);
      expect(languageOf((await convert(conversion.grammar, run)).text), text).toEqual(expected);
      const sample = expected.find(({ length }) => length === 3 || length === 4);
      if (sample && run % 4 === 0) await checkTrees(grammar, optionsOf(run), sample, text);
    }
    expect(converted).toBeGreaterThan(RUNS * 0.7);
    expect(rich).toBeGreaterThan(RUNS * 0.3);
  },
  RUNS * 2_000,
);

test(
  'repetition keeps the language of recursive grammars, and converts them all',
  async () => {
    const dice = diceFrom(1964);
    const options = { repeatAdjuncts: true, limits };
    let repeating = 0;
    for (let run = 0; run < RUNS / 4; run++) {
      const text = recursiveSpg(dice);
      const [grammar, expected] = [load(text), languageOf(text)];
      const conversion = await dg.fromSpg(grammar, options).catch((error: unknown) => expect.fail(`${error}\n${text}`));
      if (conversion.text.includes('...')) repeating++;
      expect(languageOf(conversion.text), text).toEqual(expected);
      const reread = load(conversion.augmentedText);
      expect(await listed(reread), text).toEqual(expected);
      expect(await listed((await dg.toSpg(reread)).grammar), text).toEqual(expected);
      expect(await listed(load(dg.conflate(reread))), text).toEqual(expected);
      const sample = expected.find(({ length }) => length === 3);
      if (sample) await checkTrees(grammar, options, sample, text);
    }
    expect(repeating).toBeGreaterThan(RUNS / 8);
  },
  RUNS * 2_000,
);
