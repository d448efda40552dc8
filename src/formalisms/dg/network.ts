// Either kind of grammar as numbered nodes for Prolog: a token, a choice among nodes, or a pair of nodes.
import { type Callable, integer, list, term } from '../../engine/term.js';
import { type Element, type Sequence, groupedBy } from './grammar.js';

type NodeOf = (element: Exclude<Element, { type: 'group' }>) => number;

export class Network {
  private size = 0;
  private readonly named = new Map<string, number>();
  /** No group holds a governor, so one that several rules share means the same in all. */
  private readonly groups = new Map<readonly Sequence[], number[]>();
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
      this.part(`pair ${first} ${second}`, (node) => this.pairs.push([node, first, second])),
    );
  }

  /** The nodes of a choice among sequences. */
  alternatives(sequences: readonly Sequence[], nodeOf: NodeOf): number[] {
    const nodesOf = (sequence: Sequence): number[] => sequence.map((element) => this.element(element, nodeOf));
    return this.keepsOrder ? sequences.map((each) => this.chain(nodesOf(each))) : this.factored(sequences.map(nodesOf));
  }

  /** Chains that end alike share their end, which spares much work on a treebank's many rules. */
  private factored(chains: readonly (readonly number[])[]): number[] {
    return [...groupedBy(chains, (chain) => chain.at(-1))].map(([end, alike]) => {
      if (end === undefined || alike.length === 1) return this.chain(alike[0] ?? []);
      const fronts = this.factored(alike.map((chain) => chain.slice(0, -1)));
      return this.chain([fronts.length === 1 ? (fronts[0] as number) : this.oneOf(fronts), end]);
    });
  }

  private element(element: Element, nodeOf: NodeOf): number {
    if (element.type !== 'group') return nodeOf(element);
    const members = this.groups.get(element.choices) ?? this.alternatives(element.choices, nodeOf);
    this.groups.set(element.choices, members);
    if (!element.repeated) return this.oneOf(element.optional ? [...members, this.empty] : members);
    const once = this.oneOf(members);
    return this.oneOf([this.choice(`some ${once}`, (node) => [once, this.chain([node, once])]), this.empty]);
  }

  private oneOf(nodes: readonly number[]): number {
    return this.part(`any ${nodes.join()}`, (node) => nodes.forEach((child) => this.choices.push([node, child])));
  }

  /** Equal parts are one node, so that what rules have in common is worked out once. */
  private part(key: string, define: (node: number) => void): number {
    return this.shared(this.keepsOrder ? `part ${this.size}` : key, define);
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
    const [choicesOf, parentsOf] = [groupedBy(choices, ([parent]) => parent), groupedBy(choices, ([, child]) => child)];
    const [halvesOf, seconds] = [groupedBy(this.pairs, ([pair]) => pair), groupedBy(this.pairs, ([, , half]) => half)];
    // Every node has each fact, as Tau tries all the clauses for a first argument that none of them has.
    const facts = Array.from({ length: this.size }, (_, node) => [
      term('choices', node, list(choicesOf.get(node)?.map(([, child]) => integer(child)) ?? [])),
      term('choice_in', node, list(parentsOf.get(node)?.map(([parent]) => integer(parent)) ?? [])),
      term('halves', node, list(halvesOf.get(node)?.map(([, first, second]) => term('-', first, second)) ?? [])),
      term('second_in', node, list(seconds.get(node)?.map(([pair, first]) => term('-', first, pair)) ?? [])),
    ]).flat();
    return { facts, mayBeEmpty };
  }
}
