// Keeping the workspace and the served folder in step.
import { inputError } from '../../text/errors.js';
import { listed } from '../../text/wording.js';
import { choose, complain, notify, paragraph } from '../dialogs.js';
import type { SaveAnswer, SaveRequest } from '../protocol.js';
import { fetchServed } from './origins.js';
import { type OpenFile, type Workspace, exactText, isUnsaved } from './workspace.js';

async function put(name: string, request: SaveRequest): Promise<SaveAnswer & { isSaved: boolean }> {
  const options = { method: 'PUT', body: JSON.stringify(request) };
  const response = await fetch(`files/${encodeURIComponent(name)}`, options).catch(() => undefined);
  const kept = 'Your work is kept in this browser, and File, Download gives you a copy.';
  if (!response) throw inputError('xbar workbench is no longer running', `Start it again. ${kept}`);
  const answer = (await response.json()) as SaveAnswer;
  if (!response.ok && response.status !== 409) throw inputError(answer.message ?? response.statusText, kept);
  return { ...answer, isSaved: response.ok };
}

export class FolderLink {
  /** Each exchange with the server waits for the last, so that none acts on an old version. */
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly workspace: Workspace,
    private readonly id: string,
  ) {}

  save(): Promise<unknown> {
    return this.inTurn(async () => {
      const saved: string[] = [];
      await this.read();
      for (const file of this.workspace.files.filter(isUnsaved)) if (await this.saveFile(file)) saved.push(file.name);
      notify(saved.length > 0 ? `Saved ${listed(saved, 'and')}.` : 'Nothing was saved.');
      await this.read();
    }).catch((error: unknown) => complain('Not saved', error));
  }

  /** Takes up what has changed on disk, in the files that have no unsaved work. */
  refresh(): Promise<unknown> {
    return this.inTurn(() => this.read()).catch(() => undefined);
  }

  private inTurn(action: () => Promise<void>): Promise<void> {
    const done = this.last.then(action);
    this.last = done.catch(() => undefined);
    return done;
  }

  private async read(replacing?: OpenFile): Promise<void> {
    const { workspace } = this;
    const { folder } = await fetchServed();
    if (folder?.id !== this.id)
      throw inputError('this address now serves another folder', 'Start xbar workbench on this one again.');
    for (const stored of folder.files) {
      const open = workspace.find(stored.name);
      if (!open || open === replacing || (!isUnsaved(open) && open.version !== stored.version)) workspace.take(stored);
    }
    for (const file of workspace.files)
      if (!isUnsaved(file) && !folder.files.some(({ name }) => name === file.name)) workspace.close(file);
    for (const imported of folder.imported) workspace.put(imported);
  }

  private async saveFile(file: OpenFile, version = file.version): Promise<boolean> {
    const { name, state } = file;
    const answer = await put(name, { text: exactText(file), version });
    if (answer.isSaved) this.workspace.markSaved(file, answer.version, state.doc);
    if (answer.isSaved) return true;
    const choice = await (answer.version === undefined
      ? choose(`${name} has been deleted from disk`, [], ['Cancel', 'Write it again'])
      : choose(
          `${name} has changed on disk`,
          [paragraph('If you take the file from disk, Undo brings your own text back.')],
          ['Cancel', 'Take the file from disk', 'Overwrite it'],
        ));
    if (choice === 'Take the file from disk') await this.read(file);
    if (choice === 'Write it again') file.version = undefined;
    return (choice === 'Overwrite it' || choice === 'Write it again') && this.saveFile(file, answer.version);
  }
}
