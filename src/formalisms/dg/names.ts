// How categories and words are spelt in a grammar file. A name that needs quotes keeps them inside the program, so
// that a treebank's tag N_1 or S' is never taken for a variant or for the dummy.

const BARE = String.raw`\p{L}(?:[\p{L}\p{M}\p{N}_'′’$]|-(?=[\p{L}\p{N}]))*`;
export const QUOTED = String.raw`"(?!\s)(?:[^"\\]|\\.)+(?<!\s)"`;
export const NAME = String.raw`(?:${BARE}|${QUOTED}(?:_\d+)*)`;

const bare = new RegExp(`^${BARE}$`, 'u');
const quotedStart = new RegExp(`^${QUOTED}`, 'u');
const meansSomethingElse = /_\d+$|[′’]|^(?:S'|axioms?|ε)$/i;

const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** The name of the category that has just this label. */
export const nameFor = (label: string): string =>
  bare.test(label) && !meansSomethingElse.test(label) ? label : quoted(label);

/** A name as strings and trees show it: without its quotes. */
export const labelOf = (name: string): string =>
  name.replace(quotedStart, (found) => found.slice(1, -1).replace(/\\(.)/gu, '$1'));

/** One name for all the ways to write it. */
export const nameWritten = (text: string): string =>
  text.startsWith('"') ? text.replace(quotedStart, (found) => nameFor(labelOf(found))) : text.replace(/[′’]/g, "'");

/** Round any other word, quotes are part of the word. */
export const needsQuotes = (word: string): boolean => /[\s,;|]|^[%#]|^"(?![^"\\]+"$)/.test(word);

export const wordText = (word: string): string => (needsQuotes(word) ? quoted(word) : word);
