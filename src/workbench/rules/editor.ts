// The text editor, with a tab for each file.
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { lintGutter, lintKeymap } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import type { ChangeSpec, Extension } from '@codemirror/state';
import {
  EditorView,
  drawSelection,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { diffLines } from 'diff';
import { isOneOf } from '../../rules/language/keywords.js';
import { formatRules, laidOutExtensions } from '../../rules/language/layout/format.js';
import type { Location } from '../../text/errors.js';
import { extensionOf } from '../../text/source.js';
import { complain, notify } from '../dialogs.js';
import { button, byId, fill } from '../dom.js';
import { type OpenFile, type Workspace, isImported, isTreeFile, isUnsaved, sourceOf } from '../files/workspace.js';
import { isInputFile } from '../systems/catalogue.js';
import { sentenceIndex } from '../trees/sentence-index.js';
import { assistance, targetAt } from './assistance.js';
import { highlighting } from './highlighting.js';
import { marks } from './marks.js';
import { type Range, rangeOfLocation } from './tokens.js';
import { wrapping } from './wrapping.js';

const isLaidOut = (name: string): boolean => isOneOf(laidOutExtensions, extensionOf(name));

export class TextEditor {
  private readonly view: EditorView;
  private shown: OpenFile | undefined;
  private readonly listeners: (() => void)[] = [];
  private readonly scrolls = new WeakMap<OpenFile, ReturnType<EditorView['scrollSnapshot']>>();
  private tabsKey = '';

  constructor(private readonly workspace: Workspace) {
    workspace.extensionsFor = (name): Extension => this.extensionsFor(name);
    this.view = new EditorView({
      dispatchTransactions: (transactions) => transactions.forEach((each) => workspace.apply(this.file, each)),
    });
    workspace.listen(({ file, transaction }) => {
      if (transaction && file === this.shown) this.view.update([transaction]);
      const [first] = workspace.byKind;
      if (this.shown && first && !workspace.all.includes(this.shown)) this.show(first);
      if (transaction?.docChanged !== false) this.showTabs();
    });
  }

  get file(): OpenFile {
    return this.shown as OpenFile;
  }

  /** Is told when another file is shown. */
  listen(listener: () => void): void {
    this.listeners.push(listener);
  }

  show(file: OpenFile, takesFocus = false): void {
    if (file !== this.shown) {
      if (this.shown) this.scrolls.set(this.shown, this.view.scrollSnapshot());
      else byId('text').append(this.view.dom);
      this.shown = file;
      this.view.setState(file.state);
      const scroll = this.scrolls.get(file);
      const { head } = file.state.selection.main;
      // The drawing may have moved a tree file's cursor meanwhile.
      this.view.dispatch({
        effects: scroll && !isTreeFile(file) ? scroll : EditorView.scrollIntoView(head, { y: 'center' }),
      });
      this.showTabs();
      byId<HTMLButtonElement>('format').disabled = !isLaidOut(file.name) || isImported(file);
      for (const listener of this.listeners) listener();
    }
    if (takesFocus) this.view.focus();
  }

  reveal(file: OpenFile, { from, to }: Range): void {
    this.show(file, true);
    this.view.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: 'center' }),
    });
  }

  goTo(location: Location): void {
    const file = this.workspace.find(location.file);
    if (file) this.reveal(file, rangeOfLocation(file.state.doc, location));
  }

  /** Changes only the lines that differ, so the cursor stays where it was. */
  format(): void {
    const { file } = this;
    if (!isLaidOut(file.name) || isImported(file)) return;
    try {
      let from = 0;
      const changes = diffLines(file.text, formatRules(sourceOf(file))).flatMap(
        ({ value, added, removed }): ChangeSpec[] => {
          if (added) return [{ from, insert: value }];
          from += value.length;
          return removed ? [{ from: from - value.length, to: from }] : [];
        },
      );
      this.workspace.edit(file, { changes });
      if (changes.length === 0) notify(`${file.name} is already laid out.`);
    } catch (error) {
      void complain('Not laid out', error);
    }
  }

  private goToDefinition(position: number | null): boolean {
    const target = position === null ? undefined : targetAt(this.workspace, this.file, position);
    if (target) this.reveal(target.file, target.range);
    return target !== undefined;
  }

  private extensionsFor(name: string): Extension {
    const forRules = [
      assistance(this.workspace),
      keymap.of([
        { key: 'F12', run: ({ state }) => this.goToDefinition(state.selection.main.head), preventDefault: true },
        { key: 'Shift-Alt-f', run: () => (this.format(), true) },
      ]),
      EditorView.domEventHandlers({
        mousedown: (event, view) => (event.ctrlKey || event.metaKey) && this.goToDefinition(view.posAtCoords(event)),
      }),
    ];
    return [
      [
        lineNumbers(),
        lintGutter(),
        highlightActiveLineGutter(),
        highlightSpecialChars(),
        drawSelection(),
        bracketMatching(),
      ],
      [history(), marks, highlighting(name), EditorView.contentAttributes.of({ 'aria-label': name })],
      isLaidOut(name) ? forRules : [],
      isTreeFile({ name }) ? sentenceIndex : wrapping,
      // Mod-Enter runs the program.
      keymap.of([
        ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
        ...historyKeymap,
        ...searchKeymap,
        ...lintKeymap,
      ]),
    ];
  }

  private showTabs(): void {
    const { shown, workspace } = this;
    // An older system's input is edited in its pane.
    const files = [
      ...workspace.byKind.filter(({ name }) => !isInputFile(name)),
      ...(shown && isImported(shown) ? [shown] : []),
    ];
    const tabs = files.map((file) => ({
      role: 'tab',
      ariaSelected: String(file === shown),
      className: isImported(file) ? 'imported' : isUnsaved(file) ? 'unsaved' : '',
      title: isImported(file) ? 'Imported, and read-only' : isUnsaved(file) ? 'Has unsaved changes' : '',
      name: file.name,
    }));
    if (this.tabsKey === (this.tabsKey = JSON.stringify(tabs))) return;
    const open = (name: string): void => this.show(workspace.find(name) ?? this.file, true);
    fill(byId('files'), ...tabs.map((tab) => button(tab.name, () => open(tab.name), tab)));
    byId('files').querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }
}
