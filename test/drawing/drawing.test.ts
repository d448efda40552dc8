import fc from 'fast-check';
import { chromium } from 'playwright-core';
import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';
import { drawFormats, drawPictures, drawTree } from '../../src/drawing/draw.js';
import { type Box, type Layout, bottomOf, rightOf } from '../../src/drawing/geometry.js';
import { layOut } from '../../src/drawing/layout.js';
import type { Picture, PictureNode } from '../../src/drawing/picture.js';
import { pictureOf } from '../../src/drawing/tree-picture.js';
import { svgMetrics } from '../../src/drawing/write-svg.js';
import { textMetrics, textOf } from '../../src/drawing/write-text.js';
import { readSentences } from '../../src/formats/read.js';
import { defaultLimits } from '../../src/text/limits.js';
import { linesOf } from '../../src/text/source.js';
import { type Tree, type TreeNode, empty, head, phrase, trace, wordsOf } from '../../src/tree/tree.js';
import { executablePath } from '../support/browser.js';
import { folder, xbar } from '../support/command.js';

function read(text: string): Tree {
  const [first] = readSentences(linesOf({ name: 'test', text }), { limits: defaultLimits, warn: () => {} });
  return first!.readings[0]!;
}

const node = (name: string, level: TreeNode['level']): TreeNode => ({ name, level, features: [] });
const word = (text: string, ...anaphors: string[]) => head(node('n', 'bar'), { word: text, anaphors });
const over = (left: Tree, right: Tree, ...anaphors: string[]) => phrase(node('x', 'barii'), left, right, anaphors);

/** Right-branching, with the first word coindexed with a trace at the bottom. */
function spine(levels: number): Tree {
  let tree: Tree = trace(['k']);
  for (let level = levels - 1; level > 0; level--) tree = over(level === 1 ? word('w1', 'k') : word(`w${level}`), tree);
  return tree;
}

const sic = read("(node t bar:features [+past,-wh], terminal '[sic]').");
const indexed = read('(node c barii, (node n bar, terminal who:anaphor k), t:anaphor k):anaphor m.');
const japanese = read('(S (NP (N 図書館員)) (VP (V 笑った)))');
const sisters = ['(VP (NP old maps) burn)', '(X a (X a (X a b) b) b)'].map(read);
const markup = word('<script>&"\\input{x}$%_#~^--\x1b[2J\uffff');

type Point = readonly [number, number];

/** Whether a line passes through the inside of a box. */
function cuts([x1, y1]: Point, [x2, y2]: Point, box: Box): boolean {
  const inside = (from: number, to: number, low: number, high: number): number[] => {
    if (from === to) return from > low && from < high ? [0, 1] : [1, 0];
    return [(low - from) / (to - from), (high - from) / (to - from)].sort((one, other) => one - other);
  };
  const [across, down] = [inside(x1, x2, box.left, rightOf(box)), inside(y1, y2, box.top, bottomOf(box))];
  return Math.max(0, across[0]!, down[0]!) < Math.min(1, across[1]!, down[1]!) - 1e-9;
}

function overlap(one: Box, other: Box): boolean {
  return (
    one.left < rightOf(other) && other.left < rightOf(one) && one.top < bottomOf(other) && other.top < bottomOf(one)
  );
}

function faultsOf({ nodes, arrows, brackets, width, height }: Layout): string[] {
  const faults: string[] = [];
  const paths: Point[][] = [
    ...nodes.flatMap(({ x, fork, children }) =>
      children.map((child): Point[] => [
        [x, fork],
        [child.x, child.box.top],
      ]),
    ),
    ...arrows.map(({ start, lane, tip }): Point[] => [
      [start.x, start.y],
      [start.x, lane.y],
      [tip.x, lane.y],
      [tip.x, tip.y],
    ]),
    ...brackets.map(({ first, last, y }): Point[] => [
      [first.box.left, y],
      [rightOf(last.box), y],
    ]),
  ];
  const corners = nodes.flatMap(({ box }): Point[] => [
    [box.left, box.top],
    [rightOf(box), bottomOf(box)],
  ]);
  if ([...paths.flat(), ...corners].some(([x, y]) => x < 0 || y < 0 || x > width || y > height)) faults.push('outside');
  for (const [index, { node, box }] of nodes.entries()) {
    if (nodes.slice(0, index).some((other) => overlap(box, other.box))) faults.push(`${node.text} is overlapped`);
    const crossed = paths.some((path) => path.slice(1).some((point, step) => cuts(path[step]!, point, box)));
    if (crossed) faults.push(`${node.text} is crossed`);
  }
  const leaves = nodes.filter(({ children }) => children.length === 0);
  if (leaves.slice(1).some(({ box }, index) => box.left <= rightOf(leaves[index]!.box))) faults.push('out of order');
  return faults;
}

