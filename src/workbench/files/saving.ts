// Keeping the workspace and the served folder in step.
import { inputError } from '../../text/errors.js';
import { withPlainLineEnds } from '../../text/line-ends.js';
import { listed } from '../../text/wording.js';
import { choose, notify, paragraph } from '../dialogs.js';
import { element } from '../dom.js';
import type { Folder, SaveAnswer, SaveRequest, Served } from '../protocol.js';
import { fetchJson } from './loading.js';
import { filesToKeep, isUntouchedStarter, realFiles, settleStarters } from './starters.js';
import { type OpenFile, type Workspace, exactText, isUnsaved } from './workspace.js';

/** A server that was suspended takes a request and never answers. */
const PATIENCE_MILLISECONDS = 20_000;
/** A file with more characters than this is not fetched again unless it has changed. */
const LARGE = 200_000;

function serverIsDown(): never {
  throw inputError('xbar workbench is no longer running', 'Start it again, and then save.');
}

async function put(name: string, request: SaveRequest): Promise<SaveAnswer & { isSaved: boolean }> {
  const options = { method: 'PUT', body: JSON.stringify(request) };
  const response = await fetch(`files/${encodeURIComponent(name)}`, options).catch(serverIsDown);
  const answer = (await response.json().catch(serverIsDown)) as SaveAnswer;
  if (!response.ok && response.status !== 409)
    throw inputError(answer.message ?? response.statusText, 'Put that right, and then save again.');
  return { ...answer, isSaved: response.ok };
}

async function fetchFolder(id: string, had: readonly OpenFile[] = []): Promise<Folder> {
  const query = new URLSearchParams(had.map(({ name, version }) => ['have', `${version}/${name}`]));
  const signal = AbortSignal.timeout(PATIENCE_MILLISECONDS);
  const { folder } = await fetchJson<Served>(`folder.json?exact&${query}`, signal).catch(serverIsDown);
  if (folder?.id === id) return folder;
  throw inputError('this address now serves another folder', 'Start xbar workbench on this one again.');
}

export async function showProblems(problems: readonly string[], title = 'Some files were not opened'): Promise<void> {
  const body = problems.map((each) => element('pre', {}, each));
  if (problems.length > 0) await choose(title, body, ['Close']);
}

/** Asks where a rule set that has no folder should go. Nothing in the folder is written over. */
export async function saveInto(id: string, workspace: Workspace): Promise<'saved' | 'download' | undefined> {
  const folder = await fetchFolder(id);
  const taken = new Set(
    [...folder.files.map(({ name }) => name), ...folder.withheld].map((name) => name.toLowerCase()),
  );
  const joins = taken.size > 0;
  const files = joins && realFiles(workspace).length > 0 ? realFiles(workspace) : filesToKeep(workspace);
  const names = files.map(({ name }) => {
    let free = name;
    for (let number = 2; taken.has(free.toLowerCase()); number++) free = name.replace(/(?=\.[^.]*$)/, `-${number}`);
    return (taken.add(free.toLowerCase()), free);
  });
  const effect = `This writes ${listed(names, 'and')} there${joins ? ', as part of the rule set that it holds' : ''}.`;
  const labels = ['Save in the folder', 'Download', 'Cancel'] as const;
  const choice = await choose(`Save in the folder ${folder.name}?`, [paragraph(effect)], labels);
  if (choice !== 'Save in the folder') return choice === 'Download' ? 'download' : undefined;
  for (const [index, file] of files.entries()) {
    const { doc } = file.state;
    if (!(await put(names[index] as string, { text: exactText(file) })).isSaved)
      throw inputError(`${names[index]} has just appeared in the folder`, 'Save again.');
    workspace.markSaved(file, undefined, doc);
  }
  return 'saved';
}

export class FolderLink {
  /** Each exchange with the server waits for the last, so that none acts on an old version. */
  private last: Promise<unknown> = Promise.resolve();
  /** Of the files that were replaced or closed, until the user is told. */
  private readonly news: string[] = [];
  /** As it was last read, without the texts. */
  private known: Pick<Folder, 'id' | 'problems'>;

  constructor(
    private readonly workspace: Workspace,
    { id, problems }: Folder,
  ) {
    this.known = { id, problems };
  }

  save(): Promise<void> {
    return this.inTurn(async () => {
      const saved: string[] = [];
      await this.read();
      for (const file of filesToKeep(this.workspace).filter(isUnsaved))
        if (await this.saveFile(file)) saved.push(file.name);
      await this.read();
      notify(
        [saved.length > 0 ? `Saved ${listed(saved, 'and')}.` : 'Nothing was saved.', ...this.news.splice(0)].join(' '),
      );
    });
  }

  /** Takes up what has changed on disk, in the files that have no unsaved work. */
  refresh(): Promise<void> {
    return this.inTurn(async () => {
      await this.read();
      if (this.news.length > 0) notify(this.news.splice(0).join(' '));
    }).catch(() => undefined);
  }

  private inTurn(action: () => Promise<void>): Promise<void> {
    const done = this.last.then(action);
    this.last = done.catch(() => undefined);
    return done;
  }

  private async read(replacing?: OpenFile): Promise<void> {
    const { workspace, known } = this;
    const had = workspace.files.filter((file) => file !== replacing && file.state.doc.length > LARGE);
    const { id, files, withheld, imported, problems } = await fetchFolder(known.id, had);
    const changed: string[] = [];
    for (const stored of files) {
      const open = workspace.find(stored.name);
      if (open && open !== replacing && open.version === stored.version) continue;
      const isSame = open?.text === withPlainLineEnds(stored.text);
      const isStale = open && !isSame && !isUnsaved(open);
      if (isStale) changed.push(stored.name);
      if (!open || open === replacing || isSame || isStale || isUntouchedStarter(open)) workspace.take(stored);
    }
    const there = new Set([...files.map(({ name }) => name), ...withheld]);
    const gone = workspace.files.filter((file) => !there.has(file.name) && !isUnsaved(file));
    for (const file of gone) workspace.close(file);
    const left = gone.map(({ name }) => name);
    if (changed.length > 0) this.news.push(`${listed(changed, 'and')} changed on disk. Undo brings the old text back.`);
    if (left.length > 0) this.news.push(`${listed(left, 'and')} left the folder.`);
    settleStarters(workspace);
    workspace.setNeighbours(imported);
    this.known = { id, problems };
    const fresh =
      replacing && withheld.includes(replacing.name)
        ? problems
        : problems.filter((each) => !known.problems.includes(each));
    await showProblems(fresh, 'Some files cannot be read from disk');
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
