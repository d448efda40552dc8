// Relations between two places, as the planner sees them: each is a bound of place_within/3, in either direction.

interface Facts {
  readonly converse: string;
  /** About what part of a tree's places have the relation to a given one. */
  readonly share: number;
  /** Whether at most one place has it. */
  readonly single?: true;
  /** The weaker relation that it is a case of, if that one is transitive. */
  readonly direction?: 'in' | 'over' | 'precedes' | 'follows';
}

const ONE = 0.01;

const relations = {
  samePlace: { converse: 'samePlace', share: ONE, single: true },
  sisterOf: { converse: 'sisterOf', share: ONE, single: true },
  parentOf: { converse: 'childOf', share: ONE, single: true, direction: 'over' },
  hasLeft: { converse: 'leftOf', share: ONE / 2, single: true, direction: 'over' },
  hasRight: { converse: 'rightOf', share: ONE / 2, single: true, direction: 'over' },
  leftOf: { converse: 'hasLeft', share: ONE, single: true, direction: 'in' },
  rightOf: { converse: 'hasRight', share: ONE, single: true, direction: 'in' },
  childOf: { converse: 'parentOf', share: 2 * ONE, direction: 'in' },
  coindexed: { converse: 'coindexed', share: 0.03 },
  sharesAnaphor: { converse: 'sharesAnaphor', share: 0.04 },
  sameWord: { converse: 'sameWord', share: 0.04 },
  dominates: { converse: 'under', share: 0.12, direction: 'over' },
  over: { converse: 'in', share: 0.13, direction: 'over' },
  cCommands: { converse: 'cCommandedBy', share: 0.14 },
  cCommandedBy: { converse: 'cCommands', share: 0.18 },
  under: { converse: 'dominates', share: 0.19, direction: 'in' },
  in: { converse: 'over', share: 0.2, direction: 'in' },
  precedes: { converse: 'follows', share: 0.45, direction: 'precedes' },
  follows: { converse: 'precedes', share: 0.44, direction: 'follows' },
} as const satisfies Record<string, Facts>;

export type Relation = keyof typeof relations;

/** `place` has `relation` to `other`. Both are names of Prolog variables. */
export interface Link {
  readonly relation: Relation;
  readonly place: string;
  readonly other: string;
}

export const factsOf = (relation: Relation): Facts => relations[relation];

/** For a relation of the rule language. */
export const relationNamed = (name: string): Relation => (name === 'above' ? 'dominates' : (name as Relation));

/** The same link, told from one of its ends. */
export function seenFrom(place: string, link: Link): Link {
  return link.place === place ? link : { relation: relations[link.relation].converse, place, other: link.place };
}

/** What follows for a and c, if a has `first` to b, and b has `second` to c. */
function composed(first: Relation, second: Relation): Relation | undefined {
  const [one, two] = [factsOf(first).direction ?? first, factsOf(second).direction ?? second];
  if (one === 'in') return ['in', 'precedes', 'follows', 'cCommandedBy'].includes(two) ? two : undefined;
  if (two === 'over') return ['over', 'precedes', 'follows', 'cCommands'].includes(one) ? one : undefined;
  return one === two && (one === 'precedes' || one === 'follows') ? one : undefined;
}

/** The links of a query, by the places at their ends. */
export class Links {
  private readonly byPlace = new Map<string, Link[]>();

  constructor(links: readonly Link[]) {
    for (const link of links)
      for (const end of link.place === link.other ? [] : [link.place, link.other])
        this.byPlace.set(end, [...this.from(end), seenFrom(end, link)]);
  }

  from(place: string): readonly Link[] {
    return this.byPlace.get(place) ?? [];
  }

  /** The links from a place to those that are known, with those that follow by way of places that are not. */
  bounds(place: string, known: ReadonlySet<string>): Link[] {
    const reached = new Map(this.from(place).map((link) => [`${link.relation} ${link.other}`, link]));
    for (const first of reached.values())
      for (const { relation: second, other } of known.has(first.other) ? [] : this.from(first.other)) {
        const relation = other === place ? undefined : composed(first.relation, second);
        if (relation && !reached.has(`${relation} ${other}`))
          reached.set(`${relation} ${other}`, { relation, place, other });
      }
    return [...reached.values()].filter(({ other }) => known.has(other));
  }
}
