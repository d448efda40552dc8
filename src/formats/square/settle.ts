// Decides which texts of a draft are labels, words or features, and where its arrows end.
import type { Piece, Sketch, SketchArrow, SketchNode } from '../sketch.js';
import type { Draft, DraftArrow, DraftParser } from './draft.js';
import { unshielded } from './literal.js';
import { QtreeParser } from './parse-tex.js';
import { featuresIn, isPhraseLabel, labelPiece, looksLikeLabel, wordPieces } from './pieces.js';

export interface TypedNode extends SketchNode {
  readonly pieces: Piece[];
  readonly notes: string[];
  readonly features: string[];
  hasRoof: boolean;
  readonly children: TypedNode[];
}

export interface TypedTree extends Sketch {
  readonly root: TypedNode;
}

const blank = (isWord: boolean, pieces: Piece[]): TypedNode => ({
  isWord,
  pieces,
  notes: [],
  features: [],
  hasRoof: false,
  children: [],
});
const linesOf = ({ text }: Draft): string[] =>
  text
    .split('\n')
    .map((line) => line.replace(/^ +| +$/g, ''))
    .filter(Boolean);
const shown = (line: string): string => unshielded(line.replace(/([_^])\{([^{}]*)\}/g, '$1$2'));
const holdsOnlyWords = ({ children }: Draft): boolean => children.every(({ kind }) => kind === 'word');
const firstLabel = (draft: Draft): string => labelPiece((linesOf(draft)[0] ?? '').replace(/(?<=.) *\[.*\]$/, '')).text;

function everyBracket(draft: Draft, found: Draft[] = []): Draft[] {
  found.push(draft);
  for (const child of draft.children) if (child.kind !== 'word') everyBracket(child, found);
  return found;
}

/** In `[NP [the owl]]`, `the` is no label: no word in the tree follows one. */
function bracketsItsLeaves(root: Draft): boolean {
  const brackets = everyBracket(root).filter(({ text }) => !featuresIn(text, true));
  const isLabelled = (draft: Draft): boolean => draft.kind === 'label' || looksLikeLabel(firstLabel(draft));
  return (
    /\p{Lu}/u.test(root.text) &&
    brackets.every((each) => !isLabelled(each) || each.children.every(({ kind }) => kind !== 'word')) &&
    brackets.some((each) => !isLabelled(each) && (each.children.length === 0 || /^(?:the|an?)$/i.test(each.text)))
  );
}

class Settler {
  private readonly nodes = new Map<Draft, TypedNode>();
  private readonly leaves: TypedNode[] = [];
  /** `Appl`, if the tree has `ApplP`. */
  private readonly projected = new Set<string | undefined>();
  private readonly leavesAreBracketed: boolean;

  constructor(
    private readonly root: Draft,
    private readonly parser: DraftParser,
    private readonly isTreebank: boolean,
  ) {
    this.leavesAreBracketed = bracketsItsLeaves(root);
  }

