// Either kind of grammar as numbered nodes for Prolog: a token, a choice among nodes, or a pair of nodes.
import { type Callable, term } from '../../engine/term.js';
import type { Element, Sequence } from './grammar.js';

export class Network {
  private size = 0;
  private readonly named = new Map<string, number>();
  private readonly waiting: (() => void)[] = [];
  private readonly choices: [parent: number, child: number][] = [];
  private readonly pairs: [parent: number, first: number, second: number][] = [];
  private readonly empty = this.node();

  /** A node with nothing under it, for the caller to make a token of. */
  node(): number {
    return this.size++;
  }

  /** One node for each key. Its choices are built later, so that they may refer to it. */
  choice(key: string, build: (node: number) => readonly number[]): number {
    const known = this.named.get(key);
    if (known !== undefined) return known;
    const node = this.node();
    this.named.set(key, node);
    this.waiting.push(() => build(node).forEach((child) => this.choices.push([node, child])));
    return node;
  }

  chain(nodes: readonly number[]): number {
    if (nodes.length === 0) return this.empty;
    return nodes.reduce((first, second) => {
      const node = this.node();
      this.pairs.push([node, first, second]);
      return node;
    });
  }

  sequence(sequence: Sequence, nodeOf: (element: Exclude<Element, { type: 'group' }>) => number): number {
    const nodes = sequence.map((element) => {
      if (element.type !== 'group') return nodeOf(element);
      const node = this.node();
      for (const choice of element.choices) this.choices.push([node, this.sequence(choice, nodeOf)]);
      if (element.optional) this.choices.push([node, this.empty]);
      return node;
    });
    return this.chain(nodes);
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
