// Commands that only look at the tree, as searches that the planner may move.
import { builtInNamed } from '../../language/relations.js';
import type { Command, Relation, RelationCall } from '../../language/syntax.js';
import {
  FAIL,
  type Term,
  anonymous,
  argumentsOf,
  indicatorOf,
  isCallable,
  subtermsOf,
  variablesOf,
} from '../../../engine/term.js';
import { namesOfPattern, occurrencesIn, patternsIn } from '../../language/traverse.js';
import { comparisonGoal, featureComparisonGoal } from '../comparisons.js';
import type { ClauseContext } from '../context.js';
import type { Found } from '../descriptions/description-variables.js';
import { type Search, isPinned, located, test } from '../descriptions/search.js';
import { commandGoal } from '../goals.js';
import { relationGoal, searchesOf } from '../searches.js';
import { nameOf } from './parts.js';
import { Scope, binds, searchesWithPlaces } from './scope.js';

/**
 * `exact`: the searches have the solutions of the commands, which can do nothing else, and cannot go wrong.
 * `loose`: the commands do nothing else either, but the searches say only part of what must hold.
 * `stopped`: the commands may do anything, but only where the searches have a solution.
 */
export type Fidelity = 'exact' | 'loose' | 'stopped';

export interface Condition {
  readonly searches: readonly Search[];
  readonly fidelity: Fidelity;
}

const STOPPED: Condition = { searches: [], fidelity: 'stopped' };
const LOOSE: Condition = { searches: [], fidelity: 'loose' };
const exactly = (...searches: Search[]): Condition => ({ searches, fidelity: 'exact' });
export const firstOf = (body: readonly Search[]): Search => ({ kind: 'first', body });
export const noneOf = (body: readonly Search[]): Search => ({ kind: 'not', body });

function weakest(conditions: readonly Condition[]): Fidelity {
  const has = (wanted: Fidelity): boolean => conditions.some(({ fidelity }) => fidelity === wanted);
  return has('stopped') ? 'stopped' : has('loose') ? 'loose' : 'exact';
}

export const pureGoals = new Set(['true/0', 'fail/0', 'false/0', '=/2', '\\=/2', '==/2', '\\==/2']);

/** A relation is written out where it is called, and so are those that it calls, up to this many commands. */
const MAX_INLINED = 150;

export class ConditionCompiler {
  /** What users call the Prolog variables of places. */
  readonly names = new Map<string, string>();
  private readonly open: Relation[] = [];
  private inlined = 0;

  constructor(
    private readonly root: Term,
    private readonly context: ClauseContext,
  ) {}

  /** Adds what the commands declare to `scope`, which is of no further use if they are stopped. */
  sequence(commands: readonly Command[], scope: Scope): Condition {
    const conditions: Condition[] = [];
    for (const command of commands) {
      conditions.push(this.command(command, scope));
      if (conditions.at(-1)?.fidelity === 'stopped') break;
    }
    return { searches: conditions.flatMap(({ searches }) => searches), fidelity: weakest(conditions) };
  }

  command(command: Command, scope: Scope): Condition {
    if (this.open.length > 0 && ++this.inlined > MAX_INLINED) return STOPPED;
    const { searches, fidelity } = this.unlocated(command, scope);
    return { searches: located(searches, command.at, anonymous), fidelity };
  }

  private unlocated(command: Command, scope: Scope): Condition {
    const { context } = this;
    switch (command.kind) {
      case 'control':
        return this.control(command, scope);
      case 'compare':
        return this.compiled([], scope, () => [test(context.withPrelude(() => comparisonGoal(command, context)))]);
      case 'compareFeature':
        return this.compiled([], scope, () => [
          test(context.withPrelude(() => featureComparisonGoal(command, context))),
        ]);
      case 'relation':
        return this.relation(command, scope);
      case 'search':
        return this.search(command, scope);
      case 'prolog': {
        const { goal } = command;
        if (!isCallable(goal) || !pureGoals.has(indicatorOf(goal)) || context.ruleSet.predicates.has(indicatorOf(goal)))
          return STOPPED;
        if (goal.type === 'atom') return goal.name === 'true' ? exactly() : exactly(test(FAIL));
        const isName = (part: Term): boolean =>
          part.type === 'variable' ? scope.terms.has(part.name) : part.type === 'atom';
        if (!argumentsOf(goal).every(isName)) return STOPPED;
        return this.compiled([], scope, () => [test(commandGoal(goal, () => context.site(command.at), context))]);
      }
      default:
        return STOPPED;
    }
  }

