// Formulas as written, to the formulas of prolog/vars_field.pl.
import type { FeatureSyntax, Formula, Name, ValueType, VariableUse } from '../language/syntax.js';
import { type Term, anonymous, atom, ifThenElse, list, term } from '../../engine/term.js';
import { namesIn, usesIn } from '../language/traverse.js';
import { type Sort, canBe, decidingVariable, isPart, leafNamed, wholeOf } from '../language/checking/typing.js';
import type { ClauseContext } from './context.js';

export function nameTerm(name: Name, context: ClauseContext): Term {
  if (name.form !== 'prolog') return atom(name.text);
  const text = context.fresh(`${name.text}Name`);
  context.before(term('name_text', context.prologVariable(name.text), context.site(name.at), text));
  return text;
}

export function featureKeyTerm(key: Name | readonly FeatureSyntax[], context: ClauseContext): Term {
  return 'text' in key ? nameTerm(key, context) : list(key.map((feature) => featureTerm(feature, context)));
}

export function featureTerm(feature: FeatureSyntax, context: ClauseContext): Term {
  const name = featureKeyTerm(feature.name, context);
  if ('value' in feature) return term('=', name, nameTerm(feature.value, context));
  return feature.sign ? term(feature.sign, name) : name;
}

/** A list without repeats. Where Prolog variables stand in it, only the run can tell what is repeated. */
function setTerm(items: readonly Term[], hasVariables: boolean, context: ClauseContext): Term {
  if (!hasVariables || items.length < 2)
    return list([...new Map(items.map((item) => [JSON.stringify(item), item])).values()]);
  const set = context.fresh('Set');
  context.before(term('list_to_set', list(items), set));
  return set;
}

/** A formula without its suffixes, and what they add. */
function peeled(formula: Formula): { readonly base: Formula; readonly added: readonly Formula[] } {
  if (formula.kind !== 'withFeatures' && formula.kind !== 'withAnaphor') return { base: formula, added: [] };
  const inner = peeled(formula.base);
  return { base: inner.base, added: [...inner.added, formula.added] };
}

const isGiven = (formula: Formula): boolean => formula.kind === 'name' && formula.name.form === 'prolog';

/** The value itself, for a formula that names no variable of the rule and has no shape to check. */
function literalValue(formula: Formula, type: ValueType, context: ClauseContext): Term | undefined {
  const { base, added } = peeled(formula);
  if (['head', 'phrase', 'adjoin'].includes(base.kind) || usesIn([formula]).length > 0) return undefined;
  const givesElement = (part: Formula, sort: ValueType): boolean =>
    isGiven(part) && sort !== 'anaphor' && sort !== 'terminal';
  if (givesElement(base, type) || (base.kind === 'node' && added.some(isGiven))) return undefined;
  const members = (base.kind === 'features' ? [base] : added).flatMap((part) => {
    if (part.kind === 'features') return part.features.map((feature) => featureTerm(feature, context));
    return part.kind === 'name' ? [nameTerm(part.name, context)] : [];
  });
  const set = setTerm(
    members,
    namesIn([formula]).some(({ form }) => form === 'prolog'),
    context,
  );
  if (base.kind === 'node') return term('node', nameTerm(base.name, context), base.level, set);
  if (base.kind !== 'name') return set;
  if (type === 'anaphor') return nameTerm(base.name, context);
  if (type === 'terminal') return term('terminal', nameTerm(base.name, context), set);
  const leaf = leafNamed(base.name);
  return leaf === 'empty' ? atom('empty') : term(leaf === 'anyTree' ? 'any' : 'trace', set);
}

const values = (items: readonly Term[]): Term => term('values', list(items));

function levelTerm(name: Name, context: ClauseContext): Term {
  if (name.form !== 'prolog') return atom(name.text.toLowerCase());
  const level = nameTerm(name, context);
  context.before(term('level_name', level, context.site(name.at)));
  return level;
}

/** The variable that holds `edited &name` while a `transformations` command runs. */
export const editedName = (name: string): string => `edited &${name}`;

