// Conditions, to calls of prolog/scc_checks.pl.
import type { Comparison, FeatureComparison, Operand, ValueType } from '../language/syntax.js';
import { type Term, list, term } from '../../engine/term.js';
import { usesIn } from '../language/traverse.js';
import {
  comparedSort,
  decidingVariable,
  isPart,
  operandTypes,
  rightOperand,
  setKindOf,
} from '../language/checking/typing.js';
import type { ClauseContext } from './context.js';
import { byType, featureKeyTerm, featureSetsTerm, formulaTerm } from './formulas.js';

function operandTerm({ formula, further }: Operand, type: ValueType, context: ClauseContext): Term {
  if (further.length > 0)
    return term('written', list([formula, ...further].map((each) => formulaTerm(each, type, context))));
  const compiled = formulaTerm(formula, type, context);
  if (setKindOf(type) === 'anaphors') return term(type === 'anaphor' ? 'alone' : 'own', compiled);
  return term('features', type === 'node' ? term('part', 'features', compiled) : compiled);
}

function setComparison(comparison: Comparison, context: ClauseContext): Term {
  const { left, operator, at } = comparison;
  const byOperand = (operand: Operand, build: (type: ValueType) => Term): Term =>
    byType(decidingVariable(operand.formula), operandTypes(operand, context.ruleSet.typesOf), context, build);
  return byOperand(left, (leftType) => {
    const right = rightOperand(comparison, setKindOf(leftType));
    return byOperand(right, (rightType) => {
      const operands = [operandTerm(left, leftType, context), operandTerm(right, rightType, context)];
      if (setKindOf(leftType) === setKindOf(rightType)) {
        return term('sets_related', operator === 'notEqual' ? 'equal' : operator, ...operands);
      }
      const names = usesIn([left.formula, right.formula]).map(({ name }) => term(name));
      return term('refuse_mixed_sets', ...operands, list(names), context.site(at));
    });
  });
}

export function comparisonGoal(comparison: Comparison, context: ClauseContext): Term {
  const sort = comparedSort(comparison);
  const operands =
    sort && [comparison.left, comparison.right].map(({ formula }) => formulaTerm(formula, sort, context));
  const goal =
    sort && operands
      ? term('some_equal', isPart(sort) ? 'name' : sort, ...operands)
      : setComparison(comparison, context);
  return comparison.operator === 'notEqual' ? term('\\+', goal) : goal;
}

const orders = { equalFeature: '=', smallerFeature: '<', greaterFeature: '>' } as const;

export function featureComparisonGoal({ operator, key, left, right }: FeatureComparison, context: ClauseContext): Term {
  const keyTerm = featureKeyTerm(key, context);
  return term(
    'feature_order',
    orders[operator],
    keyTerm,
    featureSetsTerm(left, context),
    featureSetsTerm(right, context),
  );
}
