// Phrases as triangles. A folded picture is a picture like any other, so every format can draw it.
import type { Metrics, Size } from './geometry.js';
import type { Picture, PictureNode } from './picture.js';

/** The words under a triangle are cut short beyond this many characters. */
const ROOF_LENGTH = 22;

/** Top-down and left to right, and not below a node that `isClosed`. */
function* nodesFrom(top: PictureNode, isClosed?: (node: PictureNode) => boolean): Generator<PictureNode> {
  const waiting = [top];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    yield node;
    if (!isClosed?.(node)) for (const child of node.children?.toReversed() ?? []) waiting.push(child);
  }
}

/** How the nodes of a picture stand to each other. */
export class Family {
  private readonly parents = new Map<PictureNode, PictureNode>();
  private readonly byPlace = new Map<number, PictureNode>();
  private readonly leafCounts = new Map<PictureNode, number>();

  constructor(readonly root: PictureNode) {
    for (const node of [...nodesFrom(root)].reverse()) {
      const { children = [], place } = node;
      for (const child of children) this.parents.set(child, node);
      // A head and its word share a place, which is the head's.
      if (place !== undefined) this.byPlace.set(place, node);
      this.leafCounts.set(node, children.reduce((sum, child) => sum + this.leafCount(child), 0) || 1);
    }
  }

  at(place: number): PictureNode | undefined {
    return this.byPlace.get(place);
  }

  parentOf(node: PictureNode): PictureNode | undefined {
    return this.parents.get(node);
  }

  /** The nearest comes first. */
  above(node: PictureNode): PictureNode[] {
    const ancestors: PictureNode[] = [];
    for (let next = this.parentOf(node); next; next = this.parentOf(next)) ancestors.push(next);
    return ancestors;
  }

  leafCount(node: PictureNode): number {
    return this.leafCounts.get(node) ?? 1;
  }

  canFold(node: PictureNode): boolean {
    return node.place !== undefined && this.leafCount(node) > 1;
  }
}

/** The first words of a phrase. Traces stand for it only if it has nothing else. */
function firstWords(phrase: PictureNode): string {
  let [words, traces] = ['', ''];
  for (const { kind, text } of nodesFrom(phrase)) {
    if (kind === 'trace' || (kind === 'word' && /^\*\S*[*\d]$|^\*$/.test(text))) traces += ` ${text}`;
    else if (kind === 'word') words += ` ${text}`;
    if (words.length > 4 * ROOF_LENGTH) break;
  }
  return (words || traces).slice(1);
}

function roofOf(phrase: PictureNode): PictureNode {
  const all = [...firstWords(phrase)];
  const start = all.slice(0, ROOF_LENGTH).join('');
  const text = all.length > ROOF_LENGTH + 2 ? `${start.replace(/(?<=.{8}) \S*$/, '')} …` : all.join('') || '∅';
  return { kind: 'word', text, hasRoof: true, className: 'folded', place: phrase.place };
}

/** An arrow that ends inside a folded phrase ends at its triangle, and one that stays inside is left out. */
export function folded(picture: Picture, places: ReadonlySet<number>): Picture {
  if (places.size === 0) return picture;
  const isFolded = ({ place, children }: PictureNode): boolean => !!children?.length && places.has(place ?? -1);
  const drawn = new Map<PictureNode, PictureNode>();
  const at = (node: PictureNode): PictureNode => drawn.get(node) as PictureNode;
  for (const node of [...nodesFrom(picture.root, isFolded)].reverse()) {
    const roof = isFolded(node) && roofOf(node);
    if (roof) for (const hidden of nodesFrom(node)) drawn.set(hidden, roof);
    drawn.set(node, { ...node, children: roof ? [roof] : (node.children?.map(at) ?? []) });
  }
  const arrows = (picture.arrows ?? [])
    .map((arrow) => ({ ...arrow, from: at(arrow.from), to: at(arrow.to) }))
    .filter(({ from, to }) => from !== to && !isRoofOf(from, to) && !isRoofOf(to, from));
  return { ...picture, root: at(picture.root), arrows };
}

const isRoofOf = (roof: PictureNode, phrase: PictureNode): boolean => !!roof.hasRoof && phrase.children?.[0] === roof;

/** An estimate of the room that nodes take, open or folded. */
class Sizes {
  private readonly wholeWidths = new Map<PictureNode, number>();
  private readonly tops = new Map<PictureNode, number>();

  constructor(
    private readonly family: Family,
    private readonly metrics: Metrics,
  ) {
    const nodes = [...nodesFrom(family.root)];
    for (const node of nodes) {
      const below = this.topOf(node) + metrics.measure(node).height + metrics.rowGap(0);
      for (const child of node.children ?? []) this.tops.set(child, below);
    }
    for (const node of nodes.reverse()) {
      const inner = (node.children ?? []).reduce((sum, child) => sum + this.wholeWidthOf(child), 0);
      this.wholeWidths.set(node, Math.max(inner, metrics.measure(node).width + metrics.columnGap));
    }
  }

  topOf(node: PictureNode): number {
    return this.tops.get(node) ?? 0;
  }

  closedWidthOf(node: PictureNode): number {
    const whole = this.wholeWidthOf(node);
    return this.family.canFold(node) ? Math.min(whole, this.metrics.measure(roofOf(node)).width) : whole;
  }

  /** How much wider the tree becomes when this node alone is opened. */
  growthOf(node: PictureNode): number {
    return (node.children ?? []).reduce((sum, child) => sum + this.closedWidthOf(child), -this.closedWidthOf(node));
  }

  private wholeWidthOf(node: PictureNode): number {
    return this.wholeWidths.get(node) ?? 0;
  }
}

/**
 * The places to fold so that a tree has about this much room, across and below the first of `shown`. All of `shown` stay in
 * view, and what is nearest to the first is opened first. Inside a folded phrase the same is done, so that it opens in stages.
 */
export function foldsAround(family: Family, shown: readonly number[], room: Size, metrics: Metrics): Set<number> {
  const sizes = new Sizes(family, metrics);
  const closed: PictureNode[] = [];
  function openFrom(focus: PictureNode, outer: readonly PictureNode[], open: ReadonlySet<PictureNode>): void {
    let width = [...open].reduce((sum, node) => sum + sizes.growthOf(node), sizes.closedWidthOf(outer.at(-1) ?? focus));
    const seen = new Set<PictureNode>();
    for (const start of [focus, ...outer]) {
      const waiting = [start];
      for (const node of waiting) {
        if (seen.size === seen.add(node).size || !family.canFold(node)) continue;
        const growth = open.has(node) ? 0 : sizes.growthOf(node);
        const isTooLow = sizes.topOf(node) - sizes.topOf(focus) > room.height && family.leafCount(node) > 2;
        if (!open.has(node) && (isTooLow || (growth > 0 && width + growth > room.width))) closed.push(node);
        else {
          width += growth;
          for (const child of node.children ?? []) waiting.push(child);
        }
      }
    }
  }
  const nodes = shown.flatMap((place) => family.at(place) ?? []);
  const [focus = family.root] = nodes;
  openFrom(
    focus,
    family.above(focus),
    new Set([focus, ...nodes.flatMap((node) => family.above(node))].filter((node) => family.canFold(node))),
  );
  for (const node of closed) openFrom(node, [], new Set([node]));
  return new Set(closed.map(({ place }) => place as number));
}
