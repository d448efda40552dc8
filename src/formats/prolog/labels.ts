// Grammars in Prolog spell their categories out, where treebanks abbreviate them.
import type { HeadTable } from '../penn/heads.js';

const spellings: Readonly<Record<string, string>> = {
  S: 'sentence sent clause',
  NP: 'noun_phrase',
  VP: 'verb_phrase',
  PP: 'prep_phrase preposition_phrase prepositional_phrase',
  AP: 'adj_phrase adjective_phrase',
  ADVP: 'adv_phrase adverb_phrase',
  SBAR: 'rel_clause relative_clause',
  "N'": 'nbar n1 nom nominal',
  "V'": 'vbar v1',
  D: 'determiner',
  N: 'pronoun proper_noun proper_name common_noun',
  V: 'iv tv dv vi vt trans_verb intrans_verb transitive_verb intransitive_verb',
  AUX: 'auxiliary',
  C: 'complementizer',
  CONJ: 'conjunction',
};

const synonyms = new Map(
  Object.entries(spellings).flatMap(([label, names]) =>
    names.split(' ').map((name) => [name.replaceAll('_', '').toUpperCase(), label] as const),
  ),
);

const tables = new WeakMap<HeadTable, HeadTable>();

/** The table for Prolog terms: `noun_phrase` and `nounPhrase` count as `NP`, unless the table lists them. */
export function withSpelledLabels(table: HeadTable): HeadTable {
  const known = tables.get(table) ?? { ...table, synonyms };
  tables.set(table, known);
  return known;
}

/** Whether a table names a category in full. */
export function isListedLabel(label: string, { words, phrases, synonyms }: HeadTable): boolean {
  const category = label.toUpperCase();
  if (synonyms?.has(category.replaceAll('_', ''))) return true;
  return [...words, ...phrases].some(({ labels }) =>
    labels.some((each) => 'category' in each && each.category === category),
  );
}
