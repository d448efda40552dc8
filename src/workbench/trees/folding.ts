// Folding by mouse and by key, for a drawing that is not edited.
import type { PictureNode } from '../../drawing/picture.js';
import { type Canvas, placeOf } from './canvas.js';

export const FOLDING_HELP = 'Arrow keys move among the phrases. Enter folds one into a triangle, or opens it.';

/** Gives a function that puts the keys' cursor at a place, for each new picture. */
export function allowFolding(canvas: Canvas, frame: HTMLElement): (place: number) => void {
  let cursor = 0;
  function moveTo(place: number): void {
    cursor = place;
    canvas.paint('cursor', [{ place, className: 'cursor' }]);
  }

  function neighbour(key: string): PictureNode | undefined {
    const node = canvas.family?.at(cursor);
    const parent = node && canvas.family?.parentOf(node);
    if (!node || key === 'ArrowUp') return parent;
    if (key === 'ArrowDown') return node.children?.[0];
    return parent?.children?.[parent.children.indexOf(node) + (key === 'ArrowLeft' ? -1 : 1)];
  }

  frame.addEventListener('click', ({ target }) => {
    const place = placeOf(target);
    if (place === undefined) return;
    moveTo(place);
    canvas.toggleFold(place);
  });
  frame.addEventListener('keydown', (event) => {
    const { key } = event;
    if (event.shiftKey || event.ctrlKey || event.metaKey || event.altKey) return;
    if (key === 'Enter' || key === ' ' || (key === 'ArrowDown' && canvas.isFolded(cursor))) canvas.toggleFold(cursor);
    else if (key.startsWith('Arrow')) moveTo(neighbour(key)?.place ?? cursor);
    else return;
    event.preventDefault();
    canvas.reveal(cursor);
  });
  return moveTo;
}
