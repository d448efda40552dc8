// Reads a statement in postfix or in labelled brackets. What the junctions may be is for Prolog to say.
import { type XbarError, inputError } from '../../../text/errors.js';
import { type Limits, limitError } from '../../../text/limits.js';
import type { Line, Span } from '../../../text/source.js';
import {
  type Junction,
  type JunctionTree,
  type Leaf,
  type Operation,
  type Statement,
  formalNames,
} from './statement.js';

export interface Token extends Span {
  readonly text: string;
}

/** Symbols that are all known, in an order that makes no tree: an oriented expression, but no statement. */
export class Unlabelled extends Error {
  constructor(
    message: string,
    readonly at: Span,
  ) {
    super(message);
  }
}

const NAME = String.raw`[\p{L}\p{M}\p{N}_'-]+`;
const tokenPattern = new RegExp(String.raw`&:${NAME}|[\p{L}\p{M}\p{N}_'.:/?-]+|\S`, 'gu');
const leafPattern = new RegExp(String.raw`^(\w+)(?:/(\d{1,9})|(?::(${NAME}))?((?:\.${NAME})*)(?:\?(${NAME}))?)$`, 'u');
const informalNames = new Map([...formalNames].map(([informal, formal]) => [formal, informal]));
const spellings: Readonly<Record<string, string>> = { '≐': '=', '∗': '*', '⋆': '*', Ø: '∅' };
const EXAMPLE = 'A statement looks like (V N + PV = N + SV =, {}) or [[V + N]PV + N]SV.';

