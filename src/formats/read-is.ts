import { XbarError, inputError, warning } from '../text/errors.js';
import { type Comment, type Lexer, type Token } from '../text/lexer.js';
import { limitError } from '../text/limits.js';
import { type Line, linesOf } from '../text/source.js';
import { TokenReader, isSymbol, isWord, unexpected } from '../text/token-reader.js';
import { distinctFeatures } from '../tree/equality.js';
import { changedProjection, parameterFitting, shapeFaultAt } from '../tree/shape.js';
import { type Terminal, type Tree, type TreeNode, empty, head, levels, none, phrase, trace } from '../tree/tree.js';
import { IsLexer } from './is-lexer.js';
import { readFeatures } from './read-features.js';
import { type LocatedSentence, type ReadContext, unreadable } from './reading.js';
import { nameText } from './write-is.js';
import { type Parameter, orientedNode } from '../tree/parameters.js';
import { parameterInComment, parameterText } from './parameters.js';

const textOf = (token: Token): string => token.text;

class IsReader extends TokenReader {
  private current: Token;
  private taken: Token;
  /** The newest fault in the tokens themselves, and the token that stands for it. */
  private fault: { readonly error: XbarError; readonly token: Token } | undefined;
  private size = 0;
  private readonly warnedOf = new Set<string>();

  private readonly lexer: Lexer;
  private readonly parameters: Parameter[];

  constructor(
    lines: Iterable<Line>,
    private readonly context: ReadContext,
    private readonly options: IsOptions,
  ) {
    super();
    const earlier = [...linesOf({ name: '', text: context.part?.header ?? '' })];
    this.parameters = [
      ...(context.parameters ?? []),
      ...earlier.flatMap((line) => parameterInComment({ line, start: 0, end: line.text.length }) ?? []),
    ];
    this.lexer = new IsLexer(lines, (comment) => {
      const parameter = comment[0] && parameterInComment(comment[0]);
      if (parameter) this.parameters.push(parameter);
      options.onComment?.(comment);
    });
    this.taken = this.current = this.nextToken();
  }

  get token(): Token {
    return this.current;
  }

  take(): Token {
    this.taken = this.current;
    this.current = this.nextToken();
    return this.taken;
  }

  *sentences(): Generator<LocatedSentence> {
    while (this.token.kind !== 'end') {
      // Yield before looking at the next token, which may not have been typed yet.
      yield this.sentence();
      this.takeSymbol('.');
    }
  }

  /** `writeq` brackets a name that is an operator, and leaves `[]` bare. */
  override expectName(expected: string): Token {
    const opening = this.token;
    const isList = isSymbol(opening, '[') && opening.line.text.charAt(opening.end) === ']';
    if (!isList && !isSymbol(opening, '(')) return super.expectName(expected);
    this.take();
    const name = isList ? { ...opening, text: '[]' } : super.expectName(expected);
    this.expectClosing(opening);
    return name;
  }

  private nextToken(): Token {
    try {
      return this.lexer.next();
    } catch (error) {
      if (!this.context.keepGoing || !(error instanceof XbarError)) throw error;
      this.fault = { error, token: this.lexer.skipFault() };
      return this.fault.token;
    }
  }

  private sentence(): LocatedSentence {
    const at = this.token;
    let readings: Tree[] | undefined;
    try {
      readings = isSymbol(at, '[') ? this.readings() : [this.root()];
      // `writeq(Tree), nl` writes no full stop.
      const endsBare =
        isWord(at, 'node') && (this.token.kind === 'end' || (isWord(this.token, 'node') && this.token.start === 0));
      if (isSymbol(this.token, '.') || this.options.optionalStops || endsBare)
        return { readings, at, extent: { first: at, last: isSymbol(this.token, '.') ? this.token : this.taken } };
      throw unexpected(
        this.token,
        `a full stop to end the sentence that starts on line ${at.line.number}`,
        'Put a full stop after the tree.',
      );
    } catch (error) {
      const { fault } = this;
      const sentence = unreadable(fault?.token === this.token ? fault.error : error, at, this.context);
      this.passSentence(at, readings !== undefined);
      return sentence;
    }
  }

  /** Moves to the full stop, or to the next sentence if the stop is missing or was taken into an unclosed quote. */
  private passSentence(first: Token, hasTree: boolean): void {
    for (; this.token.kind !== 'end'; this.take()) {
      const { token, taken } = this;
      if (isSymbol(token, '.') && /^(?:\s|%|$)/.test(token.line.text.charAt(token.end))) return;
      const beginsLikeFirst = token !== first && token.line !== taken.line && token.start <= first.start;
      if (beginsLikeFirst && (hasTree || taken.line.text.trimEnd().endsWith('.'))) return;
    }
  }

  private readings(): Tree[] {
    const opening = this.take();
    const readings: Tree[] = [];
    if (this.takeSymbol(']')) return readings;
    const { limits } = this.context;
    do {
      if (readings.push(this.root()) > limits.results) throw limitError('results', limits, 'this sentence', opening);
    } while (this.takeSymbol(','));
    this.expectClosing(opening);
    return readings;
  }

  private root(): Tree {
    this.size = 0;
    return this.place(1);
  }

