// Orders the conditions of a query into goals for Prolog. docs/architecture.md says how.
import { TRUE, type Term, type Variable, conjunction, disjunction, term, variable } from '../../engine/term.js';
import type { Condition, Query, Relation } from './form.js';
import type { Candidate, Resources } from './resources.js';
import { Variables, conjunctsOf, isComposite, mentionsIn } from './variables.js';

type Link = Extract<Condition, { kind: 'related' }>;
type Known = ReadonlySet<string>;

/** What the caller can see of the ways: nothing, the first, or all of them. */
type Sight = 'none' | 'first' | 'all';

interface Aim {
  readonly sight: Sight;
  /** The variables whose every value matters to what follows. */
  readonly wanted: Known;
  /** What follows only marks the start, so a place that has been reached once need not be gone on from again. */
  readonly isMarking?: boolean;
}

/** A way to reach a new place. */
interface Step {
  readonly place: string;
  readonly reach: number;
  readonly link?: Link;
  goal(set: number): Term;
}

const NOTHING: Known = new Set();
const EXISTS: Aim = { sight: 'none', wanted: NOTHING };
/** A relation that looks at more places than this reaches one place from many. */
const FAR = 4;
const ANYWHERE = 50;
const MOST_STARTS = 4;

const once = (goal: Term): Term => (goal === TRUE ? goal : term('once', goal));
const reversed = ({ converse, reachBack = ANYWHERE, args }: Relation): Relation | undefined =>
  converse === undefined ? undefined : { name: converse, reach: reachBack, args };

export class Planner {
  private readonly variables: Variables;
  private readonly shown: Known;
  private readonly terms = new Map<string, Variable>();
  private readonly filled = new Map<string, { readonly set: number; readonly goal: Term }>();
  private readonly numbers = new Map<Condition, number>();

  constructor(
    private readonly query: Query,
    private readonly resources: Resources,
  ) {
    this.variables = new Variables(query.start, query.condition);
    this.shown = new Set(query.names.map((name) => name.variable));
  }

  termOf(name: string): Variable {
    if (!this.terms.has(name)) this.terms.set(name, variable(`V${this.terms.size}`));
    return this.terms.get(name) as Variable;
  }

  /** Puts the start of every match in the set `starts`. */
  marking(starts: number, condition = this.query.condition): Term {
    const conjuncts = conjunctsOf(condition);
    const [only, another] = conjuncts.filter((each) => each.kind !== 'place' || each.test);
    if (only?.kind === 'or' && !another && this.variables.uncertain.size === 0)
      return conjunction(only.operands.map((operand) => this.marking(starts, operand)));
    const { start } = this.query;
    const matches = this.fromCheapest(conjuncts, { sight: 'none', wanted: new Set([start]), isMarking: true });
    return term('forall', matches, term('mark', this.termOf(start), starts));
  }

  /** Every way of every match, in any order. */
  everyWay(): Term {
    return this.fromCheapest(conjunctsOf(this.query.condition), { sight: 'all', wanted: NOTHING });
  }

  private fromCheapest(conjuncts: readonly Condition[], aim: Aim): Term {
    const { start } = this.query;
    const whole: Condition[] = [{ kind: 'place', place: start }, ...conjuncts];
    const places = [...new Set(whole.flatMap((each) => (each.kind === 'place' && each.test ? each.place : [])))];
    const weights = this.variables.uncertain.size > 0 ? new Map([[start, 1]]) : this.weights(conjuncts);
    const others = places.filter((place) => place !== start && weights.has(place));
    const firsts = [start, ...others.sort((a, b) => (weights.get(a) ?? 0) - (weights.get(b) ?? 0))].slice(
      0,
      MOST_STARTS,
    );
    const candidates = [...firsts, ...places.filter((place) => !firsts.includes(place))].map(
      (place, index): Candidate => ({
        set: this.setOf(place, whole),
        weight: index < firsts.length ? weights.get(place) : undefined,
      }),
    );
    const chosen = variable(`First${this.resources.choices.length}`);
    const plans = firsts.map((place, index) =>
      conjunction([term('=', chosen, index), this.after(this.anywhere(place), whole, NOTHING, aim)]),
    );
    const choice = term('cheapest_start', this.resources.choices.push(candidates) - 1, chosen);
    return conjunction([choice, disjunction(plans)]);
  }

  /** The ways of a match whose start is known, in their order. */
  ways(sight: 'first' | 'all'): Term {
    const { start, condition } = this.query;
    return this.solved(conjunctsOf(condition), new Set([start]), { sight, wanted: NOTHING });
  }

