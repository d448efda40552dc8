// Orders the parts of a query. docs/architecture.md says how, and why the solutions keep their order.
import { integer, subtermsOf, term } from '../../../engine/term.js';
import { type Candidate, Estimator, costOf } from './estimates.js';
import { factsOf } from './links.js';
import { type Names, type Part, type PartOf, givenBy, nameOf, usedBy } from './parts.js';
import type { Plan, Step } from './plan.js';
import { plus, renamed, witnessed } from './simplify.js';

export interface Task {
  readonly known: Names;
  /** The variables that must be bound afterwards, in every way that they can be. */
  readonly wanted: Names;
  /** Whether the choices that count must be made in the order written. */
  readonly inOrder: boolean;
  /** How many copies of this part of the plan there are already. */
  readonly copies: number;
}

/** Looking ahead, and a choice between starts, copy the rest of a plan. This keeps a clause from growing exponentially. */
const MAX_COPIES = 16;
const MAX_STARTS = 4;

/** Taking some parts out of a query, and into its plan. */
interface Move {
  readonly step: Step;
  readonly takes: readonly Part[];
}

/** Splits parts into groups that share no unknown variable. */
function groupsOf(parts: readonly Part[], known: Names): Part[][] {
  const mentions = new Map<string, Part[]>();
  const unknowns = (part: Part): string[] => [...part.gives, ...part.uses].filter((name) => !known.has(name));
  for (const part of parts)
    for (const name of unknowns(part)) mentions.set(name, [...(mentions.get(name) ?? []), part]);
  const groups: Set<Part>[] = [];
  for (const start of parts) {
    if (groups.some((group) => group.has(start))) continue;
    const group = new Set([start]);
    for (const part of group) for (const name of unknowns(part)) mentions.get(name)?.forEach((each) => group.add(each));
    groups.push(group);
  }
  return groups.map((group) => parts.filter((part) => group.has(part)));
}

const isChoice = (part: Part): boolean =>
  part.kind === 'or' || (part.kind === 'goal' && part.several) || (part.kind === 'place' && part.order !== 'child');
const isReady = ({ uses }: Part, { known }: Task): boolean => uses.every((name) => known.has(name));
const isWanted = ({ counts, gives }: Part, { inOrder, wanted }: Task): boolean =>
  (inOrder && counts) || gives.some((name) => wanted.has(name));
const oneWay = (task: Task): Task => ({ ...task, wanted: new Set(), inOrder: false });
const compareText = (one: string, other: string): number => Number(one > other) - Number(one < other);

export class Planner {
  private readonly signatures = new Map<Part, string>();

  /** `names` are what users call the Prolog variables. They break ties, so that the order written does not. */
  constructor(private readonly names: ReadonlyMap<string, string>) {}

  plan(all: readonly Part[], start: Task): Step[] {
    const steps: Step[] = [];
    let [parts, task] = [all, start];
    for (let move; (move = this.sureMove(parts, task)); [parts, task] = this.after(move, parts, task))
      steps.push(move.step);
    if (parts.length === 0) return steps;
    const groups = this.cheapestFirst(groupsOf(parts, task.known), task);
    const wanted = groups.filter((group) => group.some((part) => isWanted(part, task)));
    for (const group of groups)
      if (!wanted.includes(group)) steps.push({ kind: 'once', body: this.choosing(group, oneWay(task)) });
    if (wanted.length === 0) return steps;
    const rest = parts.filter((part) => wanted.some((group) => group.includes(part)));
    if (task.inOrder && rest.some(({ counts }) => counts)) return [...steps, ...this.choosingInOrder(rest, task)];
    // The groups multiply, so it must be known that none is empty.
    const checks = wanted.slice(1).flatMap((group) => this.lookAhead(group, task));
    return [...steps, ...checks, ...wanted.flatMap((group) => this.choosing(group, task))];
  }

  private after({ takes }: Move, parts: readonly Part[], task: Task): [readonly Part[], Task] {
    return [parts.filter((part) => !takes.includes(part)), { ...task, known: plus(task.known, givenBy(takes)) }];
  }

  private startingWith(move: Move, parts: readonly Part[], task: Task): Step[] {
    return [move.step, ...this.plan(...this.after(move, parts, task))];
  }

  private lookAhead(parts: readonly Part[], task: Task): Step[] {
    const copies = task.copies * 4;
    return copies > MAX_COPIES
      ? []
      : [{ kind: 'check', body: this.plan(witnessed(parts), { ...oneWay(task), copies }) }];
  }

  /** Of what a part binds, that which others need. */
  private outputsOf(part: Part, parts: readonly Part[], { wanted }: Task): Set<string> {
    const used = new Set(part.gives.length > 0 ? usedBy(parts) : []);
    return new Set(part.gives.filter((name) => wanted.has(name) || used.has(name)));
  }

