// Draws the tree that a file's cursor is in. In a `.is` file the cursor is the selection, and an edit is a change of the text.
import { isolateHistory, redo, undo } from '@codemirror/commands';
import type { ChangeSpec } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Picture } from '../../drawing/picture.js';
import { pictureOf } from '../../drawing/tree-picture.js';
import { parameterText } from '../../formats/parameters.js';
import type { ParameterList } from '../../tree/parameters.js';
import type { Tree } from '../../tree/tree.js';
import { afterPause, byId, element, fill } from '../dom.js';
import { type OpenFile, type Workspace, holdsTrees, isTreeFile } from '../files/workspace.js';
import type { TextEditor } from '../rules/editor.js';
import { setMarks } from '../rules/marks.js';
import { statedParameters } from '../rules/outline.js';
import { diagnosticElement } from '../rules/problems.js';
import { Canvas } from './canvas.js';
import { showPosition, statusOf } from './captions.js';
import { type Edit, pathsOf, replaced, shapeFaults, treeAt } from './edits.js';
import { Inspector } from './inspector.js';
import type { Paint } from './paint.js';
import { type Shown, readShown, sentenceAtCursor, sentencesIn } from './shown.js';
import { type NewSentence, type Reading, addition, changesTo, parametersAbove, removal } from './tree-text.js';
import { onViewChange, pictureOptions } from './view-options.js';

const TYPING_PAUSE = 90;

