// Which child heads a phrase in Universal Dependencies, where content words govern function words.
import { type Bracket, type Part, has, isClause, isNominal, textOf } from './parts.js';
import { auxiliaries, formsOfBe, wordSet } from './upos.js';

type Children = readonly Part[];

export const isVerb = ({ isWord, arc }: Part): boolean => isWord && (arc.upos === 'VERB' || arc.upos === 'AUX');
export const isBe = (part: Part): boolean =>
  isVerb(part) && (formsOfBe.has(textOf(part)) || /^BE(?:[DPNI]\w*)?$/.test(part.label));
export const isAuxiliary = (part: Part): boolean =>
  isBe(part) ||
  (isVerb(part) && (part.arc.upos === 'AUX' || auxiliaries.has(textOf(part)) || /^(?:HV|RD)/.test(part.label)));
export const isMarker = ({ isWord, arc, label }: Part): boolean =>
  isWord && (arc.upos === 'ADP' || arc.upos === 'SCONJ' || label === 'TO' || label === 'POS');
export const isAside = (part: Part): boolean =>
  ['prn', 'intj', 'conj'].includes(part.name) || part.label === 'EDITED' || has(part, 'PRN', 'VOC');
const isAdverbial = (part: Part): boolean =>
  ['adv', 'neg', 'prt'].includes(part.name) || has(part, 'TMP', 'ADV', 'MNR', 'PRP');

/** Nouns that end the names of places and bodies, and head them. A person's name is headed by its first word. */
const kindNouns = wordSet(`state kingdom republic union city county island river lake sea ocean bay valley mountain park
  castle factory foundation street road avenue square bridge hall house church temple palace museum school college institute center centre
  hospital library bank company group party council committee court congress senate assembly office bureau agency service
  force army navy board club team league cup award prize act war day age minister president secretary director network
  system project program press review journal times news post festival district province coast airport theatre theater
  america africa asia europe korea zealand york empire church command police fund trust survey study theory`);
const endsLikeCommonNoun = /(?:[ts]ion|ment|ity|ism|ogy|ics|ence|ance|ure|ship|[eo]ry|ing)$/;

/** The first word of the personal name that ends at `last`, or else `last`. */
function startOfName(children: Children, last: Part): Part {
  const end = children.indexOf(last);
  const isName = (part: Part | undefined): boolean => part?.isWord === true && /^(?:NNP|NPR)$/.test(part.label);
  const isCommon = (part: Part): boolean => kindNouns.has(textOf(part)) || endsLikeCommonNoun.test(textOf(part));
  if (!isName(last) || isCommon(last)) return last;
  if (children.some(({ arc }) => arc.upos === 'DET') || /^\p{Lu}+$/u.test(last.arc.form)) return last;
  let start = end;
  while (isName(children[start - 1]) && !isCommon(children[start - 1] as Part)) start--;
  return children[start] as Part;
}

const isMonth = (part: Part): boolean =>
  /^(?:january|february|march|april|may|june|july|august|september|october|november|december)$/.test(textOf(part));
export const isPossessor = (part: Part): boolean =>
  has(part, 'POS') || /\$$/.test(part.label.slice(1)) || part.children.at(-1)?.label === 'POS';

