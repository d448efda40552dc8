// Rule files, parsed. Every part keeps its place in the file, for messages.
import type { Helpers } from './helpers/helpers.js';
import type { FeatureOf } from '../../formats/read-features.js';
import type { Span } from '../../text/source.js';
import type { Level } from '../../tree/tree.js';
import type * as words from './keywords.js';
import type { Term } from '../../engine/term.js';
import type { PlaceRelation } from './relations.js';
import type { Parameter } from '../../tree/parameters.js';

export type ValueType = (typeof words.valueTypes)[number];
export type PartKeyword = (typeof words.partKeywords)[number];
export type RuleKind = (typeof words.ruleKinds)[number];
export type SearchOperator = (typeof words.searchOperators)[number];
export type ChangeOperator = (typeof words.changeOperators)[number];

export interface Name {
  readonly text: string;
  /** Only a bare name can also be a keyword. In commands, a Prolog variable may stand for a name. In a pattern, a
   * regular expression, with its slashes, may stand for a word or a feature's value. */
  readonly form: 'bare' | 'quoted' | 'prolog' | 'regex';
  readonly at: Span;
}

export type FeatureSyntax = FeatureOf<Name>;

/** `&name`. */
export interface VariableUse {
  readonly kind: 'variable';
  readonly name: string;
  readonly at: Span;
}

export interface NameFormula {
  /** A word, an anaphor, or one of `t`, `empty` and `anyTree`: the type that its position needs decides. */
  readonly kind: 'name';
  readonly name: Name;
  readonly at: Span;
}

export interface FeaturesFormula {
  readonly kind: 'features';
  readonly features: readonly FeatureSyntax[];
  readonly at: Span;
}

/** A value as written, which may name variables. */
export type Formula =
  | VariableUse
  | NameFormula
  | FeaturesFormula
  | ({ readonly at: Span } & (
      | { readonly kind: 'node'; readonly name: Name; readonly level: Level }
      | { readonly kind: 'head'; readonly node: Formula; readonly terminal: Formula }
      | { readonly kind: 'phrase'; readonly node: Formula; readonly left: Formula; readonly right: Formula }
      /** A remembered subtree, with what the same `transformations` command replaces inside it. */
      | { readonly kind: 'edited'; readonly base: VariableUse }
      | { readonly kind: 'adjoin'; readonly mover: Formula; readonly host: Formula; readonly side: 'left' | 'right' }
      | { readonly kind: 'withFeatures' | 'withAnaphor'; readonly base: Formula; readonly added: Formula }
    ));

export type ElementSuffix =
  | { readonly kind: 'features'; readonly wanted: VariableUse | FeaturesFormula }
  | { readonly kind: 'anaphor'; readonly wanted: VariableUse | NameFormula }
  | { readonly kind: 'noAnaphor'; readonly at: Span }
  | { readonly kind: 'sdVar'; readonly variable: VariableUse };

/** In `[+f, not g=_]`. */
export interface FeatureTest {
  readonly feature: FeatureSyntax;
  readonly negated: boolean;
}

export type Suffix =
  | ElementSuffix
  | { readonly kind: 'hasFeatures'; readonly tests: readonly FeatureTest[]; readonly at: Span }
  /** `runsOn`: the next suffix is written as though it were the ancestor's. */
  | { readonly kind: 'nodeSubtree'; readonly negated: boolean; readonly node: NodePattern; readonly runsOn?: boolean }
  | { readonly kind: 'subtree'; readonly negated: boolean; readonly ancestor: Pattern; readonly runsOn?: boolean };

export interface NodePattern {
  readonly base: VariableUse | { readonly kind: 'node'; readonly name: Name; readonly level: Level; readonly at: Span };
  readonly suffixes: readonly ElementSuffix[];
}

export interface TerminalPattern {
  readonly base: VariableUse | NameFormula;
  readonly suffixes: readonly ElementSuffix[];
}

export type Pattern =
  | VariableUse
  | ({ readonly at: Span } & (
      | { readonly kind: 'anyTree' | 'empty' | 'trace' | 'position' }
      | { readonly kind: 'head'; readonly node: NodePattern; readonly terminal: TerminalPattern }
      | { readonly kind: 'phrase'; readonly node: NodePattern; readonly left: Pattern; readonly right: Pattern }
      | { readonly kind: SearchOperator | 'not'; readonly operand: Pattern }
      /** `n barii`: any head or phrase with this node. */
      | { readonly kind: 'labelled'; readonly node: NodePattern }
      | { readonly kind: 'named'; readonly name: Name }
      /** `either` is `|`, whose operands are matched at the place itself. */
      | { readonly kind: 'and' | 'or' | 'either'; readonly operands: readonly Pattern[] }
      | { readonly kind: 'suffixed'; readonly base: Pattern; readonly suffix: Suffix }
    ));

/** What stands after `set`: formulas, or the readings of another sentence. */
export type Values =
  | { readonly kind: 'formulas'; readonly formulas: readonly Formula[] }
  | { readonly kind: (typeof words.neighbours)[number]; readonly number: Term; readonly at: Span };

