// Universal Dependencies for a tree that did not come from CoNLL-U.
import type { Tree } from '../../../tree/tree.js';
import { type Arc, dominates } from '../arcs.js';
import { coordinated } from './coordination.js';
import { headOf } from './heads.js';
import { type Bracket, type Gap, type Part, attach, has, isPunctuation, linkPhrases } from './parts.js';
import { attachPunctuation } from './punctuation.js';
import { relationOf } from './relations.js';

/** "Well - known" in "a well-known owl": the words of a hyphenated modifier are one part. */
function withHyphens(children: readonly Part[]): Part[] {
  const parts: Part[] = [];
  for (const part of children) {
    const [modifier, hyphen] = [parts.at(-2), parts.at(-1)];
    if (
      part.isWord &&
      !isPunctuation(part) &&
      hyphen?.label === 'HYPH' &&
      modifier?.isWord &&
      !isPunctuation(modifier)
    ) {
      const { upos } = modifier.arc;
      attach(modifier, part, { ADJ: 'amod', ADV: 'advmod', NUM: 'nummod' }[upos] ?? 'compound');
      attach(hyphen, part, 'punct');
      parts.length -= 2;
    }
    parts.push(part);
  }
  return parts;
}

function linker(arcs: readonly Arc[]): (bracket: Bracket) => Part {
  /** The words that come soon after an existential "there", where "be" is no copula. */
  const existential = new Set(arcs.flatMap(({ tag }, index) => (tag === 'EX' ? arcs.slice(index, index + 4) : [])));
  return function link(bracket: Bracket): Part {
    const all = coordinated({ ...bracket, children: withHyphens(bracket.children) }, link);
    const words = all.filter((part) => !isPunctuation(part));
    const isExistential = words.some(({ arc, isWord }) => isWord && existential.has(arc));
    const head = words.length > 0 ? headOf(bracket, words, isExistential) : (all[0] as Part);
    for (const mark of all) if (mark !== head && isPunctuation(mark)) attach(mark, head, 'punct');
    const middle = words.indexOf(head);
    let hasSubject = head.hasSubject ?? false;
    for (const [index, part] of words.entries()) {
      if (part === head) continue;
      const relation = relationOf(part, { bracket, head, isBefore: index < middle, next: words[index + 1] });
      attach(part, head, relation);
      hasSubject ||= /subj|expl/.test(relation);
    }
    return { ...bracket, isWord: false, arc: head.arc, projects: false, hasSubject };
  };
}

/** A moved phrase depends on the word that has its trace. If that is a preposition left behind, it takes its place. */
function undoMovement(arcs: readonly Arc[], gaps: readonly Gap[]): void {
  for (const gap of gaps) {
    const { host } = gap;
    const moved = arcs.find(({ anaphors }) => anaphors.some((each) => gap.anaphors.includes(each)));
    if (!moved?.governor || dominates(moved, host)) continue;
    if (host.upos === 'ADP' && host.governor) {
      [moved.governor, moved.relation] = [host.governor, host.relation];
      [host.governor, host.relation] = [moved, 'case'];
    } else if (!/subj/.test(moved.relation ?? '') || moved.tag.startsWith('W')) {
      moved.governor = host;
      if (/^(?:nsubj|obj)$/.test(moved.relation ?? '')) moved.relation = has(gap, 'SBJ') ? 'nsubj' : 'obj';
    }
  }
}

const fixedExpressions = new Set(
  `according to, due to, because of, such as, instead of, rather than, prior to, as to, as of, so that, in order, up to,
  more than, less than`.split(/,\s+/),
);

/** What can be told only once a word has its relation. */
function refine(arcs: readonly Arc[]): void {
  const passives = new Set(arcs.flatMap(({ relation, governor }) => (relation === 'aux:pass' ? [governor] : [])));
  for (const [index, arc] of arcs.entries()) {
    const { relation = 'root', upos } = arc;
    const next = arcs[index + 1];
    if (
      next?.governor &&
      next.governor === arc.governor &&
      fixedExpressions.has(`${arc.form} ${next.form}`.toLowerCase())
    ) {
      if (next.relation === 'case') arc.relation = 'case';
      [next.governor, next.relation] = [arc, 'fixed'];
    }
    if (arc.tag === 'EX' && arc.governor) arc.relation = 'expl';
    if (/^(?:aux|cop)/.test(relation)) arc.upos = 'AUX';
    else if (relation === 'mark' && upos === 'ADP') arc.upos = 'SCONJ';
    else if (relation === 'case' && arc.tag === 'TO') arc.upos = 'ADP';
    else if (relation === 'det' && upos === 'PRON') arc.upos = 'DET';
    else if (upos === 'DET' && /^th/i.test(arc.form) && !relation.startsWith('det')) arc.upos = 'PRON';
    if (/^[nc]subj$/.test(arc.relation ?? '') && passives.has(arc.governor)) arc.relation = `${relation}:pass`;
  }
}

/** Gives each word its governor and relation. `leaves` has an entry for each head of the tree, if it is a word. */
export function convertPhrases(tree: Tree, leaves: readonly (Arc | undefined)[]): void {
  const arcs = leaves.filter((arc) => arc !== undefined);
  undoMovement(arcs, linkPhrases(tree, leaves, linker(arcs)));
  refine(arcs);
  attachPunctuation(arcs);
}
