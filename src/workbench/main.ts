// Puts the page together.
import { addCorpusView } from './corpus/view.js';
import { type MenuItem, complain, menu } from './dialogs.js';
import { byId, element, fill } from './dom.js';
import { FileCommands } from './files/commands.js';
import { Drafts } from './files/drafts/drafts.js';
import { DraftOffer } from './files/drafts/offer.js';
import { exportPictures, preparePrint, shownAs } from './files/exporting.js';
import { Gallery } from './files/gallery.js';
import { fetchJson, prepareWorker } from './files/loading.js';
import { type Origin, originOf } from './files/origins.js';
import { showProblems } from './files/saving.js';
import { settleStarters } from './files/starters.js';
import { type OpenFile, Workspace } from './files/workspace.js';
import { showHelp } from './help.js';
import { editLimits } from './limits.js';
import type { Page, Shown } from './page.js';
import { addPaneControls, showPane, shownPane } from './panes.js';
import type { Served } from './protocol.js';
import { Runner } from './results/runner.js';
import { TextEditor } from './rules/editor.js';
import { showLiveMatches } from './rules/live-matches.js';
import { definitionsIn } from './rules/outline.js';
import { checkAsTyped } from './rules/problems.js';
import { addSentenceViews } from './sentences/view.js';
import { olderSystems, systemOf } from './systems/catalogue.js';
import { SYSTEMS_WORKER, SystemPage } from './systems/page.js';
import { addTreeCommands } from './trees/commands.js';
import { TreeEditor } from './trees/editor.js';
import { hasParser, suitParsedTrees } from './trees/view-options.js';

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

function galleryItems(gallery: Gallery, { folder, site }: Served): MenuItem[] {
  const going = (label: string, hash: string): MenuItem => ({ label, action: () => (location.hash = hash) });
  return [
    ...(folder ? [going(`Your folder, ${folder.name}`, '')] : site ? [going(`This site, ${site.name}`, '')] : []),
    ...gallery.names.map((name) =>
      going(olderSystems.find((each) => each.name === name)?.label ?? name, `gallery=${name}`),
    ),
  ];
}

function showRuleSet(parts: Omit<Page, 'trees'>): { run(): void; stop(): void } {
  const { workspace, text, gallery } = parts;
  if (hasParser(workspace)) suitParsedTrees();
  const trees = new TreeEditor(workspace, text);
  const runner = new Runner(workspace, text);
  const first = workspace.byKind[0] as OpenFile;
  // With the cursor in a rule, the first screen shows its matches.
  workspace.edit(first, { selection: { anchor: definitionsIn(first)[0]?.range.from ?? 0 } });
  text.show(first);
  addTreeCommands(trees);
  const page: Page = { ...parts, trees };
  page.shown.set('tree', () => shownAs(trees.pictures));
  page.shown.set('results', () => shownAs(runner.derivation.pictures));
  addSentenceViews(page);
  addCorpusView(page);
  checkAsTyped(workspace, text, gallery);
  showLiveMatches(workspace, text, trees);
  function run(): void {
    showPane('results');
    void runner.run(byId<HTMLInputElement>('sentence-number').valueAsNumber);
  }
  return { run, stop: () => runner.stop() };
}

async function start(): Promise<void> {
  const [served, names] = await Promise.all([
    fetchJson<Served>('folder.json?exact'),
    fetchJson<string[]>('gallery.json'),
    prepareWorker(),
  ]);
  const gallery = new Gallery([...names, ...olderSystems.map(({ name }) => name)], served.site);
  const origin = await originOf(location.hash, served, gallery).catch(async (error: unknown) => {
    await complain('Not opened', error);
    history.replaceState(null, '', location.pathname);
    return originOf('', served, gallery);
  });
  const workspace = new Workspace();
  const text = new TextEditor(workspace);
  const drafts = new Drafts(workspace, origin);
  for (const file of origin.files) workspace.take(file);
  workspace.setNeighbours(origin.imported);
  await drafts.resume();
  settleStarters(workspace);
  await gallery.supplyImports(workspace);

  const files = new FileCommands(workspace, text, origin, gallery, drafts, served);
  const offer = new DraftOffer(drafts, origin, served);
  showName(origin);
  addPaneControls();
  const parts: Omit<Page, 'trees'> = { workspace, text, gallery, shown: new Map() };
  const system = systemOf(workspace.files);
  if (system) await prepareWorker(SYSTEMS_WORKER);
  const program = system ? new SystemPage(system, parts) : showRuleSet(parts);

  const shown = (): Shown => parts.shown.get(shownPane())?.() ?? shownAs([]);
  const exporting = (label: string, extension: 'svg' | 'png' | 'tex'): MenuItem => ({
    label,
    action: () =>
      exportPictures(shown(), origin.name, extension).catch((error: unknown) => complain('Not exported', error)),
  });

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
      { label: 'Other unsaved work…', action: () => offer.show() },
      { label: 'Discard all changes…', action: () => files.revert() },
    ]),
    menu('Gallery', galleryItems(gallery, served)),
    menu('Export', [exporting('SVG', 'svg'), exporting('PNG', 'png'), exporting('LaTeX', 'tex')]),
  );
  const buttons = {
    run: () => program.run(),
    stop: () => program.stop(),
    limits: editLimits,
    format: () => text.format(),
    'show-help': showHelp,
  };
  for (const [id, action] of Object.entries(buttons)) byId(id).onclick = action;
  bindKeys({
    'ctrl+enter': buttons.run,
    'ctrl+.': buttons.stop,
    'ctrl+s': () => files.save(),
    'ctrl+o': () => files.open(),
    f1: showHelp,
  });

  addEventListener('hashchange', () => void drafts.store().then(() => location.reload()));
  addEventListener('focus', () => void Promise.all([files.folder?.refresh(), offer.count()]));
  addEventListener('beforeprint', () => preparePrint(shown().pictures, text.file));
  addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
  const onDrop = (event: DragEvent): void => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    event.stopPropagation();
    void files.add(event.dataTransfer.files);
  };
  addEventListener('drop', onDrop, { capture: true });
  await showProblems(origin.problems ?? []);
  await offer.start();
}

start().catch((error: unknown) => complain('The workbench could not start', error));
