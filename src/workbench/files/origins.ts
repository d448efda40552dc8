// Where a workspace's files come from: the served folder, the gallery, a link, or nothing. The address says which.
import { isImportedBy } from '../../rules/language/imports.js';
import { inputError } from '../../text/errors.js';
import type { Source } from '../../text/source.js';
import { importsIn } from '../rules/outline.js';
import { type Folder, type Served, isOwnFileName } from '../protocol.js';
import { filesOfLink } from './link.js';
import { type Workspace, holdsTrees, isImported, isTreeFile } from './workspace.js';

const FIRST_EXAMPLE = 'passive';

const blank: readonly Source[] = [
  {
    name: 'rules.rl',
    text: '% Holds of a tree that has a noun.\nprinciple has_noun.\nsd (node n bar, terminal &noun).\n',
  },
  { name: 'program.rg', text: 'principle has_noun.\n' },
  { name: 'trees.is', text: '(node n barii, empty, (node n bari, (node n bar, terminal owls), empty)).\n' },
];

export interface Origin {
  readonly name: string;
  /** Tells its unsaved work from that of the others. */
  readonly key: string;
  readonly files: readonly (Source & { readonly version?: string })[];
  /** Only if saving writes there. */
  readonly folder?: Folder;
}

export async function fetchJson<Value>(path: string): Promise<Value> {
  const response = await fetch(path).catch(() => undefined);
  if (!response?.ok) throw inputError(`cannot load ${path}`, 'See that xbar workbench is still running.');
  return (await response.json()) as Value;
}

export const fetchServed = (): Promise<Served> => fetchJson('folder.json');

export class Gallery {
  private readonly fetched = new Map<string, Promise<Source[]>>();

  constructor(readonly names: readonly string[]) {}

  /** All its files, even those that the workbench does not edit, such as credits. */
  filesOf(name: string): Promise<Source[]> {
    const files = this.fetched.get(name) ?? fetchJson<Source[]>(`gallery/${name}.json`);
    this.fetched.set(name, files);
    return files;
  }

  /** Opens the packaged files that the rules import, and closes imported files that they no longer do. */
  async supplyImports(workspace: Workspace): Promise<void> {
    const wanted = new Set(workspace.files.flatMap(importsIn));
    for (const path of wanted) {
      const [name = ''] = path.split('/');
      const imported = (): Source[] => workspace.all.filter((file) => isImportedBy(path, file.name));
      const packaged = imported().length === 0 && this.names.includes(name) ? await this.filesOf(name) : [];
      for (const { name: file, text } of packaged)
        if (/\.(rl|gr|pl)$/.test(file) && isImportedBy(path, `${name}/${file}`))
          workspace.put({ name: `${name}/${file}`, text });
      for (const further of imported().flatMap(importsIn)) wanted.add(further);
    }
    for (const file of workspace.all.filter(isImported))
      if (![...wanted].some((path) => isImportedBy(path, file.name))) workspace.close(file);
  }
}

export async function originOf(hash: string, { folder, example }: Served, gallery: Gallery): Promise<Origin> {
  if (hash.startsWith('#link=')) return { name: 'shared', key: hash, files: filesOfLink(hash) };
  if (hash === '#new') return { name: 'untitled', key: hash, files: blank };
  const chosen = gallery.names.find((name) => hash === `#gallery=${name}`);
  if (chosen === undefined && folder)
    return { name: folder.name, key: folder.id, files: [...folder.files, ...folder.imported], folder };
  const name = chosen ?? gallery.names.find((each) => each === example) ?? FIRST_EXAMPLE;
  const files = (await gallery.filesOf(name)).filter((file) => isOwnFileName(file.name));
  return { name, key: `#gallery=${name}`, files };
}

/** An empty folder starts with the blank example, and one without trees with its tree. They are not yet saved. */
export function starterFiles({ files }: Workspace): Source[] {
  return files.length === 0 ? [...blank] : files.some(holdsTrees) ? [] : blank.filter(isTreeFile);
}
