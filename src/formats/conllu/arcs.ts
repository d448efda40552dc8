// The words of a tree, and which governs which in one that came from CoNLL-U.
import { type Head, type Phrase, type Tree, type TreeNode, anaphorsOf, placesOf } from '../../tree/tree.js';
import { leavesOfTree } from '../leaves.js';
import { isImplicit, valueOf } from '../penn/features.js';
import { uposOf } from './conversion/upos.js';
import { columnOf, isFromConllu } from './features.js';
import { unmirrored } from '../../tree/parameters.js';

export interface Arc {
  readonly node: TreeNode;
  readonly form: string;
  readonly lemma: string | undefined;
  readonly tag: string;
  /** What its tag, name and place suggest, whatever its features say. */
  upos: string;
  /** None for a root. */
  governor?: Arc | undefined;
  relation?: string | undefined;
  /** The indices of its phrase. */
  anaphors: readonly string[];
  isRoot?: boolean;
  /** Whether a rule has given it a relation. */
  isRelabelled?: boolean;
}

const escapes: Readonly<Record<string, string>> = { LRB: '(', RRB: ')', LSB: '[', RSB: ']', LCB: '{', RCB: '}' };
const unescaped = (text: string): string =>
  text.replace(/-([LR][RSC]B)-|\\([/*])/g, (_, name: string, sign?: string) => sign ?? (escapes[name] as string));

/** An entry for each head from left to right: an arc that is not linked yet, or nothing if it is no word. */
export function wordsIn(tree: Tree): (Arc | undefined)[] {
  const heads = placesOf(tree).filter((place) => place.type === 'head');
  return leavesOfTree(tree).map((leaf, index) => {
    const { node } = heads[index] as Head;
    // A grammar's null subject is a head called pro.
    if (leaf.kind !== 'word' || (node.name === 'pro' && leaf.form === 'pro' && !valueOf(node, 'tag'))) return undefined;
    const [form, lemma] = isFromConllu(node)
      ? [leaf.form]
      : [unescaped(leaf.form), leaf.lemma && unescaped(leaf.lemma)];
    return { node, form, lemma, tag: valueOf(node, 'tag') ?? '', upos: uposOf(node, form), anaphors: [] };
  });
}

/** What a subtree passes up: the word that stands for it or, if it has none, the indices of its traces. */
interface Part {
  readonly arc?: Arc | undefined;
  readonly gaps: readonly string[];
}

/** The relation by which a head that a rule has made depends on its own complement, if it is a function word. */
function functionRelation(head: TreeNode, complement: TreeNode): string | undefined {
  const { name } = head;
  if (columnOf(complement, 'deprel') !== undefined) return undefined;
  if (name === 'p') return ['i', 't', 'c', 'v'].includes(complement.name) ? 'mark' : 'case';
  if (name === 'c' || valueOf(head, 'tag') === 'TO') return 'mark';
  if (!['i', 't', 'v'].includes(name)) return undefined;
  return complement.name === 'v' ? 'aux' : complement.features.length === 0 ? 'cop' : undefined;
}

const relationAt = (tree: Tree): string | undefined => ('node' in tree ? columnOf(tree.node, 'deprel') : undefined);

/** Whether the left child of a phrase, and not the right, is the one that it projects. */
export function isLeftHeaded(tree: Phrase): boolean {
  const { node, left, right } = tree;
  if (node.mirrored) return !isLeftHeaded(unmirrored(tree));
  if (!('node' in left && 'node' in right)) return true;
  if ((relationAt(left) === undefined) !== (relationAt(right) === undefined)) return relationAt(left) === undefined;
  if (node.level === 'bari') return true;
  if (right.node.level === 'bari' || left.node.level === 'bar' || left.node.name !== node.name) return false;
  const isSegment = (child: TreeNode): boolean =>
    child.name === node.name && valueOf(child, 'cat') === undefined && !isImplicit(child);
  return isSegment(left.node) || !isSegment(right.node);
}

/** For a dependent that does not say. Only the plainest relations can be told from shape alone. */
function guessedRelation(dependent: TreeNode, { node, left }: Phrase, isOnLeft: boolean): string {
  const byName: Readonly<Record<string, string>> = { punct: 'punct', conj: 'cc', d: 'det', adv: 'advmod' };
  if (Object.hasOwn(byName, dependent.name)) return byName[dependent.name] as string;
  if (dependent.name === 'a' && node.name === 'n') return 'amod';
  if (dependent.name === 'p') return node.name === 'n' ? 'nmod' : 'obl';
  if (dependent.name !== 'n') return 'dep';
  if (isOnLeft) return node.name === 'i' || node.name === 't' ? 'nsubj' : 'dep';
  return node.name === 'v' && left.type === 'head' ? 'obj' : 'dep';
}

export function dominates(arc: Arc, other: Arc | undefined): boolean {
  for (let above = other; above; above = above.governor) if (above === arc) return true;
  return false;
}

/** Gives each word its governor and relation. A moved phrase depends on the word that has its trace. */
export function linkProjected(root: Tree, leaves: readonly (Arc | undefined)[]): void {
  const waiting = [...leaves];
  const hosts = new Map<string, Arc>();

  function joined(tree: Phrase, left: Part, right: Part): Part {
    if (tree.node.mirrored) return joined(unmirrored(tree), right, left);
    const gaps = valueOf(tree.node, 'trace') === '*' ? [] : [...left.gaps, ...right.gaps];
    if (!left.arc || !right.arc) {
      const arc = left.arc ?? right.arc;
      if (arc) for (const gap of gaps) hosts.set(gap, arc);
      return { arc, gaps: arc ? [] : gaps };
    }
    const [leftNode, rightNode] = [tree.left, tree.right].map((child) => (child as Head | Phrase).node) as [
      TreeNode,
      TreeNode,
    ];
    const isUnmarkedHead = tree.node.level === 'bari' && tree.left.type === 'head' && !isFromConllu(leftNode);
    const asFunction = isUnmarkedHead ? functionRelation(leftNode, rightNode) : undefined;
    let isOnLeft = asFunction !== undefined || !isLeftHeaded(tree);
    // Where a rule has deleted a head, a mark is the last to stand in for it.
    const [own, other] = isOnLeft ? [right.arc, left.arc] : [left.arc, right.arc];
    if (own.relation === 'punct' && other.relation !== 'punct') isOnLeft = !isOnLeft;
    const [dependent, governor] = isOnLeft ? [left.arc, right.arc] : [right.arc, left.arc];
    dependent.governor = governor;
    dependent.relation ??= asFunction ?? guessedRelation(isOnLeft ? leftNode : rightNode, tree, isOnLeft);
    return { arc: governor, gaps: [] };
  }

  // From the last place back, so a phrase finds its children on top of this stack.
  const parts: Part[] = [];
  for (const tree of placesOf(root).reverse()) {
    let part: Part = { gaps: tree.type === 'trace' ? tree.anaphors : [] };
    if (tree.type === 'phrase') part = joined(tree, parts.pop() as Part, parts.pop() as Part);
    else if (tree.type === 'head') part = { arc: waiting.pop(), gaps: [] };
    if (part.arc && 'node' in tree) {
      part.arc.relation = relationAt(tree) ?? part.arc.relation;
      part.arc.isRelabelled ||= tree.node.features.filter(({ name }) => name === 'deprel').length > 1;
      part.arc.isRoot ||= columnOf(tree.node, 'head') === '0';
      part.arc.anaphors = [...part.arc.anaphors, ...anaphorsOf(tree)];
    }
    parts.push(part);
  }
  for (const arc of leaves.filter((each) => each !== undefined).reverse()) {
    const host = arc.anaphors.map((anaphor) => hosts.get(anaphor)).find(Boolean);
    if (arc.isRoot) arc.governor = undefined;
    else if (host && arc.governor && !dominates(arc, host)) arc.governor = host;
  }
}
