// The chart of one sentence: which phrases stand side by side. Prolog says what a rule makes of them.
import { spend } from '../../engine/natives.js';
import { none } from '../../tree/tree.js';
import type { Lattice } from '../lexicon/lattice.js';
import { featuresOf } from '../lexicon/lexicon.js';
import { type Grammar, type Rule, takesMarks } from '../phrases/grammar.js';
import { type TraceRule, SENTENCE, testsOf } from '../phrases/phrase-rules.js';
import { type Licence, WANTED } from '../phrases/left-corners.js';
import { Cell, type Item } from './cell.js';
import { Expectation, type Opening, openingsOf } from './expectation.js';
import { type Filler, type Gaps, type Join, fillingLink, mayJoin } from './gaps.js';
import { Outlook, type Prospects } from './outlook.js';
import type { Attempt, Mother, Sign, Signs } from './signs.js';

/** What Prolog has not been asked before: see answer/2. */
export type Question =
  | { readonly kind: 'mothers'; readonly attempt: Attempt; readonly second: Sign | undefined }
  | { readonly kind: 'gaps'; readonly link: number; readonly first: Gaps; readonly second: Gaps };

type Waiting = Map<number, (readonly [Attempt, Item])[]>;

type Filling = Generator<Question, void>;

/** How much a reading may cost, and how many rules marked `fault` it may use. */
export interface Pass {
  readonly cost: number;
  readonly faults: number;
  /** Whether to find phrases wherever they start, and not only those that a sentence could use. */
  readonly seeksPieces?: boolean;
}

/** The phrases without words that can be built once some phrases have moved. They are the same at any position. */
export interface Silence {
  readonly cell: Cell;
  /** The rules that its phrases begin, by what they need next. */
  readonly waiting: Waiting;
  readonly openings: readonly Opening[];
  readonly fillers: ReadonlySet<Filler>;
  /** By gaps: whether the fillers are all there. */
  readonly fills: (boolean | undefined)[];
}

/** The cell at hand. */
interface Work {
  readonly cell: Cell;
  /** At its start. A cell without words has none. */
  readonly before: Silence | undefined;
  /** The applications of rules that wait for Prolog. */
  readonly waiting: [Attempt, Item | undefined, Item | undefined, string][];
}

const MAX_SILENCES = 500;

export class Chart {
  /** By start, and then by end. */
  readonly cells: Cell[][] = [];
  private readonly grammar: Grammar;
  private readonly silences: Silence[] = [];
  private readonly expectations: Expectation[] = [];
  private readonly spent: Licence;
  private readonly barredRules: readonly number[];
  /** The phrases that may have moved to the right. */
  private readonly postposed = new Set<Filler>();
  private effort = 0;

  constructor(
    readonly signs: Signs,
    readonly lattice: Lattice,
    private readonly pass: Pass,
  ) {
    const { rules, traceBounds } = (this.grammar = signs.grammar);
    const single = traceBounds.filter(({ count, yields }) => count + (yields ? pass.faults : 0) === 1);
    this.spent = this.grammar.bitsOf(({ name }) =>
      single.some(({ movements }) => movements.some(({ text }) => text === name)),
    );
    this.barredRules = rules.filter((rule) => !this.allows(rule)).map(({ number }) => number);
  }

  /** The whole sentences that need this pass. */
  get roots(): Item[] {
    const { cost, faults } = this.pass;
    return (this.cells[0] ?? [])
      .slice(this.lattice.end)
      .flatMap(({ groups }) => groups.flatMap(({ sign, items }) => (sign.category.text === SENTENCE ? items : [])))
      .filter((item) => item.gaps.fillers.length === 0 && item.cost === cost && item.faults === faults);
  }

  /** The traces of phrases that move to the right come before them, so such a phrase makes the chart start again. */
  *fill(): Filling {
    for (let known = -1; known < this.postposed.size;) {
      known = this.postposed.size;
      yield* this.sweep();
    }
  }

  /** From left to right, so that a trace is proposed only after a phrase that could fill it. */
  private *sweep(): Filling {
    const { cells, silences } = this;
    silences[0] = yield* this.silence([...this.postposed]);
    cells[0] = [silences[0].cell];
    for (let end = 1; end < this.lattice.edges.length; end++) {
      this.expect(end - 1);
      silences[end] = silences[end - 1] as Silence;
      cells[end] = [];
      for (let start = end - 1; start >= 0; start--) yield* this.fillCell(start, end);
    }
  }

  private expect(position: number): void {
    const { grammar, pass, cells, expectations } = this;
    const here = new Expectation(this.signs, this.barredRules, this.spent, pass.seeksPieces ?? false);
    expectations[position] = here;
    for (const need of pass.seeksPieces ? grammar.phrases : position === 0 ? [grammar.sentence] : [])
      here.want(grammar.leftCorners.cornerOf(need), WANTED);
    for (let start = 0; start < position; start++)
      here.follow(cells[start]![position]!, this.lattice.marks[position] as string);
    for (const { needs } of grammar.rightward.filter((rule) => this.allows(rule))) {
      here.needs[needs[1]!.number] = 1;
      here.want(grammar.leftCorners.cornerOf(needs[1]!), ~0);
    }
    here.followSilence((this.silences[position] as Silence).openings);
  }