export class TreeEditor {
  readonly frame = byId('canvas');
  readonly canvas = new Canvas(this.frame, true);
  readonly inspector = new Inspector(
    (tree) => this.edit((root, path) => (typeof tree === 'string' ? tree : { tree: replaced(root, path, tree), path })),
    () => this.frame.focus(),
  );
  paths: readonly string[] = [];
  place = 0;
  /** Whether a picture that is in no file stands in place of the tree. */
  hasDraft = false;
  hasVerdict = false;
  /** The rule set's parameters, as text. */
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
      const isUsers = ['select', 'input', 'delete'].some((event) => transaction?.isUserEvent(event));
      if (file && isUsers && holdsTrees(file)) this.choose(file);
      if (!transaction || transaction.docChanged || (file === this.file && transaction.selection)) followSoon();
    });
    text.listen(() => {
      if (holdsTrees(text.file)) this.choose(text.file);
      this.follow();
    });
    onViewChange(() => this.hasDraft || (this.draw(true), this.follow()));
  }

  get file(): OpenFile | undefined {
    const files = this.workspace.files.filter(holdsTrees);
    return files.find((file) => file === this.chosen) ?? files.find(isTreeFile) ?? files[0];
  }

  get tree(): Tree | undefined {
    return this.reading?.tree;
  }

  get readings(): Tree[] {
    return this.shown?.readings.map(({ tree }) => tree) ?? [];
  }

  get sentence(): number {
    return this.file ? sentenceAtCursor(this.file) : 0;
  }

  get path(): string {
    return this.paths[this.place] ?? '';
  }

  get pictures(): Picture[] {
    return (this.tree || this.hasDraft) && this.canvas.picture ? [this.canvas.picture] : [];
  }

  /** Those in force for the tree at hand. */
  get parameters(): ParameterList {
    return this.shown?.parameters ?? [];
  }

  /** Those in force for a tree that is added. */
  get parametersAtEnd(): ParameterList {
    const doc = this.target?.state.doc;
    return [...statedParameters(this.workspace.rules), ...(doc ? parametersAbove(doc, doc.length) : [])];
  }

  /** The file that takes new trees. */
  private get target(): OpenFile | undefined {
    return this.file && isTreeFile(this.file) ? this.file : this.workspace.files.find(isTreeFile);
  }

  /** Is told when a tree or a draft is drawn. */
  listen(listener: () => void): void {
    this.listeners.push(listener);
  }

  light(paints: readonly Paint[]): void {
    this.canvas.paint('matches', paints);
  }

  /** Give nothing for a tree that has no verdict. */
  markVerdict(paints: readonly Paint[] | undefined): void {
    this.hasVerdict = paints !== undefined;
    this.canvas.paint('verdict', paints ?? []);
  }

  say(message: string, className = ''): void {
    fill(byId('tree-status'), element('span', { className }, message));
  }

  /** Without a picture, or on going to a tree, the file's tree comes back. */
  showDraft(picture: Picture | undefined, isStale = false): void {
    this.hasDraft = picture !== undefined;
    if (!picture) return this.follow();
    [this.shown, this.reading, this.paths] = [undefined, undefined, []];
    byId('tree-pane').dataset.state = 'draft';
    this.frame.classList.toggle('stale', isStale);
    this.canvas.show(picture, true);
    for (const listener of this.listeners) listener();
  }

  select(place: number): void {
    if (this.paths[place] === undefined) return;
    const range = this.reading?.ranges[place];
    if (range) this.moveCursor(range.from);
    else this.showSelection(place);
    this.canvas.reveal(this.place);
  }

  /** Sentences and readings count from 0. */
  goTo(sentence: number, reading = 0): void {
    const index = this.file ? sentencesIn(this.file) : [];
    this.hasDraft = false;
    this.moveCursor(index[Math.max(0, Math.min(sentence, index.length - 1))]?.from);
    this.moveCursor(this.shown?.readings[reading]?.ranges[0]?.from);
  }

  turn(sentences: number): void {
    this.goTo(this.sentence + (this.hasDraft ? 0 : sentences));
  }

  /** Says whether it was done. */
  edit(change: (root: Tree, path: string) => Edit): boolean {
    this.follow();
    const { shown, reading } = this;
    if (!shown || !reading) return false;
    const edit = isTreeFile(shown.file)
      ? change(reading.tree, this.path)
      : 'This tree is read-only. Edit a copy of it.';
    if (typeof edit === 'string') return (this.say(edit, 'warning'), false);
    this.change(shown.file, changesTo(edit.tree, reading, shown.doc), reading.ranges[0]?.from ?? 0);
    this.select(this.paths.indexOf(edit.path));
    return true;
  }

  /** Adds sentences at the end of a `.is` file, and shows the first of them. */
  append(sentences: readonly NewSentence[]): void {
    const file = this.target ?? this.workspace.put({ name: 'trees.is', text: '' });
    const [{ doc }, count] = [file.state, sentencesIn(file).length];
    this.choose(file);
    this.change(file, addition(doc, sentences, this.parametersAtEnd), doc.length);
    this.goTo(count);
  }

  /** Puts another text in place of the sentence at hand. Without one, it is removed. */
  replace(insert?: string): void {
    this.follow();
    const { file, doc, sentence = 0 } = this.shown ?? {};
    const range = file && isTreeFile(file) ? sentencesIn(file)[sentence] : undefined;
    if (!file || !doc || !range) return;
    const changes = insert === undefined ? removal(doc, range) : { ...range, insert };
    this.change(file, changes, changes.from);
    this.goTo(sentence);
    if (insert === undefined) this.say(`Tree ${sentence + 1} is removed. Undo brings it back.`);
  }

  travel(direction: 'undo' | 'redo'): void {
    const { file } = this;
    if (file && isTreeFile(file))
      (direction === 'undo' ? undo : redo)({ state: file.state, dispatch: (each) => this.workspace.apply(file, each) });
    this.follow();
  }

  private choose(file: OpenFile): void {
    [this.chosen, this.hasDraft] = [file, false];
  }

  private change(file: OpenFile, changes: ChangeSpec, anchor: number): void {
    this.workspace.edit(file, { changes, selection: { anchor }, annotations: isolateHistory.of('full') });
    this.follow();
  }

  private moveCursor(anchor: number | undefined): void {
    if (this.file && anchor !== undefined)
      this.workspace.edit(this.file, {
        selection: { anchor },
        effects: EditorView.scrollIntoView(anchor, { yMargin: 60, xMargin: 60 }),
      });
    this.follow();
  }

  private read(file: OpenFile): Shown {
    const sentence = sentenceAtCursor(file);
    const stated = statedParameters(this.workspace.rules);
    const [{ shown, setting: old }, setting] = [this, stated.map(parameterText).join()];
    this.setting = setting;
    const isSame = shown?.doc === file.state.doc && shown.sentence === sentence && setting === old;
    return isSame ? shown : readShown(file, sentence, stated);
  }

  /** Brings the drawing and the selection into step with the text and its cursor. */
  private follow(): void {
    if (this.hasDraft) return;
    const { file, shown: old, reading: oldReading } = this;
    const shown = (this.shown = file && this.read(file));
    const cursor = file?.state.selection.main.head ?? 0;
    const readings = shown?.readings ?? [];
    const reading = (this.reading = readings.findLast(({ ranges }) => (ranges[0]?.from ?? 0) <= cursor) ?? readings[0]);
    const isAnother =
      shown?.file !== old?.file || shown?.sentence !== old?.sentence || (shown === old && reading !== oldReading);
    const isChanged = shown !== old || reading !== oldReading || !shown;
    const isTreebank = file !== undefined && !isTreeFile(file);
    byId('tree-pane').dataset.state = isTreebank ? 'treebank' : '';
    byId('treebank-name').textContent = file?.name ?? '';
    // While the text has a syntax error, the last drawing of that sentence stays, dimmed.
    if (isChanged && (isAnother || !shown?.error)) this.draw(isAnother);
    if (isChanged) showPosition(shown, reading);
    this.frame.classList.toggle('stale', shown?.error !== undefined);
    const atCursor = Math.max(0, reading?.ranges.findLastIndex(({ from, to }) => from <= cursor && cursor < to) ?? 0);
    const place = isTreebank && !isChanged ? this.place : atCursor;
    if (isChanged || place !== this.place) this.showSelection(place);
    else this.paintSelection();
    if (isChanged && shown?.error) for (const listener of this.listeners) listener();
  }

  private draw(isAnother: boolean): void {
    const { tree } = this;
    this.paths = tree ? pathsOf(tree) : [];
    this.faults = tree ? shapeFaults(tree) : new Map<string, string>();
    this.canvas.show(tree && pictureOf(tree, pictureOptions()), isAnother);
    this.canvas.paint(
      'faults',
      Array.from(this.faults, ([path, note]) => ({ place: this.paths.indexOf(path), className: 'fault', note })),
    );
    for (const listener of this.listeners) listener();
  }

  private paintSelection(): void {
    this.canvas.paint('selection', this.reading ? [{ place: this.place, className: 'selected' }] : []);
  }

  private showSelection(place: number): void {
    const { shown, reading } = this;
    this.place = place;
    this.paintSelection();
    const selected = reading && treeAt(reading.tree, this.path);
    const range = reading?.ranges[place];
    this.inspector.show(selected);
    if (shown)
      this.workspace.edit(shown.file, {
        effects: setMarks.of(range && place > 0 ? [{ ...range, className: 'selected' }] : []),
      });
    if (shown?.error) fill(byId('tree-status'), diagnosticElement(shown.error, this.text));
    else this.say(...statusOf(selected, this.path, this.faults));
  }
}
