// Tregex patterns, compiled and run on Tau, against the definitions of the relations.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Constituent } from '../../src/formats/penn/constituent.js';
import { parseTregex } from '../../src/corpus/tregex/parse.js';
import { prepareSearch } from '../../src/corpus/library.js';

async function starts(pattern: string, trees: Constituent[], all = false) {
  const found: number[][] = [];
  for (const matches of await (await prepareSearch(pattern, { tregex: true, all })).find({ readings: trees }))
    found.push(matches.hits().map(({ start }) => start));
  return found;
}

interface Node {
  label: string;
  parent?: Node;
  children: Node[];
  /** The leaves before its start and before its end. */
  from: number;
  to: number;
}

function nodesOf(root: Constituent) {
  const nodes: Node[] = [];
  let leaves = 0;
  const add = (tree: Constituent | string, parent?: Node) => {
    const { label, children } = typeof tree === 'string' ? { label: tree, children: [] } : tree;
    const node: Node = { label, parent, children: [], from: leaves, to: 0 };
    nodes.push(node);
    node.children = children.map((child) => add(child, node));
    node.to = children.length === 0 ? ++leaves : leaves;
    return node;
  };
  add(root);
  return nodes;
}

type Holds = (a: Node, b: Node) => boolean;
const chain =
  (step: Holds): Holds =>
  (a, b) =>
    a.children.some((c) => step(a, c) && (c === b || chain(step)(c, b)));
const nth =
  (index: number): Holds =>
  (a, b) =>
    a.children.at(index) === b;
const child: Holds = (a, b) => b.parent === a;
const only: Holds = (a, b) => child(a, b) && a.children.length === 1;
const sister: Holds = (a, b) => a !== b && a.parent === b.parent;
const adjacent: Holds = (a, b) => a.to === b.from;
const precedes: Holds = (a, b) => a.to <= b.from;
const isLeaf = (node: Node) => node.children.length === 0;
const leavesOf = (node: Node): Node[] => (isLeaf(node) ? [node] : node.children.flatMap(leavesOf));
const rootOf = (node: Node): Node => (node.parent ? rootOf(node.parent) : node);
const below = (node: Node): Node[] => [node, ...node.children.flatMap(below)];
const throughA =
  (step: Holds): Holds =>
  (a, b) =>
    step(a, b) || below(rootOf(a)).some((c) => c.label[0] === 'A' && step(a, c) && throughA(step)(c, b));
const stepBack: Holds = (a, b) =>
  below(rootOf(a)).some((c) => adjacent(c, a) && c.parent?.to !== c.to && (c === b || chain(nth(0))(c, b)));
const converses: [string, string, Holds][] = [
  ['<', '>', child],
  ['<<', '>>', chain(child)],
  ['<<,', '>>,', chain(nth(0))],
  ['<<-', '>>-', chain(nth(-1))],
  ['<:', '>:', only],
  ['<<:', '>>:', chain(only)],
  ['<,', '>,', nth(0)],
  ['<-', '>-', nth(-1)],
  ['<`', '>`', nth(-1)],
  ['<2', '>2', nth(1)],
  ['<-2', '>-2', nth(-2)],
  ['$', '$', sister],
  ['$.', '$,', (a, b) => sister(a, b) && adjacent(a, b)],
  ['$+', '$-', (a, b) => sister(a, b) && adjacent(a, b)],
  ['$..', '$,,', (a, b) => sister(a, b) && precedes(a, b)],
  ['$++', '$--', (a, b) => sister(a, b) && precedes(a, b)],
  ['.', ',', adjacent],
  ['..', ',,', precedes],
  ['<+(@A)', '>+(@A)', throughA(child)],
  ['==', '==', (a, b) => a === b],
];
const relations = converses.flatMap(([symbol, converse, holds]): [string, Holds][] => [
  [symbol, holds],
  [converse, (a, b) => holds(b, a)],
]);
relations.push(
  [':', () => true],
  ['<=', (a, b) => a === b || child(a, b)],
  ['<<<', (a, b) => chain(child)(a, b) && isLeaf(b)],
  ['<<<1', (a, b) => leavesOf(a)[0] === b],
  ['<<<-2', (a, b) => leavesOf(a).at(-2) === b],
  ['.+(@A)', throughA(adjacent)],
  [',+(@A)', throughA(stepBack)],
);

/** A part of a pattern: its text, and every way in which it matches at a node. */
type Values = { x?: Node; i?: string };
interface Part {
  text: string;
  ways: (node: Node, values: Values, all: Node[]) => Values[];
}

