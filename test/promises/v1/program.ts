// A user's program, written against version 1's types. It takes the texts of files/, and gives what each export gave.
import {
  type Diagnostic,
  type DrawOptions,
  type Explanation,
  type Feature,
  type GrammarExplanation,
  type JudgeOptions,
  type Judgement,
  type Level,
  type Limits,
  type Location,
  type MatchExplanation,
  type Question,
  type ReadOptions,
  type RuleExplanation,
  type RuleSet,
  type RunOptions,
  type Sentence,
  type SentenceResult,
  type Source,
  type StepResult,
  type Terminal,
  type Tree,
  type TreeNode,
  XbarError,
  checkRules,
  drawTree,
  formatDiagnostic,
  judge,
  loadRules,
  parse,
  readTrees,
  run,
  runEach,
  writeTrees,
} from 'xbar';

// These read every field, at its type, so that a field which goes or widens fails the type check.
type Plain = string | number | boolean | undefined | readonly Plain[];

function featureFields(feature: Feature): Plain {
  if (!('value' in feature)) return [feature.name, feature.sign satisfies '+' | '-' | undefined];
  return [typeof feature.name === 'string' ? feature.name : feature.name.map(featureFields), feature.value];
}

const nodeFields = (node: TreeNode): Plain => [
  node.name,
  node.level satisfies 'bar' | 'bari' | 'barii',
  node.features.map(featureFields),
];

function treeFields(tree: Tree): Plain {
  switch (tree.type) {
    case 'empty':
      return 'empty';
    case 'trace':
      return tree.anaphors;
    case 'head':
      return [nodeFields(tree.node), tree.terminal.word, tree.terminal.anaphors, tree.anaphors];
    case 'phrase':
      return [nodeFields(tree.node), treeFields(tree.left), treeFields(tree.right), tree.anaphors];
    default:
      return tree satisfies never;
  }
}

const locationFields = (at: Location): Plain => [at.file, at.line, at.column, at.length, at.text];
const stopFields = ({ stop }: GrammarExplanation | MatchExplanation): Plain =>
  stop && [locationFields(stop.location), stop.values.map(({ name, value }) => [name, value])];

const matchFields = (match: MatchExplanation): Plain => [
  match.place,
  match.outcome satisfies 'succeeded' | 'failed' | 'rejected',
  match.unmet,
  stopFields(match),
  match.bindings.map(({ name, type, place, value }) => [name, type, place, value]),
  match.dropped.map(({ location, place, rule, found }) => [locationFields(location), place, rule.length > 0, found]),
  match.results.length,
];

const ruleFields = ({ matches, mismatch, tree }: RuleExplanation): Plain => [
  tree.type,
  matches.map(matchFields),
  mismatch && [locationFields(mismatch.location), mismatch.place, mismatch.expected],
];

const explanationFields = (explanation: Explanation): Plain =>
  explanation.map((entry) => [
    entry.kind,
    entry.name,
    entry.depth,
    entry.succeeded,
    entry.kind === 'grammar' ? stopFields(entry) : ruleFields(entry),
  ]);

const stepFields = (step: StepResult) => ({
  step: `${step.kind satisfies 'principle' | 'transformation' | 'grammar'} ${step.name}`,
  succeeded: step.succeeded satisfies boolean,
  comments: step.comments satisfies readonly string[],
  trees: writeTrees([step.trees]),
  faults: step.faults?.map(({ principle, tree, place }): Plain => [principle, tree.type, place]),
  explanation: step.explanation && JSON.stringify(explanationFields(step.explanation)),
});

const resultFields = ({ id, readings, steps }: SentenceResult) => ({
  id: id satisfies number,
  readings: writeTrees([readings]),
  steps: steps.map(stepFields),
});

const diagnosticFields = ({ severity, message, hint, location }: Diagnostic) => ({
  severity: severity satisfies 'error' | 'warning',
  message: message satisfies string,
  hint: hint satisfies string | undefined,
  location: location && locationFields(location),
});