  private *fillCell(start: number, end: number): Filling {
    const { cells, silences } = this;
    const [cell, before] = [new Cell(this.grammar, end - start, this.expectations[start]!), silences[start] as Silence];
    const work: Work = { cell, before, waiting: [] };
    cells[start]![end] = cell;
    this.addWords(cell, start, end);
    for (let middle = start + 1; middle < end; middle++)
      this.joinCells(work, cells[start]![middle]!, cells[middle]![end]!, this.lattice.marks[middle] as string);
    for (;;) {
      if (work.waiting.length > 0) yield* this.ask(work);
      const item = cell.next();
      if (!item) break;
      const { prospects } = cell.settle(item);
      for (const { rule, filler } of item.sign.moved) {
        const { fillers } = silences[end] as Silence;
        if (cell.outlook.licences[rule.number] && !fillers.has(filler!))
          silences[end] = yield* this.silence([...fillers, filler!]);
      }
      for (const [rule, filler] of item.sign.postposed) if (this.allows(rule)) this.postposed.add(filler);
      this.joinAfter(work, before.waiting, item, prospects.meets);
      this.joinBefore(work, item, prospects, (silences[end] as Silence).cell, this.lattice.marks[end] as string);
    }
    this.charge();
  }

  private *silence(given: readonly Filler[]): Generator<Question, Silence> {
    const { grammar, signs, pass } = this;
    const knownSilences = signs.silences;
    const key = [pass.cost, pass.faults, ...given.map(({ number }) => number).sort()].join();
    const known = knownSilences.get(key);
    if (known) return known;
    const outlook = new Outlook(grammar, false);
    outlook.needs.fill(1);
    outlook.licences.fill(~0);
    for (const rule of this.barredRules) outlook.licences[rule] = 0;
    const cell = new Cell(grammar, 0, outlook);
    const waiting: Waiting = new Map();
    const fillers = new Set<Filler>();
    const work: Work = { cell, before: undefined, waiting: [] };
    const addTraces = (filler: Filler): void => {
      if (fillers.size === fillers.add(filler).size) return;
      for (const rule of filler.kind.traces)
        if (filler.features.passes(testsOf((rule.written as TraceRule).conditions)))
          this.apply(work, signs.attempt(rule, filler.features, filler), undefined, undefined, '');
    };
    for (const rule of grammar.wordless)
      this.apply(work, signs.attempt(rule, signs.featureSets.at(0)), undefined, undefined, '');
    given.forEach(addTraces);
    for (;;) {
      yield* this.ask(work);
      const item = cell.next();
      if (!item) break;
      for (const { rule, filler } of item.sign.moved) if (this.allows(rule)) addTraces(filler!);
      for (const [rule, filler] of item.sign.postposed) if (this.allows(rule)) addTraces(filler);
      const { prospects } = cell.settle(item);
      this.joinAfter(work, waiting, item, prospects.meets);
      this.joinBefore(work, item, prospects, cell, '');
      for (const attempt of prospects.first)
        if (!waiting.get(attempt.need)?.push([attempt, item])) waiting.set(attempt.need, [[attempt, item]]);
    }
    this.charge();
    if (knownSilences.size >= MAX_SILENCES) knownSilences.clear();
    const silence = { cell, waiting, openings: openingsOf(cell), fillers, fills: [] };
    knownSilences.set(key, silence);
    return silence;
  }

  private charge(): void {
    spend(this.effort);
    this.effort = 0;
  }

  private allows({ written }: Rule): boolean {
    return written.cost <= this.pass.cost && written.faults <= this.pass.faults;
  }

  private addWords(cell: Cell, start: number, end: number): void {
    for (const word of this.lattice.edges[start] ?? []) {
      if (word.end !== end) continue;
      const { weight } = word;
      const way = { rule: undefined, word, first: undefined, second: undefined, filled: 0, values: none, weight };
      for (const category of this.grammar.ofWords.get(word.entry.lexeme.name) ?? []) {
        const sign = this.signs.ofWord(category, featuresOf(word.entry));
        cell.add(sign, this.signs.gaps.none, 0, 0, way);
      }
    }
  }

  /** `marks` is the punctuation between the two. */
  private joinCells(work: Work, left: Cell, { byNeed }: Cell, marks: string): void {
    if (byNeed.size === 0) return;
    for (const { prospects, items } of left.groups)
      for (const attempt of prospects.first) {
        const groups = byNeed.get(attempt.need);
        if (!groups || !takesMarks(attempt.rule, marks)) continue;
        for (const right of groups) {
          const mothers = this.signs.mothers(attempt, right.sign);
          if (mothers?.length === 0) continue;
          for (const first of items)
            for (const second of right.items) this.applyWith(work, attempt, first, second, marks, mothers);
        }
      }
  }

