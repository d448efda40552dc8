import { readFeatures } from '../../../formats/read-features.js';
import { type Token, isName } from '../../../text/lexer.js';
import { isSymbol, isWord, unexpected } from '../../../text/token-reader.js';
import { levels } from '../../../tree/tree.js';
import { isOneOf, keywordOf, neighbours, ruleKinds, valueTypes } from '../keywords.js';
import { ARGUMENT_PRIORITY, parseTerm } from './parse-terms.js';
import type { Declaration, FeaturesFormula, Formula, NameFormula, Values, VariableUse } from '../syntax.js';
import { integer } from '../../../engine/term.js';
import type { Tokens } from './tokens.js';

export const LEVEL_EXPECTED = 'a level (bar, bari or barii)';

/** A name or a variable, perhaps in brackets: a word or an anaphor. */
export function parseNameOrVariable(input: Tokens, expected: string): NameFormula | VariableUse {
  if (isSymbol(input.token, '(')) return input.bracketed(() => parseNameOrVariable(input, expected));
  if (isSymbol(input.token, '&')) return input.variable();
  const name = input.name(expected);
  return { kind: 'name', name, at: name.at };
}

export function parseFeatureSet(input: Tokens): FeaturesFormula | VariableUse {
  const at = input.token;
  if (isSymbol(at, '(')) return input.bracketed(() => parseFeatureSet(input));
  return isSymbol(at, '&') ? input.variable() : { kind: 'features', features: readFeatures(input, input.nameOf), at };
}

/** Reads the comma between the two subtrees of a phrase. */
export function expectSecondSubtree(input: Tokens): void {
  if (isSymbol(input.token, ')')) {
    throw unexpected(
      input.token,
      'a second subtree',
      'A phrase has two subtrees. Write empty or anyTree for the other.',
    );
  }
  input.expectSymbol(',', 'between the two subtrees');
}

/** Whether the type keyword at hand introduces a value, and is not itself a word such as `node`. */
export function introducesValue(input: Tokens): boolean {
  const next = input.peek(1);
  if (next.kind === 'symbol') return '&(['.includes(next.text);
  const keyword = keywordOf(next);
  if (keyword === undefined) return isName(next);
  return keyword === 'empty' || keyword === 'anyTree' || isOneOf(levels, keywordOf(input.peek(2)));
}

const atPrologVariable = (input: Tokens): boolean => input.nameOf(input.token).form === 'prolog';

function parseNode(input: Tokens): Formula {
  if (atPrologVariable(input) && input.peek(1).kind === 'symbol') return parseFormula(input);
  if (!isName(input.token) || isOneOf(levels, keywordOf(input.peek(1)))) return parseFormula(input);
  input.take();
  throw input.misspelt(levels, LEVEL_EXPECTED);
}

function parseTreeOrNode(input: Tokens, at: Token): Formula {
  const node = input.takeKeyword('node') ? parseNode(input) : parseFormula(input);
  if (isSymbol(input.token, ')')) return node;
  input.expectSymbol(',', 'after the node');
  if (input.atTerminal) return { kind: 'head', node, terminal: parseTerminal(input), at };
  const left = parseFormula(input);
  expectSecondSubtree(input);
  return { kind: 'phrase', node, left, right: parseFormula(input), at };
}

function parseTerminal(input: Tokens): Formula {
  if (input.takeKeyword('terminal')) return parseFormula(input);
  return withSuffixes(
    input,
    input.bracketed(() => parseTerminal(input)),
  );
}

function parseAdjunction(input: Tokens, at: Token): Formula {
  const mover = parseFormula(input);
  input.expectSymbol(',', 'and the head to adjoin to');
  const host = parseFormula(input);
  const side = input.takeSymbol(',') ? input.expectWord(['left', 'right'] as const, 'left or right') : 'left';
  return { kind: 'adjoin', mover, host, side, at };
}

function parseBase(input: Tokens): Formula {
  const at = input.token;
  if (input.opensTree) return input.bracketed(() => parseTreeOrNode(input, at));
  if (isSymbol(at, '(')) return input.bracketed(() => parseFormula(input));
  if (isSymbol(at, '[')) return parseFeatureSet(input);
  if (isSymbol(input.peek(1), '&') && input.takeWord('edited')) return { kind: 'edited', base: input.variable(), at };
  if (isSymbol(input.peek(1), '(') && input.takeWord('adjoin'))
    return input.bracketed(() => parseAdjunction(input, at));
  if (isOneOf(valueTypes, input.keyword) && introducesValue(input)) {
    input.take();
    return input.nested(() => parseBase(input));
  }
  const named = parseNameOrVariable(input, 'a value');
  if (named.kind === 'variable') return named;
  const level = input.takeKeyword(...levels);
  return level ? { kind: 'node', name: named.name, level, at } : named;
}

function withSuffixes(input: Tokens, base: Formula): Formula {
  let formula = base;
  input.suffixes(['features', 'anaphor'], (keyword) => {
    const isSet = keyword === 'features' && !atPrologVariable(input);
    const added = isSet ? parseFeatureSet(input) : parseNameOrVariable(input, "the anaphor's name");
    formula = { kind: keyword === 'features' ? 'withFeatures' : 'withAnaphor', base: formula, added, at: base.at };
  });
  if (input.takeSymbol(':')) throw input.misspelt(['features', 'anaphor'], 'features or anaphor after the colon');
  return formula;
}

export function parseFormula(input: Tokens): Formula {
  return withSuffixes(input, parseBase(input));
}

export function startsDeclaration(input: Tokens): boolean {
  return isOneOf(valueTypes, input.keyword) && isName(input.peek(1)) && keywordOf(input.peek(2)) === 'set';
}

function endsValue(input: Tokens): boolean {
  const { token, keyword } = input;
  if (token.kind === 'symbol') return [',', ')', ';', '->', '.'].includes(token.text);
  return (
    token.kind === 'end' ||
    ['must', 'blame'].some((word) => isWord(token, word)) ||
    isOneOf(['or', 'and', 'also', ...ruleKinds], keyword) ||
    startsDeclaration(input)
  );
}

/** Reads `A or B or …`. In commands, an `or` that goes on to another command is left for the caller. */
export function parseAlternatives(input: Tokens, isValue: (next: Token) => boolean = () => true): Formula[] {
  const formulas = [parseFormula(input)];
  const another = (): Formula | undefined => {
    if (!input.takeKeyword('or') || !isValue(input.token)) return undefined;
    const formula = parseFormula(input);
    return !input.inCommands || endsValue(input) ? formula : undefined;
  };
  for (;;) {
    const formula = input.inCommands ? input.attempt(another) : another();
    if (!formula) return formulas;
    formulas.push(formula);
  }
}

/** Reads what follows `set`. */
export function parseValues(input: Tokens, subtrees: boolean): Values {
  const at = input.token;
  const kind = subtrees ? input.takeKeyword(...neighbours) : undefined;
  if (!kind) return { kind: 'formulas', formulas: parseAlternatives(input) };
  if (kind !== 'particularStructure' && !isSymbol(input.token, '(')) return { kind, number: integer(1), at };
  return { kind, number: input.bracketed(() => parseTerm(input, ARGUMENT_PRIORITY), "and a sentence's number"), at };
}

export function parseDeclaration(input: Tokens): Declaration {
  const at = input.token;
  const type = input.expectKeyword(valueTypes, 'a type (node, terminal, anaphor, features or subtree)');
  const variable = input.variable();
  input.expectKeyword(['set'], 'set and the values');
  return { kind: 'declare', type, variable, values: parseValues(input, type === 'subtree'), at };
}
