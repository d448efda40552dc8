// Pictures as SVG. Styles are presentation attributes in `currentColor`, which any rule of CSS overrides.
import {
  type Bracket,
  type Layout,
  type Metrics,
  type PlacedArrow,
  type PlacedNode,
  bottomOf,
  greatest,
  rightOf,
} from './geometry.js';
import { labelOf, visible } from './label.js';
import { layOut } from './layout.js';
import type { Drawing, Picture } from './picture.js';
import { serifWidth } from './serif-width.js';

const FONTS = "'Times New Roman', 'Liberation Serif', Times, 'Noto Serif', serif";
const FONT_SIZE = 16;
const SMALL_SIZE = 12;
const LINE_HEIGHT = 24;
const BASELINE = 17;
const NOTE_HEIGHT = 15;
const SUBSCRIPT_DROP = 4;
const SUPERSCRIPT_RISE = 6;
const PADDING = 2;
const CORNER = 6;
const ARROWHEAD = 7;
const CAPTION_HEIGHT = 30;
const PICTURE_GAP = 32;
/** Round the whole drawing. A box of the layout lies this far right of and below its own coordinates. */
export const SVG_MARGIN = 8;

export const svgMetrics: Metrics = {
  measure: (node) => {
    const { text, primes, subscript, superscript, notes } = labelOf(node);
    const first = serifWidth(text + primes) * FONT_SIZE + serifWidth(superscript + subscript) * SMALL_SIZE;
    const widths = notes.map((note) => serifWidth(note) * SMALL_SIZE);
    return {
      width: Math.ceil(greatest(widths, first)) + 2 * PADDING,
      height: LINE_HEIGHT + notes.length * NOTE_HEIGHT,
    };
  },
  columnGap: 8,
  // Long branches get more height, or they would be too flat to tell apart.
  rowGap: (reach) => Math.round(Math.min(Math.max(16, reach / 6), 64)),
  portGap: 10,
  laneGap: 8,
  stem: 18,
};

const entities: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => entities[character] ?? character);
}

function nodeElement({ node, x, box }: PlacedNode): string {
  const { text, primes, subscript, superscript, notes } = labelOf(node);
  const classes = ['node', node.kind, node.marked && 'marked', node.className && visible(node.className)];
  const place = node.place === undefined ? '' : ` data-place="${node.place}"`;
  const fill = node.marked ? 'fill="#f5b700" fill-opacity="0.35"' : 'fill="none"';
  const name = node.kind === 'trace' ? `<tspan font-style="italic">${escaped(text)}</tspan>` : escaped(text);
  const raised =
    superscript &&
    `<tspan class="superscript" dy="${-SUPERSCRIPT_RISE}" font-size="${SMALL_SIZE}">${escaped(superscript)}</tspan>`;
  const indexStyle = `dy="${SUBSCRIPT_DROP + (superscript ? SUPERSCRIPT_RISE : 0)}" font-size="${SMALL_SIZE}" font-style="italic"`;
  const index = subscript && `<tspan class="index" ${indexStyle}>${escaped(subscript)}</tspan>`;
  const baseline = box.top + BASELINE;
  return [
    `<g class="${escaped(classes.filter(Boolean).join(' '))}"${place}>`,
    `<rect x="${box.left}" y="${box.top}" width="${box.width}" height="${box.height}" rx="4" ${fill}/>`,
    `<text x="${x}" y="${baseline}">${name}${primes}${raised}${index}</text>`,
    ...notes.map((note, line) => {
      const y = baseline + (line + 1) * NOTE_HEIGHT + 1;
      return `<text class="features" x="${x}" y="${y}" font-size="${SMALL_SIZE}">${escaped(note)}</text>`;
    }),
    '</g>',
  ].join('');
}

function branchElement({ node, x, box, fork, children }: PlacedNode): string {
  const isJoint = node.kind === 'blank' && !node.notes?.length;
  const top = isJoint ? box.top : bottomOf(box);
  const stem = fork > top ? `M${x} ${top}V${fork}` : '';
  const branches = children.map((child) => (child.node.hasRoof ? '' : `M${x} ${fork}L${child.x} ${child.box.top}`));
  const lines = stem + branches.join('');
  const roofs = children
    .filter((child) => child.node.hasRoof)
    .map(
      ({ box: below }) => `<path class="triangle" d="M${x} ${fork}L${below.left} ${below.top}H${rightOf(below)}Z"/>`,
    );
  return (lines && `<path class="branch" d="${lines}"/>`) + roofs.join('');
}

function bracketElement({ first, last, y }: Bracket): string {
  return `<path class="bracket" d="M${first.box.left} ${y - 5}V${y}H${rightOf(last.box)}V${y - 5}"/>`;
}

/** The head is a shape and not a marker, whose id would clash among several drawings in a page. */
function arrowElement({ arrow: { tips = 1 }, start, tip, lane: { y } }: PlacedArrow): string {
  const turn = Math.sign(tip.x - start.x) * Math.min(CORNER, Math.abs(tip.x - start.x) / 2);
  const down = `M${start.x} ${start.y}V${y - CORNER}Q${start.x} ${y} ${start.x + turn} ${y}`;
  const up = `H${tip.x - turn}Q${tip.x} ${y} ${tip.x} ${y - CORNER}V${tip.y + (tips > 0 ? ARROWHEAD : 0)}`;
  const heads = [tip, start]
    .slice(0, tips)
    .map((end) => `<path d="M${end.x} ${end.y}l3 ${ARROWHEAD}h-6z" fill="currentColor" stroke="none"/>`);
  return `<g class="arrow"><path d="${down}${up}" stroke-dasharray="4 2.5"/>${heads.join('')}</g>`;
}

function treeElements({ nodes, arrows, brackets }: Layout): string[] {
  return [
    '<g fill="none" stroke="currentColor" stroke-width="0.8">',
    ...nodes.filter(({ children }) => children.length > 0).map(branchElement),
    ...brackets.map(bracketElement),
    ...arrows.map(arrowElement),
    '</g>',
    ...nodes.map(nodeElement),
  ];
}

/** One document, with the pictures one above another. */
export function svgOf(pictures: Iterable<Picture>): Drawing {
  let width = 0;
  let y = SVG_MARGIN;
  function* body(): Generator<string> {
    for (const picture of pictures) {
      if (y > SVG_MARGIN) y += PICTURE_GAP;
      if (picture.caption !== undefined) {
        const caption = visible(picture.caption);
        const position = `x="${SVG_MARGIN}" y="${y + BASELINE}" text-anchor="start"`;
        yield `<text class="caption" ${position}>${escaped(caption)}</text>\n`;
        width = Math.max(width, Math.ceil(serifWidth(caption) * FONT_SIZE));
        y += CAPTION_HEIGHT;
      }
      const layout = layOut(picture, svgMetrics);
      yield `<g class="tree" transform="translate(${SVG_MARGIN} ${y})">\n${treeElements(layout).join('\n')}\n</g>\n`;
      width = Math.max(width, layout.width);
      y += layout.height;
    }
    yield '</svg>\n';
  }
  function head(): string {
    const [right, bottom] = [width + 2 * SVG_MARGIN, y + SVG_MARGIN];
    const size = `width="${right}" height="${bottom}" viewBox="0 0 ${right} ${bottom}"`;
    const style = `font-family="${FONTS}" font-size="${FONT_SIZE}" text-anchor="middle" fill="currentColor"`;
    return `<svg xmlns="http://www.w3.org/2000/svg" class="xbar" ${size} ${style}>\n`;
  }
  return { body: body(), head };
}