/** The terminal column of the middle of each occurrence of `pattern`, from left to right. */
function found(drawing: string, pattern: RegExp): { text: string; middle: number }[] {
  const matches = drawing.split('\n').flatMap((line) =>
    [...line.matchAll(pattern)].map(({ 0: text, index }) => ({
      text,
      middle: stringWidth(line.slice(0, index)) + Math.floor(stringWidth(text) / 2),
    })),
  );
  return matches.sort((one, other) => one.middle - other.middle);
}

describe('trees that trip other tools', () => {
  test.each(drawFormats)('square brackets in features and words are shown in %s', (format) => {
    expect(drawTree(sic, { format })).toMatch(/\[\+past, -wh\][^]*\[sic\]/);
  });

  test('forest does not take them for nodes', () => {
    expect(drawTree(sic, { format: 'forest' })).toContain('[{T\\\\{\\footnotesize [+past, -wh]}} [{[sic]}]]');
  });

  test.each([
    ['text', /⟨(.)⟩/g],
    ['svg', /<tspan class="index"[^>]*>(.)</g],
    ['forest', /\\textsubscript\{\\textit\{(.)\}\}/g],
  ] as const)('a phrase, a word and a trace show an index alike in %s', (format, index) => {
    expect([...drawTree(indexed, { format }).matchAll(index)].map((match) => match[1])).toEqual(['m', 'k', 'k']);
  });

  test('wide words stand under their own labels', () => {
    const drawing = drawTree(japanese);
    const [noun, verb] = found(drawing, /[NV](?![′″])/g);
    expect(found(drawing, /図書館員|笑った/g)).toEqual([
      { text: '図書館員', middle: noun!.middle },
      { text: '笑った', middle: verb!.middle },
    ]);
  });

  test.each(sisters)('words that are sisters of phrases appear once each, in order', (tree) => {
    const drawing = drawTree(tree, { features: 'none' });
    expect(found(drawing, /\b[a-z]+/g).map(({ text }) => text)).toEqual(wordsOf(tree));
    expect(faultsOf(layOut(pictureOf(tree), svgMetrics))).toEqual([]);
  });

  test('a long arrow stays inside the picture', () => {
    const layout = layOut(pictureOf(spine(12)), svgMetrics);
    expect(layout.arrows.map(({ tip }) => tip.leaf.node.text)).toEqual(['w1']);
    expect(faultsOf(layout)).toEqual([]);
  });

  test.each(drawFormats)('the deepest tree allowed is drawn in %s', (format) => {
    expect(drawTree(spine(defaultLimits.treeDepth), { format }).match(/w\d+(?![.\d])/g)).toHaveLength(
      defaultLimits.treeDepth - 1,
    );
  });
});

