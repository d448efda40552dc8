// Offers the unsaved work that no tab holds, whichever rule set it belongs to.
import { listed } from '../../../text/wording.js';
import { choose, complain, paragraph } from '../../dialogs.js';
import { button, byId, element } from '../../dom.js';
import type { Served } from '../../protocol.js';
import { downloadZip } from '../archive.js';
import { type Origin, homeKey } from '../origins.js';
import { isImported } from '../workspace.js';
import type { Drafts } from './drafts.js';
import { heldSlots, keyOfSlot, recall, remember } from './slots.js';
import { Slot, type StoredDraft, unheldDrafts } from './storage.js';

const MAX_NAMED_FILES = 4;

interface Offered {
  readonly slot: string;
  readonly draft: StoredDraft;
}

function nameOf({ slot, draft }: Offered): string {
  const key = keyOfSlot(slot);
  return draft.name ?? (key === '#new' ? 'untitled' : (/^#gallery=(.*)/.exec(key)?.[1] ?? 'unnamed'));
}

function summaryOf({ files, time }: StoredDraft): string {
  const names = files.filter((file) => !isImported(file)).map(({ name }) => name);
  const named = names.length > MAX_NAMED_FILES ? [...names.slice(0, 3), `${names.length - 3} more`] : names;
  const when = time && new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  return listed(named, 'and') + (when ? ` · ${when}` : '');
}

export class DraftOffer {
  private readonly opener = button('', () => this.show(), { id: 'other-drafts', className: 'link', hidden: true });

  constructor(
    private readonly drafts: Drafts,
    private readonly origin: Origin,
    private readonly served: Served,
  ) {
    byId('problem-count').after(this.opener);
  }

  /** Work on this very rule set is not left to be noticed: a tab is shown each such draft once. */
  async start(): Promise<void> {
    const mark = ({ slot }: Offered): string => `offered ${slot}`;
    const here = (await this.count()).filter(({ slot }) => keyOfSlot(slot) === this.origin.key);
    const isNew = here.some((each) => recall(mark(each)) !== String(each.draft.time));
    for (const each of here) remember(mark(each), String(each.draft.time));
    if (isNew) await this.show();
  }

  async count(): Promise<Offered[]> {
    const all = await unheldDrafts().catch(() => []);
    const offered = all.filter(({ slot, draft }) => slot !== this.drafts.slotName && draft.files.length > 0);
    Object.assign(this.opener, { hidden: offered.length === 0, textContent: `Other unsaved work (${offered.length})` });
    return offered;
  }

  async show(): Promise<void> {
    const rows = (await this.count()).map((each) => this.row(each));
    const note = rows.length > 0 ? 'This browser also keeps these changes, which no tab has open.' : 'There is none.';
    await choose('Other unsaved work', [paragraph(note), element('ul', { className: 'drafts' }, ...rows)], ['Close']);
    await this.count();
  }

  private row(offered: Offered): HTMLElement {
    const { slot, draft } = offered;
    const name = nameOf(offered);
    const acting = (label: string, action: () => Promise<void>): HTMLElement =>
      button(label, () => action().catch((error: unknown) => complain('Not done', error)), { className: 'outlined' });
    const isTaken = async (): Promise<boolean> => {
      if (!(await heldSlots()).includes(slot)) return false;
      return (row.replaceChildren(`Another tab has now opened this work on ${name}.`), true);
    };
    const open = async (): Promise<void> => ((await isTaken()) ? undefined : this.drafts.switchTo(slot));
    const download = async (): Promise<void> => downloadZip(name, (await new Slot(slot).read())?.files ?? []);
    const discard = async (): Promise<void> => {
      const choice = await choose(
        `Discard this work on ${name}?`,
        [paragraph(summaryOf(draft))],
        ['Cancel', 'Discard'],
      );
      if (choice !== 'Discard' || (await isTaken())) return;
      await new Slot(slot).clear();
      row.remove();
    };
    // Another folder or site is not at this address.
    const canOpen = slot.startsWith('#') || keyOfSlot(slot) === homeKey(this.served);
    const row = element(
      'li',
      {},
      element('span', {}, element('b', {}, name), element('small', {}, summaryOf(draft))),
      canOpen && acting('Open', open),
      acting('Download', download),
      acting('Discard…', discard),
    );
    return row;
  }
}
