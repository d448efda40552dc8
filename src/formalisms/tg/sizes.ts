// How light, how heavy and how many the base trees of one clause are. A COMP counts as an empty leaf.
import { COMP, type Daughter, type PhraseRule, START, expansionsIn } from './base.js';
import type { Grammar } from './grammar.js';

const ROOT = { text: START, features: [] };

export const minimum = (numbers: readonly number[]): number => numbers.reduce((a, b) => Math.min(a, b), Infinity);
export const maximum = (numbers: readonly number[]): number => numbers.reduce((a, b) => Math.max(a, b), 0);

/** A tree's weight is the number of its words that are not `weightless`. */
export class Sizes {
  readonly expansions: ReturnType<typeof expansionsIn>;
  readonly start: PhraseRule[];
  private readonly lightest = new Map<readonly PhraseRule[], number>();
  private readonly following = new Map<Daughter, number>();

  constructor(
    private readonly grammar: Grammar,
    private readonly weightless: ReadonlySet<string>,
  ) {
    this.expansions = expansionsIn(grammar.base);
    this.start = this.expansions(ROOT);
    const daughters = grammar.base.flatMap((rule) => rule.daughters).reverse();
    const choices = new Set([this.start, ...daughters.map(({ name }) => this.expansions(name))]);
    for (let fell = true; fell;) {
      fell = false;
      for (const each of daughters) this.following.set(each, each.last ? 0 : this.leastFrom([...each.next]));
      for (const rules of choices) {
        const least = this.leastFrom(rules.flatMap(({ first }) => first));
        fell ||= least < (this.lightest.get(rules) ?? Infinity);
        this.lightest.set(rules, least);
      }
    }
  }

  isLeaf({ name }: Daughter): boolean {
    return name.text === COMP || !this.grammar.categories.has(name.text);
  }

  /** Infinite for a daughter that has no tree. */
  least(daughter: Daughter): number {
    const { name } = daughter;
    if (this.isLeaf(daughter)) return name.text === COMP || this.weightless.has(name.text) ? 0 : 1;
    return this.lightest.get(this.expansions(name)) ?? Infinity;
  }

  /** The least weight of the later sisters. */
  after(daughter: Daughter): number {
    return this.following.get(daughter) ?? Infinity;
  }

  /** Those with which a rule can be finished. */
  viable(daughters: Iterable<Daughter>): Daughter[] {
    return [...daughters].filter((each) => this.least(each) + this.after(each) < Infinity);
  }

  /** Whether a phrase can contain its like and be no heavier. */
  recursWithoutWeight(): boolean {
    const below = new Map<readonly PhraseRule[], PhraseRule[][]>();
    for (const rules of this.lightest.keys()) {
      const reached = new Set(rules.flatMap(({ first }) => first));
      for (const each of reached) if (this.least(each) === 0) for (const next of each.next) reached.add(next);
      const alone = [...reached].filter((each) => !this.isLeaf(each) && this.after(each) === 0);
      below.set(
        rules,
        alone.map(({ name }) => this.expansions(name)),
      );
    }
    for (let size = Infinity; below.size < size;) {
      size = below.size;
      for (const [rules, inner] of below) if (!inner.some((each) => below.has(each))) below.delete(rules);
    }
    return below.size > 0;
  }

  /** The greatest weight of a clause, which is infinite if the base is recursive. */
  heaviest(): number {
    const known = new Map<Daughter | PhraseRule[], number>();
    const once = (key: Daughter | PhraseRule[], measure: () => number): number => {
      if (!known.has(key)) known.set(key, Infinity).set(key, measure());
      return known.get(key) as number;
    };
    const from = (daughters: Iterable<Daughter>): number =>
      maximum(this.viable(daughters).map((each) => once(each, () => own(each) + from(each.next))));
    const of = (rules: PhraseRule[]): number => once(rules, () => from(rules.flatMap(({ first }) => first)));
    const own = (each: Daughter): number => (this.isLeaf(each) ? this.least(each) : of(this.expansions(each.name)));
    return of(this.start);
  }

  /** Whether there are more than `most` trees, if a category is nested in itself at most `repeats` times. */
  outnumber(most: number, repeats: number, embeds: boolean): boolean {
    const known = new Map<readonly PhraseRule[], Map<string, number>>();
    const of = (rules: readonly PhraseRule[], above: readonly string[]): number => {
      const category = rules[0]?.mother.text ?? '';
      if (above.filter((each) => each === category).length > repeats) return 0;
      const [path, counts] = [[...above, category].sort(), known.get(rules) ?? new Map<string, number>()];
      const onwards = new Map<Daughter, number>();
      const from = (daughters: Iterable<Daughter>): number =>
        this.viable(daughters).reduce((sum, each) => (sum > most ? sum : sum + through(each)), 0);
      const through = (each: Daughter): number => {
        if (onwards.has(each)) return onwards.get(each) as number;
        const { name, last, next } = each;
        const own = this.isLeaf(each) ? Number(embeds || name.text !== COMP) : of(this.expansions(name), path);
        const count = own && Math.min(own * (Number(last) + from(next)), most + 1);
        onwards.set(each, count);
        return count;
      };
      const count = counts.get(path.join(' ')) ?? from(rules.flatMap(({ first }) => first));
      known.set(rules, counts.set(path.join(' '), count));
      return count;
    };
    return of(this.start, []) > most;
  }

  private leastFrom(daughters: readonly Daughter[]): number {
    return minimum(daughters.map((each) => this.least(each) + this.after(each)));
  }
}
