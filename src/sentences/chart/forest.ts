// The module forest: how Prolog reaches the ways to build each item of a finished chart.
import { type Natives, type Value, argument, isAtom, isNumber } from '../../engine/natives.js';
import type { Item, Way } from './cell.js';
import { bind, each, inTurn, numberOf } from './chart-tables.js';

/** One way of an item, with a derivation of each daughter. */
export interface Derivation {
  readonly item: Item;
  readonly way: Way;
  readonly first: Derivation | undefined;
  readonly second: Derivation | undefined;
}

const ruleOf = ({ rule }: Way): number => rule?.number ?? 0;
const firstRuleOf = (item: Item | undefined): number => (item ? Math.min(...item.ways.map(ruleOf)) : 0);

function inOrder(one: Way, other: Way): number {
  return (
    one.weight - other.weight ||
    ruleOf(one) - ruleOf(other) ||
    firstRuleOf(one.first) - firstRuleOf(other.first) ||
    firstRuleOf(one.second) - firstRuleOf(other.second) ||
    (one.first?.width ?? 0) - (other.first?.width ?? 0)
  );
}

interface Node {
  readonly number: number;
  readonly item: Item;
  readonly ways: readonly Way[];
  /** How much heavier its second derivation is than its first. */
  lead?: number;
  best?: Derivation;
}

/** The part of a chart that is unpacked. */
export class Forest {
  /** It has the ways of all the roots. */
  readonly top: Node;
  /** The least by which a way was too heavy, in this round. */
  private overrun = Infinity;
  private readonly nodes: Node[] = [];
  private readonly byItem = new Map<Item, Node>();

  constructor(
    roots: readonly Item[],
    private readonly margin: number,
  ) {
    const ways = roots.flatMap((root) => root.ways);
    this.top = this.nodeOf({ ...(roots[0] as Item), ways, weight: Math.min(...roots.map(({ weight }) => weight)) });
  }

  /** Each amount by which some reading is heavier than the first. A round finds the next one. */
  *slacks(): Generator<number> {
    for (let slack = 0; slack <= this.margin && slack < Infinity; slack += this.overrun) {
      this.overrun = Infinity;
      yield slack;
    }
  }

  at(number: number): Node {
    return this.nodes[number - 1] as Node;
  }

  numberOf(item: Item | undefined): number {
    return item ? this.nodeOf(item).number : 0;
  }

  isWithin(extra: number, slack: number): boolean {
    if (extra > slack) this.overrun = Math.min(this.overrun, extra - slack);
    return extra <= slack;
  }

  /** A tie ends the descent, so a cycle does. */
  leadOf(node: Node): number {
    const [best, next] = node.ways as [Way, Way?];
    const own = (next?.weight ?? Infinity) - best.weight;
    const below = (item: Item | undefined): number => (item ? this.leadOf(this.nodeOf(item)) : Infinity);
    return (node.lead ??= own === 0 ? 0 : Math.min(own, below(best.first), below(best.second)));
  }

  derivationFrom(value: Value): Derivation | undefined {
    if (isAtom(value)) return undefined;
    if (isNumber(value)) return this.bestOf(this.at(value.value).item);
    const { item, ways } = this.at(numberOf(argument(value, 0)));
    const way = ways[numberOf(argument(value, 1))] as Way;
    return {
      item,
      way,
      first: this.derivationFrom(argument(value, 2)),
      second: this.derivationFrom(argument(value, 3)),
    };
  }

  private bestOf(item: Item | undefined): Derivation | undefined {
    if (!item) return undefined;
    const node = this.nodeOf(item);
    const way = node.ways[0] as Way;
    return (node.best ??= { item, way, first: this.bestOf(way.first), second: this.bestOf(way.second) });
  }

  private nodeOf(item: Item): Node {
    let node = this.byItem.get(item);
    if (node) return node;
    node = { number: this.nodes.length + 1, item, ways: [...item.ways].sort(inOrder) };
    this.nodes.push(node);
    this.byItem.set(item, node);
    return node;
  }
}

/** `visit` takes each reading, and says whether it has seen enough. */
export function forestModule(
  current: () => Forest,
  visit: (reading: Derivation, weight: number) => Promise<boolean>,
): Natives {
  return {
    'top_item/2': (...outputs) => inTurn(current().slacks(), (slack) => bind(outputs, [current().top.number, slack])),
    'has_no_rival/2': (item, slack) => {
      const forest = current();
      return !forest.isWithin(forest.leadOf(forest.at(numberOf(item))), numberOf(slack));
    },
    'item_way/6': (wanted, given, ...outputs) => {
      const [forest, slack] = [current(), numberOf(given)];
      const { item, ways } = forest.at(numberOf(wanted));
      const within = [...ways.filter(({ weight }) => forest.isWithin(weight - item.weight, slack)).entries()];
      return each(within, ([index, { first, second, weight }]) =>
        bind(outputs, [index, forest.numberOf(first), forest.numberOf(second), slack + item.weight - weight]),
      );
    },
    'offer_reading/2': (derivation, slack) =>
      visit(current().derivationFrom(derivation) as Derivation, current().top.item.weight + numberOf(slack)),
  };
}
