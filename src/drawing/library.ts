// Drawing for JavaScript programs.
import { readHeadTable } from '../formats/penn/heads.js';
import { type View, readInView, views } from '../formats/read.js';
import { type Kind, checkOptions, isObject, isSource, oneOf, sourceFrom, trueOrFalse } from '../text/arguments.js';
import type { Diagnostic } from '../text/errors.js';
import { type Limits, explainOverflow, limitsWith } from '../text/limits.js';
import { type Source, linesOf } from '../text/source.js';
import { type DrawOptions, drawFormats, drawPictures } from './draw.js';
import { featureChoices } from './feature-lines.js';
import { type SentenceOptions, picturesOfSentences } from './sentence-pictures.js';
import { labelChoices } from './tree-picture.js';

export interface DrawSourceOptions extends DrawOptions, SentenceOptions {
  /** The brackets themselves, or their X-bar tree. Square brackets are by default `written`, and all else `projected`. */
  readonly view?: View | undefined;
  readonly limits?: Partial<Limits> | undefined;
  /** A head table for projection, in place of the default one. */
  readonly heads?: Source | undefined;
  readonly onWarning?: ((warning: Diagnostic) => void) | undefined;
}

const count: Kind = ['a number above 0', (value) => typeof value === 'number' && value > 0];
const kinds: Record<keyof DrawSourceOptions, Kind> = {
  view: oneOf(views),
  format: oneOf(drawFormats),
  labels: oneOf(labelChoices),
  features: oneOf(featureChoices),
  hideEmpty: trueOrFalse,
  hideArrows: trueOrFalse,
  standalone: trueOrFalse,
  width: count,
  sentence: count,
  marked: ['an array', (value) => typeof value === 'object' && value !== null && Symbol.iterator in value],
  limits: ['an object', isObject],
  heads: ['{ name, text }', isSource],
  onWarning: ['a function', (value) => typeof value === 'function'],
};

/** Options that only an X-bar tree has ask for one. */
export function viewOf({
  view,
  labels,
  hideEmpty,
  heads,
}: Omit<DrawSourceOptions, 'heads'> & { heads?: unknown }): View | undefined {
  return view ?? (labels || hideEmpty || heads ? 'projected' : undefined);
}

/** Draws the trees of a text in any notation, as `xbar draw` does. */
export function drawSource(source: Source | string, options: DrawSourceOptions = {}): string {
  const lines = linesOf(sourceFrom(source, 'the trees'));
  checkOptions(options, kinds);
  const context = { limits: limitsWith(options.limits), warn: options.onWarning ?? ((): void => undefined) };
  try {
    const sentences = readInView(lines, context, viewOf(options), options.heads && readHeadTable(options.heads));
    return [...drawPictures(picturesOfSentences(sentences, options, context.warn), options)].join('');
  } catch (error) {
    throw explainOverflow(error);
  }
}
