// The statements of `.ph` files, parsed.
import { featureText, featuresText, nameText } from '../../formats/write-is.js';
import type { Token } from '../../text/lexer.js';
import type { Span } from '../../text/source.js';
import type { Feature, Level } from '../../tree/tree.js';

export const MAX_COST = 3;
export const MAX_WEIGHT = 99;

/** One member of a list: a condition on a daughter, or a change to the mother. */
export interface Mention {
  readonly negated: boolean;
  readonly feature: Feature;
  /** Where the value is a Prolog variable, or `_`. */
  readonly variable?: Token | undefined;
  /** The values after the first, in `case=nom|acc`. Only a rule as it is written has them. */
  readonly others?: readonly string[];
}

export interface Label {
  readonly name: string;
  readonly level: Level;
  /** Of a mother, as in a tree. */
  readonly mirrored?: boolean;
  /** Name and level together: `n barii`. */
  readonly category: string;
  readonly mentions: readonly Mention[];
  /** On a daughter: none of its traces is filled from outside it. */
  readonly isClosed?: boolean;
  /** On a daughter of a rule as it is written. */
  readonly isOptional?: boolean;
  readonly at: Span;
}

export interface Ranking {
  readonly cost: number;
  /** 1 if it is marked `fault`. */
  readonly faults: number;
  readonly weight: number;
  /** Its weight where punctuation stands between its daughters. */
  readonly partedWeight: number;
  /** For the trainer: where its statement gives the weights, or would, and the full stop after them. */
  readonly weightsAt: readonly [Span, Span];
}

interface Common extends Ranking {
  readonly mother: Label;
}

export interface BranchingRule extends Common {
  readonly kind: 'branching';
  /** A side that is `empty` has no label. */
  readonly left: Label | undefined;
  readonly right: Label | undefined;
  /** The daughter whose features the mother takes. */
  readonly head: Label | undefined;
  /** The daughter that the mother is a projection of. */
  readonly projected: Label | undefined;
  /** The kind of filler that the left daughter is, or else the right. */
  readonly moves: Token | undefined;
  readonly isRightward?: boolean;
  readonly across: boolean;
  /** Its one daughter is an entry of the lexicon, which it changes. */
  readonly isLexical?: boolean;
  /** The punctuation that has to stand between its daughters: one of these marks, any if none is listed, or none. */
  readonly marks?: readonly string[] | 'joined' | undefined;
}

export interface TraceRule extends Common {
  readonly kind: 'trace';
  readonly filler: Token;
  readonly conditions: readonly Mention[];
}

export interface SilentRule extends Common {
  readonly kind: 'silent';
  readonly word: string;
}

export type PhraseRule = BranchingRule | TraceRule | SilentRule;

/** A category that no trace of these kinds of movement can reach out of. */
export interface Barrier {
  readonly kind: 'barrier';
  readonly label: Label;
  readonly movements: readonly Token[];
}

/** A `keep` statement. */
export interface Bound {
  readonly kind: 'bound';
  readonly of: 'readings' | 'phrases' | 'traces';
  readonly count: number;
  /** How much heavier than the lightest they may be. */
  readonly margin: number;
  /** Whether one more trace is allowed, as a fault. */
  readonly yields: boolean;
  readonly movements: readonly Token[];
}

export type Statement = PhraseRule | Barrier | Bound;

export function isRule(statement: Statement): statement is PhraseRule {
  return 'mother' in statement;
}

/** A `start` statement is a rule with this mother, which no file can name, and one daughter. */
export const SENTENCE = 'sentence';

export function categoryOf(name: string, level: Level | 'word'): string {
  return `${nameText(name)} ${level}`;
}

export function daughtersOf(rule: PhraseRule): Label[] {
  return rule.kind === 'branching' ? [rule.left, rule.right].filter((label) => label !== undefined) : [];
}

/** The daughter with the mother's name, nearest to where her projection goes on. */
export function namesakeOf(mother: Label, left: Label | undefined, right: Label | undefined): Label | undefined {
  const leftFirst = mother.level === 'bari' || (left?.level === 'barii' && right?.level === 'barii');
  return (leftFirst !== (mother.mirrored ?? false) ? [left, right] : [right, left]).find(
    (label) => label?.name === mother.name,
  );
}

/** What the features that replace one another share: `case=` for each value, and `±wh` for either sign. */
export function slotOf(feature: Feature): string {
  if (!('value' in feature)) return `${feature.sign ? '±' : ''}${nameText(feature.name)}`;
  return `${typeof feature.name === 'string' ? nameText(feature.name) : featuresText(feature.name)}=`;
}

/** A condition that needs no variable's value. `text` is a feature, or a slot that must have some value. */
export interface Test {
  readonly negated: boolean;
  readonly text: string;
  readonly slot: string;
}

const tests = new WeakMap<Mention, Test>();

export function testOf(mention: Mention): Test {
  let test = tests.get(mention);
  if (test) return test;
  const { negated, feature, variable } = mention;
  const slot = slotOf(feature);
  tests.set(mention, (test = { negated, text: variable ? slot : featureText(feature), slot }));
  return test;
}

/** The features, and the slots, that a mother's list takes away from her head's. */
export function oustedBy(changes: readonly Mention[]): string[] {
  return changes.map(testOf).map(({ negated, text, slot }) => (negated ? text : slot));
}

export function namedVariableOf({ variable }: Mention): string | undefined {
  return variable?.text === '_' ? undefined : variable?.text;
}

/** As much of some conditions as can be tested before their variables have values. */
export function testsOf(conditions: readonly Mention[]): Test[] {
  return conditions.filter((each) => !(each.negated && namedVariableOf(each))).map(testOf);
}
