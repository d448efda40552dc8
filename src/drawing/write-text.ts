// A picture in box-drawing characters.
import stringWidth from 'string-width';
import { Canvas } from './canvas.js';
import { type Layout, type Metrics, type PlacedNode, bottomOf, greatest, rightOf } from './geometry.js';
import { plainLines, visible } from './label.js';
import { layOut } from './layout.js';
import type { Picture } from './picture.js';
import { outlineLines } from './write-outline.js';

export const textMetrics: Metrics = {
  measure: (node) => {
    const lines = plainLines(node);
    return { width: greatest(lines.map((line) => stringWidth(line))), height: lines.length };
  },
  columnGap: 2,
  rowGap: () => 1,
  portGap: 2,
  laneGap: 0,
  stem: 1,
};

function drawNode(canvas: Canvas, { node, x, box, children }: PlacedNode): void {
  for (const [index, line] of plainLines(node).entries()) {
    canvas.put(x - Math.floor(stringWidth(line) / 2), box.top + index, line);
  }
  const [first, last] = [children[0], children.at(-1)];
  if (!first || !last) return;
  canvas.down(x, bottomOf(box), first.box.top);
  const y = first.box.top - 1;
  if (first === last && first.node.hasRoof) {
    const { left, width } = first.box;
    if (width > 1) canvas.put(left, y, '╱');
    for (let column = left + 1; column < left + width - 1; column++) canvas.put(column, y, '_');
    canvas.put(left + width - 1, y, width > 1 ? '╲' : '△');
  }
  if (first === last) return;
  canvas.across(first.x, last.x, y);
  canvas.put(x, y, '┴');
  for (const child of children) canvas.put(child.x, y, child.x === x ? '┼' : '┬');
  canvas.put(first.x, y, '┌');
  canvas.put(last.x, y, '┐');
}

function drawArrows(canvas: Canvas, { arrows, brackets }: Layout): void {
  for (const { first, last, y } of brackets) {
    const [left, right] = [first.box.left, rightOf(last.box) - 1];
    canvas.across(left, right, y);
    canvas.put(left, y, '└');
    canvas.put(right, y, '┘');
  }
  for (const { start, tip, lane } of arrows) canvas.across(start.x, tip.x, lane.y);
  // The upright parts come last and break the lines that they cross, so that no crossing looks like a junction.
  for (const { arrow, start, tip, lane } of arrows) {
    for (const { x, y } of [start, tip]) canvas.down(x, y, lane.y, '┆');
    canvas.put(Math.min(start.x, tip.x), lane.y, '╰');
    canvas.put(Math.max(start.x, tip.x), lane.y, '╯');
    for (const { x, y } of [tip, start].slice(0, arrow.tips ?? 1)) canvas.put(x, y, '↑');
  }
}

function treeLines(layout: Layout): string[] {
  const canvas = new Canvas();
  for (const node of layout.nodes) drawNode(canvas, node);
  drawArrows(canvas, layout);
  return canvas.lines();
}

/** Top-down if that fits in `width` columns, and otherwise an outline. */
export function textOf(picture: Picture, width = Infinity): string {
  const layout = layOut(picture, textMetrics);
  const lines = layout.width <= width ? treeLines(layout) : outlineLines(picture.root);
  return `${picture.caption === undefined ? '' : `${visible(picture.caption)}\n`}${lines.join('\n')}\n`;
}
