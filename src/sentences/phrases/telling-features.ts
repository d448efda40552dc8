// Which of a filler's features can make a difference to where its trace fits. The chart grows with the cube of the
// number of fillers that it tells apart, so this looks at the filler itself, and not only at the grammar.
import { featureText } from '../../formats/write-is.js';
import type { FeatureSet, FeatureSets } from '../chart/feature-sets.js';
import type { Kind, Rule } from './grammar.js';
import { type Mention, type TraceRule, namedVariableOf, testOf, testsOf } from './phrase-rules.js';

const textsOf = (mentions: readonly Mention[]): string[] => mentions.map((each) => testOf(each).text);

class Search {
  /** Empty while it is under way. */
  private readonly found = new Map<string, readonly string[]>();

  constructor(private readonly sets: FeatureSets) {}

  /** The features, and the slots, that matter in a filler. */
  ofFiller(kind: Kind, filler: FeatureSet): readonly string[] {
    const key = `${filler.number} ${kind.name}`;
    let texts = this.found.get(key);
    if (texts) return texts;
    this.found.set(key, []);
    this.found.set(key, (texts = kind.traces.flatMap((rule) => this.ofTrace(kind, filler, rule))));
    return texts;
  }

  private ofTrace(kind: Kind, filler: FeatureSet, { written, mother }: Rule): string[] {
    const { sets } = this;
    const { conditions, mother: label } = written as TraceRule;
    if (!filler.passes(testsOf(conditions))) return textsOf(conditions);
    if (label.mentions.some(namedVariableOf)) return [...textsOf(conditions), ...mother.tested];
    const traceOf = (set: FeatureSet): FeatureSet => sets.changed(sets.changed(set, kind.mark), label.mentions);
    const [trace, ofAnyTrace] = [traceOf(filler), traceOf(sets.at(0))];
    const tested = new Set<string>();
    for (const { tests, uses } of mother.needs) {
      // It would fail with fewer features too.
      if (tests.some(({ negated, text }) => (negated ? ofAnyTrace.has(text) : !trace.has(text)))) continue;
      // One reason is enough to keep it out.
      const reason = tests.find(({ negated, text }) => negated && trace.has(text));
      for (const { text } of reason ? [reason] : tests) tested.add(text);
      for (const { rule, seen, isMoved } of reason ? [] : uses) {
        for (const text of seen) tested.add(text);
        if (isMoved) for (const text of this.ofFiller(rule.kind as Kind, trace)) tested.add(text);
      }
    }
    const inherited = sets.ofTested(trace.features, tested).features.map(featureText);
    return [...textsOf(conditions), ...inherited.filter((text) => !ofAnyTrace.has(text))];
  }
}

/** By the filler's tested features, of which a grammar has only so many combinations. */
const known = new WeakMap<Kind, Map<FeatureSet, FeatureSet>>();

export function tellingFeatures(kind: Kind, ofPhrase: FeatureSet, sets: FeatureSets): FeatureSet {
  const filler = sets.restricted(ofPhrase, kind.tested);
  const ofKind = known.get(kind) ?? new Map<FeatureSet, FeatureSet>();
  const telling =
    ofKind.get(filler) ?? sets.ofTested(filler.features, new Set(new Search(sets).ofFiller(kind, filler)));
  known.set(kind, ofKind.set(filler, telling));
  return telling;
}
