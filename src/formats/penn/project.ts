import { type Feature, type Head, type Phrase, type Tree, empty, head, phrase, trace } from '../../tree/tree.js';
import { Categories, type Category } from './categories.js';
import { type Constituent, onlyWord } from './constituent.js';
import { NO_WORD, implicit, valued } from './features.js';
import type { HeadTable } from './heads.js';
import { NONE_TAG, splitIndices } from './label.js';
import { littleLetters, showsItsHead } from './textbook.js';

/** A child of a bracket, already projected. */
interface Child {
  readonly category: Category;
  readonly tree: Head | Phrase;
}

function withFeatures<Projected extends Head | Phrase>(tree: Projected, features: readonly Feature[]): Projected {
  return { ...tree, node: { ...tree.node, features: [...tree.node.features, ...features] } };
}

export function headIndex(parent: Category, children: readonly Pick<Child, 'category'>[]): number {
  let best = 0;
  let bestRank = Infinity;
  children.forEach(({ category }, index) => {
    const { headRank, lastWins } = parent.roleOf(category);
    if (headRank < bestRank || (headRank === bestRank && lastWins)) [best, bestRank] = [index, headRank];
  });
  return best;
}

/** Builds the projection of one bracket around its head child. Its top node does not bear the label yet. */
class Projection {
  constructor(
    private readonly parent: Category,
    private readonly categories: Categories,
  ) {}

  of(children: readonly Child[]): Phrase {
    const { parent } = this;
    const index = headIndex(parent, children);
    const chosen = children[index];
    if (!chosen) return phrase(this.categories.plain(parent.name).barii, empty, empty);
    // Closing punctuation adjoins last, so that it does not come between a specifier and its bari.
    const end =
      Math.max(
        index,
        children.findLastIndex(({ category }) => !category.isPunctuation),
      ) + 1;
    const before = children.slice(0, index);
    const after = children.slice(index + 1, end);

    const core = this.renamed(chosen);
    let top = core.node.name === parent.name ? this.around(core, before, after) : this.over(core, before, after);
    // A bracket that holds only its head's bracket still needs a node of its own.
    if (top === core && end === children.length) top = this.unary(top);
    if (top.node.level === 'bari' && parent.kind === 'phrase') top = this.specified(top, []);
    return this.adjoinedRight(top, children.slice(end));
  }

  /** No word under a triangle is known to be its head. */
  unanalysed(words: readonly Child[]): Phrase {
    return this.specified(phrase(this.categories.plain(this.parent.name).bari, empty, empty), words);
  }

  private renamed({ category, tree }: Child): Head | Phrase {
    const { name } = this.parent;
    if (tree.type !== 'head' || tree.node.name === name || !category.takesName(name)) return tree;
    return head(category.node('bar', name), tree.terminal, tree.anaphors);
  }

  /** Continues the projection of `core`. The result is a bari if nothing stands before a head. */
  private around(core: Head | Phrase, before: readonly Child[], after: readonly Child[]): Phrase {
    const complement = core.type === 'head' && after[0] && this.parent.roleOf(after[0].category).isComplement;
    const lowest =
      core.type === 'head'
        ? phrase(
            this.categories.plain(core.node.name).bari,
            core,
            complement && after[0] ? this.maximal(after[0]) : empty,
          )
        : core;
    const below = this.adjoinedRight(lowest, complement ? after.slice(1) : after);
    return before.length === 0 ? below : this.specified(below, before);
  }

  /** Gives the bracket an empty head, whose complement is the projection of `core`: a clause over its verb phrase. */
  private over(core: Head | Phrase, before: readonly Child[], after: readonly Child[]): Phrase {
    const specifier = before.findLastIndex(({ category }) => this.parent.roleOf(category).isSpecifier);
    const outer = specifier >= 0 ? specifier + 1 : before.findIndex(({ category }) => !category.isPunctuation);
    const split = outer < 0 ? before.length : outer;
    let inner = this.around(core, before.slice(split), after);
    const nodes = this.categories.plain(core.node.name);
    if (inner.node.level === 'bari') inner = phrase(nodes.implicit, empty, inner);
    else if (inner !== core) inner = phrase(nodes.implicit, inner.left, inner.right);
    const bari = phrase(this.categories.plain(this.parent.name).bari, empty, inner);
    return split === 0 ? bari : this.specified(bari, before.slice(0, split));
  }

  private unary(only: Phrase): Phrase {
    const { bari, barii } = this.categories.plain(only.node.name);
    const staysLow = only.node.level === 'bari' && this.parent.kind !== 'phrase';
    return staysLow ? phrase(bari, only, empty) : phrase(barii, empty, only);
  }

  /** Nothing can stand to the left under a bari, so each child before the head takes a barii. */
  private specified(below: Phrase, before: readonly Child[]): Phrase {
    const { barii } = this.categories.plain(below.node.name);
    const nearest = before.at(-1)?.category;
    const unspecified = !nearest || (nearest.isAdjunct && !this.parent.roleOf(nearest).isSpecifier);
    const start = below.node.level === 'bari' && unspecified ? phrase(barii, empty, below) : below;
    return before.reduceRight(
      (right, child) => phrase(barii, child.tree.type === 'head' ? child.tree : this.maximal(child), right),
      start,
    );
  }