const testing = (text: string, passes: (node: Node, values: Values) => boolean): Part => ({
  text,
  ways: (node, values) => (passes(node, values) ? [values] : []),
});
const both = (a: Part, b: Part, text: string): Part => ({
  text,
  ways: (node, values, all) => a.ways(node, values, all).flatMap((next) => b.ways(node, next, all)),
});
const related = ([symbol, holds]: [string, Holds], other: Part): Part => ({
  text: `${symbol} ${other.text}`,
  ways: (node, values, all) => all.filter((b) => holds(node, b)).flatMap((b) => other.ways(b, values, all)),
});
const either = (a: Part, b: Part): Part => ({
  text: `[${a.text} | ${b.text}]`,
  ways: (...at) => [...a.ways(...at), ...b.ways(...at)],
});
const not = (part: Part): Part => ({
  text: `!${part.text}`,
  ways: (node, values, all) => (part.ways(node, values, all).length > 0 ? [] : [values]),
});

const labels = [
  testing('__', () => true),
  testing('_ROOT_', ({ parent }) => !parent),
  testing('A', ({ label }) => label === 'A'),
  testing('@A', ({ label }) => label[0] === 'A'),
  testing('!@B', ({ label }) => label[0] !== 'B'),
  testing('B|w', ({ label }) => label === 'B' || label === 'w'),
];
const indexed: Part = {
  text: '/-(.)/#1%i',
  ways: ({ label: [, , i] }, values) => (i && i === (values.i ?? i) ? [{ ...values, i }] : []),
};
const references = [
  testing('=x', (node, { x }) => node === x),
  testing('~x', ({ label }, { x }) => label === x?.label),
];
const relation = fc.constantFrom(...relations);

function condition(descriptions: Part[], depth: number): fc.Arbitrary<Part> {
  const description = fc.constantFrom(...descriptions);
  const simple = fc.tuple(relation, description).map((parts) => related(...parts));
  if (depth === 0) return simple;
  const inner = condition(descriptions, depth - 1);
  return fc.oneof(
    simple,
    fc.tuple(relation, description, inner).map(([r, d, c]) => related(r, both(d, c, `(${d.text} ${c.text})`))),
    fc.tuple(inner, inner).map(([a, b]) => both(a, b, `[${a.text} & ${b.text}]`)),
    fc.tuple(inner, inner).map(([a, b]) => either(a, b)),
    inner.map(not),
  );
}

const plain = condition([...labels, indexed], 2);
const named = fc.tuple(relation, fc.constantFrom(...labels), plain).map(([r, label, c]) => {
  const naming: Part = { text: '', ways: (x, values, all) => label.ways(x, { ...values, x }, all) };
  return related(r, both(naming, c, `(${label.text}=x ${c.text})`));
});
const perhapsNamed = fc.oneof(
  named,
  fc.tuple(named, plain).map(([a, b]) => either(a, b)),
);
const conditions = fc.oneof(
  condition([...labels, indexed], 3),
  fc
    .tuple(perhapsNamed, condition([...labels, indexed, ...references, ...references], 2))
    .map(([a, b]) => both(a, b, `${a.text} ${b.text}`)),
);
const pattern = fc
  .tuple(fc.constantFrom(...labels, indexed), conditions)
  .map(([a, b]) => both(a, b, `${a.text} ${b.text}`));

function tree(depth: number): fc.Arbitrary<Constituent> {
  const word = fc.constantFrom('w', 'A');
  const children = fc.array(depth === 0 ? word : fc.oneof(word, tree(depth - 1), tree(depth - 1)), { maxLength: 3 });
  return fc.record({ label: fc.constantFrom('A', 'B', 'A-1', 'B-1', 'B-2'), children });
}

test('a compiled pattern starts where a naive matcher says', { timeout: 60_000 }, async () => {
  const trees = fc.array(tree(2), { minLength: 4, maxLength: 4 });
  const property = fc.asyncProperty(pattern, trees, async ({ text, ways }, roots) => {
    const expected = roots
      .map(nodesOf)
      .map((all) => all.flatMap((node, place) => (ways(node, {}, all).length > 0 ? [place] : [])));
    expect(await starts(text, roots), text).toEqual(expected);
    const everyWay = roots
      .map(nodesOf)
      .map((all) => all.flatMap((node, place) => ways(node, {}, all).map(() => place)));
    expect(await starts(text, roots, true), text).toEqual(everyWay);
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 500) });
});

