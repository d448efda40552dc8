// What the checker knows about variables at a point in a rule.
import type { Definition, RuleSetSyntax, ValueType } from '../syntax.js';
import { commandsOf, declarationsOf, occurrencesIn, searchedPatterns } from '../traverse.js';

export interface Known {
  readonly types: readonly ValueType[];
  /** Whether every way to this point declares it. */
  readonly certain: boolean;
  /** Whether some way remembers a place for it. */
  readonly placed: boolean;
}

export type Scope = ReadonlyMap<string, Known>;

export function union<Item>(...lists: readonly (readonly Item[] | undefined)[]): Item[] {
  return [...new Set(lists.flatMap((items) => items ?? []))];
}

/** The scope after any one of several ways. */
export function merged(ways: readonly Scope[]): Scope {
  const names = union(...ways.map((way) => [...way.keys()]));
  return new Map(
    names.map((name) => {
      const each = ways.map((way) => way.get(name));
      const types = union(...each.map((known) => known?.types));
      return [
        name,
        { types, certain: each.every((known) => known?.certain), placed: each.some((known) => known?.placed) },
      ];
    }),
  );
}

/** The types with which some definitions may declare each name. */
export function declaredTypes(definitions: readonly Definition[]): Map<string, ValueType[]> {
  const types = new Map<string, ValueType[]>();
  for (const definition of definitions) {
    const matched =
      definition.kind === 'grammar'
        ? []
        : [definition.description, ...searchedPatterns(definition)].flatMap(occurrencesIn);
    for (const { variable, type } of [...declarationsOf(definition), ...matched]) {
      types.set(variable.name, union(types.get(variable.name), [type]));
    }
  }
  return types;
}

/** The names that can become grammar variables, with the types that they can have. */
export function shareableVariables({ steps, relations, ...syntax }: RuleSetSyntax): Map<string, ValueType[]> {
  const definitions = [...syntax.definitions, ...relations];
  const marks = [...definitions.flatMap(commandsOf), ...steps].flatMap((command) =>
    command.kind === 'variableCommand' && command.command === 'addGrammarVariable' ? [command.name] : [],
  );
  const declared = declaredTypes(definitions);
  if (marks.some(({ form }) => form === 'prolog')) return declared;
  const inGrammars = definitions.filter(({ kind }) => kind === 'grammar').flatMap(declarationsOf);
  const names = [...marks.map(({ text }) => text), ...inGrammars.map(({ variable }) => variable.name)];
  return new Map(names.map((name) => [name, declared.get(name) ?? []]));
}
