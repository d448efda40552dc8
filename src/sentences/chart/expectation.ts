// What may start at one position, given the phrases that end there. The chart tries no other rule.
import { takesMarks } from '../phrases/grammar.js';
import { type Corner, type Licence, WANTED } from '../phrases/left-corners.js';
import type { Cell } from './cell.js';
import { Outlook } from './outlook.js';
import type { Attempt, Signs } from './signs.js';

export class Expectation extends Outlook {
  private readonly asked = new Map<Corner, Licence>();
  /** By licence: a bit for each rule that has been given it. */
  private readonly given = new Map<Licence, Uint32Array>();
  private hasGrown = false;

  /** `barredRules` are those of a later pass. `spent` has the kinds of which a phrase can hold only one trace. */
  constructor(
    private readonly signs: Signs,
    private readonly barredRules: readonly number[],
    private readonly spent: Licence,
    keepsAll: boolean,
  ) {
    super(signs.grammar, keepsAll);
  }

  want(corner: Corner, licensed: Licence): void {
    const wanted = licensed | this.signs.grammar.earlyTraces;
    const before = this.asked.get(corner) ?? 0;
    if ((before | wanted) === before) return;
    this.asked.set(corner, before | wanted);
    for (const { licence, rules } of this.signs.grammar.leftCorners.closureOf(corner))
      this.give(licence & wanted, rules);
  }

  private give(licence: Licence, rules: Uint32Array): void {
    let given = this.given.get(licence);
    if (!given) this.given.set(licence, (given = new Uint32Array(rules.length)));
    for (let word = 0; word < rules.length; word++) {
      let fresh = rules[word]! & ~given[word]!;
      given[word]! |= fresh;
      for (; fresh !== 0; fresh &= fresh - 1) {
        this.licences[32 * word + 31 - Math.clz32(fresh & -fresh)]! |= licence;
        this.hasGrown = true;
      }
    }
  }

  /** Wants the second daughter of each rule that a phrase of the cell begins. */
  follow({ groups, outlook }: Cell, marks: string): void {
    for (const { prospects, items } of groups)
      for (const attempt of prospects.first) {
        if (!takesMarks(attempt.rule, marks)) continue;
        const licence = outlook.licences[attempt.rule.number] as Licence;
        // A phrase without traces leaves every kind to the next.
        if (!attempt.isAcross && items[0]!.gaps.kinds === 0) this.goOn(attempt, 0, licence);
        else for (const { gaps } of items) this.goOn(attempt, gaps.kinds, licence);
      }
  }

  /** Phrases without words end where they start. */
  followSilence(openings: readonly Opening[]): void {
    const followed = new Int32Array(openings.length);
    do {
      this.hasGrown = false;
      openings.forEach(({ rule, attempt, kinds }, index) => {
        const licence = this.licences[rule] as Licence;
        if (licence !== followed[index]) this.goOn(attempt, kinds, (followed[index] = licence));
      });
    } while (this.hasGrown);
    for (const number of this.barredRules) this.licences[number] = 0;
  }

  private goOn(attempt: Attempt, kinds: Licence, licence: Licence): void {
    const { licences } = attempt.rule;
    if (licence === 0 || kinds & ~(licence & licences[0]!)) return;
    const left = attempt.isAcross ? WANTED | kinds : licence & ~(kinds & this.spent);
    this.needs[attempt.need] = 1;
    for (const corner of (attempt.wanted ??= this.signs.wantedBy(attempt)))
      this.want(corner, (left | attempt.fills) & licences[1]!);
  }
}

/** A rule that a phrase without words begins, and the kinds of that phrase's traces. */
export interface Opening {
  readonly rule: number;
  readonly attempt: Attempt;
  readonly kinds: Licence;
}

export function openingsOf({ groups }: Cell): Opening[] {
  const openings = new Map<number, Opening[]>();
  for (const { prospects, items } of groups)
    for (const attempt of prospects.first.filter(({ rule }) => takesMarks(rule, ''))) {
      const rule = attempt.rule.number;
      const known = openings.get(rule) ?? [];
      for (const { kinds } of items.map(({ gaps }) => gaps))
        if (!known.some((each) => each.attempt === attempt && each.kinds === kinds))
          known.push({ rule, attempt, kinds });
      openings.set(rule, known);
    }
  return [...openings.values()].flat();
}
