// Which types a formula, a change or a comparison can have. A formula such as `x` has no type of its own, and a
// grammar variable may have a different one in each rule, so these give every type that is possible.
import { isOneOf, keywords, partKeywords, valueTypes } from '../keywords.js';
import type { Change, Comparison, Formula, Name, Operand, PartKeyword, ValueType, VariableUse } from '../syntax.js';

export type TypesOf = (variable: VariableUse) => readonly ValueType[];

/** What a position takes: a value of some type, or one part of a node or terminal. */
export type Sort = ValueType | PartKeyword;

export const wholeOf: Readonly<Record<PartKeyword, ValueType>> = {
  nodeName: 'node',
  nodeType: 'node',
  terminalElement: 'terminal',
};

export function isPart(sort: string | undefined): sort is PartKeyword {
  return isOneOf(partKeywords, sort);
}

export function keywordNamed({ text, form }: Name): string | undefined {
  return form === 'bare' ? keywords.find((keyword) => keyword.toLowerCase() === text.toLowerCase()) : undefined;
}

/** The tree that a name spells, where a tree is wanted. */
export function leafNamed(name: Name): 'trace' | 'empty' | 'anyTree' | undefined {
  if (name.form === 'bare' && name.text.toLowerCase() === 't') return 'trace';
  const keyword = keywordNamed(name);
  return keyword === 'empty' || keyword === 'anyTree' ? keyword : undefined;
}

/** The types that the outside of a formula allows, the likeliest first. */
export function possibleTypes(formula: Formula, typesOf: TypesOf): readonly ValueType[] {
  switch (formula.kind) {
    case 'variable':
      return typesOf(formula);
    case 'name':
      if (formula.name.form === 'prolog') return ['anaphor', 'terminal', 'features', 'node', 'subtree'];
      return leafNamed(formula.name) ? ['anaphor', 'subtree', 'terminal'] : ['anaphor', 'terminal'];
    case 'features':
      return ['features'];
    case 'node':
    case 'withFeatures':
      return ['node'];
    case 'head':
    case 'edited':
    case 'adjoin':
    case 'phrase':
      return ['subtree'];
    case 'withAnaphor': {
      const types = possibleTypes(formula.base, typesOf).filter((type) => type === 'terminal' || type === 'subtree');
      return types.length > 0 ? types : ['terminal'];
    }
  }
}

export function canBe(formula: Formula, sort: Sort, typesOf: TypesOf): boolean {
  return (
    possibleTypes(formula, typesOf).includes(isPart(sort) ? wholeOf[sort] : sort) ||
    (isPart(sort) && formula.kind === 'name')
  );
}

/** The variable whose type decides a formula's, if there is one. */
export function decidingVariable(formula: Formula): VariableUse | undefined {
  if (formula.kind === 'withAnaphor') return decidingVariable(formula.base);
  return formula.kind === 'variable' ? formula : undefined;
}

/** The types that may follow `set` in a declaration: its own, and those that it can read its values from. */
export function sourcesFor(type: ValueType): readonly ValueType[] {
  if (type === 'features') return ['features', 'node'];
  return type === 'anaphor' ? ['anaphor', 'terminal', 'subtree'] : [type];
}

/** One meaning of a changing command: the type of its variable, and the sort of its values. */
export interface Signature {
  readonly target: ValueType;
  readonly value: Sort;
}

function unqualifiedSignatures(operator: Change['operator']): Signature[] {
  if (operator.endsWith('Anaphor'))
    return (['terminal', 'subtree'] as const).map((target) => ({ target, value: 'anaphor' }));
  if (operator === 'setFeatures')
    return (['node', 'features', 'subtree'] as const).map((target) => ({ target, value: 'features' }));
  if (operator.endsWith('Features'))
    return (['node', 'features'] as const).map((target) => ({ target, value: 'features' }));
  return valueTypes.map((type) => ({ target: type, value: type }));
}

export function signaturesOf({ keyword, operator, values }: Change): Signature[] {
  if (values.kind !== 'formulas') return [{ target: 'subtree', value: 'subtree' }];
  if (isPart(keyword)) return operator === 'set' ? [{ target: wholeOf[keyword], value: keyword }] : [];
  const signatures = unqualifiedSignatures(operator).filter(({ target }) => target === (keyword ?? target));
  return keyword === 'features' && operator === 'set'
    ? [{ target: 'node', value: 'features' }, ...signatures]
    : signatures;
}

/** The sort that a comparison of elements compares. Without one, it compares sets of features or anaphors. */
export function comparedSort({ operator, left, right }: Comparison): Sort | undefined {
  const selects = left.keyword === right.keyword && left.keyword !== 'anaphor' && left.keyword !== 'features';
  return selects && (operator === 'equal' || operator === 'notEqual') ? left.keyword : undefined;
}

export type SetKind = 'features' | 'anaphors';

export function setKindOf(type: ValueType): SetKind {
  return type === 'node' || type === 'features' ? 'features' : 'anaphors';
}

/** The types that an operand of a comparison of sets can have. */
export function operandTypes({ formula, further, holdsFeatures }: Operand, typesOf: TypesOf): readonly ValueType[] {
  if (holdsFeatures) return ['features'];
  if (further.length > 0 || formula.kind === 'name') return ['anaphor'];
  const types = possibleTypes(formula, typesOf);
  return decidingVariable(formula) ? types : types.slice(0, 1);
}

/** After `exists`, a plain name is a feature if the left side has features. Elsewhere a Prolog variable holds a set. */
export function rightOperand({ operator, right }: Comparison, leftKind: SetKind): Operand {
  const { formula } = right;
  if (leftKind !== 'features' || formula.kind !== 'name') return right;
  if (operator !== 'exists')
    return { ...right, holdsFeatures: formula.name.form === 'prolog' && right.further.length === 0 };
  return { ...right, formula: { kind: 'features', features: [{ name: formula.name }], at: formula.at } };
}
