// Reads `.ph` files. After an error the reader goes on with the next statement.
import { readFeature, readOtherValues } from '../../formats/read-features.js';
import { Tokens } from '../../rules/language/parsing/tokens.js';
import { type XbarError, inputError } from '../../text/errors.js';
import { type Token, isCapitalised, isName } from '../../text/lexer.js';
import type { Source } from '../../text/source.js';
import { isSymbol, isWord } from '../../text/token-reader.js';
import { didYouMean } from '../../text/wording.js';
import { type Side, levelsUnder, shapeRule } from '../../tree/shape.js';
import { levels } from '../../tree/tree.js';
import {
  type Barrier,
  type Bound,
  type BranchingRule,
  type Label,
  type Mention,
  type PhraseRule,
  SENTENCE,
  type Statement,
  categoryOf,
  daughtersOf,
  namedVariableOf,
  namesakeOf,
} from './phrase-rules.js';
import { type Instance, readMarks, readNumber, readRanking } from './read-ranking.js';
import { variantsOf } from './variants.js';
import { recording } from '../recording.js';
import { parameterText } from '../../formats/parameters.js';
import { type ParameterList, mirrors } from '../../tree/parameters.js';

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
  const others = readOtherValues(input, feature);
  const variable = [value, ...others].find((each) => each && isCapitalised(each));
  if (variable && others.length > 0)
    throw inputError('a variable cannot be joined to a value by |', `For a name, write '${variable.text}'.`, variable);
  return { negated, feature, variable, others: others.map(({ text }) => text) };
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
  const isMarkedOutside = input.takeSymbol('^');
  const opening = isSymbol(input.token, '(') ? input.take() : undefined;
  const isMarked = isMarkedOutside || input.takeSymbol('^');
  if (!isLevel(input.peek(1)) && !isName(input.peek(1)))
    throw input.misspelt(['empty'], 'a node with its level, or empty');
  const written = { ...readLabel(input), isClosed: input.takeWord('closed'), isOptional: !!opening };
  if (opening) input.expectClosing(opening);
  const label = opening && input.takeWord('closed') ? { ...written, isClosed: true } : written;
  if (!levelsUnder(mother, side).includes(label.level)) {
    const message = `${label.category} cannot stand here: ${shapeRule(mother, side)}`;
    const part = mother.level === 'bari' ? 'head' : 'specifier';
    const other = parameterText({ part, isFinal: !mother.mirrored, names: [mother.name] });
    const hint = `Swap the daughters, change a level, or add a rule for the one between. To keep this order, put in a .rl file: ${other}`;
    throw inputError(message, hint, label.at);
  }
  if (isMarked && marked.push(label) > 1)
    throw inputError('both daughters are marked as the head', 'Remove one ^.', label.at);
  return label;
}

function readMovement(input: Tokens): Token | undefined {
  return input.takeWord('moves') ? input.expectName('the kind of movement, such as wh') : undefined;
}

function readBranches(input: Tokens, written: Label, instance: Instance): BranchingRule {
  const mother = mirrors(instance.parameters, written.name, written.level) ? { ...written, mirrored: true } : written;
  if (mother.level === 'bar') {
    const hint = "Its words go in a .lx file. A rule can give it only trace KIND, silent 'WORD' or word NODE.";
    throw inputError(shapeRule(mother, 'left'), hint, mother.at);
  }
  const marked: Label[] = [];
  const left = readDaughter(input, mother, 'left', marked);
  const leftward = readMovement(input);
  if (!input.takeSymbol(','))
    throw input.misspelt(['moves'], 'a comma', 'A phrase has two daughters, of which one may be empty.');
  const right = readDaughter(input, mother, 'right', marked);
  const rightward = readMovement(input);
  if (leftward && rightward) throw inputError('only one daughter can move', 'Make two rules of it.', rightward);
  const moves = leftward ?? rightward;
  const across = isWord(input.token, 'across') ? input.take() : undefined;
  if (moves && across) throw inputError('a rule cannot have both moves and across', 'Make two rules of it.', across);
  const link = moves ?? across;
  if (link && !(left && right))
    throw inputError(`${moves ? 'moves' : 'across'} needs two daughters`, 'Put a node in place of empty.', link);
  const marks = readMarks(input, !!left && !!right);
  const namesake = namesakeOf(mother, left, right);
  const head = marked[0] ?? namesake;
  const projected = head?.name === mother.name ? head : namesake;
  return {
    kind: 'branching',
    mother,
    left,
    right,
    head,
    projected,
    moves,
    isRightward: !!rightward,
    across: !!across,
    marks,
    ...readRanking(input, instance),
  };
}

function readStart(input: Tokens, instance: Instance): BranchingRule {
  const left = readLabel(input);
  const mother = { ...left, category: SENTENCE, mentions: [] };
  const absent = { right: undefined, head: undefined, projected: undefined, moves: undefined };
  return {
    kind: 'branching',
    mother,
    left,
    ...absent,
    across: false,
    marks: readMarks(input, true),
    ...readRanking(input, instance),
  };
}

