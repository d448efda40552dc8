// Reads `.ph` files. After an error the reader goes on with the next statement.
import { readFeature } from '../../formats/read-features.js';
import { Tokens } from '../../rules/language/parsing/tokens.js';
import { type XbarError, inputError } from '../../text/errors.js';
import { type Token, isCapitalised, isName } from '../../text/lexer.js';
import type { Source } from '../../text/source.js';
import { isSymbol, isWord, unexpected } from '../../text/token-reader.js';
import { didYouMean } from '../../text/wording.js';
import { type Side, levelsUnder, shapeRule } from '../../tree/shape.js';
import { levels } from '../../tree/tree.js';
import {
  type Barrier,
  type BranchingRule,
  type Label,
  MAX_COST,
  type Mention,
  type PhraseRule,
  SENTENCE,
  categoryOf,
  daughtersOf,
  namedVariableOf,
} from './phrase-rules.js';
import { recording } from '../recording.js';

const isLevel = (token: Token): boolean => levels.some((level) => isWord(token, level));

/** No word is reserved: one that a level follows is a node's name. */
function takeKeyword(input: Tokens, keyword: string): boolean {
  return !isLevel(input.peek(1)) && input.takeWord(keyword);
}

function readMention(input: Tokens): Mention {
  const negated = ![',', ']', '='].some((symbol) => isSymbol(input.peek(1), symbol)) && input.takeWord('not');
  const names: Token[] = [];
  const feature = readFeature(input, (token) => {
    names.push(token);
    return token.text;
  });
  const value = 'value' in feature ? names.pop() : undefined;
  const misplaced = names.find(isCapitalised);
  if (misplaced) {
    const hint = `For a name, put it in quotes: '${misplaced.text}'.`;
    throw inputError(`the variable ${misplaced.text} can only be a feature's value`, hint, misplaced);
  }
  return { negated, feature, variable: value && isCapitalised(value) ? value : undefined };
}

function readMentions(input: Tokens): Mention[] {
  const opening = input.token;
  const mentions: Mention[] = [];
  if (!input.takeSymbol('[') || input.takeSymbol(']')) return mentions;
  do mentions.push(readMention(input));
  while (input.takeSymbol(','));
  input.expectClosing(opening);
  return mentions;
}

function readLabel(input: Tokens): Label {
  const first = input.expectName('a node, such as n barii');
  const last = input.token;
  const level = input.expectWord(levels, 'a level (bar, bari or barii)');
  const at = first.line === last.line ? { line: first.line, start: first.start, end: last.end } : first;
  return { name: first.text, level, category: categoryOf(first.text, level), mentions: readMentions(input), at };
}

function readDaughter(input: Tokens, mother: Label, side: Side, marked: Label[]): Label | undefined {
  if (takeKeyword(input, 'empty')) return undefined;
  const isMarked = input.takeSymbol('^');
  if (!isLevel(input.peek(1)) && !isName(input.peek(1)))
    throw input.misspelt(['empty'], 'a node with its level, or empty');
  const label = readLabel(input);
  if (!levelsUnder(mother.level, side).includes(label.level)) {
    const message = `${label.category} cannot stand here: ${shapeRule(mother.level, side)}`;
    throw inputError(message, 'Change a level, or add a rule for the one between.', label.at);
  }
  if (isMarked && marked.push(label) > 1)
    throw inputError('both daughters are marked as the head', 'Remove one ^.', label.at);
  return label;
}

function namesakeOf(mother: Label, left: Label | undefined, right: Label | undefined): Label | undefined {
  const leftFirst = mother.level === 'bari' || (left?.level === 'barii' && right?.level === 'barii');
  return (leftFirst ? [left, right] : [right, left]).find((label) => label?.name === mother.name);
}

function readCost(input: Tokens): number {
  if (!input.takeWord('cost')) return 0;
  const token = input.take();
  if (token.kind === 'number' && /^\d$/.test(token.text) && Number(token.text) <= MAX_COST) return Number(token.text);
  throw unexpected(token, `a cost from 0 to ${MAX_COST}`, `No reading may cost more than ${MAX_COST}.`);
}

