// Reads one line of operations.
import type { Warn } from '../../formats/reading.js';
import { type XbarError, inputError, warning } from '../../text/errors.js';
import type { Regex } from '../../text/regex/regex.js';
import type { Span } from '../../text/source.js';
import { counted, didYouMean, listed } from '../../text/wording.js';
import { javaRegex } from '../tregex/regex.js';
import type { Stretch } from './lines.js';
import type { Destination, Name, NewTree, Operation, Piece } from './syntax.js';

const examples = {
  delete: 'delete a b',
  prune: 'prune a b',
  relabel: 'relabel a NP, relabel a /PRP$/ or relabel a /^NP/DP/',
  excise: 'excise top bottom',
  replace: 'replace a b or replace a (NN owl)',
  insert: 'insert (DT the) $+ a',
  move: 'move a >1 b',
  moveprune: 'moveprune a >1 b',
  createSubtree: 'createSubtree NP first last',
  adjoin: 'adjoin (VP (MD will) VP@) a',
  adjoinH: 'adjoinH (VP (MD will) VP@) a',
  adjoinF: 'adjoinF (VP (MD will) VP@) a',
  coindex: 'coindex a b',
  if: 'if exists a delete a or if not exists a delete b',
} as const;
type Keyword = keyof typeof examples;
const keywords = Object.keys(examples);

