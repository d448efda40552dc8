// One sentence's derivation, a rule at a time, with the trees before and after.
import type { Picture } from '../../drawing/picture.js';
import { pictureOf } from '../../drawing/tree-picture.js';
import { changesBetween } from '../../rules/runtime/explaining/changes.js';
import type { Reason } from '../../rules/runtime/explaining/reasons.js';
import { wordsText } from '../../rules/runtime/explaining/tree-words.js';
import type { Tree } from '../../tree/tree.js';
import { button, byId, element, fill } from '../dom.js';
import type { Frame, Verdict } from '../engine/frames.js';
import type { TextEditor } from '../rules/editor.js';
import { Canvas } from '../trees/canvas.js';
import { legendOf, matchPaint, variableClasses } from '../trees/paint.js';
import { onViewChange, pictureOptions } from '../trees/view-options.js';

const EXCERPT = 70;

export const verdictElement = (verdict: Verdict | boolean): HTMLElement => {
  const word = typeof verdict === 'string' ? verdict : verdict ? 'yes' : 'no';
  return element('span', { className: `verdict ${word}` }, word);
};

export class Derivation {
  private readonly canvases = { before: new Canvas(byId('before')), after: new Canvas(byId('after')) };
  private frames: readonly Frame[] = [];
  private index = 0;

  constructor(private readonly editor: TextEditor) {
    byId('previous-frame').onclick = (): void => this.goTo(this.index - 1);
    byId('next-frame').onclick = (): void => this.goTo(this.index + 1);
    const slider = byId<HTMLInputElement>('frame-slider');
    slider.oninput = (): void => this.goTo(slider.valueAsNumber);
    byId('derivation').addEventListener('keydown', ({ key, defaultPrevented, target }) => {
      if (!defaultPrevented && target !== slider && (key === 'ArrowLeft' || key === 'ArrowRight'))
        this.goTo(this.index + (key === 'ArrowLeft' ? -1 : 1));
    });
    onViewChange(() => this.goTo(this.index));
  }

  get pictures(): Picture[] {
    return Object.values(this.canvases).flatMap(({ picture }) => picture ?? []);
  }

  /** Shows a message in place of a derivation. */
  clear(message: Node | string): void {
    this.frames = [];
    this.goTo(0);
    fill(byId('derivation-message'), message);
  }

  /** Starts at the first frame of that step of the program. */
  show(frames: readonly Frame[], step: number): void {
    this.frames = frames;
    this.goTo(frames.findIndex((frame) => frame.step === step));
  }

  private goTo(index: number): void {
    const { frames } = this;
    this.index = Math.max(0, Math.min(index, frames.length - 1));
    const frame = frames[this.index];
    byId('derivation').hidden = !frame;
    byId('derivation-message').hidden = frame !== undefined;
    for (const side of ['before', 'after'] as const) {
      const tree = frame?.[side];
      byId(`${side}-figure`).hidden = !tree;
      fill(
        byId(`${side}-caption`),
        element('b', {}, side === 'after' ? 'After' : frame?.after ? 'Before' : 'Tree'),
        tree && wordsText(tree),
      );
      this.canvases[side].show(tree && pictureOf(tree, pictureOptions()), true);
    }
    if (frame) this.describe(frame);
  }

  private describe({ titles, verdict, note, before, after, matches = [], faults = [], reasons }: Frame): void {
    const { frames, index } = this;
    if (before && after) this.markChanges(before, after);
    const classes = variableClasses(matches);
    this.canvases.before.paint('match', [
      ...matchPaint(matches, classes),
      ...faults.map((place) => ({ place, className: 'fault' })),
    ]);
    Object.assign(byId('frame-slider'), { max: frames.length - 1, value: index });
    byId('previous-frame').ariaDisabled = String(index === 0);
    byId('next-frame').ariaDisabled = String(index === frames.length - 1);
    byId('frame-count').textContent = `${index + 1} of ${frames.length}`;
    const grammars = titles.slice(0, -1).map((title) => element('small', {}, `${title} ›`));
    fill(
      byId('frame-title'),
      ...grammars,
      element('strong', {}, titles.at(-1)),
      verdictElement(verdict),
      ...legendOf(classes),
      note !== undefined && element('small', { className: 'note' }, note),
    );
    fill(byId('reasons'), ...reasons.map((reason) => this.reasonElement(reason)));
  }

  private markChanges(before: Tree, after: Tree): void {
    const canvas = this.canvases.after;
    // An empty place may not be drawn.
    const paints = changesBetween(before, after).map(({ kind, places, onWord }) => ({
      place: places.find((place) => canvas.draws(place)) ?? 0,
      className: kind,
      onWord,
      note: kind,
    }));
    canvas.paint('changes', paints);
    const kinds = [...new Set(paints.map(({ className }) => className))].sort();
    byId('after-caption').prepend(...kinds.map((kind) => element('small', { className: `key ${kind}` }, kind)));
  }

  private reasonElement({ location, message, values }: Reason): HTMLElement {
    const { file, line, column, length, text } = location;
    const part = (from: number, to: number): string => [...text].slice(Math.max(0, from), to).join('');
    // A location is one token. What failed is all that starts there.
    const [start, end] = [column - 1, column - 1 + Math.max(length, EXCERPT)];
    return element(
      'div',
      { className: 'reason' },
      element(
        'p',
        {},
        `${message.replace(/^./, (first) => first.toUpperCase())}: `,
        button(`${file}:${line}`, () => this.editor.goTo(location), { className: 'link' }),
      ),
      element(
        'pre',
        {},
        part(start - EXCERPT, start).trimStart(),
        element('mark', {}, part(start, end)),
        part(end, end + EXCERPT),
      ),
      ...values.map((value) => element('small', {}, value)),
    );
  }
}
