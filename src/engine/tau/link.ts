// Joins modules into the one set of clauses that Tau loads. Tau's own use_module/1 duplicates clauses, and finds a
// goal's module by searching the derivation, so imports and privacy are settled here, before the run.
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
import type { Module } from '../modules.js';

/** For each argument of a control construct: `?` data, `t` a goal that a cut reaches out of, `o` one that it does not. */
const controlModes: Readonly<Record<string, string>> = {
  ',/2': 'tt',
  ';/2': 'tt',
  '->/2': 'ot',
  '\\+/1': 'o',
  'once/1': 'o',
  'ignore/1': 'o',
  'call/1': 'o',
  'forall/2': 'oo',
  'findall/3': '?o?',
  'catch/3': 'o?o',
};

function mapInner(goal: Callable, map: (inner: Term, opaque: boolean) => Term): Term | undefined {
  const modes = controlModes[indicatorOf(goal)];
  return modes === undefined
    ? undefined
    : term(
        goal.name,
        ...argumentsOf(goal).map((inner, index) => (modes[index] === '?' ? inner : map(inner, modes[index] === 'o'))),
      );
}

function mapCalls(goal: Term, map: (call: Callable) => Term): Term {
  if (!isCallable(goal)) throw new Error('a module calls a variable');
  return mapInner(goal, (inner) => mapCalls(inner, map)) ?? map(goal);
}

/** A module's own predicates have its name in front, so two modules may use one name. */
export function linkedName(module: string, goal: Callable): Callable {
  return term(`${module}:${goal.name}`, ...argumentsOf(goal));
}

/** `library` holds the modules that all others see without importing them, as in SWI-Prolog. */
function resolvedClauses(
  modules: readonly Module[],
  library: readonly string[],
  builtIn: ReadonlySet<string>,
): Clause[] {
  const byName = new Map(modules.map((module) => [module.name, module]));
  return modules.flatMap(({ name, imports, exports, clauses }) => {
    const own = new Set([...exports, ...clauses.map(({ head }) => indicatorOf(head))]);
    const resolve = (call: Callable): Term => {
      const [qualifier, inner] = operandsOf(call, ':') ?? [];
      if (qualifier?.type === 'atom' && inner && isCallable(inner)) return linkedName(qualifier.name, inner);
      const indicator = indicatorOf(call);
      const home = own.has(indicator)
        ? name
        : [...imports, ...library].find((other) => byName.get(other)?.exports.includes(indicator));
      if (home === undefined && !builtIn.has(indicator) && call.name !== '!')
        throw new Error(`${name} cannot see ${indicator}`);
      return home === undefined ? call : linkedName(home, call);
    };
    return clauses.map(({ head, body }) => ({ head: linkedName(name, head), body: mapCalls(body, resolve) }));
  });
}

function grouped(clauses: readonly Clause[]): Map<string, Clause[]> {
  const predicates = new Map<string, Clause[]>();
  for (const clause of clauses) {
    const indicator = indicatorOf(clause.head);
    const earlier = predicates.get(indicator);
    if (earlier) earlier.push(clause);
    else predicates.set(indicator, [clause]);
  }
  return predicates;
}

class Rewriter {
  private count = 0;

  constructor(private readonly predicates: ReadonlyMap<string, readonly Clause[]>) {}

  private fresh(): Term {
    return variable(`$${this.count++}`);
  }

  /** Writes out each call of a predicate that only passes its arguments on: a step less at no cost to the source. */
  unfolded(goal: Term, open: readonly string[] = []): Term {
    return mapCalls(goal, (call) => {
      const indicator = indicatorOf(call);
      const [clause, another] = this.predicates.get(indicator) ?? [];
      if (!clause || another || open.includes(indicator) || call.name.startsWith('rule_set:')) return call;
      const goals = conjunctsOf(clause.body);
      const names = argumentsOf(clause.head).map((parameter) => (parameter.type === 'variable' ? parameter.name : '_'));
      const simple =
        goals.length <= 2 &&
        goals.every((inner) => isCallable(inner) && !controlModes[indicatorOf(inner)] && inner.name !== '!');
      const anonymous = variablesOf(call).some(({ name }) => name === '_');
      if (!simple || anonymous || new Set(['_', ...names]).size <= names.length) return call;
      const values = new Map(names.map((name, index) => [name, argumentsOf(call)[index]]));
      const body = mapVariables(clause.body, ({ name }) => {
        const value = values.get(name) ?? this.fresh();
        if (name !== '_') values.set(name, value);
        return value;
      });
      return this.unfolded(body, [...open, indicator]);
    });
  }

  /** Returns the goal with its cuts made explicit, and whether one reaches out of it. */
  private withCuts(goal: Term, height: Term): [Term, boolean] {
    if (!isCallable(goal)) return [goal, false];
    if (indicatorOf(goal) === '!/0') return [term('$cut', height), true];
    let reaches = false;
    const mapped = mapInner(goal, (inner, opaque) => {
      const own = opaque ? this.fresh() : height;
      const [rewritten, cuts] = this.withCuts(inner, own);
      reaches ||= cuts && !opaque;
      return cuts && opaque ? conjunction([term('$height', own), rewritten]) : rewritten;
    });
    return [mapped ?? goal, reaches];
  }

  /** A predicate that cuts notes the height of the stack, and hands it to its clauses. */
  predicate(clauses: readonly Clause[]): Clause[] {
    const height = this.fresh();
    const rewritten = clauses.map(({ head, body }) => ({ head, parts: this.withCuts(this.unfolded(body), height) }));
    const [first] = clauses;
    if (!first || !rewritten.some(({ parts }) => parts[1]))
      return rewritten.map(({ head, parts }) => ({ head, body: parts[0] }));
    const inner = (head: Callable): Callable => term(`$${head.name}`, ...argumentsOf(head), height);
    const entry = term(first.head.name, ...argumentsOf(first.head).map(() => this.fresh()));
    return [
      { head: entry, body: conjunction([term('$height', height), inner(entry)]) },
      ...rewritten.map(({ head, parts }) => ({ head: inner(head), body: parts[0] })),
    ];
  }
}

export function link(modules: readonly Module[], library: readonly string[], builtIn: ReadonlySet<string>): Clause[] {
  const predicates = grouped(resolvedClauses(modules, library, builtIn));
  const rewriter = new Rewriter(predicates);
  return [...predicates.values()].flatMap((clauses) => rewriter.predicate(clauses));
}
