// The module tg_tables: trees and strings as integers, and tables that backtracking leaves alone.
import {
  type Answer,
  type Natives,
  type Term,
  type Value,
  argument,
  integer,
  integerOf,
  isNumber,
  itemsOf,
  listOf,
  spend,
  struct,
  textOf,
  unify,
  unifyBoth,
} from '../../engine/natives.js';
import { BOUNDARY } from './base.js';

/** A row counts as several steps, so that the limit on steps also bounds memory. */
const EFFORT_OF_ROW = 50;

/** No name in a grammar has a bracket or a comma, so this is unambiguous. */
function keyOf(value: Value): string {
  if (isNumber(value)) return `,${value.value}`;
  const { id, args } = value as Term;
  let key = `(${id}`;
  for (const each of args) key += keyOf(each);
  return `${key})`;
}

function* unifying(wanted: Value, values: Iterable<Value>): Generator<Answer> {
  for (const value of values) yield unify(wanted, value);
}

export class Tables {
  /** Puts Prolog's choices in the order in which it is to try them. */
  order: (choices: Value[]) => Iterable<Value> = (choices) => choices;
  private readonly rows = new Map<string, Map<string, Value>>();
  private readonly numbers = new Map<string, Value>();
  /** The empty string is number 0. */
  private readonly terms: Value[] = [struct('empty')];
  private readonly symbols = new Map<number, ReadonlySet<string>>();
  private readonly weights = new Map<number, number>();

  /** Returns whether the row is new. */
  note(key: Value, value: Value): boolean {
    const [name, text] = [keyOf(key), keyOf(value)];
    const values = this.rows.get(name) ?? new Map<string, Value>();
    if (values.has(text)) return false;
    this.rows.set(name, values.set(text, value));
    return true;
  }

  valuesOf(key: Value): Value[] {
    return [...(this.rows.get(keyOf(key))?.values() ?? [])];
  }

  /** Equal terms get one number. */
  numberOf(value: Value): Value {
    const key = keyOf(value);
    let number = this.numbers.get(key);
    if (!number) this.numbers.set(key, (number = integer(this.terms.push(value) - 1)));
    return number;
  }

  /** The arguments of the term that has this number. */
  partsOf(number: Value): [Value, Value, Value, Value] {
    return (this.terms[integerOf(number)] as Term).args as [Value, Value, Value, Value];
  }

  stringOf(tokens: readonly Value[]): Value {
    return tokens.reduceRight((rest, token) => this.numberOf(struct('string', token, rest)), integer(0));
  }

  tokensOf(string: Value, end = 0): Value[] {
    const tokens: Value[] = [];
    for (let rest = string; integerOf(rest) !== end; rest = this.partsOf(rest)[1]) tokens.push(this.partsOf(rest)[0]);
    return tokens;
  }

  leavesOf(tree: Value): Value[] {
    const [symbol, , daughters] = this.partsOf(tree);
    const below = itemsOf(daughters);
    return below.length === 0 ? [symbol] : below.flatMap((daughter) => this.leavesOf(daughter));
  }

  private symbolsBelow(tree: Value): ReadonlySet<string> {
    let symbols = this.symbols.get(integerOf(tree));
    if (symbols) return symbols;
    const daughters = itemsOf(this.partsOf(tree)[2]);
    symbols = new Set(daughters.flatMap((each) => [textOf(this.partsOf(each)[0]), ...this.symbolsBelow(each)]));
    this.symbols.set(integerOf(tree), symbols);
    return symbols;
  }

  /** The number of a tree's leaves that are not in the table `weightless`. */
  private weightOf(tree: Value): number {
    let weight = this.weights.get(integerOf(tree));
    if (weight !== undefined) return weight;
    const [symbol, , daughters] = this.partsOf(tree);
    const below = itemsOf(daughters);
    if (below.length > 0) weight = below.reduce((sum, daughter) => sum + this.weightOf(daughter), 0);
    else weight = this.rows.has(keyOf(struct('weightless', symbol))) ? 0 : 1;
    this.weights.set(integerOf(tree), weight);
    return weight;
  }

