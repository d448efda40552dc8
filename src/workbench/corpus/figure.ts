// The tree of the sentence or the hit that is chosen.
import type { Picture, PictureNode } from '../../drawing/picture.js';
import { drawnPlaces, pictureOfSketch } from '../../drawing/sketch-picture.js';
import { pictureOf } from '../../drawing/tree-picture.js';
import { sketchOf } from '../../formats/sketch.js';
import { button, element, fill } from '../dom.js';
import type { Page, Shown } from '../page.js';
import { Canvas } from '../trees/canvas.js';
import { FOLDING_HELP, allowFolding } from '../trees/folding.js';
import type { Paint } from '../trees/paint.js';
import { onViewChange, pictureOptions } from '../trees/view-options.js';
import { whereIs } from './concordance.js';
import { type Reading, type Row, isBrackets } from './work/rows.js';

/** The first colour is left to the hit. */
const NAME_COLOURS = 7;

/** The ID is listed with the sentence, and in the tree it would only take room. */
function withoutId(picture: Picture, shown: readonly number[]): Picture {
  const { root, arrows } = picture;
  const isShown = ({ place }: PictureNode): boolean => shown.includes(place ?? -1);
  const children = root.children?.filter(
    (child) => child.text !== 'ID' || [child, ...(child.children ?? [])].some(isShown),
  );
  const [only, another] = children ?? [];
  const isNeeded =
    root.kind !== 'blank' || isShown(root) || arrows?.some(({ from, to }) => from === root || to === root);
  return only && !another && !isNeeded ? { ...picture, root: only } : picture;
}

/** `drawn` gives the picture's number for a place of the search. */
function pictureFor({ tree: json, hit }: Row): { picture: Picture; drawn: (place: number) => number } {
  const tree = JSON.parse(json) as Reading;
  const places = isBrackets(tree) ? drawnPlaces(tree) : undefined;
  const drawn = (place: number): number => places?.[place] ?? place;
  const options = { ...pictureOptions(), marked: hit ? [drawn(hit.start)] : [] };
  return { picture: isBrackets(tree) ? pictureOfSketch(sketchOf(tree), options) : pictureOf(tree, options), drawn };
}

export class Figure {
  readonly element: HTMLElement;
  private readonly caption = element('figcaption');
  private readonly canvas: Canvas;
  private readonly putCursor: (place: number) => void;
  private row: Row | undefined;

  constructor(private readonly page: Page) {
    const frame = element('div', { id: 'corpus-canvas', className: 'canvas', role: 'application', tabIndex: 0 });
    frame.ariaLabel = `The tree. ${FOLDING_HELP}`;
    const canvas = (this.canvas = new Canvas(frame));
    this.putCursor = allowFolding(canvas, frame);
    const tools = element(
      'div',
      { className: 'floating end' },
      button('Unfold', () => canvas.unfoldAll(), { title: 'Opens every triangle. Click a phrase to fold it.' }),
      button('−', () => canvas.zoomBy(-1), { ariaLabel: 'Zoom out', title: '-' }),
      button('+', () => canvas.zoomBy(1), { ariaLabel: 'Zoom in', title: '+' }),
      button('Fit', () => canvas.fit(), { title: '0' }),
    );
    this.element = element('figure', { id: 'corpus-figure' }, this.caption, element('div', {}, frame, tools));
    onViewChange(() => this.show(this.row));
  }

  get shown(): Shown {
    const { picture } = this.canvas;
    return { pictures: picture ? [picture] : [], sentence: this.row?.words.join(' ').trim() };
  }

  show(row: Row | undefined): void {
    const { canvas } = this;
    this.row = row;
    this.element.classList.toggle('blank', !row);
    if (!row) return (fill(this.caption), canvas.show(undefined, true));
    const { picture, drawn } = pictureFor(row);
    const { hit, words, file, line } = row;
    const named = (hit?.bindings ?? []).filter((binding) => 'place' in binding);
    const classes = new Map(named.map(({ name }, index) => [name, `colour-${1 + (index % NAME_COLOURS)}`]));
    const paints = named.map(({ name, element: part, place }): Paint => ({
      place: drawn(place),
      className: `variable ${classes.get(name)}`,
      onWord: part === 'terminal',
      note: name,
    }));
    const values = (hit?.bindings ?? []).map((binding) =>
      'text' in binding
        ? element('code', {}, `${binding.name} = ${binding.text}`)
        : element('code', { className: `variable ${classes.get(binding.name)}` }, binding.name),
    );
    const goToText = (): void => this.page.text.goTo({ file, line, column: 1, length: 0, text: '' });
    const link = button(whereIs(row), goToText, { className: 'link', title: 'Show it in the file' });
    const mark = hit && element('mark', {}, words[1]);
    const sentence = element('div', { dir: 'auto' }, `${words[0]} `, mark ?? words[1], ` ${words[2]}`);
    fill(this.caption, sentence, element('div', {}, link, ...values));
    sentence.scrollTop = mark?.offsetTop ?? 0;
    const places = hit ? [drawn(hit.start), ...paints.map(({ place }) => place)] : [];
    const plain = withoutId(picture, places);
    const [start = plain.root.place ?? 0, ...others] = places;
    canvas.showAt(plain, [start, ...others]);
    canvas.paint('names', paints);
    this.putCursor(start);
  }
}
