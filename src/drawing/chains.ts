// Which place each trace has moved to.

/** What matters here about a node of any tree. */
export interface ChainPlace {
  readonly indices: readonly string[];
  readonly isTrace: boolean;
  readonly isEmpty: boolean;
  readonly childCount: number;
}

/** Both ends are numbers of places. */
export interface Link {
  readonly trace: number;
  readonly antecedent: number;
}

interface Site extends ChainPlace {
  readonly place: number;
  /** The first place after this subtree. */
  end: number;
  /** The lowest phrase above that has something else in it, so that this place c-commands the rest of it. */
  scope?: Site | undefined;
}

/** The bearers of one index. */
interface Chain {
  readonly traces: Site[];
  readonly overt: Site[];
  readonly byScope: Map<Site | undefined, Site[]>;
}

function sitesOf(places: readonly ChainPlace[]): Site[] {
  const sites = places.map((each, place): Site => ({ place, end: place + 1, scope: undefined, ...each }));
  const childrenOf = ({ childCount, place }: Site): Site[] => {
    const children: Site[] = [];
    while (children.length < childCount) children.push(sites[children.at(-1)?.end ?? place + 1] as Site);
    return children;
  };
  for (const site of sites.toReversed()) site.end = childrenOf(site).at(-1)?.end ?? site.end;
  for (const site of sites) {
    const children = childrenOf(site);
    const branches = children.filter(({ isEmpty }) => !isEmpty).length > 1;
    for (const child of children) child.scope = branches ? site : site.scope;
  }
  return sites;
}

function chainsOf(sites: readonly Site[]): Iterable<Chain> {
  const chains = new Map<string, Chain>();
  for (const site of sites) {
    const { indices, isTrace, scope } = site;
    for (const index of new Set(indices)) {
      const chain: Chain = chains.get(index) ?? { traces: [], overt: [], byScope: new Map() };
      chains.set(index, chain);
      (isTrace ? chain.traces : chain.overt).push(site);
      if (!chain.byScope.has(scope)) chain.byScope.set(scope, []);
      chain.byScope.get(scope)?.push(site);
    }
  }
  return chains.values();
}

function antecedentOf(trace: Site, { overt, byScope }: Chain): Site | undefined {
  const apart = ({ place, end }: Site): boolean => trace.place < place || trace.place >= end;
  // Two traces that are sisters c-command each other. Only the second points to the first.
  const laterSister = ({ isTrace, scope, place }: Site): boolean =>
    isTrace && scope === trace.scope && place > trace.place;
  for (let scope = trace.scope; scope; scope = scope.scope) {
    const commander = byScope.get(scope)?.find((site) => apart(site) && !laterSister(site));
    if (commander) return commander;
  }
  return overt.find(apart);
}

/**
 * Links each trace to the closest coindexed place that c-commands it, which may be another trace, or else to the first
 * that is no trace. A phrase that contains the trace does not count. `places` go top-down and left to right.
 */
export function linksOf(places: readonly ChainPlace[]): Link[] {
  const links = new Map<string, Link>();
  for (const chain of chainsOf(sitesOf(places))) {
    for (const trace of chain.traces) {
      const found = antecedentOf(trace, chain);
      if (found) links.set(`${trace.place} ${found.place}`, { trace: trace.place, antecedent: found.place });
    }
  }
  return [...links.values()];
}
