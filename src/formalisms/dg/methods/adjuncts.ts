// Recursive adjuncts. In VP -> VP PP the paper's method cannot star VP, so the adjunct governs the verb.
import { type Diagnostic, warning } from '../../../text/errors.js';
import {
  type Category,
  type Element,
  type Grammar,
  type Rule,
  type Sequence,
  canBeEmpty,
  hasStar,
  headOf,
  rulesByCategory,
} from '../grammar.js';
import { ruleText } from '../write.js';
import { isRequired } from './conditions.js';
import { candidatesIn, isNamesake, meritsIn, stemOf } from './stars.js';

export const REPEAT_FLAG = '--repeat-adjuncts';

/** The categories that a sequence, or some choice in its braces, must have. */
export const requiredIn = (sequence: Sequence): Category[] =>
  sequence
    .filter(isRequired)
    .flatMap((element) => (element.type === 'group' ? element.choices.flatMap(requiredIn) : (element as Category)));

/** The categories that can be all that a sequence must have. */
function aloneIn(sequence: Sequence): Category[] {
  const [only, another] = sequence.filter((element) => !canBeEmpty([element]));
  if (!only || another || only.type === 'governor') return [];
  return only.type === 'group' ? only.choices.flatMap(aloneIn) : [only];
}

function starredIn(sequence: Sequence): Category[] {
  const element = sequence.find(hasStar);
  if (element?.type !== 'group') return element?.type === 'category' ? [element] : [];
  return element.choices.flatMap((choice) => (choice.some(hasStar) ? starredIn(choice) : aloneIn(choice)));
}

/** Whether a preposition or a conjunction introduces a child: the N of NP -> NP P N is in the adjunct. */
function isLinked(child: Category, { right }: Rule): boolean {
  const before = right[right.indexOf(child) - 1];
  return before?.type === 'category' && /^(?:P|Prep|IN|ADP|C?Conj|CC|and|or)$/i.test(before.name);
}

/** For each name, all that it leads to in no or more steps. */
export function closureOf(next: (name: string) => readonly string[]): (name: string) => ReadonlySet<string> {
  const known = new Map<string, Set<string>>();
  return (name) => {
    if (!known.has(name)) {
      const reached = new Set([name]);
      for (const each of reached) for (const below of next(each)) reached.add(below);
      known.set(name, reached);
    }
    return known.get(name) as Set<string>;
  };
}

/** Which categories of a grammar's rules are their own parent again. */
export class Recursion {
  private readonly rulesOf;
  private readonly meritOf;
  private readonly projectedFrom = closureOf((name) =>
    (this.rulesOf.get(name) ?? []).flatMap((rule) => this.continuationsOf(rule).map((child) => child.name)),
  );

  constructor(grammar: Grammar) {
    this.rulesOf = rulesByCategory(grammar);
    this.meritOf = meritsIn(grammar);
  }

  /** The children that plainly carry on the parent: a starred one, an only one, or a namesake such as N' in NP. */
  continuationsOf(rule: Rule): Category[] {
    if (rule.right.some(hasStar)) return starredIn(rule.right);
    const alone = aloneIn(rule.right);
    return alone.length > 0
      ? alone
      : requiredIn(rule.right).filter((child) => child.name !== rule.left && isNamesake(child, rule));
  }

  isPhrase({ name }: Category): boolean {
    return this.rulesOf.has(name);
  }

  leadsBack({ name }: Category, { left }: Rule): boolean {
    return this.projectedFrom(name).has(left);
  }

  /**
   * The children that the rest of a rule is adjoined to, if `governor` would otherwise take the star. There are none
   * where the recursion is that of a complement, as in VP -> V VP, or of a subject, as in S -> NP VP with NP -> S.
   */
  hostsIn(rule: Rule, governor: Element | undefined = this.likelyGovernorOf(rule)): Category[] {
    const own = governor?.type === 'category' ? governor : undefined;
    if (own && isNamesake(own, rule) && !isLinked(own, rule) && !this.isHigher(own, rule)) return [];
    const itself = requiredIn(rule.right).filter(({ name }) => name === rule.left);
    if (itself.length > 0 || (own && this.leadsBack(own, rule))) return itself;
    const stem = stemOf(rule.left);
    const isPredicate = /^[SIT]$/i.test(stem) && /^V/i.test(own?.name ?? '');
    const isOwnWord = own !== undefined && !this.isPhrase(own) && own.name.startsWith(stem);
    const isAlias = ({ name }: Category): boolean =>
      (this.rulesOf.get(name) ?? []).every(({ right }) => aloneIn(right).some((child) => this.leadsBack(child, rule)));
    return requiredIn(rule.right).filter(
      (child) =>
        this.leadsBack(child, rule) && (isNamesake(child, rule) || isAlias(child) || !(isPredicate || isOwnWord)),
    );
  }

  /** A namesake of a higher level is no head: S' in S -> S S', or NP in N' -> NP N'. */
  private isHigher(child: Category, { left }: Rule): boolean {
    return (
      this.isPhrase(child) && (left === 'S' ? child.name === "S'" : left.endsWith("'") && child.name.endsWith('P'))
    );
  }

  private likelyGovernorOf(rule: Rule): Element | undefined {
    return candidatesIn(rule.right, (element) => this.meritOf(element, rule))
      .map((place) => rule.right[place] as Element)
      .find((element) => element.type !== 'category' || !this.leadsBack(element, rule));
  }
}

/** Whether one side of a place is empty, or both may be. Only then is the recursion a mere repetition. */
export function isAtEdge(sequence: Sequence, place: number): boolean {
  return place === 0 || place === sequence.length - 1 || canBeEmpty(sequence.toSpliced(place, 1));
}

export function movedWarning(rule: Rule): Diagnostic {
  const hint = `Its governor leads back to ${rule.left} through rules that add to both sides, which no repetition can express. Remove one of them to keep it.`;
  return warning(`another constituent has to govern in ${ruleText(rule, 'spg')}`, hint, rule.at);
}

/** `chosen` are the rules that the policy starred. `isRepeated` says that the flag has done what it can. */
export function adjunctWarnings(grammar: Grammar, chosen: readonly Rule[], isRepeated: boolean): Diagnostic[] {
  const recursion = new Recursion(grammar);
  return chosen.flatMap((rule) => {
    const governor = headOf(rule);
    const hosts = recursion.hostsIn(rule, governor);
    const [host] = hosts;
    if (!host) return [];
    const canRepeat =
      !isRepeated &&
      rule.right.some(
        (element, place) => isAtEdge(rule.right, place) && requiredIn([element]).some((child) => hosts.includes(child)),
      );
    const remedy = canRepeat
      ? `${REPEAT_FLAG} rewrites it as repetition, so that ${host.name} keeps its own governor.`
      : `${REPEAT_FLAG} cannot rewrite recursion that adds to both sides at once. Give each side a rule, if they are independent.`;
    const message = `recursion makes the adjunct ${governor.name} govern ${host.name} in ${ruleText(rule, 'spg')}`;
    return [warning(message, `${remedy} If ${governor.name} should govern, star it.`, rule.at)];
  });
}
