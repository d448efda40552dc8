// Sentences to readings: the lexicon, the compiled phrase rules, and the Prolog that runs them.
import type { Task } from '../engine/faults.js';
import type { Module } from '../engine/modules.js';
import { Session } from '../engine/session.js';
import { integer, list, term } from '../engine/term.js';
import { type Diagnostic, type XbarError, inputError, warning } from '../text/errors.js';
import { type Limits, limitError } from '../text/limits.js';
import { type Line, type Source } from '../text/source.js';
import { didYouMean } from '../text/wording.js';
import { type Head, type Tree, placesOf } from '../tree/tree.js';
import { treeOf } from './chart/build-tree.js';
import { Chart } from './chart/chart.js';
import { chartTables } from './chart/chart-tables.js';
import { type ParsingFiles, readParsingFiles } from './check.js';
import { type Parsed, type Parser, type Piece, type ReadingVisitor, distinctReadings, spanOf } from './parsing.js';
import { compilePhraseRules } from './phrases/compile.js';
import { type Derivation, forestModule } from './chart/forest.js';
import { Grammar } from './phrases/grammar.js';
import { type Lattice, type Word, latticeOf } from './lexicon/lattice.js';
import { LeftCorners } from './phrases/lookahead.js';
import { MAX_COST } from './phrases/phrase-rules.js';

/** Parses one sentence at a time. */
class ChartParser {
  private readonly session: Session;
  private chart: Chart | undefined;
  private visit: ((reading: Derivation) => Promise<boolean>) | undefined;

  constructor(rules: Module) {
    const chart = (): Chart => this.chart!;
    this.session = Session.load(['sentences/chart', 'sentences/readings', rules], {
      chart_tables: chartTables(chart),
      forest: forestModule(chart, (reading) => this.visit!(reading)),
    });
  }

  async parse(chart: Chart, task: Task, visit: (reading: Derivation) => Promise<boolean>): Promise<void> {
    [this.chart, this.visit] = [chart, visit];
    if (await this.session.ask('chart', term('fill_chart', chart.grammar.sentence.number, MAX_COST), task))
      await this.session.ask('readings', term('offer_readings'), task);
  }

  /** Takes the longest phrase at the start, then the longest after that, and so on. */
  async pieces(chart: Chart, task: Task): Promise<Piece[]> {
    const { grammar, lattice } = chart;
    const needs = list(grammar.phrases.map(({ number }) => integer(number)));
    const pieces: Piece[] = [];
    for (let start = 0, end; start < lattice.end; start = end) {
      end = start + 1;
      if (lattice.words[start]?.isPunctuation) continue;
      await this.session.ask('chart', term('find_phrases', needs, start), task);
      const longest = chart.longestPhrase(start);
      end = longest?.end ?? end;
      const words = lattice.line.text.slice(lattice.words[start]?.start, lattice.words[end - 1]?.end);
      pieces.push({ words, ...(longest && { category: longest.goal.category.text }) });
    }
    return pieces;
  }
}

class PhraseParser implements Parser {
  readonly decidesAlone = false;
  private readonly grammar: Grammar;
  private readonly leftCorners: LeftCorners;
  private readonly module: Module;
  private readonly idle: ChartParser[] = [];

  constructor(private readonly files: ParsingFiles) {
    this.grammar = new Grammar(files.rules, files.barriers);
    this.leftCorners = new LeftCorners(this.grammar);
    this.module = compilePhraseRules(this.grammar);
  }

  get warnings(): readonly Diagnostic[] {
    return this.files.warnings;
  }

  async eachReading(line: Line, limits: Limits, visit: ReadingVisitor): Promise<Parsed> {
    const lattice = this.lattice(line, limits);
    const { unknown } = lattice;
    if (unknown.length > 0)
      return { unknown, diagnostics: unknown.map((word) => this.unknownWord(word)), comments: [] };
    return { unknown, guessed: lattice.guessed, comments: [], ...(await this.parse(lattice, limits, visit)) };
  }

  /** Throws if the sentence is too long. */
  private lattice(line: Line, limits: Limits): Lattice {
    const lattice = latticeOf(line, this.files.lexicon);
    if (lattice.words.filter(({ isPunctuation }) => !isPunctuation).length <= limits.words) return lattice;
    throw limitError('words', limits, 'this sentence', spanOf(line), 'Give one sentence a line.');
  }

  private unknownWord(word: Word): XbarError {
    const hint = didYouMean(word.text, this.files.lexicon.words()) ?? 'Add it to a .lx file.';
    return inputError(`the lexicon has no word "${word.text}"`, hint, word);
  }

  /** If there is no reading, says how far the parse got. */
  private async parse(
    lattice: Lattice,
    limits: Limits,
    visit: ReadingVisitor,
  ): Promise<Pick<Parsed, 'diagnostics' | 'pieces'>> {
    const chart = new Chart(this.grammar, this.leftCorners, lattice);
    const at = spanOf(lattice.line);
    const parser = this.idle.pop() ?? new ChartParser(this.module);
    const readings = distinctReadings(limits, at, visit);
    const task = { limits, culprit: 'parsing this sentence', at };
    try {
      await parser.parse(chart, task, async (derivation) => readings.offer(treeOf(derivation, chart)));
      if (readings.count() > 0) return { diagnostics: [] };
      const stop = lattice.words.slice(chart.furthest).find(({ isPunctuation }) => !isPunctuation);
      const failure = stop
        ? warning(`no reading: no phrase rule can go on with "${stop.text}"`, undefined, stop)
        : warning('no reading: the words end before a sentence does', undefined, { ...at, start: at.end });
      return { diagnostics: [failure], pieces: await parser.pieces(chart, task) };
    } finally {
      this.idle.push(parser);
    }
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
export function loadParser(files: readonly Source[]): Parser {
  const read = readParsingFiles(files);
  if (read.errors[0]) throw read.errors[0];
  return new PhraseParser(read);
}