  /** For each place from which links lead to the start, how many places lie on the way for each of its own. */
  private weights(conjuncts: readonly Condition[]): Map<string, number> {
    const weights = new Map([[this.query.start, 1]]);
    const links = conjuncts.filter((each) => each.kind === 'related');
    for (const [place, weight] of weights) {
      for (const { from, to, relation } of links) {
        const [other, way] = place === to ? [from, relation] : place === from ? [to, reversed(relation)] : [];
        if (other !== undefined && way && !weights.has(other)) weights.set(other, weight + way.reach / 2);
      }
    }
    return weights;
  }

  private setOf(place: string, conjuncts: readonly Condition[]): number {
    return this.resources.labelSet(
      conjuncts.flatMap((each) => (each.kind === 'place' && each.place === place ? (each.test ?? []) : [])),
    );
  }

  private shows(conjuncts: readonly Condition[], known: Known, { sight }: Aim): boolean {
    const isNewName = (name: string): boolean => this.shown.has(name) && !known.has(name);
    return sight === 'all' || (sight === 'first' && conjuncts.flatMap(mentionsIn).some(isNewName));
  }

  /** Parts that share no unknown are proved apart: tests first, then whatever needs only one proof. */
  private solved(conjuncts: readonly Condition[], known: Known, aim: Aim): Term {
    const certain = new Set([...known].filter((name) => !this.variables.uncertain.has(name)));
    const parts = this.variables.components(conjuncts, certain, aim.sight === 'all').map((part) => {
      const names = part.flatMap((each) => this.variables.of(each)).filter((name) => !certain.has(name));
      const isTest = part.every((each) => each.kind === 'not' || (!isComposite(each) && names.length === 0));
      const shows = !isTest && this.shows(part, known, aim);
      const repeats = !isTest && (aim.sight === 'all' || names.some((name) => aim.wanted.has(name)));
      const own: Aim = repeats ? aim : shows ? { sight: 'first', wanted: NOTHING } : EXISTS;
      const goal = this.connected(part, known, own);
      const reach = Math.max(...part.map((each) => (each.kind === 'related' ? each.relation.reach : 1)));
      const rank = repeats ? Infinity : isTest && !isComposite(part[0] as Condition) ? 0 : reach + part.length;
      return { goal: repeats || isTest ? goal : once(goal), rank };
    });
    return conjunction(parts.sort((a, b) => (a.rank === b.rank ? 0 : a.rank - b.rank)).map(({ goal }) => goal));
  }

  private connected(part: readonly Condition[], known: Known, aim: Aim): Term {
    const inOrder = (aim.sight !== 'none' && !this.query.isUnordered) || this.variables.uncertain.size > 0;
    const hasPlaces = (each: Condition): boolean =>
      (each.kind === 'text' ? [each.place] : this.variables.of(each)).every((name) => known.has(name));
    const stepOf = (each: Condition): Step[] => (each.kind === 'related' ? this.steps(each, known, inOrder) : []);
    const first = part.find((each) => each.kind !== 'place' || known.has(each.place));
    const ready = inOrder ? first && (hasPlaces(first) || isComposite(first)) && first : part.find(hasPlaces);
    if (ready) {
      const rest = part.filter((each) => each !== ready);
      const later = new Set([...aim.wanted, ...rest.flatMap((each) => this.variables.of(each))]);
      const goal = this.goal(ready, known, { sight: aim.sight, wanted: later });
      return conjunction([goal, this.solved(rest, new Set([...known, ...this.variables.of(ready)]), aim)]);
    }
    const steps = (inOrder && first ? [first] : part).flatMap(stepOf).sort((a, b) => a.reach - b.reach);
    const unknown = [...(inOrder && first ? [first] : []), ...part]
      .filter((each) => !isComposite(each))
      .flatMap((each) => (each.kind === 'text' ? [each.place] : mentionsIn(each)))
      .find((name) => !known.has(name));
    if (steps[0] || unknown !== undefined)
      return this.after(steps[0] ?? this.anywhere(unknown as string), part, known, aim);
    // Only alternatives mention what is left, and each of them gives it values of its own.
    return conjunction(part.map((each) => this.goal(each, known, aim)));
  }

  private anywhere(place: string): Step {
    return { place, reach: ANYWHERE, goal: (set) => term('set_place', set, this.termOf(place)) };
  }

