// Which rules may start at a position, and so what can become of a phrase there.
import type { Grammar } from '../phrases/grammar.js';
import type { Attempt, Attempts, Sign } from './signs.js';

/** Those of a sign's attempts and needs that are of use. */
export interface Prospects {
  readonly first: readonly Attempt[];
  readonly alone: readonly Attempt[];
  readonly meets: readonly number[];
}

export class Outlook {
  /** By rule. */
  readonly licences: Int32Array;
  /** By need: 1 if a rule waits for it. */
  readonly needs: Uint8Array;
  private readonly prospects = new Map<Sign, Prospects | undefined>();

  /** With `keepsAll`, a phrase is kept even if no rule can take it. */
  constructor(
    private readonly grammar: Grammar,
    private readonly keepsAll: boolean,
  ) {
    this.licences = new Int32Array(grammar.rules.length + 1);
    this.needs = new Uint8Array(grammar.needs.length + 1);
  }

  /** Nothing if the sign is of no use. Ask only once the licences and needs are complete. */
  prospectsOf(sign: Sign): Prospects | undefined {
    let prospects = this.prospects.get(sign);
    if (prospects || this.prospects.has(sign)) return prospects;
    const [first, alone] = [this.licensed(sign.first), this.licensed(sign.alone)];
    const meets = sign.meets.filter((need) => this.needs[need] === 1);
    const isWhole = sign.category === this.grammar.sentence.category || this.keepsAll;
    if (isWhole || first.length + alone.length + meets.length > 0) prospects = { first, alone, meets };
    this.prospects.set(sign, prospects);
    return prospects;
  }

  private licensed({ attempts, rules }: Attempts): Attempt[] {
    return attempts.filter((_, index) => this.licences[rules[index]!] !== 0);
  }
}
