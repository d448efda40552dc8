// The tokens of rule files, with the regular expressions of their descriptions.
import { CommandLexer } from '../../../engine/syntax/lexer.js';
import { type XbarError, inputError } from '../../../text/errors.js';
import { type Token, matchEnd } from '../../../text/lexer.js';
import { regexLiteral } from '../../../text/regex/literal.js';
import type { Span } from '../../../text/source.js';

export const REGEX_HINT =
  "A regular expression stands for a word or a feature's value in a pattern: (node n bar[tag=/^NN/], terminal /^owl/).";

export const openRegex = (at: Span): XbarError =>
  inputError('this regular expression is never closed', 'End it with / on the same line, and close each [.', at);

/** Whether a slash after a token with this text opens a regular expression. */
export const precedesRegex = (text: string): boolean => /^(?:=|terminal|set)$/i.test(text);

export class RuleLexer extends CommandLexer {
  private expectsRegex = false;

  /** The tokens from this one to the end of its line, where it has turned out to be Prolog's `/`. */
  static withPlainSlash({ line, start }: Token): Token[] {
    const lexer = new RuleLexer([]);
    [lexer.line, lexer.offset] = [line, start];
    const tokens: Token[] = [];
    for (let token = lexer.next(); token.kind !== 'end'; token = lexer.next()) tokens.push(token);
    return tokens;
  }

  override next(): Token {
    const token = super.next();
    const opens = token.kind === 'symbol' && token.text === '(';
    this.expectsRegex = opens ? this.expectsRegex : token.kind !== 'quoted' && precedesRegex(token.text);
    return token;
  }

  protected override rarerToken(text: string, start: number): Token | undefined {
    if (!this.expectsRegex || text.charAt(start) !== '/') return super.rarerToken(text, start);
    const end = matchEnd(regexLiteral, text, start);
    if (end > start) return this.token('regex', text.slice(start, end), end);
    if (/^\/(?:\^|[^\s*'"%]+\$)/.test(text.slice(start))) throw openRegex({ line: this.line, start, end: text.length });
    return super.rarerToken(text, start);
  }
}
