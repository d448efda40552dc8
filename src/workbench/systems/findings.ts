// What an older system found: one analysis at a time, drawn, with its table.
import type { Picture } from '../../drawing/picture.js';
import { button, element, fill } from '../dom.js';
import { Canvas } from '../trees/canvas.js';
import type { Findings } from './jobs.js';

/** No analysis has more pictures than this. */
const FIGURES = 2;

class Figure {
  private readonly caption = element('b');
  private readonly frame = element('div', { className: 'canvas', tabIndex: 0, role: 'img' });
  private readonly canvas = new Canvas(this.frame);
  readonly root = element(
    'figure',
    {},
    element(
      'figcaption',
      { className: 'bar' },
      this.caption,
      button('−', () => this.canvas.zoomBy(-1), { ariaLabel: 'Zoom out', title: '-', className: 'last' }),
      button('+', () => this.canvas.zoomBy(1), { ariaLabel: 'Zoom in', title: '+' }),
      button('Fit', () => this.canvas.fit(), { title: '0' }),
    ),
    this.frame,
  );

  show(picture: Picture | undefined): void {
    this.root.hidden = !picture;
    this.caption.textContent = this.frame.ariaLabel = picture?.caption ?? '';
    this.canvas.show(picture && { ...picture, caption: undefined }, true);
  }
}

export class FindingsView {
  private readonly figures = Array.from({ length: FIGURES }, () => new Figure());
  private readonly count = element('small');
  private readonly previous = button('‹', () => this.goTo(this.index - 1), { ariaLabel: 'Previous analysis' });
  private readonly next = button('›', () => this.goTo(this.index + 1), { ariaLabel: 'Next analysis' });
  private readonly details = element('div', { id: 'system-details', tabIndex: 0 });
  private findings: Findings | undefined;
  private index = 0;
  readonly pager = element('span', { className: 'last' }, this.previous, this.count, this.next);
  readonly root = element(
    'div',
    { id: 'system-findings' },
    element('div', { id: 'system-figures' }, ...this.figures.map(({ root }) => root)),
    this.details,
  );

  get pictures(): readonly Picture[] {
    return this.findings?.analyses[this.index]?.pictures ?? [];
  }

  show(findings: Findings | undefined): void {
    this.findings = findings;
    this.goTo(0);
  }

  private goTo(index: number): void {
    const { analyses = [], listing } = this.findings ?? {};
    this.index = Math.max(0, Math.min(index, analyses.length - 1));
    const rows = analyses[this.index]?.rows ?? [];
    this.pager.hidden = analyses.length < 2;
    this.count.textContent = `${this.index + 1} of ${analyses.length}`;
    this.previous.ariaDisabled = String(this.index === 0);
    this.next.ariaDisabled = String(this.index === analyses.length - 1);
    const rowOf = ([name, ...cells]: readonly string[]): HTMLElement =>
      element('tr', {}, element('th', { scope: 'row' }, name), ...cells.map((cell) => element('td', {}, cell)));
    fill(
      this.details,
      rows.length > 0 && element('table', {}, ...rows.map(rowOf)),
      listing && element('small', {}, listing.title),
      listing && element('pre', {}, listing.text),
    );
    this.details.hidden = rows.length === 0 && !listing;
    for (const [place, figure] of this.figures.entries()) figure.show(this.pictures[place]);
  }
}
