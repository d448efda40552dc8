import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Feature, Level, SentenceResult, Tree, TreeNode } from '../../src/index.js';
import { XbarError, loadRules, readTrees, run, writeTrees } from '../../src/index.js';
import { keywords } from '../../src/rules/language/keywords.js';
import { osText } from '../../src/rules/runtime/write-os.js';
import { composeAccents } from '../../src/text/source.js';
import { type GeneratedProgram, programs } from '../support/generate.js';

const seed = 2005;

const signs = [
  ...'\'"‘’“”\\%.,:&()[]=+- \n\r\t\0\x1a\x1b\u0301\u200b\u202e\u2028\ufeffaZ_07éλ犬𐐨',
  '/*',
  '*/',
  '\\x41\\',
];
const names = fc
  .oneof(
    fc.constantFrom(...keywords, 't', 'T', '007', '1.0', '-1', '1e3', '[]', '__proto__'),
    fc.string({ unit: fc.constantFrom(...signs), maxLength: 5 }),
    fc.string({ unit: 'binary', maxLength: 4 }),
  )
  .map(composeAccents);

const flags = fc.record({ name: names, sign: fc.constantFrom('+', '-') }, { requiredKeys: ['name'] });
const features: fc.Arbitrary<Feature> = fc.oneof(
  flags,
  fc.record({ name: fc.oneof(names, fc.array(flags, { minLength: 1, maxLength: 2 })), value: names }),
);
const anaphors = fc.uniqueArray(names, { maxLength: 2 });

const slots: Record<Level, readonly (readonly Level[])[]> = {
  bar: [],
  bari: [['bari', 'bar'], ['barii']],
  barii: [
    ['barii', 'bar'],
    ['bari', 'barii'],
  ],
};

function nodes(level: Level): fc.Arbitrary<TreeNode> {
  const featureSets = fc.uniqueArray(features, { maxLength: 2, selector: (feature) => JSON.stringify(feature) });
  return fc.record({ name: names, level: fc.constant(level), features: featureSets });
}

function trees(depth: number, fitting: readonly Level[] = ['bar', 'bari', 'barii']): fc.Arbitrary<Tree> {
  const projections = fitting.flatMap((level): fc.Arbitrary<Tree>[] => {
    const node = nodes(level);
    if (level === 'bar') {
      return [fc.record({ type: fc.constant('head'), node, terminal: fc.record({ word: names, anaphors }), anaphors })];
    }
    if (depth === 0) return [];
    const [left, right] = slots[level].map((slot) => trees(depth - 1, slot));
    return [fc.record({ type: fc.constant('phrase'), node, left: left!, right: right!, anaphors })];
  });
  return fc.oneof(
    fc.constant<Tree>({ type: 'empty' }),
    fc.record({ type: fc.constant('trace'), anaphors }),
    ...projections,
  );
}

const sentences = fc.array(fc.array(trees(2), { maxLength: 2 }), { minLength: 1, maxLength: 2 });

function isWellShaped(tree: Tree): boolean {
  if (tree.type !== 'phrase') return tree.type !== 'head' || tree.node.level === 'bar';
  const fits = (child: Tree, index: number): boolean =>
    !('node' in child) || (slots[tree.node.level][index]!.includes(child.node.level) && isWellShaped(child));
  return tree.node.level !== 'bar' && [tree.left, tree.right].every(fits);
}

function treesOf(results: readonly SentenceResult[]): (readonly Tree[])[] {
  return results.flatMap(({ steps }) => steps.map((step) => step.trees));
}

async function resultsOf({ files, trees }: GeneratedProgram): Promise<SentenceResult[]> {
  return run(loadRules(files), readTrees(trees), { limits: { steps: 200_000, recursion: 20 }, ask: true });
}

test('trees with any names read back as they were written', () => {
  fc.assert(
    fc.property(sentences, (written) => void expect(readTrees(writeTrees(written))).toEqual(written)),
    { seed, numRuns: 500 },
  );
});

