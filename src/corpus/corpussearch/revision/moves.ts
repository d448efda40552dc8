// The revisions that change a tree's shape. Each says whether it could be done, and none changes the order of words.
import {
  type Draft,
  type DraftNode,
  contains,
  insert,
  isWord,
  phrase,
  takeSisters,
} from '../../rewriting/edits/draft.js';

/** A tag over one word. */
const isLeaf = ({ children }: DraftNode): boolean => children.length === 1 && isWord(children[0] as DraftNode);
const isPhrase = (node: DraftNode): boolean => !isWord(node) && !isLeaf(node);

const parentOf = (draft: Draft, node: DraftNode): DraftNode | undefined => draft.positionOf(node)?.parent;
const childOver = (parent: DraftNode, node: DraftNode): DraftNode | undefined =>
  parent.children.find((child) => contains(child, node));

/** Whether the node is the top, or on its first (0) or last (-1) edge. */
function isOnEdge(top: DraftNode | undefined, node: DraftNode, edge: 0 | -1): boolean {
  return top !== undefined && (top === node || isOnEdge(top.children.at(edge), node, edge));
}

function commonAncestor(draft: Draft, one: DraftNode, other: DraftNode): DraftNode | undefined {
  let common = parentOf(draft, one);
  while (common && !childOver(common, other)) common = parentOf(draft, common);
  return common;
}

function hasSisters(draft: Draft, node: DraftNode): boolean {
  return (parentOf(draft, node)?.children.length ?? 0) > 1;
}

export function addLeaf(draft: Draft, node: DraftNode, leaf: DraftNode, side: 'before' | 'after'): boolean {
  const position = isWord(node) ? undefined : draft.positionOf(node);
  if (position) insert({ ...position, index: position.index + (side === 'after' ? 1 : 0) }, [leaf]);
  return position !== undefined;
}

export function deleteLeaf(draft: Draft, node: DraftNode): boolean {
  const leaf = isWord(node) ? parentOf(draft, node) : node;
  return leaf !== undefined && isLeaf(leaf) && hasSisters(draft, leaf) && draft.replace(leaf, []);
}

export function deleteNode(draft: Draft, node: DraftNode): boolean {
  return isPhrase(node) && node !== draft.root && draft.replace(node, node.children);
}

export function deleteSubtree(draft: Draft, node: DraftNode): boolean {
  return isPhrase(node) && hasSisters(draft, node) && draft.replace(node, []);
}

/** `last` may lie deeper than `first`, if it ends a sister of that. */
export function addInternalNode(draft: Draft, first: DraftNode, last: DraftNode, label: string): boolean {
  const parent = parentOf(draft, first);
  const sister = parent && childOver(parent, last);
  if (!sister || !isOnEdge(sister, last, -1)) return false;
  const position = takeSisters(parent, first, sister);
  insert(position, [phrase(label, position.taken)]);
  return true;
}

/** Only from one end of their mother, which must keep a child. Nodes that are not sisters move with all that holds both. */
export function moveUp(draft: Draft, first: DraftNode, last = first): boolean {
  const mother = parentOf(draft, first);
  if (mother !== parentOf(draft, last)) {
    const common = commonAncestor(draft, first, last);
    return common !== undefined && moveUp(draft, common);
  }
  const above = mother && draft.positionOf(mother);
  const isFirst = mother?.children[0] === first;
  if (!above || isFirst === (mother.children.at(-1) === last)) return false;
  insert({ ...above, index: above.index + (isFirst ? 0 : 1) }, takeSisters(mother, first, last).taken);
  return true;
}

/** The mother takes in her sisters, as far as this one. */
export function extendSpan(draft: Draft, mother: DraftNode, sister: DraftNode): boolean {
  const parent = parentOf(draft, mother);
  if (!parent || parent !== parentOf(draft, sister) || mother === sister || !isPhrase(mother)) return false;
  const position = takeSisters(parent, mother, sister);
  mother.children = position.taken.flatMap((node) => (node === mother ? mother.children : node));
  insert(position, [mother]);
  return true;
}

export function moveTo(draft: Draft, node: DraftNode, target: DraftNode): boolean {
  if (isWord(node) || !isPhrase(target) || contains(node, target) || !hasSisters(draft, node)) return false;
  const common = contains(target, node) ? target : commonAncestor(draft, node, target);
  const own = common && childOver(common, node);
  if (!own) return false;
  const index = common.children.indexOf(own);
  const [isAtStart, isAtEnd] = [isOnEdge(own, node, 0), isOnEdge(own, node, -1)];
  let to: number | undefined;
  if (common === target) to = own === node || isAtStart ? index : isAtEnd ? index + 1 : undefined;
  else if (isAtEnd && isOnEdge(common.children[index + 1], target, 0)) to = 0;
  else if (isAtStart && isOnEdge(common.children[index - 1], target, -1)) to = target.children.length;
  if (to === undefined) return false;
  draft.replace(node, []);
  insert({ parent: target, index: to }, [node]);
  return true;
}

/** The daughter must be next to her new mother, and must not leave an old one that holds neither. */
export function makeDaughter(draft: Draft, mother: DraftNode, daughter: DraftNode): boolean {
  const parent = parentOf(draft, daughter);
  return parent !== undefined && parent !== mother && contains(parent, mother) && moveTo(draft, daughter, mother);
}
