// What may start at one position, given the phrases that end there. The chart tries no other rule.
import { type Rule, takesMarks } from '../phrases/grammar.js';
import { type Corner, type Licence, WANTED } from '../phrases/left-corners.js';
import type { Cell } from './cell.js';
import type { Attempt, Signs } from './signs.js';

export class Expectation {
  /** By rule. */
  readonly licences: Int32Array;
  /** By closure. */
  private readonly asked: Licence[] = [];
  private hasGrown = false;

  /** `barredRules` are those of a later pass. `spent` has the kinds of which a phrase can hold only one trace. */
  constructor(
    private readonly signs: Signs,
    private readonly barredRules: readonly Rule[],
    private readonly spent: Licence,
  ) {
    this.licences = new Int32Array(signs.grammar.rules.length + 1);
  }

  want(corner: Corner, licence: Licence): void {
    const { number, rules } = this.signs.grammar.leftCorners.closureOf(corner);
    const before = this.asked[number] ?? 0;
    if ((before | licence) === before) return;
    this.asked[number] = before | licence;
    this.hasGrown = true;
    for (let index = 0; index < rules.length; index += 2)
      (this.licences[rules[index] as number] as Licence) |= licence & (rules[index + 1] as Licence);
  }

  /** Wants the second daughter of each rule that a phrase of the cell begins. `start` is the expectation at its start. */
  follow({ groups }: Cell, start: Expectation, marks: string): void {
    for (const { sign, items } of groups)
      for (const attempt of sign.first) {
        const licence = start.licences[attempt.rule.number] as Licence;
        if (licence === 0 || !takesMarks(attempt.rule, marks)) continue;
        for (const { gaps } of items) this.goOn(attempt, gaps.kinds, licence);
      }
  }

  /** Phrases without words end where they start. */
  followSilence(openings: readonly Opening[]): void {
    do {
      this.hasGrown = false;
      for (const { attempt, kinds } of openings)
        this.goOn(attempt, kinds, this.licences[attempt.rule.number] as Licence);
    } while (this.hasGrown);
    for (const { number } of this.barredRules) this.licences[number] = 0;
  }

  private goOn(attempt: Attempt, kinds: Licence, licence: Licence): void {
    const { licences } = attempt.rule;
    if (licence === 0 || kinds & ~(licence & licences[0]!)) return;
    const left = attempt.isAcross ? WANTED | kinds : licence & ~(kinds & this.spent);
    for (const corner of (attempt.wanted ??= this.signs.wantedBy(attempt)))
      this.want(corner, (left | (attempt.filler?.kind.bit ?? 0)) & licences[1]!);
  }
}

/** A rule that a phrase without words begins, and the kinds of that phrase's traces. */
export interface Opening {
  readonly attempt: Attempt;
  readonly kinds: Licence;
}

export function openingsOf({ groups }: Cell, allows: (rule: Rule) => boolean): Opening[] {
  const openings = new Map<string, Opening>();
  for (const { sign, items } of groups)
    for (const attempt of sign.first)
      if (allows(attempt.rule) && takesMarks(attempt.rule, ''))
        for (const { gaps } of items)
          openings.set(`${attempt.rule.number} ${gaps.kinds}`, { attempt, kinds: gaps.kinds });
  return [...openings.values()];
}
