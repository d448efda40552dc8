// Rewrites a search so that Prolog tries less. The matches, and their order, stay as they are: choices keep their
// order, and all that moves, or is added, is a test that the match would have had to pass anyway.
import { type Term, anonymous, argumentsOf, isCallable, list, subtermsOf, term } from '../../../engine/term.js';
import { type Search, innerSearches, isChoice, namesOfVariables, variablesIn } from './search.js';

type Names = ReadonlySet<string>;

const plus = (names: Names, more: Iterable<string>): Set<string> => new Set([...names, ...more]);

/** The variables that must be bound before a goal runs. The access layer gives places in its other arguments. */
function inputsOf(search: Extract<Search, { goal: Term }>): string[] {
  const { goal } = search;
  if (search.kind === 'choose')
    return namesOfVariables(goal).filter((name) => !namesOfVariables(search.place).includes(name));
  const args = isCallable(goal) ? argumentsOf(goal) : [];
  const name = isCallable(goal) ? goal.name : '';
  return (name === 'place_children' ? args.slice(0, 1) : name === '=' ? args.slice(1) : args).flatMap(namesOfVariables);
}

/** The variables that some searches need, and neither bind nor have. */
function freeVariables(searches: readonly Search[], bound: Set<string>): string[] {
  return searches.flatMap((search) => {
    const missing = 'goal' in search ? inputsOf(search).filter((name) => !bound.has(name)) : [];
    if ('goal' in search) for (const name of namesOfVariables(search.goal)) bound.add(name);
    return [...missing, ...freeVariables(innerSearches(search), bound)];
  });
}

/** As much of some searches as can run with these variables bound. Whatever matches them matches this. */
function relaxed(searches: readonly Search[], bound: Set<string>): Search[] {
  return searches.flatMap((search): Search[] => {
    if (search.kind === 'exists') return [];
    if (search.kind === 'first') return relaxed(search.body, bound);
    if (search.kind === 'or')
      return [{ kind: 'or', branches: search.branches.map((branch) => relaxed(branch, new Set(bound))) }];
    if (!('goal' in search)) return freeVariables(search.body, new Set(bound)).length > 0 ? [] : [search];
    if (!inputsOf(search).every((name) => bound.has(name))) return [];
    for (const name of namesOfVariables(search.goal)) bound.add(name);
    return [search.kind === 'choose' ? { ...search, body: relaxed(search.body, bound) } : search];
  });
}

/** The variables that searches bind for what follows them. */
function bindable(searches: readonly Search[]): string[] {
  return searches.flatMap((search) => {
    if (search.kind === 'not' || search.kind === 'exists') return [];
    if (search.kind === 'or') return search.branches.flatMap(bindable);
    return [
      ...('goal' in search ? namesOfVariables(search.goal) : []),
      ...('body' in search ? bindable(search.body) : []),
    ];
  });
}

interface Item {
  readonly search: Search;
  /** The variables that it binds first. */
  readonly gives: Names;
  /** The earlier items whose variables it uses. */
  readonly givers: readonly Item[];
}

function itemsOf(searches: readonly Search[], bound: Names): Item[] {
  const items: Item[] = [];
  for (const search of searches) {
    const used = variablesIn(search);
    const givers = items.filter(({ gives }) => used.some((name) => gives.has(name)));
    const gives = new Set(
      bindable([search]).filter((name) => !bound.has(name) && !givers.some((giver) => giver.gives.has(name))),
    );
    items.push({ search, gives, givers });
  }
  return items;
}

function afterGivers(items: readonly Item[], { givers }: Item): number {
  return items.findLastIndex((item) => givers.includes(item)) + 1;
}

/** Moves each test up to the first choice that it does not depend on. */
function testsFirst(searches: readonly Search[], bound: Names): Search[] {
  const ordered: Item[] = [];
  for (const item of itemsOf(searches, bound)) {
    const earliest = afterGivers(ordered, item);
    const passes = (other: Item): boolean =>
      item.search.kind === 'test' ? other.search.kind !== 'test' : isChoice(other.search);
    const position = isChoice(item.search)
      ? -1
      : ordered.findIndex((other, index) => index >= earliest && passes(other));
    ordered.splice(position < 0 ? ordered.length : position, 0, item);
  }
  return ordered.map(({ search }) => search);
}

/** All the ways of a choice are one match, if nothing that it binds is used afterwards. */
function onlyOnce(searches: readonly Search[], bound: Names, needed: Names): Search[] {
  const items = itemsOf(searches, bound);
  const isNeeded = ({ gives }: Item): boolean => [...gives].some((name) => needed.has(name));
  const alone = items.map((item): Search => {
    const unused = isChoice(item.search) && !isNeeded(item) && !items.some(({ givers }) => givers.includes(item));
    return unused ? { kind: 'first', body: [item.search] } : item.search;
  });
  const lastNeeded = items.findLastIndex(isNeeded);
  const tail = alone.findIndex((search, index) => index > lastNeeded && isChoice(search));
  return tail < 0 ? alone : [...alone.slice(0, tail), { kind: 'first', body: alone.slice(tail) }];
}

function allGivers(item: Item): Set<Item> {
  const all = new Set(item.givers);
  for (const giver of all) for (const further of giver.givers) all.add(further);
  return all;
}

/** A check is a copy, so checks within checks within checks would make the clause grow exponentially. */
const MAX_CHECK_DEPTH = 2;

export class Planner {
  private checkDepth = 0;

  constructor(
    private readonly searches: readonly Search[],
    private readonly root: Term,
  ) {}

