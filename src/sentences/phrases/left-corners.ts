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
    const related = changes.filter(({ negated, text, slot }) => slot === test.slot && (!negated || text === slot || text === test.text));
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
  readonly number: number;
  rules?: Int32Array;
  ways?: readonly (readonly [Rule, Corner | undefined])[];
}

export class LeftCorners {
  private readonly corners = new Map<string, Corner>();

  /** The number of each rule, and after it the kinds of trace that no barrier keeps from it. */
  rulesFor(corner: Corner): Int32Array {
    return (corner.rules ??= this.closure(corner));
  }

  private closure(top: Corner): Int32Array {
    const [ofRules, ofCorners]: [Licence[], Licence[]] = [[], []];
    const due: Corner[] = [];
    const reach = (corner: Corner, above: Licence): void => {
      const before = ofCorners[corner.number] ?? 0;
      ofCorners[corner.number] = before | (above & ~corner.category.barred);
      if (ofCorners[corner.number] !== before) due.push(corner);
    };
    reach(top, ~0);
    for (const corner of due) {
      const licence = ofCorners[corner.number] as Licence;
      for (const [{ number, licences }, first] of (corner.ways ??= this.waysOf(corner))) {
        ofRules[number] = licence | (ofRules[number] ?? 0);
        if (first) reach(first, licence & (licences[0] as Licence));
      }
    }
    return Int32Array.from(ofRules.flatMap((licence, number) => [number, licence]));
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
    const key = [category.number, ...[...new Set(tests.map(({ negated, text }) => `${negated} ${text}`))].sort()].join();
    let corner = this.corners.get(key);
    if (!corner) this.corners.set(key, (corner = { number: this.corners.size, category, tests }));
    return corner;
  }
}