describe('layout', () => {
  const texts = fc.constantFrom('a', 'owl', 'WWWWWWWWWWWW', '図書館員', 'Γιάννης', 'q\u0323\u0307', '\u0301', '', '🦉');
  const indices = fc.subarray(['i', 'j', 'k'], { maxLength: 2 });
  const features = fc.array(fc.record({ name: texts }), { maxLength: 4 });
  const label = fc.record({ name: fc.constant('x'), level: fc.constant('barii' as const), features });
  const trees = (depth: number): fc.Arbitrary<Tree> => {
    const heads = fc.tuple(label, fc.record({ word: texts, anaphors: indices })).map((parts) => head(...parts));
    const leaves = fc.oneof(fc.constant(empty), indices.map(trace), heads);
    if (depth === 0) return leaves;
    const below = trees(depth - 1);
    const phrases = fc.tuple(label, below, below, indices).map((parts) => phrase(...parts));
    return fc.oneof(leaves, { arbitrary: phrases, weight: 3 });
  };

  test('nothing overlaps, is crossed or lies outside, and the words keep their order', () => {
    const property = fc.property(trees(5), fc.boolean(), (tree, hideEmpty) => {
      const picture = pictureOf(tree, { hideEmpty });
      const layout = layOut(picture, svgMetrics);
      expect(faultsOf(layout)).toEqual([]);
      expect(layout.nodes.flatMap(({ node }) => (node.kind === 'word' ? [node.text] : []))).toEqual(wordsOf(tree));

      const { width, arrows } = layOut(picture, textMetrics);
      const drawing = textOf(picture);
      expect(Math.max(...drawing.split('\n').map((line) => stringWidth(line)))).toBeLessThanOrEqual(width);
      expect(drawing.split('↑').length - 1).toBe(arrows.length);
      const plainWords = wordsOf(tree).filter((text) => text === 'Γιάννης' || text === 'owl');
      const withoutFeatures = drawTree(tree, { hideEmpty, features: 'none' });
      expect(found(withoutFeatures, /Γιάννης|owl/g).map(({ text }) => text)).toEqual(plainWords);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test('the pieces of a deep tree fit together', () => {
    expect(faultsOf(layOut(pictureOf(over(spine(450), spine(210))), svgMetrics))).toEqual([]);
  });

  test('a node may have any number of children', () => {
    const children = ['old', 'sea', 'map'].map((text): PictureNode => ({ kind: 'word', text }));
    expect(textOf({ root: { kind: 'category', text: 'N', children } })).toBe('      N\n ┌────┼────┐\nold  sea  map\n');
  });
});

describe('arrows', () => {
  const links = (tree: Tree) => pictureOf(tree).arrows?.map(({ from, to }) => `${from.place}>${to.place}`);
  const t = trace(['k']);
  const who = word('who', 'k');

  test.each([
    ['a chain goes step by step', over(who, over(t, over(word('saw'), t))), ['3>1', '6>3']],
    [
      'a trace alone in a phrase commands as the phrase does',
      over(who, over(over(empty, t), over(word('a'), t))),
      ['5>1', '8>5'],
    ],
    [
      'parallel gaps each go to the antecedent',
      over(who, over(over(word('a'), t), over(word('b'), t))),
      ['5>1', '8>1'],
    ],
    ['sister traces make no circle', over(who, over(t, t)), ['3>1', '4>3']],
    ['an antecedent may follow, and need not command', over(over(t, word('a')), over(word('b'), who)), ['2>6']],
    ['a phrase is no antecedent of a trace within it', over(word('a'), t, 'k'), []],
    ['coindexed words have none', over(who, word('he', 'k')), []],
    ['the trace of a head may be a word', over(who, word('*T*', 'k')), ['2>1']],
  ])('%s', (_, tree, expected) => expect(links(tree)).toEqual(expected));

  test('can be hidden', () => {
    expect(drawTree(indexed)).toContain('↑');
    expect(drawTree(indexed, { hideArrows: true })).not.toMatch(/[↑┆╰]/);
  });
});

describe('options', () => {
  const tree = over(empty, word('owls'));

  test('a tree becomes an outline only when it is too wide', () => {
    expect(drawTree(tree, { width: 7 })).toBe(' X″\n┌─┴──┐\n∅    N\n     │\n   owls\n');
    expect(drawTree(tree, { width: 6 })).toBe('X″\n├ ∅\n└ N ── owls\n');
  });

  test('places keep their numbers when empty ones are hidden', () => {
    const svg = drawTree(tree, { format: 'svg', hideEmpty: true, marked: [2] });
    expect([...svg.matchAll(/class="node ([^"]*)" data-place="(\d)"/g)].map((match) => match.slice(1))).toEqual([
      ['category', '0'],
      ['category marked', '2'],
      ['word', '2'],
    ]);
  });

  test('a marked place is shown even if it is empty', () => {
    expect(drawTree(tree, { marked: [1, 2], hideEmpty: true, labels: 'xp', width: 1 })).toBe(
      'XP\n├ «∅»\n└ «N» ── owls\n',
    );
  });

  test('v and V stay apart', () => {
    const shell = phrase(node('v', 'barii'), empty, phrase(node('V', 'barii'), empty, empty));
    expect(drawTree(shell, { labels: 'xp', hideEmpty: true, width: 1 })).toBe('vP\n└ VP\n');
  });

  test.each([
    ['brief', ['function=SBJ', 'tag=NNS']],
    ['all', ['cat=NP', 'function=SBJ', 'tag=NNS']],
    ['none', null],
  ] as const)('%s features', (features, expected) => {
    expect(drawTree(read('(NP-SBJ (NNS owls))'), { features }).match(/\w+=\w+/g)).toEqual(expected);
  });

  test('an unknown choice is refused', () => {
    expect(() => drawTree(tree, { format: 'png' as 'svg' })).toThrow('the option format is png');
  });
});

test.each([
  ['text', '<script>&"\\input{x}$%_#~^--\\x1b\\[2J\ufffd'],
  ['svg', '>&lt;script&gt;&amp;&quot;\\input{x}$%_#~^--\\x1b\\[2J\ufffd<'],
  ['forest', '\\textbackslash{}input\\{x\\}\\$\\%\\_\\#\\textasciitilde{}\\textasciicircum{}-\\kern0pt-'],
] as const)('a word stays text in %s', (format, expected) => {
  expect(drawTree(markup, { format })).toContain(expected);
});

describe('xbar draw', () => {
  const input = '(N owls)\n(N 図書館員)\n';
  const draw = (...args: string[]) => xbar(['draw', '-', ...args], { input });

  test('numbers several trees, across files and readings', () => {
    const cwd = folder({ 'a.mrg': input, 'b.is': '[empty, t].' });
    expect(xbar(['draw', 'a.mrg', 'b.is'], { cwd }).stdout.match(/^Sentence.*/gm)).toEqual([
      'Sentence 1',
      'Sentence 2',
      'Sentence 3, reading 1 of 2',
      'Sentence 3, reading 2 of 2',
    ]);
  });

  test('picks one sentence', () => {
    expect(draw('--sentence', '2').stdout).toBe(drawTree(read('(N 図書館員)')));
  });

  test('makes one document of several trees', () => {
    expect(draw('--format', 'svg').stdout.match(/<\/?svg|class="tree"/g)).toEqual([
      '<svg',
      'class="tree"',
      'class="tree"',
      '</svg',
    ]);
    expect(draw('--format', 'forest', '--standalone').stdout.match(/\\begin\{\w+\}|fontspec/g)).toEqual([
      'fontspec',
      '\\begin{document}',
      '\\begin{forest}',
      '\\begin{forest}',
    ]);
  });

  test.each([
    [['--sentence', '3', '--format', 'svg'], 'The input has 2 sentences'],
    [['--standalone'], 'Add --format forest'],
  ])('refuses %j', (args, message) => {
    expect(draw(...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

test.skipIf(!executablePath)(
  'in a browser, text keeps within its box and the picture, in common serif fonts',
  async () => {
    const alphabets = ['abcdefghijklmnopqrstuvwxyz', 'αβγδεζηθικλμνξοπρστυφχψωάώ', 'бджмшщыюяþðæ', '0189*%@&()[]-,.?'];
    const letters = [...alphabets.join(''), ...alphabets.join('').toUpperCase(), '図', 'っ', '한', 'q\u0323'];
    const repeated: Picture = {
      root: {
        kind: 'category',
        text: 'X',
        children: letters.map((letter) => ({ kind: 'word', text: letter.repeat(8) })),
      },
      caption: 'Every letter',
    };
    const trees = [sic, indexed, japanese, ...sisters, spine(12), markup];
    const svg = [
      ...drawPictures([...trees.map((tree) => pictureOf(tree, { features: 'all' })), repeated], { format: 'svg' }),
    ].join('');
    const browser = await chromium.launch({ executablePath });
    try {
      const page = await browser.newPage();
      await page.setContent(svg);
      const faults = await page.evaluate((source) => {
        const faults: string[] = [];
        if (new DOMParser().parseFromString(source, 'image/svg+xml').querySelector('parsererror'))
          faults.push('not XML');
        const picture = document.querySelector('svg')!;
        const within = (inner: DOMRect, outer: DOMRect) =>
          inner.left >= outer.left &&
          inner.right <= outer.right &&
          inner.top >= outer.top &&
          inner.bottom <= outer.bottom;
        for (const font of ['', 'Noto Serif', 'DejaVu Serif', 'Georgia']) {
          picture.style.fontFamily = font;
          for (const text of picture.querySelectorAll<SVGGraphicsElement>('.node text')) {
            // A font's line is taller than its letters, so only the middle of the text must be level with the box.
            const { x, y, width, height } = text.getBBox();
            const box = text.parentElement!.querySelector('rect')!.getBBox();
            const fits = within(
              new DOMRect(x, y + height / 2, width, 0),
              new DOMRect(box.x, box.y, box.width, box.height),
            );
            if (!fits) faults.push(`${text.textContent} leaves its box in ${font}`);
          }
          for (const part of picture.querySelectorAll('text, path')) {
            if (!within(part.getBoundingClientRect(), picture.getBoundingClientRect()))
              faults.push(`${part.outerHTML} is cut`);
          }
        }
        return faults;
      }, svg);
      expect(faults).toEqual([]);
      expect(await page.locator('.word').count()).toBe(trees.flatMap(wordsOf).length + letters.length);
    } finally {
      await browser.close();
    }
  },
);
