// One page of a table of frequencies.
import { grouped } from '../../text/wording.js';
import { button, element } from '../dom.js';

/** A row of `xbar search --by FIELD --format json`: the value, and then the figures. */
export type Frequency = Readonly<Record<string, string | number | null>>;

export function frequencyTable(
  field: string,
  rows: readonly Frequency[],
  most: number,
  open: (value: string) => void,
): HTMLElement {
  const cells = (tag: 'th' | 'td', ...contents: (Node | string)[]): HTMLElement =>
    element('tr', {}, ...contents.map((content) => element(tag, {}, content)));
  const lines = rows.map((row) => {
    const value = Object.values(row).find((cell) => typeof cell === 'string') ?? '';
    const link = button(value || '(none)', () => open(value), { className: 'link', title: 'Show these hits' });
    const [hits, rate] = [Number(row.hits), row.per_1000_words];
    const bar = element('span', { className: 'share' });
    bar.style.width = `${(100 * hits) / Math.max(1, most)}%`;
    return cells('td', link, grouped(hits), String(rate ?? ''), bar);
  });
  const head = element('thead', {}, cells('th', field, 'hits', 'per 1,000 words', ''));
  return element('table', {}, head, element('tbody', {}, ...lines));
}
