// A skimmer for each notation.
import { ConlluSkimmer } from './conllu/read.js';
import type { TreeFormat } from './detect.js';
import { BetweenTrees } from './penn/between-trees.js';
import { type Notation, bracketsOf } from './penn/constituent.js';
import { bracketsIn } from './penn/read-tree.js';
import { StatementCutter } from './prolog/statements.js';
import type { Skimmer } from './reading.js';
import { TexCutter } from './square/tex-file.js';
import { startsParameterComment } from './parameters.js';

const isMarks = /\.{2,}|\.(?!\d)|%|\/\*|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|‘[^’]*’|“[^”]*”/g;

/** Counts the full stops outside quotes and comments. A tree that `writeq` printed may lack one, so it counts at its start. */
class IsSkimmer implements Skimmer {
  private isInComment = false;
  private isInSentence = false;
  private isCounted = false;
  private isAfterComma = false;
  /** The parameters so far, each where it last stood. */
  header: string | undefined;

  breaksBefore(text: string): boolean {
    return (
      !this.isInComment && (!this.isInSentence || (this.isCounted && !this.isAfterComma && text.startsWith('node')))
    );
  }

  take(text: string): number {
    let count = 0;
    if (text.startsWith('node') && this.breaksBefore(text)) [count, this.isCounted] = [1, true];
    if (this.isCounted) this.isAfterComma = text.trimEnd().endsWith(',');
    for (let from = 0; from < text.length;) {
      if (this.isInComment) {
        const end = text.indexOf('*/', from);
        if (end < 0) break;
        [from, this.isInComment] = [end + 2, false];
      }
      isMarks.lastIndex = from;
      const { 0: mark = '%', index = text.length } = isMarks.exec(text) ?? {};
      this.isInSentence = mark !== '.' && (this.isInSentence || text.slice(from, index).trim() !== '');
      const comment = mark === '%' && index < text.length ? text.slice(index) : '';
      if (startsParameterComment.test(comment))
        this.header = [...(this.header?.split('\n') ?? []).filter((each) => each !== comment), comment].join('\n');
      if (mark === '%') break;
      if (mark === '.') [count, this.isCounted] = [count + Number(!this.isCounted), false];
      this.isInComment = mark === '/*';
      from = index + mark.length;
    }
    return count;
  }
}

const BACKSLASH = 92;

class BracketSkimmer implements Skimmer {
  private readonly between: BetweenTrees;
  private readonly open: number;
  private readonly close: number;
  private depth = 0;

  constructor(private readonly notation: Notation) {
    this.between = new BetweenTrees(notation);
    this.open = bracketsOf[notation][0].charCodeAt(0);
    this.close = bracketsOf[notation][1].charCodeAt(0);
  }

  breaksBefore(): boolean {
    return this.depth === 0 && !this.between.isInComment;
  }

  take(text: string): number {
    const { open, close } = this;
    const brackets = bracketsIn(text, this.notation);
    const escape = this.notation === 'square' ? BACKSLASH : -1;
    let [count, depth] = [0, this.depth];
    for (let offset = 0; offset < text.length; offset++) {
      if (depth === 0) offset = this.nextTree(text, offset);
      const code = brackets.charCodeAt(offset);
      if (code === open && depth++ === 0) count++;
      else if (code === close) depth--;
      else if (code === escape) offset++;
    }
    this.depth = depth;
    return count;
  }

  private nextTree(text: string, from: number): number {
    try {
      return this.between.nextTree({ file: '', number: 0, text }, from);
    } catch {
      // The reader will report it.
      return text.length;
    }
  }
}

const jsonStrings = /"(?:[^"\\]|\\.)*"/g;

/** Counts the elements of the outer array. */
class JsonSkimmer implements Skimmer {
  private depth = 0;
  private isAfterComma = false;

  breaksBefore(text: string): boolean {
    return this.depth === 1 && this.isAfterComma && text.trim() !== '';
  }

  take(text: string): number {
    let count = 0;
    for (const character of text.replace(jsonStrings, '')) {
      if (character === ']' || character === '}') this.depth--;
      else if ((character === '[' || character === '{') && ++this.depth === 2) count++;
    }
    this.isAfterComma = text.trimEnd().endsWith(',');
    return count;
  }
}

export function skimmerFor(format: TreeFormat): Skimmer {
  if (format === 'is') return new IsSkimmer();
  if (format === 'prolog') return new StatementCutter();
  if (format === 'json') return new JsonSkimmer();
  if (format === 'tex') return new TexCutter();
  return format === 'conllu' ? new ConlluSkimmer() : new BracketSkimmer(format === 'round' ? format : 'square');
}
