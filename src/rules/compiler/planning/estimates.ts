// How many places a variable is likely to have, and what a test costs. None of it depends on the order written.
import { type Term, list, subtermsOf, term } from '../../../engine/term.js';
import { type Link, Links, factsOf } from './links.js';
import { type Names, type Part, type PartOf, foundAt, nameOf } from './parts.js';

const PLACES_IN_TREE = 100;
const SHARE_PASSING_TEST = 0.5;
/** A place with no link to a known one multiplies the work, so it must be much rarer to go first. */
const UNLINKED = 3;
/** Likewise one that is only a witness: chosen early, it finds the same solution many times. */
const WITNESS = 4;

const labelShares: Readonly<Record<string, number>> = {
  word: 0.005,
  spelt: 0.005,
  feature: 0.03,
  label: 0.08,
  level: 0.3,
};
const labelsOfTests: Readonly<Record<string, string>> = {
  place_word: 'word',
  place_spelt: 'spelt',
  place_feature: 'feature',
  place_label: 'label',
  place_level: 'level',
};

function shareOf(labels: Term): number {
  if (labels.type !== 'list') return 1;
  const share = (label: Term): number =>
    nameOf(label) === 'level' && nameOf(subtermsOf(label)[0]) === 'trace' ? 0.03 : (labelShares[nameOf(label)] ?? 1);
  return labels.items.reduce((sum, label) => sum + share(label), 0);
}

/** The labels of which a place has one exactly when it passes a test of that place alone. */
function labelsOfTest(part: Part): Term | undefined {
  if (part.kind !== 'goal' || part.gives.length > 0) return undefined;
  const [, ...rest] = subtermsOf(part.goal);
  const label = labelsOfTests[nameOf(part.goal)];
  if (label) return rest.some(({ type }) => type === 'variable') ? undefined : list([term(label, ...rest)]);
  const [words] = rest.filter((each) => nameOf(each) === 'values').flatMap(subtermsOf);
  const comparesWord = nameOf(part.goal) === 'some_equal' && rest.some((each) => foundAt(each)?.element === 'word');
  return comparesWord && words ? list(subtermsOf(words).map((word) => term('word', word))) : undefined;
}

const costs = new WeakMap<Part, number>();

export function costOf(part: Part): number {
  if (!costs.has(part)) costs.set(part, workIn(part));
  return costs.get(part) as number;
}

function workIn(part: Part): number {
  const sum = (parts: readonly Part[]): number => parts.reduce((total, each) => total + costOf(each), 0);
  switch (part.kind) {
    case 'place':
      return part.order === 'child' ? 1 : 20;
    case 'link':
      return 1;
    case 'goal':
      return /^(place_|=|\\\+)/.test(nameOf(part.goal)) ? 2 : 10;
    case 'or':
      return sum(part.branches.flat());
    default:
      return sum(part.body);
  }
}

/** One way to go on: choosing a place. */
export interface Candidate {
  readonly part: PartOf<'place'>;
  readonly labels: Term;
  readonly bounds: readonly Link[];
  /** The parts that hold of every place that is offered. */
  readonly settles: readonly Part[];
  /** The number of places with the labels, times this, is what choosing it costs. */
  readonly weight: number;
  readonly estimate: number;
}

/** What is left of a query, at one point of its plan. */
export class Estimator {
  readonly links: Links;
  private readonly testsByName = new Map<string, Part[]>();

  constructor(
    private readonly parts: readonly Part[],
    private readonly known: Names,
  ) {
    this.links = new Links(parts.flatMap((part) => (part.kind === 'link' ? [part.link] : [])));
    for (const part of parts) {
      const [name, another] = part.uses.filter((each) => !known.has(each));
      if (name && !another) this.testsByName.set(name, [...this.testsOf(name), part]);
    }
  }

  /** The parts that wait for one variable only. */
  private testsOf(name: string): readonly Part[] {
    return this.testsByName.get(name) ?? [];
  }

  private labelled({ place, labels }: PartOf<'place'>): { labels: Term; settled: Part[] } {
    const tests = this.testsOf(place).flatMap((test) => {
      const own = labelsOfTest(test);
      return own ? [{ test, labels: own, text: JSON.stringify(own) }] : [];
    });
    const [best = { labels, text: '' }] = [...tests, { labels, text: `~` }].sort(
      (one, other) => shareOf(one.labels) - shareOf(other.labels) || (one.text < other.text ? -1 : 1),
    );
    return { labels: best.labels, settled: tests.filter(({ text }) => text === best.text).map(({ test }) => test) };
  }

  /** A phrase whose pattern says something of its children is that much rarer. */
  private childTests(place: string): number {
    const children = this.links.from(place).filter(({ relation }) => relation === 'hasLeft' || relation === 'hasRight');
    return children.reduce((sum, { other }) => sum + this.testsOf(other).length + this.childTests(other), 0);
  }

  candidate(part: PartOf<'place'>, isWitness: boolean): Candidate {
    const { labels, settled } = this.labelled(part);
    const bounds = this.links.bounds(part.place, this.known);
    const waiting = this.testsOf(part.place);
    const links = waiting.filter((each) => each.kind === 'link' && each.uses.length > 1);
    const tests = waiting.length - links.length - settled.length + this.childTests(part.place);
    const weight = SHARE_PASSING_TEST ** Math.min(tests, 3) * (isWitness ? WITNESS : 1);
    const narrowing = bounds.map(({ relation }) => factsOf(relation).share).sort((one, other) => one - other);
    // Bounds overlap, so each further one counts for less.
    const share = narrowing.reduce((product, each, index) => product * each ** (1 / (index + 1)), 1);
    const estimate = PLACES_IN_TREE * shareOf(labels) * weight * (bounds.length > 0 ? share : UNLINKED);
    return { part, labels, bounds, settles: [...settled, ...links], weight, estimate };
  }

  /** Between places that are alike, the one that will narrow the others most goes first. */
  reach(place: string): number {
    const shares = this.links
      .from(place)
      .map(({ relation }) => factsOf(factsOf(relation).converse as Link['relation']).share);
    return shares.sort((one, other) => one - other).reduce((product, share) => product * share, 1);
  }

  get places(): PartOf<'place'>[] {
    return this.parts.filter((part) => part.kind === 'place');
  }
}