function readLexicalRule(input: Tokens, mother: Label, instance: Instance): BranchingRule {
  const at = input.expectName("the name of the word's node, such as v");
  const left: Label = {
    name: at.text,
    level: 'bar',
    category: categoryOf(at.text, 'word'),
    mentions: readMentions(input),
    at,
  };
  const daughters = { left, right: undefined, head: left, projected: left, moves: undefined, across: false };
  return { kind: 'branching', mother, ...daughters, isLexical: true, ...readRanking(input, instance) };
}

function readRule(input: Tokens, instance: Instance): PhraseRule {
  if (takeKeyword(input, 'start')) return readStart(input, instance);
  if (!isLevel(input.peek(1)) && isLevel(input.peek(2)))
    throw input.misspelt(['start', 'barrier', 'keep', 'for'], 'start, barrier, keep, for or a rule');
  const mother = readLabel(input);
  input.expectSymbol('->', 'after the mother');
  if (takeKeyword(input, 'trace')) {
    const filler = input.expectName('the kind of movement, such as wh');
    return { kind: 'trace', mother, filler, conditions: readMentions(input), ...readRanking(input, instance) };
  }
  if (mother.level === 'bar' && input.takeWord('word')) return readLexicalRule(input, mother, instance);
  if (!takeKeyword(input, 'silent')) return readBranches(input, mother, instance);
  if (mother.level !== 'bar')
    throw inputError('only a bar node can be a silent word', `Write ${categoryOf(mother.name, 'bar')}.`, mother.at);
  return { kind: 'silent', mother, word: input.expectName('the silent word').text, ...readRanking(input, instance) };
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
  const movements = readNames(input, 'the kind of movement, such as np');
  input.expectSymbol('.', 'to end the barrier');
  return { kind: 'barrier', label, movements };
}

function readNames(input: Tokens, expected: string): Token[] {
  const names: Token[] = [];
  do names.push(input.expectName(expected));
  while (input.takeSymbol(','));
  return names;
}

const MAX_KEPT = 1_000_000;

function readBound(input: Tokens): Bound {
  const count = readNumber(input, 'how many to keep', 1, MAX_KEPT);
  const of = input.takeWord('trace')
    ? 'traces'
    : input.expectWord(['readings', 'phrases', 'traces'], 'readings, phrases or traces');
  if (of === 'traces') input.expectWord(['of'], 'of, and the kinds of movement');
  const movements = of === 'traces' ? readNames(input, 'the kind of movement, such as np') : [];
  const margin = of !== 'traces' && input.takeWord('within') ? readNumber(input, 'a weight', 0, MAX_KEPT) : Infinity;
  const yields = of === 'traces' && input.takeWord('or') && !!input.expectWord(['fault'], 'fault');
  input.expectSymbol('.', 'to end the statement');
  return { kind: 'bound', of, count, margin, movements, yields };
}

const MAX_INSTANCES = 1000;

/** Reads the statement after `for X in a, b:` once for each name, with that name in place of X. */
function readSchema(input: Tokens, outer: Instance): Statement[] {
  const variable = input.expectName('a variable, such as X');
  if (!isCapitalised(variable))
    throw inputError(`${variable.text} is not a variable`, 'Begin it with a capital.', variable);
  input.expectWord(['in'], 'in, and the names that it stands for');
  const names = readNames(input, 'a name');
  input.expectSymbol(':', 'before the rule');
  const count = outer.count * names.length;
  if (count > MAX_INSTANCES)
    throw inputError(
      `this stands for more than ${MAX_INSTANCES} rules`,
      'List fewer names, or use a feature.',
      variable,
    );
  const start = input.index;
  const uses = new Map<number, Token>();
  for (let ahead = 0, token; (token = input.peek(ahead)).kind !== 'end' && !isSymbol(token, '.'); ahead++)
    if (token.kind === 'word' && token.text === variable.text) uses.set(start + ahead, token);
  const statements = names.flatMap(({ kind, text }, index) => {
    input.index = start;
    for (const [place, token] of uses) input.replace(place, { ...token, kind, text });
    return input.nested(() => readStatement(input, { ...outer, index: outer.index * names.length + index, count }));
  });
  for (const [place, token] of uses) input.replace(place, token);
  return statements;
}

function readStatement(input: Tokens, instance: Instance): Statement[] {
  if (takeKeyword(input, 'barrier')) return [readBarrier(input)];
  if (takeKeyword(input, 'keep')) return [readBound(input)];
  if (takeKeyword(input, 'for')) return readSchema(input, instance);
  const rule = readRule(input, instance);
  checkVariables(rule);
  if (input.takeSymbol('.')) return variantsOf(rule, MAX_INSTANCES / instance.count);
  const hint = isSymbol(input.token, ',') ? 'A phrase has two daughters. Add a rule for the third.' : undefined;
  throw input.misspelt(
    ['moves', 'across', 'parted', 'joined', 'cost', 'fault', 'weight'],
    'a full stop to end the rule',
    hint,
  );
}

/** Adds what is wrong to `errors`. */
export function readPhraseRules(source: Source, errors: XbarError[], parameters: ParameterList): Statement[] {
  const statements: Statement[] = [];
  const input = recording(errors, () => new Tokens(source));
  while (input && !input.atEnd) {
    const start = input.index;
    const read = recording(errors, () => readStatement(input, { index: 0, count: 1, parameters }));
    if (read) statements.push(...read);
    else while (!input.atEnd && (input.index === start || !isSymbol(input.peek(-1), '.'))) input.take();
  }
  return statements;
}
