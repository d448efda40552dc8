// A Tregex pattern, parsed.
import type { Regex } from '../../text/regex/regex.js';

export type TextTest =
  | { readonly kind: 'any' }
  | { readonly kind: 'names' | 'prefixes' | 'namesInAnyCase'; readonly names: readonly string[] }
  | { readonly kind: 'regex'; readonly regex: Regex; readonly source: string };

/** A test that a label passes or fails by its text alone. Words are labels too. */
export type LabelTest = TextTest & {
  readonly negated: boolean;
  /** `@`: function tags and indices are left out of the label first. */
  readonly basic: boolean;
};

export const anyLabel: LabelTest = { kind: 'any', negated: false, basic: false };

/** `#1%i`. Unless the test is a regular expression, any group is the whole label. */
export interface VariableGroup {
  readonly group: number;
  readonly variable: string;
}

export interface LabelDescription {
  readonly kind: 'label';
  readonly test: LabelTest;
  readonly groups: readonly VariableGroup[];
}

export type NodeDescription =
  | LabelDescription
  /** `_ROOT_`. */
  | { readonly kind: 'root'; readonly negated: boolean; readonly label: LabelDescription }
  /** `=name`. */
  | { readonly kind: 'sameNode'; readonly as: string }
  /** `~name`. */
  | { readonly kind: 'sameLabel'; readonly as: string; readonly basic: boolean };

export interface TregexNode {
  readonly description: NodeDescription;
  readonly name: string | undefined;
  /** All of these must hold of the node. */
  readonly conditions: readonly Condition[];
}

/** Each relation is the predicate of this name in prolog/corpus/relations.pl or tregex.pl. */
export const relationsBySymbol = {
  '<': 'child',
  '>': 'parent',
  '<<': 'descendant',
  '>>': 'ancestor',
  '<<,': 'leftmost_descendant',
  '<<-': 'rightmost_descendant',
  '<<`': 'rightmost_descendant',
  '>>,': 'leftmost_ancestor',
  '>>-': 'rightmost_ancestor',
  '>>`': 'rightmost_ancestor',
  '<:': 'only_child',
  '>:': 'unary_parent',
  '<<:': 'unary_descendant',
  '>>:': 'unary_ancestor',
  '<,': 'nth_child',
  '<-': 'nth_child',
  '<`': 'nth_child',
  '>,': 'nth_parent',
  '>-': 'nth_parent',
  '>`': 'nth_parent',
  $: 'sister',
  '$.': 'next_sister',
  '$+': 'next_sister',
  '$,': 'previous_sister',
  '$-': 'previous_sister',
  '$..': 'later_sister',
  '$++': 'later_sister',
  '$,,': 'earlier_sister',
  '$--': 'earlier_sister',
  '.': 'just_after',
  ',': 'just_before',
  '..': 'after',
  ',,': 'before',
  '==': 'itself',
  '<=': 'itself_or_child',
  ':': 'anywhere',
  '<<<': 'leaf',
  '<#': 'head_child',
  '>#': 'headed_parent',
  '<<#': 'head_descendant',
  '>>#': 'headed_ancestor',
  '<+': 'chain_below',
  '>+': 'chain_above',
  '.+': 'chain_after',
  ',+': 'chain_back',
} as const;

export type RelationName = (typeof relationsBySymbol)[keyof typeof relationsBySymbol] | 'nth_leaf';

export interface Relation {
  readonly name: RelationName;
  /** Which child or leaf, for the relations named `nth_`: 1 is the first and -1 the last. */
  readonly position?: number;
  /** What a chain may pass through. */
  readonly via?: LabelTest;
}

export type Condition =
  | { readonly kind: 'related'; readonly relation: Relation; readonly node: TregexNode }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Condition[] }
  | { readonly kind: 'not' | 'optional'; readonly operand: Condition };
