// The relations that are built in.

/** Those that do not depend on left and right: see prolog/rules/roles.pl. */
export const roles = ['headOf', 'complementOf', 'specifierOf', 'adjunctOf'] as const;

/** Between two places: `&a dominates &b`. Each may also limit a search: `some n barii &a dominates &b`. */
export const placeRelations = [
  'dominates',
  'above',
  'in',
  'precedes',
  'follows',
  'cCommands',
  'cCommandedBy',
  'samePlace',
  'parentOf',
  'childOf',
  'sisterOf',
  'coindexed',
  ...roles,
] as const;

export type PlaceRelation = (typeof placeRelations)[number];

export function placeRelationNamed(word: string): PlaceRelation | undefined {
  return placeRelations.find((relation) => relation.toLowerCase() === word.toLowerCase());
}

/** A letter for each argument: `p` a variable with a place, `v` any variable, `t` a Prolog term. */
const others: Readonly<Record<string, string>> = {
  wordOf: 'vt',
  nameOf: 'vt',
  valueOf: 'tvt',
  noAnaphor: 'v',
  agree: 'ppt',
};

export const builtInRelations: ReadonlyMap<string, string> = new Map([
  ...placeRelations.map((name) => [name, 'pp'] as const),
  ...Object.entries(others),
]);

/** Reads a value for a Prolog goal. No rule can spell its name. */
export const VALUE_READER = 'the value of';

export function builtInNamed(word: string): string | undefined {
  return [...builtInRelations.keys()].find((name) => name.toLowerCase() === word.toLowerCase());
}
