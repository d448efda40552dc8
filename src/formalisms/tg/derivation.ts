// Derivations as plain data, read from the tables.
import { type Value, argument, integerOf, isNumber, itemsOf, textOf } from '../../engine/natives.js';
import { COMP } from './base.js';
import type { Grammar } from './grammar.js';
import type { Tables } from './tables.js';
import type { Derivation, Phrase } from './types.js';

/** A deep structure, and the rules of its last cycle. */
interface Clause {
  readonly deep: Phrase;
  readonly history: readonly string[];
}

export class DerivationReader {
  constructor(
    private readonly tables: Tables,
    private readonly grammar: Grammar,
  ) {}

  ruleName(number: Value): string {
    return this.grammar.rules[integerOf(number) - 1]?.name ?? '';
  }

  /** An embedded clause that has been split off is shown as the terminal for COMP. */
  words(string: Value): string[] {
    const standIn = this.grammar.termTable.get(COMP) ?? COMP;
    return this.tables
      .tokensOf(string)
      .map((token) => ('args' in token && token.args.length ? standIn : textOf(token)));
  }

  /** `merges` has the binary rule for each embedded clause, from left to right, and is used up. */
  tree(number: Value, merges: Value[] = []): Phrase | string {
    const [symbol, features, daughters] = this.tables.partsOf(number);
    const marks = itemsOf(features);
    const [clause] = marks;
    if (clause && isNumber(clause)) {
      const { deep, history } = this.clause(clause);
      const merge = merges.splice(0, 1).map((pair) => this.ruleName(argument(pair, 1)));
      return { label: COMP, children: [deep], history: [...history, ...merge] };
    }
    const label = textOf(symbol) + (marks.length > 0 ? `[${marks.map(textOf).join(',')}]` : '');
    const children = itemsOf(daughters).map((daughter) => this.tree(daughter, merges));
    return children.length === 0 ? label : { label, children };
  }

  derivation(number: Value, words: Value): Derivation {
    const [, , , surface] = this.tables.partsOf(number);
    const clause = this.clause(number);
    return {
      words: this.words(words),
      deep: clause.deep,
      cycles: cyclesOf(clause),
      surface: this.tree(surface) as Phrase,
      description: descriptionOf(clause),
    };
  }

  private clause(number: Value): Clause {
    const [base, merges, history] = this.tables.partsOf(number);
    return {
      deep: this.tree(base, itemsOf(merges)) as Phrase,
      history: itemsOf(history).map((rule) => this.ruleName(rule)),
    };
  }
}

export function bracketed(tree: Phrase | string): string {
  return typeof tree === 'string' ? tree : `(${tree.label} ${tree.children.map(bracketed).join(' ')})`;
}

function withHistories(tree: Phrase | string): string {
  if (typeof tree === 'string') return tree;
  const inside = tree.children.map(withHistories).join(' ');
  return `(${tree.label} ${tree.history ? `(${inside}) ${tree.history.join(' ')}` : inside})`;
}

function descriptionOf({ deep, history }: Clause): string {
  return `((${withHistories(deep)}) ${history.length > 0 ? `(${history.join(' ')})` : 'NIL'})`;
}

function cyclesOf({ deep, history }: Clause): (readonly string[])[] {
  const within = (tree: Phrase | string): (readonly string[])[] =>
    typeof tree === 'string' ? [] : [...tree.children.flatMap(within), ...(tree.history ? [tree.history] : [])];
  return [...within(deep), history];
}
