import { describe, expect, test } from 'vitest';
import { folder, xbar } from '../support/command.js';
import type { Files } from '../support/rules.js';

const clause = (features: string, anaphor: string) =>
  `(node v bari, (node v bar:features [${features}], terminal ran), t:anaphor ${anaphor})`;
const [input, first, second] = ['k', 'i', 'j'].map((anaphor) => clause('+past,person=3', anaphor));
const files = {
  'a.rl': `principle ρήμα. sd (node v bar, terminal &w). scc comment &w.
transformation index. sd t:sdVar s. scc transformations &s transform t:anaphor i or t:anaphor j.`,
  'a.rg': 'principle ρήμα. transformation index.',
  'a.is': `${input}. empty.`,
};
const saved = `% sentence 1
% comment: ran
% principle 'ρήμα': yes
[${input}].
% transformation index: yes
[${first},
 ${second}].
% sentence 2
% principle 'ρήμα': no
[].
% transformation index: no
[].
`;

const compare = (changes: Files, ...args: string[]) =>
  xbar(['compare', '.', ...args], { cwd: folder({ ...files, ...changes }) });
const against = (text: string, ...args: string[]) => compare({ 'a.os': text }, '--against', 'a.os', ...args);
const computing = (goals: string) => ({ 'b.rl': `principle p. sd anyTree. scc ${goals}.`, 'a.rg': 'principle p.' });

describe('two engines', () => {
  test('agree', () => {
    expect(compare({})).toEqual({ status: 0, stdout: 'Tau-Prolog and SWI-Prolog agree on 2 sentences.\n', stderr: '' });
  });

  test('differ on a rational number, which Tau lacks', () => {
    const { status, stdout } = compare(computing('X is rational(2.0), comment X'));
    expect(stdout).toMatch(/first at sentence 1:\n {2}Tau-Prolog: error: .*rational.*\n {2}SWI-Prolog: no error/);
    expect(status).toBe(1);
  });

  test('differ if they stop at different errors', () => {
    expect(compare(computing('X is rational(2.0), Y is X / 0'))).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/rational.*\n.*divides by zero/),
    });
  });

  test('exit with 2 at an error that both meet, and with 3 at a limit', () => {
    expect(compare(computing('X is 1 / 0'))).toMatchObject({ status: 2, stdout: '' });
    expect(compare(computing('repeat, fail'), '--max-steps', '1000')).toMatchObject({ status: 3, stdout: '' });
  });
});

describe('--against', () => {
  test('agrees with what run prints, on either engine', () => {
    const { stdout } = xbar(['run', '.', '--format', 'os', '--explain'], { cwd: folder(files) });
    expect(against(stdout)).toEqual({ status: 0, stdout: 'Tau-Prolog and a.os agree on 2 sentences.\n', stderr: '' });
    expect(against(saved, '--engine', 'swi').stdout).toBe('SWI-Prolog and a.os agree on 2 sentences.\n');
  });

  test('ignores the order of features, layout and quotes', () => {
    const retyped = saved
      .replaceAll('+past,person=3', "person = '3', +past")
      .replaceAll(', (', ',\r\n\t(')
      .replaceAll("'ρήμα'", 'ρήμα')
      .replaceAll('index', '"index"');
    expect(against(retyped).status).toBe(0);
  });

  test('shows a changed feature by sentence, step and place', () => {
    expect(against(saved.replace(second!, clause('+past,person=2', 'j')))).toEqual({
      status: 1,
      stderr: '',
      stdout: `They differ first at sentence 1 ("ran"), step 2 (transformation index), tree 2, place 1, under v bari "ran":
  Tau-Prolog: (node v bar:features [+past,person=3], terminal ran)
  a.os:6:     (node v bar:features [+past,person=2], terminal ran)
`,
    });
  });

  test.each([
    ['a changed anaphor', saved.replace('anaphor j', 'anaphor m'), /place 2.*\n.* t:anaphor j\n.* t:anaphor m/],
    ['a missing tree', saved.replace(`${first},\n`, ''), /tree 1 is missing on one side:\n.*2 trees.*\n.*1 tree/],
    ['a changed verdict', saved.replace('index: no', 'index: yes'), /sentence 2.*step 2.*the verdict/],
    ['a changed comment', saved.replace('comment: ran', 'comment: run'), /comment 1:\n.* ran\n.* run/],
    ['a missing step', saved.replace(/% transformation index: yes[^%]*/, ''), /sentence 1.*step 2[^]*no result/],
    ['a missing sentence', saved.split('% sentence 2')[0]!, /sentence 2.*step 1.*missing/],
    ['an extra result', `${saved}[t].`, /after the last step/],
  ])('catches %s', (_, text, message) => {
    expect(against(text)).toMatchObject({ status: 1, stdout: expect.stringMatching(message) });
  });

  test('minds the order of trees, unless --any-order is given', () => {
    const swapped = saved.replace(`${first},\n ${second}`, `${second}, ${first}`);
    expect(against(swapped)).toMatchObject({ status: 1, stdout: expect.stringContaining('another order') });
    expect(against(swapped, '--any-order').status).toBe(0);
  });

  test.each([
    ['each step', `[${input}] [${first}, ${second}] [] []`],
    ["each sentence's last step", `[${first}, ${second}].\n[].`],
  ])('reads bare lists, one for %s', (reading, text) => {
    expect(against(text)).toMatchObject({ status: 0, stderr: expect.stringContaining(`a list for ${reading}\n`) });
    expect(against(text.replace('anaphor j', 'anaphor m')).status).toBe(1);
  });

  test('reads bare lists, one for each step that has trees', () => {
    const result = compare(
      { 'a.is': `${input}. empty. empty.`, 'a.os': `[${input}] [${first}, ${second}]` },
      '--against',
      'a.os',
    );
    expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining('each step that has trees') });
  });

  test('exits with 2 if the file is missing, empty or cut short', () => {
    for (const { status, stderr } of [compare({}, '--against', 'a.os'), against(''), against(saved.slice(0, 90))]) {
      expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining('a.os') });
    }
  });
});
