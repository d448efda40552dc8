// The reader of Prolog text: ISO syntax, SWI-Prolog's everyday extensions, and the leniencies of docs/prolog.md.
import { XbarError, inputError } from '../../text/errors.js';
import { type Token, isCapitalised, openQuote } from '../../text/lexer.js';
import { type Line, type Span, linesOf } from '../../text/source.js';
import { isSymbol } from '../../text/token-reader.js';
import { grouped } from '../../text/wording.js';
import { type Term, variablesOf } from '../term.js';
import { ClauseTokens, characterAfter, isClearStop } from './clause-tokens.js';
import { type DoubleQuotes, compoundTerm, listTerm, numberTerm, quotedTerm } from './literals.js';
import { MAX_PRIORITY, type Operator, Operators, fileOperators, leftPriority, rightPriority } from './operators.js';
import { closerOf, missingEnd, missingTerm } from './slips.js';

/** Of brackets. Lists, conjunctions and chains of operators may be of any length. */
export const MAX_NESTING = 1000;

/** An operator that waits for its right operand. */
interface Pending {
  readonly operator: Operator;
  readonly left: Term | undefined;
  readonly at: Span;
  /** The highest priority allowed where it stands. */
  readonly outer: number;
}

/** What ends a term besides a closing bracket: nothing, a comma, or also a bar. */
type Place = 'whole' | 'argument' | 'item';

/** Outside a directive these are names wherever they can be, as in `table - 1` and `mode (a, b)`. */
const reticent = new Set(
  fileOperators.filter(({ name, priority }) => priority === 1150 && !/^(dynamic|discontiguous|meta_pred)/.test(name)),
);

const oldNot = fileOperators.find(({ name }) => name === 'not');

const isPunctuation = ({ kind, text }: Token): boolean => kind === 'symbol' && '()[]{},|'.includes(text);

function endsTerm(token: Token): boolean {
  if (token.kind !== 'symbol') return token.kind === 'end';
  return token.text === '.' || (isPunctuation(token) && !'([{'.includes(token.text));
}

/** Reads one clause at a time, so that a directive may change `operators` and `doubleQuotes` for the next. */
export class TermReader {
  doubleQuotes: DoubleQuotes = 'atom';
  private readonly input: ClauseTokens;
  private depth = 0;

  /** With `asInRules`, `'42'` is the number, `007` an atom and `'[]'` the empty list. Without, as in SWI-Prolog. */
  constructor(
    lines: Iterable<Line>,
    public operators = new Operators(),
    private readonly asInRules = true,
  ) {
    this.input = new ClauseTokens(lines);
  }

  /** The tokens of the last clause, whether or not it could be read. */
  get tokens(): Token[] {
    return this.input.taken;
  }

  /** The runs of signs in the last clause that were read as several operators, as in `X=-1`. */
  get splitRuns(): Token[] {
    return [...new Set(this.input.runs.values())];
  }

  /** The next term, or nothing at the end. After a syntax error has been thrown, it goes on with the next clause. */
  next(needsFullStop = true): Term | undefined {
    const { input } = this;
    input.startClause();
    this.depth = 0;
    try {
      if (input.peek().kind === 'end') return undefined;
      const read = this.term('whole');
      if (input.takeSymbol('.') || (!needsFullStop && input.peek().kind === 'end')) return read;
      throw missingEnd(input, this.operators);
    } catch (error) {
      if (!(error instanceof XbarError)) throw error;
      // A quote that was left open upsets the reader only later, so it is the better thing to report.
      const { longQuote } = input.lexer;
      input.skipClause();
      throw longQuote ? openQuote(longQuote) : error;
    }
  }

