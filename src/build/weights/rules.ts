// Learns the weights of phrase rules. The chart of each sentence is kept as a graph, and the weights move until the
// readings that they favour are those that agree with the treebank.
import type { Item, Way } from '../../sentences/chart/cell.js';
import type { Chart } from '../../sentences/chart/chart.js';
import type { PhraseRule } from '../../sentences/phrases/phrase-rules.js';
import { type GoldSentence, lettersIn } from './treebank.js';
import { UNIT, fitsTag } from './words.js';

/** Each rule has two weights: plain and parted. */
const slotOf = (rule: number, isParted: boolean): number => 2 * (rule - 1) + Number(isParted);

/** Daughters come before their mothers, and item 0 is none. The last item is the top. */
export interface Graph {
  readonly items: number;
  /** For each way: its item, its daughters, its weight's slot or -1, its word's weight, and its agreement. */
  readonly ways: Int32Array;
}

const STRIDE = 6;

export function graphOf(chart: Chart, { words, attainable: phrases }: GoldSentence): Graph | undefined {
  const { roots, lattice } = chart;
  const places = [0];
  for (const { text } of lattice.words) places.push(places.at(-1)! + lettersIn(text));
  const agreement = ({ word, first, second }: Way, start: number, width: number): number => {
    const [from, to] = [places[start]!, places[start + width]!];
    if (word)
      return words.some((gold) => gold.start === from && !fitsTag(word.entry, gold.tag)) && width === 1 ? -1 : 0;
    if (!first?.width || !second?.width) return 0;
    if (phrases.some(([left, right]) => left === from && right === to)) return 1;
    return phrases.some(
      ([left, right]) => (left < from && from < right && right < to) || (from < left && left < to && to < right),
    )
      ? -1
      : 0;
  };
  const numbers = new Map<Item, number>();
  const ways: number[] = [];
  let items = 0;
  // An item that is still open is an ancestor: the way that leads back to it is left out.
  const visit = (item: Item | undefined, start: number): number => {
    if (!item) return 0;
    if (numbers.has(item)) return numbers.get(item)!;
    numbers.set(item, -1);
    const own = item.ways.flatMap((way) => {
      const middle = start + (way.first?.width ?? 0);
      const daughters = [visit(way.first, start), visit(way.second, middle)];
      const isParted = !!way.first?.width && !!way.second?.width && !!lattice.marks[middle];
      const slot = way.rule ? slotOf(way.rule.number, isParted) : -1;
      return daughters.includes(-1)
        ? []
        : [[...daughters, slot, way.word?.weight ?? 0, agreement(way, start, item.width)]];
    });
    if (own.length === 0) return -1;
    numbers.set(item, ++items);
    for (const way of own) ways.push(items, ...way);
    return items;
  };
  const tops = roots.map((root) => visit(root, 0)).filter((top) => top > 0);
  for (const top of tops) ways.push(items + 1, top, 0, -1, 0, 0);
  return tops.length > 0 ? { items: items + 2, ways: Int32Array.from(ways) } : undefined;
}

/** Adds `sign` times the expected use of each slot, where a point of agreement is worth `reward`. */
function addExpected(
  { items, ways }: Graph,
  weights: Float64Array,
  reward: number,
  sign: number,
  sums: Map<number, number>,
): void {
  const [inside, outside, factors] = [
    new Float64Array(items),
    new Float64Array(items),
    new Float64Array(ways.length / STRIDE),
  ];
  inside[0] = 1;
  for (let at = 0; at < ways.length; at += STRIDE) {
    const own = Math.exp(reward * ways[at + 5]! - ((weights[ways[at + 3]!] ?? 0) + ways[at + 4]!) / UNIT);
    inside[ways[at]!]! += factors[at / STRIDE] = own * inside[ways[at + 1]!]! * inside[ways[at + 2]!]!;
  }
  outside[items - 1] = 1;
  for (let at = ways.length - STRIDE; at >= 0; at -= STRIDE) {
    const share = (outside[ways[at]!]! * factors[at / STRIDE]!) / inside[ways[at]!]!;
    if (!(share > 1e-5)) continue;
    outside[ways[at + 1]!]! += share;
    outside[ways[at + 2]!]! += share;
    if (ways[at + 3]! >= 0) sums.set(ways[at + 3]!, (sums.get(ways[at + 3]!) ?? 0) + sign * share);
  }
}

const [ROUNDS, RATE, REWARD, MARGIN] = [6, 0.9, 2.5, 0.4];
/** These keep a rule that the treebanks seldom use near the weight that it had. */
const [CAUTION, PULL] = [4, 0.3];
const HEAVIEST = 24;

/** Stochastic gradient descent with AdaGrad. Gives each rule's plain and parted weight. */
export function learn(rules: readonly PhraseRule[], graphs: readonly Graph[]): [number, number][] {
  const weights = Float64Array.from(rules.flatMap(({ weight, partedWeight }) => [weight, partedWeight]));
  const squares = new Float64Array(weights.length).fill(CAUTION);
  const means = new Float64Array(weights.length);
  const given = weights.slice();
  for (let round = 0; round < ROUNDS; round++) {
    weights.forEach((weight, slot) => (weights[slot] = weight + PULL * (given[slot]! - weight)));
    // A stride that is prime to any count below it mixes the documents.
    for (const index of graphs.keys()) {
      const graph = graphs[(index * 104_729) % graphs.length]!;
      const gradient = new Map<number, number>();
      addExpected(graph, weights, REWARD, -1, gradient);
      addExpected(graph, weights, -MARGIN, 1, gradient);
      for (const [slot, slope] of gradient) {
        squares[slot]! += slope * slope;
        weights[slot] = Math.min(HEAVIEST, Math.max(0, weights[slot]! + (RATE * slope) / Math.sqrt(squares[slot]!)));
      }
    }
    if (round >= ROUNDS / 2) weights.forEach((weight, slot) => (means[slot]! += (2 * weight) / ROUNDS));
  }
  return rules.map((_, index) => [
    Math.round(means[slotOf(index + 1, false)]!),
    Math.round(means[slotOf(index + 1, true)]!),
  ]);
}
