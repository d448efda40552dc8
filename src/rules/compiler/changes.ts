// Declarations, changes and transformations, to calls of prolog/scc_field.pl and its neighbours.
import type { Change, Declaration, Formula, Replacement, ValueType, Values, VariableUse } from '../language/syntax.js';
import { TRUE, type Term, conjunction, list, term } from '../../engine/term.js';
import { formulasIn, formulasOfValues } from '../language/traverse.js';
import {
  type Signature,
  type Sort,
  canBe,
  possibleTypes,
  signaturesOf,
  sourcesFor,
} from '../language/checking/typing.js';
import type { Span } from '../../text/source.js';
import type { ClauseContext } from './context.js';
import { alternativesTerm, byType, convertedTerm, editedName, formulaTerm } from './formulas.js';
import { withClauseVariables } from './goals.js';

/** A sentence's number, or a count of sentences. */
export function numberTerm(written: Term, at: Span, context: ClauseContext): Term {
  if (written.type === 'number' && !written.float) return written;
  const number = context.fresh('Number');
  context.before(term('whole_number', withClauseVariables(written, context), context.site(written.at ?? at), number));
  return number;
}

function valuesTerm(values: Values, sort: Sort, context: ClauseContext): Term {
  if (values.kind === 'formulas')
    return alternativesTerm(values.formulas.map((formula) => formulaTerm(formula, sort, context)));
  const readings = context.fresh('Readings');
  context.before(term('neighbour_readings', values.kind, numberTerm(values.number, values.at, context), readings));
  return readings;
}

/** Whether a declaration reads its values from a node, terminal or subtree, and so does it at once. */
export function readsFromElsewhere({ type, values }: Declaration, context: ClauseContext): boolean {
  const isOwn = (formula: Formula): boolean => {
    const possible = possibleTypes(formula, context.ruleSet.typesOf).filter((each) => sourcesFor(type).includes(each));
    return formula.kind === 'name' || possible.every((each) => each === type);
  };
  return !formulasOfValues(values).every(isOwn);
}

export function declarationGoal(declaration: Declaration, context: ClauseContext): Term {
  const { type, variable, values } = declaration;
  const site = context.site(variable.at);
  if (!readsFromElsewhere(declaration, context))
    return term('declare', variable.name, type, site, valuesTerm(values, type, context));
  const read = (compiled: Term, source: ValueType): Term =>
    source === type
      ? compiled
      : type === 'features'
        ? term('part', 'features', compiled)
        : term('anaphors_of', compiled);
  const formulas = formulasOfValues(values).map((formula) => convertedTerm(formula, sourcesFor(type), context, read));
  return term('declare_expanded', variable.name, type, site, alternativesTerm(formulas));
}

function changeCall(
  { variable, operator, values }: Change,
  { target, value }: Signature,
  context: ClauseContext,
): Term {
  const [reference, formula] = [context.reference(variable, target), valuesTerm(values, value, context)];
  if (context.compilation.explains && operator === 'set' && value === 'subtree') {
    context.before(term('explain_dropped_values', context.site(variable.at), formula));
  }
  if (operator === 'set')
    return target === value ? term('set_values', reference, formula) : term('set_part', reference, value, formula);
  if (operator === 'addValues') return term('add_values', reference, formula);
  if (operator === 'deleteValues') return term('delete_values', reference, formula);
  const change = operator.startsWith('add') ? 'add' : operator === 'setFeatures' ? 'replace' : 'remove';
  return term(value === 'anaphor' ? 'change_anaphors' : 'change_features', reference, change, formula);
}

export function changeGoal(change: Change, context: ClauseContext): Term {
  const { typesOf } = context.ruleSet;
  const signatures = signaturesOf(change).filter(
    ({ target, value }) =>
      typesOf(change.variable).includes(target) &&
      formulasOfValues(change.values).every((formula) => canBe(formula, value, typesOf)),
  );
  return byType(
    change.variable,
    signatures.map(({ target }) => target),
    context,
    (type) =>
      changeCall(change, signatures.find(({ target }) => target === type) ?? { target: type, value: type }, context),
  );
}

function replacementTerm({ variable, formulas }: Replacement, context: ClauseContext): Term {
  const { typesOf } = context.ruleSet;
  const types = (['subtree', 'terminal', 'node'] as const).filter(
    (type) => typesOf(variable).includes(type) && formulas.every((formula) => canBe(formula, type, typesOf)),
  );
  const pair = (type: ValueType): Term =>
    term('-', context.reference(variable, type), valuesTerm({ kind: 'formulas', formulas }, type, context));
  if (types.length < 2) return pair(types[0] ?? 'subtree');
  const chosen = context.fresh('Replacement');
  context.before(byType(variable, types, context, (type) => term('=', chosen, pair(type))));
  return chosen;
}

export function transformationsGoal(replacements: readonly Replacement[], at: Span, context: ClauseContext): Term {
  const editedIn = ({ formulas }: Replacement): VariableUse[] =>
    formulas.flatMap(formulasIn).flatMap((formula) => (formula.kind === 'edited' ? [formula.base] : []));
  const compiledWhere = (moves: boolean): Term =>
    list(
      replacements.filter((each) => editedIn(each).length > 0 === moves).map((each) => replacementTerm(each, context)),
    );
  const compiled = compiledWhere(false);
  const edited = replacements
    .flatMap(editedIn)
    .map((use) => term('-', context.reference(use, 'subtree'), editedName(use.name)));
  if (edited.length > 0) return term('transform_moving', compiled, list(edited), compiledWhere(true));
  const explained = context.compilation.explains ? term('explain_dropped', context.site(at), compiled) : TRUE;
  return conjunction([term('transform', compiled), explained]);
}
