// Reads a Tregex pattern, and checks its names.
import { type XbarError, inputError } from '../../text/errors.js';
import type { Source } from '../../text/source.js';
import { counted, didYouMean } from '../../text/wording.js';
import { javaRegex } from './regex.js';
import {
  type Condition,
  type LabelTest,
  type NodeDescription,
  type Relation,
  type TregexNode,
  type VariableGroup,
  anyLabel,
  relationsBySymbol,
} from './syntax.js';
import { REGEX_HINT, type TregexToken, tregexTokens } from './tokens.js';

const MAX_NESTING = 250;

const touches = (left: TregexToken, right: TregexToken): boolean =>
  left.line === right.line && left.end === right.start;

function joined(kind: 'and' | 'or', operands: readonly Condition[]): Condition {
  return operands.length === 1 ? (operands[0] as Condition) : { kind, operands };
}

class TregexParser {
  private index = 0;
  private depth = 0;
  private negations = 0;
  /** The names that some way to this point has given. */
  private names = new Set<string>();

  constructor(private readonly tokens: readonly TregexToken[]) {}

  /** Whole patterns joined by `|` are conditions on one node. */
  pattern(): TregexNode {
    const nodes = this.alternatives(() => this.nodeWithConditions());
    if (this.token.kind !== 'end') throw this.unexpected('a relation such as <', REGEX_HINT);
    if (nodes.length === 1) return nodes[0] as TregexNode;
    const operands = nodes.map((node): Condition => ({ kind: 'related', relation: { name: 'itself' }, node }));
    const description = { kind: 'label', test: anyLabel, groups: [] } as const;
    return { description, name: undefined, conditions: [{ kind: 'or', operands }] };
  }

