// Fills charts and unpacks them, through Prolog.
import type { Task } from '../../engine/faults.js';
import type { Module } from '../../engine/modules.js';
import { Session } from '../../engine/session.js';
import { term } from '../../engine/term.js';
import type { Lattice } from '../lexicon/lattice.js';
import type { Piece } from '../parsing.js';
import { compilePhraseRules } from '../phrases/compile.js';
import type { Grammar } from '../phrases/grammar.js';
import type { Item } from './cell.js';
import { Chart, type Pass } from './chart.js';
import { chartTables } from './chart-tables.js';
import { type Derivation, Forest, forestModule } from './forest.js';
import { Signs } from './signs.js';

type Visitor = (reading: Derivation, weight: number) => Promise<boolean>;

/** A session, with what it is working on. Sentences that are parsed at once need one each. */
interface Desk {
  readonly session: Session;
  chart?: Chart | undefined;
  forest?: Forest | undefined;
  visit?: Visitor | undefined;
}

/** The tables start afresh after this many, so that memory does not grow with the number of sentences. */
const MAX_ANSWERS = 200_000;

export class ChartParser {
  private signs: Signs;
  private readonly module: Module;
  private readonly idle: Desk[] = [];

  constructor(readonly grammar: Grammar) {
    this.signs = new Signs(grammar);
    this.module = compilePhraseRules(grammar);
  }

  async chartOf(lattice: Lattice, pass: Pass, task: Task): Promise<Chart> {
    if (this.signs.answers > MAX_ANSWERS) this.signs = new Signs(this.grammar);
    const chart = new Chart(this.signs, lattice, pass);
    await this.ask({ chart }, 'chart', 'fill_chart', task);
    return chart;
  }

  /** `visit` takes each reading, and says whether it has seen enough. */
  async unpack(roots: readonly Item[], task: Task, visit: Visitor): Promise<void> {
    const forest = new Forest(roots, this.grammar.readingBound.margin);
    await this.ask({ forest, visit }, 'readings', 'offer_readings', task);
  }

  private async ask(work: Omit<Desk, 'session'>, module: string, goal: string, task: Task): Promise<void> {
    const desk = Object.assign(this.idle.pop() ?? this.newDesk(), work);
    try {
      await desk.session.ask(module, term(goal), task);
    } finally {
      desk.chart = desk.forest = desk.visit = undefined;
      this.idle.push(desk);
    }
  }

  private newDesk(): Desk {
    const desk: Desk = {
      session: Session.load(['sentences/chart', 'sentences/readings', this.module], {
        chart_tables: chartTables(() => desk.chart!),
        forest: forestModule(
          () => desk.forest!,
          (reading, weight) => desk.visit!(reading, weight),
        ),
      }),
    };
    return desk;
  }
}

/** Of the whole phrases without gaps that start there. A cell's first is its lightest, or else its innermost. */
function longestPhrase({ cells, signs }: Chart, start: number): Item | undefined {
  const isWhole = ({ sign: { category }, gaps, width }: Item): boolean =>
    signs.grammar.phrases.some((need) => need.category === category) && gaps.fillers.length === 0 && width > 0;
  return cells[start]?.flatMap(({ groups }) => groups.flatMap(({ items }) => items).find(isWhole) ?? []).at(-1);
}

/** Takes the longest phrase at the start, then the longest after that, and so on. */
export function piecesOf(chart: Chart): (Piece & { readonly start: number })[] {
  const { line, words, end: last } = chart.lattice;
  const pieces = [];
  for (let start = 0, end; start < last; start = end) {
    end = start + 1;
    if (words[start]?.isPunctuation) continue;
    const longest = longestPhrase(chart, start);
    end = start + (longest?.width ?? 1);
    const text = line.text.slice(words[start]?.start, words[end - 1]?.end);
    pieces.push({ start, words: text, ...(longest && { category: longest.sign.category.text }) });
  }
  return pieces;
}
