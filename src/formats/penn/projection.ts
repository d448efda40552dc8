// The X-bar projection of one bracket round its head child, in the order that the parameters give.
import { type ParameterList, mirrors } from '../../tree/parameters.js';
import { type Side, otherSide } from '../../tree/shape.js';
import { type Head, type Phrase, type Tree, type TreeNode, empty, head, phrase, wordsOf } from '../../tree/tree.js';
import type { Categories, Category } from './categories.js';
import { implicit, marked, valued, valueOf } from './features.js';

/** A child of a bracket, already projected. */
export interface Child {
  readonly category: Category;
  readonly tree: Head | Phrase;
}

/** The sisters on each side of the head, nearest first. */
type Sisters = Readonly<Record<Side, readonly Child[]>>;

export function headIndex(parent: Category, children: readonly Pick<Child, 'category'>[]): number {
  let best = 0;
  let bestRank = Infinity;
  children.forEach(({ category }, index) => {
    const { headRank, lastWins } = parent.roleOf(category);
    if (headRank < bestRank || (headRank === bestRank && lastWins)) [best, bestRank] = [index, headRank];
  });
  return best;
}

const joined = (node: TreeNode, host: Tree, side: Side, other: Tree): Phrase =>
  side === 'left' ? phrase(node, other, host) : phrase(node, host, other);

/** Keyaki gives the function of a PP in an empty phrase after it: `(PP …) (NP-OB1 *を*)`. */
function isMarker({ tree, category }: Child): boolean {
  if (tree.type !== 'phrase' || category.label.functions.length === 0) return false;
  const [only = valueOf(tree.node, 'trace'), another] = wordsOf(tree);
  return another === undefined && /^\*(?:[^ -~]+\*)?$/.test(only ?? '');
}

/** Its top node does not bear the label yet. */
export class Projection {
  constructor(
    private readonly parent: Category,
    private readonly categories: Categories,
    private readonly parameters: ParameterList,
  ) {}

  of(given: readonly Child[]): Phrase {
    const { parent } = this;
    const chosen = given[headIndex(parent, given)];
    if (!chosen) return phrase(this.categories.plain(parent.name).barii, empty, empty);
    const core = this.renamed(chosen);
    const children = this.complementSide(core.node.name) === 'left' ? this.withMarkers(given, chosen) : given;
    const index = children.indexOf(chosen);
    // Closing punctuation adjoins last, so that it does not come between a specifier and its bari.
    const end =
      Math.max(
        index,
        children.findLastIndex(({ category }) => !category.isPunctuation),
      ) + 1;
    const sisters = { left: children.slice(0, index).reverse(), right: children.slice(index + 1, end) };

    let top = core.node.name === parent.name ? this.around(core, sisters) : this.over(core, sisters);
    // A bracket that holds only its head's bracket still needs a node of its own.
    if (top === core && end === children.length) top = this.unary(top);
    if (top.node.level === 'bari' && parent.kind === 'phrase') top = this.specified(top, []);
    return this.adjoined(top, 'right', children.slice(end));
  }

  /** No word under a triangle is known to be its head. */
  unanalysed(words: readonly Child[]): Phrase {
    const { name } = this.parent;
    const outwards = this.specifierSide(name) === 'left' ? words.toReversed() : words;
    return this.specified(phrase(this.categories.plain(name).bari, empty, empty), outwards);
  }

  private complementSide(name: string): Side {
    return mirrors(this.parameters, name, 'bari') ? 'left' : 'right';
  }

  private specifierSide(name: string): Side {
    return mirrors(this.parameters, name, 'barii') ? 'right' : 'left';
  }

  private renamed({ category, tree }: Child): Head | Phrase {
    const { name } = this.parent;
    if (tree.type !== 'head' || tree.node.name === name || !category.takesName(name)) return tree;
    return head(category.node('bar', name), tree.terminal, tree.anaphors);
  }

  /** A phrase and its marker are one argument, or the marker alone would be the complement. */
  private withMarkers(children: readonly Child[], chosen: Child): Child[] {
    const result: Child[] = [];
    for (const child of children) {
      const last = result.at(-1);
      if (!last || last === chosen || child === chosen || last.category.name !== 'p' || !isMarker(child))
        result.push(child);
      else {
        const { name, label } = child.category;
        const features = [implicit, marked, ...label.functions.flatMap((value) => valued('function', value))];
        const tree = phrase({ name, level: 'barii', features }, this.maximal(last), child.tree);
        result[result.length - 1] = { category: child.category, tree };
      }
    }
    return result;
  }

