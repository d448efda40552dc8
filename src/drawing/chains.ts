// Which place each trace has moved to.
import { type Tree, anaphorsOf } from '../tree/tree.js';

/** Both ends are numbers of places. */
export interface Link {
  readonly trace: number;
  readonly antecedent: number;
}

interface Site {
  readonly place: number;
  readonly tree: Tree;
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

/** The trace of a head keeps its label, so brackets give it as a word: `(V *T*-1)`. The parser gives a phrase's trace its label too. */
function isTrace(tree: Tree): boolean {
  if (tree.type === 'phrase')
    return tree.left.type === 'empty' && tree.right.type === 'trace' && tree.right.anaphors.length === 0;
  return tree.type === 'trace' || (tree.type === 'head' && /^(?:t|\*|\*(?:T|ICH|RNR|EXP)\*)$/.test(tree.terminal.word));
}

function sitesOf(places: readonly Tree[]): Site[] {
  const sites = places.map((tree, place): Site => ({ place, tree, end: place + 1 }));
  const childrenOf = ({ tree, place }: Site): Site[] => {
    const left = tree.type === 'phrase' ? sites[place + 1] : undefined;
    const right = left && sites[left.end];
    return left && right ? [left, right] : [];
  };
  for (const site of sites.toReversed()) site.end = childrenOf(site)[1]?.end ?? site.end;
  for (const site of sites) {
    const children = childrenOf(site);
    const branches = children.every(({ tree }) => tree.type !== 'empty');
    for (const child of children) child.scope = branches ? site : site.scope;
  }
  return sites;
}

function chainsOf(sites: readonly Site[]): Iterable<Chain> {
  const chains = new Map<string, Chain>();
  for (const site of sites) {
    const { tree, scope } = site;
    for (const index of new Set([...anaphorsOf(tree), ...(tree.type === 'head' ? tree.terminal.anaphors : [])])) {
      const chain: Chain = chains.get(index) ?? { traces: [], overt: [], byScope: new Map() };
      chains.set(index, chain);
      (isTrace(tree) ? chain.traces : chain.overt).push(site);
      if (!chain.byScope.has(scope)) chain.byScope.set(scope, []);
      chain.byScope.get(scope)?.push(site);
    }
  }
  return chains.values();
}

function antecedentOf(trace: Site, { overt, byScope }: Chain): Site | undefined {
  const apart = ({ place, end }: Site): boolean => trace.place < place || trace.place >= end;
  // Two traces that are sisters c-command each other. Only the second points to the first.
  const laterSister = ({ tree, scope, place }: Site): boolean =>
    isTrace(tree) && scope === trace.scope && place > trace.place;
  for (let scope = trace.scope; scope; scope = scope.scope) {
    const commander = byScope.get(scope)?.find((site) => apart(site) && !laterSister(site));
    if (commander) return commander;
  }
  return overt.find(apart);
}

/**
 * Links each trace to the closest coindexed place that c-commands it, which may be another trace, or else to the first
 * that is no trace. A phrase that contains the trace does not count. `places` is what `placesOf` gives.
 */
export function linksOf(places: readonly Tree[]): Link[] {
  const links = new Map<string, Link>();
  for (const chain of chainsOf(sitesOf(places))) {
    for (const trace of chain.traces) {
      const found = antecedentOf(trace, chain);
      if (found) links.set(`${trace.place} ${found.place}`, { trace: trace.place, antecedent: found.place });
    }
  }
  return [...links.values()];
}
