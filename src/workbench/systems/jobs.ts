// Runs an older system on its grammar and one input.
import type { Picture } from '../../drawing/picture.js';
import { sentenceIn } from '../../formalisms/common.js';
import { picturesOf as treePictures } from '../../formalisms/dg/pictures.js';
import { dg, junction, tg } from '../../formalisms/index.js';
import {
  grammars as junctionGrammars,
  loadGrammar as loadJunction,
} from '../../formalisms/junction/grammar/grammar.js';
import { pictureOf as statementPicture } from '../../formalisms/junction/statements/write-statement.js';
import { readingsOf } from '../../formalisms/kernels/decompose.js';
import { loadGrammar as loadKernels } from '../../formalisms/kernels/grammar.js';
import { pictureOf as kernelPicture } from '../../formalisms/kernels/write-readings.js';
import { picturesOf as derivationPictures } from '../../formalisms/tg/pictures.js';
import type { GenerateOptions } from '../../formalisms/tg/types.js';
import { type Diagnostic, XbarError } from '../../text/errors.js';
import type { Limits } from '../../text/limits.js';
import type { Source } from '../../text/source.js';
import { listed } from '../../text/wording.js';
import type { SystemName } from './catalogue.js';
import { forThePage } from './hints.js';

export interface Request {
  readonly system: SystemName;
  readonly grammar: readonly Source[];
  readonly input: Source;
  readonly limits: Limits;
  /** Of Petrick's search. */
  readonly bounds: Pick<GenerateOptions, 'depth' | 'maxRepeats'>;
}

export interface Analysis {
  readonly pictures: readonly Picture[];
  /** A table, whose first column names its rows. */
  readonly rows: readonly (readonly string[])[];
}

export interface Findings {
  analyses: readonly Analysis[];
  /** What follows from the grammar alone. */
  listing?: { readonly title: string; readonly text: string };
  readonly problems: Diagnostic[];
}

/** Reads the grammar, and gives the way to analyse the input. */
type Loader = (
  request: Request,
  findings: Findings,
) => Promise<() => Promise<Analysis[]>> | (() => Promise<Analysis[]>);

const captioned = (pictures: readonly Picture[], ...captions: string[]): Picture[] =>
  pictures.map((picture, index) => ({ ...picture, caption: captions[index] }));

const loaders: Readonly<Record<SystemName, Loader>> = {
  petrick({ grammar, input, limits, bounds }, { problems }) {
    const loaded = tg.load(grammar);
    problems.push(...loaded.warnings);
    const options = { ...bounds, limits, onWarning: (warning: Diagnostic): void => void problems.push(warning) };
    return async () =>
      (await tg.analyze(loaded, input, options)).map((derivation) => ({
        pictures: captioned(derivationPictures([derivation]), 'Deep structure', 'Surface structure'),
        rows: derivation.cycles.map((rules, index) => [`cycle ${index + 1}`, rules.join(', ') || 'no rule applies']),
      }));
  },

  // Here and below, `load` would add the files to the packaged ones, and a line that was deleted would live on.
  kernels({ grammar, input, limits }, { problems }) {
    const loaded = loadKernels([...grammar]);
    const onWarning = (warning: Diagnostic): void => void problems.push(warning);
    return async () =>
      (await readingsOf(sentenceIn(input), loaded, limits, { onWarning })).map((reading, index) => ({
        pictures: captioned([kernelPicture(reading, index)], 'Kernels'),
        rows: [
          ...reading.kernels.map((row) => [String(row.line), row.kernel, row.transformation, row.carrier]),
          ...reading.references.map(({ word, antecedents }) => [word, `may be ${listed(antecedents, 'and')}`]),
          ...(reading.guesses ?? []).map((guess) => [guess.word, `is guessed to be ${guess.class}`]),
        ],
      }));
  },

  async robinson({ grammar: [file], input, limits }, findings) {
    const loaded = dg.load(file as Source, { onWarning: (warning) => findings.problems.push(warning) });
    const [convert, other] = loaded.kind === 'spg' ? [dg.fromSpg, 'dependency'] : [dg.toSpg, 'phrase structure'];
    const { text, warnings } = await convert(loaded, { limits });
    findings.problems.push(...warnings);
    findings.listing = { title: `The corresponding ${other} grammar`, text };
    return async () =>
      (await dg.trees(loaded, input, { limits })).map((pair) => ({
        pictures: captioned(treePictures([pair]), 'P-tree', 'D-tree'),
        rows: [],
      }));
  },

  junction({ grammar, input, limits }, { problems }) {
    const checked = loadJunction(grammar);
    const loaded = junctionGrammars.add(
      { languages: checked.languages.map(({ name }) => ({ name })), warnings: [] },
      checked,
    );
    const onWarning = (warning: Diagnostic): void => void problems.push(warning);
    /** A word that one language lacks does not keep the others from being shown. */
    async function rowFor(statement: junction.Statement, language: string): Promise<string[]> {
      try {
        const { text, transfers } = await junction.synthesize(loaded, statement, language, { limits, onWarning });
        return [language, text, transfers.join(', ')];
      } catch (error) {
        problems.push(diagnosticOf(error));
        return [language, '(not translated)'];
      }
    }
    return async () => {
      const analyses: Analysis[] = [];
      for (const { statement, answers } of await junction.analyze(loaded, input, { limits })) {
        const rows = answers.length > 0 ? [['reading', answers.join('; ')]] : [];
        for (const { name } of loaded.languages) rows.push(await rowFor(statement, name));
        analyses.push({ pictures: captioned([statementPicture(statement)], 'Statement'), rows });
      }
      return analyses;
    };
  },
};

function diagnosticOf(error: unknown): Diagnostic {
  if (!(error instanceof XbarError)) throw error;
  const { severity, message, hint, location } = error;
  return { severity, message, hint, location };
}

/** An error is one of the problems, so that what was found before it is not lost. */
async function analyze(request: Request): Promise<Findings> {
  const findings: Findings = { analyses: [], problems: [] };
  try {
    const analyses = await loaders[request.system](request, findings);
    if (request.input.text.trim() !== '') findings.analyses = await analyses();
  } catch (error) {
    findings.problems.push(diagnosticOf(error));
  }
  const distinct = new Map(findings.problems.map((problem) => [JSON.stringify(problem), problem]));
  return { ...findings, problems: Array.from(distinct.values(), forThePage) };
}

export const systemJobs = { analyze };