test.each([
  ['@NP', ['NP', 'NP-SBJ-1', 'NP=2'], ['NPR', 'WHNP']],
  ['@-NONE-', ['-NONE-', '-NONE--1'], ['NONE']],
  ['@/^N.$/', ['NP-SBJ'], ['NPR']],
  ['A|B | (C)', ['A', 'B', 'C'], ['D']],
  ['/(?i)^wh/', ['WHO', 'who'], ['how']],
  ['/^(?i:[a-c]d)e/', ['BDe', 'ade'], ['ADE']],
  ['/(?i)é/', ['é'], ['É']],
  ['/(?iu)é/', ['é', 'É'], ['e']],
  ['/\\A\\Q*T*\\E\\-\\d{1,2}\\z/', ['*T*-12'], ['T-1', '*T*-123']],
  ['/^\\p{Punct}+$/', ['``', '/', '['], ['a', '«']],
  ['/^\\p{Lu}\\p{IsGreek}/', ['Ωμ'], ['ωμ', 'Ab']],
  ['/^[]\\/-]$/', [']', '/', '-'], ['a']],
  ['/\\s/', ['a b'], ['a\u00a0b']],
  ['/^a*+a|^(?>b|bc)d/', ['bd'], ['aa', 'bcd']],
  ['/^[a-z&&[^aeiou]][^\\d[xy]]$/', ['ba'], ['ab', 'b1', 'bx']],
  ['/(?x) ^ a \\ b # note/', ['a b'], ['ab']],
  ['/(?iu)^([à-ÿ])\\1$/', ['Éé'], ['Éè', 'ee']],
  ['/(?i)^\\p{Lower}\\P{Alpha}$/', ['A1'], ['Aa', 'É1']],
  ['/^(?:(a)|b)\\1$/', ['aa'], ['b', 'bb']],
  ['/^(?<x>.)\\k<x>\\p{InHiragana}\\p{IsHan}/', ['aaの本'], ['abの本', 'aaノ本']],
  ['/\\bs/', ['a-s', 's'], ['és', 'þs', 'as']],
  ['/(?U)^\\w+$/', ['þú'], ['a-b']],
  ['/^(\\w++-?)+$/', ['a-b'], [`${'a'.repeat(200)}!`]],
  ['/^.$/', ['.'], ['a']],
  ['/^S|VP/', ['SQ', 'VP-1'], ['ADVP']],
  ['A|1|B;C', ['A', '1', 'B;C'], ['B']],
  ['*T*|-LRB-', ['\\*T\\*', '*T*', '-LRB-'], ['(']],
  ['/^1\\/2$/', ['1\\/2', '1/2'], ['12']],
  ['/^(.)\\1$/', ['aa', '𠮷𠮷'], ['ab']],
])('%s takes %j and not %j', async (text, taken, others) => {
  const trees = [...taken, ...others].map((label) => ({ label, children: [] }));
  expect(await starts(text, trees)).toEqual([...taken.map(() => [0]), ...others.map(() => [])]);
});

test.each([
  ['A <+ B', 6, 'a label in brackets'],
  ['A <+(B C', 8, '")"'],
  ['A <... B', 8, '"{"'],
  ['A <... { B C }', 12, '";" or "}"'],
  ['A <<<0 B', 6, 'no leaf number 0'],
  ['A !?< B', 3, 'both negated and optional'],
  ['A|1 < (B', 9, '")"'],
  ['!/(a)/#1%i', 7, 'no groups'],
  ['A ; B', 3, 'expected a relation'],
  ['', 1, 'expected a label'],
  ['PRP$', 5, 'expected a label'],
  ['A B', 3, 'expected a relation'],
  ['(A < B | C)', 10, 'expected a relation'],
  ['A < (B', 7, '")"'],
  ['A <0 B', 4, 'no child number 0'],
  ['A < =b', 6, 'no earlier node'],
  ['A=a < B=a', 9, 'given twice'],
  ['A !< B=b', 8, 'cannot be named'],
  ['A=a < !=a', 7, 'cannot be negated'],
  ['/a/#1%i', 5, 'has 0 groups'],
  ['A < /b', 5, 'never closed'],
  ['/*T*/', 2, 'not valid'],
  ['/a**/', 4, 'nothing to repeat'],
  ['/a(b/', 3, 'never closed'],
  ['/ab)/', 4, 'closes nothing'],
  ['/a[bc/', 3, 'never closed'],
  ['/[z-a]/', 3, 'backwards'],
  ['/(a)\\2/', 5, 'no such group'],
  ['/(?P<a>b)/', 2, 'no such group'],
  ['/a\\y/', 3, '\\y'],
  ['/\\p{Vowel}/', 2, 'no class'],
  [`/${'['.repeat(300)}/`, 103, 'nested'],
  [`${'('.repeat(300)}A`, 252, 'nested'],
])('%s is refused at column %i', (text, column, message) => {
  expect(() => parseTregex({ name: 'pattern', text })).toThrow(
    expect.objectContaining({
      message: expect.stringContaining(message),
      hint: expect.any(String),
      location: expect.objectContaining({ column }),
    }),
  );
});
