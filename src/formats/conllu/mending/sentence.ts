// Makes valid what a rule has changed in a sentence, or a conversion has made, and leaves the rest as it was read.
import type { Arc } from '../arcs.js';
import { columnOf, isFromConllu } from '../features.js';
import {
  type DependencySentence,
  UNSPECIFIED,
  type Word,
  baseRelation,
  commentValue,
  isRange,
  itemsOf,
  listOf,
  withComment,
} from '../sentence.js';
import { connected, depsText, isEnhanced, renumbered } from './enhanced.js';
import { isRelation, legalFeatures, legalRelation, legalText, legalUpos } from './labels.js';
import { type Placed, haveChanged, retokenised } from './tokens.js';

/** The number that each word was read with. A second copy of a word is a new one. */
function oldNumbers(arcs: readonly Arc[]): (number | undefined)[] {
  const seen = new Set<number>();
  return arcs.map(({ node }) => {
    const id = isFromConllu(node) ? Number(columnOf(node, 'id')) : NaN;
    return id > 0 && !seen.has(id) && seen.add(id) ? id : undefined;
  });
}

/** New words that just fill a hole in the numbers have replaced the words that were there. */
function slotsOf(numbers: readonly (number | undefined)[]): (number | undefined)[] {
  const taken = new Set(numbers);
  const slots = [...numbers];
  for (let start = 0, end = 1; start < numbers.length; start = end++) {
    if (numbers[start] !== undefined) continue;
    while (end < numbers.length && numbers[end] === undefined) end++;
    const hole = Array.from({ length: end - start }, (_, offset) => (numbers[start - 1] ?? 0) + offset + 1);
    const next = (hole.at(-1) as number) + 1;
    if (hole.some((slot) => taken.has(slot)) || (numbers[end] ?? next) !== next) continue;
    for (const [offset, slot] of hole.entries()) taken.add((slots[start + offset] = slot));
  }
  return slots;
}

/** One root, and only it has that relation. */
function rooted(words: readonly Word[]): Word[] {
  const isRoot = ({ head }: Word): boolean => head === '0';
  const root = words.find(isRoot) as Word;
  return words.map((word) => {
    const isCalledRoot = baseRelation(word.deprel) === 'root';
    if (word === root) return isCalledRoot ? word : { ...word, deprel: 'root' };
    return { ...word, head: isRoot(word) ? root.id : word.head, deprel: isCalledRoot ? 'parataxis' : word.deprel };
  });
}

/**
 * A treebank may follow another scheme than Universal Dependencies. So a label is put right only if a rule gave it,
 * and the sentence's other labels are universal.
 */
function withLegalLabels(words: readonly Word[], arcs: readonly Arc[], olds: readonly (Word | undefined)[]): Word[] {
  const isGiven = (column: 'upos' | 'xpos' | 'deprel', index: number): boolean => {
    const { node, isRelabelled = false } = arcs[index] as Arc;
    const old = olds[index];
    if (old) return old[column] !== words[index]?.[column];
    if (!isFromConllu(node)) return true;
    const feature = column === 'xpos' ? 'tag' : column;
    if (column === 'deprel') return isRelabelled || /\s/.test(words[index]?.deprel ?? '');
    return node.features.filter(({ name }) => name === feature).length > 1;
  };
  const given = (column: 'upos' | 'deprel', isLegal: (label: string) => unknown): boolean[] => {
    const byRule = words.map((_, index) => isGiven(column, index));
    return words.every((word, index) => byRule[index] || isLegal(word[column])) ? byRule : [];
  };
  const [tags, relations] = [given('upos', legalUpos), given('deprel', isRelation)];
  return words.map((word, index) => {
    const { node, upos } = arcs[index] as Arc;
    const isKept = word.feats === (olds[index]?.feats ?? columnOf(node, 'feats'));
    const [feats, unspellable] = isKept ? [word.feats, []] : legalFeatures(word.feats);
    return {
      ...word,
      form: legalText(word.form),
      lemma: legalText(word.lemma),
      upos: tags[index] ? (legalUpos(word.upos) ?? upos) : word.upos,
      xpos: isGiven('xpos', index) ? legalText(word.xpos, '_') : word.xpos,
      feats,
      deprel: relations[index] ? legalRelation(word.deprel) : word.deprel,
      misc: unspellable.length > 0 ? legalText(listOf([...itemsOf(word.misc), ...unspellable])) : word.misc,
    };
  });
}

