// What the libraries of the four systems share: how grammars, sentences and options come in, and how pictures go out.
import { type FormatOptions, drawFormats, drawPictures } from '../drawing/draw.js';
import type { Picture } from '../drawing/picture.js';
import type { Constituent } from '../formats/penn/constituent.js';
import { type Kind, badArgument, checkOptions, isObject, isSource, oneOf, trueOrFalse } from '../text/arguments.js';
import { inputError } from '../text/errors.js';
import { type Limits, explainOverflow } from '../text/limits.js';
import { packagedFiles, packagedNames } from '../text/packaged.js';
import { type Line, type Source, linesOf } from '../text/source.js';
import { didYouMean, listed } from '../text/wording.js';

/** Files, or the names of packaged grammars. */
export type GrammarFiles = string | Source | readonly (string | Source)[];

/** A text, or a piece of a file that begins at `line`, so that messages can say where it is. */
export type Input = string | (Source & { readonly line?: number | undefined });

export interface LimitOptions {
  readonly limits?: Partial<Limits> | undefined;
}

export type PictureFormat = FormatOptions;

export const SEE_DOCS = 'See docs/formalisms.md.';

export const aFunction: Kind = ['a function', (value) => typeof value === 'function'];
export const aString: Kind = ['a string', (value) => typeof value === 'string'];
export const isStrings = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

export const aWholeNumber = (least: number): Kind => [
  `a whole number of ${least} or more`,
  (value) => Number.isSafeInteger(value) && (value as number) >= least,
];

export const limitOptions: Record<keyof LimitOptions, Kind> = { limits: ['an object', isObject] };

export const pictureOptions: Record<keyof PictureFormat, Kind> = {
  format: oneOf(drawFormats),
  width: aWholeNumber(1),
  standalone: trueOrFalse,
};

export const listOf = <Item>(given: Item | readonly Item[]): readonly Item[] =>
  Array.isArray(given) ? (given as readonly Item[]) : [given as Item];

export function notPackaged(name: string, names: readonly string[]): Error {
  const hint = didYouMean(name, names) ?? `Give ${listed(names, 'or')}, or a file as { name, text }.`;
  const shown = /^[^\n]{0,40}$/.test(name) ? name : 'of that name';
  return inputError(`there is no packaged grammar ${shown}`, hint);
}

/** A name stands for the files of a packaged folder that has a file with this extension. */
export function sourcesOf(files: GrammarFiles, extension: string): Source[] {
  return [...new Set(listOf(files))].flatMap((file) => {
    if (isSource(file)) return [file];
    if (typeof file !== 'string') throw badArgument('a grammar file', 'a name or { name, text }', file, SEE_DOCS);
    if (!packagedNames(extension).includes(file)) throw notPackaged(file, packagedNames(extension));
    return packagedFiles(file);
  });
}

export const isInput = (value: unknown): value is Input =>
  typeof value === 'string' || (isSource(value) && aWholeNumber(1)[1]((value as { line?: unknown }).line ?? 1));

/** `what` is the name that a bare string has in messages. */
export function pieceOf(input: Input, what: string): Source & { readonly line: number } {
  if (!isInput(input)) throw badArgument(`the ${what}`, 'a string or { name, text, line }', input, SEE_DOCS);
  return typeof input === 'string' ? { name: what, text: input, line: 1 } : { ...input, line: input.line ?? 1 };
}

export function linesIn(input: Input, what: string): Line[] {
  const piece = pieceOf(input, what);
  return Array.from(linesOf(piece), (line) => ({ ...line, number: line.number + piece.line - 1 }));
}

/** In a sentence, what `gaps` matches counts as a space. */
export function sentenceIn(input: Input, gaps = /[\r\n]+/g): Line {
  const piece = pieceOf(input, 'sentence');
  return linesIn({ ...piece, text: piece.text.replace(gaps, ' ') }, 'sentence')[0] as Line;
}

/** Keeps what was loaded behind the plain objects that users hold, so that its form can change. */
export class Handles<Handle extends object, Loaded> {
  private readonly loaded = new WeakMap<Handle, Loaded>();

  constructor(private readonly system: string) {}

  add(handle: Handle, loaded: Loaded): Handle {
    this.loaded.set(Object.freeze(handle), loaded);
    return handle;
  }

  get(handle: Handle): Loaded {
    const loaded = this.loaded.get(handle);
    if (loaded) return loaded;
    throw badArgument('the grammar', `one that ${this.system}.load gave`, handle, SEE_DOCS);
  }
}

/** Words an overflow of the stack as a limit. */
export function guarded<Result>(work: () => Result): Result {
  const rethrow = (error: unknown): never => {
    throw explainOverflow(error);
  };
  try {
    const result = work();
    return result instanceof Promise ? (result.catch(rethrow) as Result) : result;
  } catch (error) {
    return rethrow(error);
  }
}

export function isBracketed(value: unknown): value is Constituent {
  if (!isObject(value) || typeof value.label !== 'string' || !Array.isArray(value.children)) return false;
  return value.children.every((child) => typeof child === 'string' || isBracketed(child));
}

/** `kind` says what a result is, and `picturesOf` gets them all, so that it can number them. */
export function drawn<Result>(
  given: Result | readonly Result[],
  [expected, accepts]: Kind,
  picturesOf: (results: readonly Result[]) => Picture[],
  options: PictureFormat,
): string {
  checkOptions(options, pictureOptions);
  return guarded(() => {
    const results = listOf(given);
    for (const result of results) if (!accepts(result)) throw badArgument('what is drawn', expected, result, SEE_DOCS);
    return [...drawPictures(picturesOf(results), options)].join('');
  });
}
