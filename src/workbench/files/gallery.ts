// The packaged grammars, and the files that a rule set takes from them and from its neighbours.
import { fileAt, siblingPaths } from '../../rules/language/helpers/siblings.js';
import { isImportedBy } from '../../rules/language/imports.js';
import { type Source, extensionOf } from '../../text/source.js';
import type { RuleSetCopy } from '../protocol.js';
import { importsIn } from '../rules/outline.js';
import { fetchJson } from './loading.js';
import { type Workspace, isImported } from './workspace.js';

const topOf = (path: string): string => path.split('/')[0] as string;

/** Those of the candidates that a `.pl` file loads. */
export function loadedBy(source: Source, candidates: readonly Source[]): Source[] {
  if (extensionOf(source.name) !== 'pl' || candidates.length === 0) return [];
  const names = candidates.map(({ name }) => name);
  const loaded = siblingPaths(source).map((path) => fileAt(path, names));
  return candidates.filter(({ name }) => loaded.includes(name));
}

export class Gallery {
  private readonly fetched = new Map<string, Promise<Source[]>>();

  constructor(
    readonly names: readonly string[],
    /** The rule set that an exported site was made with. */
    readonly site?: RuleSetCopy,
  ) {}

  /** All its files, even those that the workbench does not edit, such as credits. */
  filesOf(name: string): Promise<Source[]> {
    const files = this.fetched.get(name) ?? fetchJson<Source[]>(`gallery/${name}.json`);
    this.fetched.set(name, files);
    files.catch(() => this.fetched.delete(name));
    return files;
  }

  /** Opens the files that the rules import or load, and closes those that they no longer do. */
  async supplyImports(workspace: Workspace): Promise<void> {
    const { neighbours } = workspace;
    const wanted = new Map<string, Source>(workspace.files.map((file) => [file.name, file]));
    for (const source of wanted.values()) {
      const found = loadedBy(source, neighbours);
      for (const path of importsIn(source)) {
        const beside = neighbours.filter(({ name }) => isImportedBy(path, name));
        const files = beside.length > 0 ? beside : await this.packaged(topOf(path));
        found.push(...files.filter(({ name }) => isImportedBy(path, name)));
      }
      for (const file of found) if (!wanted.has(file.name)) wanted.set(file.name, file);
    }
    for (const file of [...wanted.values()].filter(isImported))
      if (workspace.find(file.name)?.original !== file.text) workspace.take(file);
    for (const file of workspace.all.filter(isImported)) if (!wanted.has(file.name)) workspace.close(file);
  }

  /** The open files of other folders, but for those folders that every workbench has. */
  async unpackagedImports(workspace: Workspace): Promise<Source[]> {
    const imported = workspace.all.filter(isImported);
    const differing = new Set<string>();
    for (const { name, text } of imported) {
      const packaged = await this.packaged(topOf(name)).catch(() => []);
      if (!packaged.some((file) => file.name === name && file.text === text)) differing.add(topOf(name));
    }
    return imported
      .filter(({ name }) => differing.has(topOf(name)))
      .map(({ name, original }) => ({ name, text: original }));
  }

  private async packaged(folder: string): Promise<Source[]> {
    const files = this.names.includes(folder) ? await this.filesOf(folder) : [];
    return files
      .filter(({ name }) => /\.(rl|gr|pl)$/.test(name))
      .map(({ name, text }) => ({ name: `${folder}/${name}`, text }));
  }
}
