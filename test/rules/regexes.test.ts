// Regular expressions and word-lemma in descriptions.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkRules, emit, formatRules, loadRules, readTrees, run, search, writeTrees } from '../../src/index.js';
import { Regex } from '../../src/text/regex/regex.js';
import { folder, readsCorpora, shared, xbar } from '../support/command.js';
import { rulesIn } from '../support/rules.js';

const hasSwipl = spawnSync('swipl', ['--version']).status === 0;
const long = `${'a'.repeat(60)}!`;
const english = `(S (NP (DT The) (JJ well-known) (NNS Owls)) (VP (VBG hunting) (NP (NN owlet) (NN Ἀθήνα) (NN bonbon)
  (CD 1/2) (SYM 50%) (NN 𝒜b) (NN ${long}))))`;
const icelandic = `( (IP-MAT (NP-SBJ (NS-N Menn-maður)) (NP (CODE a-b) (NP *T*-1)) (PP (P í-í) (NP (NS-D löndum-land))))
  (ID A,.1))`;
const word = (text: string) => `[tag=_] &x where &x is (node Name bar, terminal ${text})`;

const cases: [pattern: string, words: string][] = [
  [word('/^owl/'), 'owlet'],
  [word('/^owl/i'), 'Owls owlet'],
  [word('/^ἀθ\\w+\\b$/i'), 'Ἀθήνα'],
  [word('/^[^\\W\\d]b$/'), '𝒜b'],
  [word('/^[[:upper:]].$/'), '𝒜b'],
  [word('/^(.+)\\1$/'), 'bonbon'],
  [word('/(?<=l)\\-(?!x)/'), 'well-known'],
  [word('/^\\d[/]|%$/'), '1/2 50%'],
  [word('/^(\\w+-?)+!$/'), long],
  [word('/^(\\w+-?)+$/'), 'The well-known Owls hunting owlet Ἀθήνα bonbon 𝒜b Menn í löndum'],
  [word('/um$|land/'), 'löndum'],
  [word('löndum'), 'löndum'],
  [word("'löndum-land'"), 'löndum'],
  [word('well'), ''],
  ['[tag=/^NN?S/] &x', 'Owls Menn löndum'],
  ['(node n bar:features [tag=/^NNS/], terminal &any) &x', 'Owls'],
  ['[tag=/^NN?S/, not lemma=/ur$/] &x', 'Owls löndum'],
  ['[lemma=land] &x', 'löndum'],
  ['[lemma=_] &x', 'Menn í löndum'],
  ['([lemma=known] | [lemma=b]) &x', ''],
];
const ruleOf = (pattern: string, index: number) =>
  `principle p${index}. sd anyTree. scc forall((some ${pattern}), (wordOf(&x, W), comment W)).\n`;
const filesOf = (patterns: string[]) => ({
  'a.rl': patterns.map(ruleOf).join(''),
  'a.rg': patterns.map((_, n) => `principle p${n}.`).join('\n'),
});
const rulesOf = (patterns: string[]) => loadRules(rulesIn(filesOf(patterns)));
const commentsOf = async (rules, trees, options) => {
  const results = await run(rules, trees, options);
  return results[0]!.steps.map((_, step) => results.flatMap(({ steps }) => steps[step]!.comments));
};

describe('patterns', () => {
  const files = filesOf(cases.map(([pattern]) => pattern));
  const rules = loadRules(rulesIn(files));
  const trees = readTrees(`${english}\n${icelandic}`);
  const whole = { Menn: 'Menn-maður', í: 'í-í', löndum: 'löndum-land' };
  const expected = cases.map(([pattern, words]) => {
    const found = words.split(' ').flatMap((each) => whole[each] ?? (each || []));
    return pattern.includes('-?)+$') ? found.toSpliced(-2, 0, 'a-b') : found;
  });

  test.each([{}, { engine: 'swi' }, { explain: true }])('match alike with %j', async (options) => {
    expect(await commentsOf(rules, trees, options)).toEqual(expected);
  });

  test.skipIf(!hasSwipl)('match alike without the planner, and in an emitted program with or without a file', () => {
    const cwd = folder({ ...files, 'a.is': writeTrees(trees, { format: 'is' }) });
    const { stdout } = xbar(['run', '.', '--format', 'os', '--no-plan'], { cwd });
    expect(stdout).toContain('bonbon');
    for (const args of [[], [join(cwd, 'a.is')]]) {
      const options = { cwd: folder({ 'out.pl': emit(rules, trees) }), encoding: 'utf8' } as const;
      expect(spawnSync('swipl', ['out.pl', ...args], options)).toMatchObject({ stdout, stderr: '' });
    }
  });
});

