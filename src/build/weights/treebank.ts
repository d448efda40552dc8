// The sentences of GUM and MASC, with their phrases and tags. A place is a count of letters and digits, so that it does
// not matter how the words are split.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Constituent, onlyWord } from '../../formats/penn/constituent.js';
import { NONE_TAG } from '../../formats/penn/label.js';
import { readBrackets } from '../../formats/penn/read.js';
import { limitsWith } from '../../text/limits.js';
import { linesOf } from '../../text/source.js';

export interface TaggedWord {
  readonly word: string;
  readonly tag: string;
  readonly start: number;
}

export interface GoldSentence {
  readonly text: string;
  /** Without punctuation. */
  readonly words: readonly TaggedWord[];
  /** The start and end of each phrase of two or more words. */
  readonly phrases: readonly (readonly [number, number])[];
  /** Those that an X-bar tree can have: not a determiner with its noun, apart from what modifies the noun. */
  readonly attainable: readonly (readonly [number, number])[];
  /** The label at the top. */
  readonly kind: string;
  /** A statement with a full stop, from news or academic writing. */
  readonly isProse: boolean;
  readonly isHeldOut: boolean;
}

export const lettersIn = (text: string): number => text.replace(/[^\p{L}\p{N}]/gu, '').length;

const brackets: Readonly<Record<string, string>> = { LRB: '(', RRB: ')', LSB: '[', RSB: ']', LCB: '{', RCB: '}' };
const joinsLeft = /^(?:n['’]t|['’](?:s|re|ve|ll|d|m)?|[,.;:!?%)\]])$/i;

function textOf(tokens: readonly TaggedWord[]): string {
  const isTight = (left: TaggedWord, right: TaggedWord): boolean =>
    ['HYPH', '``', '-LRB-', '$'].includes(left.tag) || ['HYPH', "''"].includes(right.tag) || joinsLeft.test(right.word);
  return tokens
    .map((token, index) => (index === 0 || isTight(tokens[index - 1]!, token) ? '' : ' ') + token.word)
    .join('');
}

function isModifiedNoun([first, second]: Constituent['children']): boolean {
  const labelOf = (node: Constituent | string | undefined): string => (typeof node === 'object' ? node.label : '');
  return labelOf(first) === 'NP' && /^(?:PP|SBAR|S|VP|ADJP|ADVP|RRC)\b/.test(labelOf(second));
}

function sentenceOf(root: Constituent, isEdited: boolean, isHeldOut: boolean): GoldSentence {
  const [tokens, words]: [TaggedWord[], TaggedWord[]] = [[], []];
  const phrases = new Map<string, [number, number]>();
  const inner = new Set<string>();
  let place = 0;
  const visit = (node: Constituent | string, index: number, sisters: Constituent['children']): void => {
    if (typeof node === 'string' || node.label === NONE_TAG || node.label === 'CODE') return;
    const [start, count, typed] = [place, words.length, onlyWord(node)];
    if (typed === undefined) node.children.forEach(visit);
    else {
      const token = {
        word: typed.replace(/-([LR][RSC]B)-/g, (_, name: string) => brackets[name]!),
        tag: node.label,
        start,
      };
      tokens.push(token);
      place += lettersIn(token.word);
      if (place > start) words.push(token);
    }
    if (index === 0 && isModifiedNoun(sisters)) inner.add(`${start} ${place}`);
    if (words.length > count + 1) phrases.set(`${start} ${place}`, [start, place]);
  };
  visit(root, 0, []);
  const top = root.children[0] as Constituent;
  const last = top.children.at(-1);
  const isProse =
    isEdited && top.label === 'S' && typeof last === 'object' && last.label === '.' && onlyWord(last) === '.';
  return {
    text: textOf(tokens),
    words,
    phrases: [...phrases.values()],
    attainable: [...phrases].flatMap(([key, span]) => (inner.has(key) ? [] : [span])),
    kind: top.label,
    isProse,
    isHeldOut,
  };
}

const HELD_OUT = 5;

/** `folder` holds `gum/const` and `masc`. Five of GUM's edited documents, evenly spaced, are held out. */
export function goldSentences(folder: string): GoldSentence[] {
  const paths = ['gum/const', 'masc'].flatMap((part) =>
    readdirSync(join(folder, part))
      .filter((name) => /\.(?:ptb|mrg)$/.test(name))
      .sort()
      .map((name) => join(folder, part, name)),
  );
  const edited = paths.filter((path) => /GUM_(?:academic|news)/.test(path));
  const heldOut = edited.filter((_, index) => index % Math.floor(edited.length / HELD_OUT) === 0).slice(0, HELD_OUT);
  return paths.flatMap((name) =>
    Array.from(readBrackets(linesOf({ name, text: readFileSync(name, 'utf8') }), limitsWith()), ({ tree }) =>
      sentenceOf(tree, edited.includes(name), heldOut.includes(name)),
    ),
  );
}
