// The one layout of rule files. Only white space changes.
import { sourceFrom } from '../../../text/arguments.js';
import { XbarError, inputError } from '../../../text/errors.js';
import { type Source, extensionOf } from '../../../text/source.js';
import { isOneOf } from '../keywords.js';
import { type Parsed, parseRuleSet } from '../parsing/parse.js';
import type { RuleSetSyntax } from '../syntax.js';
import { piecesOf } from './pieces.js';
import { printed } from './print.js';
import { Roles } from './roles.js';
import { spacesBefore } from './spacing.js';
import { structureOf } from './structure.js';

export const laidOutExtensions = ['rl', 'gr', 'rg'] as const;

const parsedAs = (extension: string, text: string): Parsed => parseRuleSet([{ name: `text.${extension}`, text }]);

/** Text with no file name is a program if it reads as one, or gets further as one than as rules. */
function guessedExtension(text: string): string {
  const reach = (extension: string): number => {
    const [error] = parsedAs(extension, text).errors;
    return error ? (error.location?.line ?? 0) : Infinity;
  };
  return reach('rg') === Infinity || reach('rg') > reach('rl') ? 'rg' : 'rl';
}

/** All that a layout must leave as it is: the syntax without its places, and the tokens and comments in order. */
function substanceOf(source: Source, syntax: RuleSetSyntax): string {
  const texts = piecesOf(source).map(({ trailing, above, written }) => [
    ...trailing,
    ...above.map(({ text }) => text),
    written,
  ]);
  return JSON.stringify([syntax, texts], (key, value: unknown) => (key === 'at' ? undefined : value));
}

/**
 * Lays out a `.rl`, `.gr` or `.rg` file, or text whose name has no extension. Any other file comes back as it is.
 * Throws the first syntax error as an `XbarError`.
 */
export function formatRules(file: Source | string): string {
  const source = sourceFrom(file, 'the rules');
  const extension = extensionOf(source.name) || guessedExtension(source.text);
  if (!isOneOf(laidOutExtensions, extension)) return source.text;
  const { syntax, errors } = parsedAs(extension, source.text);
  if (errors[0]) {
    const { kind, message, hint, location } = errors[0];
    throw new XbarError(kind, message, hint, location && { ...location, file: source.name });
  }
  const pieces = piecesOf(source);
  const roles = new Roles(syntax, pieces);
  const spaced = spacesBefore(pieces, roles);
  const text = printed(structureOf(pieces, roles, spaced), pieces, spaced, roles);

  const reread = parsedAs(extension, text);
  if (reread.errors.length > 0 || substanceOf({ ...source, text }, reread.syntax) !== substanceOf(source, syntax)) {
    throw inputError(
      `laying out ${source.name} would change its meaning or its comments, so it is left as it is`,
      'The fault is in xbar. Please report it, with the file.',
    );
  }
  return text;
}
