// An X-bar tree as flat phrases over its words. Universal Dependencies knows no bar levels, and no empty heads.
import { type Phrase, type Tree, type TreeNode, anaphorsOf, wordsOf } from '../../../tree/tree.js';
import { isImplicit, valueOf, valuesOf } from '../../penn/features.js';
import { type Arc, isLeftHeaded } from '../arcs.js';

/** A word, or a phrase whose words are linked already. */
export interface Part {
  readonly name: string;
  /** Its tag or category, in capitals. Empty in a tree that was not read from brackets. */
  readonly label: string;
  readonly functions: readonly string[];
  readonly isWord: boolean;
  /** The word that stands for it. */
  readonly arc: Arc;
  /** Whether it heads its phrase in the X-bar tree. */
  readonly projects: boolean;
  /** Whether it is a clause with a subject, or has the word for one. */
  readonly hasSubject?: boolean;
  /** Whether it is the complement of a final head. */
  readonly isEarlyComplement?: boolean;
  readonly children: readonly Part[];
}

export type Bracket = Pick<Part, 'name' | 'label' | 'functions' | 'children'>;

export const isClause = ({ name, isWord }: Part): boolean => !isWord && ['i', 't', 'c', 'v'].includes(name);
export const isPunctuation = ({ arc }: Part): boolean => arc.upos === 'PUNCT';
export const isNominal = ({ arc }: Part): boolean => ['NOUN', 'PROPN', 'PRON', 'NUM', 'SYM', 'X'].includes(arc.upos);
export const has = ({ functions }: Pick<Part, 'functions'>, ...wanted: string[]): boolean =>
  functions.some((each) => wanted.includes(each));
export const textOf = ({ arc }: Part): string => arc.form.toLowerCase().replace('’', "'");

export function attach(dependent: Part, governor: Part, relation: string): void {
  dependent.arc.governor = governor.arc;
  dependent.arc.relation = relation;
}

const labelsOf = (node: TreeNode): Omit<Bracket, 'children'> => ({
  name: node.name.replace(/^little_/, ''),
  label: (valueOf(node, node.level === 'bar' ? 'tag' : 'cat') ?? '').toUpperCase(),
  functions: valuesOf(node, 'function').map((each) => each.toUpperCase()),
});

/** Keyaki writes the function of a phrase with a postposition on an empty phrase after it: `(NP-OB1 *を*)`. */
const givesFunctionTo = ({ label, children }: Part, empty: Phrase): boolean =>
  label === 'PP' &&
  children.length > 1 &&
  children.at(-1)?.label === 'P' &&
  empty.node.name === 'n' &&
  !/[a-z]/i.test(wordsOf(empty).join('') + (valueOf(empty.node, 'trace') ?? ''));

/** Where a phrase was before it moved. */
export interface Gap {
  readonly anaphors: readonly string[];
  readonly functions: readonly string[];
  readonly host: Arc;
}

interface Contents {
  readonly parts: Part[];
  readonly traces: Omit<Gap, 'host'>[];
}

/** `link` joins the children of each phrase, from the bottom up. `arcs` has an entry for each head, if it is a word. */
export function linkPhrases(root: Tree, arcs: readonly (Arc | undefined)[], link: (bracket: Bracket) => Part): Gap[] {
  const gaps: Gap[] = [];
  let next = 0;

  function visitChildren(tree: Phrase, projects: boolean, into: Contents): void {
    const isLeft = tree.left.type !== 'empty' && (tree.right.type === 'empty' || isLeftHeaded(tree));
    const isHeadless = tree.node.level === 'bari' && tree[tree.node.mirrored ? 'right' : 'left'].type === 'empty';
    visit(tree.left, tree, projects && isLeft, isLeft && !isHeadless, into);
    visit(tree.right, tree, projects && !isLeft, !isLeft && !isHeadless, into);
  }

  function visit(tree: Tree, parent: Phrase | undefined, projects: boolean, continues: boolean, into: Contents): void {
    if (tree.type === 'empty') return;
    if (tree.type === 'trace') {
      // The object of a passive is its subject, and no more than that.
      if (parent && valueOf(parent.node, 'trace') !== '*')
        into.traces.push({ anaphors: tree.anaphors, functions: labelsOf(parent.node).functions });
      return;
    }
    if (tree.type === 'head') {
      const arc = arcs[next++];
      if (arc) into.parts.push({ ...labelsOf(tree.node), isWord: true, arc, projects, children: [] });
      return;
    }
    if (valueOf(tree.node, 'cat') === undefined && (continues || isImplicit(tree.node)))
      return visitChildren(tree, projects, into);
    const own: Contents = { parts: [], traces: [] };
    visitChildren(tree, true, own);
    if (own.parts.length === 0) {
      into.traces.push(...own.traces);
      const before = into.parts.at(-1);
      if (before && givesFunctionTo(before, tree))
        into.parts.splice(-1, 1, { ...before, functions: labelsOf(tree.node).functions });
      return;
    }
    const linked = link({ ...labelsOf(tree.node), children: own.parts });
    linked.arc.anaphors = [...linked.arc.anaphors, ...anaphorsOf(tree)];
    gaps.push(...own.traces.map((trace) => ({ ...trace, host: linked.arc })));
    const isEarlyComplement = !!parent?.node.mirrored && parent.node.level === 'bari' && parent.right.type === 'head';
    into.parts.push({ ...linked, projects, isEarlyComplement });
  }

  const top: Contents = { parts: [], traces: [] };
  visit(root, undefined, true, false, top);
  if (top.parts.length > 1) link({ name: 'x', label: '', functions: [], children: top.parts });
  return gaps;
}
