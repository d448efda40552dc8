// Saved results: an `.os` file, or bare lists of trees.
import { readIs } from '../../formats/read-is.js';
import type { ReadContext } from '../../formats/reading.js';
import { nameText } from '../../formats/write-is.js';
import type { Comment } from '../../text/lexer.js';
import type { Line, Span } from '../../text/source.js';
import type { Sentence } from '../../tree/tree.js';

/** One list of trees, and what the comment lines above it say, where it has them. */
export interface SavedStep {
  readonly trees: Sentence;
  readonly at: Span | undefined;
  readonly sentence: number | undefined;
  /** `principle case: yes`. */
  readonly verdict: string | undefined;
  readonly comments: readonly string[];
}

/** Another program may quote a rule's name where we do not, and the reverse. */
function asPrinted(name: string): string {
  const [, plain] = /^['"‘“]?([^'"‘’“”\\]*)['"’”]?$/.exec(name) ?? [];
  return plain === undefined ? name : nameText(plain);
}

export function* readSaved(lines: Iterable<Line>, context: ReadContext): Generator<SavedStep> {
  let sentence: number | undefined;
  let verdict: string | undefined;
  let comments: string[] = [];
  const onComment = ([first]: Comment): void => {
    const text = first?.line.text.slice(first.start, first.end).trimEnd() ?? '';
    const [, id] = /^%\s*sentence\s+(\d+)$/i.exec(text) ?? [];
    const [, comment] = /^% comment: ?(.*)$/s.exec(text) ?? [];
    const [, kind, name, answer] =
      /^% ?(principle|transformation|grammar)\s+(.*):\s*(yes|no|stopped)$/i.exec(text) ?? [];
    if (id !== undefined) sentence = Number(id);
    else if (comment !== undefined) comments.push(comment);
    else if (kind && name && answer)
      verdict = `${kind.toLowerCase()} ${asPrinted(name.trim())}: ${answer.toLowerCase()}`;
  };
  for (const { readings, at } of readIs(lines, context, { onComment, optionalStops: true })) {
    yield { trees: readings, at, sentence, verdict, comments };
    [verdict, comments] = [undefined, []];
  }
}
