// Which files of a rule set are imported, and what that means: a definition of the set's own replaces theirs.
import { type XbarError, inputError } from '../../text/errors.js';
import { type Source, extensionOf } from '../../text/source.js';
import type { Name } from './syntax.js';

/** `english` stands for the files of a folder of that name, but for its program; `english/binding` for one of them. */
export function isImportedBy(path: string, fileName: string): boolean {
  const parts = fileName.replace(/\.[^./\\]+$/, '').split(/[/\\]/);
  const named = path.includes('/') ? parts.slice(-2).join('/') : parts.at(-2);
  return named === path && extensionOf(fileName) !== 'rg';
}

export function missingImport({ text, at }: Name): XbarError {
  return inputError(
    `there is no rule set or file ${text} to import`,
    'It must be a folder beside this one, or a packaged grammar.',
    at,
  );
}

export function importErrors(imports: readonly Name[], sources: readonly Source[]): XbarError[] {
  return imports.filter(({ text }) => !sources.some(({ name }) => isImportedBy(text, name))).map(missingImport);
}

export function isImported({ at }: Pick<Name, 'at'>, imports: readonly Name[]): boolean {
  return imports.some(({ text }) => isImportedBy(text, at.line.file));
}

/** Leaves out each definition that a file which imports its file has replaced. */
export function withoutReplaced<Item extends { readonly kind: string; readonly name: Name }>(
  items: readonly Item[],
  imports: readonly Name[],
): Item[] {
  const folderOf = ({ at }: Name): string => at.line.file.replace(/[^/\\]*$/, '');
  const leadsTo = (folder: string, name: Name, seen: readonly string[]): boolean =>
    imports.some((path) => {
      if (folderOf(path) !== folder) return false;
      const further = imports.filter(
        (other) => isImportedBy(path.text, other.at.line.file) && !seen.includes(folderOf(other)),
      );
      return (
        isImportedBy(path.text, name.at.line.file) ||
        further.some((other) => leadsTo(folderOf(other), name, [...seen, folder, folderOf(other)]))
      );
    });
  const replaces = (other: Item, item: Item): boolean =>
    other.kind === item.kind &&
    other.name.text === item.name.text &&
    folderOf(other.name) !== folderOf(item.name) &&
    leadsTo(folderOf(other.name), item.name, []);
  // Where two import each other, the one that was read first wins, so the set that is run keeps its own.
  const isReplaced = (item: Item, index: number): boolean =>
    items.some((other, otherIndex) => replaces(other, item) && (otherIndex < index || !replaces(item, other)));
  return imports.length === 0 ? [...items] : items.filter((item, index) => !isReplaced(item, index));
}
