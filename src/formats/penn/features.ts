import type { Feature, TreeNode } from '../../tree/tree.js';

/**
 * The features that record how a tree was bracketed. Users store them and write rules on them, so these names
 * never change. docs/treebanks.md describes each.
 */
const bracketFeatures = [
  'cat',
  'tag',
  'function',
  'gapping',
  'note',
  'spelling',
  'trace',
  'implicit',
  'wrapper',
  'sentenceId',
  'idLabel',
  'idPosition',
] as const;

export type BracketFeature = (typeof bracketFeatures)[number];

const names: ReadonlySet<unknown> = new Set(bracketFeatures);

/** The word of a head that was written without one. */
export const NO_WORD = '∅';

/** Marks a phrase that had no bracket, or a head that had no word. It is the only one without a value. */
export const implicit: Feature = { name: 'implicit' };

/** On an implicit phrase that joins a PP with the empty phrase that gives its function. */
export const marked: Feature = { name: 'note', value: 'marked' };

export function isBracketFeature(feature: Feature): boolean {
  if (feature.name === implicit.name) return !('value' in feature) && feature.sign === undefined;
  return 'value' in feature && names.has(feature.name);
}

export function isImplicit({ features }: TreeNode): boolean {
  return features.some((feature) => feature.name === implicit.name && isBracketFeature(feature));
}

/** The feature, or none if there is no value. */
export function valued(name: BracketFeature, value: string | undefined): Feature[] {
  return value === undefined ? [] : [{ name, value }];
}

export function valuesOf({ features }: TreeNode, name: BracketFeature): string[] {
  return features.flatMap((feature) => (feature.name === name && 'value' in feature ? [feature.value] : []));
}

/** The last value, so that a feature which a rule adds overrides the one that was read. */
export function valueOf({ features }: TreeNode, name: BracketFeature): string | undefined {
  const feature = features.findLast((each) => each.name === name && 'value' in each);
  return feature && 'value' in feature ? feature.value : undefined;
}

export const isMarked = (node: TreeNode): boolean =>
  node.features.length > 2 && isImplicit(node) && valueOf(node, 'note') === 'marked';
