// A rule set in a zip: its own folder, and beside it those that it imports, as the command looks for them.
import { strToU8, zipSync } from 'fflate';
import { isImportedBy } from '../../rules/language/imports.js';
import type { Source } from '../../text/source.js';
import { download } from '../dom.js';
import { isCarriedName } from '../protocol.js';
import { importsIn } from '../rules/outline.js';
import { loadedBy } from './gallery.js';
import { isImported } from './workspace.js';

export const baseOf = (path: string): string => path.replace(/.*[/\\]/s, '');
/** With its last slash. */
export const folderOf = (path: string): string => path.slice(0, path.length - baseOf(path).length);

function loadedFrom(first: readonly Source[], files: readonly Source[]): Set<Source> {
  const reached = new Set(first);
  for (const file of reached) for (const loaded of loadedBy(file, files)) reached.add(loaded);
  return reached;
}

export function downloadZip(name: string, files: readonly Source[]): void {
  const own = loadedFrom(
    files.filter((file) => !isImported(file)),
    files,
  );
  const isTaken = files.some((file) => !own.has(file) && file.name.startsWith(`${name}/`));
  const pathOf = (file: Source): string => (own.has(file) ? `${name}${isTaken ? '-own' : ''}/${file.name}` : file.name);
  const zip = zipSync(Object.fromEntries(files.map((file) => [pathOf(file), strToU8(file.text)])));
  download(`${name}.zip`, new Uint8Array(zip), 'application/zip');
}

/** From paths in a zip to names in a workspace. Only what is imported or loaded keeps a folder. */
export function namedAsRuleSet(files: readonly Source[]): Source[] {
  const imports = files.flatMap((file) => importsIn(file).map((path) => ({ path, from: folderOf(file.name) })));
  const isImport = ({ name }: Source): boolean =>
    imports.some(({ path, from }) => from !== folderOf(name) && isImportedBy(path, name));
  const importedFolders = new Set(files.filter(isImport).map(({ name }) => folderOf(name)));
  // Where all import each other, the first is the rule set.
  if (files.every(({ name }) => importedFolders.has(folderOf(name))))
    importedFolders.delete(folderOf(files[0]?.name ?? ''));
  const loaders = new Map(files.flatMap((file) => loadedBy(file, files).map((loaded) => [loaded, file])));

  function nameOf(file: Source, seen: readonly Source[]): string {
    const loader = loaders.get(file);
    if (loader && !seen.includes(loader) && file.name.startsWith(folderOf(loader.name)))
      return folderOf(nameOf(loader, [...seen, file])) + file.name.slice(folderOf(loader.name).length);
    return importedFolders.has(folderOf(file.name)) ? file.name.split('/').slice(-2).join('/') : baseOf(file.name);
  }

  return files.map((file) => ({ name: nameOf(file, []), text: file.text })).filter(({ name }) => isCarriedName(name));
}
