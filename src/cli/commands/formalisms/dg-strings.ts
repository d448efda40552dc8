// xbar dg trees, on a string a line from standard input.
import type { Picture } from '../../../drawing/picture.js';
import * as dg from '../../../formalisms/dg/library.js';
import { picturesOf } from '../../../formalisms/dg/pictures.js';
import { locationOf } from '../../../text/errors.js';
import { failureOf } from '../../../text/failure.js';
import type { Line } from '../../../text/source.js';
import type { InputFlags } from '../../io/flags.js';
import { flush, printLines, report, tell } from '../../io/output.js';
import { printPictures } from '../../io/pictures.js';
import { areTyped, linesToAnswer } from '../../io/sentence-input.js';
import { noteFailure } from '../../io/status.js';
import { type TreeFormat, printTrees } from './dg-output.js';

export const NO_TREE = 'no tree: the grammar does not generate this string';

async function treesOfLine(
  grammar: dg.Grammar,
  line: Line,
  options: dg.ConvertOptions,
  isAlone: boolean,
): Promise<dg.TreePair[]> {
  try {
    const found = await dg.trees(grammar, { name: line.file, text: line.text, line: line.number }, options);
    if (found.length === 0) tell(isAlone ? NO_TREE : `${line.file}:${line.number}: ${NO_TREE}`);
    return found;
  } catch (error) {
    const failure = failureOf(error);
    report({ ...failure, location: failure.location ?? locationOf({ line, start: 0, end: line.text.length }) });
    noteFailure(failure);
    return [];
  }
}

/** SVG and LaTeX make one document, so there the captions name the strings. */
export async function printTreesOfInput(
  grammar: dg.Grammar,
  options: dg.ConvertOptions,
  flags: InputFlags & { readonly format: TreeFormat },
): Promise<void> {
  const { format } = flags;
  const lines = areTyped([]) ? linesToAnswer([], flags) : [...linesToAnswer([], flags)];
  const isAlone = !Array.isArray(lines) || lines.length === 1;
  const pictures: Picture[] = [];
  for (const line of lines) {
    const heading = line.text.trim();
    const isDocument = format === 'svg' || format === 'forest';
    if (!isAlone && !isDocument) await printLines([`% ${heading}`]);
    await flush();
    const found = await treesOfLine(grammar, line, options, isAlone);
    if (isDocument) {
      for (const picture of picturesOf(found))
        pictures.push(isAlone ? picture : { ...picture, caption: `${heading}: ${picture.caption}` });
    } else if (found.length > 0) await printTrees(found, format);
    await flush();
  }
  if (pictures.length > 0) await printPictures(pictures, { format: format === 'svg' ? format : 'forest' });
}
