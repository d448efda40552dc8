// Branches cannot cross, so a dependent whose arc would cross another is lifted to the lowest ancestor beside it.
import type { Word } from './sentence.js';

/** A word and all that hangs from it after lifting: an unbroken stretch of the sentence. */
export interface Unit {
  readonly word: Word;
  /** Those of its file, if that is CoNLL-U Plus. */
  readonly columns: readonly string[] | undefined;
  /** Nearest first. */
  readonly before: Unit[];
  readonly after: Unit[];
  /** Its true dependents that were lifted away. */
  readonly lost: Unit[];
  isLifted: boolean;
  first: number;
  last: number;
}

/** Any further roots hang from the first. */
export function unitsOf(words: readonly Word[], columns: Unit['columns']): Unit {
  const units = words.map((word, index): Unit => ({
    word,
    columns,
    before: [],
    after: [],
    lost: [],
    isLifted: false,
    first: index,
    last: index,
  }));
  const root = units.find(({ word }) => word.head === '0') as Unit;
  const children = new Map<Unit, Unit[]>(units.map((unit) => [unit, []]));
  const governorOf = ({ word }: Unit): Unit => units[Number(word.head) - 1] ?? root;
  for (const unit of units) if (unit !== root) children.get(governorOf(unit))?.push(unit);
  const topDown = [root];
  for (const unit of topDown) for (const child of children.get(unit) ?? []) topDown.push(child);

  /** The finished units that have no place yet, by each of their ends. */
  const [byFirst, byLast] = [new Map<number, Unit>(), new Map<number, Unit>()];
  const [entered, left] = intervalsOf(topDown, children);
  for (const unit of topDown.toReversed()) {
    const take = (other: Unit | undefined): other is Unit => {
      const position = other ? (entered.get(other) as number) : -1;
      if (!other || position < (entered.get(unit) as number) || position >= (left.get(unit) as number)) return false;
      other.isLifted = governorOf(other) !== unit;
      if (other.isLifted) governorOf(other).lost.push(other);
      return byFirst.delete(other.first) && byLast.delete(other.last);
    };
    for (let other; take((other = byLast.get(unit.first - 1))); unit.first = other.first) unit.before.push(other);
    for (let other; take((other = byFirst.get(unit.last + 1))); unit.last = other.last) unit.after.push(other);
    byFirst.set(unit.first, unit);
    byLast.set(unit.last, unit);
  }
  return root;
}

/** Numbers the units so that the descendants of each are a range. */
function intervalsOf(
  topDown: readonly Unit[],
  children: ReadonlyMap<Unit, readonly Unit[]>,
): [Map<Unit, number>, Map<Unit, number>] {
  const sizes = new Map<Unit, number>();
  for (const unit of topDown.toReversed())
    sizes.set(
      unit,
      (children.get(unit) ?? []).reduce((sum, child) => sum + (sizes.get(child) as number), 1),
    );
  const [starts, ends] = [new Map<Unit, number>(), new Map<Unit, number>()];
  for (const unit of topDown) {
    let next = (starts.get(unit) ?? 0) + 1;
    starts.set(unit, next - 1);
    for (const child of children.get(unit) ?? []) {
      starts.set(child, next);
      next += sizes.get(child) as number;
    }
    ends.set(unit, next);
  }
  return [starts, ends];
}
