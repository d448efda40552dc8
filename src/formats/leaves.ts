// Which leaves of a tree are words of its sentence, and the form and lemma of each.
import type { Tree } from '../tree/tree.js';
import { columnOf, isFromConllu } from './conllu/features.js';
import { type Constituent, onlyWord } from './penn/constituent.js';
import { valueOf } from './penn/features.js';
import { NONE_TAG } from './penn/label.js';

export interface Leaf {
  /** A `code` is an editor's note or metadata, and `empty` an empty category. */
  readonly kind: 'word' | 'empty' | 'code' | 'id';
  /** Without the lemma of `word-lemma`. */
  readonly form: string;
  readonly lemma: string | undefined;
}

const codeLabel = /^(?:CODE|CODING|METADATA|COMMENT|LB|SU)(?![A-Z])/;
/** Corpora that use these tags mark their empty categories otherwise, or never give them one of these. */
const overtTag =
  /^(?:SYM|NFP|LS|HYPH|CD|CC|DT|IN|UH|FW|GW|X|XX|ADD|POS|PRP|(?:NN|JJ|RB)\w*|NUM|CARD|PU|PUNCT?|[^\p{L}]+)$/u;
const emptyWord = /^(?:\*(?:[^*]*\*)?|t|PRO|[∅Øø]|<\p{L}+>)(?:-\d+|_[i-m])*(?:(?<=\*)-[A-Z])?$/u;
const bearsZero = /^(?:C|P|D|TO|CONJ|W[A-Z]+|[A-Z]+P)$/;

function kindOf(word: string, label: string, isInCode: boolean): Leaf['kind'] {
  if (isInCode || codeLabel.test(label)) return 'code';
  if (label.startsWith(NONE_TAG)) return 'empty';
  if (word === '∅') return 'empty';
  if (word !== '0' && word !== 'pro' && !emptyWord.test(word)) return 'word';
  const tag = label.replace(/(?<=.)[-=_].*/s, '');
  const isEmpty = word === '0' ? bearsZero.test(tag) : word !== 'pro' || /^[DN]P$/.test(tag);
  return isEmpty && !overtTag.test(tag) ? 'empty' : 'word';
}

/** Both halves of `Guð-faðir-guð-faðir` have a hyphen, so the middle one parts them. */
function parted(word: string): [form: string, lemma: string] | undefined {
  const hyphens = Array.from(word.slice(1, -1).matchAll(/-/g), ({ index }) => index + 1);
  const middle = hyphens[hyphens.length >> 1];
  return middle === undefined || /^-[LR][RSC]B-$/.test(word)
    ? undefined
    : [word.slice(0, middle), word.slice(middle + 1)];
}

/** One hyphenated word proves nothing, but in a lemmatised corpus nearly every word is one. */
function withLemmas(leaves: Leaf[], hasId: boolean): Leaf[] {
  const words = leaves.filter(({ kind }) => kind === 'word');
  const count = words.filter(({ form }) => form.includes('-') && parted(form)).length;
  if (count < (hasId ? 1 : 3) || count * 3 < words.length * 2) return leaves;
  return leaves.map((leaf) => {
    const [form, lemma] = (leaf.kind === 'word' && leaf.lemma === undefined && parted(leaf.form)) || [];
    return form === undefined ? leaf : { ...leaf, form, lemma };
  });
}

/** One for each leaf, from left to right. */
export function leavesOfBrackets(tree: Constituent): Leaf[] {
  const leaves: Leaf[] = [];
  const isWrapper = tree.children.length === 1 && /^(?:ROOT|TOP|S1|NODE)?$/i.test(tree.label);
  const visit = (bracket: Constituent, depth: number, isInCode: boolean): void => {
    const isId =
      (depth === 1 || (depth === 2 && isWrapper)) &&
      bracket.label.toUpperCase() === 'ID' &&
      onlyWord(bracket) !== undefined;
    for (const child of bracket.children) {
      if (typeof child !== 'string') visit(child, depth + 1, isInCode || codeLabel.test(bracket.label));
      else leaves.push({ kind: isId ? 'id' : kindOf(child, bracket.label, isInCode), form: child, lemma: undefined });
    }
  };
  visit(tree, 0, false);
  const hasId = leaves.some(({ kind }) => kind === 'id');
  return withLemmas(leaves, hasId);
}

/** One for each head, from left to right. */
export function leavesOfTree(root: Tree): Leaf[] {
  const leaves: Leaf[] = [];
  let [hasId, hasColumns] = [false, false];
  const waiting = [{ tree: root, bracket: '', isInCode: false }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { tree, bracket, isInCode } = next;
    if (tree.type === 'phrase') {
      const label = valueOf(tree.node, 'cat') ?? bracket;
      const isCode = isInCode || (label !== bracket && codeLabel.test(label));
      hasId ||= valueOf(tree.node, 'sentenceId') !== undefined;
      waiting.push(
        { tree: tree.right, bracket: label, isInCode: isCode },
        { tree: tree.left, bracket: label, isInCode: isCode },
      );
    } else if (tree.type === 'head') {
      const { node, terminal } = tree;
      const isRow = isFromConllu(node);
      hasColumns ||= isRow;
      const kind = isRow ? 'word' : kindOf(terminal.word, valueOf(node, 'tag') || bracket, isInCode);
      leaves.push({ kind, form: terminal.word, lemma: columnOf(node, 'lemma') });
    }
  }
  return hasColumns ? leaves : withLemmas(leaves, hasId);
}