  /** Compiles a command as usual, but in terms of `scope`. `prologNames` are the Prolog variables in it. */
  private compiled(prologNames: readonly string[], scope: Scope, compile: () => Search[]): Condition {
    const { context } = this;
    const fresh = prologNames.filter((name) => name !== '_' && !scope.terms.has(name));
    // One that other commands have used may be bound to anything, or have a goal waiting for it.
    if (fresh.some((name) => scope.unsure.has(name) || (this.open.length === 0 && context.hasPrologVariable(name))))
      return STOPPED;
    const places = [...scope.found].flatMap(([name, { place, remembered }]) =>
      remembered ? [[name, place] as const] : [],
    );
    const terms = new Map(scope.terms);
    const searches = searchesWithPlaces(context.within(new Map(places), terms, compile), scope);
    if (!searches || searches.some(isPinned)) return STOPPED;
    for (const [name, bound] of terms) {
      if (!scope.terms.has(name) && !binds(searches, bound.name)) return STOPPED;
      scope.terms.set(name, bound);
      this.names.set(bound.name, name);
    }
    return exactly(...searches);
  }

  private search(command: Extract<Command, { kind: 'search' }>, scope: Scope): Condition {
    const { context } = this;
    const isUnsafe = (name: string): boolean => context.ruleSet.shareable.has(name) || scope.unsure.has(`&${name}`);
    if (occurrencesIn(command.pattern).some(({ variable }) => isUnsafe(variable.name))) return STOPPED;
    if (!command.range.places.every(({ name }) => scope.found.get(name)?.remembered)) return STOPPED;
    const prologNames = patternsIn(command.pattern)
      .flatMap(namesOfPattern)
      .flatMap(({ form, text }) => (form === 'prolog' ? [text] : []));
    let declared: ReadonlyMap<string, Found> | undefined;
    const condition = this.compiled(prologNames, scope, () => {
      const { searches, variables } = searchesOf(command, this.root, context);
      declared = variables.found.size === variables.names.length ? variables.found : undefined;
      return searches;
    });
    for (const [name, found] of declared ?? []) {
      scope.found.set(name, found);
      if (!this.names.has(nameOf(found.place))) this.names.set(nameOf(found.place), `&${name}`);
    }
    return declared ? condition : STOPPED;
  }

  private relation(call: RelationCall, scope: Scope): Condition {
    const { context } = this;
    const own = context.ruleSet.relations.find(({ name }) => name.text === call.name.text);
    if (own) return this.inlining(own, call, scope);
    const terms = call.args.flatMap((each) => ('kind' in each ? [] : [each]));
    const reads = builtInNamed(call.name.text) !== 'agree';
    if (terms.some((each) => (reads ? subtermsOf(each) : variablesOf(each)).length > 0)) return STOPPED;
    const prologNames = terms.flatMap((each) => variablesOf(each).map(({ name }) => name));
    return this.compiled(prologNames, scope, () => [test(context.withPrelude(() => relationGoal(call, context)))]);
  }

  private inlining(relation: Relation, call: RelationCall, scope: Scope): Condition {
    const given = call.args.map((each) => ('kind' in each ? scope.found.get(each.name) : undefined));
    const inner = new Scope(new Map());
    for (const [index, parameter] of relation.parameters.entries()) {
      const found = given[index];
      if (!('kind' in parameter) || !found?.remembered || this.context.ruleSet.shareable.has(parameter.name))
        return STOPPED;
      inner.found.set(parameter.name, { element: 'subtree', place: found.place, remembered: true });
    }
    if (this.open.includes(relation)) return LOOSE;
    this.open.push(relation);
    const { searches, fidelity } = this.sequence(relation.commands ? [relation.commands] : [], inner);
    this.open.pop();
    if (fidelity === 'exact') return exactly(firstOf(searches));
    // The relation will be called as well, so only what costs little is worth doing twice.
    return fidelity === 'loose' ? { searches: searches.filter(({ kind }) => kind === 'test'), fidelity } : STOPPED;
  }

