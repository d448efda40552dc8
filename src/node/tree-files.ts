// The sentences of files and folders, read as they are needed.
import { readHeadTable } from '../formats/penn/heads.js';
import { readSentences, treeFileExtensions } from '../formats/read.js';
import type { LocatedSentence, ReadContext } from '../formats/reading.js';
import type { ReadOptions } from '../rules/runtime/library.js';
import { inputError, warning } from '../text/errors.js';
import { limitsWith } from '../text/limits.js';
import { type Line, extensionOf } from '../text/source.js';
import { listed } from '../text/wording.js';
import { STANDARD_INPUT, displayName, filesIn, kindOf, missing, readLines } from './files.js';

export interface FileOptions extends ReadOptions {
  /** The encoding of files that are not Unicode. */
  readonly encoding?: string | undefined;
}

/** A folder stands for the tree files at any depth in it. Its `.os` files are results, so they are left out. */
export function treeFilesOf(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    const kind = path === STANDARD_INPUT ? 'file' : kindOf(path);
    if (!kind) throw missing(path);
    if (kind === 'file') return [path];
    const extensions = treeFileExtensions.filter((extension) => extension !== 'os');
    const files = filesIn(path, true).filter((file) => extensions.includes(extensionOf(file)));
    if (files.length > 0) return files;
    throw inputError(
      `there are no tree files in ${path}`,
      `Name the files, or give them one of the extensions ${listed(extensions, 'or')}.`,
    );
  });
}

/** Reads each file with `read`. One empty file among others is a warning, and nothing but empty files an error. */
export function* readEach<Item>(
  paths: readonly string[],
  { encoding, onWarning }: FileOptions,
  read: (lines: Iterable<Line>) => Iterable<Item>,
): Generator<Item> {
  const files = treeFilesOf(paths);
  const hint = 'A file of trees holds (node n bar, terminal dog). or Penn brackets such as (NP (NN dog)).';
  let total = 0;
  for (const file of files) {
    const before = total;
    for (const item of read(readLines(file, encoding))) {
      total++;
      yield item;
    }
    if (total > before) continue;
    const message = `${displayName(file)} is empty: it holds no trees`;
    if (total === 0 && file === files.at(-1)) throw inputError(message, hint);
    onWarning?.(warning(message, hint));
  }
}

export function sentencesIn(
  paths: readonly string[],
  options: FileOptions,
  recover?: ReadContext['recover'],
): Generator<LocatedSentence> {
  const heads = options.heads && readHeadTable(options.heads);
  const context = { limits: limitsWith(options.limits), warn: options.onWarning ?? ((): void => undefined), recover };
  return readEach(paths, options, (lines) => readSentences(lines, context, heads));
}
