// A sentence a line on standard input.
import { expect, test } from 'vitest';
import { folder, xbar } from '../support/command.js';

const input = '\uFEFFthe dogs like the cats\r\n\r\n# a comment\r\nthe dgos\r\nthe dogs\r\nthe cats like the dogs';
const run = (command: string, format: string, text = input) =>
  xbar(['tg', command, 'rosenbaum', '--format', format], { input: text });

test.each([
  ['analyze', 'text', /^% the dogs like the cats\n1\. [^]*% the dogs\nno analysis\n\n% the cats like the dogs\n1\. /],
  ['analyze', 'lisp', /^; the dogs like the cats\n\(\([^]*; no analysis\n\n; the cats like the dogs\n\(\(/],
  ['analyze', 'forest', /% no analysis\n\n% the cats like the dogs\n[^]*\\begin\{forest\}/],
  ['analyze', 'svg', /^<svg(?![^]*<svg)[^]*the dogs like the cats — Deep[^]*the cats like the dogs — Deep/],
  ['parse', 'text', /% the dogs\nno parse\n\n% the cats like the dogs\n\(\(S1/],
])('%s --format %s goes on past a bad line', (command, format, output) => {
  const { status, stdout, stderr } = run(command, format);
  expect(stdout).toMatch(output);
  expect(stderr).toContain('standard input:4:5: error: the grammar has no word DGOS');
  expect(status).toBe(2);
});

test('JSON has an entry for each line, and one line is answered as an argument is', () => {
  const alone = xbar(['tg', 'analyze', 'rosenbaum', 'the dogs like the cats', '--format', 'json']).stdout;
  expect(run('analyze', 'json', '\nthe dogs like the cats\n').stdout).toBe(alone);
  expect(JSON.parse(run('analyze', 'json').stdout)).toMatchObject([
    { sentence: 'the dogs like the cats', line: 1, derivations: JSON.parse(alone) as unknown },
    { line: 4, derivations: [], error: 'the grammar has no word DGOS' },
    { line: 5, derivations: [] },
    { line: 6, derivations: [{ sentence: 'THE CATS LIKE THE DOGS' }] },
  ]);
});

test('a line that starts with # is a sentence if the grammar has that word', () => {
  const grammar = folder({ 'g.tg': 'GRAMMAR ((S1 # A #))' });
  expect(xbar(['tg', 'parse', grammar, '-'], { input: '# a #' }).stdout).toBe('((S1 # A #) NIL)\n');
});