  /** Puts an item after each phrase without words. */
  private joinAfter(work: Work, waiting: Waiting, item: Item, needs: readonly number[]): void {
    for (const need of needs) {
      const begun = waiting.get(need);
      if (begun) for (const pair of begun) this.apply(work, pair[0], pair[1], item, '');
    }
  }

  /** Puts an item before each phrase without words, and before nothing. A sentence sees the `marks` after it. */
  private joinBefore(work: Work, item: Item, { alone, first }: Prospects, { byNeed }: Cell, marks: string): void {
    for (const attempt of alone)
      this.apply(work, attempt, item, undefined, attempt.rule.mother === this.grammar.sentence.category ? marks : '');
    for (const attempt of first) {
      const groups = byNeed.get(attempt.need);
      if (!groups) continue;
      const licence = (work.cell.outlook.licences[attempt.rule.number] as Licence) | attempt.fills;
      for (const { items } of groups)
        for (const second of items) if (!(second.gaps.kinds & ~licence)) this.apply(work, attempt, item, second, '');
    }
  }

  private apply(work: Work, attempt: Attempt, first: Item | undefined, second: Item | undefined, marks: string): void {
    if (!work.cell.outlook.licences[attempt.rule.number] || !takesMarks(attempt.rule, marks)) return;
    const mothers = this.signs.mothers(attempt, second?.sign);
    if (mothers?.length !== 0) this.applyWith(work, attempt, first, second, marks, mothers);
  }

  private applyWith(
    work: Work,
    attempt: Attempt,
    first: Item | undefined,
    second: Item | undefined,
    marks: string,
    mothers: readonly Mother[] | undefined,
  ): void {
    this.effort++;
    const { rule } = attempt;
    const { written } = rule;
    const cost = written.cost + (first?.cost ?? 0) + (second?.cost ?? 0);
    const faults = written.faults + (first?.faults ?? 0) + (second?.faults ?? 0);
    if (cost > this.pass.cost || faults > this.pass.faults) return;
    const licence = work.cell.outlook.licences[rule.number] as Licence;
    if (first && first.gaps.kinds & ~(licence & rule.licences[0]!)) return;
    if (second && second.gaps.kinds & ~((licence | attempt.fills) & rule.licences[1]!)) return;
    if (first && second && !mayJoin(linkOf(attempt, second), first.gaps, second.gaps)) return;
    const joins = this.joinsOf(attempt, first, second);
    if (joins?.length === 0) return;
    if (!mothers || !joins) return void work.waiting.push([attempt, first, second, marks]);
    const weight = (marks ? written.partedWeight : written.weight) + (first?.weight ?? 0) + (second?.weight ?? 0);
    for (const { gaps, filled } of joins) {
      if (gaps.kinds & ~licence) continue;
      if (gaps.faults > this.pass.faults || !gaps.fit[rule.mother.number] || !canBeFilled(gaps, work.before)) continue;
      for (const { sign, values } of mothers)
        work.cell.add(sign, gaps, cost, faults || gaps.faults, {
          rule,
          word: undefined,
          first,
          second,
          filled,
          values,
          weight,
        });
    }
  }

  /** Nothing if Prolog has yet to be asked. */
  private joinsOf(attempt: Attempt, first: Item | undefined, second: Item | undefined): readonly Join[] | undefined {
    const { gaps } = this.signs;
    if (first) return first.gaps.joins[linkOf(attempt, second)]?.[second?.gaps.number ?? 0];
    const own = gaps.listOf(attempt.filler ? [attempt.filler.number] : []);
    return own ? [{ gaps: own, filled: 0 }] : [];
  }

  private *ask(work: Work): Filling {
    for (const [attempt, first, second, marks] of work.waiting.splice(0)) {
      if (!this.signs.mothers(attempt, second?.sign)) yield { kind: 'mothers', attempt, second: second?.sign };
      if (first && !this.joinsOf(attempt, first, second))
        yield {
          kind: 'gaps',
          link: linkOf(attempt, second),
          first: first.gaps,
          second: second?.gaps ?? this.signs.gaps.none,
        };
      this.apply(work, attempt, first, second, marks);
    }
  }
}

function linkOf({ rule, link }: Attempt, second: Item | undefined): number {
  if (!second) return 0;
  return rule.isRightward ? fillingLink(second.sign.postposed.get(rule) as Filler, true) : link;
}

function canBeFilled(gaps: Gaps, before: Silence | undefined): boolean {
  return !before || (before.fills[gaps.number] ??= gaps.fillers.every((filler) => before.fillers.has(filler)));
}
