// A drawing that can be zoomed, panned, coloured and folded.
import { type Selection, select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import { drawPictures } from '../../drawing/draw.js';
import { Family, folded, foldsAround } from '../../drawing/folding.js';
import type { Picture } from '../../drawing/picture.js';
import { svgMetrics } from '../../drawing/write-svg.js';
import { element, fill, svgElement } from '../dom.js';
import type { Paint } from './paint.js';

const MARGIN = 16;
const ZOOM_STEP = 1.3;
const PAN_STEP = 80;
/** In the page's own text sizes, so that a projector gets larger trees. */
const LARGEST_FIT = 1.6;

/** A tree that would have to be smaller than this to fit opens at its root instead, large enough to read. */
const SMALLEST_OPENING = 0.2;
const READABLE = 0.8;
/** Folding a tree to less than this would leave too little of it. */
const LEAST_ROOM = { width: 600, height: 200 };

const pans: Readonly<Record<string, [number, number]>> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export function placeOf(target: EventTarget | null): number | undefined {
  const place = target instanceof Element ? target.closest<SVGElement>('[data-place]')?.dataset.place : undefined;
  return place === undefined ? undefined : Number(place);
}

export class Canvas {
  /** As it is drawn, with its triangles. */
  picture: Picture | undefined;
  private whole: Picture | undefined;
  private relations: Family | undefined;
  private folds = new Set<number>();
  private readonly sheet = element('div', { className: 'sheet' });
  private readonly behaviour = zoom<HTMLElement, unknown>().scaleExtent([0.005, 8]);
  private readonly selection: Selection<HTMLElement, unknown, null, undefined>;
  private readonly layers = new Map<string, readonly Paint[]>();
  private nodes = new Map<number, SVGElement[]>();
  private painted = new Map<SVGElement, string>();
  /** Until the user zooms or pans, the whole drawing stays in view. */
  private isFitted = true;

  /** `dragsNodes` leaves a press on a node to the caller. */
  constructor(
    private readonly frame: HTMLElement,
    dragsNodes = false,
  ) {
    frame.append(this.sheet);
    this.behaviour
      .filter(
        (event: MouseEvent) =>
          event.type === 'wheel' || (!event.button && !(dragsNodes && placeOf(event.target) !== undefined)),
      )
      .on('zoom', ({ transform: { x, y, k }, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
        this.sheet.style.transform = `translate(${x}px, ${y}px) scale(${k})`;
        if (sourceEvent) this.isFitted = false;
      })
      // Branches would fade away in a distant view.
      .on('end', ({ transform: { k } }: D3ZoomEvent<HTMLElement, unknown>) =>
        this.sheet.style.setProperty('--branch', String(Math.max(0.8, 2 ** Math.round(Math.log2(0.6 / k))))),
      );
    this.selection = select(frame).call(this.behaviour).on('dblclick.zoom', null);
    frame.addEventListener('keydown', (event) => this.takesKey(event) && event.preventDefault());
    new ResizeObserver(() => this.isFitted && this.fit()).observe(frame);
  }

  /** Of the whole picture, whatever is folded. */
  get family(): Family | undefined {
    return (this.relations ??= this.whole && new Family(this.whole.root));
  }

  show(picture: Picture | undefined, isAnother: boolean): void {
    this.take(picture);
    this.draw();
    if (isAnother || this.isFitted) this.fit();
    if (isAnother && picture && zoomTransform(this.frame).k < SMALLEST_OPENING) this.goTo([0]);
  }

  /** Shows a picture large enough to read, at the first of `places`. If it is too wide, phrases away from them are folded. */
  showAt(picture: Picture, places: readonly number[]): void {
    this.take(picture);
    const width = Math.max(LEAST_ROOM.width, this.frame.clientWidth / READABLE);
    const height = Math.max(LEAST_ROOM.height, (0.6 * this.frame.clientHeight) / READABLE);
    this.folds = foldsAround(this.family as Family, places, { width, height }, svgMetrics);
    this.draw();
    this.fit();
    if (zoomTransform(this.frame).k < READABLE) this.goTo(places);
  }

  isFolded(place: number): boolean {
    return this.folds.has(place);
  }

  /** Folds a phrase into a triangle, or opens it. It stays where it is on the screen, unless all can still be read at once. */
  toggleFold(place: number): void {
    const node = this.family?.at(place);
    const before = this.boxOf(place);
    if (!node || !before || !this.family?.canFold(node)) return;
    if (!this.folds.delete(place)) this.folds.add(place);
    this.draw();
    if (this.isFitted && this.fittingScale() >= READABLE) return this.fit();
    const after = this.boxOf(place) ?? before;
    this.panBy(before.left - after.left, before.top - after.top);
  }

  unfoldAll(): void {
    this.folds.clear();
    this.draw();
    this.fit();
  }

  draws(place: number): boolean {
    return this.nodes.has(place);
  }

  /** Replaces what that layer had painted. */
  paint(layer: string, paints: readonly Paint[]): void {
    this.layers.set(layer, paints);
    this.repaint();
  }

  fit(): void {
    this.isFitted = true;
    const { clientWidth, clientHeight } = this.frame;
    if (!this.picture || clientWidth === 0) return;
    const [[width, height], scale] = [this.size, this.fittingScale()];
    const place = zoomIdentity.translate((clientWidth - width * scale) / 2, (clientHeight - height * scale) / 2);
    this.behaviour.transform(this.selection, place.scale(scale));
  }

  zoomBy(steps: number): void {
    this.isFitted = false;
    this.behaviour.scaleBy(this.selection, ZOOM_STEP ** steps);
  }

  /** Pans, if need be, so that a place is in view. */
  reveal(place: number): void {
    const box = this.isFitted ? undefined : this.boxOf(place);
    if (!box) return;
    const { left, right, top, bottom } = this.frame.getBoundingClientRect();
    const inward = (before: number, after: number): number =>
      Math.max(0, before + MARGIN) - Math.max(0, after + MARGIN);
    this.panBy(inward(left - box.left, box.right - right), inward(top - box.top, box.bottom - bottom));
  }

  private get size(): [width: number, height: number] {
    const svg = this.sheet.querySelector('svg');
    return [svg?.width.baseVal.value ?? 0, svg?.height.baseVal.value ?? 0];
  }

  private boxOf(place: number): DOMRect | undefined {
    return this.nodes.get(place)?.[0]?.getBoundingClientRect();
  }

  private take(picture: Picture | undefined): void {
    [this.whole, this.relations] = [picture, undefined];
    this.folds.clear();
    this.layers.clear();
  }

  private draw(): void {
    const picture = (this.picture = this.whole && folded(this.whole, this.folds));
    fill(this.sheet, picture && svgElement([...drawPictures([picture], { format: 'svg' })].join('')));
    this.nodes = new Map();
    for (const node of this.sheet.querySelectorAll<SVGElement>('[data-place]'))
      this.nodes.set(Number(node.dataset.place), [...(this.nodes.get(Number(node.dataset.place)) ?? []), node]);
    this.repaint();
  }

  private repaint(): void {
    for (const [node, plain] of this.painted) {
      node.setAttribute('class', plain);
      node.querySelector('title')?.remove();
    }
    this.painted = new Map();
    for (const { place, className, onWord, note } of [...this.layers.values()].flat()) {
      const node = this.nodes.get(place)?.at(onWord ? -1 : 0);
      if (!node) continue;
      if (!this.painted.has(node)) this.painted.set(node, node.getAttribute('class') ?? '');
      // A second variable at one place is drawn as its border.
      const second =
        node.matches('.variable') && !node.matches(`.${className.replace(' ', '.')}`) && /colour-\d+/.exec(className);
      if (second) node.style.setProperty('--second-colour', `var(--${second[0]})`);
      node.classList.add(...(second ? ['shared'] : className.split(' ')));
      if (note === undefined) continue;
      const title =
        node.querySelector('title') ?? node.appendChild(document.createElementNS(node.namespaceURI, 'title'));
      title.textContent = [...new Set([...title.textContent.split('\n'), note])].join('\n').trim();
    }
  }

  private fittingScale(): number {
    const { clientWidth, clientHeight } = this.frame;
    const [width, height] = this.size;
    const largest = (LARGEST_FIT * parseFloat(getComputedStyle(this.frame).fontSize)) / 14;
    return Math.max(0.005, Math.min(largest, (clientWidth - MARGIN) / width, (clientHeight - MARGIN) / height));
  }

  /** Puts the first place near the top, and the others in view if they can be. No side is left empty that the drawing could fill. */
  private goTo(places: readonly number[]): void {
    const labels = places.flatMap((place) => this.nodes.get(place)?.[0]?.querySelector('text') ?? []);
    const along = (axis: 'x' | 'y'): number[] => labels.map((label) => Number(label.getAttribute(axis)) * READABLE);
    const { clientWidth, clientHeight } = this.frame;
    const [[width, height], xs, [top = 0]] = [this.size, along('x'), along('y')];
    const [left, right] = [Math.min(...xs), Math.max(...xs)];
    const middle = right - left < clientWidth - 4 * MARGIN ? (left + right) / 2 : (xs[0] ?? 0);
    const within = (wanted: number, spare: number, most: number): number =>
      spare > 0 ? spare / 2 : Math.max(spare, Math.min(most, wanted));
    const x = within(clientWidth / 2 - middle, clientWidth - width * READABLE, 0);
    const y = within(Math.max(4 * MARGIN, clientHeight / 5) - top, clientHeight - height * READABLE, 3 * MARGIN);
    this.isFitted = false;
    this.behaviour.transform(this.selection, zoomIdentity.translate(x, y).scale(READABLE));
  }

  private panBy(x: number, y: number): void {
    const { k } = zoomTransform(this.frame);
    this.isFitted = false;
    this.behaviour.translateBy(this.selection, x / k, y / k);
  }

  private takesKey({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const pan = shiftKey ? pans[key] : undefined;
    if (ctrlKey || metaKey) return false;
    if (pan) this.panBy(pan[0] * PAN_STEP, pan[1] * PAN_STEP);
    else if (key === '+' || key === '=' || key === '-') this.zoomBy(key === '-' ? -1 : 1);
    else if (key === '0') this.fit();
    else return false;
    return true;
  }
}
