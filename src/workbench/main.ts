// Puts the page together.
import type { Picture } from '../drawing/picture.js';
import { addCorpusView } from './corpus/view.js';
import { type MenuItem, choose, complain, menu } from './dialogs.js';
import { byId, element, fill } from './dom.js';
import { FileCommands } from './files/commands.js';
import { Drafts } from './files/drafts.js';
import { exportPictures, preparePrint } from './files/exporting.js';
import { Gallery, type Origin, fetchJson, fetchServed, originOf, starterFiles } from './files/origins.js';
import { type OpenFile, Workspace } from './files/workspace.js';
import { showHelp } from './help.js';
import { editLimits } from './limits.js';
import type { Page } from './page.js';
import { addPaneControls, showPane, shownPane } from './panes.js';
import { Runner } from './results/runner.js';
import { TextEditor } from './rules/editor.js';
import { showLiveMatches } from './rules/live-matches.js';
import { definitionsIn } from './rules/outline.js';
import { checkAsTyped } from './rules/problems.js';
import { addSentenceViews } from './sentences/view.js';
import { addOlderSystems } from './systems/view.js';
import { addTreeCommands } from './trees/commands.js';
import { TreeEditor } from './trees/editor.js';
import { hasParser } from './trees/sentence-box.js';
import { suitParsedTrees } from './trees/view-options.js';

function bindKeys(actions: Readonly<Record<string, () => unknown>>): void {
  addEventListener('keydown', (event) => {
    const key = /^\p{L}$/u.test(event.key) && !/[a-z]/i.test(event.key) ? event.code.replace('Key', '') : event.key;
    const action = actions[`${event.ctrlKey || event.metaKey ? 'ctrl+' : ''}${key.toLowerCase()}`];
    if (!action || event.shiftKey || event.altKey || document.querySelector('dialog[open]')) return;
    event.preventDefault();
    action();
  });
}

function showName({ name, folder }: Origin): void {
  document.title = `${name} · xbar`;
  fill(byId('origin'), name, element('small', {}, folder ? 'folder' : 'a copy, kept in this browser'));
}

function galleryItems(gallery: Gallery, folderName: string | undefined): MenuItem[] {
  const going = (label: string, hash: string): MenuItem => ({ label, action: () => (location.hash = hash) });
  return [
    ...(folderName === undefined ? [] : [going(`Your folder, ${folderName}`, '')]),
    ...gallery.names.map((name) => going(name, `gallery=${name}`)),
  ];
}

async function start(): Promise<void> {
  const [served, names] = await Promise.all([fetchServed(), fetchJson<string[]>('gallery.json')]);
  const gallery = new Gallery(names);
  const origin = await originOf(location.hash, served, gallery).catch(async (error: unknown) => {
    await complain('Not opened', error);
    history.replaceState(null, '', location.pathname);
    return originOf('', served, gallery);
  });
  const workspace = new Workspace();
  const text = new TextEditor(workspace);
  const drafts = new Drafts(workspace);
  for (const file of origin.files) workspace.take(file);
  await drafts.resume(origin.key);
  for (const file of starterFiles(workspace)) workspace.put(file);
  await gallery.supplyImports(workspace);
  if (hasParser(workspace)) suitParsedTrees();

  const trees = new TreeEditor(workspace, text);
  const runner = new Runner(workspace, text);
  const files = new FileCommands(workspace, text, origin, gallery, drafts);
  const first = workspace.byKind[0] as OpenFile;
  // With the cursor in a rule, the first screen shows its matches.
  workspace.edit(first, { selection: { anchor: definitionsIn(first)[0]?.range.from ?? 0 } });
  text.show(first);
  showName(origin);
  addPaneControls();
  addTreeCommands(trees);
  const page: Page = { workspace, text, trees, gallery, shown: new Map() };
  page.shown.set('tree', () => ({ pictures: trees.pictures, sentence: undefined }));
  page.shown.set('results', () => ({ pictures: runner.derivation.pictures, sentence: undefined }));
  addSentenceViews(page);
  addCorpusView(page);
  const olderSystems = addOlderSystems(page);
  checkAsTyped(workspace, text, gallery);
  showLiveMatches(workspace, text, trees);

  const pictures = (): Picture[] => [...(page.shown.get(shownPane())?.().pictures ?? [])];
  const exporting = (label: string, extension: 'svg' | 'png' | 'tex'): MenuItem => ({
    label,
    action: () =>
      exportPictures(pictures(), origin.name, extension).catch((error: unknown) => complain('Not exported', error)),
  });
  function run(): void {
    showPane('results');
    void runner.run(byId<HTMLInputElement>('sentence-number').valueAsNumber);
  }

  fill(
    byId('menus'),
    menu('File', [
      { label: 'New file…', action: () => files.create() },
      { label: 'New rule set', action: () => (location.hash === '#new' ? files.revert() : (location.hash = 'new')) },
      { label: 'Open…', keys: 'Ctrl+O', action: () => files.open() },
      { label: 'Save', keys: 'Ctrl+S', action: () => files.save() },
      { label: 'Download', action: () => files.download() },
      { label: 'Make a link…', action: () => files.share() },
      { label: 'Print…', keys: 'Ctrl+P', action: () => print() },
      { label: 'Clear this file', action: () => files.clear() },
      { label: 'Remove this file…', action: () => files.remove() },
      { label: 'Discard all changes…', action: () => files.revert() },
    ]),
    menu('Gallery', [...galleryItems(gallery, served.folder?.name), ...olderSystems]),
    menu('Export', [exporting('SVG', 'svg'), exporting('PNG', 'png'), exporting('LaTeX', 'tex')]),
  );
  const buttons = {
    run,
    stop: () => runner.stop(),
    limits: editLimits,
    format: () => text.format(),
    'show-help': showHelp,
  };
  for (const [id, action] of Object.entries(buttons)) byId(id).onclick = action;
  bindKeys({
    'ctrl+enter': run,
    'ctrl+.': buttons.stop,
    'ctrl+s': () => files.save(),
    'ctrl+o': () => files.open(),
    f1: showHelp,
  });

  addEventListener('hashchange', () => void drafts.store().then(() => location.reload()));
  addEventListener('focus', () => void files.folder?.refresh());
  addEventListener('beforeprint', () => preparePrint(pictures(), text.file));
  addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
  const onDrop = (event: DragEvent): void => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    event.stopPropagation();
    void files.add(event.dataTransfer.files);
  };
  addEventListener('drop', onDrop, { capture: true });
  const problems = origin.folder?.problems ?? [];
  if (problems.length > 0)
    await choose(
      'Some files were not opened',
      problems.map((each) => element('pre', {}, each)),
      ['Close'],
    );
}

start().catch((error: unknown) => complain('The workbench could not start', error));
