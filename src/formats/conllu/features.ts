// How the columns and comments of CoNLL-U are kept as features. docs/dependencies.md describes each.
import { distinctFeatures } from '../../tree/equality.js';
import type { Feature, TreeNode } from '../../tree/tree.js';
import { isBracketFeature } from '../penn/features.js';
import { type Column, type Row, UNSPECIFIED, type Word, columns, rowOf } from './sentence.js';

/** XPOS is `tag`, as in trees from brackets, so that one rule serves both. FORM is the terminal. */
const ownNames: readonly unknown[] = ['id', 'lemma', 'upos', 'feats', 'head', 'deprel', 'deps', 'misc'];

export function columnOf({ features }: TreeNode, name: Column | 'tag'): string | undefined {
  const feature = features.findLast((each) => each.name === name);
  return feature && 'value' in feature ? feature.value : undefined;
}

const specified = (name: string, value: string): Feature[] => (value === UNSPECIFIED ? [] : [{ name, value }]);
const keyed = (key: readonly string[], value: string): Feature => ({ name: key.map((name) => ({ name })), value });

/** The features whose key is a list that starts with `kind`: the rest of the key, and the value. */
function keyedBy(kind: string, { features }: TreeNode): [key: string[], value: string][] {
  return features.flatMap((feature): [string[], string][] => {
    if (typeof feature.name === 'string' || feature.name[0]?.name !== kind || !('value' in feature)) return [];
    return [[feature.name.slice(1).flatMap(({ name }) => (typeof name === 'string' ? name : [])), feature.value]];
  });
}

function featsText(features: readonly Feature[]): string {
  const values = new Map<string, string[]>();
  for (const feature of features) {
    const { name } = feature;
    if (typeof name !== 'string' || ownNames.includes(name) || isBracketFeature(feature)) continue;
    values.set(name, [
      ...(values.get(name) ?? []),
      'value' in feature ? feature.value : feature.sign === '-' ? 'No' : 'Yes',
    ]);
  }
  return Array.from(values, ([name, each]) => `${name}=${each.join(',')}`).join('|') || UNSPECIFIED;
}

/** A feature for each value. FEATS that would not come back from those stays in one piece. */
function morphology(feats: string): readonly Feature[] {
  const features = feats.split('|').flatMap((pair) => {
    const [name = '', values] = pair.split('=');
    return values?.split(',').map((value) => ({ name, value })) ?? [];
  });
  return featsText(distinctFeatures(features)) === feats ? features : [{ name: 'feats', value: feats }];
}

const furtherCells = (key: readonly string[], { more }: Row): Feature[] =>
  more ? [...more].flatMap(([name, value]) => (value === UNSPECIFIED ? [] : keyed([...key, name], value))) : [];

/** Each word names the columns of CoNLL-U Plus, so that any part of a tree can be written in them. */
export function featuresOfWord(word: Word, names: readonly string[] | undefined): Feature[] {
  const { id, lemma, upos, xpos, feats, deps, misc, extras } = word;
  return [
    { name: 'id', value: id },
    ...specified('lemma', lemma),
    { name: 'upos', value: upos },
    ...specified('tag', xpos),
    ...morphology(feats),
    ...specified('deps', deps),
    ...specified('misc', misc),
    ...extras.flatMap((row) =>
      columns
        .filter((column) => column === 'form' || (column !== 'id' && row[column] !== UNSPECIFIED))
        .map((column) => keyed(['line', row.id, column], row[column]))
        .concat(furtherCells(['line', row.id], row)),
    ),
    ...furtherCells(['column'], word),
    ...(names ? [keyed(['columns'], names.join(' '))] : []),
  ];
}

/** The columns that a head's own features give. */
export function wordOf(node: TreeNode): Omit<Word, 'id' | 'form' | 'head' | 'deprel'> {
  const cells = keyedBy('line', node);
  const extraOf = (id: string | undefined): Row => {
    const more = new Map(cells.flatMap(([[line, name = ''], value]) => (line === id ? [[name, value] as const] : [])));
    return { ...rowOf((column) => (column === 'id' ? id : more.get(column))), more };
  };
  const feats = [columnOf(node, 'feats'), featsText(node.features)].filter((text) => text && text !== UNSPECIFIED);
  return {
    ...rowOf((column) => columnOf(node, column === 'xpos' ? 'tag' : column)),
    feats: feats.join('|') || UNSPECIFIED,
    more: new Map(keyedBy('column', node).map(([[name = ''], value]) => [name, value])),
    extras: [...new Set(cells.map(([[id]]) => id))].map(extraOf),
  };
}

export const columnsOf = (node: TreeNode): string[] | undefined => keyedBy('columns', node)[0]?.[1].split(' ');

export const featuresOfComments = (comments: readonly string[]): Feature[] =>
  comments.map((comment, index) => keyed(['comment', String(index + 1)], comment));

export const commentsOf = (node: TreeNode): string[] => keyedBy('comment', node).map(([, comment]) => comment);

export const isFromConllu = (node: TreeNode): boolean =>
  columnOf(node, 'upos') !== undefined && columnOf(node, 'id') !== undefined;

/** Whether a feature holds a column or a comment. Those of FEATS start with a capital. */
export function isConlluFeature({ name }: Feature, node: TreeNode): boolean {
  if (typeof name !== 'string') return columnOf(node, 'deprel') !== undefined || isFromConllu(node);
  return name === 'deprel' || (isFromConllu(node) && (ownNames.includes(name) || /^\p{Lu}/u.test(name)));
}
