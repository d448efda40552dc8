import * as fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatRules } from '../../src/rules/language/layout/format.js';
import { piecesOf } from '../../src/rules/language/layout/pieces.js';
import { parseRuleSet } from '../../src/rules/language/parsing/parse.js';
import { readTrees } from '../../src/formats/library.js';
import { run } from '../../src/rules/runtime/library.js';
import { loadRules } from '../../src/rules/runtime/rule-set.js';
import { XbarError } from '../../src/text/errors.js';
import type { Source } from '../../src/text/source.js';
import { cases } from './language/cases.js';
import { folder, root, shared, xbar } from '../support/command.js';

const format = (text: string, name = 'a.rl') => formatRules({ name, text });
const meaning = (text: string, name = 'a.rl') =>
  JSON.stringify(parseRuleSet([{ name, text }]), (key, value) => (key === 'at' ? undefined : value));

const laidOut = `principle agreement.
vars
  features number set [+sg, person=3] or [-sg, [a, b]=-1]
  also terminal also set and or or or sd
  node n set n bar.
sd
  (node v barii,
    (node n barii:features &number, anyTree, aTree (node &n, terminal &subject)):sdVar s,
    (node v bari, (node v bar:features &f, terminal &verb), anyTree))
    :notSubtree (node c barii, anyTree, position).
scc
  ifThenElse(&f aCommon &number and not varExists(x), comment &verb: -1, principleIncorrect),
  ifThen(
    &f exists case=nom,
    (N is -1 + - 2 - 3 * -X,
     comment N)),
  (member(Y, [a, b | _]),
   Y == a
   ; \\+ fail,
     true).

transformation scc
sd (node v bar, terminal &w:sdVar v):sdVar h
scc
  transformations
    &v transform vars or 'it''s'
    also &h transform t

grammar loop.
  transformation scc,
  setStructures,
  grammar loop or true.
`;

const beyond = `import 'english/binding'.
import greek.

pattern nominal.
  n barii[not case=_] | (node d barii[+wh], anyTree, anyTree):noAnaphor.

relation binds(&a, &b).
  &a cCommands &b,
  &a coindexed &b.

principle a.
forEvery (n barii | d barii)[+anaphor] &x
where no [+pronoun] in &x
must
  nearest (i barii | n barii) &domain above &x,
  &x is t
  or every nominal &antecedent in &domain
       where some nominal &other in &domain where &other binds &antecedent
       must agree(&x, &antecedent, [person, number, gender])
blame &x, &domain.

principle where.
forbid must[+f].

transformation raise.
sd (node i bari, i bar &i, aFirstTree v bar &v).
scc transformations &i transform adjoin(&v, edited &i, right).
`;

describe('the layout', () => {
  test('is reached from one long line', () => {
    expect(format(laidOut.replace(/\s+/g, ' '))).toBe(laidOut);
  });

  test('keeps comments in place, and single blank lines between commands', () => {
    const text = `\n% top\n\n\ngrammar g. % why\n% first\nprinciple p, /* so */ principle q,\n\n\nfail or % else\ntrue.\n/* a\n   b */ grammar h. true. % end\n\n% last`;
    expect(format(text)).toBe(
      `% top\n\ngrammar g. % why\n  % first\n  principle p, /* so */\n  principle q,\n\n  fail or % else\n  true.\n\n/* a\n   b */\ngrammar h.\n  true. % end\n\n% last\n`,
    );
  });

  test('gives the fields of a forEvery principle a line each, and breaks a long search at its conditions', () => {
    expect(format(beyond.replace(/\s+/g, ' ').replaceAll('[', ' ['))).toBe(beyond);
  });

  test('gives a step a line', () => {
    expect(format('grammar a . principle  b.\r\n', 'A.RG')).toBe('grammar a.\nprinciple b.\n');
  });

  test('fills lines with a long list of words, by their width on the screen', () => {
    const lines = format(`principle p vars terminal w set ${Array(30).fill('日本語').join(' or ')} sd t`).split('\n');
    expect(lines.slice(1, 4)).toEqual(['vars', '  terminal w set', `    ${Array(10).fill('日本語').join(' or ')}`]);
  });

  test.each(['X = (not (a, b))', 'X = not(a, b)', 'X is - (1) ^ 2', 'X is -(1) ^ 2', 'X = - 1', 'X = -1', 'X = a: -b'])(
    'keeps the spacing that matters in %s',
    (goal) => expect(format(`grammar g. ${goal}.`)).toBe(`grammar g.\n  ${goal}.\n`),
  );

  test('removes the spacing that does not', () => {
    expect(format('grammar g. X is - (1) + f (2).')).toBe('grammar g.\n  X is -(1) + f(2).\n');
  });

  test('leaves other files, and empty ones, as they are', () => {
    expect([format('a( b ).', 'a.pl'), format('t .', 'a.is'), format('')]).toEqual(['a( b ).', 't .', '']);
  });
});

