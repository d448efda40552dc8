// The relation of a child of a phrase to the child that heads it.
import { isAuxiliary, isBe, isMarker, isPossessor, isVerb } from './heads.js';
import { type Bracket, type Part, has, isClause, isNominal, textOf } from './parts.js';

export interface Place {
  readonly bracket: Bracket;
  readonly head: Part;
  readonly isBefore: boolean;
  /** The sibling after it that is no punctuation. */
  readonly next: Part | undefined;
}

const isNounPhrase = ({ name }: Pick<Part, 'name'>): boolean => name === 'n' || name === 'd';
const isPredication = ({ name }: Bracket): boolean => ['v', 'i', 't', 'c'].includes(name);
const isAdjunct = (part: Part): boolean => has(part, 'TMP', 'ADV', 'LOC', 'MNR', 'PRP', 'EXT', 'MSR', 'DIR', 'ADT');
const isParticiple = ({ arc }: Part): boolean => /^(?:VBN|VAN|[DH]AN)$/.test(arc.tag);
const isQuestionWord = ({ label }: Part): boolean => /^W[HNAP]/.test(label);

function ofWord(part: Part, { bracket, head, isBefore }: Place): string | undefined {
  const { upos } = part.arc;
  if (bracket.name === 'conj' && head.isWord) return 'fixed';
  if (part.label === 'POS') return 'case';
  if (isMarker(part) || (upos === 'PART' && textOf(part) === 'to')) {
    if (bracket.name === 'q') return 'advmod';
    return isClause(head) || isPredication(bracket) ? 'mark' : 'case';
  }
  if (isVerb(part) && bracket.name === 'p') return 'case';
  if (isVerb(part) && isPredication(bracket)) {
    if (isBe(part) && head.name !== 'v') return 'cop';
    if (!isAuxiliary(part)) return 'xcomp';
    return (isBe(part) || /^g[eo]t/.test(textOf(part))) && isParticiple(head) ? 'aux:pass' : 'aux';
  }
  if (isPossessor(part)) return 'nmod:poss';
  if (upos === 'DET' || part.label === 'WDT') return part.label === 'PDT' ? 'det:predet' : 'det';
  if (isPredication(bracket)) return undefined;
  if (upos === 'NUM') return bracket.name === 'q' ? 'compound' : isBefore ? 'nummod' : 'dep';
  if (upos === 'ADJ' || upos === 'VERB') return isNounPhrase(bracket) ? 'amod' : 'advmod';
  return isNominal(part) ? (isBefore ? 'compound' : 'flat') : undefined;
}

function ofClause(part: Part, { bracket, head, isBefore }: Place): string {
  if (isNounPhrase(bracket)) {
    const [first] = part.children;
    const isRelative = first && part.name === 'c' && (isQuestionWord(first) || !isMarker(first));
    return has(part, 'REL') || isRelative ? 'acl:relcl' : 'acl';
  }
  if (isAdjunct(part)) return 'advcl';
  if (part.name === head.name && !head.isWord) return part.name === 'v' ? 'conj' : 'parataxis';
  if (part.name === 'c') {
    const [first] = part.children as [Part];
    const isAdverbial =
      isMarker(first) && /^(?:IN|P)$/.test(first.label) && !/^(?:that|whether|if)$/.test(textOf(first));
    return isAdverbial || isBefore ? 'advcl' : 'ccomp';
  }
  if (part.hasSubject && part.arc.upos === 'VERB' && !part.children.some(({ children }) => children[0]?.label === 'TO'))
    return 'ccomp';
  return isBefore ? 'advcl' : 'xcomp';
}

function ofNominal(part: Part, { bracket, head, isBefore, next }: Place): string {
  if (isNounPhrase(bracket)) {
    if (isPossessor(part)) return 'nmod:poss';
    if (isBefore) return part.label === '' ? 'nmod' : 'compound';
    return isAdjunct(part) ? 'nmod:unmarked' : 'appos';
  }
  if (!isPredication(bracket)) return bracket.name === 'a' || bracket.name === 'adv' ? 'obl:unmarked' : 'dep';
  if (isAdjunct(part)) return 'obl:unmarked';
  if (has(part, 'PRD')) return 'xcomp';
  if (has(part, 'OB2', 'OB3')) return 'iobj';
  if (has(part, 'OB1') || part.isEarlyComplement) return 'obj';
  if (isBefore) return head.hasSubject ? 'obj' : 'nsubj';
  return next && isNounPhrase(next) && next.functions.length === 0 ? 'iobj' : 'obj';
}

export function relationOf(part: Part, place: Place): string {
  const { bracket, isBefore } = place;
  const { name, arc } = part;
  if (has(part, 'SBJ')) return arc.tag === 'EX' || arc.tag === 'ES' ? 'expl' : isClause(part) ? 'csubj' : 'nsubj';
  if (has(part, 'VOC')) return 'vocative';
  if (part.label === 'EDITED') return 'reparandum';
  if (name === 'intj' || part.label === 'LST') return 'discourse';
  if (name === 'conj') return part.children.some(({ isWord }) => !isWord) ? 'conj' : 'cc';
  if (name === 'prt') return bracket.name === 'p' ? 'case' : 'compound:prt';
  if (name === 'prn') return isNounPhrase(bracket) && isNominal(part) ? 'appos' : 'parataxis';
  const asWord = part.isWord ? ofWord(part, place) : undefined;
  if (asWord) return asWord;
  if (name === 'adv' || name === 'neg' || (part.isWord && arc.upos === 'PART')) return 'advmod';
  if (isClause(part)) return ofClause(part, place);
  if (name === 'p') {
    if (has(part, 'OB1', 'OB2')) return has(part, 'OB1') ? 'obj' : 'iobj';
    if (part.children.some(isClause)) return isNounPhrase(bracket) ? 'acl' : 'advcl';
    return isNounPhrase(bracket) ? 'nmod' : has(part, 'LGS') ? 'obl:agent' : 'obl';
  }
  if (name === 'a') return isNounPhrase(bracket) ? 'amod' : isBefore ? 'advcl' : 'xcomp';
  if ((name === 'q' || name === 'num') && isNounPhrase(bracket)) return arc.upos === 'DET' ? 'det' : 'nummod';
  if (name === 'd' && isNounPhrase(bracket) && arc.upos === 'DET') return 'det';
  return isNounPhrase(part) ? ofNominal(part, place) : 'dep';
}