  /** What a term of an index could do at a node. Prolog tries each. */
  private approaches(tree: Value, gap: Value, tests: Value): Value[] {
    const [symbol, features, daughters] = this.partsOf(tree);
    const wanted = itemsOf(tests);
    const has = (feature: Value): boolean => itemsOf(features).some((own) => textOf(own) === textOf(feature));
    const fits = (test: Value): boolean =>
      textOf(argument(test, 0)) === textOf(symbol) && itemsOf(argument(test, 1)).every(has);
    const ways: Value[] = [];
    if (wanted.some(fits)) ways.push(struct('match'));
    if (wanted.some((test) => this.symbolsBelow(tree).has(textOf(argument(test, 0)))))
      ways.push(struct('enter', daughters));
    if (textOf(gap) === 'open' && textOf(symbol) !== BOUNDARY) ways.push(struct('skip'));
    return ways;
  }

  /** Puts `trees` at the end of a path, which is read from its last place. A node left without daughters goes too. */
  private replaced(tree: Value, path: number[], trees: Value[]): Value[] {
    const place = path.pop();
    if (place === undefined) return trees;
    const [symbol, features, old] = this.partsOf(tree);
    const daughters = itemsOf(old);
    daughters.splice(place - 1, 1, ...this.replaced(daughters[place - 1] as Value, path, trees));
    return daughters.length === 0 ? [] : [this.numberOf(struct('node', symbol, features, listOf(daughters)))];
  }

  private *suffixes(string: Value): Generator<Value> {
    for (let rest = string; integerOf(rest) !== 0; rest = this.partsOf(rest)[1]) yield rest;
    yield integer(0);
  }

  natives(): Natives {
    const isSpan = (piece: Value): boolean => (piece as Term).id === '-' && (piece as Term).args.length === 2;
    const tokensIn = (piece: Value): Value[] =>
      isSpan(piece) ? this.tokensOf(argument(piece, 0), integerOf(argument(piece, 1))) : [piece];
    return {
      'note/2': (key, value) => (spend(EFFORT_OF_ROW), this.note(key, value)),
      'noted/2': (key, value) => {
        const values = this.rows.get(keyOf(key));
        if (!values) return false;
        if (value.ground) return values.has(keyOf(value));
        const all = [...values.values()];
        return all.length === 1 ? unify(value, all[0] as Value) : unifying(value, all);
      },
      'chosen/2': (key, value) => unifying(value, this.order(this.valuesOf(key))),
      'among/2': (item, items) => unifying(item, this.order(itemsOf(items))),
      'weight/2': (tree, weight) => unify(weight, integer(this.weightOf(tree))),
      'numbered/2': (number, value) =>
        isNumber(number) ? unify(value, this.terms[number.value] as Value) : unify(number, this.numberOf(value)),
      'fresh/1': (number) => unify(number, integer(this.terms.push(struct('fresh')) - 1)),
      'next_token/3': (string, token, rest) => {
        if (integerOf(string) === 0) return false;
        const [first, others] = this.partsOf(string);
        return unifyBoth(token, first, rest, others);
      },
      // The tables edges and phrase, joined on their symbol.
      'advance/4': (from, string, to, rest) => {
        const ways = this.valuesOf(struct('edges', from)).flatMap((edge) =>
          this.valuesOf(struct('phrase', string, argument(edge, 0))).map((end) =>
            struct('way', argument(edge, 1), end),
          ),
        );
        return unifying(struct('way', to, rest), ways);
      },
      'suffix/2': (string, suffix) => unifying(suffix, this.suffixes(string)),
      'joined/2': (pieces, string) => {
        const tokens = itemsOf(pieces).flatMap(tokensIn);
        spend(tokens.length * EFFORT_OF_ROW);
        return unify(string, this.stringOf(tokens));
      },
      'has_words/2': (string, words) => {
        const present = this.tokensOf(string).map((token) => (token as Term).id);
        return itemsOf(words).every((word) => present.includes(textOf(word)));
      },
      'yield/2': (tree, string) => unify(string, this.stringOf(this.leavesOf(tree))),
      'has_below/2': (tree, choices) => {
        const symbols = this.symbolsBelow(tree);
        return itemsOf(choices).every((choice) => itemsOf(choice).some((symbol) => symbols.has(textOf(symbol))));
      },
      'approach/4': (tree, gap, tests, how) => unifying(how, this.approaches(tree, gap, tests)),
      'replaced/4': (tree, path, trees, result) =>
        unify(result, listOf(this.replaced(tree, itemsOf(path).map(integerOf), itemsOf(trees)))),
      'merged/1': (tree) => !this.symbolsBelow(tree).has(BOUNDARY),
    };
  }
}
