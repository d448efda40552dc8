// A `.def` file: names for lists of labels.
import { type Diagnostic, inputError, warning } from '../../../text/errors.js';
import type { Source } from '../../../text/source.js';
import { alternativesOf } from './label-list.js';
import { type Word, wordsOf } from './words.js';

export type Definitions = ReadonlyMap<string, string>;

const MOST_CHARACTERS = 1_000_000;

/** As in CorpusSearch, a query gets the first definition of a name, and a `$name` in the file gets the last. */
export function readDefinitions(source: Source, warn: (warning: Diagnostic) => void): Definitions {
  const words = wordsOf(source);
  const entries: { readonly name: string; readonly at: Word; list: string }[] = [];
  const strays: Word[] = [];
  for (let index = 0; index < words.length; index++) {
    const at = words[index] as Word;
    if (at.text.endsWith(':')) entries.push({ name: at.text.slice(0, -1), at, list: words[++index]?.text ?? '' });
    else if (!/^\s*[#%]/.test(at.line.text)) strays.push(at);
  }
  if (strays[0]) {
    const hint = 'Write each as name: A|B, with a space after the colon and none in the list.';
    warn(warning('this is no part of a definition, and is skipped', hint, strays[0]));
  }
  const last = new Map(entries.map((entry) => [`$${entry.name}`, entry]));
  for (const entry of entries) {
    const parts = alternativesOf(entry.list).map((each) => last.get(each)?.list ?? each);
    if (parts.reduce((sum, part) => sum + part.length, 0) > MOST_CHARACTERS)
      throw inputError('this definition is too long once its names are filled in', 'Name each list once.', entry.at);
    entry.list = parts.join('|');
  }
  return new Map(entries.toReversed().map(({ name, list }) => [name, list]));
}

export const filledIn = (list: string, definitions: Definitions): string =>
  list.replace(/(?<=^(?:\[\d+\])?|\|)(?!\[\d+\])[^|]+/g, (name) => definitions.get(name) || name);
