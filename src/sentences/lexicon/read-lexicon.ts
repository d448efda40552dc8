// Reads `.lx` files: headers at the margin, and their contents indented under them.
import { readFeatures } from '../../formats/read-features.js';
import { type XbarError, inputError } from '../../text/errors.js';
import { type Token, isName } from '../../text/lexer.js';
import { type Line, type Source, type Span, linesOf } from '../../text/source.js';
import { isSymbol, unexpected } from '../../text/token-reader.js';
import { didYouMean } from '../../text/wording.js';
import type { Feature } from '../../tree/tree.js';
import { shapeOf } from './guessing.js';
import { type Ending, type Inflection, type Row, lemmaOf, uninflected } from './inflection.js';
import { Lexicon, withPlainApostrophes } from './lexicon.js';
import { LineTokens } from './line-tokens.js';
import { MAX_WEIGHT } from '../phrases/phrase-rules.js';
import { readNumber } from '../phrases/read-ranking.js';
import { recording } from '../recording.js';

const blockKinds = ['inflection', 'words', 'add', 'guess', 'weight'] as const;

interface Block {
  readonly kind: (typeof blockKinds)[number];
  readonly name: Token;
  readonly features: readonly Feature[];
  readonly inflection: Token | undefined;
  readonly weight: number;
  readonly lines: Line[];
}

interface Item extends Span {
  readonly text: string;
}

const featuresAt = (input: LineTokens): Feature[] => readFeatures(input, ({ text }) => text);

function readHeader(input: LineTokens): Block {
  const kind = blockKinds.find((each) => input.takeWord(each));
  if (!kind)
    throw input.misspelt(blockKinds, 'inflection, words, add, guess or weight', 'Indent the lines under a header.');
  const name = input.expectName(kind === 'inflection' ? "the inflection's name" : "a node's name");
  const features = kind === 'add' || (kind !== 'inflection' && isSymbol(input.token, '[')) ? featuresAt(input) : [];
  const inflection = (kind === 'words' || kind === 'guess') && isName(input.token) ? input.take() : undefined;
  const weight = kind === 'weight' ? readNumber(input, 'a weight', 0, MAX_WEIGHT) : 0;
  if (input.token.kind === 'end') return { kind, name, features, inflection, weight, lines: [] };
  throw unexpected(input.token, 'the end of the header', 'Put what belongs under it on indented lines.');
}

function blocksOf(source: Source, errors: XbarError[]): Block[] {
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

const contentsOf = (text: string): string => withPlainApostrophes(text.replace(/%.*/, ''));

function itemsOf(line: Line, from = 0): Item[] {
  return Array.from(contentsOf(line.text.slice(from)).matchAll(/\S+/g), ({ 0: text, index }) => ({
    text,
    line,
    start: from + index,
    end: from + index + text.length,
  }));
}

function readEnding(item: Item): Ending {
  const [old = '', replacement, extra] = item.text.split('>');
  if (replacement !== undefined && extra === undefined) return { old, replacement };
  throw inputError(`${item.text} is not an ending`, 'Write OLD>NEW with no spaces, such as >s or y>ies.', item);
}

function readRow(line: Line): Row {
  return LineTokens.read(line, (input) => {
    const features = featuresAt(input);
    const endings = itemsOf(line, input.offset).map(readEnding);
    return { features, endings: endings.sort((first, second) => second.old.length - first.old.length) };
  });
}

class LexiconReader {
  readonly lexicon = new Lexicon();
  /** One with a faulty row is here as `undefined`, so that its words cause no further errors. */
  private readonly inflections = new Map<string, Inflection | undefined>();

  constructor(private readonly errors: XbarError[]) {}

  inflection({ name, lines }: Block): void {
    if (this.inflections.has(name.text))
      throw inputError(`inflection ${name.text} is defined twice`, 'Rename one.', name);
    const rows = lines.flatMap((line) => recording(this.errors, () => readRow(line)) ?? []);
    for (const { features } of rows) this.lexicon.features.push(features);
    const isSound = rows.length > 0 && rows.length === lines.length;
    this.inflections.set(name.text, isSound ? { name: name.text, rows } : undefined);
    if (lines.length === 0)
      throw inputError(`inflection ${name.text} has no rows`, 'Indent a row under it, such as: [number=pl] >s', name);
  }

  words(block: Block): void {
    const inflection = this.inflectionOf(block);
    const group = { name: block.name.text, features: block.features, inflection: inflection ?? uninflected };
    this.eachItem(block, (text, at) => this.lexicon.lexemes.list(inflection ? text : lemmaOf(text, at), group, at));
    if (block.lines.length > 0) this.lexicon.names.add(group.name);
    this.checkInflection(block);
  }

  guess(block: Block): void {
    const { name, features } = block;
    const inflection = this.inflectionOf(block);
    this.eachItem(block, (text, at) => {
      if (!/[*9]/.test(text))
        throw inputError(
          `${text} is not a shape`,
          'Write * for any letters or 9 for a number, as in *ness, A* or 9th.',
          at(),
        );
      if (inflection) this.lexicon.addShape({ name: name.text, features, inflection, ...shapeOf(text) });
    });
    this.checkInflection(block);
  }

  weight(block: Block): void {
    const weight = { name: block.name.text, features: block.features, weight: block.weight };
    this.eachItem(block, (text) => this.lexicon.addWeight(text.replaceAll('_', ' '), weight));
  }

  private inflectionOf({ inflection }: Block): Inflection | undefined {
    return inflection ? this.inflections.get(inflection.text) : uninflected;
  }

  private checkInflection(block: Block): void {
    if (!block.inflection || this.inflections.has(block.inflection.text)) return;
    const { text } = block.inflection;
    const hint = didYouMean(text, this.inflections.keys()) ?? `Define it in a .lx file: inflection ${text}`;
    throw inputError(`inflection ${text} is not defined`, hint, block.inflection);
  }

  add(block: Block): void {
    const { lexemes } = this.lexicon;
    const name = block.name.text;
    this.eachItem(block, (lemma, at) => {
      if (lexemes.add(name, lemma, block.features)) return;
      const hint = didYouMean(lemma, lexemes.lemmas(name)) ?? `List it under words ${name} first.`;
      throw inputError(`no ${name} has the lemma ${lemma}`, hint, at());
    });
  }

  /** An item's place is worked out only for an error. */
  private eachItem({ lines }: Block, read: (text: string, at: () => Span) => void): void {
    for (const line of lines) {
      let items: Item[] | undefined;
      contentsOf(line.text)
        .match(/\S+/g)
        ?.forEach((text, index) => recording(this.errors, () => read(text, () => (items ??= itemsOf(line))[index]!)));
    }
  }
}

/** Adds what is wrong to `errors`. The order of blocks and files does not matter. */
export function readLexicon(sources: readonly Source[], errors: XbarError[]): Lexicon {
  const blocks = sources.flatMap((source) => blocksOf(source, errors));
  const reader = new LexiconReader(errors);
  for (const { features } of blocks) reader.lexicon.features.push(features);
  for (const kind of blockKinds)
    for (const block of blocks) if (block.kind === kind) recording(errors, () => reader[kind](block));
  return reader.lexicon;
}
