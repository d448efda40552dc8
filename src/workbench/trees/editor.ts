// Draws the tree that a `.is` file's cursor is in. The cursor is the selection, and an edit is a change of the text.
import { isolateHistory, redo, undo } from '@codemirror/commands';
import type { Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Picture } from '../../drawing/picture.js';
import { pictureOf } from '../../drawing/tree-picture.js';
import { briefText } from '../../rules/runtime/explaining/tree-words.js';
import { XbarError } from '../../text/errors.js';
import { explainOverflow } from '../../text/limits.js';
import { counted, grouped } from '../../text/wording.js';
import type { Tree } from '../../tree/tree.js';
import { afterPause, byId, element, fill } from '../dom.js';
import { type OpenFile, type Workspace, isTreeFile } from '../files/workspace.js';
import { currentLimits } from '../limits.js';
import type { TextEditor } from '../rules/editor.js';
import { setMarks } from '../rules/marks.js';
import { diagnosticElement } from '../rules/problems.js';
import { Canvas } from './canvas.js';
import { type Edit, pathsOf, replaced, shapeFaults, treeAt } from './edits.js';
import { Inspector } from './inspector.js';
import type { Paint } from './paint.js';
import { sentenceAt, sentenceIndex } from './sentence-index.js';
import { type Reading, changesTo, parametersAbove, readingsIn } from './tree-text.js';
import { onViewChange, pictureOptions } from './view-options.js';
import { parameterText } from '../../formats/parameters.js';
import type { ParameterList } from '../../tree/parameters.js';
import { statedParameters } from '../rules/outline.js';

const TYPING_PAUSE = 90;

interface Shown {
  readonly file: OpenFile;
  readonly doc: Text;
  readonly sentence: number;
  readonly readings: readonly Reading[];
  readonly error?: XbarError;
}

export class TreeEditor {
  readonly frame = byId('canvas');
  readonly canvas = new Canvas(this.frame, true);
  readonly inspector = new Inspector(
    (tree) => this.edit((root, path) => (typeof tree === 'string' ? tree : { tree: replaced(root, path, tree), path })),
    () => this.frame.focus(),
  );
  paths: readonly string[] = [];
  place = 0;
  /** Those in force for the tree at hand. */
  parameters: ParameterList = [];
  /** The rule set's part of them, as text. */
  private setting = '';
  private chosen: OpenFile | undefined;
  private shown: Shown | undefined;
  private reading: Reading | undefined;
  private faults = new Map<string, string>();
  private readonly listeners: (() => void)[] = [];

  constructor(
    private readonly workspace: Workspace,
    private readonly text: TextEditor,
  ) {
    // Typing need not wait for the drawing.
    const followSoon = afterPause(TYPING_PAUSE, () => this.follow());
    workspace.listen(({ file, transaction }) => {
      if (!transaction || transaction.docChanged || (file === this.file && transaction.selection)) followSoon();
    });
    text.listen(() => {
      if (isTreeFile(text.file)) this.chosen = text.file;
      this.follow();
    });
    onViewChange(() => (this.draw(true), this.follow()));
  }

  get file(): OpenFile | undefined {
    const files = this.workspace.files.filter(isTreeFile);
    return files.find((file) => file === this.chosen) ?? files[0];
  }

  get tree(): Tree | undefined {
    return this.reading?.tree;
  }

  get path(): string {
    return this.paths[this.place] ?? '';
  }

  get pictures(): Picture[] {
    return this.tree && this.canvas.picture ? [this.canvas.picture] : [];
  }

  /** Is told when a tree is drawn. */
  listen(listener: () => void): void {
    this.listeners.push(listener);
  }

  light(paints: readonly Paint[]): void {
    this.canvas.paint('matches', paints);
  }

  say(message: string, className = ''): void {
    fill(byId('tree-status'), element('span', { className }, message));
  }

  select(place: number): void {
    this.moveCursor(this.reading?.ranges[place]?.from);
    this.canvas.reveal(this.place);
  }

  /** Sentences and readings count from 0. */
  goTo(sentence: number, reading = 0): void {
    const index = this.file?.state.field(sentenceIndex) ?? [];
    this.moveCursor(index[Math.max(0, Math.min(sentence, index.length - 1))]?.from);
    this.moveCursor(this.shown?.readings[reading]?.ranges[0]?.from);
  }

  turn(sentences: number): void {
    this.goTo((this.shown?.sentence ?? 0) + sentences);
  }

  /** Says whether it was done. */
  edit(change: (root: Tree, path: string) => Edit): boolean {
    this.follow();
    const { shown, reading } = this;
    if (!shown || !reading) return false;
    const edit = change(reading.tree, this.path);
    if (typeof edit === 'string') return (this.say(edit, 'warning'), false);
    const changes = changesTo(edit.tree, reading, shown.doc);
    this.workspace.edit(shown.file, {
      changes,
      selection: { anchor: reading.ranges[0]?.from ?? 0 },
      annotations: isolateHistory.of('full'),
    });
    this.follow();
    this.select(this.paths.indexOf(edit.path));
    return true;
  }

