// Derivations as plain data, read from the tables.
import { type Value, argument, integerOf, isNumber, itemsOf, textOf } from '../../engine/natives.js';
import type { Constituent } from '../../formats/penn/constituent.js';
import { COMP } from './base.js';
import type { Grammar } from './grammar.js';
import type { Tables } from './tables.js';

export interface Phrase extends Constituent {
  readonly children: readonly (Phrase | string)[];
  /** On a COMP of a deep structure: the rules applied to its clause, ending with the binary one. */
  readonly history?: readonly string[];
}

export interface Derivation {
  readonly words: readonly string[];
  readonly deep: Phrase;
  /** The rules of the last cycle. */
  readonly history: readonly string[];
  readonly surface: Phrase;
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
      const { deep, history } = this.derivation(clause);
      const merge = merges.splice(0, 1).map((pair) => this.ruleName(argument(pair, 1)));
      return { label: COMP, children: [deep], history: [...history, ...merge] };
    }
    const label = textOf(symbol) + (marks.length > 0 ? `[${marks.map(textOf).join(',')}]` : '');
    const children = itemsOf(daughters).map((daughter) => this.tree(daughter, merges));
    return children.length === 0 ? label : { label, children };
  }

  derivation(number: Value): Derivation {
    const [base, merges, history, surface] = this.tables.partsOf(number);
    return {
      words: this.tables.leavesOf(surface).map(textOf),
      deep: this.tree(base, itemsOf(merges)) as Phrase,
      history: itemsOf(history).map((rule) => this.ruleName(rule)),
      surface: this.tree(surface) as Phrase,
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

/** The paper's form: ((tree) history), with an embedded clause's history inside its COMP. */
export function descriptionOf({ deep, history }: Derivation): string {
  return `((${withHistories(deep)}) ${history.length > 0 ? `(${history.join(' ')})` : 'NIL'})`;
}

/** The rules of each cycle, with a clause before the one that contains it. */
export function cyclesOf({ deep, history }: Derivation): (readonly string[])[] {
  const within = (tree: Phrase | string): (readonly string[])[] =>
    typeof tree === 'string' ? [] : [...tree.children.flatMap(within), ...(tree.history ? [tree.history] : [])];
  return [...within(deep), history];
}
