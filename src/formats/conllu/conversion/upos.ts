// The universal part of speech of a word that has none, from its tag or else its node's name.
import type { TreeNode } from '../../../tree/tree.js';
import { valueOf } from '../../penn/features.js';
import { columnOf } from '../features.js';
import { namesOfUpos } from '../project.js';

export const wordSet = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

export const universalTags = wordSet(`${[...namesOfUpos.keys()].join(' ')} X`);

/** The tags of the Penn Treebank, the Penn historical corpora and Keyaki, where the node's name says too little. */
const byTag: readonly [RegExp, string][] = [
  [/^(?:NNPS?|NPRS?|PROPN|PN|NAME|NR)$/, 'PROPN'],
  [/^(?:PRP\$?|WP\$?|WDT|EX|W?PRO\$?|PRON|ES|MAN)$/, 'PRON'],
  [/^(?:MD\w*|AUX|AXD?|PASS|VB[02])$/, 'AUX'],
  [/^(?:TO|POS|NEG)$/, 'PART'],
  [/^RPX?$/, 'ADP'],
  [/^(?:FW|GW)$/, 'X'],
  [/^(?:CD|NUM|LS)$/, 'NUM'],
  [/^(?:DT|PDT|W?D|Q[RS]?|ONE)$/, 'DET'],
  [/^(?:SYM|\$|#)$/, 'SYM'],
];

const byName: ReadonlyMap<string, string> = new Map([
  ...[...namesOfUpos].reverse().map(([upos, name]) => [name, upos] as const),
  ...Object.entries({ i: 'AUX', t: 'AUX', q: 'DET', neg: 'PART', poss: 'PART', pro: 'PRON', cl: 'PRON' }),
]);

const pronouns = wordSet(`i me you he him she her it we us they them who whom what myself yourself himself herself
  itself ourselves yourselves themselves something anything nothing everything someone anyone everyone somebody anybody
  nobody everybody`);

export const formsOfBe = wordSet("be am is are was were been being 'm 're 's s ai");
export const auxiliaries = wordSet(`have has had having 've 'd do does did get gets got gotten getting will would can
  could shall should may might must`);

export function uposOf(node: TreeNode, form: string): string {
  const tag = (valueOf(node, 'tag') ?? '').toUpperCase().replace(/^.+\+(?=.)/, '');
  const word = form.toLowerCase();
  const named = byName.get(node.name.replace(/^little_/, ''));
  const upos = byTag.find(([pattern]) => pattern.test(tag))?.[1] ?? (universalTags.has(tag) ? tag : named);
  if (upos === 'NOUN' && node.features.some((each) => each.name === 'proper' && 'sign' in each && each.sign === '+'))
    return 'PROPN';
  if (upos === 'NOUN' && pronouns.has(word)) return 'PRON';
  // In a tree written by hand, only a name has a capital.
  if (upos === 'NOUN' && tag === '' && /^\p{Lu}/u.test(columnOf(node, 'lemma') ?? form)) return 'PROPN';
  if (upos === 'NOUN' && word === '%') return 'SYM';
  if ((upos === 'ADV' && /^n[o'’]t$/.test(word)) || (upos === 'AUX' && word === 'to')) return 'PART';
  if (tag === '' && /^\p{P}+$/u.test(form)) return 'PUNCT';
  return upos ?? (/^\p{P}+$/u.test(form) ? 'PUNCT' : 'X');
}
