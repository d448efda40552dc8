// Which files a rewrite reads, and where each goes.
import { realpathSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { type Diagnostic, inputError } from '../text/errors.js';
import { STANDARD_INPUT, kindOf } from './files.js';
import { treeFilesOf } from './tree-files.js';

export interface Destination {
  /** Replaces each file that changes. */
  readonly inPlace?: boolean | undefined;
  /** A folder that takes a copy of every file, changed or not. */
  readonly out?: string | undefined;
}

export interface Target {
  readonly from: string;
  readonly to: string | undefined;
}

function commonFolder(folders: readonly string[]): string {
  const isIn = (outer: string) => (inner: string) => relative(outer, inner).split(sep)[0] !== '..';
  let common = resolve(folders[0] ?? '');
  while (!folders.every(isIn(common))) common = dirname(common);
  return common;
}

export function targetsOf(
  paths: readonly string[],
  { inPlace, out }: Destination,
  warn: (warning: Diagnostic) => void,
): Target[] {
  if (inPlace && out !== undefined) throw inputError('--in-place and --out do not go together', 'Give one of them.');
  if (!inPlace && out === undefined) return treeFilesOf(paths, warn).map((from) => ({ from, to: undefined }));
  if (paths.includes(STANDARD_INPUT))
    throw inputError('standard input has no file to write to', 'Leave out --in-place and --out, or name a file.');

  // A file that is named twice, perhaps through a link, is rewritten once.
  const sources = new Map<string, { readonly from: string; readonly folder: string }>();
  for (const path of paths) {
    const folder = kindOf(path) === 'folder' ? path : dirname(path);
    for (const from of treeFilesOf([path], warn))
      if (!sources.has(realpathSync(from))) sources.set(realpathSync(from), { from, folder });
  }
  const files = [...sources.values()];
  if (out === undefined) return files.map(({ from }) => ({ from, to: from }));
  if (kindOf(out) === 'file') throw inputError(`${out} is a file`, 'Give --out a folder. It need not exist yet.');

  const namesClash = new Set(files.map(({ from, folder }) => relative(folder, from))).size < files.length;
  const common = namesClash ? commonFolder(files.map(({ folder }) => folder)) : undefined;
  return files.map(({ from, folder }) => {
    const to = join(out, relative(common ?? folder, from));
    if (!kindOf(to) || !sources.has(realpathSync(to))) return { from, to };
    throw inputError(
      `--out would write over ${to}, which is an input`,
      'Give a folder outside the input, or --in-place.',
    );
  });
}
