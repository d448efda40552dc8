// Which rules may build the start of a phrase that is wanted, and with which traces. The sets err on the large side, so
// they spare work and change no reading.
import type { Category, Rule } from './grammar.js';
import { type Test, daughtersOf, testOf } from './phrase-rules.js';

/** A bit for each kind of movement whose traces a phrase may hold, and `WANTED` if it is wanted at all. */
export type Licence = number;
export const WANTED = 1;

interface Wanted {
  readonly category: Category;
  readonly tests: readonly Test[];
}

/** The tests that a mother leaves to her head, or nothing if her own list fails one. */
function leftToHead(tests: readonly Test[], { written }: Rule): Test[] | undefined {
  const changes = written.mother.mentions.map(testOf);
  const undecided: Test[] = [];
  for (const test of tests) {
    const related = changes.filter(
      ({ negated, text, slot }) => slot === test.slot && (!negated || text === slot || text === test.text),
    );
    if (related.length === 0) undecided.push(test);
    else if (related.every(({ negated, text }) => negated || !text.endsWith('='))) {
      const has = related.some(({ negated, text, slot }) => !negated && (text === test.text || slot === test.text));
      if (has === test.negated) return undefined;
    }
  }
  return undecided;
}

/** A phrase that is wanted, with each rule that may build it and what that wants first. */
export interface Corner extends Wanted {
  closure: Closure | undefined;
  ways: readonly (readonly [Rule, Corner | undefined])[] | undefined;
}

interface Closure {
  readonly number: number;
  /** The number of each rule, and after it the kinds of trace that no barrier keeps from it. */
  readonly rules: Int32Array;
}

export class LeftCorners {
  private closures = 0;
  private readonly corners = new Map<string, Corner>();

  closureOf(corner: Corner): Closure {
    return (corner.closure ??= { number: this.closures++, rules: this.rulesUnder(corner) });
  }

  private rulesUnder(top: Corner): Int32Array {
    const [ofRules, ofCorners] = [new Map<number, Licence>(), new Map<Corner, Licence>()];
    const due: Corner[] = [];
    const reach = (corner: Corner, above: Licence): void => {
      const before = ofCorners.get(corner) ?? 0;
      const after = before | (above & ~corner.category.barred);
      if (after === before) return;
      ofCorners.set(corner, after);
      due.push(corner);
    };
    reach(top, ~0);
    for (const corner of due) {
      const licence = ofCorners.get(corner) as Licence;
      for (const [{ number, licences }, first] of (corner.ways ??= this.waysOf(corner))) {
        ofRules.set(number, licence | (ofRules.get(number) ?? 0));
        if (first) reach(first, licence & (licences[0] as Licence));
      }
    }
    return Int32Array.from([...ofRules].flat());
  }

  private waysOf({ category, tests }: Corner): NonNullable<Corner['ways']> {
    return category.rules.flatMap((rule) => {
      const { written, needs } = rule;
      const left = leftToHead(tests, rule);
      const head = written.kind === 'branching' ? written.head : undefined;
      if (!left || (!head && written.kind !== 'trace' && left.some(({ negated }) => !negated))) return [];
      const [own] = needs;
      if (!own || daughtersOf(written)[0] !== head) return [[rule, own && this.cornerOf(own)] as const];
      // Piling up tests along a recursion would make a corner of every subset of them.
      const passed = left.filter(({ negated }) => !negated).slice(0, 1);
      return [[rule, this.cornerOf(passed.length > 0 ? { category: own.category, tests: passed } : own)] as const];
    });
  }

  cornerOf({ category, tests }: Wanted): Corner {
    const key = [
      category.number,
      ...[...new Set(tests.map(({ negated, text }) => `${negated} ${text}`))].sort(),
    ].join();
    let corner = this.corners.get(key);
    if (!corner) this.corners.set(key, (corner = { category, tests, closure: undefined, ways: undefined }));
    return corner;
  }
}
