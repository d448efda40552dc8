// How words are spaced where nothing records it.
import type { Word } from '../sentence.js';

const unspaced = String.raw`[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\u3000-\u303f\uff00-\uff65]`;
const [endsUnspaced, startsUnspaced] = [new RegExp(`${unspaced}$`, 'u'), new RegExp(`^${unspaced}`, 'u')];
const clitic = /^(?:n['’]t|['’](?:s|re|ve|ll|d|m))$/i;

export const isClitic = (form: string): boolean => clitic.test(form);

/** Whether two words are written as one token: "do" and "n't". */
export function areOneToken({ form: host }: Word, { form, xpos }: Word): boolean {
  if (!/^\S*[\p{L}\p{N}.]$/u.test(host) || /\s/.test(form)) return false;
  return isClitic(form) || xpos === 'POS' || /^(?:gon na|wan na|got ta)$/i.test(`${host} ${form}`);
}

type Side = 'opens' | 'closes' | 'joins' | undefined;

function sidesOf(words: readonly Word[]): Side[] {
  const open = new Set<string>();
  const lastApostrophe = words.findLastIndex(({ form }) => form === "'");
  const hasLowQuote = words.some(({ form }) => form === '„');
  return words.map(({ form, xpos }, index): Side => {
    if (xpos === 'HYPH' || form === '/') return 'joins';
    if (xpos === "''" || (hasLowQuote && form === '“')) return 'closes';
    // The apostrophe of "owls'" opens no quotation.
    if (form === "'" && words[index - 1]?.form.endsWith('s') && index === lastApostrophe) return 'closes';
    if (xpos === '``' || /^(?:[\p{Ps}\p{Pi}\p{Sc}¿¡#]|``?)$/u.test(form)) return 'opens';
    if (form === '"' || form === "'") return open.delete(form) ? 'closes' : (open.add(form), 'opens');
    return /^(?:[\p{Pe}\p{Pf},.;:!?…%،؟।]+|'')$/u.test(form) ? 'closes' : undefined;
  });
}

/** For each word, whether the next follows it without a space. */
export function naturalJoins(words: readonly Word[]): boolean[] {
  const sides = sidesOf(words);
  return words.map((word, index) => {
    const next = words[index + 1];
    if (!next) return false;
    if (endsUnspaced.test(word.form) || startsUnspaced.test(next.form) || isClitic(next.form)) return true;
    const [own, following] = [sides[index], sides[index + 1]];
    return own === 'opens' || own === 'joins' || following === 'closes' || following === 'joins';
  });
}
