// The Prolog goals among a rule's commands. They share its tokens, and have a fixed set of operators.
import { inputError } from '../../../text/errors.js';
import { type Token, isName } from '../../../text/lexer.js';
import { isSymbol, unexpected } from '../../../text/token-reader.js';
import { type Term, numberNamed } from '../../../engine/term.js';
import type { Tokens } from './tokens.js';

export interface Operator {
  readonly priority: number;
  readonly type: 'xfx' | 'xfy' | 'yfx' | 'fy' | 'fx';
}

function table(rows: readonly (readonly [number, Operator['type'], string])[]): ReadonlyMap<string, Operator> {
  return new Map(rows.flatMap(([priority, type, names]) => names.split(' ').map((name) => [name, { priority, type }])));
}

export const infixOperators = table([
  [1200, 'xfx', ':- -->'],
  [1100, 'xfy', ';'],
  [1050, 'xfy', '-> *->'],
  [1000, 'xfy', ','],
  [700, 'xfx', '= \\= == \\== @< @> @=< @>= =.. is =:= =\\= < > =< >= =@= \\=@='],
  [600, 'xfy', ':'],
  [500, 'yfx', '+ - /\\ \\/ xor'],
  [400, 'yfx', '* / // mod rem div << >>'],
  [200, 'xfx', '**'],
  [200, 'xfy', '^'],
]);

export const prefixOperators = table([
  [1200, 'fx', ':- ?-'],
  [1150, 'fx', 'dynamic discontiguous meta_predicate'],
  [900, 'fy', '\\+ not'],
  [200, 'fy', '- + \\'],
]);

/** The functor that holds the name of a `&variable` in a goal. It is no character, so nobody writes it. */
export const PASSED_VALUE = '\uffff';

export const ARGUMENT_PRIORITY = 999;
/** A goal among the commands leaves the looser operators to them. */
export const GOAL_PRIORITY = 700;

function operatorAt(operators: ReadonlyMap<string, Operator>, token: Token): Operator | undefined {
  return token.kind === 'quoted' ? undefined : operators.get(token.text);
}

export function isInfixOperator(token: Token, maxPriority: number): boolean {
  return (operatorAt(infixOperators, token)?.priority ?? Infinity) <= maxPriority;
}

function startsTerm(token: Token): boolean {
  if (token.kind === 'symbol') return '([{!'.includes(token.text) || prefixOperators.has(token.text);
  return token.kind !== 'end' && !operatorAt(infixOperators, token);
}

function nameTerm(token: Token): Term {
  const number = numberNamed(token.text);
  if (number) return { ...number, at: token };
  if (token.text === '[]') return { type: 'list', items: [], at: token };
  const value = Number(token.text);
  const float = token.kind === 'number' && token.text.includes('.') && Number.isFinite(value);
  return float ? { type: 'number', value, float, at: token } : { type: 'atom', name: token.text, at: token };
}

function commaSeparated(input: Tokens): Term[] {
  const terms: Term[] = [];
  do terms.push(parseTerm(input, ARGUMENT_PRIORITY));
  while (input.takeSymbol(','));
  return terms;
}

function parseList(input: Tokens): Term {
  const at = input.take();
  if (input.takeSymbol(']')) return { type: 'list', items: [], at };
  const items = commaSeparated(input);
  const tail = input.takeSymbol('|') ? parseTerm(input, ARGUMENT_PRIORITY) : undefined;
  input.expectClosing(at);
  return { type: 'list', items, tail, at };
}

function parsePrimary(input: Tokens, maxPriority: number): Term {
  input.undoRegex();
  const at = input.token;
  const following = input.peek(1);
  const touching = following.line === at.line && following.start === at.end;
  if (isSymbol(at, '(')) return input.bracketed(() => parseTerm(input));
  if (isSymbol(at, '[')) return parseList(input);
  if (input.takeSymbol('{')) {
    const inner = parseTerm(input);
    input.expectSymbol('}', 'to close the brace');
    return { type: 'compound', name: '{}', args: [inner], at };
  }
  if (isSymbol(at, '-') && following.kind === 'number' && touching) return nameTerm(input.expectName('a number'));
  if (isSymbol(at, '&')) {
    if (!input.inGoal)
      throw inputError('a variable of the rule cannot stand here', 'Read its value first: X = &name.', at);
    const use = input.variable();
    return { type: 'compound', name: PASSED_VALUE, args: [{ type: 'atom', name: use.name }], at: use.at };
  }
  const prefix = operatorAt(prefixOperators, at);
  if (!isName(at) && !prefix && !isSymbol(at, '!') && (isSymbol(at, ',') || !operatorAt(infixOperators, at))) {
    throw unexpected(at, input.expectedTerm);
  }
  input.take();
  if (input.isVariable(at)) return { type: 'variable', name: at.text, at };
  if (isSymbol(following, '(') && at.kind !== 'number' && (touching || !prefix)) {
    return { type: 'compound', name: at.text, args: input.bracketed(() => commaSeparated(input)), at };
  }
  if (!prefix || !startsTerm(following)) return nameTerm(at);
  const operand = parseTerm(input, Math.min(maxPriority, prefix.priority - (prefix.type === 'fx' ? 1 : 0)));
  return { type: 'compound', name: at.text, args: [operand], at };
}

export function parseTerm(input: Tokens, maxPriority = 1200): Term {
  return input.nested(() => {
    let left = parsePrimary(input, maxPriority);
    let leftPriority = 0;
    for (;;) {
      input.undoRegex();
      const { text: name } = input.token;
      const infix = operatorAt(infixOperators, input.token);
      if (!infix || infix.priority > maxPriority) return left;
      if (leftPriority > infix.priority - (infix.type === 'yfx' ? 0 : 1)) return left;
      const at = left.at ?? input.token;
      input.take();
      const right = parseTerm(input, infix.priority - (infix.type === 'xfy' ? 0 : 1));
      left = { type: 'compound', name, args: [left, right], at };
      leftPriority = infix.priority;
    }
  });
}

/** A goal among the commands, which may hold `&variables`. */
export function parseGoalTerm(input: Tokens): Term {
  input.inGoal = true;
  try {
    return parseTerm(input, GOAL_PRIORITY);
  } finally {
    input.inGoal = false;
  }
}
