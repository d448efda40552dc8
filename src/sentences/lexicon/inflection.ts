// From a lemma and its irregular forms to all of its forms, and back.
import { inputError } from '../../text/errors.js';
import type { Span } from '../../text/source.js';
import { counted } from '../../text/wording.js';
import { type Feature, none } from '../../tree/tree.js';
import { Sounds } from './sounds.js';

/** What a form loses and gains at its end, and at its start. */
export interface Ending {
  readonly old: string;
  readonly replacement: string;
  readonly oldPrefix: string;
  readonly prefix: string;
}

export interface Row {
  /** With those of the rows that lead to it. */
  readonly features: readonly Feature[];
  /** The longest first. */
  readonly endings: readonly Ending[];
  /** If it has `then`, its form is no word, but the stem of these rows. */
  readonly next?: readonly Row[] | undefined;
}

export interface Inflection {
  readonly name: string;
  readonly rows: readonly Row[];
  readonly sounds: Sounds;
}

export const uninflected: Inflection = { name: '', rows: [{ features: none, endings: none }], sounds: new Sounds() };

type Visitor = (form: string, features: readonly Feature[]) => void;

export function regularForm(stem: string, { endings }: Row, sounds: Sounds): string | undefined {
  if (endings.length === 0) return stem;
  const ending = endings.find(
    ({ old, oldPrefix }) =>
      stem.endsWith(old) && stem.startsWith(oldPrefix) && stem.length >= old.length + oldPrefix.length,
  );
  if (!ending) return undefined;
  const kept = stem.slice(ending.oldPrefix.length, stem.length - ending.old.length);
  return sounds.joined(ending.prefix, kept, ending.replacement);
}

/** Further down a chain, a row that has no ending for a stem gives no form. */
function follow(form: string, row: Row, sounds: Sounds, visit: Visitor): void {
  if (!row.next) return visit(form, row.features);
  for (const next of row.next) {
    const longer = regularForm(form, next, sounds);
    if (longer) follow(longer, next, sounds, visit);
  }
}

/** Whether each form is the lemma with one ending put in place of another. */
export function isPlain({ rows, sounds }: Inflection): boolean {
  const isSuffix = ({ prefix, oldPrefix }: Ending): boolean => prefix === '' && oldPrefix === '';
  return rows.every(({ endings, next }) => !next && endings.every(isSuffix) && (sounds.isEmpty || !endings[0]));
}

/** How many letters at the end of a lemma may differ in its regular forms. */
export function reachOf(rows: readonly Row[], sounds: Sounds): number {
  return rows.reduce((most, { endings, next = [] }) => {
    const later = reachOf(next, sounds);
    const ofEndings = endings.map(({ old, replacement, prefix, oldPrefix }) => {
      if (prefix !== '' || oldPrefix !== '') return Infinity;
      return old.length + (sounds.isEmpty ? Math.max(0, later - replacement.length) : sounds.reach + later);
    });
    return Math.max(most, ...(endings.length === 0 ? [later] : ofEndings));
  }, 0);
}

export interface Analysis {
  readonly lemma: string;
  readonly features: readonly Feature[];
  /** How many of the word's letters are those of affixes. */
  readonly affixed: number;
}

/** The stems that a row's endings may have been put on, the shortest ending first. */
function stemsOf(word: string, { endings }: Row, hasPlainEnd: boolean): { lemma: string; affixed: number }[] {
  const all = endings.length > 0 ? endings.toReversed() : [{ old: '', replacement: '', prefix: '', oldPrefix: '' }];
  return all.flatMap(({ old, replacement, prefix, oldPrefix }) => {
    if (!word.startsWith(prefix) || (hasPlainEnd && !word.endsWith(replacement))) return [];
    const ends = hasPlainEnd ? [word.length - replacement.length] : Array.from(word.split(''), (_, end) => end + 1);
    return ends.map((end) => ({
      lemma: oldPrefix + word.slice(prefix.length, end) + old,
      affixed: prefix.length + word.length - end,
    }));
  });
}

/** The lemmas of which a word is a regular form. */
export function analysesOf(word: string, { rows, sounds }: Inflection): Analysis[] {
  const analyses: Analysis[] = [];
  for (const row of rows)
    for (const { lemma, affixed } of stemsOf(word, row, !row.next && sounds.isEmpty)) {
      const form = regularForm(lemma, row, sounds);
      if (form)
        follow(form, row, sounds, (each, features) => each === word && analyses.push({ lemma, features, affixed }));
    }
  return analyses;
}

/** The lemma of `lemma/2nd form/3rd form`. */
export function lemmaOf(written: string, at?: () => Span): string {
  const lemma = written.slice(0, written.search(/[/|]|$/));
  if (lemma === '') throw inputError('the lemma is missing', 'Write it before the first / or |.', at?.());
  return lemma;
}

/** The form of each row of `lemma/2nd form/3rd form`, before any `then`. */
export function eachRowForm(
  written: string,
  { name, rows, sounds }: Inflection,
  at: (() => Span) | undefined,
  visit: (form: string, row: Row) => void,
): void {
  const [lemma, slots] = [lemmaOf(written, at), written.split('/')];
  if (slots.length > rows.length) {
    throw name === ''
      ? inputError(
          `${written} has several forms, but its group has no inflection`,
          'Name one in the words line.',
          at?.(),
        )
      : inputError(
          `${written} has ${slots.length} forms, but inflection ${name} has ${counted(rows.length, 'row')}`,
          'Remove a /.',
          at?.(),
        );
  }
  rows.forEach((row, index) => {
    // A first row with endings does not give the lemma, so its irregular forms follow that: sein|ist.
    const skipsLemma = index === 0 && row.endings.length > 0;
    const slot = (slots[index] ?? '').slice(skipsLemma ? lemma.length + 1 : 0);
    if (slot === '-' && (index > 0 || skipsLemma)) return;
    for (const variant of slot.includes('|') ? slot.split('|') : [slot]) {
      const form = variant || regularForm(lemma, row, sounds) || (index === 0 && lemma);
      if (!form) {
        const hint = 'Write the form after a /, or - if there is none, or add an ending to the row.';
        throw inputError(`no ending in row ${index + 1} of inflection ${name} fits ${lemma}`, hint, at?.());
      }
      visit(form, row);
    }
  });
}

/** Visits each form of `lemma/2nd form/3rd form`, with the features of its rows. */
export function inflect(written: string, inflection: Inflection, at: (() => Span) | undefined, visit: Visitor): void {
  eachRowForm(written, inflection, at, (form, row) => follow(form, row, inflection.sounds, visit));
}