  private term(place: Place): Term {
    const { input } = this;
    const pending: Pending[] = [];
    let limit = MAX_PRIORITY;
    let left: Term | undefined;
    let priority = 0;
    for (;;) {
      if (!left) {
        const prefix = this.prefixAtHand(pending.at(-1));
        if (prefix) {
          pending.push({ operator: prefix, left, at: input.take(), outer: limit });
          limit = Math.min(limit, rightPriority(prefix));
          continue;
        }
        left = this.primary();
        priority = 0;
      }
      const operator = this.operatorAfterTerm(place);
      if (operator && operator.priority <= limit && priority <= leftPriority(operator)) {
        const token = input.take();
        const at: Span = left.at ?? token;
        if (operator.type.length === 3) {
          pending.push({ operator, left, at, outer: limit });
          limit = rightPriority(operator);
          left = undefined;
        } else {
          left = compoundTerm(operator.name, [left], at);
          priority = operator.priority;
        }
        continue;
      }
      const waiting = pending.pop();
      if (!waiting) return left;
      left = compoundTerm(waiting.operator.name, waiting.left ? [waiting.left, left] : [left], waiting.at);
      // A prefix operator fits anywhere, as in `X = \+ a`.
      priority = waiting.left ? waiting.operator.priority : 0;
      limit = waiting.outer;
    }
  }

  /** Splits a run of signs that is no operator, such as the `=-` of `X=-1`, after its longest start that is one. */
  private splitRun(): void {
    const { text } = this.input.peek();
    for (let length = Math.min(text.length - 1, 8); length > 0; length--) {
      const start = text.slice(0, length);
      if (start === '.' ? !text.startsWith('..') : this.operators.has(start)) return this.input.split(length);
    }
  }

  private isUnknownRun({ kind, text }: Token): boolean {
    return kind === 'symbol' && text.length > 1 && !this.operators.has(text);
  }

  private followsTerm(token: Token): Operator | undefined {
    if (token.kind === 'quoted' || token.kind === 'number') return undefined;
    return this.operators.find('infix', token.text) ?? this.operators.find('postfix', token.text);
  }

  private operatorAfterTerm(place: Place): Operator | undefined {
    if (this.isUnknownRun(this.input.peek())) this.splitRun();
    const token = this.input.peek();
    const { kind, text } = token;
    if (kind === 'symbol') {
      if (text === ',' ? place !== 'whole' : text === '|' ? place === 'item' : isClearStop(token)) return undefined;
    } else if (kind === 'word' ? isCapitalised(token) : kind !== 'quoted' || text === ',') return undefined;
    const infix = this.operators.find('infix', text);
    const postfix = this.operators.find('postfix', text);
    if (!infix || !postfix) return infix ?? postfix;
    return this.startsOperand(1) ? infix : postfix;
  }

  /** Whether an operand begins this far ahead, and not an operator that would make an atom of the one before it. */
  private startsOperand(ahead: number): boolean {
    const token = this.input.peek(ahead);
    if (endsTerm(token)) return false;
    if (!this.followsTerm(token) || characterAfter(token) === '(' || this.operators.find('prefix', token.text))
      return true;
    const following = this.input.peek(ahead + 1);
    if (endsTerm(following)) return this.operators.find('postfix', token.text) === undefined;
    return token.kind === 'word' && !!this.followsTerm(following) && !this.operators.find('prefix', following.text);
  }

  /** Where a term begins, a run of signs is one atom if what follows allows it: not in `--a`, nor in `X = +.` */
  private runIsAtom(): boolean {
    const run = this.input.peek();
    if (characterAfter(run) === '(') return true;
    const following = this.input.peek(1);
    if (/[^.]\.$/.test(run.text) && (following.kind === 'end' || following.line !== run.line)) return false;
    return endsTerm(following) || this.followsTerm(following) !== undefined;
  }

  private prefixAtHand(before: Pending | undefined): Operator | undefined {
    const { input } = this;
    if (this.isUnknownRun(input.peek()) && !this.runIsAtom()) this.splitRun();
    const token = input.peek();
    const prefix = this.operators.find('prefix', token.text);
    if (!prefix || isCapitalised(token) || characterAfter(token) === '(' || this.atNegativeNumber()) return undefined;
    const inDirective = before && !before.left && before.operator.priority === MAX_PRIORITY;
    if (token.kind === 'quoted' || (reticent.has(prefix) && !inDirective)) {
      const following = input.peek(1);
      if (isSymbol(following, '(') || this.followsTerm(following) || this.isUnknownRun(following)) return undefined;
    }
    return this.startsOperand(1) && !(prefix === oldNot && this.precedesInfixSign()) ? prefix : undefined;
  }

