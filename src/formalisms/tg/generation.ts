// Generation by length, and at random. Prolog searches; this asks it for one level or one draw at a time.
import { type Term, type Value, argument, integerOf } from '../../engine/natives.js';
import { type Callable, TRUE, atoms, integer, term } from '../../engine/term.js';
import { warning } from '../../text/errors.js';
import { limitError } from '../../text/limits.js';
import { counted, listed } from '../../text/wording.js';
import { BOUNDARY, COMP, type Daughter, type PhraseRule, mostComps } from './base.js';
import { defaultBounds } from './bounds.js';
import { type Entry, numbering } from './compile.js';
import type { Deriver, OnFound } from './deriver.js';
import type { Grammar } from './grammar.js';
import { shuffler } from './random.js';
import { type Shrinkage, shrinkageOf } from './shrinkage.js';
import { Sizes, maximum } from './sizes.js';
import { textsOf } from './variants.js';

/** So many draws in a row without a new sentence end the drawing. A sentence drawn again counts as several. */
const MOST_MISSES = 200;
const MISSES_OF_REPEAT = 25;

/** The tables that prolog/formalisms/tg/growing.pl describes. */
function* growthEntries({ base, rules }: Grammar, sizes: Sizes): Generator<Entry> {
  const pointOf = numbering<Daughter | PhraseRule[]>();
  const starts = new Map<PhraseRule[], readonly string[]>([[sizes.start, []]]);
  pointOf(sizes.start);
  function* steps(from: Daughter | PhraseRule[], daughters: Iterable<Daughter>): Generator<Entry> {
    for (const daughter of sizes.viable(daughters)) {
      const { text, features } = daughter.name;
      const inner = sizes.isLeaf(daughter) ? undefined : sizes.expansions(daughter.name);
      if (inner) starts.set(inner, features);
      const [least, after] = [sizes.least(daughter), sizes.after(daughter)];
      const step = term('step', text, inner ? pointOf(inner) : 'leaf', least, after, pointOf(daughter));
      yield [term('onwards', pointOf(from)), step];
    }
  }
  for (const { mother, daughters } of base) {
    for (const daughter of daughters) {
      if (daughter.last) yield [term('onwards', pointOf(daughter)), term('end', atoms(mother.features))];
      yield* steps(daughter, daughter.next);
    }
  }
  for (const [expansions, wanted] of starts) {
    yield [term('wanted', pointOf(expansions)), atoms(wanted)];
    for (const { first } of expansions) yield* steps(expansions, first);
  }
  for (const { index, equalities } of rules.flatMap(({ binary, cases }) => (binary ? cases : [])))
    for (const symbol of textsOf(equalities.flat().flatMap((place) => index[place]?.choices ?? [])))
      yield [term('equated', symbol), TRUE];
}

export class Generation {
  private readonly shrinkage: Shrinkage;
  private readonly heaviestFrame: number;
  private readonly comps: number;
  private readonly maxDeleted: number;
  private isSatisfied = (): boolean => false;

  constructor(
    private readonly deriver: Deriver,
    private readonly maxLength: number,
    maxDeleted: number | undefined,
  ) {
    const { grammar } = deriver;
    this.shrinkage = shrinkageOf(grammar);
    const sizes = new Sizes(grammar, this.shrinkage.weightless);
    this.heaviestFrame = sizes.heaviest();
    this.comps = mostComps(grammar.base);
    this.maxDeleted = maxDeleted ?? Math.max(defaultBounds.deleted, this.shrinkage.fixedLoss);
    deriver.enter([
      ...growthEntries(grammar, sizes),
      ...[COMP, BOUNDARY, ...this.shrinkage.weightless].map((word): Entry => [term('weightless', word), TRUE]),
    ]);
    const heaviest = this.levelFor(maxLength);
    if (heaviest === this.weightBehind(maxLength)) deriver.enter([[term('heaviest'), integer(heaviest)]]);
  }

  /** Passes on every derivation up to the length, the shortest first. */
  shortestFirst(onFound: OnFound): Promise<void> {
    const advice = 'A smaller --max-length makes less to generate, and --sample N draws a few sentences.';
    return this.byLength(this.deriver.reporter(onFound, 'generation', advice), advice);
  }

