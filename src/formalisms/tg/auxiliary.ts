// Computes the auxiliary rules: phrase rules that cover every tree that a derivation can pass through.
// Each index is laid over the rules so far, not over trees. Conditions and features are ignored, which only adds rules.
import { BOUNDARY, COMP, type Daughter, type PhraseRule, START } from './base.js';
import type { Grammar, Rule } from './grammar.js';
import { Network, type NetworkState, type Paths } from './network.js';
import type { Variant } from './variants.js';

export interface DerivedRules {
  readonly categories: ReadonlyMap<string, Network>;
  /** The daughters of the topmost S1 before each singulary rule, and after the last. */
  readonly roots: readonly Network[];
}

/** A clause between its boundaries. Only what a binary rule accepts of it becomes an embedded S1. */
const UNJOINED = '(S1)';
const labelOf = (symbol: string): string => (symbol === UNJOINED ? START : symbol);

/** How a daughter takes the index on to term `to`. */
interface Move {
  readonly how: 'skip' | 'match' | 'enter';
  readonly symbol: string;
  readonly from: number;
  readonly to: number;
  readonly next: Point;
}

/** A state of a network, with so many terms of the index matched. */
interface Point {
  readonly state: NetworkState;
  readonly matched: number;
  readonly moves: Move[];
}

/** A network, and the terms from `from` up to `to` that lie under it. */
interface Cover {
  readonly target: Network;
  readonly start: Point;
  readonly to: number;
  readonly live: ReadonlySet<Point>;
}

class Overlay {
  private readonly explored = new Map<Network, Map<number, Point[]>>();

  constructor(
    private readonly variant: Variant,
    private readonly categories: ReadonlyMap<string, Network>,
  ) {}

  /** The points that a network reaches when term `from` is next. The first is the start. */
  private points(network: Network, from: number): Point[] {
    const byTerm = this.explored.get(network) ?? new Map<number, Point[]>();
    this.explored.set(network, byTerm);
    if (!byTerm.has(from)) this.explore(network, from, byTerm);
    return byTerm.get(from) ?? [];
  }

  private explore(network: Network, from: number, byTerm: Map<number, Point[]>): void {
    const { terms, openEnd } = this.variant;
    const points: Point[] = [];
    if (!byTerm.has(from)) byTerm.set(from, []);
    const known = new Map<NetworkState, Point[]>();
    const pointAt = (state: NetworkState, matched: number): Point => {
      const row = known.get(state) ?? [];
      known.set(state, row);
      if (!row[matched]) points.push((row[matched] = { state, matched, moves: [] }));
      return row[matched];
    };
    pointAt(network.start, from);
    for (const { state, matched, moves } of points) {
      const term = terms[matched];
      for (const [symbol, next] of state.next) {
        const move = (how: Move['how'], to: number): number =>
          moves.push({ how, symbol, from: matched, to, next: pointAt(next, to) });
        if ((term?.open ?? openEnd) && symbol !== BOUNDARY) move('skip', matched);
        if (term?.choices.some(({ text }) => text === labelOf(symbol))) move('match', matched + 1);
        const inner = term && this.categories.get(symbol);
        for (const to of inner ? this.ends(inner, matched) : []) move('enter', to);
      }
    }
    byTerm.set(from, points);
  }

  private ends(network: Network, from: number): Set<number> {
    const ends = this.points(network, from).filter(({ state, matched }) => state.final && matched > from);
    return new Set(ends.map(({ matched }) => matched));
  }

  /** A category that contains itself was explored with only part of its own answer, so go round until none grows. */
  private settle(root: Network): void {
    this.points(root, 0);
    for (let grown = true; grown;) {
      grown = false;
      for (const [network, byTerm] of this.explored) {
        for (const [from, { length }] of byTerm) {
          this.explore(network, from, byTerm);
          grown ||= this.points(network, from).length > length;
        }
      }
    }
  }

  private cover(source: Network, target: Network, from: number, to: number): Cover[] {
    const points = this.points(source, from);
    const live = new Set(points.filter(({ state, matched }) => state.final && matched === to));
    for (let size = 0; size < live.size;) {
      size = live.size;
      for (const point of [...points].reverse()) if (point.moves.some(({ next }) => live.has(next))) live.add(point);
    }
    return points[0] && live.has(points[0]) ? [{ target, start: points[0], to, live }] : [];
  }

  /** Whether the change can delete all that is under a daughter. */
  private vanishes({ how, symbol, from, to }: Move, within: readonly string[] = []): boolean {
    if (how === 'skip' || this.variant.terms.slice(from, to).some(({ change }) => change.length > 0)) return false;
    const [inner, key] = [this.categories.get(symbol), `${symbol} ${from} ${to}`];
    if (how === 'match' || !inner) return true;
    if (within.includes(key)) return false;
    const empties = ({ state, matched, moves }: Point): boolean =>
      matched === to
        ? state.final
        : moves.some((move) => move.to <= to && this.vanishes(move, [...within, key]) && empties(move.next));
    return this.points(inner, from).slice(0, 1).some(empties);
  }

