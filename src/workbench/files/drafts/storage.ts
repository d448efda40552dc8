// Drafts in the browser's database. A closing page cannot wait for that, and leaves its draft in local storage.
import { del, delMany, get, keys, setMany } from 'idb-keyval';
import type { Source } from '../../../text/source.js';
import { heldSlots, isSlot } from './slots.js';

export interface DraftFile extends Source {
  readonly version?: string | undefined;
}

export interface Draft {
  /** Of its rule set. Format 1 has neither this nor the time. */
  readonly name?: string | undefined;
  readonly time?: number | undefined;
  readonly files: readonly DraftFile[];
  /** The files that it came with, and that were removed. */
  readonly removed: readonly string[];
}

/** In format 2 a large file has no text here, but an entry of its own, which is written only when it changes. */
export interface StoredDraft extends Omit<Draft, 'files'> {
  readonly format: 1 | 2;
  readonly files: readonly (Omit<DraftFile, 'text'> & { readonly text?: string })[];
}

export const isLarge = ({ length }: { readonly length: number }): boolean => length > 200_000;
const entryOf = (slot: string, name: string): string => `text/${slot}/${name}`;

export async function storedIn(slot: string): Promise<StoredDraft | undefined> {
  const parting = localStorage.getItem(slot);
  return parting === null ? get<StoredDraft>(slot) : (JSON.parse(parting) as StoredDraft);
}

export const isEmpty = (draft: Draft | StoredDraft | undefined): boolean =>
  !draft || draft.files.length + draft.removed.length === 0;

/** The latest first. */
export async function unheldDrafts(): Promise<{ slot: string; draft: StoredDraft }[]> {
  const slots = new Set([...(await keys().catch(() => [])), ...Object.keys(localStorage)].filter(isSlot));
  for (const slot of slots.size > 0 ? await heldSlots() : []) slots.delete(slot);
  const found = await Promise.all([...slots].map(async (slot) => ({ slot, draft: await storedIn(slot) })));
  const rankOf = ({ files, time = 0 }: StoredDraft): number => (files.length > 0 ? time : -1);
  return found
    .flatMap(({ slot, draft }) => (draft && !isEmpty(draft) ? { slot, draft } : []))
    .sort((one, other) => rankOf(other.draft) - rankOf(one.draft));
}

export class Slot {
  /** The large texts that the database has, by their entry. */
  private apart = new Map<string, string>();
  private last: Promise<unknown> = Promise.resolve();

  constructor(readonly name: string) {}

  async read(): Promise<Draft | undefined> {
    const stored = await storedIn(this.name);
    const files: DraftFile[] = [];
    for (const file of stored?.files ?? []) {
      const entry = entryOf(this.name, file.name);
      const text = file.text ?? (await get<string>(entry));
      if (text === undefined) continue;
      if (file.text === undefined) this.apart.set(entry, text);
      files.push({ ...file, text });
    }
    return stored && { ...stored, files };
  }

  write(draft: Draft): Promise<void> {
    const large = draft.files.filter(({ text }) => isLarge(text));
    const apart = new Map(large.map(({ name, text }) => [entryOf(this.name, name), text]));
    const done = this.last.then(async () => {
      const changed = [...apart].filter(([entry, text]) => this.apart.get(entry) !== text);
      const stale = [...this.apart.keys()].filter((entry) => !apart.has(entry));
      await (isEmpty(draft) ? del(this.name) : setMany([[this.name, this.stored(draft, apart)], ...changed]));
      this.apart = apart;
      if (stale.length > 0) await delMany(stale);
    });
    this.last = done.catch(() => undefined);
    return done;
  }

  /** Throws if there is no room, and there is little. */
  writeAtOnce(draft: Draft): void {
    localStorage.setItem(this.name, JSON.stringify(this.stored(draft, this.apart)));
  }

  forgetWrittenAtOnce(): void {
    localStorage.removeItem(this.name);
  }

  async clear(): Promise<void> {
    await this.last;
    const entries = (await keys()).filter((key) => typeof key === 'string' && key.startsWith(entryOf(this.name, '')));
    await delMany([this.name, ...entries]);
    this.forgetWrittenAtOnce();
  }

  private stored(draft: Draft, apart: ReadonlyMap<string, string>): StoredDraft {
    const files = draft.files.map(({ text, ...file }) =>
      apart.get(entryOf(this.name, file.name)) === text ? file : { ...file, text },
    );
    return { ...draft, format: 2, files };
  }
}
