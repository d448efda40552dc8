// Cuts Prolog text into tokens, and those into statements, whether or not they end in full stops.
import type { Token } from '../../text/lexer.js';
import type { Line } from '../../text/source.js';
import { isSymbol } from '../../text/token-reader.js';
import type { Skimmer } from '../reading.js';

export interface Statement {
  /** A query includes a directive. A `failure` is the `false` that answers a query, and `prose` a line of text. */
  readonly kind: 'trees' | 'query' | 'failure' | 'answer' | 'prose';
  /** Without the full stop. The text of a quoted one still has its quotes. */
  readonly tokens: [Token, ...Token[]];
}

const word = String.raw`[\p{L}\p{N}\p{M}_\u200c\u200d]+`;
export const quoted = String.raw`'(?:[^'\\]|''|\\x[\da-fA-F]+\\|\\[0-7]+\\|\\.)*'|"(?:[^"\\]|""|\\.)*"|[‘’][^’]*’|[“”][^”]*”`;
const signs = String.raw`(?:(?!\/\*|\|)[-+*/\\^<>=~:.?@#&$\p{S}])+`;
const tokenPattern = new RegExp(
  String.raw`(\d+\.\d+(?:[eE][+-]?\d+)?)|(${word})|(${quoted})|\/\*|\{\}|${signs}|\S`,
  'gsu',
);
const opening = String.raw`(?:${word}|${quoted})\(`;
const binding = String.raw`[\p{Lu}_][\p{L}\p{N}_]*\s*=`;

/** `s(`, `[s(` or `T = s(`. */
export const startsLikeTerm = new RegExp(String.raw`^\s*(?:${binding}\s*)?(?:\[\s*)?${opening}`, 'u');
export const startsLikeQuery = /^\s*(?:(?:\||\d+)\s*)?[?:]-/;
export const holdsNestedTerms = new RegExp(String.raw`[\p{L}\p{N}']\([^()]*[\p{L}\p{N}']\(`, 'u');
const startsLikeBinding = new RegExp(String.raw`^\s*${binding}`, 'u');
const answer = /^\s*(?:\(\d+ ms\)\s*)?(?:(false|no)|true|yes)\s*[.;?]?\s*(?:%.*)?$/i;

const isCloser = (token: Token | undefined): boolean => token?.kind === 'symbol' && /^[)\]]$/.test(token.text);

export class StatementCutter implements Skimmer {
  /** The statements that have ended, for the reader to take away. */
  readonly ended: Statement[] = [];
  /** The start of a comment that is still open. */
  comment: Token | undefined;
  private open: Statement | undefined;
  private depth = 0;
  private isAfterQuery = false;
  private count = 0;

  /** The statement that has begun and not ended. */
  get unfinished(): Statement | undefined {
    return this.open;
  }

  breaksBefore(): boolean {
    return !this.open && !this.comment && !this.isAfterQuery;
  }

  take(text: string): number {
    const before = this.count;
    this.read({ file: '', number: 0, text });
    this.ended.length = 0;
    return this.count - before;
  }

  read(line: Line): void {
    if (!this.comment && this.depth === 0 && this.takeWhole(line)) return;
    const { text } = line;
    for (let from = 0; from < text.length;) {
      if (this.comment) {
        const end = text.indexOf('*/', from);
        if (end < 0) break;
        [from, this.comment] = [end + 2, undefined];
      }
      tokenPattern.lastIndex = from;
      const match = tokenPattern.exec(text);
      if (!match || match[0] === '%') break;
      const kind = match[1] ? 'number' : match[2] ? 'word' : match[3] ? 'quoted' : 'symbol';
      from = tokenPattern.lastIndex;
      const token: Token = { kind, text: match[0], line, start: match.index, end: from };
      if (token.text === '/*') this.comment = token;
      else this.add(token);
    }
    // The next line may bring the `;` before another answer.
    const mayGoOn = this.open?.kind === 'query' || this.open?.tokens[1]?.text === '=';
    if (this.depth === 0 && !mayGoOn && isCloser(this.open?.tokens.at(-1))) this.end();
  }

  end(): void {
    if (this.open) this.ended.push(this.open);
    [this.open, this.depth] = [undefined, 0];
  }

  /** Takes a line that is no part of a term, and says whether it did. */
  private takeWhole(line: Line): boolean {
    const { text } = line;
    const start = text.search(/\S/);
    if (start < 0 || /^\s*(?:#|\/\/)/.test(text)) return true;
    const whole: Token = { kind: 'word', text, line, start, end: text.trimEnd().length };
    const said = answer.exec(text);
    if (said || startsLikeQuery.test(text)) {
      this.end();
      this.begin(said ? (said[1] && this.isAfterQuery ? 'failure' : 'answer') : 'query', whole);
      if (said) this.end();
      return said !== null;
    }
    const last = this.open?.tokens.at(-1);
    if (this.open?.kind === 'query' || (last && !isCloser(last) && last.text !== '?')) return false;
    if (startsLikeTerm.test(text) || startsLikeBinding.test(text) || /^\s*(?:[[%;.]|\/\*)/.test(text)) return false;
    if (holdsNestedTerms.test(text) || /-->|:-|^\s*[(),\]]|\w\(|\(\s*$/.test(text)) return false;
    this.end();
    this.ended.push({ kind: 'prose', tokens: [whole] });
    return true;
  }

  private begin(kind: Statement['kind'], first: Token): void {
    this.open = { kind, tokens: [first] };
    this.isAfterQuery = kind === 'query';
    if (kind === 'trees' || kind === 'failure') this.count++;
  }

  private add(token: Token): void {
    const { open, depth } = this;
    const last = open?.tokens.at(-1);
    const after = token.line.text.slice(token.end, token.end + 2);
    if (isSymbol(token, '.') && (depth === 0 || (isCloser(last) && /^\s*(?:%|$)/.test(after)))) return this.end();
    if (open?.kind === 'trees' && this.beginsNext(token, open)) this.end();
    if (this.open) this.open.tokens.push(token);
    else this.begin('trees', token);
    if (isCloser(token)) this.depth = Math.max(0, this.depth - 1);
    else if (isSymbol(token, '(') || isSymbol(token, '[')) this.depth++;
  }

  /** With no comma before it, a term is the next sentence, even if this one lacks a bracket. */
  private beginsNext(token: Token, { tokens }: Statement): boolean {
    const last = tokens.at(-1) as Token;
    if (token.kind === 'symbol' && token.text !== '[') return false;
    if (this.depth === 0) return isCloser(last) || last.text === '?';
    return isCloser(last) && token.line !== last.line && token.start <= tokens[0].start;
  }
}
