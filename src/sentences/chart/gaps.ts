// Moved phrases, and the lists of them that a phrase's traces wait for.
import type { FeatureSet, FeatureSets } from './feature-sets.js';
import type { Grammar, Kind } from '../phrases/grammar.js';
import type { Licence } from '../phrases/left-corners.js';
import { tellingFeatures } from '../phrases/telling-features.js';

const MAX_PENDING = 3;

/** It stands for all the moved phrases of a kind that no condition tells apart, so they share the chart's work. */
export interface Filler {
  readonly number: number;
  readonly kind: Kind;
  readonly features: FeatureSet;
}

/** What a rule does with the gaps of its daughters. */
export const Link = { append: 0, across: 1, fill: 2 } as const;

export const fillingLink = ({ number }: Filler, isRightward: boolean): number =>
  Link.fill + 2 * number + Number(isRightward);

export interface Join {
  readonly gaps: Gaps;
  /** Which of one daughter's gaps the other fills, if the rule moves it. */
  readonly filled: number;
}

/** The fillers that some traces wait for, from left to right. Equal lists are one object. */
export interface Gaps {
  readonly number: number;
  readonly fillers: readonly Filler[];
  readonly kinds: Licence;
  /** 1 if they are one more than a `keep` statement allows. */
  readonly faults: number;
  /** By category: whether a phrase may have these gaps. */
  readonly fit: readonly boolean[];
  /** Prolog's answers, by link and by the second daughter's gaps. See `fillingLink`. */
  readonly joins: (readonly Join[] | undefined)[][];
}

/** Most pairs of lists are too long, or lack the filler, and are not worth a question to Prolog. */
export function mayJoin(link: number, first: Gaps, second: Gaps): boolean {
  if (link === Link.across) return first.kinds === second.kinds && first.fillers.length === second.fillers.length;
  const pending = first.fillers.length + second.fillers.length;
  if (link === Link.append) return pending <= MAX_PENDING;
  const { fillers } = (link - Link.fill) % 2 === 1 ? first : second;
  return pending - 1 <= MAX_PENDING && fillers.some(({ number }) => number === (link - Link.fill) >> 1);
}

export class GapTable {
  readonly fillers: Filler[] = [];
  readonly none: Gaps;
  private readonly lists = new Map<string, Gaps>();

  constructor(
    private readonly grammar: Grammar,
    private readonly featureSets: FeatureSets,
  ) {
    this.none = this.listOf([]) as Gaps;
  }

  fillerOf(kind: Kind, ofPhrase: FeatureSet): Filler {
    const features = tellingFeatures(kind, ofPhrase, this.featureSets);
    let filler = this.fillers.find((other) => other.kind === kind && other.features === features);
    if (!filler) this.fillers.push((filler = { number: this.fillers.length, kind, features }));
    return filler;
  }

  /** Nothing if no phrase may have so many. */
  listOf(numbers: readonly number[]): Gaps | undefined {
    const key = numbers.join();
    let gaps = this.lists.get(key);
    if (gaps) return gaps;
    const fillers = numbers.map((number) => this.fillers[number] as Filler);
    const kinds = fillers.map(({ kind }) => kind.name);
    const excess = this.grammar.traceBounds.map(({ count, movements, yields }) => {
      const more = kinds.filter((kind) => movements.some(({ text }) => text === kind)).length - count;
      return more > 0 && !yields ? Infinity : more;
    });
    const faults = Math.max(0, ...excess);
    if (faults > 1 || kinds.length > MAX_PENDING) return undefined;
    const fit = [...this.grammar.categories.values()].map(({ bars }) => !kinds.some((kind) => bars.has(kind)));
    this.lists.set(
      key,
      (gaps = {
        number: this.lists.size,
        fillers,
        kinds: fillers.reduce((bits, { kind }) => bits | kind.bit, 0),
        faults,
        fit,
        joins: [],
      }),
    );
    return gaps;
  }
}
