// Other programs' and treebanks' ways with round brackets, as Penn's.
import { inputError, warning } from '../../text/errors.js';
import type { Span } from '../../text/source.js';
import type { Warn } from '../reading.js';
import { type Constituent, onlyWord } from './constituent.js';
import { isIndex } from './label.js';

type Child = Constituent | string;

const [OPEN, CLOSE] = ['\ufdd0', '\ufdd1'];
const signTag = String.raw`-?[LR][RSC]B-?|PUNCT?|PONCT|PU[LR]?|punct?|SYM|NFP|SS|PAREN|\$[(\[]|\$[LR]RB|[.,:"]`;
const bracketWords = new RegExp(
  String.raw`\((?:([()]) \1|(?:${signTag}) [()]|\$\((?:-\S*)? [^\s()]+)\)|(?<=\s)[()]\/SS`,
  'g',
);

/** Hides the brackets that are words or tags, as in `(-LRB- ()`, `() ))` and TIGER's `($( ")`. Offsets stay the same. */
export function withBracketWordsHidden(text: string): string {
  if (!/\(\)| \)[)/]|\$\(|\(\/SS/.test(text)) return text;
  const hidden = (inner: string): string => inner.replaceAll('(', OPEN).replaceAll(')', CLOSE);
  return text.replace(bracketWords, (found) =>
    found.endsWith('S') ? hidden(found) : `(${hidden(found.slice(1, -1))})`,
  );
}

export function shownAgain(token: string, isLabel: boolean): string {
  if (isLabel && token.length === 1) return { [OPEN]: '-LRB-', [CLOSE]: '-RRB-' }[token] ?? token;
  return token.replaceAll(OPEN, '(').replaceAll(CLOSE, ')');
}

export function wordsIn(tree: Constituent): string[] {
  const words: string[] = [];
  const waiting: Child[] = [tree];
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    if (typeof next === 'string') words.push(next);
    else if (next.label !== 'ID') for (const child of next.children.toReversed()) waiting.push(child);
  }
  return words;
}

/** The lowest bracket on the left edge. */
export function firstBracket(tree: Constituent): Constituent {
  let bracket = tree;
  while (typeof bracket.children[0] === 'object') bracket = bracket.children[0];
  return bracket;
}

function mapped({ label, children }: Constituent, change: (child: Child) => Child | Child[]): Constituent {
  return { label, children: children.flatMap(change) };
}

/** CorpusSearch's `(2 NP-SBJ …)`. Its wrapper has a number and no label. */
function unnumbered(tree: Constituent): Constituent {
  const { label, children } = mapped(tree, (child) => (typeof child === 'string' ? child : unnumbered(child)));
  const [first, ...rest] = children;
  if (!isIndex(label)) return { label, children };
  return typeof first === 'string' ? { label: first, children: rest } : { label: '', children };
}

function withWords(tree: Constituent, change: (word: string) => Child | Child[]): Constituent {
  if (tree.label === 'ID') return tree;
  return mapped(tree, (child) => (typeof child === 'string' ? change(child) : withWords(child, change)));
}

const taggedWord = /^(.+)\/([A-Z]{2,}\$?|(?:PUNC)?(?:[.,:$#]|``|'')|-[LR]RB-)$/;

/** Sejong's `나/NP + 는/JX`, and `the/DT owl/NN`. */
function withTags(word: string): Child[] {
  if (word === '+') return [];
  return word.split(/(?<=\/[A-Z]+)\+(?=.)/).map((part) => {
    const [, text = part, label] = taggedWord.exec(part) ?? [];
    return label ? { label, children: [text] } : text;
  });
}

function withoutPositions(tree: Constituent, words: readonly string[], at: Span): Constituent {
  const positions = words.map((word) => parseInt(word));
  if (positions.some((position, index) => position < (positions[index - 1] ?? 0))) {
    const hint = 'xbar reads only trees whose branches do not cross. Convert it first, as disco-dop or treetools can.';
    throw inputError('this tree is in the discbracket notation, and has a discontinuous phrase', hint, at);
  }
  return withWords(tree, (word) => word.slice(word.indexOf('=') + 1));
}

const named = (child: Child, label: RegExp): child is Constituent =>
  typeof child !== 'string' && label.test(child.label);

/** The deep format's `(N (ORTHO owls) (METADATA (LEMMA owl)))`. */
function shallow(tree: Constituent, dropped: () => void): Constituent {
  const ortho = tree.children.find((child) => named(child, /^(?:ALT-)?ORTHO$/));
  const word = ortho && onlyWord(ortho);
  if (word === undefined) return mapped(tree, (child) => (typeof child === 'string' ? child : shallow(child, dropped)));
  if (tree.children.length > 1) dropped();
  const data = tree.children.find((child) => named(child, /^META(?:DATA)?$/))?.children ?? [];
  const index = data.find((child) => named(child, /^INDEX$/));
  const suffix = index ? `-${onlyWord(index)}` : '';
  return word.startsWith('*')
    ? { label: tree.label, children: [word + suffix] }
    : { label: tree.label + suffix, children: [word] };
}

export const mayStartVariant = (word: string): boolean =>
  /^(?:\d+=.|".+"$)/.test(word) || (word.includes('/') && /[^A-Z].*\/[A-Z]|^[AI]\/[A-Z]/.test(word));

/** A tree of any other kind is returned as it is, after a look at its left edge. */
export function inPennStyle(tree: Constituent, at: Span, isDeep: boolean, warn: Warn): Constituent {
  const { label, children } = firstBracket(tree);
  const [word] = children as readonly string[];
  if (/^<[TL]$/.test(tree.label)) {
    const hint = 'xbar does not read it. Convert it to Penn brackets first, with no round bracket inside a category.';
    throw inputError("this tree is in CCGbank's AUTO notation", hint, at);
  }
  if (isDeep) {
    const hint = 'Each (ORTHO word) is read as the word of the bracket round it.';
    return shallow(tree, () => warn(warning('the metadata of single words is left out', hint, at)));
  }
  if (word === undefined) return tree;
  if (children.length > 1 && isIndex(label) && (typeof children[1] === 'object' || /\P{Ll}/u.test(word)))
    return unnumbered(tree);
  if (!mayStartVariant(word)) return tree;
  const words = wordsIn(tree);
  if (words.length > 1 && words.every((each) => /^".+"$/.test(each)))
    return withWords(tree, (each) => each.slice(1, -1));
  if (words.every((each) => /^\d+=./.test(each)) && (words.length > 1 || word.startsWith('0')))
    return withoutPositions(tree, words, at);
  return words.length > 1 && words.every((each) => each === '+' || taggedWord.test(each))
    ? withWords(tree, withTags)
    : tree;
}
