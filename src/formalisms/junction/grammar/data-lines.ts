// What the data files share: a line is words, with = between what is defined and its definition. # begins a comment.
import { inputError } from '../../../text/errors.js';
import { type Line, type Source, type Span, linesOf } from '../../../text/source.js';
import { didYouMean, listed } from '../../../text/wording.js';
import type { Token } from '../statements/read-statement.js';

export interface DataLine {
  readonly line: Line;
  readonly first: Token;
  /** The words after the first and before any =. */
  readonly left: readonly Token[];
  /** The words after =, if there is one. Anything in angle brackets is one word. */
  readonly right: readonly Token[] | undefined;
}

export const textsOf = (tokens: readonly Token[]): string[] => tokens.map(({ text }) => text);
export const lowered = (tokens: readonly Token[]): string[] => tokens.map(({ text }) => text.toLowerCase());

export function* dataLinesOf(source: Source): Generator<DataLine> {
  for (const line of linesOf(source)) {
    const [first, ...rest] = [...line.text.replace(/#.*/, '').matchAll(/<[^<>]*>|[=;]|[^\s=;]+/g)].map(
      ({ 0: text, index }): Token => ({ text, line, start: index, end: index + text.length }),
    );
    if (!first) continue;
    const sign = rest.findIndex(({ text }) => text === '=');
    yield {
      line,
      first,
      left: sign < 0 ? rest : rest.slice(0, sign),
      right: sign < 0 ? undefined : rest.slice(sign + 1),
    };
  }
}

export const wholeLine = ({ line, first }: DataLine): Span => ({
  line,
  start: first.start,
  end: line.text.trimEnd().length,
});

/** The words after =, split at any semicolon. */
export function definitionOf(data: DataLine, example: string): [Token[], Token[]] {
  const right = data.right ?? [];
  const stop = right.findIndex(({ text }) => text === ';');
  const main = right.slice(0, stop < 0 ? undefined : stop);
  if (main.length === 0)
    throw inputError('this line lacks = or the words after it', `Write it as: ${example}`, wholeLine(data));
  return [main, stop < 0 ? [] : right.slice(stop + 1)];
}

export function unknown(what: string, token: Token, known: Iterable<string>, name = token.text): Error {
  const names = [...known];
  const choices =
    names.length > 0 && names.length <= 16 ? `Give ${listed(names, 'or')}.` : 'Define it, or correct the name.';
  return inputError(`there is no ${what} ${name}`, didYouMean(name, names) ?? choices, token);
}
