import { distinctFeatures } from '../../tree/equality.js';
import { type Feature, none } from '../../tree/tree.js';
import { bracesText, parseBraces } from './braces.js';
import { isBracketFeature } from './features.js';

/** The parts of a label, in the order written: `NP-SBJ-{+wh}=2-1;note`. */
export interface Label {
  readonly category: string;
  readonly functions: readonly string[];
  readonly features: readonly Feature[];
  readonly gapping: string | undefined;
  readonly indices: readonly string[];
  readonly note: string | undefined;
}

/** The tag of an empty category in the Penn Treebank. */
export const NONE_TAG = '-NONE-';

// A category may begin with a dash, as `-NONE-` and `-LRB-` do.
const categoryAndParts = /^(-[^-=]+-|.[^-=]*)((?:-[^-=]+|=\d+)*)$/s;
const emptyCategory = /^(\*(?:[^*]*\*)?|t)((?:-\d+|_[i-m])*)$/;
const letterIndices = /(?<=^\p{L}.*)(?:_[i-m])+$/u;

export function isIndex(text: string): boolean {
  return /^\d+$/.test(text);
}

/** The subscripts that textbooks use as indices. */
export function isLetterIndex(text: string): boolean {
  return /^[i-m]$/.test(text);
}

/** `-1-2`, or `_i`. */
export function indicesText(indices: readonly string[]): string {
  const letters = indices.filter(isLetterIndex).map((letter) => `_${letter}`);
  return withDashes(indices.filter((index) => !isLetterIndex(index))) + letters.join('');
}

function withoutFeatures(text: string): [rest: string, features: readonly Feature[]] {
  const start = text.search(/(?<=.)[{[]/s);
  const end = Math.max(text.lastIndexOf('}'), text.lastIndexOf(']')) + 1;
  const after = text.slice(end);
  const features = start > 0 && /^(?:[-=]\d+)*$/.test(after) ? parseBraces(text.slice(start, end)) : undefined;
  if (!features || features.length === 0 || features.some(isBracketFeature)) return [text, none];
  return [text.slice(0, start).replace(/(?<=.)-$/s, '') + after, distinctFeatures(features)];
}

/** Any text is a label: what follows no convention is all category. */
export function parseLabel(text: string): Label {
  const semicolon = text.indexOf(';', 1);
  const main = semicolon < 0 ? text : text.slice(0, semicolon);
  const letters = (main.includes('_') && letterIndices.exec(main)?.[0]) || '';
  const [rest, features] = withoutFeatures(main.slice(0, main.length - letters.length));
  const [, category = rest, tail = ''] = categoryAndParts.exec(rest) ?? [];
  const parts = [...new Set(tail.match(/[-=][^-=]+/g))];
  const dashed = parts.filter((part) => part.startsWith('-')).map((part) => part.slice(1));
  return {
    category,
    functions: dashed.filter((part) => !isIndex(part)),
    features,
    gapping: parts.find((part) => part.startsWith('='))?.slice(1),
    indices: [...dashed.filter(isIndex), ...new Set(letters.match(/[i-m]/g))],
    note: semicolon < 0 ? undefined : text.slice(semicolon + 1),
  };
}

export function withDashes(parts: readonly string[]): string {
  return parts.length === 0 ? '' : `-${parts.join('-')}`;
}

export function labelText({ category, functions, features, gapping, indices, note }: Label): string {
  return (
    category +
    withDashes(functions) +
    // After a dash, so that other programs still find the category.
    (features.length === 0 ? '' : `-${bracesText(features)}`) +
    (gapping === undefined ? '' : `=${gapping}`) +
    indicesText(indices) +
    (note === undefined ? '' : `;${note}`)
  );
}

/** Whether a word is one such as `*` or `*T*`, which bears its indices itself. */
export function takesIndices(word: string): boolean {
  return word !== 't' && emptyCategory.exec(word)?.[2] === '';
}

/** Parts `*T*-1` into `*T*` and its indices. An ordinary word, such as `B-52`, has none. */
export function splitIndices(word: string): [word: string, indices: readonly string[]] {
  const [, kind, tail] = (/^(?:\*|t[-_])/.test(word) && emptyCategory.exec(word)) || none;
  if (!kind || !tail) return [word, none];
  const indices = tail.slice(1).split(/[-_]/);
  return new Set(indices).size === indices.length ? [kind, indices] : [word, none];
}
