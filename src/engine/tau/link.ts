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
  variablesOf,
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

/** Links a predicate when it is first called, so that a library costs little until it is used. */
export class Linker {
  private readonly definitions = new Map<string, Definition>();
  private readonly exported = new Set<string>();
  private variableCount = 0;

  /** Every module sees the exports of `library` without importing them, as in SWI-Prolog. */
  constructor(
    modules: readonly Module[],
    private readonly library: readonly Module[],
    private readonly builtIn: ReadonlySet<string>,
  ) {
    for (const module of [...library, ...modules]) {
      const definitionOf = (indicator: string): Definition => {
        const linked = `${module.name}:${indicator}`;
        if (!this.definitions.has(linked)) this.definitions.set(linked, { module, clauses: [] });
        return this.definitions.get(linked) as Definition;
      };
      for (const indicator of module.exports) {
        definitionOf(indicator);
        this.exported.add(`${module.name}:${indicator}`);
      }
      for (const clause of module.clauses) definitionOf(indicatorOf(clause.head)).clauses.push(clause);
    }
  }

  /** `indicator` is a linked one. */
  clausesOf(indicator: string): Clause[] {
    return this.resolved(indicator).map(({ head, body }) => ({ head, body: this.unfolded(body) }));
  }

  private resolved(indicator: string): Clause[] {
    const definition = this.definitions.get(indicator);
    if (!definition) throw new Error(`no module defines ${indicator}`);
    const { module, clauses } = definition;
    const resolve = (call: Callable): Term => this.resolvedCall(call, module);
    return clauses.map(({ head, body }) => ({ head: linkedName(module.name, head), body: mapCalls(body, resolve) }));
  }

  private resolvedCall(call: Callable, module: Module): Callable {
    const [qualifier, inner] = operandsOf(call, ':') ?? [];
    if (qualifier?.type === 'atom' && inner && isCallable(inner)) return linkedName(qualifier.name, inner);
    const indicator = indicatorOf(call);
    const home = this.definitions.has(`${module.name}:${indicator}`)
      ? module.name
      : [...module.imports, ...this.library.map(({ name }) => name)].find((name) =>
          this.exported.has(`${name}:${indicator}`),
        );
    if (home === undefined && !this.builtIn.has(indicator)) throw new Error(`${module.name} cannot see ${indicator}`);
    const [first, later] = argumentsOf(call);
    const keepsGoal = suspending.has(indicator) && first && later && isCallable(later);
    const goal = keepsGoal ? term(call.name, first, this.resolvedCall(later, module)) : call;
    return home === undefined ? goal : linkedName(home, goal);
  }

  /** Writes out each call of a predicate that only passes its arguments on: a step less at no cost to the source. */
  private unfolded(goal: Term, open: readonly string[] = []): Term {
    return mapCalls(goal, (call) => {
      const indicator = indicatorOf(call);
      const isAlone = this.definitions.get(indicator)?.clauses.length === 1;
      if (!isAlone || open.includes(indicator) || call.name.startsWith('rule_set:')) return call;
      const [clause] = this.resolved(indicator) as [Clause];
      const goals = conjunctsOf(clause.body);
      const names = argumentsOf(clause.head).map((parameter) => (parameter.type === 'variable' ? parameter.name : '_'));
      const simple =
        goals.length <= 2 &&
        goals.every((inner) => isCallable(inner) && (inner.name === '=' || !(indicatorOf(inner) in controlModes)));
      const anonymous = variablesOf(call).some(({ name }) => name === '_');
      if (!simple || anonymous || new Set(['_', ...names]).size <= names.length) return call;
      const values = new Map(names.map((name, index) => [name, argumentsOf(call)[index]]));
      const body = mapVariables(clause.body, ({ name }) => {
        const value = values.get(name) ?? variable(`$${this.variableCount++}`);
        if (name !== '_') values.set(name, value);
        return value;
      });
      return this.unfolded(body, [...open, indicator]);
    });
  }
}
