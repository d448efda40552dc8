// Tells the notations of trees apart, from the first lines of a file.
import { type Line, type Lines, extensionOf } from '../text/source.js';
import { looksLikeConllu } from './conllu/read.js';
import { treeNumber } from './penn/between-trees.js';
import { StatementCutter, holdsNestedTerms, quoted, startsLikeQuery, startsLikeTerm } from './prolog/statements.js';
import { opensTexTree } from './square/tex-file.js';

/** `tex` is a LaTeX file. `forest` is never detected: it names the bare brackets of a tree from one. */
export type TreeFormat = 'is' | 'round' | 'square' | 'tex' | 'forest' | 'json' | 'conllu' | 'prolog';

/** `writeq` leaves out the outermost brackets. */
export const startsLikeBareNode = /^\s*node\b\s*(?:'.*'|\(.*\)|\S+?)\s*\bbari{0,2}\s*[,:]/;
const startsLikeTree = /^\s*(?:[([]|(?:empty|t)\s*[.:])/i;
const startsLikeIs = /^[\s[(]*(?:node\s+\S|(?:empty|t)\s*[.:,\]]|\]\s*\.)|\bbari{0,2}\s*[,:]|,\s*terminal\s/i;
/** A bracket and two words are enough to tell. */
const enough = /\w\W+\w|\.\s*$/;
/** So many lines are searched for a tree in another notation, under one that may be a term or a title. */
const LOOK_AHEAD = 200;

/** A slip in one of these must be reported, and not read as Penn brackets. */
const byExtension = new Map<string, TreeFormat>([
  ['is', 'is'],
  ['os', 'is'],
  ['json', 'json'],
  ['conllu', 'conllu'],
  ['conllup', 'conllu'],
]);

export interface Detected {
  readonly format: TreeFormat;
  /** All the lines, those that were looked at included. */
  readonly lines: Iterable<Line>;
}

const startsTree = (text: string): boolean => startsLikeTree.test(text) || startsLikeBareNode.test(text);

/** `[NP(sg) [N owl]]` is a tree in square brackets, and `[np(owls), np(mice)]` a list of terms. */
function startsListOfTerms(text: string): boolean {
  const bare = text.replace(new RegExp(quoted, 'g'), 'q').replace(/%.*/, '');
  return startsLikeTerm.test(bare) && !/[\w)]\s+[\w[]|\)[\w[]/.test(bare) && /\(.*\(|[,(.]\s*$|\),/.test(bare);
}

/** Whether the first trees are Prolog terms. Anything that is also a title leaves that to the lines below it. */
function holdsTerms(lines: Iterable<Line>, extension: string): boolean {
  const cutter = new StatementCutter();
  let linesLeft = Infinity;
  let list = '';
  for (const { text: whole } of lines) {
    const text = list + whole.slice(0, 500);
    // CorpusSearch's comments.
    if (text.includes('/~*') || linesLeft-- === 0) break;
    const isOutside = list !== '' || (!cutter.comment && !cutter.unfinished);
    list = isOutside && /^\s*\[\s*$/.test(text) ? '[' : '';
    if (isOutside && list === '' && !/^\s*\[\s*\]\s*\./.test(text)) {
      if (/^\s*\S*\d\S*\s/.test(text) && treeNumber.test(text) && extension !== 'pl' && linesLeft === Infinity)
        return false;
      if (startsTree(text) || looksLikeConllu(text))
        return (
          startsListOfTerms(text) ||
          (extension === 'pl' && /^\s*\[\s*\[?\w+\s*,/.test(text) && !startsLikeIs.test(text))
        );
      if (startsLikeTerm.test(text) && holdsNestedTerms.test(text) && !byExtension.has(extension)) return true;
      if (startsLikeTerm.test(text) || startsLikeQuery.test(text)) linesLeft = Math.min(linesLeft, LOOK_AHEAD);
    }
    cutter.take(whole);
    // A title may leave a bracket open, or lack the end of a statement.
    if (linesLeft === Infinity ? list === '' : /^\s*\(/.test(text)) cutter.end();
    if (!isOutside && !cutter.comment && /^\s*\(/.test(text)) return false;
  }
  return linesLeft < Infinity || extension === 'pl';
}

function isTex(lines: Iterable<Line>, extension: string): boolean {
  let linesLeft = LOOK_AHEAD;
  for (const { text } of lines) {
    if (/^\s*(?:%|$)/.test(text)) continue;
    if (extension === 'tex') return !/^\s*\[/.test(text);
    const start = text.slice(0, 500);
    if (!/^\s*(?:[[#]|\((?!\w+\)))/.test(start) && opensTexTree.test(start)) return true;
    if (/^\s*\\(?:documentclass|usepackage|begin|chapter|section)\b/.test(start)) return true;
    if ((startsTree(start) && !/^\s*\(\w+\)/.test(start)) || looksLikeConllu(text) || linesLeft-- === 0) break;
  }
  return false;
}

/** Without the number of an example, unless a title follows it. */
function unnumbered(text: string): string {
  if (/^\s*\(\d+[a-z]?\)(?:\s*$|\s+[^()[\]]+$)/.test(text)) return '';
  const rest = text.replace(treeNumber, '');
  return /^\[(?:.*\[|[A-Z]+P?\s*$|[A-Z]+P\b)/.test(rest) && !/^\s*[#%]/.test(text) ? rest : text;
}

function otherFormat(lines: Iterable<Line>): TreeFormat {
  let opening = '';
  for (const { text: whole } of lines) {
    if (opening === '' && looksLikeConllu(whole)) return 'conllu';
    const text = opening === '' ? unnumbered(whole.slice(0, 500)) : whole;
    // Otherwise all of a file of numbered trees would be looked at, and held.
    if (
      opening === '' &&
      /^\(\s*[^\s()]*\s*\(/.test(text.replace(treeNumber, '')) &&
      !startsTree(text) &&
      !startsLikeIs.test(text)
    )
      return 'round';
    if (opening !== '' || startsTree(text)) opening += `${text.slice(0, 500)}\n`;
    if (enough.test(opening)) break;
  }
  if (/^[\s[\],]*\{\s*"/.test(opening)) return 'json';
  // CorpusSearch wraps a part of a tree in NODE.
  if (startsLikeIs.test(opening) && !/^\s*\(\s*NODE\s+\([A-Z\d]/.test(opening)) return 'is';
  return opening.trimStart().startsWith('[') ? 'square' : 'round';
}

export function detectFormat(source: Iterable<Line>): Detected {
  const rest = source[Symbol.iterator]() as Lines;
  const seen: Line[] = [];
  // Every line of a corpus passes through here, and a generator would take longer.
  function fromStart(keeps: boolean): Lines {
    let index = 0;
    const lines: Lines = {
      ahead: () => (index < seen.length || keeps ? undefined : rest.ahead?.()),
      [Symbol.iterator]: () => lines,
      next: () => {
        if (index < seen.length) return { done: false, value: seen[index++] as Line };
        const next = rest.next();
        if (keeps && !next.done) index = seen.push(next.value);
        return next;
      },
    };
    return lines;
  }
  const [first] = fromStart(true);
  const extension = extensionOf(first?.file ?? '');
  const named = byExtension.get(extension);
  if (!named && isTex(fromStart(true), extension)) return { format: 'tex', lines: fromStart(false) };
  const isProlog = (named ?? 'is') === 'is' && holdsTerms(fromStart(true), extension);
  return { format: isProlog ? 'prolog' : (named ?? otherFormat(fromStart(true))), lines: fromStart(false) };
}
