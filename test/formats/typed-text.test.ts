// Text that is typed or pasted, and is no file.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { looksLikeTrees, readTypedTrees, writtenSoFar } from '../../src/formats/typed-text.js';
import { XbarError } from '../../src/text/errors.js';
import { defaultLimits } from '../../src/text/limits.js';
import { wordsOf } from '../../src/tree/tree.js';

const context = { limits: defaultLimits };
const wordsIn = (text: string) =>
  readTypedTrees(text, context).sentences.flatMap(({ readings }) => readings.flatMap(wordsOf));
const notations = [
  '[S [NP owls] [VP hunt]]',
  '(1) [S [NP owls] [VP hunt]]',
  '( (S (NP (NNS owls))\r\n (VP (VBP hunt))) )',
  String.raw`\Tree [.S [.NP owls ] [.VP hunt ] ]`,
  '\\begin{forest}\n[S [NP [owls]] [VP [hunt]]]\n\\end{forest}',
  's(np(owls), vp(hunt))',
  '(node v barii, (node n bar, terminal owls), (node v bari, (node v bar, terminal hunt), empty))',
  '1\towls\towl\tNOUN\t_\t_\t2\tnsubj\t_\t_\n2\thunt\thunt\tVERB\t_\t_\t0\troot\t_\t_',
];

test.each(notations)('%s is a tree, and every start of it can be tried', (text) => {
  expect([looksLikeTrees(text), wordsIn(text)]).toEqual([true, ['owls', 'hunt']]);
  const counts = [...text].map((_, end) => writtenSoFar(text.slice(0, end + 1), context).length);
  expect(counts.at(-1)).toBe(1);
});

test.each([
  'Owls hunt.',
  '(1a) *Owls hunts.',
  '[2] Owls (often) hunt',
  '(1) a. Owls hunt.\n b. *Owl hunt.',
  'empty boxes fall',
])('%s is no tree', (text) => expect(looksLikeTrees(text)).toBe(false));

test('a bracket that is lost or added costs no word without a message', () => {
  const texts = ["[TP [NP John] [T' [T will] [VP leave]]]", '(S (NP (N John))\n(VP (M will)\n(V leave)))'];
  fc.assert(
    fc.property(
      fc.constantFrom(...texts),
      fc.array(fc.tuple(fc.nat(), fc.nat(2)), { maxLength: 3 }),
      (whole, slips) => {
        const text = slips.reduce((slipped, [where, how]) => {
          const brackets = [...slipped.matchAll(/[()[\]]/g)];
          const { 0: bracket, index } = brackets[where % brackets.length]!;
          return slipped.slice(0, index) + (how ? ` ${bracket} ${bracket}` : ' ') + slipped.slice(index + 1);
        }, whole);
        expect(looksLikeTrees(text)).toBe(true);
        try {
          if (readTypedTrees(text, context).warnings.length > 0) return;
        } catch (error) {
          return void expect(error).toBeInstanceOf(XbarError);
        }
        expect(wordsIn(text)).toEqual(expect.arrayContaining(['John', 'will', 'leave']));
      },
    ),
    { seed: 17, numRuns: 300 },
  );
});
