// Classes that colour the places of a drawing.
import type { MatchExplanation } from '../../rules/runtime/explaining/explanation.js';
import { element } from '../dom.js';

const COLOURS = 8;

export interface Paint {
  readonly place: number;
  readonly className: string;
  /** A head and its word are one place, drawn as two nodes. */
  readonly onWord?: boolean;
  /** Shown when the pointer rests there. */
  readonly note?: string;
}

type Match = Pick<MatchExplanation, 'place' | 'bindings'>;

export function variableClasses(matches: readonly Match[]): Map<string, string> {
  const names = new Set(matches.flatMap(({ bindings }) => bindings.map(({ name }) => name)));
  return new Map([...names].map((name, index) => [name, `colour-${index % COLOURS}`]));
}

export function matchPaint(matches: readonly Match[], classes: ReadonlyMap<string, string>): Paint[] {
  return matches.flatMap(({ place, bindings }) => [
    { place, className: 'match' },
    ...bindings.map(({ name, type, place }) => ({
      place,
      className: `variable ${classes.get(name)}`,
      onWord: type === 'terminal',
      note: `&${name}`,
    })),
  ]);
}

export function legendOf(classes: ReadonlyMap<string, string>): HTMLElement[] {
  return Array.from(classes, ([name, className]) =>
    element('code', { className: `variable ${className}` }, `&${name}`),
  );
}
