import { type Feature, type Tree, type TreeNode, anaphorsOf } from './tree.js';

/** Equal for equal features only. Each name goes with its length, so no text can pose as punctuation. */
export function featureKey(feature: Feature): string {
  if (!('value' in feature)) return `${feature.sign ?? '.'}${nameKey(feature.name)}`;
  const { name, value } = feature;
  return `=${typeof name === 'string' ? nameKey(name) : `[${name.map(featureKey).join('')}]`}${nameKey(value)}`;
}

function nameKey(name: string): string {
  return `${name.length}:${name}`;
}

function setKey<Item>(items: readonly Item[], key: (item: Item) => string): string {
  return items.length === 0 ? '' : items.map(key).sort().join('');
}

function nodeKey({ name, level, features }: TreeNode): string {
  return `${level}${nameKey(name)}${setKey(features, featureKey)}`;
}

/** Equal for two places that are alike but for their children. The order of features and anaphors is ignored. */
export function placeKey(tree: Tree): string {
  const anaphors = setKey(anaphorsOf(tree), nameKey);
  if (tree.type === 'empty' || tree.type === 'trace') return tree.type + anaphors;
  const word = tree.type === 'head' ? nameKey(tree.terminal.word) + setKey(tree.terminal.anaphors, nameKey) : '';
  return `${nodeKey(tree.node)}/${word}/${anaphors}`;
}

/** Quick where the two share most of their subtrees. */
export function sameTree(one: Tree, other: Tree): boolean {
  if (one === other) return true;
  if (one.type !== 'phrase' || other.type !== 'phrase') return placeKey(one) === placeKey(other);
  return sameTree(one.left, other.left) && sameTree(one.right, other.right) && placeKey(one) === placeKey(other);
}

/** Numbers trees so that two have the same number exactly when they are equal. */
export class TreeNumbers {
  private readonly byObject = new Map<Tree, number>();
  private readonly byKey = new Map<string, number>();

  of(tree: Tree): number {
    let number = this.byObject.get(tree);
    if (number === undefined) {
      const key = placeKey(tree) + (tree.type === 'phrase' ? `(${this.of(tree.left)},${this.of(tree.right)}` : '');
      number = this.byKey.get(key) ?? this.byKey.size;
      this.byKey.set(key, number);
      this.byObject.set(tree, number);
    }
    return number;
  }
}

function textHash(text: string, seed: number): number {
  let hash = seed;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash ^ (hash >>> 15);
}

function featureHash(feature: Feature): number {
  const hash = typeof feature.name === 'string' ? textHash(feature.name, 1) : 0;
  return textHash('value' in feature ? feature.value : (feature.sign ?? ''), hash);
}

/** Equal for equal trees, and seldom for others. The members of a set are added up, since their order is ignored. */
function treeHash(tree: Tree): number {
  let sum = tree.type.length;
  for (const anaphor of anaphorsOf(tree)) sum += textHash(anaphor, 2);
  if (tree.type === 'empty' || tree.type === 'trace') return sum | 0;
  for (const feature of tree.node.features) sum += featureHash(feature);
  const hash = textHash(tree.node.level, textHash(tree.node.name, sum | 0));
  if (tree.type === 'head') return textHash(tree.terminal.word, hash);
  return textHash('phrase', Math.imul(hash ^ treeHash(tree.left), 0x01000193) ^ treeHash(tree.right));
}

/** Distinct trees. It compares only those with one hash, so it suits whole trees that share no subtree many times. */
export class TreeSet {
  size = 0;
  private readonly byHash = new Map<number, Tree[]>();
  private readonly numbers = new TreeNumbers();

  /** Says whether the tree is new. */
  add(tree: Tree): boolean {
    const hash = treeHash(tree);
    const alike = this.byHash.get(hash) ?? [];
    if (alike.some((other) => this.numbers.of(other) === this.numbers.of(tree))) return false;
    alike.push(tree);
    this.byHash.set(hash, alike);
    this.size++;
    return true;
  }
}

/** A set of features: later repeats are dropped. */
export function distinctFeatures(features: readonly Feature[]): readonly Feature[] {
  return features.length < 2 ? features : [...new Map(features.map((each) => [featureKey(each), each])).values()];
}

export function sameFeature(first: Feature, second: Feature): boolean {
  if (typeof first.name === 'string' && first.name !== second.name) return false;
  if (!('value' in first)) return !('value' in second) && first.sign === second.sign;
  return (
    'value' in second &&
    first.value === second.value &&
    (first.name === second.name || featureKey(first) === featureKey(second))
  );
}