  private control({ connective, parts }: Extract<Command, { kind: 'control' }>, scope: Scope): Condition {
    const apart = (commands: readonly Command[]): Condition => {
      const inner = scope.copy();
      const condition = this.sequence(commands, inner);
      scopes.push(inner);
      return condition;
    };
    const scopes: Scope[] = [];
    const done = (condition: Condition): Condition => (scopes.forEach((inner) => scope.doubt(inner)), condition);
    switch (connective) {
      case ',':
        return this.sequence(parts, scope);
      case 'and':
      case 'once': {
        const { searches, fidelity } = this.sequence(parts, scope);
        return fidelity === 'exact' ? exactly(firstOf(searches)) : { searches, fidelity };
      }
      case 'not':
      case 'forall': {
        const inner = scope.copy();
        const cases = this.sequence(parts.slice(0, 1), inner);
        const demand = cases.fidelity === 'stopped' ? STOPPED : this.sequence(parts.slice(1), inner);
        const fidelity = weakest([cases, demand]);
        if (fidelity !== 'exact') return { searches: [], fidelity };
        return exactly(noneOf([...cases.searches, ...(connective === 'not' ? [] : [noneOf(demand.searches)])]));
      }
      case 'or':
      case ';': {
        const isArrow = (part: Command): boolean => part.kind === 'control' && part.connective === '->';
        const [first, ...others] = parts as [Command, ...Command[]];
        if (connective === ';' && first.kind === 'control' && isArrow(first) && others.length > 0) {
          const rest: Command = { kind: 'control', connective, parts: others, at: first.at };
          return done(this.conditional(first.parts, others.length > 1 ? rest : others[0], scope, scopes));
        }
        if (connective === ';' && parts.some(isArrow)) return STOPPED;
        const branches = parts.map((part) => apart([part]));
        const fidelity = weakest(branches);
        const or: Search = { kind: 'or', branches: branches.map(({ searches }) => searches) };
        return done(
          fidelity === 'exact' ? exactly(connective === 'or' ? firstOf([or]) : or) : { searches: [], fidelity },
        );
      }
      case 'ifThen':
      case 'ifThenElse': {
        const { searches, fidelity } = done(this.conditional(parts.slice(0, 2), parts[2], scope, scopes));
        return fidelity === 'exact' ? exactly(firstOf(searches)) : { searches, fidelity };
      }
      default:
        return STOPPED;
    }
  }

  /** `If -> Then ; Else`. The condition is compiled twice, since each variable belongs to one search. */
  private conditional(
    parts: readonly Command[],
    otherwise: Command | undefined,
    scope: Scope,
    scopes: Scope[],
  ): Condition {
    const [yes, no] = [scope.copy(), scope.copy()];
    scopes.push(yes, no);
    const holds = this.sequence(parts.slice(0, 1), yes);
    if (holds.fidelity === 'stopped') return STOPPED;
    const [then, other] = [this.sequence(parts.slice(1), yes), this.sequence(otherwise ? [otherwise] : [], no)];
    const fails = holds.fidelity === 'exact' ? this.sequence(parts.slice(0, 1), scope.copy()) : holds;
    const fidelity = weakest([holds, then, other, fails]);
    if (fidelity !== 'exact') return { searches: [], fidelity };
    const branches = [
      [firstOf(holds.searches), ...then.searches],
      [noneOf(fails.searches), ...other.searches],
    ];
    return exactly({ kind: 'or', branches });
  }
}

/** The longest start of some commands that is exact, and leaves no doubt about a variable that is used elsewhere. */
export function exactStart(
  commands: readonly Command[],
  before: Scope,
  compiler: ConditionCompiler,
  isPrivate: (name: string, command: Command) => boolean,
): { searches: Search[]; count: number; scope: Scope } {
  const start = { searches: [] as Search[], count: 0, scope: before };
  for (const command of commands) {
    const scope = start.scope.copy();
    const { searches, fidelity } = compiler.command(command, scope);
    const doubted = [...scope.unsure].filter((name) => !start.scope.unsure.has(name));
    if (fidelity !== 'exact' || !doubted.every((name) => isPrivate(name, command))) break;
    start.searches.push(...searches);
    start.count++;
    start.scope = scope;
  }
  return start;
}