export interface Declaration {
  readonly kind: 'declare';
  readonly type: ValueType;
  readonly variable: VariableUse;
  readonly values: Values;
  readonly at: Span;
}

export interface Change {
  readonly kind: 'change';
  readonly keyword: ValueType | PartKeyword | undefined;
  readonly variable: VariableUse;
  readonly operator: ChangeOperator;
  readonly values: Values;
  readonly at: Span;
}

export interface Operand {
  /** Whether it is a Prolog variable that is compared with features. */
  readonly holdsFeatures?: boolean;
  readonly keyword: ValueType | PartKeyword | undefined;
  readonly formula: Formula;
  /** In `anaphor i:anaphor j`, the anaphors after the first. */
  readonly further: readonly Formula[];
}

export interface Comparison {
  readonly kind: 'compare';
  readonly operator: (typeof words.comparisons)[number];
  readonly left: Operand;
  readonly right: Operand;
  readonly at: Span;
}

export interface FeatureComparison {
  readonly kind: 'compareFeature';
  readonly operator: (typeof words.featureComparisons)[number];
  readonly key: Name | readonly FeatureSyntax[];
  readonly left: Formula;
  readonly right: Formula;
  readonly at: Span;
}

export interface RuleCall {
  readonly kind: 'call';
  readonly rule: RuleKind;
  readonly name: Name;
  readonly ask: boolean;
  readonly mode?: 'everywhere' | 'repeatedly' | undefined;
  readonly at: Span;
}

export interface VariableCommand {
  readonly kind: 'variableCommand';
  readonly command: (typeof words.variableCommands)[number];
  readonly name: Name;
  readonly at: Span;
}

export interface RelationCall {
  readonly kind: 'relation';
  readonly name: Name;
  readonly args: readonly (VariableUse | Term)[];
  readonly at: Span;
}

/** Where a search among the commands looks. */
export interface Range {
  readonly relation: PlaceRelation | 'anywhere' | 'between';
  readonly places: readonly VariableUse[];
}

export interface Replacement {
  readonly variable: VariableUse;
  readonly formulas: readonly Formula[];
}

export type CommentPart = VariableUse | NameFormula | { readonly kind: 'newline' };

/** The words and signs that join commands. The last row is Prolog's own. */
export type Connective =
  ',' | 'and' | 'or' | 'not' | 'ifThen' | 'ifThenElse' | ';' | '->' | 'once' | 'ignore' | 'forall';

export type Command =
  | Declaration
  | Change
  | Comparison
  | FeatureComparison
  | RuleCall
  | RelationCall
  | VariableCommand
  | ({ readonly at: Span } & (
      | { readonly kind: 'control'; readonly connective: Connective; readonly parts: readonly Command[] }
      | { readonly kind: 'findall'; readonly template: Term; readonly goal: Command; readonly results: Term }
      | { readonly kind: 'prolog'; readonly goal: Term }
      | { readonly kind: 'transformations'; readonly replacements: readonly Replacement[] }
      | { readonly kind: 'comment'; readonly parts: readonly CommentPart[] }
      | { readonly kind: 'newAnaphor'; readonly result: Term; readonly avoiding: VariableUse | undefined }
      | { readonly kind: 'search'; readonly pattern: Pattern; readonly range: Range }
      /** What a `forEvery` principle does where it does not hold. */
      | { readonly kind: 'offend'; readonly places: readonly VariableUse[] }
      | { readonly kind: 'incorrect' }
      | { readonly kind: 'setCommand'; readonly command: (typeof words.setCommands)[number] }
      | {
          readonly kind: 'numberCommand';
          readonly command: (typeof words.numberCommands)[number];
          readonly number: Term;
        }
    ));

export interface Rule {
  readonly kind: 'principle' | 'transformation';
  readonly name: Name;
  readonly declarations: readonly Declaration[];
  readonly description: Pattern;
  readonly commands: Command | undefined;
  /** A `forEvery` principle holds unless its commands reject the tree. */
  readonly universal?: boolean;
  /** The words that start its fields, since a search inside one has its own `where` and `must`. */
  readonly fields?: readonly { readonly at: Span }[];
}

export interface Relation extends Rule {
  readonly parameters: RelationCall['args'];
}

export interface Grammar {
  readonly kind: 'grammar';
  readonly name: Name;
  readonly body: Command;
}

export type Definition = Rule | Grammar;
export type Step = RuleCall | VariableCommand;

export interface StatedParameter extends Parameter {
  /** The word after `parameter`. */
  readonly at: Span;
}

/** Everything that the files of a rule set hold. */
export interface RuleSetSyntax {
  readonly definitions: readonly Definition[];
  readonly steps: readonly Step[];
  readonly helpers: Helpers;
  /** Each is held as a rule without commands. */
  readonly patterns: readonly Rule[];
  readonly relations: readonly Relation[];
  readonly imports: readonly Name[];
  /** Those of imported files come first, so that the set's own outrank them. */
  readonly parameters: readonly StatedParameter[];
}
