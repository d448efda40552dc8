// The sentences of files and folders, read as they are needed.
import { basename } from 'node:path';
import { readHeadTable } from '../formats/penn/heads.js';
import { readSentences, treeFileExtensions } from '../formats/read.js';
import type { FilePart, LocatedSentence, ReadContext } from '../formats/reading.js';
import type { ReadOptions } from '../formats/library.js';
import { type Diagnostic, inputError, warning } from '../text/errors.js';
import { asFatal } from '../text/failure.js';
import { limitsWith } from '../text/limits.js';
import { type Line, extensionOf } from '../text/source.js';
import { counted, listed } from '../text/wording.js';
import { STANDARD_INPUT, displayName, filesIn, kindOf, missing, readLines, sizeOfInput } from './files.js';

export interface FileOptions extends ReadOptions {
  /** The encoding of files that are not Unicode, such as `windows-1253`. */
  readonly encoding?: string | undefined;
}

/** A whole file, or a part of one. */
export interface Stretch {
  readonly name: string;
  /** Counts the files of the input from 0. */
  readonly fileNumber: number;
  readonly isInLastFile: boolean;
  readonly part?: FilePart;
  readonly lines: Iterable<Line>;
}

export const ignore = (): void => undefined;

/** `.os` files are results, so they are left out. */
const extensions = treeFileExtensions.filter((extension) => extension !== 'os');
const holdsNoTrees = /^(?:readme|licen[cs]e|copying)\b|\.(?:md|pdf|rl|gr|rg|pl|lx|ph|test)$/i;
const MOST_NAMED = 10;

const notationOf = (file: string): string =>
  ({ is: '.is', conllu: 'CoNLL-U', conllup: 'CoNLL-U' })[extensionOf(file)] ?? 'labelled brackets';

function treeFilesIn(folder: string, warn: (warning: Diagnostic) => void): string[] {
  const all = filesIn(folder, true);
  const isTrees = (file: string): boolean => extensions.includes(extensionOf(file));
  const files = all.filter(isTrees);
  const hint = `Name the files, or give them one of the extensions ${listed(extensions, 'or')}.`;
  if (files.length === 0) throw inputError(`there are no tree files in ${folder}`, hint);
  const skipped = all.filter((file) => !isTrees(file) && !holdsNoTrees.test(basename(file)));
  if (skipped.length > 0) {
    const more = skipped.length > MOST_NAMED ? [counted(skipped.length - MOST_NAMED, 'other file')] : [];
    const names = listed([...skipped.slice(0, MOST_NAMED), ...more], 'and');
    warn(warning(`${names} ${skipped.length > 1 ? 'are' : 'is'} skipped, for want of a known extension`, hint));
  }
  const examples = new Map(files.toReversed().map((file) => [notationOf(file), file]));
  if (examples.size > 1) {
    const notations = [...examples].map(([notation, file]) => `${notation} (${file})`).reverse();
    warn(
      warning(
        `${folder} mixes notations: ${listed(notations, 'and')}`,
        'All are read, so a corpus that is there in two forms counts twice. Name the files of one.',
      ),
    );
  }
  return files;
}

/** A folder stands for the tree files at any depth in it. */
export function treeFilesOf(paths: readonly string[], warn: (warning: Diagnostic) => void = ignore): string[] {
  return paths.flatMap((path) => {
    const kind = path === STANDARD_INPUT ? 'file' : kindOf(path);
    if (!kind) throw missing(path);
    return kind === 'file' ? [path] : treeFilesIn(path, warn);
  });
}

/** The files are found at once, and each is opened when its lines are wanted. */
export function wholeFiles(paths: readonly string[], { encoding, onWarning }: FileOptions): Stretch[] {
  return treeFilesOf(paths, onWarning).map((path, fileNumber, { length }) => ({
    name: displayName(path),
    fileNumber,
    isInLastFile: fileNumber === length - 1,
    lines: readLines(path, encoding, sizeOfInput(path)),
  }));
}

/** One empty file among others is a warning, and nothing but empty files an error. `earlier` were read before these. */
export function* readStretches<Item>(
  stretches: Iterable<Stretch>,
  read: (stretch: Stretch) => Iterable<Item>,
  warn: (warning: Diagnostic) => void = ignore,
  earlier = 0,
): Generator<Item> {
  const hint = 'A file of trees holds (node n bar, terminal dog). or Penn brackets such as (NP (NN dog)).';
  let total = earlier;
  for (const stretch of stretches) {
    const before = total;
    try {
      for (const item of read(stretch)) {
        total++;
        yield item;
      }
    } finally {
      // A reader that stops early would leave the file open.
      stretch.lines[Symbol.iterator]().return?.();
    }
    if (total > before || stretch.part?.isFirst === false) continue;
    const message = `${stretch.name} is empty: it holds no trees`;
    if (total === 0 && stretch.isInLastFile) throw asFatal(inputError(message, hint));
    warn(warning(message, hint));
  }
}

export function readEach<Item>(
  paths: readonly string[],
  options: FileOptions,
  read: (lines: Iterable<Line>) => Iterable<Item>,
): Generator<Item> {
  return readStretches(wholeFiles(paths, options), ({ lines }) => read(lines), options.onWarning);
}

export function sentencesIn(
  paths: readonly string[],
  options: FileOptions,
  own: Pick<ReadContext, 'recover' | 'parameters'> = {},
): Generator<LocatedSentence> {
  const heads = options.heads && readHeadTable(options.heads);
  const context = { limits: limitsWith(options.limits), warn: options.onWarning ?? ignore, ...own };
  return readEach(paths, options, (lines) => readSentences(lines, context, heads));
}
