// Which hundred of a long list are on the screen.
import { grouped } from '../../text/wording.js';
import { button, element } from '../dom.js';

export const PAGE_SIZE = 100;

export class Pager {
  /** The index of the first on the page. */
  from = 0;
  private count = 0;
  private readonly previous = button('‹', () => this.turn(-1), { ariaLabel: 'Previous page', title: 'Page Up' });
  private readonly next = button('›', () => this.turn(1), { ariaLabel: 'Next page', title: 'Page Down' });
  private readonly number = element('input', { type: 'number', min: '1', ariaLabel: 'Page' });
  private readonly pages = element('small');
  readonly element = element('span', { className: 'pager' }, this.previous, this.number, this.pages, this.next);

  constructor(private readonly onTurn: () => void) {
    this.number.onchange = (): void => this.goTo(Math.floor(this.number.valueAsNumber || 1) - 1);
    this.reset();
  }

  reset(): void {
    this.from = 0;
    this.number.value = '1';
    this.setCount(0);
  }

  setCount(count: number): void {
    this.count = count;
    this.element.hidden = count <= PAGE_SIZE;
    this.pages.textContent = `of ${grouped(Math.ceil(count / PAGE_SIZE))}`;
    // A disabled button would lose the keyboard's focus.
    this.previous.ariaDisabled = String(this.from === 0);
    this.next.ariaDisabled = String(this.from + PAGE_SIZE >= count);
  }

  turn(pages: number): void {
    this.goTo(this.from / PAGE_SIZE + pages);
  }

  private goTo(wanted: number): void {
    const page = Math.max(0, Math.min(wanted, Math.ceil(this.count / PAGE_SIZE) - 1));
    this.number.value = String(page + 1);
    if (this.from === page * PAGE_SIZE) return;
    this.from = page * PAGE_SIZE;
    this.setCount(this.count);
    this.onTurn();
  }
}
