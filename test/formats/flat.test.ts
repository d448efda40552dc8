// The quick reader of plain trees must never give anything but what the full one does.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FlatTree } from '../../src/formats/flat/tree.js';
import { bracketsText } from '../../src/formats/penn/write.js';
import { readWritten } from '../../src/formats/read.js';
import { defaultLimits } from '../../src/text/limits.js';
import { ChunkLines } from '../../src/text/source.js';

let flatTrees = 0;

function outcome(chunks: string[], flat: boolean, keepGoing: boolean, treeSize: number) {
  const events: unknown[] = [];
  const limits = { ...defaultLimits, treeSize };
  const context = { limits, flat, keepGoing, warn: (warning: unknown) => events.push(warning) };
  try {
    for (const { readings, at, extent, error } of readWritten(new ChunkLines('a.mrg', chunks), context)) {
      if (readings[0] instanceof FlatTree) flatTrees++;
      events.push({ trees: readings.map((tree) => bracketsText(tree)), at, extent, error });
    }
  } catch (error) {
    events.push({ ...(error as object), message: (error as Error).message });
  }
  return events;
}

const rarely = (usual: string[], rare: string[], odds = 25) =>
  fc.oneof({ weight: odds, arbitrary: fc.constantFrom(...usual) }, { weight: 1, arbitrary: fc.constantFrom(...rare) });
const label = rarely(
  ['S', 'NP', 'NN', 'VP-1', '-NONE-', 'PRP$'],
  ['', 'ROOT', 'ID', 'CODE', 'sent_id', 'ORTHO', '1', 'T’', '$', '$(', '(', '<T', '-LRB-', 'PU', 'A\u00a0B', 'É'],
);
const word = rarely(
  ['owl', 'a', '*T*-1', 'καφές', '猫', '😀'],
  [
    'NP',
    '1',
    '0=a',
    'the/DT',
    '(',
    ')',
    '(/SS',
    'e\u0301',
    '\u3000',
    '\ufeffx',
    '[NP',
    'a b',
    '',
    'x'.repeat(1100),
    'z\x1a',
  ],
  10,
);
const gap = rarely([' ', ' ', '\n  ', '\n\t'], ['', '\r\n ', '\r', '\n', '\n\n', '\f'], 8);
const { tree } = fc.letrec<{ tree: string }>((self) => ({
  tree: fc
    .tuple(
      label,
      gap,
      fc.oneof(
        { depthSize: 'small', maxDepth: 3 },
        word,
        fc
          .array(fc.tuple(self('tree'), gap), { minLength: 1, maxLength: 3 })
          .map((parts) => parts.flat().slice(0, -1).join('')),
      ),
    )
    .map((parts) => `(${parts.join('')})`),
}));
const between = rarely(
  ['\n', '\n\n', ' ', '\r\n'],
  ['', ')\n', ' -1.5\n', '\n# (\n', '\n/*\n', '\n*/\n', '\n1 ', ' x\n', '\n( '],
  6,
);

test('the same trees, places, warnings and errors, wherever the text is cut', () => {
  const file = fc.array(fc.tuple(tree, between), { minLength: 1, maxLength: 6 }).map((parts) => parts.flat().join(''));
  const property = fc.property(file, fc.nat(300), fc.boolean(), fc.constantFrom(9, 9999), (text, cut, goesOn, size) => {
    const characters = [...text];
    const chunks = [characters.slice(0, cut).join(''), characters.slice(cut).join('')];
    expect(outcome(chunks, true, goesOn, size)).toEqual(outcome([text], false, goesOn, size));
  });
  fc.assert(property, { seed: 15, numRuns: Number(process.env.RUNS ?? 2000) });
  expect(flatTrees).toBeGreaterThan(1000);
});
