import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readExamples } from '../../src/rules/runtime/examples/read.js';
import { XbarError, formatDiagnostic } from '../../src/text/errors.js';
import { defaultLimits } from '../../src/text/limits.js';
import { folder, root, xbar } from '../support/command.js';

const rules = {
  'a.rl': `
    principle noun. sd (node n bar, terminal &w). scc comment 'found ':&w.
    transformation rename. sd (node n bar, terminal owl:sdVar w). scc transformations &w transform bat or cat.`,
  'a.gr': `
    grammar first. not grammarVar(seen), terminal seen set yes.
    grammar loop. grammar loop.
    grammar broken. X is 1 / 0.`,
  'a.rg': 'principle noun. transformation rename.',
};
const noun = (word: string, features = '') => `(node n bar${features && `:features [${features}]`}, terminal ${word})`;
const owl = noun('owl');

function tested(text: string | Buffer, ...flags: string[]) {
  const cwd = folder({ ...rules, 'a.test': text });
  return { ...xbar(['test', '.', ...flags], { cwd }), cwd, after: readFileSync(join(cwd, 'a.test'), 'utf8') };
}

describe('running cases', () => {
  test('checks verdicts, comments, words and trees, in every notation', () => {
    const text = `
      # Trees and words come in any order, and so do features
      ${noun('owl', 'a,b')}.
      ==> principle noun: yes % a remark
          comment: found owl
      ==> transformation rename: yes
          words: cat
          words: bat
          tree: ${noun('cat', 'b,a')}
          tree:
            (node n bar:features [a, b],
              terminal bat)
      # One failing step makes a no
      (NP (NN dog))
      => NO
         Comment: found dog
         no trees
      [VP [V hunt]]
      ==> no
          no comments
      [${owl}, t]
      ==> yes
      []
      ==> no`;
    expect(tested(text)).toMatchObject({ status: 0, stdout: '2 passed, 0 failed\n', stderr: '' });
  });

  test('keeps state within a case, and not between cases', () => {
    const text = `run: grammar first\n# a\nt\n==> yes\nt\n==> no\n# b\nt\n==> yes
      # c\nrun: grammar first. grammar first.\nt\n==> grammar first: yes\n==> grammar first: no`;
    expect(tested(text).stdout).toBe('3 passed, 0 failed\n');
  });

  test('shows each difference with its line', () => {
    const phrase = (word: string, features: string) => `(node n bari:features [${features}], ${noun(word)}, empty)`;
    const text = `# Wrong\nrun: principle noun\n${phrase('owl', 'a,b')}\n==> principle noun: no\n  no comments
      tree: ${phrase('owl:anaphor i', 'b,a')}\n# Right\n${owl}\n==> yes\n# Too few\n${owl}\n==> yes\nwords: cat`;
    const { status, stdout } = tested(text);
    expect(status).toBe(1);
    expect(stdout.split('\n').filter((line) => line !== '')).toEqual([
      'a.test:4: failed: Wrong',
      '  the verdict of principle noun (- expected, + found):',
      '  - no',
      '  + yes',
      'a.test:5: failed: Wrong',
      '  the comments of principle noun (- expected, + found):',
      '  + found owl',
      'a.test:6: failed: Wrong',
      '  the trees of principle noun (- expected, + found):',
      '    (node n bari:features [a,b], …)',
      '  -   (node n bar, terminal owl:anaphor i)',
      '  +   (node n bar, terminal owl)',
      '      empty',
      'a.test:13: failed: Too few',
      '  the words (- expected, + found):',
      '    cat',
      '  + bat',
      '1 passed, 2 failed',
    ]);
  });

  test.each([
    ['grammar loop', 3, '--max-recursion'],
    ['grammar broken', 2, 'divides by zero'],
    ['askprinciple noun', 2, '--ask yes'],
  ])('goes on after %s stops a case', (step, status, message) => {
    expect(tested(`# Stops\nrun: ${step}\nt\n==> yes\n# Passes\nt\n==> no`, '--max-recursion', '20')).toMatchObject({
      status,
      stdout: 'a.test:1: stopped: Stops\n1 passed, 1 failed\n',
      stderr: expect.stringContaining(message),
    });
  });

  test('answers ask steps', () => {
    const text = '# Declined\nrun: askprinciple noun\nt\n==> yes';
    expect([tested(text, '--ask', 'no').status, tested(text, '--ask', 'yes').status]).toEqual([0, 1]);
  });

  test('gives each folder its own rules', () => {
    const suite = (name: string, pattern: string) => ({
      [`${name}/a.rl`]: `principle p. sd ${pattern}.`,
      [`${name}/A.TEST`]: `# One\nrun: principle p\n${pattern}\n==> yes`,
    });
    const cwd = folder({ ...suite('x', 't'), ...suite('y', 'empty') });
    expect(xbar(['test', 'x', 'y'], { cwd }).stdout).toBe('2 passed, 0 failed\n');
    expect(xbar(['test', 'y/A.TEST'], { cwd }).stdout).toBe('1 passed, 0 failed\n');
    expect(xbar(['test', 'x', 'y/A.TEST'], { cwd }).stdout).toContain('0 passed, 1 failed\n');
  });

  test.each([
    ['% nothing\n', /a\.test holds no cases/],
    ['# a\nrun: principle nuon\nt\n==> no', /a\.test:2:16: .*not defined[^]*Did you mean principle noun/],
    ['# a\nt\n==> grammar first: no', /a\.test:3:13: .*not a step of this case/],
  ])('refuses %j before running anything', (text, message) => {
    expect(tested(text)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });

  test('refuses a folder without tests', () => {
    const refusal = { status: 2, stderr: expect.stringContaining('no .test files') };
    expect(xbar(['test', folder(rules)])).toMatchObject(refusal);
  });
});

test.each([
  ['t\n==> yes', /^a\.test:1:1: .*before the first title/],
  ['# a\n# b\nt\n==> yes', /^a\.test:1:1: .*no tree/],
  ['# a\nt', /^a\.test:2:1: .*nothing is expected[^]*--update/],
  ['# a\n(N a)\n(N b)\n==> yes', /^a\.test:2:1: .*nothing is expected/],
  ['# a\n(N a) (N b)\n==> yes', /^a\.test:2:7: .*second sentence/],
  ['# a\nOwls hunt.\n==> yes', /^a\.test:2:1: .*not a title[^]*in brackets/],
  ['# a\n(N a)\nyes\n(N b)\n==> yes', /^a\.test:3:1: .*not a title/],
  ['# a\nt\n==> yes\n  word: a', /^a\.test:4:3: [^]*Did you mean words/],
  ['# a\nt\n==> maybe', /^a\.test:3:5: .*yes or no.*\n {2}3 \| ==> maybe/],
  ['# a\nt\n==>', /^a\.test:3:4: .*verdict is missing/],
  ['# a\nt\nwords: a', /^a\.test:3:1: .*follows no verdict/],
  ['# a\nt\nrun: grammar g', /^a\.test:3:1: .*too late/],
  ['# a\nrun: setStructures\nt', /^a\.test:2:6: .*expected a step/],
  ['# a\nt\n==> no\nno trees\ntree: t', /^a\.test:5:1: .*clashes with line 4/],
  ['# a\nt\n==> no\ntree: [t, t]', /^a\.test:4:1: .*more than one tree/],
  ['# a\nt\n==> no\ntree: (node n bar,\nterminal a)', /^a\.test:4:7: .*never closed[^]*further in/],
  ['# a\n\nt\n==> no\n  tree: (node n baar, terminal a)', /^a\.test:5:17: .*\n {2}5 \| {3}tree: /],
])('the reader explains %j', (text, message) => {
  const complaint = (): string | undefined => {
    try {
      return void readExamples({ name: 'a.test', text }, { limits: defaultLimits, warn: () => {}, allowsGaps: false });
    } catch (error) {
      if (error instanceof XbarError) return formatDiagnostic(error);
      throw error;
    }
  };
  expect(complaint()).toMatch(message);
});

describe('--update', () => {
  test('fills in what is missing', () => {
    const { after, cwd } = tested(
      `# a\n${owl}.\n% next\nt.\n==>\n# b\n${owl}\n==> principle noun\n  tree:`,
      '--update',
    );
    expect(after).toBe(
      `# a\n${owl}.\n==> principle noun: yes\n    comment: found owl\n==> transformation rename: yes\n` +
        `    words: bat\n    words: cat\n% next\nt.\n==> no\n# b\n${owl}\n==> principle noun: yes\n  tree: ${owl}\n`,
    );
    expect(xbar(['test', '.'], { cwd }).stdout).toBe('2 passed, 0 failed\n');
  });

  test('changes only what is not met, down to the line ends and accents', () => {
    const file = (verdict: string, second: string, last: string) =>
      `\ufeff# cafe\u0301  \r\n${owl}\r\n==>  ${verdict} % why\r\n\ttree: (node n bar,terminal 'bat') % mine\r\n` +
      `\ttree: ${noun(second)}\r\n% kept\r\n\r\nt\r\n==> no\r\n ${last}\r\n% end`;
    expect(tested(file('no', 'dog', 'words: a\r\n tree: t'), '--update')).toMatchObject({
      status: 0,
      after: file('yes', 'cat', 'no trees'),
    });
  });

  test('writes what reads back, for odd words and wide trees', () => {
    const words = ["'100% a  b'", "'#'", "'x\\ty'", "'==>'", "''", "'('"];
    const tree = words.reduce((left, word) => `(node n barii, ${noun(word)}, ${left})`, 't');
    const { after, cwd } = tested(`# a\nrun: principle noun\n${tree}\n==>\ncomment:\nwords:\ntree:`, '--update');
    expect(after).toContain('\ntree: (node n barii,\n  (node n bar');
    expect(xbar(['test', '.'], { cwd }).stdout).toBe('1 passed, 0 failed\n');
  });

  test('leaves a case that stops as it is', () => {
    const text = '# a\nrun: grammar broken\nt\n';
    expect(tested(text, '--update')).toMatchObject({ status: 2, after: text });
  });

  test('writes UTF-16 as UTF-8, and says so', () => {
    expect(tested(Buffer.from('\ufeff# α\nt\n==> yes\n', 'utf16le'), '--update')).toMatchObject({
      after: '# α\nt\n==> no\n',
      stderr: expect.stringContaining('now UTF-8'),
    });
  });

  test.skipIf(!existsSync(join(root, 'grammars/passive')))('does not rewrite a packaged grammar', () => {
    const refusal = { status: 2, stderr: expect.stringContaining('packaged grammar, which') };
    expect(xbar(['test', 'passive', '--update'], { cwd: folder() })).toMatchObject(refusal);
  });
});
