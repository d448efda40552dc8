// Reads the words of `.lx` files.
import { type XbarError, inputError, warning } from '../../text/errors.js';
import type { Source, Span } from '../../text/source.js';
import { didYouMean } from '../../text/wording.js';
import { recording } from '../recording.js';
import { type Block, blocksOf, contentsOf, itemsOf } from './blocks.js';
import { shapeOf } from './guessing.js';
import { type Inflection, lemmaOf, regularForm, uninflected } from './inflection.js';
import { Lexicon } from './lexicon.js';
import { Inflections } from './read-inflections.js';
import type { Item } from './sounds.js';

class LexiconReader {
  readonly lexicon = new Lexicon();
  private readonly inflections: Inflections;

  constructor(
    blocks: readonly Block[],
    private readonly errors: XbarError[],
  ) {
    this.inflections = new Inflections(blocks, errors);
    this.lexicon.features.push(...blocks.map(({ features }) => features), ...this.inflections.features);
  }

  words(block: Block): void {
    const inflection = this.inflectionOf(block);
    const group = { name: block.name.text, features: block.features, inflection: inflection ?? uninflected };
    this.eachItem(block, (text, at) => this.lexicon.lexemes.list(inflection ? text : lemmaOf(text, at), group, at));
    if (block.lines.length > 0) this.lexicon.names.add(group.name);
    if (inflection) this.checkFirstRow(block, inflection);
    if (block.inflection) this.inflections.check(block.inflection);
  }

  spellings({ lines }: Block): void {
    for (const item of lines.flatMap((line) => itemsOf(line)))
      recording(this.errors, () => this.lexicon.lexemes.spellings.add(item));
  }

  guess(block: Block): void {
    const { name, features } = block;
    const inflection = this.inflectionOf(block);
    this.eachItem(block, (text, at) => {
      if (!/[*9]|\{\w+\}/.test(text))
        throw inputError(
          `${text} is not a shape`,
          'Write * for any letters or 9 for a number, as in *ness, A* or 9th.',
          at(),
        );
      if (inflection) this.lexicon.addShape({ name: name.text, features, inflection, ...shapeOf(text, at) });
    });
    if (block.inflection) this.inflections.check(block.inflection);
  }

  weight(block: Block): void {
    const weight = { name: block.name.text, features: block.features, weight: block.weight };
    this.eachItem(block, (text) => this.lexicon.addWeight(text.replaceAll('_', ' '), weight));
  }

  private inflectionOf({ inflection }: Block): Inflection | undefined {
    return inflection ? this.inflections.named(inflection.text) : uninflected;
  }

  /** No ending may fit where the lemma was meant as the form, so this is no error. */
  private checkFirstRow(block: Block, { name, rows: [first], sounds }: Inflection): void {
    if (!first || first.endings.length === 0) return;
    this.eachItem(block, (text, at) => {
      const lemma = this.lexicon.lexemes.spellings
        .variantsOf(text)
        .map((variant) => variant.replace(/\/.*/, ''))
        .find((each) => each !== '' && !each.includes('|') && !regularForm(each, first, sounds));
      if (lemma === undefined) return;
      const message = `no ending in row 1 of inflection ${name} fits ${lemma}, so the lemma itself is taken`;
      this.lexicon.warnings.push(warning(message, `Write ${lemma}|FORM, or ${lemma}|- if there is none.`, at()));
    });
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
  const reader = new LexiconReader(blocks, errors);
  for (const kind of ['spellings', 'words', 'add', 'guess', 'weight'] as const)
    for (const block of blocks) if (block.kind === kind) recording(errors, () => reader[kind](block));
  return reader.lexicon;
}
