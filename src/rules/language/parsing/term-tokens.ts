import { RuleLexer } from './rule-lexer.js';
import { XbarError, inputError } from '../../../text/errors.js';
import { type Token, isCapitalised } from '../../../text/lexer.js';
import { type Source, linesOf } from '../../../text/source.js';
import { TokenReader } from '../../../text/token-reader.js';

const MAX_NESTING = 250;

/** All the tokens of a file that holds Prolog terms, with any lookahead. */
export class TermTokens extends TokenReader {
  index = 0;
  /** Text that is no token, such as an open quote, by the token that stands for it. */
  readonly faults = new Map<Token, XbarError>();
  private depth = 0;
  private readonly all: Token[] = [];
  private readonly last: Token;

  /** Unless `recovers`, the first fault in the text is thrown. */
  constructor(source: Source, recovers = false) {
    super();
    const lexer = new RuleLexer(linesOf(source));
    const next = (): Token => {
      try {
        return lexer.next();
      } catch (error) {
        if (!recovers || !(error instanceof XbarError)) throw error;
        const standIn = lexer.skipFault();
        this.faults.set(standIn, error);
        return standIn;
      }
    };
    let token = next();
    for (; token.kind !== 'end'; token = next()) this.all.push(token);
    this.last = token;
  }

  /** The tokens from this index up to the one at hand. */
  since(start: number): Token[] {
    return this.all.slice(start, this.index);
  }

  replace(index: number, token: Token): void {
    this.all[index] = token;
  }

  /** In a Prolog term, what looked like a regular expression is `/` and what follows it. */
  undoRegex(): void {
    const { token } = this;
    if (token.kind !== 'regex') return;
    let count = 1;
    while (this.all[this.index + count]?.line === token.line) count++;
    this.all.splice(this.index, count, ...RuleLexer.withPlainSlash(token));
  }

  get token(): Token {
    return this.peek(0);
  }

  get atEnd(): boolean {
    return this.index >= this.all.length;
  }

  /** What a message says is missing, where no term begins. */
  get expectedTerm(): string {
    return 'a Prolog term';
  }

  isVariable(token: Token): boolean {
    return isCapitalised(token);
  }

  peek(ahead: number): Token {
    return this.all[this.index + ahead] ?? this.last;
  }

  take(): Token {
    const { token } = this;
    if (!this.atEnd) this.index++;
    return token;
  }

  /** Reads what stands between the round bracket at hand and its partner. */
  bracketed<Result>(read: () => Result, purpose = 'here'): Result {
    const opening = this.token;
    this.expectSymbol('(', purpose);
    const result = this.nested(read);
    this.expectClosing(opening);
    return result;
  }

  /** Every recursion of the parser passes through here, so that no file can exhaust the stack. */
  nested<Result>(read: () => Result): Result {
    if (this.depth >= MAX_NESTING) {
      throw inputError(
        `this is nested more than ${MAX_NESTING} levels deep`,
        'Split it into smaller parts.',
        this.token,
      );
    }
    this.depth++;
    try {
      return read();
    } finally {
      this.depth--;
    }
  }
}
