// Cutting the input changes nothing. The pool's threads are stood in for, so that many cases are quick to run;
// library.test.ts and test/cli use real ones.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { loadRules, readTrees, writeTrees } from '../../src/index.js';
import { runFiles, searchFiles } from '../../src/node/index.js';
import { runWork } from '../../src/node/running.js';
import { searchWork } from '../../src/node/searching.js';
import { replyTo } from '../../src/node/threads/tree-work.js';
import { folder } from '../support/command.js';

const replies = { vouched: 0, declined: 0 };

vi.mock('tinypool', () => ({
  Tinypool: class {
    last: Promise<unknown> = Promise.resolve();
    work;
    constructor({ workerData }) {
      const { kind, setup } = structuredClone(workerData);
      this.work = kind === 'run' ? runWork(rules, setup) : searchWork(setup);
    }
    run(task) {
      const sent = structuredClone(task);
      return (this.last = this.last.then(async () => {
        const reply = await replyTo(await this.work, sent);
        replies[reply ? 'vouched' : 'declined']++;
        return structuredClone(reply);
      }));
    }
    on() {}
    destroy() {
      return this.last;
    }
  },
}));

const rules = loadRules([
  {
    name: 'a.rl',
    text: `principle p. sd (node &n, terminal &w). scc getInputTreeId(Id), comment Id:' ':&w,
           ifThen(terminalElement &w equal terminalElement boom, _ is 1 / 0).`,
  },
  { name: 'a.rg', text: 'principle p.' },
]);

const penn = (word: string) => `(S (NP (N ${word})) (VP (V hunt)))`;
const as = (format, word: string) => writeTrees(readTrees(penn(word)), { format }).trimEnd();
const json = (word: string) => JSON.stringify(readTrees(penn(word))[0]);
const row = (id: string, head: string) => `${id}\towl\towl\tNOUN\t_\t_\t${head}\tdep\t_\t_`;

/** For each notation: what may stand at the top, good pieces, and bad ones. */
const notations = {
  is: {
    top: ['A title', '% a. comment'],
    good: [
      as('is', 'γλαύξ'),
      as('is', 'Mr.').replaceAll(', (', ',\n  ('),
      as('is', 'owls').replaceAll(', (', ',\n('),
      't. [t, empty]. [].',
      't. [t,\nt]. % so.',
      '/* t.\n\nt.\n*/',
      '(node n bar, terminal «a.b») .',
      '(node n bar, terminal 1.5).',
      '(node n bari, (node v bar, terminal a), empty).',
      '',
    ],
    bad: ['(node n bar terminal a).', 't', "(node n bar, terminal 'a).", '#.', '/* open', 'Prose', '(node n bari,'],
  },
  mrg: {
    top: ['Owls (2024)', '*x* header'],
    good: [
      penn('γλαύξ'),
      penn('a') + penn('b'),
      `( ${penn('a').replaceAll(' (', '\n    (')})`,
      penn('a').replaceAll(' (', '\n('),
      `${penn('a')} (S\n (N b))`,
      '/* \n(S (N a))\n*/',
      '# (a comment',
      '(12) Owls hunt.',
      '',
    ],
    bad: ['(S (N a)', '( (S (N a))', '(S (N a)))', 'S (N a))', ')', '/* open', `(S ${'(N a) '.repeat(90)})`],
  },
  trees: {
    top: ['Figure 1'],
    good: [as('square', 'owls'), '[S [N a\\]b]\n  [V c]]', '% note', ''],
    bad: ['[S [N a]', '[S [N a]]]'],
  },
  conllu: {
    top: ['A title', '# newdoc'],
    good: [
      `${as('conllu', 'γλαύξ')}\n`,
      `# sent_id = 1\n# text = a\n${row('1', '0')}\n`,
      [row('1-2', '_'), row('1', '0'), '', row('2', '1'), row('2.1', '_')].join('\n'),
      '# alone',
      '',
    ],
    bad: [row('1', '7'), row('3', '0'), '1\towl', '\nprose', '# global.columns = ID FORM', row('1-2', '_')],
  },
  conllup: {
    top: ['# global.columns = FORM ID HEAD NE'],
    good: ['owls\t1\t0\tB\n', '# text = #\n#\t1\t2\t_\nb\t2\t0\t*', 'a\t1\t0\t_', ''],
    bad: [row('1', '0'), 'a\t2\t0\t_', '# global.columns = ID FORM HEAD NE'],
  },
  json: {
    top: [''],
    good: [`${json('γ]"')},`, `${JSON.stringify(JSON.parse(json('a')), null, 1)},`, `[], ${json('b')},`, ''],
    bad: ['[{"type":"leaf"}],', '[{"type":}],', '7,', '[{"type":', ']'],
  },
};

