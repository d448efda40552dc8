import { inputError } from '../text/errors.js';
import { listed } from '../text/wording.js';
import type { Tree } from '../tree/tree.js';
import { featureChoices } from './feature-lines.js';
import { latexDocument } from './latex.js';
import type { Drawing, Picture } from './picture.js';
import { type PictureOptions, labelChoices, pictureOf } from './tree-picture.js';
import { forestOf } from './write-forest.js';
import { svgOf } from './write-svg.js';
import { textOf } from './write-text.js';

export const drawFormats = ['text', 'svg', 'forest'] as const;

export interface FormatOptions {
  /** The default is `text`. */
  readonly format?: (typeof drawFormats)[number] | undefined;
  /** For `text`: a tree that needs more columns is drawn as an outline. By default there is no limit. */
  readonly width?: number | undefined;
  /** For `forest`: a whole LaTeX document. */
  readonly standalone?: boolean | undefined;
}

export interface DrawOptions extends FormatOptions, PictureOptions {}

function checkChoice(option: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw inputError(`the option ${option} is ${value}`, `Give ${listed(choices, 'or')}.`);
}

function* inTurn(pictures: Iterable<Picture>, write: (picture: Picture) => string): Generator<string> {
  let separator = '';
  for (const picture of pictures) {
    yield separator + write(picture);
    separator = '\n';
  }
}

export function drawingOf(pictures: Iterable<Picture>, options: FormatOptions): Drawing {
  switch (options.format ?? 'text') {
    case 'text':
      return { body: inTurn(pictures, (picture) => textOf(picture, options.width)) };
    case 'svg':
      return svgOf(pictures);
    case 'forest': {
      const body = inTurn(pictures, forestOf);
      return options.standalone ? latexDocument(body) : { body };
    }
  }
}

/** The output in pieces. A document is held whole until its head is known. */
export function drawPictures(pictures: Iterable<Picture>, options: FormatOptions = {}): Iterable<string> {
  const { body, head } = drawingOf(pictures, options);
  if (!head) return body;
  const rest = [...body].join('');
  return [head() + rest];
}

/** Draws a tree, well-shaped or not. The result ends with a line end. */
export function drawTree(tree: Tree, options: DrawOptions = {}): string {
  checkChoice('format', options.format, drawFormats);
  checkChoice('labels', options.labels, labelChoices);
  checkChoice('features', options.features, featureChoices);
  return [...drawPictures([pictureOf(tree, options)], options)].join('');
}
