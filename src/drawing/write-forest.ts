// A picture for LaTeX's forest package. Only TeX knows the sizes of its fonts, so forest is told to follow the rules of
// our layout, and arrows are tied to its nodes. An author can then edit the tree without redrawing them.
import {
  type ArrowEnd,
  type Bracket,
  type Level,
  type Metrics,
  type PlacedArrow,
  type PlacedNode,
  bottomOf,
} from './geometry.js';
import { labelOf, visible } from './label.js';
import { latexText } from './latex.js';
import { layOut } from './layout.js';
import type { Picture, PictureNode } from './picture.js';

/** In points. Rows are far apart, so that a lane always hangs from the deepest leaf that it passes. */
const forestMetrics: Metrics = {
  measure: ({ notes = [] }) => ({ width: 1, height: 1 + notes.length }),
  columnGap: 1,
  rowGap: () => 1_000_000,
  portGap: 6,
  laneGap: 5,
  stem: 12,
};

const MOST_INDENTS = 40;
const preamble = [
  'for tree={align=center, base=top, inner sep=1.5pt, parent anchor=south, child anchor=north,',
  '  l=0pt, l sep=11pt, s sep=8pt, tier/.option=level, if n children=0{fit=band}{}},',
];
// Defined here, so that a document needs none of forest's libraries.
const roofStyle =
  'roof/.style={edge path={\\noexpand\\path[\\forestoption{edge}] (!u.parent anchor) -- (.north west) -- (.north east) -- cycle;}},';
const arrowTips = ['-', '-latex', 'latex-latex'];

function content(node: PictureNode): string {
  const { text, subscript, superscript, notes } = labelOf(node);
  const name = node.kind === 'empty' || text === '∅' ? '$\\emptyset$' : latexText(text);
  const first = [
    node.kind === 'trace' ? `\\textit{${name}}` : name,
    node.primes ? `$${"'".repeat(node.primes)}$` : '',
    superscript && `\\textsuperscript{${latexText(superscript)}}`,
    subscript && `\\textsubscript{\\textit{${latexText(subscript)}}}`,
  ];
  return [first.join(''), ...notes.map((note) => `{\\footnotesize ${latexText(note)}}`)].join('\\\\');
}

/** Names the nodes that arrows refer to, as they are asked for. */
class Anchors {
  readonly names = new Map<PlacedNode, string>();

  private nameOf(node: PlacedNode): string {
    const name = this.names.get(node) ?? `n${this.names.size + 1}`;
    this.names.set(node, name);
    return name;
  }

  /** The point at `level` that lies `aside` points right of the anchor `above`. */
  private point(above: string, { y, under }: Level, aside = 0): string {
    const [foot, drop] = [`${this.nameOf(under)}.south`, y - bottomOf(under.box)];
    const shifts = [aside && `xshift=${aside}pt`, drop && `yshift=${-drop}pt`].filter(Boolean).join(', ');
    return `(${shifts && `[${shifts}]`}${above === foot ? foot : `${above} |- ${foot}`})`;
  }

  private sidesOf({ first, last }: Bracket): [string, string] {
    return [`${this.nameOf(first)}.west`, `${this.nameOf(last)}.east`];
  }

  private inColumn({ x, leaf, middleOf }: ArrowEnd, level: Level): string {
    if (!middleOf) return this.point(`${this.nameOf(leaf)}.south`, level, x - leaf.x);
    const sides = this.sidesOf(middleOf).map((side) => this.point(side, level));
    return `($${sides.join('!.5!')}$)`;
  }

  arrow({ arrow, start, lane, tip }: PlacedArrow): string {
    const path = `${this.inColumn(start, start)} -- ${this.inColumn(start, lane)} -| ${this.inColumn(tip, tip)}`;
    return `\\draw[${arrowTips[arrow.tips ?? 1]}, densely dashed, rounded corners=3pt] ${path};`;
  }

  bracket(bracket: Bracket): string {
    const ends = { under: bracket.under, y: bracket.y - 3 };
    const [left, right] = this.sidesOf(bracket);
    return `\\draw ${this.point(left, ends)} -- ${this.point(left, bracket)} -| ${this.point(right, ends)};`;
  }
}

/** `nodes` are in preorder. A lone leaf shares its parent's line. */
function treeText(nodes: readonly PlacedNode[], names: ReadonlyMap<PlacedNode, string>): string {
  const parts: string[] = [];
  const open: PlacedNode[] = [];
  for (const placed of nodes) {
    const { node, children } = placed;
    const sharesLine = children.length === 0 && open.at(-1)?.children.length === 1;
    const name = names.get(placed);
    parts.push(sharesLine ? ' ' : `\n${'  '.repeat(1 + Math.min(open.length, MOST_INDENTS))}`);
    parts.push(`[{${content(node)}}${name ? `, name=${name}` : ''}${node.marked ? ', draw' : ''}`);
    if (node.hasRoof) parts.push(', roof');
    if (node.kind === 'blank' && children.length > 0 && !node.notes?.length) parts.push(', shape=coordinate');
    open.push(placed);
    for (let done = children.length === 0; done;) {
      const closed = open.pop();
      parts.push(']');
      done = open.at(-1)?.children.at(-1) === closed;
    }
  }
  return parts.join('');
}

export function forestOf(picture: Picture): string {
  const layout = layOut(picture, forestMetrics);
  const anchors = new Anchors();
  const paths = [
    ...layout.brackets.map((bracket) => anchors.bracket(bracket)),
    ...layout.arrows.map((arrow) => anchors.arrow(arrow)),
  ];
  return [
    ...(picture.caption === undefined ? [] : [`% ${visible(picture.caption)}`]),
    '\\begin{forest}',
    [...preamble, ...(layout.nodes.some(({ node }) => node.hasRoof) ? [roofStyle] : [])]
      .map((line) => `  ${line}`)
      .join('\n') + treeText(layout.nodes, anchors.names),
    ...paths.map((path) => `  ${path}`),
    '\\end{forest}\n',
  ].join('\n');
}