test('a variable of the variables field takes the form, or the lemma', async () => {
  const found = await search('vars terminal w set löndum or x sd (node n bar, terminal &w)', icelandic);
  expect(found).toHaveLength(1);
  expect(
    await search('vars features f set [lemma=land] or [lemma=maður] sd n bar:features &f', icelandic),
  ).toHaveLength(2);
});

test.skipIf(!readsCorpora)('both engines part the same words of real treebanks', async () => {
  const files = ['icepahc/1835.jonasedli.sci-nat.psd', 'masc/110CYL067.mrg', 'keyaki/diet_kaigiroku-1.psd'];
  const trees = files.flatMap((file) => readTrees(readFileSync(join(shared, 'treebanks', file), 'utf8')).slice(0, 30));
  const rules = rulesOf(['[lemma=/./] &x']);
  const [tau] = await commentsOf(rules, trees, {});
  expect(tau!.length).toBeGreaterThan(200);
  expect(await commentsOf(rules, trees, { engine: 'swi' })).toEqual([tau]);
});

const expression = fc.letrec<{ any: string }>((tie) => ({
  any: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('a', 'b', '.', '[^a]', '^', '$', '\\b', 'a*', 'b+?'),
    fc.tuple(tie('any'), fc.constantFrom('', '', '|'), tie('any')).map((parts) => parts.join('')),
    fc.tuple(tie('any'), fc.constantFrom('*', '+', '?', '{2}', '{0,2}?', '{2,}')).map(([x, n]) => `(?:${x})${n}`),
    fc.tuple(fc.constantFrom('(', '(?=', '(?!', '(?<=', '(?<!'), tie('any')).map((parts) => `${parts.join('')})`),
  ),
})).any;
const text = fc.string({ unit: fc.constantFrom('a', 'b', '.'), minLength: 1, maxLength: 7 });

test("the matcher agrees with JavaScript's", () => {
  fc.assert(
    fc.property(expression, text, (source, word) => {
      expect(new Regex(source, false).group(0, word) !== undefined).toBe(new RegExp(source, 'su').test(word));
    }),
    { seed: 14, numRuns: 2000 },
  );
});

test("SWI-Prolog's matcher agrees with JavaScript's", async () => {
  const sources = fc.sample(expression, { seed: 14, numRuns: 40 });
  const words = fc.sample(text, { seed: 14, numRuns: 15 });
  const trees = readTrees(`(NP ${words.map((each) => `(NN ${each})`).join(' ')})`);
  expect(await commentsOf(rulesOf(sources.map((source) => word(`/${source}/`))), trees, { engine: 'swi' })).toEqual(
    sources.map((source) => words.filter((each) => new RegExp(source, 'su').test(each))),
  );
});

test("Tregex's expressions cannot run for ever", async () => {
  expect(await search('/^(\\w+-?)+$/ !< __', `(N ${long})`, { tregex: true })).toEqual([]);
  await expect(
    search('/(a*)(a*)(a*)(a*)\\1\\2\\3\\4x/', `(N ${long.repeat(9)})`, { tregex: true }),
  ).rejects.toMatchObject({
    kind: 'limit',
  });
});

test('fmt and check leave an expression alone', () => {
  const text = "principle p.\nsd (node n bar[tag=/^NN/], terminal /^owlets  %'$/i).\n";
  expect(formatRules(text.replace('tag=', 'tag = '))).toContain("(node n bar[tag=/^NN/], terminal /^owlets  %'$/i)");
  expect(checkRules(rulesIn({ 'a.rl': text, 'a.rg': 'principle p.' }))).toEqual([]);
});

test("a slash in a goal is still Prolog's", async () => {
  const text =
    'principle p. sd anyTree. scc X = terminal/2, Y = a/b, [a= /, b= /] = [_=Z|_], X = A/_, Y = B/_, comment A:B:Z.';
  const rules = loadRules(rulesIn({ 'a.rl': formatRules(text), 'a.rg': 'principle p.' }));
  expect(await commentsOf(rules, readTrees('(N a)'), {})).toEqual([['terminala/']]);
});

test.each([
  ['(node n bar, terminal /^owl)', 'is never closed'],
  ['[tag=/NN]', 'is never closed'],
  ['[tag=/(/]', 'is not valid: unterminated group'],
  ['[tag=/a/g]', 'has no flag g'],
  ['[tag=/(a{999}){999}/]', 'is too large'],
  ['[tag=/[:upper:]/]', 'only inside a class'],
  ['(node /^n/ bar, terminal a)', 'cannot stand here'],
  ['[/^N/]', 'cannot stand here'],
  ['vars terminal w set /^a$/ sd anyTree', 'cannot stand here'],
])('%s is refused', async (pattern, message) => {
  await expect(search(pattern, english)).rejects.toThrow(message);
});
