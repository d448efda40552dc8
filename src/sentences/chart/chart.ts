// The tables of one parse, which backtracking leaves alone. prolog/sentences/chart.pl fills them.
import type { Value } from '../../engine/natives.js';
import { type FeatureSet, FeatureSets } from './feature-sets.js';
import { type Bag, type Filler, Fillers, MAX_PENDING } from './fillers.js';
import type { Category, Grammar, Need, Rule } from '../phrases/grammar.js';
import type { Edge, Lattice } from '../lexicon/lattice.js';
import { featuresOf } from '../lexicon/lexicon.js';
import { type LeftCorners, Upcoming } from '../phrases/lookahead.js';
import { Pending } from './pending.js';
import { MAX_COST, type TraceRule, testsOf } from '../phrases/phrase-rules.js';

export interface ChartWord extends Edge {
  readonly name: string;
  readonly features: FeatureSet;
}

/** A rule that is part of the way through. */
export interface Waiter {
  readonly need: Need;
  /** What the rule needs after that, if anything. */
  readonly next: Need | undefined;
  /** How Prolog goes on with it. */
  readonly rest: Value;
}

/** The rule that seeks a daughter, with the fillers that it has used and moved so far. */
export interface Mother {
  readonly goal: Goal;
  readonly rule: Rule;
  readonly used: readonly number[];
  readonly moved: readonly number[];
}

/** A category that is wanted at a position. */
export class Goal {
  /** By the gaps that they can take: each part of a set of fillers that may be pending where they wait. */
  readonly waiters = new Map<Bag, Set<Waiter>>();
  /** What has been asked of it, and the rules that were called up for that. */
  readonly needs = new Map<Need, Pending>();
  readonly rules = new Map<Rule, Pending>();
  /** The cheapest item for each end, features and gaps. */
  readonly cheapest = new Map<string, Item>();
  /** The items within the budget, by their gaps. */
  readonly announced = new Map<Bag, Item[]>();

  constructor(
    readonly number: number,
    readonly category: Category,
    readonly start: number,
  ) {}
}

/** All the phrases that meet a goal and look the same from outside. */
export interface Item {
  readonly number: number;
  readonly goal: Goal;
  readonly end: number;
  /** The fillers that its traces wait for, from left to right. */
  readonly gaps: readonly number[];
  /** Only those that a condition may test. */
  readonly features: FeatureSet;
  readonly cost: number;
  readonly ways: Way[];
}

/** One way to build an item: from a word, or by a rule. */
export interface Way {
  readonly rule: Rule | undefined;
  readonly word: ChartWord | undefined;
  readonly first: Item | undefined;
  readonly second: Item | undefined;
  /** Which of the second daughter's gaps the first fills, if the rule moves it. */
  readonly filled: number;
  /** Of the variables in the mother's list. */
  readonly values: readonly string[];
}

/** Work for Prolog: see perform/1. */
export type Task =
  | { readonly kind: 'word'; readonly goal: Goal; readonly word: ChartWord }
  | { readonly kind: 'rule'; readonly goal: Goal; readonly rule: Rule }
  | { readonly kind: 'trace'; readonly goal: Goal; readonly rule: Rule; readonly filler: Filler }
  | { readonly kind: 'known'; readonly item: Item; readonly waiter: Waiter }
  | { readonly kind: 'held'; readonly item: Item };

const isSameWay = (one: Way, other: Way): boolean =>
  one.rule === other.rule &&
  one.first === other.first &&
  one.second === other.second &&
  one.filled === other.filled &&
  one.word === other.word &&
  one.values.every((value, index) => value === other.values[index]);

export class Chart {
  readonly featureSets = new FeatureSets();
  readonly fillers = new Fillers(this.featureSets);
  /** By position. */
  readonly words: readonly (readonly ChartWord[])[];
  /** Goal 0 is the sentence. */
  readonly goals: Goal[] = [];
  /** Item `n` is at `n - 1`, so that 0 can mean none. */
  readonly items: Item[] = [];
  budget = 0;
  /** The tasks that were put off, by their cost. */
  private readonly agenda: readonly Task[][] = Array.from({ length: MAX_COST + 1 }, () => []);
  private readonly upcoming: readonly Upcoming[];
  /** By position and category. */
  private readonly goalsAt: readonly Goal[][];

  constructor(
    readonly grammar: Grammar,
    private readonly leftCorners: LeftCorners,
    readonly lattice: Lattice,
  ) {
    this.words = lattice.edges.map((edges) =>
      edges.map((edge) => ({
        ...edge,
        name: edge.entry.lexeme.name,
        features: this.featureSets.of(featuresOf(edge.entry)),
      })),
    );
    this.upcoming = this.words.map((words) => new Upcoming(words, leftCorners));
    this.goalsAt = this.words.map(() => []);
  }

  /** The items that are whole sentences, within the budget. */
  get roots(): Item[] {
    return ((this.goals[0] as Goal).announced.get(this.fillers.none) ?? []).filter(
      ({ end }) => end >= this.lattice.end,
    );
  }

  /** The last position that a phrase reaches. */
  get furthest(): number {
    return this.items.reduce((furthest, { end }) => Math.max(furthest, end), 0);
  }

  /** Of the whole phrases found there that have words, no cost and no gaps. The one found first is the innermost. */
  longestPhrase(start: number): Item | undefined {
    return this.grammar.phrases
      .flatMap(({ category }) => this.goal(category, start).announced.get(this.fillers.none) ?? [])
      .filter(({ cost, end }) => cost === 0 && end > start)
      .sort((one, other) => other.end - one.end || one.number - other.number)[0];
  }

