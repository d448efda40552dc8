// Features, parts of speech and relations, spelt as Universal Dependencies allows.
import { universalTags, wordSet } from '../conversion/upos.js';
import { UNSPECIFIED, itemsOf, listOf } from '../sentence.js';

const relations = wordSet(`acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det discourse
  dislocated expl fixed flat goeswith iobj list mark nmod nsubj nummod obj obl orphan parataxis punct reparandum root
  vocative xcomp`);

export const isRelation = (deprel: string): boolean => relations.has(/^([a-z]+)(?::[a-z]+)?$/.exec(deprel)?.[1] ?? '');

/** An unknown relation becomes a subtype of `dep`. */
export function legalRelation(deprel: string): string {
  const [base = '', ...rest] = deprel.toLowerCase().match(/[a-z]+/g) ?? [];
  const [known, subtype] = relations.has(base) ? [base, rest.join('')] : ['dep', base + rest.join('')];
  return subtype === '' ? known : `${known}:${subtype}`;
}

export const legalUpos = (upos: string): string | undefined =>
  universalTags.has(upos.toUpperCase()) ? upos.toUpperCase() : undefined;

/** `VerbForm` for `verb_form`. */
const capitalised = (text: string): string =>
  text.replace(/[^\p{L}\p{N}]*([\p{L}\p{N}])([\p{L}\p{N}]*)[^\p{L}\p{N}]*/gu, (_, first: string, rest: string) => {
    return first.toUpperCase() + rest;
  });

function sorted(texts: Iterable<string>): string[] {
  return [...texts].sort((one, other) => (one.toLowerCase() < other.toLowerCase() ? -1 : 1));
}

/** FEATS in order and with capitals, and as items for MISC what cannot be spelt in its Latin letters and digits. */
export function legalFeatures(feats: string): [feats: string, misc: string[]] {
  const values = new Map<string, Set<string>>();
  const misc: string[] = [];
  for (const item of itemsOf(feats)) {
    const [, stem = '', layer = '', text = 'Yes'] = /^(.*?)(\[[a-z\d]+\])?(?:=(.*))?$/s.exec(item) ?? [];
    const name = capitalised(stem);
    const each = text
      .split(',')
      .map((value) => ({ '+': 'Yes', '-': 'No' })[value.length > 1 ? '' : value] ?? capitalised(value));
    if (/^[A-Z][A-Za-z\d]*$/.test(name) && each.every((value) => /^[A-Z\d][A-Za-z\d]*$/.test(value)))
      values.set(name + layer, new Set([...(values.get(name + layer) ?? []), ...each]));
    else misc.push(item);
  }
  return [listOf(sorted(Array.from(values, ([name, each]) => `${name}=${sorted(each).join(',')}`))), misc];
}

/** No column may be blank, or have space at an end or twice running. */
export const legalText = (text: string, space = ' '): string =>
  text
    .replace(/\s*[\p{Cc}\u2028\u2029]\s*|\s{2,}/gu, ' ')
    .replace(/\s{2,}/g, ' ')
    .trim()
    .replace(/\s/g, (found) => (space === ' ' ? found : space))
    .normalize() || UNSPECIFIED;
