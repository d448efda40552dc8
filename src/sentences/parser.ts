// Sentences to readings: the lexicon, the compiled phrase rules, and the Prolog that runs them.
import { type Diagnostic, type XbarError, inputError, warning } from '../text/errors.js';
import { type Limits, limitError } from '../text/limits.js';
import { type Line, type Source } from '../text/source.js';
import { didYouMean } from '../text/wording.js';
import { type Head, type Tree, placesOf } from '../tree/tree.js';
import { treeOf } from './chart/build-tree.js';
import type { Item } from './chart/cell.js';
import type { Chart } from './chart/chart.js';
import { ChartParser, piecesOf } from './chart/chart-parser.js';
import { type ParsingFiles, readParsingFiles } from './check.js';
import { type Parsed, type Parser, type ReadingVisitor, distinctReadings, spanOf } from './parsing.js';
import { Grammar } from './phrases/grammar.js';
import { type Lattice, type Word, latticeOf } from './lexicon/lattice.js';
import { MAX_COST, isRule } from './phrases/phrase-rules.js';
import { type ParameterList, oriented } from '../tree/parameters.js';

/** The largest phrases, and where the first fails to join the next. */
function failureIn(chart: Chart): Pick<Parsed, 'diagnostics' | 'pieces'> {
  const { words, line } = chart.lattice;
  const [pieces, at] = [piecesOf(chart), spanOf(line)];
  const stop = pieces[1] && words[pieces[1].start];
  const failure = stop
    ? warning(`no reading: no phrase rule joins "${stop.text}" to what comes before it`, undefined, stop)
    : warning('no reading: the words end before a sentence does', undefined, { ...at, start: at.end });
  return {
    diagnostics: [failure],
    pieces: pieces.map(({ words, category }) => ({ words, ...(category && { category }) })),
  };
}

class PhraseParser implements Parser {
  readonly decidesAlone = false;
  private readonly charts: ChartParser;
  private readonly maxCost: number;
  private readonly maxFaults: number;

  constructor(
    private readonly files: ParsingFiles,
    private readonly parameters: ParameterList,
  ) {
    this.charts = new ChartParser(new Grammar(files.statements, files.lexicon.names));
    this.maxCost = files.rules.some(({ cost }) => cost > 0) ? MAX_COST : 0;
    this.maxFaults = files.statements.some((each) => (isRule(each) ? each.faults > 0 : 'yields' in each && each.yields))
      ? 1
      : 0;
  }

  get warnings(): readonly Diagnostic[] {
    return this.files.warnings;
  }

  async eachReading(line: Line, limits: Limits, visit: ReadingVisitor, seeksFaults = false): Promise<Parsed> {
    const lattice = this.lattice(line, limits);
    const { unknown } = lattice;
    if (unknown.length > 0)
      return { unknown, diagnostics: unknown.map((word) => this.unknownWord(word)), comments: [] };
    return {
      unknown,
      guessed: lattice.guessed,
      comments: [],
      ...(await this.parse(lattice, limits, visit, seeksFaults)),
    };
  }

  /** Throws if the sentence is too long. */
  private lattice(line: Line, limits: Limits): Lattice {
    const lattice = latticeOf(line, this.files.lexicon);
    if (lattice.words.filter(({ isPunctuation }) => !isPunctuation).length <= limits.words) return lattice;
    throw limitError('words', limits, 'this sentence', spanOf(line), 'Give one sentence a line.');
  }

  private unknownWord(word: Word): XbarError {
    const hint = didYouMean(word.text, this.files.lexicon.lexemes.words()) ?? 'Add it to a .lx file.';
    return inputError(`the lexicon has no word "${word.text}"`, hint, word);
  }

  /** If there is no reading, says how far the parse got. */
  private async parse(
    lattice: Lattice,
    limits: Limits,
    visit: ReadingVisitor,
    seeksFaults: boolean,
  ): Promise<Pick<Parsed, 'diagnostics' | 'pieces'>> {
    const { charts } = this;
    const at = spanOf(lattice.line);
    const readings = distinctReadings(limits, at, visit);
    const task = { limits, culprit: 'parsing this sentence', at };
    let hasEnough = false;
    for (let faults = 0; faults <= this.maxFaults && !hasEnough; faults++) {
      let roots: Item[] = [];
      for (let cost = 0; cost <= this.maxCost && roots.length === 0; cost++)
        ({ roots } = await charts.chartOf(lattice, { cost, faults }, task));
      if (roots.length === 0) continue;
      const last = readings.count() + charts.grammar.readingBound.count;
      await charts.unpack(roots, task, async (derivation, weight) => {
        hasEnough = await readings.offer(oriented(treeOf(derivation, lattice), this.parameters), weight);
        return hasEnough || readings.count() >= last;
      });
      if (!seeksFaults) break;
    }
    if (readings.count() > 0) return { diagnostics: [] };
    return failureIn(await charts.chartOf(lattice, { cost: 0, faults: 0, seeksPieces: true }, task));
  }

  close(): void {
    // Its sessions are on Tau, and hold nothing that must be freed.
  }

  spokenWords(tree: Tree): string[] {
    return placesOf(tree).flatMap((place) =>
      place.type === 'head' && !this.isSilent(place) ? place.terminal.word : [],
    );
  }

  /** A silent word may be spelt like one of the lexicon, but then only the latter has a lemma. */
  private isSilent({ node, terminal }: Head): boolean {
    return this.files.rules.some(
      (rule) =>
        rule.kind === 'silent' &&
        rule.word === terminal.word &&
        rule.mother.name === node.name &&
        (rule.mother.mentions.some(({ feature }) => feature.name === 'lemma') ||
          !node.features.some(({ name }) => name === 'lemma')),
    );
  }
}

/** Reads and compiles the `.lx` and `.ph` files among `files`. Throws the first error as an `XbarError`. */
export function loadParser(files: readonly Source[], parameters: ParameterList = []): Parser {
  const read = readParsingFiles(files, parameters);
  if (read.errors[0]) throw read.errors[0];
  return new PhraseParser(read, parameters);
}
