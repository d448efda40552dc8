// The trees of a `.test` file, through the readers of tree files.
import { detectFormat, startsLikeBareNode } from '../../../formats/detect.js';
import { IsLexer } from '../../../formats/is-lexer.js';
import { type Notation, bracketsOf } from '../../../formats/penn/constituent.js';
import type { HeadTable } from '../../../formats/penn/heads.js';
import { StatementCutter, startsLikeTerm } from '../../../formats/prolog/statements.js';
import { readSentences } from '../../../formats/read.js';
import type { ReadContext } from '../../../formats/reading.js';
import { type XbarError, inputError } from '../../../text/errors.js';
import type { Token } from '../../../text/lexer.js';
import type { Line } from '../../../text/source.js';
import { isSymbol } from '../../../text/token-reader.js';
import { didYouMean } from '../../../text/wording.js';
import { type Input, detailKinds, wholeLine } from './example.js';

export interface TreeContext extends ReadContext {
  readonly heads?: HeadTable | undefined;
  /** Whether the rule set has a parser, so that a line may be a plain sentence. */
  readonly takesWords?: boolean;
}

const startsTree = (text: string): boolean =>
  /^\s*(?:[([]|(?:empty|t)\s*(?:[.:%]|$))/i.test(text) || startsLikeBareNode.test(text) || startsLikeTerm.test(text);
const startsWithKey = (text: string): boolean => /^\s*\p{L}+\s*:/u.test(text);

export const startsWords = (text: string): boolean => !startsTree(text) && !startsWithKey(text);

function strayLine(line: Line): XbarError {
  const key = /^\s*(\p{L}+)/u.exec(line.text)?.[1] ?? '';
  const keys = ['run', ...detailKinds];
  const misspelt = line.text.includes(':') ? didYouMean(key, keys) : undefined;
  const hint = keys.includes(key.toLowerCase())
    ? `Put a colon after ${key}.`
    : (misspelt ??
      'Write a sentence as a tree in brackets. Start a title with #, a verdict with ==> and a comment with %.');
  return inputError('this line is not a title, a tree or an expectation', hint, wholeLine(line));
}

/** The end of the tree is plain here, so the last full stop of the `.is` notation may be left out. */
function withFullStop(lines: readonly Line[]): readonly Line[] {
  const lexer = new IsLexer(lines);
  let last: Token | undefined;
  let depth = 0;
  for (let token = lexer.next(); token.kind !== 'end'; token = lexer.next()) {
    if (isSymbol(token, '(') || isSymbol(token, '[')) depth++;
    else if (isSymbol(token, ')') || isSymbol(token, ']')) depth--;
    last = token;
  }
  if (depth > 0 && lines[0]) {
    const hint = 'Add the missing bracket. The later lines of an expected tree go further in than its "tree:".';
    throw inputError('a bracket of this tree is never closed', hint, wholeLine(lines[0]));
  }
  if (!last || isSymbol(last, '.')) return lines;
  const { line: ending, end } = last;
  return lines.map((line) =>
    line === ending ? { ...line, text: `${line.text.slice(0, end)}.${line.text.slice(end)}` } : line,
  );
}

/** A treebank may have prose between its trees. Here it would be an expectation that is silently not checked. */
function refuseProse(lines: readonly Line[], notation: Notation): void {
  const [opener, closer] = bracketsOf[notation];
  let depth = 0;
  for (const line of lines) {
    if (depth === 0 && !line.text.trimStart().startsWith(opener)) throw strayLine(line);
    for (const [mark] of line.text.matchAll(notation === 'square' ? /\\.|[[\]%]/g : /[()%]/g)) {
      if (mark === '%' && depth === 0) break;
      depth += mark === opener ? 1 : mark === closer ? -1 : 0;
    }
  }
}

function refuseProseAmongTerms(lines: readonly Line[]): void {
  const cutter = new StatementCutter();
  for (const line of lines) cutter.read(line);
  const prose = cutter.ended.find(({ kind }) => kind !== 'trees');
  if (prose) throw strayLine(prose.tokens[0].line);
}

/** Reads the sentences on some lines, none of which is blank or a comment. */
export function readInputs(lines: readonly Line[], context: TreeContext): Input[] {
  const [first] = lines;
  if (!first) return [];
  if (!startsTree(first.text)) {
    if (!context.takesWords || startsWithKey(first.text)) throw strayLine(first);
    const sentence = { readings: [], at: wholeLine(first) };
    const input = { sentence, isPlain: true, firstLine: first, lastLine: first, expectations: [] };
    return [input, ...readInputs(lines.slice(1), context)];
  }
  // A bare `t`, `empty` or `[]` is known by its full stop.
  const isBare = /^\s*(?:\w|\[\s*\])/.test(first.text) && !startsLikeTerm.test(first.text);
  const format = isBare ? 'is' : detectFormat(lines).format;
  if (format === 'prolog') refuseProseAmongTerms(lines);
  else if (format !== 'is') refuseProse(lines, format === 'round' ? 'round' : 'square');
  const sentences = [...readSentences(format === 'is' ? withFullStop(lines) : lines, context, context.heads)];
  if (sentences[0]?.at?.line.number !== first.number) throw strayLine(first);
  return sentences.map((sentence, index) => {
    const next = sentences[index + 1]?.at;
    if (next && next.start > wholeLine(next.line).start) {
      throw inputError('a second sentence starts on this line', 'Give each sentence lines of its own.', next);
    }
    const lastLine = lines.findLast(({ number }) => !next || number < next.line.number) ?? first;
    return { sentence, firstLine: sentence.at?.line ?? first, lastLine, expectations: [] };
  });
}
