// Rewrites recursive adjuncts as repetition: X -> A X | X B | C has the strings of X -> [A]... C [B]...
// Recursion through other categories is first made direct, by putting their rules in their place.
import type { Limits } from '../../../text/limits.js';
import {
  type Category,
  type Element,
  type Grammar,
  type Group,
  type Rule,
  type Sequence,
  baseOf,
  canBeEmpty,
  category,
  choicesOf,
  freshName,
  hasStar,
  isStarred,
  levelsOf,
  mapCategories,
  namesIn,
  rulesByCategory,
} from '../grammar.js';
import { FEWER_RULES, tooMany } from '../prolog.js';
import { sequenceText } from '../write.js';
import { Recursion, closureOf, isAtEdge, requiredIn } from './adjuncts.js';

/** A rule with the place of the child that is to give its governor, if that is settled. */
interface Spined extends Rule {
  readonly spine?: number | undefined;
}

/** The repetitions that stand before and after each rule of a category. */
type Adjuncts = readonly [before: Sequence, after: Sequence];

export interface Unwound {
  /** The grammar without its recursive adjuncts. */
  readonly core: Grammar;
  readonly adjuncts: ReadonlyMap<string, Adjuncts>;
  /** The rules whose governor had to change. */
  readonly moved: readonly Rule[];
}

const childOf = ({ right, spine }: Spined): string | undefined =>
  spine === undefined ? undefined : (right[spine] as Category).name;

/** Braces that hide the recursion become a rule for each choice. */
function spined(rule: Rule, recursion: Recursion): Spined[] {
  const { right } = rule;
  const hosts = right.some(hasStar) ? [] : recursion.hostsIn(rule);
  const wanted =
    hosts.length > 0 ? hosts : recursion.continuationsOf(rule).filter((child) => recursion.isPhrase(child));
  const places = [...right.keys()].filter((place) =>
    requiredIn(right.slice(place, place + 1)).some((child) => wanted.includes(child)),
  );
  const spine = places.find((place) => isAtEdge(right, place)) ?? places[0];
  const element = right[spine ?? -1];
  if (spine === undefined || element?.type !== 'group') return [{ ...rule, spine }];
  const starredIfAlone = (choice: Sequence): Sequence =>
    element.starred && choice.length === 1 ? choice.map((only) => ({ ...only, starred: true })) : choice;
  return element.choices.flatMap((choice) =>
    spined({ ...rule, right: right.toSpliced(spine, 1, ...starredIfAlone(choice)) }, recursion),
  );
}

/** Repeating [A] [B] is repeating A or B. */
function repeatedParts(sequence: Sequence): Sequence[] {
  if (canBeEmpty(sequence)) return sequence.flatMap((element) => (element as Group).choices.flatMap(repeatedParts));
  return [...choicesOf(sequence)];
}

function repetitionOf(sides: readonly Sequence[]): Sequence {
  const choices = [...new Map(sides.flatMap(repeatedParts).map((part) => [sequenceText(part), part])).values()];
  return choices.length === 0 ? [] : [{ type: 'group', optional: true, repeated: true, adjoined: true, choices }];
}

const unstarred = (right: Sequence): Sequence =>
  right.map((element) => ({
    ...element,
    starred: false,
    ...(element.type === 'group' && { choices: element.choices.map(unstarred) }),
  }));

/** The same strings, as sequences that each begin with a category. */
function ledByCategory(sequence: Sequence): Sequence[] {
  const [first, ...rest] = sequence;
  if (first?.type !== 'group') return [sequence];
  const present = first.choices.map((choice) => [...choice, ...(first.repeated ? sequence : rest)]);
  return [...present, ...(first.optional ? [rest] : [])].flatMap(ledByCategory);
}

class Unwinder {
  readonly adjuncts = new Map<string, Adjuncts>();
  readonly rulesOf: Map<string, Spined[]>;
  private readonly taken: Set<string>;
  /** For a category whose rules were put in its place, a variant with those that leave the loop. */
  private readonly exits = new Map<string, string>();

  constructor(
    grammar: Grammar,
    private readonly limits: Limits,
  ) {
    const recursion = new Recursion(grammar);
    this.rulesOf = rulesByCategory({ rules: grammar.rules.flatMap((rule) => spined(rule, recursion)) });
    this.taken = new Set([...namesIn(grammar), ...grammar.words.keys()]);
  }

