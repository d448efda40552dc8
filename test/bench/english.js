// The gates of the grammar `english`. docs/english.md gives the method.
// Usage: npm run english [-- cola|blimp|prose|speed ...]. PART=tuning scores that part; EVERY=10 takes every tenth item.
import { spawnSync } from 'node:child_process';
import console from 'node:console';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';
import { goldSentences, lettersIn } from '../../dist/build/weights/treebank.js';
import { packagedRules } from '../../dist/index.js';
import { judgeEach } from '../../dist/node/index.js';
import { rowsOf } from './judgements.js';

const shared = join(import.meta.dirname, '../../../shared');
const bin = join(import.meta.dirname, '../../dist/cli/main.js');
const isHeldOut = process.env.PART !== 'tuning';
const every = Number(process.env.EVERY ?? 1);
const sample = (items) => items.filter((_, index) => index % every === 0);
const mean = (values) => values.reduce((sum, value) => sum + Number(value), 0) / values.length;

/** Every tenth line is held out. */
const cola = () => sample(rowsOf('cola-train.tsv').filter((_, index) => ((index + 1) % 10 === 0) === isHeldOut));

async function judged(sentences) {
  const judgements = [];
  const options = { jobs: availableParallelism() };
  for await (const judgement of judgeEach(packagedRules('english'), sentences, options)) judgements.push(judgement);
  return judgements;
}

function correlation(labels, verdicts) {
  const [first, second] = [mean(labels), mean(verdicts)];
  const both = mean(labels.map((label, index) => label && verdicts[index]));
  return (both - first * second) / Math.sqrt(first * (1 - first) * second * (1 - second));
}

/** The spans of a tree's phrases, in letters and digits, so that it does not matter how the words were split. */
function spansOf(tree, spans = new Set(), start = 0) {
  if (tree.type === 'head') {
    const isSpoken = tree.node.features.some(({ name }) => name === 'lemma');
    return { spans, end: start + (isSpoken ? lettersIn(tree.terminal.word) : 0) };
  }
  if (tree.type !== 'phrase') return { spans, end: start };
  const { end } = spansOf(tree.right, spans, spansOf(tree.left, spans, start).end);
  return { spans: spans.add(`${start} ${end}`), end };
}

/** GUM's full sentences of up to 25 words from news and academic writing, with their phrases. */
const prose = () =>
  sample(
    goldSentences(join(shared, 'treebanks')).filter(
      (sentence) => sentence.isProse && sentence.isHeldOut === isHeldOut && sentence.words.length <= 25,
    ),
  );

function timed(command, args, lines) {
  const options = { input: `${lines.join('\n')}\n`, encoding: 'utf8', maxBuffer: 1 << 30 };
  const { stderr, stdout, error } = spawnSync('/usr/bin/time', ['-f', '\n%e %M', command, ...args], options);
  if (error || stdout === '') throw new Error(`${command} gave nothing: ${error ?? stderr}`);
  const [seconds, kilobytes] = stderr.trim().split('\n').at(-1).split(' ').map(Number);
  return { seconds, megabytes: kilobytes / 1024 };
}

/** Each figure is a name, a value, its target, and whether that is a floor or a ceiling. */
const sections = {
  async cola() {
    const rows = cola();
    const judgements = await judged(rows.map((row) => row[3]));
    const [labels, verdicts] = [rows.map((row) => row[1] === '1'), judgements.map(({ grammatical }) => grammatical)];
    const rejected = judgements.filter(({ grammatical }) => !grammatical);
    return [
      [`CoLA, ${rows.length} sentences: Matthews correlation`, correlation(labels, verdicts), 0.55],
      ['CoLA: accuracy', mean(labels.map((label, index) => label === verdicts[index])), 0.8],
      ['CoLA: good sentences accepted', mean(verdicts.filter((_, index) => labels[index])), 0.9],
      ['CoLA: rejections that name a principle', mean(rejected.map(({ violated }) => violated.length > 0)), 0.7],
    ];
  },

  /** The last 50 pairs of each paradigm are held out. */
  async blimp() {
    const scoreOf = async (name) => {
      const pairs = sample(
        rowsOf(name)
          .slice(1)
          .filter((_, index) => index % 200 >= 150 === isHeldOut),
      );
      const verdicts = (await judged(pairs.flatMap((row) => row.slice(2, 4)))).map(({ grammatical }) => grammatical);
      return mean(pairs.map((_, index) => (verdicts[2 * index] + !verdicts[2 * index + 1]) / 2));
    };
    const [first, others] = [await scoreOf('blimp-development.tsv'), await scoreOf('blimp-other-paradigms.tsv')];
    return [
      ['BLiMP, all 67 paradigms', (42 * first + 25 * others) / 67, 0.92],
      ['BLiMP, the first 42', first, 0.95],
    ];
  },

  async prose() {
    const sentences = prose();
    const judgements = await judged(sentences.map(({ text }) => text));
    const found = sentences.flatMap(({ phrases }, index) => {
      const { tree } = judgements[index];
      const spans = tree ? spansOf(tree).spans : new Set();
      return phrases.map((span) => spans.has(span.join(' ')));
    });
    return [
      [
        `edited prose, ${sentences.length} sentences: accepted`,
        mean(judgements.map(({ grammatical }) => grammatical)),
        0.85,
      ],
      ["edited prose: the gold tree's phrases in the best tree", mean(found), 0.8],
    ];
  },

  speed() {
    const judge = (lines) => timed(process.execPath, [bin, 'judge', 'english', '--format', 'json'], lines);
    const sentences = cola().map((row) => row[3]);
    const [own, peer] = [judge(sentences), timed('link-parser', ['en', '-batch'], sentences)];
    const long = (last) =>
      'The teacher who admires the students said that John thinks that the old man with the telescope saw the young ' +
      `woman in the park near the river, and that the children who like the dog gave the picture to ${last}.`;
    return [
      ["CoLA: speed as a share of link-grammar's", peer.seconds / own.seconds, 1 / 3],
      ['CoLA: peak memory, MB', own.megabytes, 400, 'at most'],
      ['a first verdict, seconds', judge(['Owls hunt mice.']).seconds, 1, 'at most'],
      ['40 words, good, seconds', judge([long('her')]).seconds, 5, 'at most'],
      ['40 words, bad, seconds', judge([long('she')]).seconds, 5, 'at most'],
    ];
  },
};

const shown = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3));
console.log(`| ${isHeldOut ? 'held out' : 'tuning'} | figure | target | met |\n| --- | --- | --- | --- |`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections)) {
  for (const [title, value, target, bound = 'at least'] of await sections[name]()) {
    const isMet = bound === 'at least' ? value >= target : value <= target;
    console.log(`| ${title} | ${shown(value)} | ${bound} ${Number(shown(target))} | ${isMet ? 'yes' : 'no'} |`);
    // FLOORS='{"CoLA: accuracy": 0.6}' makes a figure that has fallen an error.
    const floor = Object.entries(JSON.parse(process.env.FLOORS ?? '{}')).find(([part]) => title.includes(part))?.[1];
    if (floor !== undefined && !(value >= floor)) process.exitCode = 1;
  }
}
