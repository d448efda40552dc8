// Reads a Tregex pattern, and checks its names.
import type { Warn } from '../../formats/reading.js';
import { XbarError, inputError, warning } from '../../text/errors.js';
import type { Source } from '../../text/source.js';
import { didYouMean } from '../../text/wording.js';
import { type Macro, withMacros } from './macros.js';
import { TregexReader } from './reader.js';
import { type Condition, type NodeDescription, type TregexNode, anyLabel } from './syntax.js';
import { REGEX_HINT, type TokenLength, type TregexToken, tregexTokens } from './tokens.js';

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
    if (/^(?:!\?|\?!)$/.test(this.token.text + this.peek(1).text))
      throw inputError('a relation cannot be both negated and optional', 'Keep either ! or ?.', this.token);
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
}

/** In `[<A|<B]` the bar belongs to the label, which nobody who types it means. */
function warnOfBars(tokens: readonly TregexToken[], warn: Warn): void {
  for (const token of tokens) {
    if (token.kind !== 'name' || !token.text.endsWith('|')) continue;
    const message = 'this | is part of the label, as in Tregex, so the relations on both sides of it must hold';
    warn(warning(message, 'For "or", put a space before the |.', { ...token, start: token.end - 1 }));
  }
}

function attempt(source: Source, length: TokenLength, warn: Warn): TregexNode | XbarError {
  try {
    const tokens = tregexTokens(source, length);
    const pattern = new TregexParser(tokens).pattern();
    warnOfBars(tokens, warn);
    return pattern;
  } catch (error) {
    if (error instanceof XbarError) return error;
    throw error;
  }
}

/** If neither way of cutting it into tokens will do, the fault is where the better one stops. */
function parsed(source: Source, warn: Warn): TregexNode {
  const long = attempt(source, 'long', warn);
  if (!(long instanceof XbarError)) return long;
  const short = attempt(source, 'short', warn);
  if (!(short instanceof XbarError)) return short;
  const lead = (key: 'line' | 'column'): number => (long.location?.[key] ?? 0) - (short.location?.[key] ?? 0);
  throw (lead('line') || lead('column')) > 0 ? long : short;
}

export function parseTregex(
  source: Source,
  { macros = [], warn = (): void => undefined }: { macros?: readonly Macro[]; warn?: Warn | undefined } = {},
): TregexNode {
  return withMacros(source, macros, (expanded) => parsed(expanded, warn));
}