  private peek(ahead: number): TregexToken {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)] as TregexToken;
  }

  private get token(): TregexToken {
    return this.peek(0);
  }

  private take(): TregexToken {
    const { token } = this;
    this.index++;
    return token;
  }

  private takeSymbol(symbol: string): TregexToken | undefined {
    return this.token.kind === 'symbol' && this.token.text === symbol ? this.take() : undefined;
  }

  private expect(kind: TregexToken['kind'], expected: string, hint: string): TregexToken {
    if (this.token.kind !== kind) throw this.unexpected(expected, hint);
    return this.take();
  }

  private unexpected(expected: string, hint: string): XbarError {
    const { token } = this;
    const found = token.kind === 'end' ? 'the end of the pattern' : `"${token.text}"`;
    return inputError(`expected ${expected}, but found ${found}`, hint, token);
  }

  private nested<Result>(read: () => Result): Result {
    if (++this.depth > MAX_NESTING)
      throw inputError(`this is nested more than ${MAX_NESTING} levels deep`, 'Simplify the pattern.', this.token);
    const result = read();
    this.depth--;
    return result;
  }

  private bracketed<Result>(opener: '(' | '[', read: () => Result): Result | undefined {
    const opening = this.takeSymbol(opener);
    if (!opening) return undefined;
    const result = this.nested(read);
    const closer = opener === '(' ? ')' : ']';
    if (this.takeSymbol(closer)) return result;
    throw this.unexpected(`a relation or "${closer}"`, `The bracket at column ${opening.start + 1} is still open.`);
  }

  /** Each may give a name that another gives too. */
  private alternatives<Result>(read: () => Result): Result[] {
    const before = this.names;
    const after = new Set<string>();
    const results: Result[] = [];
    do {
      this.names = new Set(before);
      results.push(read());
      for (const name of this.names) after.add(name);
    } while (this.takeSymbol('|'));
    this.names = after;
    return results;
  }

  private node(): TregexNode {
    return this.bracketed('(', () => this.nodeWithConditions()) ?? this.describedNode();
  }

  private nodeWithConditions(): TregexNode {
    const node = this.node();
    return this.atCondition ? { ...node, conditions: [...node.conditions, this.disjunction()] } : node;
  }

  private describedNode(): TregexNode {
    const description = this.description();
    const named = description.kind !== 'sameNode' && this.takeSymbol('=');
    return { description, name: named ? this.newName() : undefined, conditions: [] };
  }

  private description(): NodeDescription {
    const negation = this.takeSymbol('!');
    const basic = this.takeSymbol('@') !== undefined;
    const reference = this.takeSymbol('=') ?? this.takeSymbol('~');
    if (!reference) {
      const test = this.labelTest(negation !== undefined, basic);
      return { kind: 'label', test, groups: this.groups(test) };
    }
    const as = this.knownName();
    if (negation)
      throw inputError('a back-reference cannot be negated', `Write (__ !== ${reference.text}${as}).`, negation);
    return reference.text === '=' ? { kind: 'sameNode', as } : { kind: 'sameLabel', as, basic };
  }

  private labelTest(negated: boolean, basic: boolean): LabelTest {
    if (this.takeSymbol('__')) return { kind: 'any', negated, basic };
    if (this.token.kind === 'regex') {
      const { line, start, end, text: source } = this.take();
      return { kind: 'regex', regex: javaRegex({ line, start: start + 1, end: end - 1 }), source, negated, basic };
    }
    const names = [this.expect('name', 'a label, a /regular expression/ or __', REGEX_HINT).text];
    while (this.token.text === '|' && touches(this.peek(-1), this.token) && this.peek(1).kind === 'name') {
      this.take();
      names.push(this.take().text);
    }
    return { kind: 'names', names, negated, basic };
  }

  private groups(test: LabelTest): VariableGroup[] {
    const groups: VariableGroup[] = [];
    const hint = 'A variable group looks like /-([0-9]+)$/#1%index.';
    for (let sign; (sign = this.takeSymbol('#'));) {
      if (test.kind !== 'regex' || test.negated)
        throw inputError('a variable group needs a regular expression that is not negated', hint, sign);
      const number = this.expect('number', "a group's number", hint);
      const [group, count] = [Number(number.text), test.regex.automaton.groupCount];
      if (group > count) throw inputError(`the regular expression has ${counted(count, 'group')}`, hint, number);
      if (!this.takeSymbol('%')) throw this.unexpected('"%"', hint);
      groups.push({ group, variable: this.expect('name', "a variable's name", hint).text });
    }
    return groups;
  }

  private name(): TregexToken {
    return this.expect('name', "a node's name", 'Name a node as in NP=subject, and refer to it as =subject.');
  }

  private newName(): string {
    const name = this.name();
    if (this.negations > 0)
      throw inputError('a node under ! is never matched, so it cannot be named', `Leave out =${name.text}.`, name);
    if (this.names.has(name.text))
      throw inputError(`the name ${name.text} is given twice`, `For the same node, write =${name.text} alone.`, name);
    this.names.add(name.text);
    return name.text;
  }

  private knownName(): string {
    const name = this.name();
    if (this.names.has(name.text)) return name.text;
    const hint = didYouMean(name.text, this.names) ?? `Name a node first, as in NP=${name.text}.`;
    throw inputError(`no earlier node is named ${name.text}`, hint, name);
  }

  private get atCondition(): boolean {
    const { kind, text } = this.token;
    return kind === 'relation' || (kind === 'symbol' && '!?(['.includes(text));
  }

  private disjunction(): Condition {
    return joined(
      'or',
      this.alternatives(() => this.conjunction()),
    );
  }

  private conjunction(): Condition {
    const operands = [this.condition()];
    while (this.takeSymbol('&') || this.atCondition) operands.push(this.condition());
    return joined('and', operands);
  }

  private condition(): Condition {
    if (this.takeSymbol('?')) return { kind: 'optional', operand: this.nested(() => this.condition()) };
    if (this.takeSymbol('!')) {
      this.negations++;
      const operand = this.nested(() => this.condition());
      this.negations--;
      return { kind: 'not', operand };
    }
    const group = this.bracketed('[', () => this.disjunction()) ?? this.bracketed('(', () => this.disjunction());
    return group ?? { kind: 'related', relation: this.relation(), node: this.node() };
  }

  private relation(): Relation {
    const hint = 'Join labels without spaces, as in NN|NNS, and whole patterns in brackets: (A < B) | (C < D).';
    const symbol = this.expect('relation', 'a relation such as <', hint).text;
    const name = relationsBySymbol[symbol as keyof typeof relationsBySymbol];
    if (this.token.kind !== 'number' || !/^[<>]-?$/.test(symbol))
      return name.startsWith('nth_') ? { name, position: symbol.endsWith(',') ? 1 : -1 } : { name };
    const number = this.take();
    const count = Number(number.text);
    if (count < 1 || !Number.isSafeInteger(count))
      throw inputError(`there is no child number ${number.text}`, `Children count from 1. ${REGEX_HINT}`, number);
    return {
      name: symbol.startsWith('<') ? 'nth_child' : 'nth_parent',
      position: symbol.endsWith('-') ? -count : count,
    };
  }
}

export function parseTregex(source: Source): TregexNode {
  return new TregexParser(tregexTokens(source)).pattern();
}
