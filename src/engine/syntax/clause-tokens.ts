// The tokens of one clause. None is read before it is needed, so a stream is never read past a full stop.
import { XbarError } from '../../text/errors.js';
import type { Token } from '../../text/lexer.js';
import type { Line } from '../../text/source.js';
import { isSymbol } from '../../text/token-reader.js';
import { PrologLexer } from './lexer.js';

export const characterAfter = ({ line, end }: Token): string => line.text.charAt(end);

/** A full stop that any Prolog would take for the end of a clause. */
export function isClearStop(token: Token): boolean {
  return isSymbol(token, '.') && /^[\s%]?$/.test(characterAfter(token));
}

export class ClauseTokens {
  readonly lexer: PrologLexer;
  /** For each piece of a run of signs that was split, the whole run. */
  readonly runs = new Map<Token, Token>();
  private tokens: Token[] = [];
  private index = 0;

  constructor(lines: Iterable<Line>) {
    this.lexer = new PrologLexer(lines);
  }

  /** The tokens of the clause so far. */
  get taken(): Token[] {
    return this.tokens.slice(0, this.index);
  }

  startClause(): void {
    this.tokens = this.tokens.slice(this.index);
    this.index = 0;
    if (this.runs.size > 0) this.runs.clear();
    this.lexer.forgetLongQuote();
  }

  peek(ahead = 0): Token {
    while (this.index + ahead >= this.tokens.length) this.tokens.push(this.lexer.next());
    return this.tokens[this.index + ahead] as Token;
  }

  take(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.index++;
    return token;
  }

  takeSymbol(symbol: string): boolean {
    if (!isSymbol(this.peek(), symbol)) return false;
    this.index++;
    return true;
  }

  /** Makes two tokens of the run of signs at hand. */
  split(length: number): void {
    const run = this.peek();
    const middle = run.start + length;
    const pieces = [
      { ...run, text: run.text.slice(0, length), end: middle },
      { ...run, text: run.text.slice(length), start: middle },
    ];
    for (const piece of pieces) this.runs.set(piece, this.runs.get(run) ?? run);
    this.tokens.splice(this.index, 1, ...pieces);
  }

  /** As `peek`, with a token that nothing accepts in place of text that is none. */
  peekPastFaults(ahead = 0): Token {
    for (;;) {
      try {
        return this.peek(ahead);
      } catch (error) {
        if (!(error instanceof XbarError)) throw error;
        this.tokens.push(this.lexer.skipFault());
      }
    }
  }

  /** Whether a bracket that is open here is closed soon after the full stop at hand. */
  closesAfterStop(): boolean {
    for (let ahead = 1, depth = 0; depth >= 0; ahead++) {
      const token = this.peekPastFaults(ahead);
      if (token.kind === 'end' || isClearStop(token)) return false;
      if (token.kind === 'symbol' && /^[([{]$/.test(token.text)) depth++;
      if (token.kind === 'symbol' && /^[)\]}]$/.test(token.text)) depth--;
    }
    return true;
  }

  /** Passes over the rest of a faulty clause. */
  skipClause(): void {
    const { longQuote } = this.lexer;
    if (longQuote) {
      this.tokens = this.tokens.filter(({ line }) => line.number <= longQuote.line.number);
      this.index = this.tokens.length;
      this.lexer.rereadLongQuote();
      if (/\.\s*(%.*)?$/.test(longQuote.line.text)) return;
    }
    for (let token = this.peekPastFaults(); token.kind !== 'end'; token = this.peekPastFaults()) {
      const ends = isClearStop(token) && !this.closesAfterStop();
      this.index++;
      if (ends) return;
    }
  }
}
