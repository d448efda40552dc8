import { changedProjection } from '../../tree/shape.js';
import {
  type Head,
  type Phrase,
  type Trace,
  type Tree,
  type TreeNode,
  anaphorsOf,
  none,
  placesOf,
} from '../../tree/tree.js';
import { isConlluFeature, isFromConllu } from '../conllu/features.js';
import type { Constituent } from './constituent.js';
import { NO_WORD, isBracketFeature, isImplicit, isMarked, valueOf, valuesOf } from './features.js';
import { NONE_TAG, isIndex, labelText, parseLabel, takesIndices, withDashes } from './label.js';
import { unmirrored } from '../../tree/parameters.js';

type Children = (Constituent | string)[];

/** A subtree that waits to be written among the children of a bracket. */
interface Visit {
  readonly tree: Tree;
  readonly into: Children;
  readonly parent?: Phrase;
}

const suffixes = { bar: '', bari: "'", barii: 'P' };

/** `N`, `N'` or `NP`. A name that is already a label, such as `'NP-SBJ'`, stays as it is. */
function textbookCategory({ name, level }: TreeNode): string {
  if (/^[A-Z]{2,}(?:-[A-Z]+)*$/.test(name)) return name;
  return (name.toUpperCase().replace(/[-=;{}[\]]/g, '_') || 'X') + suffixes[level];
}

function categoryOf(tree: Head | Phrase): string {
  const { node } = tree;
  if (tree.type === 'head') return valueOf(node, 'tag') ?? textbookCategory(node);
  const category = valueOf(node, 'cat');
  // Projection never changes a name on the way up, so a rule has renamed this node, and its category is stale.
  if (category !== undefined) return changedProjection(tree) === undefined ? category : textbookCategory(node);
  // A rule that adjoins to an S makes another S.
  const { left, right } = unmirrored(tree);
  const hosts = node.level === 'barii' && !isIntermediate(right) ? [right, left] : none;
  const host = hosts.find((child) => child.type === 'phrase' && child.node.name === node.name);
  return (host?.type === 'phrase' && valueOf(host.node, 'cat')) || textbookCategory(node);
}

function isIntermediate(tree: Tree): boolean {
  return tree.type === 'phrase' && tree.node.level === 'bari';
}

/** The child that is a lower segment of the same barii, made by adjunction. */
function lowerSegment(parent: Phrase): Tree | undefined {
  const { left, right } = unmirrored(parent);
  if (parent.node.level !== 'barii' || isIntermediate(right)) return undefined;
  const renamed = changedProjection(parent) !== undefined;
  return [right, left].find(
    (child) =>
      child.type === 'phrase' &&
      (renamed || child.node.name === parent.node.name) &&
      valueOf(child.node, 'cat') === undefined &&
      !isImplicit(child.node),
  );
}

function anaphorsAt(place: Tree): readonly string[] {
  return place.type === 'head' ? [...place.anaphors, ...place.terminal.anaphors] : anaphorsOf(place);
}

/** Numbers the anaphors. A number stands for itself, and any other name takes the lowest that is free. */
function numbered(places: readonly Tree[]): Map<string, string> {
  const anaphors = new Set(places.flatMap(anaphorsAt));
  const taken = new Set([...anaphors, ...places.map((place) => 'node' in place && valueOf(place.node, 'gapping'))]);
  const indices = new Map<string, string>();
  let next = 1;
  for (const anaphor of anaphors) {
    while (taken.has(String(next))) next++;
    indices.set(anaphor, isIndex(anaphor) ? anaphor : String(next++));
  }
  return indices;
}

class Flattener {
  private readonly nodes: readonly TreeNode[];
  private readonly indices: ReadonlyMap<string, string>;
  private readonly antecedents = new Map<string, Phrase>();
  /** A tree that came from brackets is written flat, and any other with every level. */
  private readonly cameFromBrackets: boolean;
  /** The columns of CoNLL-U would make every label too long to read or to search for. */
  private readonly cameFromConllu: boolean;

  constructor(private readonly root: Tree) {
    const places = placesOf(root);
    this.nodes = places.filter((place) => 'node' in place).map(({ node }) => node);
    this.indices = numbered(places);
    this.cameFromConllu = this.nodes.some(isFromConllu);
    this.cameFromBrackets =
      this.cameFromConllu || this.nodes.some((node) => (valueOf(node, 'cat') ?? valueOf(node, 'tag')) !== undefined);
    for (const place of places) {
      if (place.type === 'phrase') for (const anaphor of place.anaphors) this.antecedents.set(anaphor, place);
    }
  }

