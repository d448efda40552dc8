// Any X-bar tree as a sentence of CoNLL-U. It undoes `projectDependencies`, from the tree and its features alone.
import { type Tree, type TreeNode, placesOf } from '../../tree/tree.js';
import { valueOf } from '../penn/features.js';
import { type Arc, linkProjected, wordsIn } from './arcs.js';
import { convertPhrases } from './conversion/convert.js';
import { columnOf, columnsOf, commentsOf, isFromConllu, wordOf } from './features.js';
import { mended } from './mending/sentence.js';
import { legalText } from './mending/labels.js';
import { isAsRead } from './project.js';
import { type DependencySentence, type Word, commentValue, rowOf, withComment } from './sentence.js';

/** The historical corpora write a word that they have split as `vísu$ $na`. */
function withSplitWords(words: Word[]): Word[] {
  for (let start = 0, end = 1; start < words.length; start = end++) {
    while (/.\$$/.test(words[end - 1]?.form ?? '') && /^\$./.test(words[end]?.form ?? '')) end++;
    if (end === start + 1) continue;
    const pieces = words.slice(start, end).map((word) => ({ ...word, form: word.form.replace(/^\$|\$$/g, '') }));
    const range = {
      ...rowOf(() => undefined),
      id: `${start + 1}-${end}`,
      form: pieces.map(({ form }) => form).join(''),
    };
    words.splice(start, pieces.length, ...pieces.with(0, { ...(pieces[0] as Word), extras: [range] }));
  }
  return words;
}

/** The sentence as the tree has it, valid or not. */
function unmended(tree: Tree): [sentence: DependencySentence, arcs: Arc[]] {
  const nodes = placesOf(tree).flatMap((place): TreeNode | [] => ('node' in place ? place.node : []));
  const read = nodes.find(isFromConllu);
  const leaves = wordsIn(tree);
  const comments = nodes.map(commentsOf).find((each) => each.length > 0) ?? [];
  if (read) linkProjected(tree, leaves);
  else convertPhrases(tree, leaves);
  const arcs = leaves.filter((arc) => arc !== undefined);
  const numbers = new Map<Arc | undefined, number>(arcs.map((arc, index) => [arc, index + 1]));
  const words = arcs.map(({ node, form, lemma, upos, governor, relation }, index): Word => ({
    ...wordOf(node),
    ...(lemma !== undefined && { lemma }),
    id: String(index + 1),
    form,
    upos: columnOf(node, 'upos') ?? upos,
    head: String(numbers.get(governor) ?? 0),
    deprel: relation ?? 'root',
  }));
  const columns = nodes.map(columnsOf).find(Boolean);
  if (read || comments.length > 0) return [{ comments, words, columns }, arcs];
  // A slash in an id is kept for parallel treebanks.
  const ids = nodes.flatMap((node) => valueOf(node, 'sentenceId') ?? []).slice(0, 1);
  const named = ids.map((id) => `# sent_id = ${legalText(id, '_').replaceAll('/', '_')}`);
  return [{ comments: named, words: withSplitWords(words) }, arcs];
}

/**
 * A tree straight from a file of CoNLL-U gives what was read. Any other is made valid.
 * `before` is the tree that a rule made it from. Without it, what has changed is told from the tree alone.
 */
export function unnamedDependenciesOf(tree: Tree, before?: Tree): DependencySentence {
  const [sentence, arcs] = unmended(tree);
  if (isAsRead(tree) || sentence.words.length === 0) return sentence;
  return mended(sentence, arcs, before && unmended(before)[0]);
}

/** The same, for a sentence that is written on its own. If it is new and has no sent_id, its text gives it one. */
export function dependenciesOf(tree: Tree, before?: Tree): DependencySentence {
  const sentence = unnamedDependenciesOf(tree, before);
  const { comments, isMended } = sentence;
  if (!isMended || commentValue(comments, 'sent_id') !== undefined) return sentence;
  const codes = Array.from(commentValue(comments, 'text') ?? '', (each) => each.codePointAt(0) as number);
  const hash = codes.reduce((sum, code) => (sum * 8191 + code) % (2 ** 39 - 7), 0);
  return { ...sentence, comments: withComment(comments, 'sent_id', `s${hash.toString(36)}`) };
}
