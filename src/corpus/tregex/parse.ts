// Reads a Tregex pattern, and checks its names.
import { XbarError, inputError } from '../../text/errors.js';
import type { Source } from '../../text/source.js';
import { counted, didYouMean } from '../../text/wording.js';
import { namesTest, regexTest } from './labels.js';
import { type Macro, withMacros } from './macros.js';
import { TregexReader } from './reader.js';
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

const touches = (left: TregexToken, right: TregexToken): boolean =>
  left.line === right.line && left.end === right.start;

function joined(kind: 'and' | 'or', operands: readonly Condition[]): Condition {
  return operands.length === 1 ? (operands[0] as Condition) : { kind, operands };
}

const anyNode: TregexNode = {
  description: { kind: 'label', test: anyLabel, groups: [] },
  name: undefined,
  conditions: [],
};

class TregexParser extends TregexReader {
  private negations = 0;
  /** The names that some way to this point has given. */
  private names = new Set<string>();

  /** Whole patterns joined by `|` are conditions on one node. */
  pattern(): TregexNode {
    const nodes = this.alternatives(
      () => this.nodeWithConditions(),
      () => true,
    );
    if (this.token.kind !== 'end') throw this.unexpected('a relation such as <', REGEX_HINT);
    if (nodes.length === 1) return nodes[0] as TregexNode;
    const operands = nodes.map((node): Condition => ({ kind: 'related', relation: { name: 'itself' }, node }));
    return { ...anyNode, conditions: [{ kind: 'or', operands }] };
  }

  /** Each may give a name that another gives too. */
  private alternatives<Result>(read: () => Result, goesOn: () => boolean): Result[] {
    const before = this.names;
    const after = new Set<string>();
    const results: Result[] = [];
    do {
      this.names = new Set(before);
      results.push(read());
      for (const name of this.names) after.add(name);
    } while (goesOn() && this.takeSymbol('|'));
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
      const [negated, isRoot] = [negation !== undefined, this.takeSymbol('_ROOT_')];
      const test = isRoot ? { ...anyLabel, basic } : this.labelTest(negated, basic, 'node');
      const label = { kind: 'label', test, groups: this.groups(test) } as const;
      return isRoot ? { kind: 'root', negated, label } : label;
    }
    const as = this.knownName();
    if (negation)
      throw inputError('a back-reference cannot be negated', `Write (__ !== ${reference.text}${as}).`, negation);
    return reference.text === '=' ? { kind: 'sameNode', as } : { kind: 'sameLabel', as, basic };
  }

  private labelTest(negated: boolean, basic: boolean, use: 'node' | 'chain'): LabelTest {
    if (this.takeSymbol('__')) return { kind: 'any', negated, basic };
    if (this.token.kind === 'regex') return { ...regexTest(this.take(), use), negated, basic };
    const first = this.expect('name', 'a label, a /regular expression/ or __', REGEX_HINT);
    let { text } = first;
    while (this.token.text === '|' && touches(this.peek(-1), this.token) && this.peek(1).kind === 'name')
      text += this.take().text + this.take().text;
    return { ...namesTest({ ...first, text }, use), negated, basic };
  }

  private groups(test: LabelTest): VariableGroup[] {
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

  /** Otherwise a `|` here stands between whole patterns. */
  private get hasRelationAfterBar(): boolean {
    let ahead = 1;
    while (this.peek(ahead).kind === 'symbol' && '!(['.includes(this.peek(ahead).text)) ahead++;
    return this.isNested || this.peek(ahead).kind === 'relation' || this.peek(ahead).text === '?';
  }

  private disjunction(): Condition {
    return joined(
      'or',
      this.alternatives(
        () => this.conjunction(),
        () => this.hasRelationAfterBar,
      ),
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
    if (group) return group;
    if (this.token.text === '<...') return this.allChildren();
    return { kind: 'related', relation: this.relation(), node: this.node() };
  }

  /** `<... { A ; B }` is `<1 A <2 B !<3 __`. */
  private allChildren(): Condition {
    const hint = 'List all the children, as in NP <... { DT ; (NN < owl) }.';
    this.take();
    if (!this.takeSymbol('{')) throw this.unexpected('"{"', hint);
    const operands: Condition[] = [];
    const nextChild = (node: TregexNode): Condition => ({
      kind: 'related',
      relation: { name: 'nth_child', position: operands.length + 1 },
      node,
    });
    while (!this.takeSymbol('}')) {
      if (operands.length > 0 && !this.takeSymbol(';')) throw this.unexpected('";" or "}"', hint);
      operands.push(nextChild(this.node()));
    }
    return joined('and', [...operands, { kind: 'not', operand: nextChild(anyNode) }]);
  }

  private relation(): Relation {
    const hint = 'Join labels without spaces, as in NN|NNS. A | between whole patterns stands outside all brackets.';
    const symbol = this.expect('relation', 'a relation such as <', hint).text;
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

function parsed(source: Source): TregexNode {
  try {
    return new TregexParser(tregexTokens(source, 'long')).pattern();
  } catch (error) {
    if (!(error instanceof XbarError)) throw error;
    return new TregexParser(tregexTokens(source, 'short')).pattern();
  }
}

export function parseTregex(
  source: Source,
  { macros = [] }: { macros?: readonly Macro[] | undefined } = {},
): TregexNode {
  return withMacros(source, macros, parsed);
}
