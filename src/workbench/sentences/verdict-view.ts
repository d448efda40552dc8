// A verdict on the page: in words, and as marks in the drawing.
import type { Picture, PictureNode } from '../../drawing/picture.js';
import { type Tree, placesOf } from '../../tree/tree.js';
import { element } from '../dom.js';
import type { Verdict } from '../engine/readings.js';
import type { Paint } from '../trees/paint.js';

/** A sentence that could not be judged is neither good nor bad. */
export const verdictClass = ({ grammatical, text }: Verdict): string =>
  grammatical ? 'yes' : text?.startsWith('not judged') ? 'warning' : 'no';

export const verdictElement = (verdict: Verdict): HTMLElement =>
  element('strong', { className: verdictClass(verdict) }, verdict.text);

/** Each place at fault, and the words below it. */
export function faultPaint({ tree, faults }: Verdict): Paint[] {
  const places = tree ? placesOf(tree) : [];
  return faults.flatMap(({ principle, place }) => {
    const mark = { className: 'at-fault', note: `Breaks ${principle}` };
    const words = placesOf(places[place] as Tree).flatMap(({ type }, below) =>
      type === 'head' ? { ...mark, place: place + below, onWord: true } : [],
    );
    return [{ ...mark, place }, ...words];
  });
}

export const wordsPicture = (text: string): Picture => ({ root: { kind: 'word', text } });

/** For a sentence without a reading: the phrases that were found, or else its words. What stopped it is marked. */
export function piecesPicture({ sentence, pieces = [], unknown }: Verdict): Picture {
  const marked = (isAtFault: boolean): { className?: string } => (isAtFault ? { className: 'at-fault' } : {});
  const phrases = pieces.map(({ words, category }, index): PictureNode => {
    const leaf: PictureNode = { kind: 'word', text: words, hasRoof: words.includes(' '), ...marked(index === 1) };
    return category === undefined ? leaf : { kind: 'category', text: category, children: [leaf] };
  });
  const words = sentence.split(/\s+/).map((text): PictureNode => {
    const bare = text.replace(/^\p{P}+|\p{P}+$/gu, '');
    return { kind: 'word', text, ...marked(unknown.includes(text) || unknown.includes(bare)) };
  });
  return { root: { kind: 'category', text: '?', children: phrases.length > 0 ? phrases : words } };
}
