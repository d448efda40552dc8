// From a derivation to its tree. The indices, and the features that no rule tests, are put in only here.
import { type Tree, anaphorsOf, empty, head, none, phrase, trace } from '../../tree/tree.js';
import type { Chart } from './chart.js';
import type { FeatureSet } from './feature-sets.js';
import type { Derivation } from './forest.js';
import type { BranchingRule, Label } from '../phrases/phrase-rules.js';

interface Built {
  readonly tree: Tree;
  readonly features: FeatureSet;
  /** The index given to its head word, which is on its way up to the highest projection. */
  readonly given?: string | undefined;
  /** Where it is nothing but a trace, that trace's index. */
  readonly chain?: string | undefined;
}

/** The moved phrase that fills a gap. */
interface Antecedent {
  readonly index: string;
  readonly features: FeatureSet;
}

function withAnaphor(tree: Tree, anaphor: string | undefined): Tree {
  if (anaphor === undefined || tree.type === 'empty' || anaphorsOf(tree).includes(anaphor)) return tree;
  return { ...tree, anaphors: [...tree.anaphors, anaphor] };
}

/** Under `across`, the second daughter has the gaps of the first, perhaps in another order. */
function reordered(antecedents: readonly Antecedent[], { item, second }: Derivation): Antecedent[] {
  const unpaired: (number | undefined)[] = [...item.gaps];
  return (second?.item.gaps ?? []).map((gap) => {
    const place = unpaired.indexOf(gap);
    unpaired[place] = undefined;
    return antecedents[place] as Antecedent;
  });
}

class TreeBuilder {
  private readonly taken: Set<string | undefined>;
  private readonly absent: Built;

  constructor(private readonly chart: Chart) {
    this.taken = new Set(chart.lattice.words.map(({ index }) => index));
    this.absent = { tree: empty, features: chart.featureSets.at(0) };
  }

  /** `antecedents` has one for each of the item's gaps. */
  build(derivation: Derivation, antecedents: readonly Antecedent[]): Built {
    const { rule, word, values } = derivation.way;
    const { featureSets } = this.chart;
    if (!rule) {
      const { name, entry, index, features } = word!;
      const node = { name, level: 'bar' as const, features: features.features };
      return { tree: head(node, { word: entry.word, anaphors: none }), features, given: index };
    }
    const { written, kind } = rule;
    if (written.kind === 'branching') return this.branches(written, derivation, antecedents);
    const [antecedent] = antecedents;
    const inherited = antecedent ? featureSets.changed(antecedent.features, kind!.mark, none) : this.absent.features;
    const features = featureSets.changed(inherited, written.mother.mentions, values);
    const node = { name: written.mother.name, level: written.mother.level, features: features.features };
    if (written.kind === 'silent') return { tree: head(node, { word: written.word, anaphors: none }), features };
    const chain = antecedent!.index;
    return { tree: node.level === 'bar' ? trace([chain]) : phrase(node, empty, trace(), [chain]), features, chain };
  }

  private branches(rule: BranchingRule, derivation: Derivation, antecedents: readonly Antecedent[]): Built {
    const { item, way, first, second } = derivation;
    const split = first?.item.gaps.length ?? 0;
    const one = first ? this.build(first, antecedents.slice(0, split)) : this.absent;
    const moved = rule.moves && (one.chain ?? this.newIndex(rule.moves.text, item.goal.start));
    const rest = rule.across ? reordered(antecedents, derivation) : antecedents.slice(split);
    if (moved !== undefined) rest.splice(way.filled, 0, { index: moved, features: one.features });
    const other = second ? this.build(second, rest) : this.absent;
    const [left, right] = rule.left ? [one, other] : [other, one];

    const daughter = (label: Label | undefined): Built => (!label ? this.absent : label === rule.left ? left : right);
    const placed = ({ tree, given }: Built, label: Label | undefined): Tree =>
      label === rule.projected ? tree : withAnaphor(tree, given);
    const features = this.chart.featureSets.changed(daughter(rule.head).features, rule.mother.mentions, way.values);
    const node = { name: rule.mother.name, level: rule.mother.level, features: features.features };
    return {
      tree: phrase(node, withAnaphor(placed(left, rule.left), moved), placed(right, rule.right)),
      features,
      given: daughter(rule.projected).given,
      chain: second ? undefined : one.chain,
    };
  }

  /** `wh1`, or `wh1_2` where a second filler starts at the same word. */
  private newIndex(kind: string, start: number): string {
    const before = this.chart.lattice.words.slice(0, start).filter(({ isPunctuation }) => !isPunctuation);
    const plain = `${kind}${before.length + 1}`;
    let index = plain;
    for (let count = 2; this.taken.has(index); count++) index = `${plain}_${count}`;
    this.taken.add(index);
    return index;
  }
}

export function treeOf(derivation: Derivation, chart: Chart): Tree {
  const { tree, given } = new TreeBuilder(chart).build(derivation, []);
  return withAnaphor(tree, given);
}
