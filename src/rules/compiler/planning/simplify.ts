// Rewrites the parts of a query so that as many as possible may move, and as few choices as possible count.
import { type Term, integer, list, mapVariables, term, variable } from '../../../engine/term.js';
import { namesOfVariables } from '../descriptions/search.js';
import { type Names, type Part, either, enclosing, givenBy, goalPart, linkPart, nameOf, usedBy } from './parts.js';

export const plus = (names: Iterable<string>, more: Iterable<string>): Set<string> => new Set([...names, ...more]);

/** The same parts, where one way is enough. */
export function witnessed(parts: readonly Part[]): Part[] {
  return parts.map((part) =>
    part.kind === 'or' ? either(part.branches.map(witnessed), false, part.at) : { ...part, counts: false },
  );
}

/**
 * For a query whose ways are one solution if they agree on what is `needed`. A choice that nothing needed hangs on
 * then counts for nothing, and neither does it affect the order of the solutions.
 */
export function merging(parts: readonly Part[], needed: Names): readonly Part[] {
  if (!parts.some(({ counts }) => counts)) return parts;
  if (needed.size === 0) return witnessed(parts);
  const positions = new Map(parts.flatMap(({ gives }, index) => gives.map((name) => [name, index] as const)));
  const matters = (start: number): boolean => {
    const linked = new Set([start]);
    const ends = parts.map(({ uses }, index) =>
      [index, ...uses.map((name) => positions.get(name) ?? -1)].filter((each) => each >= start),
    );
    for (const index of linked)
      for (const some of ends) if (some.includes(index)) some.forEach((end) => linked.add(end));
    return [...linked].some((index) => parts[index]?.gives.some((name) => needed.has(name)));
  };
  return parts.flatMap((part, index) =>
    part.counts && !part.gives.some((name) => needed.has(name)) && !matters(index) ? witnessed([part]) : [part],
  );
}

function negation(body: readonly Part[], { at }: Part): Part[] {
  const [only] = body;
  if (body.some((part) => part.kind === 'goal' && nameOf(part.goal) === 'fail')) return [];
  if (body.length === 1 && only?.kind === 'not') return [...only.body];
  if (body.length === 1 && only?.kind === 'or') return only.branches.flatMap((branch) => negation(branch, only));
  return [enclosing('not', body, at ?? only?.at)];
}

function firstOf(whole: Part & { readonly body: readonly Part[] }, needed: Names): readonly Part[] {
  const body = merging(simplified(whole.body, needed), needed);
  if (!body.some(({ counts }) => counts)) return body;
  const own = new Set(givenBy(body));
  const isOuter = (part: Part): boolean => part.gives.length === 0 && !part.uses.some((name) => own.has(name));
  return [
    ...witnessed(body.filter(isOuter)),
    enclosing(
      'first',
      body.filter((part) => !isOuter(part)),
      whole.at,
    ),
  ];
}

/** Opens up `not not`, `not (A or B)`, and each `first` whose choices nothing depends on. Drops unused children. */
export function simplified(parts: readonly Part[], needed: Names): Part[] {
  if (parts.every(({ kind }) => kind === 'goal' || kind === 'link')) return [...parts];
  const wanted = plus(needed, usedBy(parts));
  const opened = parts.flatMap((part): readonly Part[] => {
    if (part.kind === 'first') return firstOf(part, wanted);
    if (part.kind === 'not') return negation(witnessed(simplified(part.body, new Set())), part);
    if (part.kind !== 'or') return [part];
    const branches = part.branches.map((branch) => simplified(branch, wanted));
    return [either(branches, part.counts, part.at)];
  });
  const uses = usedBy(opened);
  const isIdle = (name: string): boolean => !needed.has(name) && uses.indexOf(name) === uses.lastIndexOf(name);
  const idle = new Set(
    givenBy(opened.filter((part) => part.kind === 'place' && part.order === 'child')).filter(isIdle),
  );
  return opened.filter((part) =>
    part.kind === 'link' ? !idle.has(part.link.place) : part.kind !== 'place' || !idle.has(part.place),
  );
}

/**
 * Gives each choice that counts a variable, such that sorting solutions by these `keys` puts them in the order in
 * which the parts as written would find them.
 */
export function keyed(parts: readonly Part[], fresh: (stem: string) => string): { parts: Part[]; keys: string[] } {
  const keys: string[] = [];
  const withKey = parts.flatMap((part): Part[] => {
    if (!part.counts) return [part];
    const key = part.kind === 'place' && part.order === 'down' ? part.place : fresh('Key');
    keys.push(key);
    if (part.kind === 'place')
      return key === part.place
        ? [part]
        : [part, goalPart(term('is', variable(key), term('-', variable(part.place))), [key])];
    if (part.kind === 'goal') {
      const [row, rows] = [list(part.gives.map(variable)), variable(fresh('Ways'))];
      const goal = term(',', term('findall', row, part.goal, rows), term('nth1', variable(key), rows, row));
      return [{ ...part, goal, gives: [...part.gives, key, ...namesOfVariables(rows)] }];
    }
    const branches = (part.kind === 'or' ? part.branches : []).map((branch, index) => {
      const inner = keyed(branch, fresh);
      return [
        ...inner.parts,
        goalPart(term('=', variable(key), list([integer(index), ...inner.keys.map(variable)])), [key]),
      ];
    });
    return [either(branches, true, part.at)];
  });
  return { parts: withKey, keys };
}

/** The same part about other variables. `names` holds none that it gives. */
export function renamed(part: Part, names: ReadonlyMap<string, string>): Part {
  const name = (old: string): string => names.get(old) ?? old;
  const all = (parts: readonly Part[]): Part[] => parts.map((each) => renamed(each, names));
  switch (part.kind) {
    case 'place':
      return part;
    case 'link':
      return linkPart({ ...part.link, place: name(part.link.place), other: name(part.link.other) }, part.at);
    case 'goal': {
      const goal: Term = mapVariables(part.goal, (found) => variable(name(found.name)));
      return { ...part, goal, uses: [...new Set(part.uses.map(name))] };
    }
    case 'or':
      return either(part.branches.map(all), part.counts, part.at);
    default:
      return enclosing(part.kind, all(part.body), part.at);
  }
}
