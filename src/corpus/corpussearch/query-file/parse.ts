// The text after `query:` or `coding_query:`.
import { type Diagnostic, type XbarError, inputError, warning } from '../../../text/errors.js';
import { didYouMean, listed } from '../../../text/wording.js';
import { type Definitions, filledIn } from './definitions.js';
import { LabelList } from './label-list.js';
import {
  type Call,
  type CodingColumn,
  type Comparison,
  type Expression,
  type FunctionName,
  type Job,
  type Term,
  functionShapes,
} from './syntax.js';
import { type Word, partOf } from './words.js';

const functionNames = Object.keys(functionShapes) as FunctionName[];
const spellings = new Map<string, readonly [FunctionName, Comparison?]>([
  ...functionNames.map((name) => [name.toLowerCase(), [name]] as const),
  ['idoms', ['iDominates']],
  ['doms', ['dominates']],
  ['domst', ['dominatesT']],
  ['pres', ['precedes']],
  ['ipres', ['iPrecedes']],
  ['idomsnum', ['iDomsNumber']],
  ['col', ['column']],
  ['idomstotal<', ['iDomsTotal', '<']],
  ['idomstotal>', ['iDomsTotal', '>']],
  ['domswords<', ['domsWords', '<']],
  ['domswords>', ['domsWords', '>']],
  ['domswordsless', ['domsWords', '<']],
  ['domswordsmore', ['domsWords', '>']],
]);
const firstIsNeverNegated: readonly FunctionName[] = [
  'iDomsTotal',
  'domsWords',
  'iDomsNumber',
  'neighborhood',
  'column',
];

const MOST_DEPTH = 200;
const MOST_COLUMNS = 10_000;
const EXAMPLE = 'A condition looks like (NP* iDoms PRO).';

export class QueryParser {
  private readonly tokens: Word[];
  private index = 0;
  private depth = 0;
  private isCoding = false;
  /** The text of each term, with its definitions filled in. */
  private readonly filled = new Map<Word, string>();

  /** `command` is the word before the query. */
  constructor(
    private readonly command: Word,
    words: readonly Word[],
    private readonly definitions: Definitions,
    private readonly warn: (warning: Diagnostic) => void,
  ) {
    this.tokens = words.flatMap((word) =>
      [...word.text.matchAll(/[(){}!]|[^(){}!]+/g)].map(({ 0: text, index }) =>
        partOf(word, index, index + text.length),
      ),
    );
  }

  search(): Job {
    const query = this.expression();
    if (this.next) throw this.afterCondition('AND, OR or the end of the query');
    return { kind: 'search', query, text: this.text() };
  }

  coding(): Job {
    this.isCoding = true;
    const columns: CodingColumn[] = [];
    do columns.push(this.column());
    while (this.next);
    return { kind: 'coding', columns, text: this.text() };
  }

  private get next(): Word | undefined {
    return this.tokens[this.index];
  }

  private text(): string {
    return this.tokens
      .map((token, index) => {
        const before = this.tokens[index - 1];
        const isJoined = !before || (before.line === token.line && before.end === token.start);
        return (isJoined ? '' : ' ') + (this.filled.get(token) ?? token.text);
      })
      .join('');
  }

  private take(pattern: RegExp): Word | undefined {
    return this.next && pattern.test(this.next.text) ? this.tokens[this.index++] : undefined;
  }

  private expect(pattern: RegExp, expected: string, hint: string): Word {
    const token = this.take(pattern);
    if (token) return token;
    throw this.unexpected(expected, hint);
  }

  private unexpected(expected: string, hint: string): XbarError {
    if (this.next) return inputError(`expected ${expected}, but found ${this.next.text}`, hint, this.next);
    return inputError(`the query ends where ${expected} should follow`, hint, this.tokens.at(-1) ?? this.command);
  }

  private afterCondition(expected: string): XbarError {
    const text = this.next?.text ?? '';
    if (text === ')') return inputError('this ) closes nothing', 'Remove it, or add the missing (.', this.next);
    if (/^[a-z_A-Z]+:/.test(text))
      return this.unexpected(expected, 'The query runs to the end of the file. Put other commands above it.');
    if (text.includes('|')) return this.unexpected(expected, 'Write a list of labels without spaces: NP|PP.');
    return this.unexpected(expected, 'Join conditions with AND or OR. Write AND NOT to exclude one.');
  }