  tree(): TypedTree {
    const brackets = everyBracket(this.root);
    for (const draft of brackets) this.projected.add(/^(.+)(?:P|'+)$/.exec(firstLabel(draft))?.[1]);
    // In qtree a childless node has no brackets.
    if (this.root.kind === 'label' && this.parser instanceof QtreeParser)
      for (const child of brackets.flatMap(({ children }) => children))
        if (child.kind === 'word' && !child.hasRoof && this.isLabel(firstLabel(child))) child.kind = 'bracket';
    const root = this.category(this.root);
    return { root, arrows: this.parser.arrows.flatMap((arrow) => this.arrow(arrow)) };
  }

  private category(draft: Draft): TypedNode {
    const [first = '', ...lines] = linesOf(draft);
    const [, label = first, attached] = /^(.+?) *(\[.*\])$/.exec(first) ?? [];
    const node = blank(false, label.trim() === '' ? [] : [labelPiece(label)]);
    this.nodes.set(draft, node);
    if (attached)
      this.addFeatures(
        node,
        featuresIn(attached, true) ??
          shown(attached)
            .split(/[\s,[\]]+/)
            .filter(Boolean),
      );
    for (const line of lines) {
      const features = featuresIn(line, false);
      const isWord = draft.children.length === 0 && node.children.length === 0 && !/^[[(]/.test(shown(line));
      if (features) this.addFeatures(node, features);
      else if (isWord) this.addWords(node, { ...draft, text: line }, false);
      else (node.children[0] ?? node).notes.push(shown(line));
    }
    draft.children.forEach((child, index) => this.addChild(node, child, draft, index));
    const [only] = node.children;
    if (draft.hasRoof && only?.isWord) only.hasRoof = true;
    return node;
  }

  private isLabel(text: string): boolean {
    return looksLikeLabel(text) || this.projected.has(text);
  }

  private addFeatures(node: TypedNode, features: readonly string[]): void {
    node.features.push(...features);
    node.notes.push(`[${features.join(', ')}]`);
  }

  private addChild(node: TypedNode, child: Draft, parent: Draft, index: number): void {
    const isWord = child.kind === 'word';
    const isFlat = child.kind !== 'label' && holdsOnlyWords(child);
    const text = [child, ...child.children].map((each) => each.text).join(' ');
    const mayBeFeatures =
      isFlat &&
      node.pieces.length > 0 &&
      !(isWord && (this.isTreebank || (child.isQuoted && !shown(text).startsWith('['))));
    const features =
      mayBeFeatures && !looksLikeLabel(firstLabel(child).replace(/^EPP$/, '')) && featuresIn(text, !isWord);
    if (features) {
      this.addFeatures(node, features);
      this.nodes.set(child, node);
    } else if (isWord) this.addWords(node, child, parent.children[index - 1]?.kind === 'word');
    else if (!isFlat || !this.isLeaf(child, parent)) node.children.push(this.category(child));
    else {
      const leaf = this.addWords(node, { ...child, text }, false);
      for (const each of [child, ...child.children]) this.nodes.set(each, leaf);
    }
  }

  /** Whether a bracket that holds no other is a leaf in brackets of its own. */
  private isLeaf(draft: Draft, parent: Draft): boolean {
    const [label, above] = [firstLabel(draft), firstLabel(parent)];
    if (label === '') return false;
    if (draft.children.length > 0) return this.leavesAreBracketed && !looksLikeLabel(label);
    if (!this.isLabel(label)) return true;
    if (isPhraseLabel(label) || linesOf(draft).length > 1 || label.includes('-{')) return false;
    // `I` and `A` are words too, but not as the heads of IP and AP.
    const isHead = above.startsWith(label) && above !== label;
    if (parent.children.length > 1) return label === 'I' && /^(?:S|TP)$/.test(above) && parent.children[0] === draft;
    const isUnderTag = !isPhraseLabel(above) && !/^(?:s|S|ROOT|TOP|)$/.test(above) && !/^[a-z]/.test(label);
    return !isHead && above !== label && (label === 'I' || isUnderTag);
  }

  private addWords(parent: TypedNode, draft: Draft, continues: boolean): TypedNode {
    const lines = linesOf(draft);
    // A leaf's further lines are glosses or features. RSyntaxTree also breaks the words under a triangle.
    const count = draft.hasRoof && draft.kind === 'word' ? lines.length : 1;
    const words = lines.slice(0, count).join(' ');
    const isOneWord = draft.isQuoted && !isPhraseLabel(parent.pieces[0]?.text ?? '') && parent.pieces[0]?.text !== 'S';
    const pieces = wordPieces(isOneWord ? words.replaceAll(' ', '\uffff') : words, this.isTreebank).map((piece) => ({
      ...piece,
      text: piece.text.replaceAll('\uffff', ' '),
    }));
    const last = parent.children.at(-1);
    const leaf = continues && last?.isWord ? last : blank(true, []);
    leaf.pieces.push(...pieces);
    leaf.notes.push(...lines.slice(count).map(shown));
    leaf.hasRoof ||= draft.hasRoof === true || leaf.pieces.length > 1;
    this.nodes.set(draft, leaf);
    if (leaf !== last && pieces.length > 0) {
      parent.children.push(leaf);
      this.leaves.push(leaf);
    }
    return leaf;
  }

  private arrow({ from, to, tips, offset, isReversed }: DraftArrow): SketchArrow[] {
    const { names, passage } = this.parser;
    const [start, end] = [from, to].map((each) => {
      const draft = typeof each === 'string' ? names.get(each) : each;
      const node = typeof draft === 'number' ? this.leaves[draft - 1] : draft && this.nodes.get(draft);
      return node?.isWord && node.pieces.length === 0 ? undefined : node;
    });
    if (start && end && start !== end)
      return [isReversed ? { from: end, to: start, tips } : { from: start, to: end, tips }];
    const missing = start ? to : from;
    const hint =
      typeof missing === 'string'
        ? `No node is named ${missing}.`
        : `It must end at another leaf. They count from 1 to ${this.leaves.length}.`;
    passage.warn('this arrow leads nowhere, and is left out', hint, offset);
    return [];
  }
}

export function settled(root: Draft, parser: DraftParser, isTreebank = false): TypedTree {
  return new Settler(root, parser, isTreebank).tree();
}
