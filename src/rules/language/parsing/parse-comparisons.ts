import { readFeature, readFeatures } from '../../../formats/read-features.js';
import { isSymbol } from '../../../text/token-reader.js';
import { levels } from '../../../tree/tree.js';
import { comparisons, featureComparisons, isOneOf, keywordOf, partKeywords, valueTypes } from '../keywords.js';
import { introducesValue, parseFormula, parseNameOrVariable } from './parse-formulas.js';
import type { Comparison, FeatureComparison, Formula, Operand } from '../syntax.js';
import type { Tokens } from './tokens.js';

const operandKeywords = [...valueTypes, ...partKeywords] as const;

/** Whether a type keyword at hand is itself a name: the anaphor in `&w equal node`, or the node `features bar`. */
function isNameOfOperand(input: Tokens): boolean {
  const next = input.peek(1);
  if (next.kind === 'symbol') return !'&([-'.includes(next.text);
  if (!isOneOf(levels, keywordOf(next))) return next.kind === 'end';
  if (isOneOf(levels, keywordOf(input.peek(2)))) return false;
  // `terminal bar` is a word and `anaphor bar` an anaphor, unless features follow.
  const featured = isSymbol(input.peek(2), ':') && keywordOf(input.peek(3)) === 'features';
  return featured || isOneOf(['node', 'features', 'subtree'], input.keyword);
}

function parseOperand(input: Tokens): Operand {
  if (
    isSymbol(input.token, '(') &&
    isOneOf(operandKeywords, keywordOf(input.peek(1))) &&
    !input.scanBracket().hasComma
  ) {
    const bracketed = input.attempt(() => {
      const operand = input.bracketed(() => parseOperand(input));
      return isSymbol(input.token, ':') ? undefined : operand;
    });
    if (bracketed) return bracketed;
  }
  const keyword = isNameOfOperand(input) ? undefined : input.takeKeyword(...operandKeywords);
  if (keyword !== 'anaphor') return { keyword, formula: parseFormula(input), further: [] };
  const formula = parseNameOrVariable(input, "the anaphor's name");
  const further: Formula[] = [];
  input.suffixes(['anaphor'], () => further.push(parseNameOrVariable(input, "the anaphor's name")));
  return { keyword, formula, further };
}

/** What follows `exists`: one feature or one anaphor. A plain name may be either. */
function parseMember(input: Tokens): Operand {
  const at = input.token;
  const signed = isSymbol(at, '+') || isSymbol(at, '-');
  const valued = isSymbol(isSymbol(at, '[') ? input.scanBracket().following : input.peek(1), '=');
  if (signed || valued) {
    const formula: Formula = { kind: 'features', features: [readFeature(input, input.nameOf)], at };
    return { keyword: undefined, formula, further: [] };
  }
  if (isOneOf(operandKeywords, input.keyword) && introducesValue(input)) return parseOperand(input);
  return { keyword: undefined, formula: parseFormula(input), further: [] };
}

/** Whether a comparison starts here. Reads nothing. */
export function startsComparison(input: Tokens): boolean {
  let found = false;
  input.attempt(() => {
    parseOperand(input);
    found = isOneOf(comparisons, input.keyword);
    return undefined;
  });
  return found;
}

export function parseComparison(input: Tokens, otherOperators: readonly string[]): Comparison {
  const at = input.token;
  const left = parseOperand(input);
  const operator = input.takeKeyword(...comparisons);
  if (!operator) {
    const hint = input.atEnd ? undefined : `Go on with one of: ${[...comparisons, ...otherOperators].join(', ')}.`;
    throw input.misspelt([...comparisons, ...otherOperators], 'a comparison or a change', hint);
  }
  return {
    kind: 'compare',
    operator,
    left,
    right: operator === 'exists' ? parseMember(input) : parseOperand(input),
    at,
  };
}

export function parseFeatureComparison(input: Tokens): FeatureComparison {
  const at = input.token;
  const operator = input.expectKeyword(featureComparisons, 'a comparison of features');
  return input.bracketed(() => {
    const key = isSymbol(input.token, '[') ? readFeatures(input, input.nameOf) : input.name("a feature's name");
    input.expectSymbol(',', "after the feature's name");
    const left = parseFormula(input);
    input.expectSymbol(',', 'between the two operands');
    return { kind: 'compareFeature', operator, key, left, right: parseFormula(input), at };
  }, `after ${operator}`);
}