  /** `needed` holds the variables whose every value makes another match. */
  plan(needed: readonly string[]): Search[] {
    const bound = new Set(namesOfVariables(this.root));
    return [...this.treeGuards(bound), ...this.planned(this.searches, bound, new Set(needed))];
  }

  private planned(searches: readonly Search[], bound: Names, needed: Names, committed = false): Search[] {
    // Under `first`, `not` or `exists` one way is all that is asked for already.
    const reduced = committed ? searches : onlyOnce(searches, bound, needed);
    const sorted = testsFirst(reduced, bound);
    const ordered = withoutIdleTests(
      this.checkDepth < MAX_CHECK_DEPTH ? this.withEarlyChecks(sorted, bound) : sorted,
      needed,
    );
    return ordered.map((search, index) => {
      const before = plus(bound, bindable(ordered.slice(0, index)));
      const after = plus(needed, ordered.slice(index + 1).flatMap(variablesIn));
      if (search.kind === 'test') return search;
      if (search.kind === 'exists') return this.plannedCheck(search.body, before);
      if (search.kind === 'or')
        return { ...search, branches: search.branches.map((branch) => this.planned(branch, before, after)) };
      if (search.kind !== 'choose')
        return {
          ...search,
          body: this.planned(search.body, before, search.kind === 'first' ? after : new Set(), true),
        };
      const body = search.body.filter((inner) => !followsFromLabel(inner, search.goal));
      return {
        ...search,
        body: this.planned(
          body,
          plus(before, namesOfVariables(search.place)),
          after,
          committed && index === ordered.length - 1,
        ),
      };
    });
  }

  private plannedCheck(searches: readonly Search[], bound: Names): Search {
    this.checkDepth++;
    const body = this.planned(searches, bound, new Set(), true);
    this.checkDepth--;
    return { kind: 'exists', body };
  }

  /** Before a choice, checks each later search that would fail whichever way the choice went. */
  private withEarlyChecks(searches: readonly Search[], bound: Names): Search[] {
    const items = itemsOf(searches, bound);
    const firstChoice = searches.findIndex(isChoice);
    const checks = items.map((): Search[] => []);
    const check = (position: number, body: readonly Search[]): void =>
      void (body.length > 0 && checks[position]?.push({ kind: 'exists', body }));
    for (const [index, item] of items.entries()) {
      if (firstChoice < 0 || index <= firstChoice) continue;
      const between = items.slice(firstChoice, index);
      check(firstChoice, relaxed([item.search], plus(bound, bindable(searches.slice(0, firstChoice)))));
      const earliest = afterGivers(items, item);
      if (earliest <= firstChoice) continue;
      const all = allGivers(item);
      const givers = between.filter((other) => all.has(other));
      const unrelated = between.findIndex((other) => isChoice(other.search) && !givers.includes(other));
      if (unrelated >= 0 && firstChoice + unrelated < earliest)
        check(
          firstChoice,
          [...givers, item].map(({ search }) => search),
        );
      const nextChoice = searches.findIndex((other, at) => at >= earliest && at < index && isChoice(other));
      if (nextChoice >= 0) check(nextChoice, [item.search]);
    }
    return searches.flatMap((search, index) => [...(checks[index] ?? []), search]);
  }

  /** Skips a tree that lacks a word, or an inner pattern, that every match needs. */
  private treeGuards(bound: Names): Search[] {
    const guardsIn = (searches: readonly Search[], inside: boolean): Search[] =>
      searches.flatMap((search): Search[] => {
        if (search.kind === 'first') return guardsIn(search.body, inside);
        if (search.kind !== 'choose' && search.kind !== 'test') return [];
        const [, second] = subtermsOf(search.goal);
        const name = isCallable(search.goal) ? search.goal.name : '';
        if (search.kind === 'test') {
          const hasWord =
            name === 'place_word' && second && term('place_below', this.root, list([term('word', second)]), anonymous);
          return hasWord ? [{ kind: 'exists', body: [{ kind: 'test', goal: hasWord }] }] : [];
        }
        const inner = guardsIn(
          search.body.filter((each) => !followsFromLabel(each, search.goal)),
          true,
        );
        if (!inside || second?.type !== 'list') return inner;
        const anywhere = { ...search, goal: term('place_below', this.root, second, search.place) };
        return [...inner, this.plannedCheck(relaxed([anywhere], new Set(bound)), bound)];
      });
    return guardsIn(this.searches, false);
  }
}

const labelTests: Readonly<Record<string, string>> = { label: 'place_label', word: 'place_word', level: 'place_level' };

/** Whether a test only repeats the one label by which its place was chosen. */
function followsFromLabel(search: Search, generator: Term): boolean {
  const [, labels, place] = subtermsOf(generator);
  const [label, another] = labels?.type === 'list' ? labels.items : [];
  if (search.kind !== 'test' || !place || label?.type !== 'compound' || another) return false;
  return JSON.stringify(search.goal) === JSON.stringify(term(labelTests[label.name] ?? '', place, ...label.args));
}

/** A place with the label of a phrase has children, so there is no need to fetch them only to see that. */
function withoutIdleTests(searches: readonly Search[], needed: Names): Search[] {
  return searches.filter((search) => {
    if (search.kind !== 'test' || !search.implied) return true;
    const used = plus(needed, searches.filter((other) => other !== search).flatMap(variablesIn));
    return namesOfVariables(search.goal)
      .slice(1)
      .some((name) => used.has(name));
  });
}