  /** Continues the projection of `core`. The result is a bari if all its sisters fit under one. */
  private around(core: Head | Phrase, sisters: Sisters, hasSpecifier = true): Phrase {
    const { name, level } = core.node;
    const [side, outside] = [this.complementSide(name), this.specifierSide(name)];
    const own = sisters[side];
    // Where both stand on one side, the specifier parts the bari from the barii.
    const specifier = side === outside && hasSpecifier ? this.specifierAmong(own, core.type === 'head') : -1;
    const isClosed = level === 'barii' || (level === 'bari' && hasSpecifier && this.parent.kind === 'phrase');
    const inner = side === outside && isClosed ? [] : specifier < 0 ? own : own.slice(0, specifier);
    const [nearest] = inner;
    const complement = core.type === 'head' && nearest && this.parent.roleOf(nearest.category).isComplement;
    const lowest =
      core.type === 'head'
        ? joined(this.categories.plain(name).bari, core, side, complement ? this.maximal(nearest) : empty)
        : core;
    const below = this.adjoined(lowest, side, complement ? inner.slice(1) : inner);
    const outer = side === outside ? own.slice(inner.length) : sisters[outside];
    const specified = outer.length === 0 ? below : this.specified(below, outer);
    return side === outside ? this.adjoined(specified, otherSide(side), sisters[otherSide(side)]) : specified;
  }

  /** Where complements stand on the same side: the one with a function tag, or else the furthest that may be. */
  private specifierAmong(sisters: readonly Child[], needsComplement: boolean): number {
    const rankOf = ({ category }: Child, index: number): number => {
      const { isSpecifier, isComplement } = this.parent.roleOf(category);
      const { functions } = category.label;
      if (!isSpecifier) return 0;
      if (functions.length > 0) return isComplement ? 0 : 2;
      return needsComplement && index === 0 && isComplement && category.kind !== 'word' ? 0 : 1;
    };
    const ranks = sisters.map(rankOf);
    return ranks.includes(2) ? ranks.indexOf(2) : ranks.lastIndexOf(1);
  }

  /** Gives the bracket an empty head, whose complement is the projection of `core`: a clause over its verb phrase. */
  private over(core: Head | Phrase, sisters: Sisters): Phrase {
    const { name } = this.parent;
    const side = this.specifierSide(name);
    const own = sisters[side];
    const hasObjects = core.type === 'head' && this.complementSide(core.node.name) === side;
    const specifier = hasObjects
      ? this.specifierAmong(own, false)
      : own.findIndex(({ category }) => this.parent.roleOf(category).isSpecifier);
    const split = specifier >= 0 ? specifier : own.findLastIndex(({ category }) => !category.isPunctuation) + 1;
    let inner = this.around(core, { ...sisters, [side]: own.slice(0, split) }, false);
    const nodes = this.categories.plain(core.node.name);
    if (inner.node.level === 'bari') inner = joined(nodes.implicit, inner, this.specifierSide(core.node.name), empty);
    else if (inner !== core) inner = phrase(nodes.implicit, inner.left, inner.right);
    const bari = joined(this.categories.plain(name).bari, empty, this.complementSide(name), inner);
    return split === own.length ? bari : this.specified(bari, own.slice(split));
  }

  private unary(only: Phrase): Phrase {
    const { name, level } = only.node;
    const { bari, barii } = this.categories.plain(name);
    return level === 'bari' && this.parent.kind !== 'phrase'
      ? joined(bari, only, this.complementSide(name), empty)
      : joined(barii, only, this.specifierSide(name), empty);
  }

  /** Each of these sisters takes a barii, on the side of the specifier. */
  private specified(below: Phrase, sisters: readonly Child[]): Phrase {
    const { barii } = this.categories.plain(below.node.name);
    const side = this.specifierSide(below.node.name);
    const nearest = sisters[0]?.category;
    const unspecified = !nearest || (nearest.isAdjunct && !this.parent.roleOf(nearest).isSpecifier);
    const start = below.node.level === 'bari' && unspecified ? joined(barii, below, side, empty) : below;
    return sisters.reduce(
      (host, child) => joined(barii, host, side, child.tree.type === 'head' ? child.tree : this.maximal(child)),
      start,
    );
  }

  /** A bari takes adjuncts only on the side of its complement. */
  private adjoined(below: Phrase, side: Side, sisters: readonly Child[]): Phrase {
    if (sisters.length === 0) return below;
    const { name, level } = below.node;
    const host = level === 'bari' && side !== this.complementSide(name) ? this.specified(below, []) : below;
    const node = this.categories.plain(name)[host.node.level === 'bari' ? 'bari' : 'barii'];
    return sisters.reduce((inner, child) => joined(node, inner, side, this.maximal(child)), host);
  }

  /** The child as a barii, which fits wherever a sister may stand. */
  private maximal({ category, tree }: Child): Tree {
    const { name, level } = tree.node;
    if (level === 'barii') return tree;
    const { bari, implicit: node } = this.categories.plain(name);
    const side = this.specifierSide(name);
    if (tree.type === 'head' && category.isPunctuation) return joined(node, empty, side, tree);
    return joined(
      node,
      tree.type === 'phrase' ? tree : joined(bari, tree, this.complementSide(name), empty),
      side,
      empty,
    );
  }
}