/** Where DEPS repeated a basic relation that has changed, it changes too. Its numbers are still the old ones. */
function withBasicRelation(word: Word, old: Word | undefined, head: number | undefined): Word {
  if (!old || head === undefined || word.deps !== old.deps) return word;
  if (old.head === String(head) && old.deprel === word.deprel) return word;
  const deps = itemsOf(word.deps);
  const others = deps.filter((dep) => !`${dep}:`.startsWith(`${old.head}:${old.deprel}:`));
  return others.length < deps.length ? { ...word, deps: depsText([...others, `${head}:${word.deprel}`]) } : word;
}

export function mended(
  sentence: DependencySentence,
  arcs: readonly Arc[],
  before: DependencySentence | undefined,
): DependencySentence {
  const numbers = oldNumbers(arcs);
  const slots = slotsOf(numbers);
  const olds = numbers.map((number) => before?.words[(number ?? 0) - 1]);
  // The top node bears the comments, and a rule may have replaced it.
  const hasLostTop =
    !before &&
    sentence.comments.length === 0 &&
    numbers.some(Boolean) &&
    arcs.some(({ governor, relation = 'dep' }) => !governor && relation !== 'root' && isRelation(relation));
  const comments = sentence.comments.length > 0 ? sentence.comments : (before?.comments ?? []);
  const columns = sentence.columns ?? before?.columns;
  const oldText = commentValue(comments, 'text');
  const place = (word: Word, index: number): Placed => ({
    word,
    slot: slots[index],
    isNew: numbers[index] === undefined,
    formerly: before?.words[(slots[index] ?? 0) - 1]?.form,
  });

  let words = withLegalLabels(sentence.words, arcs, olds).map((word, index) => {
    const isCopy = numbers[index] === undefined && isFromConllu((arcs[index] as Arc).node);
    return isCopy ? { ...word, deps: UNSPECIFIED, misc: UNSPECIFIED, extras: [] } : word;
  });
  const rows = words.flatMap((word) => [word, ...word.extras.filter((row) => !isRange(row))]);
  const hasChanged = before
    ? before.words.length !== words.length ||
      words.some(({ form }, index) => numbers[index] !== index + 1 || form !== olds[index]?.form)
    : hasLostTop ||
      haveChanged(words.map(place), oldText) ||
      rows.some(({ deps }) => itemsOf(deps).some((dep) => parseInt(dep) > words.length));
  const wasEnhanced = isEnhanced(before?.words ?? sentence.words);
  const isRelinked =
    arcs.some(({ isRelabelled }) => isRelabelled) ||
    words.some(({ head, deprel }) => deprel === 'root' && head !== '0');
  if (hasChanged || isRelinked) words = rooted(words);
  const unlinked = words;
  words = words.map((word, index) =>
    withBasicRelation(word, olds[index], word.head === '0' ? 0 : slots[Number(word.head) - 1]),
  );
  if (!hasChanged) {
    const mayBeCutOff = words.some((word, index) => word !== unlinked[index] || word.deps === UNSPECIFIED);
    return { comments, columns, words: wasEnhanced && mayBeCutOff ? connected(words) : words };
  }
  const spaced = retokenised(renumbered(words, slots).map(place), oldText);
  return {
    comments: withComment(comments, 'text', spaced.text),
    columns,
    words: wasEnhanced ? connected(spaced.words) : spaced.words,
    isMended: true,
  };
}
