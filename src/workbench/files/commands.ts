// The File menu.
import { XbarError, formatDiagnostic } from '../../text/errors.js';
import { withPlainLineEnds } from '../../text/line-ends.js';
import type { Source } from '../../text/source.js';
import { listed } from '../../text/wording.js';
import { choose, complain, notify, paragraph } from '../dialogs.js';
import { element } from '../dom.js';
import { currentLimits } from '../limits.js';
import { type Served, editedEndings, isPageFileName } from '../protocol.js';
import type { TextEditor } from '../rules/editor.js';
import { downloadZip } from './archive.js';
import type { Drafts } from './drafts/drafts.js';
import type { Gallery } from './gallery.js';
import { isZip, readChosenFiles } from './opening.js';
import { OPENED, type Origin } from './origins.js';
import { FolderLink, saveInto } from './saving.js';
import { linkTo } from './sharing.js';
import { displacedBy, filesToKeep, realFiles, settleStarters } from './starters.js';
import { type Workspace, exactSource, isImported, isUnsaved } from './workspace.js';

export class FileCommands {
  readonly folder: FolderLink | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly editor: TextEditor,
    private readonly origin: Origin,
    private readonly gallery: Gallery,
    private readonly drafts: Drafts,
    private readonly served: Served,
  ) {
    this.folder = origin.folder && new FolderLink(workspace, origin.folder);
  }

  async create(): Promise<void> {
    const input = element('input', { ariaLabel: 'File name', placeholder: 'binding.rl', required: true });
    const endings = `Its name ends in ${editedEndings}.`;
    input.oninput = (): void => {
      const name = input.value.trim();
      const isTaken = this.workspace.files.some((file) => file.name.toLowerCase() === name.toLowerCase());
      input.setCustomValidity(isTaken ? 'There is already such a file.' : isPageFileName(name) ? '' : endings);
    };
    if ((await choose('New file', [input, paragraph(endings)], ['Create', 'Cancel'])) !== 'Create') return;
    const name = input.value.trim();
    // It may have come from disk while the question stood.
    this.editor.show(this.workspace.find(name) ?? this.workspace.put({ name, text: '' }), true);
    settleStarters(this.workspace);
  }

  open(): void {
    const input = element('input', { type: 'file', multiple: true });
    input.onchange = (): void => void this.add(input.files ?? []);
    input.click();
  }

  async add(chosen: Iterable<File>): Promise<void> {
    const files = [...chosen];
    try {
      const sources = await readChosenFiles(files, currentLimits());
      const zip = sources.length > 0 ? files.find(isZip) : undefined;
      const adding = `Add to ${this.origin.name}`;
      const note = paragraph('If it opens by itself, your work here is kept.');
      const choice = zip ? await choose(`Open ${zip.name}`, [note], ['Open by itself', adding, 'Cancel']) : adding;
      if (choice === adding) await this.merge(sources);
      else if (zip && choice === 'Open by itself') {
        const name = zip.name.replace(/\.zip$/i, '');
        await this.drafts.begin(OPENED + encodeURIComponent(name), name, sources);
      }
    } catch (error) {
      await complain('Not opened', error);
    }
  }

  async save(): Promise<void> {
    const { folder } = this.served;
    const { base, name, key } = this.origin;
    try {
      if (this.folder) return await this.folder.save();
      const mayGoThere = folder && (key === '#new' || (folder.files.length === 0 && base === undefined));
      const outcome = mayGoThere ? await saveInto(folder.id, this.workspace) : 'download';
      if (outcome === 'saved') location.hash = '';
      if (outcome !== 'download') return;
      await this.download();
      notify(`This is a copy without a folder, so it was downloaded as ${name}.zip.`);
    } catch (error) {
      const kept = (await this.drafts.store())
        ? 'Your work is kept in this browser, and Download gives you a copy.'
        : 'This browser cannot keep your work, so download it before you leave.';
      const cause = element('pre', {}, error instanceof XbarError ? formatDiagnostic(error) : String(error));
      if ((await choose('Not saved', [cause, paragraph(kept)], ['Close', 'Download'])) === 'Download')
        await this.download();
    }
  }

  /** A packaged grammar's credits go with it. */
  async download(): Promise<void> {
    const { name, base = '' } = this.origin;
    const packaged = this.gallery.names.includes(base) ? await this.gallery.filesOf(base) : [];
    const credits = packaged.filter((file) => !isPageFileName(file.name) && !this.workspace.find(file.name));
    downloadZip(name, [...credits, ...(await this.carried())]);
  }

  clear(): void {
    const { file } = this.editor;
    if (isImported(file)) return notify('An imported file cannot be changed here.');
    this.workspace.put({ name: file.name, text: '' });
    notify(`Cleared ${file.name}. Undo brings it back.`);
  }

  async remove(): Promise<void> {
    const { file } = this.editor;
    if (isImported(file) || this.workspace.files.length === 1) return notify('This file has to stay.');
    if (this.folder && file.version !== undefined)
      return notify('The workbench deletes nothing from disk. Clear the file instead.');
    if ((await choose(`Remove ${file.name}?`, [], ['Cancel', 'Remove'])) === 'Remove') this.workspace.remove(file);
  }

  async revert(): Promise<void> {
    const names = realFiles(this.workspace)
      .filter(isUnsaved)
      .map(({ name }) => name);
    const body = names.length > 0 ? [paragraph(`The changes to ${listed(names, 'and')} will be lost.`)] : [];
    if ((await choose('Discard all changes?', body, ['Cancel', 'Discard'])) !== 'Discard') return;
    await this.drafts.discard();
    location.reload();
  }

  async share(): Promise<void> {
    try {
      const { href } = new URL(await linkTo(await this.carried(), this.origin.base, this.gallery), location.href);
      const field = element('input', { ariaLabel: 'Link', value: href, readOnly: true, onfocus: () => field.select() });
      const isLocal = location.protocol === 'file:' || ['127.0.0.1', 'localhost'].includes(location.hostname);
      const elsewhere = isLocal ? ' On another machine, put the part from # after the address of a workbench.' : '';
      const note = paragraph(`It opens these files as they are now.${elsewhere}`);
      // Browsers keep the clipboard from a site without https.
      const labels = isSecureContext ? ['Copy', 'Close'] : ['Close'];
      if ((await choose('A link to this example', [field, note], labels)) === 'Copy')
        await navigator.clipboard.writeText(href);
    } catch (error) {
      await complain('No link', error);
    }
  }

  /** All that another machine needs, given that it has the gallery. */
  private async carried(): Promise<Source[]> {
    const { workspace, gallery } = this;
    await gallery.supplyImports(workspace).catch(() => undefined);
    return [...filesToKeep(workspace).map(exactSource), ...(await gallery.unpackagedImports(workspace))];
  }

  private async merge(sources: readonly Source[]): Promise<void> {
    const { workspace } = this;
    const own = sources.filter((source) => !isImported(source));
    const isReal = (name: string): boolean => realFiles(workspace).some((file) => file.name === name);
    const clashes = realFiles(workspace)
      .filter((file) => own.some(({ name, text }) => name === file.name && withPlainLineEnds(text) !== file.text))
      .map(({ name }) => name);
    const question = `Replace the text of ${listed(clashes, 'and')}?`;
    if (clashes.length > 0 && (await choose(question, [], ['Replace', 'Cancel'])) !== 'Replace') return;
    for (const source of own) this.editor.show(workspace.put(source));
    for (const name of displacedBy(own)) if (!isReal(name)) workspace.removed.add(name);
    settleStarters(workspace);
    if (!this.folder) workspace.addNeighbours(sources.filter(isImported));
    else if (own.length < sources.length)
      notify('The folders that it imports were left out. Unpack them beside yours.');
  }
}
