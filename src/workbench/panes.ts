// The two halves of the page, and its colours.
import { button, byId, element } from './dom.js';

const panes = ['tree', 'results'];
const onFirstShow = new Map<string, () => unknown>();
const listeners: (() => void)[] = [];

export const onPaneShown = (listener: () => void): void => void listeners.push(listener);

/** On a narrow screen one half is open, and the other shows only its tabs. */
const openHalf = (half: 'text' | 'view'): void => void (document.body.dataset.half = half);

export const shownPane = (): string => document.body.dataset.pane ?? 'tree';

export function showPane(shown: string): void {
  for (const pane of panes) {
    byId(`${pane}-pane`).hidden = pane !== shown;
    byId(`${pane}-tab`).ariaSelected = String(pane === shown);
  }
  document.body.dataset.pane = shown;
  openHalf('view');
  byId(`${shown}-tab`).scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const build = onFirstShow.get(shown);
  onFirstShow.delete(shown);
  build?.();
  for (const listener of listeners) listener();
}

/** A pane has a tab only while it is of use. */
export function offerPane(name: string, isOffered: boolean): void {
  byId(`${name}-tab`).hidden = !isOffered;
  if (!isOffered && shownPane() === name) showPane('tree');
}

/** Adds a tab to the right half. `build` fills its pane when that is first shown. */
export function addPane(name: string, label: string, build: (pane: HTMLElement) => unknown): void {
  const pane = element('div', { id: `${name}-pane`, role: 'tabpanel', ariaLabel: label, hidden: true });
  const tab = button(label, () => showPane(name), { id: `${name}-tab`, role: 'tab', ariaSelected: 'false' });
  byId(`${panes.at(-1)}-tab`).after(tab);
  byId('view-pane').append(pane);
  panes.push(name);
  onFirstShow.set(name, () => build(pane));
}

export function addPaneControls(): void {
  for (const pane of panes) byId(`${pane}-tab`).onclick = (): void => showPane(pane);
  for (const half of ['text', 'view'] as const) {
    // A tab that moved when it got the focus would miss its click.
    const open = ({ target }: Event): void => void ((target as Element).closest('.tabs') ?? openHalf(half));
    byId(`${half}-pane`).addEventListener('focusin', open);
  }
  const divider = byId('divider');
  function divideAt(x: number): void {
    const percent = Math.round(Math.max(0, Math.min(80, (100 * x) / innerWidth)));
    document.body.style.setProperty('--text-width', `${percent}%`);
    divider.ariaValueNow = String(percent);
  }
  divider.onpointerdown = (event): void => (event.preventDefault(), divider.setPointerCapture(event.pointerId));
  divider.onpointermove = ({ pointerId, clientX }): void =>
    void (divider.hasPointerCapture(pointerId) && divideAt(clientX));
  divider.onkeydown = ({ key }): void => {
    if (key === 'ArrowLeft' || key === 'ArrowRight')
      divideAt(divider.offsetLeft + ((key === 'ArrowLeft' ? -1 : 1) * innerWidth) / 20);
  };
  const { style } = document.documentElement;
  byId('theme').onclick = (): void => {
    const isDark = style.colorScheme
      ? style.colorScheme === 'dark'
      : matchMedia('(prefers-color-scheme: dark)').matches;
    style.colorScheme = isDark ? 'light' : 'dark';
  };
}
