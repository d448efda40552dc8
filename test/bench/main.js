// The benchmark. docs/performance.md gives its method. Usage: npm run bench [-- SECTION...]
import { spawnSync } from 'node:child_process';
import console from 'node:console';
import { createHash } from 'node:crypto';
import {
  closeSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';
import { failing, workloads, writeCorpus } from './corpus.js';

const REPEATS = Number(process.env.REPEATS ?? 3);
const bin = join(import.meta.dirname, '../../dist/cli/main.js');
const treebanks = process.env.TREEBANKS ?? join(import.meta.dirname, '../../../shared/treebanks');
const scratch = mkdtempSync(join(tmpdir(), 'xbar-bench-'));
const output = join(scratch, 'output');
// Settings such as NODE_OPTIONS or PYTHONSTARTUP would slow one side only.
const env = { PATH: process.env.PATH, HOME: process.env.HOME, LANG: 'C.UTF-8' };

/** One whole process, under GNU time. Returns nothing if it runs out of time. */
function measure(command, args, { timeoutSeconds = 900 } = {}) {
  const usage = join(scratch, 'usage');
  const descriptor = openSync(output, 'w');
  const timed = ['-f', '%e %M %U %S', '-o', usage, 'timeout', String(timeoutSeconds), command, ...args];
  const { status, stderr, error } = spawnSync('/usr/bin/time', timed, { env, stdio: ['ignore', descriptor, 'pipe'] });
  closeSync(descriptor);
  if (status === 124) return undefined;
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed: ${error ?? stderr}`);
  const [seconds, kilobytes, user, system] = readFileSync(usage, 'utf8').split(' ').map(Number);
  const bytes = readFileSync(output);
  const digest = createHash('sha1').update(bytes).digest('hex');
  return {
    seconds,
    cpu: user + system,
    megabytes: kilobytes / 1024,
    digest,
    stdout: statSync(output).size < 1e6 ? bytes.toString() : '',
  };
}

/** The median run of each command. They take turns, so that a busy moment does not fall on one alone. */
function medians(commands, repeats = REPEATS) {
  const rounds = Array.from({ length: repeats }, () => commands.map(([command, ...args]) => measure(command, args)));
  return commands.map(
    (_, index) => rounds.map((round) => round[index]).sort((a, b) => a.seconds - b.seconds)[repeats >> 1],
  );
}

function sameAnswers(runs) {
  if (new Set(runs.map(({ digest }) => digest)).size > 1) throw new Error('the answers differ');
  return runs;
}

function corpus(trees, nodes) {
  const path = join(scratch, `${trees}x${nodes}.is`);
  if (!existsSync(path)) writeCorpus(path, trees, nodes);
  return path;
}

/** The same trees as Penn brackets. */
function brackets(input) {
  measure(process.execPath, [bin, 'convert', input, '--to', 'ptb']);
  renameSync(output, `${input}.mrg`);
  return `${input}.mrg`;
}

const contrasts = readFileSync(join(import.meta.dirname, '../../grammars/english/english.test'), 'utf8')
  .split('\n')
  .filter((line) => /^\p{L}/u.test(line));

function ruleSet(text) {
  const [, kind, name] = /^(\w+) (\w+)/.exec(text);
  const folder = join(scratch, name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'rules.rl'), text);
  writeFileSync(join(folder, 'rules.rg'), `${kind} ${name}.`);
  return folder;
}

const xbarRun = (rules, input, ...flags) => [
  process.execPath,
  bin,
  'run',
  ruleSet(rules),
  '--format',
  'os',
  '--input',
  input,
  ...flags,
];
const cell = (run) => (run ? `${run.seconds.toFixed(2)} s, ${Math.round(run.megabytes)} MB` : 'not finished');
const ratio = (first, second) => (first / second).toFixed(2);

function table(headings, rows) {
  const lines = [headings, headings.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |\n`);
  console.log(lines.join(''));
}

