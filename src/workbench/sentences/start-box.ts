// The box that takes a sentence or a tree, typed or pasted anywhere. It draws what it holds, and Enter adds that.
import { pictureOfSketch } from '../../drawing/sketch-picture.js';
import { pictureOf } from '../../drawing/tree-picture.js';
import { type TypedTrees, looksLikeTrees, readTypedTrees, writtenSoFar } from '../../formats/typed-text.js';
import { type Diagnostic, XbarError, inputError } from '../../text/errors.js';
import { explainOverflow } from '../../text/limits.js';
import { counted, grouped } from '../../text/wording.js';
import { byId, element, fill, isField, travelOf } from '../dom.js';
import { currentLimits } from '../limits.js';
import type { Page } from '../page.js';
import { showPane } from '../panes.js';
import { onViewChange, pictureOptions } from '../trees/view-options.js';
import { keepText } from '../kept-text.js';
import { takesSentences } from './rule-state.js';
import { wordsPicture } from './verdict-view.js';
import { Verdicts } from './verdicts.js';

/** It is all read again at each key. */
const MAX_LENGTH = 200_000;
const MAX_ROWS = 6;
const MAX_WARNINGS = 3;

const isList = (text: string): boolean => !looksLikeTrees(text) && text.trim().includes('\n');

export class StartBox {
  private readonly field = byId<HTMLTextAreaElement>('sentence');
  private readonly keep = keepText(this.field, false);
  private readonly verdicts: Verdicts;
  /** What was last added or replaced. The up arrow brings it back. */
  private recalled = '';
  /** Until it is typed in again, Undo belongs to the trees. */
  private isEdited = false;

  /** `onList` takes several sentences. */
  constructor(
    private readonly page: Page,
    private readonly onList: (list: string) => void,
  ) {
    const { field } = this;
    this.verdicts = new Verdicts(page, (sentence) => field.value.trim() === sentence && this.put(''));
    byId('sentence-box').onsubmit = (event): void => (event.preventDefault(), this.submit());
    field.oninput = (): void => ((this.isEdited = true), this.draw());
    field.onkeydown = (event): void => void (this.takesKey(event) && event.preventDefault());
    // Of several trees, the one at the caret is drawn.
    field.onclick = (): void => void (looksLikeTrees(field.value) && this.draw());
    field.onkeyup = ({ key }): void => void (key.startsWith('Arrow') && looksLikeTrees(field.value) && this.draw());
    onViewChange(() => page.trees.hasDraft && looksLikeTrees(field.value) && this.draw());
    this.listenEverywhere();
    this.fit();
    if (field.value !== '') this.draw();
  }

  /** As if it had been typed. */
  enter(text: string): void {
    this.take(text);
    this.submit();
  }

