// What the tests of CoNLL-U share: a check of the format's rules, and edits such as rules make.
import { type Tree, empty, head, phrase, placesOf } from '../../src/tree/tree.js';

/** Spaces stand for tabs, but in comments. */
export const conllu = (...lines: string[]) =>
  `${lines.map((line) => (line.startsWith('#') ? line : line.replaceAll(' ', '\t'))).join('\n')}\n\n`;

const tags = 'ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X'.split(' ');
const relations =
  /^(?:acl|advcl|advmod|amod|appos|aux|case|cc|[cx]comp|compound|conj|cop|[cn]subj|dep|det|discourse|expl|fixed|flat|i?obj|mark|nmod|nummod|obl|parataxis|punct|reparandum|root|vocative)(?::[a-z]+)?$/;
const items = (cell: string) => (cell === '_' ? [] : cell.split('|'));
const isRising = (texts: string[]) => texts.every((text, at) => at === 0 || texts[at - 1]! < text);

function reachesAll(nodes: string[][], headsOf: (row: string[]) => string[]) {
  const reached = new Set(['0']);
  for (const id of reached) for (const row of nodes) if (headsOf(row).includes(id)) reached.add(row[0]!);
  return reached.size === nodes.length + 1 && nodes.flatMap(headsOf).every((id) => reached.has(id));
}

/** The rules of https://universaldependencies.org/format.html that a sentence breaks. */
export function faultsOf(sentence: string): string[] {
  const rows = sentence.match(/^\d.*/gm)!.map((line) => line.split('\t'));
  const words = rows.filter(([id]) => /^\d+$/.test(id!));
  const nodes = rows.filter(([id]) => !id!.includes('-'));
  let [word, emptyNode, covered, text, isInOrder] = [0, 0, 0, '', true];
  for (const [id = '', form, ...rest] of rows) {
    const isJoined = items(rest[7]!).includes('SpaceAfter=No');
    const [first, last] = id.split('-').map(Number);
    if (id.includes('.')) isInOrder &&= id === `${word}.${++emptyNode}`;
    else if (last) isInOrder &&= first === word + 1 && first > covered && last > first && last <= words.length;
    else [isInOrder, emptyNode] = [isInOrder && first === ++word && !(word <= covered && isJoined), 0];
    if (last || (!id.includes('.') && word > covered)) text += form + (isJoined ? '' : ' ');
    covered = last ?? covered;
  }
  const enhancedHeads = (row: string[]) => items(row[8]!).map((dep) => dep.split(':')[0]!);
  const checks = {
    cells: rows.every((row) => row.length === 10 && row.every((cell) => /^\S+(?: \S+)*$/.test(cell))),
    order: isInOrder,
    id: sentence.match(/^# sent_id = [^\s/]+$/gm)?.length === 1,
    text: /^# text = (.*)/m.exec(sentence)?.[1] === text.trim(),
    upos: words.every((row) => tags.includes(row[3]!)),
    relations: words.every((row) => relations.test(row[7]!) && (row[6] === '0') === (row[7] === 'root')),
    features: words.every(
      (row) =>
        items(row[5]!).every((item) => /^[A-Z][A-Za-z\d]*=[A-Z\d][A-Za-z\d]*(?:,[A-Z\d][A-Za-z\d]*)*$/.test(item)) &&
        isRising(items(row[5]!.toLowerCase())),
    ),
    tree: words.filter((row) => row[6] === '0').length === 1 && reachesAll(words, (row) => [row[6]!]),
    graph:
      nodes.every((row) => row[8] === '_' && words.includes(row)) ||
      (reachesAll(nodes, enhancedHeads) && nodes.every((row) => !enhancedHeads(row).includes(row[0]!))),
  };
  return Object.keys(checks).filter((name) => !checks[name as keyof typeof checks]);
}

export function replaced(tree: Tree, old: Tree, now: Tree): Tree {
  if (tree === old) return now;
  return tree.type === 'phrase'
    ? { ...tree, left: replaced(tree.left, old, now), right: replaced(tree.right, old, now) }
    : tree;
}

const forms = ['owl', "n't", ',', '(', 'New  York', '梟', '#'];
const features = [
  { name: 'passive' },
  { name: 'wh', sign: '-' as const },
  { name: 'Number', value: 'Dual' },
  { name: 'verb_form', value: 'πτώση' },
  { name: 'upos', value: 'name' },
  { name: 'tag', value: 'N+N' },
  { name: 'deprel', value: 'Direct Object' },
  { name: 'deprel', value: 'root' },
];

/** Three numbers choose the kind of edit, its place, and its other place or value. */
export function edited(tree: Tree, [kind, first, second]: readonly [number, number, number]): Tree {
  const places = placesOf(tree).filter((place) => 'node' in place);
  const [one, other] = [places[first % places.length], places[second % places.length]];
  if (!one || !other) return tree;
  const terminal = { word: forms[second % forms.length]!, anaphors: [] };
  const word = head({ name: ['n', 'v', 'p', 'punct', 'agr'][second % 5]!, level: 'bar', features: [] }, terminal);
  const beside = (host: Tree, added: Tree) => {
    const node = { name: one.node.name, level: 'barii' as const, features: [] };
    return second % 2 ? phrase(node, added, host) : phrase(node, host, added);
  };
  const edits = [
    () => replaced(tree, one, empty),
    () => replaced(tree, one, word),
    () => replaced(tree, one, beside(one, word)),
    () => replaced(tree, one, beside(one, other)),
    () => beside(replaced(tree, one, empty), one),
    () => replaced(tree, one, one.type === 'head' ? { ...one, terminal } : one.left),
    () =>
      replaced(tree, one, { ...one, node: { ...one.node, features: [...one.node.features, features[second % 8]!] } }),
  ];
  return edits[kind % edits.length]!();
}