  /** As in `not+X` and `not - X`, but not in `not -X > 0`. */
  private precedesInfixSign(): boolean {
    const sign = this.input.peek(1);
    if (!isSymbol(sign, '+') && !isSymbol(sign, '-')) return false;
    return characterAfter(this.input.peek()) === sign.text || /^\s?$/.test(characterAfter(sign));
  }

  private atNegativeNumber(): boolean {
    const sign = this.input.peek();
    return isSymbol(sign, '-') && /\d/.test(characterAfter(sign)) && this.input.peek(1).kind === 'number';
  }

  private primary(): Term {
    const { input } = this;
    const at = input.peek();
    if (at.kind === 'number') return numberTerm(input.take().text, at, this.asInRules);
    if (isCapitalised(at)) return { type: 'variable', name: input.take().text, at };
    if (this.atNegativeNumber()) {
      input.take();
      const { text, end } = input.take();
      return numberTerm(`-${text}`, { line: at.line, start: at.start, end }, this.asInRules);
    }
    if (at.kind === 'end' || isClearStop(at) || isSymbol(at, '') || (endsTerm(at) && !this.atLoneSign()))
      throw missingTerm(input);
    input.take();
    let name = at.text;
    if (isPunctuation(at) && name !== '|') {
      if (name === '(' || !input.takeSymbol(closerOf(at))) return this.bracketed(at);
      name += closerOf(at);
      if (!isSymbol(input.peek(), '(') && name === '[]') return listTerm([], undefined, at);
    }
    if (isSymbol(input.peek(), '(')) {
      const opening = this.open(input.take());
      const args = isSymbol(input.peek(), ')') ? [] : this.sequence('argument');
      this.close(opening);
      return args.length === 0 ? { type: 'atom', name, at } : compoundTerm(name, args, at);
    }
    if (at.kind === 'quoted') return quotedTerm(at, this.doubleQuotes, this.asInRules);
    return { type: 'atom', name, at };
  }

  /** As in `op(1100, xfy, |)` and `[it, rains, .]`. */
  private atLoneSign(): boolean {
    return this.depth > 0 && /^[|.]$/.test(this.input.peek().text) && endsTerm(this.input.peek(1));
  }

  private bracketed(opening: Token): Term {
    this.open(opening);
    let read: Term;
    if (opening.text === '[') {
      const items = this.sequence('item');
      read = listTerm(items, this.input.takeSymbol('|') ? this.term('item') : undefined, opening);
    } else read = this.term('whole');
    this.close(opening);
    return opening.text === '{' ? compoundTerm('{}', [read], opening) : read;
  }

  private sequence(place: Place): Term[] {
    const terms: Term[] = [];
    do terms.push(this.term(place));
    while (this.input.takeSymbol(','));
    return terms;
  }

  private open(opening: Token): Token {
    if (++this.depth <= MAX_NESTING) return opening;
    throw inputError(
      `this is nested more than ${grouped(MAX_NESTING)} levels deep`,
      'Split it into smaller parts.',
      opening,
    );
  }

  private close(opening: Token): void {
    if (!this.input.takeSymbol(closerOf(opening))) throw missingEnd(this.input, this.operators, opening);
    this.depth--;
  }
}

export interface ReadTerm {
  readonly term: Term;
  /** In order of first appearance, without `_`. */
  readonly variableNames: readonly string[];
}

/**
 * The first term of a text, whose full stop may be left out. `'42'` is an atom and `007` is 7, as in any Prolog.
 * An empty text gives `end_of_file`. Throws a syntax error as an `XbarError`.
 */
export function readTerm(text: string, operators?: Operators, doubleQuotes: DoubleQuotes = 'atom'): ReadTerm {
  const reader = new TermReader(linesOf({ name: 'text', text }), operators, false);
  reader.doubleQuotes = doubleQuotes;
  const term = reader.next(false) ?? { type: 'atom', name: 'end_of_file' };
  const names = new Set(variablesOf(term).map(({ name }) => name));
  return { term, variableNames: [...names].filter((name) => name !== '_') };
}
