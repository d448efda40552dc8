// The two halves of the page, and its colours.
import { button, byId, element } from './dom.js';

const panes = ['tree', 'results'];
const onFirstShow = new Map<string, () => unknown>();

export const shownPane = (): string => document.body.dataset.pane ?? 'tree';

export function showPane(shown: string): void {
  for (const pane of panes) {
    byId(`${pane}-pane`).hidden = pane !== shown;
    byId(`${pane}-tab`).ariaSelected = String(pane === shown);
  }
  document.body.dataset.pane = shown;
  const build = onFirstShow.get(shown);
  onFirstShow.delete(shown);
  build?.();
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
