import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { drawPictures } from '../../src/drawing/draw.js';
import { Family, folded, foldsAround } from '../../src/drawing/folding.js';
import { layOut } from '../../src/drawing/layout.js';
import { drawnPlaces, pictureOfSketch } from '../../src/drawing/sketch-picture.js';
import { svgMetrics } from '../../src/drawing/write-svg.js';
import { FlatTree } from '../../src/formats/flat/tree.js';
import type { Constituent } from '../../src/formats/penn/constituent.js';
import { sketchOf } from '../../src/formats/sketch.js';

const node = (label: string, ...children: Constituent['children']): Constituent => ({ label, children });
const word = fc.constantFrom('owl', 'mice', '*T*-1', 'nevertheless');
const { tree: trees } = fc.letrec<{ tree: Constituent }>((tie) => ({
  tree: fc.record({
    label: fc.constantFrom('', 'S', 'NP-1', 'VP'),
    children: fc.array(fc.oneof({ maxDepth: 5, depthSize: 'large' }, word, tie('tree')), { maxLength: 4 }),
  }),
}));

describe('folding', () => {
  const question = node(
    'S',
    node('NP-1', node('D', 'which'), node('N', 'mice')),
    node('VP', node('V', 'ate'), node('NP', '*T*-1')),
  );
  const picture = pictureOfSketch(sketchOf(question));

  test('a phrase becomes its words under a triangle, and an arrow from inside starts there', () => {
    const { arrows } = folded(picture, new Set([6]));
    expect(arrows?.map(({ from, to }) => [from.text, from.hasRoof, to.text])).toEqual([['ate', true, 'NP-1']]);
    const whole = folded(picture, new Set([0, 6]));
    expect([whole.root.children?.map(({ text }) => text), whole.arrows]).toEqual([['which mice ate'], []]);
    expect([...drawPictures([whole], { format: 'forest' })].join('')).toContain('roof');
  });

  test('a tree that has room is not folded, and one that has not is folded away from the place that is wanted', () => {
    const foldsIn = (width: number, place: number) => [
      ...foldsAround(new Family(picture.root), [place], { width, height: 500 }, svgMetrics),
    ];
    expect([foldsIn(500, 0), foldsIn(10, 2), foldsIn(10, 7)]).toEqual([[], [6], [1]]);
  });

  test('every place of a search is drawn with its own text, and stays in view when the rest is folded', () => {
    fc.assert(
      fc.property(trees, fc.nat(), fc.nat(400), (tree, number, width) => {
        const [flat, whole] = [FlatTree.of(tree), pictureOfSketch(sketchOf(tree))];
        const [family, place] = [new Family(whole.root), number % flat.size];
        const drawn = drawnPlaces(tree)[place] as number;
        const folds = foldsAround(family, [drawn], { width, height: 100 }, svgMetrics);
        const { nodes } = layOut(folded(whole, folds), svgMetrics);
        expect(nodes.find(({ node }) => node.place === drawn)?.node.text).toContain(flat.textAt(place));
      }),
      { seed: 17, numRuns: 300 },
    );
  });
});
