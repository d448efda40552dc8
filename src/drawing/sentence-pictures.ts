// The pictures of a file's sentences, one at a time.
import type { LocatedSentence, Warn } from '../formats/reading.js';
import type { Sketch } from '../formats/sketch.js';
import { inputError, warning } from '../text/errors.js';
import { counted, grouped } from '../text/wording.js';
import type { Tree } from '../tree/tree.js';
import type { Picture } from './picture.js';
import { pictureOfSketch } from './sketch-picture.js';
import { type PictureOptions, pictureOf } from './tree-picture.js';

type Sentences = Iterable<LocatedSentence<Tree | Sketch>>;

export interface SentenceOptions extends PictureOptions {
  /** Only this sentence is drawn. They count from 1. */
  readonly sentence?: number | undefined;
}

function* captioned(sentences: Sentences, options: SentenceOptions, warn: Warn): Generator<Picture> {
  const { sentence } = options;
  let number = 0;
  for (const { readings, at } of sentences) {
    if (++number !== (sentence ?? number)) continue;
    if (readings.length === 0) warn(warning(`sentence ${number} has no readings to draw`, undefined, at));
    for (const [index, tree] of readings.entries()) {
      const reading = readings.length > 1 ? `, reading ${index + 1} of ${readings.length}` : '';
      const picture = 'root' in tree ? pictureOfSketch(tree, options) : pictureOf(tree, options);
      yield { ...picture, caption: `Sentence ${number}${reading}` };
    }
    if (number === sentence) return;
  }
  if (sentence === undefined) return;
  throw inputError(
    `there is no sentence ${grouped(sentence)}`,
    `The input has ${counted(number, 'sentence')}, numbered from 1.`,
  );
}

/** A picture that stands alone needs no caption, so the first waits until it is known whether another follows. */
export function* picturesOfSentences(sentences: Sentences, options: SentenceOptions, warn: Warn): Generator<Picture> {
  const pictures = captioned(sentences, options, warn);
  const first = pictures.next();
  if (first.done) return;
  const second = pictures.next();
  yield second.done ? { ...first.value, caption: undefined } : first.value;
  if (second.done) return;
  yield second.value;
  yield* pictures;
}
