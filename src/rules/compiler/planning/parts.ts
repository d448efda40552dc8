// A query as a flat list of parts, which may run in any order that gives each variable before it is used.
import { type Term, anonymous, atom, isCallable, subtermsOf, term } from '../../../engine/term.js';
import type { Span } from '../../../text/source.js';
import { type Search, namesOfVariables } from '../descriptions/search.js';
import { type Link, type Relation, relationNamed } from './links.js';

export type Names = ReadonlySet<string>;

type Shape =
  /** Any place of the tree. Its links narrow it. A `child` has one place, given its parent. */
  | { readonly kind: 'place'; readonly place: string; readonly labels: Term; readonly order: 'down' | 'up' | 'child' }
  | { readonly kind: 'link'; readonly link: Link }
  | { readonly kind: 'goal'; readonly goal: Term; readonly several: boolean }
  | { readonly kind: 'not' | 'first'; readonly body: readonly Part[] }
  | { readonly kind: 'or'; readonly branches: readonly (readonly Part[])[] };

export type Part = Shape & {
  /** The Prolog variables that it binds, and those that it needs. Each is given by one part only. */
  readonly gives: readonly string[];
  readonly uses: readonly string[];
  /** Whether it is a choice whose every way makes another solution. Of any other choice one witness is enough. */
  readonly counts: boolean;
  readonly at: Span | undefined;
};

export type PartOf<Kind extends Part['kind']> = Part & { readonly kind: Kind };

const distinct = (names: readonly string[]): string[] => [...new Set(names)];
export const givenBy = (parts: readonly Part[]): string[] => parts.flatMap(({ gives }) => gives);
export const usedBy = (parts: readonly Part[]): string[] => parts.flatMap(({ uses }) => uses);

function neededBy(parts: readonly Part[]): string[] {
  const given = new Set(givenBy(parts));
  return distinct(usedBy(parts).filter((name) => !given.has(name)));
}

export function enclosing(kind: 'not' | 'first', body: readonly Part[], at: Span | undefined): Part {
  return { kind, body, gives: kind === 'not' ? [] : givenBy(body), uses: neededBy(body), counts: false, at };
}

export function either(branches: readonly (readonly Part[])[], counts: boolean, at: Span | undefined): Part {
  const [gives, uses] = [distinct(branches.flatMap(givenBy)), distinct(branches.flatMap(neededBy))];
  return { kind: 'or', branches, gives, uses, counts, at };
}

/** A goal with at most one solution. */
export function goalPart(goal: Term, gives: readonly string[], at?: Span): PartOf<'goal'> {
  const uses = distinct(namesOfVariables(goal).filter((name) => !gives.includes(name)));
  return { kind: 'goal', goal, several: false, gives, uses, counts: false, at };
}

export function linkPart(link: Link, at: Span | undefined): Part {
  return { kind: 'link', link, gives: [], uses: distinct([link.place, link.other]), counts: false, at };
}

export const nameOf = (part: Term | undefined): string =>
  part && (isCallable(part) || part.type === 'variable') ? part.name : '';

/** The place of `at(Element, Place)`, perhaps inside the operand of a comparison. */
export function foundAt(formula: Term | undefined): { element: string; place: string } | undefined {
  const [first, second] = formula ? subtermsOf(formula) : [];
  if (['own', 'alone'].includes(nameOf(formula))) return foundAt(first);
  return nameOf(formula) === 'at' ? { element: nameOf(first), place: nameOf(second) } : undefined;
}

/** A look-up that finds every pair of places that pass a comparison of their words or anaphors. */
function impliedLink(goal: Term): Link | undefined {
  const [, left, right] = subtermsOf(goal);
  const name = nameOf(goal);
  const found = foundAt(left);
  const place = name === 'formula_matches' ? nameOf(right) : foundAt(right)?.place;
  if (!found || !place || !['formula_matches', 'some_equal', 'sets_related'].includes(name)) return undefined;
  const link = (relation: Relation): Link => ({ relation, place, other: found.place });
  if (name === 'sets_related' || found.element.endsWith('anaphors')) return link('sharesAnaphor');
  return ['word', 'terminal'].includes(found.element) ? link('sameWord') : undefined;
}

