// A node's features, as the lines under its label.
import stringWidth from 'string-width';
import { isConlluFeature } from '../formats/conllu/features.js';
import { isBracketFeature } from '../formats/penn/features.js';
import type { Feature, TreeNode } from '../tree/tree.js';

export const featureChoices = ['brief', 'all', 'none'] as const;
export type FeatureChoice = (typeof featureChoices)[number];

const LINE_WIDTH = 16;
const bookkeeping: readonly unknown[] = [
  'implicit',
  'wrapper',
  'spelling',
  'trace',
  'sentenceId',
  'idLabel',
  'idPosition',
];
const bracketSuffixes = { bar: '', bari: "'", barii: 'p' } as const;

/** True of a feature that only serves to write a treebank back, or repeats the label: `cat=NP` on N″. */
function saysNothing(feature: Feature, node: TreeNode): boolean {
  const { name, level } = node;
  if (isConlluFeature(feature, node)) return feature.name !== 'deprel';
  if (!isBracketFeature(feature)) return false;
  if (bookkeeping.includes(feature.name)) return true;
  if (!('value' in feature) || (feature.name !== 'cat' && feature.name !== 'tag')) return false;
  const category = name.toLowerCase().replace(/^little_/, '');
  return ['', '-none-', category, category + bracketSuffixes[level]].includes(feature.value.toLowerCase());
}

/** Without the quotes of `.is` files, which a reader of the picture does not need. */
function shown(feature: Feature): string {
  if (!('value' in feature)) return (feature.sign ?? '') + feature.name;
  const { name, value } = feature;
  return `${typeof name === 'string' ? name : `[${name.map(shown).join(', ')}]`}=${value || "''"}`;
}

export function featureLines(node: TreeNode, choice: FeatureChoice): string[] {
  if (choice === 'none') return [];
  const lines: string[] = [];
  for (const feature of node.features) {
    if (choice === 'brief' && saysNothing(feature, node)) continue;
    const [last, text] = [lines.at(-1), shown(feature)];
    if (last !== undefined && stringWidth(`${last}, ${text}`) <= LINE_WIDTH) lines[lines.length - 1] += `, ${text}`;
    else lines.push(text);
  }
  return lines.map((line) => `[${line}]`);
}
