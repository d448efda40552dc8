// A place among the tokens of a Tregex pattern.
import { type XbarError, inputError } from '../../text/errors.js';
import type { TregexToken } from './tokens.js';

const MAX_NESTING = 250;

export class TregexReader {
  private index = 0;
  private depth = 0;

  constructor(private readonly tokens: readonly TregexToken[]) {}

  protected get isNested(): boolean {
    return this.depth > 0;
  }

  protected peek(ahead: number): TregexToken {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)] as TregexToken;
  }

  protected get token(): TregexToken {
    return this.peek(0);
  }

  protected take(): TregexToken {
    const { token } = this;
    this.index++;
    return token;
  }

  protected takeSymbol(symbol: string): TregexToken | undefined {
    return this.token.kind === 'symbol' && this.token.text === symbol ? this.take() : undefined;
  }

  protected expect(kind: TregexToken['kind'], expected: string, hint: string): TregexToken {
    if (this.token.kind !== kind) throw this.unexpected(expected, hint);
    return this.take();
  }

  protected unexpected(expected: string, hint: string): XbarError {
    const { token } = this;
    const found = token.kind === 'end' ? 'the end of the pattern' : `"${token.text}"`;
    return inputError(`expected ${expected}, but found ${found}`, hint, token);
  }

  protected nested<Result>(read: () => Result): Result {
    if (++this.depth > MAX_NESTING)
      throw inputError(`this is nested more than ${MAX_NESTING} levels deep`, 'Simplify the pattern.', this.token);
    const result = read();
    this.depth--;
    return result;
  }

  protected bracketed<Result>(opener: '(' | '[', read: () => Result): Result | undefined {
    const opening = this.takeSymbol(opener);
    if (!opening) return undefined;
    const result = this.nested(read);
    const closer = opener === '(' ? ')' : ']';
    if (this.takeSymbol(closer)) return result;
    throw this.unexpected(`a relation or "${closer}"`, `The bracket at column ${opening.start + 1} is still open.`);
  }
}
