// A typed tree as the brackets that a treebank would have: indices and features in labels, and a word a leaf.
import type { Feature } from '../../tree/tree.js';
import { bracesText } from '../penn/braces.js';
import type { Constituent } from '../penn/constituent.js';
import { indicesText, isIndex, isLetterIndex } from '../penn/label.js';
import { type Piece, type SketchNode, isTraceWord } from '../sketch.js';
import { isPhraseLabel } from './pieces.js';
import type { TypedNode, TypedTree } from './settle.js';

function featureOf(item: string): Feature {
  const [, name, value] = /^([^:=]+)[:=](.+)$/.exec(item) ?? [];
  if (name && value) return { name, value };
  const [sign] = item;
  return (sign === '+' || sign === '-') && item.length > 1 ? { name: item.slice(1), sign } : { name: item };
}

/** The leaf under a node that holds nothing else. */
function onlyLeaf(node: SketchNode): SketchNode | undefined {
  const [only] = node.children;
  return node.isWord ? node : only && node.children.length === 1 ? onlyLeaf(only) : undefined;
}

const isTrace = (node: SketchNode): boolean => onlyLeaf(node)?.pieces.every(({ text }) => isTraceWord(text)) ?? false;

class Normaliser {
  /** The indices that arrows give. */
  private readonly added = new Map<SketchNode, string[]>();
  /** The numbers of other subscripts that traces have, as in `t_wh`. */
  private readonly numbers = new Map<string, string>();
  private readonly taken = new Set<string>();

  constructor({ root, arrows }: TypedTree) {
    const nodes: SketchNode[] = [root];
    for (const node of nodes) nodes.push(...node.children);
    const pieces = nodes.flatMap((node) => node.pieces);
    for (const { text, subscript = '' } of pieces)
      for (const number of `${text} ${subscript}`.match(/\d+/g) ?? []) this.taken.add(number);
    for (const piece of pieces) {
      const { text, subscript } = piece;
      if (isTraceWord(text) && subscript && this.indicesOf(piece).length === 0)
        this.numbers.set(subscript, this.fresh());
    }
    for (const { from, to } of arrows) if (isTrace(from) || isTrace(to)) this.coindex(from, to, nodes);
  }

  private fresh(): string {
    let number = 1;
    while (this.taken.has(String(number))) number++;
    this.taken.add(String(number));
    return String(number);
  }

  private indicesOf({ subscript = '' }: Piece): string[] {
    const numbered = this.numbers.get(subscript);
    const parts = numbered ? [numbered] : subscript.split(/\s*,\s*/);
    return parts.every((part) => isIndex(part) || isLetterIndex(part)) ? parts : [];
  }

  private coindex(from: SketchNode, to: SketchNode, nodes: readonly SketchNode[]): void {
    const [one = [], other = []] = [from, to].map((end) =>
      nodes
        .filter((node) => node === end || onlyLeaf(node) === (onlyLeaf(end) ?? end))
        .flatMap((node) => [...node.pieces.flatMap((piece) => this.indicesOf(piece)), ...(this.added.get(node) ?? [])]),
    );
    if (one.some((index) => other.includes(index))) return;
    const index = other[0] ?? one[0] ?? this.fresh();
    for (const [end, has] of [
      [from, one],
      [to, other],
    ] as const) {
      const bearer = (isTrace(end) && onlyLeaf(end)) || end;
      if (!has.includes(index)) this.added.set(bearer, [...(this.added.get(bearer) ?? []), index]);
    }
  }

  bracket(node: TypedNode): Constituent {
    const [piece = { text: '' }] = node.pieces;
    const own = this.indicesOf(piece);
    const indices = [...own, ...(this.added.get(node) ?? [])];
    const children = node.children.flatMap((child): (Constituent | string)[] => {
      if (!child.isWord) return [this.bracket(child)];
      return child.pieces.map((word, place) => {
        const isLast = place === child.pieces.length - 1;
        const marks = [...this.indicesOf(word), ...((isLast && this.added.get(child)) || [])];
        const isEmpty = /^(?:t|\*(?:\w+\*)?)$/.test(word.text);
        if (marks.length === 0) return word.text;
        if (isEmpty && (node.children.length > 1 || child.pieces.length > 1 || isPhraseLabel(piece.text)))
          return word.text + indicesText(marks);
        // An index after the last word of a bracket is the bracket's. Any other word needs a label to bear it.
        if (!isLast || node.children.length > 1) return { label: `X${indicesText(marks)}`, children: [word.text] };
        indices.push(...marks);
        return word.text;
      });
    });
    const { subscript, superscript } = piece;
    const rest =
      (subscript && own.length === 0 ? `_${subscript}` : '') +
      (superscript && superscript !== '0' ? `^${superscript}` : '') +
      (node.features.length > 0 ? `-${bracesText(node.features.map(featureOf))}` : '') +
      indicesText([...new Set(indices)]);
    const category = piece.text.replace(/(?<=^\p{L}+)''$/u, 'P') || (rest && 'X');
    return { label: (category + rest).replace(/\s+/g, '_'), children };
  }
}

export function normalised(tree: TypedTree): Constituent {
  return new Normaliser(tree).bracket(tree.root);
}
