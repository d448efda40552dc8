// Trees in any notation, to sentences of X-bar trees.
import { XbarError, warning } from '../text/errors.js';
import type { Line } from '../text/source.js';
import type { Tree } from '../tree/tree.js';
import { checkExtent } from '../tree/validate.js';
import { projectDependencies } from './conllu/project.js';
import { readConllu } from './conllu/read.js';
import { type Detected, type TreeFormat, detectFormat } from './detect.js';
import { FlatTree } from './flat/tree.js';
import { type HeadTable, defaultHeadTable } from './penn/heads.js';
import { project } from './penn/project.js';
import type { Constituent } from './penn/constituent.js';
import { flatten } from './penn/flatten.js';
import { guardWords } from './penn/guard.js';
import { readBracketedSentences } from './penn/read.js';
import { withSpelledLabels } from './prolog/labels.js';
import { readTerms } from './prolog/read.js';
import { readIs } from './read-is.js';
import { readJson } from './read-json.js';
import { type LocatedSentence, type ReadContext, onceEach, unreadable } from './reading.js';
import { type Sketch, sketchOf } from './sketch.js';
import { readBareForest, readTex } from './square/tex-file.js';

export const treeFileExtensions = [
  'is',
  'os',
  'mrg',
  'ptb',
  'psd',
  'prd',
  'penn',
  'tree',
  'trees',
  'parse',
  'conllu',
  'conllup',
  'fid',
  'parsed',
  'brackets',
  'discbracket',
];

/** Prose, a `#` line or a rule of dashes. A single word with a full stop is more likely a misspelt `empty.` */
export function isHeading(text: string): boolean {
  const couldBeTree = /^\s*(?:[([%]|\/\*|(?:empty|t)\s*(?:[.:%]|$)|\w+\s*\.\s*$)|\(\s*node\b|\bbari{0,2}\s*[,:]/i;
  return /^\s*#/.test(text) || !couldBeTree.test(text);
}

/** Blanks out a title above the first tree or comment. */
function* withoutHeading(lines: Iterable<Line>, context: ReadContext): Generator<Line> {
  let above = true;
  for (const line of lines) {
    const blank: boolean = above && /^\s*(?:%|$)/.test(line.text);
    above &&= blank || isHeading(line.text);
    if (!above || blank) yield line;
    else
      context.warn(
        warning('this line is taken for a heading, and skipped', 'Start it with % to make it a comment.', {
          line,
          start: 0,
          end: line.text.length,
        }),
      );
  }
}

function* converted<From, To>(
  sentences: Iterable<LocatedSentence<From>>,
  context: ReadContext,
  convert: (reading: From, sentence: LocatedSentence<From>) => To,
): Generator<LocatedSentence<To>> {
  for (const sentence of sentences) {
    let result: LocatedSentence<To>;
    try {
      result = { ...sentence, readings: sentence.readings.map((reading) => convert(reading, sentence)) };
    } catch (error) {
      result = unreadable(error, sentence.at, context);
    }
    yield result;
  }
}

const isTyped = (format: TreeFormat): boolean => format === 'square' || format === 'tex' || format === 'forest';
const isWritten = (format: TreeFormat): boolean => format === 'round' || format === 'prolog' || isTyped(format);

function readConstituents(detected: Detected, context: ReadContext): Iterable<LocatedSentence<Constituent>> {
  const { format, lines } = detected;
  if (format === 'forest') return [readBareForest(lines, context.limits, context.warn)];
  return format === 'prolog' ? readTerms(lines, context) : readGuarded(detected, context);
}

function* readGuarded({ format, lines }: Detected, context: ReadContext): Generator<LocatedSentence<Constituent>> {
  const warn = onceEach(context);
  const notation = format === 'round' ? format : 'square';
  for (const sentence of format === 'tex'
    ? readTex(lines, context, warn)
    : readBracketedSentences(lines, context, notation, warn)) {
    const [tree] = sentence.readings;
    if (tree && !(tree instanceof FlatTree)) guardWords(tree, sentence.at, warn);
    yield sentence;
  }
}

function readDetected({ format, lines }: Detected, own: ReadContext, heads?: HeadTable): Iterable<LocatedSentence> {
  const parameters = [...(heads?.parameters ?? []), ...(own.parameters ?? [])];
  const context = { ...own, parameters };
  const checked = (tree: Tree, { at }: LocatedSentence<unknown>): Tree => (checkExtent(tree, context.limits, at), tree);
  if (format === 'is') return readIs(context.part?.isFirst === false ? lines : withoutHeading(lines, context), context);
  if (format === 'json') return readJson(lines, context);
  if (format === 'conllu')
    return converted(readConllu(lines, context), context, (words, from) =>
      checked(projectDependencies(words, parameters), from),
    );
  const given = heads ?? defaultHeadTable();
  const table = format === 'prolog' ? withSpelledLabels(given) : given;
  const written = readConstituents({ format, lines }, context);
  return converted(written, context, (tree, from) => checked(project(tree, table, parameters), from));
}

/** Carries an error in getting the lines past the readers, which would take it for one sentence's and go on. */
class Interruption extends Error {}

/** An error that no reader can go on after ends the file. To keep going, all the rest counts as one sentence. */
function* readFile<Reading>(
  source: Iterable<Line>,
  given: ReadContext,
  read: (detected: Detected, context: ReadContext) => Iterable<LocatedSentence<Reading>>,
): Generator<LocatedSentence<Reading>> {
  const { part, recover } = given;
  const context = recover ? { ...given, keepGoing: true } : given;
  function* guarded(): Generator<Line> {
    try {
      yield* source;
    } catch (cause) {
      throw new Interruption('', { cause });
    }
  }
  try {
    const lines = context.keepGoing ? guarded() : source;
    for (const sentence of read(part ? { format: part.format, lines } : detectFormat(lines), context)) {
      if (!recover || !sentence.error) yield sentence;
      else {
        const { kind, message, hint, location } = sentence.error;
        recover(new XbarError(kind, message, hint, location));
      }
    }
  } catch (error) {
    yield unreadable(error instanceof Interruption ? error.cause : error, undefined, given);
  }
}

export function readSentences(
  lines: Iterable<Line>,
  context: ReadContext,
  heads?: HeadTable,
): Generator<LocatedSentence> {
  return readFile(lines, context, (detected, own) => readDetected(detected, own, heads));
}

/** X-bar trees as the brackets that they would be written as. */
export function asWritten(
  sentences: Iterable<LocatedSentence>,
  context: ReadContext,
): Generator<LocatedSentence<Constituent>> {
  return converted(sentences, context, (tree) => flatten(tree));
}

/** Brackets and Prolog terms just as they are written, and other notations `asWritten`. */
export function readWritten(source: Iterable<Line>, context: ReadContext): Generator<LocatedSentence<Constituent>> {
  return readFile(source, context, (detected, own) =>
    isWritten(detected.format) ? readConstituents(detected, own) : asWritten(readDetected(detected, own), own),
  );
}

export const views = ['written', 'projected'] as const;
export type View = (typeof views)[number];

/** Square brackets are by default seen as written, and all else projected. Other notations have only the one view. */
export function readInView(
  source: Iterable<Line>,
  context: ReadContext,
  view: View | undefined,
  heads?: HeadTable,
): Generator<LocatedSentence<Tree | Sketch>> {
  return readFile<Tree | Sketch>(source, context, (detected, own) =>
    (view ? view === 'written' && isWritten(detected.format) : isTyped(detected.format))
      ? converted(readConstituents(detected, own), own, (tree, { sketch }) => sketch ?? sketchOf(tree))
      : readDetected(detected, own, heads),
  );
}
