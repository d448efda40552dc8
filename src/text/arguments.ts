// JavaScript callers have no compiler to check what they pass to the library.
import { type XbarError, inputError } from './errors.js';
import type { Source } from './source.js';
import { didYouMean, listed, withArticle } from './wording.js';

/** What a value must be: in words, and as a test. */
export type Kind = readonly [expected: string, accepts: (value: unknown) => boolean];

export function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isSource(value: unknown): value is Source {
  return isObject(value) && typeof value.name === 'string' && typeof value.text === 'string';
}

export const trueOrFalse: Kind = ['true or false', (value) => typeof value === 'boolean'];

export function oneOf(choices: readonly string[]): Kind {
  const quoted = choices.map((choice) => `"${choice}"`);
  return [listed(quoted, 'or'), (value) => choices.includes(value as string)];
}

/** A string stands for a source with this name. */
export function sourceFrom(given: unknown, what: string, name = 'text'): Source {
  if (typeof given === 'string') return { name, text: given };
  if (isSource(given)) return given;
  throw badArgument(what, 'a string or { name, text }', given, "Read a file with readFileSync(path, 'utf8').");
}

function shown(value: unknown): string {
  if (typeof value === 'string') return value.length > 20 ? 'a string' : JSON.stringify(value);
  if (value === null || value === undefined || typeof value === 'number') return String(value);
  return withArticle(Array.isArray(value) ? 'array' : value instanceof Uint8Array ? 'buffer' : typeof value);
}

export function badArgument(what: string, expected: string, given: unknown, hint = 'See docs/library.md.'): XbarError {
  return inputError(`${what} must be ${expected}, not ${shown(given)}`, hint);
}

export function checkSources(files: unknown): void {
  const hint = "Give [{ name: 'my.rl', text: readFileSync('my.rl', 'utf8') }, …].";
  if (!Array.isArray(files)) throw badArgument('the rule files', 'an array', files, hint);
  const index = files.findIndex((file) => !isSource(file));
  if (index >= 0) throw inputError(`rule file ${index + 1} must be { name, text }, with two strings`, hint);
}

/** A misspelt name would otherwise be ignored without a word. */
export function checkNames(given: object, known: readonly string[], what: string): void {
  const stray = Object.keys(given).find((name) => !known.includes(name));
  if (stray !== undefined)
    throw inputError(`${stray} is not ${what}`, didYouMean(stray, known) ?? `They are ${listed(known, 'and')}.`);
}

export function checkOptions(options: unknown, kinds: Readonly<Record<string, Kind>>): void {
  if (!isObject(options)) throw badArgument('the options', 'an object', options);
  checkNames(options, Object.keys(kinds), 'an option');
  for (const [name, [expected, accepts]] of Object.entries(kinds)) {
    const value = options[name];
    if (value !== undefined && !accepts(value)) throw badArgument(`the option ${name}`, expected, value);
  }
}
