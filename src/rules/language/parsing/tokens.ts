import { TermTokens } from './term-tokens.js';
import { REGEX_HINT, openRegex, precedesRegex } from './rule-lexer.js';
import { XbarError, inputError } from '../../../text/errors.js';
import { literalRegex } from '../../../text/regex/literal.js';
import type { Token } from '../../../text/lexer.js';
import { isSymbol } from '../../../text/token-reader.js';
import { type Keyword, anyKeywordOf, isOneOf, keywordOf, ruleKinds, spellingsOf } from '../keywords.js';
import type { Name, VariableUse } from '../syntax.js';

/** The tokens of one rule file, with the lookahead that a language without reserved words needs. */
export class Tokens extends TermTokens {
  /** In commands and grammar bodies, a capitalised word is a Prolog variable unless it is a keyword. */
  inCommands = false;
  inGoal = false;
  private takesRegex = false;
  /** What the `.pl` files define, as `name/arity`. */
  predicates: ReadonlySet<string> = new Set();
  get keyword(): Keyword | undefined {
    return keywordOf(this.token);
  }

  /** Whether a command that ended just before this token would be whole. */
  endsCommand(ahead: number): boolean {
    const token = this.peek(ahead);
    if (token.kind === 'symbol') return [',', ')', ';', '->', '.'].includes(token.text);
    return token.kind === 'end' || isOneOf(['and', 'or', ...ruleKinds], keywordOf(token));
  }

  override isVariable(token: Token): boolean {
    return super.isVariable(token) && !(this.inCommands && keywordOf(token));
  }

  override get expectedTerm(): string {
    return this.inCommands ? 'a command or a Prolog term' : super.expectedTerm;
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
    if (token.kind === 'regex') return { text: token.text, form: 'regex', at: token };
    const prolog = this.inCommands && this.isVariable(token);
    return { text: token.text, form: prolog ? 'prolog' : token.kind === 'word' ? 'bare' : 'quoted', at: token };
  };

  /** Reads a part of a pattern where a regular expression may stand for a name. */
  withRegexes<Result>(read: () => Result): Result {
    this.takesRegex = true;
    try {
      return read();
    } finally {
      this.takesRegex = false;
    }
  }

  override expectName(expected: string): Token {
    const { token } = this;
    const isSlash = isSymbol(token, '/') && !this.inGoal;
    if (token.kind !== 'regex' && !isSlash) return super.expectName(expected);
    if (isSlash && this.takesRegex && precedesRegex(this.peek(-1).text)) throw openRegex(token);
    if (isSlash || !this.takesRegex) throw inputError('a regular expression cannot stand here', REGEX_HINT, token);
    literalRegex(token.text, token);
    return this.take();
  }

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
