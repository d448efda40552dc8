// The shape of a `.lx` file: headers at the margin, and their contents indented under them.
import { readFeatures } from '../../formats/read-features.js';
import { type XbarError, inputError } from '../../text/errors.js';
import { type Token, isName } from '../../text/lexer.js';
import { type Line, type Source, linesOf } from '../../text/source.js';
import { isSymbol, unexpected } from '../../text/token-reader.js';
import type { Feature } from '../../tree/tree.js';
import { MAX_WEIGHT } from '../phrases/phrase-rules.js';
import { readNumber } from '../phrases/read-ranking.js';
import { recording } from '../recording.js';
import { withPlainApostrophes } from './lexicon.js';
import { LineTokens } from './line-tokens.js';
import type { Item } from './sounds.js';

const blockKinds = ['sounds', 'spellings', 'inflection', 'words', 'add', 'guess', 'weight'] as const;

export interface Block {
  readonly kind: (typeof blockKinds)[number];
  readonly name: Token;
  readonly features: readonly Feature[];
  /** That of its words or, after `then`, of its rows' forms. */
  readonly inflection: Token | undefined;
  readonly weight: number;
  readonly lines: Line[];
}

export const featuresAt = (input: LineTokens): Feature[] => readFeatures(input, ({ text }) => text);

function readHeader(input: LineTokens): Block {
  const first = input.token;
  const kind = blockKinds.find((each) => input.takeWord(each));
  if (!kind)
    throw input.misspelt(
      blockKinds,
      'inflection, sounds, spellings, words, add, guess or weight',
      'Indent the lines under a header.',
    );
  const isNameless = kind === 'sounds' || kind === 'spellings';
  const name = isNameless ? first : input.expectName(kind === 'inflection' ? "the inflection's name" : "a node's name");
  const features =
    kind === 'add' || (kind !== 'inflection' && !isNameless && isSymbol(input.token, '[')) ? featuresAt(input) : [];
  const isInflected =
    kind === 'inflection' ? input.takeWord('then') : (kind === 'words' || kind === 'guess') && isName(input.token);
  const inflection = isInflected ? input.expectName("an inflection's name") : undefined;
  const weight = kind === 'weight' ? readNumber(input, 'a weight', 0, MAX_WEIGHT) : 0;
  if (input.token.kind === 'end') return { kind, name, features, inflection, weight, lines: [] };
  throw unexpected(input.token, 'the end of the header', 'Put what belongs under it on indented lines.');
}

export function blocksOf(source: Source, errors: XbarError[]): Block[] {
  const blocks: Block[] = [];
  let contents: Line[] | undefined;
  for (const line of linesOf(source)) {
    if (/^\s*(?:%|$)/.test(line.text)) continue;
    if (/^\S/.test(line.text)) {
      const block = recording(errors, () => LineTokens.read(line, readHeader));
      if (block) blocks.push(block);
      contents = block?.lines ?? [];
    } else if (contents) contents.push(line);
    else {
      const hint = 'Start with a line at the margin, such as: words n [+count]';
      errors.push(inputError('this line comes before the first header', hint, itemsOf(line)[0]));
      contents = [];
    }
  }
  return blocks;
}

export const contentsOf = (text: string): string => withPlainApostrophes(text.replace(/%.*/, ''));

export function itemsOf(line: Line, from = 0): Item[] {
  return Array.from(contentsOf(line.text.slice(from)).matchAll(/\S+/g), ({ 0: text, index }) => ({
    text,
    line,
    start: from + index,
    end: from + index + text.length,
  }));
}