export function formulaTerm(formula: Formula, sort: Sort, context: ClauseContext): Term {
  if (isPart(sort)) {
    if (formula.kind !== 'name') return term('part', sort, formulaTerm(formula, wholeOf[sort], context));
    return values([sort === 'nodeType' ? levelTerm(formula.name, context) : nameTerm(formula.name, context)]);
  }
  const literal = literalValue(formula, sort, context);
  if (literal) return values([literal]);
  const part = (inner: Formula, type: ValueType): Term => formulaTerm(inner, type, context);
  switch (formula.kind) {
    case 'variable':
      return context.reference(formula, sort);
    case 'name': {
      const given = context.fresh('Given');
      context.before(
        term('term_values', sort, context.prologVariable(formula.name.text), context.site(formula.at), given),
      );
      return term('values', given);
    }
    case 'edited':
      return context.reference({ ...formula.base, name: editedName(formula.base.name) }, 'subtree');
    case 'adjoin':
      return term('adjoined', formula.side, part(formula.mover, 'subtree'), part(formula.host, 'subtree'));
    case 'withFeatures':
      return term('with_features', part(formula.base, 'node'), part(formula.added, 'features'));
    case 'withAnaphor':
      return term('with_anaphor', part(formula.base, sort), part(formula.added, 'anaphor'));
    case 'head':
      return term('head', part(formula.node, 'node'), part(formula.terminal, 'terminal'));
    case 'phrase':
      return term('phrase', part(formula.node, 'node'), part(formula.left, 'subtree'), part(formula.right, 'subtree'));
    default:
      return values([]);
  }
}

/** The items of `values([…])`. */
export function literalItems(formula: Term): readonly Term[] | undefined {
  const [items] = formula.type === 'compound' && formula.name === 'values' ? formula.args : [];
  return items?.type === 'list' ? items.items : undefined;
}

/** The formula for `A or B or …`. */
export function alternativesTerm(formulas: readonly Term[]): Term {
  const literals = formulas.map(literalItems);
  if (literals.every((items) => items !== undefined)) return values(literals.flat());
  return formulas.length === 1 && formulas[0] ? formulas[0] : term('each', list(formulas));
}

/**
 * Builds a goal for the one type that a variable has, or a choice between goals where only the run can tell.
 * The last needs no test: its own references report a wrong type.
 */
export function byType(
  variable: VariableUse | undefined,
  types: readonly ValueType[],
  context: ClauseContext,
  build: (type: ValueType) => Term,
): Term {
  const goals = (variable ? types : types.slice(0, 1)).map((type) => ({
    type,
    goal: context.withPrelude(() => build(type)),
  }));
  const last = goals.pop()?.goal ?? atom('fail');
  const hasType = (type: ValueType): Term => term('variable_formula', variable?.name ?? '', type, anonymous);
  return goals.reduceRight((rest, { type, goal }) => ifThenElse(hasType(type), goal, rest), last);
}

/** A formula that may be of several types, each turned into what is wanted by `convert`. */
export function convertedTerm(
  formula: Formula,
  types: readonly ValueType[],
  context: ClauseContext,
  convert: (compiled: Term, type: ValueType) => Term,
): Term {
  const possible = types.filter((type) => canBe(formula, type, context.ruleSet.typesOf));
  const variable = decidingVariable(formula);
  const converted = (type: ValueType): Term => convert(formulaTerm(formula, type, context), type);
  if (!variable || possible.length < 2) return converted(possible[0] ?? 'subtree');
  const chosen = context.fresh('Formula');
  context.before(byType(variable, possible, context, (type) => term('=', chosen, converted(type))));
  return chosen;
}

/** The feature sets of nodes, or feature sets themselves. */
export function featureSetsTerm(formula: Formula, context: ClauseContext): Term {
  return convertedTerm(formula, ['features', 'node'], context, (compiled, type) =>
    type === 'node' ? term('part', 'features', compiled) : compiled,
  );
}
