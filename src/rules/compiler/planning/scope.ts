// What a condition may rely on, if it is to run earlier than it is written.
import { type Term, type Variable, list, subtermsOf, term } from '../../../engine/term.js';
import type { Found } from '../descriptions/description-variables.js';
import { type Search, innerSearches, namesOfVariables } from '../descriptions/search.js';
import { nameOf } from './parts.js';

/** The variables that a condition can rely on. */
export class Scope {
  constructor(
    /** Those of the rule that stand for what was found at a place. */
    readonly found: Map<string, Found>,
    /** Those that still have the literal values of their declaration. */
    readonly literal: ReadonlySet<string> = new Set(),
    /** Prolog variables that the conditions have bound to a name. */
    readonly terms: Map<string, Variable> = new Map(),
    /** Those of either kind that only some ways declare. The rule's have `&` in front. */
    readonly unsure: Set<string> = new Set(),
  ) {}

  copy(): Scope {
    return new Scope(new Map(this.found), this.literal, new Map(this.terms), new Set(this.unsure));
  }

  /** Notes that what an inner scope declared may, or may not, be declared here. */
  doubt(inner: Scope): void {
    for (const name of inner.unsure) this.unsure.add(name);
    for (const name of inner.terms.keys()) if (!this.terms.has(name)) this.unsure.add(name);
    for (const name of inner.found.keys()) if (!this.found.has(name)) this.unsure.add(`&${name}`);
  }
}

const foundParts: Readonly<Record<string, string>> = { features: 'features', terminalElement: 'word' };

/** The compiled goals that only look at the tree, and raise no error. Any other ends what the planner may move. */
const lookingGoals = new Set([
  ...['place_level', 'place_label', 'place_feature', 'place_word', 'place_node', 'place_terminal', 'place_anaphors'],
  ...['place_children', 'at_or_above', 'feature_member', 'values_match', 'formula_matches', 'can_declare'],
  ...['some_equal', 'sets_related', 'feature_order', 'places_related', 'places_agree', 'lacks_anaphors'],
  ...[
    'has_role',
    'variable_part',
    'same_name',
    'place_spelt',
    'place_form',
    'regex_matches',
    'spelling_matches',
    '=',
    '\\=',
    '==',
    '\\==',
  ],
]);

function onlyLooks(goal: Term): boolean {
  return [',', '\\+', 'once'].includes(nameOf(goal))
    ? subtermsOf(goal).every(onlyLooks)
    : lookingGoals.has(nameOf(goal));
}

/** Puts what was found in the place of each reference to a variable. Returns nothing if one cannot be relied on. */
function withPlaces(compiled: Term, scope: Scope): Term | undefined {
  const args = subtermsOf(compiled).map((each) => withPlaces(each, scope));
  if (!args.every((each) => each !== undefined)) return undefined;
  if (compiled.type === 'list') return list(args);
  if (compiled.type !== 'compound') return compiled;
  const [first, second] = args;
  if (compiled.name === 'ref') {
    const found = scope.found.get(nameOf(first));
    if (found) return found.changed ? undefined : term('at', found.element, found.place);
    return scope.literal.has(nameOf(first)) ? compiled : undefined;
  }
  const [, place] = compiled.name === 'part' && second && nameOf(second) === 'at' ? subtermsOf(second) : [];
  const part = foundParts[nameOf(first)];
  if (place && part) return term('at', part, place);
  return { ...compiled, args };
}

/** The same for searches, which must only look. */
export function searchesWithPlaces(searches: readonly Search[], scope: Scope): Search[] | undefined {
  const all = searches.map((search): Search | undefined => {
    if (search.kind === 'or') {
      const branches = search.branches.map((branch) => searchesWithPlaces(branch, scope));
      return branches.every((branch) => branch !== undefined) ? { ...search, branches } : undefined;
    }
    if (search.kind !== 'test') {
      const body = searchesWithPlaces(search.body, scope);
      return body && { ...search, body };
    }
    const goal = onlyLooks(search.goal) ? withPlaces(search.goal, scope) : undefined;
    return goal && { ...search, goal };
  });
  return all.every((search) => search !== undefined) ? all : undefined;
}

/** Whether the first use of a Prolog variable is sure to bind it. */
export function binds(searches: readonly Search[], name: string): boolean | undefined {
  for (const search of searches) {
    if (search.kind === 'test' && namesOfVariables(search.goal).includes(name)) return nameOf(search.goal) !== '\\+';
    const inner = binds(innerSearches(search), name);
    if (inner !== undefined) return inner && (search.kind === 'choose' || search.kind === 'first');
  }
  return undefined;
}
