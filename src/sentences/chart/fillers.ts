// The moved phrases of one parse, and the sets of them that may be waiting for their traces.
import type { FeatureSet, FeatureSets } from './feature-sets.js';
import type { Kind } from '../phrases/grammar.js';
import { tellingFeatures } from '../phrases/telling-features.js';

export const MAX_PENDING = 3;

/** It stands for all the moved phrases of a kind that no condition tells apart, so they share the chart's work. */
export interface Filler {
  readonly number: number;
  readonly kind: Kind;
  readonly features: FeatureSet;
}

/** Some fillers, in no order. One may be there more than once. Equal bags are one object. */
export class Bag {
  private readonly larger = new Map<number, Bag>();
  private knownParts: readonly Bag[] | undefined;

  /** `smaller` is the bag without its highest filler. Only the empty bag has none. */
  constructor(
    readonly fillers: readonly number[] = [],
    private readonly smaller?: Bag,
  ) {}

  /** Every bag that it includes. */
  get parts(): readonly Bag[] {
    const highest = this.fillers.at(-1) as number;
    return (this.knownParts ??= this.smaller?.parts.flatMap((part) => [part, part.with(highest)]) ?? [this]);
  }

  with(filler: number): Bag {
    let bag = this.larger.get(filler);
    if (bag) return bag;
    const highest = this.fillers.at(-1) ?? filler;
    bag = filler >= highest ? new Bag([...this.fillers, filler], this) : this.smaller!.with(filler).with(highest);
    this.larger.set(filler, bag);
    return bag;
  }

  without(filler: number): Bag | undefined {
    const highest = this.fillers.at(-1) as number;
    return filler === highest ? this.smaller : this.smaller?.without(filler)?.with(highest);
  }

  /** What is pending once some traces are past, and some phrases have moved. Nothing if that cannot be. */
  after(used: readonly number[], moved: readonly number[]): Bag | undefined {
    const left = used.reduce<Bag | undefined>((bag, filler) => bag?.without(filler), this);
    if (!left || left.fillers.length + moved.length > MAX_PENDING) return undefined;
    return moved.reduce((bag, filler) => bag.with(filler), left);
  }
}

export class Fillers {
  readonly none = new Bag();
  private readonly all: Filler[] = [];
  private readonly known = new Map<string, Filler>();

  constructor(private readonly featureSets: FeatureSets) {}

  at(number: number): Filler {
    return this.all[number] as Filler;
  }

  of(kind: Kind, ofPhrase: FeatureSet): Filler {
    const key = `${ofPhrase.number} ${kind.name}`;
    let filler = this.known.get(key);
    if (filler) return filler;
    const features = tellingFeatures(kind, ofPhrase, this.featureSets);
    filler = this.all.find((other) => other.kind === kind && other.features === features);
    if (!filler) this.all.push((filler = { number: this.all.length, kind, features }));
    this.known.set(key, filler);
    return filler;
  }

  bagOf(fillers: readonly number[]): Bag {
    return fillers.reduce((bag, filler) => bag.with(filler), this.none);
  }
}
