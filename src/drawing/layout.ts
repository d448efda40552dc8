// The one layout. Nodes of one depth share a row, and each leaf keeps the column below it free: so the words read from
// left to right, and arrows have a way out of the tree.
import { type Layout, type Metrics, type Size, bottomOf, greatest, rightOf } from './geometry.js';
import type { Picture, PictureNode } from './picture.js';
import { wiringOf } from './ports.js';
import { routesOf } from './routes.js';

/** A `PlacedNode` in the making. */
interface Cell {
  readonly node: PictureNode;
  readonly depth: number;
  readonly children: Cell[];
  readonly box: { left: number; top: number; width: number; height: number };
  /** The width kept free for it, which is more than its box if many arrows end there. */
  room: number;
  x: number;
  fork: number;
}

function cellsOf(root: PictureNode, measure: (node: PictureNode) => Size): Cell[] {
  const cells: Cell[] = [];
  const waiting: { node: PictureNode; parent?: Cell }[] = [{ node: root }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, parent } = next;
    const box = { left: 0, top: 0, ...measure(node) };
    const cell = { node, depth: parent ? parent.depth + 1 : 0, children: [], box, room: box.width, x: 0, fork: 0 };
    cells.push(cell);
    parent?.children.push(cell);
    for (const child of node.children?.toReversed() ?? []) waiting.push({ node: child, parent: cell });
  }
  return cells;
}

const leftHalf = (width: number): number => Math.floor(width / 2);
const rightHalf = (width: number): number => Math.ceil(width / 2);

/** How far something extends on each side of its root. */
interface Extent {
  readonly left: number;
  readonly right: number;
}

/** Outlines are copied at each row, so a deep tree is placed in pieces of this many. A piece is one wide leaf to the one above. */
const PIECE_ROWS = 200;

/** A subtree's extent in each of its rows. The last of each side is a leaf's, and holds for all rows below. */
interface Outline {
  readonly lefts: readonly number[];
  readonly rights: readonly number[];
}

/** How far apart the roots of two neighbours must be. Each reaches the bottom, so no others can touch. */
function distance({ rights }: Outline, { lefts }: Outline): number {
  const inRow = (side: readonly number[], row: number): number => side[Math.min(row, side.length - 1)] as number;
  let most = 0;
  for (let row = 0; row < Math.max(rights.length, lefts.length); row++)
    most = Math.max(most, inRow(rights, row) + inRow(lefts, row));
  return most;
}

/** Sets the `x` of each cell below `top` to its distance from its parent, which is midway between its outer children. */
function placePiece(top: Cell, pieces: ReadonlyMap<Cell, Extent>, gap: number): Extent {
  const extentOf = (cell: Cell): Extent =>
    pieces.get(cell) ?? { left: leftHalf(cell.room), right: rightHalf(cell.room) };
  const childrenOf = (cell: Cell): Cell[] => (pieces.has(cell) ? [] : cell.children);
  function outlineOf(cell: Cell): Outline {
    const { left, right } = extentOf(cell);
    let [first, last, span]: [Outline | undefined, Outline | undefined, number] = [undefined, undefined, 0];
    for (const child of childrenOf(cell)) {
      const outline = outlineOf(child);
      child.x = span += last ? distance(last, outline) + gap : 0;
      [first, last] = [first ?? outline, outline];
    }
    for (const child of childrenOf(cell)) child.x -= span / 2;
    const widened = (side: readonly number[] = []): number[] => side.map((each) => each + span / 2);
    return { lefts: [left, ...widened(first?.lefts)], rights: [right, ...widened(last?.rights)] };
  }
  let [left, right] = [0, 0];
  function round(cell: Cell, x: number, parentX: number): void {
    cell.x = Math.round(x) - Math.round(parentX);
    left = Math.max(left, extentOf(cell).left - Math.round(x));
    right = Math.max(right, extentOf(cell).right + Math.round(x));
    for (const child of childrenOf(cell)) round(child, x + child.x, x);
  }
  outlineOf(top);
  round(top, 0, 0);
  return { left, right };
}

function placeAcross(cells: readonly Cell[], gap: number): void {
  const pieces = new Map<Cell, Extent>();
  for (const cell of cells.toReversed()) {
    if (cell.depth % PIECE_ROWS === 0) pieces.set(cell, placePiece(cell, pieces, gap));
  }
  for (const cell of cells) {
    if (cell.depth === 0) cell.x = pieces.get(cell)?.left ?? 0;
    cell.box.left = cell.x - leftHalf(cell.box.width);
    for (const child of cell.children) child.x += cell.x;
  }
}

/** Whether the outermost branch on one side, drawn straight from the label, would cut a neighbour in the row. */
function cutsNeighbour(row: readonly Cell[], index: number, side: -1 | 1, childTop: number): boolean {
  const { x, box, children } = row[index] as Cell;
  const reach = side * ((children.at(side < 0 ? 0 : -1)?.x ?? x) - x);
  for (let at = index + side, other = row[at]; other; other = row[(at += side)]) {
    const distance = side < 0 ? x - rightOf(other.box) : other.box.left - x;
    if (distance >= reach) break;
    if (bottomOf(box) + ((childTop - bottomOf(box)) * distance) / reach < bottomOf(other.box)) return true;
  }
  return false;
}

function placeDown(rows: readonly (readonly Cell[])[], { rowGap }: Metrics): void {
  let top = 0;
  for (const row of rows) {
    for (const { box } of row) box.top = top;
    const bottom = greatest(row.map(({ box }) => bottomOf(box)));
    top = bottom + rowGap(greatest(row.map(({ x, children }) => x - (children[0]?.x ?? x))));
    for (const [index, cell] of row.entries()) {
      const cuts = cutsNeighbour(row, index, -1, top) || cutsNeighbour(row, index, 1, top);
      cell.fork = cuts ? bottom : bottomOf(cell.box);
    }
  }
}

export function layOut({ root, arrows = [] }: Picture, metrics: Metrics): Layout {
  const nodes = cellsOf(root, metrics.measure);
  const leaves = nodes.filter(({ children }) => children.length === 0);
  const wiring = wiringOf(
    arrows,
    leaves.map(({ node }) => node),
  );
  for (const leaf of leaves) {
    leaf.room = Math.max(leaf.room, (wiring.ports.get(leaf.node)?.length ?? 0) * metrics.portGap);
  }
  const rows: Cell[][] = [];
  for (const cell of nodes) (rows[cell.depth] ??= []).push(cell);
  placeAcross(nodes, metrics.columnGap);
  placeDown(rows, metrics);
  const routes = routesOf(leaves, wiring, metrics);
  return {
    width: greatest(nodes.map(({ x, room }) => x + rightHalf(room))),
    height: greatest([...nodes.map(({ box }) => bottomOf(box)), ...routes.arrows.map(({ lane }) => lane.y + 1)]),
    nodes,
    ...routes,
  };
}
