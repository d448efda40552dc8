// Reads a script: patterns, each followed by a blank line and its operations.
import type { Warn } from '../../formats/reading.js';
import { inputError, warning } from '../../text/errors.js';
import { type Line, type Source, type Span, linesOf } from '../../text/source.js';
import { didYouMean, listed } from '../../text/wording.js';
import type { Query } from '../query/form.js';
import { Stretch, commentIn } from './lines.js';
import { OperationParser, startsOperation } from './parse.js';
import type { Step } from './syntax.js';

const SHAPE = 'A script is a pattern, a blank line, and an operation on each line. A blank line starts the next pair.';

function wholeOf(line: Line): Span {
  const { text } = new Stretch([line]);
  return new Stretch([line]).span(text.search(/\S/), text.trimEnd().length);
}

/** The runs of lines between blank ones, without the lines that are only comments. */
function blocksOf(source: Source, warn: Warn): Line[][] {
  const blocks: Line[][] = [[]];
  for (const line of linesOf(source)) {
    const start = commentIn(line);
    if (line.text.trim() === '') blocks.push([]);
    else if (start < 0 || line.text.slice(0, start).trim() !== '') {
      blocks.at(-1)?.push(line);
      if (start >= 0 && (/#\d+$/.test(line.text.slice(0, start)) || /^%\{\w+\}/.test(line.text.slice(start))))
        warn(warning('this % starts a comment', 'Write \\% for a variable.', { line, start, end: start + 1 }));
    }
  }
  return blocks.filter(({ length }) => length > 0);
}

/** What to do about a name that neither the pattern nor a new tree gives. */
export function unknownNameHint(name: string, kind: 'node' | 'text', known: readonly string[]): string {
  const giving =
    kind === 'node' ? `Name a node in the pattern, as in NP=${name}.` : `Give it as in /(.*)/#1\\%${name}.`;
  return didYouMean(name, known) ?? (known.length > 0 ? `${giving} It has ${listed(known, 'and')}.` : giving);
}

export function namesIn({ query, newNames }: Pick<Step, 'query' | 'newNames'>, of: 'node' | 'text'): string[] {
  return [...query.names.flatMap(({ name, kind }) => (kind === of ? name : [])), ...(of === 'node' ? newNames : [])];
}

export function readScript(source: Source, compile: (pattern: Source) => Query, warn: Warn): Step[] {
  const blocks = blocksOf(source, warn);
  if (blocks.length === 0) throw inputError(`${source.name} has no pattern`, SHAPE);
  const steps: Step[] = [];
  for (let index = 0; index < blocks.length; index += 2) {
    const [pattern, lines] = [blocks[index] as Line[], blocks[index + 1]];
    const at = wholeOf(pattern[0] as Line);
    const early = pattern.find(({ text }) => startsOperation(text));
    if (early === at.line)
      throw inputError('this operation has no pattern', `${SHAPE} Remove any above this line.`, at);
    if (early) throw inputError('a blank line must come between the pattern and its operations', SHAPE, wholeOf(early));
    const query = new Stretch(pattern).readBy(({ file, text }) => compile({ name: file, text }));
    if (!lines) throw inputError('this pattern has no operation', SHAPE, at);

    const parsers = lines.map((line) => new OperationParser(new Stretch([line]), warn));
    const read = parsers.map((parser) => parser.line());
    const step = { at, query, lines: read, newNames: new Set(parsers.flatMap(({ given }) => given)) };
    // Tsurgeon runs such a script for as long as the operation is not reached.
    for (const { name, of, at: use } of parsers.flatMap(({ used }) => used))
      if (!namesIn(step, of).includes(name))
        warn(warning(`nothing is named ${name}`, unknownNameHint(name, of, namesIn(step, of)), use));
    steps.push(step);
  }
  return steps;
}