export function tokensOf(line: Line, from = 0): Token[] {
  return [...line.text.replace(/#.*/, '').matchAll(tokenPattern)]
    .filter(({ index }) => index >= from)
    .map(({ 0: text, index }) => ({ text: spellings[text] ?? text, line, start: index, end: index + text.length }));
}

/** The informal name of a node that is written in either notation. */
export function nodeNamed(text: string): string | undefined {
  const name = text.toUpperCase();
  return formalNames.has(name) ? name : informalNames.get(name);
}

const isOperation = (token: Token | undefined): boolean => /^[+*&]/.test(token?.text ?? '');

function junctionOf({ text }: Token, label: string, operands: readonly JunctionTree[]): Junction {
  return { label, operation: text[0] as Operation, sememe: text.slice(2), operands };
}

/** A junction that still waits for its label. */
interface Open {
  readonly sign: Token;
  readonly joined: JunctionTree[];
}

class StatementReader {
  private next = 0;

  /** `variables` are allowed only in a transfer. */
  constructor(
    private readonly tokens: readonly Token[],
    private readonly limits: Limits,
    private readonly variables: boolean,
  ) {}

  get atEnd(): boolean {
    return this.next >= this.tokens.length;
  }

  /** The brackets round the pair, and an empty remainder, may be left out. */
  statement(): Statement {
    const bracketed = this.take('(');
    const highest = this.string();
    const remainder: JunctionTree[] = [];
    if (this.take(',') && !this.take('∅')) {
      this.expect('{');
      if (!this.take('}')) {
        do remainder.push(this.string());
        while (this.take(','));
        this.expect('}');
      }
    }
    if (bracketed) this.expect(')');
    return { highest, remainder };
  }

  finish(): void {
    if (!this.atEnd) throw this.unexpected('the end of the statement');
  }

  string(): JunctionTree {
    return this.tokens[this.next]?.text === '[' ? this.brackets(1) : this.postfix();
  }

  private take(text: string): boolean {
    const found = this.tokens[this.next]?.text === text;
    if (found) this.next++;
    return found;
  }

  private expect(text: string): void {
    if (!this.take(text)) throw this.unexpected(text);
  }

  private unexpected(wanted: string): XbarError {
    const [token, last] = [this.tokens[this.next], this.tokens.at(-1)];
    const at = token ?? (last && { ...last, start: last.end });
    return inputError(`expected ${wanted}, but ${token ? `found ${token.text}` : 'the text ends'}`, EXAMPLE, at);
  }

  private leaf(): Leaf {
    const token = this.tokens[this.next];
    if (!token || /^[^\p{L}\p{N}]/u.test(token.text)) throw this.unexpected('a node');
    const [, name = '', link, sememe = '', features = '', variable] = leafPattern.exec(token.text) ?? [];
    const label = nodeNamed(name);
    if (!label || (variable !== undefined && !this.variables)) {
      const forms = 'N:boy.pl has a sememe and a feature, and N/1 is an intersect. Put spaces between nodes.';
      throw inputError(
        `${token.text} is not a node`,
        `The nodes are ${[...formalNames.keys()].join(' ')}. ${forms}`,
        token,
      );
    }
    this.next++;
    return { label, sememe, features: features.split('.').slice(1), link: link ? Number(link) : undefined, variable };
  }

  private label(): string {
    const token = this.tokens[this.next];
    const { label } = this.leaf();
    if (nodeNamed(token?.text ?? '')) return label;
    throw inputError('a label takes no sememe, feature or link', `Write ${label} alone.`, token);
  }

  private brackets(depth: number): JunctionTree {
    if (depth > this.limits.treeDepth) throw limitError('treeDepth', this.limits, 'this statement');
    if (!this.take('[')) return this.leaf();
    const operands = [this.brackets(depth + 1)];
    const sign = this.tokens[this.next];
    if (!sign || !isOperation(sign)) throw this.unexpected('+, * or &');
    while (this.take(sign.text)) operands.push(this.brackets(depth + 1));
    this.expect(']');
    return junctionOf(sign, this.label(), operands);
  }

  private postfix(): JunctionTree {
    const stack: (JunctionTree | Open)[] = [];
    let last: Token | undefined;
    for (let token; (token = this.tokens[this.next]) && !/^[,(){}]/.test(token.text);) {
      last = token;
      if (isOperation(token)) {
        this.next++;
        stack.push(this.operate(stack.pop(), stack.pop(), token));
      } else if (token.text === '=') throw new Unlabelled('this = has no label before it', token);
      else if (this.tokens[this.next + 1]?.text === '=') {
        const [open, label] = [stack.pop(), this.label()];
        if (!open || !('sign' in open)) throw new Unlabelled(`${token.text} = has no junction to label`, token);
        this.next++;
        stack.push(junctionOf(open.sign, label, open.joined));
      } else stack.push(this.leaf());
    }
    const [tree, another] = stack;
    if (!tree || !last) throw this.unexpected('a node');
    if ('sign' in tree) throw new Unlabelled(`the junction by ${tree.sign.text} has no label`, tree.sign);
    if (another) throw new Unlabelled(`${stack.length} operands are left with nothing to join them`, last);
    return tree;
  }

  private operate(right: JunctionTree | Open | undefined, left: typeof right, sign: Token): Open {
    if (!left || !right) throw new Unlabelled(`this ${sign.text} lacks an operand`, sign);
    if ('sign' in right) throw new Unlabelled(`the junction by ${right.sign.text} has no label`, right.sign);
    if (!('sign' in left)) return { sign, joined: [left, right] };
    if (left.sign.text !== sign.text) throw new Unlabelled(`the junction by ${left.sign.text} has no label`, left.sign);
    left.joined.push(right);
    return left;
  }
}

/** Splits lines into statements. One goes on while a bracket is open, or after a comma. */
export function* statementTokens(lines: Iterable<Line>): Generator<Token[]> {
  let [tokens, open]: [Token[], number] = [[], 0];
  for (const line of lines) {
    for (const token of tokensOf(line)) {
      tokens.push(token);
      open += Number('([{'.includes(token.text)) - Number(')]}'.includes(token.text));
    }
    if (tokens.length === 0 || open > 0 || tokens.at(-1)?.text === ',') continue;
    yield tokens;
    [tokens, open] = [[], 0];
  }
  if (tokens.length > 0) yield tokens;
}

export function readStatement(tokens: readonly Token[], limits: Limits, variables = false): Statement {
  const reader = new StatementReader(tokens, limits, variables);
  const statement = reader.statement();
  reader.finish();
  return statement;
}

/** As `readStatement`, where symbols that make no tree are bad input and not a verdict. */
export function readLabelled(tokens: readonly Token[], limits: Limits, variables = false): Statement {
  try {
    return readStatement(tokens, limits, variables);
  } catch (error) {
    throw error instanceof Unlabelled
      ? inputError(error.message, 'A junction is written V N + PV =.', error.at)
      : error;
  }
}