  private adjoinedRight(below: Phrase, after: readonly Child[]): Phrase {
    const { bari, barii } = this.categories.plain(below.node.name);
    const node = below.node.level === 'bari' ? bari : barii;
    return after.reduce((left, child) => phrase(node, left, this.maximal(child)), below);
  }

  /** The child as a barii, which is all that fits on the right. */
  private maximal({ category, tree }: Child): Tree {
    if (tree.node.level === 'barii') return tree;
    const { bari, implicit } = this.categories.plain(tree.node.name);
    if (tree.type === 'phrase') return phrase(implicit, empty, tree);
    return category.isPunctuation ? phrase(implicit, tree, empty) : phrase(implicit, empty, phrase(bari, tree, empty));
  }
}

function projectWord(category: Category, written: string): Head {
  // Under a tag, `t-1` is an ordinary word.
  const isPlain = written.startsWith('t-') && category.label.category !== '';
  const [word, anaphors] = isPlain ? [written, []] : splitIndices(written);
  return head(category.node('bar'), { word, anaphors }, category.label.indices);
}

/** A phrase that holds only a trace. `t` has no features, so the phrase says how the trace was written. */
function projectTrace(bracket: Constituent, category: Category, table: HeadTable): Phrase | undefined {
  const only = bracket.children.length === 1 ? bracket.children[0] : undefined;
  const tagged = typeof only === 'object' && only.label === NONE_TAG;
  const written = tagged ? onlyWord(only) : only;
  if (typeof written !== 'string') return undefined;
  const [kind, indices] = splitIndices(written);
  if (!table.traces.includes(kind)) return undefined;
  const holder = phrase(category.node('barii'), empty, trace(indices), category.label.indices);
  return withFeatures(holder, [...valued('trace', kind), ...valued('tag', tagged ? NONE_TAG : undefined)]);
}

const isWord = (child: Constituent | string): child is string => typeof child === 'string';

function projectChild(
  child: Constituent | string,
  categories: Categories,
  isLittle: (letter: string) => boolean,
): Child {
  if (typeof child === 'string') {
    const untagged = categories.of(undefined);
    return { category: untagged, tree: projectWord(untagged, child) };
  }
  const usual = categories.of(child.label);
  const category = usual.smallLetter && isLittle(usual.smallLetter) ? categories.little(child.label) : usual;
  if (child.children.length === 0 && category.kind === 'word' && /^\p{L}+(?:$|-[{\d]|_[i-m]$)/u.test(child.label))
    return { category, tree: withFeatures(projectWord(category, NO_WORD), [implicit]) };
  const word = category.kind === 'word' ? onlyWord(child) : undefined;
  if (word !== undefined) return { category, tree: projectWord(category, word) };
  const traceHolder = projectTrace(child, category, categories.table);
  if (traceHolder) return { category, tree: traceHolder };

  const children: Child[] = [];
  for (const each of child.children) children.push(projectChild(each, categories, isLittle));
  const projection = new Projection(category, categories);
  const words = category.kind !== 'word' && children.length > 1 && child.children.every(isWord) && child.children;
  const { node, left, right } =
    words && !showsItsHead(category.name, words) ? projection.unanalysed(children) : projection.of(children);
  return { category, tree: phrase(category.node(node.level), left, right, category.label.indices) };
}

function isId(child: Constituent | string): boolean {
  return typeof child !== 'string' && child.label.toUpperCase() === 'ID' && onlyWord(child) !== undefined;
}

/** Takes the ID node out of a wrapper or a root: it names the sentence, and is no word of it. */
function withoutId({ label, children }: Constituent): [wrapper: Constituent, features: Feature[]] {
  const position = children.findLastIndex(isId);
  const id = children[position];
  if (typeof id !== 'object') return [{ label, children }, []];
  const features = [
    ...valued('sentenceId', onlyWord(id)),
    ...valued('idLabel', id.label === 'ID' ? undefined : id.label),
    ...valued('idPosition', position === children.length - 1 ? undefined : String(position + 1)),
  ];
  return [{ label, children: children.toSpliced(position, 1) }, features];
}

/** The well-shaped X-bar tree of a bracketed one. Its features keep all that `flatten` needs for the way back. */
export function project(tree: Constituent, heads: HeadTable): Tree {
  const categories = Categories.under(heads);
  if (tree.label === '' && tree.children.length === 0) return empty;
  let letters: Set<string> | undefined;
  const projected = (root: Constituent, features: readonly Feature[]): Tree =>
    withFeatures(
      projectChild(root, categories, (letter) => (letters ??= littleLetters(tree)).has(letter)).tree,
      features,
    );
  const [outer, outerId] = withoutId(tree);
  const isWrapper = tree.label === '' || tree.label === 'NODE' || heads.wrappers.includes(tree.label.toUpperCase());
  const only = isWrapper && outer.children.length === 1 ? outer.children[0] : undefined;
  if (typeof only !== 'object') return projected(outer, outerId);
  const [root, id] = outerId.length > 0 ? [only, outerId] : withoutId(only);
  return projected(root, [
    ...valued('wrapper', outer.label),
    ...id.filter(({ name }) => root === only || name !== 'idPosition'),
  ]);
}
