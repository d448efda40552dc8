// Which conditions of a query depend on which.
import type { Condition } from './form.js';

export const conjunctsOf = (condition: Condition): Condition[] =>
  condition.kind === 'and' ? condition.operands.flatMap(conjunctsOf) : [condition];

export const isComposite = (condition: Condition): boolean => 'operand' in condition || 'operands' in condition;

/** With repeats. */
export function mentionsIn(condition: Condition): string[] {
  if ('operand' in condition) return mentionsIn(condition.operand);
  if ('operands' in condition) return condition.operands.flatMap(mentionsIn);
  if (condition.kind === 'related') return [condition.from, condition.to];
  if (condition.kind === 'holds') return [...condition.places];
  return condition.kind === 'text' ? [condition.place, condition.variable] : [condition.place];
}

function tally(mentions: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const variable of mentions) counts.set(variable, (counts.get(variable) ?? 0) + 1);
  return counts;
}

export class Variables {
  /** Those that get their values inside an `or`, an `optional` or a `not`, and are mentioned after it. */
  readonly uncertain = new Set<string>();
  private readonly counts: ReadonlyMap<string, number>;
  private readonly shared = new Map<Condition, string[]>();

  constructor(start: string, condition: Condition) {
    this.counts = tally([start, ...mentionsIn(condition)]);
    this.findUncertain(condition, new Set([start]));
  }

  /** The variables through which a condition bears on the others. */
  of(condition: Condition): readonly string[] {
    let shared = this.shared.get(condition);
    if (!shared) {
      const own = [...tally(mentionsIn(condition))];
      const isOwn = (variable: string, count: number): boolean => count === this.counts.get(variable);
      shared = own.flatMap(([variable, count]) => (isComposite(condition) && isOwn(variable, count) ? [] : variable));
      this.shared.set(condition, shared);
    }
    return shared;
  }

  /** `later` is what is mentioned after this condition on some way through the query. */
  private findUncertain(condition: Condition, before: ReadonlySet<string>, later = new Set<string>()): void {
    const known = new Set(before);
    const conjuncts = conjunctsOf(condition);
    const left = tally(conjuncts.flatMap(mentionsIn));
    for (const each of conjuncts) {
      const own = mentionsIn(each);
      for (const variable of own) left.set(variable, (left.get(variable) as number) - 1);
      if (isComposite(each)) {
        const after = new Set(own.filter((variable) => later.has(variable) || left.get(variable)));
        for (const variable of after) if (!known.has(variable)) this.uncertain.add(variable);
        const operands = 'operand' in each ? [each.operand] : 'operands' in each ? each.operands : [];
        for (const operand of operands) this.findUncertain(operand, known, after);
      }
      for (const variable of own) known.add(variable);
    }
  }

  /** Groups conditions that share an unknown variable. Each group keeps their order, and if `unbroken` has all that lie between. */
  components(conjuncts: readonly Condition[], known: ReadonlySet<string>, unbroken: boolean): Condition[][] {
    const leaders = conjuncts.map((_, index) => index);
    const leaderOf = (index: number): number => (leaders[index] === index ? index : leaderOf(leaders[index] as number));
    const lastUses = new Map<string, number>();
    for (const [index, condition] of conjuncts.entries()) {
      for (const variable of this.of(condition)) {
        if (known.has(variable)) continue;
        const lastUse = lastUses.get(variable) ?? index;
        for (let earlier = lastUse; earlier < (unbroken ? index : lastUse + 1); earlier++) {
          const [one, other] = [leaderOf(earlier), leaderOf(index)];
          leaders[Math.max(one, other)] = Math.min(one, other);
        }
        lastUses.set(variable, index);
      }
    }
    const groups = new Map<number, Condition[]>();
    for (const [index, condition] of conjuncts.entries())
      groups.set(leaderOf(index), [...(groups.get(leaderOf(index)) ?? []), condition]);
    return [...groups.values()];
  }
}