export function hasSeveralSolutions(goal: Term): boolean {
  const [first, second] = subtermsOf(goal);
  if (nameOf(goal) === ',') return subtermsOf(goal).some(hasSeveralSolutions);
  if (nameOf(goal) === 'variable_part') return nameOf(first) === 'value' || !foundAt(second);
  return ['feature_member', 'left_edge', 'role_place'].includes(nameOf(goal));
}

class Flattener {
  constructor(
    private readonly root: string,
    private readonly seen: Set<string>,
  ) {}

  all(searches: readonly Search[]): Part[] {
    return searches.flatMap((search) => this.one(search));
  }

  private apart(): Flattener {
    return new Flattener(this.root, new Set(this.seen));
  }

  private one(search: Search): Part[] {
    const at = search.origin?.at;
    if (search.kind === 'test') return this.test(search.goal, search.implied === true, at);
    if (search.kind === 'choose') return [...this.choice(search.goal, at), ...this.all(search.body)];
    if (search.kind !== 'or')
      return [enclosing(search.kind, (search.kind === 'not' ? this.apart() : this).all(search.body), at)];
    const branches = search.branches.map((branch) => this.apart().all(branch));
    for (const name of branches.flatMap(givenBy)) this.seen.add(name);
    return [either(branches, true, at)];
  }

  private place(variable: Term, labels: Term, order: PartOf<'place'>['order'], at: Span | undefined): Part {
    const place = nameOf(variable);
    this.seen.add(place);
    return { kind: 'place', place, labels, order, gives: [place], uses: [], counts: order !== 'child', at };
  }

  private link(place: Term, relation: Relation, other: Term, at: Span | undefined): Part[] {
    const always = relation === 'in' && nameOf(other) === this.root;
    return always ? [] : [linkPart({ relation, place: nameOf(place), other: nameOf(other) }, at)];
  }

  private goal(goal: Term, at: Span | undefined): Part {
    const gives = distinct(namesOfVariables(goal).filter((name) => !this.seen.has(name)));
    for (const name of gives) this.seen.add(name);
    const several = hasSeveralSolutions(goal);
    return { ...goalPart(goal, gives, at), several, counts: several };
  }

  private choice(goal: Term, at: Span | undefined): Part[] {
    const name = nameOf(goal);
    if (name === 'left_edge' || name === 'role_place') return [this.goal(goal, at)];
    const [place = anonymous, labels = anonymous, other = anonymous, first = anonymous] = subtermsOf(goal).toReversed();
    const relation =
      name === 'related_place' ? relationNamed(nameOf(first)) : name === 'place_below' ? 'in' : 'dominates';
    const order = name === 'related_place' && relation === 'dominates' ? 'up' : 'down';
    const parts = [this.place(place, labels, order, at), ...this.link(place, relation, other, at)];
    return name === 'place_between' ? [...parts, enclosing('not', this.link(place, 'over', first, at), at)] : parts;
  }

  private test(goal: Term, implied: boolean, at: Span | undefined): Part[] {
    const [first = anonymous, second = anonymous, third = anonymous] = subtermsOf(goal);
    switch (nameOf(goal)) {
      case 'at_or_above':
        return this.link(first, 'over', second, at);
      case 'places_related':
        return this.link(second, relationNamed(nameOf(first)), third, at);
      case 'place_children':
        return [
          // A child that nothing uses is dropped, so the test that there are children stands on its own.
          ...(implied ? [] : [this.goal(term('place_children', first, anonymous, anonymous), at)]),
          this.place(second, atom('any'), 'child', at),
          ...this.link(second, 'leftOf', first, at),
          this.place(third, atom('any'), 'child', at),
          ...this.link(third, 'rightOf', first, at),
        ];
      default: {
        const link = impliedLink(goal);
        return [...(link ? [linkPart(link, at)] : []), this.goal(goal, at)];
      }
    }
  }
}

/** `known` are the variables that are bound beforehand, apart from the root. */
export function partsOf(searches: readonly Search[], root: string, known: Iterable<string>): Part[] {
  return new Flattener(root, new Set([root, ...known])).all(searches);
}
