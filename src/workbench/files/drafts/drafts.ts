// This tab's unsaved work, kept in the browser so that it survives a reload.
import type { Text } from '@codemirror/state';
import type { Source } from '../../../text/source.js';
import { notify } from '../../dialogs.js';
import { afterPause } from '../../dom.js';
import type { Origin } from '../origins.js';
import { displacedBy, realFiles } from '../starters.js';
import { type OpenFile, type Workspace, exactText, isImported, isUnsaved } from '../workspace.js';
import { hold, keyOfSlot, newSlot, recall, remember } from './slots.js';
import { type Draft, Slot, isEmpty, isLarge, storedIn, unheldDrafts } from './storage.js';

const isReload = (): boolean =>
  (performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined)?.type === 'reload';

/** A tab goes on with its own draft, or else with the latest that no tab holds. */
async function slotFor(key: string): Promise<string> {
  const last = recall(key);
  const isOwn = last !== undefined && (await hold(last, 1000));
  if (isOwn && (isReload() || !isEmpty(await storedIn(last)))) return last;
  if (last !== undefined && !isOwn) notify('Another tab has the unsaved work that was here.');
  for (const { slot } of await unheldDrafts()) if (keyOfSlot(slot) === key && (await hold(slot))) return slot;
  if (isOwn) return last;
  const slot = newSlot(key);
  await hold(slot);
  return slot;
}

export class Drafts {
  private slot: Slot;
  /** Each change, and each that has been stored. */
  private changes = 0;
  private stored = 0;
  private storedAtOnce = 0;
  private time: number | undefined;
  private isDiscarded = false;
  private readonly texts = new WeakMap<Text, string>();

  constructor(
    private readonly workspace: Workspace,
    private readonly origin: Origin,
  ) {
    this.slot = new Slot(newSlot(origin.key));
  }

  get slotName(): string {
    return this.slot.name;
  }

  /** Puts back what was unsaved, and from then on keeps it. */
  async resume(): Promise<void> {
    try {
      const slot = new Slot(await slotFor(this.origin.key));
      this.restore(await slot.read());
      // A draft that could not be read must not be written over.
      this.slot = slot;
    } catch {
      notify('This browser does not let the page keep unsaved work.');
    }
    remember(this.origin.key, this.slot.name);
    const soon = afterPause(0, () => this.store());
    const later = afterPause(700, () => this.store());
    this.workspace.listen(({ file, transaction }) => {
      if (transaction?.docChanged === false) return;
      if (transaction) this.time = Date.now();
      this.changes++;
      if (file && isLarge(file.state.doc)) later();
      else soon();
    });
    addEventListener('beforeunload', (event) => this.storeAtOnce() || event.preventDefault());
    addEventListener('pagehide', () => this.storeAtOnce());
    // A phone may end a page that is out of sight without any warning.
    document.addEventListener('visibilitychange', () => document.hidden && this.storeAtOnce());
  }

  /** Says whether the work is now kept. */
  async store(): Promise<boolean> {
    const { changes } = this;
    if (this.isDiscarded || this.stored === changes) return true;
    try {
      await this.slot.write(this.draft());
      this.stored = Math.max(this.stored, changes);
      if (changes >= this.storedAtOnce) this.slot.forgetWrittenAtOnce();
      return true;
    } catch {
      notify('The browser cannot keep this work. Save it before you leave.');
      return false;
    }
  }

  async discard(): Promise<void> {
    this.isDiscarded = true;
    await this.slot.clear().catch(() => undefined);
  }

  /** Goes on with another draft in this tab. The present one stays on offer. */
  async switchTo(slot: string): Promise<void> {
    const key = keyOfSlot(slot);
    await this.store();
    remember(key, slot);
    history.pushState(null, '', key.startsWith('#') ? key : location.pathname);
    location.reload();
  }

  /** Opens files as a rule set of their own, which exists only as a draft. */
  async begin(key: string, name: string, files: readonly Source[]): Promise<void> {
    const slot = new Slot(newSlot(key));
    await slot.write({ name, time: Date.now(), files, removed: displacedBy(files) });
    await this.switchTo(slot.name);
  }

  private restore(draft: Draft | undefined): void {
    if (!draft) return;
    const { workspace } = this;
    this.time = draft.time;
    for (const { name, text, version } of draft.files.filter((file) => !isImported(file))) {
      const file = workspace.put({ name, text });
      // Saving must notice a file that has changed on disk since the draft was begun.
      if (isUnsaved(file)) file.version = version;
    }
    workspace.addNeighbours(draft.files.filter(isImported));
    for (const name of draft.removed) {
      const file = workspace.find(name);
      if (!file) workspace.removed.add(name);
      else if (!this.origin.folder) workspace.remove(file);
    }
  }

  /** Putting back the line ends of a large file takes too long to do at each keystroke in another. */
  private textOf(file: OpenFile): string {
    const text = this.texts.get(file.state.doc) ?? exactText(file);
    this.texts.set(file.state.doc, text);
    return text;
  }

  private draft(): Draft {
    const { workspace, origin } = this;
    const own = realFiles(workspace)
      .filter(isUnsaved)
      .map((file) => ({ name: file.name, text: this.textOf(file), version: file.version }));
    const brought = origin.folder ? [] : workspace.neighbours.filter((file) => !origin.imported.includes(file));
    const time = (this.time ??= own.length > 0 ? Date.now() : undefined);
    return { name: origin.name, time, files: [...own, ...brought], removed: [...workspace.removed] };
  }

  private storeAtOnce(): boolean {
    try {
      if (this.isDiscarded || this.stored === this.changes) return true;
      this.slot.writeAtOnce(this.draft());
      this.storedAtOnce = this.changes;
      return true;
    } catch {
      return false;
    }
  }
}
