// A parameter as text. It is a statement of a rule file, a line of a head table, or a comment in a `.is` file.
import { inputError } from '../text/errors.js';
import { Lexer, type Token, isName } from '../text/lexer.js';
import type { Span } from '../text/source.js';
import { TokenReader, isWord } from '../text/token-reader.js';
import { type Parameter, type ParameterList, parameterParts, parametersShownBy } from '../tree/parameters.js';
import type { Tree } from '../tree/tree.js';
import { nameText } from './write-is.js';

const EXAMPLE = 'For example: parameter head final v, i.';

/** Reads what follows the word `parameter`, up to its full stop. */
export function readParameter(input: TokenReader): Parameter {
  const part = parameterParts.find((word) => input.takeWord(word));
  if (!part) throw input.misspelt(parameterParts, 'head or specifier', EXAMPLE);
  const isFinal = input.takeWord('final');
  if (!isFinal && !input.takeWord('initial')) throw input.misspelt(['initial', 'final'], 'initial or final', EXAMPLE);
  const names: string[] = [];
  const { line } = input.token;
  for (
    let hasComma = false;
    hasComma || (isName(input.token) && input.token.line === line);
    hasComma = input.takeSymbol(',')
  ) {
    const name = input.expectName("a category's name");
    if (name.kind === 'word' && /^[A-Z]+P?$|^bari{0,2}$/.test(name.text))
      throw inputError(
        `${name.text} is not the name of a category`,
        `Write the name alone, as it stands before bar. ${EXAMPLE}`,
        name,
      );
    names.push(name.text);
  }
  return { part, isFinal, names };
}

class SpanReader extends TokenReader {
  private readonly lexer: Lexer;
  private current: Token;

  constructor({ line, start, end }: Span) {
    super();
    this.lexer = new Lexer([{ ...line, text: ' '.repeat(start) + line.text.slice(start, end) }]);
    this.current = this.lexer.next();
  }

  get token(): Token {
    return this.current;
  }

  take(): Token {
    const taken = this.current;
    this.current = this.lexer.next();
    return taken;
  }
}

/** The span starts at the word `parameter`. Its full stop may be left out. */
export function parameterAt(at: Span): Parameter {
  const input = new SpanReader(at);
  if (isWord(input.token, 'parameter')) input.take();
  const parameter = readParameter(input);
  input.takeSymbol('.');
  if (input.token.kind !== 'end') throw input.misspelt([], 'the end of the parameter', EXAMPLE);
  return parameter;
}

export const startsParameterComment = /^\s*%\s*(?=parameter\s+(?:head|specifier)\s+(?:initial|final)\b)/i;

/** Any other comment is only a comment. */
export function parameterInComment({ line, start, end }: Span): Parameter | undefined {
  const lead = startsParameterComment.exec(line.text.slice(start, end))?.[0];
  return lead === undefined ? undefined : parameterAt({ line, start: start + lead.length, end });
}

export function parameterText({ part, isFinal, names }: Parameter): string {
  return `${['parameter', part, isFinal ? 'final' : 'initial', names.map(nameText).join(', ')].join(' ').trim()}.`;
}

export const parameterComment = (parameter: Parameter): string => `% ${parameterText(parameter)}\n`;

/** The comments that must stand above some trees, if a `.is` file is to read back. They are added to `known`. */
export function parameterComments(trees: readonly Tree[], known: Parameter[] = []): string {
  const added: ParameterList = parametersShownBy(trees, known);
  known.push(...added);
  return added.map(parameterComment).join('');
}
