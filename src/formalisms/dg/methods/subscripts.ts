// Method 1, the end of step 1: subscripts keep each starred use of a category apart from its other uses.
import type { Limits } from '../../../text/limits.js';
import {
  type Grammar,
  type Rule,
  baseOf,
  categoriesIn,
  distinct,
  freshName,
  groupedBy,
  headOf,
  namesIn,
  rulesByCategory,
} from '../grammar.js';
import { FEWER_RULES, tooMany } from '../prolog.js';

export interface Subscripted {
  readonly rules: readonly Rule[];
  /** The category that each name is a variant of. */
  readonly originals: ReadonlyMap<string, string>;
  /** The axioms and the categories that occur unstarred: the top of each chain of stars. */
  readonly roots: readonly string[];
}

export function subscripted(grammar: Grammar, limits: Limits): Subscripted {
  const rulesOf = rulesByCategory(grammar);
  const unstarred = grammar.rules.flatMap(({ right }) => categoriesIn(right).filter(({ starred }) => !starred));
  const roots = new Set([...grammar.axioms, ...unstarred.map(({ name }) => name)]);
  const starredIn = groupedBy(grammar.rules, (rule) => headOf(rule).name);
  const originals = new Map(namesIn(grammar).map((name) => [name, name]));
  const taken = new Set([...originals.keys(), ...grammar.words.keys()]);
  const lastSubscripts = new Map<string, number>();

  function variantOf(original: string): string {
    const base = baseOf(original.replace(/\^(?=\d+$)/, ''));
    const last = lastSubscripts.get(base) ?? 0;
    const name = freshName(taken, (attempt) => `${base}_${last + attempt}`);
    lastSubscripts.set(base, last + 1);
    originals.set(name, original);
    return name;
  }

  // New variants join `originals` while it is walked, which carries the copying down to the terminal categories.
  const rules: Rule[] = [];
  for (const [parent, original] of originals) {
    const own = rulesOf.get(original) ?? [];
    const keepsName = (child: string): boolean => !roots.has(child) && starredIn.get(child)?.[0]?.left === parent;
    const children = distinct(own.map((rule) => headOf(rule).name));
    const names = new Map(children.map((child) => [child, keepsName(child) ? child : variantOf(child)]));
    for (const rule of own) {
      const head = headOf(rule);
      const renamed = { ...head, name: names.get(head.name) as string };
      rules.push({ ...rule, left: parent, right: rule.right.with(rule.right.indexOf(head), renamed) });
    }
    if (rules.length > limits.results) throw tooMany('subscripted rules', limits, FEWER_RULES);
  }
  return { rules, originals, roots: [...roots] };
}
