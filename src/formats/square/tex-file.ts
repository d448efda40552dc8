// The trees of a LaTeX file: its forest environments, and what follows \Forest or \Tree.
import { inputError } from '../../text/errors.js';
import type { Limits } from '../../text/limits.js';
import type { Line } from '../../text/source.js';
import type { Constituent } from '../penn/constituent.js';
import { type LocatedSentence, type ReadContext, type Skimmer, type Warn, unreadable } from '../reading.js';
import { ForestParser, QtreeParser } from './parse-tex.js';
import { Passage } from './passage.js';
import { readTyped, readingOf } from './read.js';
import { nextOutsideBraces, withoutComments } from './tex-text.js';

const opener = String.raw`\\begin\s*\{forest\}|\\Forest\*?\s*(?:\([^()]*\))?\{|\\Tree(?=\s*(?:\[|\\qroof|$))`;
export const opensTexTree = new RegExp(opener);
const marks = new RegExp(
  String.raw`(?<opens>${opener})|\\end\s*\{(?:forest|tikzpicture|document)\}|` +
    String.raw`\\begin\{(?<verbatim>[vV]erbatim\*?|lstlisting|minted|comment)\}|(?<inline>\\verb\*?(\W).*?\4|\\\\)`,
  'g',
);

interface Cut {
  readonly lines: Line[];
  readonly start: number;
  end: number;
}

/** Cuts out each tree together with the paths after it. */
export class TexCutter implements Skimmer {
  readonly ended: Cut[] = [];
  private open: Cut | undefined;
  private verbatimEnd: string | undefined;

  breaksBefore(): boolean {
    return !this.open && !this.verbatimEnd;
  }

  take(text: string): number {
    this.ended.length = 0;
    return this.read({ file: '', number: 0, text });
  }

  read(line: Line): number {
    if (this.verbatimEnd && line.text.includes(this.verbatimEnd)) this.verbatimEnd = undefined;
    if (this.verbatimEnd) return 0;
    this.open?.lines.push(line);
    let count = 0;
    for (const { groups = {}, index } of withoutComments(line.text).matchAll(marks)) {
      if (groups.inline) continue;
      this.end(index);
      if (groups.opens) [this.open, count] = [{ lines: [line], start: index, end: Infinity }, count + 1];
      const closer = groups.verbatim && `\\end{${groups.verbatim}}`;
      if (closer && !line.text.includes(closer)) return ((this.verbatimEnd = closer), count);
    }
    return count;
  }

  end(offset = Infinity): void {
    if (this.open) this.ended.push({ ...this.open, end: offset });
    this.open = undefined;
  }
}

function treeIn(passage: Passage, limits: Limits): LocatedSentence<Constituent> {
  const text = withoutComments(passage.text);
  const isQtree = text.startsWith('\\Tree');
  const after = opensTexTree.exec(text)?.[0].length ?? '\\Tree'.length;
  const start = isQtree ? after + text.slice(after).search(/\S|$/) : nextOutsideBraces(text, after, /\[/);
  if (text[start] !== '[' && !text.startsWith('\\qroof', start))
    throw passage.error('no tree follows this command', 'Write the tree in square brackets.', 0, after);
  const parser = new (isQtree ? QtreeParser : ForestParser)(passage, text, start, limits);
  const root = parser instanceof QtreeParser ? parser.child() : parser.bracket();
  const end = parser instanceof QtreeParser ? parser.lastBracketEnd : parser.offset;
  const [stray] = (isQtree ? /^\s*(?:\]|\[\.)/ : /^\s*[[\]]/).exec(text.slice(parser.offset)) ?? [];
  // TeX passes over spare closing brackets, so published trees have them.
  if (stray && /^[\s\]]*(?:$|[\\}])/.test(text.slice(parser.offset)) && !/\[\./.test(text.slice(parser.offset)))
    passage.warn(
      'this ] closes nothing, and is left out',
      'See that no [ is missing.',
      parser.offset + stray.length - 1,
    );
  else if (stray) {
    const hint = 'Look for an extra ] or a missing [ before it.';
    throw passage.error('this bracket stands after the end of the tree', hint, parser.offset + stray.search(/\S/));
  }
  parser.paths(parser.offset, text.length, root);
  const at = passage.spanAt(start);
  const extent = { first: at, last: passage.spanAt(end - 1) };
  return { ...readingOf(root, parser), at, extent, format: isQtree ? 'square' : 'forest' };
}

/** The brackets of one forest tree, without their environment. */
export function readBareForest(source: Iterable<Line>, limits: Limits, warn: Warn): LocatedSentence<Constituent> {
  const passage = new Passage([...source], 0, Infinity, warn);
  const at = passage.spanAt(0);
  return {
    ...readTyped(passage, limits, true),
    at,
    extent: { first: at, last: passage.spanAt(passage.text.length - 1) },
  };
}

export function* readTex(
  lines: Iterable<Line>,
  context: ReadContext,
  warn: Warn,
): Generator<LocatedSentence<Constituent>> {
  const cutter = new TexCutter();
  let [hasTree, file] = [context.part?.isFirst === false, ''];
  function* ended(): Generator<LocatedSentence<Constituent>> {
    for (const cut of cutter.ended.splice(0)) {
      const passage = new Passage(cut.lines, cut.start, cut.end, warn);
      let sentence: LocatedSentence<Constituent>;
      try {
        sentence = treeIn(passage, context.limits);
      } catch (error) {
        sentence = unreadable(error, passage.spanAt(0), context);
      }
      hasTree = true;
      yield sentence;
    }
  }
  for (const line of lines) {
    file = line.file;
    cutter.read(line);
    yield* ended();
  }
  cutter.end();
  yield* ended();
  if (!hasTree)
    throw inputError(`${file} is LaTeX, but has no tree`, 'xbar reads forest environments, and \\Tree of qtree.');
}