const judgementFields = (judgement: Judgement) => ({
  verdict: [
    judgement.sentence,
    judgement.grammatical,
    judgement.parsed,
    judgement.violated,
    judgement.unknown,
  ] satisfies Plain,
  faults: judgement.faults.map(({ principle, words }): Plain => [principle, words]),
  tree: judgement.tree && writeTrees([judgement.tree]),
  steps: judgement.steps.map(stepFields),
  errors: judgement.diagnostics.filter(({ severity }) => severity === 'error').map(diagnosticFields),
});

async function thrownBy(action: () => unknown) {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof XbarError)) throw error;
    return { name: error.name, kind: error.kind satisfies 'input' | 'limit', ...diagnosticFields(error) };
  }
  return 'nothing was thrown';
}

export async function results(files: Readonly<Record<string, string>>): Promise<Record<string, unknown>> {
  const source = (name: string): Source => ({ name, text: files[name] ?? '' });
  const sourcesIn = (folder: string): Source[] =>
    Object.keys(files)
      .filter((name) => name.startsWith(`${folder}/`) && !/[.](is|test)$/.test(name))
      .map(source);
  const rulesOf = (text: string, program: string): RuleSet =>
    loadRules([
      { name: 'a.rl', text },
      { name: 'a.rg', text: program },
    ]);
  const runFolder = async (folder: string, options?: RunOptions) =>
    (await run(loadRules(sourcesIn(folder)), readTrees(source(`${folder}/trees.is`)), options)).map(resultFields);

  const level: Level = 'bar';
  const terminal: Terminal = { word: 'owls', anaphors: ['i'] };
  const features: Feature[] = [
    { name: 'pl', sign: '+' },
    { name: 'count' },
    { name: [{ name: 'person' }], value: '3' },
  ];
  const owls: Tree = { type: 'head', node: { name: 'n', level, features }, terminal, anaphors: [] };
  const node: TreeNode = { name: 'n', level: 'barii', features: [] };
  const phrase: Tree = { type: 'phrase', node, left: owls, right: { type: 'empty' }, anaphors: [] };
  const sentence: Sentence = [phrase, { type: 'trace', anaphors: ['i'] }];
  const limits: Limits = {
    steps: 1e6,
    recursion: 50,
    results: 50,
    treeSize: 500,
    treeDepth: 50,
    words: 9,
    readings: 50,
  };

  const questions: Plain[] = [];
  const ask = async ({ kind, name, sentence }: Question) => questions.push([kind, name, sentence]) % 2 === 0;
  const asking = rulesOf('principle p. sd t.', 'askprinciple p.');
  const streamed: SentenceResult[] = [];
  for await (const result of runEach(asking, new Set([owls, sentence, owls]).values(), { ask, limits }))
    streamed.push(result);

  const explained = rulesOf(
    `principle absent. sd (node v bari, anyTree, empty).
     principle fails. sd (node n bar:features &f, terminal &w). scc &f exists -pl.
     principle rejects. forEvery n bar &x must &x is [-pl].
     transformation drops. sd (node n barii, anyTree, empty:sdVar x). scc transformations &x transform (node n bar, terminal a).
     grammar all. principle absent or principle fails or principle rejects or transformation drops.`,
    'grammar all.',
  );

  const warnings: Diagnostic[] = [];
  const readOptions: ReadOptions = {
    heads: source('trees/heads.txt'),
    limits,
    onWarning: (each) => void warnings.push(each),
  };
  readTrees('(node n barii, empty, (node v bari, (node v bar, terminal a), empty)).', readOptions);

  const grammar = loadRules(sourcesIn('sentences'));
  const judged = async (text: string, options: JudgeOptions = {}) =>
    judgementFields(await judge(grammar, text, { ask: true, ...options }));
  const lines = source('sentences.txt').text.split('\n').filter(Boolean);
  const drawn = (options: DrawOptions | undefined, wanted: RegExp) =>
    [...new Set(drawTree(phrase, options).match(wanted))].sort();
  const unused = 'principle p. vars terminal w set a. sd t.';
  const location: Location = { file: 'a.rl', line: 2, column: 3, length: 1, text: 'a b' };

  return {
    'the rules of the thesis': await runFolder('thesis', { ask: true }),
    'the added rules': await runFolder('textbook', { engine: 'tau' }),
    '.pl files': await runFolder('prolog'),
    'imports among the sources': (
      await run(loadRules([...sourcesIn('importer'), source('textbook/rules.rl'), source('prolog/facts.pl')]), [phrase])
    ).map(resultFields),
    'runEach, with questions': { results: streamed.map(resultFields), questions },
    'run on SWI-Prolog': (await run(asking, [sentence], { engine: 'swi', ask: false })).map(resultFields),
    'run, explained': (await run(explained, [phrase], { explain: true })).map(resultFields),
    '.is files': readTrees(source('trees/all.is')).map((readings) => JSON.stringify(readings.map(treeFields))),
    '.os files': writeTrees(readTrees(source('textbook.os'))),
    'JSON trees': ['all.json', 'trees/by-hand.json'].map((name) => writeTrees(readTrees(source(name)))),
    'brackets and CoNLL-U': ['trees/owls.mrg', 'trees/owls.conllu'].map((name) =>
      writeTrees(readTrees(source(name).text)),
    ),
    'head tables': writeTrees(readTrees(source('trees/for-heads.mrg'), { heads: readOptions.heads })),
    'writeTrees, of trees and sentences': writeTrees([owls, sentence, []]),
    'writeTrees, as the callback of map': [[owls], [phrase]].map(writeTrees),
    parse: writeTrees(await Promise.all(lines.map((line) => parse(grammar, line, { limits })))),
    judge: [
      await judged('Owls sleep mice.'),
      await judged('Owls sleep mice.', { off: ['theta'], explain: true, engine: 'tau', limits }),
      await judged('Owls hunts.'),
      await judged('Voles sleep.'),
    ],
    drawTree: [
      drawn(undefined, /N″|NP|∅|\+pl|owls/g),
      drawn(
        { format: 'text', labels: 'xp', features: 'none', hideEmpty: true, hideArrows: true, marked: [0], width: 80 },
        /«NP»|∅|\+pl/g,
      ),
      drawn({ format: 'svg', features: 'all', marked: [1] }, /(class|data-place)="[^"]*"/g),
      drawn({ format: 'forest', features: 'brief', standalone: true }, /begin\{(document|forest)\}|owls/g),
    ],
    warnings: [
      warnings.some(({ severity, location }) => severity === 'warning' && location?.line === 1),
      Array.isArray(rulesOf(unused, 'principle p.').warnings satisfies readonly Diagnostic[]),
      checkRules([{ name: 'a.rl', text: unused }], [owls, sentence]).some(({ location }) => location?.column === 28),
    ],
    checkRules: checkRules([
      { name: 'a.rl', text: 'principle p. sd (node n bar, termnal a).\nprinciple q. sd t. scc comment &x.' },
    ])
      .filter(({ severity }) => severity === 'error')
      .map(diagnosticFields),
    formatDiagnostic: formatDiagnostic({ severity: 'warning', message: 'mine', hint: 'Yours.', location }).match(
      /a.rl:2:3|mine|Yours|a b/g,
    ),
    XbarError: [
      await thrownBy(() => {
        throw new XbarError('limit', 'mine', 'Yours.', location);
      }),
      await thrownBy(() => rulesOf('principle p. sd (node n bar, termnal a).', '')),
      await thrownBy(() => readTrees('(node n bar, terminal a). (node n')),
      await thrownBy(() => readTrees(source('trees/all.is'), { limits: { treeSize: 2 } })),
      await thrownBy(() => run(asking, [owls])),
      await thrownBy(() => run(rulesOf('grammar g. grammar g.', 'grammar g.'), [owls], { limits: { recursion: 3 } })),
      await thrownBy(() => parse(grammar, 'Voles sleep.')),
      await thrownBy(() => parse(grammar, 'Owls hunt mice.', { limits: { words: 2 } })),
    ],
  };
}