  private column(): CodingColumn {
    const hint = 'A column looks like 1: { s: (IP* iDoms NP-SBJ) x: ELSE }.';
    const name = this.expect(/^[1-9]\d*:$/, 'the number of a column', hint);
    const number = parseInt(name.text);
    if (number > MOST_COLUMNS) throw inputError('this number is too high', 'Number the columns from 1.', name);
    const open = this.expect(/^\{$/, '{', hint);
    const codes: CodingColumn['codes'][number][] = [];
    do {
      if (!this.next || (/^\d+:$/.test(this.next.text) && this.tokens[this.index + 1]?.text === '{'))
        throw inputError('this { is never closed', 'End the column with }.', open);
      const label = this.expect(/.:$/, codes.length > 0 ? 'AND, OR, a code or }' : 'a code', hint);
      const condition = this.take(/^ELSE$/i) ? undefined : this.expression();
      codes.push({ code: label.text.slice(0, -1).replace(/^\\(?=.)/, ''), condition });
    } while (!this.take(/^\}$/));
    return { number, codes };
  }

  private expression(): Expression {
    return this.series('or', /^OR$/i, () => this.series('and', /^AND$/i, () => this.negation()));
  }

  private series(kind: 'and' | 'or', operator: RegExp, operand: () => Expression): Expression {
    const operands = [operand()];
    const at = this.next as Word;
    while (this.take(operator)) operands.push(operand());
    return operands.length > 1 ? { kind, operands, at } : (operands[0] as Expression);
  }

  private negation(): Expression {
    const at = this.take(this.tokens[this.index + 1]?.text === '(' ? /^NOT$/i : /^NOT$/);
    return at ? { kind: 'not', operand: this.primary(), at } : this.primary();
  }

  private primary(): Expression {
    const open = this.take(/^\($/);
    if (!open) return this.call();
    if (++this.depth > MOST_DEPTH) throw inputError('these brackets nest too deeply', 'Use fewer.', open);
    const inner = this.expression();
    this.depth--;
    if (this.take(/^\)$/)) return inner;
    if (this.next && !/^\}$|:$/.test(this.next.text)) throw this.afterCondition('), AND or OR');
    throw inputError('this ( is never closed', 'Add the missing ).', open);
  }

  private call(): Call {
    const x = this.term();
    const written = this.expect(/^[^(){}!]/, 'a search function', EXAMPLE);
    const [name, comparison = '='] = spellings.get(written.text.toLowerCase()) ?? [];
    if (!name) {
      const hint = written.text.includes('|')
        ? 'Write a list of labels without spaces: NP|PP.'
        : (didYouMean(written.text, [...functionNames, 'iDoms', 'doms', 'iPres', 'pres']) ??
          `The functions are ${listed(functionNames, 'and')}.`);
      throw inputError(`there is no search function ${written.text}`, hint, written);
    }
    const shape: string = functionShapes[name];
    const example = `Write (NP ${written.text} 2${shape === 'n' ? '' : ' PP'}).`;
    const number = shape.includes('n') ? Number(this.expect(/^[1-9]\d{0,8}$/, 'a number from 1 up', example).text) : 0;
    const through = shape.includes('m') ? this.term() : x;
    const y = shape.includes('y') ? this.term() : x;
    const passesX = firstIsNeverNegated.includes(name);
    for (const term of new Set([passesX && x, through !== x && through, !passesX && x.isNegated && y !== x && y]))
      if (term && term.isNegated)
        this.warn(warning('this ! has no effect, as in CorpusSearch', 'Put NOT before the condition.', term.at));
    return { kind: 'call', name, x, y, through, number, comparison };
  }

  private term(): Term {
    let [isNegated, prefix] = [false, ''];
    const flags: string[] = [];
    for (;;) {
      if (this.take(/^!$/)) isNegated = true;
      else if (this.take(/^\{$/)) {
        const hint = 'Flag a node as in {1}NP.';
        do flags.push(...(this.expect(/^[\d,]+$/, 'a number', hint).text.match(/\d+/g) ?? []));
        while (!this.take(/^\}$/));
      } else if (/^\[\d+\]$/.test(this.next?.text ?? '') && this.isFollowedByTerm())
        prefix = this.take(/./)?.text ?? '';
      else break;
    }
    const at = this.expect(/^(?!(?:AND|OR)$)[^()}]/, 'a label', EXAMPLE);
    const text = filledIn(at.text, this.definitions);
    this.filled.set(at, text);
    // In a coding query, CorpusSearch takes NP and !NP for one node.
    const spelling = (isNegated && !this.isCoding ? '!' : '') + prefix + text;
    return { list: new LabelList(text, at), isNegated, spelling, flags, at };
  }

  private isFollowedByTerm(): boolean {
    return /^[^()]/.test(this.tokens[this.index + 1]?.text ?? '');
  }
}