/** The text with other white space, or comments, between its tokens. Cases where that changes the meaning are left out. */
function respaced({ name, text }: Source, gaps: readonly string[]): fc.Arbitrary<string> {
  const pieces = piecesOf({ name, text });
  const size = { minLength: pieces.length, maxLength: pieces.length };
  return fc
    .array(fc.constantFrom(...gaps), size)
    .map((chosen) =>
      pieces
        .map(({ token, written, index }) => {
          const before = pieces[index - 1]?.token;
          const touches = before?.line === token.line && before.end === token.start;
          const matters = touches && ['-', 'not', '\\+'].includes(before.text) && /^[(\d]/.test(written);
          return (matters ? '' : chosen[index]?.replace('#', String(index))) + written;
        })
        .join(''),
    )
    .filter((changed) => meaning(changed, name) === meaning(text, name));
}

function checkRespacing(source: Source, numRuns: number): void {
  const layout = (text: string) => format(text, source.name);
  const plain = layout(
    piecesOf(source).reduce((text, { token, written, index }, _, pieces) => {
      const before = pieces[index - 1]?.token;
      return text + (before?.line === token.line && before.end === token.start ? '' : ' ') + written;
    }, ''),
  );
  fc.assert(
    fc.property(respaced(source, [' ', '  ', '\t', '\n', '\r\n   ']), (text) => void expect(layout(text)).toBe(plain)),
    { seed: 1, numRuns },
  );
  const comments = [' % c#\n', '\n% c#\n', ' /* c# */ ', '\n\n/* c#\n */', ' /* c#\n*/ % c\n\n', '\n\n\n'];
  fc.assert(
    fc.property(respaced(source, [...Array<string>(20).fill(' '), ...comments]), (text) => {
      const once = layout(text);
      expect(meaning(once, source.name)).toBe(meaning(text, source.name));
      expect(once.replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
      expect(layout(once)).toBe(once);
    }),
    { seed: 1, numRuns },
  );
}

test('spacing never shows in the layout, and a comment may stand between any two tokens', () => {
  checkRespacing({ name: 'a.rl', text: laidOut }, 60);
});

describe('xbar fmt', () => {
  const [untidy, tidy] = ['principle p . sd  t .', 'principle p.\nsd t.\n'];
  const read = (...path: string[]) => fs.readFileSync(join(...path), 'utf8');

  test('lists files with --check, and rewrites them without', () => {
    const cwd = folder({ 'a.rl': untidy, 'b.rg': 'principle p.\n', 'c.pl': 'a( b ).', 'd.is': 't .' });
    expect(xbar(['fmt', '.', '--check'], { cwd })).toEqual({ status: 1, stdout: 'a.rl\n', stderr: '' });
    expect(read(cwd, 'a.rl')).toBe(untidy);
    expect(xbar(['fmt', '.', './a.rl', 'd.is'], { cwd })).toEqual({ status: 0, stdout: 'a.rl\n', stderr: '' });
    expect(fs.readdirSync(cwd).map((name) => read(cwd, name))).toEqual([tidy, 'principle p.\n', 'a( b ).', 't .']);
    expect(xbar(['fmt', '.', '--check'], { cwd }).status).toBe(0);
  });

  test('writes nothing if any file has a syntax error', () => {
    const cwd = folder({ 'a.rl': untidy, 'b.rl': 'principle q.\nsd (node.' });
    expect(xbar(['fmt', '.'], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^b\.rl:2:9: error/),
    });
    expect(read(cwd, 'a.rl')).toBe(untidy);
  });

  test('takes rules or a program on standard input', () => {
    expect(xbar(['fmt', '-'], { input: untidy }).stdout).toBe(tidy);
    expect(xbar(['fmt', '-'], { input: 'principle p. grammar g.' }).stdout).toBe('principle p.\ngrammar g.\n');
    expect(xbar(['fmt', '-', '--check'], { input: untidy }).status).toBe(1);
    expect(xbar(['fmt', '-', '--check'], { input: tidy }).status).toBe(0);
    expect(xbar(['fmt', '-'], { input: 'principle p.\nsd (.' }).stderr).toMatch(/^standard input:2:5: error/);
  });

  test.skipIf(process.platform === 'win32')('keeps the mode of a file, and a link to it', () => {
    const cwd = folder({ 'real/a.rl': untidy });
    fs.chmodSync(join(cwd, 'real/a.rl'), 0o640);
    fs.symlinkSync('real/a.rl', join(cwd, 'a.rl'));
    expect(xbar(['fmt', '.', 'real'], { cwd }).status).toBe(0);
    expect(fs.lstatSync(join(cwd, 'a.rl')).isSymbolicLink()).toBe(true);
    expect([read(cwd, 'real/a.rl'), fs.statSync(join(cwd, 'real/a.rl')).mode & 0o777]).toEqual([tidy, 0o640]);
  });

  test('writes other encodings as UTF-8, and says so', () => {
    const greek = Buffer.from('principle \xe1\xe2. sd t.', 'latin1');
    const cwd = folder({ 'a.rl': greek, 'b.rl': Buffer.from('\ufeffprinciple αβ. sd t.', 'utf16le') });
    expect(xbar(['fmt', '.'], { cwd }).status).toBe(2);
    expect(fs.readFileSync(join(cwd, 'a.rl'))).toEqual(greek);
    expect(xbar(['fmt', '.', '--encoding', 'windows-1253'], { cwd }).stderr).toMatch(
      /a\.rl.*now UTF-8\n.*b\.rl.*now UTF-8/,
    );
    expect([read(cwd, 'a.rl'), read(cwd, 'b.rl')]).toEqual(Array(2).fill('principle αβ.\nsd t.\n'));
  });

  test.skipIf(!fs.existsSync(join(root, 'grammars/passive')))('does not rewrite a packaged grammar', () => {
    const refusal = { status: 2, stderr: expect.stringContaining('packaged grammar, which') };
    expect(xbar(['fmt', 'passive'], { cwd: folder() })).toMatchObject(refusal);
  });
});

describe('on the cases of the language', () => {
  const laidOutFiles = (files: readonly Source[]) => files.filter(({ name }) => !name.endsWith('.pl'));
  const readable = cases.filter(({ files }) => parseRuleSet(laidOutFiles(files)).errors.length === 0);
  // A run depends on nothing but the syntax, so equal syntax gives equal results.
  const syntaxOf = (files: readonly Source[]) =>
    JSON.stringify(parseRuleSet(files).syntax, (key, value) => (key === 'at' ? undefined : value));

  test.each([...new Set(readable.map(({ topic }) => topic))])('%s keeps its meaning', (topic) => {
    for (const { title, files } of readable.filter((item) => item.topic === topic)) {
      const formatted = files.map((source) => ({ ...source, text: formatRules(source) }));
      expect(formatted.map(formatRules), title).toEqual(formatted.map(({ text }) => text));
      expect(syntaxOf(formatted), title).toBe(syntaxOf(files));
    }
  });

  test('other spacing and comments leave the newer syntax as it is', () => {
    checkRespacing({ name: 'a.rl', text: beyond }, 20);
  });
});

const conformance = join(shared, 'conformance/cases');

describe.skipIf(!fs.existsSync(conformance))('on the conformance rule sets', () => {
  async function resultOf(rules: readonly Source[], trees: Source) {
    try {
      return await run(loadRules(rules), readTrees(trees), { ask: true, limits: { steps: 200_000 } });
    } catch (error) {
      if (!(error instanceof XbarError)) throw error;
      return error.message;
    }
  }

  test.each(fs.existsSync(conformance) ? fs.readdirSync(conformance) : [])('%s', async (file) => {
    const sections = fs
      .readFileSync(join(conformance, file), 'utf8')
      .split(/^-- (?=\S+ --$)/m)
      .slice(1);
    const sources = sections.map((section) => ({
      name: section.split(' ', 1).join(''),
      text: section.replace(/.*\n/, ''),
    }));
    const rules = sources.filter(({ name }) => /\.(?:rl|gr|rg|pl)$/.test(name));
    const trees = sources.find(({ name }) => name.endsWith('.is')) ?? { name: 'a.is', text: '' };
    const formattable = rules.filter(({ name }) => !name.endsWith('.pl'));
    const [syntaxError] = parseRuleSet(formattable).errors;
    if (syntaxError) return expect(() => formattable.map(formatRules)).toThrow(syntaxError.message);
    const formatted = rules.map((source) => ({ ...source, text: formatRules(source) }));
    expect(formatted.map(formatRules)).toEqual(formatted.map(({ text }) => text));
    expect(await resultOf(formatted, trees)).toEqual(await resultOf(rules, trees));
    for (const source of formattable) checkRespacing(source, 2);
  });
});
