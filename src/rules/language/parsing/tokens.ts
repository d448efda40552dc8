import { XbarError, inputError } from '../../../text/errors.js';
import { Lexer, type Token } from '../../../text/lexer.js';
import { type Source, linesOf } from '../../../text/source.js';
import { TokenReader, isSymbol } from '../../../text/token-reader.js';
import { type Keyword, anyKeywordOf, isOneOf, keywordOf, ruleKinds, spellingsOf } from '../keywords.js';
import type { Name, VariableUse } from '../syntax.js';

const MAX_NESTING = 250;

export function isCapitalised(token: Token): boolean {
  return token.kind === 'word' && /^[\p{Lu}\p{Lt}_]/u.test(token.text);
}

/** The tokens of one rule file, with the lookahead that a language without reserved words needs. */
export class Tokens extends TokenReader {
  /** In commands and grammar bodies, a capitalised word is a Prolog variable unless it is a keyword. */
  inCommands = false;
  index = 0;
  /** What the `.pl` files define, as `name/arity`. */
  predicates: ReadonlySet<string> = new Set();
  /** Text that is no token, such as an open quote, by the token that stands for it. */
  readonly faults = new Map<Token, XbarError>();
  private depth = 0;
  private readonly all: Token[] = [];
  private readonly last: Token;

  /** Unless `recovers`, the first fault in the text is thrown. */
  constructor(source: Source, recovers = false) {
    super();
    const lexer = new Lexer(linesOf(source));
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

  get token(): Token {
    return this.peek(0);
  }

  get keyword(): Keyword | undefined {
    return keywordOf(this.token);
  }

  get atEnd(): boolean {
    return this.index >= this.all.length;
  }

  /** Whether a command that ended just before this token would be whole. */
  endsCommand(ahead: number): boolean {
    const token = this.peek(ahead);
    if (token.kind === 'symbol') return [',', ')', ';', '->', '.'].includes(token.text);
    return token.kind === 'end' || isOneOf(['and', 'or', ...ruleKinds], keywordOf(token));
  }

  peek(ahead: number): Token {
    return this.all[this.index + ahead] ?? this.last;
  }

  take(): Token {
    const { token } = this;
    if (!this.atEnd) this.index++;
    return token;
  }

  takeKeyword<Wanted extends Keyword>(...wanted: readonly Wanted[]): Wanted | undefined {
    const keyword = anyKeywordOf(this.token);
    if (!isOneOf(wanted, keyword)) return undefined;
    this.take();
    return keyword;
  }

  expectKeyword<Wanted extends Keyword>(wanted: readonly Wanted[], expected: string, hint?: string): Wanted {
    const keyword = this.takeKeyword(...wanted);
    if (keyword === undefined) throw this.misspelt(spellingsOf(wanted), expected, hint);
    return keyword;
  }

  readonly nameOf = (token: Token): Name => {
    const prolog = this.inCommands && isCapitalised(token) && keywordOf(token) === undefined;
    return { text: token.text, form: prolog ? 'prolog' : token.kind === 'word' ? 'bare' : 'quoted', at: token };
  };

  name(expected: string): Name {
    return this.nameOf(this.expectName(expected));
  }

  /** Reads `&name`, or a bare name where the ampersand may be left out. */
  variable(): VariableUse {
    const first = this.token;
    this.takeSymbol('&');
    const name = this.expectName("a variable's name");
    const at = first.line === name.line ? { line: name.line, start: first.start, end: name.end } : name;
    return { kind: 'variable', name: name.text, at };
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

  /** Reads ahead, and goes back if `read` fails or returns nothing. */
  attempt<Result>(read: () => Result | undefined): Result | undefined {
    const start = this.index;
    try {
      const result = read();
      if (result !== undefined) return result;
    } catch (error) {
      if (!(error instanceof XbarError)) throw error;
    }
    this.index = start;
    return undefined;
  }

  /** How far ahead the first token lies that is not an opening round bracket. */
  get openBrackets(): number {
    let ahead = 0;
    while (isSymbol(this.peek(ahead), '(')) ahead++;
    return ahead;
  }

  /** About the bracket at hand: whether a comma stands directly inside it, and the token after its partner. */
  scanBracket(): { readonly hasComma: boolean; readonly following: Token } {
    let hasComma = false;
    for (let ahead = 0, depth = 0; ; ahead++) {
      const token = this.peek(ahead);
      if (token.kind === 'end' || isSymbol(token, '.')) return { hasComma, following: token };
      if (token.kind !== 'symbol') continue;
      if (token.text === '(' || token.text === '[') depth++;
      else if (token.text === ',' && depth === 1) hasComma = true;
      else if ((token.text === ')' || token.text === ']') && --depth === 0) {
        return { hasComma, following: this.peek(ahead + 1) };
      }
    }
  }

  /** Whether the bracket at hand opens a head or a phrase, and not merely a group. */
  get opensTree(): boolean {
    if (!isSymbol(this.token, '(') || keywordOf(this.peek(this.openBrackets)) !== 'node') return false;
    return this.openBrackets === 1 || this.scanBracket().hasComma;
  }

  /** Whether a terminal comes next, perhaps in brackets. */
  get atTerminal(): boolean {
    return keywordOf(this.peek(this.openBrackets)) === 'terminal';
  }

  /** Reads each `:suffix` or `:(suffix:suffix)` whose keyword is wanted. `read` starts after the keyword. */
  suffixes<Wanted extends Keyword>(wanted: readonly Wanted[], read: (keyword: Wanted) => void): void {
    const one = (): void => {
      if (!isSymbol(this.token, '(')) return read(this.expectKeyword(wanted, 'a suffix'));
      this.bracketed(() => {
        one();
        this.suffixes(wanted, read);
      });
    };
    while (isSymbol(this.token, ':')) {
      this.index++;
      if (!isOneOf(wanted, anyKeywordOf(this.peek(this.openBrackets)))) return void this.index--;
      one();
    }
  }
}
