// The package's own grammars, which the build embeds.
import { embedded } from '#grammars';
import { type Source, extensionOf } from './source.js';

const files = (): Source[] =>
  Object.entries(embedded).map(([path, text]) => ({ name: path.slice('grammars/'.length), text }));

const folderOf = ({ name }: Source): string => name.slice(0, name.indexOf('/'));

/** The files of a folder of grammars/ in the order of their names, each named as `english/binding.rl`. */
export function packagedFiles(folder: string): Source[] {
  return files().filter((file) => folderOf(file) === folder);
}

/** The folders that hold a file with this extension. */
export function packagedNames(extension: string): string[] {
  return [...new Set(files().flatMap((file) => (extensionOf(file.name) === extension ? folderOf(file) : [])))];
}
