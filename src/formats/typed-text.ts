// Text that was typed or pasted, and is no file: whether it is trees, all that it holds, and its shape while unfinished.
import { type Diagnostic, XbarError, inputError, warning } from '../text/errors.js';
import { explainOverflow } from '../text/limits.js';
import { type Line, linesOf } from '../text/source.js';
import type { Tree } from '../tree/tree.js';
import { looksLikeConllu } from './conllu/read.js';
import { detectFormat, startsLikeBareNode } from './detect.js';
import { treeNumber } from './penn/between-trees.js';
import { startsLikeTerm } from './prolog/statements.js';
import { readInView, readSentences } from './read.js';
import type { LocatedSentence, ReadContext } from './reading.js';
import type { Sketch } from './sketch.js';
import { opensTexTree } from './square/tex-file.js';

type Context = Pick<ReadContext, 'limits' | 'parameters'>;

/** The number of an example, such as `(1a)` or `[2]`, opens no tree. */
const opensTree = /^\s*(?:\((?![\w.'′]+\))|\[(?!\d+[a-z]?\])|\\|\{\s*")/;
const holdsBrackets = /\[\.?[A-Z]+[P'’′]\s|[([][A-Z]\S*\s*[([][A-Z]/;
const isLeaf = /^\s*(?:empty|t)\s*(?::\s*anaphor\b.*)?\.?\s*$/;
const treeSigns = [opensTree, holdsBrackets, opensTexTree, startsLikeBareNode, startsLikeTerm, treeNumber];

const linesIn = (text: string): Line[] => [...linesOf({ name: 'text', text })];

/** Otherwise it is plain sentences. */
export function looksLikeTrees(text: string): boolean {
  return text
    .split(/\r?\n/, 200)
    .some((line) => !/^\s*[#%]/.test(line) && (looksLikeConllu(line) || treeSigns.some((sign) => sign.test(line))));
}

/** The last full stop of the `.is` notation may be left out. */
function finishedLines(text: string): Line[] {
  const lines = linesIn(text.trimEnd());
  const isNotation = isLeaf.test(text) || detectFormat(lines).format === 'is';
  const index = lines.findLastIndex((line) => !/^\s*(?:%|$)/.test(line.text));
  const last = lines[index];
  if (!isNotation || !last || /\.\s*(?:%.*)?$/.test(last.text)) return lines;
  return lines.with(index, { ...last, text: last.text.replace(/\s*(?:%[^']*)?$/, '.') });
}

/** A file of brackets may have titles, which its reader passes over. Here they are more likely a piece of a tree. */
function linesLeftOut(lines: readonly Line[], sentences: readonly LocatedSentence[]): Diagnostic[] {
  if (!['round', 'square'].includes(detectFormat(lines).format)) return [];
  const used = new Set<number>();
  for (const { extent } of sentences)
    for (let number = extent?.first.line.number ?? 1; number <= (extent?.last.line.number ?? 0); number++)
      used.add(number);
  return lines
    .filter(({ number, text }) => !used.has(number) && !/^\s*(?:[#%]|$)/.test(text))
    .map((line) =>
      warning(`"${line.text.trim()}" is in no tree, and is left out`, undefined, {
        line,
        start: 0,
        end: line.text.length,
      }),
    );
}

export interface TypedTrees {
  /** `markup` is the text of one in square brackets, whose arrows and triangles an X-bar tree does not keep. */
  readonly sentences: readonly { readonly readings: readonly Tree[]; readonly markup: string | undefined }[];
  readonly warnings: readonly Diagnostic[];
}

/** Reads to the end, and throws at any slip. Whatever is passed over gets a warning. */
export function readTypedTrees(text: string, context: Context): TypedTrees {
  const lines = finishedLines(text);
  const warnings: Diagnostic[] = [];
  const found = [...readSentences(lines, { ...context, warn: (each) => warnings.push(each) })];
  if (!found.some(({ readings }) => readings.length > 0))
    throw inputError('there is no tree here', 'Write one in brackets: [NP [D the] [N owl]].');
  const markupOf = ({ sketch, extent }: LocatedSentence): string | undefined =>
    sketch &&
    extent &&
    lines
      .slice(extent.first.line.number - 1, extent.last.line.number)
      .map((line, index, all) =>
        line.text.slice(index === 0 ? extent.first.start : 0, index === all.length - 1 ? extent.last.end : undefined),
      )
      .join('\n');
  return {
    sentences: found.map((sentence) => ({ readings: sentence.readings, markup: markupOf(sentence) })),
    warnings: [...warnings, ...linesLeftOut(lines, found)],
  };
}

/** Without the brackets that close nothing, and with those that are still wanted. */
function balanced(text: string): string {
  const [open, close] = text.includes('[') && !/^\s*(?:\((?!\w+\))|\w+\()/.test(text) ? '[]' : '()';
  let depth = 0;
  const kept = text.replace(/\\.|[()[\]]/g, (mark) => {
    if (mark === close && depth === 0) return ' ';
    depth += Number(mark === open) - Number(mark === close);
    return mark;
  });
  return kept.trimEnd() + (close as string).repeat(depth);
}

export interface WrittenTree {
  readonly tree: Tree | Sketch;
  /** Where it starts in the text. */
  readonly line: number;
  readonly offset: number;
}

/** The trees as they are written, mended if they are half typed. None if that cannot be done. */
export function writtenSoFar(text: string, context: Context): WrittenTree[] {
  const withoutLastPiece = text.replace(/[\s,([]*[^\s,()[\]]*[\s,([]*$/, '');
  for (const attempt of new Set([text, balanced(text), balanced(withoutLastPiece)])) {
    try {
      const sentences = [...readInView(finishedLines(attempt), { ...context, warn: () => undefined }, 'written')];
      return sentences.flatMap(({ readings: [tree], at }) =>
        tree ? { tree, line: at?.line.number ?? 1, offset: at?.start ?? 0 } : [],
      );
    } catch (error) {
      if (!(explainOverflow(error) instanceof XbarError)) throw error;
    }
  }
  return [];
}