  /** Passes on a derivation each of `size` different sentences, or of all that there are. */
  async sample(size: number, seed: number, onFound: OnFound): Promise<void> {
    const { deriver } = this;
    const { depth, limits } = deriver.settings;
    if (size > limits.results) throw limitError('results', limits, 'the sample');
    const advice = 'New sentences are hard to find. Try a smaller --sample, --max-length or --depth.';
    const report = deriver.reporter(onFound, 'the sample');
    const sentences = new Set<number>();
    let misses = 0;
    this.isSatisfied = () => sentences.size === size;
    const take = async (answer: Value): Promise<void> => {
      const words = integerOf(argument(answer, 1));
      if (sentences.has(words)) misses += MISSES_OF_REPEAT;
      if (this.isSatisfied() || sentences.has(words) || this.lengthOf(answer) > this.maxLength) return;
      sentences.add(words);
      misses = 0;
      await report(answer);
    };
    deriver.tables.order = shuffler(seed);
    const most = this.levelFor(this.maxLength);
    const draw = (room: number): Promise<void> =>
      deriver.solve('tg_sampling', term('draw', room, depth), take, 'the sample', advice);
    while (!this.isSatisfied() && misses++ < MOST_MISSES) await draw(most);
    // Chance seldom goes far down a recursion, so one of each size is drawn next, and then the rest are listed.
    if (this.heaviestFrame === Infinity) {
      deriver.enter([[term('stretching'), TRUE]]);
      for (let room = 1; room <= most && !this.isSatisfied(); room++) await draw(room);
    }
    if (!this.isSatisfied()) await this.byLength(take, advice);
    if (this.isSatisfied()) return deriver.cuts.clear();
    const message = `there ${sentences.size === 1 ? 'is' : 'are'} only ${counted(sentences.size, 'sentence')}`;
    deriver.warn(
      warning(`${message} of up to ${counted(this.maxLength, 'word')}`, 'The sample has all that were found.'),
    );
  }

  /** The greatest weight that a clause can have on the way to a sentence of this length, or one past the bound. */
  private weightBehind(length: number): number {
    const cycles = this.comps > 0 ? this.deriver.settings.depth + 1 : 1;
    let weight = length;
    for (let cycle = 0; cycle < cycles && weight <= length + this.maxDeleted; cycle++) {
      const before = this.shrinkage.before(weight);
      if (before === weight) break;
      weight = before;
    }
    return weight;
  }

  private levelFor(length: number): number {
    return Math.min(this.weightBehind(length), length + this.maxDeleted);
  }

  private lengthOf(answer: Value): number {
    return this.deriver.tables.tokensOf(argument(answer, 1)).length;
  }

  /** The height, residue and level of each group of clauses that can be embedded. */
  private groups(): [height: number, residue: number, level: number][] {
    return this.deriver.rows('groups').map((group) => (group as Term).args.map(integerOf) as [number, number, number]);
  }

  /** Whether anything is left to derive above a level. */
  private goesOn(level: number): boolean {
    const residue = maximum(this.groups().map((group) => group[1]));
    return level < this.heaviestFrame + this.comps * residue;
  }

  private async byLength(report: (answer: Value) => Promise<void> | void, advice: string): Promise<void> {
    const waiting = new Map<number, Value[]>();
    let [level, isCut] = [-1, false];
    for (let length = 1; length <= this.maxLength && !this.isSatisfied(); length++) {
      for (const answer of waiting.get(length) ?? []) await report(answer);
      waiting.delete(length);
      const sort = (answer: Value): Promise<void> | void => {
        const own = this.lengthOf(answer);
        if (own === length) return report(answer);
        // A shorter one has lost more words than the bound allows, and its turn is past.
        if (own < length) isCut = true;
        else if (own <= this.maxLength) (waiting.get(own) ?? waiting.set(own, []).get(own))?.push(answer);
      };
      while (level < this.levelFor(length) && this.goesOn(level)) await this.deriveLevel(++level, sort, advice);
      if (waiting.size === 0 && !this.goesOn(level)) break;
    }
    if (!isCut && !(this.goesOn(level) && this.weightBehind(this.maxLength) > level)) return;
    const rules = listed(this.shrinkage.culprits, 'and');
    const message = `derivations that lose more than ${counted(this.maxDeleted, 'word')} to ${rules} were not tried`;
    this.deriver.warn(warning(message, 'Some derivations may be missing. --max-deleted raises the bound.'));
  }

  /** Each base tree is derived by a question of its own, so the limit on steps does not grow with the output. */
  private async deriveLevel(
    level: number,
    onAnswer: (answer: Value) => Promise<void> | void,
    advice: string,
  ): Promise<void> {
    const { deriver } = this;
    const { depth } = deriver.settings;
    const deriveAll = async (goal: Callable, height: number): Promise<void> => {
      const derive = async (base: Value): Promise<boolean> => {
        const own = term('derive', integerOf(base), level, height);
        await deriver.solve('tg_shortest', own, onAnswer, 'generation', advice);
        return !this.isSatisfied();
      };
      if (!this.isSatisfied()) await deriver.solve('tg_shortest', goal, derive, 'generation', advice);
    };
    if (level <= this.heaviestFrame) await deriveAll(term('frames_at', level), 0);
    for (let height = 1; this.groups().some((group) => group[0] === height - 1); height++)
      for (const frame of deriver.rows('matrices'))
        await deriveAll(term('bases_at', integerOf(frame), level, height, depth), height);
  }
}
