// Whole-process time and memory of `xbar search --tregex`, against Tregex on GUM and MASC repeated to 100,000 trees.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';

const search = (...args) => [process.execPath, join(import.meta.dirname, '../../dist/cli/main.js'), 'search', ...args];
const tregex = (...args) => [
  'java',
  '-cp',
  process.env.TREGEX_CLASSPATH,
  'edu.stanford.nlp.trees.tregex.TregexPattern',
  ...args,
];
const COPIES = 26;

const patterns = [
  'NP < PP',
  '@NP < @PP',
  '@VP << /^NNS?$/',
  '/^PRP/ > /^NP-SBJ/',
  '@SBAR >> @VP',
  'JJ $ JJ',
  '/^VB/ $. @NP',
  '@NP $.. @PP',
  'DT . JJ',
  'MD .. VBN',
  '@VP , /^(MD|TO)$/',
  '@NP <, DT <- /^NN/',
  '@NP <: /^(PRP|-NONE-)$/',
  '@NP !<< /^NN/ !> @PP',
  '@VP [< VBD | < VBZ] < @NP|SBAR',
  '@S << (@NP .. (@VP << (@PP << /^NN/)))',
  '@S << (@NP .. (@NP .. (@NP .. /^(JJR|RBR)$/)))',
  '@NP <, (@NP $. (/^,$/ $. @NP=last)) <- =last',
  String.raw`@SBAR < /^WH.*-([0-9]+)$/#1%i << (/^-NONE-$/ < /^\*T\*-([0-9]+)$/#1%i)`,
  '__ < (__ < /^the$/)',
];

function writeCorpus(treebanks, path) {
  const texts = ['gum/const', 'masc'].flatMap((folder) =>
    readdirSync(join(treebanks, folder)).map((name) => readFileSync(join(treebanks, folder, name), 'utf8')),
  );
  writeFileSync(path, `${texts.join('\n')}\n`.repeat(COPIES));
  return path;
}

const geometricMean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export function* searchTables({ treebanks, scratch, medians, cell, ratio }) {
  const corpus = writeCorpus(treebanks, join(scratch, 'corpus.mrg'));
  const wanted = patterns.filter((pattern) => pattern.includes(process.env.ROW ?? ''));
  const rows = wanted.map((pattern) => {
    const [places, ways, peer] = medians([
      search('--tregex', '--count', pattern, corpus),
      search('--tregex', '--count', '--all', pattern, corpus),
      tregex('-C', pattern, corpus),
    ]);
    if (ways.stdout.trim() !== peer.stdout.trim())
      throw new Error(`for ${pattern}, xbar counts ${ways.stdout.trim()} and Tregex ${peer.stdout.trim()}`);
    return { pattern, places, ways, peer };
  });
  const gains = (run) => rows.map((row) => row.peer.seconds / row[run].seconds);
  yield [
    ['pattern', '`--count`', '`--count --all`', 'Tregex `-C`', 'gain', 'gain with `--all`'],
    [
      ...rows.map(({ pattern, places, ways, peer }) => [
        `\`${pattern.replaceAll('|', '\\|')}\``,
        ...[places, ways, peer].map(cell),
        ...[places, ways].map(({ seconds }) => ratio(peer.seconds, seconds)),
      ]),
      ['geometric mean', '', '', '', ...['places', 'ways'].map((run) => geometricMean(gains(run)).toFixed(2))],
    ],
  ];

  const [printed, peer] = medians([search('--tregex', patterns[0], corpus), tregex('-o', '-s', patterns[0], corpus)]);
  yield [
    ['printing the matches', 'xbar', 'Tregex `-o -s`', 'gain'],
    [[`\`${patterns[0]}\``, cell(printed), cell(peer), ratio(peer.seconds, printed.seconds)]],
  ];

  const [some, list] = [rows.slice(0, 13), join(scratch, 'patterns.txt')];
  writeFileSync(list, some.map(({ pattern }) => pattern).join('\n'));
  const [together] = medians([search('--patterns', list, corpus, '--count')]);
  if (together.stdout.trim() !== some.map(({ places }) => places.stdout.trim()).join('\t'))
    throw new Error('one pass gives other counts');
  const single = geometricMean(some.map(({ places }) => places.seconds));
  yield [
    ['`--patterns`', 'one pass', 'a single search, on average', 'ratio'],
    [[`the first ${some.length}`, cell(together), `${single.toFixed(2)} s`, ratio(together.seconds, single)]],
  ];
}
