// Text that is read as it always was in xbar, but that other Prologs read differently or refuse.
import { type Diagnostic, warning } from '../../../text/errors.js';
import type { Token } from '../../../text/lexer.js';

function leadingZeros(tokens: readonly Token[]): Diagnostic[] {
  return tokens
    .filter(({ kind, text }) => kind === 'number' && /^0\d+$/.test(text))
    .map((at) => {
      const number = at.text.replace(/^0+(?=\d)/, '');
      const hint = `Write ${number} for the number, or '${at.text}' for the name.`;
      return warning(`${at.text} is a name here, and not the number ${number}`, hint, at);
    });
}

/** `splitRuns` were read as several operators. With a space on each side, one operator was more likely meant. */
export function readingNotes(tokens: readonly Token[], splitRuns: readonly Token[]): Diagnostic[] {
  const spaced = splitRuns.filter(
    ({ line, start, end }) => /\s/.test(line.text.charAt(start - 1)) && /^\s?$/.test(line.text.charAt(end)),
  );
  return [
    ...leadingZeros(tokens),
    ...spaced
      .filter(({ text }) => !text.includes('.'))
      .map((at) =>
        warning(
          `${at.text} is not an operator, so its signs are read one after another`,
          `Declare it above its first use: :- op(700, xfx, ${at.text}). Or put a space between the signs.`,
          at,
        ),
      ),
  ];
}
