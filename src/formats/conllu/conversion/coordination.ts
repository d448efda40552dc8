// Conjuncts depend on the first of them, and a conjunction on the conjunct after it.
import { type Bracket, type Part, attach, isNominal, isPunctuation } from './parts.js';

const isConjunction = ({ name, children }: Part): boolean => name === 'conj' && children.every(({ isWord }) => isWord);
const isSeparator = (part: Part | undefined): boolean => part !== undefined && /^[,;、]$/.test(part.arc.form);
const areAlike = (one: Part, other: Part): boolean =>
  one.isWord === other.isWord && (one.isWord ? isNominal(one) === isNominal(other) : one.name === other.name);

/** Where the conjunct that starts at `start` ends. In a flat noun phrase it may be several words. */
function endOfConjunct(children: readonly Part[], start: number, before: Part, isFlat: boolean): number {
  const first = children[start] as Part;
  if (!isFlat || !before.isWord || !isNominal(before) || !first.isWord) return start + 1;
  let end = start + 1;
  while (children[end]?.isWord && !isConjunction(children[end] as Part) && !isSeparator(children[end])) end++;
  // In "oil and gas prices" the last noun is shared.
  return first.label === before.label && first.label === 'NN' ? start + 1 : end;
}

/** The children, with each coordination linked and its first conjunct in its place. `link` joins some words. */
export function coordinated(bracket: Bracket, link: (bracket: Bracket) => Part): Part[] {
  const children = [...bracket.children];
  for (let at = 1; at < children.length; at++) {
    const conjunction = children[at] as Part;
    if (!isConjunction(conjunction)) continue;
    const isContent = (part: Part): boolean => !isPunctuation(part) && !isConjunction(part);
    const earlier = children.slice(0, at).filter(isContent);
    const later = children.slice(at + 1).filter(isContent);
    const nearest = earlier.at(-1);
    if (!nearest || !later[0]) continue;
    const isModifier = (part: Part): boolean => ['adv', 'prn', 'intj'].includes(part.name);
    const like = nearest.isWord ? undefined : later.find((part) => areAlike(part, nearest));
    const right = like ?? (isModifier(nearest) ? undefined : later.find((part) => !isModifier(part))) ?? later[0];
    let first = nearest.isWord ? nearest : (earlier.findLast((part) => areAlike(part, right)) ?? nearest);
    if (isModifier(first) && !isModifier(right)) continue;

    const start = children.indexOf(right);
    const end = endOfConjunct(children, start, first, bracket.name === 'n');
    const last = end > start + 1 ? link({ ...bracket, children: children.slice(start, end) }) : right;
    for (const part of children.slice(at, start).filter((each) => !isPunctuation(each)))
      attach(part, last, isConjunction(part) ? 'cc' : part.name === 'p' ? 'obl' : 'advmod');

    const conjuncts = [last];
    for (const part of earlier.slice(0, earlier.indexOf(first)).reverse()) {
      const follows = children[children.indexOf(part) + 1];
      if (!areAlike(part, first) || (!isSeparator(follows) && (part.isWord || part.name !== bracket.name))) break;
      conjuncts.push(first);
      first = part;
    }
    for (const conjunct of conjuncts) attach(conjunct, first, 'conj');
    const projects = children.slice(children.indexOf(first), end).some((part) => part.projects);
    children.splice(at, end - at);
    for (const conjunct of conjuncts) if (children.includes(conjunct)) children.splice(children.indexOf(conjunct), 1);
    at = children.indexOf(first);
    children[at] = { ...first, projects };
  }
  return children;
}
