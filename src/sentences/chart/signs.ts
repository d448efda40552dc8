// Phrases as the rules see them, and what Prolog has made of each pair. It holds for every sentence, so it is kept.
import type { Feature } from '../../tree/tree.js';
import type { Category, Grammar, Rule } from '../phrases/grammar.js';
import type { Corner, Licence } from '../phrases/left-corners.js';
import { daughtersOf, namedVariableOf, slotOf, testOf } from '../phrases/phrase-rules.js';
import type { Silence } from './chart.js';
import { type FeatureSet, FeatureSets } from './feature-sets.js';
import { type Filler, GapTable, Link, fillingLink } from './gaps.js';

/** The numbers of their rules are kept apart, since most are passed over by that alone. */
export interface Attempts {
  readonly attempts: readonly Attempt[];
  readonly rules: readonly number[];
}

const listed = (attempts: readonly Attempt[]): Attempts => ({
  attempts,
  rules: attempts.map(({ rule }) => rule.number),
});

/** A category, with those of a phrase's features that a condition may test. */
export interface Sign {
  readonly category: Category;
  readonly features: FeatureSet;
  /** The rules that it can be the only daughter of, and the first of two. */
  readonly alone: Attempts;
  readonly first: Attempts;
  /** The numbers of the needs that it meets as a second daughter. */
  readonly meets: readonly number[];
  /** The attempts that move it. */
  readonly moved: readonly Attempt[];
  /** The filler that it is, by each rule that moves it to the right. */
  readonly postposed: ReadonlyMap<Rule, Filler>;
}

const notPostposed: Sign['postposed'] = new Map();

export interface Mother {
  readonly sign: Sign;
  /** Of the variables in the mother's list. */
  readonly values: readonly string[];
}

/** A rule, with as much of its first daughter as it looks at. */
export class Attempt {
  /** The number of the second daughter's need, or 0. */
  readonly need: number;
  readonly isAcross: boolean;
  /** The kind of trace that it fills, or 0. */
  readonly fills: Licence;
  readonly link: number;
  /** What its second daughter may be, once that is asked. */
  wanted: readonly Corner[] | undefined;
  /** Prolog's answers, by as much of the second daughter as the rule looks at. Also by its sign, which is quicker. */
  readonly answers = new Map<FeatureSet | Sign | undefined, readonly Mother[]>();

  constructor(
    readonly rule: Rule,
    readonly view: FeatureSet,
    readonly filler?: Filler,
  ) {
    const { written, needs } = rule;
    this.need = needs[1]?.number ?? 0;
    this.fills = filler?.kind.bit ?? 0;
    this.isAcross = written.kind === 'branching' && written.across;
    this.link = filler ? fillingLink(filler, false) : this.isAcross ? Link.across : Link.append;
  }
}

export class Signs {
  readonly featureSets = new FeatureSets();
  readonly gaps: GapTable;
  /** By pass and fillers. */
  readonly silences = new Map<string, Silence>();
  /** How many questions Prolog has answered. */
  answers = 0;
  private readonly signs = new Map<number, Sign>();
  /** By rule and view: one for each filler. */
  private readonly attempts: Map<FeatureSet, Attempt[]>[] = [];

  constructor(readonly grammar: Grammar) {
    this.gaps = new GapTable(grammar, this.featureSets);
  }

  ofWord(category: Category, features: readonly Feature[]): Sign {
    return this.of(category, this.featureSets.ofTested(features, category.tested));
  }

  of(category: Category, allFeatures: FeatureSet): Sign {
    const features = this.featureSets.restricted(allFeatures, category.tested);
    const key = features.number * this.grammar.categories.size + category.number;
    let sign = this.signs.get(key);
    if (!sign) this.signs.set(key, (sign = this.newSign(category, features)));
    return sign;
  }

  attempt(rule: Rule, view: FeatureSet, filler?: Filler): Attempt {
    const ofRule = (this.attempts[rule.number] ??= new Map());
    const known: Attempt[] = ofRule.get(view) ?? [];
    let attempt = known.find((each) => each.filler === filler);
    if (!attempt) ofRule.set(view, [...known, (attempt = new Attempt(rule, view, filler))]);
    return attempt;
  }

  /** The second daughter's need, narrowed by each value that the first gives to a variable that they share. */
  wantedBy({ rule, view }: Attempt): Corner[] {
    const { category, tests } = rule.needs[1]!;
    const [given, asked] = daughtersOf(rule.written).map(({ mentions }) =>
      mentions.filter((each) => !each.negated && namedVariableOf(each)),
    );
    for (const { feature, variable } of asked ?? []) {
      const source = given?.find((each) => each.variable?.text === variable?.text);
      if (!source) continue;
      return view.valuesIn(slotOf(source.feature)).map((value) => {
        const narrowed = testOf({ negated: false, feature: { name: feature.name, value } });
        return this.grammar.leftCorners.cornerWith(category, [narrowed, ...tests]);
      });
    }
    return [this.grammar.leftCorners.cornerWith(category, tests)];
  }

  /** A trace has no second daughter: it takes the features of its filler instead. */
  secondView({ rule, view }: Attempt, second: Sign | undefined): FeatureSet {
    const { featureSets } = this;
    if (rule.written.kind === 'trace') return featureSets.changed(view, rule.kind!.mark);
    return second ? featureSets.restricted(second.features, rule.sees[1]!) : featureSets.at(0);
  }

  /** Nothing if Prolog has yet to be asked. */
  mothers(attempt: Attempt, second: Sign | undefined): readonly Mother[] | undefined {
    let mothers = attempt.answers.get(second);
    if (mothers) return mothers;
    mothers = attempt.answers.get(this.secondView(attempt, second));
    if (mothers) attempt.answers.set(second, mothers);
    return mothers;
  }

  private newSign(category: Category, features: FeatureSet): Sign {
    const met = category.needs.filter(({ tests }) => features.passes(tests));
    const attempts = met
      .flatMap(({ begins }) => begins)
      .map((rule) =>
        this.attempt(
          rule,
          this.featureSets.restricted(features, rule.sees[0]!),
          rule.kind && !rule.isRightward ? this.gaps.fillerOf(rule.kind, features) : undefined,
        ),
      );
    const postposing = this.grammar.rightward.filter(({ needs }) => met.includes(needs[1]!));
    return {
      category,
      features,
      alone: listed(attempts.filter(({ need }) => need === 0)),
      first: listed(attempts.filter(({ need }) => need !== 0)),
      meets: met.flatMap(({ number, isSecond }) => (isSecond ? number : [])),
      moved: attempts.filter(({ filler }) => filler),
      postposed: postposing[0]
        ? new Map(postposing.map((rule) => [rule, this.gaps.fillerOf(rule.kind!, features)]))
        : notPostposed,
    };
  }
}
