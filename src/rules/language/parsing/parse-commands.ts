// The commands of rules and the bodies of grammars: the language's own commands, mixed with Prolog goals.
import { type Token, isCapitalised, isName } from '../../../text/lexer.js';
import { isSymbol, isWord } from '../../../text/token-reader.js';
import * as words from '../keywords.js';
import { isOneOf, keywordOf } from '../keywords.js';
import { parseComparison, parseFeatureComparison, startsComparison } from './parse-comparisons.js';
import {
  parseAlternatives,
  parseDeclaration,
  parseNameOrVariable,
  parseValues,
  startsDeclaration,
} from './parse-formulas.js';
import { ARGUMENT_PRIORITY, GOAL_PRIORITY, isInfixOperator, parseGoalTerm, parseTerm } from './parse-terms.js';
import type { Command, CommentPart, Connective, Name, Replacement, RuleCall, VariableCommand } from '../syntax.js';
import type { Tokens } from './tokens.js';
import { parseSearchOrRelation } from './parse-searches.js';

const modes = ['everywhere', 'repeatedly'] as const;
const typeKeywords = [...words.valueTypes, ...words.partKeywords] as const;

function parseNameArgument(input: Tokens, expected: string): Name {
  if (isSymbol(input.token, '(')) return input.bracketed(() => parseNameArgument(input, expected));
  if (!isSymbol(input.token, '&')) return input.name(expected);
  const { name, at } = input.variable();
  return { text: name, form: 'quoted', at };
}

/** In a rule without its last full stop, `everywhere` may be a goal, and `transformation` start the next rule. */
function startsModalCall(input: Tokens): boolean {
  const field = keywordOf(input.peek(isSymbol(input.peek(3), '.') ? 4 : 3));
  return keywordOf(input.peek(1)) === 'transformation' && !isOneOf(['vars', 'noVars', 'sd'], field);
}

/** Reads a command that may also be a step of the program, if one stands here. */
export function parseCallOrVariableCommand(input: Tokens): RuleCall | VariableCommand | undefined {
  const at = input.token;
  const command = input.takeKeyword(...words.variableCommands);
  if (command) return { kind: 'variableCommand', command, name: parseNameArgument(input, "a variable's name"), at };
  const mode = startsModalCall(input) ? modes.find((word) => input.takeWord(word)) : undefined;
  const keyword = input.takeKeyword(...words.ruleKinds, ...words.askKeywords);
  const rule = words.ruleKinds.find((kind) => keyword?.endsWith(kind));
  return (
    rule && {
      kind: 'call',
      rule,
      name: parseNameArgument(input, `the ${rule}'s name`),
      ask: keyword !== rule,
      mode,
      at,
    }
  );
}

function parseCommentParts(input: Tokens): CommentPart[] {
  const parts: CommentPart[] = [];
  do {
    if (isSymbol(input.token, '(')) parts.push(...input.bracketed(() => parseCommentParts(input)));
    else if (input.takeKeyword('newline')) parts.push({ kind: 'newline' });
    else parts.push(parseNameOrVariable(input, 'text in quotes, a variable or newline'));
  } while (input.takeSymbol(':'));
  return parts;
}

/** After `transform X or`, these are commands and not words. */
function isValueAfterOr(token: Token): boolean {
  const bareGoal = token.kind === 'word' && ['true', 'fail', 'false'].includes(token.text);
  return !bareGoal && !isOneOf(['principleIncorrect', 'transformationIncorrect'], keywordOf(token));
}

function parseReplacements(input: Tokens): Replacement[] {
  const replacements: Replacement[] = [];
  do {
    const bracket = isSymbol(input.token, '(');
    if (bracket && keywordOf(input.scanBracket().following) !== 'transform') {
      replacements.push(...input.bracketed(() => parseReplacements(input)));
    } else {
      const variable = bracket ? input.bracketed(() => input.variable()) : input.variable();
      input.expectKeyword(['transform'], 'transform');
      replacements.push({ variable, formulas: parseAlternatives(input, isValueAfterOr) });
    }
  } while (input.takeKeyword('also'));
  return replacements;
}

/** `ifThen(A, B)` and its like: a connective written before its bracketed parts. */
function parseControlCall(input: Tokens, connective: Connective, count: number): Command {
  const at = input.take();
  return input.bracketed(() => {
    const parts = [parseCommands(input, false)];
    while (parts.length < count) {
      input.expectSymbol(',', `and part ${parts.length + 1} of ${connective}`);
      parts.push(parseCommands(input, false));
    }
    if (isSymbol(input.token, ',')) {
      throw input.misspelt([], `the end of ${connective}`, 'Put several commands in brackets of their own: (A, B).');
    }
    return { kind: 'control', connective, parts, at };
  }, `after ${connective}`);
}

function parseFindall(input: Tokens): Command {
  const at = input.take();
  return input.bracketed(() => {
    const template = parseTerm(input, ARGUMENT_PRIORITY);
    input.expectSymbol(',', 'and the goal of findall');
    const goal = parseCommands(input, false);
    input.expectSymbol(',', 'and the list of findall');
    return { kind: 'findall', template, goal, results: parseTerm(input, ARGUMENT_PRIORITY), at };
  });
}

function parseNewAnaphor(input: Tokens): Command {
  const at = input.take();
  return input.bracketed(() => {
    const result = parseTerm(input, ARGUMENT_PRIORITY);
    return { kind: 'newAnaphor', result, avoiding: input.takeSymbol(',') ? input.variable() : undefined, at };
  }, 'after new_anaphor');
}

