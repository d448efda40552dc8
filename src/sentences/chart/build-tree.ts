// From a derivation to its tree. The indices, and the features that no rule tests, are put in only here.
import { type Feature, type Tree, anaphorsOf, empty, head, none, phrase, trace } from '../../tree/tree.js';
import type { Lattice } from '../lexicon/lattice.js';
import { featuresOf } from '../lexicon/lexicon.js';
import { changed, distinct } from './feature-sets.js';
import type { Filler } from './gaps.js';
import type { Derivation } from './forest.js';
import type { BranchingRule, Label } from '../phrases/phrase-rules.js';

interface Built {
  readonly tree: Tree;
  readonly features: readonly Feature[];
  /** The index given to its head word, which is on its way up to the highest projection. */
  readonly given?: string | undefined;
  /** Where it is nothing but a trace, that trace's index. */
  readonly chain?: string | undefined;
  /** The index that it shares with its trace. */
  readonly moved?: string;
}

/** The moved phrase that fills a gap. */
interface Antecedent {
  readonly index: string;
  readonly features: readonly Feature[];
}

function withAnaphor(tree: Tree, anaphor: string | undefined): Tree {
  if (anaphor === undefined || tree.type === 'empty' || anaphorsOf(tree).includes(anaphor)) return tree;
  return { ...tree, anaphors: [...tree.anaphors, anaphor] };
}

/** Under `across`, the second daughter has the gaps of the first, perhaps in another order. */
function reordered(antecedents: readonly Antecedent[], { item, second }: Derivation): Antecedent[] {
  const unpaired: (Filler | undefined)[] = [...item.gaps.fillers];
  return (second?.item.gaps.fillers ?? []).map((gap) => {
    const place = unpaired.indexOf(gap);
    unpaired[place] = undefined;
    return antecedents[place] as Antecedent;
  });
}

const absent: Built = { tree: empty, features: none };

class TreeBuilder {
  private readonly taken: Set<string | undefined>;

  constructor(private readonly lattice: Lattice) {
    this.taken = new Set(lattice.words.map(({ index }) => index));
  }

  /** `antecedents` has one for each of the item's gaps. */
  build(derivation: Derivation, start: number, antecedents: readonly Antecedent[]): Built {
    const { rule, values } = derivation.way;
    const written = rule?.written;
    if (!written || (written.kind === 'branching' && written.isLexical)) {
      const { entry, index } = (derivation.first ?? derivation).way.word!;
      const features = changed(distinct(featuresOf(entry)), written?.mother.mentions ?? none, values);
      const node = { name: written?.mother.name ?? entry.lexeme.name, level: 'bar' as const, features };
      return { tree: head(node, { word: entry.word, anaphors: none }), features, given: index };
    }
    if (written.kind === 'branching') return this.branches(written, derivation, start, antecedents);
    const [antecedent] = antecedents;
    const inherited = antecedent ? changed(antecedent.features, rule.kind!.mark, none) : none;
    const features = changed(inherited, written.mother.mentions, values);
    const node = { name: written.mother.name, level: written.mother.level, features };
    if (written.kind === 'silent') return { tree: head(node, { word: written.word, anaphors: none }), features };
    const chain = antecedent!.index;
    return { tree: node.level === 'bar' ? trace([chain]) : phrase(node, empty, trace(), [chain]), features, chain };
  }

  private branches(
    rule: BranchingRule,
    derivation: Derivation,
    start: number,
    antecedents: readonly Antecedent[],
  ): Built {
    const { way, second } = derivation;
    const [one, other] = rule.moves
      ? this.linked(rule, derivation, start, antecedents)
      : this.unlinked(rule, derivation, start, antecedents);
    let [left, right] = rule.left ? [one, other] : [other, one];
    if (right.given !== undefined && left.given === undefined && this.addsEnclitic(rule, derivation, start))
      [left, right] = [
        { ...left, given: right.given },
        { ...right, given: undefined },
      ];

    const daughter = (label: Label | undefined): Built => (!label ? absent : label === rule.left ? left : right);
    const placed = ({ tree, given, moved }: Built, label: Label | undefined): Tree =>
      withAnaphor(label === rule.projected ? tree : withAnaphor(tree, given), moved);
    const features = changed(daughter(rule.head).features, rule.mother.mentions, way.values);
    const node = { name: rule.mother.name, level: rule.mother.level, features };
    return {
      tree: phrase(node, placed(left, rule.left), placed(right, rule.right)),
      features,
      given: daughter(rule.projected).given,
      chain: second ? undefined : one.chain,
    };
  }

  /** The index of `hon-o_i` is typed after the particle, but is that of the phrase which the particle is adjoined to. */
  private addsEnclitic(
    { left, right, mother, projected }: BranchingRule,
    derivation: Derivation,
    start: number,
  ): boolean {
    const { first, second } = derivation;
    if (!first || !second || left !== projected || left?.level !== 'barii' || right?.name === mother.name) return false;
    const from = start + first.item.width;
    return this.lattice.words.slice(from, from + second.item.width).every(({ isJoined }) => isJoined);
  }

  private unlinked(
    rule: BranchingRule,
    derivation: Derivation,
    start: number,
    antecedents: readonly Antecedent[],
  ): [Built, Built] {
    const { first, second } = derivation;
    const split = first?.item.gaps.fillers.length ?? 0;
    const one = first ? this.build(first, start, antecedents.slice(0, split)) : absent;
    const rest = rule.across ? reordered(antecedents, derivation) : antecedents.slice(split);
    return [one, second ? this.build(second, start + first!.item.width, rest) : absent];
  }

  /** The moved daughter is built first, since its trace takes its features. */
  private linked(
    { moves, isRightward }: BranchingRule,
    { way, first, second }: Derivation,
    start: number,
    antecedents: readonly Antecedent[],
  ): [Built, Built] {
    const split = first!.item.gaps.fillers.length - (isRightward ? 1 : 0);
    const sides = [
      { derivation: first!, start, antecedents: antecedents.slice(0, split) },
      { derivation: second!, start: start + first!.item.width, antecedents: antecedents.slice(split) },
    ] as const;
    const [filler, host] = isRightward ? [sides[1], sides[0]] : sides;
    const built = this.build(filler.derivation, filler.start, filler.antecedents);
    const moved = built.chain ?? this.newIndex(moves!.text, filler.start);
    const filled = host.antecedents.toSpliced(way.filled, 0, { index: moved, features: built.features });
    const other = this.build(host.derivation, host.start, filled);
    return isRightward ? [other, { ...built, moved }] : [{ ...built, moved }, other];
  }

  /** `wh1`, or `wh1_2` where a second filler starts at the same word. */
  private newIndex(kind: string, start: number): string {
    const before = this.lattice.words.slice(0, start).filter(({ isPunctuation }) => !isPunctuation);
    const plain = `${kind}${before.length + 1}`;
    let index = plain;
    for (let count = 2; this.taken.has(index); count++) index = `${plain}_${count}`;
    this.taken.add(index);
    return index;
  }
}

/** The top of a derivation is a `start` statement, which is no part of the tree. */
export function treeOf({ first }: Derivation, lattice: Lattice): Tree {
  const { tree, given } = new TreeBuilder(lattice).build(first!, 0, []);
  return withAnaphor(tree, given);
}
