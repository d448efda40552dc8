// `/^owl/i` in a description. The syntax is JavaScript's, but \w, \d and \b know every script.
import { inputError } from '../errors.js';
import type { Span } from '../source.js';
import { Regex } from './regex.js';

/** A slash between square brackets does not end it. */
export const regexLiteral = /\/(?!\*)(?:\\.|\[(?:\[:\w+:\]|\\.|[^\]\\])*\]|[^\\/[])+\/[a-zA-Z]*/y;

const WORD = '\\p{L}\\p{M}\\p{N}_';
const BOUNDARY = `(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}])`;

/** What stands between the brackets of a class. */
const classes = new Map([
  ['\\w', WORD],
  ['\\d', '\\p{Nd}'],
  ['\\D', '\\P{Nd}'],
  ['[:alpha:]', '\\p{L}\\p{M}'],
  ['[:alnum:]', '\\p{L}\\p{M}\\p{N}'],
  ['[:upper:]', '\\p{Lu}'],
  ['[:lower:]', '\\p{Ll}'],
  ['[:digit:]', '\\p{Nd}'],
  ['[:punct:]', '\\p{P}\\p{S}'],
  ['[:space:]', '\\s'],
]);
const outsideClasses = new Map([
  ['\\W', `[^${WORD}]`],
  ['\\b', `(?:${BOUNDARY})`],
  ['\\B', `(?!${BOUNDARY})`],
]);

/** Any sign may be escaped, which JavaScript allows only of those that mean something. */
const escaped = (part: string): string =>
  /^\\[^a-zA-Z\d]/.test(part) ? `\\u{${part.codePointAt(1)?.toString(16)}}` : part;

function classSource(negated: boolean, written: string): string {
  let hasNonWord = false;
  const members = written.replace(/\[:\w+:\]|\\.|\^|-$|(?<=\\[wWdDsS]|:\])-/gsu, (part) => {
    hasNonWord ||= part === '\\W';
    return part === '\\W' ? '' : (classes.get(part) ?? escaped(part.length === 1 ? `\\${part}` : part));
  });
  if (!hasNonWord) return `[${negated ? '^' : ''}${members}]`;
  return negated ? `(?:(?![${members}])[${WORD}])` : `(?:[${members}]|[^${WORD}])`;
}

/** `written` has its slashes and flags. */
export function literalRegex(written: string, at?: Span): Regex {
  const end = written.lastIndexOf('/');
  const flags = written.slice(end + 1);
  if (flags !== '' && flags !== 'i')
    throw inputError(`a regular expression has no flag ${flags}`, 'The only flag is i, which ignores letter case.', at);
  const source = written
    .slice(1, end)
    .replace(/\[(\^?)((?:\[:\w+:\]|\\.|[^\]\\])*)\]|\\./gsu, (part, sign: string | undefined, members: string) => {
      if (sign === undefined)
        return classes.has(part) ? `[${classes.get(part)}]` : (outsideClasses.get(part) ?? escaped(part));
      if (classes.has(part)) throw inputError(`${part} stands only inside a class`, `Write [${part}].`, at);
      return classSource(sign === '^', members);
    });
  return new Regex(source, flags === 'i', at);
}
