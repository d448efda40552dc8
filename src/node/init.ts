// Writes a rule set to start from.
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { badArgument, checkOptions } from '../text/arguments.js';
import { inputError } from '../text/errors.js';
import { extensionOf } from '../text/source.js';
import { codeOf, fileError, filesIn, kindOf } from './files.js';
import { findRuleSet, isRuleSetFile, packagedFolder, resolved } from './rule-files.js';
import { writeTogether } from './write-file.js';

export interface InitOptions {
  /** A packaged grammar, or a folder, to copy in place of the small one. */
  readonly like?: string | undefined;
}

function filesToCopy(like: string | undefined): string[] {
  const model = like === undefined ? join(packagedFolder, 'starter') : resolved(like);
  if (kindOf(model) !== 'folder')
    throw inputError(`${model} is not a folder`, 'Give --like a rule set, such as german.');
  const { rules, parsing, trees } = findRuleSet([model]);
  const others = filesIn(model).filter((path) => ['test', 'md'].includes(extensionOf(path)));
  return [...parsing, ...rules, ...trees, ...others];
}

/** The first folder that had to be made, if any did. */
function madeFolder(folder: string): string | undefined {
  try {
    return mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw codeOf(error) ? fileError(folder, 'write', error) : error;
  }
}

/** Writes all the files or none, and gives their paths. It changes no file that is there. */
export async function initFolder(folder: string, options: InitOptions = {}): Promise<string[]> {
  if (typeof folder !== 'string' || folder === '') throw badArgument('the folder', 'a path', folder);
  checkOptions(options, { like: ['a string', (value) => typeof value === 'string'] });
  const files = filesToCopy(options.like).map((from) => ({
    path: join(folder, basename(from)),
    pieces: (): Uint8Array[] => [readFileSync(from)],
  }));
  if (kindOf(folder) === 'file') throw inputError(`${folder} is a file`, 'Give the name of a new folder.');
  // Other rule files would join the new ones.
  const taken = (kindOf(folder) ? filesIn(folder) : []).find(
    (path) => isRuleSetFile(path) || files.some((file) => file.path === path),
  );
  if (taken) throw inputError(`${folder} already has ${basename(taken)}`, 'Give the name of a new folder.');
  const made = madeFolder(folder);
  try {
    await writeTogether(files);
  } catch (error) {
    if (made) rmSync(made, { recursive: true, force: true });
    throw error;
  }
  return files.map(({ path }) => path);
}
