import { inputError } from '../../../text/errors.js';
import { readFeature, readOtherValues } from '../../../formats/read-features.js';
import { isName } from '../../../text/lexer.js';
import { isSymbol, isWord } from '../../../text/token-reader.js';
import { likelyMeant } from '../../../text/wording.js';
import { levels } from '../../../tree/tree.js';
import { type Keyword, isOneOf, keywordOf, searchOperators, spellingsOf } from '../keywords.js';
import { LEVEL_EXPECTED, expectSecondSubtree, parseFeatureSet, parseNameOrVariable } from './parse-formulas.js';
import type { ElementSuffix, FeatureTest, NodePattern, Pattern, Suffix, TerminalPattern } from '../syntax.js';
import { REGEX_HINT } from './rule-lexer.js';
import type { Tokens } from './tokens.js';

const nodeSuffixes = ['features', 'sdVar'] as const;
const terminalSuffixes = ['anaphor', 'noAnaphor', 'sdVar'] as const;
const treeSuffixes = [
  'anaphor',
  'noAnaphor',
  'sdVar',
  'subtree',
  'notSubtree',
  'nodeSubtree',
  'nodeNotSubtree',
] as const;
const patternKeywords = [
  'node',
  'terminal',
  'subtree',
  'anyTree',
  'empty',
  'position',
  'not',
  ...searchOperators,
] as const;

function parseElementSuffix(input: Tokens, kind: ElementSuffix['kind']): ElementSuffix {
  if (kind === 'noAnaphor') return { kind, at: input.peek(-1) };
  if (kind === 'sdVar') return { kind, variable: input.variable() };
  if (kind === 'features') return { kind, wanted: input.withRegexes(() => parseFeatureSet(input)) };
  return { kind, wanted: parseNameOrVariable(input, "the anaphor's name") };
}

function withElementSuffixes<Element extends NodePattern | TerminalPattern>(
  input: Tokens,
  element: Element,
  wanted: readonly ElementSuffix['kind'][],
): Element {
  const suffixes = [...element.suffixes];
  input.suffixes(wanted, (kind) => suffixes.push(parseElementSuffix(input, kind)));
  return { ...element, suffixes };
}

function refuseOtherSuffix(input: Tokens, allowed: readonly Keyword[], element: string): void {
  if (!input.takeSymbol(':')) return;
  throw input.misspelt(spellingsOf(allowed), `a suffix for ${element}`, `The suffixes here are ${allowed.join(', ')}.`);
}

function parseNodeBase(input: Tokens): NodePattern {
  const namedNode = isOneOf(levels, keywordOf(input.peek(1))) && !isOneOf(levels, keywordOf(input.peek(2)));
  if (!namedNode) input.takeKeyword('node');
  if (isSymbol(input.token, '(')) return input.bracketed(() => parseNode(input));
  if (isSymbol(input.token, '&')) return { base: input.variable(), suffixes: [] };
  const name = input.name("the node's name");
  return {
    base: { kind: 'node', name, level: input.expectKeyword(levels, LEVEL_EXPECTED), at: name.at },
    suffixes: [],
  };
}

function parseNode(input: Tokens): NodePattern {
  const node = withElementSuffixes(input, parseNodeBase(input), nodeSuffixes);
  refuseOtherSuffix(input, nodeSuffixes, 'a node');
  return node;
}

function parseTerminal(input: Tokens, keywordSeen: boolean): TerminalPattern {
  const seen = keywordSeen || input.takeKeyword('terminal') !== undefined;
  const base = isSymbol(input.token, '(')
    ? input.bracketed(() => parseTerminal(input, seen))
    : { base: input.withRegexes(() => parseNameOrVariable(input, 'a word')), suffixes: [] };
  const terminal = withElementSuffixes(input, base, terminalSuffixes);
  refuseOtherSuffix(input, terminalSuffixes, 'a terminal');
  return terminal;
}