  private signature(part: Part): string {
    const known = this.signatures.get(part);
    if (known) return known;
    const inner = part.kind === 'or' ? part.branches.flat() : 'body' in part ? part.body : [];
    const own = part.kind === 'link' ? part.link.relation : part.kind === 'goal' ? nameOf(part.goal) : part.kind;
    const names = [...part.gives, ...part.uses].map((name) => this.names.get(name) ?? '');
    const signature = [own, ...names.sort(), ...inner.map((each) => this.signature(each)).sort()].join(' ');
    this.signatures.set(part, signature);
    return signature;
  }

  /** The cheapest step that has at most one solution. */
  private sureMove(parts: readonly Part[], task: Task): Move | undefined {
    const isSure = (part: Part): boolean =>
      !isChoice(part) || (!(task.inOrder && part.counts) && this.outputsOf(part, parts, task).size === 0);
    const [part] = parts
      .filter((each) => each.kind !== 'place' && isReady(each, task) && isSure(each))
      .sort((one, other) => costOf(one) - costOf(other) || compareText(this.signature(one), this.signature(other)));
    const neighbour = part && costOf(part) <= 2 ? undefined : this.neighbour(parts, task);
    if (neighbour || !part) return neighbour;
    const takes = [part];
    if (part.kind === 'link' || (part.kind === 'goal' && !part.several)) return { step: { kind: 'test', part }, takes };
    if (part.kind === 'not') return { step: { kind: 'not', body: this.plan(part.body, oneWay(task)) }, takes };
    if (part.kind === 'first') {
      const inner = { ...task, wanted: this.outputsOf(part, parts, task), inOrder: true };
      return { step: { kind: 'once', body: this.plan(part.body, inner) }, takes };
    }
    return { step: { kind: 'once', body: [this.entering(part, [part], oneWay(task)).step] }, takes };
  }

  /** A place that a known one determines, such as its child. */
  private neighbour(parts: readonly Part[], task: Task): Move | undefined {
    if (!parts.some((part) => part.kind === 'link' && part.uses.some((name) => task.known.has(name)))) return undefined;
    const estimator = new Estimator(parts, task.known);
    const singles = estimator.places.flatMap((part) =>
      estimator.links
        .from(part.place)
        .flatMap((link) => (factsOf(link.relation).single && task.known.has(link.other) ? [{ part, link }] : [])),
    );
    const [first] = singles;
    if (!first) return undefined;
    const parent = first.link.other;
    const [left, right] = ['leftOf', 'rightOf'].map(
      (relation) => singles.find(({ link }) => link.other === parent && link.relation === relation)?.part,
    );
    if (!left || !right) return this.finding(estimator.candidate(first.part, false), task);
    const isOwnLink = (part: Part): boolean =>
      part.kind === 'link' && part.link.other === parent && ['leftOf', 'rightOf'].includes(part.link.relation);
    const links = parts.filter(
      (part) => isOwnLink(part) && [left, right].some(({ place }) => part.uses.includes(place)),
    );
    return { step: { kind: 'children', parent, left: left.place, right: right.place }, takes: [left, right, ...links] };
  }

  private finding({ part, labels, bounds, settles }: Candidate, task: Task): Move {
    const single = bounds.some(({ relation }) => factsOf(relation).single);
    const reversed = task.inOrder && part.counts && part.order === 'up' && !single;
    // The narrowest bound goes first, so that an empty one ends the search soonest.
    const sorted = bounds.toSorted((one, other) => factsOf(one.relation).share - factsOf(other.relation).share);
    return { step: { kind: 'find', part, labels, bounds: sorted, single, reversed }, takes: [part, ...settles] };
  }

  /** Runs a goal, or the branches of `or`. The tests that wait for `or` go into each branch, to narrow it. */
  private entering(part: Part, parts: readonly Part[], task: Task): Move {
    if (part.kind !== 'or') return { step: { kind: 'test', part: part as PartOf<'goal' | 'link'> }, takes: [part] };
    const next = { ...task, known: plus(task.known, part.gives) };
    const tests = parts.filter((each) => each.gives.length === 0 && !isChoice(each) && isReady(each, next));
    const rest = parts.filter((each) => !tests.includes(each));
    const inner = { ...task, wanted: this.outputsOf(part, rest, task), inOrder: task.inOrder && part.counts };
    const branches = part.branches.map((branch) => {
      const aliases = branch.flatMap((each) => {
        const [shared, own] = each.kind === 'goal' && nameOf(each.goal) === '=' ? subtermsOf(each.goal) : [];
        return each.gives.includes(nameOf(shared)) && own?.type === 'variable'
          ? [[nameOf(shared), own.name] as const]
          : [];
      });
      return this.plan([...branch, ...tests.map((each) => renamed(each, new Map(aliases)))], inner);
    });
    return { step: { kind: 'or', branches }, takes: [part, ...tests] };
  }