/** The word may also be a Prolog variable, an anaphor, or a predicate of the rule set's own. */
function isDropRenamings(input: Tokens): boolean {
  return !isCapitalised(input.token) && input.endsCommand(1) && !input.predicates.has(`${input.token.text}/0`);
}

function parseKeywordCommand(input: Tokens): Command | undefined {
  const { token: at, keyword } = input;
  if (keyword === 'ifThen') return parseControlCall(input, keyword, 2);
  if (keyword === 'ifThenElse') return parseControlCall(input, keyword, 3);
  if (keyword === 'new_anaphor') return parseNewAnaphor(input);
  if (isOneOf(words.featureComparisons, keyword)) return parseFeatureComparison(input);
  if (input.takeKeyword('comment')) return { kind: 'comment', parts: parseCommentParts(input), at };
  if (input.takeKeyword('transformations'))
    return { kind: 'transformations', replacements: parseReplacements(input), at };
  if (input.takeKeyword('principleIncorrect', 'transformationIncorrect')) return { kind: 'incorrect', at };
  const setCommand = keyword || isDropRenamings(input) ? input.takeKeyword(...words.setCommands) : undefined;
  if (setCommand) return { kind: 'setCommand', command: setCommand, at };
  const command = input.takeKeyword(...words.numberCommands);
  if (!command) return parseCallOrVariableCommand(input);
  const number = input.bracketed(() => parseTerm(input, ARGUMENT_PRIORITY), `after ${command}`);
  return { kind: 'numberCommand', command, number, at };
}

function parseChange(input: Tokens): Command | undefined {
  const at = input.token;
  const start = input.attempt(() => {
    const keyword = input.takeKeyword(...typeKeywords);
    const variable = parseNameOrVariable(input, 'a variable');
    const operator = input.takeKeyword(...words.changeOperators);
    return operator && variable.kind === 'variable' ? { keyword, variable, operator } : undefined;
  });
  if (!start) return undefined;
  const subtrees = start.operator === 'set' && (start.keyword ?? 'subtree') === 'subtree';
  return { kind: 'change', ...start, values: parseValues(input, subtrees), at };
}

/** Declarations may follow one another with `also`, or with nothing between. */
function parseDeclarations(input: Tokens): Command {
  const first = parseDeclaration(input);
  const parts = [first];
  while (input.takeKeyword('also') || startsDeclaration(input)) parts.push(parseDeclaration(input));
  return parts.length === 1 ? first : { kind: 'control', connective: ',', parts, at: first.at };
}

function parseSimple(input: Tokens): Command {
  const at = input.token;
  if (startsDeclaration(input)) return parseDeclarations(input);
  const command =
    parseKeywordCommand(input) ??
    parseChange(input) ??
    parseSearchOrRelation(input, () => input.nested(() => parseCondition(input)));
  if (command) return command;
  const next = input.peek(1);
  const typed = isOneOf(typeKeywords, input.keyword) && (isName(next) || isSymbol(next, '&'));
  if (typed || isSymbol(at, '&') || startsComparison(input)) return parseComparison(input, words.changeOperators);
  if (isSymbol(at, '(') && !isInfixOperator(input.scanBracket().following, GOAL_PRIORITY)) {
    return input.bracketed(() => parseCommands(input));
  }
  if (at.kind === 'word' && isSymbol(next, '(')) {
    if (at.text === 'once' || at.text === 'ignore') return parseControlCall(input, at.text, 1);
    if (at.text === 'forall') return parseControlCall(input, at.text, 2);
    if (at.text === 'findall') return parseFindall(input);
  }
  return parseGoal(input);
}

function parseGoal(input: Tokens): Command {
  const { token: at, index } = input;
  const next = input.peek(1);
  const endsField = ['must', 'blame'].some((word) => isWord(next, word));
  const runsOn =
    isSymbol(next, '&') || (isName(next) && !endsField && !keywordOf(next) && !isInfixOperator(next, GOAL_PRIORITY));
  const goal = at.kind === 'word' && runsOn ? undefined : input.attempt(() => parseGoalTerm(input));
  if (goal) return { kind: 'prolog', goal, at };
  // What is neither a command nor Prolog is most often a misspelt command.
  input.index = index;
  const error = input.misspelt(words.spellingsOf([...words.commandKeywords, ...typeKeywords]), 'a command');
  if (error.hint?.startsWith('Did you mean')) throw error;
  return { kind: 'prolog', goal: parseGoalTerm(input), at };
}

function parseNegated(input: Tokens): Command {
  const at = input.token;
  if (!input.takeKeyword('not') && !input.takeSymbol('\\+')) return parseSimple(input);
  return { kind: 'control', connective: 'not', parts: [input.nested(() => parseNegated(input))], at };
}

function parseJoined(input: Tokens, connective: Connective, parsePart: () => Command): Command {
  const first = parsePart();
  const parts = [first];
  while (input.takeSymbol(connective) || input.takeWord(connective)) parts.push(parsePart());
  return parts.length === 1 ? first : { kind: 'control', connective, parts, at: first.at };
}

function parseCondition(input: Tokens): Command {
  return parseJoined(input, 'or', () => parseJoined(input, 'and', () => parseNegated(input)));
}

/** Reads commands joined by any connective. As an argument of `ifThen` and its like, they end at a comma. */
export function parseCommands(input: Tokens, commas = true): Command {
  const sequence = (): Command =>
    commas ? parseJoined(input, ',', () => parseCondition(input)) : parseCondition(input);
  const implication = (): Command => {
    const condition = sequence();
    if (!input.takeSymbol('->')) return condition;
    return { kind: 'control', connective: '->', parts: [condition, input.nested(implication)], at: condition.at };
  };
  return parseJoined(input, ';', implication);
}