  /** The sets of categories whose spines lead to each other. */
  loops(): string[][] {
    const childrenOf = (name: string): string[] => this.own(name).flatMap((rule) => childOf(rule) ?? []);
    const below = closureOf(childrenOf);
    const looping = [...this.rulesOf.keys()].filter((name) => childrenOf(name).some((child) => below(child).has(name)));
    const loops = looping.map((name) => looping.filter((other) => below(name).has(other) && below(other).has(name)));
    return loops.filter(([first], index) => first === looping[index]);
  }

  /**
   * The last resort, which leaves no recursion on both sides: a rule of a loop takes its governor from a terminal
   * category if it has one, and otherwise from its first child. Gives the rules that had another.
   */
  straighten(): Rule[] {
    const straight = (rule: Spined): Spined[] => {
      const right = unstarred(rule.right);
      if (right.some((child) => child.type === 'category' && !this.rulesOf.has(child.name)))
        return [{ ...rule, right, spine: undefined }];
      return ledByCategory(right).map((led) => ({ ...rule, right: led, spine: 0 }));
    };
    const replace = (isWanted: (rule: Spined) => boolean): void => {
      for (const [name, own] of this.rulesOf)
        this.rulesOf.set(
          name,
          own.flatMap((rule) => (isWanted(rule) ? straight(rule) : rule)),
        );
    };
    const isCrooked = (rule: Spined, loop: readonly string[]): boolean =>
      loop.includes(childOf(rule) ?? '') &&
      rule.spine !== 0 &&
      (loop.length > 1 || !isAtEdge(rule.right, rule.spine as number));
    replace(({ spine, right }) => spine === undefined && !right.some(hasStar));
    const moved: Rule[] = [];
    for (;;) {
      const crooked = new Set(
        this.loops().flatMap((loop) => loop.flatMap((name) => this.own(name).filter((rule) => isCrooked(rule, loop)))),
      );
      if (crooked.size === 0) return moved;
      for (const rule of crooked) moved.push(rule);
      replace((rule) => crooked.has(rule));
    }
  }

  /** Takes the categories out of the loop one by one. Afterwards the spines of each lead only to later ones. */
  unwind(loop: readonly string[]): void {
    const waiting = new Set(loop);
    while (waiting.size > 0) {
      const next = this.cheapestOf(waiting);
      waiting.delete(next);
      this.setAside(next);
      for (const name of waiting) {
        const rules = this.own(name).flatMap((rule) => (childOf(rule) === next ? this.inlined(rule, loop) : rule));
        if (rules.length > this.limits.results)
          throw tooMany(`rules for ${name} without its recursion`, this.limits, FEWER_RULES);
        this.rulesOf.set(name, rules);
      }
    }
  }

  /** The category that makes the fewest new rules; of equals, the one that adds least to the loop. */
  private cheapestOf(waiting: ReadonlySet<string>): string {
    const inLoop = [...waiting].flatMap((name) => this.own(name)).filter((rule) => waiting.has(childOf(rule) ?? ''));
    const costs = [...waiting].map((name) => {
      const own = inLoop.filter(({ left }) => left === name);
      const onward = own.filter((rule) => childOf(rule) !== name);
      const inward = inLoop.filter((rule) => rule.left !== name && childOf(rule) === name);
      const adds = own.length > onward.length ? 2 : Number(own.some(({ right }) => right.length > 1));
      return { name, rules: inward.length * onward.length, adds };
    });
    return costs.sort((a, b) => a.rules - b.rules || a.adds - b.adds)[0]?.name as string;
  }

  private own(name: string): Spined[] {
    return this.rulesOf.get(name) ?? [];
  }

  private inlined(rule: Spined, loop: readonly string[]): Spined[] {
    const [child, spine] = [childOf(rule) as string, rule.spine as number];
    const [before = [], after = []] = this.adjuncts.get(child) ?? [];
    const isInLoop = (own: Spined): boolean => loop.includes(childOf(own) ?? '');
    const leaving = this.own(child).filter((own) => !isInLoop(own));
    const staying = this.own(child)
      .filter(isInLoop)
      .map((own): Spined => {
        const inner = [...before, ...own.right, ...after].map((element) => ({ ...element, adjoined: false }));
        const right = rule.right.toSpliced(spine, 1, ...inner);
        return { ...rule, right, spine: spine + before.length + (own.spine as number) };
      });
    if (leaving.length === 0) return staying;
    return [{ ...rule, right: rule.right.with(spine, category(this.exitFrom(child, leaving))) }, ...staying];
  }

