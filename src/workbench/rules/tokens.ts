// Our lexer, over an editor's text.
import type { Text } from '@codemirror/state';
import { RuleLexer } from '../../rules/language/parsing/rule-lexer.js';
import { type Location, XbarError } from '../../text/errors.js';
import type { Token } from '../../text/lexer.js';
import type { Line, Span } from '../../text/source.js';

export interface Range {
  readonly from: number;
  readonly to: number;
}

/** What stands before `from` on its line is blanked, so that columns stay true. */
export function* linesIn(doc: Text, from: number, to = doc.length, file = ''): Generator<Line> {
  for (let at = from; at <= to;) {
    const line = doc.lineAt(at);
    yield {
      file,
      number: line.number,
      text: ' '.repeat(at - line.from) + line.text.slice(at - line.from, to - line.from),
    };
    at = line.to + 1;
  }
}

/** Text that is no token comes as a symbol without text. */
export function* tokensOf(lines: Iterable<Line>): Generator<Token> {
  const lexer = new RuleLexer(lines);
  for (;;) {
    let token: Token;
    try {
      token = lexer.next();
    } catch (error) {
      if (!(error instanceof XbarError)) throw error;
      token = lexer.skipFault();
    }
    if (token.kind === 'end') return;
    yield token;
  }
}

export function rangeOf(doc: Text, { line, start, end }: Span): Range {
  const { from, to } = doc.line(Math.min(line.number, doc.lines));
  return { from: Math.min(from + start, to), to: Math.min(from + end, to) };
}

/** A location counts characters, and the editor counts UTF-16 units. */
export function rangeOfLocation(doc: Text, { file, line, column, length, text }: Location): Range {
  const characters = [...text.slice(0, 2 * (column + length))];
  const offsetOf = (count: number): number => characters.slice(0, count).join('').length;
  return rangeOf(doc, {
    line: { file, number: line, text },
    start: offsetOf(column - 1),
    end: offsetOf(column - 1 + length),
  });
}