test('any names pass through a transformation and its comments, and the output reads back', async () => {
  const rules = loadRules([
    {
      name: 'x.rl',
      text: 'transformation p. sd aTree subtree &s:sdVar v. scc comment (&s), transformations &v transform &s.',
    },
    { name: 'x.rg', text: 'transformation p.' },
  ]);
  await fc.assert(
    fc.asyncProperty(trees(2), async (tree) => {
      const results = await run(rules, [tree]);
      expect(treesOf(results)).toEqual([[tree]]);
      expect(readTrees(`${results[0]?.steps[0]?.comments[0]}.`)).toEqual([[tree]]);
      expect(readTrees(results.map((result) => osText(result)).join(''))).toEqual([[tree]]);
    }),
    { seed, numRuns: 100 },
  );
});

test('random programs give well-shaped trees, and output that reads back', async () => {
  const verdicts = new Set<string>();
  await fc.assert(
    fc.asyncProperty(programs, async (program) => {
      const results = await resultsOf(program);
      expect(
        treesOf(results)
          .flat()
          .filter((tree) => !isWellShaped(tree)),
      ).toEqual([]);
      expect(readTrees(results.map((result) => osText(result)).join(''))).toEqual(treesOf(results));
      for (const { kind, succeeded } of results.flatMap(({ steps }) => steps)) verdicts.add(`${kind} ${succeeded}`);
    }),
    { seed, numRuns: 60 },
  );
  expect(verdicts.size, 'each kind of step both succeeds and fails').toBe(6);
});

const edits = fc.array(
  fc.noBias(
    fc.record({
      place: fc.nat(),
      removed: fc.constantFrom(0, 1, 1, 1, 2, 5, Infinity),
      added: fc.oneof(fc.nat(), fc.constantFrom('', ...signs), fc.constantFrom(...keywords, 'X', '&x1', '-1', '!')),
    }),
  ),
  { minLength: 1, maxLength: 2 },
);

/** Removes, adds and repeats tokens. The first token stays, so that the file is neither empty nor of another kind. */
function mutated(text: string, changes: typeof edits extends fc.Arbitrary<infer Edits> ? Edits : never): string {
  const tokens: string[] = text.match(/&?\w+\s*|\S\s*/g) ?? [];
  for (const { place, removed, added } of changes) {
    const token = typeof added === 'number' ? tokens[added % tokens.length] : added;
    tokens.splice(1 + (place % tokens.length), removed, `${token} `);
  }
  return tokens.join('');
}

/** Whether the program ended in an error, which must then be one that points into a file. */
async function isRefused(program: GeneratedProgram): Promise<boolean> {
  const outcome = await resultsOf(program).catch((error: unknown) => error);
  if (Array.isArray(outcome)) return false;
  if (!(outcome instanceof XbarError)) throw outcome;
  const { location, message } = outcome;
  const text =
    location?.file === 'text' ? program.trees : program.files.find(({ name }) => name === location?.file)?.text;
  expect(location?.line, message).toBeLessThanOrEqual(text?.split(/\r\n?|\n/).length ?? 0);
  return true;
}

test('damaged rule files run, or give an error with its place', async () => {
  let refused = 0;
  await fc.assert(
    fc.asyncProperty(programs, fc.constantFrom(0, 0, 0, 1, 2, 3), edits, async (program, index, changes) => {
      const files = program.files.map((file, at) =>
        at === index ? { ...file, text: mutated(file.text, changes) } : file,
      );
      if (await isRefused({ ...program, files })) refused++;
    }),
    { seed, numRuns: 500 },
  );
  expect(refused).toBeGreaterThan(250);
});

test('damaged tree files run, or give an error with its place', async () => {
  let refused = 0;
  await fc.assert(
    fc.asyncProperty(programs, edits, async (program, changes) => {
      if (await isRefused({ ...program, trees: mutated(program.trees, changes) })) refused++;
    }),
    { seed, numRuns: 200 },
  );
  expect(refused).toBeGreaterThan(100);
});
