// What the page and the command's server say to each other.
import { treeFileExtensions } from '../formats/read.js';
import { type Source, extensionOf } from '../text/source.js';
import { listed } from '../text/wording.js';

export const ruleExtensions = ['rl', 'gr', 'rg', 'pl', 'lx', 'ph'];
/** In the order of their tabs. */
export const editedExtensions = [...ruleExtensions, 'test', ...treeFileExtensions];
export const editedEndings = `${listed(
  [...ruleExtensions, 'test', 'is'].map((extension) => `.${extension}`),
  'or',
)}, or as a treebank's does (.mrg, .psd, .conllu…)`;

/** A rule set's own files lie straight in its folder, are not hidden, and have one of the extensions. */
export function isOwnFileName(name: string): boolean {
  return !/^\.|[/\\:\p{Cc}]/u.test(name) && name.length <= 200 && editedExtensions.includes(extensionOf(name));
}

export interface StoredFile extends Source {
  /** Changes whenever the file's bytes do. */
  readonly version: string;
}

export interface Folder {
  readonly name: string;
  /** Tells it from other folders of that name. */
  readonly id: string;
  readonly files: readonly StoredFile[];
  /** Named `folder/file`. They are not written. */
  readonly imported: readonly Source[];
  /** Why some files were left out. */
  readonly problems: readonly string[];
}

/** The answer to `GET folder.json`: the folder or packaged grammar that the command was given, if any. */
export interface Served {
  readonly folder?: Folder;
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
