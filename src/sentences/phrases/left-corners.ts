// Which rules may build the start of a phrase that is wanted, and with which traces. The sets err on the large side, so
// they spare work and change no reading.
import type { Category, Rule } from './grammar.js';
import type { Test } from './phrase-rules.js';

/** A bit for each kind of movement whose traces a phrase may hold, and `WANTED` if it is wanted at all. */
export type Licence = number;
export const WANTED = 1;

interface Wanted {
  readonly category: Category;
  readonly tests: readonly Test[];
}

/** Whether a mother's own list passes a test. Nothing if that is left to her head. */
function verdictOf({ changes }: Rule, test: Test): boolean | undefined {
  let verdict: boolean | undefined;
  for (const { negated, text, slot } of changes) {
    if (slot !== test.slot || (negated && text !== slot && text !== test.text)) continue;
    if (!negated && text === slot && text !== test.text) return true;
    if (!negated && (text === test.text || slot === test.text)) return !test.negated;
    verdict = test.negated;
  }
  return verdict;
}

/** A phrase that is wanted. */
export interface Corner extends Wanted {
  expansion: Expansion | undefined;
  closure: Closure | undefined;
}

/** The rules that may build the start of a corner, by the kinds of trace that no barrier keeps from them. */
export type Closure = readonly { readonly licence: Licence; readonly rules: Uint32Array }[];

interface Expansion {
  /** The numbers of the rules that may build it. */
  readonly rules: readonly number[];
  /** What they want first, and the kinds of trace that each may hold. */
  readonly firsts: readonly Corner[];
  readonly licences: readonly Licence[];
}

export class LeftCorners {
  private readonly corners = new Map<string, Corner>();
  private readonly ofNeeds = new Map<Wanted, Corner>();

  /** `anywhere` has the kinds of trace whose fillers come later, so that nothing to the left rules them out. */
  constructor(
    private readonly ruleCount: number,
    private readonly anywhere: Licence,
  ) {}

  /** Each set of rules has a bit for each of the grammar's. */
  closureOf(top: Corner): Closure {
    if (top.closure) return top.closure;
    const ofRules = new Int32Array(this.ruleCount + 1);
    const ofCorners = new Map<Corner, Licence>();
    const reach = (corner: Corner, above: Licence): void => {
      const before = ofCorners.get(corner) ?? 0;
      const licence = (above & ~corner.category.barred) | this.anywhere;
      if ((before | licence) === before) return;
      ofCorners.set(corner, before | licence);
      const { rules, firsts, licences } = (corner.expansion ??= this.expand(corner));
      for (const rule of rules) ofRules[rule]! |= licence;
      for (let index = 0; index < firsts.length; index++) reach(firsts[index]!, licence & licences[index]!);
    };
    reach(top, ~0);
    const sets = new Map<Licence, Uint32Array>();
    ofRules.forEach((licence, rule) => {
      if (licence === 0) return;
      if (!sets.has(licence)) sets.set(licence, new Uint32Array((this.ruleCount >> 5) + 1));
      sets.get(licence)![rule >> 5]! |= 1 << rule;
    });
    return (top.closure = Array.from(sets, ([licence, rules]) => ({ licence, rules })));
  }

  cornerOf(wanted: Wanted): Corner {
    let corner = this.ofNeeds.get(wanted);
    if (!corner) this.ofNeeds.set(wanted, (corner = this.cornerWith(wanted.category, wanted.tests)));
    return corner;
  }

  cornerWith(category: Category, tests: readonly Test[]): Corner {
    const key = `${category.number} ${tests.map(({ negated, text }) => (negated ? `not ${text}` : text)).join()}`;
    let corner = this.corners.get(key);
    if (!corner) this.corners.set(key, (corner = { category, tests, expansion: undefined, closure: undefined }));
    return corner;
  }

  private expand({ category, tests }: Corner): Expansion {
    const rules: number[] = [];
    const firsts = new Map<Corner, Licence>();
    for (const rule of category.rules) {
      if (tests.some((test) => verdictOf(rule, test) === false)) continue;
      // Piling up tests along a recursion would make a corner of every subset of them, so only one is passed on.
      const passed = tests.find((test) => !test.negated && verdictOf(rule, test) === undefined);
      const { written, needs } = rule;
      const head = written.kind === 'branching' ? written.head : undefined;
      if (passed && !head && written.kind !== 'trace') continue;
      rules.push(rule.number);
      if (!needs[0] || written.kind !== 'branching') continue;
      const isHead = (written.left ?? written.right) === head;
      const first = passed && isHead ? this.cornerWith(needs[0].category, [passed]) : this.cornerOf(needs[0]);
      firsts.set(first, (firsts.get(first) ?? 0) | rule.licences[0]!);
    }
    return { rules, firsts: [...firsts.keys()], licences: [...firsts.values()] };
  }
}