  flatten(): Constituent {
    const top: Children = [];
    const waiting: Visit[] = [{ tree: this.root, into: top }];
    for (let visit = waiting.pop(); visit; visit = waiting.pop()) {
      const { tree, into, parent } = visit;
      if (tree.type === 'head') into.push(this.word(tree, parent));
      if (tree.type === 'trace') into.push(this.trace(tree, parent));
      if (tree.type !== 'phrase') continue;
      const children: Children = parent && this.hasNoBracket(tree, parent) ? into : [];
      if (children !== into) into.push({ label: this.label(tree, tree.anaphors), children });
      waiting.push(
        { tree: tree.right, into: children, parent: tree },
        { tree: tree.left, into: children, parent: tree },
      );
    }
    const [bracket] = top;
    return this.wrapped(typeof bracket === 'object' ? bracket : { label: '', children: top });
  }

  private hasNoBracket(tree: Phrase, parent: Phrase): boolean {
    const { node, anaphors } = tree;
    if (anaphors.length > 0) return false;
    if (isMarked(node)) return true;
    if (node.features.length > 0) return node.features.length === 1 && isImplicit(node);
    return this.cameFromBrackets && (node.level === 'bari' || lowerSegment(parent) === tree);
  }

  private indicesOf(anaphors: readonly string[]): string[] {
    return [...new Set(anaphors)].map((anaphor) => this.indices.get(anaphor) ?? anaphor);
  }

  private label(tree: Head | Phrase, anaphors: readonly string[]): string {
    const { node } = tree;
    const category = categoryOf(tree);
    const text = labelText({
      category,
      functions: valuesOf(node, 'function'),
      features: node.features.filter(
        (feature) => !isBracketFeature(feature) && !(this.cameFromConllu && isConlluFeature(feature, node)),
      ),
      gapping: valueOf(node, 'gapping'),
      indices: this.indicesOf(anaphors),
      note: valueOf(node, 'note'),
    });
    // An index or a feature needs a category to stand on.
    if (category === '' && text !== '') return textbookCategory(node) + text;
    const spelling = valueOf(node, 'spelling');
    return spelling !== undefined && labelText(parseLabel(spelling)) === text ? spelling : text;
  }

  private word(tree: Head, parent: Phrase | undefined): Constituent | string {
    const { word, anaphors } = tree.terminal;
    // An index after an ordinary word would change the word, so it goes on the tag.
    const onWord = anaphors.length > 0 && (takesIndices(word) || (word === 't' && categoryOf(tree) === ''));
    const written = onWord ? word + withDashes(this.indicesOf(anaphors)) : word;
    const label = this.label(tree, onWord ? tree.anaphors : anaphorsAt(tree));
    if (written === NO_WORD && isImplicit(tree.node)) return { label, children: [] };
    if (label === '' && parent) return written;
    return { label: label || textbookCategory(tree.node), children: [written] };
  }

  private trace({ anaphors }: Trace, parent: Phrase | undefined): Constituent | string {
    const indices = withDashes(this.indicesOf(anaphors));
    const kind = parent && valueOf(parent.node, 'trace');
    if (parent && kind !== undefined) {
      const tag = valueOf(parent.node, 'tag');
      return tag === undefined ? kind + indices : { label: tag, children: [kind + indices] };
    }
    const gap = { label: NONE_TAG, children: [`*T*${indices}`] };
    // In a treebank, a trace stands in a phrase of the category that moved.
    const antecedent = anaphors.map((anaphor) => this.antecedents.get(anaphor)).find((each) => each !== undefined);
    return antecedent ? { label: categoryOf(antecedent), children: [gap] } : gap;
  }

  /** The wrapper and the ID go outermost, even if a rule has built something above the node that bears them. */
  private wrapped(bracket: Constituent): Constituent {
    const bearer = this.nodes.find((node) => (valueOf(node, 'wrapper') ?? valueOf(node, 'sentenceId')) !== undefined);
    if (!bearer) return bracket;
    const wrapper = valueOf(bearer, 'wrapper');
    const isWrapper = wrapper === undefined && bearer === this.nodes[0];
    const { label, children } = isWrapper ? bracket : { label: wrapper ?? '', children: [bracket] };
    const id = valueOf(bearer, 'sentenceId');
    if (id === undefined) return { label, children };
    const position = Number(valueOf(bearer, 'idPosition') ?? Infinity) - 1;
    const idNode = { label: valueOf(bearer, 'idLabel') ?? 'ID', children: [id] };
    return { label, children: children.toSpliced(position, 0, idNode) };
  }
}

/** Any X-bar tree as labelled brackets. It undoes `project`, from the tree and its features alone. */
export function flatten(tree: Tree): Constituent {
  return new Flattener(tree).flatten();
}
