// One sentence of the table.
import { authorAccepts, exampleOf } from '../../sentences/judging/lists.js';
import type { Line } from '../../text/source.js';
import { button, element, fill } from '../dom.js';
import type { Verdict } from '../engine/readings.js';
import { verdictClass } from './verdict-view.js';

export class Row {
  /** With its number and its star. */
  readonly text: string;
  readonly words: string;
  readonly mark: string | undefined;
  readonly element: HTMLTableRowElement;
  /** Under the present rules. */
  verdict: Verdict | undefined;
  /** Changes are marked against this, so that a mark stays through further edits, and goes when the edit is undone. */
  private first: Verdict | undefined;
  private readonly opener: HTMLButtonElement;
  private readonly cell = element('td');

  constructor(line: Line, onOpen: (row: Row) => void) {
    const { label, mark, words } = exampleOf(line);
    [this.text, this.words, this.mark] = [line.text.trim(), words.text.trim(), mark];
    this.opener = button((mark ?? '') + this.words, () => undefined, { ariaExpanded: 'false' });
    const accepts = authorAccepts(mark);
    this.element = element(
      'tr',
      { onclick: () => onOpen(this) },
      element('td', {}, label !== undefined && element('small', {}, label), this.opener),
      element('td', {}, accepts === undefined ? 'unsure' : accepts ? 'good' : 'bad'),
      this.cell,
    );
  }

  get isChanged(): boolean {
    return this.verdict !== undefined && this.verdict.text !== this.first?.text;
  }

  outdate(): void {
    this.verdict = undefined;
    this.element.classList.add('outdated');
  }

  show(verdict: Verdict): void {
    this.verdict = verdict;
    this.first ??= verdict;
    const differs = authorAccepts(this.mark) === !verdict.grammatical;
    this.element.className = [differs && 'differs', this.isChanged && 'changed'].filter(Boolean).join(' ');
    fill(
      this.cell,
      differs && element('b', { className: 'difference' }, 'differs'),
      element('span', { className: verdictClass(verdict), title: verdict.hints.join(' ') }, verdict.text),
      this.isChanged && element('small', {}, element('mark', {}, 'changed'), ` from ${this.first.text}`),
    );
  }

  select(isSelected: boolean): void {
    this.opener.ariaExpanded = String(isSelected);
  }

  focus(): void {
    this.opener.focus();
  }
}