  private listenEverywhere(): void {
    const isFree = (event: Event): boolean =>
      !event.defaultPrevented && !isField(document.activeElement) && !document.querySelector('dialog[open]');
    addEventListener('keydown', (event) => {
      const { key, ctrlKey, metaKey } = event;
      // A drawing has its own letters, and a space presses a button.
      const starts = document.activeElement?.matches('.canvas') ? /^[[(]$/ : /^\S$/u;
      const isCommand = metaKey || (ctrlKey && !event.getModifierState('AltGraph'));
      if (isCommand || !starts.test(key) || !isFree(event)) return;
      event.preventDefault();
      this.take(this.field.value + key);
    });
    addEventListener('paste', (event) => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      if (text.trim() === '' || !isFree(event)) return;
      event.preventDefault();
      if (isList(text) && takesSentences(this.page.workspace.rules)) this.onList(text);
      else this.take(text);
    });
  }

  private takesKey(event: KeyboardEvent): boolean {
    const { key, shiftKey, ctrlKey, metaKey, isComposing } = event;
    const isEmpty = this.field.value === '';
    const travel = isEmpty && !this.isEdited && travelOf(event);
    if (isComposing) return false;
    if (key === 'Enter' && !shiftKey && !ctrlKey && !metaKey) this.submit();
    else if (key === 'Escape') this.take('');
    else if (key === 'ArrowUp' && isEmpty) this.take(this.recalled);
    else if (travel) this.page.trees.travel(travel);
    else return false;
    return true;
  }

  private take(text: string): void {
    showPane('tree');
    this.put(text);
    this.field.focus();
    this.draw();
  }

  private put(text: string): void {
    const { field } = this;
    if (field.value.trim() !== '' && !text.startsWith(field.value)) this.recalled = field.value;
    field.value = text;
    this.isEdited = false;
    this.keep();
    this.fit();
  }

  private fit(): void {
    const { field } = this;
    for (field.rows = 1; field.rows < MAX_ROWS && field.value && field.scrollHeight > field.clientHeight + 2;)
      field.rows++;
    byId('enter-sentence').textContent = looksLikeTrees(field.value) ? 'Add' : 'Parse';
  }

  private read(): TypedTrees | XbarError {
    const { value } = this.field;
    if (value.length > MAX_LENGTH)
      return inputError(`this has over ${grouped(MAX_LENGTH)} characters`, 'Save it as a file, and use File > Open.');
    try {
      return readTypedTrees(value, { limits: currentLimits(), parameters: this.page.trees.parametersAtEnd });
    } catch (thrown) {
      const error = explainOverflow(thrown);
      if (error instanceof XbarError) return error;
      throw error;
    }
  }

  private draw(): void {
    const { trees, workspace } = this.page;
    const { value } = this.field;
    this.verdicts.drop();
    this.fit();
    if (value.trim() === '') return trees.showDraft(undefined);
    if (looksLikeTrees(value)) return this.drawTrees();
    trees.showDraft(wordsPicture(value.trim().slice(0, 300).split('\n')[0] ?? ''));
    const advice = !isList(value)
      ? 'Enter parses this sentence.'
      : takesSentences(workspace.rules)
        ? 'Enter puts these sentences in the table.'
        : 'This rule set has no parser for a list. Give one sentence at a time.';
    fill(byId('verdict'), element('small', {}, advice));
  }

  private drawTrees(): void {
    const { value, selectionStart } = this.field;
    const context = { limits: currentLimits(), parameters: this.page.trees.parametersAtEnd };
    const written = value.length > MAX_LENGTH ? [] : writtenSoFar(value, context);
    const before = value.slice(0, selectionStart).split('\n');
    const reached = written.findLastIndex(
      ({ line, offset }) => line < before.length || (line === before.length && offset < (before.at(-1)?.length ?? 0)),
    );
    const index = Math.max(0, reached);
    const tree = written[index]?.tree;
    const { trees } = this.page;
    // What is typed is all shown, whatever the view leaves out of other trees.
    const options = { ...pictureOptions(), features: 'brief', hideEmpty: false } as const;
    if (tree) trees.showDraft('root' in tree ? pictureOfSketch(tree, options) : pictureOf(tree, options));
    else trees.showDraft((trees.hasDraft && trees.pictures[0]) || wordsPicture('…'), true);
    const read = this.read();
    const isSlip = read instanceof XbarError;
    const which = written.length > 1 && `Tree ${index + 1} of ${grouped(written.length)} is drawn.`;
    fill(
      byId('verdict'),
      ...(isSlip ? [read] : read.warnings.slice(0, MAX_WARNINGS)).map((each) => this.messageOf(each)),
      !isSlip &&
        read.warnings.length > MAX_WARNINGS &&
        element('small', {}, `And ${counted(read.warnings.length - MAX_WARNINGS, 'more warning')}.`),
      which && element('small', {}, which),
      !isSlip && element('small', {}, `Enter adds ${which ? 'them all' : 'it'} to the trees.`),
    );
  }

  /** Pressing it selects the place in the box. */
  private messageOf(diagnostic: Diagnostic): HTMLElement {
    const { severity, message, hint } = diagnostic;
    return element(
      'button',
      { type: 'button', className: `diagnostic ${severity}`, onclick: () => this.select(diagnostic) },
      element('span', {}, message),
      hint !== undefined && element('small', {}, hint.replace('The file ends', 'It ends')),
    );
  }

  private select({ location }: Diagnostic): void {
    const { field } = this;
    field.focus();
    if (!location) return;
    const above = field.value.split('\n', location.line - 1).reduce((sum, line) => sum + line.length + 1, 0);
    const offsetOf = (count: number): number => above + [...location.text].slice(0, count).join('').length;
    field.setSelectionRange(offsetOf(location.column - 1), offsetOf(location.column - 1 + location.length));
  }

  private submit(): void {
    const { trees, workspace } = this.page;
    const text = this.field.value.trim();
    if (text === '') return this.field.focus();
    if (looksLikeTrees(text)) return this.addTrees();
    if (!isList(text)) return void this.verdicts.parse(text);
    if (!takesSentences(workspace.rules)) return this.draw();
    this.put('');
    trees.showDraft(undefined);
    this.onList(text);
  }

  private addTrees(): void {
    const { trees } = this.page;
    const read = this.read();
    if (read instanceof XbarError) {
      this.draw();
      byId('verdict').prepend(element('strong', { className: 'no' }, 'Not added'));
      return this.field.focus();
    }
    this.put('');
    trees.append(read.sentences.map(({ readings, markup }) => ({ readings, comment: markup })));
    trees.say(`Added ${counted(read.sentences.length, 'tree')} to ${trees.file?.name}, in X-bar form.`);
  }
}