function readBranches(input: Tokens, mother: Label): BranchingRule {
  if (mother.level === 'bar') {
    const hint = "Its words go in a .lx file. A rule can give it only trace KIND or silent 'WORD'.";
    throw inputError(shapeRule('bar', 'left'), hint, mother.at);
  }
  const marked: Label[] = [];
  const left = readDaughter(input, mother, 'left', marked);
  const moves = input.takeWord('moves') ? input.expectName('the kind of movement, such as wh') : undefined;
  if (!input.takeSymbol(','))
    throw input.misspelt(['moves'], 'a comma', 'A phrase has two daughters, of which one may be empty.');
  const right = readDaughter(input, mother, 'right', marked);
  const across = isWord(input.token, 'across') ? input.take() : undefined;
  if (moves && across) throw inputError('a rule cannot have both moves and across', 'Make two rules of it.', across);
  const link = moves ?? across;
  if (link && !(left && right))
    throw inputError(`${moves ? 'moves' : 'across'} needs two daughters`, 'Put a node in place of empty.', link);
  const namesake = namesakeOf(mother, left, right);
  const head = marked[0] ?? namesake;
  const projected = head?.name === mother.name ? head : namesake;
  return { kind: 'branching', mother, left, right, head, projected, moves, across: !!across, cost: readCost(input) };
}

function readStart(input: Tokens): BranchingRule {
  const left = readLabel(input);
  const mother = { ...left, category: SENTENCE, mentions: [] };
  const absent = { right: undefined, head: undefined, projected: undefined, moves: undefined };
  return { kind: 'branching', mother, left, ...absent, across: false, cost: readCost(input) };
}

function readRule(input: Tokens): PhraseRule {
  if (takeKeyword(input, 'start')) return readStart(input);
  if (!isLevel(input.peek(1)) && isLevel(input.peek(2)))
    throw input.misspelt(['start', 'barrier'], 'start, barrier or a rule');
  const mother = readLabel(input);
  input.expectSymbol('->', 'after the mother');
  if (takeKeyword(input, 'trace')) {
    const filler = input.expectName('the kind of movement, such as wh');
    return { kind: 'trace', mother, filler, conditions: readMentions(input), cost: readCost(input) };
  }
  if (!takeKeyword(input, 'silent')) return readBranches(input, mother);
  if (mother.level !== 'bar')
    throw inputError('only a bar node can be a silent word', `Write ${categoryOf(mother.name, 'bar')}.`, mother.at);
  return { kind: 'silent', mother, word: input.expectName('the silent word').text, cost: readCost(input) };
}

function checkVariables(rule: PhraseRule): void {
  const conditions = rule.kind === 'trace' ? rule.conditions : daughtersOf(rule).flatMap(({ mentions }) => mentions);
  const bound = new Set(conditions.flatMap((each) => (each.negated ? [] : (namedVariableOf(each) ?? []))));
  for (const { negated, variable } of [...rule.mother.mentions, ...conditions.filter((each) => each.negated)]) {
    if (!variable || bound.has(variable.text) || (negated && variable.text === '_')) continue;
    const hint = didYouMean(variable.text, bound) ?? `For a name, put it in quotes: '${variable.text}'.`;
    throw inputError(`no condition gives the variable ${variable.text} a value`, hint, variable);
  }
}

function readBarrier(input: Tokens): Barrier {
  const label = readLabel(input);
  if (label.mentions.length > 0)
    throw inputError('a barrier is a whole category, whatever its features', 'Remove the features.', label.at);
  input.expectWord(['to'], 'to, and the kinds of movement that it stops');
  const movements: Token[] = [];
  do movements.push(input.expectName('the kind of movement, such as np'));
  while (input.takeSymbol(','));
  input.expectSymbol('.', 'to end the barrier');
  return { kind: 'barrier', label, movements };
}

function readStatement(input: Tokens): PhraseRule | Barrier {
  if (takeKeyword(input, 'barrier')) return readBarrier(input);
  const rule = readRule(input);
  checkVariables(rule);
  if (input.takeSymbol('.')) return rule;
  const hint = isWord(input.token, 'moves') ? 'Only the left daughter can move.' : undefined;
  throw input.misspelt(['across', 'cost'], 'a full stop to end the rule', hint);
}

/** Adds what is wrong to `errors`. */
export function readPhraseRules(source: Source, errors: XbarError[]): (PhraseRule | Barrier)[] {
  const rules: (PhraseRule | Barrier)[] = [];
  const input = recording(errors, () => new Tokens(source));
  while (input && !input.atEnd) {
    const start = input.index;
    const rule = recording(errors, () => readStatement(input));
    if (rule) rules.push(rule);
    else while (!input.atEnd && (input.index === start || !isSymbol(input.peek(-1), '.'))) input.take();
  }
  return rules;
}
