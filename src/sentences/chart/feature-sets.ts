// The sets of features that the rules tell apart. Each has a number, so that Prolog's goals and the chart's keys stay short.
import { featureText } from '../../formats/write-is.js';
import type { Feature } from '../../tree/tree.js';
import { type Mention, type Test, oustedBy, slotOf } from '../phrases/phrase-rules.js';

interface Member {
  readonly feature: Feature;
  readonly text: string;
  readonly slot: string;
}

const members = new WeakMap<Feature, Member>();

function memberOf(feature: Feature): Member {
  let member = members.get(feature);
  if (!member) members.set(feature, (member = { feature, text: featureText(feature), slot: slotOf(feature) }));
  return member;
}

export class FeatureSet {
  /** Each feature, and each slot. */
  private known: ReadonlySet<string> | undefined;

  /** What is left of it under each restriction. */
  restrictions: Map<ReadonlySet<string>, FeatureSet> | undefined;

  constructor(
    readonly number: number,
    readonly features: readonly Feature[],
  ) {}

  private get texts(): ReadonlySet<string> {
    return (this.known ??= new Set(this.features.map(memberOf).flatMap(({ text, slot }) => [text, slot])));
  }

  has(text: string): boolean {
    return this.texts.has(text);
  }

  passes(tests: readonly Test[]): boolean {
    for (const { negated, text } of tests) if (this.texts.has(text) === negated) return false;
    return true;
  }

  valuesIn(slot: string): readonly string[] {
    return this.features.flatMap((each) => ('value' in each && memberOf(each).slot === slot ? each.value : []));
  }
}

const ousted = new WeakMap<readonly Mention[], ReadonlySet<string>>();

/** Applies a mother's list. `values` are those of its named variables, in the order of the list. */
export function changed(
  features: readonly Feature[],
  changes: readonly Mention[],
  values: readonly string[],
): readonly Feature[] {
  if (changes.length === 0) return features;
  let gone = ousted.get(changes);
  if (!gone) ousted.set(changes, (gone = new Set(oustedBy(changes))));
  const result = features.filter((feature) => {
    const { text, slot } = memberOf(feature);
    return !gone.has(text) && !gone.has(slot);
  });
  let used = 0;
  for (const { negated, feature, variable } of changes) {
    const value = variable && variable.text !== '_' ? (values[used++] as string) : undefined;
    if (!negated) result.push(value === undefined ? feature : withValue(feature, value));
  }
  return result;
}

const valued = new WeakMap<Feature, Map<string, Feature>>();

/** The same object each time, so that its text is worked out once. */
function withValue(feature: Feature, value: string): Feature {
  const known = valued.get(feature) ?? new Map<string, Feature>();
  if (!known.has(value)) valued.set(feature, known.set(value, { name: feature.name, value }));
  return known.get(value) as Feature;
}

export function distinct(features: readonly Feature[]): Feature[] {
  return [...new Map(features.map((feature) => [memberOf(feature).text, feature])).values()];
}

export class FeatureSets {
  private readonly all: FeatureSet[] = [];
  private readonly byText = new Map<string, FeatureSet>();

  /** Set 0 is the empty one. */
  constructor() {
    this.of([]);
  }

  at(number: number): FeatureSet {
    return this.all[number] as FeatureSet;
  }

  private of(features: readonly Feature[]): FeatureSet {
    const key = features
      .map((feature) => memberOf(feature).text)
      .sort()
      .join();
    let set = this.byText.get(key);
    if (!set) {
      this.all.push((set = new FeatureSet(this.all.length, features)));
      this.byText.set(key, set);
    }
    return set;
  }

  /** Keeps only the features that are in `tested`, or whose slots are. */
  ofTested(features: readonly Feature[], tested: ReadonlySet<string>): FeatureSet {
    return this.of(
      features.filter((feature) => {
        const { text, slot } = memberOf(feature);
        return tested.has(text) || tested.has(slot);
      }),
    );
  }

  restricted(set: FeatureSet, tested: ReadonlySet<string>): FeatureSet {
    let result = (set.restrictions ??= new Map<ReadonlySet<string>, FeatureSet>()).get(tested);
    if (!result) set.restrictions.set(tested, (result = this.ofTested(set.features, tested)));
    return result;
  }

  /** Applies a list without named variables. */
  changed(set: FeatureSet, changes: readonly Mention[]): FeatureSet {
    return this.of(changed(set.features, changes, []));
  }
}
