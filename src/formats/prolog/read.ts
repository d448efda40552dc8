// Trees that are written as Prolog terms, in a file or as the top level prints them.
import { type XbarError, inputError, warning } from '../../text/errors.js';
import type { Token } from '../../text/lexer.js';
import { limitError } from '../../text/limits.js';
import type { Line } from '../../text/source.js';
import { TokenReader, isSymbol, unexpected } from '../../text/token-reader.js';
import type { Constituent } from '../penn/constituent.js';
import { type LocatedSentence, type ReadContext, unreadable } from '../reading.js';
import { type Statement, StatementCutter } from './statements.js';
import { type TreeTerm, constituentOf, joined, unbound } from './term.js';

const example = 's(np(owls), vp(v(hunt)))';
const escapedCodes: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27, s: 32 };
const escapes = /\\(?:x([\da-fA-F]+)\\|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([0-7]+)\\|(.))|''|""/gs;

function nameOf({ kind, text }: Token): string {
  if (kind !== 'quoted') return text;
  return text.slice(1, -1).replace(escapes, (whole: string, ...groups: (string | undefined)[]) => {
    const [hex, short, long, octal, other] = groups;
    if (!whole.startsWith('\\')) return whole[0] === text[0] ? text.charAt(0) : whole;
    if (other && `\\'"\``.includes(other)) return other;
    const code = other ? escapedCodes[other] : octal ? parseInt(octal, 8) : parseInt(hex ?? short ?? long ?? '', 16);
    return code !== undefined && code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

const isSign = ({ kind, text }: Token): boolean => kind === 'symbol' && !/^[()[\]{},|'"‘’“”]?$/.test(text);

type Warn = (message: string, hint: string, at: Token) => void;

class SentenceReader extends TokenReader {
  private index = 0;
  private size = 0;

  constructor(
    private readonly tokens: Statement['tokens'],
    private readonly context: ReadContext,
    private readonly warn: Warn,
  ) {
    super();
  }

  get token(): Token {
    const last = this.tokens.at(-1) as Token;
    return this.tokens[this.index] ?? { ...last, kind: 'end', text: '', start: last.end };
  }

  take(): Token {
    const { token } = this;
    this.index++;
    return token;
  }

  /** The answers to one query, between semicolons, are the readings of one sentence. */
  readings(): Constituent[] {
    const neck = this.tokens.find((token) => isSymbol(token, '-->') || isSymbol(token, ':-'));
    if (neck && !this.isOperand(this.tokens.indexOf(neck))) {
      const hint = 'To get the trees of a grammar, run it: xbar parse FILE SENTENCE.';
      throw inputError('this is a rule of Prolog, and not a tree', hint, neck);
    }
    const readings: Constituent[] = [];
    do {
      const isLast = this.index === this.tokens.length - 1;
      if (this.token.kind === 'end' || (isLast && (this.takeWord('false') || this.takeWord('no')))) break;
      for (const reading of this.answer()) readings.push(reading);
      this.takeSymbol('?');
    } while (this.takeSymbol(';'));
    if (this.token.kind !== 'end')
      throw unexpected(this.token, 'the end of the tree', 'Look for an extra ")" or a missing "(" before it.');
    const { limits } = this.context;
    if (readings.length > limits.results) throw limitError('results', limits, 'this sentence', this.tokens[0]);
    return readings;
  }

  /** Whether the sign at an index stands alone as an argument. */
  private isOperand(index: number): boolean {
    return /^[,)\]|]$/.test(this.tokens[index + 1]?.text ?? '');
  }

  private answer(): Constituent[] {
    const first = this.token;
    const isBinding = (): boolean => this.token.kind === 'word' && this.tokens[this.index + 1]?.text === '=';
    const values: TreeTerm[] = [];
    if (!isBinding()) values.push(this.primary(0));
    else {
      do {
        if (!isBinding()) throw unexpected(this.token, 'a variable and its value');
        this.index += 2;
        values.push(this.term(0));
      } while (this.takeSymbol(','));
    }
    const isStructure = (term: TreeTerm): boolean =>
      term.type === 'compound' || (term.type === 'list' && term.items.some(isStructure));
    const structures = values.length > 1 ? values.filter(isStructure) : values;
    if (structures.length > 1)
      throw inputError('this answer has more than one structure', 'Keep only the variable that is the tree.', first);
    const [value = unbound] = structures;
    const terms = value.type === 'list' && value.items[0]?.type !== 'name' ? value.items : [value];
    return terms.map((term) => {
      const tree = constituentOf(term);
      if (tree) return tree;
      const hint = `A tree is a term such as ${example}, with no space before "(". A comment starts with %.`;
      throw inputError('this is not a tree', hint, first);
    });
  }

  private term(depth: number): TreeTerm {
    const first = this.token;
    const next = this.tokens[this.index + 1];
    const isPrefix = isSign(first) && next && !this.isOperand(this.index) && !this.opensArguments(first, next);
    let term = isPrefix ? undefined : this.primary(depth);
    while (!term || (isSign(this.token) && !(depth === 0 && /^[;?]$/.test(this.token.text)))) {
      const operator = this.take();
      const isNegative = !term && operator.text === '-' && /^\d/.test(this.token.text);
      const right = this.primary(depth);
      term =
        isNegative && right.type === 'name' && next?.start === operator.end
          ? { type: 'name', text: `-${right.text}` }
          : joined(term, operator.text, right);
      if (!term) {
        const hint = `Write each phrase as its label with its children in brackets: ${example}.`;
        throw inputError(`a tree cannot have the operator ${operator.text} between its phrases`, hint, operator);
      }
    }
    return term;
  }

  private opensArguments(name: Token, next: Token): boolean {
    return isSymbol(next, '(') && next.line === name.line && next.start === name.end;
  }

  private primary(depth: number): TreeTerm {
    const { limits } = this.context;
    if (depth > limits.treeDepth) throw limitError('treeDepth', limits, 'this tree', this.tokens[0]);
    if (depth <= 1 && this.tokens[0].text === '[') this.size = 0;
    if (++this.size > limits.treeSize) throw limitError('treeSize', limits, 'this tree', this.tokens[0]);
    const token = this.take();
    if (isSymbol(token, '[')) return { type: 'list', items: this.takeSymbol(']') ? [] : this.items(token, depth) };
    if (isSymbol(token, '(')) {
      const inner = this.term(depth + 1);
      this.close(token);
      return inner;
    }
    if (token.kind === 'end' || (token.kind === 'symbol' && !isSign(token)))
      throw this.missing(token, 'a word or a phrase');
    if (isSymbol(token, '...')) {
      const hint = `Print it whole, with writeq(Tree). If the dots are a word, put them in quotes: '...'.`;
      throw inputError('Prolog has left out a part of this tree', hint, token);
    }
    if (this.opensArguments(token, this.token)) {
      const opening = this.take();
      return { type: 'compound', name: nameOf(token), args: this.takeSymbol(')') ? [] : this.items(opening, depth) };
    }
    if (token.kind !== 'word' || !/^[\p{Lu}_]/u.test(token.text)) return { type: 'name', text: nameOf(token) };
    const isUnbound = token.text.startsWith('_');
    if (isUnbound)
      this.warn('unbound variables are left out of the trees', 'If this is a word, put it in quotes.', token);
    else
      this.warn('names with a capital are taken for words', 'If this is an unbound variable, write _ for it.', token);
    return isUnbound ? unbound : { type: 'name', text: token.text };
  }

  private items(opening: Token, depth: number): TreeTerm[] {
    const items: TreeTerm[] = [];
    do items.push(this.term(depth + 1));
    while (this.takeSymbol(',') || (opening.text === '[' && this.takeSymbol('|')));
    this.close(opening);
    return items;
  }

  private close(opening: Token): void {
    const closer = opening.text === '(' ? ')' : ']';
    if (!this.takeSymbol(closer)) throw this.missing(this.token, `a comma or "${closer}"`);
  }

  private missing(token: Token, expected: string): XbarError {
    if (token.kind === 'end')
      return inputError(
        'this tree is never closed',
        `Add the missing bracket, by line ${token.line.number}.`,
        this.tokens[0],
      );
    const hint = /^['"‘’“”]/.test(token.text)
      ? "Close each quote on its line. A word with an apostrophe is written 'o\\'clock'."
      : 'Put commas between the children, no space before "(", and a word such as \',\' in quotes.';
    return unexpected(token, expected, hint);
  }
}

export function* readTerms(lines: Iterable<Line>, context: ReadContext): Generator<LocatedSentence<Constituent>> {
  const cutter = new StatementCutter();
  const warnedOf = new Set<string>();
  const warn: Warn = (message, hint, at) => {
    if (warnedOf.size < warnedOf.add(message).size) (context.warnOnce ?? context.warn)(warning(message, hint, at));
  };

  function* ended(): Generator<LocatedSentence<Constituent>> {
    for (const { kind, tokens } of cutter.ended.splice(0)) {
      const [at] = tokens;
      const extent = { first: at, last: tokens.at(-1) as Token };
      if (kind === 'prose') warn('lines of text are taken for headings, and skipped', 'Start a comment with %.', at);
      if (kind === 'failure') yield { readings: [], at, extent };
      if (kind !== 'trees') continue;
      let sentence: LocatedSentence<Constituent>;
      try {
        sentence = { readings: new SentenceReader(tokens, context, warn).readings(), at, extent };
      } catch (error) {
        sentence = unreadable(error, at, context);
      }
      yield sentence;
    }
  }

  for (const line of lines) {
    cutter.read(line);
    yield* ended();
  }
  const { unfinished, comment } = cutter;
  cutter.end();
  yield* ended();
  if (comment) throw inputError('this comment is never closed', 'End it with */.', comment);
  // The top level ends with a bare prompt.
  if (unfinished?.kind === 'query' && unfinished.tokens.at(-1)?.line !== unfinished.tokens[0].line)
    throw inputError('this query has no full stop', 'End it with one, or remove it.', unfinished.tokens[0]);
}