function nominalHead(children: Children): Part | undefined {
  const currency = children.find(({ label }) => label === '$');
  if (currency) return currency;
  const day = children.find(({ arc }) => arc.upos === 'NUM' && /^\d\d?$/.test(arc.form));
  if (day && children.some(isMonth)) return day;
  const isNoun = (part: Part): boolean =>
    part.isWord
      ? ['NOUN', 'PROPN', 'PRON', 'SYM'].includes(part.arc.upos) && !isPossessor(part)
      : /^(?:NML|NX|N')$/.test(part.label);
  const isWhole = (part: Part): boolean => !part.isWord && part.name === 'n' && !isPossessor(part) && !isNoun(part);
  const [first] = children as [Part];
  // In Japanese and Icelandic a phrase may modify the noun after it.
  if (isWhole(first) && !children.some((part) => part.isWord && part.projects && isNoun(part))) return first;
  const noun = children.findLast(isNoun);
  if (noun) return startOfName(children, noun);
  return (
    children.find(isWhole) ??
    children.findLast((part) => part.name === 'q' || (part.isWord && isNominal(part))) ??
    children.findLast((part) => part.name === 'a' || isVerb(part))
  );
}

function verbalHead(children: Children, isExistential: boolean): Part | undefined {
  const verbs = children.filter(isVerb);
  const main = verbs.find((verb) => !isAuxiliary(verb));
  if (main) return main;
  const verbPhrase = children.find((part) => !part.isWord && (part.name === 'v' || /^[IT]['’′]$/.test(part.label)));
  if (verbPhrase) return verbPhrase;
  const verb = verbs.findLast(({ arc }) => arc.upos === 'VERB') ?? verbs[0];
  if (verb && verb.arc.upos === 'VERB' && (!isBe(verb) || isExistential)) return verb;
  const predicate = children.find((part) => has(part, 'PRD') || /^ADJ[IN]$/.test(part.label));
  if (predicate && !(verb && isClause(predicate) && predicate.hasSubject && predicate.name !== 'c')) return predicate;
  if (!verb) return children.find((part) => isClause(part) && part.name !== 'c' && !isAdverbial(part));
  const rest = children.slice(children.indexOf(verb) + 1).filter((part) => !has(part, 'SBJ') && !isAdverbial(part));
  if (!isBe(verb)) return verb;
  const place = children.slice(children.indexOf(verb) + 1).findLast(({ name, isWord }) => name === 'adv' && !isWord);
  const isPredicate = (part: Part): boolean =>
    ['a', 'n', 'd', 'p'].includes(part.name) || (isClause(part) && !part.hasSubject);
  return rest.find(isPredicate) ?? (rest.length === 0 ? place : undefined) ?? verb;
}

/** `children` are those of the bracket that are no punctuation, and at least one. */
export function headOf({ name }: Bracket, all: Children, isExistential: boolean): Part {
  const central = all.filter((part) => !isAside(part));
  const children = central.length > 0 ? central : all;
  const content = children.filter((part) => !isMarker(part));
  const projecting = content.find(({ projects }) => projects);
  const firstPhrase = content.find((part) => !part.isWord && !isAdverbial(part));
  const choose = (): Part | undefined => {
    if (name === 'n' || name === 'd') return content.length > 0 ? nominalHead(content) : undefined;
    if (name === 'v' || name === 'i' || name === 't') return verbalHead(content, isExistential);
    if (name === 'c') {
      const clauses = content.filter(isClause);
      return clauses.find((part) => part.name !== 'c' && !isAdverbial(part)) ?? clauses[0] ?? content.at(-1);
    }
    if (name === 'p') {
      const marker = children.findIndex(isMarker);
      const object = children.slice(marker + 1).find((part) => !part.isWord && !isAdverbial(part));
      return object ?? (marker > 0 && marker === children.length - 1 ? firstPhrase : undefined) ?? content.at(-1);
    }
    if (name === 'q') return nominalHead(content.filter(({ label }) => label === '$').concat(content.slice(-1)));
    if (name === 'a')
      return (
        content.findLast((part) => part.isWord && ['ADJ', 'VERB', 'NOUN', 'PROPN', 'SYM'].includes(part.arc.upos)) ??
        projecting
      );
    if (name === 'adv') return projecting;
    if (name === 'conj') return all.find((part) => !part.isWord) ?? all[0];
    if (name === 'neg') return firstPhrase;
    return ['frag', 'prn', 'x'].includes(name) ? (content.find(isClause) ?? firstPhrase) : projecting;
  };
  return (content.length > 0 ? choose() : undefined) ?? projecting ?? content[0] ?? (children[0] as Part);
}