  private place(depth: number): Tree {
    const { extents } = this.options;
    if (!extents) return this.tree(depth);
    const extent = { first: this.token, last: this.token };
    extents.push(extent);
    const tree = this.tree(depth);
    extent.last = this.taken;
    return tree;
  }

  private tree(depth: number): Tree {
    const start = this.token;
    const { limits } = this.context;
    if (depth > limits.treeDepth) throw limitError('treeDepth', limits, 'this tree', start);
    if (++this.size > limits.treeSize) throw limitError('treeSize', limits, 'this tree', start);
    // `writeq` leaves out the brackets of the root and of a right subtree.
    const isBracketed = this.takeSymbol('(');
    if (!isBracketed && !isWord(start, 'node')) return this.leaf();
    if (isSymbol(this.token, '(') || isWord(this.token, 't') || isWord(this.token, 'empty')) {
      const inner = this.tree(depth + 1);
      this.expectClosing(start);
      return inner.type === 'empty' ? inner : { ...inner, anaphors: this.anaphors(inner.anaphors) };
    }
    const node = orientedNode(this.node(), this.parameters);
    this.expectSymbol(',', 'after the node');
    if (this.takeWord('terminal')) {
      const terminal = this.terminal();
      if (isBracketed) this.expectClosing(start);
      return this.checked(head(node, terminal, this.anaphors()), start, start, start);
    }
    const leftStart = this.token;
    const left = this.place(depth + 1);
    if (isSymbol(this.token, ')')) {
      throw unexpected(
        this.token,
        'a second subtree',
        'A phrase has two subtrees. Write empty for one that is absent.',
      );
    }
    this.expectSymbol(',', 'between the two subtrees');
    const rightStart = this.token;
    const right = this.place(depth + 1);
    if (isBracketed) this.expectClosing(start);
    return this.checked(phrase(node, left, right, this.anaphors()), start, leftStart, rightStart);
  }

  private leaf(): Tree {
    if (this.takeWord('t')) return trace(this.anaphors());
    if (!this.takeWord('empty')) {
      const hint = this.token.kind === 'end' ? undefined : 'A tree is (node …), empty or t. A comment starts with %.';
      throw this.misspelt(['empty', 'terminal'], 'a tree', hint);
    }
    if (!isSymbol(this.token, ':')) return empty;
    throw inputError('empty cannot have an anaphor', 'Write t for a trace with an anaphor.', this.token);
  }

  private node(): TreeNode {
    if (!this.takeWord('node')) {
      throw this.misspelt(['node'], 'node', 'A tree starts (node NAME LEVEL. Give Penn brackets the extension .mrg.');
    }
    const name = this.expectName("the node's name").text;
    const level = this.expectWord(levels, 'a level (bar, bari or barii)');
    if (!this.takeSymbol(':')) return { name, level, features: none };
    this.expectWord(['features'], 'features');
    return { name, level, features: distinctFeatures(readFeatures(this, textOf)) };
  }

  private terminal(): Terminal {
    return { word: this.expectName('a word').text, anaphors: this.anaphors() };
  }

  private anaphors(earlier: readonly string[] = none): readonly string[] {
    if (!isSymbol(this.token, ':')) return earlier;
    const anaphors = new Set(earlier);
    while (this.takeSymbol(':')) {
      this.expectWord(['anaphor'], 'anaphor');
      anaphors.add(this.expectName("the anaphor's name").text);
    }
    return [...anaphors];
  }

  private checked(tree: Tree, start: Token, leftStart: Token, rightStart: Token): Tree {
    const fault = shapeFaultAt(tree);
    if (fault && !this.options.anyShape) {
      const at =
        fault.tree === tree ? start : tree.type === 'phrase' && fault.tree === tree.left ? leftStart : rightStart;
      const parameter = parameterFitting(tree);
      const turning = parameter
        ? ` If this order is meant, write "${parameterText(parameter)}" in the rule set, or after % above the tree.`
        : '';
      throw inputError(
        `this tree is ill-shaped: ${fault.rule}`,
        `Change its level, or add the level that is missing.${turning}`,
        at,
      );
    }
    const below = changedProjection(tree);
    if (below !== undefined && tree.type === 'phrase') this.warnOfChange(tree.node.name, below, start);
    return tree;
  }

  private warnOfChange(above: string, below: string, at: Token): void {
    const message = `the name changes along this projection, from ${nameText(above)} to ${nameText(below)}`;
    if (this.warnedOf.has(message)) return;
    this.warnedOf.add(message);
    (this.context.warnOnce ?? this.context.warn)(
      warning(message, 'Give both nodes one name, unless the change is meant.', at),
    );
  }
}

export interface IsOptions {
  readonly onComment?: (comment: Comment) => void;
  /** Lists of results, as other programs print them, may lack their full stops. */
  readonly optionalStops?: boolean;
  /** An editor must read an ill-shaped tree, to show what is wrong with it. */
  readonly anyShape?: boolean;
  /** Is given the tokens that start and end each place, in the order of places. */
  readonly extents?: { first: Token; last: Token }[];
}

/** Reads `.is` and `.os` text, a sentence at a time. */
export function readIs(
  lines: Iterable<Line>,
  context: ReadContext,
  options: IsOptions = {},
): Generator<LocatedSentence> {
  return new IsReader(lines, context, options).sentences();
}
