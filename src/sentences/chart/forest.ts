// The module forest: how Prolog reaches the ways to build each item of a finished chart.
import { type Natives, type Value, argument, isAtom } from '../../engine/natives.js';
import type { Chart, Item, Way } from './chart.js';
import { bind, each, numberOf } from './chart-tables.js';

/** One way of an item, with a derivation of each daughter. */
export interface Derivation {
  readonly item: Item;
  readonly way: Way;
  readonly first: Derivation | undefined;
  readonly second: Derivation | undefined;
}

const ruleOf = ({ rule }: Way): number => rule?.number ?? 0;
const firstRuleOf = (item: Item | undefined): number => (item ? Math.min(...item.ways.map(ruleOf)) : 0);

function inRuleOrder(one: Way, other: Way): number {
  return (
    ruleOf(one) - ruleOf(other) ||
    firstRuleOf(one.first) - firstRuleOf(other.first) ||
    firstRuleOf(one.second) - firstRuleOf(other.second) ||
    (one.first?.end ?? 0) - (other.first?.end ?? 0)
  );
}

/** `visit` takes each reading, and says whether it has seen enough. */
export function forestModule(chart: () => Chart, visit: (reading: Derivation) => Promise<boolean>): Natives {
  const sorted = new WeakSet<Item>();
  const itemAt = (item: Value): Item => chart().items[numberOf(item) - 1] as Item;
  const waysOf = (item: Item): readonly Way[] => {
    if (item.ways.length > 1 && !sorted.has(item)) item.ways.sort(inRuleOrder);
    sorted.add(item);
    return item.ways;
  };
  const derivationFrom = (value: Value): Derivation | undefined => {
    if (isAtom(value)) return undefined;
    const item = itemAt(argument(value, 0));
    const way = item.ways[numberOf(argument(value, 1))] as Way;
    return { item, way, first: derivationFrom(argument(value, 2)), second: derivationFrom(argument(value, 3)) };
  };

  return {
    'top_item/1': (output) => {
      const ways = chart().roots.flatMap(waysOf).sort(inRuleOrder);
      // Two start statements may admit the same phrase.
      const items = new Set(ways.map(({ first }) => (first as Item).number));
      return each([...items], (item) => bind([output], [item]));
    },
    'item_way/4': (item, ...outputs) =>
      each([...waysOf(itemAt(item)).entries()], ([index, { first, second }]) =>
        bind(outputs, [index, first?.number ?? 0, second?.number ?? 0]),
      ),
    'offer_reading/1': (derivation) => visit(derivationFrom(derivation) as Derivation),
  };
}
