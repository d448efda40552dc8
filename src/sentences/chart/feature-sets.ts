// The sets of features of one parse. Each has a number, so that Prolog's goals and the chart's keys stay short.
import { featureText } from '../../formats/write-is.js';
import type { Feature } from '../../tree/tree.js';
import { type Mention, type Test, slotOf, testOf } from '../phrases/phrase-rules.js';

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
  private readonly texts = new Set<string>();
  private readonly values = new Map<string, readonly string[]>();

  /** What is left of it under each restriction. */
  readonly restrictions = new Map<ReadonlySet<string>, FeatureSet>();

  constructor(
    readonly number: number,
    /** The same for equal sets, in any parse. */
    readonly key: string,
    readonly features: readonly Feature[],
  ) {
    for (const { text, slot } of features.map(memberOf)) this.texts.add(text).add(slot);
  }

  has(text: string): boolean {
    return this.texts.has(text);
  }

  passes(tests: readonly Test[]): boolean {
    for (const { negated, text } of tests) if (this.texts.has(text) === negated) return false;
    return true;
  }

  valuesIn(slot: string): readonly string[] {
    let values = this.values.get(slot);
    if (values) return values;
    values = this.features.flatMap((each) => ('value' in each && memberOf(each).slot === slot ? each.value : []));
    this.values.set(slot, values);
    return values;
  }
}

function changed(features: readonly Feature[], changes: readonly Mention[]): Feature[] {
  const ousted = changes.map(testOf).map(({ negated, text, slot }) => (negated ? text : slot));
  const kept = features.map(memberOf).filter(({ text, slot }) => !ousted.includes(text) && !ousted.includes(slot));
  return [...kept, ...changes.filter(({ negated }) => !negated)].map(({ feature }) => feature);
}

export class FeatureSets {
  private readonly all: FeatureSet[] = [];
  private readonly byText = new Map<string, FeatureSet>();
  private readonly results = new Map<readonly Mention[], Map<string | number, FeatureSet>>();

  /** Set 0 is the empty one. */
  constructor() {
    this.of([]);
  }

  at(number: number): FeatureSet {
    return this.all[number] as FeatureSet;
  }

  of(features: readonly Feature[]): FeatureSet {
    const distinct = new Map(features.map((feature) => [memberOf(feature).text, feature]));
    const key = [...distinct.keys()].sort().join();
    let set = this.byText.get(key);
    if (!set) {
      this.all.push((set = new FeatureSet(this.all.length, key, [...distinct.values()])));
      this.byText.set(key, set);
    }
    return set;
  }

  /** Keeps only the features that are in `tested`, or whose slots are. */
  restricted(set: FeatureSet, tested: ReadonlySet<string>): FeatureSet {
    let result = set.restrictions.get(tested);
    if (result) return result;
    result = this.of(set.features.filter((each) => tested.has(memberOf(each).text) || tested.has(memberOf(each).slot)));
    set.restrictions.set(tested, result);
    return result;
  }

  /** Applies a mother's list. `values` are those of its named variables, in the order of the list. */
  changed(set: FeatureSet, changes: readonly Mention[], values: readonly string[]): FeatureSet {
    if (changes.length === 0) return set;
    let known = this.results.get(changes);
    if (!known) this.results.set(changes, (known = new Map<string | number, FeatureSet>()));
    const key = values.length === 0 ? set.number : JSON.stringify([set.number, values]);
    let result = known.get(key);
    if (result) return result;
    const unused = [...values];
    const filled = changes.map((change): Mention => {
      if (!change.variable || change.variable.text === '_') return change;
      return { negated: change.negated, feature: { name: change.feature.name, value: unused.shift() ?? '' } };
    });
    known.set(key, (result = this.of(changed(set.features, filled))));
    return result;
  }
}
