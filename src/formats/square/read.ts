// One tree in square brackets, in whichever dialect it was typed.
import type { Limits } from '../../text/limits.js';
import type { Constituent } from '../penn/constituent.js';
import type { Sketch } from '../sketch.js';
import type { Draft, DraftParser } from './draft.js';
import { normalised } from './normalise.js';
import { PlainParser, fromTreebank, quotedText } from './parse-plain.js';
import { ForestParser, QtreeParser } from './parse-tex.js';
import type { Passage } from './passage.js';
import { settled } from './settle.js';
import { withoutComments } from './tex-text.js';

export interface TypedReading {
  readonly readings: readonly [Constituent];
  readonly sketch: Sketch;
}

const qtreeLabel = /^(?:\[\s*)+\.[^\s.\]]|\[\.[A-Z{\\$]|\\qroof\b/;
const forestOption =
  /,\s*(?:(?:roof|triangle|phantom|baseline|no edge)\s*[,[\]]|(?:name|tier|edge|align|for tree|[sl] sep)\s*=)|\[[A-Z]\w*'?\\\\[a-z]/;

/** Any sign of markup, a label with more than ASCII or in lower case, or a bracket that holds one text or none. */
const mayBeMarkup =
  /[\\^_+±ᵢⱼₖ₀-₉“]|"[^\s\]]|->|<[-\w]*>|<-|,\s*[a-z]|\$\S*\$|\[[^\s[\]]*(?:\s*\]|[^\s[\]]\[|[^ -~]|[a-z]|\w['`]{2}|\w`)|\[\.\S|\[\s+[^[\s]|\][i-k]/;

/** Whether a tree is sure to be a treebank's, whose brackets are to be taken as they stand. That is much quicker. */
export function lacksMarkup(text: string): boolean {
  return fromTreebank.test(text) && !mayBeMarkup.test(text.replace(/\s+/g, ' '));
}

export function readingOf(root: Draft, parser: DraftParser, isTreebank = false): TypedReading {
  const sketch = settled(root, parser, isTreebank);
  return { readings: [normalised(sketch)], sketch };
}

/** The passage runs from the tree's first bracket to its last. Without a sign of forest or qtree, it is neither. */
export function readTyped(passage: Passage, limits: Limits, isForest = false): TypedReading {
  const bare = passage.text.replace(new RegExp(quotedText, 'g'), 'q');
  const Tex = !isForest && qtreeLabel.test(bare) ? QtreeParser : (isForest || forestOption.test(bare)) && ForestParser;
  const parser = Tex
    ? new Tex(passage, withoutComments(passage.text), 0, limits)
    : new PlainParser(passage, passage.text, 0, limits);
  const root = parser.bracket();
  if (parser.offset < passage.text.length) {
    const hint = 'Look for a bracket in braces, in quotes or in a comment that has no partner.';
    throw passage.error('the tree ends here, before its last bracket', hint, parser.offset - 1);
  }
  return readingOf(root, parser, parser instanceof PlainParser && parser.isTreebank);
}