const encodings = {
  'UTF-8': (text: string) => Buffer.from(text),
  'a byte order mark': (text: string) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'a bad byte': (text: string) =>
    Buffer.from(Buffer.from(text).map((byte, at, { length }) => (at === length - 9 ? 0xff : byte))),
};

const file = fc.constantFrom(...Object.entries(notations)).chain(([extension, { top, good, bad }]) => {
  const boom = { is: as('is', 'boom'), mrg: penn('boom') }[extension] ?? '';
  const piece = fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...good) }, fc.constantFrom(boom, ...bad));
  return fc
    .record({
      above: fc.subarray(top),
      pieces: fc.array(piece, { maxLength: 20, size: 'max' }),
      end: fc.constantFrom('\n', '\r\n', '\r'),
      encoding: fc.constantFrom(...Object.keys(encodings), 'UTF-8', 'UTF-8'),
    })
    .map(({ above, pieces, end, encoding }) => {
      const lines = extension === 'json' ? ['[', ...pieces, '[]', ']'] : [...above, ...pieces];
      return { extension, encoding, text: lines.join('\n').replaceAll('\n', end) };
    });
});

/** Results, warnings and the error that ends them, in the order in which they come. */
async function eventsOf(start: (options) => AsyncIterable<unknown>, options) {
  const events: unknown[] = [];
  try {
    for await (const item of start({ ...options, limits: { treeSize: 80 }, onWarning: (each) => events.push(each) }))
      events.push(item);
  } catch (error) {
    events.push({ ...error, thrown: error.message });
  }
  return events;
}

test.each([
  ['run', 60, (paths) => (options) => runFiles(rules, paths, options)],
  ['search', 250, (paths) => (options) => searchFiles('N', paths, { ...options, tregex: true })],
])('%s gives the same results, warnings and errors on any number of threads', async (_, numRuns, on) => {
  const cwd = folder();
  Object.assign(replies, { vouched: 0, declined: 0 });
  const files = fc.array(file, { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(files, fc.boolean(), fc.constantFrom(2, 50), async (all, keepGoing, jobs) => {
    const paths = all.map(({ extension, encoding, text }, index) => {
      const path = join(cwd, `${index}.${extension}`);
      writeFileSync(path, encodings[encoding](text));
      return path;
    });
    expect(await eventsOf(on(paths), { keepGoing, jobs })).toEqual(await eventsOf(on(paths), { keepGoing }));
  });
  await fc.assert(property, { seed: 11, numRuns });
  // Both ways were taken, and the workers did most.
  expect(replies.declined).toBeGreaterThan(0);
  expect(replies.vouched).toBeGreaterThan(replies.declined * 3);
});

test.each(Object.entries(notations))('workers read all of a good .%s file', async (extension, { top, good }) => {
  const lines = extension === 'json' ? ['[', ...good, ...good, '[]]'] : [...top, ...good, ...good, good[0]];
  const path = join(folder({ [`a.${extension}`]: lines.join('\n') }), `a.${extension}`);
  Object.assign(replies, { vouched: 0, declined: 0 });
  await eventsOf((options) => searchFiles('N', path, options), { tregex: true, jobs: 50 });
  expect([replies.declined, replies.vouched > 2]).toEqual([0, true]);
});