  private steps(link: Link, known: Known, inOrder: boolean): Step[] {
    const isForward = known.has(link.from);
    const forward = { ...link.relation, name: (inOrder && link.relation.ordered) || link.relation.name };
    const relation = isForward ? forward : known.has(link.to) ? reversed(link.relation) : undefined;
    const [from, place] = isForward ? [link.from, link.to] : [link.to, link.from];
    if (!relation) return [];
    return [{ place, link, reach: relation.reach, goal: (set) => this.call(relation, from, set, place, known) }];
  }

  private call({ name, args = [] }: Relation, from: string, set: number, to: string, known: Known): Term {
    const given = args.map((each) => this.resources.argument(each));
    return this.guarded([from, to], known, term(name, ...given, this.termOf(from), set, this.termOf(to)));
  }

  private guarded(names: readonly string[], known: Known, goal: Term): Term {
    const doubtful = names.filter((name) => known.has(name) && this.variables.uncertain.has(name));
    return conjunction([...doubtful.map((name) => term('nonvar', this.termOf(name))), goal]);
  }

  /** Takes a step, and proves the rest. */
  private after(step: Step, part: readonly Condition[], known: Known, aim: Aim): Term {
    const { place, link, reach } = step;
    const rest = part.filter((each) => each !== link && (each.kind !== 'place' || each.place !== place));
    const [set, reached] = [this.setOf(place, part), new Set([...known, place])];
    const names = rest.flatMap((each) => this.variables.of(each));
    const standsAlone =
      rest.length > 0 && names.every((name) => !known.has(name) && !this.variables.uncertain.has(name));
    const leadsOn = [place, ...names].some((name) => aim.wanted.has(name));
    if (standsAlone && reach > FAR && known.size > 0 && !leadsOn) {
      const filled = this.filledSet(place, set, rest);
      const again = this.shows(rest, reached, aim) ? this.solved(rest, reached, aim) : TRUE;
      return conjunction([filled.goal, step.goal(filled.set), again]);
    }
    const isNew = aim.isMarking && link && standsAlone && !known.has(this.query.start);
    const visit = isNew ? term('first_visit', this.termOf(place), this.resources.markedSet()) : TRUE;
    return conjunction([step.goal(set), visit, this.solved(rest, reached, aim)]);
  }

  /** The places of a set at which some conditions hold, found once for each tree. */
  private filledSet(place: string, among: number, rest: readonly Condition[]): { set: number; goal: Term } {
    for (const each of rest) if (!this.numbers.has(each)) this.numbers.set(each, this.numbers.size);
    const key = [place, among, ...rest.map((each) => this.numbers.get(each))].join();
    let filled = this.filled.get(key);
    if (!filled) {
      const set = this.resources.markedSet();
      const holds = conjunction([this.anywhere(place).goal(among), this.solved(rest, new Set([place]), EXISTS)]);
      filled = { set, goal: this.resources.filler(set, term('forall', holds, term('mark', this.termOf(place), set))) };
      this.filled.set(key, filled);
    }
    return filled;
  }

  /** A condition whose places are known, unless it is made of others. */
  private goal(condition: Condition, known: Known, aim: Aim): Term {
    const { resources } = this;
    const inner = (operand: Condition, own = aim): Term => this.solved(conjunctsOf(operand), known, own);
    switch (condition.kind) {
      case 'place': {
        const { place, test } = condition;
        return this.guarded(
          [place],
          known,
          test ? term('in_set', this.termOf(place), resources.labelSet([test])) : TRUE,
        );
      }
      case 'related':
        return this.call(condition.relation, condition.from, resources.labelSet([]), condition.to, known);
      case 'holds': {
        const { name, args = [], places } = condition;
        const given = [...args.map((each) => resources.argument(each)), ...places.map((each) => this.termOf(each))];
        return this.guarded(places, known, term(name, ...given));
      }
      case 'text': {
        const [place, text] = [this.termOf(condition.place), this.termOf(condition.variable)];
        return this.guarded(
          [condition.place],
          known,
          term('place_text', place, resources.readers.push(condition.read) - 1, text),
        );
      }
      case 'and':
        return inner(condition);
      case 'or':
        return disjunction(condition.operands.map((operand) => inner(operand)));
      case 'not':
        return term('\\+', inner(condition.operand, EXISTS));
      case 'first':
        return term('once', inner(condition.operand, { ...aim, sight: aim.sight === 'none' ? 'none' : 'first' }));
      case 'optional': {
        const matters = this.variables.of(condition).some((name) => !known.has(name) && aim.wanted.has(name));
        if (!matters && !this.shows([condition], known, aim)) return TRUE;
        return term(';', term('*->', inner(condition.operand), TRUE), TRUE);
      }
    }
  }
}