  goal(category: Category, start: number): Goal {
    const known = this.goalsAt[start] as Goal[];
    return (known[category.number] ??= this.goals[this.goals.length] = new Goal(this.goals.length, category, start));
  }

  /** The tasks that were put off and are within the budget, with those that join them meanwhile. */
  *dueTasks(): Generator<Task> {
    const due = this.agenda.slice(0, this.budget + 1);
    for (let task; (task = due.find(({ length }) => length > 0)?.pop());) yield task;
  }

  /** Returns what there is to do for the waiter: items to take, and words and rules that have not been tried. */
  addWaiter(goal: Goal, waiter: Waiter, from: Mother | undefined): Task[] {
    const { need } = waiter;
    const words = goal.waiters.size === 0 ? (this.words[goal.start] ?? []) : [];
    const tasks = this.listen(goal, waiter, this.fillers.none);
    for (const word of words) if (word.name === goal.category.wordName) tasks.push({ kind: 'word', goal, word });
    if (need.category.rules.length === 0) return tasks;
    const pending = new Pending(this.fillers, ({ parts }) => {
      for (const part of parts) this.agenda[0]?.push(...this.listen(goal, waiter, part));
    });
    pending.flowTo(goal.needs.get(need) ?? this.addNeed(goal, need, tasks));
    if (!from) pending.add(this.fillers.none);
    else from.goal.rules.get(from.rule)?.flowTo(pending, { ...from, bars: goal.category.bars });
    return tasks;
  }

  /** Returns the waiters that can take an item. Those that come later will find it. */
  announce(item: Item): Waiter[] {
    const { announced, waiters } = item.goal;
    const gaps = this.fillers.bagOf(item.gaps);
    if (!announced.get(gaps)?.push(item)) announced.set(gaps, [item]);
    return [...(waiters.get(gaps) ?? [])].filter((waiter) => this.suits(waiter, item));
  }

  /** Records a way to build a phrase. Returns the item if it is new, and is not to be held back. */
  add(goal: Goal, end: number, gaps: readonly number[], allFeatures: FeatureSet, way: Way): Item | undefined {
    if (gaps.length > MAX_PENDING) return undefined;
    const cost = (way.rule?.written.cost ?? 0) + (way.first?.cost ?? 0) + (way.second?.cost ?? 0);
    const features = this.featureSets.restricted(allFeatures, goal.category.tested);
    const key = `${end} ${features.number} ${gaps.join()}`;
    const known = goal.cheapest.get(key);
    // A cheapest reading has only cheapest parts.
    if (cost > (known?.cost ?? MAX_COST)) return undefined;
    if (cost === known?.cost) {
      if (!known.ways.some((other) => isSameWay(way, other))) known.ways.push(way);
      return undefined;
    }
    const item = { number: this.items.length + 1, goal, end, gaps, features, cost, ways: [way] };
    this.items.push(item);
    goal.cheapest.set(key, item);
    if (cost <= this.budget) return item;
    this.agenda[cost]?.push({ kind: 'held', item });
    return undefined;
  }

  private suits({ need, next }: Waiter, { features, end }: Item): boolean {
    return features.passes(need.tests) && (!next || this.upcoming[end]!.allows(this.leftCorners.ofNeed(next)));
  }

  /** From now on the waiter takes the items with these gaps. Returns a task for each that is known already. */
  private listen(goal: Goal, waiter: Waiter, gaps: Bag): Task[] {
    const waiters = goal.waiters.get(gaps) ?? new Set<Waiter>();
    if (waiters.has(waiter)) return [];
    goal.waiters.set(gaps, waiters.add(waiter));
    const known = goal.announced.get(gaps)?.filter((item) => this.suits(waiter, item)) ?? [];
    return known.map((item) => ({ kind: 'known', item, waiter }));
  }

  /** Calls up the rules that may meet a need. Those that are within the budget join `tasks`. */
  private addNeed(goal: Goal, need: Need, tasks: Task[]): Pending {
    const pending = new Pending(this.fillers);
    goal.needs.set(need, pending);
    for (const [rule, beginnings] of this.leftCorners.rulesFor(need)) {
      if (!this.upcoming[goal.start]!.allows(beginnings)) continue;
      const { kind, cost } = rule.written;
      if (!goal.rules.has(rule)) {
        goal.rules.set(rule, new Pending(this.fillers, kind === 'trace' ? this.proposer(goal, rule) : undefined));
        if (kind !== 'trace') (cost <= this.budget ? tasks : this.agenda[cost])?.push({ kind: 'rule', goal, rule });
      }
      pending.flowTo(goal.rules.get(rule) as Pending);
    }
    return pending;
  }

  /** Proposes a trace, once, for each pending filler that a trace rule takes. */
  private proposer(goal: Goal, rule: Rule): (bag: Bag) => void {
    const { conditions, cost } = rule.written as TraceRule;
    const seen = new Set<Filler>();
    return ({ fillers }) => {
      for (const filler of fillers.map((number) => this.fillers.at(number))) {
        if (seen.has(filler)) continue;
        seen.add(filler);
        if (filler.kind === rule.kind && filler.features.passes(testsOf(conditions)))
          this.agenda[cost]?.push({ kind: 'trace', goal, rule, filler });
      }
    };
  }
}
