import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Constituent, type Notation, readBrackets } from '../../src/formats/penn/read.js';
import { bracketsText } from '../../src/formats/penn/write.js';
import { XbarError } from '../../src/text/errors.js';
import { type Limits, defaultLimits, limitsWith } from '../../src/text/limits.js';
import { type Line, linesOf } from '../../src/text/source.js';

function read(text: string, notation: Notation = 'round', limits: Limits = defaultLimits): Constituent[] {
  return [...readBrackets(linesOf({ name: 'in.mrg', text }), limits, notation)].map(({ tree }) => tree);
}

function reread(text: string, notation?: Notation): string[] {
  return read(text, notation).map((tree) => bracketsText(tree));
}

function failure(action: () => unknown): XbarError {
  try {
    action();
  } catch (error) {
    if (error instanceof XbarError) return error;
    throw error;
  }
  throw new Error('Nothing was refused.');
}

function* endless(first: string, repeated: string): Generator<Line> {
  yield { file: 'in.mrg', number: 1, text: first };
  for (let number = 2; ; number++) yield { file: 'in.mrg', number, text: repeated };
}

const owls = '(S (N owls))';

describe('reading brackets', () => {
  test('keeps an unlabelled wrapper with all its children', () => {
    const [tree] = read('( (INTJ (UH oh)) (S (NP (N owls)) (VP (V hunt))) (. .))');
    expect(tree).toMatchObject({ label: '', children: [{ label: 'INTJ' }, { label: 'S' }, { label: '.' }] });
  });

  test.each([
    '(VP (NP old maps) burn)',
    '(X a (X a (X a b) b) b)',
    '(N author-LRB-s-RRB-)',
    '( (NP;*SBJ* (: ;) (# #) (NN %)) (ID 2;JP))',
    '(s (np) ())',
    '(NP (PU \u3000) (CD 10\u00a0000))',
  ])('reads %s as written', (text) => {
    expect(reread(text)).toEqual([text]);
  });

  test.each([
    ['tabs and blank lines', '\n\t(S\t(N\towls)\n\n\t)\n\n'],
    ['no indentation', '(S\n(N\nowls\n)\n)'],
    ['spaces inside brackets', '( S ( N owls ) )'],
    ['no spaces', '(S(N owls))'],
    ['no-break spaces', '\u00a0(S\n\u00a0\u00a0(N\u00a0owls)\u00a0)'],
    ['titles', `Owl trees (second draft)\n(c) 2024 The Owl Project\nSentence 1\n${owls}\n-----`],
    ['line comments', `# (S (N old))\n% 1) first\n*x* Copyright (C) 1990 *x*\n${owls} # done :)`],
    ['CorpusSearch blocks', `/*\n(S (\n*/\n/~*\nowls (ID 1))\n*~/ ${owls} /* ) */`],
  ])('copes with %s', (_, text) => {
    expect(reread(text)).toEqual([owls]);
  });

  test('gives the place of each tree', () => {
    const trees = [...readBrackets(linesOf({ name: 'in.mrg', text: '\n(A a) (B\n b)' }), defaultLimits)];
    expect(trees.map(({ at }) => [at.line.number, at.start])).toEqual([
      [2, 0],
      [2, 6],
    ]);
  });

  test('yields a tree before the input ends', () => {
    const [first] = readBrackets(endless(owls, owls), defaultLimits);
    expect(first?.tree.label).toBe('S');
  });

  test('reads square brackets, in which round ones are letters', () => {
    expect(reread('[NP [D the] [N owl(s)]] [N \\[sic\\]]', 'square')).toEqual([
      '(NP (D the) (N owl-LRB-s-RRB-))',
      '(N [sic])',
    ]);
  });

  test('does not use the call stack', () => {
    const text = '(A '.repeat(40_000) + 'a' + ')'.repeat(40_000);
    const trees = read(text, 'round', limitsWith({ treeDepth: 40_000 }));
    expect(trees.map((tree) => bracketsText(tree))).toEqual([text]);
  });
});

describe('refusing bad brackets', () => {
  test.each([
    [`${owls}\n(S (N bats)\n(S (N eels))`, 'never closed', 2, 1],
    ['( (S (N bats))\n( (S (N eels))))', 'never closed', 1, 1],
    ['(ROOT (S (N bats))\n(ROOT (S (N eels))))', 'never closed', 1, 1],
    [`${owls})`, 'closes nothing', 1, 13],
    [`${owls} bats`, 'outside any tree', 1, 14],
    [`${owls}\n  bats))`, 'outside any tree', 2, 3],
    [`${owls}\nS (N bats) (V fly)`, 'outside any tree', 2, 1],
    [`Sentence one: ${owls}`, 'outside any tree', 1, 1],
    [`${owls}\n[S [N bats]]`, 'outside any tree', 2, 1],
    [`/* notes\n${owls}`, 'comment is never closed', 1, 1],
    ['Owls hunt mice.', 'no tree', 1, 1],
  ])('%j: %s', (text, message, line, column) => {
    const error = failure(() => read(text));
    expect(error.message).toContain(message);
    expect(error).toMatchObject({
      kind: 'input',
      hint: expect.any(String),
      location: { file: 'in.mrg', line, column },
    });
  });

  test('a missing bracket is reported without reading all that follows', () => {
    const error = failure(() => [...readBrackets(endless('(S (N bats)', owls), defaultLimits)]);
    expect(error).toMatchObject({ kind: 'input', location: { line: 1 } });
    expect(error.hint).toContain('before line 2');
  });

  test('a bad tree does not affect the next reading', () => {
    expect(failure(() => read('(S (NP (')).hint).toContain('3 brackets still open');
    expect(reread(owls)).toEqual([owls]);
  });

  test('limits on size and depth name their flags', () => {
    expect(read(owls, 'round', limitsWith({ treeSize: 3, treeDepth: 2 }))).toHaveLength(1);
    expect(failure(() => read(owls, 'round', limitsWith({ treeSize: 2 }))).hint).toContain('--max-tree-size');
    expect(failure(() => read(owls, 'round', limitsWith({ treeDepth: 1 }))).hint).toContain('--max-tree-depth');
  });
});

describe.each(['round', 'square'] as const)('%s brackets, written and read', (notation) => {
  const options = { seed: 1, numRuns: 500 };
  const text = fc.string({ unit: fc.constantFrom(...'aB()[]\\ \t\n#;\u00a0\u3000'), maxLength: 4 });
  const { tree } = fc.letrec<{ tree: Constituent }>((tie) => ({
    tree: fc.record({
      label: text,
      children: fc.array(fc.oneof({ maxDepth: 3 }, text, tie('tree')), { maxLength: 4 }),
    }),
  }));

  function shape(child: Constituent | string): unknown {
    return typeof child === 'string' ? 'word' : child.children.map(shape);
  }

  test('keep their shape whatever the labels and words', () => {
    const property = fc.property(tree, (each) => {
      const written = bracketsText(each, notation);
      const back = read(written, notation);
      expect(back.map(shape)).toEqual([shape(each)]);
      expect(back.map((again) => bracketsText(again, notation))).toEqual([written]);
    });
    fc.assert(property, options);
  });

  test('are refused when the last bracket is lost', () => {
    const property = fc.property(tree, (each) => {
      const written = bracketsText(each, notation);
      expect(failure(() => read(`${written.slice(0, -1)}\n${written}`, notation)).location?.line).toBe(1);
    });
    fc.assert(property, options);
  });
});