  private exitFrom(name: string, leaving: readonly Spined[]): string {
    const known = this.exits.get(name);
    if (known) return known;
    const exit = freshName(this.taken, (attempt) => `${baseOf(name.replace(/\^(?=\d+$)/, ''))}_${attempt}`);
    this.exits.set(name, exit);
    this.rulesOf.set(
      exit,
      leaving.map((rule) => ({ ...rule, left: exit })),
    );
    this.adjuncts.set(exit, this.adjuncts.get(name) ?? [[], []]);
    return exit;
  }

  /** Recursion that adds to both sides at once is no repetition, so a sister has to take the star. */
  private setAside(name: string): void {
    const [kept, before, after]: [Spined[], Sequence[], Sequence[]] = [[], [], []];
    for (const rule of this.own(name)) {
      if (childOf(rule) !== name) {
        kept.push(rule);
        continue;
      }
      const right = unstarred(rule.right);
      const place = right.findIndex(
        (element, index) => element.type === 'category' && element.name === name && isAtEdge(right, index),
      );
      const spine = isAtEdge(rule.right, rule.spine as number) ? (rule.spine as number) : place;
      if (spine < 0) kept.push({ ...rule, right, spine: undefined });
      else {
        before.push(right.slice(0, spine));
        after.push(right.slice(spine + 1));
      }
    }
    this.rulesOf.set(name, kept);
    this.adjuncts.set(name, [repetitionOf(before), repetitionOf(after)]);
  }

  /** Fixes the stars that the rewriting relied on. */
  starred(loop: ReadonlySet<string>): Rule[] {
    const exits = new Set(this.exits.values());
    return [...this.rulesOf.values()].flat().map(({ spine, ...rule }) => {
      const child = rule.right[spine ?? -1];
      const isFixed =
        child?.type === 'category' && loop.has(rule.left) && (loop.has(child.name) || exits.has(child.name));
      // Copies of a rule may need different stars, so they must share nothing.
      const right = mapCategories(rule.right, (each) => each);
      return { ...rule, right: isFixed ? right.with(spine as number, { ...child, starred: true }) : right };
    });
  }
}

/** Puts the repetitions round the rules of the core. */
export function withAdjuncts(rules: readonly Rule[], { adjuncts }: Pick<Unwound, 'adjuncts'>): Rule[] {
  return rules.map((rule) => {
    const [before = [], after = []] = adjuncts.get(rule.left) ?? [];
    return { ...rule, right: [...before, ...rule.right, ...after] };
  });
}

/** Every derivation of the grammar must be able to end. A grammar without such recursion is given back as it is. */
export function unwound(grammar: Grammar, straightens: boolean, limits: Limits): Unwound {
  const unwinder = new Unwinder(grammar, limits);
  const { adjuncts } = unwinder;
  const moved = straightens ? unwinder.straighten() : [];
  const loops = unwinder.loops();
  if (loops.length + moved.length === 0) return { core: grammar, adjuncts, moved };
  for (const loop of loops) unwinder.unwind(loop);
  const rules = unwinder.starred(new Set(loops.flat()));
  const reached = levelsOf({ ...grammar, rules: withAdjuncts(rules, unwinder) });
  return { core: { ...grammar, rules: rules.filter(({ left }) => reached.has(left)) }, adjuncts, moved };
}

const isAdjoined = (element: Element): element is Group => element.type === 'group' && element.adjoined === true;

/** Starred rules, with the recursion back in place of the repetitions that were made of it. */
export function nested(rules: readonly Rule[]): Rule[] {
  return [...rulesByCategory({ rules })].flatMap(([left, own]) => {
    const { right } = own[0] as Rule;
    const host = { ...category(left), starred: true };
    const adjunctions = right.flatMap((element, place) => {
      if (!isAdjoined(element)) return [];
      const once = { ...element, optional: false, repeated: false };
      return [{ left, right: place < right.findIndex(isStarred) ? [once, host] : [host, once] }];
    });
    return [...own.map((rule) => ({ ...rule, right: rule.right.filter((part) => !isAdjoined(part)) })), ...adjunctions];
  });
}
