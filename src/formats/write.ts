// Sentences of X-bar trees, to any notation.
import type { Sentence } from '../tree/tree.js';
import { ConlluFile } from './conllu/corpus.js';
import { flatten } from './penn/flatten.js';
import { bracketsText } from './penn/write.js';
import { termsText } from './prolog/write.js';
import { sentenceText } from './write-is.js';
import type { Parameter } from '../tree/parameters.js';
import { parameterComments } from './parameters.js';

export const writtenFormats = ['is', 'ptb', 'square', 'conllu', 'json', 'prolog'] as const;
export type WrittenFormat = (typeof writtenFormats)[number];

/** Lays out a JSON array with an element a line, as the elements come. */
export class JsonArray {
  private count = 0;

  element(json: string): string {
    return `${this.count++ === 0 ? '[' : ','}\n${json}`;
  }

  end(): string {
    return this.count === 0 ? '[]\n' : '\n]\n';
  }
}

/** Yields the text in pieces. Brackets have a tree a line. Neither they nor CoNLL-U have a way to group the readings of a sentence. */
export function* writeSentences(sentences: Iterable<Sentence>, format: WrittenFormat): Generator<string> {
  const array = new JsonArray();
  const parameters: Parameter[] = [];
  const conllu = new ConlluFile();
  let number = 0;
  for (const readings of sentences) {
    number++;
    if (format === 'json') yield array.element(JSON.stringify(readings));
    else if (format === 'is') yield `${parameterComments(readings, parameters)}${sentenceText(readings)}\n`;
    else if (format === 'prolog') yield `${termsText(readings.map((tree) => flatten(tree)))}\n`;
    else if (format === 'conllu') for (const tree of readings) yield conllu.add(tree, number);
    else for (const tree of readings) yield `${bracketsText(flatten(tree), format === 'ptb' ? 'round' : 'square')}\n`;
  }
  if (format === 'json') yield array.end();
}
