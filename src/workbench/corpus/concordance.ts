// One page of sentences, or of hits in their context.
import { element, fill } from '../dom.js';
import type { Row } from './work/rows.js';

export const whereIs = ({ file, line, reading }: Row): string =>
  `${file}:${line}${reading === undefined ? '' : `, reading ${reading}`}`;

function rowElement(row: Row, number: number): HTMLElement {
  const { hit, words } = row;
  const [left, middle, right] = words;
  const text = hit
    ? [
        element('span', { className: 'left' }, element('bdi', {}, left)),
        element('span', { className: 'words' }, element('mark', { title: hit.label }, middle || '∅'), ` ${right}`),
      ]
    : [element('span', { className: 'words', dir: 'auto' }, middle)];
  return element(
    'li',
    { id: `corpus-row-${number}`, role: 'option', className: hit ? 'hit' : '', ariaSelected: 'false' },
    element('small', { className: 'number' }, String(number + 1)),
    ...text,
    element('small', { className: 'where', title: whereIs(row) }, element('bdi', {}, row.id ?? whereIs(row))),
  );
}

export class Concordance {
  readonly element = element('ol', {
    id: 'corpus-rows',
    role: 'listbox',
    tabIndex: 0,
    ariaLabel: 'Sentences and hits',
  });
  private rows: readonly Row[] = [];
  private chosen = 0;

  constructor(
    private readonly onChoice: (row: Row | undefined) => void,
    turn: (pages: number) => void,
  ) {
    const list = this.element;
    list.onclick = ({ target }): void => {
      const index = [...list.children].findIndex((item) => item.contains(target as Node));
      if (index >= 0) this.choose(index);
    };
    list.onkeydown = (event): void => {
      const { key } = event;
      const moves: Record<string, number> = {
        ArrowDown: this.chosen + 1,
        ArrowUp: this.chosen - 1,
        Home: 0,
        End: this.rows.length - 1,
      };
      const index = moves[key];
      if (index === undefined && key !== 'PageDown' && key !== 'PageUp') return;
      event.preventDefault();
      if (index !== undefined && this.rows[index]) this.choose(index);
      else turn(key.endsWith('Down') ? 1 : -1);
    };
  }

  /** With `keepsChoice`, the row of the same number is chosen when it comes. */
  clear(keepsChoice: boolean): void {
    if (!keepsChoice) this.chosen = 0;
    this.rows = [];
    fill(this.element);
    this.element.scrollTop = 0;
    this.element.removeAttribute('aria-activedescendant');
    this.onChoice(undefined);
  }

  /** `rows` are the page so far, of which those that are shown already stay as they are. `from` is its first number. */
  grow(rows: readonly Row[], from: number): void {
    const shown = this.rows.length;
    this.rows = rows;
    this.element.append(...rows.slice(shown).map((row, index) => rowElement(row, from + shown + index)));
    if (shown <= this.chosen && rows[this.chosen]) this.choose(this.chosen);
  }

  private choose(index: number): void {
    const list = this.element;
    const item = list.children[index] as HTMLElement;
    list.children[this.chosen]?.setAttribute('aria-selected', 'false');
    this.chosen = index;
    item.ariaSelected = 'true';
    list.setAttribute('aria-activedescendant', item.id);
    this.onChoice(this.rows[index]);
    const top = item.offsetTop;
    list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + item.offsetHeight - list.clientHeight));
  }
}