const sections = {
  engines() {
    const input = corpus(4000, 80);
    const rows = Object.entries(workloads).map(([name, rules]) => {
      const emitted = join(scratch, 'emitted.pl');
      measure(process.execPath, [bin, 'emit', ruleSet(rules), '--input', input]);
      writeFileSync(emitted, readFileSync(output));
      const [tau, native] = medians([xbarRun(rules, input), ['swipl', emitted]]);
      const [wasm] = medians([xbarRun(rules, input, '--engine', 'swi')], 1);
      sameAnswers([tau, native, wasm]);
      return [
        name,
        cell(tau),
        cell(native),
        cell(wasm),
        ratio(tau.seconds, native.seconds),
        (tau.seconds / 4).toFixed(2),
      ];
    });
    table(['4,000 trees of 80 nodes', 'Tau', 'native swipl', 'swipl-wasm', 'Tau / native', 'Tau, ms a tree'], rows);
  },

  planner() {
    const [small, large] = medians([xbarRun(failing, corpus(4000, 80)), xbarRun(failing, corpus(400, 800))]);
    table(
      ['a fourth operand fails', '4,000 trees of 80', '400 trees of 800', 'ratio'],
      [['Tau', cell(small), cell(large), ratio(large.seconds, small.seconds)]],
    );
  },

  async heavy() {
    const { heavyBenchmark } = await import('./heavy.js');
    table(...(await heavyBenchmark(treebanks, scratch, process.env.HEAVY)));
  },

  scaling() {
    const [small, large] = medians(
      [10_000, 100_000].map((trees) => xbarRun(workloads.selective, corpus(trees, 80))),
      1,
    );
    const row = [
      'selective',
      cell(small),
      cell(large),
      ratio(large.seconds, small.seconds),
      ratio(large.megabytes, small.megabytes),
    ];
    table(['trees of 80 nodes', '10,000', '100,000', 'time ratio', 'memory ratio'], [row]);
  },

  jobs() {
    const trees = Number(process.env.TREES ?? 100_000);
    const input = () => corpus(trees, 80);
    const search = (...args) => [process.execPath, bin, 'search', ...args];
    const judge = (sentences) => [process.execPath, bin, 'judge', 'english', ...sentences];
    const commands = {
      ...Object.fromEntries(
        Object.entries(workloads).map(([name, rules]) => [`run, ${name}`, () => xbarRun(rules, input())]),
      ),
      'search, a description': () =>
        search('(node v bari, (node v bar:features [+past], terminal &verb), anyTree)', input()),
      'search --tregex': () => search('--tregex', '/^V/ << /^N/', brackets(input())),
      [`judge, the ${contrasts.length} sentences of english.test`]: () => judge(contrasts),
      'judge, those sentences five times': () => judge(Array(5).fill(contrasts).flat()),
    };
    const wanted = Object.entries(commands).filter(([name]) => name.includes(process.env.ROW ?? ''));
    const rows = wanted.map(([name, commandOf]) => {
      const command = commandOf();
      const [one, two] = sameAnswers(
        medians(
          ['1', '2'].map((jobs) => [...command, '--jobs', jobs]),
          1,
        ),
      );
      return [name, cell(one), cell(two), ratio(one.seconds, two.seconds)];
    });
    table([`${trees.toLocaleString('en')} trees of 80 nodes`, 'one thread', '--jobs 2', 'gain'], rows);
  },

  judge() {
    const start = 'The teacher who admires the students said that John saw the man with the telescope on the hill';
    const rest = 'in the park near the river behind';
    const rows = [
      ['every tenth sentence of english.test', contrasts.filter((_, index) => index % 10 === 0)],
      ['30 words with five prepositional phrases, accepted', [`${start} ${rest} the very old stone church`]],
      ['30 words with six, rejected in every reading', [`${start} ${rest} the old picture of herself`]],
    ].map(([name, sentences]) => {
      const judge = (engine) => [
        process.execPath,
        bin,
        'judge',
        'english',
        ...sentences,
        '--format',
        'json',
        '--engine',
        engine,
      ];
      const [tau, wasm] = sameAnswers(medians([judge('tau'), judge('swi')], 1));
      return [
        name,
        cell(tau),
        cell(wasm),
        ratio(tau.seconds, wasm.seconds),
        (sentences.length / tau.seconds).toFixed(1),
      ];
    });
    table(
      ['xbar judge english', 'Tau', 'principles on swipl-wasm', 'Tau / swipl-wasm', 'Tau, sentences a second'],
      rows,
    );
  },

  async workbench() {
    const { workbenchTimes } = await import('./workbench.js');
    const small = await workbenchTimes(scratch, 2, 20);
    const rows = [['2 trees of 20 nodes', ...small.map((time) => `${time.toFixed(0)} ms`)]];
    for (const [trees, nodes] of [
      [2, 500],
      [2000, 80],
    ]) {
      const times = await workbenchTimes(scratch, trees, nodes);
      rows.push([
        `${trees} trees of ${nodes}`,
        ...times.map((time, index) => `${time.toFixed(0)} ms, ×${(time / small[index]).toFixed(1)}`),
      ]);
    }
    table(['workbench', 'open', 'next tree', 'select', 'zoom', 'edit the drawing', 'type'], rows);
  },

  async pane() {
    if (!existsSync(treebanks)) return console.log('The corpus pane is left out: set TREEBANKS.\n');
    const { corpusTimes } = await import('./workbench.js');
    const [small, large] = [await corpusTimes(scratch, treebanks, 100), await corpusTimes(scratch, treebanks, 20_000)];
    const units = [' ms', ' ms', ' ms', '', '', ' MB', ' MB'];
    const cells = (figures) => figures.map((figure, index) => figure.toFixed(0) + units[index]);
    table(
      ['corpus pane', 'first sentences', 'first hits', 'all hits', 'hits', 'elements', 'heap before', 'heap after'],
      [
        ['100 trees', ...cells(small)],
        ['20,000 trees', ...cells(large).map((cell, index) => `${cell}, ×${(large[index] / small[index]).toFixed(1)}`)],
      ],
    );
  },

  async tg() {
    const { sentences, warmMilliseconds } = await import('./tg.js');
    const rows = [];
    for (const sentence of sentences) {
      const [whole, node] = medians([
        [process.execPath, bin, 'tg', 'analyze', 'rosenbaum', sentence],
        [process.execPath, '-e', '0'],
      ]);
      const warm = await warmMilliseconds(sentence);
      rows.push([sentence, `${warm.toFixed(0)} ms`, cell(whole), ratio(whole.seconds, node.seconds)]);
    }
    table(['sentence', 'analysis', 'whole command', 'times an empty Node'], rows);
  },

  async heads() {
    if (!existsSync(treebanks)) return console.log('Heads are left out: set TREEBANKS to a folder that holds gum.\n');
    const { headAgreement, headings } = await import('./heads.js');
    table(headings, headAgreement(join(treebanks, 'gum')));
  },

  async search() {
    if (!existsSync(treebanks) || !process.env.TREGEX_CLASSPATH)
      return console.log(
        'Search is left out: set TREEBANKS, and TREGEX_CLASSPATH to the jar or the classes of CoreNLP.\n',
      );
    const { searchTables } = await import('./search.js');
    for (const [headings, rows] of searchTables({ treebanks, scratch, medians, cell, ratio })) table(headings, rows);
  },

  async corpussearch() {
    if (!existsSync(treebanks) || !process.env.CORPUSSEARCH_JAR)
      return console.log('CorpusSearch is left out: set TREEBANKS, and CORPUSSEARCH_JAR to its jar.\n');
    const { corpusSearchTable } = await import('./corpussearch.js');
    table(...corpusSearchTable({ treebanks, scratch, output, medians, cell, ratio }));
  },
};

try {
  console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}\n`);
  const wanted = process.argv.slice(2);
  for (const [name, section] of Object.entries(sections))
    if (wanted.length === 0 || wanted.includes(name)) await section();
} finally {
  rmSync(scratch, { recursive: true });
}
