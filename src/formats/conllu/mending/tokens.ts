// Multiword tokens, SpaceAfter and the text of a sentence whose words are new or have changed.
import { type Row, type Word, isRange, itemsOf, listOf, rowOf } from '../sentence.js';
import { areOneToken, isClitic, naturalJoins } from './spacing.js';

/** A word, and what is known of its past. */
export interface Placed {
  readonly word: Word;
  /** The number that it had, or that the word had which it replaces. */
  readonly slot: number | undefined;
  readonly isNew: boolean;
  /** The form that stood in that slot, if the tree before the change is at hand. */
  readonly formerly: string | undefined;
}

/** A stretch of the text: one word, or the words of a range. */
interface Token {
  readonly start: number;
  readonly end: number;
  readonly form: string;
  readonly range?: Row;
  /** The MISC that told the space after it. */
  readonly spacing: string;
}

const NO_SPACE = 'SpaceAfter=No';
const isSpacing = (item: string): boolean => /^Spaces?After=/.test(item);
const joined = (words: readonly Placed[]): string => words.map(({ word }) => word.form).join('');

/** The form of a token whose words are all in place. None if they can no longer be written as one. */
function formOf({ form }: Row, words: readonly Placed[]): string | undefined {
  const now = joined(words);
  if (now === form) return form;
  const last = (words.at(-1) as Placed).word.form;
  const keepsClitic = isClitic(last) && form.endsWith(last);
  if (words.every(({ formerly }) => formerly !== undefined)) {
    if (words.every(({ word, formerly }) => word.form === formerly)) return form;
    const wasJoined = words.map(({ formerly }) => formerly).join('') === form;
    return wasJoined && (/['’]/.test(now) || !/['’]/.test(form)) ? now : undefined;
  }
  // A token need not spell its words ("del" is "de el"), so only an English clitic shows that its host has changed.
  if (keepsClitic && !/^(?:can ca|will wo|shall sha)n.t$/i.test(`${words[0]?.word.form} ${form}`)) return now;
  return words.some(({ isNew }) => isNew) ? undefined : form;
}

function tokensOf(placed: readonly Placed[], isRespaced: boolean): Token[] {
  const tokens: Token[] = [];
  /** By the slot of its last word, the MISC of each token that has come apart. */
  const inherited = new Map<number | undefined, string>();
  for (let start = 0; start < placed.length; start = (tokens.at(-1) as Token).end) {
    const { word, slot, isNew } = placed[start] as Placed;
    const range = word.extras.find(isRange);
    if (range) {
      const [first, last] = range.id.split('-').map(Number) as [number, number];
      const words = placed.slice(start, start + last - first + 1);
      const isWhole = words.length === last - first + 1 && words.every((each, index) => each.slot === first + index);
      const form = isWhole ? formOf(range, words) : undefined;
      if (form === range.form || (form !== undefined && !/\s/.test(form))) {
        tokens.push({ start, end: start + words.length, form, range, spacing: range.misc });
        continue;
      }
      inherited.set(last, range.misc);
    }
    let end = start + 1;
    for (; isRespaced && isNew && end < placed.length; end++) {
      const [host, next] = [placed[end - 1], placed[end]] as [Placed, Placed];
      if (!areOneToken(host.word, next.word) || next.word.extras.some(isRange)) break;
    }
    const own = { start, end, form: joined(placed.slice(start, end)), spacing: inherited.get(slot) ?? word.misc };
    tokens.push(end > start + 1 ? { ...own, range: rowOf(() => undefined) } : own);
  }
  return tokens;
}

/** The space after each token, as far as the old text still spells the tokens from its end. */
function spacesIn(text: string, tokens: readonly Token[]): (string | undefined)[] {
  const spaces: (string | undefined)[] = [];
  let rest = text;
  for (let index = tokens.length - 1; index > 0 && rest.endsWith((tokens[index] as Token).form); index--) {
    const before = rest.slice(0, -(tokens[index] as Token).form.length);
    rest = before.trimEnd();
    spaces[index - 1] = before.slice(rest.length);
  }
  return spaces;
}

const letters = (text: string): string => text.replace(/\s/g, '');

/** Whether the words show that they are not those that were read, with `text` as their text. */
export function haveChanged(placed: readonly Placed[], text: string | undefined): boolean {
  if (placed.some(({ slot, isNew }, index) => isNew || slot !== index + 1)) return true;
  const tokens = tokensOf(placed, false);
  const ranges = tokens.filter(({ range, form }) => range?.form === form);
  if (ranges.length < placed.filter(({ word }) => word.extras.some(isRange)).length) return true;
  if (text === undefined || letters(text) === letters(tokens.map(({ form }) => form).join(''))) return false;
  // A text with too few spaces for these words was never theirs.
  const spaces = tokens.slice(0, -1).filter(({ spacing }) => !itemsOf(spacing).includes(NO_SPACE));
  return spaces.length <= (text.match(/\s+/g)?.length ?? 0);
}

function withSpacing<Line extends Row>(row: Line, space: string | undefined): Line {
  const items = itemsOf(row.misc);
  if (items.includes(NO_SPACE) === (space === '')) return row;
  const rest = items.filter((item) => !isSpacing(item));
  if (space !== '') return { ...row, misc: listOf(rest) };
  const later = rest.findIndex((item) => item > NO_SPACE);
  return { ...row, misc: listOf(rest.toSpliced(later < 0 ? rest.length : later, 0, NO_SPACE)) };
}

/** Words that were neighbours keep the space between them, and others get what is usual. */
export function retokenised(placed: readonly Placed[], oldText = ''): { words: Word[]; text: string } {
  const tokens = tokensOf(placed, true);
  const natural = naturalJoins(placed.map(({ word }) => word));
  const written = spacesIn(oldText, tokens);
  const highest = placed.reduce((most, { slot = 0 }) => Math.max(most, slot), 0);
  let text = '';
  const words = tokens.flatMap(({ start, end, form, range, spacing }, index) => {
    const [last, next] = [placed[end - 1] as Placed, placed[end]];
    const recorded = itemsOf(spacing).includes(NO_SPACE) ? '' : ' ';
    let space = natural[end - 1] ? '' : ' ';
    if (!next) {
      const isStillLast = last.slot === highest && oldText.endsWith(form) && !oldText.startsWith(text + form);
      space = isStillLast ? recorded : ' ';
    } else if (last.slot !== undefined && next.slot === last.slot + 1) {
      // Letters that touched in the old text may have been one token.
      const areLetters = /\p{L}$/u.test(form) && /^\p{L}/u.test(next.word.form);
      space = (areLetters && written[index] === '' ? undefined : written[index]) ?? (last.isNew ? space : recorded);
    }
    text += next ? form + space : form;
    return placed.slice(start, end).map(({ word }, offset): Word => {
      const extras = word.extras.filter((row) => !isRange(row));
      if (range && offset === 0) extras.push(withSpacing({ ...range, id: `${start + 1}-${end}`, form }, space));
      return withSpacing({ ...word, extras }, range ? undefined : space);
    });
  });
  return { words, text };
}
