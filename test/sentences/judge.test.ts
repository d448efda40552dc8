import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { judge, loadRules } from '../../src/index.js';
import { folder, xbar } from '../support/command.js';

const files = {
  'a.lx': 'words n\n  owls mice him\nwords v\n  see sleep\n',
  // The rule with +odd comes first, so that the first reading is not the best.
  'a.ph': `start v barii.
v barii -> n barii, v bari.
v bari -> v bar, n barii.
v bari [+odd] -> v bar, empty.
v bari -> v bar, empty.
n barii -> empty, n bari.
n bari -> n bar, empty.`,
  'a.rl': `principle theta.
sd not aTree (node v bari, (node v bar, terminal sleep), (node n barii, anyTree, anyTree)).
principle case.
sd not aTree (node v barii, aTree (node n bar, terminal him), anyTree).
principle plain.
sd (node v barii:features &f, anyTree, anyTree).
scc ifThen(&f exists +odd, principleIncorrect).`,
  'a.rg': 'principle theta. principle case. principle plain.',
};
const rules = loadRules(Object.entries(files).map(([name, text]) => ({ name, text })));

function judged(args: string[], input = '') {
  const { stdout, ...rest } = xbar(['judge', folder(files), '--format', 'json', ...args], { input });
  const lines = stdout.trimEnd().split('\n');
  return { ...rest, lines: lines.map((line) => JSON.parse(line) as Record<string, unknown>) };
}

describe('the library', () => {
  test.each([
    ['Owls see him.', true, []],
    ['Owls sleep.', true, []],
    ['Owls sleep mice.', false, ['theta']],
    ['Him sleep mice.', false, ['theta', 'case']],
    ['Him sleep.', false, ['case']],
  ])('%s is judged by its best reading', async (sentence, grammatical, violated) => {
    expect(await judge(rules, sentence)).toMatchObject({ sentence, grammatical, violated, parsed: true });
  });

  test('a sentence with no reading violates nothing, and is told from one with an unknown word', async () => {
    const unjudged = { grammatical: false, parsed: false, violated: [] };
    expect(await judge(rules, 'owls mice')).toMatchObject({
      ...unjudged,
      unknown: [],
      diagnostics: [{ severity: 'warning', location: { column: 6 } }],
    });
    expect(await judge(rules, 'bats see bats')).toMatchObject({ ...unjudged, unknown: ['bats'] });
  });

  test('off lasts for one call', async () => {
    expect((await judge(rules, 'him sleep mice', { off: ['theta'] })).violated).toEqual(['case']);
    expect((await judge(rules, 'him sleep mice')).violated).toEqual(['theta', 'case']);
  });

  test.each([
    [[null, 'owls'], 'the rules must be a rule set'],
    [[rules], 'the sentence must be a string'],
    [[rules, 'owls', { of: [] }], 'of is not an option'],
    [[rules, 'owls', { off: 'theta' }], 'off must be an array of names'],
    [[rules, 'owls', { off: ['thetta'] }], 'thetta'],
    [[rules, 'owls', { engine: 'gnu' }], 'engine must be "tau" or "swi"'],
    [[rules, 'owls', { explain: 1 }], 'explain must be true or false'],
    [[rules, 'owls', { limits: { word: 1 } }], 'word is not a limit'],
  ])('bad arguments %#', async (args, message) => {
    await expect((judge as (...given: unknown[]) => Promise<unknown>)(...args)).rejects.toThrow(message);
  });
});

describe('xbar judge', () => {
  test.each(['tau', 'swi'])('JSON has a line for each sentence, on %s', (engine) => {
    const { status, lines } = judged(['--engine', engine], 'owls sleep\n\nhim sleep mice\nowls\n');
    expect(lines).toMatchObject([
      { sentence: 'owls sleep', grammatical: true, violated: [], tree: { type: 'phrase' } },
      { grammatical: false, violated: ['theta', 'case'] },
      { grammatical: false, violated: [], parsed: false },
    ]);
    expect(lines.filter((line) => 'steps' in line)).toEqual([]);
    expect(status).toBe(0);
  });

  test('--explain and --off', () => {
    const { lines } = judged(['him sleep mice', '--explain', '--off', 'theta']);
    const steps = [{ succeeded: true }, { succeeded: false, explanation: [{ name: 'case' }] }, { succeeded: true }];
    expect(lines).toMatchObject([{ violated: ['case'], steps }]);
    expect(xbar(['judge', folder(files), 'him sleep', '--explain']).stdout).toMatch(
      /ungrammatical: principle case\n {2}principle case: no\n {4}\S/,
    );
  });

  test('an unknown word is named, is not ungrammatical, and stops no other sentence', () => {
    const { status, stdout, stderr } = xbar(['judge', folder(files), 'owls slep', 'owls sleep']);
    expect(stdout).toMatch(/^owls slep\n {2}not judged: the lexicon lacks "slep"\n\nowls sleep\n {2}grammatical\n/);
    expect(stderr).toMatch(/sentence:1:6[^]*Did you mean sleep\?/);
    expect(status).toBe(2);
  });

  test('a limit stops one sentence, with status 3', () => {
    const { status, lines, stderr } = judged(['owls see mice', 'owls sleep', '--max-words', '2']);
    expect(lines).toMatchObject([{ limit: 'this sentence went past the limit of 2 words' }, { grammatical: true }]);
    expect(stderr).toContain('--max-words raises the limit');
    expect(status).toBe(3);
  });
});

describe('plain sentences in xbar test', () => {
  function tested(text: string, ...flags: string[]) {
    const cwd = folder({ ...files, 'a.test': text });
    return { ...xbar(['test', '.', ...flags], { cwd }), text: readFileSync(join(cwd, 'a.test'), 'utf8') };
  }

  test('the steps run on the best reading, and no reading is a bare no', () => {
    const text =
      '# A\nOwls sleep.\n==> yes\nHim sleep.\n==> principle case: no\n==> principle plain: yes\nOwls.\n==> no\n';
    expect(tested(text)).toMatchObject({ status: 0, stdout: '1 passed, 0 failed\n' });
  });

  test('no reading does not count as breaking a principle', () => {
    const { status, stdout } = tested('# A\nOwls.\n==> principle case: no\n');
    expect(stdout).toContain('+ no reading');
    expect(status).toBe(1);
  });

  test('an unknown word stops its case', () => {
    const { status, stdout, stderr } = tested('# A\nOwls slep.\n==> no\n# B\nOwls sleep.\n==> yes\n');
    expect(stderr).toMatch(/a\.test:2:6.*"slep"/);
    expect(stdout).toContain('1 passed, 1 failed');
    expect(status).toBe(2);
  });

  test('--update writes verdicts that then pass', () => {
    const { text } = tested(
      '# A\nOwls sleep.\nHim sleep.\nOwls.\nMice.\n==> principle case: yes\nHim.\n==> yes\n',
      '--update',
    );
    expect(text).toBe(
      '# A\nOwls sleep.\n==> yes\nHim sleep.\n==> principle case: no\nOwls.\n==> no\nMice.\n==> no\nHim.\n==> no\n',
    );
    expect(tested(text).status).toBe(0);
  });

  test('a sentence with no reading has no words or comments', () => {
    const text = '# A\nOwls.\n==> no\n    words: owls\n';
    expect(tested(text).status).toBe(1);
    expect(tested(text, '--update').text).toBe('# A\nOwls.\n==> no\n    no trees\n');
  });
});
