// A description on its way to Prolog: the tests and the choices, in the order that the language defines.
import { type Term, conjunction, disjunction, term, variablesOf } from '../../../engine/term.js';
import type { Span } from '../../../text/source.js';

/** The part of a description that a search stands for, and the place that it looks at. */
export interface Origin {
  readonly at: Span;
  readonly place: Term;
}

export type Search = { readonly origin?: Origin } &
  /**
   * A goal with at most one solution. It is `pinned` if it can raise an error, or depends on when it runs, and
   * `implied` if the tests before it leave it nothing to do but bind its variables.
   */
  (
    | { readonly kind: 'test'; readonly goal: Term; readonly pinned?: boolean; readonly implied?: boolean }
    /** A goal that offers places, and what must match at each. */
    | { readonly kind: 'choose'; readonly goal: Term; readonly place: Term; readonly body: readonly Search[] }
    | { readonly kind: 'or'; readonly branches: readonly (readonly Search[])[] }
    /** `first` keeps the first way only. */
    | { readonly kind: 'not' | 'first'; readonly body: readonly Search[] }
  );

export const test = (goal: Term): Search => ({ kind: 'test', goal });

export function located(searches: readonly Search[], at: Span, place: Term): Search[] {
  return searches.map((search) => ({ origin: { at, place }, ...search }));
}

function searchGoal(search: Search): Term {
  switch (search.kind) {
    case 'test':
      return search.goal;
    case 'choose':
      return conjunction([search.goal, goalOf(search.body)]);
    case 'or':
      return disjunction(search.branches.map(goalOf));
    case 'first':
      return term('once', goalOf(search.body));
    case 'not':
      return term('\\+', goalOf(search.body));
  }
}

export function goalOf(searches: readonly Search[]): Term {
  return conjunction(searches.map(searchGoal));
}

export function innerSearches(search: Search): readonly Search[] {
  return search.kind === 'test' ? [] : search.kind === 'or' ? search.branches.flat() : search.body;
}

export function isChoice({ kind }: Search): boolean {
  return kind === 'choose' || kind === 'or';
}

/** How many choices some searches make, other than to see that something is absent. */
export function choicesIn(searches: readonly Search[]): number {
  return searches.reduce(
    (count, search) =>
      search.kind === 'not' ? count : count + Number(search.kind === 'choose') + choicesIn(innerSearches(search)),
    0,
  );
}

export function isPinned(search: Search): boolean {
  return search.kind === 'test' ? search.pinned === true : innerSearches(search).some(isPinned);
}

export function namesOfVariables(part: Term): string[] {
  return variablesOf(part)
    .map(({ name }) => name)
    .filter((name) => name !== '_');
}

/** The Prolog variables that a search mentions. */
export function variablesIn(search: Search): string[] {
  return [...('goal' in search ? namesOfVariables(search.goal) : []), ...innerSearches(search).flatMap(variablesIn)];
}
