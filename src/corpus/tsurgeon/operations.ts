// Carries out a step's operations on one match.
import type { FlatTree } from '../../formats/flat/tree.js';
import { inputError } from '../../text/errors.js';
import type { Span } from '../../text/source.js';
import { counted } from '../../text/wording.js';
import type { Found } from '../query/matches.js';
import { type Draft, type DraftNode, type Position, contains, copyOf } from '../rewriting/edits/draft.js';
import { insert, isWord, nodesIn, phrase, takeSisters, word } from '../rewriting/edits/draft.js';
import { labelAsRead } from '../tregex/labels.js';
import type { Guard } from './guard.js';
import { namesIn, unknownNameHint } from './script.js';
import type { Destination, Name, NewTree, Operation, Piece, Step } from './syntax.js';

/** An operation that cannot be done on this tree. */
export interface Obstacle {
  readonly at: Span;
  readonly reason: string;
}

class Blocked extends Error {}

type Of<Kind> = Operation & { readonly kind: Kind };

const LARGEST_INDEX = 2 ** 31 - 1;

const asRead = (node: DraftNode): string => labelAsRead(node.text, isWord(node));

function highestIndex(root: DraftNode | undefined): number {
  const indices = (root ? nodesIn(root) : []).map(({ text }) => Number(/.-(\d+)$/.exec(text)?.[1] ?? 0));
  return indices.reduce((highest, index) => (index > highest && index <= LARGEST_INDEX ? index : highest), 0);
}

const coindexes = (operation: Operation): boolean =>
  operation.kind === 'coindex' || (operation.kind === 'if' && operation.then.some(coindexes));

/** One step's work on one tree. */
export class Surgery {
  /** As in Tsurgeon, these outlast the match that made them, and hide the pattern's own names. */
  private readonly made = new Map<string, DraftNode>();
  private matched: Found['bindings'] = [];
  /** The nodes whose texts the last match changed, if it did nothing else. */
  private relabelled: DraftNode[] | undefined;
  private lastIndex = 0;
  private at: Span;

  constructor(
    private readonly step: Step,
    private readonly draft: Draft,
    private readonly guard: Guard,
  ) {
    this.at = step.at;
  }

  apply({ bindings }: Found): Obstacle | undefined {
    this.matched = bindings;
    this.relabelled = [];
    try {
      for (const operations of this.step.lines) {
        if (operations.some(coindexes)) this.lastIndex = highestIndex(this.draft.root);
        this.perform(operations);
      }
      return undefined;
    } catch (error) {
      if (error instanceof Blocked) return { at: this.at, reason: error.message };
      throw error;
    }
  }

  /** The tree that the last match left. `before` is the one in which it was found. */
  result(before: FlatTree): FlatTree | undefined {
    const tree = this.relabelled ? this.draft.relabelled(before, this.relabelled) : this.draft.flat();
    if (tree) this.guard.round(tree);
    return tree;
  }

  private perform(operations: readonly Operation[]): void {
    for (const operation of operations) {
      this.at = operation.at;
      if (operation.kind !== 'relabel') this.relabelled = undefined;
      if (this.draft.root) this.one(operation);
    }
  }

  private one(operation: Operation): void {
    const { draft } = this;
    switch (operation.kind) {
      case 'if':
        if ((this.matchedNode(operation.name) !== undefined) === operation.exists) this.perform(operation.then);
        return;
      case 'delete':
        for (const name of operation.nodes) if (draft.root) this.replace(name, []);
        return;
      case 'prune':
        for (const name of operation.nodes) if (draft.root && !draft.prune(this.node(name))) throw this.misplaced(name);
        return;
      case 'coindex':
        this.lastIndex++;
        for (const name of operation.nodes) this.guard.letters((this.node(name).text += `-${this.lastIndex}`).length);
        return;
      case 'excise': {
        const { children } = this.node(operation.bottom);
        if (children.some((child) => contains(child, this.node(operation.top))))
          throw new Blocked(`${operation.top.name} is below ${operation.bottom.name}. Name the upper node first.`);
        const leavesSeveralRoots = children.length > 1 && this.node(operation.top) === draft.root;
        return this.replace(operation.top, leavesSeveralRoots ? [] : children);
      }
      case 'relabel':
        return this.relabel(operation);
      case 'replace':
        return this.replaceByCopies(operation);
      case 'insert': {
        const { what, to } = operation;
        const node = 'label' in what ? this.build(what) : copyOf(this.node(what));
        return insert(this.position(to), [node]);
      }
      case 'move':
      case 'moveprune':
        return this.move(operation);
      case 'createSubtree':
        return this.createSubtree(operation);
      default:
        return this.adjoin(operation);
    }
  }

  private matchedNode(name: string): DraftNode | undefined {
    for (const binding of this.matched)
      if (binding.name === name && 'place' in binding) return this.draft.places[binding.place];
    return undefined;
  }

