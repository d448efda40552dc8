import { type Feature, type Tree, anaphorsOf } from './tree.js';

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

const featuresKey = (features: readonly Feature[]): string => setKey(features, featureKey);

/** Equal for two places that are alike but for their children. The order of features and anaphors is ignored. */
export function placeKey(tree: Tree): string {
  return keyWith(tree, featuresKey);
}

function keyWith(tree: Tree, keyOfFeatures: typeof featuresKey): string {
  const anaphors = setKey(anaphorsOf(tree), nameKey);
  if (tree.type === 'empty' || tree.type === 'trace') return tree.type + anaphors;
  const word = tree.type === 'head' ? nameKey(tree.terminal.word) + setKey(tree.terminal.anaphors, nameKey) : '';
  const { name, level, features } = tree.node;
  return `${level}${nameKey(name)}${keyOfFeatures(features)}/${word}/${anaphors}`;
}

/** Numbers trees so that two have the same number exactly when they are equal. */
export class TreeNumbers {
  private readonly byObject = new Map<Tree, number>();
  private readonly byKey = new Map<string, number>();
  private readonly byFeatures = new Map<readonly Feature[], string>();

  /** Many nodes share one array of features, and a number is quicker to hash than their names. */
  private readonly shortKey = (features: readonly Feature[]): string => {
    if (features.length === 0) return '';
    let key = this.byFeatures.get(features);
    if (key === undefined) this.byFeatures.set(features, (key = `#${this.numberOf(featuresKey(features))}`));
    return key;
  };

  private numberOf(key: string): number {
    let number = this.byKey.get(key);
    if (number === undefined) this.byKey.set(key, (number = this.byKey.size));
    return number;
  }

  of(tree: Tree): number {
    let number = this.byObject.get(tree);
    if (number === undefined) {
      const children = tree.type === 'phrase' ? `(${this.of(tree.left)},${this.of(tree.right)}` : '';
      this.byObject.set(tree, (number = this.numberOf(keyWith(tree, this.shortKey) + children)));
    }
    return number;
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
