// Which part of the old tree each part of the new one comes from.
import { diffArrays } from 'diff';
import { type Part, allIn, bracketsIn } from './parts.js';

/** Past this many pairs of changed brackets, they are paired only by where they stand. */
const MOST_COMPARED = 20_000;

const isBracket = ({ closer }: Part): boolean => closer !== undefined;
const shapeOf = ({ shape }: Part): number => shape;

/** Dice's coefficient of two sorted lists. */
function overlap(ones: Int32Array, others: Int32Array): number {
  let shared = 0;
  for (let one = 0, other = 0; one < ones.length && other < others.length;) {
    const difference = (ones[one] as number) - (others[other] as number);
    if (difference === 0) shared++;
    if (difference <= 0) one++;
    if (difference >= 0) other++;
  }
  return (2 * shared) / (ones.length + others.length || 1);
}

/** The labels of its children tell a bracket from a new one round it, which has the same words. */
function profileOf(part: Part, index: number): { part: Part; index: number; atoms: Int32Array; labels: Int32Array } {
  const atoms: number[] = [];
  for (const each of allIn(part)) if (!isBracket(each)) atoms.push(each.shape);
  return {
    part,
    index,
    atoms: new Int32Array(atoms).sort(),
    labels: new Int32Array(part.children.map((child) => (child.children[0] ?? child).shape)).sort(),
  };
}

/** For each new bracket, the old one that is most like it, if any is. */
function likest(olds: readonly Part[], nows: readonly Part[]): Map<Part, Part> {
  const origins = new Map<Part, Part>();
  if (olds.length * nows.length > MOST_COMPARED) return origins;
  const profiles = olds.map(profileOf);
  const pairs: { old: Part; now: Part; likeness: number; distance: number }[] = [];
  for (const now of nows.map(profileOf))
    for (const old of profiles) {
      const likeness = overlap(old.atoms, now.atoms) + overlap(old.labels, now.labels);
      if (likeness >= 1)
        pairs.push({ old: old.part, now: now.part, likeness, distance: Math.abs(old.index - now.index) });
    }
  const taken = new Set<Part>();
  pairs.sort((one, other) => other.likeness - one.likeness || one.distance - other.distance);
  for (const { old, now } of pairs) {
    if (taken.has(old) || origins.has(now)) continue;
    taken.add(old);
    origins.set(now, old);
  }
  return origins;
}

const sameBrackets = (old: Part, now: Part): boolean =>
  isBracket(old) === isBracket(now) &&
  old.children.length === now.children.length &&
  old.children.every((child, index) => sameBrackets(child, now.children[index] as Part));

export class Pairing {
  private readonly likest: ReadonlyMap<Part, Part>;
  private readonly byShape = new Map<number, Part>();

  constructor(oldTop: readonly Part[], nowTop: readonly Part[]) {
    const [olds, nows] = [bracketsIn(oldTop), bracketsIn(nowTop)];
    for (const old of olds) this.byShape.set(old.shape, old);
    const kept = new Set(nows.map(shapeOf));
    this.likest = likest(
      olds.filter(({ shape }) => !kept.has(shape)),
      nows.filter(({ shape }) => !this.byShape.has(shape)),
    );
  }

  /** The old bracket that this one is, wherever it stood. */
  origin(now: Part): Part | undefined {
    return this.byShape.get(now.shape) ?? this.likest.get(now);
  }

  /** For each new sister, the index of the old one in whose place it stands. */
  places(olds: readonly Part[], nows: readonly Part[]): (number | undefined)[] {
    if (olds.length === nows.length && nows.every((now, index) => sameBrackets(olds[index] as Part, now)))
      return [...nows.keys()];
    const sisters = new Set(olds);
    const keyOf = (now: Part): number => {
      const origin = this.likest.get(now);
      return (origin && sisters.has(origin) ? origin : now).shape;
    };
    const places: (number | undefined)[] = [];
    let [next, lost] = [0, 0];
    for (const { count, added, removed } of diffArrays(olds.map(shapeOf), nows.map(keyOf))) {
      for (let index = 0; index < count && !removed; index++) {
        const [old, now] = [index < lost ? olds[next - lost + index] : undefined, nows[places.length] as Part];
        const takesOver =
          old && isBracket(old) === isBracket(now) && (sameBrackets(old, now) || this.likest.size === 0);
        places.push(!added ? next + index : takesOver ? next - lost + index : undefined);
      }
      if (!added) next += count;
      lost = removed ? count : 0;
    }
    return places;
  }
}
