// The reader of Prolog text, against SWI-Prolog's writer and against known readings.
import fc from 'fast-check';
import SWIPL from 'swipl-wasm';
import { expect, test } from 'vitest';
import { type Operator, Operators, swiOperators } from '../../src/engine/syntax/operators.js';
import { TermReader, readTerm } from '../../src/engine/syntax/reader.js';
import { type Term, atom, exactInteger, list, numberText, partsOf, term } from '../../src/engine/term.js';
import { XbarError } from '../../src/text/errors.js';
import { linesOf } from '../../src/text/source.js';

/** Without operators, so that only one reading is possible. */
function canonical(read: Term): string {
  const quoted = (name: string) =>
    /^[a-z]\w*$/.test(name) ? name : `'${name.replace(/['\\]/g, '\\$&').replaceAll('\n', '\\n')}'`;
  if (read.type === 'variable') return read.name;
  if (read.type === 'number') return read.digits ?? numberText(read.value, read.float);
  if (read.type === 'atom') return quoted(read.name);
  if (read.type === 'compound') return `${quoted(read.name)}(${read.args.map(canonical)})`;
  return `[${read.items.map(canonical)}${read.tail ? `|${canonical(read.tail)}` : ''}]`;
}

const readerOf = (text: string) => new TermReader(linesOf({ name: 'a.pl', text }));

test('reads back what SWI-Prolog writes, with operators of every type', async () => {
  const own: Operator[] = [
    { name: '===>', priority: 1100, type: 'xfy' },
    { name: 'of', priority: 300, type: 'yfx' },
    { name: '~', priority: 250, type: 'fy' },
    { name: 'the', priority: 650, type: 'fx' },
    { name: 'bar', priority: 100, type: 'xf' },
    { name: '++', priority: 150, type: 'yf' },
  ];
  const signs = [...own.map(({ name }) => name), ...':- , ; | -> \\+ = is : + - * mod ** ^ dynamic {} !'.split(' ')];
  const name = fc.constantFrom(...signs, 'a', 'f', 'A b', "it's", 'λ', '\\', '<=>', 'a\nb', '42', '', '%', '/*');
  const { tree } = fc.letrec<{ tree: Term }>((again) => ({
    tree: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      name.map(atom),
      fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt(-(2n ** 80n), 2n ** 80n)).map(exactInteger),
      fc.double({ noNaN: true }).map((value): Term => ({ type: 'number', value, float: true })),
      fc.tuple(fc.constantFrom(...signs), again('tree')).map((parts) => term(...parts)),
      fc.tuple(fc.constantFrom(...signs), again('tree'), again('tree')).map((parts) => term(...parts)),
      fc.tuple(name, again('tree'), again('tree')).map((parts) => term(...parts)),
      fc
        .tuple(fc.array(again('tree'), { minLength: 1, maxLength: 2 }), fc.option(name.map(atom)))
        .map(([items, tail]) => list(items, tail ?? undefined)),
    ),
  }));
  const { prolog } = await SWIPL({ arguments: ['-q'] });
  for (const { priority, type, name } of own) prolog.query(`op(${priority}, ${type}, user:(${name}))`).once();
  const operators = new Operators([...swiOperators, ...own]);
  const goal = 'term_to_atom(_T, Text), format(atom(Written), "~q", [_T])';
  fc.assert(
    fc.property(tree, (made) => {
      const { Written } = prolog.query(goal, { Text: canonical(made) }).once() as { Written: string };
      expect(canonical(readTerm(`${Written} .`, operators).term), Written).toBe(canonical(made));
    }),
    { seed: 12, numRuns: Number(process.env.RUNS ?? 1500) },
  );
}, 120_000);

test.each([
  [String.raw`[0'a, 0''', 0' , 0'\n, 0'λ, -0'a]`, '[97,39,32,10,955,-97]'],
  ["[0xff, 0o17, 0b11, 16'FF, 2'101, 1_000_000, 1e3, 1.0Inf]", '[255,15,3,255,5,1000000,1000.0,1.0Inf]'],
  ['[0b12, 0xg, 1_2, 3sg, 007]', "['0b12','0xg','1_2','3sg','007']"],
  [
    "['123456789012345678901234567890', 0xffffffffffffffffff]",
    '[123456789012345678901234567890,4722366482869645213695]',
  ],
  ["['\\x41\\\\101\\\\u0041', 'a\\\nb', 'a\\c\n  b', 'a\nb']", "['AAA',ab,ab,'a\\nb']"],
  ['[`ab`, "ab"]', '[[97,98],ab]'],
  ['f(a:-b, c;d, (e|g), {}, {x}, h())', "f(':-'(a,b),';'(c,d),'|'(e,g),'{}','{}'(x),h)"],
  ["'.'(a, '.'(b, []))", '[a,b]'],
  ['[<=>, ?, #(1), ∀, ., --]', "['<=>','?','#'(1),'∀','.','--']"],
  ['[not+X, not - X, not -X, not X]', "['+'(not,X),'-'(not,X),not('-'(X)),not(X)]"],
  ['[mode-a, mode:b, mode (a, b), - as]', "['-'(mode,a),':'(mode,b),mode(a,b),'-'(as)]"],
  [':- mode f(+, -, ?)', "':-'(mode(f('+','-','?')))"],
  ['a:-X=..[b],Y=-1,Z= +', "':-'(a,','('=..'(X,[b]),','('='(Y,-1),'='(Z,'+'))))"],
  ['#!/usr/bin/env swipl\na', 'a'],
])('%j', (text, expected) => {
  const reader = readerOf(`${text}.`);
  expect(canonical(reader.next()!)).toBe(expected);
  expect(reader.next()).toBeUndefined();
});

test('long chains need no stack, and deep brackets are refused', () => {
  for (const operator of [',', '+', ';'])
    expect(partsOf(readTerm(Array(50_000).fill('a').join(operator)).term)).toHaveLength(99_999);
  const nested = (depth: number) => readTerm(`${'f('.repeat(depth)}a${')'.repeat(depth)}`).term;
  expect(partsOf(nested(1000))).toHaveLength(1001);
  expect(() => nested(1001)).toThrow('more than 1,000 levels');
});

test('any text gives terms and syntax errors, and comes to an end', () => {
  const piece = fc.constantFrom(
    ...`a X 1 0' ' " \` \\ ( ) [ ] { } , | . .. :- - =- not /* */ % \n \u0001`.split(' '),
    ' ',
    '. ',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 20, size: 'max' }), (pieces) => {
      const reader = readerOf(pieces.join(''));
      for (let turn = 0; ; turn++) {
        expect(turn).toBeLessThan(50);
        try {
          if (!reader.next()) return;
        } catch (error) {
          expect(error instanceof XbarError && error.location !== undefined, String(error)).toBe(true);
        }
      }
    }),
    { seed: 12, numRuns: Number(process.env.RUNS ?? 3000) },
  );
});