const MAX_NESTING = 250;
const token = /[^\s()[\]]+/y;
const identifier = /[^\s\d()/|@!#%&=?[\]><~_.,$:{};][^\s()/@!#%&=?[\]><~.,$:]*(?![^\s()[\]])/y;
const operationStart = new RegExp(String.raw`^[\s[]*(?:${keywords.join('|')})\s+(?:\p{L}|\([^\s<>$.,!])`, 'u');

/** No pattern starts so, since a relation would follow its first label. */
export const startsOperation = (text: string): boolean => operationStart.test(text);

const unescaped = (text: string): string => text.replace(/\\(.)/gs, '$1');
const feetOf = ({ isFoot, children = [] }: NewTree): number =>
  children.reduce((sum, each) => sum + feetOf(each), +isFoot);

export class OperationParser {
  /** The names that it mentions, and those that its new trees give. */
  readonly used: (Name & { readonly of: 'node' | 'text' })[] = [];
  readonly given: string[] = [];
  private offset = 0;
  private start = 0;
  private depth = 0;
  private keyword: Keyword = 'delete';

  constructor(
    private readonly source: Stretch,
    private readonly warn: Warn,
  ) {}

  line(): Operation[] {
    const operations = this.operations();
    if (this.take(/.*\S/y)) {
      const hint = 'Delete it, or give each operation a line of its own. A label with spaces or signs is written /so/.';
      this.warn(warning('the rest of this line is ignored, as it is by Tsurgeon', hint, this.taken));
    }
    return operations;
  }

  private get taken(): Span {
    return this.source.span(this.start, this.offset);
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    const { text } = this.source;
    while (/\s/.test(text.charAt(this.offset))) this.offset++;
    this.start = pattern.lastIndex = this.offset;
    const found = pattern.exec(text) ?? undefined;
    if (found) this.offset = pattern.lastIndex;
    return found;
  }

  private expected(what: string, hint = `Write it as in: ${examples[this.keyword]}`): XbarError {
    const found = (this.take(token) ?? this.take(/./y))?.[0];
    return inputError(`expected ${what}, but ${found ? `found "${found}"` : 'the line ends'}`, hint, this.taken);
  }

  private nested<Result>(read: () => Result): Result {
    if (++this.depth > MAX_NESTING) throw inputError('this is nested too deeply', 'Split it into steps.', this.taken);
    const result = read();
    this.depth--;
    return result;
  }

  private operations(): Operation[] {
    const operations: Operation[] = [];
    while (this.take(/\[/y)) {
      operations.push(...this.nested(() => this.operations()));
      if (!this.take(/\]/y)) throw this.expected(']', 'Put each operation in its own brackets: [delete a] [prune b]');
    }
    return operations.length > 0 ? operations : [this.operation()];
  }

  private operation(): Operation {
    const [written = ''] = this.take(/[a-zA-Z]+/y) ?? [];
    const at = this.taken;
    if (!keywords.includes(written)) {
      this.offset = this.start;
      const hint = `They are ${listed(keywords, 'and')}. A blank line must come before the next pattern.`;
      throw this.expected('an operation', didYouMean(written, keywords) ?? hint);
    }
    const kind = (this.keyword = written as Keyword);
    switch (kind) {
      case 'if': {
        const found = this.take(/(not\s*)?exists\b/y);
        if (!found) throw this.expected('exists');
        const [name] = this.take(token) ?? [];
        if (name === undefined) throw this.expected('the name of a node');
        return { kind, at, name, exists: !found[1], then: this.nested(() => this.operations()) };
      }
      case 'delete':
      case 'prune':
      case 'coindex':
        return { kind, at, nodes: this.names() };
      case 'excise':
        return { kind, at, top: this.name(), bottom: this.name() };
      case 'relabel':
        return { kind, at, node: this.name(), ...this.newLabel() };
      case 'replace': {
        const [node, other] = [this.name(), this.optionalName()];
        const by: (Name | NewTree)[] = [other ?? this.tree()];
        while (!other && this.take(/(?=[^\s)[\]])/y)) by.push(this.tree());
        return { kind, at, node, by };
      }
      case 'insert':
        return { kind, at, what: this.optionalName() ?? this.tree(), to: this.destination() };
      case 'move':
      case 'moveprune':
        return { kind, at, node: this.name(), to: this.destination() };
      case 'createSubtree': {
        const [tree, [first, last = first, extra]] = [this.footedTree(true), this.names()];
        if (extra) throw inputError('createSubtree takes one or two nodes', 'Name the first and the last.', extra.at);
        return { kind, at, tree, first, last };
      }
      default:
        return { kind, at, tree: this.footedTree(false), node: this.name() };
    }
  }

  private optionalName(): Name | undefined {
    const [name] = this.take(identifier) ?? [];
    return name === undefined ? undefined : this.use(name, 'node', this.taken);
  }

  private use(name: string, of: 'node' | 'text', at: Span): Name & { readonly of: 'node' | 'text' } {
    this.used.push({ name, of, at });
    return { name, of, at };
  }

  private name(): Name {
    const name = this.optionalName();
    if (!name) throw this.expected('the name of a node');
    return name;
  }

  private names(): [Name, ...Name[]] {
    const names: [Name, ...Name[]] = [this.name()];
    for (let name; (name = this.optionalName());) names.push(name);
    return names;
  }

  private destination(): Destination {
    const [sign, number] = this.take(/\$[+-]|>(?!-0+\b)(-?\d+)/y) ?? [];
    const hint =
      'Write $+ a for just before a, $- a for just after it, >1 a for its first child, or >-1 a for its last.';
    if (sign === undefined) throw this.expected('a position', hint);
    if (number === undefined) return { side: sign === '$+' ? 'before' : 'after', node: this.name() };
    return { side: 'under', number: Number(number) || 1, node: this.name() };
  }

  private newLabel(): { regex?: Regex; pieces: Piece[] } {
    const [plain] = this.take(identifier) ?? this.take(/\|(?:\\.|[^|\\])*\|/y) ?? [];
    if (plain !== undefined) return { pieces: [plain] };
    const [, first, second] = this.take(/\/((?:\\.|[^/\\])*)\/(?:((?:\\.|[^\]\\])*)\/)?/y) ?? [];
    if (first === undefined) throw this.expected('a label, or one between slashes');
    if (second === undefined) return { pieces: [unescaped(first)] };
    const [start, end] = [this.start + 1, this.start + 1 + first.length];
    const regex = this.source.readBy((line) => javaRegex({ line, start, end }));
    return { regex, pieces: this.pieces(second, end + 1, regex.automaton.groupCount, first) };
  }

  /** Java's replacement text, with the labels of nodes and the texts of variables. */
  private pieces(text: string, offset: number, groupCount: number, expression: string): Piece[] {
    const parts = text.matchAll(/([=%])\{(\w+)\}|\$(?:(\d+)|\{(\w+)\})?|\\?(.)/gsu);
    return [...parts].flatMap(
      ({ 0: written, 1: sign, 2: name, 3: digits = '', 4: title, 5: plain, index }): Piece[] => {
        if (plain !== undefined) return [plain];
        const at = this.source.span(offset + index, offset + index + written.length);
        if (name !== undefined) return [this.use(name, sign === '=' ? 'node' : 'text', at)];
        // Further digits belong to the number only while there is such a group.
        let length = 1;
        while (length < digits.length && Number(digits.slice(0, length + 1)) <= groupCount) length++;
        const group = title === undefined ? parseInt(digits.slice(0, length)) : groupCalled(title, expression);
        if (group <= groupCount) return [group, digits.slice(length)];
        const hint = `The expression has ${counted(groupCount, 'group')}. Write \\$ for a dollar sign.`;
        throw inputError(`${written} names no group of the expression`, hint, at);
      },
    );
  }

  /** `isImplied` lets a lone label be its own foot. */
  private footedTree(isImplied: boolean): NewTree {
    this.take(/(?:)/y);
    const [start, tree] = [this.start, this.tree()];
    if (isImplied && !tree.children?.length) return { ...tree, isFoot: true };
    if (feetOf(tree) === 1) return tree;
    const hint = `Put @ after the one leaf that takes the old nodes, as in: ${examples.adjoin}`;
    const at = this.source.span(start, this.offset);
    throw inputError(`this tree has ${feetOf(tree) === 0 ? 'no foot' : 'more than one foot'}`, hint, at);
  }

  private tree(): NewTree {
    const [written] = this.take(/\([^\s()]*/y) ?? this.take(token) ?? [];
    if (written === undefined) throw this.expected('a tree');
    if (!written.startsWith('(')) return this.labelled(written, undefined);
    const [at, children] = [this.taken, [] as NewTree[]];
    while (!this.take(/\)/y)) {
      if (this.take(/$|\]/y)) throw inputError('this bracket is never closed', 'Add ) on the same line.', at);
      children.push(this.nested(() => this.tree()));
    }
    return this.labelled(written.slice(1), children);
  }

  private labelled(written: string, children: readonly NewTree[] | undefined): NewTree {
    const isFoot = !children?.length && /(?<!\\)(?:\\\\)*@$/.test(written);
    const text = isFoot ? written.slice(0, -1) : written;
    const [, label = text, name] = /^((?:\\.|[^\\])*)=([^=]+)$/s.exec(text) ?? [];
    if (name !== undefined) this.given.push(name);
    return { label: unescaped(label), name, isFoot, children };
  }
}

/** The number of the group `(?<title>…)`, or NaN. */
function groupCalled(title: string, expression: string): number {
  const openers = [...expression.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|(\((?!\?)|\(\?<\w+>)/g)].flatMap(
    ([, opener]) => opener ?? [],
  );
  return openers.indexOf(`(?<${title}>`) + 1 || NaN;
}
