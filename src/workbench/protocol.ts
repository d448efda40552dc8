// What the page and the command's server say to each other.
import { treeFileExtensions } from '../formats/read.js';
import { type Source, extensionOf } from '../text/source.js';
import { listed } from '../text/wording.js';
import { isSystemFile } from './systems/catalogue.js';

export const ruleExtensions = ['rl', 'gr', 'rg', 'pl', 'lx', 'ph'];
/** In the order of their tabs. */
export const editedExtensions = [...ruleExtensions, 'test', 'def', ...treeFileExtensions];
export const editedEndings = `${listed(
  [...ruleExtensions, 'test', 'is'].map((extension) => `.${extension}`),
  'or',
)}, or as a treebank's does (.mrg, .psd, .conllu…)`;

const isPlainName = (name: string): boolean => !/^\.|[/\\:\p{Cc}]/u.test(name) && name.length <= 200;

/** A rule set's own files lie straight in its folder, are not hidden, and have one of the extensions. */
export function isOwnFileName(name: string): boolean {
  return isPlainName(name) && editedExtensions.includes(extensionOf(name));
}

/** The page also edits the files of the older systems, though no folder serves them. */
export const isPageFileName = (name: string): boolean =>
  isOwnFileName(name) || (isPlainName(name) && isSystemFile(name));

/** A file that is imported or loaded has folders before its name. */
export function isCarriedName(name: string): boolean {
  const folders = name.split('/');
  return isPageFileName(folders.pop() as string) && folders.every((folder) => /^(?!\.\.?$)[^\\\p{Cc}]+$/u.test(folder));
}

/** A site has each file that the page loads as a script too, since a page opened from disk may load nothing else. */
export const scriptFor = (path: string): string => `from-disk/${path.replaceAll('/', '-')}.js`;
/** The global object in which those scripts put each file's text, by its path. */
export const SCRIPT_TEXTS = 'xbarTexts';

export interface StoredFile extends Source {
  /** Changes whenever the file's bytes do. */
  readonly version: string;
}

export interface RuleSetCopy {
  readonly name: string;
  readonly files: readonly Source[];
  /** Named `folder/file`. They are not written. */
  readonly imported: readonly Source[];
}

export interface Folder extends RuleSetCopy {
  /** Tells it from other folders of that name. */
  readonly id: string;
  readonly files: readonly StoredFile[];
  /** The names of the files that are there but not in `files`: they cannot be read, or the page has them already. */
  readonly withheld: readonly string[];
  /** Why some files were left out. */
  readonly problems: readonly string[];
}

/**
 * The answer to `GET folder.json`: the folder or packaged grammar that the command was given, if any.
 * `?have=VERSION/NAME`, which may be repeated, withholds that file unless it has changed.
 * `?exact` keeps the line ends of imported files.
 */
export interface Served {
  readonly folder?: Folder;
  /** In place of the folder, in an exported site. */
  readonly site?: RuleSetCopy;
  readonly example?: string;
}

/** The body of `PUT files/NAME`. `version` is that of the file that was edited, and is absent for a new one. */
export interface SaveRequest {
  readonly text: string;
  readonly version?: string | undefined;
}

/** With status 409, `version` is that of what is now on disk, and is absent if the file has gone. */
export interface SaveAnswer {
  readonly version?: string | undefined;
  readonly message?: string;
}