  /** Adds a sentence at the end of the file, and shows it. */
  append(text: string): void {
    const file = this.file ?? this.workspace.put({ name: 'trees.is', text: '' });
    const { doc } = file.state;
    const insert = `${doc.length === 0 ? '' : doc.line(doc.lines).length === 0 ? '\n' : '\n\n'}${text}\n`;
    this.workspace.edit(file, { changes: { from: doc.length, insert }, annotations: isolateHistory.of('full') });
    this.goTo(Infinity);
  }

  travel(direction: 'undo' | 'redo'): void {
    const { file } = this;
    if (file)
      (direction === 'undo' ? undo : redo)({ state: file.state, dispatch: (each) => this.workspace.apply(file, each) });
    this.follow();
  }

  private moveCursor(anchor: number | undefined): void {
    if (!this.file || anchor === undefined) return;
    this.workspace.edit(this.file, {
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { yMargin: 60, xMargin: 60 }),
    });
    this.follow();
  }

  private read(file: OpenFile): Shown {
    const { doc, selection } = file.state;
    const index = file.state.field(sentenceIndex);
    const sentence = sentenceAt(index, doc, selection.main.head);
    const stated = statedParameters(this.workspace.rules);
    const setting = stated.map(parameterText).join();
    if (this.shown?.doc === doc && this.shown.sentence === sentence && setting === this.setting) return this.shown;
    const range = index[sentence];
    this.setting = setting;
    this.parameters = [...stated, ...parametersAbove(doc, range?.from ?? doc.length)];
    try {
      return {
        file,
        doc,
        sentence,
        readings: range
          ? readingsIn(doc, range, file.name, { limits: currentLimits(), parameters: this.parameters })
          : [],
      };
    } catch (thrown) {
      const error = explainOverflow(thrown);
      if (!(error instanceof XbarError)) throw error;
      return { file, doc, sentence, readings: [], error };
    }
  }

  /** Brings the drawing and the selection into step with the text and its cursor. */
  private follow(): void {
    const { file, shown: old, reading: oldReading, place: oldPlace } = this;
    const shown = (this.shown = file && this.read(file));
    const cursor = file?.state.selection.main.head ?? 0;
    const readings = shown?.readings ?? [];
    const reading = (this.reading = readings.findLast(({ ranges }) => (ranges[0]?.from ?? 0) <= cursor) ?? readings[0]);
    const isAnother =
      shown?.file !== old?.file || shown?.sentence !== old?.sentence || (shown === old && reading !== oldReading);
    const isChanged = shown !== old || reading !== oldReading || !shown;
    // While the text has a syntax error, the last drawing of that sentence stays, dimmed.
    if (isChanged && (isAnother || !shown?.error)) this.draw(isAnother);
    this.frame.classList.toggle('stale', shown?.error !== undefined);
    this.place = Math.max(0, reading?.ranges.findLastIndex(({ from, to }) => from <= cursor && cursor < to) ?? 0);
    this.canvas.paint('selection', reading ? [{ place: this.place, className: 'selected' }] : []);
    if (!isChanged && this.place === oldPlace) return;
    this.showPosition();
    this.showSelection();
  }

  private draw(isAnother: boolean): void {
    const { tree } = this;
    this.paths = tree ? pathsOf(tree) : [];
    this.faults = tree ? shapeFaults(tree) : new Map<string, string>();
    this.canvas.show(tree && pictureOf(tree, pictureOptions()), isAnother);
    const faults = Array.from(this.faults, ([path, note]) => ({
      place: this.paths.indexOf(path),
      className: 'fault',
      note,
    }));
    this.canvas.paint('faults', faults);
    for (const listener of this.listeners) listener();
  }

  private showPosition(): void {
    const { shown, reading } = this;
    const count = shown?.file.state.field(sentenceIndex).length ?? 0;
    Object.assign(byId('sentence-number'), { value: String(Math.min(count, (shown?.sentence ?? 0) + 1)), max: count });
    byId('sentence-count').textContent = `of ${grouped(count)}`;
    const readings = shown?.readings ?? [];
    const choice = byId<HTMLSelectElement>('reading');
    choice.hidden = readings.length < 2;
    fill(
      choice,
      ...readings.map(
        (each, index) => new Option(`Reading ${index + 1} of ${readings.length}`, '', false, each === reading),
      ),
    );
    choice.onchange = (): void => this.goTo(shown?.sentence ?? 0, choice.selectedIndex);
  }

  private showSelection(): void {
    const { shown, reading, faults } = this;
    const selected = reading && treeAt(reading.tree, this.path);
    const range = reading?.ranges[this.place];
    this.inspector.show(selected);
    if (shown)
      this.workspace.edit(shown.file, {
        effects: setMarks.of(range && this.place > 0 ? [{ ...range, className: 'selected' }] : []),
      });
    const [rule] = faults.has(this.path) ? [faults.get(this.path)] : faults.values();
    if (shown?.error) fill(byId('tree-status'), diagnosticElement(shown.error, this.text));
    else if (!selected) this.say('There is no tree here. Press New tree, or open a file of trees.');
    else if (faults.has(this.path)) this.say(`This place is ill-shaped: ${rule}.`, 'error');
    else if (rule) this.say(`${counted(faults.size, 'place is', 'places are')} ill-shaped: ${rule}.`, 'error');
    else this.say(briefText(selected));
  }
}
