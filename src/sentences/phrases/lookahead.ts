// Which words can begin a phrase. The sets err on the large side, so they spare work and change no reading.
import type { FeatureSet } from '../chart/feature-sets.js';
import type { Grammar, Need, Rule } from './grammar.js';
import { type Test, daughtersOf, testOf } from './phrase-rules.js';

export interface Beginnings {
  /** A bit for each corner: each need for a word that may come first. */
  corners: bigint;
  mayBeWordless: boolean;
}

interface Estimate extends Beginnings {
  /** Each rule that may meet the need, with what its daughters then have to be. */
  readonly ways: readonly (readonly [Rule, readonly Need[]])[];
}

function inSequence([first, second]: readonly Beginnings[]): Beginnings {
  if (!first) return { corners: 0n, mayBeWordless: true };
  if (!second || !first.mayBeWordless) return first;
  return { corners: first.corners | second.corners, mayBeWordless: second.mayBeWordless };
}

/** The tests that a mother leaves to her head, or nothing if her own list fails one. */
function leftToHead(tests: readonly Test[], { written }: Rule): Test[] | undefined {
  const changes = written.mother.mentions.map(testOf);
  const undecided: Test[] = [];
  for (const test of tests) {
    const related = changes.filter(({ slot }) => slot === test.slot);
    if (related.length === 0) undecided.push(test);
    else if (related.every(({ negated, text }) => !negated && !text.endsWith('='))) {
      if (related.some(({ text, slot }) => text === test.text || slot === test.text) === test.negated) return undefined;
    }
  }
  return undecided;
}

/** The left-corner sets of a grammar, worked out as they are asked for. */
export class LeftCorners {
  readonly corners: Need[] = [];
  private readonly ofNeeds: Estimate[] = [];
  private readonly candidates: (readonly [Rule, Beginnings])[][] = [];
  private unsettled: Estimate[] = [];

  constructor(private readonly grammar: Grammar) {}

  ofNeed(need: Need): Beginnings {
    const estimate = this.estimate(need);
    this.settle();
    return estimate;
  }

  /** The rules that may meet a need, each with the words that it can then begin with. */
  rulesFor(need: Need): readonly (readonly [Rule, Beginnings])[] {
    return (this.candidates[need.number] ??= this.estimate(need).ways.map(([rule, needs]) => [
      rule,
      inSequence(needs.map((daughter) => this.ofNeed(daughter))),
    ]));
  }

  private waysOf(need: Need): Estimate['ways'] {
    return need.category.rules.flatMap((rule): Estimate['ways'] => {
      const { written } = rule;
      const tests = leftToHead(need.tests, rule);
      const head = written.kind === 'branching' ? written.head : undefined;
      if (!tests || (!head && written.kind !== 'trace' && tests.some(({ negated }) => !negated))) return [];
      const needs = rule.needs.map((own, index) => {
        if (daughtersOf(written)[index] !== head || tests.length === 0) return own;
        // Piling up tests along a recursion would make a need of every subset of them.
        return this.grammar.need(own.category, own.category.wordName === undefined ? tests : [...own.tests, ...tests]);
      });
      return [[rule, needs]];
    });
  }

  private estimate(need: Need): Estimate {
    const earlier = this.ofNeeds[need.number];
    if (earlier) return earlier;
    const corners = need.category.wordName === undefined ? 0n : 1n << BigInt(this.corners.push(need) - 1);
    const estimate = { corners, mayBeWordless: false, ways: this.waysOf(need) };
    this.unsettled.push(estimate);
    return (this.ofNeeds[need.number] = estimate);
  }

  private settle(): void {
    if (this.unsettled.length === 0) return;
    for (let grew = true; grew;) {
      grew = false;
      for (const estimate of this.unsettled) {
        for (const [, needs] of estimate.ways) {
          const found = inSequence(needs.map((need) => this.estimate(need)));
          const corners = estimate.corners | found.corners;
          const mayBeWordless = estimate.mayBeWordless || found.mayBeWordless;
          grew ||= corners !== estimate.corners || mayBeWordless !== estimate.mayBeWordless;
          Object.assign(estimate, { corners, mayBeWordless });
        }
      }
    }
    this.unsettled = [];
  }
}

/** The words that start at one position. */
export class Upcoming {
  private corners = 0n;
  private checked = 0;

  constructor(
    private readonly words: readonly { readonly name: string; readonly features: FeatureSet }[],
    private readonly leftCorners: LeftCorners,
  ) {}

  allows({ corners, mayBeWordless }: Beginnings): boolean {
    if (mayBeWordless) return true;
    for (let corner; (corner = this.leftCorners.corners[this.checked]); this.checked++) {
      const { category, tests } = corner;
      if (this.words.some(({ name, features }) => name === category.wordName && features.passes(tests)))
        this.corners |= 1n << BigInt(this.checked);
    }
    return (this.corners & corners) !== 0n;
  }
}
