// Searches and relations among the commands, to calls of prolog/rules/place_relations.pl.
import { isOneOf } from '../language/keywords.js';
import { VALUE_READER, builtInNamed, roles } from '../language/relations.js';
import type { Command, Range, RelationCall, VariableUse } from '../language/syntax.js';
import { TRUE, type Term, anonymous, conjunction, list, term } from '../../engine/term.js';
import type { ClauseContext } from './context.js';
import { compileSearch } from './descriptions/description.js';
import { byType } from './formulas.js';
import { withClauseVariables } from './goals.js';
import type { DescriptionVariables } from './descriptions/description-variables.js';
import { type Search, goalOf } from './descriptions/search.js';

/** The place of a variable. One that this clause found itself is at hand, and needs no looking up. */
export function placeTerm({ name, at }: VariableUse, context: ClauseContext): Term {
  const known = context.places.get(name);
  if (known) return known;
  const place = context.fresh(name);
  context.before(term('remembered_place', name, context.site(at), place));
  context.places.set(name, place);
  return place;
}

function generator(
  { relation }: Range,
  [first = anonymous, second = anonymous]: readonly Term[],
  labels: Term,
  place: Term,
  root: Term,
): Term {
  if (relation === 'between') return term('place_between', first, second, labels, place);
  if (relation === 'anywhere' || relation === 'in')
    return term('place_below', relation === 'in' ? first : root, labels, place);
  if (isOneOf(roles, relation)) return term('role_place', relation, first, place);
  return term('related_place', relation, first, labels, place);
}

type SearchCommand = Extract<Command, { kind: 'search' }>;

export function searchesOf(
  { pattern, range }: SearchCommand,
  root: Term,
  context: ClauseContext,
): { searches: Search[]; variables: DescriptionVariables } {
  const given = range.places.map((variable) => placeTerm(variable, context));
  const [here] = range.relation === 'samePlace' ? given : [];
  const place = here ?? context.fresh('Place');
  const { searches, labels, variables } = compileSearch(pattern, place, context);
  if (here) return { searches: [...searches], variables };
  const goal = generator(range, given, labels, place, root);
  return { searches: [{ kind: 'choose', goal, place, body: searches, origin: { at: pattern.at, place } }], variables };
}

export function searchGoal(command: SearchCommand, context: ClauseContext): Term {
  const root = context.fresh('Root');
  const { searches, variables } = searchesOf(command, root, context);
  const { entries, goal } = variables.entries(() => true);
  for (const [name, found] of variables.found) context.declareFound(name, found);
  return conjunction([
    command.range.relation === 'anywhere' ? term('register', 'tree', root) : TRUE,
    goalOf(searches),
    variables.names.length > 0 ? conjunction([goal, term('add_matched', entries)]) : TRUE,
  ]);
}

export function relationName(name: string): string {
  return `relation_${name}`;
}

export function relationGoal({ name, args }: RelationCall, context: ClauseContext): Term {
  const variables = args.filter((each) => 'kind' in each);
  const terms = args.flatMap((each) => ('kind' in each ? [] : [withClauseVariables(each, context)]));
  const compiled = (): Term[] =>
    args.map((each) => ('kind' in each ? placeTerm(each, context) : withClauseVariables(each, context)));
  const own = context.ruleSet.relations.find((relation) => relation.name.text === name.text);
  if (own) {
    context.compilation.calledRelations.add(own);
    return term(relationName(name.text), ...compiled());
  }
  const builtIn = builtInNamed(name.text) ?? '';
  const [variable] = variables as [VariableUse];
  const [first = anonymous, second = anonymous] = terms;
  const reference = (): Term => term('ref', variable.name, context.fresh('Type'), context.site(variable.at));
  const reading = (part: Term, result: Term): Term => term('variable_part', part, reference(), result);
  if (name.text === VALUE_READER) return term('variable_term', reference(), first);
  if (builtIn === 'wordOf' || builtIn === 'nameOf') return reading(term(builtIn === 'wordOf' ? 'word' : 'name'), first);
  if (builtIn === 'valueOf') return reading(term('value', first), second);
  if (builtIn === 'agree')
    return term(
      'places_agree',
      ...variables.map((each) => placeTerm(each, context)),
      first.type === 'atom' ? list([first]) : first,
    );
  if (isOneOf(roles, builtIn)) return term('has_role', builtIn, ...compiled());
  if (builtIn !== 'noAnaphor') return term('places_related', builtIn, ...compiled());
  const types = context.ruleSet.typesOf(variable).filter((type) => type === 'terminal' || type === 'subtree');
  return byType(variable, types, context, (type) => term('lacks_anaphors', context.reference(variable, type)));
}

export function offendGoal({ places }: Extract<Command, { kind: 'offend' }>, context: ClauseContext): Term {
  const root = context.fresh('Root');
  if (places.length === 0) context.before(term('register', 'tree', root));
  if (context.compilation.explains) context.before(term('explain', 'offended'));
  const rule = context.fresh('Rule');
  context.before(term('register', 'rule', rule));
  return term(
    'offend',
    rule,
    list(places.length === 0 ? [root] : places.map((variable) => placeTerm(variable, context))),
  );
}
