import { XbarError } from '../../text/errors.js';
import { Lexer, type Token } from '../../text/lexer.js';
import type { Line } from '../../text/source.js';
import { TokenReader } from '../../text/token-reader.js';

/** The tokens of one line. None is read before it is wanted, so the rest of the line may be in another notation. */
export class LineTokens extends TokenReader {
  /** Where the last token that was taken ends. */
  offset = 0;
  private readonly lexer: Lexer;
  private ahead: Token | undefined;

  private constructor(line: Line) {
    super();
    this.lexer = new Lexer([line]);
  }

  static read<Result>(line: Line, read: (input: LineTokens) => Result): Result {
    try {
      return read(new LineTokens(line));
    } catch (error) {
      if (!(error instanceof XbarError) || !error.message.endsWith('the end of the file')) throw error;
      throw new XbarError('input', error.message.replace(/file$/, 'line'), 'Finish it on this line.', error.location);
    }
  }

  get token(): Token {
    return (this.ahead ??= this.lexer.next());
  }

  take(): Token {
    const { token } = this;
    this.ahead = undefined;
    this.offset = token.end;
    return token;
  }
}