/** `case=nom|acc` is the regular expression for just those values. */
function parseTestedFeature(input: Tokens): FeatureTest['feature'] {
  const feature = input.withRegexes(() => readFeature(input, input.nameOf));
  const values = [input.peek(-1), ...readOtherValues(input, feature)];
  if (values.length === 1) return feature;
  const odd = values.find((value) => value.text === '_' || !['bare', 'quoted'].includes(input.nameOf(value).form));
  if (odd) throw inputError('only plain values can be joined by |', 'Write two patterns: [f=A] | [f=b].', odd);
  const choices = values.map(({ text }) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  return { name: feature.name, value: { text: `/^(?:${choices.join('|')})$/`, form: 'regex', at: input.peek(-1) } };
}

/** Reads `[+f, not g=_]`, if it stands here. */
function parseFeatureTests(input: Tokens): Suffix | undefined {
  const at = input.token;
  if (!input.takeSymbol('[')) return undefined;
  const tests: FeatureTest[] = [];
  do {
    const negated = ![',', ']', '='].some((symbol) => isSymbol(input.peek(1), symbol)) && input.takeWord('not');
    tests.push({ negated, feature: parseTestedFeature(input) });
  } while (input.takeSymbol(','));
  input.expectClosing(at);
  return { kind: 'hasFeatures', tests, at };
}

function withSuffix(base: Pattern, suffix: Suffix | undefined): Pattern {
  return suffix ? { kind: 'suffixed', base, suffix, at: base.at } : base;
}

function parseTree(input: Tokens): Pattern {
  const at = input.token;
  return input.bracketed(() => {
    input.takeKeyword('node');
    const node = parseNode(input);
    const tests = parseFeatureTests(input);
    input.expectSymbol(',', 'after the node');
    if (input.atTerminal) return withSuffix({ kind: 'head', node, terminal: parseTerminal(input, false), at }, tests);
    // A misspelt `terminal` reads as a named pattern, and shows only when no second subtree follows.
    const { index, token } = input;
    const left = parsePattern(input);
    if (!isSymbol(input.token, ',') && isName(token) && likelyMeant(token.text, ['terminal'])) {
      input.index = index;
      throw input.misspelt(['terminal'], 'a word or a pattern');
    }
    expectSecondSubtree(input);
    return withSuffix({ kind: 'phrase', node, left, right: parsePattern(input), at }, tests);
  });
}

function parsePrimary(input: Tokens): Pattern {
  input.takeKeyword('subtree');
  const at = input.token;
  if (input.opensTree) return parseTree(input);
  if (isSymbol(at, '(')) return input.bracketed(() => parsePattern(input));
  if (isSymbol(at, '&')) return input.variable();
  if (isSymbol(at, '[')) return { kind: 'anyTree', at };
  if (isName(at) && isOneOf(levels, keywordOf(input.peek(1)))) {
    return { kind: 'labelled', node: withElementSuffixes(input, parseNodeBase(input), ['features']), at };
  }
  if (isWord(at, 't')) return { kind: 'trace', at: input.take() };
  const kind = input.takeKeyword('anyTree', 'empty', 'position');
  if (kind) return { kind, at };
  const endsHere = !isSymbol(input.peek(1), '(');
  if (isName(at) && !input.keyword && endsHere)
    return { kind: 'named', name: { text: input.take().text, form: 'bare', at }, at };
  if (isSymbol(at, '/')) throw input.misspelt([], 'a pattern', REGEX_HINT);
  const hint = input.atEnd ? undefined : 'A pattern is (node …), anyTree, empty, t or subtree &name.';
  throw input.misspelt(input.keyword ? [] : spellingsOf(patternKeywords), 'a pattern', hint);
}

/** An ancestor's pattern takes no suffix of its own: a further one belongs to the pattern before it. */
function parseAncestor(input: Tokens): Pattern {
  const at = input.token;
  const kind = input.takeKeyword(...searchOperators);
  return kind ? { kind, operand: input.nested(() => parseAncestor(input)), at } : parsePrimary(input);
}

function parseTreeSuffix(input: Tokens, keyword: (typeof treeSuffixes)[number]): Suffix {
  if (keyword === 'anaphor' || keyword === 'noAnaphor' || keyword === 'sdVar')
    return parseElementSuffix(input, keyword);
  const inBrackets = isSymbol(input.peek(-2), '(');
  const runsOn = (): boolean =>
    inBrackets ? isSymbol(input.token, ':') : !isSymbol(input.peek(-1), ')') && keywordOf(input.peek(1)) === 'sdVar';
  if (keyword === 'subtree' || keyword === 'notSubtree') {
    return { kind: 'subtree', negated: keyword === 'notSubtree', ancestor: parseAncestor(input), runsOn: runsOn() };
  }
  const node = withElementSuffixes(input, parseNodeBase(input), ['features']);
  return { kind: 'nodeSubtree', negated: keyword === 'nodeNotSubtree', node, runsOn: runsOn() };
}

function parseSuffixed(input: Tokens): Pattern {
  let pattern = parsePrimary(input);
  for (let before = -1; before !== input.index;) {
    before = input.index;
    pattern = withSuffix(pattern, parseFeatureTests(input));
    input.suffixes(treeSuffixes, (keyword) => (pattern = withSuffix(pattern, parseTreeSuffix(input, keyword))));
    // `P &x` is short for `P:sdVar x`.
    if (isSymbol(input.token, '&')) pattern = withSuffix(pattern, { kind: 'sdVar', variable: input.variable() });
  }
  refuseOtherSuffix(input, treeSuffixes, 'a tree');
  return pattern;
}

export function parseEither(input: Tokens): Pattern {
  const first = parseSuffixed(input);
  const operands = [first];
  while (input.takeSymbol('|')) operands.push(parseSuffixed(input));
  return operands.length === 1 ? first : { kind: 'either', operands, at: first.at };
}

function parsePrefixed(input: Tokens): Pattern {
  const at = input.token;
  const kind = input.takeKeyword('not', ...searchOperators);
  return kind ? { kind, operand: input.nested(() => parsePrefixed(input)), at } : parseEither(input);
}

function parseJoined(input: Tokens, kind: 'and' | 'or', parseOperand: () => Pattern): Pattern {
  const first = parseOperand();
  const operands = [first];
  while (input.takeKeyword(kind)) operands.push(parseOperand());
  return operands.length === 1 ? first : { kind, operands, at: first.at };
}

export function parsePattern(input: Tokens): Pattern {
  return parseJoined(input, 'or', () => parseJoined(input, 'and', () => parsePrefixed(input)));
}
