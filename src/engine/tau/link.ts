// Joins modules into the one set of clauses that Tau loads. Tau's own use_module/1 duplicates clauses, and finds a
// goal's module by searching the derivation, so imports and privacy are settled here, before the run.
import type { Module } from '../modules.js';
import {
  type Callable,
  type Clause,
  type Term,
  argumentsOf,
  conjunction,
  conjunctsOf,
  indicatorOf,
  isCallable,
  mapVariables,
  operandsOf,
  term,
  variable,
} from '../term.js';
import { controlModes } from './goals.js';

/** These keep their last argument, a plain goal, to call it later. */
const suspending = new Set(['freeze/2', 'when/2']);

function mapCalls(goal: Term, map: (call: Callable) => Term): Term {
  if (!isCallable(goal)) throw new Error('a module calls a variable');
  if (operandsOf(goal, ',')) return conjunction(conjunctsOf(goal).map((each) => mapCalls(each, map)));
  const modes = controlModes[indicatorOf(goal)];
  if (modes === undefined) return map(goal);
  return term(
    goal.name,
    ...argumentsOf(goal).map((inner, index) => (modes[index] === 'g' ? mapCalls(inner, map) : inner)),
  );
}

/** A module's own predicates have its name in front, so two modules may use one name. */
export function linkedName(module: string, goal: Callable): Callable {
  return term(`${module}:${goal.name}`, ...argumentsOf(goal));
}

interface Definition {
  readonly module: Module;
  readonly clauses: Clause[];
}

/** A body is linked when it is asked for. */
export interface LinkedClause {
  readonly head: Callable;
  readonly body: () => Term;
}

/** A predicate that only passes its arguments on. */
interface Passing {
  readonly parameters: readonly string[];
  readonly body: Term;
}

/** Links a clause when it is first tried, so that a library costs little until it is used. */
export class Linker {
  /** The modules whose clauses have not been needed yet. */
  private readonly unopened = new Map<string, Module[]>();
  private readonly definitions = new Map<string, Definition>();
  private readonly exported = new Set<string>();
  private readonly homes = new Map<string, string | undefined>();
  private readonly passing = new Map<string, Passing | undefined>();
  private variableCount = 0;

  /** Every module sees the exports of `library` without importing them, as in SWI-Prolog. */
  constructor(
    modules: readonly Module[],
    private readonly library: readonly Module[],
    private readonly builtIn: ReadonlySet<string>,
  ) {
    for (const module of [...library, ...modules]) {
      this.unopened.set(module.name, [...(this.unopened.get(module.name) ?? []), module]);
      for (const indicator of module.exports) this.exported.add(`${module.name}:${indicator}`);
    }
  }

  /** `indicator` is a linked one. */
  clausesOf(indicator: string): LinkedClause[] {
    const definition = this.definitionOf(indicator);
    if (!definition) throw new Error(`no module defines ${indicator}`);
    const { module, clauses } = definition;
    return clauses.map((clause) => ({
      head: linkedName(module.name, clause.head),
      body: () => mapCalls(clause.body, (call) => this.unfolded(this.resolvedCall(call, module), [])),
    }));
  }

  private definitionOf(indicator: string): Definition | undefined {
    this.open(indicator.slice(0, indicator.indexOf(':')));
    return this.definitions.get(indicator);
  }

  private open(name: string): void {
    for (const module of this.unopened.get(name) ?? []) {
      const clausesOf = (indicator: string): Clause[] => {
        const linked = `${name}:${indicator}`;
        if (!this.definitions.has(linked)) this.definitions.set(linked, { module, clauses: [] });
        return (this.definitions.get(linked) as Definition).clauses;
      };
      module.exports.forEach(clausesOf);
      for (const clause of module.clauses) clausesOf(indicatorOf(clause.head)).push(clause);
    }
    this.unopened.delete(name);
  }

  /** The module whose predicate a goal of `module` calls. A built-in predicate has none. */
  private homeOf(indicator: string, module: Module): string | undefined {
    const own = `${module.name}:${indicator}`;
    if (this.homes.has(own)) return this.homes.get(own);
    const visible = [...module.imports, ...this.library.map(({ name }) => name)];
    const home = this.definitions.has(own)
      ? module.name
      : visible.find((name) => this.exported.has(`${name}:${indicator}`));
    if (home === undefined && !this.builtIn.has(indicator)) throw new Error(`${module.name} cannot see ${indicator}`);
    this.homes.set(own, home);
    return home;
  }

  private resolvedCall(call: Callable, module: Module): Callable {
    const [qualifier, inner] = operandsOf(call, ':') ?? [];
    if (qualifier?.type === 'atom' && inner && isCallable(inner)) return linkedName(qualifier.name, inner);
    const indicator = indicatorOf(call);
    const home = this.homeOf(indicator, module);
    const [first, later] = argumentsOf(call);
    const keepsGoal = suspending.has(indicator) && first && later && isCallable(later);
    const goal = keepsGoal ? term(call.name, first, this.resolvedCall(later, module)) : call;
    return home === undefined ? goal : linkedName(home, goal);
  }

  private asPassing(indicator: string): Passing | undefined {
    const { module, clauses: [clause, another] = [] } = this.definitionOf(indicator) ?? {};
    if (!module || !clause || another) return undefined;
    const goals = conjunctsOf(clause.body);
    const parameters = argumentsOf(clause.head).map((each) => (each.type === 'variable' ? each.name : '_'));
    const isSimple =
      goals.length <= 2 &&
      goals.every((inner) => isCallable(inner) && (inner.name === '=' || !(indicatorOf(inner) in controlModes)));
    if (!isSimple || new Set(['_', ...parameters]).size <= parameters.length) return undefined;
    return { parameters, body: mapCalls(clause.body, (call) => this.resolvedCall(call, module)) };
  }

  /** Writes out a call of a predicate that only passes its arguments on: a step less at no cost to the source. */
  private unfolded(call: Callable, open: readonly string[]): Term {
    const indicator = indicatorOf(call);
    if (open.includes(indicator) || call.name.startsWith('rule_set:')) return call;
    if (!this.passing.has(indicator)) this.passing.set(indicator, this.asPassing(indicator));
    const passing = this.passing.get(indicator);
    if (!passing) return call;
    const fresh = (): Term => variable(`$${this.variableCount++}`);
    // The body may use an argument twice.
    const args = argumentsOf(call).map((each) => mapVariables(each, (found) => (found.name === '_' ? fresh() : found)));
    const values = new Map(passing.parameters.map((name, index) => [name, args[index]]));
    const body = mapVariables(passing.body, ({ name }) => {
      const value = values.get(name) ?? fresh();
      if (name !== '_') values.set(name, value);
      return value;
    });
    return mapCalls(body, (inner) => this.unfolded(inner, [...open, indicator]));
  }
}