  private unbound({ name, at }: Name, of: 'node' | 'text'): Error {
    const known = namesIn(this.step, of);
    if (!known.includes(name)) return inputError(`nothing is named ${name}`, unknownNameHint(name, of, known), at);
    return new Blocked(`This match has no ${name}. Put "if exists ${name}" before the operation.`);
  }

  private node(name: Name): DraftNode {
    const node = this.made.get(name.name) ?? this.matchedNode(name.name);
    if (!node) throw this.unbound(name, 'node');
    return node;
  }

  private misplaced(name: Name): Blocked {
    return new Blocked(
      this.node(name) === this.draft.root
        ? `${name.name} is the root, which has no parent or sister. Add "> __" to it in the pattern.`
        : `${name.name} is no longer in the tree. Change the order of the operations.`,
    );
  }

  private positionOf(name: Name): Position {
    const position = this.draft.positionOf(this.node(name));
    if (!position) throw this.misplaced(name);
    return position;
  }

  private position(to: Destination): Position {
    if (to.side !== 'under') {
      const { parent, index } = this.positionOf(to.node);
      return { parent, index: to.side === 'before' ? index : index + 1 };
    }
    const parent = this.node(to.node);
    const { length } = parent.children;
    if (to.number <= length + 1)
      return { parent, index: Math.max(0, to.number > 0 ? to.number - 1 : length + 1 + to.number) };
    throw new Blocked(
      `${to.node.name} has only ${counted(length, 'child', 'children')}. Write >-1 for the last place.`,
    );
  }

  private replace(name: Name, nodes: readonly DraftNode[]): void {
    if (!this.draft.replace(this.node(name), nodes)) throw this.misplaced(name);
  }

  private replaceByCopies({ node: name, by }: Of<'replace'>): void {
    const [node, { draft }] = [this.node(name), this];
    const sources = (): DraftNode[] => by.map((each) => ('label' in each ? this.build(each) : this.node(each)));
    if (node === draft.root && by.length === 1) return void draft.replace(node, sources());
    // The node goes first, so that a copy of its ancestor lacks it.
    const position = this.positionOf(name);
    draft.replace(node, []);
    insert(position, sources().map(copyOf));
  }

  /** `fill` gives what stands for the foot. */
  private build(tree: NewTree, fill?: (foot: DraftNode) => DraftNode): DraftNode {
    const { label, name, isFoot, children } = tree;
    const built = children?.map((child) => this.build(child, fill));
    const node = built || (isFoot && fill) ? phrase(label, built ?? []) : word(label);
    if (name !== undefined) this.made.set(name, node);
    return isFoot && fill ? fill(node) : node;
  }

  private around(tree: NewTree, children: readonly DraftNode[]): DraftNode {
    return this.build(tree, (foot) => Object.assign(foot, { children }));
  }

  private relabel({ node: name, regex, pieces }: Of<'relabel'>): void {
    const node = this.node(name);
    const old = asRead(node);
    this.guard.letters(old.length);
    let [text, kept] = ['', 0];
    for (const { start, end, groups } of regex?.matchesIn(old) ?? [{ start: 0, end: old.length, groups: [] }]) {
      text += old.slice(kept, start);
      for (const piece of pieces) {
        const added = typeof piece === 'number' ? (groups[piece] ?? '') : this.textOf(piece);
        this.guard.letters(added.length);
        text += added;
      }
      kept = end;
    }
    text += old.slice(kept);
    if (text !== old) node.text = text;
    this.relabelled?.push(node);
  }

  private textOf(piece: Exclude<Piece, number>): string {
    if (typeof piece === 'string') return piece;
    if (piece.of === 'node') return asRead(this.matchedNode(piece.name) ?? this.node(piece));
    for (const binding of this.matched) if (binding.name === piece.name && 'text' in binding) return binding.text;
    throw this.unbound(piece, 'text');
  }

  private move({ kind, node: name, to }: Of<'move' | 'moveprune'>): void {
    const [node, { parent }] = [this.node(name), this.positionOf(name)];
    if (contains(node, this.node(to.node)))
      throw new Blocked(`${name.name} would move into itself. Insert a copy, or narrow the pattern.`);
    this.draft.replace(node, []);
    insert(this.position(to), [node]);
    if (kind === 'moveprune' && parent.children.length === 0) this.draft.prune(parent);
  }

  private createSubtree({ tree, first, last }: Of<'createSubtree'>): void {
    const { parent } = this.positionOf(first);
    if (parent !== this.positionOf(last).parent)
      throw new Blocked(`${first.name} and ${last.name} are not sisters. Relate them with $ in the pattern.`);
    const position = takeSisters(parent, this.node(first), this.node(last));
    insert(position, [this.around(tree, position.taken)]);
  }

  private adjoin({ kind, tree, node: name }: Of<'adjoin' | 'adjoinH' | 'adjoinF'>): void {
    const node = this.node(name);
    const top = kind === 'adjoinF' ? this.build(tree, () => node) : this.around(tree, node.children);
    if (kind === 'adjoinH') node.children = top.children;
    else if (!this.draft.replace(node, [top])) throw this.misplaced(name);
  }
}