  /** Adds the rules that the change makes. Those for the topmost node go to `changedRoot`. */
  apply(root: Network, changedRoot: Network): void {
    const { terms } = this.variant;
    this.settle(root);
    const covers = this.cover(root, changedRoot, 0, terms.length);
    const entered = new Set<string>();
    const matched = new Map(terms.map(({ term }) => [term, new Set<string>()]));
    for (const { live } of covers) {
      for (const { how, symbol, from, to, next } of [...live].flatMap(({ moves }) => moves)) {
        if (!live.has(next)) continue;
        if (how === 'match') matched.get(terms[from]?.term ?? -1)?.add(labelOf(symbol));
        const [inner, key] = [this.categories.get(symbol), `${symbol} ${from} ${to}`];
        const target = this.categories.get(labelOf(symbol));
        if (!inner || !target) continue;
        if (how !== 'enter' && symbol === UNJOINED) target.add(inner);
        if (how === 'enter' && !entered.has(key) && entered.add(key))
          covers.push(...this.cover(inner, target, from, to));
      }
    }
    const outcomes = (move: Move): string[][] => {
      const [symbol, own] = [labelOf(move.symbol), terms[move.from]];
      if (move.how !== 'match' || !own) return this.vanishes(move) ? [[symbol], []] : [[symbol]];
      return own.change.reduce<string[][]>(
        (sequences, { term, name }) => {
          const symbols =
            term === undefined ? [name.text] : term === own.term ? [symbol] : [...(matched.get(term) ?? [])];
          return sequences.flatMap((sequence) => symbols.map((each) => [...sequence, each]));
        },
        [[]],
      );
    };
    for (const { target, start, to, live } of covers) {
      const ends = new Set([...live].filter((point) => point.state.final && point.matched === to));
      target.add<Point>({
        start,
        steps: ({ moves }) =>
          moves.flatMap((move) =>
            live.has(move.next) ? outcomes(move).map((each) => [each, move.next] as const) : [],
          ),
        ends: (point) => ends.has(point),
      });
    }
  }
}

function pathsOf({ first }: PhraseRule): Paths<Daughter | undefined> {
  return {
    start: undefined,
    steps: (daughter) => [...(daughter?.next ?? first)].map((next) => [[next.name.text], next]),
    ends: (daughter) => daughter?.last === true,
  };
}

export function networksOf(rules: readonly PhraseRule[]): Map<string, Network> {
  const networks = new Map([START, COMP].map((category) => [category, new Network()]));
  for (const rule of rules) {
    const network = networks.get(rule.mother.text) ?? new Network();
    networks.set(rule.mother.text, network);
    network.add(pathsOf(rule));
  }
  const embedding = [[BOUNDARY, UNJOINED, BOUNDARY], true] as const;
  networks.get(COMP)?.add<boolean>({ start: false, steps: (done) => (done ? [] : [embedding]), ends: (done) => done });
  return networks;
}

/** The base and the file's own AUXRULES, the same at every stage. */
export function givenRules({ base, givenAuxiliary, rules }: Grammar): DerivedRules {
  const categories = networksOf([...base, ...givenAuxiliary]);
  const stages = rules.filter(({ binary }) => !binary).length + 1;
  return { categories, roots: Array.from({ length: stages }, () => categories.get(START) as Network) };
}

const computed = new WeakMap<Grammar, DerivedRules>();

/** The rules for any depth. They are kept for the next sentence, so they must not be changed. */
export function sharedRules(grammar: Grammar): DerivedRules {
  const rules = computed.get(grammar) ?? derivedRules(grammar);
  computed.set(grammar, rules);
  return rules;
}

/** The rules for clauses embedded up to `depth` deep, or to any depth. */
export function derivedRules({ base, rules }: Grammar, depth = Infinity): DerivedRules {
  const categories = networksOf(base);
  const clause = categories.get(START) as Network;
  const singulary = rules.filter(({ binary }) => !binary);
  const roots = Array.from({ length: singulary.length + 1 }, () => new Network());
  const rootAt = (stage: number): Network => roots[stage] as Network;
  const version = (): number => [...categories.values(), ...roots].reduce((sum, each) => sum + each.version, 0);
  const apply = (group: readonly Rule[], before: Network, after: Network, repeated: boolean): void => {
    for (let old = -1; old < version();) {
      old = version();
      for (const variant of group.flatMap(({ variants }) => variants))
        new Overlay(variant, categories).apply(repeated ? after : before, after);
      if (!repeated) return;
    }
  };
  rootAt(0).add(clause);
  categories.set(START, new Network()).set(UNJOINED, rootAt(singulary.length));
  for (let [cycle, old] = [0, -1]; cycle <= depth && old < version(); cycle++) {
    old = cycle === 0 ? -1 : version();
    if (cycle > 0) apply(rules.slice(singulary.length), rootAt(0), rootAt(0), true);
    for (const [stage, rule] of singulary.entries()) {
      rootAt(stage + 1).add(rootAt(stage));
      apply([rule], rootAt(stage), rootAt(stage + 1), rule.repeated);
    }
  }
  categories.delete(UNJOINED);
  return { categories, roots };
}