  private candidates(parts: readonly Part[], task: Task): Candidate[] {
    const estimator = new Estimator(parts, task.known);
    const wantsSome = parts.some((part) => isWanted(part, task));
    const text = ({ part, labels }: Candidate): string => `${JSON.stringify(labels)} ${this.names.get(part.place)}`;
    return estimator.places
      .map((part) => estimator.candidate(part, wantsSome && !part.counts && !isWanted(part, task)))
      .sort(
        (one, other) =>
          one.estimate - other.estimate ||
          estimator.reach(one.part.place) - estimator.reach(other.part.place) ||
          compareText(text(one), text(other)),
      );
  }

  private cheapestFirst(groups: Part[][], task: Task): Part[][] {
    if (groups.length < 2) return groups;
    const rated = groups.map((group) => ({
      group,
      estimate: this.candidates(group, oneWay(task))[0]?.estimate ?? 0,
      text: group
        .map((part) => this.signature(part))
        .sort()
        .join(),
    }));
    return rated
      .sort((one, other) => one.estimate - other.estimate || compareText(one.text, other.text))
      .map(({ group }) => group);
  }

  /** Plans one group, in which every next step is a choice. */
  private choosing(parts: readonly Part[], task: Task): Step[] {
    const candidates = this.candidates(parts, task);
    const [best] = candidates;
    const ready = parts.filter((part) => part.kind !== 'place' && isReady(part, task));
    // A goal has few solutions. So has `or`, unless it searches.
    const [other] = ready.filter((part) => !best || costOf(part) < 20 || best.estimate > 10);
    if (other || !best) return this.startingWith(this.entering(other as Part, parts, task), parts, task);
    const starts = this.starts(candidates, parts, task);
    const copies = task.copies * starts.length;
    if (starts.length < 2)
      return [...this.guards([best], candidates), ...this.startingWith(this.finding(best, task), parts, task)];
    return [
      ...this.guards(starts, candidates),
      {
        kind: 'rarest',
        candidates: starts.map(({ weight, labels }) => term('-', integer(weight * 8), labels)),
        branches: starts.map((each) => this.startingWith(this.finding(each, task), parts, { ...task, copies })),
      },
    ];
  }

  /** Where nothing known narrows a join, only the tree can tell which of its places is rarest. */
  private starts(candidates: readonly Candidate[], parts: readonly Part[], task: Task): Candidate[] {
    if (parts.filter(isChoice).length < 2 || candidates.some(({ bounds }) => bounds.length > 0)) return [];
    const texts = candidates.map(({ labels }) => JSON.stringify(labels));
    return candidates
      .filter(({ labels }, index) => labels.type === 'list' && texts.indexOf(texts[index] as string) === index)
      .slice(0, Math.min(MAX_STARTS, MAX_COPIES / task.copies));
  }

  /** Skips a tree that lacks a label which the search would come to only late. */
  private guards(starts: readonly Candidate[], candidates: readonly Candidate[]): Step[] {
    if (candidates.some(({ bounds }) => bounds.length > 0)) return [];
    const isJoin = candidates.filter(({ part }) => isChoice(part)).length > 1;
    const seen = new Set(starts.map(({ labels }) => JSON.stringify(labels)));
    return candidates.flatMap(({ part, labels }): Step[] => {
      const [text, [label]] = [JSON.stringify(labels), subtermsOf(labels)];
      if (!label || seen.has(text) || !(isJoin || ['word', 'spelt'].includes(nameOf(label)))) return [];
      seen.add(text);
      return [{ kind: 'check', body: [{ kind: 'find', part, labels, bounds: [], single: false, reversed: false }] }];
    });
  }

  /** Makes the next choice as written, but only if the best plan for the rest finds that it leads somewhere. */
  private choosingInOrder(parts: readonly Part[], task: Task): Step[] {
    const [part, later] = parts.filter(({ counts }) => counts) as [Part, ...Part[]];
    const move =
      part.kind === 'place'
        ? this.finding(new Estimator(parts, task.known).candidate(part, false), task)
        : this.entering(part, parts, task);
    return [...(later ? this.lookAhead(parts, task) : []), ...this.startingWith(move, parts, task)];
  }
}

/** Whether a plan makes exactly these choices, in this order, and so finds its solutions sorted and without repeats. */
export function followsKeys(plan: Plan, keys: readonly string[]): boolean {
  const made = plan.flatMap((step): string[] => {
    if (step.kind === 'find') return step.single && !keys.includes(step.part.place) ? [] : [step.part.place];
    if (step.kind === 'children') return keys.filter((key) => key === step.left || key === step.right);
    const several = step.kind === 'test' && step.part.kind === 'goal' && step.part.several;
    return several || step.kind === 'or' || step.kind === 'rarest' ? [''] : [];
  });
  return made.length === keys.length && made.every((name, index) => name === keys[index]);
}
