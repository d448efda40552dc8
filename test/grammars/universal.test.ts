// The principles that the packaged languages share. The judgements are model-labelled.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type RuleSet, type Tree, type TreeNode, judge, loadRules, packagedRules, run } from '../../src/index.js';
import { placesOf, wordsOf } from '../../src/tree/tree.js';
import { packaged, packagedNames, treesIn } from '../support/rules.js';

const principlesIn = (text: string): string[] => [...text.matchAll(/^principle '?(\w+)/gm)].map(([, name]) => name!);
const definedBy = (name: string): string[] =>
  Object.entries(packaged(name)).flatMap(([file, text]) => (file.endsWith('.rl') ? principlesIn(text) : []));

const program = packaged('universal')['universal.rg']!;
const english = packagedRules('english');
const ruleSet = (rules: string, steps: string): RuleSet =>
  loadRules([
    { name: 'mine/rules.rl', text: rules },
    { name: 'mine/program.rg', text: steps },
  ]);

test('its own trees, of either order, get the verdicts that their comments give', async () => {
  const files = packaged('universal');
  const expected = [...files['universal.is']!.matchAll(/: (?:yes|no, by principle (\w+))\.$/gm)];
  const results = await run(packagedRules('universal'), treesIn(files));
  expect(results.map(({ steps }) => steps.flatMap(({ name, succeeded }) => (succeeded ? [] : [name])))).toEqual(
    expected.map(([, broken]) => (broken ? [broken] : [])),
  );
});

test('no language that imports it writes one of its principles again', () => {
  const importers = packagedNames.filter(
    (name) => name !== 'universal' && Object.values(packaged(name)).some((text) => /^import 'universal/m.test(text)),
  );
  expect(importers).toEqual(expect.arrayContaining(['english', 'greek']));
  const shared = definedBy('universal');
  expect(importers.flatMap(definedBy).filter((name) => shared.includes(name))).toEqual([]);
});

test('mirroring the readings of sentences, with the parameters, changes no verdict and no blame', async () => {
  const examples = [...packaged('english')['english.test']!.matchAll(/^([^=#%\n].*)\n((?:==> .*\n)+)/gm)];
  const sample = (sentences: string[], numRuns: number): string[] =>
    sentences.length === 0 ? [] : fc.sample(fc.constantFrom(...sentences), { seed: 16, numRuns });
  const marked = (verdict: RegExp): string[] =>
    examples.flatMap(([, text, lines]) => (verdict.test(lines!) ? [text!] : []));
  const sentences = [
    ...principlesIn(program).flatMap((name) => sample(marked(new RegExp(`principle '?${name}'?: no`)), 1)),
    ...sample(marked(/==> yes/), 5),
    'John saw whom.',
  ];
  const readings: Tree[] = [];
  for (const sentence of sentences) readings.push((await judge(english, sentence)).tree!);

  const outcome = async (parameters: string, trees: Tree[]): Promise<[string, boolean, string[]][]> =>
    (await run(ruleSet(`import 'universal'.\n${parameters}`, program), trees))
      .flatMap(({ steps }) => steps)
      .map(({ name, succeeded, faults = [] }) => [
        name,
        succeeded,
        faults.map(({ tree, place }) => wordsOf(placesOf(tree)[place]!).sort().join(' ')).sort(),
      ]);
  const unturned = await outcome('', readings);
  // Verdicts that were all "yes" would survive anything.
  const broken = new Set(unturned.flatMap(([name, succeeded]) => (succeeded ? [] : [name])));
  expect(broken.size).toBeGreaterThanOrEqual(20);

  const mirrored = (tree: Tree, turns: (node: TreeNode) => boolean): Tree => {
    if (tree.type !== 'phrase') return tree;
    const [left, right] = [mirrored(tree.left, turns), mirrored(tree.right, turns)];
    return turns(tree.node) ? { ...tree, left: right, right: left } : { ...tree, left, right };
  };
  const categories = [
    ...new Set(readings.flatMap(placesOf).flatMap((place) => (place.type === 'phrase' ? [place.node.name] : []))),
  ];
  const some = fc.subarray(categories, { minLength: 1 });
  const property = fc.asyncProperty(some, some, async (heads, specifiers) => {
    const parameters = `parameter head final ${heads.join(', ')}.\nparameter specifier final ${specifiers.join(', ')}.`;
    const turns = ({ name, level }: TreeNode): boolean => (level === 'bari' ? heads : specifiers).includes(name);
    const turned = readings.map((tree) => mirrored(tree, turns));
    expect(await outcome(parameters, turned)).toEqual(unturned);
  });
  await fc.assert(property, { seed: 16, numRuns: 3, examples: [[categories, categories]], endOnFailure: true });
});

describe('a rule set that imports files of english or greek', () => {
  const files = ['notions', 'theta', 'case', 'agreement', 'binding', 'control', 'wh-movement', 'islands', 'ecp'];
  const [ofEnglish, ofGreek] = [
    files.map((file) => `import 'english/${file}'.`).join(' '),
    "import 'greek/parameters'.",
  ];

  const cases = [
    ["'A'", 'Mary thinks that John likes herself.', 'relation domainOf(&d, &p). &d is i barii:notSubtree i barii.'],
    ["'B'", 'John_i likes him_i.', 'relation corefers(&a, &b). fail.'],
    ['subjacency', 'What did you meet the man who bought?', 'pattern boundingNode. p bar.'],
    ['adjunct_island', 'What did she faint because he devoured?', 'relation binds(&a, &b). fail.'],
    ['case_filter', 'It seems John to be ill.', 'relation caseless(&phrase). fail.'],
    ['subject_agreement', 'The boys sleeps.', 'relation agreesInSense(&a, &b). true.'],
    ['subcategorisation', 'John devoured.', 'relation sharesComplement(&a, &b). true.'],
    ['existential', 'There is John in the garden.', 'relation associateIn(&a, &b). fail.'],
  ] as const;

  test.each([
    ['english', ofEnglish, cases],
    ['greek', ofGreek, [cases[0], cases[7]]],
  ])('changes the principles by defining notions of %s anew', async (_, imports, changes) => {
    for (const [principle, sentence, notion] of changes) {
      const { tree } = await judge(english, sentence);
      const holds = async (rules: string): Promise<boolean | undefined> =>
        (await run(ruleSet(rules, `principle ${principle}.`), [tree!]))[0]?.steps[0]?.succeeded;
      expect([await holds(imports), await holds(`${imports} ${notion}`)], notion).toEqual([false, true]);
    }
  });
});
