// Reads the parts of a Tregex pattern that hold no others: labels, variable groups and relations.
import { type XbarError, inputError } from '../../text/errors.js';
import { counted } from '../../text/wording.js';
import { namesTest, regexTest } from './labels.js';
import { type LabelTest, type Relation, type VariableGroup, relationsBySymbol } from './syntax.js';
import { REGEX_HINT, type TregexToken } from './tokens.js';

const MAX_NESTING = 250;
const BAR_HINT = 'Join labels without spaces, as in NN|NNS. A | between whole patterns stands outside all brackets.';

const touches = (left: TregexToken, right: TregexToken): boolean =>
  left.line === right.line && left.end === right.start;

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
    const hint = this.token.text === '|' ? BAR_HINT : `The bracket at column ${opening.start + 1} is still open.`;
    throw this.unexpected(`a relation or "${closer}"`, hint);
  }

  protected labelTest(negated: boolean, basic: boolean, use: 'node' | 'chain'): LabelTest {
    if (this.takeSymbol('__')) return { kind: 'any', negated, basic };
    if (this.token.kind === 'regex') return { ...regexTest(this.take(), use), negated, basic };
    const first = this.expect('name', 'a label, a /regular expression/ or __', REGEX_HINT);
    let { text } = first;
    while (this.token.text === '|' && touches(this.peek(-1), this.token) && this.peek(1).kind === 'name')
      text += this.take().text + this.take().text;
    return { ...namesTest({ ...first, text }, use), negated, basic };
  }

  protected groups(test: LabelTest): VariableGroup[] {
    const groups: VariableGroup[] = [];
    const hint = 'A variable group looks like /-([0-9]+)$/#1%index.';
    for (let sign; (sign = this.takeSymbol('#'));) {
      if (test.kind === 'regex' && test.negated)
        throw inputError('a negated regular expression has no groups to give', hint, sign);
      const number = this.expect('number', "a group's number", hint);
      const group = Number(number.text);
      const count = test.kind === 'regex' ? test.regex.automaton.groupCount : Infinity;
      if (group < 0) throw inputError('groups count from 1, and 0 is the whole match', hint, number);
      if (group > count) throw inputError(`the regular expression has ${counted(count, 'group')}`, hint, number);
      if (!this.takeSymbol('%')) throw this.unexpected('"%"', hint);
      groups.push({ group, variable: this.expect('name', "a variable's name", hint).text });
    }
    return groups;
  }

  protected relation(): Relation {
    const symbol = this.expect('relation', 'a relation such as <', BAR_HINT).text;
    const name = relationsBySymbol[symbol as keyof typeof relationsBySymbol];
    if (name.startsWith('chain_')) return { name, via: this.chainLabel(symbol) };
    if (this.token.kind !== 'number' || !/^(?:[<>]-?|<<<)$/.test(symbol))
      return name.startsWith('nth_') ? { name, position: symbol.endsWith(',') ? 1 : -1 } : { name };
    const number = this.take();
    const position = Number(symbol.endsWith('-') ? `-${number.text}` : number.text);
    if (position === 0 || !Number.isSafeInteger(position)) {
      const what = name === 'leaf' ? 'leaf' : 'child';
      throw inputError(`there is no ${what} number ${number.text}`, `The first is 1. ${REGEX_HINT}`, number);
    }
    return { name: name === 'leaf' ? 'nth_leaf' : symbol.startsWith('<') ? 'nth_child' : 'nth_parent', position };
  }

  private chainLabel(symbol: string): LabelTest {
    const hint = `Say what the chain may pass through, as in A ${symbol}(VP) B or A ${symbol}(!@S) B.`;
    const closer = this.takeSymbol('(') ? ')' : this.takeSymbol('[') && ']';
    const negated = this.takeSymbol('!') !== undefined;
    if (!closer && this.token.kind !== 'regex') throw this.unexpected('a label in brackets', hint);
    const test = this.labelTest(negated, this.takeSymbol('@') !== undefined, 'chain');
    if (closer && !this.takeSymbol(closer)) throw this.unexpected(`"${closer}"`, hint);
    return test;
  }
}
