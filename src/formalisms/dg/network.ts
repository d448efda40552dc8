// Either kind of grammar as numbered nodes for Prolog: a token, a choice among nodes, or a pair of nodes.
import { type Callable, term } from '../../engine/term.js';
import { type Element, type Sequence, distinct, groupedBy } from './grammar.js';

type NodeOf = (element: Exclude<Element, { type: 'group' }>) => number;

export class Network {
  private size = 0;
  private readonly named = new Map<string, number>();
  /** No group holds a governor, so one that several rules share means the same in all. */
  private readonly groups = new Map<readonly Sequence[], number>();
  private readonly waiting: (() => void)[] = [];
  private readonly choices: [parent: number, child: number][] = [];
  private readonly pairs: [parent: number, first: number, second: number][] = [];
  private readonly empty = this.node();

  /** `keepsOrder` has derivations come in the order of the rules. */
  constructor(private readonly keepsOrder: boolean) {}

  /** A node with nothing under it, for the caller to make a token of. */
  node(): number {
    return this.size++;
  }

  /** One node for each key. Its choices are built later, so that they may refer to it. */
  choice(key: string, build: (node: number) => readonly number[]): number {
    return this.shared(key, (node) =>
      this.waiting.push(() => build(node).forEach((child) => this.choices.push([node, child]))),
    );
  }

  private shared(key: string, define: (node: number) => void): number {
    const known = this.named.get(key);
    if (known !== undefined) return known;
    const node = this.node();
    this.named.set(key, node);
    define(node);
    return node;
  }

  chain(nodes: readonly number[]): number {
    if (nodes.length === 0) return this.empty;
    return nodes.reduce((first, second) =>
      this.shared(`pair ${first} ${second}`, (node) => this.pairs.push([node, first, second])),
    );
  }

  /** A choice among sequences. */
  sequences(sequences: readonly Sequence[], nodeOf: NodeOf): number {
    const chains = sequences.map((sequence) => sequence.map((element) => this.element(element, nodeOf)));
    return this.keepsOrder ? this.oneOf(chains.map((chain) => this.chain(chain))) : this.factored(chains);
  }

  /** Chains that end alike share their end, which spares much work on a treebank's many rules. */
  private factored(chains: readonly (readonly number[])[]): number {
    const byEnd = [...groupedBy(chains, (chain) => chain.at(-1))];
    return this.oneOf(
      byEnd.map(([end, alike]) => {
        if (end === undefined || alike.length === 1) return this.chain(alike[0] ?? []);
        const front = this.factored(alike.map((chain) => chain.slice(0, -1)));
        return front === this.empty ? end : this.chain([front, end]);
      }),
    );
  }

  private element(element: Element, nodeOf: NodeOf): number {
    if (element.type !== 'group') return nodeOf(element);
    const once = this.groups.get(element.choices) ?? this.sequences(element.choices, nodeOf);
    this.groups.set(element.choices, once);
    if (!element.optional) return once;
    const some = element.repeated ? this.choice(`some ${once}`, (node) => [once, this.chain([node, once])]) : once;
    return this.oneOf([some, this.empty]);
  }

  /** Equal choices are one node, as are equal pairs, so what rules have in common is worked out once. */
  private oneOf(nodes: readonly number[]): number {
    const members = distinct(nodes);
    return members.length === 1 ? (members[0] as number) : this.choice(`any ${members.join()}`, () => members);
  }

  /** Prolog sees no empty string: a pair with a half that may be empty gains the other half as a choice. */
  finish(): { facts: Callable[]; mayBeEmpty: ReadonlySet<number> } {
    for (const build of this.waiting) build();
    const mayBeEmpty = new Set([this.empty]);
    for (let known = 0; known < mayBeEmpty.size;) {
      known = mayBeEmpty.size;
      for (const [parent, ...parts] of [...this.choices, ...this.pairs])
        if (parts.every((part) => mayBeEmpty.has(part))) mayBeEmpty.add(parent);
    }
    const choices = this.choices.filter(([, child]) => child !== this.empty);
    for (const [parent, first, second] of this.pairs) {
      if (mayBeEmpty.has(second)) choices.push([parent, first]);
      if (mayBeEmpty.has(first)) choices.push([parent, second]);
    }
    const facts = [
      ...choices.flatMap(([parent, child]) => [term('either', parent, child), term('choice_in', child, parent)]),
      ...this.pairs.flatMap(([parent, first, second]) => [
        term('pair', parent, first, second),
        term('second_in', second, first, parent),
      ]),
    ];
    return { facts, mayBeEmpty };
  }
}
