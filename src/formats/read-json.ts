// Trees as JSON: one array, whose elements are sentences (arrays of tree objects) or single trees.
import { type XbarError, inputError } from '../text/errors.js';
import type { Line, Span } from '../text/source.js';
import { checkedReadings } from '../tree/validate.js';
import { type LocatedSentence, type ReadContext, unreadable } from './reading.js';

const HINT = 'The file should be one JSON array of sentences, as xbar convert --to json writes it.';
const tokens = /"(?:[^"\\]|\\.)*"?|[^\s]/g;

function malformed(what: string, at: Span | undefined): XbarError {
  return inputError(what, HINT, at);
}

function parsed(text: string, at: Span, last: Span, context: ReadContext): LocatedSentence {
  try {
    const readings = checkedReadings(JSON.parse(text), context.limits, context.parameters ?? [], 'this sentence', at);
    return { readings, at, extent: { first: at, last } };
  } catch (error) {
    const isJson = !(error instanceof SyntaxError);
    return unreadable(isJson ? error : malformed('the sentence that starts here is not valid JSON', at), at, context);
  }
}

/** Splits the outer array at its commas, so that only one sentence is held at a time. */
export function* readJson(lines: Iterable<Line>, context: ReadContext): Generator<LocatedSentence> {
  const { isFirst = true, isLast = true } = context.part ?? {};
  let depth = isFirst ? 0 : 1;
  let hasOpened = !isFirst;
  let last: Span | undefined;
  let element: { readonly at: Span; last?: Span; text: string } | undefined;
  for (const line of lines) {
    let from = 0;
    for (const { 0: token, index } of line.text.matchAll(tokens)) {
      if (depth > 1 || (depth === 1 && token !== ',' && token !== ']')) {
        if (!element) [element, from] = [{ at: { line, start: index, end: index + 1 }, text: '' }, index];
        depth += token === '[' || token === '{' ? 1 : token === ']' || token === '}' ? -1 : 0;
        if (depth === 1) element.last = { line, start: index, end: index + token.length };
        continue;
      }
      const at = { line, start: index, end: index + 1 };
      if (depth === 0 && (hasOpened || token !== '['))
        throw malformed('this stands outside the array of sentences', at);
      [last, hasOpened] = [at, true];
      if (element) yield parsed(element.text + line.text.slice(from, index), element.at, element.last ?? at, context);
      element = undefined;
      depth = token === ']' ? 0 : 1;
    }
    if (element) element.text += `${line.text.slice(from)}\n`;
  }
  if (element) throw malformed('this bracket is never closed', element.at);
  if (isLast && depth > 0) throw malformed('the array of sentences is never closed', last);
}
