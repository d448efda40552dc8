// From a lemma and its irregular forms to all of its forms.
import { inputError } from '../../text/errors.js';
import type { Span } from '../../text/source.js';
import { counted } from '../../text/wording.js';
import { type Feature, none } from '../../tree/tree.js';

export interface Ending {
  readonly old: string;
  readonly replacement: string;
}

export interface Row {
  readonly features: readonly Feature[];
  /** The longest first. */
  readonly endings: readonly Ending[];
}

export interface Inflection {
  readonly name: string;
  readonly rows: readonly Row[];
}

export const uninflected: Inflection = { name: '', rows: [{ features: none, endings: none }] };

function regularForm(lemma: string, { endings }: Row): string | undefined {
  if (endings.length === 0) return lemma;
  const ending = endings.find(({ old }) => lemma.endsWith(old));
  return ending && lemma.slice(0, lemma.length - ending.old.length) + ending.replacement;
}

/** The lemmas of which a word is the regular form in a row, each with the ending that it then has. */
export function lemmasOf(word: string, row: Row): { readonly lemma: string; readonly ending: string }[] {
  if (row.endings.length === 0) return [{ lemma: word, ending: '' }];
  return row.endings
    .filter(({ replacement }) => word.endsWith(replacement))
    .map(({ old, replacement }) => ({
      lemma: word.slice(0, word.length - replacement.length) + old,
      ending: replacement,
    }))
    .filter(({ lemma }) => regularForm(lemma, row) === word)
    .reverse();
}

/** The lemma of `lemma/2nd form/3rd form`. */
export function lemmaOf(written: string, at?: () => Span): string {
  const lemma = written.slice(0, written.search(/[/|]|$/));
  if (lemma === '') throw inputError('the lemma is missing', 'Write it before the first / or |.', at?.());
  return lemma;
}

/** Visits each form of `lemma/2nd form/3rd form`, with the features of its row. */
export function inflect(
  written: string,
  { name, rows }: Inflection,
  at: (() => Span) | undefined,
  visit: (form: string, features: readonly Feature[]) => void,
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
    const slot = slots[index] ?? '';
    if (slot === '-' && index > 0) return;
    for (const variant of slot.includes('|') ? slot.split('|') : [slot]) {
      const form = variant || regularForm(lemma, row);
      if (!form) {
        const hint = 'Write the form after a /, or - if there is none, or add an ending to the row.';
        throw inputError(`no ending in row ${index + 1} of inflection ${name} fits ${lemma}`, hint, at?.());
      }
      visit(form, row.features);
    }
  });
}
