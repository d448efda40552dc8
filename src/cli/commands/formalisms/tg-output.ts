// How xbar tg writes derivations and parses, for one search or for a sentence a line.
import type { Picture } from '../../../drawing/picture.js';
import * as tg from '../../../formalisms/tg/library.js';
import { picturesOf } from '../../../formalisms/tg/pictures.js';
import { JsonArray } from '../../../formats/write.js';
import type { Diagnostic } from '../../../text/errors.js';
import { type Failure, failureOf, isFailure } from '../../../text/failure.js';
import type { Line } from '../../../text/source.js';
import { flush, print, printJsonArray, printLines, report, tell } from '../../io/output.js';
import { printPictures } from '../../io/pictures.js';
import { noteFailure } from '../../io/status.js';

export const tgFormats = ['text', 'json', 'lisp', 'tree', 'svg', 'forest'] as const;
export type TgFormat = (typeof tgFormats)[number];

export interface Listeners<Result> {
  readonly onResult: (result: Result) => Promise<void>;
  readonly onWarning: (warning: Diagnostic) => void;
}

export type Search<Result> = (listeners: Listeners<Result>) => Promise<unknown>;

export interface Writer<Result> {
  /** The field that has a sentence's results, in the JSON for several sentences. */
  readonly field: string;
  readonly json: (result: Result) => object;
  readonly text: (result: Result, number: number) => string[];
  readonly lisp: (result: Result) => string;
  /** What a search without results is answered with. */
  readonly none?: string;
}

export const derivationWriter: Writer<tg.Derivation> = {
  field: 'derivations',
  json: ({ words, deep, cycles, surface, description }) => ({
    sentence: words.join(' '),
    deep: tg.write(deep),
    history: cycles.flat(),
    cycles,
    surface: tg.write(surface),
    description,
  }),
  text: ({ words, deep, cycles, surface }, number) => [
    `${number}. ${words.join(' ')}`,
    `   deep     ${tg.write(deep)}`,
    ...cycles.map((rules, cycle) => `   cycle ${cycle + 1}  ${rules.join(' ') || 'no rule'}`),
    `   surface  ${tg.write(surface)}`,
  ],
  lisp: ({ description }) => description,
};

export const analysisWriter: Writer<tg.Derivation> = { ...derivationWriter, none: 'no analysis' };

const parseInLisp = ({ tree, rest }: tg.Parse): string =>
  `(${tg.write(tree)} ${rest.length > 0 ? `(${rest.join(' ')})` : 'NIL'})`;

export const parseWriter: Writer<tg.Parse> = {
  field: 'parses',
  json: ({ tree, rest }) => ({ tree: tg.write(tree), rest }),
  text: (parse) => [parseInLisp(parse)],
  lisp: parseInLisp,
  none: 'no parse',
};

type Drawable = tg.Derivation | tg.Parse;

/** Text and Lisp come out as they are found. The warnings are held back until the results are out. */
function listening<Result>(
  format: TgFormat,
  writer: Writer<Result>,
  found: Result[],
  warnings: Diagnostic[],
): Listeners<Result> {
  return {
    onWarning: (warning) => void warnings.push(warning),
    async onResult(result) {
      found.push(result);
      if (format === 'text') await printLines(writer.text(result, found.length));
      if (format === 'lisp') await printLines([writer.lisp(result)]);
      await flush();
    },
  };
}

async function draw(pictures: readonly Picture[], format: TgFormat): Promise<void> {
  if (format === 'text' || format === 'lisp' || format === 'json' || pictures.length === 0) return;
  await printPictures(pictures, { format: format === 'tree' ? 'text' : format });
}

/** `summary` goes to standard error, before the warnings. */
export async function printResults<Result extends Drawable>(
  format: TgFormat,
  writer: Writer<Result>,
  search: Search<Result>,
  summary?: (found: readonly Result[]) => string,
): Promise<void> {
  const [found, warnings]: [Result[], Diagnostic[]] = [[], []];
  await search(listening(format, writer, found, warnings));
  if (format === 'json') await printJsonArray(found.map(writer.json));
  else if (found.length > 0) await draw(picturesOf(found), format);
  else if (writer.none && format === 'text') await printLines([writer.none]);
  else if (writer.none) tell(writer.none);
  await flush();
  if (summary) tell(summary(found));
  warnings.forEach(report);
}

/** Heads each answer with its sentence, and goes on past one that fails. JSON and SVG stay one document. */
export async function printEach<Result extends Drawable>(
  format: TgFormat,
  writer: Writer<Result>,
  lines: Iterable<Line>,
  searchOf: (line: Line) => Search<Result>,
): Promise<void> {
  const [array, pictures] = [new JsonArray(), [] as Picture[]];
  const comment = format === 'lisp' ? ';' : '%';
  const isDocument = format === 'json' || format === 'svg';
  try {
    for (const line of lines) {
      const sentence = line.text.trim();
      const [found, diagnostics]: [Result[], Diagnostic[]] = [[], []];
      // Of what has no place of its own, such as a limit, the line is the place.
      const location = { file: line.file, line: line.number, column: 1, length: line.text.length, text: line.text };
      if (!isDocument) await printLines([`${comment} ${sentence}`]);
      const failure: Failure | undefined = await searchOf(line)(listening(format, writer, found, diagnostics)).then(
        () => undefined,
        failureOf,
      );
      const none = found.length === 0 && !failure ? writer.none : undefined;
      if (format === 'json') {
        const entry = { sentence, line: line.number, [writer.field]: found.map(writer.json), error: failure?.message };
        await print(array.element(JSON.stringify(entry)));
      } else if (format === 'svg') {
        pictures.push(...picturesOf(found).map((each) => ({ ...each, caption: `${sentence} — ${each.caption}` })));
        if (none) tell(`${line.file}:${line.number}: ${none}: ${sentence}`);
      } else {
        await draw(picturesOf(found), format);
        await printLines([...(none ? [format === 'text' || format === 'tree' ? none : `${comment} ${none}`] : []), '']);
      }
      await flush();
      for (const diagnostic of failure ? [failure] : diagnostics) {
        report({ ...diagnostic, location: diagnostic.location ?? location });
        if (isFailure(diagnostic)) noteFailure(diagnostic);
      }
    }
  } finally {
    if (format === 'json') await print(array.end());
    await draw(pictures, format);
    await flush();
  }
}
