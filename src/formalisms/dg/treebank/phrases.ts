// The local trees of bracketed sentences, without what is no part of the syntax.
import { type Leaf, leavesOfBrackets } from '../../../formats/leaves.js';
import { Categories, type Category } from '../../../formats/penn/categories.js';
import { type Constituent, onlyWord } from '../../../formats/penn/constituent.js';
import { type HeadTable, defaultHeadTable, readHeadTable } from '../../../formats/penn/heads.js';
import { NONE_TAG, splitIndices, withDashes } from '../../../formats/penn/label.js';
import { headIndex } from '../../../formats/penn/projection.js';
import type { TreebankOptions } from '../types.js';
import type { LocalTree, LocalTrees } from './local-tree.js';

interface Node {
  readonly label: string;
  readonly category: Category;
  readonly children: readonly Node[];
  readonly word?: string;
}

/** Stands for a bracket without a label that holds several. */
const UNLABELLED = 'ROOT';

function localTreesOf(root: Node): LocalTree[] {
  const nodes = [root];
  for (const { children } of nodes) for (const child of children) nodes.push(child);
  return nodes.map(({ label, category, children, word }) => ({
    label,
    children: children.map((child) => child.label),
    head: headIndex(category, children),
    word,
  }));
}

export class PhraseReader {
  private readonly table: HeadTable;
  private readonly categories: Categories;

  constructor(private readonly options: TreebankOptions) {
    this.table = options.heads ? readHeadTable(options.heads) : defaultHeadTable();
    this.categories = Categories.under(this.table);
  }

  localTrees(tree: Constituent): LocalTrees {
    let root = this.nodeOf(tree, leavesOfBrackets(tree).reverse());
    while (root?.children.length === 1 && this.isWrapper(root)) [root] = root.children;
    return root ? localTreesOf(root) : [];
  }

  private isWrapper({ label }: Node): boolean {
    return [UNLABELLED, 'NODE', ...this.table.wrappers].includes(label.toUpperCase());
  }

  /** `leaves` are those still to come, the next one last. */
  private nodeOf(bracket: Constituent, leaves: Leaf[]): Node | undefined {
    const category = this.categories.of(bracket.label);
    const { category: bare, functions } = category.label;
    const label = (bare || UNLABELLED) + (this.options.functionTags ? withDashes(functions) : '');
    if (onlyWord(bracket) !== undefined && (leaves.at(-1)?.kind !== 'empty' || bare === NONE_TAG))
      return this.wordNode(leaves.pop() as Leaf, category, label);
    const children = bracket.children.flatMap((child) => {
      if (typeof child !== 'string') return this.nodeOf(child, leaves) ?? [];
      // A word without a tag is a category of its own.
      const leaf = leaves.pop() as Leaf;
      return this.wordNode(leaf, this.categories.of(undefined), leaf.form) ?? [];
    });
    const [first] = children;
    // What is left out may leave NP over NP, which would only make every tree endlessly ambiguous.
    if (!first || (children.length === 1 && first.label === label)) return first;
    return { label, category, children };
  }

  private wordNode({ kind, form }: Leaf, category: Category, label: string): Node | undefined {
    if (kind === 'empty' && this.options.traces)
      return { label: NONE_TAG, category: this.categories.of(NONE_TAG), children: [], word: splitIndices(form)[0] };
    if (kind !== 'word' || (this.options.punctuation === false && this.isPunctuation(category, form))) return undefined;
    return { label, category, children: [], word: form };
  }

  /** Under a tag that the head table does not know, the word decides. */
  private isPunctuation({ isPunctuation, name }: Category, word: string): boolean {
    return isPunctuation || (/^\p{P}+$/u.test(word) && !this.table.words.some((each) => each.name === name));
  }
}
