// The Lisp notation of a .tg file: named blocks of nested lists.
import { inputError } from '../../text/errors.js';
import { type Line, type Source, type Span, linesOf } from '../../text/source.js';
import { didYouMean } from '../../text/wording.js';

/** A name in capitals, with the features that follow it in square brackets. */
export interface Name {
  readonly type: 'name';
  readonly text: string;
  readonly features: readonly string[];
  readonly at: Span;
}

export interface Group {
  readonly type: 'list' | 'braces';
  readonly items: Expression[];
  readonly at: Span;
}

export type Expression = Name | Group;

const blockNames = ['GRAMMAR', 'TERMTABLE', 'AUXRULES', 'TRANSFORMATIONS', 'SPELLING'] as const;
export type Blocks = Record<(typeof blockNames)[number], Expression[]>;

const MAX_NESTING = 100;
const token = /([^\s(){}[\],|]+)(?:\[([^[\]]*)\])?|\S/gu;
const blockStart =
  /^\s*(?:(?:GRAMMAR|TERMTABLE|AUXRULES|TRANSFORMATIONS|SPELLING|SETTRANS|CSET):?\s*(?:\(|NIL\b|;|$))/i;

export const inCapitals = (text: string): string => text.toUpperCase().normalize('NFC');

function featuresIn(text: string, at: Span): string[] {
  const features = inCapitals(text).match(/[^\s,]+/g) ?? [];
  const bad = features.find((feature) => !/^[+-]./.test(feature));
  if (bad) throw inputError(`the feature ${bad} has no sign`, 'Write features as in N[+HUMAN -PLURAL].', at);
  if (new Set(features.map((feature) => feature.slice(1))).size < features.length)
    throw inputError('a feature is given twice', 'Keep one value for each feature.', at);
  return features.sort();
}

/** Whatever stands above the first block is a heading. */
function linesAfterHeading(source: Source): Line[] {
  const lines = [...linesOf(source)].filter(({ text }) => !text.startsWith('```'));
  const first = lines.findIndex(({ text }) => blockStart.test(text) || /^\s*\(/.test(text));
  if (first < 0) return lines;
  const misspelt = /^\s*\(/.test(lines[first]?.text ?? '') && !blockStart.test(lines[first]?.text ?? '');
  return lines.slice(misspelt ? Math.max(0, first - 1) : first);
}

function expressionsOf(source: Source): Expression[] {
  const top: Expression[] = [];
  const open: Group[] = [];
  for (const line of linesAfterHeading(source)) {
    for (const { 0: text, 1: name, 2: features = '', index } of line.text.replace(/;.*/s, '').matchAll(token)) {
      const at = { line, start: index, end: index + text.length };
      const inner = open.at(-1);
      const items = inner?.items ?? top;
      if (name) items.push({ type: 'name', text: inCapitals(name), features: featuresIn(features, at), at });
      else if (text === ',' || text === '|') {
        if (inner?.type === 'braces') items.push({ type: 'name', text: '|', features: [], at });
        else if (text === '|') throw inputError('this | is outside braces', 'Write a choice as {A B | C}.', at);
      } else if (text === '(' || text === '{') {
        const group: Group = { type: text === '(' ? 'list' : 'braces', items: [], at };
        items.push(group);
        if (open.push(group) > MAX_NESTING) throw inputError('the brackets nest too deeply', 'Close some.', at);
      } else if (text === '[' || text === ']') {
        throw inputError(`this ${text} is out of place`, 'Features follow a name with no space: N[+HUMAN].', at);
      } else if (open.pop()?.type !== (text === ')' ? 'list' : 'braces')) {
        throw inputError(`this ${text} has no partner`, 'Remove it, or add the bracket that it closes.', at);
      }
    }
  }
  const unclosed = open.at(-1);
  if (unclosed) throw inputError('this bracket is never closed', 'Add the missing closing bracket.', unclosed.at);
  return top;
}

/** The items of a list. NIL is the empty one. */
export function itemsOf(expression: Expression, wanted: string): Expression[] {
  if (expression.type === 'list') return expression.items;
  if (expression.type === 'name' && expression.text === 'NIL') return [];
  throw inputError('a list in round brackets belongs here', `Write ${wanted}.`, expression.at);
}

export function nameOf(expression: Expression, wanted: string): Name {
  if (expression.type === 'name') return expression;
  throw inputError('a name belongs here', `Write ${wanted}.`, expression.at);
}

const isWord = (expression: Expression | undefined, ...texts: string[]): boolean =>
  expression?.type === 'name' && texts.includes(expression.text.replace(/:$/, ''));

export function readBlocks(sources: readonly Source[]): Blocks {
  const blocks: Blocks = { GRAMMAR: [], TERMTABLE: [], AUXRULES: [], TRANSFORMATIONS: [], SPELLING: [] };
  const hint = 'A block is GRAMMAR, TRANSFORMATIONS, SPELLING, AUXRULES or TERMTABLE, and then one list.';
  for (const source of sources) {
    const rest = expressionsOf(source);
    for (let head = rest.shift(); head; head = rest.shift()) {
      if (head.type !== 'name') throw inputError('this list belongs to no block', hint, head.at);
      // The inverses are always computed, so a pasted list of them is passed over.
      if (isWord(head, 'INVERSES', 'SETCFG')) {
        while (rest[0]?.type === 'list') rest.shift();
        continue;
      }
      const name = blockNames.find((each) => isWord(head, each));
      if (!name && !isWord(head, 'CSET', 'SETTRANS'))
        throw inputError(`there is no block called ${head.text}`, didYouMean(head.text, blockNames) ?? hint, head.at);
      const body = rest.shift();
      if (!body) throw inputError(`${head.text} has no list after it`, hint, head.at);
      const items = itemsOf(body, `the list of ${head.text}`);
      const [only] = items;
      if (name) blocks[name].push(...items);
      else if (isWord(head, 'CSET')) rest.unshift(...items);
      else if (only) blocks.TRANSFORMATIONS.push(...items.flatMap((each) => itemsOf(each, 'SETTRANS ((RULE...))')));
    }
  }
  return blocks;
}
